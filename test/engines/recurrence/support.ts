import { resourcesFrom } from '../../../src/analysis/context.ts';
import { proveQuickly } from '../../../src/engines/ranking/engine.ts';
import { refute, TECHNIQUES } from '../../../src/engines/recurrence/engine.ts';
import { checkCounterexample } from '../../../src/kernel/counterexample/check.ts';
import type { Counterexample } from '../../../src/kernel/counterexample/witness.ts';
import { decodeEvidence, encodeEvidence } from '../../../src/kernel/evidence.ts';
import { printCondition } from '../../../src/logic/print.ts';
import { buildProduct } from '../../../src/product/build.ts';
import { interleaved, solvers, taskOf } from '../../support/check.ts';

interface Options {
  assume?: string[];
  /** The one technique to use. */
  using?: string;
  /** Bounds the search in slices of work, not in time. */
  slices?: number;
}

/** The first proposal, as the kernel replays it from JSON. A proposal that the kernel rejects fails the test. */
export function search(model: string, formula: string, { assume, using, slices = 300 }: Options = {}) {
  const task = interleaved(taskOf(model, formula, assume));
  const product = buildProduct(task);
  const { solver, meter } = resourcesFrom(solvers);
  let queries = 0;
  const counting = {
    ...solver,
    solve(...query: Parameters<typeof solver.solve>) {
      queries++;
      return solver.solve(...query);
    },
  };
  const techniques = TECHNIQUES.filter(({ name }) => using === undefined || name === using);
  if (techniques.length === 0) throw new Error(`no technique is called ${using}`);
  const context = { task, product: () => product, solver: counting, hints: [], meter };
  try {
    let left = slices;
    for (const proposal of refute(context, (problem) => proveQuickly(problem, solver), techniques)) {
      if (proposal !== undefined) {
        const evidence = decodeEvidence(
          JSON.parse(JSON.stringify(encodeEvidence(proposal.evidence))),
        ) as Counterexample;
        const trace = checkCounterexample(task, () => product, evidence, solver);
        const round = trace.recurrentSet?.get(trace.states[trace.loop!]!.location);
        return {
          ...trace,
          task,
          evidence,
          queries,
          technique: proposal.technique,
          set: round && printCondition(round),
        };
      }
      if (left-- === 0) break;
    }
    return undefined;
  } finally {
    solvers.release();
  }
}
