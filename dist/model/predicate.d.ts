import { type Condition } from '../logic/condition.js';
/** A condition that may also ask for the location. One that does not is always a plain `Condition`. */
export type Predicate = Condition | Located;
type Located = {
    readonly kind: 'at';
    readonly location: string;
} | {
    readonly kind: 'terminated';
} | {
    readonly kind: 'not';
    readonly operand: Predicate;
} | {
    readonly kind: 'all' | 'some';
    readonly parts: readonly Predicate[];
};
export declare function isCondition(predicate: Predicate): predicate is Condition;
export declare function negation(operand: Predicate): Predicate;
export declare function junction(kind: 'all' | 'some', parts: readonly Predicate[]): Predicate;
/** What the predicate says of the variables, given what `at(…)` and `terminated` do. */
export declare function conditionWhere(predicate: Predicate, isAt: (location: string) => Condition, terminated?: Condition): Condition;
export declare function locationsOf(predicate: Predicate, into?: Set<string>): Set<string>;
export {};
