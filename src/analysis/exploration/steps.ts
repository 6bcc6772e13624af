// From edges of a space to steps of its model.

import { MAX_TRACE_LENGTH } from '../../kernel/counterexample/execution.ts';
import type { ModelStep } from '../../kernel/counterexample/witness.ts';
import type { Machine } from '../../kernel/enumeration/machine.ts';
import { initialRelation } from '../../kernel/enumeration/rules.ts';
import type { Space } from '../../kernel/enumeration/space.ts';
import { fire } from '../../logic/relation.ts';
import type { Valuation } from '../../logic/term.ts';
import type { Model } from '../../model/model.ts';
import { ModelPath } from '../model-path.ts';

/** Bounds the memory of a trace, in values. */
const MAX_TRACE_SIZE = 4_000_000;

/** An edge of a space, and the state that it leaves. */
export interface Pass {
  readonly state: number;
  readonly edge: number;
}

function chosen({ compiler }: Machine, count: number): bigint[] {
  const first = compiler.locationSlot + 1;
  return Array.from(compiler.values.subarray(first, first + count), BigInt);
}

function initialValues(machine: Machine, first: number): Valuation {
  const relation = initialRelation(machine.model);
  let choices: bigint[] | undefined;
  machine.compiler.values.fill(0);
  machine.initialStates((_, state) => {
    if (state === first) choices ??= chosen(machine, relation.choices);
  });
  return fire(relation, new Map(), choices!)!;
}

/** The space keeps neither choices nor the steps that it glides over, so they are found again. */
export function stepsOf(space: Space, { state, edge }: Pass): ModelStep[] {
  const { machine } = space;
  const transition = space.transitions.get(edge);
  const count = machine.model.transitions[transition]?.choices ?? 0;
  if (count === 0 && machine.settings.silent === undefined) return [{ transition, choices: [] }];
  let choices: bigint[] | undefined;
  machine.compiler.values.fill(0, machine.compiler.locationSlot + 1);
  machine.successors(state, (index, target) => {
    if (index === transition && target === space.targets.get(edge)) choices ??= chosen(machine, count);
  });
  return [...machine.trail.map((index) => ({ transition: index, choices: [] })), { transition, choices: choices! }];
}

/** Whether a trace of so many steps can be listed. */
export function fits({ variables }: Model, steps: number): boolean {
  return steps < Math.min(MAX_TRACE_LENGTH, MAX_TRACE_SIZE / (1 + variables.length));
}

/** The path from the initial state `first`, unless it is too long or the model cannot take it. */
export function modelPathOf(space: Space, first: number, passes: readonly Pass[]): ModelPath | undefined {
  const { model } = space.machine;
  if (!fits(model, passes.length)) return undefined;
  const path = new ModelPath(model, initialValues(space.machine, first));
  const steps = passes.flatMap((pass) => stepsOf(space, pass));
  return fits(model, steps.length) && steps.every((step) => path.take(step)) ? path : undefined;
}
