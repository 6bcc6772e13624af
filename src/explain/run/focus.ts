// Which variables and processes account for what happens in a run.

import type { TraceState } from '../../kernel/trace.ts';
import { conditionSize } from '../../logic/condition.ts';
import { decidingVariables } from '../../logic/deciding.ts';
import type { Valuation } from '../../logic/term.ts';
import { conditionAt, type Formula } from '../../ltl/formula.ts';
import { isInternal, type Model, type Process, type State, type Transition } from '../../model/model.ts';
import { observationOf } from '../../model/observation.ts';
import { ownersOf } from '../../model/types/cells.ts';

/** The causes of a violation are looked for among this many of the last steps. */
export const RECENT_STEPS = 200;

/** A larger guard, as of a whole circuit, says little about one step, and takes long to go through. */
const LARGEST_GUARD = 5000;

/** What a step reads to fire, and to compute the variables that are `wanted`. */
export function readBy({ guard, update }: Transition, values: Valuation, wanted: (name: string) => boolean): string[] {
  const terms = [...update].flatMap(([name, term]) => (wanted(name) ? [term] : []));
  return decidingVariables([...(conditionSize(guard) <= LARGEST_GUARD ? [guard] : []), ...terms], values);
}

/** The variable that says where a process is, unless it has only one place to be. */
export function placeVariable({ control }: Process): string | undefined {
  return control !== undefined && control.locations.length > 1 ? control.variable : undefined;
}

/** The names under which a trace shows these variables: a process for its location, and none for what it hides. */
export function shownNames(model: Model, variables: readonly string[]): string[] {
  const names = variables.flatMap((name) => {
    const { kind, subject } = observationOf(name) ?? {};
    if (kind === 'next') return shownNames(model, [subject!]);
    if (isInternal(name)) return model.processes.find((process) => placeVariable(process) === name)?.name ?? [];
    if (model.temporaries?.includes(name)) return [];
    return ownersOf(model.composites).get(name)?.owner ?? name;
  });
  return [...new Set(names)];
}

/** What gives a state formula its truth value in a state. */
export function groundsOf(formula: Formula, { location, values }: State): string[] {
  return decidingVariables([conditionAt(formula, location)], values);
}

/** `variables`, and then those that they come to depend on: a dynamic slice (Korel and Laski, 1988). */
export function sliceOf(model: Model, states: readonly TraceState[], variables: readonly string[]): string[] {
  const slice = new Set(variables);
  for (const { transition: index, values } of states.slice(-RECENT_STEPS).reverse()) {
    if (slice.size >= model.variables.length) break;
    const transition = model.transitions[index ?? -1];
    if (transition === undefined) continue;
    // Where locations are no variable, any step may be what leads to the violation.
    const matters = transition.from !== transition.to || [...transition.update.keys()].some((name) => slice.has(name));
    if (matters) for (const name of readBy(transition, values, (each) => slice.has(each))) slice.add(name);
  }
  return [...slice];
}
