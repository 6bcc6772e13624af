// Equality, membership and inclusion. They compare values, whatever the types in which those are stored.

import { all, and, type Condition, compare, FALSE, isFalse, not, or, some } from '../../logic/condition.ts';
import { sum, type Term } from '../../logic/term.ts';
import type { Range } from '../../syntax/lexer.ts';
import { isWrittenAsQueue, sameType } from '../types/type.ts';
import { keyOf } from './constants.ts';
import type { Environment } from './environment.ts';
import { asArray, asCollection, asRecords, asSequence, partOf } from './kinds.ts';
import { indexOf, membersOf, slotMembers } from './members.ts';
import { isBelow, sameRow, sameValue } from './slots.ts';
import { bitOf } from './stored.ts';
import { compareScalars, type Operand } from './typing.ts';
import { type Collection, isComposite, type Member } from './value.ts';

function shared(env: Environment, condition: Condition): Condition {
  env.expansion.share(condition);
  return condition;
}

export function equal(env: Environment, left: Operand, right: Operand): Condition {
  const [[a], [b]] = [left, right];
  if (!isComposite(a)) return compareScalars(env, left, '==', right);
  if (a.kind === 'record') {
    const [x, y] = asRecords(env, left, right);
    return sameValue(x.stored.type, x.stored.cells, y.stored.cells);
  }
  // To compare the unused slots of a sequence would oblige a proof to know that they are blank.
  const isCellwise = a.kind !== 'seq' || (a.stored !== undefined && isWrittenAsQueue(a.stored.type));
  if (isCellwise && isComposite(b) && a.stored && b.stored && sameType(a.stored.type, b.stored.type)) {
    env.expansion.operations(a.stored.cells.length, right[1]);
    return shared(env, sameRow(a.stored.cells, b.stored.cells));
  }
  if (a.kind === 'collection') return shared(env, and(includes(env, left, right), includes(env, right, left)));
  const index = a.kind === 'array' ? a.index : b.kind === 'array' ? b.index : undefined;
  const [x, y] = [left, right].map((side) => (index ? asArray(env, side, index) : asSequence(env, side)));
  env.expansion.operations(x!.items.length, right[1]);
  const items = x!.items
    .slice(0, y!.items.length)
    .map((item, i) => equal(env, partOf(left, item), partOf(right, y!.items[i]!)));
  if (x!.kind !== 'seq' || y!.kind !== 'seq') return shared(env, all(items));
  const { length } = x!.items.length <= y!.items.length ? x! : y!;
  return shared(
    env,
    all([compare(x!.length, '==', y!.length), ...items.map((same, i) => or(not(isBelow(i, length)), same))]),
  );
}

/** For each member, that it is there and is the value. `range` is where the members are written. */
function matches(env: Environment, members: readonly Member[], range: Range, sought: Operand): Condition[] {
  env.expansion.operations(members.length, range);
  return members.map(({ when, value }) => {
    const same = equal(env, [value, range, true], sought);
    return isFalse(same) ? same : and(when, same);
  });
}

function lookUp(env: Environment, members: readonly Member[], range: Range, sought: Operand): Condition {
  const key = keyOf(sought[0]);
  if (key === undefined) return shared(env, some(matches(env, members, range, sought)));
  const { constants, others } = indexOf(members);
  const asConstant = constants.get(key)?.when ?? FALSE;
  return others.length === 0 ? asConstant : shared(env, some([asConstant, ...matches(env, others, range, sought)]));
}

export function contains(env: Environment, members: readonly Member[], range: Range, sought: Operand): Condition {
  // A key does not tell a value's type.
  matches(env, members.slice(0, 1), range, sought);
  return lookUp(env, members, range, sought);
}

export function copies(env: Environment, members: readonly Member[], range: Range, sought: Operand): Term {
  return sum(matches(env, members, range, sought).map(bitOf));
}

/** Its members, of which those of a set are there only if no slot or earlier member is the same. */
export function distinctMembers(
  env: Environment,
  { isBag, slots, members }: Collection,
  range: Range,
): readonly Member[] {
  if (isBag) return members;
  const { constants, others } = indexOf(members);
  const ordered = [...constants.values(), ...others];
  if (slots === undefined && others.length === 0) return ordered;
  return ordered.map(({ when, value }, i) => {
    const earlier = [...slotMembers(slots), ...(i < constants.size ? [] : ordered.slice(0, i))];
    return { when: and(when, not(shared(env, some(matches(env, earlier, range, [value, range, true]))))), value };
  });
}

export function asBag(env: Environment, collection: Collection, range: Range): Collection {
  if (collection.isBag) return collection;
  const members = collection.isBag === false ? distinctMembers(env, collection, range) : collection.members;
  return { kind: 'collection', isBag: true, slots: collection.slots, members };
}

/** Both as bags if one is. They must hold the same kind of element. */
export function alike(env: Environment, left: Operand, right: Operand): [Collection, Collection, isBag?: boolean] {
  const [a, b] = [asCollection(env, left), asCollection(env, right)];
  const [x, y] = [a, b].map(({ slots, members }) => (slotMembers(slots)[0] ?? members[0])?.value);
  if (x !== undefined && y !== undefined) equal(env, partOf(left, x), partOf(right, y));
  if (a.isBag || b.isBag) return [asBag(env, a, left[1]), asBag(env, b, right[1]), true];
  return [a, b, a.isBag ?? b.isBag];
}

/** That the first is included in the second. */
export function includes(env: Environment, left: Operand, right: Operand): Condition {
  const [a, b, isBag] = alike(env, left, right);
  const [own, others] = [membersOf(a), membersOf(b)];
  env.expansion.operations(own.length, left[1]);
  const isCovered = (sought: Operand): Condition =>
    isBag && others.length > 0
      ? compare(copies(env, own, left[1], sought), '<=', copies(env, others, right[1], sought))
      : lookUp(env, others, right[1], sought);
  return shared(env, all(own.map(({ when, value }) => or(not(when), isCovered(partOf(left, value))))));
}
