import { type Condition } from './condition.js';
import { type Substitution, type Term, type Valuation } from './term.js';
/**
 * One step on the variables: choose values, test the guard, then assign simultaneously.
 * Guard and update read the old values and the choices; a variable that is not updated keeps its value.
 */
export interface Relation {
    /** How many values are chosen. They are named `choice(0)`, `choice(1)` and so on. */
    readonly choices: number;
    readonly guard: Condition;
    readonly update: Substitution;
}
/** No variable of a model starts with `#`, which is kept for names that the checker makes up. */
export declare function choice(index: number): string;
export declare function isChoice(name: string): boolean;
export declare function choiceNames(relation: Pick<Relation, 'choices'>): string[];
/** Whether the name is one of the first `count` choices, spelled as `choice` spells it. */
export declare function isChoiceAmong(name: string, count: number): boolean;
/** The value of a variable after the step. */
export declare function updated(relation: Relation, name: string): Term;
/** Substitutes in the guard and in the right-hand sides. */
export declare function substituteRelation(relation: Relation, substitution: Substitution): Relation;
/** `first`, then `second`. The choices are those of `first` followed by those of `second`. */
export declare function compose(first: Relation, second: Relation): Relation;
/** What a step with these choices reads. */
export declare function withChoices(values: Valuation, choices: readonly bigint[]): Valuation;
/** The values after the step, or `undefined` if the guard fails for these choices. */
export declare function fire(relation: Relation, values: Valuation, choices: readonly bigint[]): Valuation | undefined;
/** Solves equations of the guard for choices with a unit coefficient. No solved choice occurs in a solution. */
export declare function solveChoices(guard: Condition): Map<string, Term>;
/** The same relation between old and new values, with fewer choices and a simpler guard. Choices are renumbered. */
export declare function simplifyRelation(relation: Relation): Relation;
