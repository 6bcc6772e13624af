import type { Random } from '../../../analysis/random.ts';
import type { Block } from '../block.ts';
import type { SymbolicState } from './state.ts';

/** Bounds the memory. */
const MAX_LOAD = 600_000;

interface Queue {
  readonly block: Block;
  readonly weight: number;
  states: SymbolicState[];
  tries: number;
}

function sizeOf({ model, values }: SymbolicState): number {
  return model.size + values.size;
}

/** States that wait to take a block. The block that has been tried least goes first, which spreads the search. */
export class Agenda {
  private readonly queues = new Map<Block, Queue>();
  /** The number of values that the waiting states hold. */
  private load = 0;

  /** A heavier block is tried later and less often. */
  add(state: SymbolicState, block: Block, weight = 1): void {
    if (!this.queues.has(block)) this.queues.set(block, { block, weight, states: [], tries: 0 });
    const { states } = this.queues.get(block)!;
    states.push(state);
    this.load += sizeOf(state);
    if (this.load > MAX_LOAD) this.thin();
  }

  /** Forgets the deeper half of the waiting states. */
  private thin(): void {
    const depths = [...this.queues.values()].flatMap(({ states }) => states.map((state) => state.depth));
    const limit = depths.sort((a, b) => a - b)[depths.length >> 1]!;
    this.load = 0;
    for (const queue of this.queues.values()) {
      queue.states = queue.states.filter((state) => state.depth < limit);
      for (const state of queue.states) this.load += sizeOf(state);
    }
  }

  /** For each block, takes the oldest, the newest and a random state in turn. */
  next(random: Random): [SymbolicState, Block] | undefined {
    const due = ({ tries, weight }: Queue): number => (tries + 1) * weight;
    let best: Queue | undefined;
    for (const queue of this.queues.values()) {
      if (queue.states.length > 0 && (best === undefined || due(queue) <= due(best))) best = queue;
    }
    if (best === undefined) return undefined;
    const { block, states } = best;
    const index = [0, states.length - 1, random.below(states.length)][best.tries++ % 3]!;
    const state = states.splice(index, 1)[0]!;
    this.load -= sizeOf(state);
    return [state, block];
  }
}
