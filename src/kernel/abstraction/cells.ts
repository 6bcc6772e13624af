// What a precision keeps of one value.

import { abs, compareIntegers } from '../../logic/integer.ts';
import type { Interval } from '../../logic/interval.ts';
import { type Machine, rangeOf, type Value } from './machine.ts';
import type { Tracking } from './precision.ts';

/** A value that meets more cells is left in one piece. */
const MAX_CASES = 2 ** 16;

export class Cells {
  /** -1 if there is none. */
  readonly window: bigint;
  /** The same as a number, which may be rounded where no value that is a number can tell. */
  readonly limit: number;
  /** The starts of cells outside the window, and of those next to it, in ascending order. */
  private readonly cuts: readonly bigint[];

  /** The variable never leaves `range`. */
  constructor(
    readonly tracking: Tracking,
    readonly range: Interval,
  ) {
    this.window = tracking.window !== undefined && tracking.window >= 0n ? tracking.window : -1n;
    this.limit = Number(this.window);
    const ends = [
      ...(typeof range.low === 'bigint' ? [range.low] : []),
      ...(typeof range.high === 'bigint' ? [range.high + 1n] : []),
      ...(this.window < 0n ? [] : [-this.window, this.window + 1n]),
    ];
    this.cuts = [...new Set([...tracking.cuts, ...ends])].sort(compareIntegers);
  }

  isExact(value: Interval['low']): boolean {
    return -this.window <= value && value <= this.window;
  }

  /** The union of the cells that a range meets. */
  widened({ low, high }: Interval): Interval {
    const next = this.cuts.find((cut) => cut > high);
    return {
      low: this.isExact(low) ? low : (this.cuts.findLast((cut) => cut <= low) ?? -Infinity),
      high: this.isExact(high) ? high : next === undefined ? Infinity : next - 1n,
    };
  }

  /** Whether a difference from another variable is kept, also across the wrap-around of the range. */
  keeps(difference: bigint, reach: bigint): boolean {
    const { low, high } = this.range;
    const isAround =
      typeof low === 'bigint' && typeof high === 'bigint' && abs(abs(difference) - (high - low + 1n)) <= reach;
    return abs(difference) <= reach || isAround;
  }

  /** Makes a case of each cell that the value meets. */
  split(machine: Machine, value: Value): void {
    if (typeof value !== 'object' || !machine.maySplit) return;
    const { low, high } = rangeOf(value);
    const [first, last] = [
      low > -this.window ? BigInt(low) : -this.window,
      high < this.window ? BigInt(high) : this.window,
    ];
    const points = last - first < MAX_CASES ? Math.max(0, Number(last - first)) : 0;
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
