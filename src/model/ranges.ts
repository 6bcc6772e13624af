// The ranges that variables keep to, by interval analysis with one box for all locations. They only guide guesses, such
// as how many bits a variable needs. No verdict rests on them.

import { all, type Condition, conditionSize, conjuncts } from '../logic/condition.ts';
import { ANY, assume, type Box, contains, hull, type Interval, meet, rangeOf } from '../logic/interval.ts';
import type { Model } from './model.ts';

const MAX_BOUND = 1n << 16n;
/** Beyond these, the analysis would cost more than a wrong guess does. */
const [MAX_TRANSITIONS, MAX_PART_SIZE, MAX_ROUNDS] = [1500, 12, 60];

/** Rounds a bound that still moves outwards to one less than a power of 2, so that the analysis ends soon. */
function widened(old: Interval, next: Interval): Interval {
  const outwards = (bound: Interval['high']): bigint | number => {
    if (bound > MAX_BOUND) return Infinity;
    return bound <= 0n ? 0n : (1n << BigInt(bound.toString(2).length)) - 1n;
  };
  return {
    low: next.low < old.low ? -outwards(-next.low) : old.low,
    high: next.high > old.high ? outwards(next.high) : old.high,
  };
}

function narrow(box: Box, condition: Condition): boolean {
  return assume(box, all(conjuncts(condition).filter((part) => conditionSize(part) <= MAX_PART_SIZE)));
}

/** A variable that is missing may have any value. Only `names` are analysed, and the others keep to their sorts. */
export function expectedRanges({ variables, init, transitions, sorts }: Model, names = variables): Box {
  const [box, initial]: [Box, Box] = [new Map(sorts), new Map(sorts)];
  if (transitions.length > MAX_TRANSITIONS) return box;
  narrow(initial, init);
  for (const name of names) box.set(name, initial.get(name) ?? ANY);
  const analysed = new Set(names);
  const writers = transitions.filter(({ update }) => [...update.keys()].some((name) => analysed.has(name)));
  for (let round = 0, grew = true; grew; round++) {
    if (round > MAX_ROUNDS) return new Map(sorts);
    grew = false;
    for (const { guard, update } of writers) {
      const before = new Map(box);
      if (!narrow(before, guard)) continue;
      for (const [name, term] of update) {
        const [old = ANY, sort = ANY] = [box.get(name), sorts?.get(name)];
        const next = analysed.has(name) ? hull(old, meet(rangeOf(term, before), sort)) : old;
        if (contains(old, next)) continue;
        box.set(name, meet(widened(old, next), sort));
        grew = true;
      }
    }
  }
  return box;
}
