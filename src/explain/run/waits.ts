// Why a run gets no further: what each process or action waits for, at the end or in the loop.

import { modelExtensionOf } from '../../formats/extensions.ts';
import type { Trace, TraceState } from '../../kernel/trace.ts';
import { some } from '../../logic/condition.ts';
import { decidingVariables } from '../../logic/deciding.ts';
import { evaluate } from '../../logic/evaluate.ts';
import { groupBy } from '../../logic/graph.ts';
import { distinct } from '../../logic/lists.ts';
import { constantValue } from '../../logic/term.ts';
import { isStepOf, moversOf } from '../../model/fairness.ts';
import type { Model, Mover, State, Transition } from '../../model/model.ts';
import type { Wait } from '../counterexample.ts';
import { placeVariable, readBy } from './focus.ts';
import { enablingOf, missingFor, needOf } from './need.ts';
import { localName, startsAt } from './states.ts';

export interface Waiting extends Wait {
  /** The variable that says where it is, if it is a process with locations. */
  readonly place?: string;
  /** Only a lack of fairness keeps it where it is. */
  readonly couldMove: boolean;
  /** Those that it waits on. */
  readonly variables: readonly string[];
}

/** Of a loop's states times the model's transitions. */
const MOST_WORK = 1e6;

function placeOf(model: Model, { process }: Transition): string | undefined {
  return process === undefined ? undefined : placeVariable(model.processes[process]!);
}

function subjectOf(model: Model, mover: Mover | undefined, { move, process, span }: Transition): string {
  if (mover === undefined) return `The transition on line ${span.line}`;
  const owner = model.processes[process ?? -1];
  return move && mover === owner && placeVariable(owner)
    ? `${mover.name}, at ${localName(owner, move.from)},`
    : mover.name;
}

/** None of `transitions` can fire in any of `states`. */
function blocked(
  model: Model,
  mover: Mover | undefined,
  transitions: readonly Transition[],
  states: readonly State[],
): Waiting {
  const awaited = some(transitions.flatMap((transition) => missingFor(transition, states) ?? []));
  return {
    // Of many waits few are told, and their words take a second reading of the source.
    get message(): string {
      const need = needOf(model, transitions, states);
      return `${subjectOf(model, mover, transitions[0]!)} ${need === undefined ? 'cannot move' : `waits for ${need}`}.`;
    },
    position: transitions[0]!.span,
    place: placeOf(model, transitions[0]!),
    couldMove: false,
    variables: decidingVariables([awaited], states[0]!.values),
  };
}

/** The last state before a run's end, if it has one. */
export function stuckState({ states }: Trace): State | undefined {
  const end = states.findIndex(({ location }) => location === null);
  // Skipped states may lie between, but the end has the values of the last of them.
  return end > 0 && !states[end]!.skipped ? states[end - 1] : undefined;
}

/** Empty at an ordinary end, which no transition leaves. */
export function waitsAtEnd(model: Model, stuck: State): Waiting[] {
  const leaving = model.transitions.filter((transition) => !transition.stutter && startsAt(model, transition, stuck));
  const moverOf = ({ process, action }: Transition): Mover | undefined =>
    model.processes[process ?? -1] ?? model.actions?.[action ?? -1];
  return [...groupBy(leaving, (transition) => moverOf(transition) ?? transition).values()].map((transitions) =>
    blocked(model, moverOf(transitions[0]!), transitions, [stuck]),
  );
}

export interface Idler {
  /** Its index among the movers. */
  readonly mover: number;
  readonly transitions: readonly Transition[];
}

/** The movers that take no step in the loop, and have not finished. */
export function idlersIn(model: Model, loop: readonly TraceState[]): Idler[] {
  // In a run that has ended nobody can move, and in a loop with a gap the report does not show every mover.
  if (loop.some(({ location, skipped }, i) => location === null || (i > 0 && skipped))) return [];
  const taken = [...new Set(loop.flatMap(({ transition }) => model.transitions[transition!] ?? []))];
  return moversOf(model).flatMap((_, mover) => {
    const isOwn = (transition: Transition): boolean => isStepOf(model, transition, mover);
    if (taken.some(isOwn) || model.processes[mover]?.implicit) return [];
    const transitions = model.transitions.filter(
      (each) => isOwn(each) && loop.some((state) => startsAt(model, each, state)),
    );
    return transitions.length > 0 ? { mover, transitions } : [];
  });
}

