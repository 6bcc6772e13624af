import { type Condition, compare, FALSE, or } from '../../logic/condition.ts';
import { abs } from '../../logic/integer.ts';
import { constant, type Factor, type Term } from '../../logic/term.ts';
import type { Sort } from '../sort.ts';

type Bounds = readonly [low: bigint, high: bigint];
type SortOf = (variable: string) => Sort | undefined;

function hull(...values: bigint[]): Bounds {
  return [values.reduce((a, b) => (a < b ? a : b)), values.reduce((a, b) => (a > b ? a : b))];
}

/** Interval arithmetic, given that each variable is in its sort. */
export function boundsOf(
  term: Term,
  sortOf: SortOf,
  known = new Map<string, Bounds | undefined>(),
): Bounds | undefined {
  const ofCompound = (factor: Exclude<Factor, string>): Bounds | undefined => {
    const parts = factor.operator === '?' ? [factor.whenTrue, factor.whenFalse] : [factor.dividend, factor.divisor];
    const [a, b] = parts.map((part) => boundsOf(part, sortOf, known));
    if (a === undefined || b === undefined) return undefined;
    if (factor.operator === '?') return hull(...a, ...b);
    if (b[0] <= 0n) return undefined;
    if (factor.operator === '/') return hull(...a.flatMap((x) => b.map((y) => x / y)));
    return hull(0n, ...a.map((x) => (abs(x) < b[1] ? x : (x / abs(x)) * (b[1] - 1n))));
  };
  const ofFactor = (factor: Factor): Bounds | undefined => {
    if (typeof factor === 'string') {
      const sort = sortOf(factor);
      return sort && [sort.low, sort.high];
    }
    if (!known.has(factor.key)) known.set(factor.key, ofCompound(factor));
    return known.get(factor.key);
  };
  let total: Bounds = [0n, 0n];
  for (const { coefficient, factors } of term) {
    let product: Bounds = [coefficient, coefficient];
    for (const factor of factors) {
      const bounds = ofFactor(factor);
      if (bounds === undefined) return undefined;
      product = hull(...product.flatMap((x) => bounds.map((y) => x * y)));
    }
    total = [total[0] + product[0], total[1] + product[1]];
  }
  return total;
}

/** When the term is outside a sort. A side that the sorts of its variables rule out is left out. */
export function outside(term: Term, { low, high }: Sort, sortOf: SortOf): Condition {
  const bounds = boundsOf(term, sortOf);
  return or(
    bounds !== undefined && bounds[0] >= low ? FALSE : compare(term, '<', constant(low)),
    bounds !== undefined && bounds[1] <= high ? FALSE : compare(term, '>', constant(high)),
  );
}
