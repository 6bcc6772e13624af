// What the functions of the standard library and gcc's builtins return, as the supplied headers declare none.

import { BOOL, integer, LONG_LONG, type Platform } from './integer.ts';
import { FLOATING, pointerTo, type Type, unsupported, VOID } from './type.ts';

const MATHEMATICS = `a?(cos|sin|tan)h?|atan2|cbrt|ceil|copysign|erfc?|exp(2|m1)?|fabs|fdim|floor|fma|fmax|fmin|fmod|frexp|hypot|
  ldexp|log(10|1p|2|b)?|modf|nan|nearbyint|pow|remainder|rint|round|scalbn|sqrt|trunc`;

/** The names, as patterns, for each type. */
const RESULTS: readonly (readonly [names: string, type: (platform: Platform) => Type])[] = [
  [
    `abs|atoi|rand|f?getc|getchar|f?put[cs]|putchar|fflush|fclose|v?(f|s|sn)?printf|v?[fs]?scanf|memcmp|strn?(case)?cmp|
     is(alnum|alpha|ascii|blank|cntrl|x?digit|graph|lower|print|punct|space|upper)|to(lower|upper)`,
    ({ int }) => int,
  ],
  ['strn?len|strc?spn|strl(cat|cpy)|strxfrm|strftime|fread|fwrite|wcslen|mbstowcs|wcstombs', ({ size }) => size],
  ['labs|atol|strtol|ftell|random|lr(int|ound)f?|__builtin_expect', ({ long }) => long],
  ['strtoul', ({ long }) => integer(long.bits, false)],
  ['__va_number|llabs|atoll|strtoll|imaxabs|strtoimax|llr(int|ound)f?', () => LONG_LONG],
  ['strtoull|strtoumax|__builtin_bswap64', () => integer(64, false)],
  ['__builtin_bswap32', () => integer(32, false)],
  ['__builtin_bswap16', () => integer(16, false)],
  ['__builtin_([su]?(add|sub|mul)l{0,2}_overflow)', () => BOOL],
  ['time|mktime', ({ time }) => time],
  ['clock', ({ clock }) => clock],
  [
    'strn?(cat|cpy|dup)|stpn?cpy|strr?chr|strpbrk|strstr|strtok(_r)?|strsep|strerror|getenv|fgets|asctime|ctime|setlocale',
    (platform) => pointerTo(platform.char, platform),
  ],
  [
    '__va_(first|pointer)|mem(r?chr|c?cpy|move|set|mem)|alloca|[mc]alloc|realloc|aligned_alloc|bsearch|fopen|tmpfile|gmtime|localtime',
    (platform) => pointerTo(VOID, platform),
  ],
  ['free|exit|_Exit|abort|perror|srand|qsort|bzero|rewind|setbuf|clearerr', () => VOID],
  [`(${MATHEMATICS})[fl]?|atof|strto(f|l?d)|difftime`, () => unsupported(FLOATING)],
];

const PATTERNS = RESULTS.map(([names]) => new RegExp(`^(__builtin_)?(${names.replace(/\s/g, '')})$`));

export function standardResult(name: string, platform: Platform): Type | undefined {
  return RESULTS[PATTERNS.findIndex((pattern) => pattern.test(name))]?.[1](platform);
}
