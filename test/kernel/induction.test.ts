import { expect, it } from 'vitest';
import { recheck } from '../../src/decide/recheck.ts';
import { compare, FALSE } from '../../src/logic/condition.ts';
import { variable, ZERO } from '../../src/logic/term.ts';
import { buildProduct } from '../../src/product/build.ts';
import { solvers, taskOf } from '../support/check.ts';

/** A delay line, which `c` leaves after three steps. */
function judged({ depth = 3, first = 0, fed = 'd * d', edit = (_: Map<number, unknown>) => {} }) {
  const task = taskOf(
    `var a = ${first}, b = 0, c = 0\nstart s\ns -> s choose d do a := ${fed}, b := a, c := b`,
    'G c >= 0',
  );
  const safe = compare(variable('c'), '>=', ZERO);
  const conditions = new Map(buildProduct(task).nodes.map(({ accepting }, node) => [node, accepting ? FALSE : safe]));
  edit(conditions);
  const outcome = recheck(task, { kind: 'proof', steps: [{ kind: 'induction', conditions, depth }] }, solvers);
  return outcome.reason ?? outcome.verdict;
}

it('accepts an invariant at the depth that it needs', () => {
  expect(judged({})).toBe('holds');
  expect(judged({ depth: 5 })).toBe('holds');
});

it.each([
  ['too shallow', { depth: 2 }],
  ['of no depth', { depth: 0 }],
  ['with a false base case', { first: -1 }],
  ['with a false base case below its depth', { first: -1, depth: 8 }],
  ['with a false step', { fed: 'd' }],
])('rejects an induction that is %s', (_, forgery) => {
  expect(judged(forgery)).toContain('the invariant is inductive at that depth');
});

it('rejects an induction that assumes something of the start', () => {
  expect(judged({ first: -1, edit: (conditions) => conditions.set(-1, FALSE) })).toContain('nothing is assumed');
});

it('rejects an induction that would exhaust memory', () => {
  expect(judged({ depth: 33 })).toContain('not too deep');
});
