import { counterexamples, metered } from '../../analysis/exploration/runs.ts';
import { samplesOf } from '../../analysis/exploration/samples.ts';
import { formOf, isController, looksFinite } from '../../analysis/form.ts';
import { checkCounterexample } from '../../kernel/counterexample/check.ts';
import type { ExplicitRun } from '../../kernel/counterexample/witness.ts';
import { cutsOf, imageOf, type Use } from '../../kernel/enumeration/cells.ts';
import { Exhaustion } from '../../kernel/enumeration/check.ts';
import { pinnedBy } from '../../kernel/enumeration/dead.ts';
import type { Evidence } from '../../kernel/evidence.ts';
import { Rejection } from '../../kernel/rejection.ts';
import { ANY, contains, hull, type Interval, pointAt } from '../../logic/interval.ts';
import { termMentions } from '../../logic/variables.ts';
import type { Task } from '../../product/task.ts';
import type { Engine, Search, SearchContext } from '../engine.ts';

/** An end of a range that still moves after so many passes is dropped. */
const MAX_PASSES = 300;
const MAX_SEARCHES = 8;
/** Once it has missed a successor it can prove nothing, and plain enumeration hunts as well. */
const [MAX_NODES_WITHOUT_HOPE, MAX_WORK_WITHOUT_HOPE] = [30_000, 1.5e8];
/** With fewer locations, there are no chains of tests that would be worth a second search. */
const MANY_LOCATIONS = 100;

/** The variables that arithmetic keeps changing, but that matter only by how they compare with constants. */
function wideVariables(task: Task): string[] {
  const changing = task.model.transitions.flatMap(({ update }) =>
    [...update].flatMap(([name, term]) => (termMentions(term, (other) => other === name) ? name : [])),
  );
  const cuts = cutsOf(task);
  return [...new Set(changing)].filter((name) => cuts.has(name));
}

/** The least range around `start` that none of the assignments leaves. */
function closure(uses: readonly Use[], start: Interval): Interval {
  let range = start;
  for (let pass = 0, pending = uses; ; pass++) {
    const old = range;
    for (const use of pending) range = hull(range, imageOf(use, range));
    if (contains(old, range)) return range;
    if (pass >= MAX_PASSES) {
      range = { low: range.low < old.low ? -Infinity : old.low, high: range.high > old.high ? Infinity : old.high };
    }
    pending = pending.filter(({ cell }) => cell !== ANY && (cell.low === -Infinity || cell.high === Infinity));
  }
}

/** A path through cells need not be one of the model. */
function isReal({ task, product, solver }: SearchContext, run: ExplicitRun): boolean {
  try {
    checkCounterexample(task, product, run, solver);
    return true;
  } catch (error) {
    if (error instanceof Rejection) return false;
    throw error;
  }
}

function* searchCells(context: SearchContext): Search<Evidence> {
  const { task, memory } = context;
  const technique = 'enumeration of intervals';
  const initial = pinnedBy(task.model.init);
  let ranges = new Map(wideVariables(task).map((name) => [name, pointAt(initial.get(name) ?? 0n)]));
  if (ranges.size === 0 && task.model.locations.length < MANY_LOCATIONS) return;
  for (let round = 0; round < MAX_SEARCHES; round++) {
    const search = new Exhaustion(task, { bytes: memory, samples: samplesOf(task.model), ranges });
    const { graph } = search;
    for (const run of metered(graph, context, counterexamples(search))) {
      yield run && isReal(context, run) ? { evidence: run, technique } : undefined;
      if (graph.gap !== undefined && (graph.expanded > MAX_NODES_WITHOUT_HOPE || graph.work > MAX_WORK_WITHOUT_HOPE))
        return;
    }
    const { uses } = graph.space.machine.settings.cells!;
    const closed = (name: string, range: Interval): Interval =>
      closure(
        uses.filter((use) => use.name === name),
        range,
      );
    const wider = new Map([...ranges].map(([name, range]) => [name, closed(name, range)]));
    const evidence = search.conclude(wider);
    if (evidence !== undefined) yield { evidence, technique };
    if (graph.expanded < graph.size || [...ranges].every(([name, range]) => contains(range, wider.get(name)!))) return;
    ranges = wider;
  }
}

/**
 * For controllers: enumerates with wide variables kept as intervals, and with each chain of tests as one step. It
 * starts from the initial values, and widens each variable's range until no assignment that is reached leaves it.
 */
export const abstraction: Engine = {
  name: 'abstraction',
  view: 'written',
  refutes: true,
  needsSolver: false,
  fitness(task) {
    if (isController(task.model)) return 'preferred';
    return looksFinite(task) || formOf(task.model) === 'counters' ? 'unsuited' : 'applicable';
  },
  search: searchCells,
};
