import { Layout } from './layout.ts';

const MAX_LOAD = 0.7;
/** About the most vectors that arrive between two looks at the memory. */
const MARGIN = 50_000;

/** From the last word to the first, so that a further word of zeros changes no hash. */
export function hashOf(words: Int32Array, start: number, width: number): number {
  let hash = 0;
  for (let i = start + width - 1; i >= start; i--) {
    hash = Math.imul(hash ^ words[i]!, 0x9e3779b1);
    hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
    hash ^= hash >>> 13;
  }
  return hash;
}

/** A set of vectors of integers, packed into words and numbered in order of arrival. */
export class Store {
  size = 0;
  readonly layout: Layout;
  /** The words of one vector, and those of all. */
  width: number;
  words: Int32Array;
  /** Open addressing. An entry is a hash and one more than a vector's number. */
  private table = new Int32Array(512);

  /** For each slot, the largest value to expect and, if that is negative, the least. */
  constructor(highs: readonly number[], lows?: readonly number[]) {
    this.layout = new Layout(highs, lows);
    this.width = this.layout.draft.length;
    this.words = new Int32Array(256 * this.width);
  }

  /** With room for a doubling that is near. */
  get bytes(): number {
    const { words, table, width } = this;
    const soon = this.size + MARGIN;
    return (
      words.byteLength * (soon * width > words.length ? 3 : 1) +
      table.byteLength * (2 * soon > MAX_LOAD * table.length ? 3 : 1)
    );
  }

  /** Starts the draft as a copy of a vector, which is one of this store's unless `words` is given. */
  copy(id: number, words = this.words): void {
    const { width } = this;
    const { draft } = this.layout;
    for (let i = 0; i < width; i++) draft[i] = words[id * width + i]!;
  }

  clear(): void {
    this.layout.draft.fill(0);
  }

  write(slot: number, value: number): void {
    this.layout.write(slot, value);
    if (this.layout.draft.length > this.width) this.widen();
  }

  private widen(): void {
    const { words, width } = this;
    this.width = this.layout.draft.length;
    this.words = new Int32Array((words.length / width) * this.width);
    for (let id = 0; id < this.size; id++) {
      for (let i = 0; i < width; i++) this.words[id * this.width + i] = words[id * width + i]!;
    }
  }

  /** Fills the first slots of `values` with a stored vector. */
  read(id: number, values: Float64Array): void {
    this.layout.read(this.words, id * this.width, values);
  }

  /** The number of the draft, which is stored if it is not yet. */
  add(): number {
    const { width, table, words } = this;
    const { draft } = this.layout;
    const hash = hashOf(draft, 0, width);
    const mask = table.length - 1;
    for (let at = (hash << 1) & mask; ; at = (at + 2) & mask) {
      const id = table[at + 1]! - 1;
      if (id < 0) return this.insert(at, hash);
      if (table[at] !== hash) continue;
      let same = 0;
      while (same < width && words[id * width + same] === draft[same]) same++;
      if (same === width) return id;
    }
  }

  /** Forgets every vector. */
  reset(): void {
    this.size = 0;
    this.table.fill(0);
  }

  private insert(at: number, hash: number): number {
    const { width, size } = this;
    if ((size + 1) * width > this.words.length) {
      const full = this.words;
      this.words = new Int32Array(2 * full.length);
      this.words.set(full);
    }
    const { words, table } = this;
    const { draft } = this.layout;
    for (let i = 0; i < width; i++) words[size * width + i] = draft[i]!;
    table[at] = hash;
    table[at + 1] = ++this.size;
    if (2 * this.size > MAX_LOAD * table.length) this.rehash();
    return size;
  }

  private rehash(): void {
    const old = this.table;
    const table = new Int32Array(2 * old.length);
    const mask = table.length - 1;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let at = (old[from]! << 1) & mask;
      while (table[at + 1] !== 0) at = (at + 2) & mask;
      table[at] = old[from]!;
      table[at + 1] = old[from + 1]!;
    }
    this.table = table;
  }
}
