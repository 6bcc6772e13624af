// The standard headers hold macros alone. Their types are always known (parse/scope.ts), and so are the functions
// that a model can call (lower/builtins.ts). Whatever else they would declare is refused where it is used.

import type { Platform } from '../types/integer.ts';

type Definitions = Readonly<Record<string, string | number>>;

function defines(definitions: Definitions): string {
  return Object.entries(definitions)
    .map(([name, body]) => `#define ${name} ${body}\n`)
    .join('');
}

function suffixOf(bits: number, { long }: Platform): string {
  return bits < 64 ? '' : long.bits === 64 ? 'L' : 'LL';
}

function limits(signed: string, unsigned: string, bits: number, suffix: string): Definitions {
  const half = 1n << BigInt(bits - 1);
  return {
    [`${signed}_MIN`]: bits < 32 ? `(-${half})` : `(-${half - 1n}${suffix} - 1)`,
    [`${signed}_MAX`]: `${half - 1n}${suffix}`,
    [`${unsigned}_MAX`]: `${2n * half - 1n}${bits < 32 ? '' : 'U'}${suffix}`,
  };
}

const WIDTHS = [8, 16, 32, 64];

function stdint(platform: Platform): string {
  const word = platform.long.bits;
  const family = (name: string, bits: number): string =>
    defines(limits(`INT${name}`, `UINT${name}`, bits, suffixOf(bits, platform)));
  const literals = (name: string | number, bits: number): string =>
    defines({
      [`INT${name}_C(c)`]: bits < 64 ? 'c' : `c ## ${suffixOf(bits, platform)}`,
      [`UINT${name}_C(c)`]: bits < 32 ? 'c' : `c ## U${suffixOf(bits, platform)}`,
    });
  return [
    ...WIDTHS.flatMap((bits) => [
      family(`${bits}`, bits),
      family(`_LEAST${bits}`, bits),
      family(`_FAST${bits}`, bits === 8 ? bits : Math.max(bits, word)),
      literals(bits, bits),
    ]),
    family('PTR', word),
    family('MAX', 64),
    literals('MAX', 64),
    defines(limits('PTRDIFF', 'SIZE', word, suffixOf(word, platform))),
    ...['SIG_ATOMIC', 'WCHAR'].map((name) => defines({ [`${name}_MIN`]: 'INT32_MIN', [`${name}_MAX`]: 'INT32_MAX' })),
  ].join('');
}

function inttypes(platform: Platform): string {
  const formats = [...'diuxX'].flatMap((letter) =>
    WIDTHS.map((bits) => [`PRI${letter}${bits}`, `"${suffixOf(bits, platform).toLowerCase()}${letter}"`]),
  );
  return `#include <stdint.h>\n${defines(Object.fromEntries(formats))}`;
}

const NULL = { NULL: '((void *)0)' };

/** As on Linux. */
const ERRORS =
  'EPERM 1 ENOENT 2 EINTR 4 EIO 5 ENXIO 6 E2BIG 7 EBADF 9 EAGAIN 11 EWOULDBLOCK 11 ENOMEM 12 EACCES 13 EFAULT 14 EBUSY 16 ' +
  'EEXIST 17 ENODEV 19 EINVAL 22 ENOSPC 28 EPIPE 32 EDOM 33 ERANGE 34 ENOSYS 38 ENODATA 61 EPROTO 71 EBADMSG 74 ' +
  'EOVERFLOW 75 EILSEQ 84 EMSGSIZE 90 ENOTSUP 95 ENOBUFS 105 ETIMEDOUT 110 EALREADY 114 EINPROGRESS 115 ECANCELED 125';

