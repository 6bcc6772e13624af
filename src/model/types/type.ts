// The types of `.its`. A value of any type is a fixed list of integers, its cells, and equal values have equal cells.

import type { Sort } from '../sort.ts';

export type Type = ScalarType | ArrayType | RecordType | Powerset | Bounded;

/** One cell. */
export type ScalarType = Sort | { readonly kind: 'int' };

export const INT: ScalarType = { kind: 'int' };

/** The cells of each element in turn. */
export interface ArrayType {
  readonly kind: 'array';
  readonly index: Sort;
  readonly element: Type;
}

/** A record has one variant and no tag. The tag is the first cell, and a field that its variant lacks is blank. */
export interface RecordType {
  readonly kind: 'record';
  readonly name: string;
  /** Its values are the indices of `variants`. */
  readonly tag?: Sort;
  readonly variants: readonly Variant[];
  /** In the order of their cells. Variants that give a field the same name and type share it. */
  readonly fields: readonly Field[];
}

export interface Variant {
  readonly name: string;
  /** As they are written. */
  readonly fields: readonly Field[];
}

export interface Field {
  readonly name: string;
  readonly type: Type;
  /** Of its first cell among those of the record. */
  readonly offset: number;
}

/** `set of T`: a Boolean for each of `allValues(T)`. */
export interface Powerset {
  readonly kind: 'powerset';
  readonly element: Type;
}

/**
 * The number of elements, then `capacity` slots, of which the unused ones are blank. Those of a set or bag ascend in
 * the lexicographic order of their cells.
 */
export interface Bounded {
  readonly kind: 'seq' | 'set' | 'bag';
  readonly capacity: number;
  readonly element: Type;
  /** As it was written, so that a message can name the constant to raise. */
  readonly text?: string;
}

export function isScalar(type: Type): type is ScalarType {
  return type.kind === 'int' || 'low' in type;
}

export function isSort(type: Type | undefined): type is Sort {
  return type !== undefined && 'low' in type;
}

export function sortOf(type: Type | undefined): Sort | undefined {
  return isSort(type) ? type : undefined;
}

/** As in `0..3`, `bool` and `Phase`. */
export function printSort(sort: Sort | undefined): string {
  if (sort === undefined || sort.kind === 'bool') return sort?.kind ?? 'int';
  if (sort.kind === 'range') return `${sort.low}..${sort.high}`;
  const hasNumbers = sort.low < (sort.firstSymbol ?? sort.low);
  return sort.name ?? `{${[...(hasNumbers ? [sort.low, '…'] : []), ...(sort.names?.values() ?? [])].join(', ')}}`;
}

export function printType(type: Type): string {
  if (isScalar(type)) return printSort(sortOf(type));
  if (type.kind === 'record') return type.name;
  if (type.kind === 'array') return `array [${printSort(type.index)}] of ${printType(type.element)}`;
  return `${type.kind === 'powerset' ? 'set' : `${type.kind} ${type.capacity}`} of ${printType(type.element)}`;
}

/** Stored evidence rests on how a queue of scalars has always been lowered. */
export function isWrittenAsQueue(type: Type): boolean {
  return type.kind === 'seq' && isScalar(type.element) && type.text?.startsWith('queue') === true;
}

export function sameType(a: Type, b: Type): boolean {
  return a === b || (a.kind === b.kind && printType(a) === printType(b));
}

export function sizeOf({ low, high }: Sort): number {
  return high < low ? 0 : Number(high - low) + 1;
}

function cached(compute: (type: Type) => number): (type: Type) => number {
  const known = new WeakMap<Type, number>();
  return (type) => known.get(type) ?? known.set(type, compute(type)).get(type)!;
}

/** How many values it has. A large number is rounded, perhaps to `Infinity`. */
export const countOf: (type: Type) => number = cached((type) => {
  if (isScalar(type)) return isSort(type) ? sizeOf(type) : Infinity;
  if (type.kind === 'record') {
    const counts = type.variants.map(({ fields }) => fields.reduce((product, each) => product * countOf(each.type), 1));
    return counts.reduce((sum, count) => sum + count);
  }
  const elements = countOf(type.element);
  if (type.kind === 'array') return elements ** sizeOf(type.index);
  if (type.kind === 'powerset') return 2 ** elements;
  let [total, ofSize] = [1, 1];
  for (let size = 1; size <= type.capacity; size++) {
    if (type.kind === 'seq') ofSize *= elements;
    else ofSize = (ofSize * (type.kind === 'set' ? elements - size + 1 : elements + size - 1)) / size;
    total += ofSize;
    if (total === Infinity) break;
  }
  return total;
});

/** How many cells a value has. It is computed without listing them. */
export const widthOf: (type: Type) => number = cached((type) => {
  if (isScalar(type)) return 1;
  if (type.kind === 'record') return type.fields.reduce((sum, each) => sum + widthOf(each.type), type.tag ? 1 : 0);
  if (type.kind === 'powerset') return countOf(type.element);
  return type.kind === 'array' ? sizeOf(type.index) * widthOf(type.element) : 1 + type.capacity * widthOf(type.element);
});

export const depthOf: (type: Type) => number = cached((type) => {
  if (isScalar(type)) return 0;
  return (
    1 +
    (type.kind === 'record'
      ? type.fields.reduce((most, each) => Math.max(most, depthOf(each.type)), 0)
      : depthOf(type.element))
  );
});

/** `count` runs of cells from `start` on, each one value of `element`. */
export function slices<Cell>(cells: readonly Cell[], element: Type, count: number, start = 0): Cell[][] {
  const width = widthOf(element);
  return Array.from({ length: count }, (_, i) => cells.slice(start + i * width, start + (i + 1) * width));
}

export function cellsOfField<Cell>(cells: readonly Cell[], { type, offset }: Field): Cell[] {
  return cells.slice(offset, offset + widthOf(type));
}
