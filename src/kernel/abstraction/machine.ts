// One abstract state, changed in place and restored by a trail.

import { contains, type Interval, meet } from '../../logic/interval.ts';
import { type Affine, exact, preimage, rangeOf, resolved, type Unknown, type Value } from './values.ts';

const MAX_PROPAGATION = 8;

/** A computation has taken more work than it was allowed. It is one object, as a stack trace would be slow. */
export const TOO_MUCH_WORK = new RangeError('a step has too many cases');

export class Machine {
  /** By slot. Where there is none, the variable may have any value in its range. */
  readonly values: (Value | undefined)[];
  /** No concrete state is left in the current case. */
  failed = false;
  /** While this is positive, cases are joined and not told apart. */
  joining = 0;
  /** Whether even a gap in the values of a sum makes two cases. */
  isStrict = false;
  /** An attempt joins its cases after so many decisions. */
  maxDecisions = Infinity;
  /** Changes whenever the state does. It dates the results of shared subterms. */
  version = 0;
  /** In rough tens of nanoseconds. */
  work = 0;
  workLimit = Infinity;
  private serial = 0;
  private depth = 0;
  private readonly derived = new Map<string, Unknown>();
  private readonly changed: (number | string | Unknown)[] = [];
  private readonly former: unknown[] = [];
  /** The case that is taken at each decision, and how many there are. */
  private readonly decisions: number[] = [];
  private readonly widths: number[] = [];
  private cursor = 0;
  private start = 0;

  constructor(readonly ranges: Interval[]) {
    this.values = ranges.map(() => undefined);
  }

  /** Forgets everything, also after an exception. */
  reset(allowance: number): void {
    this.undo(0);
    this.values.fill(undefined);
    if (this.base > 0) this.decisions.length = this.widths.length = 0;
    this.cursor = this.joining = this.depth = 0;
    this.failed = this.isStrict = false;
    this.maxDecisions = Infinity;
    this.workLimit = this.work + allowance;
  }

  spend(work: number): void {
    this.work += work;
    if (this.work > this.workLimit) throw TOO_MUCH_WORK;
  }

  private record(target: number | string | Unknown, old: unknown): void {
    this.changed.push(target);
    this.former.push(old);
  }

  get mark(): number {
    return this.changed.length;
  }

  undo(mark: number): void {
    const { changed, former } = this;
    while (changed.length > mark) {
      const target = changed.pop()!;
      const old = former.pop();
      if (typeof target === 'number') this.values[target] = old as Value | undefined;
      else if (typeof target === 'string') this.derived.delete(target);
      else {
        target.range = old as Interval;
        target.alias = undefined;
      }
    }
    this.version = ++this.serial;
  }

  read(slot: number): Value {
    const value = this.values[slot];
    if (typeof value === 'number') return value;
    if (value !== undefined) return resolved(value);
    this.record(slot, undefined);
    this.values[slot] = this.fresh(this.ranges[slot]!);
    return this.values[slot];
  }

  write(slot: number, value: Value | undefined): void {
    if (this.values[slot] === value) return;
    this.record(slot, this.values[slot]);
    this.values[slot] = value;
    this.version = ++this.serial;
  }

  /** A value of which only the range is known. */
  fresh(range: Interval, onNarrowed?: Unknown['onNarrowed'], isSum = false): Value {
    if (range.low === range.high) return exact(range.low as bigint);
    this.work += 5;
    return { unknown: { id: ++this.serial, range, alias: undefined, onNarrowed, isSum }, scale: 1n, offset: 0n };
  }

  /** The result of the operation that `key` spells out. It is the same unknown each time, so tests on it agree. */
  derive(key: string, range: Interval, onNarrowed?: Unknown['onNarrowed'], isSum?: boolean): Value {
    this.spend(60);
    const unknown = this.derived.get(key);
    const value = unknown ? { unknown, scale: 1n, offset: 0n } : this.fresh(range, onNarrowed, isSum);
    if (unknown) this.narrow(value, range);
    else if (typeof value === 'object') {
      this.derived.set(key, value.unknown);
      this.record(key, undefined);
    }
    return resolved(value);
  }

  /** Keeps the concrete states in which the value lies in the range. */
  narrow(given: Value, range: Interval): void {
    const value = resolved(given);
    if (typeof value !== 'object') {
      this.failed ||= value < range.low || value > range.high;
      return;
    }
    this.work += 10;
    const { unknown } = value;
    const allowed = preimage(value, range);
    if (contains(allowed, unknown.range)) return;
    const next = meet(unknown.range, allowed);
    this.failed ||= next.low > next.high;
    if (this.failed) return;
    this.record(unknown, unknown.range);
    unknown.range = next;
    this.version = ++this.serial;
    if (this.depth++ < MAX_PROPAGATION) unknown.onNarrowed?.(next);
    this.depth--;
  }

  /** `unknown` has no alias yet, and `value` is resolved and does not hold it. */
  equate(unknown: Unknown, value: Value): void {
    this.narrow(value, unknown.range);
    if (unknown.alias !== undefined || (resolved(value) as Affine).unknown === unknown) return;
    this.record(unknown, unknown.range);
    unknown.alias = value;
    this.version = ++this.serial;
  }

  /** The range of what `compute` gives, unless it fails. Its cases are joined, and what it assumes is taken back. */
  rangeWhere(compute: () => Value): Interval | undefined {
    const { mark, version, failed } = this;
    this.joining++;
    this.version = ++this.serial;
    const range = rangeOf(compute());
    const isEmpty = this.failed;
    this.joining--;
    this.undo(mark);
    this.version = version;
    this.failed = failed;
    return isEmpty ? undefined : range;
  }

  get maySplit(): boolean {
    return this.joining === 0 && !this.failed && this.cursor - this.start < this.maxDecisions;
  }

  /** One of `width` cases, which together must cover the current one. The attempt is repeated for the others. */
  decide(width: number): number {
    if (this.cursor === this.decisions.length) {
      this.decisions.push(0);
      this.widths.push(width);
    }
    return this.decisions[this.cursor++]!;
  }

  /** The decisions of the attempts that are under way. */
  get base(): number {
    return this.decisions.length;
  }

  /** Starts an attempt, which must do the same whenever it gets the same decisions. */
  begin(base: number): void {
    this.cursor = this.start = base;
    this.failed = false;
    this.version = ++this.serial;
  }

  /** Restores the state, and moves on to the attempt's next case. False if that was the last. */
  retry(base: number, mark: number): boolean {
    const { decisions, widths } = this;
    this.undo(mark);
    this.failed = false;
    while (decisions.length > base && ++decisions[decisions.length - 1]! === widths.at(-1)) {
      decisions.pop();
      widths.pop();
    }
    return decisions.length > base;
  }

  /** Calls `visit` in each case of the attempt that does not fail. */
  cases(attempt: () => void, visit: () => void): void {
    const { base, mark } = this;
    do {
      this.spend(10);
      this.begin(base);
      attempt();
      if (!this.failed) visit();
    } while (this.retry(base, mark));
  }
}
