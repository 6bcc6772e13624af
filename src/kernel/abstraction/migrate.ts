// An enumeration claim may name variables that it keeps as cells. That is a precision which hides nothing.

import { comparisons } from '../../logic/condition.ts';
import type { Interval } from '../../logic/interval.ts';
import type { Task } from '../../product/task.ts';
import { observedConditions } from '../enumeration/observed.ts';
import type { Abstraction } from './precision.ts';
import { endsOf, setOf } from './tests.ts';

/** No enumerated value was larger. */
const WINDOW = 1n << 44n;
/** The states were counted at other points of the model. */
const STATES_FACTOR = 100;

/** The cells end at the constants that a variable is compared with, and at the ends of its range. */
export function asAbstraction(task: Task, states: number, ranges: ReadonlyMap<string, Interval>): Abstraction {
  const { variables, transitions } = task.model;
  const cuts = new Map([...ranges].map(([name, range]) => [name, endsOf(range)]));
  for (const comparison of [...transitions.map(({ guard }) => guard), ...observedConditions(task)].flatMap(
    comparisons,
  )) {
    const { subject, set } = setOf(comparison);
    if (subject.length === 1) cuts.get(subject[0]!.key)?.push(...set.flatMap(endsOf));
  }
  return {
    kind: 'abstraction',
    states: STATES_FACTOR * states,
    ranges: new Map(),
    tracked: [
      { variables: variables.filter((name) => !ranges.has(name)), cuts: [], window: WINDOW },
      ...[...cuts].map(([name, own]) => ({ variables: [name], cuts: own })),
    ],
    ranks: [],
    enumerates: true,
  };
}
