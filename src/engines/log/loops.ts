// Hidden steps that can go on for long, such as the ticks of a clock, as shortcuts that take any number at once.

import { Concretiser, type Node, type Trail } from '../../analysis/log/trail.ts';
import { casesOf, mayHold, type Residue, selectorsIn } from '../../kernel/log/cases.ts';
import { type Firing, printStep } from '../../kernel/log/evidence.ts';
import { loneName } from '../../kernel/log/moves.ts';
import { roundOf } from '../../kernel/log/replay.ts';
import { knownIn, type StateSet } from '../../kernel/log/sets.ts';
import type { Stepper } from '../../kernel/log/stepper.ts';
import { all, and, compare, conditionKey, conjuncts, isFalse } from '../../logic/condition.ts';
import { choice, type Relation, substituteRelation } from '../../logic/relation.ts';
import { simplify } from '../../logic/simplify.ts';
import { substitute } from '../../logic/substitute.ts';
import {
  add,
  coefficientOf,
  constantValue,
  isLinear,
  multiply,
  ONE,
  type Substitution,
  sameTerm,
  subtract,
  type Term,
  TermTooLarge,
  variable,
  ZERO,
} from '../../logic/term.ts';
import { conditionVariables, mentions, termMentions } from '../../logic/variables.ts';
import type { Expectation, Field, Option } from '../../product/log.ts';

/** A shortcut whose one choice is the number of rounds. It leads only where they do. */
export interface Loop {
  readonly firings: readonly Firing[];
  readonly shortcut: Relation;
}

const LONGEST_ROUND = 6;
const MOST_NEW_LOOPS = 8;
/** Of each end of a crowd. */
const NODES_TRIED = 32;
const [TRIES_PER_ROUND, MOST_TRIES] = [32, 256];

/** Whether going through all its values would be too much work for one line. */
export function isWide({ system }: Stepper, name: string, width: number): boolean {
  const sort = system.sorts.get(name);
  return sort === undefined || sort.high - sort.low >= width;
}

/**
 * The round must add to some variables amounts that it does not change, with a guard that is convex in those. Any other
 * variable that it writes must be left as it is: at what it is reset to, or else at the value that it has in `around`.
 */
function accelerated(stepper: Stepper, round: Residue, around: StateSet, width: number): Relation | undefined {
  const isWritten = (name: string): boolean => round.update.has(name);
  const others = [...round.update].filter(([name, term]) => termMentions(subtract(term, variable(name)), isWritten));
  const pins = new Map([
    ...knownIn(
      around,
      stepper.slots,
      others.map(([name]) => name),
    ),
    ...others.filter(([, term]) => !termMentions(term, isWritten)),
  ]);
  const { guard, update } = substituteRelation({ choices: 0, guard: round.condition, update: round.update }, pins);
  if ([...pins].some(([name, value]) => !sameTerm(update.get(name)!, value))) return undefined;
  const gains = [...update]
    .map(([name, term]) => ({ name, gain: subtract(term, pins.get(name) ?? variable(name)) }))
    .filter(({ gain }) => constantValue(gain) !== 0n);
  const grows = (name: string): boolean => gains.some((each) => each.name === name);
  const first = simplify(guard);
  const isConvex = conjuncts(first).every(
    (part) => !mentions(part, grows) || (part.kind === '>=' && isLinear(part.term)),
  );
  if (isFalse(first) || !isConvex || gains.some(({ gain }) => termMentions(gain, grows))) return undefined;
  if (!gains.some(({ name }) => isWide(stepper, name, width))) return undefined;
  const after = (count: Term): Substitution =>
    new Map(gains.map(({ name, gain }) => [name, add(variable(name), multiply(count, gain))]));
  const [rounds, pinned] = [
    variable(choice(0)),
    [...pins].map(([name, value]) => compare(variable(name), '==', value)),
  ];
  const last = substitute(first, after(subtract(rounds, ONE)));
  return { choices: 1, guard: and(...pinned, first, compare(rounds, '>=', ONE), last), update: after(rounds) };
}

