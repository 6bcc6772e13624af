import type { Condition } from '../../logic/condition.ts';
import { conditionVariables } from '../../logic/variables.ts';
import { subformulasOf } from '../../ltl/atoms.ts';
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
