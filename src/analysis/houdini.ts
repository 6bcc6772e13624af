// Houdini (Flanagan and Leino, FME 2001): weaken guesses until no step breaks them.

import type { Arc } from '../logic/graph.ts';
import type { Relation } from '../logic/relation.ts';
import type { Work } from './meter.ts';
import type { Place, Simulator } from './walks/simulator.ts';

/** What is guessed to hold at each node, and how an engine asks its solver about that. */
export interface Guesses {
  /**
   * A place that breaks the guesses, and that a step into the node reaches from one that meets them. `weakened` says
   * that some guesses were given up without such a place, and `undefined` gives up the whole search.
   */
  counterexample(node: number): Work<Place | 'none' | 'weakened' | undefined>;
  /** Weakens the guesses until the place meets them, and returns whether that took any back. */
  admit(place: Place): boolean;
  shouldPause(): boolean;
}

/** How many steps a walk goes on once its states weaken nothing. */
const PATIENCE = 24;
const MAX_STEPS = 400;
/** One step in so many goes back to a state that weakened something. */
const RETURN_ODDS = 8;

type Edge = Relation & Arc;

/** The invariant has to admit this place, and so its successors too, which cost no query. Returns the nodes weakened. */
function* follow(simulator: Simulator<Edge>, guesses: Guesses, found: Place): Work<Set<number>> {
  const { random, blank } = simulator;
  const fertile: Place[] = [{ node: found.node, values: new Map([...blank, ...found.values]) }];
  guesses.admit(fertile[0]!);
  let places = simulator.placesAfter(fertile[0]!);
  for (let [step, idle] = [0, 0]; step < MAX_STEPS && idle < PATIENCE; step++, idle++) {
    const { done, value } = places.next();
    if (!done && guesses.admit(value)) {
      fertile.push(value);
      idle = 0;
    }
    if (done || random.oneIn(RETURN_ODDS)) places = simulator.placesAfter(random.pick(fertile));
    if (guesses.shouldPause()) yield;
  }
  return new Set(fertile.map(({ node }) => node));
}

/** Weakens the guesses until every step into these nodes preserves them. Returns false if the guesses gave up first. */
export function* houdini(simulator: Simulator<Edge>, guesses: Guesses, nodes: readonly number[]): Work<boolean> {
  const [wanted, pending] = [new Set(nodes), new Set(nodes)];
  for (const node of pending) {
    for (
      let found = yield* guesses.counterexample(node);
      found !== 'none';
      found = yield* guesses.counterexample(node)
    ) {
      if (found === undefined) return false;
      for (const weakened of found === 'weakened' ? [node] : yield* follow(simulator, guesses, found))
        for (const { to } of simulator.leaving(weakened)) if (wanted.has(to)) pending.add(to);
    }
    pending.delete(node);
  }
  return true;
}
