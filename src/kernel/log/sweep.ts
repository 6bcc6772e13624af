import { and, compare, isFalse } from '../../logic/condition.ts';
import { isChoiceAmong, type Relation } from '../../logic/relation.ts';
import { simplify } from '../../logic/simplify.ts';
import { constant, variable } from '../../logic/term.ts';
import type { Expectation, LogEvent, LogTask } from '../../product/log.ts';
import type { Solver } from '../../smt/solver.ts';
import { demand } from '../rejection.ts';
import type { Refutation } from './evidence.ts';
import { Frontier, type Spent } from './frontier.ts';
import { everyState, type StateSet } from './sets.ts';
import { Stepper, type Successor } from './stepper.ts';
import { Stubborn } from './stubborn.ts';

/** A step with constraints counts as so many with values. */
const SYMBOLIC_COST = 8;

export function costOf({ residue }: Pick<Successor, 'residue'>): number {
  return residue === undefined ? 1 : SYMBOLIC_COST;
}

/** The shortcuts are hidden, and come first so that they cover what the moves of their loops lead to. */
export function withShortcuts(task: LogTask, shortcuts: readonly Relation[]): LogTask {
  const hidden = [...shortcuts.map((_, i) => task.moves.length + i), ...task.hidden];
  return { ...task, moves: [...task.moves, ...shortcuts], hidden };
}

/** Whether no move that reads or writes the variable can fire while it has this value. */
export function isSpentAt(stepper: Stepper, name: string, value: bigint): boolean {
  const [slot, isThere] = [stepper.slots.get(name), compare(variable(name), '==', constant(value))];
  return stepper.system.moves.every((_, index) => {
    const { reads, writes, guard } = stepper.move(index);
    return !(reads.includes(slot!) || writes.includes(slot!)) || isFalse(simplify(and(isThere, guard)));
  });
}

export function spentBySlot({ slots }: Stepper, pairs: Refutation['spent']): Spent {
  const spent = new Map<number, bigint[]>();
  for (const [name, value] of pairs) spent.set(slots.get(name)!, [...(spent.get(slots.get(name)!) ?? []), value]);
  return spent;
}

/** Goes through a log with all states that its lines so far can lead to, or with others that explain as much. */
export class Sweep {
  readonly stepper: Stepper;
  /** Those right after the last line, in an order in which a set tends to come before those that it covers. */
  arrivals: readonly Successor[];
  /** Those from which the last line was tried. */
  tried: StateSet[] = [];
  private readonly stubborn: Stubborn;
  private readonly spent: Spent;
  private readonly width: number;
  private readonly widenAfter: number;

  constructor(task: LogTask, { shortcuts, spent, width, widening, from }: Refutation, solver: Solver) {
    this.width = width;
    this.widenAfter = widening?.after ?? Infinity;
    const further = widening === undefined ? shortcuts : [...shortcuts, widening.move];
    this.stepper = new Stepper(withShortcuts(task, further), solver);
    const { slots } = this.stepper;
    for (const [i, { choices, update }] of further.entries()) {
      const isRead = (name: string): boolean => slots.has(name) || isChoiceAmong(name, choices);
      const isOwn = this.stepper.move(task.moves.length + i).names.every(isRead);
      demand(isOwn && [...update.keys()].every((name) => slots.has(name)), "a shortcut is over the model's variables");
    }
    for (const [name, value] of spent) {
      demand(slots.has(name) && isSpentAt(this.stepper, name, value), 'no move uses a variable that is spent');
    }
    this.spent = spentBySlot(this.stepper, spent);
    this.stubborn = new Stubborn(this.stepper, withShortcuts(task, shortcuts).hidden);
    this.arrivals = from === undefined ? this.stepper.initial() : [{ set: everyState(slots), choices: [] }];
  }

  /** `pulse` is called for each set. */
  advance(event: LogEvent, pulse: () => void): void {
    const { stepper, spent } = this;
    const isUnspent = ({ field }: Expectation): boolean => !stepper.readsOf(field).some((slot) => spent.has(slot));
    demand(
      spent.size === 0 || (event.state.every(isUnspent) && event.options.every(({ args }) => args.every(isUnspent))),
      'no line reads a variable that is spent',
    );
    const [frontier, sets, arrivals] = [new Frontier(stepper, spent), [] as StateSet[], [] as Successor[]];
    let work = 0;
    const meet = (successor: Successor): void => {
      if (!frontier.add(successor.set)) return;
      sets.push(successor.set);
      work += costOf(successor);
      demand(work <= this.width, 'the states before each line are as few as claimed');
    };
    this.arrivals.forEach(meet);
    for (const [place, set] of sets.entries()) {
      pulse();
      for (const option of event.options) arrivals.push(...stepper.successors(set, option, event.state));
      const moves = this.stubborn.movesBefore(set, event);
      const isWidening = place >= this.widenAfter && moves.length > 0;
      for (const move of isWidening ? [stepper.system.moves.length - 1, ...moves] : moves)
        stepper.successors(set, { move, args: [] }).forEach(meet);
    }
    this.tried = sets;
    this.arrivals = spent.size === 0 || arrivals.length < 2 ? arrivals : this.leastSpentFirst(arrivals);
  }

  private leastSpentFirst(arrivals: readonly Successor[]): Successor[] {
    const counted = arrivals.map((arrival) => {
      let count = 0;
      for (const [slot, values] of this.spent) if (values.includes(arrival.set.values[slot]!)) count++;
      return { arrival, count };
    });
    return counted.sort((a, b) => a.count - b.count).map(({ arrival }) => arrival);
  }
}
