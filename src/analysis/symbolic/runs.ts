// From paths of the product to the kernel's counterexamples.

import type { Counterexample, ExplicitRun } from '../../kernel/counterexample/witness.ts';
import { and, type Condition, isTrue, TRUE } from '../../logic/condition.ts';
import { choiceNames, type Relation } from '../../logic/relation.ts';
import { asSubstitution, substitute } from '../../logic/substitute.ts';
import type { Valuation } from '../../logic/term.ts';
import { isBadPrefix } from '../../ltl/semantics.ts';
import type { ProductEdge } from '../../product/product.ts';
import type { Solver } from '../../smt/solver.ts';
import type { TaskContext } from '../context.ts';
import type { PathStep } from './system.ts';

/** A path of the product, whose first step is the one from `START`. */
export type Steps = readonly PathStep<ProductEdge>[];

/** Choices with which the relation fires from these values, and leads into `target`. */
export function choicesFor(
  solver: Solver,
  relation: Relation,
  values: Valuation,
  target: Condition = TRUE,
): bigint[] | undefined {
  const open = substitute(and(relation.guard, substitute(target, relation.update)), asSubstitution(values));
  const chosen = isTrue(open) ? new Map<string, bigint>() : solver.solve(open);
  return typeof chosen === 'string' ? undefined : choiceNames(relation).map((name) => chosen.get(name) ?? 0n);
}

/** Variables that nothing mentions may start anywhere. */
function completed(variables: readonly string[], values: Valuation): Valuation {
  return new Map(variables.map((name) => [name, values.get(name) ?? 0n]));
}

/** `loop` indexes `steps`. */
export function runOf({ task }: TaskContext, steps: Steps, loop?: number): ExplicitRun {
  return {
    kind: 'run',
    initial: completed(task.model.variables, steps[0]!.after),
    steps: steps.slice(1).map(({ edge, choices }) => ({ transition: edge.transition, choices })),
    ...(loop !== undefined && { loop: loop - 1 }),
  };
}

/** The evidence for a path from whose last state the automaton can step to where it accepts every continuation. */
export function badPrefixOf(context: TaskContext, steps: Steps): Counterexample | undefined {
  const { task, solver } = context;
  const { nodes, edges, variables } = context.product();
  const states = steps.map(({ edge, after }) => ({
    location: nodes[edge.to]!.location,
    values: completed(variables, after),
  }));
  const run = runOf(context, steps);
  if (isBadPrefix(task.property, states)) return run;
  // Only the automaton sees that the property is lost, so it has to take that step.
  const exits = edges.filter(({ from, to }) => from === steps.at(-1)!.edge.to && nodes[to]!.accepting);
  for (const edge of exits) {
    const choices = choicesFor(solver, edge, states.at(-1)!.values);
    if (choices === undefined) continue;
    const stem = [...steps.slice(1), { edge, choices }];
    return {
      kind: 'product-run',
      shortcuts: stem.map((step) => ({ kind: 'edge', edge: edges.indexOf(step.edge) })),
      initial: run.initial,
      stem: stem.map((step, shortcut) => ({ shortcut, choices: step.choices })),
      end: { kind: 'accepted' },
    };
  }
  return undefined;
}

/** A transition that can fire, with its choices, though the path takes it to be blocked. */
export function falseStop(
  { task, solver }: TaskContext,
  steps: Steps,
): { transition: number; values: Valuation; choices: bigint[] } | undefined {
  for (const [i, { edge }] of steps.entries()) {
    for (const transition of edge.unchecked) {
      const values = completed(task.model.variables, steps[i - 1]!.after);
      const choices = choicesFor(solver, task.model.transitions[transition]!, values);
      if (choices !== undefined) return { transition, values, choices };
    }
  }
  return undefined;
}
