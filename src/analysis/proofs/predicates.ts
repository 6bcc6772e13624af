import type { Edge } from '../../kernel/proof/problem.ts';
import { all, type Condition, compare, comparisons, conditionKey, conjuncts } from '../../logic/condition.ts';
import { choice, isChoice, simplifyRelation, substituteRelation } from '../../logic/relation.ts';
import { variable, ZERO } from '../../logic/term.ts';
import { mentions } from '../../logic/variables.ts';

export function distinct(conditions: readonly Condition[]): Condition[] {
  return [...new Map(conditions.map((condition) => [conditionKey(condition), condition])).values()];
}

/** The comparisons of a condition that speak of the state alone, an equation as two inequalities. */
export function stateInequalities(condition: Condition): Condition[] {
  return comparisons(condition)
    .filter((atom) => !mentions(atom, isChoice))
    .flatMap((atom) =>
      atom.kind === '>=' ? [atom] : [compare(atom.term, '>=', ZERO), compare(atom.term, '<=', ZERO)],
    );
}

/** What an edge's guard needs of the state, whatever it chooses. */
export function precondition(edge: Edge): Condition {
  const { guard } = edge.choices === 0 ? edge : simplifyRelation({ ...edge, update: new Map() });
  return all(conjuncts(guard).filter((part) => !mentions(part, isChoice)));
}

/** Facts that hold after an edge. The old values of assigned variables become choices, which are then eliminated. */
export function postcondition(edge: Edge): Condition {
  const old = new Map([...edge.update.keys()].map((name, i) => [name, variable(choice(edge.choices + i))]));
  const past = substituteRelation(edge, old);
  const equations = [...past.update].map(([name, term]) => compare(variable(name), '==', term));
  return precondition({ ...edge, choices: edge.choices + old.size, guard: all([past.guard, ...equations]) });
}
