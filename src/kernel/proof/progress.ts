// The steps that show an edge to be taken only finitely often.

import { all, and, type Condition, compare, implies, not, TRUE } from '../../logic/condition.ts';
import { substituteTerm } from '../../logic/substitute.ts';
import { add, scale, type Term, ZERO } from '../../logic/term.ts';
import { demand } from '../rejection.ts';
import {
  type Draft,
  demandOnState,
  type Edge,
  eventually,
  liveComponents,
  type Obligation,
  type Problem,
  type Reduction,
  settle,
} from './problem.ts';
import type { Rank, Recurrence } from './steps.ts';

export function applyRank(problem: Problem, step: Rank): Reduction {
  const [falling, bounded] = [new Set(step.falling), new Set(step.bounded)];
  for (const term of step.terms.values()) demandOnState(term);
  const obligations: Obligation[] = [];
  const replaced = new Map<Edge, (Edge | Draft)[]>();
  for (const component of liveComponents(problem)) {
    if (!step.terms.has(component[0]!.from)) continue;
    const unavoidable = (ids: ReadonlySet<number>): boolean =>
      liveComponents(
        problem,
        component.filter((edge) => !ids.has(edge.id)),
      ).length === 0;
    const [alwaysFalls, alwaysBounded] = [unavoidable(falling), unavoidable(bounded)];
    for (const edge of component) {
      const given = problem.facts?.get(edge.from);
      const [before, target] = [step.terms.get(edge.from) ?? ZERO, step.terms.get(edge.to) ?? ZERO];
      const progress = compare(before, falling.has(edge.id) ? '>' : '>=', substituteTerm(target, edge.update));
      const bound = bounded.has(edge.id) ? compare(before, '>=', ZERO) : TRUE;
      obligations.push({
        impossible: and(edge.guard, not(progress)),
        claim: 'the rank falls or stays, as stated',
        given,
      });
      obligations.push({ impossible: and(edge.guard, not(bound)), claim: 'the rank is bounded where stated', given });
      // On a fair run that takes this edge infinitely often, the term sinks below every bound.
      if (!alwaysFalls && !falling.has(edge.id)) continue;
      if (alwaysBounded || bounded.has(edge.id)) replaced.set(edge, [{ ...edge, live: false }]);
      else if (step.phase) replaced.set(edge, eventually(edge, compare(before, '<', ZERO)));
    }
  }
  return {
    problem: settle(
      problem,
      problem.edges.flatMap((edge) => replaced.get(edge) ?? [edge]),
    ),
    obligations,
  };
}

function followsSign(term: Term, leader: Term): Condition {
  return all((['<', '>'] as const).map((sign) => implies(compare(leader, sign, ZERO), compare(term, sign, ZERO))));
}

/**
 * Each term is a sum of polynomials times powers of its own and later roots. Unless the next term is in the end 0,
 * it grows at least as fast as this term's root, so in the end it imposes its sign (Frohn and Giesl, CAV 2019).
 */
export function applyRecurrence(problem: Problem, { node, terms, roots }: Recurrence): Reduction {
  const ascending = terms.every((_, i) => (roots[i] ?? -1n) >= (roots[i - 1] ?? 0n));
  demand(ascending, 'each term has a root, and they ascend from 0 or more');
  for (const term of terms) demandOnState(term);
  const signs = all(terms.map((term, i) => followsSign(term, terms[i + 1] ?? ZERO)));
  const obligations: Obligation[] = [];
  const edges = problem.edges.flatMap((edge): (Edge | Draft)[] => {
    if (!edge.live || edge.from !== node) return [edge];
    demand(edge.to === node, 'a closed form is that of a self-loop');
    const equations = terms.map((term, i) =>
      compare(substituteTerm(term, edge.update), '==', add(scale(term, roots[i]!), terms[i + 1] ?? ZERO)),
    );
    obligations.push({ impossible: and(edge.guard, not(all(equations))), claim: 'the loop obeys the recurrence' });
    return eventually(edge, signs);
  });
  return { problem: settle(problem, edges), obligations };
}
