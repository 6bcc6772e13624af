import { MAX_VALUE, OUT_OF_RANGE } from './compile.ts';

/** Some bits of one word, which hold one digit of a value. */
interface Field {
  readonly slot: number;
  readonly word: number;
  readonly shift: number;
  readonly mask: number;
  /** That of this digit and all higher ones, relative to the digit below. */
  readonly sign: number;
  /** The value that is written as 0. Only a lowest digit has one. */
  readonly offset: number;
  higher: Field | undefined;
}

const MAX_FIELD_BITS = 24;

function bitsFor(value: number): number {
  return Math.min(MAX_FIELD_BITS, Math.abs(value).toString(2).length);
}

/**
 * How a vector of integers is packed into words. A value that outgrows its bits gets a further digit, in bits that are
 * 0 in every vector packed so far. So no width has to be known or trusted.
 */
export class Layout {
  /** The vector that `write` changes. It gets longer when a digit needs another word. */
  draft = new Int32Array(1);
  private usedBits = 0;
  private readonly fields: Field[] = [];
  private readonly lowest: Field[];

  /** For each slot, the largest value to expect and, if that is negative, the least. */
  constructor(highs: readonly number[], lows: readonly number[] = []) {
    this.lowest = highs.map((high, slot) => {
      const low = Math.max(Math.min(lows[slot] ?? 0, 0), -MAX_VALUE);
      return this.addField(slot, bitsFor(high - low), 1, low);
    });
  }

  /** Two layouts that began alike pack alike while this has not changed in either. */
  get digits(): number {
    return this.fields.length;
  }

  private addField(slot: number, bits: number, sign: number, offset: number): Field {
    if (this.usedBits + bits > 32) {
      this.draft = Int32Array.of(...this.draft, 0);
      this.usedBits = 0;
    }
    const [word, shift, mask] = [this.draft.length - 1, this.usedBits, (1 << bits) - 1];
    const field = { slot, word, shift, mask, sign, offset: offset + 0, higher: undefined };
    this.usedBits += bits;
    this.fields.push(field);
    return field;
  }

  write(slot: number, value: number): void {
    const { word, shift, mask, offset, higher } = this.lowest[slot]!;
    const digit = (value - offset) & mask;
    if (digit !== value - offset || higher !== undefined) this.writeDigits(slot, value);
    else this.draft[word] = (this.draft[word]! & ~(mask << shift)) | (digit << shift);
  }

  private writeDigits(slot: number, value: number): void {
    if (!(Math.abs(value) <= MAX_VALUE)) throw OUT_OF_RANGE;
    let rest = value - this.lowest[slot]!.offset;
    for (let field = this.lowest[slot]!; ; field = field.higher) {
      const { word, shift, mask } = field;
      const digit = rest & mask;
      this.draft[word] = (this.draft[word]! & ~(mask << shift)) | (digit << shift);
      if (field.higher === undefined) {
        if (rest === digit) return;
        const carry = (rest - digit) / (mask + 1);
        field.higher = this.addField(slot, bitsFor(Math.max(Math.abs(carry), 2 * mask)), Math.sign(carry), 0);
      }
      rest = ((rest - digit) / (mask + 1)) * field.higher.sign;
    }
  }

  /** Fills the first slots of `values` with the vector whose words begin at `start`. */
  read(words: Int32Array, start: number, values: Float64Array): void {
    const { fields } = this;
    for (let i = fields.length - 1; i >= 0; i--) {
      const { slot, word, shift, mask, sign, offset, higher } = fields[i]!;
      const digit = (words[start + word]! >> shift) & mask;
      values[slot] = offset + sign * (higher === undefined ? digit : digit + values[slot]! * (mask + 1));
    }
  }
}
