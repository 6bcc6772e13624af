import { readModel } from '../../src/formats/read.ts';
import { sourceOf } from '../../src/syntax/source.ts';
import { Random } from '../random.ts';
import { type Compiled, compilerFaults } from './targets.ts';

const INTEGERS = { char: 8, 'unsigned short': 16, int: 32, long: 32, 'unsigned long long': 32, _Bool: 1 };

/** Structs and unions with bit-fields, packing and alignment, and constant expressions about each. */
function randomLayouts(seed: number, count: number, integers: Compiled) {
  const widths = integers === 'avr' ? { ...INTEGERS, int: 16, long: 16, 'unsigned long long': 16 } : INTEGERS;
  const random = new Random(seed, 3);
  const questions = [];
  const attribute = (chance) =>
    random.percent(chance) ? ` __attribute__((${random.pick(['packed', 'packed', 'aligned(2)', 'aligned(8)'])}))` : '';
  const names = [];
  const definitions = Array.from({ length: count }, (_, i) => {
    const name = `${random.percent(15) ? 'union' : 'struct'} s${i}`;
    const members = random.list(1, 6, (k) => {
      const type = random.pick(Object.keys(INTEGERS));
      if (k > 0 && random.percent(10)) return `${type} : ${random.pick([0, 1])};`;
      if (random.percent(35)) return `${type} m${k} : ${random.integer(1, widths[type])}${attribute(5)};`;
      questions.push(`__builtin_offsetof(${name}, m${k})`);
      const other = random.pick([type, type, type, 'double', 'void *', `_Atomic ${type}`, names.at(-1) ?? type]);
      return `${other} m${k}${random.percent(20) ? '[3]' : ''}${attribute(8)};`;
    });
    questions.push(
      `sizeof(${name})`,
      `_Alignof(${name})`,
      `__alignof__(${random.pick([name, 'long long', 'double[2]', 'short'])})`,
    );
    if (i % 3 === 0) names.push(name);
    const text = `${name} { ${members.join(' ')} }${attribute(20)};`;
    return random.percent(15) ? `#pragma pack(push, ${random.pick([1, 2, 4])})\n${text}\n#pragma pack(pop)` : text;
  });
  const literal = () =>
    random.pick(['1', '1u', '1L', '1ul', '1ll', '2147483648', '0x80000000', '0x100000000', '(short) 1', 'sizeof 1']);
  for (let i = 0; i < count; i++)
    questions.push(`sizeof(${literal()} + ${literal()})`, `(0 * ${literal()} - 1 < ${literal()})`);
  return { text: definitions.join('\n'), questions };
}

/** Has gcc assert the reader's answers, and returns its complaints. */
export async function layoutFaults(seed: number, count: number, integers: Compiled): Promise<string> {
  const { text, questions } = randomLayouts(seed, count, integers);
  const asked = `${text}\nenum { ${questions.map((question, i) => `Q${i} = ${question}`)} }; int main() {}`;
  const { scope } = await readModel(sourceOf('model.c', asked), { integers });
  const assertions = questions.map(
    (question, i) =>
      `_Static_assert(${question} == ${scope.defines.get(`Q${i}`).term[0]?.coefficient ?? 0}, "${question}");`,
  );
  return compilerFaults(integers, text, assertions);
}
