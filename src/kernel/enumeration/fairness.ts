import { isStepOf, moversOf } from '../../model/fairness.ts';
import type { Model } from '../../model/model.ts';
import type { Graph } from './graph.ts';
import { threadClasses } from './symmetry/threads.ts';

/** For each transition, the movers with some fairness whose step it is. */
export function fairMoversOf(model: Model): number[][] {
  const fair = moversOf(model).flatMap(({ fairness }, mover) => (fairness === 'none' ? [] : mover));
  return model.transitions.map((transition) => fair.filter((mover) => isStepOf(model, transition, mover)));
}

/**
 * Judges strongly connected sets of nodes. In each method, `order` numbers `nodes` consecutively, and is not positive
 * for any other node that they have an edge to.
 */
export class Fairness {
  private readonly movers: readonly (readonly number[])[];
  private readonly isFree: boolean;
  /** By the number of a permutation. */
  private readonly moverImages: number[][] = [];

  constructor(
    private readonly graph: Graph,
    private readonly model: Model,
  ) {
    this.movers = fairMoversOf(model);
    this.isFree = this.movers.every((movers) => movers.length === 0);
  }

  /** Visits each edge of a node, with its marks, and the `order` of its target or 0. */
  private edgesOf(node: number, order: Int32Array, visit: (edge: number, marks: bigint, place: number) => void): void {
    const { graph } = this;
    const { starts, ends, targets } = graph.space;
    const state = graph.states.get(node);
    for (const { to, marks } of graph.readingOf(node).edges) {
      for (let edge = starts.get(state), end = ends.get(state); edge < end; edge++) {
        const next = graph.nodeOf(to, targets.get(edge));
        visit(edge, marks, next < 0 ? 0 : Math.max(order[next]!, 0));
      }
    }
  }

  /** Whether the edges among the nodes have every mark, and are not none. */
  private isAccepted(nodes: Int32Array, order: Int32Array): boolean {
    let found: bigint | undefined;
    for (const node of nodes) {
      this.edgesOf(node, order, (_, marks, place) => {
        if (place > 0) found = (found ?? 0n) | marks;
      });
      if (found === this.graph.monitor.allMarks) return true;
    }
    return false;
  }

  /** The class of each mover at the node with each index. Without a symmetry, a mover is a class of its own. */
  private classesOf(nodes: Int32Array, order: Int32Array): (index: number, mover: number) => number {
    const { space } = this.graph;
    const { group } = space.machine.settings;
    if (group === undefined) return (_, mover) => mover;
    const count = moversOf(this.model).length;
    const classes = threadClasses(nodes.length, count, (index, visit) =>
      this.edgesOf(nodes[index]!, order, (edge, _, place) => {
        if (place === 0) return;
        const number = space.permutations.get(edge);
        this.moverImages[number] ??= group.moverImages(space.permutationOf(edge)!);
        visit(place - order[nodes[0]!]!, this.moverImages[number]);
      }),
    );
    return (index, mover) => classes[index * count + mover]!;
  }

  /** `true` if a cycle through all the edges among `nodes` is accepted and fair. Otherwise, the nodes that one could still use. */
  judge(nodes: Int32Array, order: Int32Array): true | Int32Array | undefined {
    if (!this.isAccepted(nodes, order)) return undefined;
    if (this.isFree) return true;
    const { transitions } = this.graph.space;
    const all = moversOf(this.model);
    const classOf = this.classesOf(nodes, order);
    const eachStep = (index: number, visit: (mover: number, stays: boolean) => void): void =>
      this.edgesOf(nodes[index]!, order, (edge, _, place) => {
        for (const mover of this.movers[transitions.get(edge)] ?? []) visit(mover, place > 0);
      });
    // By class: its threads, those of them that can move, and whether one moves within the nodes.
    const [threads, enabled, moves] = [all.map(() => 0), all.map(() => 0), all.map(() => false)];
    for (const mover of all.keys()) threads[classOf(0, mover)]! += nodes.length;
    const lastEnabled = all.map(() => -1);
    for (const index of nodes.keys()) {
      eachStep(index, (mover, stays) => {
        moves[classOf(index, mover)] ||= stays;
        if (lastEnabled[mover] !== index) enabled[classOf(index, mover)]!++;
        lastEnabled[mover] = index;
      });
    }
    const waits = all.map((_, each) => !moves[each] && enabled[each]! > 0);
    if (waits.some((isWaiting, each) => isWaiting && enabled[each] === threads[each])) return undefined;
    const starved = all.map(({ fairness }, each) => fairness === 'strong' && waits[each]);
    if (!starved.includes(true)) return true;
    return nodes.filter((_, index) => {
      let isKept = true;
      eachStep(index, (mover) => {
        if (starved[classOf(index, mover)]) isKept = false;
      });
      return isKept;
    });
  }
}
