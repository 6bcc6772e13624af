import type { Resources } from '../../analysis/context.ts';
import type { Work } from '../../analysis/meter.ts';
import { REFINEMENT } from '../../engines/abstraction/engine.ts';
import { RANDOM_SEARCH } from '../../engines/diving/engine.ts';
import type { ExplicitRun } from '../../kernel/counterexample/witness.ts';
import { pinnedBy } from '../../kernel/enumeration/dead.ts';
import type { Views } from '../../product/view.ts';
import { SolverLost } from '../../smt/solver.ts';
import type { Refuted } from '../outcome.ts';
import { judge } from '../recheck.ts';
import { shorten } from './search.ts';

/** The listed run as one of the written view, where each process starts at the location that `init` gives it. */
function writtenRun(views: Views, { evidence }: Refuted): ExplicitRun | undefined {
  if (evidence.kind !== 'run') return undefined;
  const { writtenTransition } = views(evidence.view ?? 'interleaved');
  return {
    ...evidence,
    initial: new Map([...pinnedBy(views('written').task.model.init), ...evidence.initial]),
    steps: evidence.steps.map((step) => ({ ...step, transition: writtenTransition(step.transition) })),
  };
}

/** The violation with the shortest trace that the kernel accepts before the search ends, or is no longer wanted. */
export function shortened(
  views: Views,
  found: Refuted,
  { solver, meter }: Resources,
  memory: number,
  wanted: () => boolean,
): Refuted {
  let best = found;
  const search: Work<void> = shorten({
    task: views('written').task,
    product: views('written').product,
    solver,
    meter,
    trace: found.trace,
    run: writtenRun(views, found),
    isBreadthFirst: found.technique === 'enumeration',
    isRandom: found.technique === RANDOM_SEARCH,
    isAbstract: found.technique === REFINEMENT,
    memory,
    offer(run): boolean {
      const outcome = judge(views, { evidence: { ...run, view: 'written' }, technique: found.technique }, solver);
      if (outcome.verdict === 'violated') best = { ...outcome, order: found.order };
      return outcome.verdict === 'violated';
    },
  });
  try {
    while (!search.next().done && wanted());
  } catch (error) {
    // The verdict stands, whatever keeps the trace from getting shorter.
    if (error instanceof SolverLost) throw error;
  }
  return best;
}
