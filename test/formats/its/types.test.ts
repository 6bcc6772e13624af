import { describe, expect, test } from 'vitest';
import { readIts } from '../../../src/formats/its/read.ts';
import { writeIts } from '../../../src/formats/its/write.ts';
import { mapAtoms } from '../../../src/ltl/atoms.ts';
import { printFormula } from '../../../src/ltl/print.ts';
import { shownValues } from '../../../src/model/shown.ts';
import { wordsOf } from '../../../src/model/words.ts';
import { sourceOf } from '../../../src/syntax/source.ts';
import { check } from '../../support/check.ts';
import { formula, its, refusal, shown } from '../../syntax/support.ts';
import { wellFormed } from './support.ts';

test('a variable index multiplies no transition, and each value of a parameter is an action', () => {
  const model = its(
    'enum E { u, v } var a[50], i: 0..49, j: 0..49  action swap do a[i] := a[j], a[j] := a[i]  fair action t(k: 1..2, e: E)',
  );
  expect(model.transitions).toHaveLength(5);
  expect(model.actions!.map(({ name, fairness }) => `${name} ${fairness}`)).toEqual([
    'swap none',
    't(1, u) weak',
    't(1, v) weak',
    't(2, u) weak',
    't(2, v) weak',
  ]);
});

test("states and conditions are shown in the author's words", () => {
  const model = its(
    'enum E { u, v } var a[E] = false, q: queue 3 of E  process p { start x  x -> y when !a[v] && len(q) > 0 && head(q) != u }',
  );
  const values = new Map(Object.entries({ 'a[u]': 1n, 'a[v]': 0n, 'len(q)': 2n, 'q[0]': 1n, 'q[1]': 0n, 'q[2]': 0n }));
  expect(shownValues(model, values)).toEqual([
    ['a[u]', 'true'],
    ['a[v]', 'false'],
    ['q', '[v, u]'],
  ]);
  expect(wordsOf(model).condition(model.transitions[0].guard)).toBe('p@x && !a[v] && len(q) > 0 && q[0] != u');
});

test('a first value may read an element that the rest of the initial condition keeps in bounds', () => {
  const model = its(`var a[2], i, j, q: queue 2 of int = [7], x = head(q) + a[i]
    init 0 <= i < 2  init 0 <= j && j < 2 -> a[j] > 0  action t`);
  expect(model.variables).toContain('x');
});

const TOGGLE = 'var on = false, done = false  action flip do on := !on';

test.each([
  ['var on = true, seen[bool] = false  action t do seen[on] := true', 'G !seen[false] && F seen[true]', 'holds'],
  ['var done = false  action idle  fair action end do done := true', 'F done', 'holds'],
  ['var got[2] = false  fair action give(i: 0..1) do got[i] := true', 'F got[1]', 'holds'],
  ['var got[2] = false  fair action give choose i: 0..1 do got[i] := true', 'F got[1]', 'violated'],
  [`${TOGGLE} fair action spin do on := !on  fair action end when on do done := true`, 'F done', 'violated'],
  [`${TOGGLE} fair action spin do on := !on  strong fair action end when on do done := true`, 'F done', 'holds'],
  ['start a  a -> a  fair a -> b', 'F @b', 'holds'],
  ['process p { start a  a -> a  fair a -> b }', 'F p@b', 'holds'],
  ['fair process p { start a  a -> a  a -> b }', 'F p@b', 'violated'],
  [
    'fair process p[2] { var up = false  action rise when !up do up := true } action idle',
    'F taken(p[1].rise)',
    'holds',
  ],
  ['var n = 0 start a  a -> b  action inc when @b && n < 2 do n := n + 1', 'F G (@b && n == 2)', 'holds'],
  ['stutter start a  a -> b', 'F @b', 'violated'],
  ['stutter fair process p { start a  a -> b }', 'F terminated', 'holds'],
  ['stutter var x = 4  action a choose d: 1..3 when d * d == x do x := 5', 'G (x == 5 -> F terminated)', 'holds'],
  ['var x = 4, y = 0  action a when x > 0 do x := if y == 0 then 0 else x / y', 'F x == 0', 'holds'],
  ["var x: 0..2 = 0  define moved = x' != x  action a when x < 2 do x := x + 1", 'G (moved <-> taken(a))', 'holds'],
])('%s: %s %s', (model, property, verdict) => {
  expect(check(model, property, { work: 3000 }).verdict).toBe(verdict);
});

