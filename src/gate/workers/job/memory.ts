import type { SolverSource } from '../../../smt/solver.ts';

/** Past this, Z3 throws. With the pool's limit on the JavaScript heap, it keeps a worker under 1 GB. */
const SOLVER_LIMIT_MB = 384;

/** Asking Z3 takes milliseconds, and a job shorter than this cannot have grown its heap by much. */
const WORTH_ASKING_MS = 500;

/** Limits the solver's heap. Returns a gauge of the bytes that this worker holds after a job of some length. */
export function watchMemory(solvers: SolverSource): (jobMs: number) => number {
  solvers.create().script(`(set-option :memory_max_size ${SOLVER_LIMIT_MB})`);
  let solverPeakMb = 0;
  return (jobMs) => {
    if (jobMs >= WORTH_ASKING_MS) {
      const statistics = solvers.create().script('(get-info :all-statistics)') ?? '';
      solverPeakMb = Number(/:max-memory\s+([\d.]+)/.exec(statistics)?.[1] ?? solverPeakMb);
    }
    return process.memoryUsage().heapTotal + solverPeakMb * 2 ** 20;
  };
}
