// `memset`, `memcpy` and `memmove`, each as one step.

import { and, type Condition, compare, FALSE, isFalse, or, some, TRUE } from '../../../logic/condition.ts';
import { constant, scale, type Term } from '../../../logic/term.ts';
import { MAX_C_CELLS } from '../../../syntax/limits.ts';
import { INVALID, NULL, offsetOf, type Position } from '../memory/addresses.ts';
import type { Storage } from '../memory/storage.ts';
import { type Place, refuse } from '../place.ts';
import { BYTE, type IntegerType } from '../types/integer.ts';
import { isAlike, type PointerType, problemOf } from '../types/type.ts';
import { type Bounded, boundedOf, powerOfTwo } from '../values/bitwise.ts';
import { convert } from '../values/convert.ts';
import { checked } from '../values/ranges.ts';
import { chosen, equals, type Value } from '../values/value.ts';
import { apply, isReadOnly, READ_ONLY, selected } from './access.ts';
import { bitsOf, fromBits, readBits, slice, spliced } from './bits.ts';
import { read, stored } from './cells.ts';
import type { Context } from './context.ts';
import { fixedPointer, type Pointer, type Scalar, type Write } from './operand.ts';
import { extentOf, failsUnless, holdsOneOf, isBuffer, isCharacter, numbersOf, reached } from './reach.ts';

/** The bits that a pointer may start, up to the end of its object. */
interface Stretch {
  readonly when: Condition;
  readonly root: Storage;
  readonly start: number;
  readonly end: number;
}

/** What is written. Offsets are in bits from the start of the copy. */
interface Contents {
  /** For all of a cell. It has none where the source is too short. */
  whole(cell: Storage, offset: number): Scalar | undefined;
  bits(from: number, to: number): Term;
}

/** A number of bytes. A copy asks the same of it for many cells, so it keeps its answers. */
interface Count extends Bounded {
  readonly answers: Map<number, Condition>;
}

function exceeds({ term, range, answers }: Count, bits: number): Condition {
  const bytes = Math.floor(bits / 8);
  if (range !== undefined && range.high <= bytes) return FALSE;
  if (!answers.has(bytes)) answers.set(bytes, compare(term, '>', constant(BigInt(bytes))));
  return answers.get(bytes)!;
}

function stretchesOf(
  context: Context,
  pointer: Pointer,
  count: Count,
  at: Place,
): { stretches: Stretch[]; fails: Condition } {
  if (numbersOf(pointer).length > 0) refuse(at, "Only the program's own objects can be set or copied as bytes.");
  const { to } = pointer.type;
  const held = reached(context, pointer, undefined, at);
  // A pointer to a first member that was cast back to its struct reaches all of that.
  const isTyped =
    to.kind === 'struct' &&
    problemOf(to) === undefined &&
    !held.some(({ position }) => isCharacter(position.region.type));
  const objects = isTyped ? reached(context, pointer, to, at) : held;
  const stretches = objects.map(({ address, position }) => ({
    when: objects.length === 1 ? TRUE : holdsOneOf(pointer, [address]),
    root: position.region.whole.root,
    start: 8 * offsetOf(position),
    end: extentOf(position).end,
  }));
  const misses = stretches.map(({ when, start, end }) => and(when, exceeds(count, end - start)));
  return {
    stretches,
    fails: or(
      failsUnless(
        context,
        pointer,
        objects.map(({ address }) => address),
      ),
      checked(context.variables, 'a count of bytes past the end of an object', some(misses)),
    ),
  };
}

/** The writes to one cell, of which a count may cover only the first bytes. */
function writesTo(
  context: Context,
  cell: Storage,
  { when, start }: Stretch,
  count: Count,
  contents: Contents,
  at: Place,
): Write[] {
  const [from, to] = [cell.offset - start, cell.end - start];
  const part = (end: number): Scalar => {
    if (cell.type.kind === 'pointer') return fixedPointer(cell.type, INVALID);
    const first = Math.max(from, 0);
    const old = bitsOf(context, cell, stored(context, cell, at), at);
    return spliced(context, cell, old, first - from, end - from, contents.bits(first, end));
  };
  const writes: Write[] = [];
  const write = (condition: Condition, compute: () => Scalar | undefined): void => {
    const value = isFalse(condition) ? undefined : compute();
    if (value !== undefined) writes.push({ cell, when: and(when, condition), value });
  };
  write(exceeds(count, to - 1), () => (from < 0 ? part(to) : contents.whole(cell, from)));
  for (let bytes = Math.max(0, Math.floor(from / 8)) + 1; 8 * bytes < to; bytes++)
    write(equals(count.term, bytes), () => part(8 * bytes));
  return writes;
}

function fill(context: Context, target: Pointer, count: Count, contents: Contents, fails: Condition, at: Place): void {
  const { stretches, fails: misses } = stretchesOf(context, target, count, at);
  const failures = [fails, misses];
  const writes = stretches.flatMap((stretch) => {
    const { root, start, end, when } = stretch;
    const last = Math.min(end, start + 8 * Number(count.range!.high));
    const cells = last > start ? root.cells(at, start, last).filter((cell) => cell.isScalar) : [];
    if (last > start) cells.push(...context.memory.paddingOf(root, at, start, last));
    context.spend(cells.length, at);
    for (const cell of cells.filter(isReadOnly))
      failures.push(checked(context.variables, READ_ONLY, and(when, exceeds(count, Math.max(0, cell.offset - start)))));
    return cells.flatMap((cell) => (isReadOnly(cell) ? [] : writesTo(context, cell, stretch, count, contents, at)));
  });
  apply(context, at, { writes, fails: some(failures) });
}

