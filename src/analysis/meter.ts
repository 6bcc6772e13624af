/** Units between two pauses. A unit is roughly one operation on small bigints. */
const SLICE = 200_000;

/** Counts work against a budget, so that neither pauses nor giving up depend on the clock. */
export class Meter {
  private spent = 0;
  private nextPause = SLICE;
  private readonly budget: number;

  constructor(budget: number) {
    this.budget = budget;
  }

  spend(units: number): void {
    this.spent += units;
  }

  get isExhausted(): boolean {
    return this.spent > this.budget;
  }

  /** True once for each slice of work: the caller should then yield. */
  shouldPause(): boolean {
    if (this.spent < this.nextPause) return false;
    this.nextPause = this.spent + SLICE;
    return true;
  }
}
