// Where each handler needs to start. One that starts after something that it commutes with, and that the formulas cannot
// see, may as well start before that: the two runs differ only in how long each observation lasts, which no formula
// without `X` and `Y` can tell (Peled and Wilke, 1997). Every cycle keeps a point, so fairness asks the same of both.

import { components, groupBy, reachable } from '../logic/graph.ts';
import { subformulasOf } from '../ltl/atoms.ts';
import { isReturn, threadOf } from '../model/handlers.ts';
import type { Model, Transition } from '../model/model.ts';
import { blocks, type Footprint, footprintsOf, joined } from './footprints.ts';
import type { Task } from './task.ts';

/** For each handler, the locations at which it may start. */
export type Points = readonly ReadonlySet<string>[];

/** From these a handler is sure to return by steps that matter to no other, which may as well start after that. */
function tailsOf(model: Model, matters: (step: Transition) => boolean): Set<string> {
  const own = model.transitions.filter(({ process = 0 }) => process > 0);
  const leaving = [...groupBy(own, ({ from }) => from)].reverse();
  const tails = new Set<string>();
  for (let size = -1; size < tails.size; ) {
    size = tails.size;
    for (const [location, steps] of leaving)
      if (steps.every((step) => !matters(step) && (isReturn(model, step) || tails.has(step.to)))) tails.add(location);
  }
  return tails;
}

/** Puts a point on each cycle that a run could stay in, and on which the handler can start. */
function cutCycles(steps: readonly Transition[], open: ReadonlySet<string>, points: Set<string>): void {
  const isOpen = ({ from }: Transition): boolean => open.has(from);
  for (let cycles = [steps]; cycles.length > 0; ) {
    cycles = components(cycles.flat().filter(({ to }) => !points.has(to))).filter(
      (cycle) => cycle.some(isOpen) && !cycle.every(({ isBounded }) => isBounded),
    );
    for (const cycle of cycles) points.add(cycle.find(isOpen)!.from);
  }
}

export function allPoints({ handlers = [], locations }: Model): Points {
  return handlers.map(() => new Set(locations));
}

/** Points with which the task keeps its answer. */
export function preemptionPoints({ model, property, assumptions }: Task): Points {
  const [formulas, { handlers = [], transitions }] = [[property, ...assumptions], model];
  if (formulas.flatMap(subformulasOf).some(({ kind }) => kind === 'next' || kind === 'previous'))
    return allPoints(model);
  const footprints = footprintsOf(model, formulas);
  const ofThread = groupBy(transitions, threadOf);
  const own = handlers.map((_, i) => joined((ofThread.get(i + 1) ?? []).map((step) => footprints.get(step)!)));
  // Where the mask is known to be set, no step starts a handler.
  const open = handlers.map(
    (_, i) => new Set(transitions.filter(({ action }) => action === i).map(({ from }) => from)),
  );
  const below = handlers.map(({ priority }) =>
    transitions.filter((step) => (handlers[threadOf(step) - 1]?.priority ?? 0) < priority),
  );
  const points = handlers.map(() => new Set<string>());
  const nests = (outer: number, inner: number): boolean =>
    (ofThread.get(outer + 1) ?? []).some(({ from, action }) => action === undefined && points[inner]!.has(from));
  // A handler takes along those that start inside it.
  const wholeOf = (i: number): Footprint =>
    joined([own[i]!, ...handlers.flatMap((_, inner) => (nests(i, inner) ? wholeOf(inner) : []))]);
  const count = (): number => points.reduce((sum, { size }) => sum + size, 0);
  const mattering = new Set<Transition>();
  for (let before = -1; before < count(); ) {
    before = count();
    const wholes = handlers.map((_, i) => wholeOf(i));
    for (const [i, handler] of wholes.entries()) {
      const blocking = below[i]!.filter((step) => blocks(footprints.get(step)!, handler));
      for (const step of blocking) mattering.add(step);
      const steps = below[i]!.filter((step) => step.action === undefined && !isReturn(model, step));
      const afterSteps = [model.start, ...blocking.filter((step) => !isReturn(model, step)).map(({ to }) => to)];
      const afterHandlers = wholes.flatMap((other, j) => (blocks(other, handler) ? [...points[j]!] : []));
      // Where it is masked, it starts as soon as it can.
      const waiting = reachable(
        steps.filter(({ from }) => !open[i]!.has(from)),
        afterSteps,
      );
      for (const location of [...waiting, ...afterHandlers]) if (open[i]!.has(location)) points[i]!.add(location);
      cutCycles(steps, open[i]!, points[i]!);
    }
  }
  const tails = tailsOf(model, (step) => mattering.has(step));
  return points.map((each) => new Set([...each].filter((location) => !tails.has(location))));
}