/** One for each case of the round in which it can go on from `around`. */
function loopsOf(stepper: Stepper, firings: readonly Firing[], around: StateSet, width: number): Loop[] {
  const known = (names: Iterable<string>): Substitution => knownIn(around, stepper.slots, names);
  const goesOn = ({ condition }: Residue): boolean =>
    mayHold(and(around.constraint, substitute(condition, known(conditionVariables(condition)))), stepper.solver);
  try {
    const { guard, update } = roundOf(stepper.system, firings);
    const isCounter = (name: string): boolean => update.has(name) && isWide(stepper, name, width);
    const own = all(conjuncts(guard).filter((part) => mentions(part, isCounter)));
    const rest = conjuncts(guard).filter((part) => !mentions(part, isCounter));
    // Only the cases of the wide variables are told apart. Those of the others would multiply.
    const narrow = known([...selectorsIn({ condition: own, update })].filter((name) => !isWide(stepper, name, width)));
    const pinned = [...narrow].map(([name, value]) => compare(variable(name), '==', value));
    const round = substituteRelation({ choices: 0, guard: own, update }, narrow);
    return casesOf({ condition: round.guard, update: round.update })
      .map((each) => ({ ...each, condition: and(each.condition, ...pinned, ...rest) }))
      .filter(goesOn)
      .flatMap((each) => accelerated(stepper, each, around, width) ?? [])
      .map((shortcut) => ({ firings, shortcut }));
  } catch (error) {
    if (error instanceof TermTooLarge) return [];
    throw error;
  }
}

const ROUNDS: Field = { name: 'rounds', terms: [variable(choice(0))], print: String };

/** The shortcut with the number of rounds after which a variable that it counts with has its expected value. */
export function leapTo(
  stepper: Stepper,
  from: StateSet,
  move: number,
  state: readonly Expectation[],
): Option | undefined {
  for (const { field, values } of state) {
    const name = field.terms.length === 1 ? (loneName(field.terms[0]) ?? '') : '';
    const gain = coefficientOf(stepper.move(move).update.get(name) ?? ZERO, choice(0));
    const now = from.values[stepper.slots.get(name) ?? -1];
    if (gain === 0n || now === undefined || values === undefined) continue;
    return { move, args: [{ field: ROUNDS, values: [(values[0]! - now) / gain], given: undefined }] };
  }
  return undefined;
}

function keyOf({ firings, shortcut }: Loop): string {
  return `${printStep({ firings })} ${conditionKey(shortcut.guard)}`;
}

/** The loops with the shortest rounds that the last hidden steps to some nodes show, and that are not yet `known`. */
export function loopsIn(
  stepper: Stepper,
  crowds: readonly (readonly Node[])[],
  known: readonly Loop[],
  width: number,
): Loop[] {
  const plainMoves = stepper.system.moves.length - known.length;
  const isPlain = ({ isHidden, move }: Trail): boolean => isHidden && move < plainMoves;
  const concretiser = new Concretiser(stepper);
  const nodes = crowds.flatMap((crowd) => [
    ...crowd.slice(0, NODES_TRIED),
    ...crowd.slice(NODES_TRIED).slice(-NODES_TRIED),
  ]);
  const endings = nodes
    .filter(({ trail }) => isPlain(trail))
    .map((node) => {
      const firings: Firing[] = [];
      concretiser.walkBack(node, (firing, trail) => isPlain(trail) && firings.unshift(firing) < LONGEST_ROUND);
      return { set: node.set, firings };
    });
  const isLoop = ({ move }: Firing): boolean =>
    known.some(({ firings }) => firings.length === 1 && firings[0]!.move === move);
  const [keys, tries] = [new Set(known.map(keyOf)), new Map<string, number>()];
  const counts = ({ move }: Firing): boolean =>
    [...stepper.move(move).update.keys()].some((name) => isWide(stepper, name, width));
  let triesLeft = MOST_TRIES;
  // One loop for some moves often covers those with other choices, so the others wait for a later call.
  const found = new Map<string, Loop[]>();
  for (let length = 1; length <= LONGEST_ROUND && found.size < 1; length++) {
    for (const { set, firings: ending } of endings) {
      const firings = ending.slice(-length);
      const [moves, round] = [`${firings.map(({ move }) => move)}`, printStep({ firings })];
      if (firings.length < length || found.has(moves) || (length > 1 && firings.every(isLoop))) continue;
      if (found.size === MOST_NEW_LOOPS || !firings.some(counts)) continue;
      if (tries.set(round, (tries.get(round) ?? 0) + 1).get(round)! > TRIES_PER_ROUND || triesLeft-- <= 0) continue;
      const loops = loopsOf(stepper, firings, set, width).filter((loop) => !keys.has(keyOf(loop)));
      if (loops.length > 0) found.set(moves, loops.slice(0, MOST_NEW_LOOPS));
    }
  }
  return [...found.values()].flat();
}
