import { type Memo } from './sharing.js';
import { type Term, type Valuation } from './term.js';
/** A quantifier-free condition in negation normal form. Build it with the functions below only. */
export type Condition = Comparison | Junction;
/** `term >= 0`, `term == 0` or `term != 0`. The variable part has content 1, and in `==` and `!=` a positive lead. */
export interface Comparison {
    readonly kind: '>=' | '==' | '!=';
    readonly term: Term;
}
/** Flat and free of duplicates. It has no parts only in `TRUE` and `FALSE`, and never exactly one. */
export interface Junction {
    readonly kind: 'and' | 'or';
    readonly parts: readonly Condition[];
    /** Its nodes, as a tree. */
    readonly size: number;
}
export type ComparisonOperator = '<' | '<=' | '>' | '>=' | '==' | '!=';
export declare const TRUE: Condition;
export declare const FALSE: Condition;
export declare function isTrue(condition: Condition): boolean;
export declare function isFalse(condition: Condition): boolean;
export declare function isComparison(condition: Condition): condition is Comparison;
export declare function truth(value: boolean): Condition;
export declare function compareToZero(kind: Comparison['kind'], value: bigint): boolean;
export declare function conditionSize(condition: Condition): number;
export declare function isLarge(condition: Condition): boolean;
/** `term kind 0`, tightened over the integers. */
export declare function comparison(kind: Comparison['kind'], term: Term): Condition;
export declare function compare(left: Term, operator: ComparisonOperator, right: Term): Condition;
/** Equal keys mean equal conditions. */
export declare function conditionKey(condition: Condition): string;
export declare function all(operands: readonly Condition[]): Condition;
export declare function some(operands: readonly Condition[]): Condition;
export declare function and(...operands: Condition[]): Condition;
export declare function or(...operands: Condition[]): Condition;
export declare function not(condition: Condition): Condition;
export declare function implies(premise: Condition, conclusion: Condition): Condition;
export declare function ifThenElse(condition: Condition, whenTrue: Condition, whenFalse: Condition): Condition;
export declare function iff(left: Condition, right: Condition): Condition;
export declare function conjuncts(condition: Condition): readonly Condition[];
export declare function disjuncts(condition: Condition): readonly Condition[];
/** Those outside conditional terms. The comparisons of a large shared part are listed for one of its uses. */
export declare function comparisons(condition: Condition): Comparison[];
/** Replaces each comparison. Returns `condition` itself when nothing changes. */
export declare function mapComparisons(condition: Condition, map: (atom: Comparison) => Condition, memo?: Memo): Condition;
/** The condition that holds exactly for these values. */
export declare function exactly(values: Valuation): Condition;
