// The closed form of a term in a loop, as a linear recurrence with natural roots.

import { substituteTerm } from '../../logic/substitute.ts';
import { coefficientOf, type Substitution, sameTerm, scale, subtract, type Term, variable } from '../../logic/term.ts';
import { Echelon } from './echelon.ts';

/** A round takes `terms[i]` to `roots[i] * terms[i] + terms[i + 1]`, with 0 after the last. The roots ascend. */
export interface Chain {
  readonly terms: readonly Term[];
  readonly roots: readonly bigint[];
}

export interface Limits {
  readonly order: number;
  /** Whether to give up at this value of the term after some rounds. */
  readonly refuses: (image: Term) => boolean;
}

/** The least linear recurrence of a term under all of the updates, as coefficients from the constant up. */
function minimalPolynomial(term: Term, updates: readonly Substitution[], limits: Limits): bigint[] | undefined {
  const images = new Echelon();
  let image = term;
  for (let order = 0; order <= limits.order && !limits.refuses(image); order++) {
    const relation = images.add(image, variable(`${order}`));
    if (relation !== undefined) {
      const sign = coefficientOf(relation, `${order}`) < 0n ? -1n : 1n;
      return Array.from({ length: order + 1 }, (_, i) => sign * coefficientOf(relation, `${i}`));
    }
    const [next, ...others] = updates.map((update) => substituteTerm(image, update));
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

/** The chain that starts with the term, if every update changes it alike. */
export function chainOf(term: Term, updates: readonly Substitution[], limits: Limits): Chain | undefined {
  const polynomial = minimalPolynomial(term, updates, limits);
  const roots = polynomial && naturalRoots(polynomial);
  if (roots === undefined) return undefined;
  const terms = [term];
  for (const root of roots.slice(0, -1)) {
    terms.push(subtract(substituteTerm(terms.at(-1)!, updates[0]!), scale(terms.at(-1)!, root)));
  }
  return { terms, roots };
}
