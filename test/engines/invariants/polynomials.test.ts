import { expect, test } from 'vitest';
import { chainOf } from '../../../src/analysis/algebra/closed-form.ts';
import { add, addConstant, negate, scale, variable } from '../../../src/logic/term.ts';
import { check } from '../../support/check.ts';

const loop = (summand: string) => `
  const n, m
  init n >= 0
  var i = 1, s = 0
  start head
  head -> head when i <= n do i := i + 1, s := s + ${summand}
  head -> done when i > n`;

test.each([
  ['i', 'n * (n + 1) / 2'],
  ['i * i', 'n * (n + 1) * (2 * n + 1) / 6'],
  ['m', 'n * m'],
])('the sum of %s is %s', (summand, total) => {
  const outcome = check(loop(summand), `G (@done -> s == ${total})`, { only: 'ranking' });
  expect(outcome).toMatchObject({ verdict: 'holds', technique: 'polynomial invariants' });
});

test('a sum that is off by one round is violated', () => {
  expect(check(loop('i'), 'G (@done -> s == n * (n - 1) / 2)').verdict).toBe('violated');
});

test('a closed form has natural roots, or there is none', () => {
  const [x, y] = [variable('x'), variable('y')];
  const rootsOf = (next, other = y) =>
    chainOf(
      x,
      [
        new Map([
          ['x', next],
          ['y', other],
        ]),
      ],
      { order: 8, refuses: () => false },
    )?.roots;
  expect(rootsOf(add(scale(x, 3n), y), addConstant(y, 1n))).toEqual([1n, 1n, 3n]);
  expect(rootsOf(y)).toEqual([0n, 1n]);
  expect(rootsOf(negate(x))).toBeUndefined();
});
