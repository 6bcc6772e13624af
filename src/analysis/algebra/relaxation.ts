import { type Condition, conjuncts, isComparison } from '../../logic/condition.ts';
import {
  add,
  addConstant,
  constantValue,
  divide,
  type Factor,
  isDivision,
  negate,
  scale,
  subtract,
  type Term,
} from '../../logic/term.ts';

/**
 * A convex polyhedron: each of `inequalities` is at least 0, and each of `equations` is 0.
 * A product or division counts as one more dimension, named by its monomial's key.
 */
export interface Constraints {
  readonly inequalities: readonly Term[];
  readonly equations: readonly Term[];
}

/** What holds of a monomial for all integers, as terms that are at least 0. */
function axioms(factors: readonly Factor[], monomial: Term): Term[] {
  const [first, second] = factors;
  if (factors.length === 2 && typeof first === 'string' && first === second) {
    const root: Term = [{ coefficient: 1n, factors: [first], key: first }];
    return [subtract(monomial, root), add(monomial, root)];
  }
  if (factors.length !== 1 || first === undefined || !isDivision(first)) return [];
  const divisor = constantValue(first.divisor);
  if (divisor === undefined) return [];
  const slack = (divisor < 0n ? -divisor : divisor) - 1n;
  const rest = subtract(first.dividend, scale(divide('/', first.dividend, first.divisor), divisor));
  const remainder = first.operator === '%' ? monomial : rest;
  return [addConstant(remainder, slack), addConstant(negate(remainder), slack)];
}

/** A polyhedron that contains `condition`, with axioms for the non-linear monomials in it and in `also`. */
export function relax(condition: Condition, also: Iterable<Term> = []): Constraints {
  const atoms = conjuncts(condition).filter(isComparison);
  const inequalities = atoms.filter((atom) => atom.kind === '>=').map((atom) => atom.term);
  const equations = atoms.filter((atom) => atom.kind === '==').map((atom) => atom.term);
  const seen = new Set<string>();
  for (const { factors, key } of [...inequalities, ...equations, ...also].flat()) {
    if (key === '' || key === factors[0] || seen.has(key)) continue;
    seen.add(key);
    inequalities.push(...axioms(factors, [{ coefficient: 1n, factors, key }]));
  }
  return { inequalities, equations };
}
