import type { Edge, Problem } from '../../kernel/proof/problem.ts';
import { all, type Condition, conditionKey, conjuncts, isComparison, isTrue } from '../../logic/condition.ts';
import { groupBy } from '../../logic/graph.ts';
import { fixedValues, simplify } from '../../logic/simplify.ts';
import { substitute } from '../../logic/substitute.ts';
import { constantPart, negate, type Term, termKey, withoutConstant } from '../../logic/term.ts';

/** A condition for some nodes of a problem. Together they are inductive; a missing node has `true`. */
export type Invariants = ReadonlyMap<number, Condition>;

/** The terms that the conjuncts of a condition state to be at least 0. */
function nonNegativeTerms(condition: Condition): Term[] {
  return conjuncts(condition).flatMap((part) =>
    part.kind === '>=' ? [part.term] : part.kind === '==' ? [part.term, negate(part.term)] : [],
  );
}

/** A lower bound for any term that differs by a constant from one that `condition` bounds. */
export function lowerBounds(condition: Condition): (term: Term) => bigint | undefined {
  const bounds = new Map<string, bigint>();
  for (const term of nonNegativeTerms(condition)) {
    const [key, low] = [termKey(withoutConstant(term)), -constantPart(term)];
    if (low >= (bounds.get(key) ?? low)) bounds.set(key, low);
  }
  return (term) => {
    const low = bounds.get(termKey(withoutConstant(term)));
    return low === undefined ? undefined : low + constantPart(term);
  };
}

/** A quick test, sound but incomplete, of what `premise` implies. */
export function obviousFrom(premise: Condition): (conclusion: Condition) => boolean {
  const stated = new Set(conjuncts(premise).map(conditionKey));
  const [lowerBound, fixed] = [lowerBounds(premise), fixedValues(premise)];
  const atLeast = (term: Term, bound: bigint): boolean => (lowerBound(term) ?? -1n) >= bound;
  const follows = (part: Condition): boolean => {
    if (stated.has(conditionKey(part))) return true;
    if (!isComparison(part)) return part.kind === 'and' ? part.parts.every(follows) : part.parts.some(follows);
    if (part.kind === '!=') return atLeast(part.term, 1n) || atLeast(negate(part.term), 1n);
    return atLeast(part.term, 0n) && (part.kind === '>=' || atLeast(negate(part.term), 0n));
  };
  return (conclusion) => follows(conclusion) || (fixed.size > 0 && follows(substitute(conclusion, fixed)));
}

/** Leaves out each conjunct that all guards at its node imply. The rest stays inductive, as the guards supply it. */
export function withoutKnown(problem: Problem, found: Invariants): Invariants {
  const leaving = groupBy(problem.edges, (edge: Edge) => edge.from);
  const invariants = new Map<number, Condition>();
  for (const [node, condition] of found) {
    if (isTrue(condition)) continue;
    const tests = (leaving.get(node) ?? []).map((edge) => obviousFrom(edge.guard));
    const news = conjuncts(simplify(condition)).filter((part) => !tests.every((follows) => follows(part)));
    if (news.length > 0) invariants.set(node, all(news));
  }
  return invariants;
}
