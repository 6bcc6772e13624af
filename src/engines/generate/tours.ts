import type { Random } from '../../analysis/random.ts';
import type { Edge, StepGraph } from './graph.ts';
import type { Path } from './path.ts';

/** A run ends once it is this long, or twice as long as its way to the first new step. */
const LONGEST_RUN = 200;
/** So many states are searched for a new step before another run is started. */
const MOST_NEARBY = 500;

/** Runs that together start in every initial state and take every edge. Each goes on to the nearest new edge. */
export function toursOf({ states, initial, edges }: StepGraph, random: Random): Path[] {
  const leaving = states.map((): Edge[] => []);
  const entry = new Map<number, Edge>();
  for (const edge of edges) {
    leaving[edge.from]!.push(edge);
    if (edge.to >= initial && !entry.has(edge.to)) entry.set(edge.to, edge);
  }
  const untaken = leaving.map((own) => random.shuffled(own));
  const wayTo = (state: number, by: ReadonlyMap<number, Edge | undefined>): Edge[] => {
    const way: Edge[] = [];
    for (let edge = by.get(state); edge !== undefined; edge = by.get(edge.from)) way.push(edge);
    return way.reverse();
  };
  const wayOn = (start: number): Edge[] | undefined => {
    const by = new Map<number, Edge | undefined>([[start, undefined]]);
    for (const state of by.keys()) {
      if (untaken[state]!.length > 0) return [...wayTo(state, by), untaken[state]!.at(-1)!];
      if (by.size < MOST_NEARBY) for (const edge of leaving[state]!) if (!by.has(edge.to)) by.set(edge.to, edge);
    }
    return undefined;
  };

  const paths: Path[] = [];
  for (const start of states.keys()) {
    for (let isDue = start < initial; isDue || untaken[start]!.length > 0; isDue = false) {
      const run = wayTo(start, entry);
      const longest = Math.max(LONGEST_RUN, 2 * run.length);
      for (
        let way = wayOn(start);
        way !== undefined && run.length + way.length <= longest;
        way = wayOn(run.at(-1)!.to)
      ) {
        untaken[way.at(-1)!.from]!.pop();
        run.push(...way);
      }
      paths.push({ initial: states[run[0]?.from ?? start]!, firings: run });
    }
  }
  return paths;
}
