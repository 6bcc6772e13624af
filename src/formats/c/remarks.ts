// What a report must say about how a program was read.

import type { Diagnostic } from '../../syntax/diagnostic.ts';
import { quote } from '../../syntax/suggest.ts';
import type { ReadOptions } from '../specification.ts';
import { isErrorFunction } from './lower/builtins.ts';
import type { Context } from './lower/context.ts';
import type { Program } from './parse/program.ts';
import { spanOf } from './place.ts';
import { isSupplied } from './preprocess/includes.ts';
import type { Unit } from './units.ts';

const INTEGERS = {
  unbounded:
    'Signed integers (int, long and long long) are unbounded: neither overflow nor narrowing among them is modelled. ' +
    "Unsigned integers, char and short wrap as on x86-64 Linux. Set 'integers' to lp64 or ilp32 for the real ranges.",
  lp64: "Integers are those of x86-64 Linux (lp64). Signed overflow goes to 'error'.",
  ilp32: "Integers are those of 32-bit x86 Linux (ilp32), where char is signed. Signed overflow goes to 'error'.",
  arm: "Integers are those of arm-none-eabi-gcc, where char is unsigned and enums are short. Signed overflow goes to 'error'.",
  avr: "Integers are those of avr-gcc, where int and pointers have 16 bits. Signed overflow goes to 'error'.",
};

const MAX_NAMED = 8;

function listed(names: Iterable<string>): string {
  const all = [...new Set(names)];
  return `${all.slice(0, MAX_NAMED).map(quote).join(', ')}${all.length > MAX_NAMED ? ' and more' : ''}`;
}

export function notesOf(
  { memory }: Context,
  units: readonly Unit[],
  { integers = 'unbounded', interrupts }: ReadOptions,
): string[] {
  const isCompilers = (name: string): boolean => /^(_[_A-Z]|linux$|unix$)/.test(name) && name !== '__cplusplus';
  const missed = units.flatMap(({ macros }) =>
    [...macros.missed].filter((name) => isCompilers(name) && !macros.own.has(name)),
  );
  const features = units.flatMap(({ macros }) => macros.featureTests);
  const overridden = units.flatMap(({ macros }) => [...macros.overridden]);
  return [
    INTEGERS[integers],
    ...(missed.length > 0
      ? [`The program asks for ${listed(missed)}, which count as not defined. 'constants' can define them.`]
      : []),
    ...(features.length > 0
      ? [`The standard headers define what they do by default, whatever ${listed(features)} asks.`]
      : []),
    ...(overridden.length > 0 ? [`'constants' replaces the program's own definition of ${listed(overridden)}.`] : []),
    ...(interrupts === undefined
      ? []
      : [
          'Handlers cut in between accesses to memory, which happen in the order of the program. No reordering by the compiler or the processor is modelled.',
        ]),
    ...memory.notes,
  ];
}

export function warningsOf(
  context: Context,
  units: readonly Unit[],
  program: Program,
  { constants, stubs }: ReadOptions,
): Diagnostic[] {
  const { builtins } = context.setting.callees;
  const macros = units.flatMap((unit) => [...unit.macros.own.values()]);
  const definitions = [
    ...program.functions.map(({ name, definition }) => ({ name, at: definition!.at })),
    ...macros.map(({ name }) => ({ name: name.text, at: name })),
  ];
  const positionOf = (at: (typeof definitions)[number]['at']): Pick<Diagnostic, 'span'> =>
    isSupplied(at.source) ? {} : { span: spanOf(at) };
  const warnings: Diagnostic[] = [
    ...definitions
      .filter(({ name }) => isErrorFunction(builtins.get(name)))
      .map(({ name, at }) => ({
        message: `This definition replaces the built-in ${quote(name)}, so a call goes to 'error' only if the definition does.`,
        ...positionOf(at),
      })),
    ...definitions
      .filter(({ name }) => name === 'NDEBUG')
      .map(({ at }) => ({ message: "NDEBUG turns 'assert' off, so no such assertion is checked.", ...positionOf(at) })),
    ...[...(constants?.keys() ?? [])]
      .filter(
        (name) => !units.some(({ macros: { consulted, overridden } }) => consulted.has(name) || overridden.has(name)),
      )
      .map((name) => ({ message: `The program never uses the constant ${quote(name)}.` })),
    ...program.functions
      .filter(({ name }) => stubs?.includes(name))
      .map(({ name, definition }) => ({
        message: `${quote(name)} has a definition, so naming it in 'stubs' has no effect.`,
        span: spanOf(definition!.at),
      })),
    ...[context.variables.cells.get('terminated')?.origin.variable ?? []].flat().map(({ at }) => ({
      message: "As a condition, 'terminated' is the end of the run. For this variable, write `terminated` != 0.",
      span: spanOf(at),
    })),
    ...units.flatMap(({ macros }) => [...macros.doubts].map(([message, at]) => ({ message, span: spanOf(at) }))),
    ...(stubs?.length && context.variables.cells.has('errno')
      ? [
          {
            message: "The program uses 'errno', which no stub sets. If a real function does, define it in the harness.",
          },
        ]
      : []),
    ...context.warnings.values(),
  ];
  return [...new Map(warnings.map((warning) => [warning.message, warning])).values()];
}
