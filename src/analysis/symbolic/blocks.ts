// Large-block encoding (Beyer, Cimatti, Griggio, Keremoglu and Sebastiani, FMCAD 2009), and the way back from it.

import { type Edge, initialProblem, type Problem, START } from '../../kernel/proof/problem.ts';
import type { Step } from '../../kernel/proof/steps.ts';
import { exactly, FALSE, isFalse, TRUE } from '../../logic/condition.ts';
import { groupBy } from '../../logic/graph.ts';
import { choice, compose, fire, type Relation } from '../../logic/relation.ts';
import { simplify } from '../../logic/simplify.ts';
import { asSubstitution } from '../../logic/substitute.ts';
import { type Valuation, variable } from '../../logic/term.ts';
import type { ProductEdge } from '../../product/product.ts';
import type { TaskContext } from '../context.ts';
import type { Work } from '../meter.ts';
import { compress } from '../proofs/compress.ts';
import { type Derivation, extend, historyOf } from '../proofs/derivation.ts';
import { counterOf, splitByCounter } from './control.ts';
import { coneOf } from './domains.ts';
import { entryEdge, type Question, questionOf } from './question.ts';
import { choicesFor, type Steps } from './runs.ts';
import type { PathStep } from './system.ts';

const MAX_BLOCKS = 60;
const SLICE_WORK = 1;

/** A question about the problem that some steps of a proof leave. Its goals are edges. */
export interface Blocks extends Pick<Question, 'beyond'> {
  readonly steps: readonly Step[];
  /** The problem before any chaining. */
  readonly start: Problem;
  /** For each node of the problem, the product's node that it was made from. */
  readonly nodes: readonly number[];
  readonly edges: readonly Edge[];
  readonly goals: readonly Edge[];
}

/** `undefined` for a model with one location, unless it keeps a program counter that can be made into nodes. */
export function* blocksOf(context: TaskContext, states: ReadonlySet<number>): Work<Blocks | undefined> {
  const product = context.product();
  const { locations, sorts } = context.task.model;
  const counter = locations.length > 1 ? undefined : counterOf({ edges: questionOf(product, states).edges, sorts });
  if (locations.length === 1 && counter === undefined) return undefined;
  let start: Derivation = { problem: initialProblem(product) };
  const isFinal = (node: number): boolean =>
    node !== START && states.has(product.nodes[start.problem.nodes[node]!]!.state);
  if (counter !== undefined) {
    const split = splitByCounter(start.problem, counter, (node) => !isFinal(node));
    if (split === undefined) return undefined;
    yield;
    start = extend(start, split, 'control-flow refinement');
  }
  const chaining = compress(start, context.solver, MAX_BLOCKS, isFinal);
  let next = chaining.next();
  for (; !next.done; next = chaining.next()) {
    context.meter.spend(SLICE_WORK);
    yield;
  }
  const { nodes, edges } = next.value.problem;
  const early = edges.filter(({ from }) => !isFinal(from));
  const inner = early.filter(({ to }) => !isFinal(to));
  const entered = new Set([START, ...inner.map(({ to }) => to)]);
  return {
    steps: historyOf(next.value).map(({ step }) => step),
    start: start.problem,
    nodes,
    edges: inner,
    goals: early.filter(({ to }) => isFinal(to)),
    beyond: new Map(edges.flatMap(({ to }) => (entered.has(to) ? [] : [[to, FALSE]]))),
  };
}

/** The product's steps for a path of blocks, up to the last state before the goal enters a final state. */
export function expanded(
  context: TaskContext,
  blocks: Blocks,
  path: readonly PathStep<Edge>[],
  goal: Edge,
): Steps | undefined {
  const product = context.product();
  const leaving = groupBy(blocks.start.edges, (edge) => edge.from);
  const alike = groupBy(product.edges, ({ from, to, transition }) => `${from} ${to} ${transition}`);
  const sourcesOf = ({ from, to, origins }: Edge): ProductEdge[] =>
    from === START
      ? [entryEdge(product.init)]
      : alike.get(`${blocks.start.nodes[from]} ${blocks.start.nodes[to]} ${origins[0]}`)!;
  const kept = new Set([...blocks.edges, ...blocks.goals].flatMap(({ from, to }) => [from, to]));
  const relevant = coneOf(blocks.edges, blocks.goals);
  const steps: PathStep<ProductEdge>[] = [];

  /** Tries each way through the nodes that were chained away, none of which a block passes twice. */
  const follow = (
    block: Edge,
    target: Valuation,
    nodes: readonly number[],
    route: readonly ProductEdge[],
    relation: Relation,
  ): boolean => {
    const node = nodes.at(-1)!;
    if (route.length > 0 && kept.has(node)) return node === block.to && take(route, relation, target);
    const isPart = ({ to, origins }: Edge): boolean =>
      !nodes.includes(to, 1) && origins.every((index) => block.origins.includes(index));
    return (leaving.get(node) ?? []).filter(isPart).some((part) =>
      sourcesOf(part).some((edge) => {
        const longer = compose(relation, edge);
        return !isFalse(simplify(longer.guard)) && follow(block, target, [...nodes, part.to], [...route, edge], longer);
      }),
    );
  };
  const take = (route: readonly ProductEdge[], relation: Relation, target: Valuation): boolean => {
    const chosen = choicesFor(context.solver, relation, new Map(), exactly(target));
    if (chosen === undefined) return false;
    let after = steps.at(-1)?.after ?? new Map(product.variables.map((name) => [name, chosen.shift()!]));
    for (const edge of route) {
      const choices = chosen.splice(0, edge.choices);
      after = fire(edge, after, choices)!;
      steps.push({ edge, choices, after });
    }
    return true;
  };

  for (const { edge, after } of [...path, { edge: goal, after: new Map() }]) {
    const values = steps.at(-1)?.after;
    // The first values are chosen too, as the blocks may have dropped or moved what `init` says of them.
    const update = values
      ? asSubstitution(values)
      : new Map(product.variables.map((name, i) => [name, variable(choice(i))]));
    const target = new Map([...after].filter(([name]) => relevant.get(edge.to)?.has(name)));
    if (!follow(edge, target, [edge.from], [], { choices: values ? 0 : update.size, guard: TRUE, update }))
      return undefined;
  }
  return steps.slice(0, -1);
}
