import { expect, test } from 'vitest';
import { isTrue } from '../../src/logic/condition.ts';
import { formula, refusal, SAMPLES, successors, t2 } from '../syntax/support.ts';

const block = (commands: string) => t2(`START: 0; FROM: 0; ${commands} TO: 1;`);

test.each<[string, string, (number | bigint)[], string[]]>([
  ['keeps a variable that is not assigned', 'a := b + 1;', [1, 2], ['1 3 2']],
  ['runs commands in order', 'a := b; b := a;', [1, 2], ['1 2 2']],
  ['shows an assume the earlier assignments', 'a := a - 1; assume(a > 0);', [1], []],
  ['hides the later ones from it', 'assume(a > 0); a := a - 1;', [1], ['1 0']],
  ['makes each nondet() a choice', 'a := nondet() - NONDET();', [9], ['1 -1', '1 -2', '1 0', '1 1', '1 2']],
  ['shares a choice that was stored', 'a := nondet(); a := a - a;', [9], ['1 0']],
  ['chooses inside an assume', 'assume(a == 2 * nondet());', [1], []],
  ['groups + and - to the left', 'a := a - b + 1;', [5, 2], ['1 4 2']],
  ['rounds toward zero', 'a := a / 2; b := b % 2;', [-7, -7], ['1 -3 -1']],
  ['is disabled by a zero divisor, though the quotient is overwritten', 'a := 1 / a; a := 0;', [0], []],
  ['is exact past 2^53', 'a := a * a + 9007199254740993;', [2n ** 30n], [`1 ${2n ** 60n + 2n ** 53n + 1n}`]],
  ['takes a plain term as not zero', 'assume(a); assume(!(b));', [-2, 0], ['1 -2 0']],
  ['binds && above ||, and reads = as ==', 'assume(a = 1 || a == 2 && b!=0);', [1, 0], ['1 1 0']],
  ['takes an empty block for a step', '', [], ['1']],
])('%s', (_, commands, before, after) => {
  expect(successors(block(commands), '0', before)).toEqual(after);
});

test('starts before the first block with any values, and merges no steps', () => {
  const model = t2('START: 0; FROM: 0; n := 0; TO: 1; FROM: 1; TO: 2; FROM: 2; TO: 0;');
  expect([model.start, isTrue(model.init)]).toEqual(['0', true]);
  expect(model.transitions.map(({ from, to }) => from + to)).toEqual(['01', '12', '20']);
});

test('reads hints, origins and comments as having no effect', () => {
  const model = t2('START: 0; CUTPOINT: 1; SHADOW(a, b);\r# note\rFROM: 0; AT(1, "c:\\dir\\") x := 1; // note\rTO: 1;');
  expect(successors(model, '0', [0])).toEqual(['1 1']);
  expect(t2(SAMPLES.t2).transitions.map(({ span }) => span.line)).toEqual([4, 5]);
});

test('reads the names in use', () => {
  const names = ['a.b', 'c!1', '$d', "'e", 'skip', 'A', 'G', 'and', 'TO', 'AT', 'assume', 'terminated', 'x_pc'];
  expect(block(names.map((name) => `${name} := ${name} - 1;`).join(' ')).variables).toEqual(names);
});

test('takes 7 and loc_7 for one location', () => {
  const model = t2('START: 7; FROM: loc_7; TO: 07;');
  expect(model.locations).toEqual(['7']);
  expect(formula('at(loc_7)', model)).toMatchObject({ locations: new Set(['7']) });
});

test.each([
  ['a := nondet_int();', /^1:25 The function 'nondet_int'/],
  ['a := nondet(0, 1);', /function 'nondet'/],
  ['skip;', /^1:20 .*found 'skip'/],
  ['a[0] := 1;', /No other command/],
  ['a := 1.5;', /integers/],
  ['a := true;', /'true' cannot be a variable/],
  ['a := a ^ 2;', /operator '\^'/],
  ['assume(a & 1);', /operator '&'/],
  ['assume(!a > 0);', /Expected a number/],
  ['assume(0 < a < 2);', /cannot be chained/],
  ['a := 1', /Expected ';'/],
  ['1a := 1;', /neither a number nor a name/],
])('refuses %s', (commands, message) => {
  expect(refusal(() => block(commands))).toMatch(message);
});

test("refuses CoAR's declarations by name", () => {
  expect(refusal(() => t2('START: 0;\nERROR: 1;'))).toMatch(/^2:1 'ERROR' belongs to CoAR/);
  expect(refusal(() => t2('TYPE x: real; START: 0;'))).toMatch(/^1:1 'TYPE' belongs to CoAR/);
});
