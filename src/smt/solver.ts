import type { Condition } from '../logic/condition.ts';
import type { Valuation } from '../logic/term.ts';
import type { Spend } from './cost.ts';
import type { Expressions } from './expressions.ts';

export type Satisfiability = 'sat' | 'unsat' | 'unknown';

/**
 * Synchronous satisfiability over the integers. `effort` bounds a query in Z3's own work units, so that the
 * answer does not depend on the clock. A solver error or a spent budget is `unknown`.
 */
export interface Solver {
  check(condition: Condition, effort?: number): Satisfiability;
  /** Values for every variable of `condition` and of the enclosing `assuming` calls. */
  solve(condition: Condition, effort?: number): Valuation | 'unsat' | 'unknown';
  /**
   * Like `solve`, by linear programming, for a linear condition whose solutions stay solutions when multiplied
   * by a positive integer. It ignores `assuming`.
   */
  solveScalable(condition: Condition, effort?: number): Valuation | 'unsat' | 'unknown';
  /** Runs `body` with `condition` added to each query. It must not span a `yield`. */
  assuming<T>(condition: Condition, body: () => T): T;
  /** Runs a script in a context of its own, as an exported obligation is run. `undefined` if any command fails. */
  script(text: string, effort?: number): string | undefined;
  /** For a search that puts many related queries, through `Scope` and `Incremental`. The kernel does not use it. */
  expressions(): Expressions;
}

/** Hands out solvers that share no state, so that one search cannot change the answers that another gets. */
export interface SolverSource {
  /** `spend` is told what each query costs. */
  create(spend?: Spend): Solver;
  /** Frees every solver created so far. */
  release(): void;
}

/** Enough for any ordinary linear query. */
export const DEFAULT_EFFORT = 300_000;

/** A query cannot be put. That says nothing about the query, so it is never taken for an answer. */
export class SolverLost extends Error {}

/** Z3 trapped or ran out of memory, and this instance of it must be replaced. */
export class SolverCrash extends SolverLost {
  constructor(
    cause: string,
    readonly isOutOfMemory: boolean,
  ) {
    super(`the solver crashed: ${cause}`);
  }
}

/** Z3 is not loaded, or the instance that this solver used is gone. The caller loads it, and starts again. */
export class SolverNeeded extends SolverLost {}
