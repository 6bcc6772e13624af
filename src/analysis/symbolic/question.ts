// The part of a task that is a matter of reachability.

import { START } from '../../kernel/proof/problem.ts';
import { type Condition, conditionKey, FALSE, isFalse, not, some, TRUE } from '../../logic/condition.ts';
import { fairComponents, groupBy, reachable } from '../../logic/graph.ts';
import { STOP } from '../../model/model.ts';
import type { Product, ProductEdge } from '../../product/product.ts';
import type { Goal } from './system.ts';

/** Every counterexample passes through one of the goals. */
export interface Question {
  /** The edge from `START`, and then those that a path to a goal can take. */
  readonly edges: readonly ProductEdge[];
  readonly goals: readonly Goal[];
  /** What holds at the nodes that `edges` leaves out, if no goal is reachable. */
  readonly beyond: ReadonlyMap<number, Condition>;
}

/** An edge from `START` into the states at a node of the product that meet `guard`. */
export function entryEdge(guard: Condition, to = 0): ProductEdge {
  return {
    from: START,
    to,
    choices: 0,
    guard,
    update: new Map(),
    marks: 0n,
    transition: STOP,
    unchecked: [],
    label: TRUE,
  };
}

export function acceptingStates({ nodes }: Product): Set<number> {
  return new Set(nodes.flatMap(({ accepting, state }) => (accepting ? state : [])));
}

/** The automaton's states in which a counterexample can stay. */
export function finalStates(product: Product): Set<number> {
  const cyclic = fairComponents(product.edges, product.required).flat();
  return new Set([...acceptingStates(product), ...cyclic.map(({ from }) => product.nodes[from]!.state)]);
}

/**
 * Can the automaton get into one of `states`? The goals are its labels. The product's edges say the same, but mixed
 * with the guards of the model, which would make every lemma start from a needlessly narrow cube.
 */
export function questionOf(product: Product, states: ReadonlySet<number>): Question {
  const { nodes } = product;
  const isFinal = (node: number): boolean => states.has(nodes[node]!.state);
  const exits = groupBy(
    product.edges.filter(({ from, to }) => isFinal(to) && !isFinal(from)),
    (edge) => edge.from,
  );
  const goalAt = (node: number): Condition => some(exits.get(node)?.map(({ label }) => label) ?? []);
  const inner = product.edges.filter(({ from, to }) => !isFinal(from) && !isFinal(to));

  // Stopping changes no value, so it mostly leads to no goal that was not reached before.
  const [entering, leaving] = [groupBy(inner, (edge) => edge.to), groupBy(inner, (edge) => edge.from)];
  const isEcho = (node: number): boolean =>
    nodes[node]!.location === null &&
    (leaving.get(node) ?? []).every(({ to }) => to === node) &&
    (entering.get(node) ?? []).every(
      ({ from }) => exits.has(from) && conditionKey(goalAt(from)) === conditionKey(goalAt(node)),
    );
  const echoes = new Set([...exits.keys()].filter(isEcho));
  const edges = [entryEdge(product.init), ...inner.filter(({ to }) => !echoes.has(to))];
  const reached = reachable(edges, [START]);
  const goals = [...exits.keys()]
    .filter((node) => reached.has(node))
    .map((from) => ({ from, choices: 0, guard: goalAt(from) }));
  const beyond = [...nodes.keys()].filter((node) => !reached.has(node));
  return {
    edges: edges.filter(({ from }) => reached.has(from)),
    goals: goals.filter(({ guard }) => !isFalse(guard)),
    beyond: new Map(beyond.map((node) => [node, echoes.has(node) ? not(goalAt(node)) : FALSE])),
  };
}
