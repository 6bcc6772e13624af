// The operators of sets and bags.

import { and, type Condition, compare, FALSE, isTrue, not } from '../../logic/condition.ts';
import { add, sum, type Term, ZERO } from '../../logic/term.ts';
import type { Range } from '../../syntax/lexer.ts';
import { MAX_ELEMENTS } from '../../syntax/limits.ts';
import { castUnchecked } from './cast.ts';
import type { Environment } from './environment.ts';
import { alike, contains, copies, distinctMembers } from './equality.ts';
import { membersOf, origins, possible, slotMembers } from './members.ts';
import { withoutPosition, withoutRow } from './slots.ts';
import { bitOf } from './stored.ts';
import type { Operand } from './typing.ts';
import type { Collection, Member, Sequence, Slots } from './value.ts';

/** Up to so many elements are removed from slots one by one, which costs less than closing arbitrary gaps. */
const FEW_REMOVED = 2;

/** Each element as often as it counts. */
export function elementsOf(env: Environment, value: Collection | Sequence, range: Range): readonly Member[] {
  if (value.kind === 'seq' || value.isBag || value.stored !== undefined) return membersOf(value);
  return possible([...slotMembers(value.slots), ...distinctMembers(env, value, range)]);
}

export function sizeOfCollection(env: Environment, collection: Collection, range: Range): Term {
  const { slots } = collection;
  const inSlots = slots?.kept ? sum(slots.kept.map(bitOf)) : (slots?.size ?? ZERO);
  return add(inSlots, sum(distinctMembers(env, collection, range).map(({ when }) => bitOf(when))));
}

/** `keeps` is asked of each slot and then each member, with its place in that list. */
function filtered(collection: Collection, keeps: (member: Member, index: number) => Condition): Collection {
  const { isBag, slots, members } = collection;
  const all = [...slotMembers(slots), ...members].map((member, i) => ({
    ...member,
    when: and(member.when, keeps(member, i)),
  }));
  const kept = all.splice(0, slots?.rows.length ?? 0).map(({ when }) => when);
  return { kind: 'collection', isBag, slots: slots && { ...slots, kept }, members: all };
}

/** Some of the elements of `whole`. Those of slots stay in order, and so need no sorting. */
export function subcollection(whole: Collection | Sequence | undefined, members: readonly Member[]): Collection {
  const {
    isBag = false,
    slots,
    members: loose = [],
  } = whole?.kind === 'collection' ? whole : ({} as Partial<Collection>);
  const kept = new Map(members.map(({ when, value }) => [origins.get(value)?.position, when]));
  if (slots === undefined || loose.length > 0 || kept.has(undefined))
    return { kind: 'collection', isBag, members: possible(members) };
  return {
    kind: 'collection',
    isBag,
    slots: { ...slots, kept: slots.rows.map((_, i) => kept.get(i) ?? FALSE) },
    members: [],
  };
}

export function union(env: Environment, left: Operand, right: Operand): Collection {
  const [a, b, isBag] = alike(env, left, right);
  const both = [...a.members, ...(a.slots ? slotMembers(b.slots) : []), ...b.members];
  const members = isBag === false ? [...new Set(both)] : both;
  env.expansion.operations(members.length > MAX_ELEMENTS * 2 ? Infinity : b.members.length, right[1]);
  return { kind: 'collection', isBag, slots: a.slots ?? b.slots, members };
}

/** The elements that the others cover, or those that they do not. In a bag, each of the others covers one copy. */
function split(
  env: Environment,
  a: Collection,
  others: readonly Member[],
  range: Range,
  isCovered: boolean,
): Collection {
  const all = a.isBag ? [...slotMembers(a.slots), ...a.members] : [];
  return filtered(a, ({ value }, i) => {
    const sought: Operand = [value, range, true];
    const covered = a.isBag
      ? compare(copies(env, all.slice(0, i), range, sought), '<', copies(env, others, range, sought))
      : contains(env, others, range, sought);
    return isCovered ? covered : not(covered);
  });
}

export function intersection(env: Environment, left: Operand, right: Operand): Collection {
  const [a, b, isBag] = alike(env, left, right);
  return split(env, { ...a, isBag: isBag ?? false }, membersOf(b), right[1], true);
}

function withoutMember(env: Environment, slots: Slots, { when, value }: Member, range: Range): Slots {
  const [origin, sought]: [ReturnType<typeof origins.get>, Operand] = [origins.get(value), [value, range, true]];
  const isKnown = origin?.slots === slots;
  if (isKnown && origin.position !== undefined && isTrue(when)) return withoutPosition(slots, origin.position);
  env.expansion.operations(3 * slots.rows.length * (slots.rows[0]?.length ?? 0), range);
  const isFound = isKnown && isTrue(when) ? when : and(when, contains(env, slotMembers(slots), range, sought));
  return withoutRow(slots, castUnchecked(env, slots.element, sought), isFound);
}

export function difference(env: Environment, left: Operand, right: Operand): Collection {
  const [a, b, isBag = false] = alike(env, left, right);
  const [removed, range] = [membersOf(b), right[1]];
  const { slots, members } = a;
  const isInSlots = removed.length === 1 && isTrue(removed[0]!.when) && origins.get(removed[0]!.value)?.slots === slots;
  if (slots === undefined || slots.kept || removed.length > FEW_REMOVED || (isBag && members.length > 0 && !isInSlots))
    return split(env, { ...a, isBag }, removed, range, false);
  return {
    kind: 'collection',
    isBag,
    slots: removed.reduce((rest, member) => withoutMember(env, rest, member, range), slots),
    members: isBag ? members : split(env, { kind: 'collection', isBag, members }, removed, range, false).members,
  };
}
