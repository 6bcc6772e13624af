import { type Component, fairComponent } from './cycles.ts';
import type { Graph } from './graph.ts';

/** A state with a successor that is `ACCEPTED`, or a component with a violating cycle. */
export type Finding = { readonly final: number } | { readonly component: Component };

const SLICE_WORK = 5e5;
/** Cycles are sought when so many states are expanded, and whenever that number has grown by this factor. */
const [FIRST_CYCLE_SEARCH, CYCLE_SEARCH_GROWTH] = [200, 3];

/** Expands every state, breadth first. It yields what may violate the property, and `undefined` to pause. */
export function* findings(graph: Graph): Generator<Finding | undefined, void, void> {
  const { machine, states } = graph;
  let pause = machine.work + SLICE_WORK;
  for (let state = 0, end = FIRST_CYCLE_SEARCH; state < states.size; end *= CYCLE_SEARCH_GROWTH) {
    for (; state < Math.min(states.size, end); state++) {
      if (graph.expand(state)) yield { final: state };
      if (machine.work < pause) continue;
      yield;
      pause = machine.work + SLICE_WORK;
    }
    const component = yield* fairComponent(graph);
    if (component !== undefined) yield { component };
  }
}
