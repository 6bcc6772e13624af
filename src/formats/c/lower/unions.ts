// Reading and writing a scalar that lies in a union, through the segments that hold its bits.

import { and, type Condition, compare, FALSE, or, some } from '../../../logic/condition.ts';
import { conditional, constant, scale, sum, ZERO } from '../../../logic/term.ts';
import { ANY_NUMBER, INVALID, NULL } from '../memory/addresses.ts';
import type { Storage } from '../memory/storage.ts';
import type { Place } from '../place.ts';
import { type IntegerType, integer, machineRange } from '../types/integer.ts';
import type { PointerType } from '../types/type.ts';
import { type Bounded, boundedOf, lowBits, powerOfTwo } from '../values/bitwise.ts';
import { convert } from '../values/convert.ts';
import { checked } from '../values/ranges.ts';
import { constantOf, isNonZero, type Value } from '../values/value.ts';
import { fromBits, slice } from './bits.ts';
import { isChanging, mayHoldAddress, read, stored } from './cells.ts';
import type { Context } from './context.ts';
import { converted, indeterminate, refuseType } from './conversions.ts';
import { fixedPointer, isPointer, type Pointer, type Scalar, type Write } from './operand.ts';

export function segmentsUnder(cell: Storage, kind: 'integer' | 'pointer', at: Place): Storage[] {
  return cell.union!.cells(at, cell.offset, cell.end).filter(({ type }) => type.kind === kind);
}

function ownPointer(cell: Storage, at: Place): Storage {
  return segmentsUnder(cell, 'pointer', at).find(({ offset }) => offset === cell.offset)!;
}

/** An integer member, from the values of its segments. */
export function joined(context: Context, cell: Storage, contents: (segment: Storage) => Value, at: Place): Value {
  const { variables } = context;
  const [type, segments] = [cell.type as IntegerType, segmentsUnder(cell, 'integer', at)];
  if (segments.length === 1) return convert(contents(segments[0]!), type, variables);
  const parts = segments.map((segment) =>
    scale(lowBits(boundedOf(contents(segment), variables), segment.width), powerOfTwo(segment.offset - cell.offset)),
  );
  return convert(fromBits(context, sum(parts), cell.width, integer(cell.width, type.signed)), type, variables);
}

export function readMember(context: Context, cell: Storage, isVolatile: boolean | undefined, at: Place): Scalar {
  if (!cell.isScalar) refuseType(cell.type, at);
  if (isChanging(context, cell, isVolatile)) return read(context, cell, isVolatile, at);
  if (cell.type.kind === 'pointer') return read(context, ownPointer(cell, at), false, at);
  return joined(context, cell, (segment) => read(context, segment, false, at) as Value, at);
}

/** When an integer member is read while its bytes hold an address, whose number the model does not know. */
export function holdsAddress(context: Context, cell: Storage, at: Place): Condition {
  const pointers = segmentsUnder(cell, 'pointer', at).filter((pointer) => mayHoldAddress(context, pointer, at));
  const held = pointers.map((pointer) =>
    compare((stored(context, pointer, at) as Pointer).term, '<', constant(ANY_NUMBER)),
  );
  return checked(context.variables, 'a read of a pointer in a union as an integer, which is not supported', some(held));
}

function bitsOfMember(context: Context, value: Scalar): Bounded {
  if (!isPointer(value)) return boundedOf(value, context.variables);
  const isNumber = [...value.targets].some((target) => target > NULL || target === ANY_NUMBER);
  if (!isNumber) return { term: ZERO, range: { low: 0n, high: 0n } };
  const term = conditional(compare(value.term, '>', ZERO), value.term, ZERO);
  return { term, range: machineRange(context.platform.size) };
}

/** To the integer segments. Without a value, as for a floating-point member, they hold anything. */
function integerWrites(
  context: Context,
  cell: Storage,
  when: Condition,
  value: Scalar | undefined,
  at: Place,
): Write[] {
  const segments = segmentsUnder(cell, 'integer', at);
  if (value === undefined)
    return segments.map((each) => ({ cell: each, when, value: indeterminate(context, each.type)! }));
  if (segments.length === 1 && !isPointer(value)) return [{ cell: segments[0]!, when, value }];
  const bits = bitsOfMember(context, value);
  return segments.map((segment) => {
    const part = slice(bits, segment.offset - cell.offset, segment.end - cell.offset);
    return { cell: segment, when, value: fromBits(context, part, segment.width, segment.type as IntegerType) };
  });
}

/** A pointer that another member overwrites is null if all its bits are now zero, and otherwise invalid. */
function overwritten(
  context: Context,
  pointer: Storage,
  cell: Storage,
  when: Condition,
  value: Scalar | undefined,
  at: Place,
): Write[] {
  const becomes = (address: bigint, condition: Condition): Write[] =>
    condition === FALSE
      ? []
      : [{ cell: pointer, when: condition, value: fixedPointer(pointer.type as PointerType, address) }];
  if (value === undefined || isPointer(value) || (constantOf(value) ?? 0n) !== 0n) return becomes(INVALID, when);
  const isSet = isNonZero(value);
  if (cell.offset <= pointer.offset && pointer.end <= cell.end)
    return [...becomes(NULL, when), ...becomes(INVALID, and(when, isSet))];
  const wasSet = compare((stored(context, pointer, at) as Pointer).term, '!=', ZERO);
  return becomes(INVALID, and(when, or(isSet, wasSet)));
}

/** The writes that give these cells in a union their values. */
export function writeMembers(
  context: Context,
  cells: readonly { cell: Storage; value: Scalar | undefined }[],
  when: Condition,
  at: Place,
): Write[] {
  const [direct, indirect]: [Write[], Write[]] = [[], []];
  for (const { cell, value: given } of cells) {
    const value = given && (converted(context, given, cell.type, at) as Scalar);
    const own = cell.type.kind === 'pointer' ? ownPointer(cell, at) : undefined;
    if (own !== undefined) direct.push({ cell: own, when, value: value! });
    (own === undefined ? direct : indirect).push(...integerWrites(context, cell, when, value, at));
    // A pointer from outside the program is refused where it is read.
    for (const pointer of cell.origin.start === 'input' ? [] : segmentsUnder(cell, 'pointer', at))
      if (pointer !== own) indirect.push(...overwritten(context, pointer, cell, when, value, at));
  }
  // A union inside the union brings both its integers and its pointers.
  const written = new Set(direct.map(({ cell }) => cell));
  return [...direct, ...indirect.filter(({ cell }) => !written.has(cell))];
}
