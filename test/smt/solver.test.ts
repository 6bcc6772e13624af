import fc from 'fast-check';
import { afterEach, expect, it } from 'vitest';
import { and, compare, exactly } from '../../src/logic/condition.ts';
import { evaluate } from '../../src/logic/evaluate.ts';
import { add, constant, multiply, power, scale, variable } from '../../src/logic/term.ts';
import { createSolver } from '../../src/smt/session.ts';
import { loadZ3 } from '../../src/smt/z3.ts';
import { conditions, valuations } from '../support/arithmetic.ts';

const solvers = await loadZ3();
afterEach(() => solvers.release());
const [x, y, z] = [variable('x'), variable('y'), variable('z')];

it('gives every operator the meaning that evaluation gives it', () => {
  const solver = solvers.create();
  fc.assert(
    fc.property(conditions(['x', 'y']), valuations(['x', 'y']), ({ condition, holds }, values) => {
      expect(solver.check(and(condition, exactly(values)))).toBe(holds(values) ? 'sat' : 'unsat');
    }),
    { seed: 2, numRuns: 600 },
  );
});

it('returns exact values, however large', () => {
  const condition = and(compare(x, '==', constant(-(10n ** 40n) - 1n)), compare(y, '==', scale(x, 3n)));
  expect(solvers.create().solve(condition)).toEqual(
    new Map([
      ['x', -(10n ** 40n) - 1n],
      ['y', -3n * 10n ** 40n - 3n],
    ]),
  );
});

it('scales a rational solution to integers', () => {
  const condition = and(compare(scale(x, 3n), '==', scale(y, -2n)), compare(y, '>', constant(0n)));
  expect(evaluate(condition, solvers.create().solveScalable(condition))).toBe(true);
});

it('keeps names out of the solver input', () => {
  const hostile = variable('x 0)) (assert false) ; é');
  expect(solvers.create().check(compare(hostile, '>', constant(0n)))).toBe('sat');
});

it('forgets an assumption, and what followed from it, afterwards', () => {
  const solver = solvers.create();
  const negative = compare(x, '<', constant(0n));
  expect(solver.assuming(compare(x, '>', constant(0n)), () => solver.check(negative))).toBe('unsat');
  expect(solver.check(negative)).toBe('sat');
});

it('answers unknown when the effort is spent, and goes on working', () => {
  const solver = solvers.create();
  const cubes = compare(add(add(power(x, 3), power(y, 3)), multiply(z, power(z, 2))), '==', constant(33n));
  expect(solver.check(cubes, 2000)).toBe('unknown');
  expect(solver.check(and(compare(x, '<', y), compare(y, '<', z), compare(z, '<', x)))).toBe('unsat');
});

it('voids the answer of a script with an error', () => {
  const solver = solvers.create();
  expect(solver.script('(assert nonsense)(check-sat)')).toBeUndefined();
  expect(solver.script('(assert false)(check-sat)')?.trim()).toBe('unsat');
});

it('answers unknown after an error, and tells a new context what is assumed', () => {
  const scripts: string[] = [];
  const solver = createSolver(() => ({ run: (text) => (scripts.push(text) <= 2 ? undefined : 'sat'), close() {} }));
  const answers = solver.assuming(compare(x, '>', constant(41n)), () =>
    [1, 2].map(() => solver.check(compare(y, '>', x))),
  );
  expect(answers).toEqual(['unknown', 'sat']);
  expect(scripts[2]).toContain('42');
});

it('declares again a variable that it first met under an assumption', () => {
  const solver = solvers.create();
  const late = compare(variable('late'), '>', x);
  expect(solver.assuming(compare(x, '>', constant(0n)), () => solver.check(late))).toBe('sat');
  expect(solver.solve(late)).toBeInstanceOf(Map);
});
