import type { Edge, Problem } from '../../kernel/proof/problem.ts';
import type { Abstraction } from '../../kernel/proof/steps.ts';
import { all, type Condition, conditionKey, conjuncts, isTrue, some } from '../../logic/condition.ts';
import { isChoice } from '../../logic/relation.ts';
import { conditional, ONE, ZERO } from '../../logic/term.ts';
import { mentions } from '../../logic/variables.ts';
import { type Derivation, extend } from './derivation.ts';

/** For each edge, the conjuncts of its guard that not all of these edges have. Invariants are among the others. */
export function ownConjuncts(edges: readonly Edge[]): (edge: Edge) => Condition[] {
  const uses = new Map<string, number>();
  for (const { guard } of edges) {
    for (const key of conjuncts(guard).map(conditionKey)) uses.set(key, (uses.get(key) ?? 0) + 1);
  }
  return ({ guard }) => conjuncts(guard).filter((part) => uses.get(conditionKey(part)) !== edges.length);
}

export function liveEdges({ edges }: Problem): Edge[] {
  return edges.filter(({ live }) => live);
}

/** What a mark needs of the variables that no live edge changes must hold for good. */
export function freeze(derivation: Derivation, mark: bigint): Derivation {
  const live = liveEdges(derivation.problem);
  const marked = live.filter(({ marks }) => (marks & mark) !== 0n);
  if (marked.length === live.length) return derivation;
  const changing = new Set(live.flatMap(({ update }) => [...update.keys()]));
  const isFrozen = (part: Condition): boolean => !mentions(part, (name) => changing.has(name) || isChoice(name));
  const own = ownConjuncts(live);
  const needed = some(marked.map((edge) => all(own(edge).filter(isFrozen))));
  if (isTrue(needed)) return derivation;
  const moves = new Map(marked.map(({ id }) => [id, [{ before: [1n], after: [1n] }]]));
  const step: Abstraction = { kind: 'abstraction', terms: [conditional(needed, ONE, ZERO)], moves };
  return extend(derivation, step, 'fairness');
}
