import { all, and, type Condition, conditionKey, conjuncts, isComparison, not } from '../../logic/condition.ts';
import { groupBy } from '../../logic/graph.ts';
import { shortKey } from '../../logic/sharing.ts';
import { conditionVariables } from '../../logic/variables.ts';
import { primedCondition } from '../../model/observation.ts';
import { isImpossible } from './satisfy.ts';
import type { Signature } from './steps.ts';

const shapes = new WeakMap<Condition, string>();

/** A key that ignores the order of operands. */
function shapeOf(condition: Condition): string {
  if (isComparison(condition)) return conditionKey(condition);
  if (!shapes.has(condition))
    shapes.set(condition, shortKey(JSON.stringify([condition.kind, condition.parts.map(shapeOf).sort()]), 0));
  return shapes.get(condition)!;
}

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
  const follows = (goal: Condition, facts: ReadonlyMap<string, Condition[]>): boolean => {
    const related = facts.get(footprint(goal)) ?? [];
    return related.some((fact) => shapeOf(fact) === shapeOf(goal)) || isImpossible(and(not(goal), all(related)), types);
  };
  const isInvariant = (part: Condition): boolean =>
    [...conditionVariables(part)].every((name) => state.has(name)) &&
    follows(part, initial) &&
    follows(primedCondition(part), stepping);
  return all(conjuncts(relation).filter((part) => !isInvariant(part)));
}
