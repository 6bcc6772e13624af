import type { Condition } from '../logic/condition.js';
import type { Term } from '../logic/term.js';
import type { Range } from '../syntax/lexer.js';
import type { Expansion } from './expansion.js';
import type { Sort } from './sort.js';
import type { Type } from './types/type.js';
import type { Fault } from './values/faults.js';
import type { Value } from './values/value.js';
/** What formulas may name beyond a model's `variables` and `locations`. */
export interface Scope {
    /** From another name of a variable to the variable, as from `v` to `v^0`. A variable's own name comes first. */
    readonly aliases?: ReadonlyMap<string, string>;
    /** From a name for `at(…)` to its locations, as for a label. It comes before a location. */
    readonly locationAliases?: ReadonlyMap<string, readonly string[]>;
    /** Defines, and constants with a known value. */
    readonly defines?: ReadonlyMap<string, Definition>;
    /** Variables that a formula may not name, each with the reason: "location f has no such argument". */
    readonly hidden?: ReadonlyMap<string, string>;
    /** Defines with parameters. */
    readonly macros?: ReadonlyMap<string, Macro>;
    /** Enums and other named types. */
    readonly types?: ReadonlyMap<string, Type>;
    /** The indices of each array, and of each of its rows. Without an entry, they are those that the names show. */
    readonly arrays?: ReadonlyMap<string, Sort>;
    /** By name, without arguments. */
    readonly actions?: ReadonlyMap<string, ActionFamily>;
}
/**
 * The meaning of a name. `divisors` are those written in it that are not non-zero constants.
 * It has `faults` if anything in it was checked against a type, even if none is possible.
 */
export type Definition = Value & {
    readonly divisors: readonly Term[];
    readonly faults?: readonly Fault[];
    /** It takes the next value of something. */
    readonly isPrimed?: true;
};
/** Where a define or an action is used, which may be in another text than its own. */
export interface Use {
    readonly expansion: Expansion;
    readonly range: Range;
}
export interface Macro {
    /** The type of each parameter, where one is stated. */
    readonly parameters: readonly (Type | undefined)[];
    apply(values: readonly Value[], use: Use, sortOf: (variable: string) => Sort | undefined): Definition;
}
/** An action, for all values of its parameters. */
export interface ActionFamily {
    readonly arity: number;
    readonly instances: readonly {
        /** As in `Model.actions`. */
        readonly name: string;
        readonly arguments: readonly Value[];
        enabled(use: Use): Condition;
    }[];
}
