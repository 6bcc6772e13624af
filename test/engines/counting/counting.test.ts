import { expect, test } from 'vitest';
import { isCounterSystem } from '../../../src/analysis/form.ts';
import { check, taskOf } from '../../support/check.ts';

const counted = (model: string, formula: string) => check(model, formula, { only: 'counting' });

/** Each of n voters votes once, and a side wins with a quorum. */
const election = (quorum: string, least = 1) => `
  const n
  init n >= ${least}
  var undecided = n, yes = 0, no = 0, passed = 0, failed = 0
  start s
  s -> s when undecided > 0 do undecided := undecided - 1, yes := yes + 1
  s -> s when undecided > 0 do undecided := undecided - 1, no := no + 1
  s -> s when 2 * yes ${quorum} n && passed < 1 do passed := passed + 1
  s -> s when 2 * no ${quorum} n && failed < 1 do failed := failed + 1
  s -> s`;
const AGREES = 'G (passed > 0 -> G failed == 0)';

test('two majorities meet, for any number of voters', () => {
  expect(counted(election('>'), AGREES)).toMatchObject({ verdict: 'holds', technique: 'flow equations' });
});

test('two halves do not, and the fewest voters show it', () => {
  const outcome = counted(election('>='), AGREES);
  expect(outcome.verdict === 'violated' && outcome.trace.states[0]!.values.get('n')).toBe(2n);
});

test('a violation that takes a million steps is a short trace', () => {
  const outcome = counted(election('>=', 1_000_000), AGREES);
  expect(outcome.verdict === 'violated' && outcome.trace.states.length).toBeLessThan(40);
});

test('an assumption about the end gives liveness, unless a tie is possible', () => {
  const decides = (quorum: string) =>
    `F G (undecided == 0 && (2 * yes ${quorum} n -> passed > 0) && (2 * no ${quorum} n -> failed > 0)) -> F passed + failed > 0`;
  expect(counted(election('>='), decides('>=')).verdict).toBe('holds');
  expect(counted(election('>'), decides('>'))).toMatchObject({ verdict: 'violated', trace: { kind: 'lasso' } });
});

test('a rumour that only supports itself never starts', () => {
  const rumour = (liars: string) => `
    const t, liars
    init t >= 0 && 0 <= liars && liars <= ${liars}
    var quiet, told = 0
    init quiet >= 0
    start s
    s -> s when quiet > 0 && told + liars > t do quiet := quiet - 1, told := told + 1`;
  expect(counted(rumour('t'), 'G told == 0').verdict).toBe('holds');
  expect(counted(rumour('t + 1'), 'G told == 0').verdict).toBe('violated');
});

test('fairness counts, also where a process may idle', () => {
  const draining = (fair: string) => `
    var left, done = 0
    init left >= 0
    ${fair} process worker { start s  s -> s when left > 0 do left := left - 1, done := done + 1 }
    process clock { start s  s -> s }`;
  expect(counted(draining('fair'), 'F left == 0').verdict).toBe('holds');
  expect(counted(draining(''), 'F left == 0').verdict).toBe('violated');
});

test('a model is a counter system by what it assigns', () => {
  const isOne = (model: string) => isCounterSystem(taskOf(model, 'G true').model);
  expect(isOne(election('>'))).toBe(true);
  expect(isOne('var a, b start s s -> s do a := b, b := a + b')).toBe(false);
});
