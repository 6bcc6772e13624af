import type { Model } from '../../../model/model.ts';
import { quote } from '../../../syntax/suggest.ts';
import type { Inspection, ProgramInput, Run } from '../../inspection.ts';
import type { ReadOptions } from '../../specification.ts';
import type { Target } from '../../targets.ts';
import type { Context } from '../lower/context.ts';
import type { Point } from '../lower/graph.ts';
import type { Program } from '../parse/program.ts';
import type { Unit } from '../units.ts';
import { checkOf, codeOf } from './code.ts';
import { inputsOf, type Taken } from './inputs.ts';
import { limitsOfInputs, limitsOfVariables } from './limits.ts';
import { stepsOf } from './steps.ts';
import { uninitialisedIn } from './uninitialised.ts';

/** What is kept of the reading of a program. */
export interface Reading {
  readonly file: string;
  readonly options: ReadOptions;
  readonly program: Program;
  readonly units: readonly Unit[];
  readonly context: Context;
  readonly start: Point;
}

const SANITIZERS = [
  '-g',
  '-w',
  '-fno-builtin',
  '-fsanitize=address,undefined,bounds-strict',
  '-fno-sanitize-recover=all',
];
/** A model needs no body for a function that it never calls, and so neither may the linker. */
const LINKING = ['-static-libasan', '-no-pie', '-Wl,--unresolved-symbols=ignore-in-object-files'];

const TARGET_FLAGS: Readonly<Record<Target, readonly string[]>> = {
  unbounded: ['-fsigned-char'],
  lp64: ['-fsigned-char'],
  ilp32: ['-m32'],
  arm: ['-m32', '-funsigned-char', '-fshort-enums', '-malign-double'],
  avr: [],
};

function argumentsOf({ file, options }: Reading): string[] {
  const { integers = 'unbounded', include = [], constants = [], sources = [] } = options;
  const asPath = (path: string): string => path.replace(/^[-@]/, './$&');
  return [
    ...SANITIZERS,
    ...LINKING,
    ...TARGET_FLAGS[integers],
    ...include.map((folder) => `-I${asPath(folder) || '.'}`),
    ...[...constants].map(([name, value]) => `-D${name}=${value}`),
    ...[...new Set([file, ...sources])].map(asPath),
  ];
}

function shownInput({ input: { source, span }, state, value }: Taken): ProgramInput[] {
  if (value === undefined) return [];
  const returns = typeof source === 'string' ? undefined : source.type.returns;
  const name = returns?.kind === 'integer' ? returns.names?.get(value) : undefined;
  return [
    {
      state,
      source: typeof source === 'string' ? source : `${source.name}()`,
      value: name ?? `${value}`,
      position: span,
    },
  ];
}

function outcomeOf(model: Model, { states, loop }: Run, isChecked: boolean): string {
  const errors = model.scope?.locationAliases?.get('error') ?? [];
  const failing =
    model.transitions[states.find((_, i) => errors.includes(states[i + 1]?.location ?? ''))?.transition ?? -1];
  if (failing !== undefined) {
    const isOfPointer = failing.checks?.some(({ cause }) => cause.includes('pointer')) ?? false;
    const unseen = isOfPointer
      ? ' The sanitizers notice a bad pointer only when it is used outside its whole object.'
      : '';
    return `The program fails at ${failing.span.file}:${failing.span.line}.${unseen}`;
  }
  if (isChecked) return 'The program fails if the property is false at an input or at its end.';
  const goesOn = loop !== undefined && states.at(-1)!.location !== null;
  return `The program ${goesOn ? 'repeats the loop of the run for ever' : 'takes the run and ends'}. Nothing checks the property, so follow it in a debugger.`;
}

/** The inputs of a run, what it leaves uninitialised, and a file that replays it. */
export function inspect(reading: Reading, model: Model, run: Run): Inspection {
  const { context, program, units, options } = reading;
  const steps = stepsOf(model, context.variables, run);
  const inputs = inputsOf(run, steps, reading.start);
  const unset = uninitialisedIn(steps, context.variables);
  const check = checkOf(run.invariant, context, program);
  const overridden = new Set(units.flatMap(({ macros }) => [...macros.overridden]));
  const limits = [
    ...limitsOfInputs(inputs, steps),
    ...limitsOfVariables(context, program, steps, unset.unsetRead),
    ...[...overridden].map((name) => `The program defines ${quote(name)} itself, so change it there: -D does not.`),
    options.integers === 'avr' && "The host's 'int' is wider than AVR's.",
    run.states.some(({ transition }) => model.transitions[transition ?? -1]?.action !== undefined) &&
      'It cannot start a handler where the run does.',
  ];
  return {
    ...unset,
    inputs: inputs.shown.flatMap(shownInput),
    replay: {
      code: codeOf(context, program, run.states[0]!.values, inputs.stretches, check),
      arguments: argumentsOf(reading),
      outcome: outcomeOf(model, run, check !== undefined),
      limits: limits.filter((limit) => typeof limit === 'string'),
    },
  };
}
