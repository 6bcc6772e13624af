// From paths of the graph to runs of the model.

import { MAX_TRACE_LENGTH } from '../../kernel/counterexample/execution.ts';
import type { ExplicitRun, ModelStep } from '../../kernel/counterexample/witness.ts';
import type { Graph } from '../../kernel/enumeration/graph.ts';
import { initialRelation, type Machine } from '../../kernel/enumeration/machine.ts';
import { fire } from '../../logic/relation.ts';
import type { Valuation } from '../../logic/term.ts';
import type { Work } from '../engine.ts';
import { Listing } from '../support/listing.ts';
import { type Hop, LoopFinder, stemTo } from './loop.ts';

/** A dead variable may take some rounds to repeat, and may never. */
const MAX_ROUNDS = 64;
/** Bounds the memory of a trace, in values. */
const MAX_TRACE_SIZE = 4_000_000;
/** The nodes of a component from which a loop is tried, while that is cheap. */
const MAX_HOMES = 24;
const HOMES_WORK = 5e6;

function chosen({ compiler }: Machine, count: number): bigint[] {
  const first = compiler.locationSlot + 1;
  return Array.from(compiler.values.subarray(first, first + count), BigInt);
}

function initialValues({ space: { machine }, states }: Graph, node: number): Valuation {
  const relation = initialRelation(machine.model);
  let choices: bigint[] | undefined;
  machine.compiler.values.fill(0);
  machine.initialStates((_, state) => {
    if (state === states.get(node)) choices ??= chosen(machine, relation.choices);
  });
  return fire(relation, new Map(), choices!)!;
}

/** The space keeps no choices, so they are found again. */
function stepOf({ space, states }: Graph, { from, edge }: Hop): ModelStep {
  const { machine } = space;
  const transition = space.transitions.get(edge);
  const count = machine.model.transitions[transition]?.choices ?? 0;
  if (count === 0) return { transition, choices: [] };
  let choices: bigint[] | undefined;
  machine.compiler.values.fill(0, machine.compiler.locationSlot + 1);
  machine.successors(states.get(from), (index, target) => {
    if (index === transition && target === space.targets.get(edge)) choices ??= chosen(machine, count);
  });
  return { transition, choices: choices! };
}

function fits({ task }: Graph, steps: number): boolean {
  return steps < Math.min(MAX_TRACE_LENGTH, MAX_TRACE_SIZE / (1 + task.model.variables.length));
}

function listingTo(graph: Graph, node: number): Listing | undefined {
  const stem = stemTo(graph, node);
  if (!fits(graph, stem.length)) return undefined;
  const listing = new Listing(graph.task.model, initialValues(graph, stem[0]?.from ?? node));
  for (const hop of stem) listing.take(stepOf(graph, hop));
  return listing;
}

/** A shortest path to the node, if that is a bad prefix. */
export function prefixTo(graph: Graph, node: number): ExplicitRun | undefined {
  return listingTo(graph, node)?.badPrefix(graph.task);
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
  const hops = yield* shortLoop(graph, component);
  const listing = listingTo(graph, hops[0]!.from);
  if (listing === undefined) return undefined;
  const loop = hops.map((hop) => stepOf(graph, hop));
  const starts: number[] = [];
  while (starts.length < MAX_ROUNDS && fits(graph, listing.steps.length + loop.length)) {
    starts.push(listing.steps.length);
    for (const step of loop) listing.take(step);
    const start = starts.find((index) => listing.isSameState(index, listing.steps.length));
    if (start !== undefined) return listing.badPrefix(graph.task) ?? listing.lasso(start);
  }
  return listing.badPrefix(graph.task);
}
