import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { GLOBALS, randomProgram, WRITTEN } from './programs.ts';
import { read, run } from './support.ts';

const RANDOM_PROGRAMS = Number(process.env.C_PROGRAMS ?? 40);
const INPUTS = [
  [0, 0],
  [7, 2],
  [-7, 2],
  [5, -3],
  [-1, -1],
  [130, 1],
];
const NAMES = Object.keys(GLOBALS);
const HEADERS = ['limits', 'stdbool', 'stdint', 'stdlib'].map((name) => `#include <${name}.h>\n`).join('');
const DECLARATIONS = NAMES.map((name) => `${GLOBALS[name]} ${name};`).join(' ');

/** What gcc's code leaves in the globals, for each program and input. A run with a signed overflow gives `overflow`. */
function compileAndRun(programs) {
  const renamed = programs.map(
    (text, i) => `#define run run${i}\n#define mix mix${i}\n${text}\n#undef run\n#undef mix\n`,
  );
  const driver = `#include <stdio.h>\n#include <unistd.h>\n#include <signal.h>\n#include <sys/wait.h>
    static void overflow(int signal) { puts("overflow"); exit(0); }
    static void call(void (*f)(int, int), int a, int b) {
      if (fork() != 0) { wait(NULL); return; }
      signal(SIGILL, overflow);
      f(a, b);
      printf("%d,%d,%u,%lu,%d,%d,%d\\n", ${NAMES});
      exit(0);
    }
    int main(void) { ${programs.flatMap((_, i) => INPUTS.map((input) => `call(run${i}, ${input});`)).join('\n')} }`;
  const directory = mkdtempSync(join(tmpdir(), 'ltl-gate-gcc-'));
  try {
    const [source, binary] = [join(directory, 'all.c'), join(directory, 'all')];
    writeFileSync(source, `${HEADERS}${DECLARATIONS}\n${renamed.join('')}${driver}`);
    const flags = ['-w', '-fsanitize=signed-integer-overflow', '-fsanitize-undefined-trap-on-error'];
    execFileSync('gcc', [...flags, source, '-o', binary]);
    return execFileSync(binary, { encoding: 'utf8' }).trim().split('\n');
  } finally {
    rmSync(directory, { recursive: true });
  }
}

// The reader models this platform's sizes and its signed `char`.
const hasGcc = process.platform === 'linux' && process.arch === 'x64' && spawnSync('gcc', ['--version']).status === 0;

test.skipIf(!hasGcc)('models end with the values that gcc computes', async () => {
  const programs = [...WRITTEN, ...Array.from({ length: RANDOM_PROGRAMS }, (_, i) => randomProgram(i + 1))];
  const expected = compileAndRun(programs);
  expect(expected).toHaveLength(programs.length * INPUTS.length);
  expect(expected.filter((line) => line === 'overflow').length).toBeLessThan(expected.length / 10);
  for (const [i, text] of programs.entries()) {
    const model = await read('c', `${HEADERS}${DECLARATIONS}\n${text}`, 'run');
    for (const [j, [a, b]] of INPUTS.entries()) {
      const wanted = expected[i * INPUTS.length + j];
      if (wanted === 'overflow' && i >= WRITTEN.length) continue;
      const { location, values } = run(model, { a, b }).at(-1);
      expect(location).not.toBe('error');
      expect(NAMES.map((name) => values.get(name)).join(), `run(${a}, ${b}) of\n${text}`).toBe(wanted);
    }
  }
});
