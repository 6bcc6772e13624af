// `if test then left else right`, for values of any kind.

import { and, type Condition, FALSE, not } from '../../logic/condition.ts';
import { conditional, ZERO } from '../../logic/term.ts';
import { sameType } from '../types/type.ts';
import type { Environment } from './environment.ts';
import { alike } from './equality.ts';
import { asArray, asRecords, asSequence, partOf } from './kinds.ts';
import { slotMembers } from './members.ts';
import { blankRow, chooseRow, presenceOf } from './slots.ts';
import { fromCells } from './stored.ts';
import { chooseScalar, type Operand } from './typing.ts';
import {
  type Composite,
  chooseCondition,
  isComposite,
  type Member,
  type Slots,
  type Stored,
  type Value,
} from './value.ts';

function longer<Item>(a: readonly Item[], b: readonly Item[]): readonly Item[] {
  return a.length >= b.length ? a : b;
}

function chooseSlots(test: Condition, a: Slots, b: Slots): Slots {
  const blank = blankRow(a.element);
  const rows = longer(a.rows, b.rows).map((_, i) => chooseRow(test, a.rows[i] ?? blank, b.rows[i] ?? blank));
  const [x, y] = a.kept || b.kept ? [presenceOf(a), presenceOf(b)] : [];
  const kept = x && rows.map((_, i) => chooseCondition(test, x[i] ?? FALSE, y![i] ?? FALSE));
  return { element: a.element, size: conditional(test, a.size, b.size), rows, kept };
}

function chooseMembers(test: Condition, a: readonly Member[], b: readonly Member[]): Member[] {
  const only = (where: Condition, member: Member | undefined): Member[] =>
    member === undefined ? [] : [{ when: and(where, member.when), value: member.value }];
  return longer(a, b).flatMap(({ value }, i) =>
    a[i]?.value === b[i]?.value
      ? { when: chooseCondition(test, a[i]!.when, b[i]!.when), value }
      : [...only(test, a[i]), ...only(not(test), b[i])],
  );
}

function chooseCollection(env: Environment, test: Condition, left: Operand, right: Operand): Value {
  const [a, b, isBag] = alike(env, left, right);
  const element = (a.slots ?? b.slots)?.element;
  if (element === undefined) return { kind: 'collection', isBag, members: chooseMembers(test, a.members, b.members) };
  const none: Slots = { element, size: ZERO, rows: [] };
  const fits = b.slots !== undefined && sameType(b.slots.element, element);
  return {
    kind: 'collection',
    isBag,
    slots: chooseSlots(test, a.slots ?? none, fits ? b.slots! : none),
    members: chooseMembers(test, a.members, fits ? b.members : [...slotMembers(b.slots), ...b.members]),
  };
}

/** `[]` and `{}` are values of the other's type. */
function storedLike(value: Value, other: Value): Stored | undefined {
  if (!isComposite(value) || value.stored !== undefined) return (value as Composite).stored;
  const isEmpty =
    value.kind === 'seq'
      ? value.items.length === 0
      : value.kind === 'collection' && !value.slots && value.members.length === 0;
  const type =
    isEmpty && other.kind === value.kind && !(value.kind === 'collection' && value.isBag)
      ? other.stored?.type
      : undefined;
  return type && { type, cells: blankRow(type) };
}

export function chooseValue(env: Environment, test: Condition, left: Operand, right: Operand): Value {
  const [[a, range], [b]] = [left, right];
  if (!isComposite(a)) return chooseScalar(env, test, left, right);
  const [x, y] =
    a.kind === 'record'
      ? asRecords(env, left, right).map(({ stored }) => stored)
      : [storedLike(a, b), storedLike(b, a)];
  if (x !== undefined && y !== undefined && sameType(x.type, y.type)) {
    env.expansion.operations(x.cells.length, range);
    return fromCells(
      x.type,
      chooseRow(test, x.cells, y.cells).map((cell) => env.expansion.term(cell, range)),
    );
  }
  if (a.kind === 'collection') return chooseCollection(env, test, left, right);
  const items = (own: readonly Value[], others: readonly Value[]): Value[] =>
    longer(own, others).map((item, i) =>
      i < Math.min(own.length, others.length)
        ? env.expansion.value(chooseValue(env, test, partOf(left, own[i]!), partOf(right, others[i]!)), range)
        : item,
    );
  const index = a.kind === 'array' ? a.index : b.kind === 'array' ? b.index : undefined;
  if (index !== undefined)
    return { kind: 'array', index, items: items(asArray(env, left, index).items, asArray(env, right, index).items) };
  const [first, second] = [asSequence(env, left), asSequence(env, right)];
  return {
    kind: 'seq',
    length: conditional(test, first.length, second.length),
    items: items(first.items, second.items),
  };
}
