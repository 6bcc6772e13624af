import { all, type Condition, compare } from '../logic/condition.ts';
import { constant, type Term } from '../logic/term.ts';

/** The integers from `low` to `high`. Booleans and enums are such ranges, with names for their values. */
export interface Sort {
  readonly kind: 'bool' | 'range' | 'enum';
  /** A declared enum has one. Its values are no numbers, and mix with those of no other enum. */
  readonly name?: string;
  readonly low: bigint;
  readonly high: bigint;
  /** What users call some of the values. The others are numbers. */
  readonly names?: ReadonlyMap<bigint, string>;
  /** From here on, values are the codes of symbols. They are the same in all of a model's enums, and equal no number. */
  readonly firstSymbol?: bigint;
}

export function rangeSort(low: bigint, high: bigint): Sort {
  return { kind: 'range', low, high };
}

/** The values are 0, 1 and so on. */
export function enumSort(names: readonly string[]): Sort {
  const values = new Map(names.map((name, i) => [BigInt(i), name]));
  return { kind: 'enum', low: 0n, high: BigInt(names.length - 1), names: values };
}

export const BOOL: Sort = { ...enumSort(['false', 'true']), kind: 'bool' };

export function inSort(term: Term, { low, high }: Sort): Condition {
  return all([compare(term, '>=', constant(low)), compare(term, '<=', constant(high))]);
}

/** What a Boolean term says. As an inequality, its negation is again one bound. */
export function isSet(term: Term): Condition {
  return compare(term, '>=', constant(1n));
}

export function valuesOf({ low, high }: Sort): bigint[] {
  return Array.from({ length: high < low ? 0 : Number(high - low) + 1 }, (_, i) => low + BigInt(i));
}

export function printValue(value: bigint, sort: Sort | undefined): string {
  return sort?.names?.get(value) ?? `${value}`;
}
