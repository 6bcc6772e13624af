import { STEPS } from '../../kernel/counterexample/summary.ts';
import type { Proof } from '../../kernel/proof/steps.ts';
import type { Condition } from '../../logic/condition.ts';
import { evaluate, evaluateTerm } from '../../logic/evaluate.ts';
import { marksOf } from '../../logic/graph.ts';
import { choice, fire, withChoices } from '../../logic/relation.ts';
import type { Valuation } from '../../logic/term.ts';
import type { Product } from '../../product/product.ts';
import type { Block } from './block.ts';

export interface Step {
  readonly block: Block;
  readonly choices: readonly bigint[];
}

/** A concrete path from node 0. Like every state of the search, `initial` has a value for `STEPS`. */
export interface Path {
  readonly initial: Valuation;
  readonly steps: readonly Step[];
}

/** A counterexample in the search's own terms. */
export interface Finding extends Path {
  readonly end: { readonly kind: 'accepted' } | Repetition | Recurrence;
}

/** The loop restores the variables that are live at its start. */
interface Repetition {
  readonly kind: 'lasso';
  readonly loop: readonly Step[];
}

export interface Recurrence {
  readonly kind: 'recurrent-set';
  readonly regions: readonly Region[];
  /** Absent where the marks alone make every cycle of moves fair. */
  readonly fairness?: Proof;
}

export interface Region {
  readonly node: number;
  readonly condition: Condition;
  /** Their blocks have no choices left. */
  readonly moves: readonly { readonly block: Block; readonly to: number }[];
}

/** The state before each step and the one after the last, or `undefined` if a step cannot fire. */
export function statesAlong(start: Valuation, steps: readonly Step[]): Valuation[] | undefined {
  const states = [start];
  for (const { block, choices } of steps) {
    const next = fire(block, states.at(-1)!, choices);
    if (next === undefined) return undefined;
    states.push(next);
  }
  return states;
}

/** Like the last of `statesAlong`, without keeping the others. */
export function stateAfter(start: Valuation, steps: readonly Step[]): Valuation | undefined {
  const scope = new Map(start);
  for (const { block, choices } of steps) {
    for (const [i, value] of choices.entries()) scope.set(choice(i), value);
    if (!evaluate(block.guard, scope)) return undefined;
    const assigned = [...block.update].map(([name, term]) => [name, evaluateTerm(term, scope)] as const);
    for (const [name, value] of assigned) scope.set(name, value);
  }
  return new Map([...start.keys()].map((name) => [name, scope.get(name)!]));
}

/** How many steps of the model lead to this state. */
export function stepsTo(state: Valuation): bigint {
  return state.get(STEPS)!;
}

export function agreeOn(names: Iterable<string>, a: Valuation, b: Valuation): boolean {
  for (const name of names) if (a.get(name) !== b.get(name)) return false;
  return true;
}

/** The strong marks of the processes that may be able to move during the block. `scope` includes its choices. */
export function marksOwed({ strong }: Product, block: Block, scope: Valuation): bigint {
  return strong.reduce((owed, { mark }, i) => (evaluate(block.blocked[i]!, scope) ? owed : owed | mark), 0n);
}

/** Whether a cycle that takes these marks, and owes those, is fair. */
export function isFair({ required }: Product, taken: bigint, owed: bigint): boolean {
  return ((required | owed) & ~taken) === 0n;
}

/** `states` are those before each step. */
export function isFairCycle(product: Product, steps: readonly Step[], states: readonly Valuation[]): boolean {
  const owing = product.strong.length === 0 ? [] : steps;
  const owed = owing.reduce(
    (sum, step, i) => sum | marksOwed(product, step.block, withChoices(states[i]!, step.choices)),
    0n,
  );
  return isFair(product, marksOf(steps.map((step) => step.block)), owed);
}
