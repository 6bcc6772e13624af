// Values from their cells.

import { all, and, type Condition, compare, isComparison, not, or, some, TRUE } from '../../logic/condition.ts';
import { conditional, constant, ONE, type Term, variable, ZERO } from '../../logic/term.ts';
import type { Predicate } from '../predicate.ts';
import { inSort, isSet, rangeSort } from '../sort.ts';
import { cellsOf } from '../types/cells.ts';
import { allValues, type Datum, encode } from '../types/datum.ts';
import { cellsOfField, isScalar, isSort, type RecordType, sizeOf, slices, sortOf, type Type } from '../types/type.ts';
import { keyOf } from './constants.ts';
import { blankRow, isBelow, precedes, type Row, sameRow } from './slots.ts';
import { logical, type Member, scalar, type Value } from './value.ts';

/** The cell of a set that each condition was made from. */
const bits = new WeakMap<Condition, Term>();

/** 1 where the condition holds, and else 0. */
export function bitOf(condition: Condition): Term {
  return bits.get(condition) ?? conditional(condition, ONE, ZERO);
}

function memberOf(value: Value, bit: Term): Member {
  const when = isSet(bit);
  if (isComparison(when)) bits.set(when, bit);
  return { when, value };
}

export function fromCells(type: Type, cells: Row): Value {
  if (isScalar(type)) return scalar(cells[0]!, sortOf(type));
  if (type.kind === 'record') return { kind: 'record', stored: { type, cells } };
  const [stored, { element }] = [{ type, cells }, type];
  if (type.kind === 'powerset') {
    const members = constantsOf(element).map((value, i) => memberOf(value, cells[i]!));
    return { kind: 'collection', isBag: false, members, stored };
  }
  const itemsOf = (rows: readonly Row[]): Value[] => rows.map((row) => fromCells(element, row));
  if (type.kind === 'array')
    return { kind: 'array', index: type.index, items: itemsOf(slices(cells, element, sizeOf(type.index))), stored };
  const [size, rows] = [cells[0]!, slices(cells, element, type.capacity, 1)];
  if (type.kind === 'seq') return { kind: 'seq', length: size, items: itemsOf(rows), stored };
  return { kind: 'collection', isBag: type.kind === 'bag', slots: { element, size, rows }, members: [], stored };
}

export function fromDatum(type: Type, datum: Datum): Value {
  return fromCells(type, encode(type, datum)!.map(constant));
}

/** The value of a variable. */
export function fromVariable(name: string, type: Type): Value {
  return fromCells(
    type,
    cellsOf(name, type).map((cell) => variable(cell.variable)),
  );
}

const constants = new WeakMap<Type, readonly Value[]>();

/** `allValues`, as values of expressions. */
export function constantsOf(type: Type): readonly Value[] {
  if (!constants.has(type))
    constants.set(
      type,
      allValues(type).map((datum) => fromDatum(type, datum)),
    );
  return constants.get(type)!;
}

/** Of a scalar, of a stored value, or of an array of those. */
export function storedCells(value: Value): Row {
  if (value.kind === 'term') return [value.term];
  if (value.kind === 'array') return value.stored?.cells ?? value.items.flatMap(storedCells);
  if (value.kind === 'predicate' || value.stored === undefined) throw new Error('the value is not stored');
  return value.stored.cells;
}

export function isVariant(type: RecordType, cells: Row, index: number): Condition {
  return type.tag === undefined ? TRUE : compare(cells[0]!, '==', constant(BigInt(index)));
}

/** That the cells are those of some value of the type. */
export function isOfType(type: Type, cells: Row): Condition {
  if (isScalar(type)) return isSort(type) ? inSort(cells[0]!, type) : TRUE;
  const usedOrBlank = (own: Type, row: Row, isUsed: Condition): Condition =>
    and(isOfType(own, row), or(isUsed, sameRow(row, blankRow(own))));
  if (type.kind === 'record') {
    const fields = type.fields.map((field) => {
      const owners = type.variants.flatMap(({ fields }, i) =>
        fields.includes(field) ? isVariant(type, cells, i) : [],
      );
      return usedOrBlank(
        field.type,
        cellsOfField(cells, field),
        owners.length === type.variants.length ? TRUE : some(owners),
      );
    });
    return all([type.tag ? inSort(cells[0]!, type.tag) : TRUE, ...fields]);
  }
  const { element } = type;
  if (type.kind === 'powerset') return all(cells.map((bit) => inSort(bit, rangeSort(0n, 1n))));
  if (type.kind === 'array')
    return all(slices(cells, element, sizeOf(type.index)).map((row) => isOfType(element, row)));
  const [size, rows] = [cells[0]!, slices(cells, element, type.capacity, 1)];
  const ascends = (row: Row, i: number): Condition =>
    or(
      not(isBelow(i + 1, size)),
      type.kind === 'set' ? precedes(element, rows[i]!, row) : not(precedes(element, row, rows[i]!)),
    );
  return all([
    inSort(size, rangeSort(0n, BigInt(type.capacity))),
    ...rows.map((row, i) => usedOrBlank(element, row, isBelow(i, size))),
    ...(type.kind === 'seq' ? [] : rows.slice(1).map(ascends)),
  ]);
}

/** What to put in place of each term and condition that a value is made of. */
export interface Mapping {
  term(term: Term): Term;
  condition(predicate: Predicate): Condition;
}

export function mapValue(value: Value, mapping: Mapping): Value {
  const { term, condition } = mapping;
  const inner = (part: Value): Value => mapValue(part, mapping);
  if (value.kind === 'predicate') return logical(condition(value.predicate));
  if (value.kind === 'term') {
    const readings = value.readings && new Map([...value.readings].map(([sort, each]) => [sort, term(each)]));
    return { ...scalar(term(value.term), value.sort), ...(readings && { readings }) };
  }
  if (value.kind === 'record' && (value.readings !== undefined || keyOf(value) !== undefined)) return value;
  if (value.kind === 'record' || value.stored !== undefined)
    return fromCells(value.stored!.type, value.stored!.cells.map(term));
  if (value.kind === 'array') return { kind: 'array', index: value.index, items: value.items.map(inner) };
  if (value.kind === 'seq') return { kind: 'seq', length: term(value.length), items: value.items.map(inner) };
  const { isBag, slots, members } = value;
  return {
    kind: 'collection',
    isBag,
    slots: slots && {
      ...slots,
      size: term(slots.size),
      rows: slots.rows.map((row) => row.map(term)),
      kept: slots.kept?.map(condition),
    },
    members: members.map((member) => ({ when: condition(member.when), value: inner(member.value) })),
  };
}
