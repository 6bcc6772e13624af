import { type Condition, isFalse } from '../logic/condition.ts';
import { simplify } from '../logic/simplify.ts';
import { DEFAULT_EFFORT, type Solver } from '../smt/solver.ts';

/** The evidence does not establish what it claims. */
export class Rejection extends Error {}

/** Every check of the kernel goes through this function or the next. */
export function demand(condition: unknown, claim: string): asserts condition {
  if (!condition) throw new Rejection(`not shown: ${claim}`);
}

const KERNEL_EFFORT = 30 * DEFAULT_EFFORT;

/** It is told of every obligation, also of those that simplification settles. */
export interface AuditedSolver extends Solver {
  audit(condition: Condition, claim: string): void;
}

export function demandImpossible(solver: Solver | AuditedSolver, condition: Condition, claim: string): void {
  if ('audit' in solver) solver.audit(condition, claim);
  demand(isFalse(simplify(condition)) || solver.check(condition, KERNEL_EFFORT) === 'unsat', claim);
}
