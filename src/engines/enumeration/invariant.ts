// Drives the kernel's search for a state that breaks an invariant, which other workers may join.

import { looksFinite } from '../../analysis/form.ts';
import type { Work } from '../../analysis/meter.ts';
import { InvariantSearch } from '../../kernel/enumeration/reachability/search.ts';
import { restrictsRuns } from '../../product/task.ts';
import type { Engine, SearchContext, SharedSearch } from '../engine.ts';
import { isEndInSight } from './forecast.ts';

/** In milliseconds of work: for the states that a worker takes at once, and between two pauses. */
const [CHUNK_WORK, SLICE_WORK] = [1.5, 15];
const [LEAST_CHUNK, MOST_CHUNK] = [8, 1024];
/** About a millisecond's worth. */
const SCANNED_AT_ONCE = 16_384;

/** Expands states for about one slice. The last of a level go in smaller parts, so that all workers finish together. */
function expandSlice(search: InvariantSearch, cost: number): void {
  const chunk = Math.min(MOST_CHUNK, Math.max(LEAST_CHUNK, CHUNK_WORK / cost));
  for (let work = 0; work < SLICE_WORK; ) {
    const left = search.statesIn(search.closed) - search.taken;
    const most = Math.ceil(Math.min(chunk, Math.max(chunk / 8, left / 4)));
    if (!search.expand(most)) return;
    work += most * cost;
  }
}

function isAdvancing(search: InvariantSearch, cost: number): boolean {
  return isEndInSight((levels) => search.statesIn(levels), search.closed, cost);
}

/** Half of an engine's own share is always there, so that a search which fills the common memory ends no small one. */
function hasRoom(search: InvariantSearch, memory: number): boolean {
  const { room } = search;
  return room === undefined ? search.bytes < memory : room > 0 || search.bytes < memory / 2;
}

/**
 * Ends when the search does, or when memory is full. The work that it counts depends only on the level reached, however
 * much of it other workers did.
 */
export function* visitStates(
  search: InvariantSearch,
  context: SearchContext,
  { reductions, cost }: SharedSearch,
): Work<void> {
  const { task, meter, memory, report } = context;
  const start = meter.work;
  const isTold = reductions.ample === undefined && !restrictsRuns(task);
  // Scanning what an earlier job has left is cheap, so it is charged only if a trace has to be ranked.
  const isLeftOver = search.closed > 0 && search.statesIn(search.closed) === search.statesIn(search.closed - 1);
  const mayEnd = looksFinite(task);
  let expanded = 0;
  for (let isOpen = true; isOpen; ) {
    let scanned = 0;
    for (; scanned < SLICE_WORK && search.scan(SCANNED_AT_ONCE); scanned++);
    if (scanned < SLICE_WORK && search.status === 'open') expandSlice(search, cost);
    const { depth, status } = search;
    isOpen = status === 'open' && (depth < search.closed || hasRoom(search, memory));
    expanded = Math.max(expanded, Math.min(isOpen ? search.taken : Infinity, search.statesIn(depth)));
    report({
      states: search.states,
      isAdvancing: mayEnd && isAdvancing(search, cost),
      ...(isTold && depth > 0 && { depth: depth - 1 }),
    });
    if (isOpen) yield;
    meter.spend(start + (isLeftOver && status !== 'met' ? 0 : cost * expanded) - meter.work);
  }
}

/** Lends a worker to the search that `current` names. It proposes nothing. */
export function assisting(current: () => SharedSearch): Engine {
  return {
    name: 'assisting',
    view: 'written',
    refutes: false,
    needsSolver: false,
    fitness: () => 'applicable',
    *search({ task, memory, report }) {
      const { reductions, cost } = current();
      const search = new InvariantSearch(task, reductions);
      while (hasRoom(search, memory)) {
        expandSlice(search, cost);
        report({ isAdvancing: isAdvancing(search, cost) });
        yield;
      }
    },
  };
}
