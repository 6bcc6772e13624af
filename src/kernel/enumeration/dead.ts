// A variable is dead where no guard and no formula can come to depend on its value. Setting it to 0 there merges
// states that have the same futures.
//
// Sound: if every path from a place writes a variable before it reads it, then two states at that place which differ
// only in it enable the same transitions, look the same to the formula, and have successors that are related in the
// same way. So they are bisimilar. A place is a location, or a value of a control variable. No control variable is reset
// because of another of its own rank, so the resets can be justified one after the other, each while its place stands.

import { type Condition, conjuncts } from '../../logic/condition.ts';
import { groupBy } from '../../logic/graph.ts';
import { isChoice } from '../../logic/relation.ts';
import { constantPart, constantValue, type Substitution, withoutConstant, ZERO } from '../../logic/term.ts';
import { conditionVariables, termVariables } from '../../logic/variables.ts';
import { controlsOf } from '../../model/control.ts';
import type { Model, Transition } from '../../model/model.ts';

type Steps = Omit<Model, 'transitions'> & { readonly transitions: readonly Omit<Transition, 'span'>[] };

/** The conjuncts `name == value` of a guard. */
export function pinnedBy(guard: Condition): Map<string, bigint> {
  const pinned = new Map<string, bigint>();
  for (const part of conjuncts(guard)) {
    if (part.kind !== '==') continue;
    const [first, ...others] = withoutConstant(part.term);
    if (others.length > 0 || first?.coefficient !== 1n || first.key !== first.factors[0]) continue;
    if (!isChoice(first.key)) pinned.set(first.key, -constantPart(part.term));
  }
  return pinned;
}

/** The variables that are observed, that a guard reads, or that flow into such a one. */
export function coneOfInfluence({ transitions }: Steps, observed: ReadonlySet<string>): Set<string> {
  const cone = new Set(observed);
  for (const { guard } of transitions) conditionVariables(guard, cone);
  const updates = groupBy(
    transitions.flatMap(({ update }) => [...update]),
    ([name]) => name,
  );
  for (const name of cone) for (const [, term] of updates.get(name) ?? []) termVariables(term, cone);
  return cone;
}

/** A transition as a move between places, with bit sets of variables. */
interface Access {
  readonly from: unknown;
  readonly to: unknown;
  readonly reads: bigint;
  readonly writes: bigint;
}

/** For each place, the variables that some path from it reads before writing them. */
function liveAt(accesses: readonly Access[], always: bigint): (place: unknown) => bigint {
  const live = new Map<unknown, bigint>();
  const at = (place: unknown): bigint => live.get(place) ?? always;
  const entering = groupBy(accesses, ({ to }) => to);
  const pending = [...accesses];
  for (let access = pending.pop(); access !== undefined; access = pending.pop()) {
    const grown = at(access.from) | access.reads | (at(access.to) & ~access.writes);
    if (grown === at(access.from)) continue;
    live.set(access.from, grown);
    for (const earlier of entering.get(access.from) ?? []) pending.push(earlier);
  }
  return at;
}

/** Bit `i` stands for variable `i`. */
export interface DeadVariables {
  readonly initially: bigint;
  /** For each transition, those that are dead after it, and that it writes or that were live before it. */
  readonly after: readonly bigint[];
}

/**
 * The variables that act as the location of a process, whether or not one was declared: some transition assigns them,
 * and each that does asks for one value and assigns a constant. `pins` are those of the transitions' guards.
 */
export function controlVariables({ transitions }: Steps, pins: readonly ReadonlyMap<string, bigint>[]): string[] {
  const isControl = new Map<string, boolean>();
  for (const [i, pinned] of pins.entries()) {
    for (const [name, term] of transitions[i]!.update) {
      isControl.set(name, isControl.get(name) !== false && pinned.has(name) && constantValue(term) !== undefined);
    }
  }
  return [...isControl.keys()].filter((name) => isControl.get(name));
}

export function deadVariables(model: Steps, observed: ReadonlySet<string>): DeadVariables {
  const bits = new Map(model.variables.map((name, i) => [name, 1n << BigInt(i)]));
  const setOf = (names: Iterable<string>): bigint => [...names].reduce((set, name) => set | (bits.get(name) ?? 0n), 0n);
  const cone = coneOfInfluence(model, observed);
  const accesses = model.transitions.map(({ from, to, guard, update }) => {
    const read = conditionVariables(guard);
    for (const [name, term] of update) if (cone.has(name)) termVariables(term, read);
    return { from, to, reads: setOf(read), writes: setOf(update.keys()) };
  });
  const after = accesses.map(() => 0n);
  /** `moves` has a gap for each transition that stays in its place, wherever that is. `kept` are never dead. */
  const analyse = (moves: readonly (Access | undefined)[], start: unknown, kept: bigint): bigint => {
    const always = accesses.reduce((set, { reads }, i) => (moves[i] ? set : set | reads), setOf(observed) | kept);
    const live = liveAt(
      moves.filter((move) => move !== undefined),
      always,
    );
    for (const [i, move] of moves.entries()) if (move) after[i]! |= (live(move.from) | move.writes) & ~live(move.to);
    return start === undefined ? 0n : setOf(model.variables) & ~live(start);
  };

  let initially = analyse(accesses, model.start, 0n);
  const declared = controlsOf(model).map(({ variable }) => variable);
  const pins =
    model.locations.length > 1 && declared.length === 0 ? [] : model.transitions.map(({ guard }) => pinnedBy(guard));
  const [controls, start] = [controlVariables(model, pins), pinnedBy(model.init)];
  for (const variable of controls) {
    const kept = setOf(declared.includes(variable) ? declared : [...declared, ...controls]);
    const moves = model.transitions.map(({ update }, i): Access | undefined => {
      const from = pins[i]!.get(variable);
      const to = update.has(variable) ? constantValue(update.get(variable)!) : from;
      return from === undefined ? undefined : { ...accesses[i]!, from, to };
    });
    initially |= analyse(moves, start.get(variable), kept);
  }
  return Object.freeze({ initially, after: Object.freeze(after) });
}

/** The update, with 0 for each variable of the bit set `dead`. */
export function updateWithResets({ variables }: Model, update: Substitution, dead: bigint): Substitution {
  const resets = [...dead.toString(2)].reverse().flatMap((bit, i) => (bit === '1' ? variables[i]! : []));
  return new Map([...update, ...resets.map((name) => [name, ZERO] as const)]);
}

/** The model that a machine runs, given what is dead. A variable that is 0 throughout is assigned nowhere. */
export function withResets(model: Model, dead: DeadVariables): Model {
  const updates = model.transitions.map(({ update }, i) => [...updateWithResets(model, update, dead.after[i]!)]);
  const changing = new Set(updates.flat().flatMap(([name, term]) => (term.length > 0 ? name : [])));
  const zero = updateWithResets(model, new Map(), dead.initially);
  const transitions = model.transitions.map((transition, i) => ({
    ...transition,
    update: new Map(updates[i]!.filter(([name]) => changing.has(name) || !zero.has(name))),
  }));
  return { ...model, transitions };
}
