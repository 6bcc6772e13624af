// Sorted rows of cells, as a bounded set or bag holds them. To add or remove one row costs a conditional or two for each cell.

import { all, and, type Condition, compare, FALSE, isFalse, not, or, TRUE } from '../../logic/condition.ts';
import {
  add,
  addConstant,
  conditional,
  constant,
  constantValue,
  ONE,
  sameTerm,
  subtract,
  sum,
  type Term,
  ZERO,
} from '../../logic/term.ts';
import { blankOf } from '../types/datum.ts';
import { cellsOfField, type Type } from '../types/type.ts';
import type { Slots } from './value.ts';

export type Row = readonly Term[];

/** Sorted, but unlike `Slots` the rows from `size` on mean nothing. */
export type Run = Pick<Slots, 'size' | 'rows'>;

export function blankRow(type: Type): Term[] {
  return blankOf(type).map(constant);
}

export function chooseRow(test: Condition, whenTrue: Row, whenFalse: Row): Term[] {
  return whenTrue.map((cell, i) => conditional(test, cell, whenFalse[i]!));
}

export function isBelow(position: number, size: Term): Condition {
  return compare(size, '>', constant(BigInt(position)));
}

export function sameRow(a: Row, b: Row): Condition {
  const parts: Condition[] = [];
  for (const [i, cell] of a.entries()) {
    if (sameTerm(cell, b[i]!)) continue;
    if (constantValue(cell) !== undefined && constantValue(b[i]!) !== undefined) return FALSE;
    parts.push(compare(cell, '==', b[i]!));
  }
  return all(parts);
}

/** Halving keeps a comparison of long rows shallow. */
const LONGEST_CHAIN = 16;

function isLess(a: Row, b: Row): Condition {
  if (a.length <= 1) return a.length === 0 ? FALSE : compare(a[0]!, '<', b[0]!);
  const cut = a.length > LONGEST_CHAIN ? a.length >> 1 : 1;
  const [first, second] = [a.slice(0, cut), b.slice(0, cut)];
  const tie = sameRow(first, second);
  return or(isLess(first, second), isFalse(tie) ? FALSE : and(tie, isLess(a.slice(cut), b.slice(cut))));
}

/** The cells that can tell two values apart. Where one's variant is known, the fields of the others cannot. */
function telling(type: Type, a: Row, b: Row): [Row, Row] {
  if (type.kind !== 'record' || type.tag === undefined) return [a, b];
  const variant = type.variants[Number(constantValue(a[0]!) ?? constantValue(b[0]!))];
  const fields = type.fields.filter((field) => variant?.fields.includes(field) ?? true);
  const cut = (row: Row): Row => [row[0]!, ...fields.flatMap((field) => cellsOfField(row, field))];
  return [cut(a), cut(b)];
}

export function sameValue(type: Type, a: Row, b: Row): Condition {
  return isFalse(sameRow(a.slice(0, 1), b)) ? FALSE : sameRow(...telling(type, a, b));
}

/** The lexicographic order. */
export function precedes(type: Type, a: Row, b: Row): Condition {
  return isLess(...telling(type, a, b));
}

/** Which of the rows are there. */
export function presenceOf({ size, rows, kept }: Slots): readonly Condition[] {
  return kept ?? rows.map((_, i) => isBelow(i, size));
}

/** The first `most` of the rows that are present, in order. `isBefore(i, j)` is asked only for `i < j`. */
export function arranged(
  rows: readonly Row[],
  present: readonly Condition[],
  most: number,
  isBefore: (i: number, j: number) => Condition,
): Run {
  const before = rows.map((_, j) => rows.slice(0, j).map((_, i) => isBefore(i, j)));
  const ahead = (j: number): Condition[] =>
    present.flatMap((when, i) => (i === j ? [] : and(when, i < j ? before[j]![i]! : not(before[i]![j]!))));
  const count = (conditions: readonly Condition[]): Term => sum(conditions.map((each) => conditional(each, ONE, ZERO)));
  const ranks = rows.map((_, j) => ({
    j,
    rank: count(ahead(j)),
    most: ahead(j).filter((each) => !isFalse(each)).length,
  }));
  const at = (position: number): Row =>
    ranks
      .filter((each) => each.most >= position)
      .reduceRight<Row | undefined>((later, { j, rank }) => {
        const isHere = (): Condition => and(present[j]!, compare(rank, '==', constant(BigInt(position))));
        return later === undefined ? rows[j] : chooseRow(isHere(), rows[j]!, later);
      }, undefined) ?? rows[0]!;
  return { size: count(present), rows: Array.from({ length: Math.min(most, rows.length) }, (_, i) => at(i)) };
}

/** With blanks from its size on. */
export function blanked(element: Type, { size, rows }: Run): Slots {
  const blank = blankRow(element);
  return { element, size, rows: rows.map((row, i) => chooseRow(isBelow(i, size), row, blank)) };
}

/** Without the rows that are struck out. */
export function compacted(slots: Slots): Slots {
  const { element, rows, kept } = slots;
  return kept === undefined
    ? slots
    : blanked(
        element,
        arranged(rows, kept, rows.length, () => TRUE),
      );
}

/** The first `most` rows of both. The slots have no row struck out. */
export function merged(slots: Slots, added: Run, most: number): Slots {
  const { element, size, rows } = slots;
  const blank = blankRow(element);
  const length = Math.min(most, rows.length + added.rows.length);
  // Whether the added row `j` is there, and goes before the old row `i`. The first is taken to be there.
  const goesBefore = added.rows.map((row, j) => {
    const isThere = j === 0 ? TRUE : isBelow(j, added.size);
    return Array.from({ length }, (_, i) =>
      and(isThere, i < rows.length ? or(not(isBelow(i, size)), precedes(element, row, rows[i]!)) : TRUE),
    );
  });
  // The row at `i + j`, given that `j` added rows come before it.
  const from = (i: number, j: number): Row => {
    if (j === added.rows.length) return rows[i] ?? blank;
    const later = i === 0 ? added.rows[j]! : chooseRow(goesBefore[j]![i - 1]!, from(i - 1, j + 1), added.rows[j]!);
    return chooseRow(goesBefore[j]![i]!, later, rows[i] ?? blank);
  };
  const addsAny = isBelow(0, added.size);
  const result = Array.from({ length }, (_, i) => chooseRow(addsAny, from(i, 0), rows[i] ?? blank));
  return { element, size: add(size, added.size), rows: result };
}

/** Without the row at a position that is known to be in use. */
export function withoutPosition({ element, size, rows }: Slots, position: number): Slots {
  return { element, size: addConstant(size, -1n), rows: rows.toSpliced(position, 1) };
}

/** Without one copy of the row, where `isFound` says that there is one. */
export function withoutRow({ element, size, rows }: Slots, row: Row, isFound: Condition): Slots {
  const blank = blankRow(element);
  const shifted = rows.map((own, i) => chooseRow(precedes(element, own, row), own, rows[i + 1] ?? blank));
  return {
    element,
    size: subtract(size, conditional(isFound, ONE, ZERO)),
    rows: rows.map((own, i) => chooseRow(isFound, shifted[i]!, own)),
  };
}
