// Taking addresses, and arithmetic on pointers.

import { and, type Condition, not, or, some, TRUE } from '../../../logic/condition.ts';
import { groupBy } from '../../../logic/graph.ts';
import { add, addConstant, constant, constantValue, scale } from '../../../logic/term.ts';
import { MAX_C_CELLS } from '../../../syntax/limits.ts';
import { ANY_NUMBER, NULL, type Position } from '../memory/addresses.ts';
import { refuseLarge, type Storage } from '../memory/storage.ts';
import { type Place, refuse } from '../place.ts';
import { BYTE, machineRange, type Range } from '../types/integer.ts';
import { bytesIn, pointerTo, sizeOf, type Type } from '../types/type.ts';
import { type Bounded, boundedOf } from '../values/bitwise.ts';
import { checked, meet } from '../values/ranges.ts';
import { type Case, chosen, type Value, within } from '../values/value.ts';
import type { Context } from './context.ts';
import type { Lvalue, Pointer } from './operand.ts';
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
export function strideType({ type }: Pointer, at: Place): Type {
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
