// A task as one relation with one property. VMT-LIB has no locations, no fairness and no terminal state.

import {
  all,
  and,
  type Condition,
  compare,
  conditionKey,
  isFalse,
  isTrue,
  not,
  or,
  some,
} from '../../logic/condition.ts';
import type { Relation } from '../../logic/relation.ts';
import { constant, type Term, variable } from '../../logic/term.ts';
import { isStateFormula, junctionOf, mapAtoms } from '../../ltl/atoms.ts';
import { conditionAt, type Formula } from '../../ltl/formula.ts';
import { isStepOf, moversOf } from '../../model/fairness.ts';
import type { Model } from '../../model/model.ts';
import { withGhosts } from '../../product/ghosts.ts';
import { blockedAt } from '../../product/stuck.ts';
import { isNoDeadEnd, restrictsRuns, type Task } from '../../product/task.ts';
import { InputError } from '../../syntax/diagnostic.ts';
import { always, atomOf, eventually } from '../relational/properties.ts';

/** An index into the model's locations. The terminal one comes after them. */
export const LOCATION = '#location';
/** The index of the transition that led to the state. */
export const STEP = '#step';

export interface Flat {
  readonly model: Model;
  readonly variables: readonly string[];
  /** What the values of `LOCATION` stand for. */
  readonly locations: readonly (string | null)[];
  readonly init: Condition;
  readonly steps: readonly Relation[];
  readonly property: { readonly kind: 'invar' | 'live' | 'ltl'; readonly formula: Formula };
}

function number(value: number): Term {
  return constant(BigInt(value));
}

function exactlyBlocked(model: Model, location: string, mover?: number): Condition {
  const { condition, unchecked } = blockedAt(model, location, mover);
  if (unchecked.length === 0) return condition;
  const message = 'VMT-LIB has no quantifier with which to say when this transition cannot fire.';
  const advice = mover === undefined ? " Add --assume 'G !terminated' to leave out the runs that end." : '';
  throw new InputError(message + advice, model.transitions[unchecked[0]!]!.span);
}

/** The state formula of `G p`, if every violation is a finite path. */
function invariantOf(task: Task): Formula | undefined {
  const { property } = task;
  return !restrictsRuns(task) && property.kind === 'always' && isStateFormula(property.operand)
    ? property.operand
    : undefined;
}

export function flatten(given: Task): Flat {
  const task = withGhosts(given);
  const { model } = task;
  const live = model.locations.filter((location) => location !== model.discard);
  const invariant = invariantOf(task);
  const ending = invariant && conditionAt(invariant, null);
  const ignoresEnd =
    ending === undefined
      ? task.assumptions.some(isNoDeadEnd)
      : isTrue(ending) ||
        live.every((location) => conditionKey(conditionAt(invariant!, location)) === conditionKey(ending));
  const stops = (ignoresEnd ? [] : live)
    .map((from) => ({ from, guard: exactlyBlocked(model, from) }))
    .filter(({ guard }) => !isFalse(guard));
  const locations = [...model.locations, ...(stops.length > 0 ? [null] : [])];
  const indices = new Map(locations.map((location, i) => [location, i]));
  const isAt = (location: string | null): Condition =>
    compare(locations.length > 1 ? variable(LOCATION) : number(0), '==', number(indices.get(location) ?? -1));
  const wherever = (condition: (location: string) => Condition): Condition =>
    or(isAt(null), some(live.map((location) => and(isAt(location), condition(location)))));

  const fairness = moversOf(model).flatMap(({ fairness }, mover): Formula[] => {
    if (fairness === 'none' || invariant !== undefined) return [];
    const own = [...model.transitions.keys()].filter((i) => isStepOf(model, model.transitions[i]!, mover));
    const moved = some(own.map((i) => compare(variable(STEP), '==', number(i))));
    const blocked = wherever((location) => exactlyBlocked(model, location, mover));
    const often = (condition: Condition): Formula => always(eventually(atomOf(condition, '')));
    return [
      fairness === 'weak'
        ? often(or(moved, blocked))
        : { kind: 'implies', left: often(not(blocked)), right: often(moved) },
    ];
  });
  const step = (relation: Relation, from: string | null, to: string | null, index: number): Relation => {
    const update = new Map(relation.update);
    if (from !== to) update.set(LOCATION, number(indices.get(to)!));
    if (fairness.length > 0) update.set(STEP, number(index));
    return { choices: relation.choices, guard: and(isAt(from), relation.guard), update };
  };
  const halts = stops.length === 0 ? [] : [...stops, { from: null, guard: all([]) }];

  const located = (formula: Formula): Formula =>
    mapAtoms(formula, (atom) => {
      if (atom.kind === 'terminated') return atomOf(isAt(null), '');
      return atom.kind === 'at'
        ? atomOf(some([...atom.locations].map((name) => and(isAt(name), conditionAt(atom, name)))), '')
        : atom;
    });
  const premises = [...task.assumptions.filter((each) => !isNoDeadEnd(each)).map(located), ...fairness];
  const claim = located(task.property);
  const persistent = claim.kind === 'eventually' && claim.operand.kind === 'always' ? claim.operand.operand : undefined;
  let property: Flat['property'] = { kind: 'ltl', formula: claim };
  if (invariant !== undefined) property = { kind: 'invar', formula: located(invariant) };
  else if (premises.length > 0)
    property = { kind: 'ltl', formula: { kind: 'implies', left: junctionOf('and', premises), right: claim } };
  else if (persistent !== undefined && isStateFormula(persistent)) property = { kind: 'live', formula: persistent };
  return {
    model,
    variables: [
      ...model.variables,
      ...(locations.length > 1 ? [LOCATION] : []),
      ...(fairness.length > 0 ? [STEP] : []),
    ],
    locations,
    init: all([
      isAt(model.start),
      model.init,
      ...(fairness.length > 0 ? [compare(variable(STEP), '==', number(-1))] : []),
    ]),
    steps: [
      ...model.transitions.map((transition, i) => step(transition, transition.from, transition.to, i)),
      ...halts.map(({ from, guard }) => step({ choices: 0, guard, update: new Map() }, from, null, -1)),
    ],
    property,
  };
}
