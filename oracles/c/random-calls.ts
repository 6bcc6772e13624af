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

const formats: Maker = (random, value) => {
  const parts = random.list(1, 2, () => conversion(random, value));
  const format = parts.map(({ text }) => `${random.pick(['', '', 'n=', '%%'])}${text}`).join('');
  const operands = [`"${format}"`, ...parts.flatMap((part) => part.operands)].join(', ');
  const call = random.percent(40)
    ? `sprintf(s, ${operands})`
    : `snprintf(s, ${random.pick(['sizeof s', 'a & 7'])}, ${operands})`;
  return { body: `char s[${random.pick([8, 16])}] = "?"; SEE(${call}); ${SHOW_TEXT}` };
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

export const CALLS: readonly Maker[] = [formats, formats, strings, numbers];
