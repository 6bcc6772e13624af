import { type Condition } from '../../logic/condition.js';
import type { Term } from '../../logic/term.js';
import type { InputError } from '../../syntax/diagnostic.js';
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
export declare class Faults {
    /** Whether anything was checked, even if it cannot go wrong. */
    checked: boolean;
    private readonly found;
    /** A position for `update` and `settle`. */
    get mark(): number;
    add(...faults: readonly Fault[]): void;
    /** Replaces the faults from `mark` on. */
    update(mark: number, change: (fault: Fault) => Fault): void;
    /** Reads an operand that is evaluated only where a condition holds. */
    under<Result>(condition: () => Condition, read: () => Result): Result;
    /** That none of the faults between two marks occurs. */
    absent(from: number, to?: number): Condition;
    /** When the terms read since `mark` have values. */
    settle(mark: number): Condition;
    /** Removes and returns the faults from `mark` on, but for those that an earlier one hides. */
    take(mark?: number): Fault[];
    /** For an expression that is no part of a step. Removes and returns the other faults. */
    refuseConstants(): Fault[];
}
