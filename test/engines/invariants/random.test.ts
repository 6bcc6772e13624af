import fc from 'fast-check';
import { expect, test } from 'vitest';
import { guessedInvariants } from '../../../src/engines/ranking/invariants/guess.ts';
import { intervalInvariants } from '../../../src/engines/ranking/invariants/intervals.ts';
import { polyhedralInvariants } from '../../../src/engines/ranking/invariants/polyhedra.ts';
import { refineByValues } from '../../../src/engines/ranking/refine/by-values.ts';
import type { Problem } from '../../../src/kernel/proof/problem.ts';
import { checked, finish, problemOf, solver } from './support.ts';

const RUNS = 25;

function models(names: string[]) {
  const name = fc.constantFrom(...names);
  const small = fc.integer({ min: -3, max: 4 });
  const term = fc.oneof(
    small.map((n) => `(${n})`),
    fc.tuple(name, small).map(([x, n]) => `${x} + (${n})`),
    fc.tuple(name, small, fc.oneof(name, fc.constant('d'))).map(([x, n, y]) => `${x} + (${n}) * ${y}`),
    fc.tuple(name, fc.constantFrom('/', '%'), fc.constantFrom(2, 3, -2)).map((parts) => parts.join(' ')),
  );
  const atom = fc.tuple(term, fc.constantFrom('<', '<=', '>', '==', '!='), term).map((parts) => parts.join(' '));
  const guard = fc.oneof(
    fc.constant('true'),
    atom,
    fc.tuple(atom, fc.constantFrom('&&', '||'), atom).map((parts) => parts.join(' ')),
  );
  const updates = fc.uniqueArray(fc.tuple(name, term), { minLength: 1, selector: ([x]) => x });
  const location = fc.constantFrom('a', 'b', 'c');
  const transition = fc
    .tuple(location, location, guard, updates)
    .map(
      ([from, to, when, sets]) => `${from} -> ${to} choose d when ${when} do ${sets.map((set) => set.join(' := '))}`,
    );
  const starts = fc.tuple(
    ...names.map((x) =>
      fc.oneof(
        small.map((n) => `${x} == ${n}`),
        fc.constantFrom(`${x} >= 0`, `0 <= ${x} <= 1`),
      ),
    ),
  );
  return fc
    .tuple(starts, fc.array(transition, { minLength: 2, maxLength: 6 }))
    .map(
      ([init, lines]) =>
        `var ${names} init ${init.join(' && ')} start a\na -> b when ${names.join(' + ')} != 50\nb -> a\n${lines.join('\n')}`,
    );
}

const methods = {
  intervals: intervalInvariants,
  polyhedra: (problem: Problem) => polyhedralInvariants(problem, 0),
  guessing: (problem: Problem) => guessedInvariants(problem, solver),
};

test.each([
  ...Object.keys(methods).map((method) => [method, 3] as const),
  ['polyhedra', 8] as const,
  ['polyhedra', 11] as const,
])('%s: inductive and repeatable on random models of %i variables', (method, size) => {
  let informative = 0;
  fc.assert(
    fc.property(models(Array.from({ length: size }, (_, i) => `v${i}`)), (model) => {
      const problem = problemOf(model, 'F terminated');
      const conditions = finish(methods[method](problem));
      checked(problem, { kind: 'invariant', conditions });
      if (method !== 'guessing') expect(finish(methods[method](problem))).toEqual(conditions);
      if (conditions.size > 0) informative++;
    }),
    { seed: 7, numRuns: RUNS, endOnFailure: true },
  );
  expect(informative).toBeGreaterThan(RUNS / 4);
});

test('refinement by values covers every step of random models', () => {
  let refined = 0;
  fc.assert(
    fc.property(models(['x', 'y', 'z']), (model) => {
      const problem = problemOf(model, 'F terminated');
      const step = finish(refineByValues({ problem }, solver, 20))?.last?.step;
      if (step !== undefined && checked(problem, step)) refined++;
    }),
    { seed: 7, numRuns: RUNS, endOnFailure: true },
  );
  expect(refined).toBeGreaterThan(RUNS / 4);
});
