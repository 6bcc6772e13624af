// Writes to what a handler also uses.

import { FALSE, not, TRUE } from '../../../logic/condition.ts';
import { constantValue } from '../../../logic/term.ts';
import { mentions } from '../../../logic/variables.ts';
import type { Access } from '../../../model/model.ts';
import { apply, type Change, changeOf, load, together } from '../lower/access.ts';
import { isChanging, variableOf } from '../lower/cells.ts';
import type { Context } from '../lower/context.ts';
import { newPoint, type Point } from '../lower/graph.ts';
import { type Lvalue, lvalueOf, type Operand, type Scalar } from '../lower/operand.ts';
import type { Storage } from '../memory/storage.ts';
import { type Place, refuse } from '../place.ts';
import { membersOf } from '../types/type.ts';
import { copyEdge, partOf } from './edges.ts';
import { isUnmasked } from './mask.ts';
import { holder, readParts, unprotectedAmong } from './reads.ts';
import { type Bits, mixed, overlaps, type Part, partsOf, termOf, wordsOf } from './words.ts';

/** The variables of an lvalue that a handler may use. No one can read back a changing one. */
function sharedIn(context: Context, { options, type }: Lvalue, at: Place): string[] {
  const nameOf = (cell: Storage): string | undefined => {
    if (!cell.isScalar || isChanging(context, cell, type.isVolatile)) return undefined;
    return cell.origin.address === undefined ? context.variables.names.get(cell) : variableOf(context, cell, at);
  };
  const cells = options.flatMap(({ object }) => object.root.cells(at, object.offset, object.end));
  return cells.flatMap((cell) => nameOf(cell) ?? []).filter((name) => context.preemption!.thread.shares(name));
}

function within(whole: Lvalue, select: (object: Storage) => Storage): Lvalue {
  const options = whole.options.map(({ when, object }) => ({ when, object: select(object) }));
  return { type: options[0]!.object.type, options, fails: FALSE };
}

/** The bits of `unit` that are padding beside a bit-field, but belong to another member of a union. */
function overlaidIn({ options }: Lvalue, unitOf: (field: Storage) => Bits, at: Place): Lvalue[] {
  return options.flatMap(({ when, object: field }) => {
    if (field.union === undefined) return [];
    const { from, to } = unitOf(field);
    const isFree = ({ offset, end }: Storage): boolean =>
      field.parent!.isUnion ? offset >= field.end : [...field.parent!.partsIn(offset, end)].length === 0;
    return field.union
      .cells(at, from, to)
      .filter((segment) => segment.type.kind === 'integer' && isFree(segment))
      .map((object) => ({ type: object.type, options: [{ when, object }], fails: FALSE }));
  });
}

/** To write a bit-field is to read its unit and write that back, with these parts of it that a handler may change. */
function neighboursOf(context: Context, target: Lvalue, at: Place): Lvalue[] {
  const first = target.options[0]?.object;
  const members = first?.parent?.type.kind === 'struct' ? membersOf(first.parent.type) : [];
  if (first === undefined || members[first.index]?.unit === undefined) return [];
  const size = Math.min(members[first.index]!.unit!, 8 * context.platform.word);
  const unitOf = ({ offset, end }: Storage): Bits => ({
    from: offset - (offset % size),
    to: Math.ceil(end / size) * size,
  });
  const fields = (first.parent!.isUnion ? [] : members).flatMap((member, i) => {
    const { offset: from, end: to } = first.parent!.part(i);
    if (i === first.index || member.unit === undefined || !overlaps({ from, to }, unitOf(first))) return [];
    return within(target, (object) => object.parent!.part(i));
  });
  return [...fields, ...overlaidIn(target, unitOf, at)].filter((part) =>
    sharedIn(context, part, at).some((name) => context.preemption!.thread.sees(name)),
  );
}

export function isShared(context: Context, target: Lvalue, at: Place): boolean {
  if (!context.preemption?.thread.higher.length) return false;
  return sharedIn(context, target, at).length > 0 || neighboursOf(context, target, at).length > 0;
}

function writesBack(context: Context, target: Lvalue, at: Place): Change[] {
  const fields = neighboursOf(context, target, at);
  const parts = fields.map((field, index) => ({ index, from: 0, to: 1, value: load(context, field, at) as Scalar }));
  return readParts(context, target.type, parts, 'unit', at).map((value, i) => changeOf(context, fields[i]!, value, at));
}

