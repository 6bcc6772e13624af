// Shares out a breadth-first search, level by level. A level is closed by the worker that finishes the last part of the
// one before. So which states a level holds does not depend on the workers, though their order does.

import { type Growable, growable, lock, reserve, unlock, viewOf } from './memory.ts';

/** The cells of the header. States are counted from -1, which stands for making the initial ones. */
const [LOCK, TAKEN, DONE, CLOSED, FAILURE] = [0, 1, 2, 3, 4];
const MAX_BYTES = 2 ** 30;

/** Why no further level will be closed: a successor was missed, a value needs more bits, or there is no room. */
export const FAILURES = ['partial', 'overflow', 'full'] as const;
export type Failure = (typeof FAILURES)[number];

export class Levels {
  private readonly header: Int32Array;
  private readonly buffer: Growable;
  private ends: Int32Array;

  static create(): Growable[] {
    const header = growable(64, 64);
    viewOf(header).fill(-1, TAKEN, DONE + 1);
    return [header, growable(1024, MAX_BYTES)];
  }

  constructor([header, ends]: readonly Growable[]) {
    this.header = viewOf(header!);
    this.buffer = ends!;
    this.ends = viewOf(this.buffer);
  }

  /** How many levels have all their states. If the last is empty, the search is complete. */
  get closed(): number {
    return Atomics.load(this.header, CLOSED);
  }

  /** The states before this one have been given to some worker. */
  get taken(): number {
    return Atomics.load(this.header, TAKEN);
  }

  get failure(): Failure | undefined {
    return FAILURES[Atomics.load(this.header, FAILURE) - 1];
  }

  /** The number of states in the first so many levels, which must be closed. */
  statesIn(levels: number): number {
    if (levels >= this.ends.length) this.ends = viewOf(this.buffer, this.ends);
    return this.ends[levels]!;
  }

  /** Up to `most` states to expand, from the first to before the second. The caller then has to `finish` or `fail`. */
  take(most: number): readonly [number, number] {
    const { header } = this;
    lock(header, LOCK);
    const from = this.taken;
    const to = this.failure === undefined ? Math.min(from + most, this.statesIn(this.closed)) : from;
    Atomics.store(header, TAKEN, to);
    unlock(header, LOCK);
    return [from, to];
  }

  /** The successors of so many states are in the set, of which `size` gives the size. */
  finish(count: number, size: () => number): void {
    const { header } = this;
    lock(header, LOCK);
    try {
      header[DONE]! += count;
      const { closed } = this;
      if (header[DONE] !== this.statesIn(closed)) return;
      reserve(this.buffer, 4 * (closed + 2), MAX_BYTES);
      this.ends = viewOf(this.buffer, this.ends);
      this.ends[closed + 1] = size();
      Atomics.store(header, CLOSED, closed + 1);
      Atomics.notify(header, CLOSED);
    } finally {
      unlock(header, LOCK);
    }
  }

  fail(failure: Failure): void {
    Atomics.compareExchange(this.header, FAILURE, 0, 1 + FAILURES.indexOf(failure));
  }

  /** Sleeps for a moment, unless more than so many levels are closed before. */
  wait(closed: number): void {
    Atomics.wait(this.header, CLOSED, closed, 2);
  }
}
