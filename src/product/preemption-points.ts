// Where each handler needs to start. One that starts after something that it commutes with, and that the formulas cannot
// see, may as well start before that: the two runs differ only in how long each observation lasts, which no formula
// without `X` and `Y` can tell (Peled and Wilke, 1997). Every cycle keeps a point, so fairness asks the same of both.

import { components, groupBy } from '../logic/graph.ts';
import { isChoice } from '../logic/relation.ts';
import { conditionVariables, termVariables } from '../logic/variables.ts';
import { subformulasOf, variablesOf } from '../ltl/atoms.ts';
import type { Formula } from '../ltl/formula.ts';
import { isReturn, threadOf } from '../model/handlers.ts';
import { type Model, outgoing, type Transition } from '../model/model.ts';
import { isOfStep, locationsNamed, observationOf } from '../model/observation.ts';
import type { Task } from './task.ts';

/** For each handler, the locations at which it may start. */
export type Points = readonly ReadonlySet<string>[];

/** What some steps do. The variables are bit sets. */
interface Footprint {
  readonly reads: bigint;
  readonly writes: bigint;
  readonly isVisible: boolean;
}

function joined(parts: readonly Footprint[]): Footprint {
  return {
    reads: parts.reduce((set, { reads }) => set | reads, 0n),
    writes: parts.reduce((set, { writes }) => set | writes, 0n),
    isVisible: parts.some(({ isVisible }) => isVisible),
  };
}

/** Whether a handler that comes after `other` has to stay there. */
function blocks(other: Footprint, handler: Footprint): boolean {
  return other.isVisible || ((other.writes & (handler.reads | handler.writes)) | (other.reads & handler.writes)) !== 0n;
}

/** A variable that nothing reads is left out: if the order of its writes matters, they are visible. */
function footprintsOf({ transitions }: Model, visible: ReadonlySet<Transition>): Map<Transition, Footprint> {
  const reads = transitions.map(({ guard, update }) => {
    const names = conditionVariables(guard);
    for (const term of update.values()) termVariables(term, names);
    return [...names].filter((name) => !isChoice(name));
  });
  const bits = new Map([...new Set(reads.flat())].map((name, i) => [name, 1n << BigInt(i)]));
  const setOf = (names: Iterable<string>): bigint => [...names].reduce((set, name) => set | (bits.get(name) ?? 0n), 0n);
  return new Map(
    transitions.map((step, i) => [
      step,
      { reads: setOf(reads[i]!), writes: setOf(step.update.keys()), isVisible: visible.has(step) },
    ]),
  );
}

/** The steps that may change what the formulas observe. No handler comes after one that ends the run. */
function visibleSteps(model: Model, formulas: readonly Formula[]): Set<Transition> {
  const subjectOf = (name: string): string => (name.startsWith('#next ') ? observationOf(name)!.subject : name);
  const names = new Set([...variablesOf(...formulas)].map(subjectOf));
  const subjects = (kind: string): string[] =>
    [...names].flatMap((name) => (observationOf(name)?.kind === kind ? observationOf(name)!.subject : []));
  const labels = subjects('at').map((label) => new Set(locationsNamed(model, label)));
  const places = formulas.flatMap(subformulasOf).flatMap((part) => (part.kind === 'at' ? [part.locations] : []));
  const actions = subjects('taken');
  // Interrupted code stays at its label.
  const changesLabel = (step: Transition, label: ReadonlySet<string>): boolean =>
    (step.action === undefined && label.has(step.from)) !== (!isReturn(model, step) && label.has(step.to));
  const isVisible = (step: Transition): boolean =>
    [...step.update.keys()].some((name) => names.has(name)) ||
    labels.some((label) => changesLabel(step, label)) ||
    places.some((set) => set.has(step.from) !== set.has(step.to)) ||
    (step.action !== undefined && actions.includes(model.actions![step.action]!.name));
  return new Set(model.transitions.filter((step) => outgoing(model, step.to).length > 0 && isVisible(step)));
}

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

function cutCycles(steps: readonly Transition[], points: Set<string>): void {
  for (let cycles = [steps]; cycles.length > 0; ) {
    cycles = components(cycles.flat().filter(({ to }) => !points.has(to)));
    for (const [first] of cycles) points.add(first!.from);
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
  const visible = visibleSteps(model, formulas);
  // To `x'` and `taken`, a step that changes nothing is an observation of its own, so one is kept after each change.
  if ([...variablesOf(...formulas)].some(isOfStep)) {
    const changed = new Set([model.start, ...[...visible].map(({ to }) => to)]);
    for (const step of transitions) if (changed.has(step.from) || isReturn(model, step)) visible.add(step);
  }
  const footprints = footprintsOf(model, visible);
  const ofThread = groupBy(transitions, threadOf);
  const own = handlers.map((_, i) => joined((ofThread.get(i + 1) ?? []).map((step) => footprints.get(step)!)));
  // Where the mask is known to be set, no step starts a handler.
  const open = handlers.map(
    (_, i) => new Set(transitions.filter(({ action }) => action === i).map(({ from }) => from)),
  );
  const below = handlers.map(({ priority }) =>
    transitions.filter((step) => (handlers[threadOf(step) - 1]?.priority ?? 0) < priority),
  );
  const points = handlers.map(() => new Set([model.start]));
  const count = (): number => points.reduce((sum, { size }) => sum + size, 0);
  const mattering = new Set<Transition>();
  for (let before = 0; before < count(); ) {
    before = count();
    // A handler takes along those that start inside it.
    const nests = (outer: number, inner: number): boolean =>
      (ofThread.get(outer + 1) ?? []).some(
        ({ from, action }) => action === undefined && open[inner]!.has(from) && points[inner]!.has(from),
      );
    const wholeOf = (i: number): Footprint =>
      joined([own[i]!, ...handlers.flatMap((_, inner) => (nests(i, inner) ? wholeOf(inner) : []))]);
    const wholes = handlers.map((_, i) => wholeOf(i));
    for (const [i, handler] of wholes.entries()) {
      const onward = below[i]!.filter((step) => !isReturn(model, step));
      for (const step of below[i]!) if (blocks(footprints.get(step)!, handler)) mattering.add(step);
      for (const step of onward)
        if (blocks(footprints.get(step)!, handler) || !open[i]!.has(step.from)) points[i]!.add(step.to);
      for (const [j, other] of wholes.entries())
        if (blocks(other, handler)) for (const location of points[j]!) points[i]!.add(location);
      cutCycles(
        onward.filter(({ action }) => action === undefined),
        points[i]!,
      );
    }
  }
  const tails = tailsOf(model, (step) => mattering.has(step));
  return points.map(
    (each, i) => new Set([...each].filter((location) => open[i]!.has(location) && !tails.has(location))),
  );
}
