import { expect, test } from 'vitest';
import { historyOf } from '../../../src/analysis/proofs/derivation.ts';
import { refineByOffsets } from '../../../src/engines/ranking/refine/by-offsets.ts';
import { checked, finish, problemOf, solver } from './support.ts';

/** The problem that the refinement leaves, with each of its steps checked. */
function refined(model: string, formula: string, guards: 'decided' | 'open' = 'decided') {
  const problem = problemOf(model, formula);
  const result = finish(refineByOffsets({ problem }, solver, 500, guards));
  return result && historyOf(result).reduce((current, { step }) => checked(current, step), problem);
}

const LOCK = `var issued, serving
init issued == serving
fair process p[3] {
  var ticket, work
  start idle
  idle -> waiting do ticket := issued, issued := issued + 1
  waiting -> critical when ticket == serving
  critical -> idle do serving := serving + 1
}`;
const SERVED = 'G (at(p[0].waiting) -> F at(p[0].critical))';
const EXCLUSIVE = 'G !(at(p[0].critical) && at(p[1].critical))';

test('proves a lock whose counters start anywhere', () => {
  expect(refined(LOCK, SERVED)?.edges).toEqual([]);
  expect(refined(LOCK, EXCLUSIVE)?.edges).toEqual([]);
});

test('does not prove its faulty twins', () => {
  expect(refined(LOCK.replace('issued == serving', 'issued == serving + 1'), SERVED)?.edges).not.toEqual([]);
  expect(refined(LOCK.replace('ticket == serving', 'ticket <= serving + 1'), EXCLUSIVE)?.edges).not.toEqual([]);
});

test('leaves inner loops to the ranks, and needs the solver for their guards', () => {
  const working = LOCK.replace(
    'critical -> idle',
    'critical -> critical when work > 0 do work := work - 1\ncritical -> idle when work <= 0',
  );
  expect(refined(working, SERVED)).toBeUndefined();
  const live = refined(working, SERVED, 'open')!.edges.filter((edge) => edge.live);
  expect(live.length).toBeGreaterThan(0);
  expect(
    live.every((edge) => edge.from === edge.to && edge.update.has('p[1].work') !== edge.update.has('p[2].work')),
  ).toBe(true);
});

test('gives up on counters that drift apart', () => {
  const model = 'var x = 0, y = 0 start a a -> a do x := x + 1 a -> a when y < x do y := y + 1';
  expect(refined(model, 'G y <= x')).toBeUndefined();
});
