// Polynomial equations, by linear algebra over the monomials up to some degree (Müller-Olm and Seidl, ICALP 2004).

import { Echelon } from '../../../analysis/algebra/echelon.ts';
import type { Work } from '../../../analysis/meter.ts';
import type { Invariants } from '../../../analysis/proofs/invariants.ts';
import { relevantVariables } from '../../../kernel/proof/compress.ts';
import { type Edge, type Problem, START } from '../../../kernel/proof/problem.ts';
import { type Condition, comparison, comparisons, conjuncts } from '../../../logic/condition.ts';
import { groupBy } from '../../../logic/graph.ts';
import { substituteTerm } from '../../../logic/substitute.ts';
import { degree, isDivision, multiply, ONE, type Term, variable } from '../../../logic/term.ts';
import type { Solver } from '../../../smt/solver.ts';
import { inductiveSubset } from './candidates.ts';
import { solvedVariables } from './equations.ts';

const MAX_MONOMIALS = 130;
const MAX_DEGREE = 6;
const MAX_EDGES = 40;
const MAX_EQUATIONS = 6;

function monomialsUpTo(variables: readonly Term[], degree: number): Term[] {
  let layer = [{ term: ONE, from: 0 }];
  const monomials = [ONE];
  for (let i = 0; i < degree; i++) {
    layer = layer.flatMap(({ term, from }) =>
      variables.slice(from).map((x, j) => ({ term: multiply(term, x), from: from + j })),
    );
    monomials.push(...layer.map(({ term }) => term));
  }
  return monomials;
}

/** The degree of a term, counting that of its dividends: `n * (n + 1) / 2` has 2. */
function deepDegree(term: Term): number {
  const ofFactors = term.map(({ factors }) =>
    factors.reduce((total, factor) => total + (isDivision(factor) ? deepDegree(factor.dividend) : 1), 0),
  );
  return Math.max(0, ...ofFactors);
}

/** The highest degree that a guard tests. */
export function testedDegree(edges: readonly Edge[]): number {
  return edges
    .flatMap(({ guard }) => comparisons(guard))
    .reduce((most, { term }) => Math.max(most, deepDegree(term)), 0);
}

/** The highest degree up to `wanted` at which so many variables have few enough monomials. */
function affordable(variables: number, wanted: number): number {
  let [count, result] = [1, 0];
  for (; result < wanted; result++) {
    count = (count * (variables + result + 1)) / (result + 1);
    if (count > MAX_MONOMIALS) break;
  }
  return result;
}

/** A basis of those combinations of `after` that the edge makes 0, if it starts where all of `before` are. */
function preserved(edge: Edge, before: readonly Term[], after: readonly Term[]): Term[] {
  const solved = solvedVariables(edge.guard);
  const stated = conjuncts(edge.guard).flatMap((part) => (part.kind === '==' ? [part.term] : []));
  const known = new Echelon();
  for (const term of [...before, ...stated]) known.add(substituteTerm(term, solved));
  return after.flatMap((term) => {
    const combination = known.add(substituteTerm(substituteTerm(term, edge.update), solved), term);
    return combination === undefined ? [] : [combination];
  });
}

/** Those of a basis that are no sums of multiples of simpler ones. */
function generators(basis: readonly Term[], monomials: readonly Term[]): Term[] {
  const [span, top] = [new Echelon(), degree(monomials.flat())];
  return basis
    .toSorted((a, b) => degree(a) - degree(b) || a.length - b.length)
    .filter((term) => {
      if (span.add(term) !== undefined) return false;
      for (const factor of monomials) if (degree(factor) + degree(term) <= top) span.add(multiply(factor, term));
      return true;
    });
}

/** Starts with every polynomial at each node, and keeps those that the edges into it make 0. It finds nothing if all are linear. */
export function* polynomialInvariants(problem: Problem, solver: Solver, wanted: number): Work<Invariants> {
  if (problem.edges.length > MAX_EDGES) return new Map();
  const monomials = new Map<number, Term[]>();
  for (const [node, names] of relevantVariables(problem.edges)) {
    const top = affordable(names.size, Math.min(wanted, MAX_DEGREE));
    monomials.set(node, node === START ? [] : monomialsUpTo([...names].map(variable), top));
  }
  const [spaces, leaving] = [new Map(monomials), groupBy(problem.edges, ({ from }) => from)];
  const pending = new Set(leaving.get(START));
  for (const edge of pending) {
    pending.delete(edge);
    const kept = preserved(edge, spaces.get(edge.from)!, spaces.get(edge.to)!);
    if (kept.length < spaces.get(edge.to)!.length) for (const next of leaving.get(edge.to) ?? []) pending.add(next);
    spaces.set(edge.to, kept);
    yield;
  }
  const found = [...spaces].map(
    ([node, basis]) => [node, generators(basis, monomials.get(node)!).slice(0, MAX_EQUATIONS)] as const,
  );
  if (!found.some(([, terms]) => terms.some((term) => degree(term) > 1))) return new Map();
  const candidates = found.map(([node, terms]): [number, Condition[]] => [
    node,
    terms.map((term) => comparison('==', term)),
  ]);
  return yield* inductiveSubset(problem, solver, new Map(candidates));
}
