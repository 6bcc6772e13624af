import { describe, expect, it } from 'vitest';
import { decide } from '../../src/decide/decide.ts';
import { findIdlePart, findIdleTransitions } from '../../src/decide/idle.ts';
import { Inquiry } from '../../src/decide/inquiry.ts';
import { findEmptiness } from '../../src/decide/vacuity.ts';
import { check, solvers, taskOf } from '../support/check.ts';

const always = () => true;
const inquiry = () => new Inquiry(solvers).allow(Infinity);

// Lommen, Rosarius and Giesl, "Verifying LTL for Infinite State Systems via Termination Analysis".
const PAPER = `var x, y
start l0
l0 -> l1 when x > 0 do y := x
l1 -> l1 when x > 0 do x := x - 1
l1 -> l2 when x <= 0
l2 -> l1 do x := y`;
const RESPONSE = 'G (at(l1) -> F x <= 0)';

describe("the paper's example", () => {
  it('does not terminate, by a lasso', () => {
    const { trace } = check(PAPER, 'F terminated');
    const rows = trace.states.map(({ location, values }) => `${location} ${values.get('x')}`);
    expect({ kind: trace.kind, loop: trace.loop, rows }).toEqual({
      kind: 'lasso',
      loop: 1,
      rows: ['l0 1', 'l1 1', 'l1 0', 'l2 0'],
    });
  });

  it('counts down, by the rank x', () => {
    expect(check(PAPER, RESPONSE).summary[0]).toMatch(/^Ranking function: x at l1 .* line 4,/);
  });
});

describe('stuck states', () => {
  const halving = (init) => `var x init ${init} start a a -> b choose k when x == 2 * k b -> b`;

  it('are exact where a transition chooses', () => {
    expect(check(halving('x % 2 == 0'), 'G !terminated').verdict).toBe('holds');
    expect(check(halving('x % 2 != 0'), 'X terminated').verdict).toBe('holds');
    expect(check(halving('x >= 0'), 'G !terminated').trace.states[0].values.get('x') % 2n).toBe(1n);
  });

  it('are not made up where the choice cannot be eliminated', () => {
    const root = (n) => `var x = ${n} start a a -> b choose k when x == k * k b -> b`;
    expect(check(root(49), 'G !terminated', { work: 300 }).verdict).not.toBe('violated');
    expect(check(root(50), 'G !terminated').verdict).toBe('violated');
  });

  it('keep their values, and still have to meet the property', () => {
    expect(check('var x = 1 start a a -> b do x := 0', 'G F x > 0').verdict).toBe('violated');
    expect(check('var x = 1 start a a -> b do x := 0', 'X X (terminated && G x == 0)').verdict).toBe('holds');
  });
});

describe('earlier evidence', () => {
  const { evidence } = check(PAPER, RESPONSE);

  it('is rechecked, and no search runs', () => {
    const outcome = decide(taskOf(PAPER, RESPONSE), { solvers, wanted: () => false, previous: evidence });
    expect(outcome).toMatchObject({ verdict: 'holds', technique: 'recheck' });
  });

  it('does not outlive a change that breaks the property', () => {
    const broken = taskOf(PAPER.replace('x - 1', 'x + 1'), RESPONSE);
    expect(decide(broken, { solvers, wanted: always, previous: evidence }).verdict).toBe('violated');
  });
});

describe('hints', () => {
  const model = 'var i = 0, cubes = 0 start a a -> a do i := i + 1, cubes := cubes + 3 * i * i + 3 * i + 1';
  const briefly = (formula, hints) => check(model, formula, { hints, only: 'ranking', work: 16 });

  it('give a proof that the first rounds do not find', () => {
    expect(briefly('G cubes != 999', []).verdict).toBe('unknown');
    expect(briefly('G cubes != 999', ['cubes == i^3'])).toMatchObject({ verdict: 'holds', technique: 'hints' });
  });

  it('are dropped and named when they are not inductive', () => {
    expect(check(model, 'G i < 9', { hints: ['i < 9', 'false'] }).verdict).toBe('violated');
    expect(briefly('G cubes != 1000', ['cubes == i^3', 'i < 9'])).toMatchObject({
      verdict: 'unknown',
      notes: ['the hint i < 9 could not be shown to be inductive'],
    });
  });
});

it('names the cycle that it can neither rank nor repeat', () => {
  const model = `var n, k start a
    a -> a when k > 0 do k := k - 1
    a -> b when k <= 0
    b -> b when n > 1 && n % 2 == 0 do n := n / 2
    b -> b when n > 1 && n % 2 == 1 do n := 3 * n + 1`;
  expect(check(model, 'F terminated', { only: 'ranking', work: 40 })).toMatchObject({
    verdict: 'unknown',
    cycle: [2, 3],
  });
});

describe('emptiness', () => {
  const emptiness = (model, assume = []) => findEmptiness(taskOf(model, 'true', assume), inquiry());

  it('is no initial state', () => {
    expect(emptiness('var x, y init x > y && y > x start a a -> a')).toMatchObject({
      kind: 'empty',
      reason: /initial state/,
    });
    expect(emptiness('var x, y init x > y start a a -> a').kind).toBe('runs-exist');
  });

  it('is assumptions that no run meets', () => {
    const countdown = 'var x start a a -> a when x > 0 do x := x - 1';
    expect(emptiness(countdown, ['G F x > 0']).kind).toBe('empty');
    expect(emptiness(countdown, ['G F x == 0']).kind).toBe('runs-exist');
  });
});

describe('idle parts', () => {
  const idle = (formula, assume = []) => findIdlePart(taskOf(PAPER, formula, assume), inquiry());

  it('are a trigger that never occurs', () => {
    expect(idle('G (at(l2) && x > 0 -> F y == 0)')).toMatch(/trigger .*at\(l2\).* never occurs/);
  });

  it('are a formula that any model meets', () => {
    expect(idle('G (x > y -> F x >= y)')).toMatch(/whatever the model does/);
    expect(idle('F x == 1', ['G F x == 1'])).toMatch(/assumptions alone/);
  });

  it('are a part that makes no difference', () => {
    expect(idle('G (at(l1) -> y > 0 || x == 77)')).toMatch(/whatever x == 77 is/);
  });

  it('are rechecked for an unchanged task, and searched for only in a changed one', () => {
    const task = taskOf(PAPER, 'G (at(l2) && x > 0 -> F y == 0)');
    const first = inquiry();
    const warning = findIdlePart(task, first);
    const again = (evidence, unchanged) =>
      findIdlePart(task, new Inquiry(solvers, { evidence, unchanged }).allow(Infinity, 'briefly'));
    expect([again(first.evidence, true), again(new Map(), false), again(new Map(), true)]).toEqual([
      warning,
      warning,
      undefined,
    ]);
  });

  it('are absent from a property that says something', () => {
    expect(idle(RESPONSE)).toBeUndefined();
  });

  it('are a transition that cannot fire, and a divisor that can be zero', () => {
    const lines = [
      'var x = 0, y',
      'start a',
      'a -> a do x := x + 2',
      'a -> b when x < 0',
      'a -> a do y := y / (x - 4)',
      'a -> a do y := y / (x + 1)',
    ];
    const warnings = findIdleTransitions(taskOf(lines.join('\n'), 'true').model, inquiry());
    expect(warnings.map(({ message, span }) => [span.line, /never fire|can be zero/.exec(message)[0]])).toEqual([
      [4, 'never fire'],
      [5, 'can be zero'],
    ]);
  });
});
