import { effortFor } from '../../../analysis/effort.ts';
import type { Work } from '../../../analysis/meter.ts';
import { type Derivation, extend } from '../../../analysis/proofs/derivation.ts';
import type { Goal } from '../../../analysis/proofs/technique.ts';
import type { Edge } from '../../../kernel/proof/problem.ts';
import type { Link } from '../../../kernel/proof/steps.ts';
import { and, type Condition, isFalse, TRUE } from '../../../logic/condition.ts';
import { simplify } from '../../../logic/simplify.ts';
import { substitute } from '../../../logic/substitute.ts';

/** Divides nodes by cases that cover all their states, keeping only the edges that can fire. */
export function* refineByCases(
  { derivation, solver }: Goal,
  cases: ReadonlyMap<number, readonly Condition[]>,
  technique: string,
): Work<Derivation> {
  const possible = (edge: Edge, source: Condition, target: Condition): boolean => {
    const step = simplify(and(source, edge.guard, substitute(target, edge.update)));
    return !isFalse(step) && solver.check(step, effortFor(step)) !== 'unsat';
  };
  const links: Link[] = [];
  for (const edge of derivation.problem.edges) {
    if (!cases.has(edge.from) && !cases.has(edge.to)) continue;
    const targets = cases.get(edge.to) ?? [TRUE];
    for (const [from, source] of (cases.get(edge.from) ?? [TRUE]).entries()) {
      if (targets.length > 2 && !possible(edge, source, TRUE)) continue;
      const to = targets.flatMap((target, index) => (possible(edge, source, target) ? [index] : []));
      if (to.length > 0) links.push({ edge: edge.id, from, to });
      yield;
    }
  }
  return extend(derivation, { kind: 'refine', cases, links }, technique);
}