const HEADERS: Readonly<Record<string, (platform: Platform) => string>> = {
  // A program may ask `#ifdef assert`, so the built-in function is a macro as well.
  assert: () =>
    '#undef assert\n#ifdef NDEBUG\n#define assert(c) ((void)0)\n#else\n#define assert assert\n#endif\n' +
    '#define static_assert _Static_assert\n',
  errno: () => ERRORS.replace(/(\w+ \d+) ?/g, '#define $1\n'),
  inttypes,
  iso646: () =>
    defines({ and: '&&', or: '||', not: '!', not_eq: '!=', bitand: '&', bitor: '|', xor: '^', compl: '~' }) +
    defines({ and_eq: '&=', or_eq: '|=', xor_eq: '^=' }),
  limits: ({ long }) =>
    defines({
      CHAR_BIT: 8,
      CHAR_MIN: '(-128)',
      CHAR_MAX: 127,
      ...limits('SCHAR', 'UCHAR', 8, ''),
      ...limits('SHRT', 'USHRT', 16, ''),
      ...limits('INT', 'UINT', 32, ''),
      ...limits('LONG', 'ULONG', long.bits, 'L'),
      ...limits('LLONG', 'ULLONG', 64, 'LL'),
    }),
  stdalign: () => defines({ alignas: '_Alignas', alignof: '_Alignof' }),
  stdarg: () => defines({ 'va_arg(list, type)': '__builtin_va_arg(list, type)' }),
  stdbool: () => defines({ bool: '_Bool', true: 1, false: 0, __bool_true_false_are_defined: 1 }),
  stddef: () => defines({ ...NULL, 'offsetof(type, member)': '__builtin_offsetof(type, member)' }),
  stdint,
  stdio: () => defines({ ...NULL, EOF: '(-1)', stdin: '((FILE *)1)', stdout: '((FILE *)2)', stderr: '((FILE *)3)' }),
  stdlib: () => defines({ ...NULL, EXIT_SUCCESS: 0, EXIT_FAILURE: 1, RAND_MAX: 2147483647 }),
  stdnoreturn: () => defines({ noreturn: '_Noreturn' }),
  ...Object.fromEntries(['locale', 'string', 'time', 'unistd', 'wchar'].map((name) => [name, () => defines(NULL)])),
  ...Object.fromEntries(
    'alloca complex ctype fenv float malloc math memory setjmp signal stdatomic strings sys/types tgmath threads uchar wctype'
      .split(' ')
      .map((name) => [name, () => '']),
  ),
};

export function standardHeader(file: string, platform: Platform): string | undefined {
  const name = file.slice(0, -2);
  return file.endsWith('.h') && Object.hasOwn(HEADERS, name) ? HEADERS[name]!(platform) : undefined;
}

/** What the compiler itself defines: the language of gcc, but no processor or operating system. */
export function predefined({ long }: Platform): string {
  const isWide = long.bits === 64;
  return defines({
    __STDC__: 1,
    __STDC_HOSTED__: 1,
    __STDC_VERSION__: '201710L',
    __GNUC__: 12,
    __GNUC_MINOR__: 2,
    __GNUC_PATCHLEVEL__: 0,
    __DATE__: '"Jan  1 1970"',
    __TIME__: '"00:00:00"',
    __CHAR_BIT__: 8,
    __INT_MAX__: '0x7fffffff',
    __SIZEOF_INT__: 4,
    __SIZEOF_LONG__: long.bits / 8,
    __SIZEOF_POINTER__: long.bits / 8,
    __SIZE_TYPE__: isWide ? 'long unsigned int' : 'unsigned int',
    __PTRDIFF_TYPE__: isWide ? 'long int' : 'int',
    __WCHAR_TYPE__: 'int',
    __ORDER_LITTLE_ENDIAN__: 1234,
    __ORDER_BIG_ENDIAN__: 4321,
    __BYTE_ORDER__: '__ORDER_LITTLE_ENDIAN__',
    [isWide ? '__LP64__' : '__ILP32__']: 1,
    '__has_attribute(name)': 0,
    '__has_builtin(name)': 0,
    '__has_c_attribute(name)': 0,
  });
}
