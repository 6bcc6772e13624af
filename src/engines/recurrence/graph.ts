import type { Work } from '../../analysis/meter.ts';
import { summariseEdge } from '../../kernel/counterexample/summary.ts';
import { relevantVariables } from '../../kernel/proof/compress.ts';
import { isFalse } from '../../logic/condition.ts';
import { type Arc, fairComponents, groupBy, reachable, reversePostorder } from '../../logic/graph.ts';
import type { Product } from '../../product/product.ts';
import type { Task } from '../../product/task.ts';
import { type Block, concatenate, isUnwieldyBlock, withFewerChoices } from './block.ts';

/** The product with its chains of edges merged, as every technique searches it. */
export interface Graph {
  readonly product: Product;
  readonly blocks: readonly Block[];
  /** False if some guard takes a state to be stuck that may not be. */
  readonly isExact: boolean;
  /** How many nodes blocks leave. */
  readonly size: number;
  /** Every cycle passes one of these nodes. */
  readonly heads: ReadonlySet<number>;
  leaving(node: number): readonly Block[];
  /** The variables whose values at this node can reach a guard. */
  live(node: number): ReadonlySet<string>;
  /** Whether a path to this node is a bad prefix. */
  isGoal(node: number): boolean;
  /** Whether the block lies in a component that has every required mark. */
  isRecurring(block: Block): boolean;
}

const NOTHING: ReadonlySet<string> = new Set();
const MERGES_PER_PAUSE = 100;

/** The targets of the back edges of a depth-first search from node 0. */
function loopHeads(arcs: readonly Arc[]): Set<number> {
  const position = new Map(reversePostorder(arcs, 0).map((node, index) => [node, index]));
  return new Set(arcs.filter(({ from, to }) => position.get(to)! <= position.get(from)!).map(({ to }) => to));
}

/** Orders the nodes so that a chain is merged pairwise, which costs n log n rather than n². */
function pairwise(nodes: readonly number[]): number[] {
  const rank = (position: number): number => (position + 1) & -(position + 1);
  return [...nodes.keys()].sort((a, b) => rank(a) - rank(b)).map((position) => nodes[position]!);
}

/** Bypasses each of `nodes` where that makes no more blocks. */
function* compress(edges: readonly Block[], nodes: readonly number[], live: Graph['live']): Work<Block[]> {
  const blocks = new Set(edges);
  const [entering, leaving] = [groupBy(blocks, (block) => block.to), groupBy(blocks, (block) => block.from)];
  for (const [done, node] of pairwise(nodes).entries()) {
    if (done % MERGES_PER_PAUSE === MERGES_PER_PAUSE - 1) yield;
    const ins = (entering.get(node) ?? []).filter((block) => blocks.has(block));
    const outs = (leaving.get(node) ?? []).filter((block) => blocks.has(block));
    if (ins.length * outs.length > ins.length + outs.length || [...ins, ...outs].some(isUnwieldyBlock)) continue;
    for (const block of [...ins, ...outs]) blocks.delete(block);
    for (const path of ins.flatMap((first) => outs.map((second) => concatenate([first, second])))) {
      const block = withFewerChoices(path, live(path.to));
      if (isFalse(block.guard)) continue;
      blocks.add(block);
      entering.get(block.to)!.push(block);
      leaving.get(block.from)!.push(block);
    }
  }
  return [...blocks];
}

export function* buildGraph(task: Task, product: Product): Work<Graph> {
  const edges = product.edges.map(
    (edge, index): Block => ({ ...summariseEdge(task.model, product, edge), shape: { kind: 'edge', edge: index } }),
  );
  const relevant = relevantVariables(edges);
  const live = (node: number): ReadonlySet<string> => relevant.get(node) ?? NOTHING;
  const isGoal = (node: number): boolean => product.nodes[node]!.accepting;
  const heads = loopHeads(edges);
  const passing = [...product.nodes.keys()].filter((node) => node !== 0 && !heads.has(node) && !isGoal(node));
  const merged = yield* compress(
    edges.map((block) => withFewerChoices(block, live(block.to))),
    passing,
    live,
  );

  const reached = reachable(merged, [0]);
  const recurring = new Set(fairComponents(merged, product.required).flat());
  const targets = [...[...reached].filter(isGoal), ...[...recurring].map((block) => block.from)];
  const reaching = reachable(merged, targets, 'backward');
  const blocks = merged.filter((block) => reached.has(block.from) && reaching.has(block.to));
  const leaving = groupBy(blocks, (block) => block.from);
  return {
    product,
    blocks,
    isExact: product.edges.every((edge) => edge.unchecked.length === 0),
    size: leaving.size,
    heads,
    live,
    isGoal,
    leaving: (node) => leaving.get(node) ?? [],
    isRecurring: (block) => recurring.has(block),
  };
}
