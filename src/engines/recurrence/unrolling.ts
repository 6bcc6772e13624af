// Bounded model checking (Biere, Cimatti, Clarke and Zhu, TACAS 1999).

import { STEPS } from '../../kernel/counterexample/summary.ts';
import { all, and, type Condition, compare, comparisons, implies, or, some } from '../../logic/condition.ts';
import { eachMark } from '../../logic/graph.ts';
import { choiceNames, updated } from '../../logic/relation.ts';
import { substitute, substituteTerm } from '../../logic/substitute.ts';
import { constant, type Term, type Valuation, variable } from '../../logic/term.ts';
import type { Block } from './block.ts';
import type { Graph } from './graph.ts';
import type { Finding } from './path.ts';
import type { Refuter } from './refuter.ts';
import type { Findings } from './technique.ts';

const MAX_DEPTH = 60;
/** Bounds the size of a query, in comparisons. */
const MAX_SIZE = 6000;
const MAX_GIVE_UPS = 3;
const PATIENCE = 3;

/** The position at which the loop of a lasso starts, or the length of a bad prefix. */
const LOOP = '#loop';
const [NODE, BLOCK] = ['#node', '#block'];

/** The initial values go by the variables' own names. */
function at(position: number | 'loop', name: string): string {
  return position === 0 ? name : `#at${position}#${name}`;
}

function is(name: string, value: number): Condition {
  return compare(variable(name), '==', constant(BigInt(value)));
}

function isInLoop(position: number): Condition {
  return compare(variable(LOOP), '<=', constant(BigInt(position)));
}

/** Says that the strongly fair process with this index moves in the loop. */
function moves(process: number): Condition {
  return is(`#moves${process}`, 1);
}

function takes(graph: Graph, block: Block, position: number): Condition {
  const names = [...graph.live(block.from), ...choiceNames(block)];
  const scope = new Map(names.map((name) => [name, variable(at(position, name))]));
  const next = (name: string): Term => substituteTerm(updated(block, name), scope);
  const starving = block.blocked.map((blocked, i) =>
    implies(isInLoop(position), or(moves(i), substitute(blocked, scope))),
  );
  return and(
    is(at(position, NODE), block.from),
    is(at(position + 1, NODE), block.to),
    substitute(block.guard, scope),
    ...[...graph.live(block.to)].map((name) => compare(variable(at(position + 1, name)), '==', next(name))),
    ...starving,
  );
}

/** The state at the position is the one at the start of the loop, if it is at one of `nodes`. */
function matchesLoop(graph: Graph, position: number, nodes: readonly number[]): Condition {
  const names = new Set([NODE, ...nodes.flatMap((node) => [...graph.live(node)])]);
  const same = [...names].map((name) => compare(variable(at(position, name)), '==', variable(at('loop', name))));
  return and(some(nodes.map((node) => is(at(position, NODE), node))), ...same);
}

/** `layers[i]` are the blocks that a path can take at position `i`. */
function ending(graph: Graph, layers: readonly (readonly Block[])[]): Condition {
  const { required, strong } = graph.product;
  const depth = layers.length;
  const targets = [...new Set(layers.at(-1)!.map((block) => block.to))];
  const heads = targets.filter((node) => graph.heads.has(node));
  const hasMark = (mark: bigint): Condition =>
    some(
      layers.map((blocks, i) =>
        and(isInLoop(i), some(blocks.flatMap((block, j) => ((block.marks & mark) === 0n ? [] : is(at(i, BLOCK), j))))),
      ),
    );
  const starts = layers.map((blocks, i) => {
    const shared = heads.filter((node) => blocks.some((block) => block.from === node && graph.isRecurring(block)));
    return and(is(LOOP, i), matchesLoop(graph, i, shared));
  });
  const fair = [...eachMark(required).map(hasMark), ...strong.map(({ mark }, i) => implies(moves(i), hasMark(mark)))];
  const goal = some(targets.filter(graph.isGoal).map((node) => is(at(depth, NODE), node)));
  return or(and(is(LOOP, depth), goal), and(some(starts), matchesLoop(graph, depth, heads), ...fair));
}

function findingOf(graph: Graph, layers: readonly (readonly Block[])[], model: Valuation): Finding {
  const read = (name: string): bigint => model.get(name) ?? 0n;
  const initial = new Map([...graph.product.variables, STEPS].map((name) => [name, read(name)]));
  const steps = layers.map((blocks, i) => {
    const block = blocks[Number(read(at(i, BLOCK)))]!;
    return { block, choices: choiceNames(block).map((name) => read(at(i, name))) };
  });
  const loop = steps.splice(Number(read(LOOP)));
  return { initial, steps, end: loop.length === 0 ? { kind: 'accepted' } : { kind: 'lasso', loop } };
}

/** Asks for a lasso or a bad prefix of each length in turn, over all paths at once. */
export function* unrolling(refuter: Refuter): Findings {
  const { graph } = refuter;
  const layers: Block[][] = [];
  const path = [graph.product.init];
  let [nodes, size, giveUps] = [[0], 0, 0];
  while (layers.length < MAX_DEPTH && giveUps < MAX_GIVE_UPS) {
    const [position, blocks] = [layers.length, nodes.flatMap(graph.leaving)];
    for (const block of blocks) size += 3 + comparisons(block.guard).length + 2 * graph.live(block.to).size;
    if (blocks.length === 0 || size > MAX_SIZE) return;
    layers.push(blocks);
    path.push(some(blocks.map((block, j) => and(is(at(position, BLOCK), j), takes(graph, block, position)))));
    nodes = [...new Set(blocks.map((block) => block.to))];
    const answer = yield* refuter.solve(and(ending(graph, layers), all(path)), PATIENCE);
    if (answer === 'unknown') giveUps++;
    else if (answer !== 'unsat') yield findingOf(graph, layers, answer);
  }
}
