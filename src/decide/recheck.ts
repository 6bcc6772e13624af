import type { Proposal } from '../engines/engine.ts';
import { checkCounterexample } from '../kernel/counterexample/check.ts';
import type { Evidence } from '../kernel/evidence.ts';
import { checkProof } from '../kernel/proof/check.ts';
import { buildProduct } from '../product/build.ts';
import type { Product } from '../product/product.ts';
import type { Task } from '../product/task.ts';
import { type Solver, SolverCrash, type SolverSource } from '../smt/solver.ts';
import type { Proved, Refuted } from './outcome.ts';
import { summarise } from './summary.ts';

export interface Rejected {
  readonly verdict: 'rejected';
  readonly reason: string;
}

export function lazyProduct(task: Task): () => Product {
  let product: Product | undefined;
  return () => {
    product ??= buildProduct(task);
    return product;
  };
}

/** The only place where `holds` and `violated` arise: as the kernel's answer to evidence. */
export function judge(
  task: Task,
  product: () => Product,
  { evidence, technique }: Proposal<Evidence>,
  solver: Solver,
): Proved | Refuted | Rejected {
  try {
    if (evidence.kind !== 'proof') {
      return { verdict: 'violated', evidence, technique, trace: checkCounterexample(task, product, evidence, solver) };
    }
    const history = checkProof(product(), evidence, solver);
    return { verdict: 'holds', evidence, technique, summary: summarise(task.model, product(), evidence, history) };
  } catch (error) {
    if (error instanceof SolverCrash) throw error;
    return { verdict: 'rejected', reason: error instanceof Error ? error.message : String(error) };
  }
}

/** Checks stored evidence. No search runs. */
export function recheck(task: Task, evidence: Evidence, solvers: SolverSource): Proved | Refuted | Rejected {
  return judge(task, lazyProduct(task), { evidence, technique: 'recheck' }, solvers.create());
}
