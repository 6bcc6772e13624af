import { describe, expect, test } from 'vitest';
import { program, refusals, results } from './support.ts';

const lp64 = (body, before = '') => results(body, before, { integers: 'lp64' });

describe('library functions check what they touch', () => {
  test.each([
    'char a[2] = { 1, 2 }, b[8] = { 2 }; r = memcmp(a, b, 3);',
    'char s[8] = "abc"; strcpy(s, s + 1);',
    'char s[8] = "abc"; strncpy(s, s + 1, 2);',
    'char s[8] = "ab"; strncat(s, s + 1, 1);',
    'char s[8] = "ab"; sprintf(s, "%s!", s);',
    'char s[2] = "ab"; printf("%d %s", 1, s);',
    'char s[2] = "ab"; printf("%.*s", 3, s);',
    'char s[3] = { 0, 1, 1 }; int i = 1; fprintf(0, "%s", s + i);',
    'char s[2] = "ab"; puts(s);',
    'char s[2] = "ab"; printf(s);',
    'char *s = 0; printf("%s", s);',
    'char s[3]; sprintf(s, "%d", -10);',
    'char s[3]; snprintf(s, 4, "%s", "abcd");',
    'r = atoi("2147483648");',
    'char s[3] = { 0 }; r = ((short *) s)[1];',
  ])('%s fails', async (body) => {
    expect(await lp64(body)).toBe('error');
  });

  test.each([
    ['char s[8] = "abc"; strcpy(s + 4, s); strncpy(s, s + 4, 2); r = s[6];', '99'],
    ['char s[2] = "ab"; printf("%.2s %.*s %%s", s, 1, s + 1);', '0'],
    ['char s[3] = { 1, 0, 1 }; int i = 1; puts(s + i); perror(0);', '0'],
    ['printf("ab%3d%n", 7, &r);', '5'],
    ['r = snprintf(0, 0, "%ld", -100L);', '4'],
    ['char s[3]; for (int i = 0; i < 2; i++) r += sprintf(s, i ? "a" : "%02x", 10);', '3'],
    ['int a = 1, b; r = *(int *) memcpy(&b, &a, sizeof a);', '1'],
    ['char s[] = "a:b"; r = *(r ? strchr(s, 98) : strchr(s, 58));', '58'],
    ['r = sizeof(strlen("")) + sizeof(__builtin_expect(1, 1)) + sizeof(__builtin_bswap16(1));', '18'],
    ['char c = isalpha(65); r = 10 * c + !!isalpha(65);', '1'],
  ])('%s', async (body, expected) => {
    expect(await lp64(body)).toBe(expected);
  });
});

test.each([
  ['r = second(0, 1, 2);', '2'],
  ['r = second(0, 1);', 'error'],
  ['r = second(0, 1, 2L);', 'error'],
  ['r = second(0, &r, 2);', 'error'],
])('a variable argument must be there, and have the size that is asked for: %s', async (body, expected) => {
  const second = 'int second(int n, ...) { va_list l; va_start(l, n); va_arg(l, int); return va_arg(l, int); }';
  expect(await lp64(body, `\n#include <stdarg.h>\n${second}`)).toBe(expected);
});

test('a struct may lie over fewer bytes than it has, with a warning', async () => {
  const body = 'char s[2] = { 1, 2 }; r = ((struct { short kind; char data[9]; } *) s)->kind;';
  expect(await lp64(body)).toBe('513');
  expect((await program(body)).warnings[0].message).toMatch(/bytes of 's' as another type/);
});

test('printing a constant string takes no step', async () => {
  expect((await program('printf("%s %d", "a", r); puts("b"); r = 1;')).transitions).toHaveLength(1);
});

test("no pattern makes a stub of one of the compiler's own functions", async () => {
  expect((await refusals(program('__builtin_longjmp(&r, 1);', '', { stubs: ['*'] })))[0]).toMatch(/not supported/);
});
