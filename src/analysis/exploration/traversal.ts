import type { Reductions } from '../../kernel/enumeration/reductions.ts';
import { GraphSearch } from '../../kernel/enumeration/search.ts';
import { Group } from '../../kernel/enumeration/symmetry/group.ts';
import type { Task } from '../../product/task.ts';
import type { TaskContext } from '../context.ts';
import type { Meter, Work } from '../meter.ts';
import { samplesOf } from './samples.ts';

/** In nanoseconds: compiling a transition, a node, and each of its variables. */
const [TRANSITION_WORK, NODE_WORK, VARIABLE_WORK] = [30_000, 200, 5];
/** Likewise for an edge, for permuting its target, for the machine's effort and in a cycle search. */
const [EDGE_WORK, PERMUTING_WORK, EFFORT_WORK, FOLLOWING_WORK] = [130, 700, 25, 50];

/** A search of the kernel, with its work counted. */
export class Traversal {
  readonly task: Task;
  readonly meter: Meter;
  readonly search: GraphSearch;
  readonly group: Group | undefined;
  /** In milliseconds, without compiling. */
  work = 0;

  constructor({ task, meter, memory }: Pick<TaskContext, 'task' | 'meter' | 'memory'>, reductions: Reductions = {}) {
    this.meter = meter;
    this.search = new GraphSearch(task, { reductions, samples: samplesOf(task.model), inherit: memory / 2 });
    this.task = this.search.task;
    this.group = reductions.symmetry && new Group(this.task.model, reductions.symmetry);
    // It is counted at the start, as an earlier search may have done it.
    meter.spend((TRANSITION_WORK * task.model.transitions.length) / 1e6);
  }

  /** Charges the meter with the work since the last call, and says whether to pause. */
  shouldPause(): boolean {
    const { expanded, counts } = this.search;
    const perNode = NODE_WORK + VARIABLE_WORK * this.task.model.variables.length;
    const perEdge = EDGE_WORK + (this.group ? PERMUTING_WORK : 0);
    const work =
      (perNode * expanded + perEdge * counts.edges + EFFORT_WORK * counts.effort + FOLLOWING_WORK * counts.followed) /
      1e6;
    this.meter.spend(work - this.work);
    this.work = work;
    return this.meter.shouldPause();
  }

  /** The milliseconds of work for each node so far, had these reductions been applied. */
  costWith({ symmetry }: Reductions): number {
    const { expanded, counts } = this.search;
    return (this.work + (symmetry ? (PERMUTING_WORK * counts.edges) / 1e6 : 0)) / expanded;
  }

  *fairComponent(): Work<Int32Array | undefined> {
    const cycles = this.search.fairComponent();
    for (let step = cycles.next(); ; step = cycles.next()) {
      const isDue = this.shouldPause();
      if (step.done) return step.value;
      if (isDue) yield;
    }
  }
}

/** Expands the nodes in the order in which they were reached. */
export class BreadthFirst extends Traversal {
  /** The distance of the next node to expand from an initial one. */
  depth = 0;
  /** The nodes in the first so many levels, as far as they have all been reached. */
  protected readonly ends = [0, this.search.size];

  /** Expands the next node. Returns it if the automaton then accepts every continuation. */
  advance(): number | undefined {
    const { search } = this;
    const node = search.expanded;
    const isFinal = search.expand(node);
    if (node + 1 === this.ends.at(-1)) {
      this.depth++;
      this.ends.push(search.size);
    }
    return isFinal ? node : undefined;
  }
}
