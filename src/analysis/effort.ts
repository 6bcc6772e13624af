import { type Condition, comparisons } from '../logic/condition.ts';
import { constantValue, type Division, isDivision, type Term } from '../logic/term.ts';
import { DEFAULT_EFFORT } from '../smt/solver.ts';

function isNonLinearTerm(term: Term): boolean {
  return term.some(
    ({ factors: [first, second] }) =>
      second !== undefined ||
      (first !== undefined &&
        isDivision(first) &&
        (constantValue(first.divisor) === undefined || isNonLinearTerm(first.dividend))),
  );
}

/** Whether it multiplies variables, or divides by one. */
export function isNonLinear(condition: Condition): boolean {
  return comparisons(condition).some(({ term }) => isNonLinearTerm(term));
}

/** Each once, inner ones first. */
export function divisionsIn(terms: readonly Term[]): Division[] {
  const divisions = terms.flat().flatMap(({ factors }) => factors.filter(isDivision));
  const nested = divisions.flatMap((division) => [...divisionsIn([division.dividend, division.divisor]), division]);
  return [...new Map(nested.map((division) => [division.key, division])).values()];
}

/** Z3 spends far longer on a unit of work in non-linear arithmetic. */
export function effortFor(condition: Condition): number {
  return isNonLinear(condition) ? DEFAULT_EFFORT / 15 : DEFAULT_EFFORT;
}
