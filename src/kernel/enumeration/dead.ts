// A variable is dead where no guard and no formula can come to depend on its value. Setting it to 0 there merges
// states that have the same futures.

import { type Condition, conjuncts } from '../../logic/condition.ts';
import { groupBy } from '../../logic/graph.ts';
import { isChoice } from '../../logic/relation.ts';
import { constantPart, constantValue, withoutConstant } from '../../logic/term.ts';
import { conditionVariables, termVariables } from '../../logic/variables.ts';
import { controlsOf } from '../../model/control.ts';
import type { Model, Transition } from '../../model/model.ts';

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
export function coneOfInfluence({ transitions }: Model, observed: ReadonlySet<string>): Set<string> {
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

export function deadVariables(model: Model, observed: ReadonlySet<string>): DeadVariables {
  const bits = new Map(model.variables.map((name, i) => [name, 1n << BigInt(i)]));
  const setOf = (names: Iterable<string>): bigint => [...names].reduce((set, name) => set | (bits.get(name) ?? 0n), 0n);
  const cone = coneOfInfluence(model, observed);
  const accesses = model.transitions.map(({ from, to, guard, update }) => {
    const read = conditionVariables(guard);
    for (const [name, term] of update) if (cone.has(name)) termVariables(term, read);
    return { from, to, reads: setOf(read), writes: setOf(update.keys()) };
  });
  const after = accesses.map(() => 0n);
  /** `moves` has a gap for each transition that stays in its place, wherever that is. */
  const analyse = (moves: readonly (Access | undefined)[], start: unknown): bigint => {
    const always = accesses.reduce((set, { reads }, i) => (moves[i] ? set : set | reads), setOf(observed));
    const live = liveAt(
      moves.filter((move) => move !== undefined),
      always,
    );
    for (const [i, move] of moves.entries()) if (move) after[i]! |= (live(move.from) | move.writes) & ~live(move.to);
    return start === undefined ? 0n : setOf(model.variables) & ~live(start);
  };

  let initially = analyse(accesses, model.start);
  const pins = controlsOf(model).length === 0 ? [] : model.transitions.map(({ guard }) => pinnedBy(guard));
  for (const { variable } of controlsOf(model)) {
    const moveOf = ({ update }: Transition, i: number): Access | undefined => {
      const from = pins[i]!.get(variable);
      const to = update.has(variable) ? constantValue(update.get(variable)!) : from;
      return from === undefined || to === undefined ? undefined : { ...accesses[i]!, from, to };
    };
    const moves = model.transitions.map(moveOf);
    if (model.transitions.some(({ update }, i) => update.has(variable) && moves[i] === undefined)) continue;
    // Its own value says what is dead, so it must stay.
    const own = bits.get(variable)!;
    const kept = moves.map((move) => move && { ...move, reads: move.reads | own });
    initially |= analyse(kept, pinnedBy(model.init).get(variable)) & ~own;
    for (const [i, move] of moves.entries()) if (move) after[i]! &= ~own;
  }
  return { initially, after };
}
