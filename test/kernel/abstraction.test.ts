import { describe, expect, test } from 'vitest';
import { violationsFound } from '../../oracles/models/precisions.ts';
import { checkAbstraction, prove } from '../../src/kernel/abstraction/check.ts';
import { asAbstraction } from '../../src/kernel/abstraction/migrate.ts';
import { Rejection } from '../../src/kernel/rejection.ts';
import { add, negate, variable } from '../../src/logic/term.ts';
import { taskOf } from '../support/check.ts';

const UNSHOWN = new Rejection('not shown: the abstract states are as few as claimed, and hold no violating cycle');
const between = (low: number, high: number) => ({ low: BigInt(low), high: BigInt(high) });
const exact = (name: string, more = {}) => ({ variables: [name], cuts: [], window: 20n, ...more });
const claim =
  (model: string, formula: string, precision = {}) =>
  () =>
    checkAbstraction(taskOf(model, formula), {
      kind: 'abstraction',
      states: 1000,
      ranges: new Map(),
      tracked: [],
      ranks: [],
      ...precision,
    });

describe('an abstraction', () => {
  const CLOCK = 'var x = 0  start a  a -> a do x := (x + 1) % 12';

  test('is confirmed by a search of its own', () =>
    expect(claim(CLOCK, 'G F x == 0', { tracked: [exact('x')] })()).toBe(23));

  test.each([
    ['hides what matters', 'G F x == 0', []],
    ['forgets it at the loop head', 'G F x == 0', [exact('x', { at: [] })]],
    ['has too small a window', 'G F x == 0', [exact('x', { window: 5n })]],
    ['has a bad state', 'G x < 11', [exact('x')]],
    ['has a violating cycle', 'F G x > 0', [exact('x')]],
  ])('is rejected if it %s', (_, formula, tracked) => expect(claim(CLOCK, formula, { tracked })).toThrow(UNSHOWN));

  test('is rejected with more states than it says', () => {
    const tracked = [exact('x', { window: 10n ** 12n })];
    expect(claim('var x = 0  start a  a -> a do x := x + 1', 'G x >= 0', { tracked })).toThrow(UNSHOWN);
  });

  test('knows the range of a hidden variable, if nothing leaves that', () => {
    const within = (low, high) =>
      claim(CLOCK, `G (${low} <= x && x <= ${high})`, { ranges: new Map([['x', between(low, high)]]) });
    expect(within(0, 11)()).toBe(1);
    for (const forged of [within(0, 10), within(1, 11)]) expect(forged).toThrow('no variable leaves its range');
  });

  test('ends a loop by a rank only if that falls, has a bound and does not rise again', () => {
    const ends = (rules: string, rank = variable('x')) =>
      claim(`var x  start a  ${rules}`, 'F terminated', { tracked: [{ variables: ['x'], cuts: [] }], ranks: [rank] });
    expect(ends('a -> a when x > 0 do x := x - 1')()).toBeGreaterThan(0);
    expect(ends('a -> a when x > 0 do x := x + 1', negate(variable('x')))).toThrow(UNSHOWN);
    expect(ends('a -> a choose d: 0..1 when x > 0 do x := x - d')).toThrow(UNSHOWN);
    expect(ends('a -> b when x > 0 do x := x - 1  b -> a do x := x + 1')).toThrow(UNSHOWN);
  });

  test('takes no rank that reads a choice', () => {
    const model = 'var x, y  start a  a -> a choose d when x + d >= 0 && y != d do x := x - 1, y := d';
    const forged = { tracked: [exact('x'), exact('y', { window: 0n })], ranks: [add(variable('x'), variable('#0'))] };
    expect(claim(model, 'F terminated', forged)).toThrow('a rank reads only variables');
  });

  test.each(['fair', 'strong fair'])('lets a %s process wait on what is hidden', (fairness) => {
    const model = (guard) =>
      `var x = 0  process p { start a  a -> a }  ${fairness} process q { start a  a -> b when ${guard} }`;
    expect(claim(model('true'), 'F at(q.b)')()).toBeGreaterThan(0);
    expect(claim(model('x == 1'), 'F at(q.b)')).toThrow(UNSHOWN);
  });

  test('may be stuck where a guard is hidden, unless another is its opposite', () => {
    const model = (other) => `var x, y  start a  a -> a when x == y  a -> a when ${other}`;
    expect(claim(model('x < y || x > y'), 'G !terminated')()).toBe(1);
    expect(claim(model('x < y'), 'G !terminated')).toThrow(UNSHOWN);
  });

  test.each(['X X x == 1', 'G !at(c)'])('skips no state that %s can see', (formula) => {
    const model = 'var x = 0  start a  a -> b  b -> c  c -> d  d -> d do x := 1';
    expect(claim(model, formula, { tracked: [exact('x')] })).toThrow(UNSHOWN);
  });

  test('cannot be changed while the kernel searches', () => {
    const task = taskOf('var x = 0, y = 0  start a  a -> a do x := x + 1, y := 1', 'G (x < 40000 || y == 0)');
    const [range, tracking] = [between(0, 1), exact('x', { window: 300_000n })];
    const search = prove(task, {
      ranges: new Map([['y', range]]),
      tracked: [tracking, exact('y', { at: [] })],
      ranks: [],
    });
    let next = search.next();
    expect(next.done).toBe(false);
    range.high = 0n;
    while (!next.done) next = search.next();
    expect(next.value).toHaveProperty('finding');
  });

  test('proves no violated property, whatever its precision', { timeout: 600_000 }, () => {
    const found = Array.from({ length: 36 }, (_, index) => violationsFound(1, index));
    expect(found.reduce((sum, each) => sum + each)).toBeGreaterThan(90);
  });
});

describe('an enumeration with cells', () => {
  const SEESAW = 'var x = 0  start a  a -> a when x >= 0 do x := x - 900  a -> a when x < 0 do x := x / 2 + 500';
  const migrated = (high: number) => () => {
    const task = taskOf(SEESAW, 'G F x < 0');
    return checkAbstraction(task, asAbstraction(task, 3, new Map([['x', between(-900, high)]])));
  };

  test('is checked as an abstraction', () => expect(migrated(500)()).toBeLessThan(20));
  test('is rejected if its cells are too coarse', () => expect(migrated(5000)).toThrow(UNSHOWN));
});
