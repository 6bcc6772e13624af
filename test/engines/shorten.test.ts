import { expect, test } from 'vitest';
import { decide } from '../../src/decide/decide.ts';
import { recheck } from '../../src/decide/recheck.ts';
import { dropSteps } from '../../src/decide/shorten/drop.ts';
import { solvers, taskOf } from '../support/check.ts';
import { shorterBadPrefix } from '../support/plain.ts';

function runOf(initial: Record<string, number>, steps: (number | [number, number])[], loop?: number) {
  return {
    kind: 'run',
    initial: new Map(Object.entries(initial).map(([name, value]) => [name, BigInt(value)])),
    steps: steps
      .map((step) => [step].flat())
      .map(([transition, ...rest]) => ({ transition, choices: rest.map(BigInt) })),
    loop,
  };
}

/** The outcome when an engine proposes this run. */
function shown(task, evidence, options = {}) {
  const search = function* () {
    yield { evidence, technique: 'a detour' };
  };
  const slots = [{ engine: { name: 'detour', view: 'written', refutes: true, search }, seat: 0, delay: 0, share: 1 }];
  const outcome = decide(task, { solvers, slots, wanted: () => true, ...options });
  expect(recheck(task, outcome.evidence, solvers).trace).toEqual(outcome.trace);
  solvers.release();
  return outcome.trace;
}

const times = (count: number, ...steps) => Array(count).fill(steps).flat();

const WALK = 'var x = 0  start a  a -> a do x := x + 1  a -> a do x := x - 1  a -> a do x := 2 * x';

test('a bad prefix becomes a shortest one', () => {
  const task = taskOf(WALK, 'G x != 31');
  expect(shown(task, runOf({ x: 0 }, times(31, 0))).states.length - 1).toBe(shorterBadPrefix(task, 31, 1e6));
});

test('a trace that nobody reads stays as it is', () => {
  expect(shown(taskOf(WALK, 'G x != 31'), runOf({ x: 0 }, times(31, 0)), { anyTrace: true }).states).toHaveLength(32);
});

test('a lasso gets a short stem and loop', () => {
  const long = runOf({ x: 0 }, [...times(20, 0), ...times(9, 0), ...times(9, 1)], 20);
  expect(shown(taskOf(WALK, 'F x < 0'), long)).toMatchObject({ kind: 'lasso', loop: 0, states: { length: 1 } });
});

test('the solver shortens where a rare value of a choice does it', () => {
  const task = taskOf('var x = 0  start a  a -> a choose d when d == 1 || d > 500 do x := x + d % 1000', 'G x != 777');
  expect(shown(task, runOf({ x: 0 }, times(777, [0, 1]))).states).toHaveLength(2);
});

test('processes and steps that play no part are dropped', () => {
  const model = `var x = 0, noise = 0
    process p { start a  a -> a do x := x + 1  a -> a do x := x - 1 }
    process q { start a  a -> a do noise := noise + 1 }`;
  const task = taskOf(model, 'G x < 3');
  const initial = Object.fromEntries(task.model.variables.map((name) => [name, 0]));
  const offered = [];
  const long = runOf(initial, [...times(10, 0, 2, 1, 2), 0, 2, 0, 2, 0]);
  Array.from(dropSteps(task, long, (run) => offered.push(run) > 0));
  expect(offered.at(-1).steps.map(({ transition }) => transition)).toEqual([0, 0, 0]);
});
