import { describe, expect, test } from 'vitest';
import type { ExplicitRun } from '../../src/kernel/counterexample/witness.ts';
import { checkEnumeration } from '../../src/kernel/enumeration/check.ts';
import { Rejection } from '../../src/kernel/rejection.ts';
import { taskOf } from '../support/check.ts';
import { kernelFor, values } from './counterexample-support.ts';

const end = (value: number) => (Number.isFinite(value) ? BigInt(value) : value);
const rangesOf = (record: Record<string, [number, number]>) =>
  new Map(Object.entries(record).map(([name, [low, high]]) => [name, { low: end(low), high: end(high) }]));

describe('an enumeration', () => {
  const claim =
    (model: string, formula: string, states = 1000) =>
    () =>
      checkEnumeration(taskOf(model, formula), { kind: 'enumeration', states }).states;
  const UNSHOWN = new Rejection('not shown: the reachable states are as few as claimed, and hold no violating cycle');
  const CLOCK = 'var x = 0  start a  a -> a do x := (x + 1) % 12';

  test('is confirmed by a search of its own', () => expect(claim(CLOCK, 'G F x == 0')()).toBe(12));

  test.each([
    ['a bad state', CLOCK, 'G x < 11'],
    ['a violating cycle', CLOCK, 'F G x > 0'],
    ['more states than it says', 'var x = 0  start a  a -> a do x := x + 1', 'G x >= 0'],
    ['an unbounded choice', 'var x = 0  start a  a -> a do x := any', 'G x != 123456'],
    ['an unbounded initial value', 'var x  start a  a -> a', 'G x != 123456'],
    ['a value beyond a machine number', 'var x = 2  start a  a -> a do x := x * x', 'G x < 10^40'],
    ['an atom beyond a machine number', 'var x = 2^40  start a  a -> a', 'G x * x < 5'],
  ])('is rejected with %s', (_, model, formula) => expect(claim(model, formula)).toThrow(UNSHOWN));
});

describe('a loop that drifts', () => {
  const run = (initial, transitions: number[], drift: Record<string, [number, number]>): ExplicitRun => ({
    kind: 'run',
    initial: values(initial),
    steps: transitions.map((transition) => ({ transition, choices: [] })),
    loop: 0,
    drift: rangesOf(drift),
  });
  const RISING = { x: [1, Infinity] } as Record<string, [number, number]>;
  const counter = (guard: string, formula = 'F terminated') =>
    kernelFor(taskOf(`var x  start a  a -> a when ${guard} do x := x + 1`, formula));

  test('is shown as two rounds of a recurrent set', () => {
    const trace = counter('x > 0').replay(run({ x: 1 }, [0], RISING));
    expect(trace).toMatchObject({ kind: 'recurrent-set', loop: 0, rounds: [0, 1] });
    expect(trace.states.map((state) => state.values.get('x'))).toEqual([1n, 2n]);
  });

  test('is rejected if a guard or an atom can change', () => {
    const claim = 'guards and atoms come out the same in every round';
    counter('x < 100').rejects(run({ x: 1 }, [0], RISING), claim);
    counter('x > 0', 'F x > 100').rejects(run({ x: 1 }, [0], RISING), claim);
  });

  test('is rejected unless it starts and stays within its ranges', () => {
    counter('x < 100').rejects(run({ x: 1 }, [0], { x: [1, 50] }), 'each round starts within the ranges');
    counter('x != 0').rejects(run({ x: -5 }, [0], RISING), 'each round starts within the ranges');
  });

  test('is rejected if the drift reaches another variable', () => {
    const { rejects } = kernelFor(taskOf('var x, y  start a  a -> a when y < 9 do x := x + 1, y := x', 'F terminated'));
    rejects(run({ x: 1, y: 1 }, [0], RISING), 'each round starts within the ranges');
  });

  test('is rejected if it gives a range to a choice', () => {
    counter('x > 0').rejects(run({ x: 1 }, [0], { ...RISING, '#0': [1, 0] }), 'only variables drift');
  });

  test('is rejected if a fair process becomes able to move in a later round', () => {
    const model = 'var x  process p { start a  a -> a do x := x + 1 }  fair process q { start a  a -> b when x > 9 }';
    const { rejects } = kernelFor(taskOf(model, 'F at(q.b)'));
    rejects(run({ x: 1 }, [0], RISING), 'a fair process that never moves is at times unable to');
  });
});
