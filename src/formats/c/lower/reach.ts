// Which objects a pointer reaches, when it is used as a pointer to some type.

import { type Condition, compare, FALSE, not, or, TRUE } from '../../../logic/condition.ts';
import { ZERO } from '../../../logic/term.ts';
import { quote } from '../../../syntax/suggest.ts';
import { type Addresses, ANY_NUMBER, INVALID, NULL, offsetOf, type Position } from '../memory/addresses.ts';
import type { Storage } from '../memory/storage.ts';
import { type Place, refuse } from '../place.ts';
import { bytesIn, hasPointers, isAlike, sizeOf, type Type } from '../types/type.ts';
import { checked } from '../values/ranges.ts';
import { equals } from '../values/value.ts';
import type { Context } from './context.ts';
import { DANGLING } from './conversions.ts';
import { among, type Lvalue, type Pointer } from './operand.ts';

export interface Reached {
  /** As the pointer holds it. */
  readonly address: bigint;
  /** The same place, among objects of the type that is pointed to. */
  readonly position: Position;
}

export function isCharacter(type: Type): boolean {
  return type.kind === 'integer' && type.bits === 8;
}

export function isBuffer({ type }: Storage): boolean {
  return type.kind === 'array' && isCharacter(type.of);
}

function fits(a: Type, b: Type): boolean {
  return isAlike(a, b) && bytesIn(a) === bytesIn(b);
}

/** The object of a type that starts at this bit. */
function objectAt(whole: Storage, offset: number, type: Type): Storage | undefined {
  if (whole.offset === offset && fits(whole.type, type) && whole.width === 8 * bytesIn(type)) return whole;
  const parts = whole.hasParts ? [...whole.partsIn(offset, offset + 1)] : [];
  return parts.map((part) => objectAt(part, offset, type)).find(Boolean);
}

/** A pointer to a member of a union, or to a struct at the start of another, is also one to the whole. */
function standsForParent({ parent, type, offset }: Storage): boolean {
  if (parent === undefined || type.kind === 'array') return false;
  return parent.isUnion || (type.kind === 'struct' && parent.type.kind === 'struct' && parent.offset === offset);
}

/** What the bytes from a position on may run over: its object or, if that is an element, the outermost array. */
export function extentOf({ region }: Position): Storage {
  let { whole } = region;
  if (whole.isView) return whole.viewed;
  while (standsForParent(whole)) whole = whole.parent!;
  while (whole.parent?.type.kind === 'array') whole = whole.parent;
  return whole;
}

/** `goesBack` says that bytes before the object are wanted too, as in `container_of`. */
function adapted(
  addresses: Addresses,
  position: Position,
  type: Type,
  goesBack: boolean,
  isCast: boolean,
): Position | undefined {
  const { region, index } = position;
  const { root } = region.whole;
  const offset = offsetOf(position);
  const leaves = goesBack && isCharacter(type) && (region.whole.isView || (isCast && index === 0 && offset > 0));
  if (fits(region.type, type) && !leaves) return position;
  if (isCharacter(type)) {
    const extent = goesBack ? root : extentOf(position);
    const bytes = isBuffer(extent) ? extent : extent.bytes;
    return { region: addresses.elementsOf(bytes), index: offset - extent.offset / 8 };
  }
  const isEnd = index === region.length;
  const object = objectAt(root, 8 * (isEnd ? offset - bytesIn(type) : offset), type);
  const found = object && addresses.positionOf(object);
  if (found !== undefined) return { region: found.region, index: found.index + Number(isEnd) };
  const buffer = extentOf(position);
  if (!isBuffer(buffer) || hasPointers(type) || bytesIn(type) === 0) return undefined;
  const [start, size] = [offset - buffer.offset / 8, bytesIn(type)];
  return { region: addresses.elementsOf(buffer.overlay(type, start % size)), index: Math.floor(start / size) };
}

