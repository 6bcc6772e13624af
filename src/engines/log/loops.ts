// Hidden steps that can go on for long, such as the ticks of a clock, as shortcuts that take any number at once.

import { Concretiser, type Node, type Trail } from '../../analysis/log/trail.ts';
import { type Firing, printStep } from '../../kernel/log/evidence.ts';
import { roundOf } from '../../kernel/log/replay.ts';
import { knownIn, type StateSet } from '../../kernel/log/sets.ts';
import type { Stepper } from '../../kernel/log/stepper.ts';
import { all, and, compare, conjuncts, isFalse } from '../../logic/condition.ts';
import { choice, type Relation, substituteRelation } from '../../logic/relation.ts';
import { simplify } from '../../logic/simplify.ts';
import { substitute } from '../../logic/substitute.ts';
import { add, constantValue, isLinear, multiply, ONE, sameTerm, subtract, variable, ZERO } from '../../logic/term.ts';
import { mentions, termMentions } from '../../logic/variables.ts';

/** A shortcut whose one choice is the number of rounds. It leads only where they do. */
export interface Loop {
  readonly firings: readonly Firing[];
  readonly shortcut: Relation;
}

const LONGEST_ROUND = 6;
const MOST_NEW_LOOPS = 8;
const NODES_TRIED = 64;

/** Whether going through all its values would be too much work for one line. */
function isWide({ system }: Stepper, name: string, width: number): boolean {
  const sort = system.sorts.get(name);
  return sort === undefined || sort.high - sort.low >= width / 2;
}

/**
 * The round must add to some variables amounts that it does not change. Any other that it writes must have, before
 * and after, the value that it has in `around`. The guard must be convex in those that grow.
 */
function accelerated(
  stepper: Stepper,
  firings: readonly Firing[],
  around: StateSet,
  width: number,
): Relation | undefined {
  const whole = roundOf(stepper.system, firings);
  const isWritten = (name: string): boolean => whole.update.has(name);
  const others = [...whole.update].filter(([name, term]) => termMentions(subtract(term, variable(name)), isWritten));
  const pins = knownIn(
    around,
    stepper.slots,
    others.map(([name]) => name),
  );
  const { guard, update } = substituteRelation(whole, pins);
  if ([...pins].some(([name, value]) => !sameTerm(update.get(name)!, value))) return undefined;
  const gains = [...update]
    .filter(([name]) => !pins.has(name))
    .map(([name, term]) => ({ name, gain: subtract(term, variable(name)) }));
  const growing = new Set(gains.filter(({ gain }) => constantValue(gain) !== 0n).map(({ name }) => name));
  const grows = (name: string): boolean => growing.has(name);
  const first = simplify(guard);
  const isConvex = conjuncts(first).every(
    (part) => !mentions(part, grows) || (part.kind === '>=' && isLinear(part.term)),
  );
  if (isFalse(first) || !isConvex || gains.some(({ gain }) => termMentions(gain, grows))) return undefined;
  if (![...growing].some((name) => isWide(stepper, name, width))) return undefined;
  const rounds = variable(choice(0));
  const after = (count: typeof rounds): Relation['update'] =>
    new Map(
      gains
        .filter(({ name }) => grows(name))
        .map(({ name, gain }) => [name, add(variable(name), multiply(count, gain))]),
    );
  const pinned = all([...pins].map(([name, value]) => compare(variable(name), '==', value)));
  const last = substitute(first, after(subtract(rounds, ONE)));
  return { choices: 1, guard: and(pinned, first, compare(rounds, '>=', ONE), last), update: after(rounds) };
}

/** The loops with the shortest rounds that the last hidden steps to some nodes show, and that are not yet `known`. */
export function loopsIn(
  stepper: Stepper,
  crowds: readonly (readonly Node[])[],
  known: readonly Loop[],
  width: number,
): Loop[] {
  const plainMoves = stepper.system.moves.length - known.length;
  const concretiser = new Concretiser(stepper);
  const endings = crowds
    .flatMap((nodes) => [...nodes.slice(0, NODES_TRIED), ...nodes.slice(NODES_TRIED).slice(-NODES_TRIED)])
    .map((node) => {
      const firings: Firing[] = [];
      const isPlain = ({ isHidden, move }: Trail): boolean => isHidden && move < plainMoves;
      if (isPlain(node.trail))
        concretiser.walkBack(node, (firing, trail) => isPlain(trail) && firings.unshift(firing) < LONGEST_ROUND);
      return { set: node.set, firings };
    });
  const loops = new Map(known.map((loop) => [printStep(loop), loop]));
  const isLoop = (firing: Firing): boolean => loops.has(printStep({ firings: [firing] }));
  for (let length = 1; length <= LONGEST_ROUND && loops.size === known.length; length++) {
    for (const { set, firings: ending } of endings) {
      const firings = ending.slice(-length);
      const key = printStep({ firings });
      if (firings.length < length || loops.has(key) || firings.every(isLoop)) continue;
      const shortcut =
        loops.size < known.length + MOST_NEW_LOOPS ? accelerated(stepper, firings, set, width) : undefined;
      if (shortcut !== undefined) loops.set(key, { firings, shortcut });
    }
  }
  return [...loops.values()].slice(known.length);
}

/**
 * A shortcut by which the wide variables that differ within the crowds take any value, or any in the one direction in
 * which they were seen to move. It leads to states that the model cannot reach, so it only serves a refutation.
 */
export function wideningOf(
  stepper: Stepper,
  crowds: readonly (readonly Node[])[],
  width: number,
): Relation | undefined {
  const directions = new Map<string, Set<boolean>>();
  for (const nodes of crowds) {
    const sets = new Map(nodes.map(({ trail, set }) => [trail, set]));
    for (const { trail, set } of nodes) {
      const before = trail.isHidden ? sets.get(trail.parent!) : undefined;
      for (const slot of before === undefined ? [] : stepper.move(trail.move).writes) {
        const [name, from, to] = [stepper.system.variables[slot]!, before!.values[slot], set.values[slot]];
        if (!isWide(stepper, name, width) || (from !== undefined && from === to)) continue;
        const seen = directions.get(name) ?? directions.set(name, new Set()).get(name)!;
        if (from !== undefined && to !== undefined) seen.add(to > from);
      }
    }
  }
  if (directions.size === 0) return undefined;
  const changes = [...directions].map(([name, seen], i) => ({ name, seen, change: variable(choice(i)) }));
  const bounds = changes.flatMap(({ seen, change }) =>
    seen.size === 1 ? compare(change, seen.has(true) ? '>=' : '<=', ZERO) : [],
  );
  const update = new Map(changes.map(({ name, change }) => [name, add(variable(name), change)]));
  return { choices: changes.length, guard: all(bounds), update };
}
