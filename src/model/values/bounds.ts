import { type Condition, compare, FALSE, or } from '../../logic/condition.ts';
import { ANY, divisionRange, hull, type Interval, pointAt, product, sumRange } from '../../logic/interval.ts';
import { constant, type Factor, type Term } from '../../logic/term.ts';
import type { Sort } from '../sort.ts';

type SortOf = (variable: string) => Sort | undefined;

/** Given that each variable is in its sort. Unlike `rangeOf`, it follows a choice among the elements of any array. */
export function boundsOf(term: Term, sortOf: SortOf, known = new Map<string, Interval>()): Interval {
  const ofFactor = (factor: Factor): Interval => {
    if (typeof factor === 'string') return sortOf(factor) ?? ANY;
    if (!known.has(factor.key)) {
      const of = (part: Term): Interval => boundsOf(part, sortOf, known);
      known.set(
        factor.key,
        factor.operator === '?'
          ? hull(of(factor.whenTrue), of(factor.whenFalse))
          : divisionRange(factor.operator, of(factor.dividend), of(factor.divisor)),
      );
    }
    return known.get(factor.key)!;
  };
  return term
    .map(({ coefficient, factors }) => factors.map(ofFactor).reduce(product, pointAt(coefficient)))
    .reduce(sumRange, pointAt(0n));
}

/** When the term is outside a sort. A side that the sorts of its variables rule out is left out. */
export function outside(term: Term, { low, high }: Sort, sortOf: SortOf): Condition {
  const bounds = boundsOf(term, sortOf);
  return or(
    bounds.low >= low ? FALSE : compare(term, '<', constant(low)),
    bounds.high <= high ? FALSE : compare(term, '>', constant(high)),
  );
}
