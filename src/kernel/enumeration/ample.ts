// Partial-order reduction by static ample sets (Peled, CAV 1993; Kurshan and others, TACAS 1998). A set holds the
// transitions that ask for one value of one variable. In a state where one of them can fire, no others are tried.
//
// Sound, if `isAmple` allows each set and `isProgressive` the list:
// 1. Until a member fires, the variable keeps its value. So only transitions that ask for no value of it can fire, and
//    these commute with each member, and neither enable nor disable one. The first member on a path can therefore be
//    moved to its front, and if the path has none, any enabled member can be put before it.
// 2. A member changes no condition of the formula. The new path then differs only in how long each valuation of those
//    lasts, which a formula without `next` and `previous` cannot tell. Where the question is only whether a probe is
//    ever met, it is enough that a member spoils no probe that the other transitions could have made true.
// 3. Each member moves its variable on in the list or out of it, and changes no other listed variable. So only finitely
//    many states in a row are reduced, and the first step of the path is not put off for ever.
// Fairness does see the order of steps, so the reduction is refused where a mover is fair.

import { type Condition, conditionKey, isFalse } from '../../logic/condition.ts';
import { isChoice } from '../../logic/relation.ts';
import { substitute } from '../../logic/substitute.ts';
import { constant, constantValue, type Substitution } from '../../logic/term.ts';
import { conditionVariables, mentions, termVariables } from '../../logic/variables.ts';
import type { Model, Transition } from '../../model/model.ts';
import { pinnedBy } from './dead.ts';
import type { Probe } from './observed.ts';

export interface AmpleSet {
  readonly variable: string;
  readonly value: number;
}

interface Footprint {
  readonly pins: ReadonlyMap<string, bigint>;
  readonly reads: readonly string[];
  /** Without assignments of the value that the guard asks for. */
  readonly writes: Substitution;
}

const footprints = new WeakMap<Transition, Footprint>();

function footprintOf(transition: Transition): Footprint {
  if (!footprints.has(transition)) {
    const [pins, reads] = [pinnedBy(transition.guard), conditionVariables(transition.guard)];
    const writes = [...transition.update].filter(
      ([name, term]) => !pins.has(name) || constantValue(term) !== pins.get(name),
    );
    for (const [, term] of writes) termVariables(term, reads);
    footprints.set(transition, { pins, reads: [...reads].filter((name) => !isChoice(name)), writes: new Map(writes) });
  }
  return footprints.get(transition)!;
}

export function membersOf({ transitions }: Model, { variable, value }: AmpleSet): number[] {
  return transitions.flatMap((each, index) => (footprintOf(each).pins.get(variable) === BigInt(value) ? index : []));
}

function footprintsOf(model: Model, set: AmpleSet): Footprint[] {
  return membersOf(model, set).map((index) => footprintOf(model.transitions[index]!));
}

/** What a reduction must preserve: the order in which conditions change, or only whether some probe is ever met. */
export type Preserved = { readonly conditions: readonly Condition[] } | { readonly probes: readonly Probe[] };

/** Conditions 1 and 2, for a model with one location. */
export function isAmple(model: Model, set: AmpleSet, preserved: Preserved): boolean {
  const members = footprintsOf(model, set);
  // A path to a state can do without the steps that change nothing.
  const others = model.transitions
    .map(footprintOf)
    .filter(({ pins, writes }) => !pins.has(set.variable) && (writes.size > 0 || 'conditions' in preserved));
  const written = new Set(others.flatMap(({ writes }) => [...writes.keys()]));
  const read = new Set(others.flatMap(({ reads }) => reads));
  const commutes = ({ reads, writes }: Footprint): boolean =>
    !reads.some((name) => written.has(name)) && ![...writes.keys()].some((name) => written.has(name) || read.has(name));

  const here = new Map([[set.variable, constant(BigInt(set.value))]]);
  const isUnchanged = (condition: Condition): boolean =>
    members.every(({ writes }) => {
      if (!mentions(condition, (name) => writes.has(name))) return true;
      const [before, after] = [substitute(condition, here), substitute(substitute(condition, writes), here)];
      return !mentions(before, isChoice) && conditionKey(before) === conditionKey(after);
    });
  // The terminal location follows a state in which nothing can fire, and condition 1 alone keeps every such state.
  const isUnspoilt = ({ from, guard }: Probe): boolean =>
    from === null ||
    isFalse(substitute(guard, here)) ||
    !mentions(guard, (name) => written.has(name)) ||
    isUnchanged(guard);
  if (!members.every(commutes)) return false;
  return 'conditions' in preserved ? preserved.conditions.every(isUnchanged) : preserved.probes.every(isUnspoilt);
}

/** The values to which the members of a set move its variable. */
export function targetsOf(model: Model, set: AmpleSet): number[] {
  return footprintsOf(model, set).map(({ writes }) => {
    const term = writes.get(set.variable);
    return Number((term && constantValue(term)) ?? set.value);
  });
}

/** Condition 3. */
export function isProgressive(model: Model, sets: readonly AmpleSet[]): boolean {
  const listed = new Set(sets.map(({ variable }) => variable));
  return sets.every((set, position) => {
    const earlier = sets.slice(0, position + 1).filter(({ variable }) => variable === set.variable);
    const written = footprintsOf(model, set).flatMap(({ writes }) => [...writes.keys()]);
    return (
      !targetsOf(model, set).some((target) => earlier.some(({ value }) => value === target)) &&
      !written.some((name) => name !== set.variable && listed.has(name))
    );
  });
}
