// A loop that can be taken for ever although some variables never repeat, such as a counter. Those variables stay
// within ranges, and interval arithmetic shows that every value in them makes the same round.

import { all, type Condition, compare, conditionSize, not } from '../../logic/condition.ts';
import { evaluate } from '../../logic/evaluate.ts';
import { groupBy } from '../../logic/graph.ts';
import { assume, type Box, type Interval, joinBoxes, pointAt, rangeOf } from '../../logic/interval.ts';
import { choice } from '../../logic/relation.ts';
import { substitute, substituteTerm } from '../../logic/substitute.ts';
import { constant, type Substitution, type Valuation, variable } from '../../logic/term.ts';
import { conditionVariables, mentions, termMentions, termVariables } from '../../logic/variables.ts';
import { conditionAt } from '../../ltl/formula.ts';
import { atomsOf } from '../../ltl/semantics.ts';
import type { State } from '../../model/model.ts';
import { counterFormula } from '../../product/build.ts';
import type { Task } from '../../product/task.ts';
import type { ModelStep } from './witness.ts';

/** The variables that may differ from round to round at one step of the loop. The others have the listed values. */
export type Drift = ReadonlyMap<string, Interval>;

/** Interval arithmetic walks a condition as a tree. */
const MAX_SIZE = 10_000;

function steady(names: Iterable<string>, values: Valuation, drift: Drift): Substitution {
  return new Map([...names].flatMap((n) => (drift.has(n) || !values.has(n) ? [] : [[n, constant(values.get(n)!)]])));
}

/** True only if the condition fails in every round, whatever the names without a value are. */
export function neverHolds(condition: Condition, values: Valuation, drift: Drift): boolean {
  const rest = substitute(condition, steady(conditionVariables(condition), values, drift));
  return conditionSize(rest) <= MAX_SIZE && !assume(new Map(drift), rest);
}

function isConstant(condition: Condition, values: Valuation, drift: Drift): boolean {
  if (!mentions(condition, (name) => drift.has(name))) return true;
  return neverHolds(evaluate(condition, values) ? not(condition) : condition, values, drift);
}

/**
 * The drift before each step of one round, and after the last. It is `undefined` unless the guards and the atoms of
 * the formulas come out the same in every round. `states[i]` is the state before `steps[i]`.
 */
export function driftAlong(
  task: Task,
  states: readonly State[],
  steps: readonly ModelStep[],
  start: Drift,
): Drift[] | undefined {
  const atoms = atomsOf(counterFormula(task));
  const drifts = [start];
  for (const [i, { transition: index, choices }] of steps.entries()) {
    const [drift, { location, values }, transition] = [drifts[i]!, states[i]!, task.model.transitions[index]];
    if (transition === undefined) return undefined;
    const scope =
      choices.length === 0 ? values : new Map([...values, ...choices.map((c, k) => [choice(k), c] as const)]);
    const conditions = [transition.guard, ...atoms.map((atom) => conditionAt(atom, location))];
    if (!conditions.every((condition) => isConstant(condition, scope, drift))) return undefined;
    const next = new Map(drift);
    for (const [name, term] of transition.update) {
      if (!termMentions(term, (other) => drift.has(other))) next.delete(name);
      else next.set(name, rangeOf(substituteTerm(term, steady(termVariables(term), scope, drift)), new Map(drift)));
    }
    drifts.push(next);
  }
  return drifts;
}

export function rangeIn(name: string, { values }: State, drift: Drift): Interval {
  return drift.get(name) ?? pointAt(values.get(name)!);
}

function within(name: string, { low, high }: Interval): Condition[] {
  const bound = (operator: '>=' | '<=' | '==', value: bigint | number): Condition[] =>
    typeof value === 'bigint' ? [compare(variable(name), operator, constant(value))] : [];
  return low === high ? bound('==', low) : [...bound('>=', low), ...bound('<=', high)];
}

/** What the loop says of some variables at each of its locations. Reports show this; no verdict depends on it. */
export function describeDrift(
  names: readonly string[],
  states: readonly State[],
  drifts: readonly Drift[],
): Map<string | null, Condition> {
  const boxAt = (i: number): Box => new Map(names.map((name) => [name, rangeIn(name, states[i]!, drifts[i]!)]));
  const visits = [...groupBy(states.keys(), (i) => states[i]!.location)];
  const conditionOf = (box: Box): Condition => all([...box].flatMap(([name, range]) => within(name, range)));
  return new Map(visits.map(([location, indices]) => [location, conditionOf(indices.map(boxAt).reduce(joinBoxes))]));
}
