import { type Drift, driftAlong, rangeIn } from '../../kernel/counterexample/drift.ts';
import { ANY, contains, hull, type Interval } from '../../logic/interval.ts';
import type { Task } from '../../product/task.ts';
import type { ModelPath } from '../model-path.ts';

/** So many times a range grows by what a round needs, before its moving end goes as far as it can. */
const PATIENCE = 2;
const MAX_ATTEMPTS = 12;

/** How far a variable that starts with a value is expected to drift. */
export type Limits = (name: string, value: bigint) => Interval;

/** Ranges that the round from `start` to the end of the path never leaves. */
export function driftOf(task: Task, path: ModelPath, start: number, limitOf?: Limits): Drift | undefined {
  const [states, steps] = [path.states.slice(start), path.steps.slice(start)];
  const [first, last] = [states[0]!, states.at(-1)!];
  let drift: Drift = new Map();
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    const after = driftAlong(task, states, steps, drift)?.at(-1);
    if (after === undefined) return undefined;
    const grown = task.model.variables.flatMap((name) => {
      const [old, next] = [rangeIn(name, first, drift), rangeIn(name, last, after)];
      if (contains(old, next)) return [];
      const limit = limitOf?.(name, first.values.get(name)!) ?? ANY;
      const far = { low: next.low < old.low ? limit.low : old.low, high: next.high > old.high ? limit.high : old.high };
      return [[name, hull(attempt < PATIENCE ? old : far, next)] as const];
    });
    if (grown.length === 0) return drift;
    drift = new Map([...drift, ...grown]);
  }
  return undefined;
}
