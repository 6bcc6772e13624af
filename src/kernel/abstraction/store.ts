import { Column } from '../enumeration/column.ts';

const MAX_LOAD = 0.6;

/** A set of lists of 32-bit integers, numbered in order of arrival. */
export class ListStore {
  size = 0;
  /** The lists, one after another. */
  words = new Int32Array(256);
  /** List `i` ends at entry `i + 1`, where the next starts. */
  readonly starts = new Column();
  /** Open addressing. An entry is a hash and one more than a list's number. */
  private table = new Int32Array(64);
  private end = 0;

  get bytes(): number {
    return 3 * (this.words.byteLength + this.table.byteLength) + this.starts.bytes;
  }

  /** Appends to the list that `add` will store. */
  push(word: number): void {
    if (this.end === this.words.length) {
      const full = this.words;
      this.words = new Int32Array(2 * full.length);
      this.words.set(full);
    }
    this.words[this.end++] = word;
  }

  /** The number of the list that was pushed since the last call, which is stored if it is not yet. */
  add(): number {
    const { words, table, starts, end } = this;
    const start = starts.get(this.size);
    let hash = 0;
    for (let i = start; i < end; i++) {
      hash = Math.imul(hash ^ words[i]!, 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    const mask = table.length - 1;
    let at = (hash << 1) & mask;
    for (; table[at + 1] !== 0; at = (at + 2) & mask) {
      if (table[at] !== hash) continue;
      const id = table[at + 1]! - 1;
      const other = starts.get(id);
      let same = starts.get(id + 1) - other === end - start;
      for (let i = 0; same && start + i < end; i++) same = words[other + i] === words[start + i];
      if (!same) continue;
      this.end = start;
      return id;
    }
    table[at] = hash;
    table[at + 1] = ++this.size;
    starts.set(this.size, end);
    if (2 * this.size > MAX_LOAD * table.length) this.rehash();
    return this.size - 1;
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
