// What kind of model a task has, by its structure alone. No verdict rests on this.

import { coneOfInfluence } from '../kernel/enumeration/dead.ts';
import { observedVariables } from '../kernel/enumeration/observed.ts';
import { effectOf } from '../kernel/proof/net.ts';
import { START } from '../kernel/proof/problem.ts';
import { conditionSize } from '../logic/condition.ts';
import { contains, type Interval } from '../logic/interval.ts';
import { rangesOf } from '../logic/ranges.ts';
import type { Relation } from '../logic/relation.ts';
import { termSize } from '../logic/term.ts';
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
const LOCATIONS_PER_VARIABLE = 30;
const HUGE_UPDATE = 300;
const MAX_RANGE = 1n << 16n;
const SMALL: Interval = { low: -MAX_RANGE, high: MAX_RANGE };
/** A bound that keeps moving is tried at these. */
const STOPS = [-MAX_RANGE, -256n, -16n, -1n, 0n, 16n, 256n, MAX_RANGE];
/** With more transitions, the analysis of ranges would cost more than a wrong guess does. */
const MAX_TRANSITIONS = 1500;

/** Whether each variable that matters has a small range. A program that declares no range is not analysed. */
export function looksFinite(task: Task): boolean {
  const { model } = task;
  if (formOf(model) === 'program' && !model.sorts?.size) return false;
  const cone = coneOfInfluence(model, observedVariables(task));
  const wide = model.variables.filter((name) => {
    const sort = model.sorts?.get(name);
    return cone.has(name) && (sort === undefined || sort.high - sort.low > MAX_RANGE);
  });
  if (wide.length === 0 || model.transitions.length > MAX_TRANSITIONS) return wide.length === 0;
  const steps = [{ from: START, guard: model.init, update: new Map() }, ...model.transitions];
  // The other variables keep their sorts, and so take no rounds.
  const ranges = rangesOf(steps, wide, model.sorts, STOPS);
  return wide.every((name) => contains(SMALL, ranges.get(name)!));
}

/** Whether the control graph is so large that it is mostly a table of cases. */
export function isController({ locations }: Model): boolean {
  return locations.length >= CONTROLLER_LOCATIONS;
}

/** A controller with few variables for its size. */
export function isTableOfCases(model: Model): boolean {
  return isController(model) && model.locations.length > LOCATIONS_PER_VARIABLE * model.variables.length;
}

/** A program on machine integers has too many states to list, and arithmetic that is hard on the solver. */
export function isMachineCode(model: Model): boolean {
  const isCode = model.handlers !== undefined || formOf(model) === 'program';
  return isCode && model.variables.every((name) => isInternal(name) || model.sorts?.has(name));
}

/** Machine code that keeps data in arrays, or has handlers. A loop over plain numbers suits the solver too. */
export function isFirmware(model: Model): boolean {
  const hasData = model.handlers !== undefined || (model.scope?.arrays?.size ?? 0) > 0;
  return hasData && model.transitions[0]?.function !== undefined && isMachineCode(model);
}

function updateSize({ update }: Relation): number {
  return [...update.values()].reduce((size, term) => size + termSize(term), 0);
}

export function sizeOf(transition: Relation): number {
  return conditionSize(transition.guard) + updateSize(transition);
}

/** Whether an update holds the model's control flow in conditionals. To simplify it takes seconds, without a pause. */
export function hasHugeUpdate({ transitions }: Model): boolean {
  return transitions.some((transition) => updateSize(transition) > HUGE_UPDATE);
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
