// Taking addresses, and arithmetic on pointers.

import {
  and,
  type ComparisonOperator,
  type Condition,
  compare,
  FALSE,
  not,
  or,
  some,
  TRUE,
} from '../../../logic/condition.ts';
import { groupBy } from '../../../logic/graph.ts';
import {
  add,
  addConstant,
  constant,
  constantValue,
  divide,
  scale,
  subtract,
  type Term,
  ZERO,
} from '../../../logic/term.ts';
import { MAX_C_CELLS } from '../../../syntax/limits.ts';
import { ANY_NUMBER, NULL, offsetOf, type Position } from '../memory/addresses.ts';
import { refuseLarge, type Storage } from '../memory/storage.ts';
import { type Place, refuse } from '../place.ts';
import { BOOL, BYTE, machineRange, type Range } from '../types/integer.ts';
import { bytesIn, pointerTo, sizeOf, type Type } from '../types/type.ts';
import { type Bounded, boundedOf } from '../values/bitwise.ts';
import { checked, meet } from '../values/ranges.ts';
import { type Case, chosen, equals, indicator, plain, type Value, within } from '../values/value.ts';
import type { Context } from './context.ts';
import { useFails } from './conversions.ts';
import type { Lvalue, Operand, Pointer } from './operand.ts';
import { failsUnless, holdsOneOf, numbersOf, type Reached, reached } from './reach.ts';

function pointerInto(
  context: Context,
  { options, fails }: Lvalue,
  to: Type,
  positionOf: (object: Storage) => Position,
  at: Place,
): Pointer {
  const addresses = options.map(({ object }) => {
    if (object.origin.kind !== 'device') return context.memory.addresses.of(positionOf(object));
    const { address } = object.origin;
    return (
      (address ?? refuse(at, 'The address of a part of a device is needed, but that of the device is not known.')) +
      BigInt(object.offset >> 3)
    );
  });
  const term = chosen(options.map(({ when }, i) => ({ when, term: constant(addresses[i]!) })));
  return { type: pointerTo(to, context.platform), term, targets: new Set(addresses), fails };
}

/** `&lvalue`. */
export function addressOf(context: Context, lvalue: Lvalue, at: Place): Pointer {
  return pointerInto(context, lvalue, lvalue.type, (object) => context.memory.addresses.positionOf(object), at);
}

export function demandElements(array: Lvalue, at: Place): Type {
  if (array.type.kind !== 'array' || array.type.length === 0) refuse(at, 'Flexible array members are not supported.');
  return array.type.of;
}

/** The pointer that an array becomes. */
export function firstElement(context: Context, array: Lvalue, at: Place): Pointer {
  const first = (object: Storage): Position => ({ region: context.memory.addresses.elementsOf(object), index: 0 });
  return pointerInto(context, array, demandElements(array, at), first, at);
}

/** gcc counts in bytes on a `void *`. */
function strideType({ type }: Pointer, at: Place): Type {
  const to = type.to.kind === 'void' ? BYTE : type.to;
  sizeOf(to, at);
  return to;
}

/** A way for a sum to go: the targets that take it, its result, and when that is in bounds. */
interface Way extends Case {
  readonly isInside: Condition;
  readonly targets: readonly bigint[];
}

function wayWithin(context: Context, pointer: Pointer, group: readonly Reached[], delta: Bounded, at: Place): Way {
  const { region } = group[0]!.position;
  const bounds = { low: 0n, high: BigInt(region.length) };
  const reach: Range = delta.range ?? { low: -bounds.high, high: bounds.high };
  const indices = new Set<number>();
  let mayLeave = delta.range === undefined;
  for (const { position } of group) {
    const [low, high] = [reach.low + BigInt(position.index), reach.high + BigInt(position.index)];
    mayLeave ||= low < 0n || high > bounds.high;
    if (high < 0n || low > bounds.high || indices.size > region.length) continue;
    const inside = meet({ low, high }, bounds)!;
    if (inside.high - inside.low > MAX_C_CELLS) refuseLarge(region.whole, at);
    for (let index = Number(inside.low); index <= inside.high; index++) indices.add(index);
  }
  const shift = region.base + BigInt(group[0]!.position.index) - group[0]!.address;
  const term = add(addConstant(pointer.term, shift), delta.term);
  return {
    when: holdsOneOf(
      pointer,
      group.map(({ address }) => address),
    ),
    term,
    isInside: mayLeave ? within(addConstant(term, -region.base), bounds) : TRUE,
    targets: [...indices].map((index) => context.memory.addresses.of({ region, index })),
  };
}

/** `pointer + count` or, with `sign` -1, `pointer - count`. To leave the array, other than for its end, fails. */
export function advanced(context: Context, pointer: Pointer, count: Value, sign: 1n | -1n, at: Place): Pointer {
  const type = strideType(pointer, at);
  const { term, range } = boundedOf(count, context.variables);
  const delta = { term: scale(term, sign), range: range && sign < 0n ? { low: -range.high, high: -range.low } : range };
  const fixed = constantValue(delta.term);
  const goesBack =
    fixed === undefined ? sign < 0n || (delta.range !== undefined && delta.range.high <= 0n) : fixed < 0n;
  const objects = reached(context, pointer, type, at, goesBack);
  const groups = groupBy(
    objects,
    ({ address, position: { region, index } }) => `${region.base} ${address - BigInt(index)}`,
  );
  const ways = [...groups.values()].map((group) => wayWithin(context, pointer, group, delta, at));
  const numbers = numbersOf(pointer);
  if (numbers.length > 0) {
    const [size, allowed] = [BigInt(bytesIn(type)), { low: 1n, high: machineRange(context.platform.size).high }];
    const sum = add(pointer.term, scale(delta.term, size));
    const moved = numbers.map((number) =>
      fixed === undefined || number === ANY_NUMBER ? ANY_NUMBER : number + fixed * size,
    );
    const targets = moved.filter((target, i) => target > NULL || fixed === undefined || numbers[i] === ANY_NUMBER);
    ways.push({ when: holdsOneOf(pointer, numbers), term: sum, isInside: within(sum, allowed), targets });
  }
  const leaves = some(ways.map(({ when, isInside }) => and(ways.length === 1 ? TRUE : when, not(isInside))));
  const fails = or(
    failsUnless(context, pointer, [...objects.map(({ address }) => address), ...numbers]),
    count.fails,
    checked(context.variables, 'a pointer that leaves its array', leaves),
  );
  return { type: pointer.type, term: chosen(ways), targets: new Set(ways.flatMap(({ targets }) => targets)), fails };
}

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
