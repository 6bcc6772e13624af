import { isFalse } from '../../logic/condition.ts';
import { groupBy } from '../../logic/graph.ts';
import { printName } from '../../logic/print.ts';
import type { Transition } from '../../model/model.ts';
import { InputError } from '../../syntax/diagnostic.ts';
import { MAX_COMBINATION_CHARACTERS, MAX_COMBINATIONS, MAX_INTERLEAVED_TRANSITIONS } from '../../syntax/limits.ts';
import type { Move } from './move.ts';

/** One copy of a process. No two share the name of a location. */
export interface Component {
  readonly start: string;
  readonly locations: readonly string[];
  readonly moves: readonly Move[];
}

export interface Interleaving {
  /** The start comes first. */
  readonly locations: string[];
  readonly transitions: Transition[];
  /** From the location of one process to the combinations that hold it. */
  readonly locationAliases: Map<string, string[]>;
}

interface Combination {
  readonly name: string;
  readonly parts: readonly string[];
}

interface Place {
  readonly process: number;
  readonly printed: string;
  /** A digit in a mixed radix: the codes of its parts add up to a number that identifies a combination. */
  readonly code: bigint;
}

function placesOf(components: readonly Component[]): Map<string, Place> {
  const places = new Map<string, Place>();
  let unit = 1n;
  for (const [process, { locations }] of components.entries()) {
    for (const [i, name] of locations.entries()) {
      places.set(name, { process, printed: printName(name), code: BigInt(i) * unit });
    }
    unit *= BigInt(locations.length);
  }
  return places;
}

function pastLimit(limit: number, what: string, move: Move): InputError {
  const message = `The processes have more than ${limit} ${what}, which is the limit. Use fewer or smaller processes.`;
  return new InputError(message, move.span);
}

/**
 * The combinations of locations that the control graph reaches, each named as in `client[0].idle, client[1].busy`.
 * A move whose guard is false in a combination leads nowhere from it.
 */
export function interleave(components: readonly Component[]): Interleaving {
  const places = placesOf(components);
  const combinationOf = (parts: readonly string[]): Combination => ({
    name: parts.map((location) => places.get(location)!.printed).join(', '),
    parts,
  });
  const leaving = components.map(({ moves }) => groupBy(moves, (move) => move.from));
  const start = components.map((component) => component.start);
  const startCode = start.reduce((code, location) => code + places.get(location)!.code, 0n);
  const combinations = new Map([[startCode.toString(16), combinationOf(start)]]);
  const locationAliases = new Map([...places.keys()].map((name): [string, string[]] => [name, []]));
  const transitions: Transition[] = [];
  const enabled = new Set<Move>();
  const disabled = new Map<Move, Transition>();
  let tried = 0;
  let characters = 0;

  for (const [key, { name: from, parts }] of combinations) {
    const code = BigInt(`0x${key}`);
    const isAt = (location: string): boolean => parts[places.get(location)!.process] === location;
    for (const [process, location] of parts.entries()) {
      locationAliases.get(location)!.push(from);
      for (const move of leaving[process]!.get(location) ?? []) {
        if (++tried > MAX_INTERLEAVED_TRANSITIONS) throw pastLimit(MAX_INTERLEAVED_TRANSITIONS, 'transitions', move);
        const step = move.step(isAt);
        if (isFalse(step.guard)) {
          const stuck = { ...step, from, to: from, span: move.span, process };
          if (step.zeroDivisor !== undefined) transitions.push(stuck);
          else if (!disabled.has(move)) disabled.set(move, stuck);
          continue;
        }
        const next = (code - places.get(location)!.code + places.get(move.to)!.code).toString(16);
        if (!combinations.has(next)) {
          combinations.set(next, combinationOf(parts.with(process, move.to)));
          characters += combinations.get(next)!.name.length;
          if (combinations.size > MAX_COMBINATIONS)
            throw pastLimit(MAX_COMBINATIONS, 'combinations of locations', move);
          if (characters > MAX_COMBINATION_CHARACTERS) {
            throw pastLimit(MAX_COMBINATION_CHARACTERS, 'characters in the names of their combinations', move);
          }
        }
        enabled.add(move);
        transitions.push({ ...step, from, to: combinations.get(next)!.name, span: move.span, process });
      }
    }
  }
  // A move that is disabled everywhere stays, once, so that a warning can name it.
  for (const [move, transition] of disabled) if (!enabled.has(move)) transitions.push(transition);
  return { locations: [...combinations.values()].map(({ name }) => name), transitions, locationAliases };
}
