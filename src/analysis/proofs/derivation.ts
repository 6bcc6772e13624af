import { applyStep } from '../../kernel/proof/check.ts';
import type { Problem } from '../../kernel/proof/problem.ts';
import type { Step } from '../../kernel/proof/steps.ts';

/** A proof in the making. It is immutable, so a search can try a step and go back. */
export interface Derivation {
  readonly problem: Problem;
  readonly last?: { readonly before: Derivation; readonly step: Step; readonly technique: string };
}

/** Takes a step on trust: its obligations are left to the kernel. */
export function extend(before: Derivation, step: Step, technique: string): Derivation {
  return { problem: applyStep(before.problem, step).problem, last: { before, step, technique } };
}

export function isComplete({ problem }: Derivation): boolean {
  return problem.edges.length === 0;
}

export function historyOf(derivation: Derivation): { step: Step; technique: string }[] {
  const history: { step: Step; technique: string }[] = [];
  for (let link = derivation.last; link !== undefined; link = link.before.last) history.push(link);
  return history.reverse();
}
