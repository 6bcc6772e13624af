import { describe, expect, test } from 'vitest';
import { decide } from '../../../src/decide/decide.ts';
import { parseFormula } from '../../../src/ltl/parse.ts';
import type { Task } from '../../../src/product/task.ts';
import { sourceOf } from '../../../src/syntax/source.ts';
import { alone, taskOf } from '../../support/check.ts';

const refuse = () => {
  throw new Error('the solver was asked');
};
const NO_SOLVER = { create: () => new Proxy({}, { get: () => refuse }), release() {} };

function run(task: Task, { only = 'enumeration', work = 2000, memory = 2 ** 28 } = {}) {
  return decide(task, { solvers: NO_SOLVER, slots: [alone(only)], wanted: (_, done) => done < work, memory });
}

const lock = (fairness: string) => `var free = 1
  ${fairness} process p[3] { start idle
    idle -> wait  wait -> busy when free == 1 do free := 0  busy -> idle do free := 1 }`;
const SERVED = 'G (at(p[0].wait) -> F at(p[0].busy))';

describe('with no solver, enumeration', () => {
  test.each([
    ['', 'violated'],
    ['fair', 'violated'],
    ['strong fair', 'holds'],
  ])('decides whether a %s process starves', (fairness, verdict) => {
    expect(run(taskOf(lock(fairness), SERVED)).verdict).toBe(verdict);
  });

  test('finds a fair cycle that keeps away from a strongly fair process', () => {
    const model = `var x = 0  process p { start a  a -> a do x := (x + 1) % 3  a -> a when x == 1 do x := 0 }
      strong fair process q { start a  a -> b when x == 2 }`;
    const { trace } = run(taskOf(model, 'F at(q.b)'));
    expect(trace.states.map(({ values }) => values.get('x'))).toEqual([0n, 1n]);
  });

  test('sees that a relation with many choices is stuck', () => {
    const names = Array.from({ length: 12 }, (_, i) => `c${i}`);
    const model = `var x = 0  start a  a -> a choose ${names}
      when ${names.map((name) => `0 <= ${name} <= 1`).join(' && ')} && ${names.join(' * ')} * 3 > x do x := x + 1`;
    expect(run(taskOf(model, 'G !terminated')).trace.states).toHaveLength(5);
  });

  test('leaves out a counter that nothing reads', () => {
    const model = 'var on = 0, flips = 0  start a  a -> a do on := 1 - on, flips := flips + 1';
    expect(run(taskOf(model, 'G F on == 1'))).toMatchObject({ verdict: 'holds', evidence: { states: 2 } });
    expect(run(taskOf(model, 'F G on == 1')).trace).toMatchObject({ kind: 'recurrent-set', rounds: [0, 2] });
  });

  test('forgets what a process no longer needs', () => {
    const model = `var g = 0  process p[4] { var t = 0  start a
      a -> b choose d when 0 <= d <= 9 do t := d  b -> a when t >= 0 }`;
    expect(run(taskOf(model, 'G g == 0')).evidence).toMatchObject({ states: 11 ** 4 });
  });

  test('finds a deep violation in an infinite model', () => {
    const model = 'var x = 0, y = 0  start a  a -> a do x := x + 1  a -> a when x > y do y := y + 2';
    expect(run(taskOf(model, 'G !(x == 150 && y == 100)')).trace.states).toHaveLength(201);
  });

  test('samples an unbounded input, and then proves nothing', () => {
    const model = 'var x = 0  start a  a -> b do x := any  b -> c when x > 4000';
    expect(run(taskOf(model, 'G !at(c)')).verdict).toBe('violated');
    const outcome = run(taskOf(model, 'G (at(c) -> x > 0)'));
    expect(outcome).toMatchObject({ verdict: 'unknown', notes: [], states: expect.any(Number) });
    expect(outcome).not.toHaveProperty('depth');
  });

  test('stops at its memory, and says how far it got', () => {
    const outcome = run(taskOf('var x = 0  start a  a -> a do x := x + 1', 'G x >= 0'), { memory: 2 ** 22 });
    expect(outcome).toMatchObject({ verdict: 'unknown', notes: ['enumeration ran out of memory'] });
    expect(outcome.states).toBeGreaterThan(10_000);
    expect(outcome.states).toBeLessThan(2 ** 22 / 32);
    expect(outcome.depth).toBe(outcome.states - 2);
  });

  test('shares states among properties without changing a trace', () => {
    const { model } = taskOf(lock('fair'), 'true');
    const ask = (text: string) => ({ model, assumptions: [], property: parseFormula(sourceOf('f', text), model) });
    const first = run(taskOf(lock('fair'), SERVED));
    expect(run(ask('G (at(p[2].wait) -> X !at(p[2].idle))')).verdict).toBe('holds');
    expect(run(ask(SERVED))).toEqual(first);
  });
});