describe('well-formed', () => {
  test.each([
    [
      'var x: 0..3 = 0  action inc(d: 2..2) do x := x + d',
      'The action inc(2) on line 1 gives x the value 4, outside 0..3.',
    ],
    [
      'var a[2] = 0, i = 0  process p { start l\n l -> l do a[i] := 1, i := i + 1 }',
      'transition p.l -> l on line 2 uses a[2], though the indices of a are 0..1',
    ],
    ['var q[2]: queue 1 of bool  action s(i: 1..1) do q[i] := push(q[i], true)', 'pushes onto q[1], which is full'],
    ['var q: queue 1 of int, x: 1..2 = 1  action r do x := head(q)', 'reads the head of q, which is empty'],
    ['var q: queue 1 of int  action r when true do q := pop(q)', 'pops q, which is empty'],
    ['var a[2] = 0, i: 0..1  action w do a[i] := 1, a[0] := 2', 'gives a[0] two values'],
    ['var a[2] = 0  action w(i: 0..1) do a[i + 1] := 1', 'action w(1) on line 1 uses a[2]'],
    ['var x: 0..3 = 0  action w choose d when d > 6 && d < 8 do x := d', 'gives x the value 7'],
    ['var a[2] = 0, i: 0..1  action swap do a[i] := a[0], a[0] := a[i]', 'holds'],
    [
      'var q: queue 1 of int  action r when len(q) == 0 || head(q) > 0 do q := if len(q) > 0 then pop(q) else q',
      'holds',
    ],
  ])('%s', (text, expected) => {
    expect(wellFormed(text)).toContain(expected);
  });

  test.each([
    'var x start a  a -> a do x := x + 1',
    'enum E { u } var b: bool, e: E, a[2]  action t(i: 0..1) do a[i] := 1, b := !b, e := any',
  ])('is no result of %s', (text) => {
    expect(its(text).embedded).toBeUndefined();
  });
});

describe('constants', () => {
  const text = 'enum E { u, v } const N = 2, M = 2 * N, open, on = false, e = u, r: 0..3 = 1  var a[M]  action t';
  const read = (given: Record<string, string>) =>
    readIts(sourceOf('m.its', text), { constants: new Map(Object.entries(given)) });

  test('replace values, also in what is converted', () => {
    const model = read({ N: '1', open: '-4', on: 'true', e: 'v' });
    expect(model.variables).toEqual(['a[0]', 'a[1]']);
    expect(check(writeIts(model), 'M == 2 && open == -4 && on && e == v').verdict).toBe('holds');
  });

  test.each([
    [{ n: '1' }, /no const 'n' .* Did you mean 'N'/],
    [{ a: '1' }, /It is a var/],
    [{ N: 'many' }, /'N' must be an integer/],
    [{ on: '1' }, /true or false/],
    [{ r: '4' }, /must be in 0\.\.3/],
  ])('refuses %j', (given, message) => {
    expect(refusal(() => read(given))).toMatch(message);
  });
});

describe('formulas', () => {
  const model = its(
    'const N = 2 enum E { u, v } var a[N], e: E, b: bool, `m[1][2]`, `s.t[1].c`, q: queue 2 of int  action t(i: 0..1)',
  );

  test.each([
    ['G forall(i in 0..N-1, i < N-1 -> a[i] <= a[i+1])', 'G forall(i in 0..N - 1, i < N - 1 -> a[i] <= a[i + 1])'],
    [
      'forall(i in 0..1, a[i] in {1, N}) && G (e in {u} -> q != [])',
      'forall(i in 0..1, a[i] == 1 || a[i] == N) && G (e == u -> len(q) != 0)',
    ],
    ['N > 2 -> a[2] > 0', 'N > 2 -> a[2] > 0'],
    ['[] (AP(b) ==> AP(e == u) WU !b) <==> b', '(G (b -> ((e == u) W !b))) <-> b'],
    ['m[1][2] + s.t[1].c > (if b then 1 else 0)', 'm[1][2] + s.t[1].c > (if b then 1 else 0)'],
    ['G if b then e == u else true', 'G (if b then e == u else true)'],
    ["a[0]' == min(next(a[1]), 2) && b' != b", "next(a[0]) == min(next(a[1]), 2) && b' != b"],
  ])('shows %s so that it reads back', (written, parsed) => {
    expect(shown(written, model)).toBe(parsed);
    expect(shown(parsed, model)).toBe(parsed);
  });

  test.each([
    ['forall(i in 0..N-1, j in 0..N-1, i != j -> G a[i] <= a[j])', '(G (a[0] <= a[1])) && G (a[1] <= a[0])'],
    ['exists(k in E, F e == k)', '(F (e == u)) || F (e == v)'],
    ['if b then F e == u else G b', '(b -> F (e == u)) && (!b -> G b)'],
  ])('expands %s, also as it is shown', (written, expanded) => {
    // A copy does not keep the author's words.
    for (const text of [written, shown(written, model)])
      expect(printFormula(mapAtoms(formula(text, model), (atom) => atom))).toBe(expanded);
  });

  test.each([
    ['G a[2] > 0', /^1:5 There is no 'a\[2\]': the indices are 0..1/],
    ['F taken(t(2))', /no action 't\(2\)'/],
    ['F taken(tt)', /Unknown action 'tt'. Did you mean 't'/],
    ['F t', /Put taken/],
    ['G e == 1', /Expected a value of E, but '1' is a number/],
    ['G a > 0', /needs an index/],
    ["G a[0]'' > 0", /^1:8 /],
    ["G next(b') == b", /next value of an expression/],
    ['count(i in 0..1, F b) > 0', /temporal operator/],
    ['forall(i in 0..a[0], b)', /must be a constant/],
    ['\\A i \\in 0..1: b', /write forall/],
  ])('refuses %s', (text, message) => {
    expect(refusal(() => formula(text, model))).toMatch(message);
  });
});

