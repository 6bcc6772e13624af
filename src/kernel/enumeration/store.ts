import { MAX_VALUE, OUT_OF_RANGE } from './compile.ts';

/** Some bits of one word, which hold one digit of a value. */
interface Field {
  readonly slot: number;
  readonly word: number;
  readonly shift: number;
  readonly mask: number;
  /** That of this digit and all higher ones, relative to the digit below. */
  readonly sign: number;
  higher: Field | undefined;
}

const MAX_FIELD_BITS = 24;
const MAX_LOAD = 0.7;
/** About the most vectors that arrive between two looks at the memory. */
const MARGIN = 50_000;

function bitsFor(value: number): number {
  return Math.min(MAX_FIELD_BITS, Math.abs(value).toString(2).length);
}

/**
 * A set of vectors of integers, packed into words and numbered in order of arrival. A value that outgrows its bits
 * gets a further digit in bits that are 0 in every stored vector, so no width has to be known or trusted.
 */
export class Store {
  size = 0;
  /** The words of one vector. */
  private width = 1;
  private usedBits = 0;
  private readonly fields: Field[] = [];
  private readonly lowest: Field[];
  private words = new Int32Array(256);
  /** Open addressing. An entry is a hash and one more than a vector's number. */
  private table = new Int32Array(512);
  /** The vector that `write` changes and `add` stores. */
  private draft = new Int32Array(1);

  /** For each slot, the largest value to expect. */
  constructor(expected: readonly number[]) {
    this.lowest = expected.map((value, slot) => this.addField(slot, bitsFor(value), 1));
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

  private addField(slot: number, bits: number, sign: number): Field {
    if (this.usedBits + bits > 32) this.addWord();
    const field = { slot, word: this.width - 1, shift: this.usedBits, mask: (1 << bits) - 1, sign, higher: undefined };
    this.usedBits += bits;
    this.fields.push(field);
    return field;
  }

  private addWord(): void {
    const { words, width, draft } = this;
    this.words = new Int32Array((words.length / width) * (width + 1));
    for (let id = 0; id < this.size; id++) {
      for (let i = 0; i < width; i++) this.words[id * (width + 1) + i] = words[id * width + i]!;
    }
    this.draft = new Int32Array(++this.width);
    this.draft.set(draft);
    this.usedBits = 0;
  }

  /** Starts the draft as a copy of a stored vector. */
  copy(id: number): void {
    const { words, width, draft } = this;
    for (let i = 0; i < width; i++) draft[i] = words[id * width + i]!;
  }

  clear(): void {
    this.draft.fill(0);
  }

  write(slot: number, value: number): void {
    const { word, shift, mask, higher } = this.lowest[slot]!;
    if ((value & mask) !== value || higher !== undefined) this.writeDigits(slot, value);
    else this.draft[word] = (this.draft[word]! & ~(mask << shift)) | (value << shift);
  }

  private writeDigits(slot: number, value: number): void {
    if (!(Math.abs(value) <= MAX_VALUE)) throw OUT_OF_RANGE;
    let rest = value;
    for (let field = this.lowest[slot]!; ; field = field.higher) {
      const { word, shift, mask } = field;
      const digit = rest & mask;
      this.draft[word] = (this.draft[word]! & ~(mask << shift)) | (digit << shift);
      if (field.higher === undefined) {
        if (rest === digit) return;
        const carry = (rest - digit) / (mask + 1);
        field.higher = this.addField(slot, bitsFor(Math.max(Math.abs(carry), 2 * mask)), Math.sign(carry));
      }
      rest = ((rest - digit) / (mask + 1)) * field.higher.sign;
    }
  }

  /** Fills the first slots of `values` with a stored vector. */
  read(id: number, values: Float64Array): void {
    const { fields, words } = this;
    const start = id * this.width;
    for (let i = fields.length - 1; i >= 0; i--) {
      const { slot, word, shift, mask, sign, higher } = fields[i]!;
      const digit = (words[start + word]! >>> shift) & mask;
      values[slot] = sign * (higher === undefined ? digit : digit + values[slot]! * (mask + 1));
    }
  }

  /** The number of the draft, which is stored if it is not yet. */
  add(): number {
    const { draft, width, table, words } = this;
    // From the last word to the first, so that a further word of zeros changes no hash.
    let hash = 0;
    for (let i = width - 1; i >= 0; i--) {
      hash = Math.imul(hash ^ draft[i]!, 0x9e3779b1);
      hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
      hash ^= hash >>> 13;
    }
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

  private insert(at: number, hash: number): number {
    const { draft, width, size } = this;
    if ((size + 1) * width > this.words.length) {
      const full = this.words;
      this.words = new Int32Array(2 * full.length);
      this.words.set(full);
    }
    for (let i = 0; i < width; i++) this.words[size * width + i] = draft[i]!;
    this.table[at] = hash;
    this.table[at + 1] = ++this.size;
    if (2 * this.size > MAX_LOAD * this.table.length) this.rehash();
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
