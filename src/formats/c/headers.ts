const STANDARD =
  'assert complex ctype errno fenv float inttypes iso646 limits locale math setjmp signal stdalign stdarg stdatomic ' +
  'stdbool stddef stdint stdio stdlib stdnoreturn string tgmath threads time uchar unistd wchar wctype';

const EXACT_WIDTHS = [8n, 16n, 32n, 64n].flatMap((bits): [string, string][] => {
  const [half, long] = [2n ** (bits - 1n), bits === 64n ? 'L' : ''];
  return [
    [`INT${bits}_MIN`, `( - ${half - 1n}${long} - 1 )`],
    [`INT${bits}_MAX`, `${half - 1n}${long}`],
    [`UINT${bits}_MAX`, `${2n * half - 1n}${bits >= 32n ? 'U' : ''}${long}`],
  ];
});

const STDINT = { ...Object.fromEntries(EXACT_WIDTHS), SIZE_MAX: '18446744073709551615UL' };

const MACROS: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  stdlib: { EXIT_SUCCESS: '0', EXIT_FAILURE: '1' },
  stdbool: { bool: '_Bool', true: '1', false: '0' },
  stdint: STDINT,
  inttypes: STDINT,
  limits: {
    CHAR_BIT: '8',
    CHAR_MIN: '( - 128 )',
    CHAR_MAX: '127',
    SCHAR_MIN: '( - 128 )',
    SCHAR_MAX: '127',
    UCHAR_MAX: '255',
    SHRT_MIN: '( - 32768 )',
    SHRT_MAX: '32767',
    USHRT_MAX: '65535',
    INT_MIN: '( - 2147483647 - 1 )',
    INT_MAX: '2147483647',
    UINT_MAX: '4294967295U',
    LONG_MIN: '( - 9223372036854775807L - 1 )',
    LONG_MAX: '9223372036854775807L',
    ULONG_MAX: '18446744073709551615UL',
    LLONG_MIN: '( - 9223372036854775807L - 1 )',
    LLONG_MAX: '9223372036854775807L',
    ULLONG_MAX: '18446744073709551615UL',
  },
};

/**
 * The integer macros of a standard header such as `<limits.h>` on x86-64 Linux, with spaces between their tokens.
 * Whatever else a header declares stays unknown, and is refused where it is used.
 */
export function headerMacros(header: string): [name: string, text: string][] | undefined {
  const name = /^<(\w+)\.h>$/.exec(header)?.[1];
  return name !== undefined && STANDARD.split(' ').includes(name) ? Object.entries(MACROS[name] ?? {}) : undefined;
}
