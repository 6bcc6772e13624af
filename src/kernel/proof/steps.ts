import type { Condition } from '../../logic/condition.ts';
import type { Term } from '../../logic/term.ts';

/** Each step turns the problem into one that has a fair run if the old one has. The last leaves no edge. */
export interface Proof {
  readonly kind: 'proof';
  readonly steps: readonly Step[];
  /** It starts from the problem in which a weakly fair mover that cannot move is seen by a self-loop. */
  readonly waits?: true;
}

export type Step =
  Invariant | Induction | Prune | Slice | Chain | Split | Refine | Rank | Recurrence | Flow | Abstraction;

/** A condition for some nodes, which every edge preserves. It joins the guards. */
export interface Invariant {
  readonly kind: 'invariant';
  readonly conditions: ReadonlyMap<number, Condition>;
  /** It becomes the problem's `facts` instead. */
  readonly apart?: true;
}

/** An invariant that any `depth` consecutive states which meet it pass on to the next. */
export interface Induction {
  readonly kind: 'induction';
  readonly conditions: ReadonlyMap<number, Condition>;
  readonly depth: number;
}

/** Edges that cannot fire. */
export interface Prune {
  readonly kind: 'prune';
  readonly edges: readonly number[];
}

/** Drops assignments that no guard depends on. */
export interface Slice {
  readonly kind: 'slice';
}

/** Replaces each node in turn by the compositions of the edges through it. */
export interface Chain {
  readonly kind: 'chain';
  readonly nodes: readonly number[];
}

/** Divides edges by cases, over variables and choices, that cover their guards. */
export interface Split {
  readonly kind: 'split';
  readonly cases: ReadonlyMap<number, readonly Condition[]>;
}

/**
 * Divides nodes into copies, each with a condition. A node without cases is its own only copy, number 0.
 * A link says which copies an edge may lead to from one copy; without a link, the edge cannot fire there.
 */
export interface Refine {
  readonly kind: 'refine';
  readonly cases: ReadonlyMap<number, readonly Condition[]>;
  readonly links: readonly Link[];
}

export interface Link {
  readonly edge: number;
  readonly from: number;
  readonly to: readonly number[];
}

/**
 * A term for each node of some components that no live edge raises. No run takes both an edge on which it
 * falls and an edge on which it is bounded (at least 0) infinitely often.
 */
export interface Rank {
  readonly kind: 'rank';
  readonly terms: ReadonlyMap<number, Term>;
  readonly falling: readonly number[];
  readonly bounded: readonly number[];
  /** Also record that the term is in the end negative where it keeps falling: one phase of a multiphase rank. */
  readonly phase: boolean;
}

/**
 * The closed form of a loop, as a recurrence: every live edge at `node` is a self-loop that takes `terms[i]` to
 * `roots[i] * terms[i] + terms[i + 1]`, with 0 after the last term and the roots ascending from 0 or more.
 */
export interface Recurrence {
  readonly kind: 'recurrence';
  readonly node: number;
  readonly terms: readonly Term[];
  readonly roots: readonly bigint[];
}

/** Edges that no path from the start can take, by the equations that tie its last state to how often it takes each edge. */
export interface Flow {
  readonly kind: 'flow';
  readonly edges: readonly number[];
  readonly cuts: readonly Cut[];
}

/** The condition holds before (`first`) or after (`last`) each of these rules of the problem's `Net`. */
export interface Cut {
  readonly rules: readonly number[];
  readonly end: 'first' | 'last';
  readonly condition: Condition;
}

/**
 * Sees a state as the values of some terms. A live edge stays live only between values that lie on a fair cycle.
 * One without an entry in `moves` changes no term.
 */
export interface Abstraction {
  readonly kind: 'abstraction';
  readonly terms: readonly Term[];
  readonly moves: ReadonlyMap<number, readonly AbstractMove[]>;
}

export interface AbstractMove {
  readonly before: readonly bigint[];
  readonly after: readonly bigint[];
}
