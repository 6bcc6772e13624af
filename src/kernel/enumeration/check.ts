// To check an enumeration is to search again, unless a sealed search of the same task has just concluded.

import type { Task } from '../../product/task.ts';
import { demand } from '../rejection.ts';
import type { Enumeration } from './claim.ts';
import { InvariantSearch, provedByInvariantSearch } from './reachability/search.ts';
import { GraphSearch, MAX_GRAPH_BYTES, provedBySearch } from './search.ts';

const CHUNK = 1024;

function searchGraph(task: Task, claim: Enumeration): Enumeration | undefined {
  const search = new GraphSearch(task, { reductions: claim, inherit: MAX_GRAPH_BYTES });
  for (let node = 0; node < search.size; node++) {
    search.expand(node);
    if (search.isPartial || search.states > claim.states) return undefined;
    if (node % CHUNK === 0 && search.bytes > MAX_GRAPH_BYTES) return undefined;
  }
  Array.from(search.fairComponent());
  return search.conclude();
}

function searchStates(task: Task, claim: Enumeration): Enumeration | undefined {
  const search = new InvariantSearch(task, claim);
  // Each stuck state has a copy at the terminal location.
  while (search.status === 'open' && search.size <= 2 * claim.states) {
    if (!search.scan(CHUNK)) search.expand(CHUNK);
  }
  return search.conclude();
}

/** Returns the kernel's own account of the search. Throws a `Rejection` unless the property holds. */
export function checkEnumeration(task: Task, claim: Enumeration): Enumeration {
  const proof = claim.invariant
    ? (provedByInvariantSearch(task) ?? searchStates(task, claim))
    : (provedBySearch(task) ?? searchGraph(task, claim));
  demand(proof !== undefined, 'the reachable states are as few as claimed, and hold no violating cycle');
  return proof;
}
