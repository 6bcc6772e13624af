import type { Condition } from '../../logic/condition.ts';
import { conditionVariables } from '../../logic/variables.ts';
import { isStateFormula, operandsOf, subformulasOf, telltaleLocations } from '../../ltl/atoms.ts';
import { conditionAt } from '../../ltl/formula.ts';
import { counterFormula } from '../../product/build.ts';
import type { Task } from '../../product/task.ts';

/** What the property and the assumptions ask of the variables. */
export function observedConditions(task: Task): Condition[] {
  return subformulasOf(counterFormula(task)).flatMap((part) => {
    if (part.kind === 'condition') return part.condition;
    return (part.kind === 'at' && part.when) || [];
  });
}

export function observedVariables(task: Task): Set<string> {
  return observedConditions(task).reduce((names, each) => conditionVariables(each, names), new Set<string>());
}

/** The largest subformulas without a temporal operator, at each kind of location. A run's truth depends on these alone. */
export function stateConditions(task: Task): Condition[] {
  const formula = counterFormula(task);
  const temporal = subformulasOf(formula).filter((part) => !isStateFormula(part));
  const largest = [formula, ...temporal.flatMap(operandsOf)].filter(isStateFormula);
  return telltaleLocations(formula).flatMap((location) => largest.map((part) => conditionAt(part, location)));
}

/** A test on a state: that it is at this location, and that some choices meet the guard. */
export interface Probe {
  readonly from: string | null;
  readonly choices: number;
  readonly guard: Condition;
}
