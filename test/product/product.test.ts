import { expect, it } from 'vitest';
import { printCondition } from '../../src/logic/print.ts';
import { STOP } from '../../src/model/model.ts';
import { buildProduct } from '../../src/product/build.ts';
import { blockedAt } from '../../src/product/stuck.ts';
import { InputError } from '../../src/syntax/diagnostic.ts';
import { interleaved, taskOf } from '../support/check.ts';

const stuckWhen = (transitions) => {
  const { condition, unchecked } = blockedAt(taskOf(`var x, y start a ${transitions}`, 'true').model, 'a');
  return [printCondition(condition), unchecked];
};

it('finds when a location is stuck, for every choice', () => {
  expect(stuckWhen('a -> a when x > 0 a -> a when x < 0')).toEqual(['x == 0', []]);
  expect(stuckWhen('a -> a choose d when x < d && d < y do x := d')).toEqual(['x >= y - 1', []]);
  expect(stuckWhen('a -> a choose d when x == 3 * d do y := d')).toEqual(['x % 3 != 0', []]);
  expect(stuckWhen('a -> a do x := 1 / y')).toEqual(['y == 0', []]);
});

it('says so when it can only bound the stuck states', () => {
  expect(stuckWhen('a -> a choose d when x == d * d do y := d')).toEqual(['x != 0 && x != 1', [0]]);
});

it('reads a label in the state before the step, and keeps only what leads to a violation', () => {
  const { edges } = buildProduct(taskOf('var x start a a -> b do x := x + 1 b -> b when x > 7', 'x > 3'));
  expect(edges.map(({ transition, guard }) => [transition, printCondition(guard)])).toEqual([[0, 'x <= 3']]);
});

it('needs no step to the terminal location to ask about termination', () => {
  const { edges } = buildProduct(taskOf('var x start a a -> a when x > 0', 'F terminated'));
  expect(edges.map(({ transition }) => transition)).not.toContain(STOP);
  expect(edges).toHaveLength(1);
});

it('spends one copy of an edge on each fair process, not one on each set of them', () => {
  const model = 'var x fair process p[8] { start a a -> a when x != self do x := any }';
  const { nodes, edges, required } = buildProduct(taskOf(model, 'F terminated'));
  expect([nodes.length, required]).toEqual([1, 255n]);
  expect(edges.length).toBeLessThanOrEqual(8 * 8);
});

it('refuses a product past its limit', () => {
  const task = interleaved(taskOf('var x process p[8] { start a a -> b b -> c c -> a }', 'G (x > 0 -> X X X X x > 1)'));
  expect(() => buildProduct(task)).toThrow(InputError);
  expect(() => buildProduct(task)).toThrow(/over 200000 transitions/);
});
