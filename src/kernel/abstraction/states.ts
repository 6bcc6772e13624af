// The abstract states that a search has stored. Each is a node, and for some variables a value, a range, or a
// difference from an earlier variable. Of the others it says nothing.

import { contains, type Interval, sizeOf } from '../../logic/interval.ts';
import type { Cells } from './cells.ts';
import type { Node } from './flow.ts';
import { type Entry, linksAmong, type Variable } from './links.ts';
import { type Machine, rangeOf, resolved, scaled, type Unknown, type Value } from './machine.ts';
import { ListStore } from './store.ts';

/** The words that stand for one variable: none, its slot and value, or its slot's complement and an entry's number. */
type Code = readonly number[];

const ENTRY_BYTES = 300;
const MAX_SPLIT = 64;
const MAX_CACHED = 1024;

export class States {
  private readonly store = new ListStore();
  private readonly entries: Entry[] = [];
  private readonly numbers = new Map<string, number>();
  private readonly kept = new Map<string | undefined, readonly number[]>();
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

  private slotsAt(place: string | undefined): readonly number[] {
    let slots = this.kept.get(place);
    if (slots === undefined) {
      const isKept = (cells: Cells): boolean => place === undefined || (cells.tracking.at?.includes(place) ?? true);
      slots = [...this.cells.keys()].filter((slot) => this.cells[slot] && isKept(this.cells[slot]));
      this.kept.set(place, slots);
    }
    return slots;
  }

  private codeOf(slot: number, entry: Entry): Code {
    this.machine.work += 30;
    const point = 'range' in entry && entry.range.low === entry.range.high ? Number(entry.range.low) : NaN;
    if ((point | 0) === point) return [slot, point];
    if ('range' in entry && contains(entry.range, this.cells[slot]!.range)) return [];
    const key = 'range' in entry ? `${entry.range.low} ${entry.range.high}` : `${entry.leader}+${entry.difference}`;
    if (!this.numbers.has(key)) this.numbers.set(key, this.entries.push(entry) - 1);
    return [~slot, this.numbers.get(key)!];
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
    const isSplit = (slot: number): boolean =>
      typeof machine.values[slot] === 'object' && cells[slot]!.tracking.splits === true;
    if (place === undefined || !this.slotsAt(place).some(isSplit)) return undefined;
    const slots = this.slotsAt(place).filter(isSplit);
    const isFew = (slot: number): boolean => sizeOf(rangeOf(machine.values[slot]!)) <= MAX_SPLIT;
    return () => {
      for (const slot of slots) if (isFew(slot)) cells[slot]!.split(machine, machine.values[slot]!, MAX_SPLIT);
    };
  }

  /** The number of a stored state that covers the machine's. It is widened where the node has a place. */
  add({ id, place }: Node): number {
    const { store, cells, machine } = this;
    const slots = this.slotsAt(place);
    const links = this.linksOf(slots, place !== undefined);
    store.push(id);
    for (const slot of slots) {
      if (machine.values[slot] === undefined) continue;
      const value = resolved(machine.values[slot]);
      const link = links?.get(slot);
      const isPlain =
        typeof value === 'number' && (value | 0) === value && (place === undefined || cells[slot]!.isExact(value));
      if (link === undefined && isPlain) {
        store.push(slot);
        store.push(value);
        continue;
      }
      const isWidened = link === undefined && place !== undefined;
      for (const word of isWidened
        ? this.widenedCode(slot, value)
        : this.codeOf(slot, link ?? { range: rangeOf(value) }))
        store.push(word);
    }
    machine.work += 15 + 2 * slots.length;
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
      const slot = words[i]!;
      const code = words[i + 1]!;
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