function countOf(context: Context, size: Value): Count {
  return {
    ...boundedOf(convert(size, context.platform.size, context.variables), context.variables),
    answers: new Map(),
  };
}

/** When an object has fewer bytes from a pointer on. */
export function overruns(context: Context, pointer: Pointer, size: Value, at: Place): Condition {
  return numbersOf(pointer).length > 0 ? FALSE : stretchesOf(context, pointer, countOf(context, size), at).fails;
}

/**
 * Whether a copy between arrays of bytes should be a loop. As one step, it has a case for each place that it may start
 * from, each that it may go to, and each byte.
 */
export function needsLoop(context: Context, pointers: readonly Pointer[], size: Value, at: Place): boolean {
  const sides = pointers.map((pointer) => reached(context, pointer, undefined, at).map(({ position }) => position));
  const isPlain = (position: Position): boolean => isBuffer(extentOf(position)) && isCharacter(position.region.type);
  if (pointers.some((pointer) => numbersOf(pointer).length > 0) || !sides.flat().every(isPlain)) return false;
  const longest = sides.map((side) => side.reduce((most, { region }) => Math.max(most, region.length), 0));
  const bytes = Math.min(Number(countOf(context, size).range!.high), ...longest);
  return sides.reduce((cases, side) => cases * side.length, bytes) > MAX_C_CELLS;
}

export function setBytes(context: Context, target: Pointer, value: Value, size: Value, at: Place): void {
  const byte = boundedOf(convert(value, BYTE, context.variables), context.variables);
  const bits = (from: number, to: number): Term => {
    const first = from - (from % 8);
    const ones = (powerOfTwo(8 * Math.ceil((to - first) / 8)) - 1n) / 255n;
    return slice({ term: scale(byte.term, ones), range: { low: 0n, high: 255n * ones } }, from - first, to - first);
  };
  const whole = ({ type, width }: Storage, offset: number): Scalar => {
    if (type.kind === 'integer') return fromBits(context, bits(offset, offset + width), width, type);
    const options = [equals(byte.term, 0), TRUE].map((when, i) => ({
      when,
      value: fixedPointer(type as PointerType, i === 0 ? NULL : INVALID),
    }));
    const possible = options.filter(({ when }) => !isFalse(when));
    return selected(context, type, byte.range?.high === 0n ? possible.slice(0, 1) : possible, FALSE, at);
  };
  fill(context, target, countOf(context, size), { whole, bits }, or(value.fails, size.fails), at);
}

function overlap(targets: readonly Stretch[], sources: readonly Stretch[], count: Count): Condition {
  const clashes = (a: Stretch, b: Stretch): Condition =>
    a.root === b.root && a.start !== b.start ? and(a.when, b.when, exceeds(count, Math.abs(a.start - b.start))) : FALSE;
  return some(targets.flatMap((a) => sources.map((b) => clashes(a, b))));
}

export function copyBytes(
  context: Context,
  target: Pointer,
  source: Pointer,
  size: Value,
  mayOverlap: boolean,
  at: Place,
): void {
  const count = countOf(context, size);
  const { stretches, fails } = stretchesOf(context, source, count, at);
  const longEnough = (bits: number): Stretch[] => stretches.filter(({ start, end }) => start + bits <= end);
  const bitsIn = ({ root, start }: Stretch, from: number, to: number): Term =>
    readBits(context, root, start + from, start + to, false, at);
  const bits = (from: number, to: number): Term =>
    chosen(longEnough(to).map((each) => ({ when: each.when, term: bitsIn(each, from, to) })));
  const valueIn = (stretch: Stretch, { type, width, isSegment }: Storage, offset: number): Scalar => {
    const from = stretch.start + offset;
    const cell = stretch.root
      .cells(at, from, from + width)
      .find((each) => each.offset === from && each.width === width && isAlike(each.type, type));
    if (cell !== undefined) return read(context, cell, false, at);
    if (type.kind === 'pointer' && isSegment) return fixedPointer(type, INVALID);
    if (type.kind === 'pointer') refuse(at, 'This may make a pointer of bytes that are none, which is not supported.');
    return fromBits(context, bitsIn(stretch, offset, offset + width), width, type as IntegerType);
  };
  const whole = (cell: Storage, offset: number): Scalar | undefined => {
    const options = longEnough(offset + cell.width).map((each) => ({
      when: each.when,
      value: valueIn(each, cell, offset),
    }));
    return options.length === 0 ? undefined : selected(context, cell.type, options, FALSE, at);
  };
  const targets = stretchesOf(context, target, count, at).stretches;
  context.spend(targets.length * stretches.length, at);
  fill(
    context,
    target,
    count,
    { whole, bits },
    or(
      fails,
      size.fails,
      mayOverlap
        ? FALSE
        : checked(context.variables, 'a copy between bytes that overlap', overlap(targets, stretches, count)),
    ),
    at,
  );
}
