import { type Condition, isFalse } from '../../../logic/condition.ts';
import { abs } from '../../../logic/integer.ts';
import { constantValue, type Factor, type Term } from '../../../logic/term.ts';
import type { Check } from '../../../model/failure.ts';
import { type IntegerType, type Range, rangeOf } from '../types/integer.ts';
import type { Value } from './value.ts';

/** What arithmetic knows of the integers that it computes with. */
export interface Integers {
  readonly isMachine: boolean;
  readonly int: IntegerType;
  /** Of each variable and choice. */
  readonly ranges: ReadonlyMap<string, Range | undefined>;
  /** Those of the statement at hand. */
  readonly checks?: Check[];
}

/** Notes why an operation fails under a condition, and returns that. */
export function checked({ checks }: Integers, cause: string, when: Condition): Condition {
  if (!isFalse(when)) checks?.push({ cause, when });
  return when;
}

export function spanning(values: readonly bigint[]): Range {
  return { low: values.reduce((a, b) => (b < a ? b : a)), high: values.reduce((a, b) => (b > a ? b : a)) };
}

export function hull(ranges: readonly (Range | undefined)[]): Range | undefined {
  if (ranges.length === 0 || ranges.includes(undefined)) return undefined;
  return spanning(ranges.flatMap((range) => [range!.low, range!.high]));
}

/** Ranges that do not meet belong to a value that is never used, and any answer serves. */
export function meet(a: Range | undefined, b: Range | undefined): Range | undefined {
  if (a === undefined || b === undefined) return a ?? b;
  const [low, high] = [a.low > b.low ? a.low : b.low, a.high < b.high ? a.high : b.high];
  return low <= high ? { low, high } : b;
}

export function product(a: Range, b: Range): Range {
  return spanning([a.low * b.low, a.low * b.high, a.high * b.low, a.high * b.high]);
}

function magnitude({ low, high }: Range): bigint {
  return abs(low) > abs(high) ? abs(low) : abs(high);
}

function coarseDivision(operator: '/' | '%', dividend?: Range, divisor?: Range): Range | undefined {
  if (dividend === undefined) return undefined;
  const isNatural = dividend.low >= 0n && (operator === '%' || (divisor !== undefined && divisor.low >= 0n));
  return { low: isNatural ? 0n : -magnitude(dividend), high: magnitude(dividend) };
}

/** Of a quotient or remainder whose divisor is not zero. */
export function division(operator: '/' | '%', dividend?: Range, divisor?: Range): Range | undefined {
  const coarse = coarseDivision(operator, dividend, divisor);
  if (divisor === undefined || magnitude(divisor) === 0n) return coarse;
  if (operator === '%') return meet(coarse, { low: 1n - magnitude(divisor), high: magnitude(divisor) - 1n });
  if (dividend === undefined || divisor.low <= 0n) return coarse;
  return spanning([dividend.low, dividend.high].flatMap((end) => [end / divisor.low, end / divisor.high]));
}

function factorBounds(factor: Factor, integers: Pick<Integers, 'ranges'>, isFine: boolean): Range | undefined {
  if (typeof factor === 'string') return integers.ranges.get(factor);
  if (factor.operator === '?') return undefined;
  const divide = isFine && constantValue(factor.divisor) !== undefined ? division : coarseDivision;
  return divide(factor.operator, bounds(factor.dividend, integers, isFine), bounds(factor.divisor, integers, isFine));
}

/** An interval that holds every value of the term. Values without a range of their own keep to the coarse one. */
export function bounds(term: Term, integers: Pick<Integers, 'ranges'>, isFine: boolean): Range | undefined {
  let [low, high] = [0n, 0n];
  for (const { coefficient, factors } of term) {
    let part = { low: coefficient, high: coefficient };
    for (const factor of factors) {
      const range = factorBounds(factor, integers, isFine);
      if (range === undefined) return undefined;
      part = product(part, range);
    }
    low += part.low;
    high += part.high;
  }
  return { low, high };
}

/** All that is known of a value that does not fail. */
export function rangeOfValue(value: Value, integers: Integers): Range | undefined {
  const found = hull(value.cases.map(({ term }) => bounds(term, integers, true)));
  return meet(meet(found, value.range), rangeOf(value.type, integers));
}

/** Whether a result of these operands gets a range. */
export function isRanged(integers: Integers, ...operands: Value[]): boolean {
  return integers.isMachine || operands.some(({ range }) => range !== undefined);
}
