// What reading could not settle becomes a property: that no run meets an expression without a value.

import { all, and, isFalse, not, some } from '../../logic/condition.ts';
import { evaluate } from '../../logic/evaluate.ts';
import { variable } from '../../logic/term.ts';
import type { Formula } from '../../ltl/formula.ts';
import { MAIN, type Model, type State, type Transition } from '../../model/model.ts';
import type { Task } from '../../product/task.ts';
import { WELL_FORMED } from '../extensions.ts';
import { always, atomOf, negation } from '../relational/properties.ts';
import { stepsOf } from '../relational/steps.ts';
import { within } from '../relational/types.ts';
import type { EmbeddedProperty } from '../specification.ts';
import type { Hazard } from './hazards.ts';
import type { Hierarchy } from './hierarchy.ts';
import { faultOf, type Move, tolerated } from './relation.ts';
import type { Rules } from './rules.ts';

/** Where a step without a value leads. */
function locationOf({ at }: Hazard, { source }: Hierarchy): string {
  const { line, column } = source.span(at.start, at.end);
  return `no value at ${line}:${column}`;
}

function taskOf(model: Model, { initial }: Rules, moves: readonly Move[], hierarchy: Hierarchy): Task {
  const { source, types } = hierarchy;
  const { variables } = model;
  const faults = moves.flatMap((move, process) => {
    const transitions = (hazard: Hazard): Transition[] => {
      const { at, when } = hazard;
      const { guard } = move.draft(and(when, tolerated(move.rules)), variables);
      const place = {
        from: MAIN,
        to: locationOf(hazard, hierarchy),
        span: source.span(at.start, at.end),
        ...(moves.length > 1 && { process }),
      };
      return stepsOf({ guard, update: new Map() }, { variables, types }).relations.map((step) => ({
        ...step,
        ...place,
      }));
    };
    return move.rules.flatMap(({ hazards }) => hazards).flatMap(transitions);
  });
  const locations = new Set(faults.map(({ to }) => to));
  const never = always(negation({ kind: 'at', locations, text: '(a step has no value)' }));
  const atStart = some(initial.map(faultOf));
  const property: Formula = isFalse(atStart)
    ? never
    : { kind: 'and', left: atomOf(not(atStart), '(the initial values are defined)'), right: never };
  const init = all([...variables.map((name) => within(variable(name), types.get(name))), tolerated(initial)]);
  return {
    model: { ...model, init, locations: [MAIN, ...locations], transitions: [...model.transitions, ...faults] },
    assumptions: [],
    property,
  };
}

export function wellFormed(
  model: Model,
  rules: Rules,
  moves: readonly Move[],
  hierarchy: Hierarchy,
): EmbeddedProperty[] {
  const [initial, step] = [
    rules.initial.flatMap(({ hazards }) => hazards),
    rules.step.flatMap(({ hazards }) => hazards),
  ];
  const first = initial[0] ?? step[0];
  if (first === undefined) return [];
  return [
    {
      name: WELL_FORMED,
      span: hierarchy.source.span(first.at.start, first.at.end),
      text: 'no value leaves its type, no index its array, no divisor is zero, and every case has a branch',
      mandatory: true,
      explain(states: readonly State[]): string {
        const visited = new Set(states.map(({ location }) => location));
        const { at, message } =
          initial.find(({ when }) => evaluate(when, states[0]!.values)) ??
          step.find((hazard) => visited.has(locationOf(hazard, hierarchy))) ??
          first;
        return `Line ${hierarchy.source.span(at.start, at.end).line}: ${message}, and this run gets there.`;
      },
      task: () => taskOf(model, rules, moves, hierarchy),
    },
  ];
}
