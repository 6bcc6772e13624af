import type { ExplicitRun } from '../../kernel/counterexample/witness.ts';
import type { Exhaustion } from '../../kernel/enumeration/check.ts';
import type { Graph } from '../../kernel/enumeration/graph.ts';
import { restrictsRuns } from '../../product/task.ts';
import type { TaskContext } from '../context.ts';
import type { Work } from '../meter.ts';
import type { ModelPath } from '../model-path.ts';
import { isTooLarge } from '../walks/walk.ts';
import { driftOf } from './drift.ts';
import { type Hop, LoopFinder, stemTo } from './loop.ts';
import { fits, modelPathOf, type Pass, stepsOf } from './steps.ts';

/** A variable that is dead, or kept as a cell, may take some rounds to repeat, and may never. */
const MAX_ROUNDS = 64;
const ROUNDS_BEFORE_DRIFT = 3;
/** The nodes of a component from which a loop is tried, while that is cheap. */
const MAX_HOMES = 24;
const HOMES_WORK = 5e6;

function passOf({ states }: Graph, { from, edge }: Hop): Pass {
  return { state: states.get(from), edge };
}

function modelPathTo(graph: Graph, node: number): ModelPath | undefined {
  const stem = stemTo(graph, node);
  const first = graph.states.get(stem[0]?.from ?? node);
  return modelPathOf(
    graph.space,
    first,
    stem.map((hop) => passOf(graph, hop)),
  );
}

/** A shortest path to the node, if that is a bad prefix. */
export function prefixTo(graph: Graph, node: number): ExplicitRun | undefined {
  return modelPathTo(graph, node)?.badPrefix(graph.task);
}

function* shortLoop(graph: Graph, component: Int32Array): Work<Hop[]> {
  const finder = new LoopFinder(graph, component);
  const until = graph.work + HOMES_WORK;
  let best: { loop: Hop[]; length: number } | undefined;
  for (const home of component.subarray(0, MAX_HOMES)) {
    const stem = stemTo(graph, home).length;
    if (best !== undefined && (stem + 1 >= best.length || graph.work > until)) break;
    const loop = yield* finder.loopAt(home);
    if (best === undefined || stem + loop.length < best.length) best = { loop, length: stem + loop.length };
  }
  return best!.loop;
}

/** A run that ends in a fair cycle of the component. */
export function* lassoInto(graph: Graph, component: Int32Array): Work<ExplicitRun | undefined> {
  const { task, space } = graph;
  const hops = yield* shortLoop(graph, component);
  const path = modelPathTo(graph, hops[0]!.from);
  if (path === undefined) return undefined;
  const round = hops.flatMap((hop) => stepsOf(space, passOf(graph, hop)));
  const starts: number[] = [];
  let drifting: ExplicitRun | undefined;
  while (starts.length < (drifting ? ROUNDS_BEFORE_DRIFT : MAX_ROUNDS)) {
    const loop = path.steps.length;
    if (!fits(task.model, loop + round.length) || !round.every((step) => path.take(step))) break;
    starts.push(loop);
    const start = starts.find((index) => path.isSameState(index, path.steps.length));
    if (start !== undefined) return path.badPrefix(task) ?? path.lasso(start);
    // Dead variables are not bounded, and may square in each round.
    if ([...path.states.at(-1)!.values.values()].some(isTooLarge)) break;
    const drift = drifting ? undefined : driftOf(task, path, loop);
    if (drift) drifting = { kind: 'run', initial: path.initial, steps: [...path.steps], loop, drift };
    yield;
  }
  return path.badPrefix(task) ?? drifting;
}

/** Drives the search to its end, and yields a run for each violation that it sights. */
export function* counterexamples(search: Exhaustion): Generator<ExplicitRun | undefined, void, void> {
  const { graph } = search;
  for (const sighting of search.run()) {
    if (sighting === undefined) yield;
    else if ('component' in sighting) yield yield* lassoInto(graph, sighting.component);
    else if (!restrictsRuns(graph.task)) yield prefixTo(graph, sighting.final);
  }
}

/** Charges the graph's work before each item. */
export function* metered<Item>(graph: Graph, { meter }: TaskContext, items: Iterable<Item>): Generator<Item> {
  let spent = 0;
  for (const item of items) {
    meter.spend((graph.work - spent) / 1e6);
    spent = graph.work;
    yield item;
  }
}
