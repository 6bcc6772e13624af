// A value as the cells of a type. Whatever may not fit is noted as a fault.

import { and, type Condition, compare, isFalse, not, some } from '../../logic/condition.ts';
import { constant, constantValue, type Term, ZERO } from '../../logic/term.ts';
import {
  type Bounded,
  isScalar,
  type Powerset,
  printType,
  sameType,
  sortOf,
  type Type,
  widthOf,
} from '../types/type.ts';
import { keyOf } from './constants.ts';
import type { Environment } from './environment.ts';
import { asBag, distinctMembers } from './equality.ts';
import { asArray, asCollection, asRecord, asSequence, partOf } from './kinds.ts';
import { membersOf, possible, slotMembers } from './members.ts';
import {
  arranged,
  blanked,
  blankRow,
  compacted,
  isBelow,
  merged,
  precedes,
  type Row,
  type Run,
  sameRow,
} from './slots.ts';
import { bitOf, constantsOf, fromCells, storedCells } from './stored.ts';
import { asMemberOf, mismatch, type Operand } from './typing.ts';
import { type Collection, describeType, isComposite, type Value } from './value.ts';

/** What is done with the value, as in `gives x`, and with its elements, as in `puts into x`. */
export interface Purpose {
  readonly whole: string;
  readonly part: string;
}

export function giving(target: string): Purpose {
  return { whole: `gives ${target}`, part: `puts into ${target}` };
}

function inside({ part }: Purpose): Purpose {
  return { whole: part, part };
}

export function capacityAdvice(type: Bounded): string {
  return `Guard the step, or raise the capacity in '${type.text ?? printType(type)}'`;
}

/** The size, then a row for each slot. The run is blank from its size on, and may be longer than `most`. */
function filled(
  env: Environment,
  type: Bounded,
  { size, rows }: Run,
  most: number,
  [, range]: Operand,
  purpose: Purpose,
): Term[] {
  const { capacity, element } = type;
  if (most > capacity) {
    env.faults.add({
      when: compare(size, '>', constant(BigInt(capacity))),
      subject: size,
      describe: (count) =>
        `${purpose.whole} ${count} elements, past the capacity of ${capacity}. ${capacityAdvice(type)}`,
    });
  }
  const blank = blankRow(element);
  const cells = [size, ...Array.from({ length: capacity }, (_, i) => rows[i] ?? blank).flat()];
  return cells.map((cell) => env.expansion.term(cell, range));
}

function sequenceCells(env: Environment, type: Bounded, operand: Operand, purpose: Purpose): Term[] {
  const { length, items } = asSequence(env, operand);
  if (items.length > type.capacity && constantValue(length) === BigInt(items.length))
    throw env.error(`The sequence holds at most ${type.capacity}, and this list is longer.`, operand[1]);
  env.expansion.operations(widthOf(type), operand[1]);
  const rows = items
    .slice(0, type.capacity)
    .map((item, i) =>
      env.under(isBelow(i, length), () => cast(env, type.element, partOf(operand, item), inside(purpose))),
    );
  return filled(env, type, blanked(type.element, { size: length, rows }), items.length, operand, purpose);
}

function asSet(env: Environment, type: Type, operand: Operand): Collection {
  const collection = asCollection(env, operand);
  if (collection.isBag) throw mismatch(env, describeType(type), operand, ' Write {x for x in b} for its elements.');
  return collection;
}

const positions = new WeakMap<Type, ReadonlyMap<string | undefined, number>>();

function bitCells(env: Environment, type: Powerset, operand: Operand, purpose: Purpose): Term[] {
  const { element } = type;
  const values = constantsOf(element);
  if (!positions.has(element)) positions.set(element, new Map(values.map((value, i) => [keyOf(value), i])));
  const reasons = values.map((): Condition[] => []);
  for (const [i, { when, value }] of membersOf(asSet(env, type, operand)).entries()) {
    const key = keyOf(value);
    // A key does not tell a value's type, so the first is cast all the same.
    const position = key === undefined || i === 0 ? undefined : positions.get(element)!.get(key);
    if (position !== undefined) reasons[position]!.push(when);
    else {
      const row = env.under(when, () => cast(env, element, partOf(operand, value), inside(purpose)));
      env.expansion.operations(key === undefined ? values.length : 1, operand[1]);
      for (const [k, candidate] of values.entries()) {
        const same = sameRow(storedCells(candidate), row);
        if (!isFalse(same)) reasons[k]!.push(and(when, same));
      }
    }
  }
  return reasons.map((each) => (each.length === 0 ? ZERO : bitOf(some(each))));
}

function slotCells(env: Environment, type: Bounded, operand: Operand, purpose: Purpose): Term[] {
  const [{ element, capacity }, range] = [type, operand[1]];
  const collection = type.kind === 'bag' ? asBag(env, asCollection(env, operand), range) : asSet(env, type, operand);
  const own = collection.slots && sameType(collection.slots.element, element) ? collection.slots : undefined;
  const loose = possible([...(own ? [] : slotMembers(collection.slots)), ...distinctMembers(env, collection, range)]);
  const struck = own?.kept?.length ?? 0;
  env.expansion.operations(widthOf(element) * (struck ** 2 + loose.length * (loose.length + 3 * capacity)), range);
  const rows = loose.map(({ when, value }) =>
    env.under(when, () => cast(env, element, partOf(operand, value), inside(purpose))),
  );
  const isBefore = (i: number, j: number): Condition => not(precedes(element, rows[j]!, rows[i]!));
  const added = arranged(
    rows,
    loose.map(({ when }) => when),
    capacity,
    isBefore,
  );
  const slots = own === undefined ? blanked(element, added) : merged(compacted(own), added, capacity);
  return filled(env, type, slots, (own?.rows.length ?? 0) + loose.length, operand, purpose);
}

export function cast(env: Environment, type: Type, operand: Operand, purpose: Purpose): Row {
  const [value] = operand;
  if (isScalar(type)) return [asMemberOf(env, sortOf(type), operand, purpose.whole)];
  if (type.kind === 'record') return asRecord(env, operand, type).stored.cells;
  if (isComposite(value) && value.stored && sameType(value.stored.type, type)) return value.stored.cells;
  if (type.kind === 'array') {
    const { items } = asArray(env, operand, type.index);
    return items.flatMap((item) => cast(env, type.element, partOf(operand, item), inside(purpose)));
  }
  if (type.kind === 'powerset') return bitCells(env, type, operand, purpose);
  return (type.kind === 'seq' ? sequenceCells : slotCells)(env, type, operand, purpose);
}

/** As `cast`, where it is known or does not matter whether the value fits. */
export function castUnchecked(env: Environment, type: Type, operand: Operand): Row {
  const { mark, checked } = env.faults;
  const cells = cast(env, type, operand, giving(''));
  env.faults.take(mark);
  env.faults.checked = checked;
  return cells;
}

/** The value, stored in the type. */
export function converted(env: Environment, type: Type, operand: Operand, purpose: Purpose): Value {
  const [[value], cells] = [operand, cast(env, type, operand, purpose)];
  const isSame = isComposite(value) && value.stored?.cells === cells && !(value.kind === 'record' && value.readings);
  return isSame ? value : fromCells(type, cells);
}
