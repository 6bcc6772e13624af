import { isController, isFirmware, looksFinite } from '../../analysis/form.ts';
import { isInvariant } from '../../kernel/enumeration/reachability/question.ts';
import { InvariantSearch } from '../../kernel/enumeration/reachability/search.ts';
import type { Reductions } from '../../kernel/enumeration/reductions.ts';
import { INSTANCE } from '../../kernel/enumeration/symmetry/instances.ts';
import type { Evidence } from '../../kernel/evidence.ts';
import { restrictsRuns } from '../../product/task.ts';
import type { Engine, Proposal, Search, SearchContext } from '../engine.ts';
import { runTo } from './backtrack.ts';
import { GraphEnumeration } from './graph.ts';
import { visitStates } from './invariant.ts';
import { reductionsFor } from './reductions.ts';

/** A search is large once it has taken so many milliseconds of work, and has so many nodes waiting. */
const [LARGE_WORK, LARGE_FRONTIER] = [60, 64];

/** Whether it ended with nothing left for a plain search to add. */
type Attempt = Generator<Proposal<Evidence> | undefined, boolean, void>;

/** With ample sets, the first violation to be found need not be a nearest one, and its trace is then shortened. */
function proposalOf(evidence: Evidence, { ample }: Reductions = {}): Proposal<Evidence> {
  return { evidence, technique: ample === undefined ? 'enumeration' : 'enumeration with partial-order reduction' };
}

function* searchInvariant(context: SearchContext, reductions: Reductions, cost: number): Attempt {
  const { task, report } = context;
  const search = new InvariantSearch(task, reductions);
  report({ shared: { reductions, cost } });
  yield* visitStates(search, context, { reductions, cost });
  const { status } = search;
  const proof = search.conclude();
  if (proof !== undefined) yield proposalOf(proof, reductions);
  report({ shared: false, isAdvancing: false });
  if (status === 'open' || status === 'full') {
    report({ note: 'enumeration ran out of memory' });
    return true;
  }
  if (status !== 'met' || restrictsRuns(task)) return false;
  const run = yield* runTo(search, task, reductions);
  if (run !== undefined) yield proposalOf(run, reductions);
  return false;
}

function* searchReducedGraph(context: SearchContext, reductions: Reductions): Attempt {
  const graph = new GraphEnumeration(context, reductions);
  for (const run of graph.counterexamples(context.memory)) {
    context.report(graph.progress(reductions.ample === undefined));
    yield run &&
      proposalOf({ ...run, initial: new Map([...run.initial].filter(([name]) => name !== INSTANCE)) }, reductions);
    if (graph.search.isPartial) return false;
  }
  const proof = graph.search.conclude();
  if (proof !== undefined) yield proposalOf(proof, reductions);
  else if (graph.search.expanded < graph.search.size) context.report({ note: graph.whyOpen() });
  return graph.search.expanded < graph.search.size;
}

/** `cost` is the work for each state. */
export function searchReduced(context: SearchContext, reductions: Reductions, cost: number): Attempt {
  return isInvariant(context.task)
    ? searchInvariant(context, reductions, cost)
    : searchReducedGraph(context, reductions);
}

/** Starts again with whatever reductions apply, unless that would be the same search. */
function* searchLarge(context: SearchContext, plain: GraphEnumeration): Attempt {
  const reductions = yield* reductionsFor(context);
  const isNew = isInvariant(context.task) || (reductions.symmetry ?? reductions.ample) !== undefined;
  return isNew && (yield* searchReduced(context, reductions, plain.costWith(reductions)));
}

/** A small model is searched as it is, which gives the plainest count and trace. */
function* searchStates(context: SearchContext): Search<Evidence> {
  const plain = new GraphEnumeration(context);
  const { search } = plain;
  let isSmall = true;
  for (const run of plain.counterexamples(context.memory)) {
    context.report(plain.progress());
    yield run && proposalOf(run);
    if (!isSmall || plain.work < LARGE_WORK || search.size - search.expanded < LARGE_FRONTIER) continue;
    isSmall = false;
    if (!search.isPartial && !plain.hasViolation && (yield* searchLarge(context, plain))) return;
  }
  const proof = search.conclude();
  if (proof !== undefined) yield proposalOf(proof);
  else context.report({ ...plain.progress(), note: plain.whyOpen() });
}

/** Visits the states one by one, nearest first. It decides a finite model, and hunts for violations in any other. */
export const enumeration: Engine = {
  name: 'enumeration',
  view: 'written',
  refutes: true,
  needsSolver: false,
  fitness: (task) =>
    !isController(task.model) && !isFirmware(task.model) && looksFinite(task) ? 'preferred' : 'applicable',
  search: searchStates,
};
