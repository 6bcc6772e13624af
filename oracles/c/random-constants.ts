import { readModel } from '../../src/formats/read.ts';
import { constantValue } from '../../src/logic/term.ts';
import { sourceOf } from '../../src/syntax/source.ts';
import { Random } from '../random.ts';
import { type Compiled, compilerFaults } from './targets.ts';

const words = (text: string): string[] => text.split(/,\s+/);

const TYPES =
  words(`char, signed char, unsigned char, short, unsigned short, int, unsigned, long, unsigned long, long long,
  _Bool, size_t, ptrdiff_t, wchar_t, intptr_t, uint16_t, int32_t, uint64_t, int_fast8_t, uint_fast16_t, int_fast32_t`);
const NUMBERS = words(`0, 1, 2, 7, 15, 16, 127, 128, 255, 256, 32767, 32768, 0x8000, 65535, 0xffff, 65536, 2147483647,
  2147483648, 0x80000000, 0xffffffff, 4294967296`);
const OTHERS =
  words(`'\\xff', 'a', sizeof(double), sizeof(void *), sizeof("ab"), sizeof((char *) 0 - (char *) 0), CHAR_MIN,
  INT_MAX, UINT_MAX, USHRT_MAX, LONG_MIN, SIZE_MAX, UINT16_MAX, INT16_MIN, UINT32_C(1), INT32_C(1), INT_FAST8_MAX`);
const OPERATORS = '+ - * / % << >> & | ^ < <= == && ||'.split(' ');

/** Enums, and constant expressions whose values depend on the widths and signs of types. */
function randomConstants(seed: number, count: number) {
  const random = new Random(seed, 5);
  const enums = Array.from({ length: 8 }, (_, i) => {
    const values = random.list(1, 2, (k) => `E${i}_${k} = ${random.percent(25) ? '-' : ''}${random.pick(NUMBERS)}`);
    return `enum e${i} { ${values.join(', ')} };`;
  });
  const type = () => (random.percent(20) ? `enum e${random.integer(0, 7)}` : random.pick(TYPES));
  const expression = (depth: number): string => {
    const operand = () => expression(depth - 1);
    const leaves = [
      () => random.pick(NUMBERS) + random.pick(['', '', '', 'u', 'L', 'UL']),
      () => random.pick(OTHERS),
      () => `${random.pick(['sizeof', '_Alignof'])}(${type()})`,
      () => `E${random.integer(0, 7)}_0`,
    ];
    const binary = () => `(${operand()} ${random.pick(OPERATORS)} ${operand()})`;
    const nodes = [
      binary,
      binary,
      () => `((${type()}) ${operand()})`,
      () => `(${random.pick(['-', '~', '!', 'sizeof '])}(${operand()}))`,
      () => `(${operand()} ? ${operand()} : ${operand()})`,
    ];
    return random.pick(depth === 0 ? leaves : nodes)();
  };
  const headers = ['limits', 'stddef', 'stdint'].map((name) => `#include <${name}.h>`);
  const questions = Array.from({ length: count }, () => expression(random.integer(1, 3)));
  return { text: [...headers, ...enums].join('\n'), questions };
}

/** Has the compiler assert the reader's values. An expression that overflows has none, and is not compared. */
export async function compareConstants(seed: number, count: number, integers: Compiled) {
  const { text, questions } = randomConstants(seed, count);
  const macros = questions.map((question, i) => `#define Q${i} (${question})`).join('\n');
  const { scope } = await readModel(sourceOf('model.c', `${text}\n${macros}\nint main() {}`), { integers });
  const assertions = questions.flatMap((question, i) => {
    const term = scope.defines.get(`Q${i}`)?.term;
    if (term === undefined) return [];
    const value = constantValue(term);
    const same = `(unsigned long long) ${question} == ${BigInt.asUintN(64, value)}ull && (${question} < 0) == ${Number(value < 0n)}`;
    return [`_Static_assert(${same}, "${value}");`];
  });
  // A 64-bit system may lack the C library's headers for 32 bits.
  const flags = integers === 'ilp32' ? ['-ffreestanding'] : [];
  return { compared: assertions.length, faults: compilerFaults(integers, text, assertions, flags) };
}
