import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ari, edge, SAMPLES } from './samples.ts';
import { refusal } from './support.ts';

const RUNS = Number(process.env.FUZZ_RUNS ?? 500);
const ODD = [
  '',
  '(',
  ')',
  '"',
  "'",
  '|',
  '\\',
  '\n#',
  '\u0001',
  'é',
  '😀',
  '__proto__',
  'constructor',
  '0',
  '-',
  'void',
  '*',
];

test.each(Object.keys(SAMPLES))(
  'a damaged .%s file is read or refused with a position',
  { timeout: 600_000 },
  async (extension) => {
    expect(await refusal(extension, SAMPLES[extension])).toBe('accepted');
    const tokens = SAMPLES[extension].match(/\w+\s*|\S\s*/g);
    const replacement = fc.oneof(fc.constantFrom(...tokens), fc.constantFrom(...ODD));
    const edit = fc.tuple(fc.noBias(fc.nat(tokens.length - 1)), fc.nat(2), replacement);
    await fc.assert(
      fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 2 }), async (edits) => {
        const damaged = [...tokens];
        for (const [at, count, text] of edits) damaged.splice(at, count, text);
        expect(await refusal(extension, damaged.join(''))).toMatch(/^(accepted|[1-9]\d*:[1-9]\d* \S)/);
      }),
      { seed: 1, numRuns: RUNS },
    );
  },
);

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i)).join('\n');
const nest = (count, open, inner, close) => `${open.repeat(count)}${inner}${close.repeat(count)}`;
const main = (body) => `int x, y; int main() { ${body} }`;
const guard = (text) => ari(`(rule (a x y) (b x y) :guard ${text})`);

test.each([
  ['parentheses', 'smt2', '('.repeat(100_000)],
  [
    'doubling lets',
    'smt2',
    edge(`(let ((p (> x 0))) ${nest(60, '(let ((p (or (and p (> y 0)) (and (not p) (> y 5))))) ', 'p', ')')})`),
  ],
  ['squaring lets', 'ari', guard(`(let ((k 3)) ${nest(60, '(let ((k (* k k))) ', '(> x k)', ')')})`)],
  ['squaring equations', 'ari', guard(`(and (= k0 3) ${times(60, (i) => `(= k${i + 1} (* k${i} k${i}))`)})`)],
  [
    'powers in equations',
    'ari',
    guard(`(and (= k0 (+ x y)) ${times(60, (i) => `(= k${i + 1} (* k${i} k${i}))`)} (> k60 x))`),
  ],
  ['equivalences', 'ari', guard(nest(60, '(= (> x 0) ', '(> y 0)', ')'))],
  ['divisions', 'ari', guard(`(> ${nest(60, '(div ', 'x', ' y)')} 0)`)],
  ['blocks', 'c', main(nest(10_000, '{', '', '}'))],
  ['operators', 'c', main(`x = ${'- '.repeat(10_000)}x;`)],
  ['ifs', 'c', main(`${'if (x) '.repeat(900)};`)],
  ['calls', 'c', `void f0() {} ${times(2000, (i) => `void f${i + 1}() { f${i}(); }`)} ${main('f2000();')}`],
  [
    'doubling calls',
    'c',
    `int g; void f0() { g++; } ${times(60, (i) => `void f${i + 1}() { f${i}(); f${i}(); }`)} ${main('f60();')}`,
  ],
  ['doubling macros', 'c', `${times(60, (i) => `#define M${i + 1} M${i} M${i}`)}\n${main('M60')}`],
  ['comparisons', 'c', main(`x = x ${' < y'.repeat(200)};`)],
])('too many %s are refused', async (_, extension, text) => {
  expect(await refusal(extension, text)).toMatch(/at most|limit|too large/);
});

test('a long run of syntax errors is reported at its start', async () => {
  expect(await refusal('c', main(`x = 1;\n${'x int = else , '.repeat(20_000)}`))).toMatch(/^2:\d+ Syntax error/);
});
