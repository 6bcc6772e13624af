import { type Condition, comparisons } from '../../logic/condition.ts';
import { degree } from '../../logic/term.ts';
import { DEFAULT_EFFORT } from '../../smt/solver.ts';

export function isNonLinear(condition: Condition): boolean {
  return comparisons(condition).some((atom) => degree(atom.term) > 1);
}

/** Z3 spends far longer on a unit of work in non-linear arithmetic. */
export function effortFor(condition: Condition): number {
  return isNonLinear(condition) ? DEFAULT_EFFORT / 15 : DEFAULT_EFFORT;
}