function cellOf(target: Lvalue, { index }: Part, at: Place): Lvalue {
  return target.type.kind === 'struct'
    ? within(target, (object) => object.cells(at)[index]!)
    : { ...target, fails: FALSE };
}

/** What one word of the parts changes. The word after it is `next`. */
function wordChange(
  context: Context,
  target: Lvalue,
  parts: readonly Part[],
  word: Bits,
  next: Bits | undefined,
  at: Place,
): Change[] {
  return parts
    .filter((part) => overlaps(part, word))
    .flatMap((part) => {
      const cell = cellOf(target, part, at);
      if (word.from <= part.from && part.to <= word.to) return changeOf(context, cell, part.value, at);
      return cell.options.map((option) => {
        const old = load(context, lvalueOf(option.object), at) as Scalar;
        const value = mixed(context, old, part, word, next === undefined || !overlaps(part, next));
        return changeOf(context, { ...cell, options: [option] }, value, at);
      });
    });
}

/** One step that does `others` and puts the parts into temporaries, as the words that are written may be operands. */
function stash(context: Context, parts: readonly Part[], others: Change, at: Place): Part[] {
  const cells = parts.map(({ value, index }) =>
    constantValue(termOf(value)) === undefined
      ? lvalueOf(holder(context, at, `write ${index}`, value.type))
      : undefined,
  );
  const changes = cells.flatMap((cell, i) => (cell ? changeOf(context, cell, parts[i]!.value, at) : []));
  apply(context, at, together([others, ...changes]));
  return parts.map((part, i) => ({
    ...part,
    value: cells[i] ? (load(context, cells[i], at) as Scalar) : { ...part.value, fails: FALSE },
  }));
}

/**
 * Assigns a value of the target's type, along with changes to temporaries. `once` applies a change as one step, which is
 * how the assignment goes unless it is wider than a word and interrupts are unmasked.
 */
export function storeShared(
  context: Context,
  at: Place,
  target: Lvalue,
  value: Operand,
  others: readonly Change[],
  once: (change: Change) => string[],
): string[] {
  context.effects.races = true;
  const [change, neighbours] = [changeOf(context, target, value, at), writesBack(context, target, at)];
  const variables = sharedIn(context, target, at);
  const access: Access = { kind: 'write', variables };
  const unprotected = unprotectedAmong(context, target.type, variables);
  const from = (point: Point, translate: () => void, words?: Access['words']): void => {
    context.here = point;
    translate();
    for (const step of point.steps)
      Object.assign(step, { unprotected }, words ? partOf({ ...access, words }) : { access });
  };
  const parts = partsOf(value, at);
  const shared = parts.filter(
    (part) => variables.length > 0 && sharedIn(context, cellOf(target, part, at), at).length > 0,
  );
  const words = target.type.isAtomic ? [] : wordsOf(context, shared);
  const [start, whole, torn] = [context.here, newPoint(), newPoint()];
  let names: string[] = [];
  from(words.length > 1 ? whole : start, () => {
    names = once(together([change, ...neighbours, ...others]));
  });
  if (words.length <= 1) return names;

  if (target.options.some(({ when }) => mentions(when, (name) => names.includes(name))))
    refuse(
      at,
      'This write takes several steps, and changes what its own address depends on. Put the address in a variable.',
    );
  const after = context.here;
  context.here = torn;
  const held = stash(context, parts, together([{ writes: [], fails: change.fails }, ...others]), at);
  const begun = context.here;
  for (const order of [words, words.toReversed()]) {
    context.here = begun;
    for (const [i, word] of order.entries()) {
      const changes = [
        ...wordChange(context, target, held, word, order[i + 1], at),
        ...(order[i + 1] ? [] : neighbours),
      ];
      const [here, own] = [context.here, newPoint()];
      from(own, () => apply(context, at, together(changes)), [i + 1, order.length]);
      for (const step of own.steps) copyEdge(context, at, here, step, TRUE);
    }
    context.jump(after);
  }
  for (const step of whole.steps) copyEdge(context, at, start, step, not(isUnmasked(context, at)));
  for (const step of torn.steps) copyEdge(context, at, start, step, isUnmasked(context, at));
  context.here = after;
  return names;
}
