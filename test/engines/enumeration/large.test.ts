import { describe, expect, test } from 'vitest';
import { decide } from '../../../src/decide/decide.ts';
import { parseFormula } from '../../../src/ltl/parse.ts';
import { sourceOf } from '../../../src/syntax/source.ts';
import { alone, check, solvers, taskOf } from '../../support/check.ts';

describe('a large model', () => {
  const writers = (more = '') => `const W = 8  type Writer = 1..W  enum Phase { fresh, read, done, late }
    var version: 0..W = 0, base[Writer]: 0..W = 0, phase[Writer]: Phase = fresh
    fair action load(w: Writer) when phase[w] == fresh do base[w] := version, phase[w] := read
    fair action commit(w: Writer) when phase[w] == read && version == base[w] do version := version + 1, phase[w] := done
    fair action retire(w: Writer) when phase[w] == read && version != base[w] ${more} do phase[w] := late`;
  const COUNTED = 'G version == count(w in Writer, phase[w] == done)';

  test('is proved up to symmetry, and the proof says so', () => {
    const { summary } = check(writers(), COUNTED, { only: 'enumeration' });
    expect(summary[0]).toMatch(/all \d{3} states/);
    expect(summary[1]).toContain('permutation of the 8 indices of base[1] to base[8]');
  });

  test('has a shortest trace of real steps', () => {
    const { trace } = check(writers(), 'G version < W', { only: 'enumeration' });
    expect(trace.states).toHaveLength(17);
  });

  test('names the line that breaks its symmetry', () => {
    const outcome = check(writers('&& base[w] <= w'), COUNTED, { only: 'enumeration', work: 110 });
    expect(outcome).toMatchObject({
      verdict: 'unknown',
      notes: [expect.stringMatching(/^symmetry .* because of line 5$/)],
    });
  });
});

test('diving finds a deep deadlock among many orders, and none in a twin', () => {
  const table = (last: string) => `const N = 20  var held[N]: bool = false
    process diner[N] { const first = ${last}  const second = if first == self then (self + 1) % N else self
      start thinking
      thinking -> hungry when !held[first] do held[first] := true
      hungry -> dining when !held[second] do held[second] := true
      dining -> thinking do held[first] := false, held[second] := false }`;
  const run = (model: string) =>
    decide(taskOf(model, 'G !terminated'), {
      solvers,
      slots: [alone('diving')],
      wanted: (_, work) => work < 60,
      anyTrace: true,
    });
  expect(run(table('self')).verdict).toBe('violated');
  expect(run(table('if self == N - 1 then 0 else self'))).toMatchObject({ verdict: 'unknown', notes: [] });
});

test('induction proves another invariant of the model as a lemma, and survives a false one', () => {
  const model = 'var a = 0, b = 0, c = 0  action p do b := b + 1, a := a + c  action q do c := c + 1, a := a + b';
  const task = taskOf(model, 'G (b == 1000 -> a % 1000 == 0)');
  const run = (...others: string[]) => {
    const companions = () =>
      others.map((text) => ({ ...task, property: parseFormula(sourceOf('f', text), task.model) }));
    return decide(task, { solvers, slots: [alone('induction')], wanted: (_, work) => work < 200, companions });
  };
  expect(run().verdict).toBe('unknown');
  expect(run('G a == b * c', 'G b < 3').verdict).toBe('holds');
  solvers.release();
});

test('a search for an invariant ends with a note when memory does', () => {
  const model =
    'var x = 0, y = 0, z = 0  action a do x := x + 1  action b do y := y + x % 2 + 1  action c do z := z + 3';
  const outcome = decide(taskOf(model, 'G x + y + z >= 0'), {
    solvers,
    slots: [alone('enumeration')],
    wanted: () => true,
    memory: 2 ** 24,
  });
  expect(outcome).toMatchObject({ verdict: 'unknown', notes: ['enumeration ran out of memory'] });
  // The graph of another formula would have room for a quarter of these.
  expect(outcome.states).toBeGreaterThan(2 ** 24 / 25);
});
