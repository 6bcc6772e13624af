import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

// The reader models this platform's sizes and its signed `char`.
export const hasGcc =
  process.platform === 'linux' && process.arch === 'x64' && spawnSync('gcc', ['--version']).status === 0;

const OUTPUT = { encoding: 'utf8', maxBuffer: 1 << 28 } as const;

/** Runs gcc on a text, and returns what it printed. */
export function gcc(flags, text) {
  return spawnSync('gcc', ['-w', ...flags, '-x', 'c', '-'], { input: text, ...OUTPUT });
}

/** A program defines `g_run(int a, int b)`, and its other global names start with `g_` too. */
export interface Program {
  /** Each character is one byte. */
  readonly text: string;
  /** A second source file. */
  readonly other?: string;
  /** The globals, members and elements whose final values are compared. */
  readonly observed: readonly string[];
}

export const HEADERS = 'assert ctype errno limits stdarg stdbool stddef stdint stdio stdlib string'
  .split(' ')
  .map((name) => `#include <${name}.h>\n`)
  .join('');

/** gcc folds arithmetic before its sanitizers see it, unless each result passes through a variable. */
const DRIVER = `${HEADERS}#include <unistd.h>
#include <signal.h>
#include <sys/wait.h>
#define V(e) ({ __auto_type value_ = (e); value_; })
#define SHOW(x) show((x) < 0, x);
const char *__asan_default_options(void) { return "detect_leaks=0:detect_stack_use_after_return=1"; }
void __asan_on_error(void) { _exit(1); }
static void stop(int signal) { _exit(1); }
static void show(int negative, long long x) { printf(negative ? "%lld," : "%llu,", x); }
static void call(void (*run)(int, int), void (*print)(void), int a, int b) {
  int status;
  fflush(stdout);
  if (fork() == 0) { close(2); errno = 0; run(a, b); print(); puts(""); fflush(stdout); _exit(0); }
  wait(&status);
  if (status != 0) puts("error");
}
static void catch(void) { signal(SIGILL, stop); signal(SIGSEGV, stop); signal(SIGFPE, stop); signal(SIGABRT, stop); }
`;

const CHECKS = 'address,signed-integer-overflow,shift,integer-divide-by-zero,bounds-strict,null';

/** For each program and input, the observed values at the end, or `error` if a sanitizer or an assertion stopped it. */
export function compileAndRun(programs: readonly Program[], inputs): string[][] {
  const units = programs.map(({ text, observed }, i) => {
    const print = `__attribute__((no_sanitize("address,undefined"))) static void g_print(void) { ${observed.map((name) => `SHOW(${name})`).join('')} }`;
    return `${text}\n${print}\n`.replace(/\bg_/g, `g${i}_`);
  });
  const calls = programs.flatMap((_, i) => inputs.map((input) => `call(g${i}_run, g${i}_print, ${input});`));
  const directory = mkdtempSync(join(tmpdir(), 'ltl-gate-gcc-'));
  try {
    const [source, second, binary] = ['all.c', 'other.c', 'all'].map((name) => join(directory, name));
    writeFileSync(source, `${DRIVER}${units.join('')}int main(void) { catch(); ${calls.join('\n')} }`, 'latin1');
    writeFileSync(second, programs.map(({ other = '' }, i) => other.replace(/\bg_/g, `g${i}_`)).join('\n'));
    execFileSync('gcc', [
      '-w',
      '-fno-builtin',
      `-fsanitize=${CHECKS}`,
      '-fsanitize-undefined-trap-on-error',
      source,
      second,
      '-o',
      binary,
    ]);
    const lines = execFileSync(binary, OUTPUT).split('\n');
    return programs.map((_, i) =>
      lines.slice(i * inputs.length, (i + 1) * inputs.length).map((line) => line.replace(/,$/, '')),
    );
  } finally {
    rmSync(directory, { recursive: true });
  }
}
