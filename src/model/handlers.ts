import type { Valuation } from '../logic/term.ts';
import type { Model, Transition } from './model.ts';

/** The index of the process that a transition belongs to. Starting a handler belongs to the handler. */
export function threadOf({ process = 0, action }: Transition): number {
  return action === undefined ? process : action + 1;
}

/** Whether it is the step by which a handler lets the interrupted code go on. */
export function isReturn({ handlers = [] }: Model, { process = 0, update }: Transition): boolean {
  return process > 0 && update.has(handlers[process - 1]?.resume ?? '');
}

/** The locations at which code waits for a handler to return. */
export function interruptedAt({ handlers = [], locations }: Model, values: Valuation): string[] {
  return handlers.flatMap(({ resume }) => locations[Number(values.get(resume)) - 1] ?? []);
}
