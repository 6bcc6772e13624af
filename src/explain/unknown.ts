// What is in the way of a proof, in one sentence.

import { distinct } from '../logic/lists.ts';
import { conditionVariables } from '../logic/variables.ts';
import { conditionAt, type Formula } from '../ltl/formula.ts';
import { atomsOf } from '../ltl/semantics.ts';
import { isSafety } from '../ltl/shape.ts';
import { MAIN, type Model, type State } from '../model/model.ts';
import { printLines } from '../syntax/lines.ts';
import type { Span } from '../syntax/source.ts';
import { placeVariable, readBy } from './run/focus.ts';
import { localName, printFacts, startsAt } from './run/states.ts';

export interface Obstacle {
  readonly sentence: string;
  readonly positions: Span[];
}

const MOST_PLACES = 3;

/**
 * A state that meets all that is known, perhaps unreachable, and the transition that leads from it to a violation.
 * Where that takes several steps, `onward` has the others, and the state only the variables that matter.
 */
interface Cti {
  readonly state: State;
  readonly transition: number;
  readonly onward?: readonly number[];
}

/** What the searches left open, in terms of the written model. */
interface Undecided {
  readonly cti?: Cti;
  /** The indices of the transitions on a cycle that could be neither ranked nor repeated. */
  readonly cycle: readonly number[];
}

function placeOf(model: Model, { location }: Cti['state']): string {
  return location !== null && model.locations.length > 1 ? ` at ${location}` : '';
}

function distantCtiObstacle(model: Model, { state, transition, onward = [] }: Cti): Obstacle | undefined {
  const positions = distinct([transition, ...onward].flatMap((index) => model.transitions[index]?.span ?? []));
  if (positions.length === 0) return undefined;
  const lines = distinct(positions.map(({ line }) => line)).sort((a, b) => a - b);
  const facts = printFacts(model, state, [...state.values.keys()]);
  const subject = `Not ruled out: a state${placeOf(model, state)}${facts && ` where ${facts}`}`;
  const steps = `${printLines(lines)} ${lines.length === 1 ? 'leads' : 'lead'}`;
  return { sentence: `${subject}, from which ${steps} to a violation.`, positions };
}

function ctiObstacle(model: Model, property: Formula, cti: Cti): Obstacle | undefined {
  if (cti.onward !== undefined) return distantCtiObstacle(model, cti);
  const { state } = cti;
  const transition = model.transitions[cti.transition];
  const named = new Set(
    atomsOf(property).flatMap((atom) => [...conditionVariables(conditionAt(atom, state.location))]),
  );
  const waiting = transition ? [] : model.transitions.filter((each) => !each.stutter && startsAt(model, each, state));
  const read = transition
    ? readBy(transition, state.values, (name) => named.has(name))
    : [
        ...model.processes.flatMap((process) => placeVariable(process) ?? []),
        ...waiting.flatMap((each) => readBy(each, state.values, () => false)),
      ];
  const known = [...read, ...named].filter((name) => state.values.has(name));
  const facts = printFacts(model, state, known.length > 0 ? known : [...state.values.keys()]);
  const subject = `Not ruled out: a ${transition ? 'state' : 'dead end'}${placeOf(model, state)}${facts && ` where ${facts}`}`;
  if (transition === undefined)
    return { sentence: `${subject}, in which nothing can move.`, positions: distinct(waiting.map(({ span }) => span)) };
  const mover = model.actions?.[transition.action ?? -1] ?? model.processes[transition.process ?? -1];
  const step = `line ${transition.span.line}${mover ? ` (${mover.name})` : ''}`;
  return { sentence: `${subject}, from which ${step} breaks the property.`, positions: [transition.span] };
}

function cycleOf(model: Model, cycle: readonly number[]): Obstacle | undefined {
  const transitions = cycle.flatMap((index) => model.transitions[index] ?? []);
  const positions = distinct(transitions.map(({ span }) => span)).sort(
    (a, b) => a.line - b.line || a.column - b.column,
  );
  if (positions.length === 0) return undefined;
  const places = distinct(
    transitions.flatMap(({ from, move, process, action, function: running }) => {
      if (move !== undefined) return localName(model.processes[process!]!, move.from);
      return model.actions?.[action ?? -1]?.name.replace(/\(.*/s, '') ?? running ?? (from === MAIN ? [] : from);
    }),
  );
  const through = places.length > 0 && places.length <= MOST_PLACES ? ` (${places.join(', ')})` : '';
  const lines = printLines(positions.map(({ line }) => line));
  return { sentence: `Not ruled out: a cycle through ${lines}${through} that goes on for ever.`, positions };
}

/** A violation of a safety property needs no cycle, so naming one would mislead. */
export function obstacleOf(model: Model, property: Formula, { cti, cycle }: Undecided): Obstacle | undefined {
  const step = cti && ctiObstacle(model, property, cti);
  return isSafety(property) ? step : (cycleOf(model, cycle) ?? step);
}
