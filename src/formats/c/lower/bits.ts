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
import { read } from './cells.ts';
import type { Context } from './context.ts';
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

/** The number that these bits of an object make. Padding holds anything. */
export function readBits(
  context: Context,
  root: Storage,
  from: number,
  to: number,
  isVolatile: boolean | undefined,
  at: Place,
): Term {
  const parts: Term[] = [];
  let next = from;
  const padUpTo = (end: number): void => {
    if (end > next) parts.push(scale(context.variables.choose(bitsRange(end - next)), powerOfTwo(next - from)));
  };
  for (const cell of root.cells(at, from, to)) {
    const start = Math.max(from, cell.offset);
    padUpTo(start);
    next = Math.min(to, cell.end);
    const whole = bitsOf(context, cell, read(context, cell, isVolatile, at), at);
    parts.push(scale(slice(whole, start - cell.offset, next - cell.offset), powerOfTwo(start - from)));
  }
  padUpTo(to);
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
