import type { Proposal } from '../engines/engine.ts';
import { summarisePrecision } from '../explain/proof/abstraction.ts';
import { summariseReductions } from '../explain/proof/reductions.ts';
import { summarise, summariseEnumeration } from '../explain/proof/summary.ts';
import { checkAbstraction } from '../kernel/abstraction/check.ts';
import { asAbstraction } from '../kernel/abstraction/migrate.ts';
import { checkCounterexample } from '../kernel/counterexample/check.ts';
import { checkEnumeration } from '../kernel/enumeration/check.ts';
import type { Evidence } from '../kernel/evidence.ts';
import { checkProof } from '../kernel/proof/check.ts';
import { writtenTrace } from '../kernel/trace.ts';
import type { Task } from '../product/task.ts';
import { type Views, viewsOf } from '../product/view.ts';
import { type Solver, SolverLost, type SolverSource } from '../smt/solver.ts';
import type { Proved, Refuted } from './outcome.ts';

export interface Rejected {
  readonly verdict: 'rejected';
  readonly reason: string;
}

/** The only place where `holds` and `violated` arise: as the kernel's answer to evidence. */
export function judge(
  views: Views,
  { evidence, technique }: Proposal<Evidence>,
  solver: Solver,
): Proved | Refuted | Rejected {
  try {
    const view = views(evidence.view ?? 'interleaved');
    const { task, product } = view;
    if (evidence.kind === 'abstraction' || (evidence.kind === 'enumeration' && evidence.ranges !== undefined)) {
      const claim = evidence.kind === 'abstraction' ? evidence : asAbstraction(task, evidence.states, evidence.ranges!);
      const summary = [
        ...summariseEnumeration(views.task, checkAbstraction(task, claim)),
        ...summarisePrecision(claim),
      ];
      return { verdict: 'holds', evidence, technique, summary };
    }
    if (evidence.kind === 'enumeration') {
      const { states, ...reductions } = checkEnumeration(task, evidence);
      const summary = [...summariseEnumeration(views.task, states), ...summariseReductions(reductions)];
      return { verdict: 'holds', evidence, technique, summary };
    }
    if (evidence.kind !== 'proof') {
      const trace = writtenTrace(view, checkCounterexample(task, product, evidence, solver));
      return { verdict: 'violated', evidence, technique, trace };
    }
    const history = checkProof(product(), evidence, solver);
    return { verdict: 'holds', evidence, technique, summary: summarise(views.task, view, evidence, history) };
  } catch (error) {
    if (error instanceof SolverLost) throw error;
    return { verdict: 'rejected', reason: error instanceof Error ? error.message : String(error) };
  }
}

/** Checks stored evidence. No search runs. */
export function recheck(task: Task, evidence: Evidence, solvers: SolverSource): Proved | Refuted | Rejected {
  return judge(viewsOf(task), { evidence, technique: 'recheck' }, solvers.create());
}
