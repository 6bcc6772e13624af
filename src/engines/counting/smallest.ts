import type { Work } from '../../analysis/meter.ts';
import { and, type Condition, compare } from '../../logic/condition.ts';
import { evaluateTerm } from '../../logic/evaluate.ts';
import { constant, type Term, type Valuation } from '../../logic/term.ts';
import type { Solver } from '../../smt/solver.ts';

/** Improves on a solution until `size`, which is at least `least`, is within a sixteenth of its minimum. */
export function* smallest(
  query: Condition,
  first: Valuation,
  size: Term,
  least: bigint,
  solver: Solver,
): Work<Valuation> {
  let [best, low] = [first, least];
  for (let high = evaluateTerm(size, best); 16n * (high - low) > high; high = evaluateTerm(size, best)) {
    yield;
    const middle = low + (high - low - 1n) / 2n;
    const smaller = solver.solve(and(query, compare(size, '<=', constant(middle))));
    if (typeof smaller === 'string') low = middle + 1n;
    else best = smaller;
  }
  return best;
}
