/** Mulberry32, with a stream for each case of a seed, so that any case can be made again on its own. */
export class Random {
  private state: number;

  constructor(seed: number, index: number) {
    this.state = Math.imul(seed, 0x9e3779b1) ^ Math.imul(index + 1, 0x85ebca6b);
  }

  /** From `low` to `high`, both included. */
  integer(low: number, high: number): number {
    this.state = (this.state + 0x6d2b79f5) | 0;
    let t = Math.imul(this.state ^ (this.state >>> 15), this.state | 1);
    t ^= t + Math.imul(t ^ (t >>> 7), t | 61);
    return low + (((t ^ (t >>> 14)) >>> 0) % (high - low + 1));
  }

  big(low: number, high: number): bigint {
    return BigInt(this.integer(low, high));
  }

  percent(chance: number): boolean {
    return this.integer(0, 99) < chance;
  }

  pick<const T>(items: readonly T[]): T {
    return items[this.integer(0, items.length - 1)]!;
  }

  /** Runs one of the makers. */
  oneOf<T>(...makers: (() => T)[]): T {
    return this.pick(makers)();
  }

  list<T>(low: number, high: number, make: (index: number) => T): T[] {
    return Array.from({ length: this.integer(low, high) }, (_, index) => make(index));
  }

  shuffle<T>(items: readonly T[]): T[] {
    const keyed = items.map((item) => ({ item, key: this.integer(0, 1 << 20) }));
    return keyed.sort((a, b) => a.key - b.key).map(({ item }) => item);
  }
}
