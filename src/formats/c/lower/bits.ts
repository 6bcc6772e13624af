// Objects as strings of bits, the lowest byte first, for `memcpy` and for pointers to characters.

import { FALSE } from '../../../logic/condition.ts';
import { add, constant, divide, scale, subtract, sum, type Term } from '../../../logic/term.ts';
import { quote } from '../../../syntax/suggest.ts';
import type { Storage } from '../memory/storage.ts';
import { type Place, refuse } from '../place.ts';
import { type IntegerType, machineRange, type Range } from '../types/integer.ts';
import { type Bounded, boundedOf, lowBits, powerOfTwo } from '../values/bitwise.ts';
import { wrap } from '../values/convert.ts';
import { plain, type Value } from '../values/value.ts';
import { mayHoldAddress, read } from './cells.ts';
import type { Context } from './context.ts';
import { indeterminate } from './conversions.ts';
import { isInteger, type Scalar } from './operand.ts';

function bitsRange(width: number): Range {
  return { low: 0n, high: powerOfTwo(width) - 1n };
}

/** The number that some bits of another make. */
export function slice(whole: Bounded, from: number, to: number): Term {
  return from === 0 ? lowBits(whole, to) : divide('/', lowBits(whole, to), constant(powerOfTwo(from)));
}

export function bitsOf(context: Context, cell: Storage, value: Scalar, at: Place): Bounded {
  if (isInteger(value)) return boundedOf(value, context.variables);
  return refuse(at, `The bytes of a pointer such as ${quote(cell.name)} cannot be used.`);
}

/** Whether the integers of a union stand for the bits of a pointer that lies beside them. */
function isCovered(pointer: Storage, cells: readonly Storage[], from: number, to: number): boolean {
  const [start, end] = [Math.max(from, pointer.offset), Math.min(to, pointer.end)];
  const shared = cells
    .filter(({ type }) => type.kind === 'integer')
    .map((cell) => Math.max(0, Math.min(end, cell.end) - Math.max(start, cell.offset)));
  return shared.reduce((a, b) => a + b, 0) === end - start;
}

/** The number that these bits of an object make. With `isPadding`, those of a pointer in a union count as zero. */
export function readBits(
  context: Context,
  root: Storage,
  from: number,
  to: number,
  isVolatile: boolean | undefined,
  at: Place,
  isPadding = false,
): Term {
  const [all, padding] = [root.cells(at, from, to), root.padding(at, from, to)];
  const isBeside = (cell: Storage): boolean =>
    cell.isSegment &&
    cell.type.kind === 'pointer' &&
    (isPadding || (isCovered(cell, all, from, to) && !mayHoldAddress(context, cell, at)));
  if (padding.length > 0 && root.origin.kind !== 'device') context.memory.followPadding(root);
  const parts = [...all.filter((cell) => !isBeside(cell)), ...padding].map((cell) => {
    const [start, end] = [Math.max(from, cell.offset), Math.min(to, cell.end)];
    const isUnknown = root.origin.kind === 'device' && padding.includes(cell);
    const value = isUnknown ? indeterminate(context, cell.type)! : read(context, cell, isVolatile, at);
    const bits = slice(bitsOf(context, cell, value, at), start - cell.offset, end - cell.offset);
    return scale(bits, powerOfTwo(start - from));
  });
  return sum(parts);
}

/** The value that `width` bits mean in a type. */
export function fromBits(context: Context, bits: Term, width: number, type: IntegerType): Value {
  return wrap(plain(type, bits, FALSE, bitsRange(width)), type, context.variables);
}

/** An integer cell's value with some of its bits replaced. */
export function spliced(context: Context, cell: Storage, old: Bounded, from: number, to: number, bits: Term): Value {
  const type = cell.type as IntegerType;
  const fresh = add(lowBits(old, from), scale(bits, powerOfTwo(from)));
  if (to === cell.width) return fromBits(context, fresh, to, type);
  return plain(type, add(subtract(old.term, lowBits(old, to)), fresh), FALSE, old.range && machineRange(type));
}
