import type { Work } from '../../../analysis/meter.ts';
import type { Valuation } from '../../../logic/term.ts';
import { type Path, type Step, stateAfter, statesAlong } from '../path.ts';
import type { Refuter } from '../refuter.ts';

/** The end of a long path. `states` are those before each step, and the one after the last. */
export interface Tail {
  readonly stem: Path;
  readonly steps: readonly Step[];
  readonly states: readonly Valuation[];
}

/** The last steps of the path in one fair component, without the first few there, which may be untypical. */
export function* tailOf(refuter: Refuter, { initial, steps }: Path, most: number): Work<Tail | undefined> {
  const entry = steps.findLastIndex(({ block }) => !refuter.graph.isRecurring(block)) + 1;
  const start = Math.max(steps.length - most, entry + ((steps.length - entry) >> 2));
  if (steps.length - start < 2) return undefined;
  const [stem, rest] = [steps.slice(0, start), steps.slice(start)];
  yield* refuter.spend(stem.length + rest.length * (1 + (initial.size >> 3)));
  return { stem: { initial, steps: stem }, steps: rest, states: statesAlong(stateAfter(initial, stem)!, rest)! };
}

/** Gives what has failed often ever less of the work. */
export class Backoff {
  private readonly occasions = new Map<string, number>();

  /** True on the 1st, 2nd, 4th, 8th occasion and so on. */
  isDue(key: string): boolean {
    const count = (this.occasions.get(key) ?? 0) + 1;
    this.occasions.set(key, count);
    return (count & (count - 1)) === 0;
  }
}
