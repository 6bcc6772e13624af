import type { Expectation, LogEvent } from '../../product/log.ts';
import type { StateSet } from './sets.ts';
import type { Stepper } from './stepper.ts';

const NONE: readonly never[] = [];

/**
 * The hidden moves that a line may need before it: a stubborn set (Valmari, 1989) around the line's own steps. For each
 * member that a test blocks, it holds every hidden move that writes what the test reads. For each other member, it holds
 * every hidden move that writes what the member reads, or touches what it writes.
 *
 * A path to the line takes some member. No move before the first such can have unblocked it or bears on it, so that
 * member can be taken first, with the same state at the end. Whatever then follows the line's step is hidden still.
 */
export class Stubborn {
  /** By slot, the positions in `hidden` of the moves that write it, and of those that read or write it. */
  private readonly writers: number[][];
  private readonly users: number[][];
  /** By position, the last call that made it a member. */
  private readonly marks: Float64Array;
  private calls = 0;
  private members: number[] = [];

  constructor(
    private readonly stepper: Stepper,
    private readonly hidden: readonly number[],
  ) {
    this.writers = stepper.system.variables.map(() => []);
    this.users = stepper.system.variables.map(() => []);
    this.marks = new Float64Array(hidden.length);
    for (const [position, index] of hidden.entries()) {
      const { reads, writes } = stepper.move(index);
      for (const slot of writes) this.writers[slot]!.push(position);
      for (const slot of new Set([...reads, ...writes])) this.users[slot]!.push(position);
    }
  }

  /** The hidden members that are not blocked, in the order of `hidden`. */
  movesBefore(from: StateSet, { options, state }: LogEvent): readonly number[] {
    if (this.hidden.length === 0) return NONE;
    this.calls++;
    this.members = [];
    const addWriters = (expected: readonly Expectation[]): void => {
      for (const { field } of expected) this.add(this.writers, this.stepper.readsOf(field));
    };
    const open = options.filter(({ move }) => this.close(from, move));
    for (const { args } of open) addWriters(args);
    if (open.length > 0) addWriters(state);
    const found: number[] = [];
    for (const position of this.members) if (this.close(from, this.hidden[position]!)) found.push(position);
    return found.sort((a, b) => a - b).map((position) => this.hidden[position]!);
  }

  /** Adds what a member calls for. False if it is blocked. */
  private close(from: StateSet, index: number): boolean {
    const blocker = this.stepper.blocker(from, index);
    const { reads, writes } = this.stepper.move(index);
    this.add(this.writers, blocker?.reads ?? reads);
    if (blocker === undefined) this.add(this.users, writes);
    return blocker === undefined;
  }

  private add(table: readonly (readonly number[])[], slots: readonly number[]): void {
    for (const slot of slots) {
      for (const position of table[slot]!) {
        if (this.marks[position] !== this.calls) this.members.push(position);
        this.marks[position] = this.calls;
      }
    }
  }
}
