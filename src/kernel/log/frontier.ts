import { and, type Condition, conditionKey, conjuncts, isFalse, isTrue, not } from '../../logic/condition.ts';
import { evaluate } from '../../logic/evaluate.ts';
import { ANY, type Box, type Interval, meet, pointAt } from '../../logic/interval.ts';
import { simplify } from '../../logic/simplify.ts';
import { substitute } from '../../logic/substitute.ts';
import { conditionVariables } from '../../logic/variables.ts';
import type { Solver } from '../../smt/solver.ts';
import { boundsIn, mayHold } from './cases.ts';
import { knownIn, type StateSet } from './sets.ts';
import type { Stepper } from './stepper.ts';

/**
 * By slot, the values at which a variable is *spent*: no move that reads or writes it can fire, and no line reads it.
 * Whatever a state with such a value can explain, so can the same state with any other value there.
 */
export type Spent = ReadonlyMap<number, readonly bigint[]>;

interface Entry {
  readonly set: StateSet;
  /** The slots in which it differs from the frontier's first set. */
  readonly changed: readonly number[];
  readonly box: Box;
}

/** Entries by a hash of all slots but some. */
interface Index {
  readonly ignored: ReadonlySet<number>;
  readonly buckets: Map<number, Entry[]>;
}

/** To miss that a set is covered only costs time. */
const [MOST_COMPARED, MOST_SIMPLIFIED] = [512, 8];
const NO_BOUNDS: Box = new Map();

function entryOf(set: StateSet, changed: readonly number[]): Entry {
  return { set, changed, box: set.isSingle ? NO_BOUNDS : boundsIn(set.constraint) };
}

function hashOf({ set: { values }, changed }: Entry, ignored: ReadonlySet<number>): number {
  let hash = 0;
  for (const slot of changed) {
    if (ignored.has(slot)) continue;
    const mixed = Math.imul((Number(values[slot]) | 0) ^ Math.imul(slot + 1, 0x9e3779b1), 0x85ebca6b);
    hash = (hash + Math.imul(mixed ^ (mixed >>> 15), 0xc2b2ae35)) | 0;
  }
  return hash >>> 2;
}

/** Whether each state of the entry meets one of the conditions. A corner of its box often shows at once that not. */
function isWithin({ set: { constraint }, box }: Entry, conditions: readonly Condition[], solver: Solver): boolean {
  for (const [end, other] of [
    ['low', 'high'],
    ['high', 'low'],
  ] as const) {
    const corner = {
      get: (name: string) =>
        [box.get(name)?.[end], box.get(name)?.[other], 0n].find((each) => typeof each === 'bigint'),
    };
    if (evaluate(constraint, corner) && !conditions.some((condition) => evaluate(condition, corner))) return false;
  }
  const implies = (condition: Condition): boolean =>
    conjuncts(condition).every((part) => isFalse(simplify(and(constraint, not(part)))));
  return conditions.slice(-MOST_SIMPLIFIED).some(implies) || !mayHold(and(constraint, ...conditions.map(not)), solver);
}

/** The sets of states that have been met before one line. */
export class Frontier {
  /** Most lines see no second set, so the first is filed only when one comes. */
  private first: StateSet | undefined;
  private indices: Map<string, Index> | undefined;

  constructor(
    private readonly stepper: Stepper,
    private readonly spent: Spent,
  ) {}

  /** False only if each of the set's states is matched by an earlier one that can explain as much. */
  add(set: StateSet): boolean {
    if (this.first === undefined) {
      this.first = set;
      return true;
    }
    if (this.indices === undefined) this.file(entryOf(this.first, []));
    const [reference, changed] = [this.first.values, [] as number[]];
    for (let slot = 0; slot < reference.length; slot++) if (set.values[slot] !== reference[slot]) changed.push(slot);
    const entry = entryOf(set, changed);
    if (this.covers(entry)) return false;
    this.file(entry);
    return true;
  }

  private file(entry: Entry): void {
    const open = entry.set.isSingle ? [] : entry.set.values.flatMap((value, slot) => (value === undefined ? slot : []));
    this.indices ??= new Map();
    for (const key of this.spent.size > 0 ? [`${open}`, `${open} or spent`] : [`${open}`]) {
      if (!this.indices.has(key)) {
        const ignored = new Set(key.endsWith('spent') ? [...open, ...this.spent.keys()] : open);
        this.indices.set(key, { ignored, buckets: new Map() });
      }
      const { ignored, buckets } = this.indices.get(key)!;
      const hash = hashOf(entry, ignored);
      const bucket = buckets.get(hash);
      if (bucket === undefined) buckets.set(hash, [entry]);
      else if (bucket.length < MOST_COMPARED) bucket.push(entry);
    }
  }

  private covers(entry: Entry): boolean {
    const { set, box } = entry;
    const overlapping: Condition[] = [];
    for (const { ignored, buckets } of this.indices!.values()) {
      for (const other of buckets.get(hashOf(entry, ignored)) ?? []) {
        if (!this.allows(other.set, set.values, other.changed) || !this.allows(other.set, set.values, entry.changed))
          continue;
        const { constraint } = other.set;
        if (conditionKey(constraint) === conditionKey(set.constraint)) return true;
        const misses = ([name, range]: [string, Interval]): boolean => {
          const value = set.values[this.stepper.slots.get(name) ?? -1];
          const { low, high } = meet(range, value === undefined ? (box.get(name) ?? ANY) : pointAt(value));
          return low > high;
        };
        if ([...other.box].some(misses)) continue;
        const inside = substitute(constraint, knownIn(set, this.stepper.slots, conditionVariables(constraint)));
        if (isTrue(inside)) return true;
        if (!isFalse(inside)) overlapping.push(inside);
      }
    }
    return overlapping.length > 0 && isWithin(entry, overlapping, this.stepper.solver);
  }

  private allows(other: StateSet, values: StateSet['values'], slots: readonly number[]): boolean {
    for (const slot of slots) {
      const own = other.values[slot];
      if (own !== values[slot] && own !== undefined && !this.spent.get(slot)?.includes(values[slot]!)) return false;
    }
    return true;
  }
}
