// A value that is not known stays a symbol, which its copies share, until a test narrows it.

import { floorDivide } from '../../logic/integer.ts';
import { type Interval, pointAt, product, sumRange } from '../../logic/interval.ts';

/** Some integer in `range`. */
export interface Unknown {
  readonly id: number;
  range: Interval;
  /** What a test has shown it to equal. */
  alias: Value | undefined;
  /** Passes a narrower range on to the values that it was computed from. */
  readonly onNarrowed: ((range: Interval) => void) | undefined;
  readonly isSum: boolean;
}

/** `scale * unknown + offset`, where `scale` is not 0. */
export interface Affine {
  readonly unknown: Unknown;
  readonly scale: bigint;
  readonly offset: bigint;
}

/** An integer up to `MAX_NUMBER` in magnitude is a number, and any other a bigint. */
export type Value = number | bigint | Affine;

/** A sum or product of two such numbers is exact, or else rounds to something larger than this. */
export const MAX_NUMBER = 2 ** 52;

export function exact(value: bigint): Value {
  const number = Number(value);
  return Math.abs(number) <= MAX_NUMBER ? number : value;
}

export function scaled(value: Value, factor: bigint, shift: bigint): Value {
  if (typeof value !== 'object') return exact(BigInt(value) * factor + shift);
  if (factor === 0n) return exact(shift);
  return { unknown: value.unknown, scale: value.scale * factor, offset: value.offset * factor + shift };
}

/** The same value, in terms of what tests have shown since it was computed. */
export function resolved(value: Value): Value {
  if (typeof value !== 'object') return value;
  const { alias, range } = value.unknown;
  if (alias !== undefined) return resolved(scaled(alias, value.scale, value.offset));
  return range.low === range.high ? scaled(range.low, value.scale, value.offset) : value;
}

export function rangeOf(given: Value): Interval {
  const value = resolved(given);
  if (typeof value !== 'object') return pointAt(BigInt(value));
  const { unknown, scale, offset } = value;
  const range = scale === 1n ? unknown.range : product(unknown.range, pointAt(scale));
  return offset === 0n ? range : sumRange(range, pointAt(offset));
}

/** The values of the unknown for which an affine value lies in a range. */
export function preimage({ scale, offset }: Affine, range: Interval): Interval {
  const { low, high } = offset === 0n ? range : sumRange(range, pointAt(-offset));
  if (scale === 1n) return { low, high };
  const [from, to] = scale > 0n ? [low, high] : [high, low];
  return {
    low: typeof from === 'bigint' ? -floorDivide(-from, scale) : -Infinity,
    high: typeof to === 'bigint' ? floorDivide(to, scale) : Infinity,
  };
}
