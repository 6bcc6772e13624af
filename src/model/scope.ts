import type { Term } from '../logic/term.ts';
import type { Predicate } from './predicate.ts';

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
}

/** The meaning of a name. `divisors` are those written in it that are not non-zero constants. */
export type Definition =
  | { readonly kind: 'term'; readonly term: Term; readonly divisors: readonly Term[] }
  | { readonly kind: 'predicate'; readonly predicate: Predicate; readonly divisors: readonly Term[] };
