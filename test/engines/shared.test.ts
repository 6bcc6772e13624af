import { expect, test } from 'vitest';
import { AffineHull } from '../../src/analysis/facts.ts';
import { Meter } from '../../src/analysis/meter.ts';
import { domainsOf } from '../../src/analysis/symbolic/domains.ts';
import { schedule } from '../../src/engines/schedule.ts';
import { initialProblem } from '../../src/kernel/proof/problem.ts';
import { variable } from '../../src/logic/term.ts';
import { buildProduct } from '../../src/product/build.ts';
import { solvers, taskOf } from '../support/check.ts';

const chain = Array.from({ length: 9 }, (_, i) => `l${i} -> l${i + 1} do n := n + 1`).join(' ');
const COUNTING = `var n = 0 process p { start l0 ${chain} l9 -> l0 }`;

test('the location at the end of a long chain has a bound, and a counter has none', () => {
  const domains = domainsOf(initialProblem(buildProduct(taskOf(COUNTING, 'G n >= 0'))));
  expect(domains.get('#control p')).toEqual({ low: 0n, high: 9n, unary: true });
  expect(domains.get('n')).toEqual({ low: 0n, unary: false });
});

test('an equation is kept until a state breaks it', () => {
  const stateOf = (x: bigint, y: bigint) => new Map(Object.entries({ x, y }));
  const hull = new AffineHull(['x', 'y'].map(variable), [stateOf(1n, 3n), stateOf(2n, 5n)]);
  expect(hull.equations).toHaveLength(1);
  expect([hull.admit(stateOf(10n, 21n)), hull.admit(stateOf(10n, 20n)), hull.equations]).toEqual([false, true, []]);
});

test('a meter charges its parent in milliseconds, and a solver charges the same in every run', () => {
  const parent = new Meter();
  const part = new Meter({ unit: 0.001, budget: 1500, parent });
  part.spend(2000);
  expect([parent.work, part.isExhausted, part.shouldPause(), part.shouldPause()]).toEqual([2, true, true, false]);
  const costs = [new Meter(), new Meter()].map((meter) => {
    solvers
      .create((work) => meter.spend(work))
      .solve(taskOf('var x, y start a a -> a when x > 2 * y', 'true').model.transitions[0].guard);
    return meter.work;
  });
  expect(costs[0]).toBeGreaterThan(0);
  expect(costs[1]).toBe(costs[0]);
});

test.each([
  ['a finite model', 'var x: 0..3 = 0 action up do x := (x + 1) % 4', 'G x < 4', 'enumeration'],
  ['a program', 'var x start a a -> b when x > 0 do x := x - 1 b -> a', 'F terminated', 'recurrence'],
  ['an invariant of processes', COUNTING, 'G n >= 0', 'induction'],
  ['liveness of processes', COUNTING, 'G F n > 0', 'fairness'],
])('the schedule of %s starts with the engine that it suits', (_, model, formula, name) => {
  const [first] = schedule(taskOf(model, formula))
    .filter(({ share }) => share === 1)
    .sort((a, b) => a.delay - b.delay);
  expect(first.engine.name).toBe(name);
});

test('no engine that needs the solver starts within seconds on a finite model', () => {
  const slots = schedule(taskOf('var x: 0..3 = 0 action up do x := (x + 1) % 4', 'G x < 4'));
  const startOf = (some) => Math.min(...some.map(({ delay }) => delay));
  expect(startOf(slots.filter(({ engine }) => engine.needsSolver)) - startOf(slots)).toBeGreaterThan(2000);
});
