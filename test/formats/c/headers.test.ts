import { describe, expect, test } from 'vitest';
import { HEADER_NAMES, headerFaults, realMacros } from '../../../oracles/c/real-headers.ts';
import { COMPILERS, hasCompiler } from '../../../oracles/c/targets.ts';
import { standardHeader } from '../../../src/formats/c/preprocess/headers.ts';
import { MACRO_TABLE } from '../../../src/formats/c/preprocess/macro-table.ts';
import { platformOf } from '../../../src/formats/c/types/platforms.ts';
import { program, refusals, results } from './support.ts';

// Another release of a compiler has other macros. `scripts/c-macros.ts` takes them over.
const targets = Object.keys(COMPILERS).filter(
  (target) => hasCompiler(target) && MACRO_TABLE.includes(`__VERSION__${realMacros(target, '').get('__VERSION__')}`),
);

describe.each(targets)('as the compiler for %s does', (target) => {
  const headers = HEADER_NAMES.filter((header) => standardHeader(`${header}.h`, platformOf(target)));

  test('all headers together define the same constants', async () => {
    const { faults, constants } = await headerFaults(target, headers, []);
    expect(faults).toEqual([]);
    expect(constants).toBeGreaterThan(300);
  });

  test.runIf(target === 'lp64')('each header defines the same names', async () => {
    const all = [...realMacros(target, headers.map((header) => `#include <${header}.h>\n`).join('')).keys()];
    for (const header of headers)
      expect([header, (await headerFaults(target, [header], all, false)).faults]).toEqual([header, []]);
  });
});

const chosen = (condition, header = 'stdlib') => `#include <${header}.h>\n#if ${condition}\nr = 1;\n#endif`;

test.each([
  'BYTE_ORDER == LITTLE_ENDIAN && BYTE_ORDER != BIG_ENDIAN && __WORDSIZE == 64',
  '__has_attribute(packed) && __has_attribute(__aligned__) && !__has_attribute(overloadable)',
  '__has_c_attribute(fallthrough) > 201900 && __has_c_attribute(gnu::packed) && !__has_c_attribute(noreturn)',
  'defined __has_builtin && __has_builtin(__builtin_expect) && !__has_builtin(__builtin_assume)',
  '__GNUC_PREREQ(4, 8) && __INCLUDE_LEVEL__ == 0 && __SIZEOF_LONG_LONG__ == 8 && !defined PATH_MAX',
])('%s', async (condition) => {
  expect(await results(chosen(condition))).toBe('1');
  expect((await program(chosen(condition))).warnings).toEqual([]);
});

test.each([
  [chosen('defined __x86_64__'), /'__x86_64__' counts as not defined/],
  [chosen('linux'), /'linux' counts as not defined/],
  [chosen('__has_builtin(__builtin_cpu_init)'), /answer of gcc is not known/],
  [chosen('__has_include(<pthread.h>)'), /'pthread.h' counts as missing/],
  ['#define BUFSIZ 16\n#include <stdio.h>', /defines 'BUFSIZ' again, as 8192/],
])('%j draws a warning', async (body, message) => {
  expect((await program(body)).warnings.map((warning) => warning.message)).toEqual([expect.stringMatching(message)]);
});

test('a condition on a value that the reader lacks is refused', async () => {
  expect((await refusals(program(chosen('MB_CUR_MAX > 1'))))[0]).toMatch(/'MB_CUR_MAX', but its value is not known/);
});

test('errno starts at 0, and is a variable only if it is used', async () => {
  const before = '\n#include <errno.h>\n';
  expect(await results('r = errno; errno = ENOMSG; r += errno;', before)).toBe('42');
  expect((await program('r = EIO;', before)).variables).toEqual(['r']);
  expect((await program('r = errno;', before, { stubs: ['read'] })).warnings[0].message).toMatch(/no stub sets/);
});

test('no comment starts after a quote that is never closed', async () => {
  expect(await results("#if 0\ndon't /* open\n#else\nr = 2;\n#endif\n#if 0\n*/\n#endif")).toBe('2');
});
