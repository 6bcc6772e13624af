import { all, and, type Condition, conditionVariables, conjuncts, not } from '../../logic/condition.ts';
import { groupBy } from '../../logic/graph.ts';
import { primedCondition } from '../../model/observation.ts';
import { isImpossible } from './satisfy.ts';
import type { Signature } from './steps.ts';

function footprint(condition: Condition): string {
  return [...conditionVariables(condition)].sort().join('\n');
}

/**
 * Tools state an invariant in `init`, and twice in the relation: of this state and of the next. Every reachable state
 * meets the first copy, which would only make the relation partial and tie variables to it that no property reads.
 */
export function withoutInvariants(relation: Condition, init: Condition, { variables, types }: Signature): Condition {
  const [state, initial, stepping] = [
    new Set(variables),
    groupBy(conjuncts(init), footprint),
    groupBy(conjuncts(relation), footprint),
  ];
  const follows = (goal: Condition, facts: ReadonlyMap<string, Condition[]>): boolean =>
    facts.has(footprint(goal)) && isImpossible(and(not(goal), all(facts.get(footprint(goal))!)), types);
  const isInvariant = (part: Condition): boolean =>
    [...conditionVariables(part)].every((name) => state.has(name)) &&
    follows(part, initial) &&
    follows(primedCondition(part), stepping);
  return all(conjuncts(relation).filter((part) => !isInvariant(part)));
}
