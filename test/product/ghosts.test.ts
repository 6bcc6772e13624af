import { expect, test } from 'vitest';
import { explainViolation } from '../../src/explain/formula/explain.ts';
import { atToControl } from '../../src/ltl/control.ts';
import { printFormula } from '../../src/ltl/print.ts';
import { translate } from '../../src/ltl/translate.ts';
import { counterFormula } from '../../src/product/build.ts';
import { check, interleaved, taskOf } from '../support/check.ts';

const COUNT = 'var x = 0 start a  a -> a when x < 3 do x := x + 1  a -> b when x == 3';
const PAIR = 'var x = 0 process p[2] { start a  a -> b when x == 0 do x := 1 }';

test.each([
  [COUNT, 'F G @b', 'holds'],
  [COUNT, 'F G at(b)', 'violated'],
  [COUNT, 'G (at(b) <-> @b && !terminated)', 'holds'],
  [COUNT, 'G (@b -> F !@b)', 'violated'],
  [COUNT, 'G (terminated -> !@a)', 'holds'],
  [COUNT, 'F G (if at(b) then 1 else 0) + (if @b then 2 else 0) == 2', 'holds'],
  [PAIR, 'G (at(p[0].a) -> F !at(p[0].a))', 'holds'],
  [PAIR, 'G (p[0]@a -> F !p[0]@a)', 'violated'],
  [PAIR, 'F G count(i in 0..1, p[i]@b) == 1', 'holds'],
  [PAIR, 'G (x == 0 -> p[x]@a)', 'holds'],
  [COUNT, "G x' >= x", 'holds'],
  [COUNT, "G x' > x", 'violated'],
  [COUNT, 'G (next(x) <= x)', 'violated'],
  [COUNT, 'G (next (x) <= x)', 'holds'],
  [COUNT, "F G x' == x", 'holds'],
  [COUNT, "G F x' != x", 'violated'],
  [COUNT, "G (at(a) && x < 3 <-> x' == x + 1)", 'holds'],
  [COUNT, "G (previous x' > x -> x > 0)", 'holds'],
  [COUNT, 'G (next(if @b then 1 else 0) == 1 <-> x == 3)', 'holds'],
  [PAIR, "G (x' != x -> X (p[0]@b || p[1]@b))", 'holds'],
])('%s: %s %s', (model, formula, verdict) => {
  expect(check(model, formula).verdict).toBe(verdict);
});

test('a violation is explained at the position that the step leaves', () => {
  const outcome = check(COUNT, "G x' < 3");
  if (outcome.verdict !== 'violated') throw new Error(outcome.verdict);
  const { explanation } = explainViolation(taskOf(COUNT, "G x' < 3").property, outcome.trace);
  expect(explanation).toContain(`"x' < 3" is false at step 2`);
});

test('neither @ nor a recurring step adds a state to the automaton', () => {
  const states = (formula: string, assume: string[]) =>
    translate(counterFormula(interleaved(taskOf(COUNT, formula, assume)))).states;
  expect(states('G (@a -> F @b)', ["G F x' > x", "G F x' == 1"])).toBe(states('G (at(a) -> F at(b))', ['G F x > 0']));
});

test('at(…) can be rewritten to @', () => {
  const { property, model } = taskOf(PAIR, 'G (at(p[0].a) -> F at(p[1].b))');
  expect(atToControl(property, model)).toEqual(taskOf(PAIR, 'G (p[0]@a -> F p[1]@b)').property);
  expect(printFormula(atToControl(taskOf(COUNT, 'F at(b)').property, taskOf(COUNT, 'true').model))).toBe('F @b');
});