test('the words of types and actions are still names', () => {
  const model = its(`var if, then, min, queue, x', x start action
    action -> stutter when if - 1 > min do then := if  stutter -> enum.a do queue := if  enum.a -> type choose in  type -> in`);
  expect(model.locations).toEqual(['action', 'stutter', 'enum.a', 'type', 'in']);
  expect(formula("x' > if - 1", model)).toMatchObject({ condition: { term: [{ key: 'if' }, { key: "x'" }] } });
});

test.each([
  ['var b: bool  action t do b := 1', /^1:31 Expected a condition, but '1' is a number/],
  ['var b: bool, x  action t do x := b + 1', /Expected a number, but 'b' is a condition/],
  ['enum A { u } enum B { v } var a: A  action t when a == v', /Expected a value of A, but 'v' is a value of B/],
  ['enum A { u } enum B { u } var a = u  action t', /State the type/],
  ['enum A { u } var u  action t', /'u' already has a meaning/],
  ['var x: 0..3 = 4  action t', /4 is outside 0..3/],
  ['const n var x: 0..3 = n  action t', /may be outside/],
  ['var a[2], i: 0..2, x = a[i]  action t', /At the start, an index/],
  ['var a[2], i: 0..2  init a[i] == 0  action t', /At the start, an index/],
  ['var q: queue 2 of int, x = head(q)  action t', /At the start, an index/],
  ['const c[2] = 1  process p[3] { var x: 0..c[self]  action t }', /^1:44 There is no 'c\[2\]'/],
  ['const c[2] = 1  action t(i: 0..2, j: 0..c[i])', /There is no 'c\[2\]'/],
  ['const c[2] = 1  var a[c[2]]  action t', /There is no 'c\[2\]'/],
  ['const c[2] = 1  type T = 0..c[2]  action t', /There is no 'c\[2\]'/],
  ['const c[2] = 1  define f(n: 0..c[2]) = n  action t', /There is no 'c\[2\]'/],
  ['const c[2] = 1  process p[c[2]] { action t }', /There is no 'c\[2\]'/],
  ['define f(n: 0..1) = n  const K = f(7)  action t', /^1:34 This passes f the value 7, outside 0..1/],
  ['var x: 3..0  action t', /is empty/],
  ['const n var a[n]  action t', /size of an array must be a constant/],
  ['var a[2] = [1, 2, 3]  action t', /2 elements, and this list has 3/],
  ['var a[2]  action t do a := 0', /Assign its elements/],
  ['var x: 0..x  action t', /in terms of itself/],
  ['define f(n) = f(n)  action t when f(1)', /in terms of itself/],
  ['action t when !enabled(t)', /depends on itself/],
  ['action t action t', /declared twice/],
  ['action t(i)', /needs its values/],
  ["var x  action t when x' > x", /belongs in a property/],
  ["var x define up = x' > x  action t when up", /Only a property can/],
  ['var x  action t when x > 0 else x := 1', /no 'else' step/],
  ['var x  action t when else', /no 'else' step/],
  ['var x  action t do x == 1', /Write 'x := …'/],
  ["var x  action t do x' = 1", /Write 'x := …'/],
  ['var x  action t do x++', /Write 'x := x \+ 1'/],
  ['var x  action t do if x > 0 then x := 1', /x := if c then a else b/],
  ['var x  action t do x := x > 0 ? 1 : 0', /write 'if c then a else b'/],
  ['var a: bool, b: bool  action t when a == !b', /^1:42 .*a == \(!b\)/],
  ['var x: byte  action t', /Write 0\.\.255/],
  ['byte x', /Write 'var x: 0\.\.255'/],
  ['var q: queue 2 of int  action t do q!1', /q := push\(q, …\)/],
  ['var q: queue 2 of int  action t do q := Append(q, 1)', /Write push\(q, v\)/],
  ['var a[2]  action t when \\A i', /write forall/],
])('refuses %s', (text, message) => {
  expect(refusal(() => its(text))).toMatch(message);
});
