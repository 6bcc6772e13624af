// What kind of model a task has, by its structure alone. No verdict rests on this.

import { coneOfInfluence } from '../kernel/enumeration/dead.ts';
import { observedVariables } from '../kernel/enumeration/observed.ts';
import { effectOf } from '../kernel/proof/net.ts';
import { all, conditionSize, conjuncts } from '../logic/condition.ts';
import { ANY, assume, type Box, contains, hull, type Interval, meet, rangeOf } from '../logic/interval.ts';
import type { Model } from '../model/model.ts';
import { isInternal } from '../model/model.ts';
import type { Task } from '../product/task.ts';

export type Form =
  /** A control graph: one thread, with several locations. */
  | 'program'
  /** One location, and processes or actions. */
  | 'processes'
  /** One location, and variables that count. */
  | 'counters'
  /** One location, and any other transitions. */
  | 'relation';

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

/** Whether each variable that matters has a small range. A program that declares no range is not analysed. */
export function looksFinite(task: Task): boolean {
  const { model } = task;
  if (formOf(model) === 'program' && !model.sorts?.size) return false;
  const cone = coneOfInfluence(model, observedVariables(task));
  const wide = model.variables.filter((name) => {
    const sort = model.sorts?.get(name);
    return cone.has(name) && (sort === undefined || sort.high - sort.low > MAX_RANGE);
  });
  return wide.length === 0 || (model.transitions.length <= MAX_TRANSITIONS && staySmall(model, wide));
}

/** Whether the control graph is so large that it is mostly a table of cases. */
export function isController({ locations }: Model): boolean {
  return locations.length >= CONTROLLER_LOCATIONS;
}

/** Whether most of what the transitions assign is a constant added to an unbounded variable. */
export function isCounterSystem({ transitions, sorts }: Model): boolean {
  const changes = transitions
    .flatMap((step) => [...effectOf(step)])
    .filter(([name]) => !sorts?.has(name) && !isInternal(name));
  const counted = changes.filter(([, change]) => change !== undefined);
  return new Set(counted.map(([name]) => name)).size >= 2 && 4 * counted.length >= 3 * changes.length;
}

export function formOf(model: Model): Form {
  if (model.processes.length > 0 || model.actions?.length) return 'processes';
  if (model.locations.length > 1) return 'program';
  return !model.sorts?.size && isCounterSystem(model) ? 'counters' : 'relation';
}
