// An access that is wider than the target's word, as one access for each word.

import { type Condition, FALSE, or } from '../../../logic/condition.ts';
import { add, conditional, constant, subtract, type Term } from '../../../logic/term.ts';
import { casesOf, shapeOf } from '../lower/access.ts';
import type { Context } from '../lower/context.ts';
import { type Aggregate, isInteger, isPointer, type Operand, type Pointer, type Scalar } from '../lower/operand.ts';
import { INVALID } from '../memory/addresses.ts';
import type { Place } from '../place.ts';
import { rangeOf } from '../types/integer.ts';
import { lowBits } from '../values/bitwise.ts';
import { chosen, equals, plain } from '../values/value.ts';

/** Bits from the start of an access. */
export interface Bits {
  readonly from: number;
  readonly to: number;
}

/** A scalar that is accessed, alone or as the cell `index` of a struct. */
export interface Part extends Bits {
  readonly index: number;
  readonly value: Scalar;
}

export function termOf(value: Scalar): Term {
  return chosen(casesOf(value));
}

export function partsOf(value: Operand, at: Place): Part[] {
  if (isInteger(value) || isPointer(value)) return [{ index: 0, from: 0, to: value.type.bits, value }];
  return shapeOf(value.type, at).flatMap(({ offset, end }, index) => {
    const part = (value as Aggregate).parts[index];
    return part === undefined ? [] : { index, from: offset, to: end, value: part };
  });
}

/** A stretch for each word in which a shared part lies. No handler can tell when the other words are accessed. */
export function wordsOf({ platform }: Context, shared: readonly Bits[]): Bits[] {
  const size = 8 * platform.word;
  const starts = new Set<number>();
  for (const { from, to } of shared) for (let bit = from - (from % size); bit < to; bit += size) starts.add(bit);
  return [...starts]
    .sort((a, b) => a - b)
    .map((start, i, all) => ({ from: i === 0 ? 0 : start, to: all[i + 1] ?? Infinity }));
}

export function overlaps(a: Bits, b: Bits): boolean {
  return a.from < b.to && b.from < a.to;
}

/** Where the linker puts an object is not known, so a mixture of two addresses is invalid. */
function mixedPointer(old: Pointer, fresh: Pointer, isWhole: Condition): Pointer {
  const term = conditional(or(equals(subtract(old.term, fresh.term), 0), isWhole), fresh.term, constant(INVALID));
  return { type: fresh.type, term, targets: new Set([...fresh.targets, INVALID]), fails: FALSE };
}

/** `old`, with those bits of the part that lie in `word`. With `completes`, the part's other words have been written. */
export function mixed({ platform }: Context, old: Scalar, part: Part, word: Bits, completes = false): Scalar {
  const { value, from, to } = part;
  if (isPointer(value)) return mixedPointer(old as Pointer, value, completes ? equals(termOf(old), INVALID) : FALSE);
  const range = rangeOf(value.type, platform);
  // With a signed range, the remainder would be taken of a number near 2^63 even for a small value.
  const known = value.type.signed ? undefined : range;
  const inWord = (term: Term): Term =>
    subtract(
      word.to >= to ? term : lowBits({ term, range: known }, word.to - from),
      lowBits({ term, range: known }, Math.max(0, word.from - from)),
    );
  return plain(value.type, add(subtract(termOf(old), inWord(termOf(old))), inWord(termOf(value))), FALSE, range);
}
