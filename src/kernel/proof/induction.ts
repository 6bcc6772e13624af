// k-induction (Sheeran, Singh and Stålmarck, FMCAD 2000).

import { all, and, type Condition, compare, implies, not, or, some } from '../../logic/condition.ts';
import { isChoice, substituteRelation } from '../../logic/relation.ts';
import { substitute } from '../../logic/substitute.ts';
import { constant, type Term, variable } from '../../logic/term.ts';
import { conditionVariables, termVariables } from '../../logic/variables.ts';
import { demand } from '../rejection.ts';
import { applyInvariant } from './cases.ts';
import { type Problem, type Reduction, START } from './problem.ts';
import type { Induction } from './steps.ts';

export const MAX_INDUCTION_DEPTH = 32;

/** A path may wait at the start, where nothing is assumed. So the one obligation covers the base cases too. */
export function applyInduction(problem: Problem, { conditions, depth }: Induction): Reduction {
  demand(depth <= MAX_INDUCTION_DEPTH, 'the induction is not too deep to write out');
  const names = new Set<string>();
  for (const condition of conditions.values()) conditionVariables(condition, names);
  for (const { guard, update } of problem.edges) {
    conditionVariables(guard, names);
    for (const term of update.values()) termVariables(term, names);
  }
  const copyAt = (position: number): Map<string, Term> =>
    new Map([...names].map((name) => [name, variable(`#at ${position} ${name}`)]));
  const isAt = (position: number, node: number): Condition =>
    compare(variable(`#node ${position}`), '==', constant(BigInt(node)));
  const holdsAt = (position: number): Condition => {
    const copy = copyAt(position);
    return all([...conditions].map(([node, condition]) => implies(isAt(position, node), substitute(condition, copy))));
  };
  const stepFrom = (position: number): Condition => {
    const [before, after] = [copyAt(position), copyAt(position + 1)];
    const cases = problem.edges.map((edge) => {
      const { guard, update } = substituteRelation(edge, before);
      const values = [...after].flatMap(([name, next]) =>
        isChoice(name) ? [] : compare(next, '==', update.get(name) ?? before.get(name)!),
      );
      return all([isAt(position, edge.from), isAt(position + 1, edge.to), guard, ...values]);
    });
    return or(and(isAt(position, START), isAt(position + 1, START)), some(cases));
  };
  const path = Array.from({ length: depth }, (_, position) => and(holdsAt(position), stepFrom(position)));
  return {
    problem: applyInvariant(problem, { kind: 'invariant', conditions }).problem,
    obligations: [
      { impossible: and(all(path), not(holdsAt(depth))), claim: 'the invariant is inductive at that depth' },
    ],
  };
}
