import { expect, it } from 'vitest';
import { compare, exactly } from '../../src/logic/condition.ts';
import { evaluate } from '../../src/logic/evaluate.ts';
import { add, conditional, constant, divide, multiply, scale, variable } from '../../src/logic/term.ts';
import { Incremental } from '../../src/smt/incremental.ts';
import { Scope } from '../../src/smt/scope.ts';
import { SolverLost } from '../../src/smt/solver.ts';
import { solvers } from '../support/check.ts';

const [x, y] = [variable('x'), variable('y')];
const EFFORT = 1e6;

function open(unary: boolean) {
  const make = solvers.create().expressions();
  const scope = new Scope(make, new Map(['x', 'y'].map((name) => [name, { low: -2n, high: 2n, unary }])));
  const solver = new Incremental(make);
  for (const name of ['x', 'y']) solver.assert(scope.within(name));
  return { scope, solver };
}

it.each([false, true])('gives conditions the meaning that evaluation gives them (unary: %s)', (unary) => {
  const { scope, solver } = open(unary);
  const larger = conditional(compare(x, '>', y), x, y);
  const conditions = [
    compare(add(scale(x, 2n), scale(y, -3n)), '>=', constant(2n)),
    compare(add(x, y), '!=', constant(1n)),
    compare(divide('/', x, y), '==', constant(-1n)),
    compare(divide('%', x, y), '<', constant(0n)),
    compare(multiply(x, y), '>', x),
    compare(add(larger, conditional(compare(x, '==', constant(0n)), y, x)), '<=', constant(1n)),
  ];
  for (let i = 0n; i < 25n; i++) {
    const values = new Map(Object.entries({ x: (i % 5n) - 2n, y: i / 5n - 2n }));
    const answers = conditions.map((each) =>
      solver.check([scope.formula(exactly(values)), scope.formula(each)], EFFORT),
    );
    expect(answers).toEqual(conditions.map((each) => (evaluate(each, values) ? 'sat' : 'unsat')));
  }
});

it('gives a core of the assumptions, and exact values of any size', () => {
  const { scope, solver } = open(true);
  const [z, huge] = [variable('z'), -(10n ** 30n)];
  const parts = [compare(z, '==', constant(huge)), compare(variable('w'), '>', constant(7n)), compare(z, '>', x)].map(
    (each) => scope.formula(each),
  );
  expect(solver.check(parts, EFFORT)).toBe('unsat');
  expect(parts.map(solver.core())).toEqual([true, false, true]);
  expect(solver.check(parts.slice(0, 2), EFFORT)).toBe('sat');
  expect(scope.value('z', solver)).toBe(huge);
  expect(scope.value('w', solver)).toBeGreaterThan(7n);
});

it('touches no context that has been released', () => {
  const { solver } = open(false);
  solvers.release();
  expect(() => solver.check([], EFFORT)).toThrow(SolverLost);
  expect(() => solver.close()).not.toThrow();
});
