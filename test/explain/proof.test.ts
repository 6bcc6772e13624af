import { expect, it } from 'vitest';
import { recheck } from '../../src/decide/recheck.ts';
import { Narrator } from '../../src/explain/proof/steps.ts';
import { upshotOf } from '../../src/explain/proof/upshot.ts';
import { and, compare, not, or } from '../../src/logic/condition.ts';
import { conditional, constant, variable } from '../../src/logic/term.ts';
import { conditionAt } from '../../src/ltl/formula.ts';
import { parseStateFormula } from '../../src/ltl/parse.ts';
import { wordsOf } from '../../src/model/words.ts';
import { viewsOf } from '../../src/product/view.ts';
import { sourceOf } from '../../src/syntax/source.ts';
import { check, solvers, taskOf } from '../support/check.ts';

const pointOf = (model: string, formula: string, only = 'ranking') => check(model, formula, { only }).summary[0];

const LOCK = `var lock = 0, served = 0
  process p[2] { start idle
    idle -> busy when lock <= 0 do lock := lock + 1
    busy -> idle do lock := lock - 1, served := served + 1 }`;

it('gives each property the fact that matters to it', () => {
  expect(pointOf(LOCK, 'G served >= 0')).toMatch(
    /^An invariant that includes served >= 0 .* "served >= 0" always holds\.$/,
  );
  expect(pointOf(LOCK, 'G !(at(p[0].busy) && at(p[1].busy))')).toMatch(
    /^An invariant that includes lock == \d at p\[\d\]\./,
  );
});

it('says what a rank brings about', () => {
  const model = 'var x start a\n a -> a when x > 0 do x := x - 1';
  expect(pointOf(model, 'F x <= 0')).toBe('Ranking function: x falls through line 2, so the wait for "x <= 0" ends.');
  expect(pointOf(model, 'F G x <= 0')).toMatch(/, so "x <= 0" cannot keep failing\.$/);
});

it.each([
  ['G (x > 0 -> F y > 0)', 'the wait for "y > 0" ends'],
  ['F terminated', 'the run ends'],
  ['F G x > 0 -> G F y > 0', 'the wait for "y > 0" ends, given "F G (x > 0)"'],
  ['x > 0 -> F terminated', 'the run ends, given "x > 0"'],
  ['G (x > 0 -> F terminated)', 'the wait for "terminated" ends'],
  ['G x > 0 || F y > 0', '"(G (x > 0)) || F (y > 0)" holds'],
  ['G (x > 0 -> F G y > 0)', '"G (x > 0 -> F G (y > 0))" holds'],
  ['G (G x > 0 -> F y > 0)', '"G ((G (x > 0)) -> F (y > 0))" holds'],
  [`G (x > 0 -> X (${Array.from({ length: 20 }, (_, i) => `y == ${i}`).join(' || ')}))`, 'the property holds'],
])('claims no more than %s does', (formula, upshot) => {
  expect(upshotOf(taskOf('var x, y start a a -> a', formula).property)).toBe(upshot);
});

it('names what a property needs to be inductive', () => {
  const model = 'var x = 0, y = 0 start a a -> a do x := x + y, y := y + 1';
  const [x, y] = ['x', 'y'].map((name) => compare(variable(name), '>=', constant(0n)));
  expect(summaryOf(model, 'G x >= 0', and(x, y))[0]).toBe(
    'An invariant that includes x >= 0 and y >= 0 shows that "x >= 0" always holds.',
  );
});

it('prefers an equation to a bound, and the fact that ends a proof to those before it', () => {
  const model = 'var side = 0, area = 0 action grow do side := side + 1, area := area + 2 * side + 1';
  const formula = 'G area != 7';
  const task = taskOf(model, formula);
  const [bounds, square] = ['area >= 0 && side >= 0', 'area == side * side'].map((text) =>
    conditionAt(parseStateFormula(sourceOf('hint', text), task.model), 'main'),
  );
  const point = /^An invariant that includes area == side\^2\b/;
  expect(summaryOf(model, formula, and(bounds, square))[0]).toMatch(point);
  expect(summaryOf(model, formula, and(bounds, square), bounds)[0]).toMatch(point);
});

it('says what an abstraction tracks as a reader would', () => {
  const { model } = taskOf(LOCK, 'G true');
  const flag = conditional(is('lock', 1), constant(1n), constant(0n));
  const terms = [variable('#control p[0]'), flag, variable('served'), variable('lock')];
  expect(new Narrator(model, wordsOf(model), undefined).tracked({ terms })).toBe(
    'where p[0] is, whether lock == 1, served and 1 more quantity',
  );
});

it('counts the states of an enumeration', () => {
  expect(pointOf('var x = 0 start a a -> a do x := (x + 1) % 5', 'G x < 5', 'enumeration')).toBe(
    'Visiting all 5 states that matter shows that "x < 5" always holds.',
  );
});

/** Rechecks a proof on the written view that ends in one invariant, the same wherever the run has not ended. */
function summaryOf(model: string, formula: string, invariant, ...earlier) {
  const task = taskOf(model, formula);
  const { nodes } = viewsOf(task)('written').product();
  const conditions = new Map(nodes.map(({ accepting }, node) => [node, accepting ? or() : invariant]));
  const before = earlier.map((fact) => new Map(nodes.map((_, node) => [node, fact])));
  const steps = [...before, conditions].map((each) => ({ kind: 'invariant', conditions: each }));
  return recheck(task, { kind: 'proof', view: 'written', steps }, solvers).summary;
}

const is = (name: string, value: number) => compare(variable(name), '==', constant(BigInt(value)));

it('speaks of locations, and not of control variables', () => {
  const [first, second] = [0, 1].map((i) => (place: number) => is(`#control p[${i}]`, place));
  const invariant = and(
    or(first(0), first(1)),
    or(second(0), second(1)),
    or(first(0), is('lock', 1)),
    or(second(0), is('lock', 1)),
    or(first(0), second(0)),
    or(first(1), second(1), is('lock', 0)),
  );
  const summary = summaryOf(LOCK, 'G !(at(p[0].busy) && at(p[1].busy))', invariant);
  expect(summary[0]).toMatch(/^An invariant that includes p\[\d\]@\w+ \|\| .*lock/);
  expect(summary.join()).not.toMatch(/#|true|main/);
});

it('leaves out a fact that is exponentially large as a tree', () => {
  let shared = is('x', 0);
  for (let i = 1; i <= 40; i++) shared = or(and(shared, is('y', i)), and(shared, not(is('y', i))));
  const summary = summaryOf('var x = 0, y start a a -> a', 'G x == 0', and(is('x', 0), shared));
  expect(summary).toEqual([
    'An invariant that includes x == 0 shows that "x == 0" always holds.',
    'Invariant: x == 0; and 1 more.',
  ]);
});
