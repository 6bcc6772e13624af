import { type Condition } from './condition.js';
/**
 * An integer term in normal form: a polynomial whose indeterminates are variables, divisions and conditionals.
 * Monomials are sorted by key, the constant first, and no coefficient is zero.
 */
export type Term = readonly Monomial[];
export interface Monomial {
    readonly coefficient: bigint;
    /** Sorted by key, a factor repeated for each power. */
    readonly factors: readonly Factor[];
    /** Identifies `factors`: empty for the constant, and the name itself for a lone variable. */
    readonly key: string;
}
export type Factor = string | Division | Conditional;
/** `if condition then whenTrue else whenFalse`. The condition is neither `TRUE` nor `FALSE`, and the branches differ. */
export interface Conditional {
    readonly operator: '?';
    readonly condition: Condition;
    readonly whenTrue: Term;
    readonly whenFalse: Term;
    readonly key: string;
    /** Its nodes, as a tree. */
    readonly size: number;
    /** The terms that it chooses among, through conditionals that are whole branches. */
    readonly leaves: number;
}
/** Rounds toward zero. It is total (`a / 0` is 0 and `a % 0` is `a`); readers guard against zero divisors. */
export interface Division {
    readonly operator: '/' | '%';
    readonly dividend: Term;
    readonly divisor: Term;
    readonly key: string;
}
export type Valuation = ReadonlyMap<string, bigint>;
export type Substitution = ReadonlyMap<string, Term>;
/** Keys are joined with control characters, so they are unique as long as no name holds one. */
export declare function isValidName(name: string): boolean;
export declare const ZERO: Term;
export declare const ONE: Term;
export declare function constant(value: bigint): Term;
export declare function variable(name: string): Term;
export declare function termKey(term: Term): string;
export declare function sameTerm(a: Term, b: Term): boolean;
export declare function constantPart(term: Term): bigint;
export declare function withoutConstant(term: Term): Term;
export declare function constantValue(term: Term): bigint | undefined;
/** The coefficient of the monomial with this key, such as a variable's name. */
export declare function coefficientOf(term: Term, key: string): bigint;
/** The greatest common divisor of the coefficients. */
export declare function content(term: Term): bigint;
export declare function add(a: Term, b: Term): Term;
/** Adds pairwise, so that a long sum costs n log n. */
export declare function sum(terms: readonly Term[]): Term;
export declare function scale(term: Term, factor: bigint): Term;
/** `divisor` must divide every coefficient. */
export declare function divideExactly(term: Term, divisor: bigint): Term;
export declare function negate(term: Term): Term;
export declare function subtract(a: Term, b: Term): Term;
export declare function addConstant(term: Term, value: bigint): Term;
/** Thrown where expanding a product would exhaust memory. */
export declare class TermTooLarge extends Error {
}
export declare function multiply(a: Term, b: Term): Term;
export declare function power(base: Term, exponent: number): Term;
export declare function applyDivision(operator: Division['operator'], a: bigint, b: bigint): bigint;
export declare function divide(operator: Division['operator'], dividend: Term, divisor: Term): Term;
export declare function conditional(condition: Condition, whenTrue: Term, whenFalse: Term): Term;
export declare function isConditional(factor: Factor): factor is Conditional;
export declare function isDivision(factor: Factor): factor is Division;
/** The conditionals that are factors of the term itself. */
export declare function conditionalsOf(term: Term): Conditional[];
/** The term with each of its own factors replaced. */
export declare function mapFactors(term: Term, map: (factor: Factor) => Term): Term;
export declare function factorTerm(factor: Factor): Term;
/** The nodes of the term's divisions and conditionals, as a tree. */
export declare function termSize(term: Term): number;
export declare function degree(term: Term): number;
export declare function isLinear(term: Term): boolean;
