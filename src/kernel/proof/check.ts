import { groupBy } from '../../logic/graph.ts';
import type { Product } from '../../product/product.ts';
import type { Solver } from '../../smt/solver.ts';
import { demand, demandImpossible } from '../rejection.ts';
import { applyAbstraction } from './abstraction.ts';
import { applyInvariant, applyPrune, applyRefine, applySplit } from './cases.ts';
import { applyChain, applySlice } from './compress.ts';
import { applyFlow } from './flow.ts';
import { applyInduction } from './induction.ts';
import { initialProblem, type Problem, type Reduction } from './problem.ts';
import { applyRank, applyRecurrence } from './progress.ts';
import type { Proof, Step } from './steps.ts';

/** The problem after a step, and what the step takes for granted. A search may call this to look ahead. */
export function applyStep(problem: Problem, step: Step): Reduction {
  switch (step.kind) {
    case 'invariant':
      return applyInvariant(problem, step);
    case 'induction':
      return applyInduction(problem, step);
    case 'prune':
      return applyPrune(problem, step);
    case 'slice':
      return applySlice(problem);
    case 'chain':
      return applyChain(problem, step);
    case 'split':
      return applySplit(problem, step);
    case 'refine':
      return applyRefine(problem, step);
    case 'rank':
      return applyRank(problem, step);
    case 'recurrence':
      return applyRecurrence(problem, step);
    case 'flow':
      return applyFlow(problem, step);
    case 'abstraction':
      return applyAbstraction(problem, step);
  }
}

function discharge({ obligations }: Reduction, solver: Solver): void {
  for (const [given, group] of groupBy(obligations, (obligation) => obligation.given)) {
    const demandAll = (): void => {
      for (const { impossible, claim } of group) demandImpossible(solver, impossible, claim);
    };
    if (given === undefined) demandAll();
    else solver.assuming(given, demandAll);
  }
}

/** Returns the problem that each step started from, or throws a `Rejection`. */
export function checkProof(product: Product, proof: Proof, solver: Solver): Problem[] {
  return checkSteps(initialProblem(product, proof.waits), proof, solver);
}

/** Like `checkProof`, from any problem. */
export function checkSteps(start: Problem, proof: Proof, solver: Solver): Problem[] {
  const history: Problem[] = [];
  let problem = start;
  for (const step of proof.steps) {
    history.push(problem);
    const reduction = applyStep(problem, step);
    discharge(reduction, solver);
    problem = reduction.problem;
  }
  demand(problem.edges.length === 0, 'no fair cycle is left');
  return history;
}
