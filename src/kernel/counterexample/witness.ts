import type { Condition } from '../../logic/condition.ts';
import type { Interval } from '../../logic/interval.ts';
import type { Term, Valuation } from '../../logic/term.ts';
import type { Proof } from '../proof/steps.ts';

export type Counterexample = ExplicitRun | ProductRun;

/** A lasso or a bad prefix, step by step on the user's model. It is checked without an automaton. */
export interface ExplicitRun {
  readonly kind: 'run';
  readonly initial: Valuation;
  readonly steps: readonly ModelStep[];
  /** The last step leads back to the state before `steps[loop]`. Without it, the states are a bad prefix. */
  readonly loop?: number;
  /** These variables need not return to their values, but are within these ranges whenever the loop starts. */
  readonly drift?: ReadonlyMap<string, Interval>;
}

export interface ModelStep {
  /** An index into the model's transitions, or `STOP`. */
  readonly transition: number;
  readonly choices: readonly bigint[];
}

/** A run of the product that is too long to list, or never repeats a state. */
export interface ProductRun {
  readonly kind: 'product-run';
  /** Each is built from earlier ones. */
  readonly shortcuts: readonly Shortcut[];
  readonly initial: Valuation;
  readonly stem: readonly Call<bigint>[];
  readonly end: Accepted | Lasso | RecurrentSet;
}

/** A use of a shortcut, by its index, with a value or a term for each of its choices. */
export interface Call<Value> {
  readonly shortcut: number;
  readonly choices: readonly Value[];
}

/** A path of the product, or a family of them, that can be taken as one step. */
export type Shortcut = SingleEdge | Sequence | Case | Loop;

export interface SingleEdge {
  readonly kind: 'edge';
  readonly edge: number;
}

interface Sequence {
  readonly kind: 'sequence';
  readonly choices: number;
  /** Their terms read the sequence's own choices, and the values from before its first part. */
  readonly parts: readonly Call<Term>[];
}

/** `body` where `condition` holds. There it assigns the same values as `update`, which may be simpler. */
export interface Case {
  readonly kind: 'case';
  readonly body: number;
  readonly condition: Condition;
  readonly update: ReadonlyMap<string, Term>;
}

/** `body` once or more, always with the same choices. One further choice, the last, is the number of iterations. */
export interface Loop {
  readonly kind: 'loop';
  readonly body: number;
  /** The values after that many iterations, times `denominator`: polynomials, also for the ghost variable `STEPS`. */
  readonly closed: ReadonlyMap<string, Term>;
  readonly denominator: bigint;
  /** Together they imply the guard of the body. */
  readonly lemmas: readonly Lemma[];
}

/** Where the earlier lemmas hold, it carries over to the next iteration (`forward`) or back from it (`backward`). */
export interface Lemma {
  readonly condition: Condition;
  readonly direction: 'forward' | 'backward';
}

/** The stem ends where the automaton accepts every continuation. */
interface Accepted {
  readonly kind: 'accepted';
}

export interface Lasso {
  readonly kind: 'lasso';
  readonly loop: readonly Call<bigint>[];
}

/** From each state of each region, some move leads into a region. The stem ends in region 0. */
export interface RecurrentSet {
  readonly kind: 'recurrent-set';
  readonly regions: readonly Region[];
  /** Shows that `unfairRuns` has no run. It needs no steps when every cycle of moves takes every mark. */
  readonly fairness: Proof;
}

export interface Region {
  readonly node: number;
  readonly condition: Condition;
  readonly moves: readonly Move[];
}

/** Its choices are terms of the state. */
export interface Move extends Call<Term> {
  /** The index of the region that it leads to. */
  readonly to: number;
}
