import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Random } from '../../../src/analysis/random.ts';
import { simulate } from '../../../src/analysis/walks/run.ts';
import { Sampler } from '../../../src/analysis/walks/sampler.ts';
import { all, comparison, some } from '../../../src/logic/condition.ts';
import { evaluate } from '../../../src/logic/evaluate.ts';
import { addConstant, scale, sum, variable } from '../../../src/logic/term.ts';
import { solvers, taskOf } from '../../support/check.ts';

const solver = solvers.create();
const run = (model: string, seed = 1) => simulate(taskOf(model, 'true').model, solver, { seed, steps: 20 });

test('a run depends on the seed alone', () => {
  const model = 'var x  start a  a -> a do x := any';
  expect(run(model)).toEqual(run(model));
  expect(run(model, 2)).not.toEqual(run(model));
  expect(run(model).states).toHaveLength(21);
});

test('a stuck run steps to the terminal location', () => {
  const { states, end } = run('var x = 2  start a  a -> a when x > 0 do x := x - 1');
  expect(end).toBe('terminated');
  expect(states.map(({ location, values }) => `${location} ${values.get('x')}`)).toEqual([
    'a 2',
    'a 1',
    'a 0',
    'null 0',
  ]);
});

test('a run does not end only because sampling finds no choice', () => {
  const { states } = run('var x = 0  start a  a -> b choose p, q when 97 * p + 89 * q == 1 && p > 1000 do x := p');
  expect(states[1]!.location).toBe('b');
});

test.each([
  ['var x  init x > 0 && x < 0  start a  a -> a', 'no-initial-state'],
  ['var x = 2  start a  a -> a do x := x * x', 'too-large'],
])('%s ends with %s', (model, end) => expect(run(model).end).toBe(end));

test('the sampler returns only solutions, and finds one wherever a single unknown has any', () => {
  const small = fc.bigInt(-3n, 3n);
  const atom = fc
    .tuple(fc.constantFrom('>=', '==', '!=' as const), small, small, fc.bigInt(-30n, 30n))
    .map(([kind, a, b, c]) =>
      comparison(kind, addConstant(sum([scale(variable('u'), a), scale(variable('k'), b)]), c)),
    );
  const condition = fc.array(fc.array(atom, { minLength: 1, maxLength: 2 }).map(some), { maxLength: 3 }).map(all);
  const range = Array.from({ length: 101 }, (_, i) => BigInt(i - 50));
  fc.assert(
    fc.property(condition, small, small, (guard, known, wish) => {
      const values = new Map([['k', known]]);
      const found = new Sampler(guard, ['u']).sample(values, () => wish, new Random(1));
      if (found) expect(evaluate(guard, values)).toBe(true);
      else expect(range.some((u) => evaluate(guard, values.set('u', u)))).toBe(false);
    }),
    { seed: 1, numRuns: 500 },
  );
});
