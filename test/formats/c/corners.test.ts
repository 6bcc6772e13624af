import { describe, expect, test } from 'vitest';
import { readModel } from '../../../src/formats/read.ts';
import { evaluate } from '../../../src/logic/evaluate.ts';
import { locationsNamed } from '../../../src/model/observation.ts';
import { decodeSource } from '../../../src/syntax/decode.ts';
import { endings } from '../support.ts';
import { program, readFiles, refusals, results } from './support.ts';

// `gcc.test.ts` compares random programs with such corners. These are the values that once came out wrong.
test.each([
  ['struct { unsigned n : 31; } s = { 0 }; r = s.n-- + 1;', '1'],
  ['struct { unsigned m : 17; } s; r = sizeof(0, s.m);', '4'],
  ['int rows[3][2] = { [0 ... 2] = 5, 6 }; r = 100 * rows[1][0] + 10 * rows[1][1] + rows[2][1];', '506'],
  ['enum { LIMIT = 3000000000, LOW = -LIMIT }; r = LOW < 0;', '1'],
  ['enum { A = 1 }; if (sizeof(enum { A = 2 })) r = A; r += A;', '3'],
  ['typedef enum mode later; enum mode { OFF, ON }; later m = ON; r = m;', '1'],
  ['enum { MASK = ~0 << 4 }; static int m = -1 << 2; r = MASK + m;', '-20'],
  ['static const int base = 3; static __typeof__((0, base)) a; a = 2; __auto_type b = a; r = b;', '2'],
  ['r = _Alignof(int __attribute__((aligned(16)))) + sizeof(struct { int a; struct { int b; } volatile; });', '24'],
  ['r = sizeof(struct [[packed]] { char c; int i; }) + sizeof(struct [[gnu::packed]] { char c; int i; });', '13'],
  ['const char *s = "idle", *f = __func__; r = (s == "id" "le") + (f == __func__);', '2'],
  ['const int n = 2; int a[n + 1]; r = sizeof a;', '12'],
])('%s', async (body, expected) => {
  expect(await results(body, '', { integers: 'lp64' })).toBe(expected);
});

test('__alignof__ is not _Alignof on 32-bit x86', async () => {
  expect(await results('r = 10 * __alignof__(long long) + _Alignof(long long);', '', { integers: 'ilp32' })).toBe('84');
});

test('strings that a linker may merge are equal or not', async () => {
  const files = { 'a.c': 'int r; extern char *s; int main(void) { r = s == "on"; }', 'b.c': 'char *s = "on";' };
  expect(endings(await readFiles(files, { sources: ['b.c'] }), ['r'])).toEqual(['end 0', 'end 1']);
  expect(await results('char *s = "moon"; r = s + 2 == "on";')).toBe('0 1');
});

test('a literal keeps the bytes that are not UTF-8', async () => {
  const read = (text) =>
    readModel(decodeSource('model.c', Buffer.from(`int r; int main(void) { ${text} }`, 'latin1')), {});
  expect(endings(await read('r = 1000 * sizeof "\xb0C" + (unsigned char) *"\x80";'), ['r'])).toEqual(['end 3128']);
  expect((await refusals(read('r = *"\x81";')))[0]).toMatch(/not supported/);
});

test('argc is not negative, and other inputs may be', async () => {
  const text = 'int main(int argc, char **argv) { return argc; } int other(int argc) { return argc; }';
  const starts = async (entry) =>
    evaluate((await readFiles({ 'a.c': text }, { entry })).init, new Map([['argc', -1n]]));
  expect([await starts('main'), await starts('other')]).toEqual([false, true]);
});

test('a formula may say that a program never ends', async () => {
  expect(locationsNamed(await program('for (;;) r = !r;'), 'end')).toEqual([]);
});

describe('attributes that gcc acts on', () => {
  test.each([
    ['__attribute__((nonnull(2))) int f(int *a, int *b) { return !b; }', 'r = f(0, &r); r = f(&r, 0);'],
    ['__attribute__((returns_nonnull)) int *f(void) { return 0; }', 'r = !f();'],
    ['_Noreturn void f(void) {}', 'f();'],
  ])('%s fails', async (before, body) => {
    expect(await results(body, before)).toBe('error');
  });

  test.each([
    ['__attribute__((pure)) int f(void) { return r++; }', 'f();', /'f' changes 'r', but is declared 'pure'/],
    ['__attribute__((optimize("wrapv"))) void f(void) {}', 'f();', /option 'wrapv'/],
    ['\n#pragma GCC optimize("-fwrapv")\n', '', /options change/],
    [
      'void f(void); __attribute__((section(".init" "_array.5"))) void (*hook)(void) = f;',
      '',
      /section '.init_array.5'/,
    ],
    ['void f(void) { static void (*hook)(void) __attribute__((section(".ctors"))) = f; }', '', /section '.ctors'/],
    ['extern int option __attribute__((weak));', 'r = !&option;', /weak variable 'option'/],
    ['extern int __start_table, __stop_table;', 'r = &__start_table != &__stop_table;', /bounds of a section/],
  ])('%s is refused', async (before, body, message) => {
    expect((await refusals(program(body, before)))[0]).toMatch(message);
  });

  test('a pure function may give its result to a variable', async () => {
    expect(await results('r = f(1);', '__attribute__((const)) int f(int x) { x++; return x; }')).toBe('2');
  });

  test('a cleanup runs before the caller has the result', async () => {
    const before =
      'int seen; void note(int *p) { seen = r; *p = 0; } int f(void) { int x __attribute__((cleanup(note))) = 4; return x; }';
    expect(await results('r = f(); r += 10 * seen;', before)).toBe('4');
  });
});

test.each([
  ['#define LIMIT (2 * SIZE)', 'r = LIMIT;', /^board.h:1:20 'SIZE' is not declared/],
  ['struct s { char data[SIZE]; } s;', 's.data[0] = 1;', /^board.h:1:22 'SIZE' is not declared/],
  ['enum e { A = SIZE } e;', 'e = 1;', /^board.h:1:14 'SIZE' is not declared/],
  ['struct s { handle_t h; int n; } s;', 's.n = 1;', /^board.h:1:12 The type 'handle_t' is not declared/],
])('an undeclared name is reported in the header where it stands: %s', async (header, body, message) => {
  const files = { 'a.c': `#include "board.h"\nint r; int main(void) { ${body} }`, 'board.h': header };
  expect(await refusals(readFiles(files))).toEqual([expect.stringMatching(message)]);
});
