// Leaves out the processes, then ever smaller stretches of steps, that play no part, as in delta debugging.

import type { Work } from '../../analysis/meter.ts';
import { ModelPath } from '../../analysis/model-path.ts';
import type { ExplicitRun } from '../../kernel/counterexample/witness.ts';
import { holdsOnLasso } from '../../ltl/semantics.ts';
import { isStepOf, moversOf } from '../../model/fairness.ts';
import { counterFormula } from '../../product/build.ts';
import type { Task } from '../../product/task.ts';

/** In values that are copied, of which each replayed step has one for each variable and some more. */
const MAX_WORK = 4_000_000;
const SLICE_WORK = 200_000;
const MAX_REPLAYS = 300;

/** The run without some steps, and without those that then cannot fire, if it still looks like a violation. */
function without(task: Task, run: ExplicitRun, isDropped: (index: number) => boolean): ExplicitRun | undefined {
  const path = new ModelPath(task.model, run.initial);
  let loop: number | undefined;
  for (const [index, step] of run.steps.entries()) {
    if (index === run.loop) loop = path.steps.length;
    if (!isDropped(index)) path.take(step);
  }
  const { length } = path.steps;
  if (loop === undefined) return path.badPrefix(task);
  if (loop === length || !path.isSameState(loop, length)) return undefined;
  return holdsOnLasso(counterFormula(task), path.states.slice(0, -1), loop) ? path.lasso(loop) : undefined;
}

/** Returns the last run that was accepted. */
export function* dropSteps(task: Task, start: ExplicitRun, offer: (run: ExplicitRun) => boolean): Work<ExplicitRun> {
  const { model } = task;
  let [run, work, replays] = [start, 0, 0];
  const isSpent = (): boolean => work >= MAX_WORK || replays >= MAX_REPLAYS;
  function* attempt(isDropped: (index: number) => boolean): Work<boolean> {
    if (isSpent() || !run.steps.some((_, index) => isDropped(index))) return false;
    const before = work;
    work += run.steps.length * (model.variables.length + 20);
    replays++;
    const shorter = without(task, run, isDropped);
    const isBetter = shorter !== undefined && offer(shorter);
    if (isBetter) run = shorter;
    if (Math.floor(work / SLICE_WORK) > Math.floor(before / SLICE_WORK)) yield;
    return isBetter;
  }

  if (start.drift !== undefined) return start;
  for (let length = Infinity; run.steps.length < length; ) {
    length = run.steps.length;
    for (const mover of moversOf(model).keys()) {
      yield* attempt((index) => {
        const transition = model.transitions[run.steps[index]!.transition];
        return transition !== undefined && isStepOf(model, transition, mover);
      });
    }
    for (let size = run.steps.length >> 1; size > 0; size >>= 1) {
      for (let from = 0; from < run.steps.length && !isSpent(); ) {
        if (!(yield* attempt((index) => index >= from && index < from + size))) from += size;
      }
    }
  }
  return run;
}
