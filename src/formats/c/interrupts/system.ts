// Joins the graphs of the threads: a handler starts from any location of a lower priority, and returns to it.

import { TRUE } from '../../../logic/condition.ts';
import { reachable } from '../../../logic/graph.ts';
import { constant, variable, ZERO } from '../../../logic/term.ts';
import type { Model } from '../../../model/model.ts';
import type { Context } from '../lower/context.ts';
import type { Flow, ProgramTransition } from '../lower/graph.ts';
import type { Program } from '../parse/program.ts';
import { spanOf } from '../place.ts';
import { equals } from '../values/value.ts';
import { copiesBytes } from './bytes.ts';
import { closingBraceOf } from './handlers.ts';
import { possibleSteps, type Simplify } from './starts.ts';
import type { Thread } from './thread.ts';

export type System = Omit<Flow, 'transitions'> &
  Pick<Model, 'handlers' | 'actions' | 'processes'> & { readonly transitions: readonly ProgramTransition[] };

function resumeOf({ name }: Thread): string {
  return `#resume ${name}`;
}

/** The steps of each thread, and where each starts. `flow` starts at a root that leads to them all. */
function separated(flow: Flow): { entries: ProgramTransition[]; steps: ProgramTransition[] } {
  const entries = flow.transitions.filter(({ from }) => from === flow.start);
  const steps = entries.flatMap(({ to }, process) => {
    const own = reachable(flow.transitions, [to]);
    return flow.transitions.filter(({ from }) => own.has(from)).map((step) => ({ ...step, process }));
  });
  return { entries, steps };
}

/** A handler can still start after the entry function's last step, so the end takes one more. It keeps the labels. */
function withLastSteps(flow: Flow, main: Thread): Flow {
  const { transitions, start, discard } = flow;
  const [left, span] = [new Set(transitions.map(({ from }) => from)), spanOf(closingBraceOf(main))];
  const errors = flow.locationAliases.get('error') ?? [];
  const ends = [...reachable(transitions, [start])].filter(
    (each) => !left.has(each) && each !== discard && !errors.includes(each),
  );
  const pauses = new Map(ends.map((end, i) => [end, `line${span.line}_0${i}`]));
  const paused = (location: string): string => pauses.get(location) ?? location;
  const last = [...pauses].map(([to, from]) => ({
    from,
    to,
    choices: 0,
    guard: TRUE,
    update: new Map(),
    span,
    function: main.name,
    process: 0,
    branch: 'ends',
  }));
  const aliases = [...flow.locationAliases].map(([alias, members]): [string, string[]] => [
    alias,
    [...members, ...members.flatMap((member) => (alias === 'end' ? [] : (pauses.get(member) ?? [])))],
  ]);
  return {
    ...flow,
    start: paused(start),
    locations: [...flow.locations, ...pauses.values()],
    transitions: [
      ...transitions.map((step) => (step.process === 0 ? { ...step, to: paused(step.to) } : step)),
      ...last,
    ],
    locationAliases: new Map(aliases),
  };
}

export function systemOf(
  context: Context,
  program: Program,
  threads: readonly Thread[],
  rooted: Flow,
  simplify: Simplify,
): System {
  const { entries, steps } = separated(rooted);
  const isReal = (location: string): boolean => location !== rooted.start;
  const aliases = [...rooted.locationAliases].map(([alias, members]) => [alias, members.filter(isReal)] as const);
  const flow = withLastSteps(
    {
      ...rooted,
      start: entries[0]!.to,
      locations: rooted.locations.filter(isReal),
      transitions: steps,
      locationAliases: new Map(aliases.filter(([, members]) => members.length > 0)),
    },
    threads[0]!,
  );
  const handlers = threads.slice(1);
  const numbers = new Map(flow.locations.map((location, i) => [location, BigInt(i + 1)]));
  const possible =
    possibleSteps(context, threads, flow, entries, simplify, true) ??
    possibleSteps(context, threads, flow, entries, simplify, false)!;
  const mask = context.memory.mask.name;
  const transitions = possible.flatMap((step): ProgramTransition[] => {
    if (step.role === 'start')
      return [{ ...step, update: new Map([[resumeOf(handlers[step.action!]!), constant(numbers.get(step.from)!)]]) }];
    if (step.role !== 'return') return [copiesBytes(program, step.function) ? { ...step, isBounded: true } : step];
    const resume = resumeOf(threads[step.process!]!);
    // AVR's `reti` unmasks, whereas a Cortex-M keeps the mask that a handler leaves.
    const unmasks =
      context.platform.name === 'avr' &&
      possible.some(({ process, role, update }) => process === step.process && role === undefined && update.has(mask));
    const update = new Map([resume, ...(unmasks ? [mask] : [])].map((name) => [name, ZERO]));
    return possible
      .filter(({ action }) => action === step.process! - 1)
      .map(({ from: to }) => ({
        ...step,
        to,
        guard: equals(variable(resume), numbers.get(to)!),
        update,
        branch: 'returns',
      }));
  });
  return {
    ...flow,
    transitions,
    handlers: handlers.map((handler) => ({ priority: handler.priority, resume: resumeOf(handler) })),
    actions: handlers.map(({ name, isFair }) => ({ name, fairness: isFair ? 'strong' : 'none' })),
    // Interrupted code always gets to go on, though it can move only while no handler runs.
    processes: threads.map(({ name, higher }) => ({ name, fairness: higher.length > 0 ? 'strong' : 'none' })),
  };
}