function starved(model: Model, { mover: index, transitions }: Idler, loop: readonly TraceState[]): Waiting | undefined {
  const mover = moversOf(model)[index]!;
  const enablings = transitions.map((transition) => ({ transition, ...enablingOf(transition) }));
  const chance = enablings.find(({ transition, condition }) =>
    loop.some((state) => state.location === transition.from && evaluate(condition, state.values)),
  );
  if (chance === undefined) return blocked(model, mover, transitions, loop);
  if (!chance.isExact || mover.fairness === 'strong') return undefined;
  const isSmv = modelExtensionOf(chance.transition.span.file) === '.smv';
  const why =
    mover.fairness === 'none'
      ? `could move but never does, which is allowed as it ${isSmv ? 'has no "FAIRNESS running"' : 'is not declared "fair"'}`
      : 'can move only at times and never does, which "fair" allows and "strong fair" does not';
  return {
    message: `${subjectOf(model, mover, chance.transition)} ${why}.`,
    position: chance.transition.span,
    place: placeOf(model, chance.transition),
    couldMove: true,
    variables: mover.fairness === 'none' ? [] : decidingVariables([chance.condition], loop[0]!.values),
  };
}

/** The transitions that assign one of `names`, other than the constant that it has throughout the loop. */
function changersOf(model: Model, names: readonly string[], loop: readonly TraceState[]): Transition[] {
  return model.transitions.filter(({ update }) =>
    names.some((name) => {
      const assigned = update.get(name);
      const value = assigned && constantValue(assigned);
      return assigned !== undefined && (value === undefined || loop.some(({ values }) => values.get(name) !== value));
    }),
  );
}

/**
 * First those that could change a `wanted` variable, then those that could change what these wait for, and so on.
 * Other actions are left out, as most of a model's are idle in any loop.
 */
export function waitsInLoop(
  model: Model,
  idlers: readonly Idler[],
  loop: readonly TraceState[],
  wanted: readonly string[],
): Waiting[] {
  if (idlers.length === 0 || loop.length * model.transitions.length > MOST_WORK) return [];
  // What an idle process waits for covers its actions.
  const isCovered = ({ mover, transitions: [first] }: Idler): boolean =>
    mover !== first!.process && idlers.some((other) => other.mover === first!.process);
  const rest = new Map(
    idlers.flatMap((idler) => {
      const wait = isCovered(idler) ? undefined : starved(model, idler, loop);
      return wait ? [[idler.mover, wait] as const] : [];
    }),
  );
  const waits: Waiting[] = [];
  const take = (changing: readonly Transition[], fits: (wait: Waiting, mover: number) => boolean): Waiting[] => {
    const next = [...rest].filter(
      ([mover, wait]) => fits(wait, mover) && changing.some((transition) => isStepOf(model, transition, mover)),
    );
    for (const [mover] of next) rest.delete(mover);
    return next.map(([, wait]) => wait);
  };
  const isPassedOver = ({ couldMove }: Waiting, mover: number): boolean =>
    couldMove && moversOf(model)[mover]!.fairness === 'weak';
  for (let names = wanted; names.length > 0; ) {
    const changing = changersOf(model, names, loop);
    // An action that does move may still miss its effect, for want of one that weak fairness passes over.
    const read = changing.flatMap((transition) => readBy(transition, loop[0]!.values, (name) => names.includes(name)));
    const next = take(changing, () => true);
    const passedOver = take(changersOf(model, distinct(read), loop), isPassedOver);
    waits.push(...[...next, ...passedOver].sort((a, b) => Number(b.couldMove) - Number(a.couldMove)));
    names = next.flatMap(({ variables }) => variables);
  }
  return [...waits, ...[...rest].flatMap(([mover, wait]) => (mover < model.processes.length ? wait : []))];
}
