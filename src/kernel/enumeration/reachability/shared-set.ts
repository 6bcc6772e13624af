// A set of packed states that several workers add to. The states lie in one array, in order of arrival. The hash table
// is split into shards, each behind a lock, and a worker brings a whole batch to each shard.

import { hashOf } from '../store.ts';
import { type Growable, growable, lock, reserve, unlock, viewOf } from './memory.ts';

const SHARD_BITS = 6;
const SHARDS = 1 << SHARD_BITS;
/** An entry of a table is one more than a state's number, and above that some bits of its hash. */
const NUMBER_BITS = 29;
const NUMBER_MASK = (1 << NUMBER_BITS) - 1;
const TAG_MASK = ~NUMBER_MASK;
const MAX_LOAD = 0.6;
const MAX_BYTES = 2 ** 32;

/** In the header, each shard has a cache line with its lock and its count. The line after those is for the array. */
const [LINE, COUNT] = [16, 1];
const ARRAY = SHARDS * LINE;

export class SharedSet {
  /** The states. Call `refresh` before reading one that another worker may have added. */
  words: Int32Array;
  private readonly header: Int32Array;
  private readonly array: Growable;
  private readonly shards: readonly Growable[];
  private readonly tables: Int32Array[];
  /** For the states of a batch: their hashes, and their numbers by shard. */
  private hashes = new Int32Array(0);
  private order = new Int32Array(0);
  private readonly ends = new Int32Array(SHARDS);
  /** Keeps the reads that only fetch memory from being optimised away. */
  fetched = 0;

  static create(): Growable[] {
    const shards = Array.from({ length: SHARDS }, () => growable(256, MAX_BYTES / SHARDS));
    return [growable(4 * (ARRAY + LINE), 4 * (ARRAY + LINE)), growable(0, MAX_BYTES), ...shards];
  }

  constructor(
    [header, array, ...shards]: readonly Growable[],
    private readonly width: number,
  ) {
    this.header = viewOf(header!);
    this.array = array!;
    this.words = viewOf(this.array);
    this.shards = shards;
    this.tables = shards.map((shard) => viewOf(shard));
  }

  /** While a batch is being added, the last of these may not be written yet. */
  get size(): number {
    return Atomics.load(this.header, ARRAY + COUNT);
  }

  get bytes(): number {
    return this.shards.reduce((sum, { byteLength }) => sum + byteLength, this.array.byteLength);
  }

  refresh(): void {
    this.words = viewOf(this.array, this.words);
  }

  /** Adds those of a batch that are new. They must differ from each other. Throws a `RangeError` if there is no room. */
  add(batch: Int32Array, from: number, to: number): void {
    if (this.hashes.length < to) [this.hashes, this.order] = [new Int32Array(2 * to), new Int32Array(2 * to)];
    const { hashes, order, ends, width, header } = this;
    ends.fill(0);
    for (let id = from; id < to; id++) {
      hashes[id] = hashOf(batch, id * width, width);
      ends[hashes[id]! & (SHARDS - 1)]!++;
    }
    for (let shard = 0, start = 0; shard < SHARDS; shard++) {
      start += ends[shard]!;
      ends[shard] = start - ends[shard]!;
    }
    for (let id = from; id < to; id++) order[ends[hashes[id]! & (SHARDS - 1)]!++] = id;
    // Workers that went round in step would keep waiting for each other, so each batch starts elsewhere.
    for (let turn = 0; turn < SHARDS; turn++) {
      const shard = (hashes[from]! + turn * ((hashes[from]! >>> SHARD_BITS) | 1)) & (SHARDS - 1);
      const start = shard === 0 ? 0 : ends[shard - 1]!;
      if (start === ends[shard]) continue;
      lock(header, shard * LINE);
      try {
        this.addTo(shard, batch, start, ends[shard]!);
      } finally {
        unlock(header, shard * LINE);
      }
    }
  }

  private addTo(shard: number, batch: Int32Array, start: number, end: number): void {
    const { hashes, order, width, header } = this;
    const count = header[shard * LINE + COUNT]!;
    const table = this.tableFor(shard, count + end - start);
    this.refresh();
    this.prefetch(table, start, end);
    let kept = start;
    for (let i = start; i < end; i++) if (!this.has(table, batch, order[i]!)) order[kept++] = order[i]!;
    if (kept === start) return;
    let number = this.allocate(kept - start);
    const { words } = this;
    for (let i = start; i < kept; i++) {
      const id = order[i]!;
      for (let k = 0; k < width; k++) words[number * width + k] = batch[id * width + k]!;
      enter(table, hashes[id]!, ++number);
    }
    header[shard * LINE + COUNT] = count + kept - start;
  }

  /** Reads what the lookups will need. These reads do not wait for each other, as those of the lookups would. */
  private prefetch(table: Int32Array, start: number, end: number): void {
    const { hashes, order, words, width } = this;
    const mask = table.length - 1;
    let fetched = 0;
    for (let i = start; i < end; i++) fetched |= table[(hashes[order[i]!]! >>> SHARD_BITS) & mask]!;
    for (let i = start; i < end; i++) {
      const hash = hashes[order[i]!]!;
      const entry = table[(hash >>> SHARD_BITS) & mask]!;
      if (entry !== 0 && ((entry ^ hash) & TAG_MASK) === 0) fetched |= words[((entry & NUMBER_MASK) - 1) * width]!;
    }
    this.fetched = fetched & 1;
  }

  private has(table: Int32Array, batch: Int32Array, id: number): boolean {
    const { words, width } = this;
    const hash = this.hashes[id]!;
    const mask = table.length - 1;
    for (let at = (hash >>> SHARD_BITS) & mask; table[at] !== 0; at = (at + 1) & mask) {
      if (((table[at]! ^ hash) & TAG_MASK) !== 0) continue;
      const start = ((table[at]! & NUMBER_MASK) - 1) * width;
      let same = 0;
      while (same < width && words[start + same] === batch[id * width + same]) same++;
      if (same === width) return true;
    }
    return false;
  }

  /** Returns the first of so many new numbers. */
  private allocate(count: number): number {
    const { header } = this;
    lock(header, ARRAY);
    try {
      const first = this.size;
      if (first + count > NUMBER_MASK) throw new RangeError('too many states');
      if ((first + count) * this.width > this.words.length) {
        reserve(this.array, 4 * (first + count) * this.width, MAX_BYTES);
        this.refresh();
      }
      Atomics.store(header, ARRAY + COUNT, first + count);
      return first;
    } finally {
      unlock(header, ARRAY);
    }
  }

  /** The shard's table, with room for so many entries. */
  private tableFor(shard: number, entries: number): Int32Array {
    const buffer = this.shards[shard]!;
    this.tables[shard] = viewOf(buffer, this.tables[shard]);
    let { length } = this.tables[shard];
    if (entries <= MAX_LOAD * length) return this.tables[shard];
    while (entries > MAX_LOAD * length) length *= 2;
    const old = this.tables[shard].slice();
    buffer.grow(4 * length);
    const table = viewOf(buffer).fill(0, 0, old.length);
    this.refresh();
    const { words, width } = this;
    for (let at = 0; at < old.length; at++) {
      const number = old[at]! & NUMBER_MASK;
      if (number !== 0) enter(table, hashOf(words, (number - 1) * width, width), number);
    }
    return table;
  }
}

function enter(table: Int32Array, hash: number, number: number): void {
  const mask = table.length - 1;
  let at = (hash >>> SHARD_BITS) & mask;
  while (table[at] !== 0) at = (at + 1) & mask;
  table[at] = (hash & TAG_MASK) | number;
}
