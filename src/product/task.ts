import type { Formula } from '../ltl/formula.ts';
import type { Model } from '../model/model.ts';

/** One question: does every fair run of `model` that meets `assumptions` satisfy `property`? */
export interface Task {
  /** The manifest's `init` is already part of `model.init`. */
  readonly model: Model;
  readonly assumptions: readonly Formula[];
  readonly property: Formula;
}

/**
 * Whether a finite path may fail to extend to a run that counts. Fairness alone never has that effect:
 * always moving the enabled process that has waited longest extends any path to a fair run.
 */
export function restrictsRuns(task: Task): boolean {
  return task.assumptions.length > 0 || task.model.discard !== undefined;
}

export const NO_DEAD_END: Formula = { kind: 'always', operand: { kind: 'not', operand: { kind: 'terminated' } } };

export function isNoDeadEnd(formula: Formula): boolean {
  return formula.kind === 'always' && formula.operand.kind === 'not' && formula.operand.operand.kind === 'terminated';
}
