/**
 * A computation that yields every few tens of milliseconds, so that it can be interleaved or abandoned.
 * It reads no clock and only seeded randomness: the same input gives the same steps.
 */
export type Work<Result> = Generator<undefined, Result, void>;

/** The milliseconds between two pauses. Slices start short and double, as most answers come early. */
const [FIRST_SLICE, LONGEST_SLICE] = [1.5, 15];

/** The milliseconds of one operation on small bigints, as a unit of work. */
export const BIGINT_OPERATION = 1e-4;

interface MeterOptions {
  /** The milliseconds that one unit of work stands for. */
  readonly unit?: number;
  /** In units. */
  readonly budget?: number;
  /** It is charged too. */
  readonly parent?: Meter;
}

/** Counts work, as an estimate of time. Pauses and budgets go by it, so that they do not depend on the clock. */
export class Meter {
  /** In units. */
  work = 0;
  private readonly unit: number;
  private nextPause: number;

  constructor(private readonly options: MeterOptions = {}) {
    this.unit = options.unit ?? 1;
    this.nextPause = FIRST_SLICE / this.unit;
  }

  spend(units: number): void {
    this.work += units;
    this.options.parent?.spend(units * this.unit);
  }

  get isExhausted(): boolean {
    return this.work > (this.options.budget ?? Infinity);
  }

  /** True once for each slice of work: the caller should then yield. */
  shouldPause(): boolean {
    if (this.work < this.nextPause) return false;
    this.nextPause = this.work + Math.min(this.work, LONGEST_SLICE / this.unit);
    return true;
  }
}
