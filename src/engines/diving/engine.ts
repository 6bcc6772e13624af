import { Diver } from '../../analysis/exploration/dives.ts';
import { lassoInto, prefixTo } from '../../analysis/exploration/runs.ts';
import { formOf, looksFinite } from '../../analysis/form.ts';
import { Random } from '../../analysis/random.ts';
import type { ExplicitRun } from '../../kernel/counterexample/witness.ts';
import type { Evidence } from '../../kernel/evidence.ts';
import { restrictsRuns } from '../../product/task.ts';
import type { Engine, Search, SearchContext } from '../engine.ts';

export const RANDOM_SEARCH = 'random depth-first search';

/** Beyond so many bytes it forgets what it has seen, and starts again. */
const MAX_BYTES = 2 ** 27;
/** Cycles are sought when so many nodes are expanded, and whenever their number has grown by this factor. */
const [FIRST_CYCLE_SEARCH, CYCLE_SEARCH_GROWTH] = [500, 1.5];
/** It ends once so many violations could not be turned into a run, or so many dives in a row have found no new node. */
const [MAX_FAILURES, MAX_IDLE_DIVES] = [8, 200];

const DIVES_BETWEEN_REPORTS = 16;

function* searchDeep(context: SearchContext): Search<Evidence> {
  const { task, memory } = context;
  const [random, isBounded] = [new Random(1), looksFinite(task)];
  for (let failures = 0, idle = 0; ; ) {
    const diver = new Diver(context, random);
    const { search } = diver;
    for (let dives = 1, due = FIRST_CYCLE_SEARCH; dives === 1 || search.bytes <= Math.min(memory, MAX_BYTES); dives++) {
      const { expanded } = search;
      const final = yield* diver.dive();
      idle = search.expanded > expanded ? 0 : idle + 1;
      // The solver's engines have the better chance on a model that does not end.
      if (dives % DIVES_BETWEEN_REPORTS === 0) context.report({ isAdvancing: isBounded && diver.isAdvancing });
      const isLast = idle >= MAX_IDLE_DIVES;
      let run: ExplicitRun | undefined;
      if (final !== undefined && !restrictsRuns(task)) {
        failures++;
        run = prefixTo(diver, final);
      } else if (search.expanded >= due || isLast) {
        due = search.expanded * CYCLE_SEARCH_GROWTH;
        const component = yield* diver.fairComponent();
        if (component !== undefined) failures++;
        run = component && (yield* lassoInto(diver, component));
      }
      if (run !== undefined) yield { evidence: run, technique: RANDOM_SEARCH };
      if (isLast || failures >= MAX_FAILURES) return;
    }
    yield;
  }
}

/** Finds violations that lie deeper than breadth-first search gets, where many steps can be taken in any order. */
export const diving: Engine = {
  name: 'diving',
  view: 'written',
  refutes: true,
  needsSolver: false,
  fitness: (task) => {
    const form = formOf(task.model);
    return form === 'processes' || (form === 'relation' && looksFinite(task)) ? 'applicable' : 'unsuited';
  },
  search: searchDeep,
};
