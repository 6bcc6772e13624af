// The elements of a collection or a sequence, each with the condition that it is there.

import { isFalse, or } from '../../logic/condition.ts';
import { keyOf } from './constants.ts';
import { isBelow, presenceOf } from './slots.ts';
import { fromCells } from './stored.ts';
import type { Collection, Member, Sequence, Slots, Value } from './value.ts';

/** Where a value was taken from. Without a position, it is only known to be in one of the slots. */
export interface Origin {
  readonly slots: Slots;
  readonly position?: number;
}

/** Such a value is read only where it is there, so to remove it needs no search. */
export const origins = new WeakMap<Value, Origin>();

const ofSlots = new WeakMap<Slots, readonly Member[]>();

/** One for each row. */
export function slotMembers(slots: Slots | undefined): readonly Member[] {
  if (slots === undefined) return [];
  if (!ofSlots.has(slots)) {
    const members = presenceOf(slots).map((when, position) => {
      const value = fromCells(slots.element, slots.rows[position]!);
      origins.set(value, { slots, position });
      return { when, value };
    });
    ofSlots.set(slots, members);
  }
  return ofSlots.get(slots)!;
}

export function possible(members: readonly Member[]): readonly Member[] {
  return members.some(({ when }) => isFalse(when)) ? members.filter(({ when }) => !isFalse(when)) : members;
}

const listed = new WeakMap<Collection | Sequence, readonly Member[]>();

/** Those of a set may repeat. */
export function membersOf(value: Collection | Sequence): readonly Member[] {
  if (!listed.has(value)) {
    const members =
      value.kind === 'seq'
        ? value.items.map((item, i) => ({ when: isBelow(i, value.length), value: item }))
        : value.slots === undefined
          ? value.members
          : [...slotMembers(value.slots), ...value.members];
    listed.set(value, possible(members));
  }
  return listed.get(value)!;
}

export interface Index {
  /** One for each constant. */
  readonly constants: ReadonlyMap<string, Member>;
  readonly others: readonly Member[];
}

const indices = new WeakMap<readonly Member[], Index>();

/** A set of a finite type has a member for each value, which is found by its key. */
export function indexOf(members: readonly Member[]): Index {
  if (!indices.has(members)) {
    const [constants, others] = [new Map<string, Member>(), [] as Member[]];
    for (const member of possible(members)) {
      const key = keyOf(member.value);
      const earlier = key === undefined ? undefined : constants.get(key);
      if (key === undefined) others.push(member);
      else constants.set(key, earlier ? { when: or(earlier.when, member.when), value: earlier.value } : member);
    }
    indices.set(members, { constants, others });
  }
  return indices.get(members)!;
}
