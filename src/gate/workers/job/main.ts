import { parentPort, workerData } from 'node:worker_threads';
import { registryOf } from '../../../kernel/enumeration/reachability/memory.ts';
import { lazyZ3 } from '../../../smt/z3.ts';
import type { MemoryBudget } from '../budget.ts';
import type { Assignment, WorkerMessage } from '../protocol.ts';
import type { Line } from '../searches.ts';
import { perform } from './perform.ts';
import { PoolRegistry } from './registry.ts';

/** A job shorter than this cannot have grown the solver's heap by much. */
const WORTH_ASKING_MS = 500;

const post = (message: WorkerMessage): void => parentPort!.postMessage(message);
const { line, ...budget }: MemoryBudget & { line: Line } = workerData;
const registry = new PoolRegistry(line);
registryOf(registry);
const z3 = lazyZ3(budget.solver);
let solverBytes = 0;

parentPort!.on('message', async (assignment: Assignment) => {
  const started = performance.now();
  const failed = await perform(assignment, { z3, memory: budget.engine, post });
  if (!failed) z3.release();
  const peak = !failed && performance.now() - started >= WORTH_ASKING_MS ? z3.peakBytes() : solverBytes;
  if (peak < Infinity) solverBytes = peak;
  post({ kind: 'done', damaged: failed || peak === Infinity, memory: process.memoryUsage().heapTotal + solverBytes });
  registry.release();
});
post({ kind: 'ready' });
