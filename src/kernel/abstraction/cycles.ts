// Strongly connected components by Gabow's path-based search. One that leaves a request unanswered is searched again
// without the edges that make it, as by Emerson and Lei.

import type { Graph } from './graph.ts';

/** A strongly connected set of states. A cycle through all its edges, but for those with a banned bit, is fair. */
export interface Component {
  readonly states: Int32Array;
  readonly banned: bigint;
}

const SLICE = 200_000;
const STEP_WORK = 4;
/** Values of `order` for a state that is not on the stack. */
const [CLOSED, WAITING] = [0, -1];

/** Calls `visit` with each component among the states, while `order` is positive for just its states' targets in it. */
function* eachComponent(
  graph: Graph,
  roots: Int32Array,
  isUsable: readonly boolean[],
  order: Int32Array,
  visit: (states: Int32Array) => void,
): Generator<undefined, void, void> {
  const { starts, ends, targets, labels } = graph;
  const [stack, bounds, path, next] = Array.from({ length: 4 }, () => new Int32Array(roots.length)) as Int32Array[];
  let [stackSize, boundsSize, depth, steps] = [0, 0, 0, 0];
  const enter = (state: number): void => {
    stack![stackSize++] = state;
    order[state] = bounds![boundsSize++] = stackSize;
    path![depth] = state;
    next![depth++] = starts.get(state);
  };
  for (const state of roots) order[state] = WAITING;
  for (const root of roots) {
    if (order[root] === WAITING) enter(root);
    while (depth > 0) {
      graph.machine.work += STEP_WORK;
      if (++steps % SLICE === 0) yield;
      const state = path![depth - 1]!;
      const edge = next![depth - 1]!++;
      if (edge < ends.get(state)) {
        const place = isUsable[labels.get(edge)] ? order[targets.get(edge)]! : CLOSED;
        if (place === WAITING) enter(targets.get(edge));
        while (place > 0 && bounds![boundsSize - 1]! > place) boundsSize--;
        continue;
      }
      depth--;
      if (bounds![boundsSize - 1] !== order[state]) continue;
      boundsSize--;
      const states = stack!.subarray(order[state]! - 1, stackSize);
      stackSize -= states.length;
      visit(states);
      for (const member of states) order[member] = CLOSED;
    }
  }
}

/** Of the components with an accepted and fair cycle, that with the earliest state, in ascending order. */
export function* fairComponent(graph: Graph): Generator<undefined, Component | undefined, void> {
  const { starts, ends, targets, labels, markings, steps } = graph;
  if (targets.length === 0) return undefined;
  const order = new Int32Array(graph.states.size);
  const expanded = order.map((_, state) => state).filter((state) => ends.get(state) > 0);
  const pending: Component[] = [{ states: expanded, banned: 0n }];
  let best: Component | undefined;
  for (const { states: roots, banned } of pending) {
    const isUsable = markings.map((marks) => (marks & banned) === 0n);
    yield* eachComponent(graph, roots, isUsable, order, (states) => {
      let inside: Set<number> | undefined;
      for (const state of states) {
        for (let edge = starts.get(state), end = ends.get(state); edge < end; edge++) {
          if (!isUsable[labels.get(edge)] || order[targets.get(edge)]! <= 0) continue;
          inside ??= new Set();
          inside.add(labels.get(edge));
        }
      }
      if (inside === undefined) return;
      const marks = [...inside].reduce((all, label) => all | markings[label]!, 0n);
      if ((marks & steps.required) !== steps.required) return;
      const unanswered = (marks >> steps.width) & ~marks;
      const sorted = states.toSorted();
      if (unanswered !== 0n) pending.push({ states: sorted, banned: banned | (unanswered << steps.width) });
      else if (best === undefined || sorted[0]! < best.states[0]!) best = { states: sorted, banned };
    });
  }
  return best;
}
