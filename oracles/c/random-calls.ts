// Calls of the standard library and of gcc's builtins, as parts for a random program.
import type { Random } from '../random.ts';
import type { Maker } from './random-corners.ts';

const SHOW_TEXT = 'for (int i = 0; i < sizeof s && s[i]; i++) SEE(s[i]);';

function conversion(random: Random, value: () => string): { text: string; operands: string[] } {
  const letter = random.pick([...'dddiuxXocss']);
  const isNumber = !'cs'.includes(letter);
  const flags = [...(isNumber ? '-0+ ' : '-'), ...(/x/i.test(letter) ? '#' : '')].filter(() => random.percent(15));
  const width = random.pick(['', '', '', '3', '*']);
  const precision = letter === 'c' ? '' : random.pick(['', '', '', '', '.', '.2', '.*']);
  const length = isNumber ? random.pick(['', '', '', 'hh', 'h', 'l', 'z']) : '';
  const stars = [...`${width}${precision}`].filter((mark) => mark === '*').map(() => random.pick(['b', '-2', '0']));
  const operand =
    letter === 's' ? random.pick(['"abc"', '""', '"xyz" + (a & 1)']) : letter === 'c' ? '65 + (a & 7)' : value();
  const cast = !isNumber ? '' : /[lz]/.test(length) ? '(unsigned long) ' : '(unsigned) ';
  return {
    text: `%${flags.join('')}${width}${precision}${length}${letter}`,
    operands: [...stars, `${cast}${operand}`],
  };
}

const formats: Maker = (random, value, name) => {
  const parts = random.list(1, 2, () => conversion(random, value));
  const format = parts.map(({ text }) => `${random.pick(['', '', 'n=', '%%'])}${text}`).join('');
  const operands = [`"${format}"`, ...parts.flatMap((part) => part.operands)].join(', ');
  const call = random.percent(40)
    ? `sprintf(s, ${operands})`
    : `${random.pick(['snprintf', name])}(s, ${random.pick(['sizeof s', 'a & 7'])}, ${operands})`;
  const before = `static int ${name}(char *to, size_t most, const char *format, ...) {
    va_list list; va_start(list, format); int n = vsnprintf(to, most, format, list); va_end(list); return n; }`;
  return { before, body: `char s[${random.pick([8, 16])}] = "?"; SEE(${call}); ${SHOW_TEXT}` };
};

const strings: Maker = (random) => {
  const text = () => random.pick(['"ab"', '"B"', '""', '"cab"', '"abcd" + (a & 3)', 't']);
  const count = () => random.pick(['0', '2', '(b & 3)']);
  const call = () =>
    random.oneOf(
      () => `SEE(${random.pick(['strcpy', 'strcat'])}(s, ${random.percent(10) ? 's + (b & 1)' : text()}) - s);`,
      () => `${random.pick(['strncpy', 'strncat'])}(s, ${text()}, ${count()});`,
      () => `SEE(${random.pick(['strcmp', 'strcasecmp'])}(s, ${text()}) ${random.pick(['<', '>', '=='])} 0);`,
      () => `SEE(${random.pick(['strncmp', 'strncasecmp'])}(s, ${text()}, ${count()}) ${random.pick(['<', '=='])} 0);`,
      () => `SEE(memcmp(s, t, ${random.pick(['2', '3', '(a & 7)'])}) > 0);`,
      () => `SEE(${random.pick(['strspn', 'strcspn'])}(s, ${text()}));`,
      () => `found = ${random.pick(['strstr', 'strpbrk'])}(s, ${text()}); SEE(found ? found - s : 9);`,
      () =>
        `found = ${random.pick(['strchr', 'strrchr'])}(s, ${random.pick([0, 97, 98])}); SEE(found ? found - s : 9);`,
      () => `SEE(*(char *) ${random.pick(['memcpy(s, t, 1)', 'memmove(s, s + 1, 2)', 'memset(s, 98, 1)'])});`,
      () => `SEE(atoi(${random.pick(['" -12x"', '"+7"', '"-2147483648"', 's'])}));`,
    );
  return { body: `char s[8] = "abca", t[3] = "Ab", *found; ${call()} ${call()} ${SHOW_TEXT}` };
};

const numbers: Maker = (random, value) => {
  const classes = 'alnum alpha blank cntrl digit graph lower print punct space upper xdigit'.split(' ');
  const bits = `${random.pick(['popcount', 'parity', 'clz', 'ctz', 'ffs'])}${random.pick(['', 'l', 'll'])}`;
  const type = random.pick(['uint8_t', 'short', 'int', 'unsigned', 'unsigned long']);
  return {
    body: `${type} n; SEE(__builtin_${random.pick(['add', 'sub', 'mul'])}_overflow(${value()}, ${value()}, &n)); SEE(n);
      SEE(__builtin_${bits}((uint16_t) ${value()} | 64)); SEE(__builtin_bswap${random.pick([16, 32, 64])}(${value()}));
      SEE(is${random.pick(classes)}((a * ${random.integer(1, 60)} + b) & 127));
      SEE(errno); errno = a ? ${random.pick(['ENOMSG', 'EBADMSG', 'ERANGE', 'BYTE_ORDER', 'PATH_MAX'])} : 0; SEE(errno);`,
  };
};

const parsing: Maker = (random) => {
  const text = random.pick([
    '-12 x',
    ' +0x1fg',
    '0x',
    '077,8',
    'z,,b',
    '-9223372036854775808',
    '18446744073709551616',
    ',',
  ]);
  return {
    body: `char s[] = "${text}", *end; SEE(strto${random.pick(['l', 'ul', 'll'])}(s, &end, ${random.pick([0, 10, 16, 36])}));
      SEE(end - s); SEE(errno); errno = 0;
      for (char *t = strtok_r(s, ", ", &end); t; t = strtok_r(0, ",", &end)) SEE(t - s);`,
  };
};

const lists: Maker = (random, value, name) => {
  const kinds = random.list(0, 3, () => random.pick([...'iulp']));
  const operand = (kind) =>
    ({ i: `(short) ${value()}`, u: `(unsigned) ${value()}`, l: `(unsigned long) ${value()}`, p: '&n' })[kind];
  return {
    before: `static void ${name}(const char *kinds, ...) { va_list list, again; va_start(list, kinds); va_copy(again, list);
      if (*kinds == 'i') SEE(va_arg(again, int));
      for (; *kinds; kinds++) switch (*kinds) {
        case 'i': SEE(va_arg(list, int)); break; case 'u': SEE(va_arg(list, unsigned)); break;
        case 'l': SEE(va_arg(list, unsigned long)); break; default: *va_arg(list, short *) += 2; }
      va_end(list); va_end(again); }`,
    body: `short n = 1; ${name}(${[`"${kinds.join('')}"`, ...kinds.map(operand)].join(', ')}); SEE(n);`,
  };
};

/** With so many places to start from, a copy is a loop. */
const copies: Maker = (random) => {
  const place = () => `s + (${random.pick(['a', 'b', 'a + b'])} & 15)`;
  const call = random.pick([
    `memmove(${place()}, ${place()}`,
    `memmove(${place()}, ${place()}`,
    `memcpy(${place()}, ${place()}`,
  ]);
  return { body: `char s[20] = "abcdefghijklmnopqrs"; ${call}, (a - b) & ${random.pick([31, 19])}); ${SHOW_TEXT}` };
};

export const CALLS: readonly Maker[] = [formats, formats, strings, numbers, parsing, lists, copies];
