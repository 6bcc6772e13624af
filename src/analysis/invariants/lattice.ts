// Integer lattices. A vector is a linear term, read as its coefficients; the constant is one more coordinate.

import { all, type Condition, comparison } from '../../logic/condition.ts';
import { floorDivide, gcd, lcm } from '../../logic/integer.ts';
import {
  add,
  coefficientOf,
  constant,
  content,
  divide,
  divideExactly,
  negate,
  ONE,
  scale,
  sum,
  type Term,
  variable,
  ZERO,
} from '../../logic/term.ts';

/** A basis in Hermite normal form, by the key of each vector's first coordinate, which is positive. */
export type Lattice = ReadonlyMap<string, Term>;

export function product(a: Term, b: Term): bigint {
  const [short, long] = a.length < b.length ? [a, b] : [b, a];
  return short.reduce((total, { key, coefficient }) => total + coefficient * coefficientOf(long, key), 0n);
}

/** Euclid's algorithm: two vectors with the same span, on the second of which `measure` is 0. */
function euclid(first: Term, second: Term, measure: (vector: Term) => bigint): [Term, Term] {
  let [a, b] = [first, second];
  while (measure(b) !== 0n) [a, b] = [b, add(a, scale(b, -(measure(a) / measure(b))))];
  return [a, b];
}

/** Subtracts basis vectors until each coordinate from position `from` on is as small as the basis allows. */
function remainder(lattice: Lattice, vector: Term, from: number): Term {
  let rest = vector;
  for (let i = from; i < rest.length; i++) {
    const { key, coefficient } = rest[i]!;
    const pivot = lattice.get(key);
    if (pivot === undefined) continue;
    rest = add(rest, scale(pivot, -floorDivide(coefficient, pivot[0]!.coefficient)));
    if (rest[i]?.key !== key) i--;
  }
  return rest;
}

export function span(vectors: Iterable<Term>): Lattice {
  const basis = new Map<string, Term>();
  for (let vector of vectors) {
    for (vector = remainder(basis, vector, 0); vector.length > 0; vector = remainder(basis, vector, 0)) {
      const { key } = vector[0]!;
      const [pivot, rest] = euclid(basis.get(key) ?? ZERO, vector, (v) => coefficientOf(v, key));
      basis.set(key, pivot[0]!.coefficient < 0n ? negate(pivot) : pivot);
      vector = rest;
    }
  }
  for (const [key, vector] of basis) basis.set(key, remainder(basis, vector, 1));
  return basis;
}

export function isMember(lattice: Lattice, vector: Term): boolean {
  return remainder(lattice, vector, 0).length === 0;
}

/** Generators of the part of the vectors' span on which `equation` is 0. */
export function solutions(vectors: readonly Term[], equation: Term): Term[] {
  let pivot = ZERO;
  return vectors.flatMap((vector) => {
    if (product(vector, equation) === 0n) return [vector];
    const [next, rest] = euclid(pivot, vector, (v) => product(v, equation));
    pivot = next;
    return rest.length === 0 ? [] : [rest];
  });
}

function divisible(term: Term, modulus: bigint): Condition {
  const residues = term.map((m) =>
    scale([{ ...m, coefficient: 1n }], m.coefficient - modulus * floorDivide(m.coefficient, modulus)),
  );
  return comparison('==', divide('%', sum(residues), constant(modulus)));
}

/**
 * The points of the lattice whose constant coordinate is 1. Solving the triangular basis for the multiple of each
 * vector gives a congruence at each pivot, where that multiple has to be whole, and an equation elsewhere.
 */
export function describeLattice(lattice: Lattice, names: readonly string[]): Condition {
  const multiples = [{ vector: lattice.get('')!, numerator: ONE, denominator: 1n }];
  const parts: Condition[] = [];
  for (const name of names.toSorted()) {
    const earlier = multiples.filter(({ vector }) => coefficientOf(vector, name) !== 0n);
    const common = earlier.reduce((multiple, { denominator }) => lcm(multiple, denominator), 1n);
    const shares = earlier.map((m) => scale(m.numerator, (-coefficientOf(m.vector, name) * common) / m.denominator));
    const rest = sum([scale(variable(name), common), ...shares]);
    const vector = lattice.get(name);
    if (vector === undefined) parts.push(comparison('==', rest));
    else {
      const divisor = gcd(content(rest), common * vector[0]!.coefficient);
      const [numerator, denominator] = [divideExactly(rest, divisor), (common * vector[0]!.coefficient) / divisor];
      multiples.push({ vector, numerator, denominator });
      parts.push(divisible(numerator, denominator));
    }
  }
  return all(parts);
}
