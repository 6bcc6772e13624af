// Interval analysis with one box for all nodes. It is coarse, and cheap enough to run before any search.

import { all, type Condition, compare, conditionSize, conjuncts } from './condition.ts';
import { START } from './graph.ts';
import { ANY, assume, type Box, contains, hull, type Interval, meet, rangeOf } from './interval.ts';
import type { Relation } from './relation.ts';
import { constant, constantValue, variable } from './term.ts';
import { conditionVariables, termVariables } from './variables.ts';

type Step = Pick<Relation, 'guard' | 'update'> & { readonly from: unknown };

/** A larger conjunct of a guard seldom bounds a variable, and costs more than it could gain. */
const MAX_PART_SIZE = 12;
/** The range of a variable is widened once it has grown so often. */
const MAX_GROWTHS = 3;

export function inRange(name: string, { low, high }: Partial<Interval> = {}): Condition {
  return all([
    ...(typeof low === 'bigint' ? [compare(variable(name), '>=', constant(low))] : []),
    ...(typeof high === 'bigint' ? [compare(variable(name), '<=', constant(high))] : []),
  ]);
}

/** Moves each bound of `next` that lies beyond `old` out to the nearest of the ascending `stops`, or drops it. */
export function widened(old: Interval, { low, high }: Interval, stops: readonly bigint[]): Interval {
  return {
    low: low < old.low ? (stops.findLast((stop) => stop <= low) ?? -Infinity) : low,
    high: high > old.high ? (stops.find((stop) => stop >= high) ?? Infinity) : high,
  };
}

/** Narrows the box, in place, by the short conjuncts of a guard. `undefined` if no state is left. */
export function narrowed(box: Box, guard: Condition): Box | undefined {
  const isPossible = conjuncts(guard).every((part) => conditionSize(part) > MAX_PART_SIZE || assume(box, part));
  return isPossible ? box : undefined;
}

/** Ranges that the variables `names` have at `START`, as far as they are read there, and that every step preserves. */
export function rangesOf(
  steps: readonly Step[],
  names: readonly string[],
  sorts: ReadonlyMap<string, Interval> = new Map(),
  stops: readonly bigint[] = [],
): Box {
  const [ranges, growths]: [Box, Map<string, number>] = [new Map(), new Map()];
  const include = (name: string, values: Interval): void => {
    const [old, sort] = [ranges.get(name), sorts.get(name) ?? ANY];
    if (old === undefined) ranges.set(name, meet(values, sort));
    else if (!contains(old, meet(values, sort))) {
      growths.set(name, (growths.get(name) ?? 0) + 1);
      const next = hull(old, values);
      ranges.set(name, meet(growths.get(name)! > MAX_GROWTHS ? widened(old, next, stops) : next, sort));
    }
  };
  const reads = new Map(
    steps.map((step) => [
      step,
      [...step.update.values()].reduce((found, term) => termVariables(term, found), conditionVariables(step.guard)),
    ]),
  );
  for (const step of steps.filter(({ from }) => from === START)) {
    const box = narrowed(new Map(sorts), step.guard) ?? new Map(sorts);
    for (const name of names) {
      if (step.update.has(name)) include(name, rangeOf(step.update.get(name)!, box));
      if (!step.update.has(name) || reads.get(step)!.has(name)) include(name, box.get(name) ?? ANY);
    }
  }
  const inner = steps.filter(({ from, update }) => from !== START && update.size > 0);
  for (let before: Box = new Map(); [...ranges].some(([name, range]) => before.get(name) !== range); ) {
    before = new Map(ranges);
    const images: Box = new Map();
    for (const step of inner) {
      const box = narrowed(
        new Map([...reads.get(step)!].map((name) => [name, ranges.get(name) ?? sorts.get(name) ?? ANY])),
        step.guard,
      );
      for (const [name, term] of step.update) {
        // A constant counts before its step can fire, or a location would creep up, and be widened like a counter.
        if (box === undefined && constantValue(term) === undefined) continue;
        const image = rangeOf(term, box ?? ranges);
        images.set(name, hull(image, images.get(name) ?? image));
      }
    }
    for (const [name, image] of images) if (ranges.has(name)) include(name, image);
  }
  return ranges;
}
