// The abstract states that a search has stored. Each is a node, and for some variables a value, a range, or a
// difference from an earlier variable. Of the others it says nothing.

import { groupBy } from '../../logic/graph.ts';
import { contains, type Interval, sizeOf } from '../../logic/interval.ts';
import type { Cells } from './cells.ts';
import type { Node } from './flow.ts';
import { differenceOf, type Entry, linksAmong, type Order, orderOf, type Variable } from './links.ts';
import type { Machine } from './machine.ts';
import { ListStore } from './store.ts';
import { rangeOf, resolved, scaled, type Unknown, type Value } from './values.ts';

/** The words for one variable: none, one with its slot and a short value, or its slot's complement and an entry's number. */
type Code = readonly number[];

/** What the states of one place keep. */
interface Layout {
  readonly slots: readonly number[];
  readonly split: readonly number[];
  /** Of slots in one group. */
  readonly pairs: readonly (readonly [number, number])[];
}

const SHORT_BITS = 18;
const SHORT = 2 ** (SHORT_BITS - 1);
const SHORT_SLOTS = 2 ** (31 - SHORT_BITS);
const isShort = (slot: number, value: number): boolean => slot < SHORT_SLOTS && Math.abs(value) < SHORT;
const shortWord = (slot: number, value: number): number => (slot << SHORT_BITS) | (value + SHORT);

const ENTRY_BYTES = 300;
const MAX_ORDERED = 8;
const MAX_SPLIT = 64;
const MAX_CACHED = 1024;

export class States {
  private readonly store = new ListStore();
  private readonly entries: (Entry | Order)[] = [];
  private readonly numbers = new Map<string, number>();
  private readonly layouts = new Map<string | undefined, Layout>();
  /** By slot, the codes of some widened numbers and ranges. */
  private readonly codes: (Map<number | Interval, Code> | undefined)[];

  /** `cells` has a gap for each slot that is not stored. */
  constructor(
    private readonly machine: Machine,
    private readonly cells: readonly (Cells | undefined)[],
  ) {
    this.codes = cells.map(() => undefined);
  }

  get size(): number {
    return this.store.size;
  }

  get bytes(): number {
    return this.store.bytes + ENTRY_BYTES * this.entries.length;
  }

  private layoutAt(place: string | undefined): Layout {
    let layout = this.layouts.get(place);
    if (layout === undefined) {
      const isKept = (cells: Cells): boolean => place === undefined || (cells.tracking.at?.includes(place) ?? true);
      const slots = [...this.cells.keys()].filter((slot) => this.cells[slot] && isKept(this.cells[slot]));
      const groups = [...groupBy(slots, (slot) => this.cells[slot]!.tracking.group)];
      const pairs = groups.flatMap(([group, own]) =>
        group === undefined || own.length > MAX_ORDERED
          ? []
          : own.flatMap((slot, i) => own.slice(0, i).map((other) => [slot, other] as const)),
      );
      layout = {
        slots,
        pairs,
        split: place === undefined ? [] : slots.filter((slot) => this.cells[slot]!.tracking.splits),
      };
      this.layouts.set(place, layout);
    }
    return layout;
  }

  private numberOf(key: string, entry: Entry | Order): number {
    this.machine.work += 30;
    if (!this.numbers.has(key)) this.numbers.set(key, this.entries.push(entry) - 1);
    return this.numbers.get(key)!;
  }

  private codeOf(slot: number, entry: Entry): Code {
    if (!('range' in entry)) return [~slot, this.numberOf(`${entry.leader}+${entry.difference}`, entry)];
    const { low, high } = entry.range;
    if (low === high && isShort(slot, Number(low))) return [shortWord(slot, Number(low))];
    return contains(entry.range, this.cells[slot]!.range) ? [] : [~slot, this.numberOf(`${low} ${high}`, entry)];
  }

  private widenedCode(slot: number, value: Value): Code {
    const key = typeof value === 'number' ? value : rangeOf(value);
    this.codes[slot] ??= new Map();
    const codes = this.codes[slot];
    let code = codes.get(key);
    if (code === undefined) {
      code = this.codeOf(slot, { range: this.cells[slot]!.widened(rangeOf(value)) });
      if (codes.size === MAX_CACHED) codes.clear();
      codes.set(key, code);
    }
    return code;
  }

