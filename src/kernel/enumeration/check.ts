import * as z from 'zod';
import type { Interval } from '../../logic/interval.ts';
import type { Task } from '../../product/task.ts';
import { ranges } from '../codec.ts';
import { demand } from '../rejection.ts';
import { fairComponent } from './cycles.ts';
import { Graph } from './graph.ts';
import type { SpaceOptions } from './space.ts';

/** The claim that the reachable states hold no fair cycle that violates the property. */
export interface Enumeration {
  readonly kind: 'enumeration';
  /** No more states than this are reached, which bounds the check of a false claim. */
  readonly states: number;
  /** The variables that are kept as cells, each with a range that it never leaves. */
  readonly ranges?: ReadonlyMap<string, Interval>;
}

export const enumerationSchema: z.ZodType<Enumeration> = z.object({
  kind: z.literal('enumeration'),
  states: z.int().min(0),
  ranges: ranges.optional(),
});

/** A pause, a node after which the automaton accepts every continuation, or a component with a violating cycle. */
export type Sighting = undefined | { readonly final: number } | { readonly component: Int32Array };

const SLICE_WORK = 5e6;
/** Cycles are sought when the graph has this many nodes, and whenever it has grown by this factor. */
const FIRST_CYCLE_SEARCH = 500;
const CYCLE_SEARCH_GROWTH = 4;
/** The first few final nodes are enough for a bad prefix, if one is to be had. */
const MAX_FINALS = 8;
/** Keeps every count within 32 bits. */
const MAX_BYTES = 2 ** 33;

/** The tasks that a search has proved, with their numbers of states. Only `Exhaustion` adds to it. */
const proved = new WeakMap<Task, number>();

/** The exhaustive search. An engine may drive it and read its graph, so that it need not run twice. */
export class Exhaustion {
  readonly graph: Graph;
  /** Whether it has yielded something other than a pause. */
  hasSighted = false;
  private readonly bytes: number;
  private finals = 0;
  /** Whether it has seen every state, and no violating cycle. */
  private isClear = false;

  constructor(task: Task, options: SpaceOptions) {
    this.bytes = Math.min(options.bytes, MAX_BYTES);
    this.graph = new Graph(task, options);
  }

  /** Expands nodes for a while. Returns the last if its reading is final. */
  private slice(end: number): Sighting {
    const { graph } = this;
    const until = graph.work + SLICE_WORK;
    while (graph.expanded < Math.min(graph.size, end) && graph.work < until) {
      if (!graph.advance().isFinal || this.finals++ >= MAX_FINALS) continue;
      this.hasSighted = true;
      return { final: graph.expanded - 1 };
    }
    return undefined;
  }

  /** Ends when every node is expanded, or memory is full. */
  *run(): Generator<Sighting, void, void> {
    const { graph } = this;
    for (let end = FIRST_CYCLE_SEARCH; ; end *= CYCLE_SEARCH_GROWTH) {
      while (graph.expanded < Math.min(graph.size, end) && graph.bytes <= this.bytes) yield this.slice(end);
      const component = yield* fairComponent(graph);
      const isDone = graph.expanded === graph.size;
      if (component !== undefined) {
        this.hasSighted = true;
        yield { component };
      } else this.isClear = isDone && graph.gap === undefined;
      if (isDone || graph.bytes > this.bytes) return;
    }
  }

  /** The evidence, if the search has proved the task. With cells, that rests on ranges which no run leaves. */
  conclude(ranges?: Enumeration['ranges']): Enumeration | undefined {
    const { task, space, distinct } = this.graph;
    const { cells } = space.machine.settings;
    if (!this.isClear || (cells !== undefined && !cells.areCoveredBy(ranges ?? new Map()))) return undefined;
    proved.set(task, distinct);
    return { kind: 'enumeration', states: distinct, ...(ranges && { ranges }) };
  }
}

/** Returns the number of states. Throws a `Rejection` unless the property holds. */
export function checkEnumeration(task: Task, { states, ranges }: Enumeration): number {
  if (!proved.has(task)) {
    const search = new Exhaustion(task, { bytes: MAX_BYTES, ranges });
    for (const sighting of search.run()) {
      if ((sighting && 'component' in sighting) || search.graph.gap !== undefined) break;
      if (search.graph.distinct > states) break;
    }
    search.conclude(ranges);
  }
  const found = proved.get(task);
  demand(found !== undefined, 'the reachable states are as few as claimed, and hold no violating cycle');
  return found;
}
