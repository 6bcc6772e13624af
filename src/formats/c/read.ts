import type { Transition } from '../../model/model.ts';
import { MAX_C_WORK, MAX_C_WORK_PER_CHARACTER } from '../../syntax/limits.ts';
import type { Source } from '../../syntax/source.ts';
import { nearest, quote } from '../../syntax/suggest.ts';
import type { ReadOptions, Specification } from '../specification.ts';
import { embeddedOf } from './embedded.ts';
import { threadsOf } from './interrupts/handlers.ts';
import { dropIdleTemporaries, withResumes } from './interrupts/model.ts';
import type { Simplify } from './interrupts/starts.ts';
import { type System, systemOf } from './interrupts/system.ts';
import { interruptWarnings } from './interrupts/warnings.ts';
import { Callees } from './lower/callees.ts';
import type { Context } from './lower/context.ts';
import { flowOf } from './lower/graph.ts';
import { lower } from './lower/lower.ts';
import { Memory } from './memory/memory.ts';
import { labelsOf, scopeOf, sortsOf, temporariesOf } from './names.ts';
import { Program } from './parse/program.ts';
import type { FunctionSymbol } from './parse/tree.ts';
import { type Place, refuse } from './place.ts';
import { Files } from './preprocess/includes.ts';
import { notesOf, warningsOf } from './remarks.ts';
import { inspect } from './replay/inspect.ts';
import { withNarrowChoices } from './simplify/choices.ts';
import { withConstants } from './simplify/constants.ts';
import { sitesOf } from './sites/sites.ts';
import { platformOf } from './types/platforms.ts';
import { readUnits } from './units.ts';

const CHANGING = { changing: ['static', 'device'], registers: ['device'], memory: [] } as const;

function entryOf({ functions }: Program, name: string, at: Place): FunctionSymbol {
  const entry = functions.find((symbol) => symbol.name === name);
  if (entry !== undefined) return entry;
  const near = nearest(
    name,
    functions.map((symbol) => symbol.name),
  );
  const advice = near === undefined ? '' : ` Name the function to start at with 'entry', such as ${quote(near)}.`;
  return refuse(at, `The file defines no function ${quote(name)}.${advice}`);
}

/** A program of plain variables with unbounded integers keeps its transitions, to which stored evidence refers. */
function simplified(
  { memory, variables, setting }: Context,
  start: string,
  transitions: readonly Transition[],
  error: readonly string[],
): readonly Transition[] {
  const isPlain = [...variables.cells.values()].every((cell) => cell.root === cell && cell.type.kind === 'integer');
  if (isPlain && !variables.isMachine && !memory.hasHardware && setting.threads.length === 0) return transitions;
  // A program whose checks all pass on constants must not look like one without any.
  const check = transitions.find(({ to }) => error.includes(to));
  return withConstants(transitions, start, variables.initial, (transition) => transition === check).map(
    withNarrowChoices,
  );
}

/** Reads a C program that starts at the function `entry`, whose parameters are inputs. */
export function readC(source: Source, options: ReadOptions): Specification {
  const top = { source, start: 0, end: 0 };
  const platform = platformOf(options.integers ?? 'unbounded');
  const [files, program] = [new Files(options, platform), new Program(platform)];
  const units = readUnits(source, options, files, program);
  const memory = new Memory(program, entryOf(program, options.entry ?? 'main', top), source.file);
  const threads = threadsOf(program, memory.entry, options.interrupts ?? [], top);
  const { context, start, root } = lower(program, {
    platform,
    memory,
    threads,
    callees: new Callees(program, options.stubs ?? [], threads.length > 0),
    changing: CHANGING[options.volatile ?? (threads.length > 0 ? 'registers' : 'changing')],
    budget: MAX_C_WORK + MAX_C_WORK_PER_CHARACTER * files.characters,
  });
  const flow = flowOf(root, context.exits, context.labels, source.file, (work) => context.spend(work, top));
  const simplify: Simplify = (first, steps) =>
    simplified(context, first, steps, flow.locationAliases.get('error') ?? []);
  const system: System =
    threads.length > 0
      ? systemOf(context, program, threads, flow, simplify)
      : { ...flow, processes: [], transitions: simplify(flow.start, flow.transitions) };
  if (threads.length > 0) dropIdleTemporaries(context, system);
  // Before the names for formulas are computed, which looks at every macro.
  const warnings = [
    ...warningsOf(context, units, program, options),
    ...interruptWarnings(context, program, threads, system),
  ];
  const { locationAliases, ...graph } = system;
  const model = withResumes({
    ...graph,
    variables: context.variables.list(),
    sorts: sortsOf(context),
    labels: labelsOf(context),
    temporaries: temporariesOf(context),
    init: context.variables.init(),
    notes: notesOf(context, units, options),
    scope: { locationAliases, ...scopeOf(context, units, program) },
  });
  return {
    ...model,
    warnings,
    sites: () => sitesOf(program, context.setting, flow.transitions),
    inspect: (run) => inspect({ file: source.file, options, program, units, context, start }, model, run),
    embedded: embeddedOf(
      units.flatMap(({ annotations }) => annotations),
      model,
    ),
  };
}
