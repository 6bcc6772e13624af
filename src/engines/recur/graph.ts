import { summariseEdge } from '../../kernel/counterexample/summary.ts';
import { relevantVariables } from '../../kernel/proof/compress.ts';
import { isFalse } from '../../logic/condition.ts';
import { type Arc, fairComponents, groupBy, reachable } from '../../logic/graph.ts';
import { choiceNames } from '../../logic/relation.ts';
import type { Product } from '../../product/product.ts';
import type { Task } from '../../product/task.ts';
import type { Work } from '../engine.ts';
import { Sampler } from '../support/sampler.ts';
import { concatenate, isUnwieldyLeg, type Leg, withFewerChoices } from './block.ts';

/** The product with its chains of edges merged, as every technique searches it. */
export interface Graph {
  readonly product: Product;
  readonly legs: readonly Leg[];
  /** False if some guard takes a state to be stuck that may not be. */
  readonly isExact: boolean;
  /** How many nodes legs leave. */
  readonly size: number;
  /** Every cycle passes one of these nodes. */
  readonly heads: ReadonlySet<number>;
  leaving(node: number): readonly Leg[];
  /** The variables whose values at this node can reach a guard. */
  live(node: number): ReadonlySet<string>;
  /** Whether a path to this node is a bad prefix. */
  isGoal(node: number): boolean;
  /** Whether the leg lies in a component that has every required mark. */
  isRecurring(leg: Leg): boolean;
}

const NOTHING: ReadonlySet<string> = new Set();
const MERGES_PER_PAUSE = 100;

/** The targets of the back edges of a depth-first search from node 0. */
function loopHeads(arcs: readonly Arc[]): Set<number> {
  const leaving = groupBy(arcs, (arc) => arc.from);
  const heads = new Set<number>();
  const isOpen = new Map([[0, true]]);
  const stack = [{ node: 0, next: 0 }];
  for (let top = stack.at(-1); top !== undefined; top = stack.at(-1)) {
    const arc = leaving.get(top.node)?.[top.next++];
    if (arc === undefined) isOpen.set(stack.pop()!.node, false);
    else if (isOpen.get(arc.to)) heads.add(arc.to);
    else if (!isOpen.has(arc.to)) {
      isOpen.set(arc.to, true);
      stack.push({ node: arc.to, next: 0 });
    }
  }
  return heads;
}

/** Orders the nodes so that a chain is merged pairwise, which costs n log n rather than n². */
function pairwise(nodes: readonly number[]): number[] {
  const rank = (position: number): number => (position + 1) & -(position + 1);
  return [...nodes.keys()].sort((a, b) => rank(a) - rank(b)).map((position) => nodes[position]!);
}

/** Bypasses each of `nodes` where that makes no more legs. */
function* compress(edges: readonly Leg[], nodes: readonly number[], live: Graph['live']): Work<Leg[]> {
  const legs = new Set(edges);
  const [entering, leaving] = [groupBy(legs, (leg) => leg.to), groupBy(legs, (leg) => leg.from)];
  for (const [done, node] of pairwise(nodes).entries()) {
    if (done % MERGES_PER_PAUSE === MERGES_PER_PAUSE - 1) yield;
    const ins = (entering.get(node) ?? []).filter((leg) => legs.has(leg));
    const outs = (leaving.get(node) ?? []).filter((leg) => legs.has(leg));
    if (ins.length * outs.length > ins.length + outs.length || [...ins, ...outs].some(isUnwieldyLeg)) continue;
    for (const leg of [...ins, ...outs]) legs.delete(leg);
    for (const path of ins.flatMap((first) => outs.map((second) => concatenate([first, second])))) {
      const leg = withFewerChoices(path, live(path.to));
      if (isFalse(leg.guard)) continue;
      legs.add(leg);
      entering.get(leg.to)!.push(leg);
      leaving.get(leg.from)!.push(leg);
    }
  }
  return [...legs];
}

export function* buildGraph(task: Task, product: Product): Work<Graph> {
  const edges = product.edges.map(
    (edge, index): Leg => ({ ...summariseEdge(task.model, product, edge), shape: { kind: 'edge', edge: index } }),
  );
  const relevant = relevantVariables(edges);
  const live = (node: number): ReadonlySet<string> => relevant.get(node) ?? NOTHING;
  const isGoal = (node: number): boolean => product.nodes[node]!.accepting;
  const heads = loopHeads(edges);
  const passing = [...product.nodes.keys()].filter((node) => node !== 0 && !heads.has(node) && !isGoal(node));
  const merged = yield* compress(
    edges.map((leg) => withFewerChoices(leg, live(leg.to))),
    passing,
    live,
  );

  const reached = reachable(merged, [0]);
  const recurring = new Set(fairComponents(merged, product.required).flat());
  const targets = [...[...reached].filter(isGoal), ...[...recurring].map((leg) => leg.from)];
  const reaching = reachable(merged, targets, 'backward');
  const legs = merged.filter((leg) => reached.has(leg.from) && reaching.has(leg.to));
  const leaving = groupBy(legs, (leg) => leg.from);
  return {
    product,
    legs,
    isExact: product.edges.every((edge) => edge.unchecked.length === 0),
    size: leaving.size,
    heads,
    live,
    isGoal,
    leaving: (node) => leaving.get(node) ?? [],
    isRecurring: (leg) => recurring.has(leg),
  };
}

const samplers = new WeakMap<Leg, Sampler>();

/** Finds choices that let the leg fire. */
export function samplerOf(leg: Leg): Sampler {
  if (!samplers.has(leg)) samplers.set(leg, new Sampler(leg.guard, choiceNames(leg)));
  return samplers.get(leg)!;
}
