import { fairMoversOf } from '../../kernel/enumeration/fairness.ts';
import type { Graph } from '../../kernel/enumeration/graph.ts';
import { moversOf } from '../../model/fairness.ts';
import type { Work } from '../meter.ts';

/** An edge of the graph. `edge` is that of the model's space. */
export interface Hop {
  readonly from: number;
  readonly to: number;
  readonly edge: number;
  readonly marks: bigint;
}

export function hopsFrom(graph: Graph, from: number): Hop[] {
  const { starts, ends, targets } = graph.space;
  const state = graph.states.get(from);
  const hops: Hop[] = [];
  for (const { to, marks } of graph.readingOf(from).edges) {
    for (let edge = starts.get(state); edge < ends.get(state); edge++) {
      hops.push({ from, to: graph.nodeOf(to, targets.get(edge)), edge, marks });
    }
  }
  return hops;
}

/** A shortest path from an initial node. */
export function stemTo(graph: Graph, node: number): Hop[] {
  const stem: Hop[] = [];
  for (let to = node; graph.parents.get(to) >= 0; to = graph.parents.get(to)) {
    stem.push(hopsFrom(graph, graph.parents.get(to)).find((hop) => hop.to === to)!);
  }
  return stem.reverse();
}

const SLICE = 5000;
const HOP_WORK = 150;

/** Builds short fair cycles in one fair component. */
export class LoopFinder {
  private readonly isMember: Uint8Array;
  private readonly movers: readonly (readonly number[])[];

  constructor(
    private readonly graph: Graph,
    component: Int32Array,
  ) {
    this.isMember = new Uint8Array(graph.size);
    for (const node of component) this.isMember[node] = 1;
    this.movers = fairMoversOf(graph.task.model);
  }

  private moversOn(edge: number): readonly number[] {
    return this.movers[this.graph.space.transitions.get(edge)] ?? [];
  }

  private enabledAt(node: number): Set<number> {
    const { starts, ends } = this.graph.space;
    const state = this.graph.states.get(node);
    const enabled = new Set<number>();
    for (let edge = starts.get(state); edge < ends.get(state); edge++) {
      for (const mover of this.moversOn(edge)) enabled.add(mover);
    }
    return enabled;
  }

  /** A shortest path within the component whose last hop is wanted. */
  private *pathTo(start: number, isWanted: (hop: Hop) => boolean): Work<Hop[]> {
    const { graph } = this;
    const reachedBy = new Map<number, Hop | undefined>([[start, undefined]]);
    let visited = 0;
    for (const node of reachedBy.keys()) {
      for (const hop of hopsFrom(graph, node)) {
        graph.work += HOP_WORK;
        if (this.isMember[hop.to] !== 1) continue;
        if (isWanted(hop)) {
          const path: Hop[] = [];
          for (let last: Hop | undefined = hop; last !== undefined; last = reachedBy.get(last.from)) path.push(last);
          return path.reverse();
        }
        if (!reachedBy.has(hop.to)) reachedBy.set(hop.to, hop);
      }
      if (++visited % SLICE === 0) yield;
    }
    throw new Error('a fair component has no fair cycle');
  }

  /** Goes to the nearest edge that settles something still owed, and home when nothing is. */
  *loopAt(home: number): Work<Hop[]> {
    const all = moversOf(this.graph.task.model);
    const loop: Hop[] = [];
    const moved = new Set<number>();
    const owed = this.enabledAt(home);
    let marks = this.graph.monitor.allMarks;
    const excuses = (node: number): number[] => {
      const weak = [...owed].filter((mover) => all[mover]!.fairness === 'weak');
      const enabled = weak.length > 0 ? this.enabledAt(node) : undefined;
      return weak.filter((mover) => !enabled!.has(mover));
    };
    const settles = (hop: Hop): boolean =>
      (hop.marks & marks) !== 0n || this.moversOn(hop.edge).some((m) => owed.has(m)) || excuses(hop.to).length > 0;
    for (let at = home; ; at = loop.at(-1)!.to) {
      const isSettled = marks === 0n && owed.size === 0;
      if (isSettled && at === home && loop.length > 0) return loop;
      for (const hop of yield* this.pathTo(at, isSettled ? ({ to }): boolean => to === home : settles)) {
        loop.push(hop);
        marks &= ~hop.marks;
        for (const mover of this.moversOn(hop.edge)) moved.add(mover);
        for (const mover of this.enabledAt(hop.to)) if (all[mover]!.fairness === 'strong') owed.add(mover);
        for (const mover of [...moved, ...excuses(hop.to)]) owed.delete(mover);
      }
    }
  }
}
