import { type Condition, conditionSize } from '../../logic/condition.ts';
import type { Solver } from '../../smt/solver.ts';
import type { SearchContext } from '../engine.ts';

/** In milliseconds, with the work of preparing a query and using its answer. */
const [QUERY_WORK, ATOM_WORK] = [4, 0.25];

/** The engine's solver, with each query counted as work. */
export function metered({ solver, spend }: SearchContext): Solver {
  const counted = (condition: Condition): Condition => {
    spend(QUERY_WORK + ATOM_WORK * Math.min(conditionSize(condition), 10_000));
    return condition;
  };
  return {
    ...solver,
    check: (condition, effort) => solver.check(counted(condition), effort),
    solve: (condition, effort) => solver.solve(counted(condition), effort),
    solveScalable: (condition, effort) => solver.solveScalable(counted(condition), effort),
  };
}
