import type { Product } from '../product/product.ts';
import type { Task } from '../product/task.ts';
import type { Solver, SolverSource } from '../smt/solver.ts';
import { Meter } from './meter.ts';

/** What one search has to itself. */
export interface Resources {
  /** It charges each query to `meter`. Z3 is loaded by the first query, which may start the search again. */
  readonly solver: Solver;
  /**
   * In milliseconds. Of several counterexamples, the one that took the least work is shown, and the other engines go on
   * until they have done as much. So a search that does much outside the solver and the explorer has to count that.
   */
  readonly meter: Meter;
}

export function resourcesFrom(solvers: SolverSource): Resources {
  const meter = new Meter();
  return { meter, solver: solvers.create((work) => meter.spend(work)) };
}

/** A task in one view, with the means to search it. */
export interface TaskContext extends Resources {
  readonly task: Task;
  /** Built on first use. */
  readonly product: () => Product;
  /** The bytes that the search may hold. It ends rather than take more. */
  readonly memory: number;
}
