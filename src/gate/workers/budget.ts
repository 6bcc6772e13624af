import { totalmem } from 'node:os';

/** How one worker's bytes are divided. The parts seldom fill at once, so they add up to more than the whole. */
export interface MemoryBudget {
  /** The JavaScript heap. A worker that fills it is lost. */
  readonly heap: number;
  readonly solver: number;
  /** What one engine may keep in typed arrays, which lie outside the heap. */
  readonly engine: number;
}

export const LEAST_MEMORY = 256 * 2 ** 20;

/** Three quarters of the machine's memory, or of its container's. */
export function defaultMemory(): number {
  return 0.75 * Math.min(totalmem(), process.constrainedMemory() || Infinity);
}

/** What the searches that workers share may hold together. */
export function sharedBudgetOf(total: number): number {
  return 0.8 * total;
}

export function budgetOf(total: number, workers: number): MemoryBudget {
  const share = Math.max(total / workers, LEAST_MEMORY);
  return { heap: share / 2, solver: share / 3, engine: share / 2 };
}
