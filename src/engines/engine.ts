import type { Formula } from '../ltl/formula.ts';
import type { Product } from '../product/product.ts';
import type { Task } from '../product/task.ts';
import type { Solver } from '../smt/solver.ts';

/**
 * A computation that yields every few tens of milliseconds, so that it can be interleaved or abandoned.
 * It reads no clock and only seeded randomness: the same input gives the same steps.
 */
export type Work<Result> = Generator<undefined, Result, void>;

export interface SearchContext {
  readonly task: Task;
  /** Built on first use. */
  readonly product: () => Product;
  readonly solver: Solver;
  /** Invariants that the user offers, free of temporal operators. They may be false. */
  readonly hints: readonly Formula[];
}

/** Evidence that a search proposes to the kernel. */
export interface Proposal<Evidence> {
  readonly evidence: Evidence;
  /** The technique that settled it, for reports and benchmarks. */
  readonly technique: string;
}

/** Yields `undefined` to pause, or a proposal; it is resumed if the kernel rejects that. It ends when out of ideas. */
export type Search<Evidence> = Generator<Proposal<Evidence> | undefined, void, void>;
