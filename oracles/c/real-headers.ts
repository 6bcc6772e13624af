// What each target's compiler and its own headers define.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { readModel } from '../../src/formats/read.ts';
import { constantValue } from '../../src/logic/term.ts';
import { sourceOf } from '../../src/syntax/source.ts';
import { COMPILERS, type Compiled } from './targets.ts';

export const HEADER_NAMES =
  `alloca assert byteswap complex ctype endian errno fenv float inttypes iso646 limits locale malloc
  math memory setjmp signal stdalign stdarg stdatomic stdbool stddef stdint stdio stdlib stdnoreturn string strings sys/types
  tgmath threads time uchar unistd wchar wctype`.split(/\s+/);

const FOR_32_BITS = ['/usr/include/x86_64-linux-gnu', fileURLToPath(new URL('include', import.meta.url))];

export function runCompiler(target: Compiled, options: readonly string[], input: string) {
  const [command, ...flags] = COMPILERS[target];
  const folders = target === 'ilp32' ? FOR_32_BITS.flatMap((folder) => ['-idirafter', folder]) : [];
  return spawnSync(command, [...flags, ...folders, '-w', ...options, '-x', 'c', '-'], { input, encoding: 'utf8' });
}

/** The macros after a text, each with its parameters and body. There are none if the compiler refuses the text. */
export function realMacros(target: Compiled, text: string): Map<string, string> | undefined {
  const { status, stdout } = runCompiler(target, ['-E', '-dM'], text);
  const definitions = [...stdout.matchAll(/^#define (\w+)(.*)$/gm)].map(([, name, rest]) => [name!, rest!] as const);
  return status === 0 ? new Map(definitions.sort(([a], [b]) => (a < b ? -1 : 1))) : undefined;
}

/** What each of some names or expressions expands to after a text. */
export function expansions(target: Compiled, text: string, names: readonly string[]): string[] {
  const { stdout } = runCompiler(target, ['-E', '-P'], `${text}\n${names.map((name) => `@@ ${name}\n`).join('')}`);
  return stdout
    .split('@@')
    .slice(1)
    .map((expansion) => expansion.replace(/\s+/g, ' ').trim());
}

const TYPES = `size_t ptrdiff_t wchar_t intptr_t uintptr_t intmax_t time_t clock_t int_fast8_t uint_fast16_t
  int_fast32_t int_least16_t`.split(/\s+/);

/**
 * Where the reader differs from the compiler after these headers: a name that it lacks without a word, one that it makes
 * up, and a constant with another value, size or sign.
 */
export async function headerFaults(
  target: Compiled,
  headers: readonly string[],
  candidates: readonly string[],
  withValues = true,
) {
  const text = headers.map((header) => `#include <${header}.h>\n`).join('');
  const real = realMacros(target, text)!;
  const names = [...new Set([...real.keys(), ...candidates])];
  const read = (more: string) => readModel(sourceOf('model.c', `${text}${more}\nint main() {}`), { integers: target });
  const asked = await read(names.map((name, i) => `#ifdef ${name}\nenum { D${i} };\n#endif\n`).join(''));
  const isDefined = (name: string): boolean => asked.scope.defines.has(`D${names.indexOf(name)}`);
  // The report lists every reserved name that a condition finds undefined.
  const isTold = (name: string): boolean =>
    name.startsWith('_') || asked.warnings.some(({ message }) => message.startsWith(`'${name}' counts as not defined`));
  const faults = names.flatMap((name) => {
    if (isDefined(name)) return real.has(name) ? [] : `${name} is made up`;
    return real.has(name) && !isTold(name) ? `${name} is missing` : [];
  });
  if (!withValues) return { faults, constants: 0 };
  const constants = names.filter(isDefined).map((name) => (/^U?INT\w+_C$/.test(name) ? `${name}(1)` : name));
  const types = TYPES.map((type) => `((${type}) -1)`);
  const questions = [...constants, ...types].flatMap((name) => [name, `sizeof(${name})`, `0 * (${name}) - 1 < 0`]);
  const { defines } = (await read(questions.map((question, i) => `#define Q${i} (${question})\n`).join(''))).scope;
  const answerTo = (i: number) => defines.has(`Q${i}`) && constantValue(defines.get(`Q${i}`).term);
  const assertions = questions.flatMap((question, i) =>
    answerTo(i - (i % 3)) === false ? [] : `_Static_assert((${question}) == ${answerTo(i)}ull, "${question}");\n`,
  );
  const { status, stderr } = runCompiler(target, ['-fsyntax-only'], text + assertions.join(''));
  return { faults: status === 0 ? faults : [...faults, stderr], constants: assertions.length / 3 };
}
