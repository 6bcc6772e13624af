// What a precision keeps of one value.

import { abs, compareIntegers } from '../../logic/integer.ts';
import type { Interval } from '../../logic/interval.ts';
import type { Machine } from './machine.ts';
import type { Tracking } from './precision.ts';
import { endsOf } from './tests.ts';
import { rangeOf, type Value } from './values.ts';

export class Cells {
  /** -1 if there is none. */
  private readonly window: bigint;
  private readonly span: bigint;
  /** Whether a known value may be kept as its difference from another. */
  readonly isGrouped: boolean;
  /** The same as a number, which may be rounded where no value that is a number can tell. */
  private readonly limit: number;
  /** The starts of cells outside the window, and of those next to it, in ascending order. */
  private readonly cuts: readonly bigint[];

  /** The variable never leaves `range`. */
  constructor(
    readonly tracking: Tracking,
    readonly range: Interval,
  ) {
    this.window = tracking.window !== undefined && tracking.window >= 0n ? tracking.window : -1n;
    this.span = tracking.span ?? -1n;
    this.isGrouped = tracking.group !== undefined;
    this.limit = Number(this.window);
    const ends = [...endsOf(range), ...(this.window < 0n ? [] : [-this.window, this.window + 1n])];
    this.cuts = [...new Set([...tracking.cuts, ...ends])].sort(compareIntegers);
  }

  isExact(value: Interval['low']): boolean {
    return typeof value === 'number' ? Math.abs(value) <= this.limit : -this.window <= value && value <= this.window;
  }

  /** The union of the cells that a range meets. */
  widened({ low, high }: Interval): Interval {
    const next = this.cuts.find((cut) => cut > high);
    return {
      low: this.isExact(low) ? low : (this.cuts.findLast((cut) => cut <= low) ?? -Infinity),
      high: this.isExact(high) ? high : next === undefined ? Infinity : next - 1n,
    };
  }

  /** Whether a difference from another variable is kept, also across a wrap-around. That from a copy is so within the window. */
  keeps(difference: bigint, isCopy: boolean): boolean {
    const reach = isCopy && this.window > this.span ? this.window : this.span;
    const { low, high } = this.range;
    const isAround =
      typeof low === 'bigint' && typeof high === 'bigint' && abs(abs(difference) - (high - low + 1n)) <= reach;
    return abs(difference) <= reach || isAround;
  }

  /** Makes a case of each cell that the value meets, but for those of the window if it meets more than `most`. */
  split(machine: Machine, value: Value, most: number): void {
    if (typeof value !== 'object' || !machine.maySplit) return;
    const { low, high } = rangeOf(value);
    const [first, last] = [
      low > -this.window ? BigInt(low) : -this.window,
      high < this.window ? BigInt(high) : this.window,
    ];
    const points = last - first < most ? Math.max(0, Number(last - first)) : 0;
    // The cuts within the window are among its points.
    const cuts = this.cuts.filter((cut) => low < cut && cut <= high && !(points > 0 && first < cut && cut <= last));
    const below = cuts.filter((cut) => cut <= first).length;
    const startOf = (cell: number): bigint | undefined =>
      cell <= below ? cuts[cell - 1] : cell <= below + points ? first + BigInt(cell - below) : cuts[cell - points - 1];
    if (cuts.length + points === 0) return;
    const cell = machine.decide(cuts.length + points + 1);
    const next = startOf(cell + 1);
    machine.narrow(value, { low: startOf(cell) ?? -Infinity, high: next === undefined ? Infinity : next - 1n });
  }
}
