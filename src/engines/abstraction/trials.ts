// Short searches, by which one precision is compared with another.

import type { Work } from '../../analysis/meter.ts';
import { fairComponent } from '../../kernel/abstraction/cycles.ts';
import type { Node } from '../../kernel/abstraction/flow.ts';
import { Graph } from '../../kernel/abstraction/graph.ts';
import { TOO_MUCH_WORK } from '../../kernel/abstraction/machine.ts';
import type { Precision } from '../../kernel/abstraction/precision.ts';
import type { System } from '../../kernel/abstraction/system.ts';

/** The work for trying one precision on a path: at least, for each move, and for each move of a round of a loop. */
const [TRIAL_WORK, MOVE_WORK, ROUND_WORK] = [3e5, 2000, 150];
const MAX_TRIAL_WORK = 1.5e7;
const [PROBE_WORK, PROBE_STATES] = [3e6, 1200];
const SLICE_WORK = 5e5;

export class Trials {
  private pause = 0;

  constructor(private readonly system: System) {}

  /**
   * Whether the flow along one path has no violation. It is false also where that takes too long to tell. The search
   * goes depth first, as most precisions admit the path. `onState` is called with each state in the machine.
   */
  *rulesOut(precision: Precision, nodes: readonly Node[], onState?: () => void): Work<boolean> {
    const { machine } = this.system.program;
    const rounds = Math.max(0, ...precision.tracked.map(({ window = 0n, span = 0n }) => Number(window + span)));
    const round = nodes.filter(({ isCyclic }) => isCyclic).length;
    const allowance = Math.min(TRIAL_WORK + MOVE_WORK * nodes.length + ROUND_WORK * rounds * round, MAX_TRIAL_WORK);
    const limit = machine.work + allowance;
    try {
      const graph = new Graph(this.system, precision, nodes, allowance);
      const pending: number[] = [];
      for (let known = 0, expanded = 1; ; expanded++) {
        while (known < graph.states.size) pending.push(known++);
        if (machine.work > this.pause) {
          yield;
          this.pause = machine.work + SLICE_WORK;
        }
        const mayHaveCycle = pending.length === 0 || (expanded > nodes.length && (expanded & (expanded - 1)) === 0);
        if (mayHaveCycle && (yield* fairComponent(graph)) !== undefined) return false;
        const state = pending.pop();
        if (state === undefined) return true;
        if (onState !== undefined) {
          graph.load(state);
          onState();
        }
        if (machine.work > limit || graph.expand(state)) return false;
      }
    } catch (error) {
      if (error !== TOO_MUCH_WORK) throw error;
      return false;
    }
  }

  /** How many states from the start a short search gets. */
  *depthOf(precision: Precision): Work<number> {
    const { machine } = this.system.program;
    try {
      const graph = new Graph(this.system, precision, undefined, PROBE_WORK);
      let [state, depth] = [0, 0];
      for (const limit = machine.work + PROBE_WORK; machine.work < limit && graph.states.size < PROBE_STATES; state++) {
        if (state === graph.states.size) return Infinity;
        graph.expand(state);
      }
      yield;
      for (state--; state >= 0; state = graph.parents.get(state) - 1) depth++;
      return depth;
    } catch (error) {
      if (error !== TOO_MUCH_WORK) throw error;
      return 0;
    }
  }
}
