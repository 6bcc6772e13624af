// `forall(i in Client, G F idle[i])` speaks of each client apart, so no permutation maps its conditions to themselves.
// It becomes `G F idle[i]` for a further variable `i`, which starts with any value, keeps it, and is permuted too.
//
// Sound: on a run where that variable is `i`, each merged condition is that of instance `i`, so the merged formula has
// the truth of that instance. Every run of the model occurs with every value.

import { and, compare } from '../../../logic/condition.ts';
import { constant, variable } from '../../../logic/term.ts';
import { isStateFormula, junctionOf, operandsOf } from '../../../ltl/atoms.ts';
import type { Formula } from '../../../ltl/formula.ts';
import { inSort, rangeSort } from '../../../model/sort.ts';
import type { Task } from '../../../product/task.ts';

/** Its value is the number of an instance, from 0. */
export const INSTANCE = '#instance';

/** A formula may share subformulas, and is taken apart as a tree. */
const MAX_PARTS = 10_000;

/** The task with its property as one of so many instances, if it is a conjunction of that many formulas of one shape. */
export function withInstances(task: Task, count: number): Task | undefined {
  let budget = MAX_PARTS;
  const conjunctsOf = (formula: Formula): Formula[] => {
    if (isStateFormula(formula) || --budget < 0) return [formula];
    if (formula.kind === 'always') return conjunctsOf(formula.operand).map((operand) => ({ kind: 'always', operand }));
    return formula.kind === 'and' ? [...conjunctsOf(formula.left), ...conjunctsOf(formula.right)] : [formula];
  };
  const selected = (right: Formula, i: number): Formula => {
    const condition = compare(variable(INSTANCE), '==', constant(BigInt(i)));
    return { kind: 'and', left: { kind: 'condition', condition, text: '' }, right };
  };
  const merged = (formulas: readonly Formula[]): Formula | undefined => {
    const first = formulas[0]!;
    if (formulas.every(isStateFormula)) return junctionOf('or', formulas.map(selected));
    if (formulas.some(({ kind }) => kind !== first.kind) || --budget < 0) return undefined;
    const [left, right] = operandsOf(first).map((_, i) => merged(formulas.map((each) => operandsOf(each)[i]!)));
    if ('operand' in first) return left && { kind: first.kind, operand: left };
    return 'left' in first ? left && right && { kind: first.kind, left, right } : undefined;
  };

  const { model } = task;
  const parts = conjunctsOf(task.property);
  const size = parts.length / count;
  if (!Number.isInteger(size) || model.variables.includes(INSTANCE)) return undefined;
  const property = merged(
    Array.from({ length: count }, (_, i) => junctionOf('and', parts.slice(i * size, (i + 1) * size))),
  );
  const sort = rangeSort(0n, BigInt(count - 1));
  const variables = [...model.variables, INSTANCE];
  const [init, sorts] = [and(model.init, inSort(variable(INSTANCE), sort)), new Map(model.sorts).set(INSTANCE, sort)];
  return property && { ...task, property, model: { ...model, variables, init, sorts } };
}
