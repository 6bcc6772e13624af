// What a run depends on that a C file cannot supply.

import { conditionVariables, termVariables } from '../../../logic/variables.ts';
import type { Span } from '../../../syntax/source.ts';
import { quote } from '../../../syntax/suggest.ts';
import type { Inspection } from '../../inspection.ts';
import type { Context } from '../lower/context.ts';
import type { Program } from '../parse/program.ts';
import { machineRange } from '../types/integer.ts';
import { isDefinable, isExternalInteger } from './code.ts';
import type { Inputs, Taken } from './inputs.ts';
import type { RunStep } from './steps.ts';

type Limit = string | undefined | false;

function lineOf({ file, line }: Span): string {
  return `${file.split('/').at(-1)}:${line}`;
}

/** Two calls in the operands of one operator, whose order the compiler is free to choose. */
function isUnordered(a: Taken, b: Taken | undefined): boolean {
  const [first, second] = [a.input, b?.input];
  const argument = ({ arguments: within }: typeof first): string => within.map(({ index }) => index).join();
  return (
    first.source === second?.source &&
    a.state === b!.state &&
    (a.value ?? b!.value) !== (b!.value ?? a.value) &&
    first.when === second.when &&
    argument(first) === argument(second)
  );
}

export function limitsOfInputs({ shown, hasGap }: Inputs, steps: readonly (RunStep | undefined)[]): Limit[] {
  const read = shown.find(({ input, value }) => typeof input.source === 'string' && value !== undefined)?.input;
  const whole = shown.map(({ input }) => input.source).find((each) => typeof each !== 'string' && !isDefinable(each));
  const unordered = shown.find((taken, i) => isUnordered(taken, shown[i + 1]));
  const unsolved = steps.find((step) => step?.chosen === 'unknown');
  return [
    read && `It depends on what ${lineOf(read.span)} reads from the volatile ${quote(read.source as string)}.`,
    typeof whole === 'object' && `The stub ${quote(whole.name)} returns a struct, and has to be defined by hand.`,
    unordered &&
      `C leaves the order of the calls at ${lineOf(unordered.input.span)} open, and it takes them from the left.`,
    unsolved && `The values that ${lineOf(unsolved.span)} takes could not be worked out.`,
    hasGap && 'It takes inputs in steps that the trace leaves out.',
  ];
}

export function limitsOfVariables(
  { variables, memory, platform }: Context,
  program: Program,
  steps: readonly (RunStep | undefined)[],
  unsetRead: Inspection['unsetRead'],
): Limit[] {
  const used = new Set<string>();
  for (const { guard, update } of new Map(steps.flatMap((step) => (step ? [[step.update, step]] : []))).values()) {
    conditionVariables(guard, used);
    for (const [name, term] of update) termVariables(term, used.add(name));
  }
  const cells = [...used].flatMap((name) => variables.cells.get(name) ?? []);
  const entry = memory.entry.symbol;
  const isPassed = entry.name !== 'main' && program.externals.get(entry.name) === entry;
  const register = cells.find(({ origin }) => origin.kind === 'device');
  const given = cells.find((cell) => {
    const { start, kind } = cell.origin;
    if (start !== 'input' || kind === 'device') return false;
    return kind === 'automatic' ? !isPassed || cell.root !== cell : !isExternalInteger(cell, program);
  });
  const isPastType = (step: RunStep | undefined): boolean =>
    [...(step?.values ?? []), ...(step?.chosen instanceof Map ? step.chosen : [])].some(([name, value]) => {
      const type = variables.cells.get(name)?.type ?? (variables.ranges.get(name) ? undefined : platform.int);
      return type?.kind === 'integer' && (value < machineRange(type).low || value > machineRange(type).high);
    });
  return [
    unsetRead &&
      `It depends on the value of ${quote(variables.cells.get(unsetRead.variable)!.name)}, which is uninitialised at ${lineOf(steps[unsetRead.state]!.span)}.`,
    register && `It uses the register ${quote(register.root.name)}, which the host does not have.`,
    !register && memory.hasStrayWrite && 'The program writes to computed addresses, which the host does not have.',
    given && `It depends on the first value of ${quote(given.name)}.`,
    entry.name !== 'main' && !isPassed && `It starts at ${quote(entry.name)}, which is static.`,
    !platform.isMachine && steps.some(isPastType) && "It has a value that its C type cannot hold: see 'integers'.",
  ];
}
