import { describe, expect, test } from 'vitest';
import { check } from '../../support/check.ts';
import { its, refusal } from '../../syntax/support.ts';
import { wellFormed } from './support.ts';

const EMPTY = 'var q: queue 2 of 0..3, w[2]: 0..4 = 0, i: 0..2 = 2, r = 0';

describe('a divisor that has no value is not zero', () => {
  test.each([
    ['action a do r := 12 / head(q)', 'reads the head of q'],
    ['action a when 12 % (q[0] + 0) > 1', 'uses q[0]'],
    ['action a do r := 8 / w[i]', 'uses w[2]'],
    ['define d = head(q)  action a do r := 1 / d', 'reads the head of q'],
    ['define f(n) = 12 / n  action a do r := f(head(q))', 'reads the head of q'],
    ['action a do r := if head(q) == 0 then 1 / r else 1', 'reads the head of q'],
    ['action a let d = w[i] do if d == 0 { r := 1 / d }', 'uses w[2]'],
    ['var s[2]: bag 1 of 0..1 = {}  action a choose d in s[i] do r := 1 / d', 'uses s[2]'],
    ['process p[2] { define d = 1 / r  action b }  action a do r := p[i].d', 'uses p[2]'],
  ])('so %s leaves a type', (text, fault) => {
    expect(wellFormed(`${EMPTY} ${text}`)).toContain(fault);
  });

  test('so it disables nothing behind a guard that protects it', () => {
    expect(check(`${EMPTY} action a when q == [] || 12 / head(q) > 1 do r := 1`, 'G r == 0').verdict).toBe('violated');
  });

  test('but a zero still disables the step, and what it would compute is no fault', () => {
    const text = 'var x: 1..9 = 1, y = 0  action a do x := 9 / y';
    expect([wellFormed(text), check(text, 'X terminated').verdict]).toEqual(['holds', 'holds']);
  });
});

test.each([
  'process p[2] { var n: 0..1 = 1 - self  define share = 12 / n  action idle }  action a do r := p[turn].share',
  'process p[2] { var n: 0..1 = 1 - self  define share(k) = k / n  action idle }  action a do r := p[turn].share(12)',
  'var s: set of 0..1 = {1}  action a do r := sum(d in s, 12 / d)',
  'action a do if turn != 0 { r := 1 / turn } else { r := 12 }',
])('a zero divisor that is not selected disables nothing in %s', (text) => {
  expect(check(`var turn: 0..1 = 0, r = 0  ${text}`, 'G r != 12').verdict).toBe('violated');
});

describe('a local name hides a global one', () => {
  test.each([
    'var a[2]  process p { var a = 0  action t do a[1] := 5 }',
    'var a[2]  process p { define a = 0  action t when a[1] > 0 }',
    'var a[2][2]  process p { var a[2]  action t when a[0][1] > 0 }',
    'var a[2]  action t(a: 0..1) when a[0] > 0',
    'var a[2]  action t choose a do a[0] := 1',
    'var a[2]  action t when forall(a in 0..1, a[0] > 0)',
    'var a[2]  define f(a) = a[0]  action t when f(1) > 0',
  ])('with all its elements, in %s', (text) => {
    expect(refusal(() => its(text))).toMatch(/is not an array here. It hides another/);
  });

  test('also where the local one is the array', () => {
    expect(refusal(() => its('var a = 0  process p { var a[2]  action t when a > 0 }'))).toMatch(/'a' is an array/);
    expect(
      check('var a = 0  process p { var a[2] = 0  action t do a := [1, 2] }', 'G a == 0 && F p.a[1] == 2').verdict,
    ).toBe('holds');
  });

  test('but a scalar may share its name with a process', () => {
    const text =
      'define p = p[0].n + 1, q = q.n  process p[1] { var n = 1  action t }  process q { var n = 3  action t }';
    expect(check(text, 'p == 2 && q == 3').verdict).toBe('holds');
  });
});
