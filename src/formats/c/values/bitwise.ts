// Bitwise operators as exact arithmetic on two's complement numbers.

import { and, type Condition, compare, FALSE, or } from '../../../logic/condition.ts';
import { isChoice } from '../../../logic/relation.ts';
import {
  add,
  conditional,
  constant,
  constantValue,
  content,
  divide,
  isConditional,
  negate,
  scale,
  subtract,
  sum,
  type Term,
  ZERO,
} from '../../../logic/term.ts';
import { termMentions } from '../../../logic/variables.ts';
import { machineRange, promoted, type Range } from '../types/integer.ts';
import { floorModulo, outside, overflowed, residue } from './convert.ts';
import { bounds, checked, type Integers, isRanged, meet, product, rangeOfValue, spanning } from './ranges.ts';
import { type Case, chosen, constantOf, equals, literal, piecewise, plain, type Value } from './value.ts';

/** A term, and what is known of its value. */
export interface Bounded {
  readonly term: Term;
  readonly range: Range | undefined;
}

export function boundedOf(value: Value, integers: Integers): Bounded {
  return { term: chosen(value.cases), range: rangeOfValue(value, integers) };
}

export function powerOfTwo(exponent: number): bigint {
  return 1n << BigInt(exponent);
}

/** The number that the bits below `end` make. */
export function lowBits({ term, range }: Bounded, end: number): Term {
  return end === 0 ? ZERO : residue(term, powerOfTwo(end), range);
}

/** The bits that a number needs besides its sign. */
function lengthOf(value: bigint): number {
  return value === 0n || value === -1n ? 0 : (value < 0n ? ~value : value).toString(2).length;
}

function widthOf({ low, high }: Range): number {
  return Math.max(lengthOf(low), lengthOf(high));
}

function isNatural({ range }: Bounded): boolean {
  return range !== undefined && range.low >= 0n;
}

/** One difference of remainders for each run of ones. */
function masked(operand: Bounded, mask: bigint): Term {
  if (mask < 0n) return subtract(operand.term, masked(operand, ~mask));
  const edges = mask ^ (mask << 1n);
  const parts: Term[] = [];
  for (let i = 0; i < lengthOf(edges); i++) {
    if (edges & powerOfTwo(i)) parts.push(mask & powerOfTwo(i) ? negate(lowBits(operand, i)) : lowBits(operand, i));
  }
  return sum(parts);
}

const MAX_MASKS = 64;

/** Applies `map` to each value of a term that only chooses among constants, as `1 << n` and `~(1 << n)` do. */
function overConstants(term: Term, map: (value: bigint) => Term): Term | undefined {
  const value = constantValue(term);
  if (value !== undefined) return map(value);
  const [{ coefficient, factors }, offset] = [term.at(-1)!, term.slice(0, -1)];
  const [only] = factors;
  if (constantValue(offset) === undefined || factors.length > 1 || !isConditional(only!) || only.leaves > MAX_MASKS) {
    return undefined;
  }
  const [then, otherwise] = [only.whenTrue, only.whenFalse].map((branch) =>
    overConstants(add(offset, scale(branch, coefficient)), map),
  );
  return then && otherwise && conditional(only.condition, then, otherwise);
}

/** The bits of a choice are written as differences, each of which can become a choice of its own. */
function isChosen({ term }: Bounded): boolean {
  return termMentions(term, isChoice);
}

function hasBit(operand: Bounded, i: number): Condition {
  if (content(operand.term) % powerOfTwo(i + 1) === 0n) return FALSE;
  const below = isChosen(operand) ? lowBits(operand, i) : ZERO;
  return compare(subtract(lowBits(operand, i + 1), below), '>=', constant(powerOfTwo(i)));
}

function conjunction(a: Bounded, b: Bounded): Term | undefined {
  const [x, y] = constantValue(a.term) === undefined ? [a, b] : [b, a];
  const byMasks = overConstants(y.term, (mask) => masked(x, mask)) ?? overConstants(x.term, (mask) => masked(y, mask));
  if (byMasks !== undefined) return byMasks;
  const naturals = [a, b].filter(isNatural).map(({ range }) => widthOf(range!));
  if (naturals.length === 0 && (a.range === undefined || b.range === undefined)) return undefined;
  const width = naturals.length > 0 ? Math.min(...naturals) : Math.max(widthOf(a.range!), widthOf(b.range!));
  const parts: Term[] = [];
  for (let i = 0; i < width; i++) {
    parts.push(conditional(and(hasBit(a, i), hasBit(b, i)), constant(powerOfTwo(i)), ZERO));
  }
  const areNegative = and(compare(a.term, '<', ZERO), compare(b.term, '<', ZERO));
  if (naturals.length === 0) parts.push(conditional(areNegative, constant(-powerOfTwo(width)), ZERO));
  return sum(parts);
}

