import { expect, test } from 'vitest';
import { orbitOf, symmetriesOf } from '../../../src/analysis/symmetry.ts';
import { Separator } from '../../../src/engines/fairness/separator.ts';
import { Table } from '../../../src/engines/fairness/table.ts';
import { compare, not, or } from '../../../src/logic/condition.ts';
import { evaluate } from '../../../src/logic/evaluate.ts';
import { constant, variable } from '../../../src/logic/term.ts';
import { check } from '../../support/check.ts';

const proved = (model: string, formula: string, work = 20_000) => check(model, formula, { only: 'fairness', work });

const tickets = (clients: number, step: number) => `
  var issued = 0, serving = 0
  fair process client[${clients}] {
    var ticket = 0
    start idle
    idle -> waiting do ticket := issued, issued := issued + ${step}
    waiting -> critical when ticket == serving
    critical -> idle do serving := serving + 1
  }`;
const SERVED = 'G (client[0]@waiting -> F client[0]@critical)';

test('no client of a ticket lock starves, unless tickets are skipped', () => {
  expect(proved(tickets(3, 1), SERVED)).toMatchObject({ verdict: 'holds', technique: 'ranks under fairness' });
  expect(proved(tickets(2, 2), SERVED, 600).verdict).toBe('unknown');
});

test('a step that is possible only at times needs strong fairness', () => {
  const model = (fair: string) => `
    var lamp = 0, left
    ${fair} process worker { start s  s -> s when lamp == 1 && left > 0 do left := left - 1 }
    fair process blinker {
      start s
      s -> s when lamp == 0 do lamp := 1
      s -> s when lamp == 1 do lamp := 0
    }`;
  expect(proved(model('strong fair'), 'F left <= 0').verdict).toBe('holds');
  expect(proved(model('fair'), 'F left <= 0')).toMatchObject({ verdict: 'unknown', exhausted: true });
});

test('a sum that counts the locations of processes bounds a pool', () => {
  const pool = (back: number) => `
    const size
    var free = size, used = 0
    init size >= 0
    process taker { start a  a -> b when free > 0 do free := free - 1  b -> a do used := used + 1 }
    process giver { start a  a -> b when used > 0 do used := used - 1  b -> c  c -> a do free := free + ${back} }`;
  expect(proved(pool(1), 'G used <= size')).toMatchObject({ verdict: 'holds', technique: 'learnt lemmas' });
  expect(proved(pool(2), 'G used <= size', 600).verdict).toBe('unknown');
});

test('an unknown names one cycle of a process, not all that it can do', () => {
  const model = `
    var n = 0
    fair process p {
      start a
      a -> b do n := n + 1
      b -> a
      b -> c
      c -> d
      d -> a
    }`;
  expect(proved(model, 'F n < 0')).toMatchObject({ verdict: 'unknown', cycle: [0, 1] });
});

const [a, b] = [variable('a'), variable('b')];
const state = (first: bigint, second: bigint) =>
  new Map([
    ['a', first],
    ['b', second],
  ]);

test('the table is exact beyond floating point', () => {
  const states = [state(2n ** 60n, 2n ** 60n), state(2n ** 60n + 1n, 2n ** 60n)];
  expect(new Table(states).filter(compare(a, '>', b))).toEqual([states[1]]);
});

test('a clause tells a state from the known ones, if the vocabulary can', () => {
  const known = [state(0n, 0n), state(1n, 0n), state(0n, 1n)];
  const separator = new Separator(
    [a, b].map((term) => compare(term, '>=', constant(1n))),
    known,
  );
  const clause = separator.clauseAgainst(state(1n, 1n), () => true)!;
  expect([...known, state(1n, 1n)].map((each) => evaluate(clause, each))).toEqual([true, true, true, false]);
  expect(separator.clauseAgainst(state(5n, 0n), () => true)).toBeUndefined();
});

test('a lemma about two copies has an image for each pair', () => {
  const names = [0, 1, 2, 3].map((i) => `p[${i}].in`);
  const inside = (i: number) => compare(variable(names[i]!), '>=', constant(1n));
  const lemma = or(not(inside(0)), not(inside(1)));
  const orbit = orbitOf(lemma, symmetriesOf(names));
  expect(orbit).toHaveLength(6);
  const clash = new Map(names.map((name, i) => [name, BigInt(i >= 2)]));
  for (const { condition, back } of orbit) expect(evaluate(lemma, back(clash))).toBe(evaluate(condition, clash));
});

test('two processes that poll stale copies cannot both wait for good, unless the buffer has no room', () => {
  const model = (least: number) => `
    const size
    init size >= ${least}
    var head = 0, tail = 0
    fair process producer {
      var seen = 0
      start poll
      poll -> put when tail - seen < size
      poll -> poll when tail - seen >= size do seen := head
      put -> poll do tail := tail + 1
    }
    fair process consumer {
      var seen = 0
      start poll
      poll -> get when head < seen
      poll -> poll when head >= seen do seen := tail
      get -> poll do head := head + 1
    }`;
  expect(proved(model(1), 'G F consumer@get').verdict).toBe('holds');
  expect(proved(model(0), 'G F consumer@get').verdict).toBe('unknown');
});

test.each([
  [
    'a fact that comes to hold for good',
    `var near, mid, far  init near >= 0 && mid >= 0 && far >= 0
    $ action first do near := 1
    fair action second do mid := min(near, far) + 1
    fair action third do far := mid + 1`,
    'F G (mid == 2 && far == 3)',
    ['fair', ''],
  ],
  [
    'a counter that passes a threshold and goes on',
    `const goal  var commit = 0, ack[2] = 0
    $ action ahead(i: 0..1) do ack[i] := ack[i] + 1
    fair action agree when ack[0] > commit && ack[1] > commit do commit := commit + 1`,
    'F commit >= goal',
    ['fair', ''],
  ],
  [
    'a distance that falls only after an abstraction',
    `var clock[3]
    fair action tick(i: 0..2) when clock[i] <= clock[(i + 1) % 3] + $ && clock[i] <= clock[(i + 2) % 3] + $ do clock[i] := clock[i] + 1`,
    'F G (clock[0] - clock[1] <= 1 && clock[1] - clock[0] <= 1)',
    ['0', '1'],
  ],
])('%s shows that a system settles, but not its twin', (_, model, formula, [good, bad]) => {
  expect(proved(model.replaceAll('$', good), formula).verdict).toBe('holds');
  expect(proved(model.replaceAll('$', bad), formula, 300)).toMatchObject({ verdict: 'unknown', notes: [] });
});
