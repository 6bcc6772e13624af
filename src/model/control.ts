// The locations of processes, which are the values of their control variables.

import { all, and, type Condition, compare } from '../logic/condition.ts';
import { printLocation } from '../logic/print.ts';
import { constant, type Valuation, variable } from '../logic/term.ts';
import type { Control, Model, Move, State } from './model.ts';
import type { Step } from './step.ts';

const CONTROL = '#control ';

export function isControl(variable: string): boolean {
  return variable.startsWith(CONTROL);
}

export function controlOf(process: string, locations: readonly string[], start: string): Control {
  return { variable: CONTROL + process, locations, start: locations.indexOf(start) };
}

export function controlsOf({ processes }: Pick<Model, 'processes'>): Control[] {
  return processes.flatMap(({ control }) => control ?? []);
}

export function isAt(control: Control, index: number): Condition {
  return compare(variable(control.variable), '==', constant(BigInt(index)));
}

/** The step, taken from one location of a process to another. */
export function moving(step: Step, control: Control, { from, to }: Move): Step {
  const here = isAt(control, from);
  return {
    choices: step.choices,
    guard: and(here, step.guard),
    update: from === to ? step.update : new Map([...step.update, [control.variable, constant(BigInt(to))]]),
    ...(step.zeroDivisor && { zeroDivisor: and(here, step.zeroDivisor) }),
  };
}

/** Where all processes are, as in `client[0].idle, client[1].busy`. */
export function combinationName(controls: readonly Control[], values: Valuation): string {
  return controls.map(({ variable, locations }) => printLocation(locations[Number(values.get(variable))]!)).join(', ');
}

/** The location of a state as users know it. `null` is the terminal one. */
export function locationName(model: Model, { location, values }: State): string | null {
  const controls = controlsOf(model);
  return location === null || controls.length === 0 ? location : combinationName(controls, values);
}

/** That control is at the location of one process, or at a combination, if there is one with this name. */
export function controlAt(controls: readonly Control[], name: string): Condition | undefined {
  const owner = controls.find(({ locations }) => locations.includes(name));
  if (owner !== undefined) return isAt(owner, owner.locations.indexOf(name));
  const parts: Condition[] = [];
  let rest = `${name}, `;
  for (const control of controls) {
    const index = control.locations.findIndex((location) => rest.startsWith(`${printLocation(location)}, `));
    if (index < 0) return undefined;
    parts.push(isAt(control, index));
    rest = rest.slice(printLocation(control.locations[index]!).length + 2);
  }
  return rest === '' ? all(parts) : undefined;
}
