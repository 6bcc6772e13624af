import type { Model, Mover, Transition } from './model.ts';

/** The processes, then the actions. Fairness names a mover by its index in this list. */
export function moversOf(model: Model): readonly Mover[] {
  return model.actions === undefined ? model.processes : [...model.processes, ...model.actions];
}

/** Whether the transition is a step of that mover. */
export function isStepOf(model: Model, { process, action }: Transition, mover: number): boolean {
  return mover < model.processes.length ? process === mover : action === mover - model.processes.length;
}
