import { type Condition } from '../../logic/condition.js';
import type { Term } from '../../logic/term.js';
import type { Predicate } from '../predicate.js';
import type { Sort } from '../sort.js';
import { type RecordType, type Type } from '../types/type.js';
/** What an expression stands for. */
export type Value = Scalar | {
    readonly kind: 'predicate';
    readonly predicate: Predicate;
} | Composite;
/** A number, a value of an enum, or a Boolean as 0 or 1. */
export interface Scalar {
    readonly kind: 'term';
    readonly term: Term;
    readonly sort?: Sort;
    /** Several enums may have a value of one name. Until its use tells which is meant, this has the term for each. */
    readonly readings?: ReadonlyMap<Sort, Term>;
}
/** A literal, or the result of an operation, has no bounds. It is checked against a type only when it is stored. */
export type Composite = RecordValue | ArrayValue | Sequence | Collection;
/** A value as the cells of a type. */
export interface Stored<Of extends Type = Type> {
    readonly type: Of;
    readonly cells: readonly Term[];
}
export interface RecordValue {
    readonly kind: 'record';
    readonly stored: Stored<RecordType>;
    /** Several types may have a variant of one name. Until its use tells which is meant, these are all of them. */
    readonly readings?: readonly RecordValue[];
}
export interface ArrayValue {
    readonly kind: 'array';
    readonly index: Sort;
    readonly items: readonly Value[];
    readonly stored?: Stored;
}
export interface Sequence {
    readonly kind: 'seq';
    readonly length: Term;
    /** As many as it can hold. Those from `length` on are blank if it is stored, and else mean nothing. */
    readonly items: readonly Value[];
    readonly stored?: Stored;
}
/** A set or a bag: what is in its slots, and its members. */
export interface Collection {
    readonly kind: 'collection';
    /** Open for `{a, b}`, which is a set unless it meets a bag. */
    readonly isBag?: boolean;
    readonly slots?: Slots;
    /** In a set, they may repeat each other and the slots. */
    readonly members: readonly Member[];
    readonly stored?: Stored;
}
export interface Member {
    /** Where this is false, it is not there and its value means nothing. */
    readonly when: Condition;
    readonly value: Value;
}
/** The cells of `size` elements in ascending order, and then blank ones. */
export interface Slots {
    readonly element: Type;
    readonly size: Term;
    readonly rows: readonly (readonly Term[])[];
    /** If some have been struck out, which of the rows are still there. */
    readonly kept?: readonly Condition[];
}
export declare function scalar(term: Term, sort?: Sort): Scalar;
export declare function logical(predicate: Predicate): Value;
export declare function isComposite(value: Value): value is Composite;
export declare function isBoolean(value: Value): boolean;
/** As in "a number". */
export declare function describeSort(sort: Sort | undefined): string;
export declare function describeType(type: Type): string;
export declare function describeValue(value: Value): string;
export declare function chooseCondition(test: Condition, whenTrue: Condition, whenFalse: Condition): Condition;
