import { isStepOf, moversOf } from '../../model/fairness.ts';
import type { Model } from '../../model/model.ts';
import type { Graph } from './graph.ts';

/** For each transition, the movers with some fairness whose step it is. */
export function fairMoversOf(model: Model): number[][] {
  const fair = moversOf(model).flatMap(({ fairness }, mover) => (fairness === 'none' ? [] : mover));
  return model.transitions.map((transition) => fair.filter((mover) => isStepOf(model, transition, mover)));
}

/** Judges strongly connected sets of nodes. */
export class Fairness {
  private readonly movers: readonly (readonly number[])[];

  constructor(private readonly graph: Graph) {
    this.movers = fairMoversOf(graph.task.model);
  }

  private hasLoop(node: number): boolean {
    const { graph } = this;
    const { starts, ends, targets } = graph.space;
    const state = graph.states.get(node);
    for (let edge = starts.get(state); edge < ends.get(state); edge++) {
      if (targets.get(edge) !== state) continue;
      return graph.readingOf(node).edges.some(({ to }) => graph.nodeOf(to, state) === node);
    }
    return false;
  }

  /**
   * `true` if a cycle through all the edges among `nodes` is accepted and fair. Otherwise, the nodes that such a
   * cycle could still use. Of the nodes that these have edges to, `order` is positive for just these.
   */
  judge(nodes: Int32Array, order: Int32Array): true | Int32Array | undefined {
    if (nodes.length === 1 && !this.hasLoop(nodes[0]!)) return undefined;
    const { graph, movers } = this;
    const { starts, ends, targets, transitions } = graph.space;
    const all = moversOf(graph.task.model);
    const moves = all.map(() => false);
    const enabledAt = all.map(() => 0);
    const lastEnabled = all.map(() => -1);
    let marks = 0n;
    for (const node of nodes) {
      const state = graph.states.get(node);
      for (const step of graph.readingOf(node).edges) {
        let isInside = false;
        for (let edge = starts.get(state), end = ends.get(state); edge < end; edge++) {
          const next = graph.nodeOf(step.to, targets.get(edge));
          const stays = next >= 0 && order[next]! > 0;
          isInside ||= stays;
          const transition = transitions.get(edge);
          if (transition < 0) continue;
          for (const mover of movers[transition]!) {
            moves[mover] ||= stays;
            if (lastEnabled[mover] !== node) enabledAt[mover]!++;
            lastEnabled[mover] = node;
          }
        }
        if (isInside && marks !== graph.monitor.allMarks) marks |= step.marks;
      }
    }
    if (marks !== graph.monitor.allMarks) return undefined;
    if (all.some((_, mover) => !moves[mover] && enabledAt[mover] === nodes.length)) return undefined;
    const starved = all.map(({ fairness }, mover) => fairness === 'strong' && !moves[mover] && enabledAt[mover]! > 0);
    if (!starved.includes(true)) return true;
    return nodes.filter((node) => {
      const state = graph.states.get(node);
      for (let edge = starts.get(state); edge < ends.get(state); edge++) {
        if (movers[transitions.get(edge)]?.some((mover) => starved[mover])) return false;
      }
      return true;
    });
  }
}
