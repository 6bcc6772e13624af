// Operations on values of which some are not known. Each result is exact, or an unknown whose range holds it.

import { abs } from '../../logic/integer.ts';
import { divisionRange, type Interval, meet, pointAt, product, sumRange } from '../../logic/interval.ts';
import { applyDivision, type Division } from '../../logic/term.ts';
import type { Machine } from './machine.ts';
import { exact, rangeOf, resolved, scaled, type Unknown, type Value } from './values.ts';

const NATURALS: Interval = { low: 0n, high: Infinity };
/** Larger bounds are dropped, or repeated squaring would exhaust memory. */
const MAX_BOUND = 1n << 256n;
/** Narrowing each part by all the others is quadratic. */
const MAX_NARROWED_PARTS = 8;

const isModest = (bound: Interval['low']): boolean => -MAX_BOUND <= bound && bound <= MAX_BOUND;

function keyOf(value: Value): string {
  return typeof value === 'object' ? `${value.unknown.id},${value.scale},${value.offset}` : `${value}`;
}

function totalOf(parts: readonly Value[]): Interval {
  return parts.map(rangeOf).reduce(sumRange, pointAt(0n));
}

/** Narrows the parts of a sum that lies in `range`. If that fixes the difference of two, one becomes an alias. */
function narrowParts(machine: Machine, parts: readonly Value[], range: Interval): void {
  for (const [i, part] of parts.entries()) {
    const { low, high } = totalOf(parts.toSpliced(i, 1));
    machine.narrow(part, sumRange(range, { low: -high, high: -low }));
  }
  if (parts.length !== 2 || range.low !== range.high) return;
  const [older, newer] = parts.map(resolved);
  if (typeof older !== 'object' || typeof newer !== 'object' || older.unknown === newer.unknown) return;
  const [unit, other] = abs(newer.scale) === 1n ? [newer, older] : [older, newer];
  if (abs(unit.scale) !== 1n) return;
  machine.equate(unit.unknown, scaled(other, -unit.scale, ((range.low as bigint) - unit.offset) * unit.scale));
}

/** The sum of a constant and of each value times its coefficient. */
export function sumOf(
  machine: Machine,
  constant: bigint,
  coefficients: readonly bigint[],
  values: readonly Value[],
): Value {
  machine.work += 10 * values.length;
  if (values.length === 1) return resolved(scaled(values[0]!, coefficients[0]!, constant));
  const terms: { unknown: Unknown; scale: bigint; offset: bigint }[] = [];
  let offset = constant;
  for (let i = 0; i < values.length; i++) {
    const coefficient = coefficients[i]!;
    const value = resolved(values[i]!);
    offset += coefficient * (typeof value === 'object' ? value.offset : BigInt(value));
    if (typeof value !== 'object') continue;
    const same = terms.find(({ unknown }) => unknown === value.unknown);
    if (same !== undefined) same.scale += coefficient * value.scale;
    else terms.push({ unknown: value.unknown, scale: coefficient * value.scale, offset: 0n });
  }
  const parts = terms.filter(({ scale }) => scale !== 0n);
  if (parts.length === 0) return exact(offset);
  if (parts.length === 1) return { unknown: parts[0]!.unknown, scale: parts[0]!.scale, offset };
  parts.sort((a, b) => a.unknown.id - b.unknown.id);
  const sign = parts[0]!.scale < 0n ? -1n : 1n;
  for (const part of parts) part.scale *= sign;
  const onNarrowed = (range: Interval): void => {
    if (parts.length <= MAX_NARROWED_PARTS) narrowParts(machine, parts, range);
  };
  return scaled(machine.derive(parts.map(keyOf).join('+'), totalOf(parts), onNarrowed, true), sign, offset);
}

export function productOf(machine: Machine, left: Value, right: Value): Value {
  const [a, b] = [resolved(left), resolved(right)];
  machine.work += 10;
  if (typeof a !== 'object' && isModest(a) && (typeof b === 'object' || isModest(b))) return scaled(b, BigInt(a), 0n);
  if (typeof b !== 'object' && isModest(b) && typeof a === 'object') return scaled(a, BigInt(b), 0n);
  const keys = [keyOf(a), keyOf(b)].sort();
  const { low, high } = product(rangeOf(a), rangeOf(b));
  const range = { low: isModest(low) ? low : -Infinity, high: isModest(high) ? high : Infinity };
  return machine.derive(keys.join('*'), keys[0] === keys[1] ? meet(range, NATURALS) : range);
}

/** The dividends whose quotient by a positive divisor lies in a range. */
function dividendsOf({ low, high }: Interval, divisor: bigint): Interval {
  return {
    low: typeof low === 'bigint' ? low * divisor - (low > 0n ? 0n : divisor - 1n) : low,
    high: typeof high === 'bigint' ? high * divisor + (high < 0n ? 0n : divisor - 1n) : high,
  };
}

export function divisionOf(machine: Machine, operator: Division['operator'], left: Value, right: Value): Value {
  const [a, b] = [resolved(left), resolved(right)];
  machine.work += 20;
  if (typeof a !== 'object' && typeof b !== 'object') return exact(applyDivision(operator, BigInt(a), BigInt(b)));
  const [dividends, divisors] = [rangeOf(a), rangeOf(b)];
  const derived = (onNarrowed?: Unknown['onNarrowed']): Value =>
    machine.derive(`${keyOf(a)}${operator}${keyOf(b)}`, divisionRange(operator, dividends, divisors), onNarrowed);
  if (typeof b === 'object' || b <= 0) return derived();
  const divisor = BigInt(b);
  if (operator === '/') return derived((range) => machine.narrow(a, dividendsOf(range, divisor)));
  const { low, high } = divisionRange('/', dividends, divisors);
  if (typeof low !== 'bigint' || typeof high !== 'bigint') return derived();
  // A value that wraps around keeps its unknown in either case. One that spans more is being cut into digits.
  const wraps = high - low === 1n && (dividends.high as bigint) - (dividends.low as bigint) < divisor;
  if (low !== high && !(wraps && machine.maySplit)) return derived();
  const quotient = low === high ? low : low + BigInt(machine.decide(2));
  machine.narrow(a, dividendsOf(pointAt(quotient), divisor));
  return resolved(scaled(a, 1n, -quotient * divisor));
}
