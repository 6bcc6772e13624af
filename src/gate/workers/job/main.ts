import { parentPort } from 'node:worker_threads';
import { loadZ3 } from '../../../smt/z3.ts';
import type { Assignment, WorkerMessage } from '../protocol.ts';
import { watchMemory } from './memory.ts';

const post = (message: WorkerMessage): void => parentPort!.postMessage(message);

// The checker's code loads while Z3's wasm compiles.
const [solvers, { perform }] = await Promise.all([loadZ3(), import('./perform.ts')]);
const memoryAfter = watchMemory(solvers);

parentPort!.on('message', async (assignment: Assignment) => {
  const started = performance.now();
  const damaged = await perform(assignment, solvers, post);
  if (!damaged) solvers.release();
  post({ kind: 'done', damaged, memory: memoryAfter(damaged ? 0 : performance.now() - started) });
});
post({ kind: 'ready' });
