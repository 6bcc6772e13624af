// What kind of model a task has, by its structure alone. No verdict rests on this.

import { isCounterSystem } from '../engines/counting/engine.ts';
import { coneOfInfluence } from '../kernel/enumeration/dead.ts';
import { observedVariables } from '../kernel/enumeration/observed.ts';
import { all, conditionSize, conjuncts } from '../logic/condition.ts';
import { ANY, assume, type Box, contains, hull, type Interval, meet, rangeOf } from '../logic/interval.ts';
import type { Model } from '../model/model.ts';
import type { Task } from '../product/task.ts';

export type Form =
  /** A control graph of modest size, whose difficulty is its arithmetic. */
  | 'program'
  /** A control graph so large that it is mostly a table of cases. */
  | 'controller'
  /** Each variable that matters has a small range. */
  | 'finite'
  /** One location, and variables that count. */
  | 'counters'
  /** One location, with Booleans or enums beside the integers, and no processes or actions. */
  | 'relation'
  | 'protocol';

const CONTROLLER_LOCATIONS = 300;
const MAX_RANGE = 1n << 16n;
const SMALL: Interval = { low: -MAX_RANGE, high: MAX_RANGE };
/** Beyond these, the analysis of ranges would cost more than a wrong guess does. */
const [MAX_TRANSITIONS, MAX_PART_SIZE, MAX_ROUNDS] = [1500, 12, 40];

/** Rounds a bound that still moves outwards to a power of 4, so that the analysis ends soon. */
function widened(old: Interval, next: Interval): Interval {
  const outwards = (bound: Interval['high']): bigint | number => {
    let power = 4n;
    while (power < bound && power <= MAX_RANGE) power *= 4n;
    return power > MAX_RANGE ? Infinity : power;
  };
  return {
    low: next.low < old.low ? -outwards(-next.low) : old.low,
    high: next.high > old.high ? outwards(next.high) : old.high,
  };
}

/** Whether interval analysis, with one box for all locations, keeps each of `names` small. */
function staySmall({ init, transitions, sorts }: Model, names: readonly string[]): boolean {
  const narrowed = (box: Box, condition: Model['init']): boolean =>
    assume(box, all(conjuncts(condition).filter((part) => conditionSize(part) <= MAX_PART_SIZE)));
  const [box, initial]: [Box, Box] = [new Map(sorts), new Map(sorts)];
  narrowed(initial, init);
  for (const name of names) box.set(name, initial.get(name) ?? ANY);
  const areSmall = (): boolean => names.every((name) => contains(SMALL, box.get(name) ?? ANY));
  for (let round = 0, grew = true; grew; round++) {
    if (!areSmall() || round > MAX_ROUNDS) return false;
    grew = false;
    for (const { guard, update } of transitions) {
      const before = new Map(box);
      if (!narrowed(before, guard)) continue;
      for (const name of names.filter((each) => update.has(each))) {
        const old = box.get(name)!;
        const next = hull(old, meet(rangeOf(update.get(name)!, before), sorts?.get(name) ?? ANY));
        if (contains(old, next)) continue;
        box.set(name, round < 2 ? next : widened(old, next));
        grew = true;
      }
    }
  }
  return true;
}

function looksFinite(task: Task): boolean {
  const { model } = task;
  const cone = coneOfInfluence(model, observedVariables(task));
  const wide = model.variables.filter((name) => {
    const sort = model.sorts?.get(name);
    return cone.has(name) && (sort === undefined || sort.high - sort.low > MAX_RANGE);
  });
  return wide.length === 0 || (model.transitions.length <= MAX_TRANSITIONS && staySmall(model, wide));
}

export function formOf(task: Task): Form {
  const { model } = task;
  const isFlat = model.locations.length === 1;
  if (!isFlat && model.locations.length >= CONTROLLER_LOCATIONS) return 'controller';
  if ((isFlat || model.sorts?.size) && looksFinite(task)) return 'finite';
  if (model.processes.length > 0 || model.actions?.length) return 'protocol';
  if (!isFlat) return 'program';
  if (model.sorts?.size) return 'relation';
  return isCounterSystem(model) ? 'counters' : 'protocol';
}
