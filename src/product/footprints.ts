// What the steps of a program with handlers touch, and which of them some formulas can see.

import { groupBy } from '../logic/graph.ts';
import { isChoice } from '../logic/relation.ts';
import { conditionVariables, termVariables } from '../logic/variables.ts';
import { subformulasOf, variablesOf } from '../ltl/atoms.ts';
import type { Formula } from '../ltl/formula.ts';
import { isReturn } from '../model/handlers.ts';
import { type Model, outgoing, type Transition } from '../model/model.ts';
import { isOfStep, locationsNamed, observationOf } from '../model/observation.ts';

/** What some steps do. The variables are bit sets, of those that can come to matter to the formulas. */
export interface Footprint {
  readonly reads: bigint;
  readonly writes: bigint;
  readonly isVisible: boolean;
}

export function joined(parts: readonly Footprint[]): Footprint {
  return {
    reads: parts.reduce((set, { reads }) => set | reads, 0n),
    writes: parts.reduce((set, { writes }) => set | writes, 0n),
    isVisible: parts.some(({ isVisible }) => isVisible),
  };
}

/** Whether a handler that comes after `other` has to stay there. */
export function blocks(other: Footprint, handler: Footprint): boolean {
  return other.isVisible || ((other.writes & (handler.reads | handler.writes)) | (other.reads & handler.writes)) !== 0n;
}

/** The steps that may change what the formulas observe. No handler comes after one that ends the run. */
function visibleSteps(model: Model, formulas: readonly Formula[], names: ReadonlySet<string>): Set<Transition> {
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

/** The variables that are observed, that a guard reads, or that flow into such a one. */
function relevantVariables({ transitions }: Model, observed: ReadonlySet<string>): string[] {
  const relevant = transitions.reduce((names, { guard }) => conditionVariables(guard, names), new Set(observed));
  const updates = groupBy(
    transitions.flatMap(({ update }) => [...update]),
    ([name]) => name,
  );
  for (const name of relevant) for (const [, term] of updates.get(name) ?? []) termVariables(term, relevant);
  return [...relevant].filter((name) => !isChoice(name));
}

export function footprintsOf(model: Model, formulas: readonly Formula[]): Map<Transition, Footprint> {
  const written = [...variablesOf(...formulas)];
  const observed = new Set(written.map((name) => name.replace(/^#next /, '')));
  const visible = visibleSteps(model, formulas, observed);
  // To `x'` and `taken`, a step that changes nothing is an observation of its own, so one is kept after each change.
  if (written.some(isOfStep)) {
    const changed = new Set([model.start, ...[...visible].map(({ to }) => to)]);
    for (const step of model.transitions) if (changed.has(step.from) || isReturn(model, step)) visible.add(step);
  }
  const bits = new Map(relevantVariables(model, observed).map((name, i) => [name, 1n << BigInt(i)]));
  const setOf = (names: Iterable<string>): bigint => [...names].reduce((set, name) => set | (bits.get(name) ?? 0n), 0n);
  return new Map(
    model.transitions.map((step) => {
      const reads = conditionVariables(step.guard);
      for (const [name, term] of step.update) if (bits.has(name)) termVariables(term, reads);
      return [step, { reads: setOf(reads), writes: setOf(step.update.keys()), isVisible: visible.has(step) }];
    }),
  );
}
