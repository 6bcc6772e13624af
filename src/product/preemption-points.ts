// Where handlers need to start. If one starts after a step that it commutes with and that the formulas cannot see, it
// may as well start before that step: the two runs differ only in how long each observation lasts, which no formula
// without `X` and `Y` can tell (Peled and Wilke, 1997). Every cycle keeps a point, so fairness asks the same of both.

import { components, groupBy } from '../logic/graph.ts';
import { isChoice } from '../logic/relation.ts';
import { conditionVariables, termVariables } from '../logic/variables.ts';
import { subformulasOf, variablesOf } from '../ltl/atoms.ts';
import type { Formula } from '../ltl/formula.ts';
import { isReturn, priorityOf } from '../model/handlers.ts';
import type { Model, Transition } from '../model/model.ts';
import { isOfStep, locationsNamed, observationOf } from '../model/observation.ts';
import type { Task } from './task.ts';

function readsOf({ guard, update }: Transition): string[] {
  const names = conditionVariables(guard);
  for (const term of update.values()) termVariables(term, names);
  return [...names].filter((name) => !isChoice(name));
}

const conflictsByTransitions = new WeakMap<Model['transitions'], ReadonlySet<Transition>>();

/** The steps that write what a handler of a higher priority uses, or read what one writes. */
function conflictsOf(model: Model): ReadonlySet<Transition> {
  const { transitions } = model;
  if (conflictsByTransitions.has(transitions)) return conflictsByTransitions.get(transitions)!;
  const [read, written, conflicts] = [new Set<string>(), new Set<string>(), new Set<Transition>()];
  const levels = [...groupBy(transitions, (step) => priorityOf(model, step))].sort(([a], [b]) => b - a);
  for (const [, steps] of levels) {
    const accesses = steps.map((step) => ({ step, reads: readsOf(step), writes: [...step.update.keys()] }));
    for (const { step, reads, writes } of accesses) {
      if ([...reads, ...writes].some((name) => written.has(name)) || writes.some((name) => read.has(name)))
        conflicts.add(step);
    }
    for (const { reads, writes } of accesses) {
      for (const name of reads) read.add(name);
      for (const name of writes) written.add(name);
    }
  }
  conflictsByTransitions.set(transitions, conflicts);
  return conflicts;
}

/** The steps that may change what the formulas observe. */
function visibleSteps(model: Model, formulas: readonly Formula[]): Set<Transition> {
  const subjectOf = (name: string): string => (name.startsWith('#next ') ? observationOf(name)!.subject : name);
  const names = new Set([...variablesOf(...formulas)].map(subjectOf));
  const subjects = (kind: string): string[] =>
    [...names].flatMap((name) => (observationOf(name)?.kind === kind ? observationOf(name)!.subject : []));
  const places = [
    ...subjects('at').map((label) => new Set(locationsNamed(model, label))),
    ...formulas.flatMap(subformulasOf).flatMap((part) => (part.kind === 'at' ? [part.locations] : [])),
  ];
  const actions = subjects('taken');
  const isVisible = ({ from, to, update, action }: Transition): boolean =>
    [...update.keys()].some((name) => names.has(name)) ||
    places.some((set) => set.has(from) !== set.has(to)) ||
    (action !== undefined && actions.includes(model.actions![action]!.name));
  return new Set(model.transitions.filter(isVisible));
}

/** From these a handler is sure to return by steps that do not matter, so another may as well start after that. */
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

/** The locations at which handlers must be able to start for the task to keep its answer. */
export function preemptionPoints({ model, property, assumptions }: Task): Set<string> {
  const formulas = [property, ...assumptions];
  if (formulas.flatMap(subformulasOf).some(({ kind }) => kind === 'next' || kind === 'previous'))
    return new Set(model.locations);
  const [conflicts, visible] = [conflictsOf(model), visibleSteps(model, formulas)];
  // To `x'` and `taken`, a step that changes nothing is an observation of its own, so one is kept after each change.
  const seesSteps = [...variablesOf(...formulas)].some(isOfStep);
  const changed = new Set(seesSteps ? [model.start, ...[...visible].map(({ to }) => to)] : []);
  const matters = (step: Transition): boolean => conflicts.has(step) || visible.has(step) || changed.has(step.from);

  const onward = model.transitions.filter((step) => !isReturn(model, step));
  const points = new Set([model.start, ...onward.filter(matters).map(({ to }) => to)]);
  const steps = onward.filter(({ action }) => action === undefined);
  for (let cycles = [steps]; cycles.length > 0; ) {
    cycles = components(cycles.flat().filter(({ to }) => !points.has(to)));
    for (const [first] of cycles) points.add(first!.from);
  }
  const tails = tailsOf(model, matters);
  return new Set([...points].filter((location) => !tails.has(location)));
}