  /** The entries of the variables that share an unknown, and of the known values that are kept as differences. */
  private linksOf(slots: readonly number[], isWidened: boolean): Map<number, Entry> | undefined {
    const { values } = this.machine;
    let unknowns: Map<Unknown, number> | undefined;
    let sharing = false;
    let drifting = false;
    for (const slot of slots) {
      const value = values[slot] === undefined ? undefined : resolved(values[slot]);
      if (typeof value === 'object') {
        unknowns ??= new Map();
        sharing ||= unknowns.has(value.unknown);
        unknowns.set(value.unknown, unknowns.has(value.unknown) ? 2 : 1);
      } else
        drifting ||=
          isWidened && value !== undefined && this.cells[slot]!.isGrouped && !this.cells[slot]!.isExact(value);
    }
    if (!sharing && !drifting) return undefined;
    const variables: Variable[] = [];
    for (const slot of slots) {
      if (values[slot] === undefined) continue;
      const value = resolved(values[slot]);
      const cells = this.cells[slot]!;
      if (typeof value === 'object' ? unknowns!.get(value.unknown) === 2 : drifting && cells.isGrouped)
        variables.push({ slot, cells, value });
    }
    this.machine.work += 30 * variables.length;
    return linksAmong(variables, isWidened);
  }

  /** An attempt with a case for each cell of the values that are split there, if there are such. */
  splitting({ place }: Node): (() => void) | undefined {
    const { machine, cells } = this;
    const { split } = this.layoutAt(place);
    const slots = split.length === 0 ? split : split.filter((slot) => typeof machine.values[slot] === 'object');
    if (slots.length === 0) return undefined;
    const isFew = (slot: number): boolean => sizeOf(rangeOf(machine.values[slot]!)) <= MAX_SPLIT;
    return () => {
      for (const slot of slots) if (isFew(slot)) cells[slot]!.split(machine, machine.values[slot]!, MAX_SPLIT);
    };
  }

  /** Adds which is the larger of two variables of a group, unless the state has their values or their difference. */
  private pushOrders(pairs: Layout['pairs'], links: ReadonlyMap<number, Entry> | undefined): void {
    const { machine, cells } = this;
    const leaderOf = (slot: number): number => (links?.get(slot) as { leader?: number } | undefined)?.leader ?? slot;
    const isExact = (slot: number): boolean =>
      typeof machine.values[slot] === 'number' && cells[slot]!.isExact(machine.values[slot]);
    for (const pair of pairs) {
      const [slot, other] = pair;
      if (
        pair.some((each) => machine.values[each] === undefined) ||
        pair.every(isExact) ||
        leaderOf(slot) === leaderOf(other)
      )
        continue;
      const order = orderOf(machine, slot, other);
      if (order === undefined) continue;
      this.store.push(~slot);
      this.store.push(this.numberOf(`${other} ${order.signs.low} ${order.signs.high}`, order));
    }
  }

  /** The number of a stored state that covers the machine's. It is widened where the node has a place. */
  add({ id, place }: Node): number {
    const { store, cells, machine } = this;
    const { slots, pairs } = this.layoutAt(place);
    const links = this.linksOf(slots, place !== undefined);
    store.push(id);
    for (const slot of slots) {
      if (machine.values[slot] === undefined) continue;
      const value = resolved(machine.values[slot]);
      const link = links?.get(slot);
      const isKept =
        link === undefined && typeof value === 'number' && (place === undefined || cells[slot]!.isExact(value));
      if (isKept && isShort(slot, value)) store.push(shortWord(slot, value));
      else if (link === undefined && place !== undefined)
        for (const word of this.widenedCode(slot, value)) store.push(word);
      else for (const word of this.codeOf(slot, link ?? { range: rangeOf(value) })) store.push(word);
    }
    if (pairs.length > 0) this.pushOrders(pairs, links);
    machine.work += 15 + slots.length;
    return store.add();
  }

  nodeOf(state: number): number {
    return this.store.words[this.store.starts.get(state)]!;
  }

  /** Writes a state into a machine that has just been reset. */
  load(state: number): void {
    const { machine } = this;
    const { words, starts } = this.store;
    for (let i = starts.get(state) + 1, end = starts.get(state + 1); i < end; i++) {
      const word = words[i]!;
      machine.work++;
      if (word >= 0) {
        machine.values[word >> SHORT_BITS] = (word & (2 * SHORT - 1)) - SHORT;
        continue;
      }
      const entry = this.entries[words[++i]!]!;
      if ('signs' in entry) machine.narrow(differenceOf(machine, ~word, entry.other), entry.signs);
      else if ('range' in entry) machine.values[~word] = machine.fresh(entry.range);
      else machine.values[~word] = scaled(machine.read(entry.leader), 1n, entry.difference);
    }
  }

  /** By slot, a text that tells apart what a state keeps. */
  describe(state: number): Map<number, string> {
    const { words, starts } = this.store;
    const texts = new Map<number, string>();
    for (let i = starts.get(state) + 1; i < starts.get(state + 1); i++) {
      const word = words[i]!;
      if (word >= 0) texts.set(word >> SHORT_BITS, `${word}`);
      else texts.set(~word, `${texts.get(~word)} ${words[++i]}`);
    }
    return texts;
  }
}
