import { Exhaustion, provedStates } from '../../kernel/enumeration/check.ts';
import type { Graph } from '../../kernel/enumeration/graph.ts';
import { TOO_MANY } from '../../kernel/enumeration/machine.ts';
import type { Evidence } from '../../kernel/evidence.ts';
import { restrictsRuns } from '../../product/task.ts';
import type { Engine, Search, SearchContext } from '../engine.ts';
import { lassoInto, prefixTo } from './runs.ts';
import { samplesOf } from './samples.ts';

/** The automaton may accept a prefix that the formula's own reading does not. Past this many, a lasso has to do. */
const MAX_PREFIXES = 8;

function whyOpen(graph: Graph): string {
  if (graph.expanded < graph.size) return 'enumeration ran out of memory';
  if (graph.gap === undefined) return 'enumeration found a violating cycle that it could not list';
  return graph.gap === TOO_MANY
    ? 'enumeration could try only some values of an input'
    : 'enumeration met values too large to store';
}

function* explore(search: Exhaustion, { task, report }: SearchContext): Search<Evidence> {
  const { graph } = search;
  const technique = 'enumeration';
  let prefixes = restrictsRuns(task) ? 0 : MAX_PREFIXES;
  // A depth is worth stating only if every violation within it would have been seen as a bad prefix.
  let isSafe = prefixes > 0 && graph.monitor.sinks.size > 0;
  let isClean = true;
  for (const sighting of search.run()) {
    if (sighting === undefined) {
      isSafe &&= graph.gap === undefined;
      if (isClean) report({ states: graph.distinct, ...(isSafe && graph.depth > 0 && { depth: graph.depth - 1 }) });
      yield;
    } else if ('component' in sighting) {
      isClean = false;
      const evidence = yield* lassoInto(graph, sighting.component);
      if (evidence !== undefined) yield { evidence, technique };
    } else if (prefixes-- > 0) {
      isClean = false;
      const evidence = prefixTo(graph, sighting.final);
      if (evidence !== undefined) yield { evidence, technique };
    }
  }
  const states = provedStates(task);
  if (states !== undefined) yield { evidence: { kind: 'enumeration', states }, technique };
  else report({ note: whyOpen(graph) });
}

/** Visits the states one by one, nearest first. It decides a finite model, and hunts for violations in any other. */
export const enumeration: Engine = {
  name: 'enumeration',
  view: 'written',
  refutes: true,
  *search(context): Search<Evidence> {
    const search = new Exhaustion(context.task, context.memory, samplesOf(context.task.model));
    let spent = 0;
    for (const proposal of explore(search, context)) {
      context.spend((search.graph.work - spent) / 1e6);
      spent = search.graph.work;
      yield proposal;
    }
  },
};
