// Bounded model checking (Biere, Cimatti, Clarke and Zhu, TACAS 1999).

import type { Work } from '../../analysis/meter.ts';
import { type Blocks, blocksOf, expanded } from '../../analysis/symbolic/blocks.ts';
import { coneOf, variablesOf } from '../../analysis/symbolic/domains.ts';
import { Encoding } from '../../analysis/symbolic/encoding.ts';
import { Lassos } from '../../analysis/symbolic/lasso.ts';
import { Paths, violationOf } from '../../analysis/symbolic/paths.ts';
import { acceptingStates, entryEdge, finalStates, questionOf } from '../../analysis/symbolic/question.ts';
import { badPrefixOf, runOf } from '../../analysis/symbolic/runs.ts';
import type { Goal, SystemEdge } from '../../analysis/symbolic/system.ts';
import { Unrolling } from '../../analysis/symbolic/unrolling.ts';
import type { Counterexample } from '../../kernel/counterexample/witness.ts';
import { fairComponents } from '../../logic/graph.ts';
import type { Engine, SearchContext } from '../engine.ts';

function relevantAnywhere(edges: readonly SystemEdge[], goals: readonly Goal[]): string[] {
  return [...new Set([...coneOf(edges, goals).values()].flatMap((names) => [...names]))];
}

function isFull(context: SearchContext, encoding: Encoding): boolean {
  if (encoding.bytes > context.memory) context.report({ note: 'bounded model checking ran out of memory' });
  return encoding.bytes > context.memory;
}

/** A program's bugs lie hundreds of steps deep, but only a few blocks. */
function* deepenBlocks(context: SearchContext, blocks: Blocks): Work<Counterexample | undefined> {
  const edges = [...blocks.edges, ...blocks.goals];
  const encoding = new Encoding({ edges, sorts: context.task.model.sorts }, context);
  const unrolling = new Unrolling(encoding, edges, relevantAnywhere(edges, []));
  while (unrolling.extend() && !isFull(context, encoding)) {
    const answer = yield* unrolling.check(unrolling.transfers.at(-1)!.takes((edge) => blocks.goals.includes(edge)));
    if (encoding.meter.shouldPause()) yield;
    if (answer !== 'sat') continue;
    const { steps } = unrolling.path(variablesOf(edges));
    return yield* violationOf(context, expanded(context, blocks, steps.slice(0, -1), steps.at(-1)!.edge));
  }
  return undefined;
}

function* deepen(context: SearchContext): Work<Counterexample | undefined> {
  const product = context.product();
  if (product.edges.length === 0) return undefined;
  const question = questionOf(product, acceptingStates(product));
  const hasCycles = fairComponents(product.edges, product.required).length > 0;
  const open = product.edges.filter(({ to }) => !product.nodes[to]!.accepting);
  const edges = hasCycles ? [entryEdge(product.init), ...open] : question.edges;
  const needsAll = hasCycles || edges.some(({ unchecked }) => unchecked.length > 0);
  const variables = needsAll ? product.variables : relevantAnywhere(edges, question.goals);
  const paths = new Paths(context, edges, variables);
  const { unrolling, encoding } = paths;
  const lassos = hasCycles ? new Lassos(encoding, product, unrolling) : undefined;
  while (unrolling.extend() && !isFull(context, encoding)) {
    const prefix = yield* paths.find(unrolling.meets(question.goals));
    if (prefix !== undefined) return badPrefixOf(context, prefix);
    const lasso = lassos && (yield* paths.find(lassos.closed()));
    if (lasso !== undefined) return runOf(context, lasso, lassos!.start());
    // A violation of liveness may have no lasso, or only one that the automaton goes round several times.
    if (paths.isExhaustive && !hasCycles) context.report({ depth: unrolling.length - 1 });
    if (encoding.meter.shouldPause()) yield;
  }
  return undefined;
}

/** Finds a bad prefix or a fair lasso of the fewest steps or blocks. */
export const bounded: Engine = {
  name: 'bounded',
  view: 'written',
  refutes: true,
  needsSolver: true,
  fitness: () => 'applicable',
  *search(context) {
    const states = finalStates(context.product());
    const blocks = states.has(0) ? undefined : yield* blocksOf(context, states);
    const evidence = (blocks && (yield* deepenBlocks(context, blocks))) ?? (yield* deepen(context));
    if (evidence !== undefined) yield { evidence, technique: 'bounded model checking' };
  },
};
