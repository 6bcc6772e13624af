import { all, and, type Condition, conditionKey, isFalse, not } from '../../logic/condition.ts';
import type { Term } from '../../logic/term.ts';
import type { InputError } from '../../syntax/diagnostic.ts';

/** A way in which an expression can leave a type. */
export interface Fault {
  readonly when: Condition;
  /** What goes wrong, as in `pushes onto the full queue line`, given the value of `subject`. */
  readonly describe: (value: bigint) => string;
  readonly subject?: Term;
  /** For a constant index that is out of range: the error to give where no step could be reported instead. */
  readonly refusal?: () => InputError;
  /** The constant names no process or variable at all, which is an error in a step too. */
  readonly isUnknownName?: boolean;
  /** The comparison that it is part of is false when it occurs, so the value of the whole is defined. */
  readonly settled?: boolean;
}

/** The faults met while expressions are read, in the order of evaluation. */
export class Faults {
  /** Whether anything was checked, even if it cannot go wrong. */
  checked = false;
  private readonly found: Fault[] = [];

  /** A position for `update` and `settle`. */
  get mark(): number {
    return this.found.length;
  }

  add(...faults: readonly Fault[]): void {
    this.checked = true;
    for (const fault of faults) if (!isFalse(fault.when)) this.found.push(fault);
  }

  /** Replaces the faults from `mark` on. */
  update(mark: number, change: (fault: Fault) => Fault): void {
    for (const fault of this.take(mark)) this.add(change(fault));
  }

  /** Reads an operand that is evaluated only where a condition holds. */
  under<Result>(condition: () => Condition, read: () => Result): Result {
    const { mark } = this;
    const result = read();
    if (this.mark > mark) {
      const reached = condition();
      this.update(mark, (fault) => ({ ...fault, when: and(reached, fault.when) }));
    }
    return result;
  }

  /** That none of the faults between two marks occurs. */
  absent(from: number, to = this.mark): Condition {
    return all(this.found.slice(from, to).map(({ when }) => not(when)));
  }

  /** When the terms read since `mark` have values. */
  settle(mark: number): Condition {
    const open = this.found.slice(mark).filter(({ settled }) => !settled);
    this.update(mark, (fault) => ({ ...fault, settled: true }));
    return all(open.map(({ when }) => not(when)));
  }

  /** Removes and returns the faults from `mark` on, but for those that an earlier one hides. */
  take(mark = 0): Fault[] {
    const distinct = new Map<string, Fault>();
    for (const fault of this.found.splice(mark)) {
      const key = `${fault.settled}${fault.refusal === undefined}${conditionKey(fault.when)}`;
      if (!distinct.has(key)) distinct.set(key, fault);
    }
    return [...distinct.values()];
  }

  /** For an expression that is no part of a step. Removes and returns the other faults. */
  refuseConstants(): Fault[] {
    const faults = this.take();
    const refusal = faults.find((fault) => fault.refusal !== undefined)?.refusal;
    if (refusal !== undefined) throw refusal();
    return faults;
  }
}
