import { type Condition } from '../logic/condition.js';
import { type Term } from '../logic/term.js';
/** The integers from `low` to `high`. Booleans and enums are such ranges, with names for their values. */
export interface Sort {
    readonly kind: 'bool' | 'range' | 'enum';
    /** A declared enum has one. Its values are no numbers, and mix with those of no other enum. */
    readonly name?: string;
    readonly low: bigint;
    readonly high: bigint;
    /** What users call some of the values. The others are numbers. */
    readonly names?: ReadonlyMap<bigint, string>;
    /** From here on, values are the codes of symbols. They are the same in all of a model's enums, and equal no number. */
    readonly firstSymbol?: bigint;
}
export declare function rangeSort(low: bigint, high: bigint): Sort;
/** The values are 0, 1 and so on. */
export declare function enumSort(names: readonly string[]): Sort;
export declare const BOOL: Sort;
export declare function inSort(term: Term, { low, high }: Sort): Condition;
/** What a Boolean term says. As an inequality, its negation is again one bound. */
export declare function isSet(term: Term): Condition;
export declare function valuesOf({ low, high }: Sort): bigint[];
export declare function printValue(value: bigint, sort: Sort | undefined): string;
