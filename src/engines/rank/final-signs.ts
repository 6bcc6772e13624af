import type { Edge } from '../../kernel/proof/problem.ts';
import type { Recurrence } from '../../kernel/proof/steps.ts';
import { comparisons } from '../../logic/condition.ts';
import { gcd } from '../../logic/integer.ts';
import { isChoice } from '../../logic/relation.ts';
import {
  coefficientOf,
  content,
  degree,
  divideExactly,
  sameTerm,
  scale,
  substituteTerm,
  subtract,
  type Term,
  termKey,
  termMentions,
} from '../../logic/term.ts';
import { type Derivation, extend } from './derivation.ts';
import { componentsIn, focusOn, type Goal, nodesOf } from './technique.ts';

const MAX_ORDER = 24;
const MAX_MONOMIALS = 200;

/** The least linear recurrence of a term under the edges' common update, as coefficients from the constant up. */
function minimalPolynomial(term: Term, edges: readonly Edge[]): bigint[] | undefined {
  const basis: { row: Term; weights: bigint[] }[] = [];
  let image = term;
  for (let order = 0; order <= MAX_ORDER; order++) {
    if (termMentions(image, isChoice) || image.length > MAX_MONOMIALS || degree(image) > MAX_ORDER) return undefined;
    let row = image;
    let weights = [...Array<bigint>(order).fill(0n), 1n];
    for (const known of basis) {
      const pivot = known.row[0]!;
      const factor = coefficientOf(row, pivot.key);
      row = subtract(scale(row, pivot.coefficient), scale(known.row, factor));
      weights = weights.map((weight, i) => weight * pivot.coefficient - (known.weights[i] ?? 0n) * factor);
      const common = weights.reduce(gcd, content(row));
      [row, weights] = [divideExactly(row, common), weights.map((weight) => weight / common)];
    }
    if (row.length === 0) return weights.map((weight) => weight * weights.at(-1)!);
    basis.push({ row, weights });
    const [next, ...others] = edges.map((edge) => substituteTerm(image, edge.update));
    if (!others.every((other) => sameTerm(other, next!))) return undefined;
    image = next!;
  }
  return undefined;
}

/** Divides by `x - root`, with the remainder first. */
function deflate(polynomial: readonly bigint[], root: bigint): bigint[] {
  const result = [...polynomial];
  for (let i = result.length - 2; i >= 0; i--) result[i]! += root * result[i + 1]!;
  return result;
}

/** All roots, ascending, if they are natural numbers. Newton's method from their sum descends to the largest. */
function naturalRoots(polynomial: readonly bigint[]): bigint[] | undefined {
  if (polynomial.at(-1) !== 1n) return undefined;
  if (polynomial.length === 1) return [];
  for (let root = -polynomial.at(-2)!; root >= 0n; ) {
    const [value, ...quotient] = deflate(polynomial, root);
    if (value === 0n) return naturalRoots(quotient)?.concat(root);
    const slope = deflate(quotient, root)[0]!;
    if (value! < 0n || slope <= 0n) return undefined;
    root -= (value! + slope - 1n) / slope;
  }
  return undefined;
}

function recurrenceOf(term: Term, edges: readonly Edge[]): Recurrence | undefined {
  const polynomial = minimalPolynomial(term, edges);
  const roots = polynomial && naturalRoots(polynomial);
  if (roots === undefined || roots.length < 2) return undefined;
  const terms = [term];
  for (const root of roots.slice(0, -1)) {
    terms.push(subtract(substituteTerm(terms.at(-1)!, edges[0]!.update), scale(terms.at(-1)!, root)));
  }
  return { kind: 'recurrence', node: edges[0]!.from, terms, roots };
}

/**
 * For a loop whose guard terms have closed forms with natural bases, as triangular weakly non-linear loops do
 * (Hark, Frohn and Giesl, 2020): adds to the guard the signs that those terms have in the end.
 */
export function* closedForms(goal: Goal): Generator<Derivation | undefined, void, void> {
  if (nodesOf(goal.component).length > 1) return;
  const focus = focusOn(goal);
  const guardTerms = goal.component.flatMap((edge) => comparisons(edge.guard).map((atom) => atom.term));
  let { derivation } = goal;
  for (const term of [...new Map(guardTerms.map((entry) => [termKey(entry), entry])).values()].slice(0, 8)) {
    const [edges] = componentsIn(derivation, focus);
    const step = edges && recurrenceOf(term, edges);
    if (step !== undefined) derivation = extend(derivation, step, 'closed form');
    yield;
  }
  if (derivation !== goal.derivation) yield derivation;
}
