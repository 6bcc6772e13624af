// Interval arithmetic on terms, and propagation of conditions through boxes.

import { type Comparison, type Condition, isComparison } from './condition.ts';
import { abs, floorDivide } from './integer.ts';
import { addConstant, type Division, type Factor, type Monomial, negate, type Term } from './term.ts';

/** The only numbers are the two infinities, which compare correctly with any bigint. */
type Bound = bigint | number;

export interface Interval {
  readonly low: Bound;
  readonly high: Bound;
}

/** A variable that is missing may have any value. */
export type Box = Map<string, Interval>;

export const ANY: Interval = { low: -Infinity, high: Infinity };

/** Larger bounds are dropped, or repeated squaring would exhaust memory. */
const MAX_BOUND = 1n << 256n;

const least = (a: Bound, b: Bound): Bound => (a < b ? a : b);
const greatest = (a: Bound, b: Bound): Bound => (a > b ? a : b);

function plus(a: Bound, b: Bound): Bound {
  return typeof a === 'number' ? a : typeof b === 'number' ? b : a + b;
}

function times(a: Bound, b: Bound): Bound {
  if (typeof a === 'bigint' && typeof b === 'bigint') return a * b;
  return a === 0n || b === 0n ? 0n : a > 0n === b > 0n ? Infinity : -Infinity;
}

export function pointAt(value: bigint): Interval {
  return { low: value, high: value };
}

/** How many values it has. */
export function sizeOf({ low, high }: Interval): Bound {
  return plus(plus(high, -low), 1n);
}

export function hull(a: Interval, b: Interval): Interval {
  return a === b ? a : { low: least(a.low, b.low), high: greatest(a.high, b.high) };
}

export function meet(a: Interval, b: Interval): Interval {
  return { low: greatest(a.low, b.low), high: least(a.high, b.high) };
}

export function contains(outer: Interval, inner: Interval): boolean {
  return outer.low <= inner.low && inner.high <= outer.high;
}

export function product(a: Interval, b: Interval): Interval {
  const corners = [times(a.low, b.low), times(a.low, b.high), times(a.high, b.low), times(a.high, b.high)];
  return { low: corners.reduce(least), high: corners.reduce(greatest) };
}

function magnitude({ low, high }: Interval): Interval {
  return { low: greatest(0n, greatest(low, -high)), high: greatest(-low, high) };
}

export function sumRange(a: Interval, b: Interval): Interval {
  return { low: plus(a.low, b.low), high: plus(a.high, b.high) };
}

export function divisionRange(operator: Division['operator'], a: Interval, b: Interval): Interval {
  const towardZero = hull(a, { low: 0n, high: 0n });
  if (operator === '%') {
    const { low, high } = magnitude(b);
    if (
      low === high &&
      typeof low === 'bigint' &&
      low > 0n &&
      typeof a.low === 'bigint' &&
      typeof a.high === 'bigint'
    ) {
      // Within one period, the remainder rises with the dividend.
      if (a.low / low === a.high / low) return { low: a.low % low, high: a.high % low };
    }
    return low === 0n ? towardZero : meet(towardZero, { low: plus(-high, 1n), high: plus(high, -1n) });
  }
  if (typeof b.low === 'bigint' && b.low === b.high && b.low !== 0n) {
    const size = abs(b.low);
    const shrink = (bound: Bound): Bound => (typeof bound === 'bigint' ? bound / size : bound);
    const quotient = { low: shrink(a.low), high: shrink(a.high) };
    return b.low > 0n ? quotient : { low: -quotient.high, high: -quotient.low };
  }
  return product(towardZero, { low: b.low < 0n ? -1n : 0n, high: b.high > 0n ? 1n : 0n });
}

const MAX_LEAVES = 256;

function factorRange(factor: Factor, box: Box): Interval {
  if (typeof factor === 'string') return box.get(factor) ?? ANY;
  if (factor.operator !== '?') {
    return divisionRange(factor.operator, rangeOf(factor.dividend, box), rangeOf(factor.divisor, box));
  }
  return factor.leaves > MAX_LEAVES ? ANY : hull(rangeOf(factor.whenTrue, box), rangeOf(factor.whenFalse, box));
}

function monomialRange({ coefficient, factors }: Monomial, box: Box): Interval {
  let range: Interval = { low: coefficient, high: coefficient };
  for (let i = 0; i < factors.length; i++) {
    const next = factorRange(factors[i]!, box);
    const squared = factors[i] === factors[i + 1];
    range = product(range, squared ? product(magnitude(next), magnitude(next)) : next);
    if (squared) i++;
  }
  return range;
}

export function rangeOf(term: Term, box: Box): Interval {
  let [low, high]: [Bound, Bound] = [0n, 0n];
  for (const monomial of term) {
    const range = monomialRange(monomial, box);
    [low, high] = [plus(low, range.low), plus(high, range.high)];
  }
  return {
    low: low < -MAX_BOUND ? -Infinity : least(low, MAX_BOUND),
    high: high > MAX_BOUND ? Infinity : greatest(high, -MAX_BOUND),
  };
}

function restrict(box: Box, name: string, range: Interval): boolean {
  const old = box.get(name) ?? ANY;
  if (contains(range, old)) return true;
  const next = meet(old, range);
  box.set(name, next);
  return next.low <= next.high;
}

function assumeNonNegative(box: Box, term: Term): boolean {
  const highs = term.map((monomial) => monomialRange(monomial, box).high);
  const unbounded = highs.filter((high) => typeof high === 'number').length;
  if (unbounded > 1) return true;
  const total = highs.reduce<bigint>((sum, high) => (typeof high === 'bigint' ? sum + high : sum), 0n);
  if (unbounded === 0 && total < 0n) return false;
  return term.every(({ coefficient, factors, key }, i) => {
    const own = highs[i]!;
    if (key !== factors[0] || (unbounded === 1 && typeof own === 'bigint')) return true;
    const limit = floorDivide(typeof own === 'bigint' ? total - own : total, abs(coefficient));
    return restrict(box, key, coefficient > 0n ? { low: -limit, high: Infinity } : { low: -Infinity, high: limit });
  });
}

function assumeComparison(box: Box, { kind, term }: Comparison): boolean {
  if (kind !== '!=') return assumeNonNegative(box, term) && (kind === '>=' || assumeNonNegative(box, negate(term)));
  const { low, high } = rangeOf(term, box);
  if (low !== 0n && high !== 0n) return true;
  return assumeNonNegative(box, addConstant(low === 0n ? term : negate(term), -1n));
}

export function joinBoxes(a: Box, b: Box): Box {
  const joined: Box = new Map();
  for (const [name, range] of a) if (b.has(name)) joined.set(name, hull(range, b.get(name)!));
  return joined;
}

/** Narrows `box` in place toward the states that meet `condition`. Returns false if there are none. */
export function assume(box: Box, condition: Condition): boolean {
  if (isComparison(condition)) return assumeComparison(box, condition);
  if (condition.kind === 'and') return condition.parts.every((part) => assume(box, part));
  const cases = condition.parts.flatMap((part) => {
    const copy = new Map(box);
    return assume(copy, part) ? [copy] : [];
  });
  if (cases.length === 0) return false;
  for (const [name, range] of cases.reduce(joinBoxes)) box.set(name, range);
  return true;
}
