// The abstract states that a search has stored. Each is a node, and for some variables a value, a range, or a
// difference from an earlier variable. Of the others it says nothing.

import { groupBy } from '../../logic/graph.ts';
import { contains, type Interval, meet, pointAt, sumRange } from '../../logic/interval.ts';
import type { Cells } from './cells.ts';
import type { Node } from './flow.ts';
import { type Affine, type Machine, rangeOf, resolved, scaled, type Value } from './machine.ts';
import { ListStore } from './store.ts';

type Entry = { readonly range: Interval } | { readonly leader: number; readonly difference: bigint };

/** A variable whose value is `offset` plus what the others of its list share. */
interface Member {
  readonly slot: number;
  readonly offset: bigint;
  readonly range: Interval;
}

const ENTRY_BYTES = 300;

export class States {
  private readonly store = new ListStore();
  private readonly entries: Entry[] = [];
  private readonly numbers = new Map<string, number>();
  private readonly visible: readonly number[];
  private readonly kept = new Map<string, readonly number[]>();

  /** `cells` has a gap for each slot that is not stored. */
  constructor(
    private readonly machine: Machine,
    private readonly cells: readonly (Cells | undefined)[],
  ) {
    this.visible = cells.flatMap((each, slot) => (each ? slot : []));
  }

  get size(): number {
    return this.store.size;
  }

  get bytes(): number {
    return this.store.bytes + ENTRY_BYTES * this.entries.length;
  }

  private slotsAt(place: string | undefined): readonly number[] {
    if (place === undefined) return this.visible;
    if (!this.kept.has(place)) {
      this.kept.set(
        place,
        this.visible.filter((slot) => this.cells[slot]!.tracking.at?.includes(place) ?? true),
      );
    }
    return this.kept.get(place)!;
  }

  /** The parts of a list within which each member is near some other. */
  private clustersOf(members: readonly Member[], reachOf: (cells: Cells) => bigint): Member[][] {
    const isNear = (a: Member, b: Member): boolean =>
      [a, b].every(({ slot }) => this.cells[slot]!.keeps(a.offset - b.offset, reachOf(this.cells[slot]!)));
    const clusters: Member[][] = [];
    for (const rest = new Set(members); rest.size > 0; ) {
      const [first] = rest;
      const cluster = [first!];
      rest.delete(first!);
      for (const near of cluster)
        for (const other of rest) if (isNear(near, other) && rest.delete(other)) cluster.push(other);
      clusters.push(cluster.sort((a, b) => a.slot - b.slot));
    }
    return clusters;
  }

  /** What is kept of the variables of `slots` that are not simply stored as they are. */
  private entriesOf(slots: readonly number[], isWidened: boolean): Map<number, Entry> {
    const { machine, cells } = this;
    const [points, symbols]: [Member[], (Member & Affine)[]] = [[], []];
    for (const slot of slots) {
      if (machine.values[slot] === undefined) continue;
      const value = resolved(machine.values[slot]);
      if (typeof value === 'object') symbols.push({ ...value, slot, range: rangeOf(value) });
      else if (isWidened && (cells[slot]!.tracking.span !== undefined || !cells[slot]!.isExact(value))) {
        points.push({ slot, offset: BigInt(value), range: pointAt(BigInt(value)) });
      }
    }
    machine.work += 40 * (points.length + symbols.length);
    const isExact = ({ slot, offset }: Member): boolean => cells[slot]!.isExact(offset);
    const spanOf = ({ tracking }: Cells): bigint => tracking.span ?? -1n;
    const reachOf = (own: Cells): bigint => (own.window > spanOf(own) ? own.window : spanOf(own));
    const groups = points.every(isExact)
      ? []
      : [...groupBy(points, ({ slot }) => cells[slot]!.tracking.group ?? -1 - slot).values()];
    const copies = [
      ...groupBy(symbols, ({ unknown, scale }) => (scale === 1n ? unknown : `${unknown.id} ${scale}`)).values(),
    ];
    const clusters = [
      ...groups.flatMap((group) => this.clustersOf(group, spanOf)).filter((cluster) => !cluster.some(isExact)),
      ...copies.flatMap((group): Member[][] =>
        isWidened && group.length > 1 ? this.clustersOf(group, reachOf) : [group],
      ),
    ];
    const entries = new Map<number, Entry>();
    for (const [leader, ...others] of clusters) {
      let range = isWidened ? cells[leader!.slot]!.widened(leader!.range) : leader!.range;
      for (const { slot, offset, range: own } of others) {
        const difference = offset - leader!.offset;
        if (isWidened) range = meet(range, sumRange(cells[slot]!.widened(own), pointAt(-difference)));
        entries.set(slot, { leader: leader!.slot, difference });
      }
      entries.set(leader!.slot, { range });
      if (range.low === range.high) for (const { slot, range: own } of others) entries.set(slot, { range: own });
    }
    return entries;
  }

  private push(slot: number, entry: Entry): void {
    const { store, numbers } = this;
    const point = 'range' in entry && entry.range.low === entry.range.high ? Number(entry.range.low) : NaN;
    if ((point | 0) === point) {
      store.push(slot);
      store.push(point);
    } else if (!('range' in entry && contains(entry.range, this.cells[slot]!.range))) {
      const key = 'range' in entry ? `${entry.range.low} ${entry.range.high}` : `${entry.leader}+${entry.difference}`;
      if (!numbers.has(key)) numbers.set(key, this.entries.push(entry) - 1);
      store.push(~slot);
      store.push(numbers.get(key)!);
    }
  }

  /** The number of a stored state that covers the machine's. It is widened where the node has a place. */
  add({ id, place }: Node): number {
    const { store, cells } = this;
    const { values } = this.machine;
    const slots = this.slotsAt(place);
    const isPlain = (slot: number): boolean => {
      const value = values[slot];
      return typeof value === 'number'
        ? place === undefined || Math.abs(value) <= cells[slot]!.limit
        : value === undefined;
    };
    const entries = slots.every(isPlain) ? undefined : this.entriesOf(slots, place !== undefined);
    store.push(id);
    for (const slot of slots) {
      const value = values[slot];
      if (value === undefined) continue;
      const entry = entries?.get(slot);
      if (entry !== undefined || typeof value !== 'number' || (value | 0) !== value)
        this.push(slot, entry ?? { range: rangeOf(value) });
      else {
        store.push(slot);
        store.push(value);
      }
    }
    this.machine.work += 15 + 2 * slots.length;
    return store.add();
  }

  nodeOf(state: number): number {
    return this.store.words[this.store.starts.get(state)]!;
  }

  /** Writes a state into a machine that knows nothing. */
  load(state: number): void {
    const { machine } = this;
    const { words, starts } = this.store;
    const decoded = (entry: Entry): Value =>
      'range' in entry ? machine.fresh(entry.range) : scaled(machine.read(entry.leader), 1n, entry.difference);
    for (let i = starts.get(state) + 1, end = starts.get(state + 1); i < end; i += 2) {
      const [slot, code] = [words[i]!, words[i + 1]!];
      machine.write(slot < 0 ? ~slot : slot, slot < 0 ? decoded(this.entries[code]!) : code);
      machine.work += 2;
    }
  }

  /** By slot, a text that tells apart what a state keeps. */
  describe(state: number): Map<number, string> {
    const { words, starts } = this.store;
    const texts = new Map<number, string>();
    for (let i = starts.get(state) + 1; i < starts.get(state + 1); i += 2) {
      texts.set(words[i]! < 0 ? ~words[i]! : words[i]!, `${words[i]} ${words[i + 1]}`);
    }
    return texts;
  }
}
