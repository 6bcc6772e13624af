// The question whether a model explains a log, in integers alone.

import { and, type Condition, compare, FALSE } from '../logic/condition.ts';
import type { Relation } from '../logic/relation.ts';
import { constant, type Term, variable } from '../logic/term.ts';
import type { Model } from '../model/model.ts';
import type { Sort } from '../model/sort.ts';

/** The variable that holds the index of a model's location, if it has several. */
export const LOCATION = '#location';

/** A model whose location is a variable like any other. */
export interface System {
  readonly variables: readonly string[];
  /** No verdict rests on these. */
  readonly sorts: ReadonlyMap<string, Sort>;
  readonly init: Condition;
  /** One for each of the model's transitions, with every choice that was written. */
  readonly moves: readonly Relation[];
}

/** Stands for a move's index where a line takes no step. */
export const STAY = -1;

/** Something that a line can give a value for: a variable, a define or a chosen value. */
export interface Field {
  readonly name: string;
  /** The integers that it consists of. */
  readonly terms: readonly Term[];
  print(values: readonly bigint[]): string;
}

export interface Expectation {
  readonly field: Field;
  /** One for each of its terms. There are none if the field can never have the line's value. */
  readonly values: readonly bigint[] | undefined;
  /** As the line has it. */
  readonly given: unknown;
}

/** One step that a line may stand for. `args` speak of its choices, and of the state before it. */
export interface Option {
  readonly move: number;
  readonly args: readonly Expectation[];
}

export interface LogEvent {
  readonly line: number;
  /** As a report quotes it. */
  readonly text: string;
  /** The step as the line names it. */
  readonly action?: string;
  /** All have `args` of the same names, in the same order. */
  readonly options: readonly Option[];
  /** What holds right after the step. */
  readonly state: readonly Expectation[];
}

/** Does some path from an initial state explain every event in order, with any hidden moves before each? */
export interface LogTask extends System {
  readonly hidden: readonly number[];
  /** Reads the log from its start. Throws `InputError` at a bad line. */
  events(): Iterable<LogEvent>;
}

export function isLocatedAt({ locations }: Model, location: string): Condition {
  const here = locations.length > 1 ? variable(LOCATION) : constant(0n);
  return compare(here, '==', constant(BigInt(locations.indexOf(location))));
}

const NEVER: Relation = { choices: 0, guard: FALSE, update: new Map() };

/** A pause explains nothing, and a path into the discard location is no run, so neither can fire here. */
function movesOf(model: Model): Relation[] {
  return model.transitions.map((transition): Relation => {
    const { from, to, stutter } = transition;
    if (stutter || to === model.discard) return NEVER;
    const { choices, guard, update } = model.writtenOf?.(transition)?.step ?? transition;
    const target = constant(BigInt(model.locations.indexOf(to)));
    return {
      choices,
      guard: and(isLocatedAt(model, from), guard),
      update: from === to ? update : new Map([...update, [LOCATION, target]]),
    };
  });
}

/** A model may have many logs. */
const known = new WeakMap<Model['transitions'], readonly Relation[]>();

export function systemOf(model: Model): System {
  const moves = known.get(model.transitions) ?? movesOf(model);
  known.set(model.transitions, moves);
  return {
    variables: model.locations.length > 1 ? [...model.variables, LOCATION] : model.variables,
    sorts: model.sorts ?? new Map(),
    init: model.start === model.discard ? FALSE : and(model.init, isLocatedAt(model, model.start)),
    moves,
  };
}
