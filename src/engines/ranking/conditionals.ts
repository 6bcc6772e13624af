import { type Derivation, extend } from '../../analysis/proofs/derivation.ts';
import { and, type Condition, isFalse, not, TRUE } from '../../logic/condition.ts';
import type { Relation } from '../../logic/relation.ts';
import { simplify, simplifyTerm } from '../../logic/simplify.ts';
import { conditionalsOf } from '../../logic/term.ts';

const MAX_CASES = 16;
const MAX_EDGES = 120;

/** Conditions that cover the guard, under each of which the update has no conditional, if a few are enough. */
function casesOf({ guard, update }: Relation): Condition[] | undefined {
  const [pending, cases]: [Condition[], Condition[]] = [[TRUE], []];
  for (const [tried, next] of pending.entries()) {
    if (tried > 2 * MAX_CASES) return undefined;
    const premise = simplify(and(guard, next));
    if (isFalse(premise)) continue;
    const [open] = [...update.values()].flatMap((term) => conditionalsOf(simplifyTerm(term, premise)));
    if (open === undefined) cases.push(next);
    else pending.push(and(next, open.condition), and(next, not(open.condition)));
  }
  return cases;
}

/** On a small problem, gives each value of a variable index an edge, so that counters in an array look like any other. */
export function splitConditionals(derivation: Derivation): Derivation {
  const { edges } = derivation.problem;
  const conditional = edges.filter(({ update }) =>
    [...update.values()].some((term) => conditionalsOf(term).length > 0),
  );
  if (conditional.length === 0 || edges.length > MAX_EDGES) return derivation;
  const cases = new Map<number, Condition[]>();
  let size = edges.length;
  for (const edge of conditional) {
    const found = casesOf(edge);
    size += (found?.length ?? MAX_CASES) - 1;
    if (size > MAX_EDGES) return derivation;
    if (found !== undefined) cases.set(edge.id, found);
  }
  return extend(derivation, { kind: 'split', cases }, 'pruning');
}
