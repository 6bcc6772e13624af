// Comparing pointers, and their difference.

import {
  and,
  type ComparisonOperator,
  type Condition,
  compare,
  FALSE,
  not,
  or,
  some,
} from '../../../logic/condition.ts';
import { groupBy } from '../../../logic/graph.ts';
import { add, addConstant, constant, divide, scale, subtract, type Term, ZERO } from '../../../logic/term.ts';
import { offsetOf } from '../memory/addresses.ts';
import type { Place } from '../place.ts';
import { BOOL, machineRange } from '../types/integer.ts';
import { bytesIn } from '../types/type.ts';
import { checked } from '../values/ranges.ts';
import { chosen, equals, indicator, plain, type Value } from '../values/value.ts';
import type { Context } from './context.ts';
import { useFails } from './conversions.ts';
import type { Operand, Pointer } from './operand.ts';
import { strideType } from './pointers.ts';
import { failsUnless, holdsOneOf, numbersOf, type Reached, reached } from './reach.ts';

/** A pointer as the object that it is in, and its distance in bytes from the start of that. Numbers are in object -1. */
function located(context: Context, pointer: Pointer, at: Place): { object: Term; offset: Term; fails: Condition } {
  const objects = reached(context, pointer, undefined, at);
  const ways = [...groupBy(objects, ({ position }) => position.region)].map(([region, group]) => ({
    when: holdsOneOf(
      pointer,
      group.map(({ address }) => address),
    ),
    object: constant(BigInt(region.whole.origin.rank)),
    offset: addConstant(
      scale(addConstant(pointer.term, -region.base), BigInt(bytesIn(region.type))),
      BigInt(region.whole.offset / 8),
    ),
  }));
  const numbers = numbersOf(pointer);
  if (numbers.length > 0)
    ways.push({ when: holdsOneOf(pointer, numbers), object: constant(-1n), offset: pointer.term });
  const [object, offset] = (['object', 'offset'] as const).map((key) =>
    chosen(ways.map((way) => ({ when: way.when, term: way[key] }))),
  );
  return {
    object: object!,
    offset: offset!,
    fails: failsUnless(context, pointer, [...objects.map(({ address }) => address), ...numbers]),
  };
}

/** In bytes. It fails unless both point into one object. */
function distance(context: Context, left: Pointer, right: Pointer, at: Place): { term: Term; fails: Condition } {
  const [a, b] = [located(context, left, at), located(context, right, at)];
  return {
    term: subtract(a.offset, b.offset),
    fails: or(
      a.fails,
      b.fails,
      checked(context.variables, 'a comparison of pointers into different objects', compare(a.object, '!=', b.object)),
    ),
  };
}

/** When two stretches of bytes, each a pointer and a count, have one in common. */
export function overlapping(context: Context, operands: readonly Operand[], at: Place): Condition {
  const [a, b] = [0, 2].map((i) => ({
    ...located(context, operands[i] as Pointer, at),
    count: chosen((operands[i + 1] as Value).cases),
  }));
  const startsIn = (one: typeof a, other: typeof a): Condition =>
    and(compare(one!.count, '>', ZERO), compare(one!.offset, '<', add(other!.offset, other!.count)));
  const [first, second] = [0, 2].map(
    (i) =>
      new Set(
        reached(context, operands[i] as Pointer, undefined, at).map(({ position }) => position.region.whole.root),
      ),
  );
  if (![...first!].some((root) => second!.has(root))) return FALSE;
  const clash = and(compare(a!.object, '==', b!.object), startsIn(a, b), startsIn(b, a));
  return checked(context.variables, 'a copy between bytes that overlap', clash);
}

export function difference(context: Context, left: Pointer, right: Pointer, at: Place): Value {
  const { term, fails } = distance(context, left, right, at);
  const { ptrdiff } = context.platform;
  return plain(
    ptrdiff,
    divide('/', term, constant(BigInt(bytesIn(strideType(left, at))))),
    fails,
    machineRange(ptrdiff),
  );
}

/** The pairs of addresses in two strings that a linker may merge: equal ones in two files, or one and the end of another. */
function mergeable(lefts: readonly Reached[], rights: readonly Reached[]): [bigint, bigint][] {
  const bytesOf = ({ position }: Reached): string | undefined => position.region.whole.origin.variable?.bytes;
  const [a, b] = [lefts, rights].map((side) => side.filter((each) => bytesOf(each) !== undefined));
  const starts = (side: readonly Reached[]): Reached[] => side.filter(({ position }) => position.index === 0);
  const endsWith = (inner: Reached, start: Reached): boolean =>
    inner.position.region.whole.root !== start.position.region.whole.root &&
    bytesOf(inner)!.slice(offsetOf(inner.position)) === bytesOf(start);
  return [
    ...starts(a!).flatMap((x) => b!.filter((y) => endsWith(y, x)).map((y): [bigint, bigint] => [x.address, y.address])),
    ...starts(b!).flatMap((y) => a!.filter((x) => endsWith(x, y)).map((x): [bigint, bigint] => [x.address, y.address])),
  ];
}

/** A struct and its first member have different addresses here, but not on the machine. */
function areEqual(context: Context, left: Pointer, right: Pointer, at: Place): Condition {
  const placeOf = ({ position }: Reached): string => `${position.region.whole.origin.rank} ${offsetOf(position)}`;
  const [lefts, rights] = [reached(context, left, undefined, at), reached(context, right, undefined, at)];
  const others = groupBy(rights, placeOf);
  const merged = mergeable(lefts, rights).map(([a, b]) => and(equals(left.term, a), equals(right.term, b)));
  if (merged.length > 0)
    context.warn(at, 'The linker may merge these strings, so their addresses may be equal or not.');
  const perhaps = merged.length > 0 ? [and(some(merged), equals(context.variables.choose(machineRange(BOOL)), 1))] : [];
  const aliases = lefts.flatMap((one) =>
    (others.get(placeOf(one)) ?? [])
      .filter(({ address }) => address !== one.address)
      .map(({ address }) => and(equals(left.term, one.address), equals(right.term, address))),
  );
  return some([compare(left.term, '==', right.term), ...aliases, ...perhaps]);
}

export function comparePointers(
  context: Context,
  operator: ComparisonOperator,
  left: Pointer,
  right: Pointer,
  at: Place,
): Value {
  if (operator === '==' || operator === '!=') {
    const equal = areEqual(context, left, right, at);
    return indicator(
      operator === '==' ? equal : not(equal),
      or(useFails(context, left), useFails(context, right)),
      context.platform.int,
    );
  }
  const { term, fails } = distance(context, left, right, at);
  return indicator(compare(term, operator, ZERO), fails, context.platform.int);
}
