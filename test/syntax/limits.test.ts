import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeSource } from '../../src/syntax/decode.ts';
import { MAX_FILE_BYTES } from '../../src/syntax/limits.ts';
import { formula, its, koat, refusal, repeat, SAMPLES, shown, t2 } from './support.ts';

const guard = (text: string, defines = '') => its(`var x, y, z, w ${defines} start a a -> a when ${text}`);
const property = (text: string) => shown(text, guard('true'));
const block = (commands: string) => t2(`START: 0; FROM: 0; ${commands} TO: 0;`);
const doubling = `define d0 = at(a) ${repeat(60, (i) => `define d${i + 1} = d${i} && !d${i} `)}`;

test.each<[string, () => unknown]>([
  [
    'a guard nested 990 deep',
    () => guard(`${repeat(990, (i) => `x > ${i} ${i % 2 ? '&&' : '||'} (`)}y > 0${')'.repeat(990)}`),
  ],
  ['a formula nested 990 deep', () => property(`${'G ('.repeat(990)}x > 0${')'.repeat(990)}`)],
  ['a sum of 50,000 terms', () => guard(`${repeat(50_000, () => 'x', ' + ')} > 0`)],
  ['a guard of 10,000 conjuncts', () => guard(repeat(10_000, (i) => `x > ${i} * y`, ' && '))],
  ['a formula of 20,000 conjuncts', () => property(repeat(20_000, (i) => `x > ${i}`, ' && '))],
  [
    '5,000 defines, each using the last',
    () => guard('d5000 > 0', `define d0 = x ${repeat(5000, (i) => `define d${i + 1} = d${i} + 1 `)}`),
  ],
  ['64 processes', () => its('process p[64] { start a a -> a }')],
])('reads %s', (_, read) => {
  expect(refusal(read)).toBe('accepted');
});

test.each<[string, () => unknown, RegExp]>([
  ['a huge file', () => decodeSource('m', new Uint8Array(MAX_FILE_BYTES + 1)), /32 MiB/],
  ['parentheses', () => guard('('.repeat(100_000)), /nested deeper/],
  ['negations', () => property(`${'!'.repeat(100_000)}true`), /nested deeper/],
  ['a chain of U', () => property(repeat(5000, () => 'true', ' U ')), /nested deeper/],
  ['a chain of divisions', () => guard(`x${' / 2'.repeat(10_000)} > 0`), /nested deeper/],
  ['divisions in sequence', () => block('x := x / 2;'.repeat(10_000)), /limit/],
  [
    'defines that each use the next',
    () => guard('true', `${repeat(5000, (i) => `define d${i} = d${i + 1} `)} var d5000`),
    /nested deeper/,
  ],
  ['defines that double', () => guard('d60', doubling), /size limit/],
  ['<-> in a guard', () => guard(repeat(60, (i) => `x > ${i} * y`, ' <-> ')), /size limit/],
  ['<-> in a formula', () => property(repeat(60, (i) => `x > ${i}`, ' <-> ')), /limit of 100000/],
  ['an exponent', () => guard('x^1001 > 0'), /limit of 1000/],
  ['a polynomial', () => guard('(x + y + z + w + 1)^1000 > 0'), /size limit/],
  ['a literal', () => guard(`x > ${'9'.repeat(10_001)}`), /10000 digits/],
  ['a computed number', () => guard('x > (9^1000)^1000'), /10000 digits/],
  ['a number that equations imply', () => guard('x == 2 && y == x^1000 && z == y^1000 && w == z^1000'), /size limit/],
  ['squaring in sequence', () => block('x := x * x;'.repeat(99)), /size limit/],
  ['a name', () => block('x'.repeat(1_000_000)), /1000 characters/],
  ['processes', () => its('process p[1000000000000] { start a }'), /64 processes/],
  ['an array', () => its('var a[200][200] action t'), /10000 elements/],
  ['queues', () => its('var q[200]: queue 200 of int action t'), /10000 items/],
  ['actions', () => its('action t(i: 0..999, j: 0..999)'), /10000 actions/],
  ['a quantifier', () => guard('forall(i in 0..10^9, x > i)'), /10000 values/],
  ['nested quantifiers', () => guard('forall(i in 0..9999, j in 0..9999, true)'), /250000 cases/],
  [
    'a chain of if',
    () =>
      guard('d2000 > 0', `define d0 = x ${repeat(2000, (i) => `define d${i + 1} = if y > ${i} then d${i} else 0 `)}`),
    /nested deeper/,
  ],
  [
    'sequences that double',
    () => guard('true', `var d0: seq 2 of int ${repeat(40, (i) => `define d${i + 1} = d${i} + d${i} `)}`),
    /size limit/,
  ],
  ['records', () => guard('true', `type T0 = bool ${repeat(99, (i) => `type T${i + 1} = { a: T${i} } `)}`), /nest/],
  ['let', () => guard(`${'let y = '.repeat(5000)}x`), /nested deeper/],
  ['lists', () => its(`var a[1] = ${'['.repeat(100_000)}`), /32 dimensions/],
])('refuses %s past the limit', (_, read, message) => {
  expect(refusal(read)).toMatch(message);
});

const lock = its(SAMPLES.processes);
const PIECES = [
  ...'()[]{}`"\'.,;:^/%*-!#0\n\0é≤😀',
  '->',
  '<->',
  '/*',
  ' any ',
  ' self ',
  ' at(',
  ' G ',
  ' U ',
  ' not ',
  '999',
  ':=',
];

test.each<[string, string, (text: string) => unknown]>([
  ['.its', SAMPLES.its, its],
  ['processes', SAMPLES.processes, its],
  ['.t2', SAMPLES.t2, t2],
  ['.koat', SAMPLES.koat, koat],
  [
    'a formula',
    'G (at(client[0].waiting) -> F client[1].ticket % 2 > -issued^2 U !terminated)',
    (text) => formula(text, lock),
  ],
])('damaged %s is read, or refused with a position', (_, sample, read) => {
  const words = sample.split(/\b/);
  const edit = fc.tuple(fc.nat(words.length), fc.nat(2), fc.constantFrom('', ...PIECES, ...words));
  fc.assert(
    fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
      const text = edits.reduce((rest, [at, cut, piece]) => rest.toSpliced(at, cut, piece), words).join('');
      expect(refusal(() => read(text))).toMatch(/^(accepted$|\d+:\d+ )/);
    }),
    { seed: 4, numRuns: 600 },
  );
});
