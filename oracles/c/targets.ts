import { spawnSync } from 'node:child_process';

/** For each target, the command that compiles for it. */
export const COMPILERS = {
  lp64: ['gcc', '-m64'],
  ilp32: ['gcc', '-m32'],
  arm: ['arm-none-eabi-gcc', '-mcpu=cortex-m4', '-mthumb'],
  avr: ['avr-gcc', '-mmcu=atmega328p', '-std=gnu11'],
} as const;

export type Compiled = keyof typeof COMPILERS;

export function hasCompiler(target: Compiled): boolean {
  return spawnSync(COMPILERS[target][0], ['--version']).status === 0;
}

/** What the target's compiler says against static assertions about a text. */
export function compilerFaults(
  target: Compiled,
  text: string,
  assertions: readonly string[],
  further: readonly string[] = [],
): string {
  const [command, ...flags] = COMPILERS[target];
  const input = `${text}\n${assertions.join('\n')}`;
  const { status, stderr } = spawnSync(command, [...flags, ...further, '-w', '-fsyntax-only', '-x', 'c', '-'], {
    input,
    encoding: 'utf8',
  });
  return status === 0 ? '' : `${text}\n${stderr}`;
}
