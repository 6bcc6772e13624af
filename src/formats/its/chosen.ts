// A run keeps its states, and not what its steps chose, so that is worked out again.

import { all, type Condition, compare } from '../../logic/condition.ts';
import { evaluateTerm } from '../../logic/evaluate.ts';
import { asSubstitution, substitute } from '../../logic/substitute.ts';
import { constant, type Valuation } from '../../logic/term.ts';
import { termVariables } from '../../logic/variables.ts';
import type { Model, NamedValue, Transition } from '../../model/model.ts';
import type { Sort } from '../../model/sort.ts';
import { cellsOf } from '../../model/types/cells.ts';
import { type Datum, decode } from '../../model/types/datum.ts';
import { satisfy } from '../relational/satisfy.ts';

const MOST_WORK = 200_000;

export interface ChosenValue extends Pick<NamedValue, 'name' | 'type'> {
  readonly datum: Datum;
}

/** Some values that meet the condition in a state. There are none if a short search finds none. */
export function chosenValues(chosen: readonly NamedValue[], condition: Condition, values: Valuation): ChosenValue[] {
  if (chosen.length === 0) return [];
  const [sorts, open] = [new Map<string, Sort>(), new Set<string>()];
  for (const { type, cells } of chosen) {
    for (const [i, { sort }] of cellsOf('', type).entries()) {
      const unknown = [...termVariables(cells[i]!)].filter((name) => !values.has(name));
      for (const name of unknown) open.add(name);
      if (sort !== undefined && cells[i]!.length === 1 && cells[i]![0]!.key === unknown[0])
        sorts.set(unknown[0]!, sort);
    }
  }
  const found = open.size === 0 ? new Map() : satisfy(substitute(condition, asSubstitution(values)), sorts, MOST_WORK);
  if (typeof found === 'string') return [];
  const known = new Map([...[...open].map((name) => [name, sorts.get(name)?.low ?? 0n] as const), ...values, ...found]);
  return chosen.map(({ name, type, cells }) => ({
    name,
    type,
    datum: decode(
      type,
      cells.map((cell) => evaluateTerm(cell, known)),
    ),
  }));
}

/** What a step chose, to get from one state to the next. */
export function chosenBetween(
  model: Model,
  transition: Transition,
  before: Valuation,
  after: Valuation,
): ChosenValue[] {
  const written = model.writtenOf?.(transition);
  if (written === undefined || written.chosen.length === 0) return [];
  const { guard, update, choices } = written.step;
  const effects =
    choices === 0 ? [] : [...update].map(([name, term]) => compare(term, '==', constant(after.get(name)!)));
  return chosenValues(written.chosen, all([guard, ...effects]), before);
}