/**
 * `|` or `^` of two natural numbers that overlap, as a sum of bits. Interval arithmetic finds the range of that, and
 * not that of the difference between their sum and their conjunction.
 */
function bitByBit(operator: string, a: Bounded, b: Bounded): Term {
  const [narrow, wide] = a.range!.high < b.range!.high ? [a, b] : [b, a];
  const width = widthOf(narrow.range!);
  const bits = Array.from({ length: width }, (_, i) => {
    const [bit, x, y] = [constant(powerOfTwo(i)), hasBit(a, i), hasBit(b, i)];
    const other = conditional(y, bit, ZERO);
    return conditional(x, operator === '|' ? bit : conditional(y, ZERO, bit), other);
  });
  const unit = powerOfTwo(width);
  return sum([...bits, wide.range!.high < unit ? ZERO : scale(divide('/', wide.term, constant(unit)), unit)]);
}

function resultRange(operator: string, a: Bounded, b: Bounded): Range | undefined {
  const naturals = [a, b].filter(isNatural).map(({ range }) => range!.high);
  if (operator === '&' && naturals.length > 0) return { low: 0n, high: spanning(naturals).low };
  if (a.range === undefined || b.range === undefined) return undefined;
  const size = powerOfTwo(Math.max(widthOf(a.range), widthOf(b.range)));
  return { low: naturals.length === 2 ? 0n : -size, high: size - 1n };
}

function mapCases({ cases }: Value, map: (term: Term) => Term): Case[] {
  return cases.map(({ when, term }) => ({ when, term: map(term) }));
}

/** `&`, `|` or `^` on operands of one type. It has no result if both may be numbers of any size. */
export function bitwise(operator: string, left: Value, right: Value, integers: Integers): Value | undefined {
  const [x, y] = [constantOf(left), constantOf(right)];
  if (x !== undefined && y !== undefined)
    return literal(left.type, operator === '&' ? x & y : operator === '|' ? x | y : x ^ y);
  const [fails, mask] = [or(left.fails, right.fails), x ?? y ?? -1n];
  if (operator === '&' && mask >= 0n && (mask & (mask + 1n)) === 0n && !isRanged(integers, left, right)) {
    const low = (term: Term): Term => floorModulo(term, mask + 1n, bounds(term, integers, false));
    return piecewise(left.type, mapCases(x === undefined ? left : right, low), fails);
  }
  const [a, b] = [boundedOf(left, integers), boundedOf(right, integers)];
  const both = conjunction(a, b);
  if (both === undefined) return undefined;
  const overlaps = both.length > 0 && [a, b].every((each) => isNatural(each) && !overConstants(each.term, () => ZERO));
  const combined = (): Term =>
    overlaps ? bitByBit(operator, a, b) : subtract(add(a.term, b.term), scale(both, operator === '|' ? 1n : 2n));
  const term = operator === '&' ? both : combined();
  return plain(left.type, term, fails, resultRange(operator, a, b));
}

/** A count outside the width fails. So does, on the machine, a signed left shift of a negative number. */
export function shift(operator: string, left: Value, right: Value, integers: Integers): Value {
  const type = promoted(left.type, integers);
  const allowed = { low: 0n, high: BigInt(type.bits - 1) };
  const count = boundedOf(right, integers);
  const counts = meet(count.range, allowed)!;
  const hasRange = isRanged(integers, left, right) || constantOf(right) === undefined;
  const known = hasRange ? rangeOfValue(left, integers) : undefined;
  const by = (term: Term, factor: bigint): Term => {
    if (operator === '<<') return scale(term, factor);
    const range = meet(bounds(term, integers, hasRange), known);
    const isTruncated = !type.signed || (known !== undefined && known.low >= 0n);
    return divide('/', isTruncated ? term : subtract(term, floorModulo(term, factor, range)), constant(factor));
  };
  const each = Array.from({ length: Number(counts.high - counts.low) + 1 }, (_, i) => counts.low + BigInt(i));
  const cases = mapCases(left, (term) =>
    chosen(each.map((n) => ({ when: equals(count.term, n), term: by(term, 1n << n) }))),
  );
  const range =
    known &&
    (operator === '<<'
      ? product(known, { low: 1n << counts.low, high: 1n << counts.high })
      : spanning([known.low, known.high].flatMap((end) => [end >> counts.low, end >> counts.high])));
  const failures = [
    left.fails,
    right.fails,
    checked(integers, 'a shift by a count outside the width', outside(right, count.range, allowed)),
  ];
  if (operator === '<<' && type.signed && integers.isMachine) {
    failures.push(
      checked(
        integers,
        'a left shift of a negative number',
        outside(left, known, { low: 0n, high: machineRange(type).high }),
      ),
    );
  }
  const result = piecewise(type, cases, or(...failures), range);
  return operator === '<<' ? overflowed(result, integers) : result;
}