/** The pointer's targets that are in objects which still exist. With `type`, those where such an object lies. */
export function reached(
  context: Context,
  { targets, isCast, type: { to } }: Pointer,
  type: Type | undefined,
  at: Place,
  goesBack = false,
): Reached[] {
  const { addresses } = context.memory;
  const found: Reached[] = [];
  let other: Storage | undefined;
  context.spend(targets.size, at);
  for (const address of targets) {
    const held = addresses.positionAt(address);
    if (held === undefined || context.setsOf(held.region.whole) === undefined) continue;
    const position = type === undefined ? held : adapted(addresses, held, type, goesBack, isCast || to.kind === 'void');
    if (position !== undefined) found.push({ address, position });
    else if (!held.region.whole.isView) other = held.region.whole;
    else other ??= held.region.whole.viewed;
  }
  if (other === undefined) return found;
  const message = `This uses ${quote(other.name)} through a pointer to another type`;
  // A function with variable arguments has a branch for each type, of which a call takes few.
  if (found.length === 0 && !context.running.readsArguments)
    refuse(at, `${message}, which is not supported. Copy its bytes with memcpy.`);
  context.warn(at, `${message}, unless the pointer never points there. Such a use goes to 'error'.`);
  return found;
}

/** That a pointer holds one of these of its targets. */
export function holdsOneOf({ term, targets }: Pointer, addresses: readonly bigint[]): Condition {
  if (addresses.length === targets.size && addresses.length > 0) return TRUE;
  const known = among(
    term,
    addresses.filter((address) => address !== ANY_NUMBER),
  );
  return or(known, addresses.includes(ANY_NUMBER) ? compare(term, '>', ZERO) : FALSE);
}

/** When a use that needs one of these targets fails. */
export function failsUnless(context: Context, pointer: Pointer, addresses: readonly bigint[]): Condition {
  // After a refusal a pointer may have no target at all, which should not hide the refusals that follow.
  if (pointer.targets.size === 0 && context.marked.some(({ refusal }) => refusal)) return pointer.fails;
  const targets = pointer.targets.has(ANY_NUMBER) ? new Set([...pointer.targets, NULL]) : pointer.targets;
  const misses = not(holdsOneOf({ ...pointer, targets }, addresses));
  const { term } = pointer;
  if (targets.has(NULL) && !addresses.includes(NULL))
    checked(context.variables, 'the use of a null pointer', equals(term, NULL));
  if (targets.has(INVALID)) checked(context.variables, DANGLING, equals(term, INVALID));
  return or(
    pointer.fails,
    checked(context.variables, 'the use of a pointer outside its object, or to the wrong kind of object', misses),
  );
}

/** The pointer's targets that are plain numbers and not null. */
export function numbersOf({ targets }: Pointer): bigint[] {
  return targets.has(ANY_NUMBER) ? [ANY_NUMBER] : [...targets].filter((target) => target > NULL);
}

/** `*pointer`. */
export function dereference(context: Context, pointer: Pointer, at: Place): Lvalue {
  const type = pointer.type.to;
  sizeOf(type, at);
  const objects = reached(context, pointer, type, at).flatMap(({ address, position: { region, index } }) =>
    index < region.length ? [{ address, object: region.element(index) }] : [],
  );
  const buffer = objects.find(({ object }) => object.isView && !isCharacter(type))?.object.viewed;
  if (buffer !== undefined)
    context.warn(
      at,
      `This uses the bytes of ${quote(buffer.name)} as another type. Neither alignment nor strict aliasing is checked.`,
    );
  for (const address of numbersOf(pointer)) {
    objects.push({ address, object: context.memory.device(address === ANY_NUMBER ? undefined : address, type) });
  }
  const options = objects.map(({ address, object }) => ({
    when: objects.length === 1 ? TRUE : holdsOneOf(pointer, [address]),
    object,
  }));
  return {
    type,
    options,
    fails: failsUnless(
      context,
      pointer,
      objects.map(({ address }) => address),
    ),
  };
}
