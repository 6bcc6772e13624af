import { counterexamples, metered } from '../../analysis/exploration/runs.ts';
import { samplesOf } from '../../analysis/exploration/samples.ts';
import { isController, looksFinite } from '../../analysis/form.ts';
import { Exhaustion } from '../../kernel/enumeration/check.ts';
import type { Graph } from '../../kernel/enumeration/graph.ts';
import type { Evidence } from '../../kernel/evidence.ts';
import { restrictsRuns } from '../../product/task.ts';
import type { Engine, PartialResult, Search, SearchContext } from '../engine.ts';

/** Values that were left untried need no note, as an `unknown` calls the states that it counts a sample. */
function whyOpen(graph: Graph): string | undefined {
  if (graph.expanded < graph.size) return 'enumeration ran out of memory';
  return graph.gap === undefined ? 'a violation was found whose steps could not be listed' : undefined;
}

/** A depth is worth stating only if every bad prefix within it would have been seen. */
function partialResultOf({ task, monitor, gap, depth, distinct }: Graph): Partial<PartialResult> {
  const isTold = !restrictsRuns(task) && monitor.isSafety && gap === undefined && depth > 0;
  return { states: distinct, ...(isTold && { depth: depth - 1 }) };
}

function* searchStates(context: SearchContext): Search<Evidence> {
  const { task, memory, report } = context;
  const technique = 'enumeration';
  const search = new Exhaustion(task, { bytes: memory, samples: samplesOf(task.model) });
  const { graph } = search;
  for (const evidence of metered(graph, context, counterexamples(search))) {
    if (!search.hasSighted) report(partialResultOf(graph));
    yield evidence && { evidence, technique };
  }
  const evidence = search.conclude();
  if (evidence !== undefined) yield { evidence, technique };
  else report({ note: whyOpen(graph) });
}

/** Visits the states one by one, nearest first. It decides a finite model, and hunts for violations in any other. */
export const enumeration: Engine = {
  name: 'enumeration',
  view: 'written',
  refutes: true,
  needsSolver: false,
  fitness: (task) => (!isController(task.model) && looksFinite(task) ? 'preferred' : 'applicable'),
  search: searchStates,
};
