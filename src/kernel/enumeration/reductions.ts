// The reductions that a claim may name, and their checks.

import * as z from 'zod';
import { subformulasOf } from '../../ltl/atoms.ts';
import type { Model } from '../../model/model.ts';
import { counterFormula } from '../../product/build.ts';
import type { Task } from '../../product/task.ts';
import { demand } from '../rejection.ts';
import { type AmpleSet, isAmple, isProgressive, type Preserved } from './ample.ts';
import { fairMoversOf } from './fairness.ts';
import type { Settings } from './machine.ts';
import type { Probe } from './observed.ts';
import { asymmetriesOf } from './symmetry/check.ts';
import { Group, type Symmetry } from './symmetry/group.ts';

export interface Reductions {
  readonly symmetry?: Symmetry;
  /** With a symmetry: the property is a conjunction of so many formulas that differ only in an index. */
  readonly instances?: number;
  readonly ample?: readonly AmpleSet[];
  /** For an invariant: the last so many transitions never fire, so the search only watches their guards. */
  readonly watched?: number;
}

const count = z.int().min(0);
const table = { families: z.array(count), names: z.array(z.string()) };
const holds = z.object({ family: count, values: z.array(z.int()) });

/** Parsing also makes a copy, which is the kernel's own. */
export const reductionsSchema = z.object({
  symmetry: z
    .object({
      sizes: z.array(z.int().min(2).max(4096)),
      variables: z.array(z.object({ ...table, holds: holds.optional() })),
      movers: z.array(z.object(table)),
    })
    .optional(),
  instances: z.int().min(1).optional(),
  ample: z.array(z.object({ variable: z.string(), value: z.int() })).optional(),
  watched: count.optional(),
});

/** Whether the task's truth can depend on the order of two steps that change none of its conditions. */
export function seesOrder(task: Task): boolean {
  const countsSteps = subformulasOf(counterFormula(task)).some(({ kind }) => kind === 'next' || kind === 'previous');
  return countsSteps || fairMoversOf(task.model).some((movers) => movers.length > 0);
}

export function hasOneLocation({ start, transitions }: Model): boolean {
  return transitions.every(({ from, to }) => from === start && to === start);
}

/** The sets of probes that a symmetry must map to themselves. */
export function probeSetsOf(preserved: Preserved): readonly (readonly Probe[])[] {
  if ('probes' in preserved) return [preserved.probes];
  return preserved.conditions.map((guard) => [{ from: null, choices: 0, guard }]);
}

/** For each transition, the movers that a symmetry must map along with it. Reaching a state needs no fairness. */
export function preservedMovers(model: Model, preserved: Preserved): readonly (readonly number[])[] {
  return 'probes' in preserved ? [] : fairMoversOf(model);
}

/** Checks the reductions on a model whose updates include the resets of dead variables. */
export function checkedSettings(
  model: Model,
  preserved: Preserved,
  { symmetry, ample }: Reductions,
): Pick<Settings, 'group' | 'ample'> {
  if (ample !== undefined) {
    demand(symmetry === undefined, 'ample sets are used without a symmetry');
    demand(hasOneLocation(model), 'ample sets are used on a model with one location');
    demand(
      ample.every((set) => isAmple(model, set, preserved)),
      'each ample set commutes with the other transitions, and hides nothing from the property',
    );
    demand(isProgressive(model, ample), 'no cycle consists of ample sets alone');
  }
  if (symmetry === undefined) return { ample };
  const group = new Group(model, symmetry);
  const { transitions, inProbes } = asymmetriesOf(
    group,
    model,
    preservedMovers(model, preserved),
    probeSetsOf(preserved),
  );
  demand(transitions.length === 0, 'the symmetry maps each step to a step');
  demand(!inProbes, 'the symmetry maps the property to itself');
  return { group };
}
