// Concrete values, and their cells.

import { quoteName } from '../../logic/print.ts';
import { printValue, valuesOf } from '../sort.ts';
import {
  cellsOfField,
  isScalar,
  isSort,
  type Powerset,
  sizeOf,
  slices,
  sortOf,
  type Type,
  type Variant,
  widthOf,
} from './type.ts';

/** A scalar is its number, and an array, sequence, set or bag is a list. Only its type tells how to read it. */
export type Datum = bigint | readonly Datum[] | RecordDatum;

export interface RecordDatum {
  readonly variant: Variant;
  /** One for each of the variant's fields. */
  readonly fields: readonly Datum[];
}

/** The cells of what is not there: an unused slot, or the field of another variant. They are also a value of the type. */
export function blankOf(type: Type): bigint[] {
  if (isScalar(type)) return [sortOf(type)?.low ?? 0n];
  if (type.kind === 'record') return [...(type.tag ? [0n] : []), ...type.fields.flatMap((each) => blankOf(each.type))];
  if (type.kind === 'powerset') return Array(widthOf(type)).fill(0n);
  const slots = Array(type.kind === 'array' ? sizeOf(type.index) : type.capacity).fill(blankOf(type.element));
  return [...(type.kind === 'array' ? [] : [0n]), ...slots.flat()];
}

export function decode(type: Type, cells: readonly bigint[]): Datum {
  if (isScalar(type)) return cells[0]!;
  if (type.kind === 'record') {
    const variant = type.variants[type.tag ? Number(cells[0]) : 0]!;
    return { variant, fields: variant.fields.map((field) => decode(field.type, cellsOfField(cells, field))) };
  }
  const { element } = type;
  if (type.kind === 'powerset') return allValues(element).filter((_, i) => cells[i] !== 0n);
  const [count, start] = type.kind === 'array' ? [sizeOf(type.index), 0] : [Number(cells[0]), 1];
  return slices(cells, element, Math.min(count, cells.length), start).map((slot) => decode(element, slot));
}

function ascending(a: readonly bigint[], b: readonly bigint[]): number {
  const i = a.findIndex((cell, k) => cell !== b[k]);
  return i < 0 ? 0 : a[i]! < b[i]! ? -1 : 1;
}

const positions = new WeakMap<Powerset, ReadonlyMap<string, number>>();

function positionIn(type: Powerset, cells: readonly bigint[]): number {
  if (!positions.has(type))
    positions.set(type, new Map(allValues(type.element).map((each, i) => [`${encode(type.element, each)}`, i])));
  return positions.get(type)!.get(`${cells}`)!;
}

/** `undefined` if a number or a size is outside the type. A set or bag may list its elements in any order. */
export function encode(type: Type, datum: Datum): bigint[] | undefined {
  if (isScalar(type)) {
    const value = datum as bigint;
    return isSort(type) && (value < type.low || value > type.high) ? undefined : [value];
  }
  const cells = blankOf(type);
  if (type.kind === 'record') {
    const { variant, fields } = datum as RecordDatum;
    if (type.tag) cells[0] = BigInt(type.variants.indexOf(variant));
    for (const [i, field] of variant.fields.entries()) {
      const own = encode(field.type, fields[i]!);
      if (own === undefined) return undefined;
      cells.splice(field.offset, own.length, ...own);
    }
    return cells;
  }
  let slots = (datum as readonly Datum[]).map((each) => encode(type.element, each)!);
  if (slots.some((slot) => slot === undefined)) return undefined;
  if (type.kind === 'array') return slots.length === sizeOf(type.index) ? slots.flat() : undefined;
  if (type.kind === 'powerset') {
    for (const slot of slots) cells[positionIn(type, slot)] = 1n;
    return cells;
  }
  if (type.kind !== 'seq') slots.sort(ascending);
  if (type.kind === 'set') slots = slots.filter((slot, i, all) => i === 0 || ascending(all[i - 1]!, slot) !== 0);
  const used = [BigInt(slots.length), ...slots.flat()];
  return slots.length > type.capacity ? undefined : [...used, ...cells.slice(used.length)];
}

function tuples(options: readonly (readonly Datum[])[]): Datum[][] {
  return options.reduce<Datum[][]>((heads, items) => heads.flatMap((head) => items.map((x) => [...head, x])), [[]]);
}

function listValues(type: Type): Datum[] {
  if (isScalar(type)) return valuesOf(sortOf(type)!);
  if (type.kind === 'record') {
    return type.variants.flatMap((variant) =>
      tuples(variant.fields.map((field) => allValues(field.type))).map((fields) => ({ variant, fields })),
    );
  }
  const elements = allValues(type.element);
  if (type.kind === 'array') return tuples(Array(sizeOf(type.index)).fill(elements));
  const lists: number[][] = [[]];
  for (const list of lists) {
    if (type.kind !== 'powerset' && list.length === type.capacity) break;
    const first = type.kind === 'seq' || list.length === 0 ? 0 : list.at(-1)! + (type.kind === 'bag' ? 0 : 1);
    for (let next = first; next < elements.length; next++) lists.push([...list, next]);
  }
  return lists.map((list) => list.map((i) => elements[i]!));
}

const listed = new WeakMap<Type, readonly Datum[]>();

/** Of a type for which `countOf` is small. */
export function allValues(type: Type): readonly Datum[] {
  return listed.get(type) ?? listed.set(type, listValues(type)).get(type)!;
}

/** Before a brace or a colon, only a temporal operator could be misread. */
function printWord(name: string): string {
  return /^(?![XFG]+$)[\p{L}_][\p{L}\d_]*$/u.test(name) ? name : quoteName(name);
}

/** As it would be written: `waiting`, `[2, 0]`, `{Vote { from: 1, to: 0 }}`. */
export function printDatum(type: Type, datum: Datum): string {
  if (isScalar(type)) return printValue(datum as bigint, sortOf(type));
  if (type.kind === 'record') {
    const { variant, fields } = datum as RecordDatum;
    const parts = variant.fields.map((field, i) => `${printWord(field.name)}: ${printDatum(field.type, fields[i]!)}`);
    return printWord(variant.name) + (parts.length === 0 ? '' : ` { ${parts.join(', ')} }`);
  }
  const items = (datum as readonly Datum[]).map((each) => printDatum(type.element, each)).join(', ');
  return type.kind === 'array' || type.kind === 'seq' ? `[${items}]` : `{${items}}`;
}
