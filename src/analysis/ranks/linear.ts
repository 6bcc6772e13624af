import type { Edge, Problem } from '../../kernel/proof/problem.ts';
import { all, and, type Condition, compare, conjuncts, isComparison, some } from '../../logic/condition.ts';
import { isChoice } from '../../logic/relation.ts';
import { substituteTerm } from '../../logic/substitute.ts';
import { constantValue, degree, subtract, type Term, termKey, ZERO } from '../../logic/term.ts';
import { termMentions } from '../../logic/variables.ts';
import { DEFAULT_EFFORT, type Solver } from '../../smt/solver.ts';
import { isNonLinear } from '../effort.ts';
import type { Work } from '../meter.ts';
import type { Derivation } from '../proofs/derivation.ts';
import { type Goal, nodesOf } from '../proofs/technique.ts';
import { applyRanking } from './classify.ts';
import { before, decrease, Farkas, instantiate, type Ranking } from './farkas.ts';
import { linearShape, productShape, type Shape } from './shape.ts';

export const PROGRAM_EFFORT = 25 * DEFAULT_EFFORT;

/** The terms that the guards keep at 0 or above, simplest first. */
export function guardTerms(edges: readonly Edge[]): Term[] {
  const atoms = edges.flatMap((edge) => conjuncts(edge.guard).filter(isComparison));
  const terms = atoms
    .filter((atom) => atom.kind === '>=' && !termMentions(atom.term, isChoice))
    .map((atom) => atom.term);
  return [...new Map(terms.map((term) => [termKey(term), term])).values()].sort((a, b) => a.length - b.length);
}

export function everywhere(component: readonly Edge[], term: Term): Ranking {
  return new Map(nodesOf(component).map((node) => [node, term]));
}

/** The common case needs no linear program: a counter that some guard bounds and every edge lowers or leaves. */
export function* counterRank(goal: Goal): Work<Derivation | undefined> {
  for (const term of guardTerms(goal.component)) {
    const drops = goal.component.map((edge) => constantValue(subtract(term, substituteTerm(term, edge.update))));
    if (drops.some((drop) => drop === undefined || drop < 0n) || drops.every((drop) => drop === 0n)) continue;
    const result = yield* applyRanking(goal, everywhere(goal.component, term), 'linear rank');
    if (result !== undefined) return result;
  }
  return undefined;
}

/** For each required mark that some edge lacks, the edges that have it. Every fair cycle takes one of them. */
function markedSets({ required }: Problem, component: readonly Edge[]): Edge[][] {
  const sets: Edge[][] = [];
  for (let mark = 1n; mark <= required; mark <<= 1n) {
    const marked = component.filter((edge) => (edge.marks & required & mark) !== 0n);
    if (marked.length > 0 && marked.length < component.length) sets.push(marked);
  }
  return sets;
}

/** One component of a lexicographic rank: no edge raises it, and it retires at least one. */
export function findRanking(
  component: readonly Edge[],
  shape: Shape,
  solver: Solver,
  options: { shared?: boolean; marked?: readonly Edge[][] } = {},
): Ranking | undefined {
  const farkas = new Farkas();
  const template = farkas.template(shape.features, options.shared ?? false);
  const steady: Condition[] = [];
  const falls = new Map<Edge, Condition>();
  const bounded = new Map<Edge, Condition>();
  for (const edge of component) {
    const drop = farkas.lowerBound(shape.polyhedra.get(edge)!, decrease(template, edge));
    const floor = farkas.lowerBound(shape.polyhedra.get(edge)!, before(template, edge));
    steady.push(drop.holds, compare(drop.slack, '>=', ZERO));
    falls.set(edge, compare(drop.slack, '>', ZERO));
    bounded.set(edge, and(floor.holds, compare(floor.slack, '>=', ZERO)));
  }
  const onAll = (edges: readonly Edge[], facts: Map<Edge, Condition>): Condition =>
    all(edges.map((edge) => facts.get(edge)!));
  const progress = some([
    ...component.map((edge) => and(falls.get(edge)!, bounded.get(edge)!)),
    ...(options.marked ?? []).flatMap((edges) => [
      and(onAll(edges, bounded), some([...falls.values()])),
      and(onAll(edges, falls), some([...bounded.values()])),
    ]),
  ]);
  const solution = solver.solveScalable(all([...steady, progress]), PROGRAM_EFFORT);
  return typeof solution === 'string' ? undefined : instantiate(template, solution);
}

function* rankWith(goal: Goal, shape: Shape, technique: string): Work<Derivation | undefined> {
  const { derivation, component, solver } = goal;
  const marked = markedSets(derivation.problem, component);
  for (const shared of shape.features.size > 2 ? [true, false] : [false]) {
    const ranking = findRanking(component, shape, solver, { shared, marked });
    yield;
    const result = ranking && (yield* applyRanking(goal, ranking, technique));
    if (result !== undefined) return result;
  }
  return undefined;
}

export function* linearRank(goal: Goal): Work<Derivation | undefined> {
  return yield* rankWith(goal, linearShape(goal.component), 'linear rank');
}

function hasProducts(edge: Edge): boolean {
  return isNonLinear(edge.guard) || [...edge.update.values()].some((term) => degree(term) > 1);
}

/** A linear rank for non-linear edges. */
export function* productRank(goal: Goal): Work<Derivation | undefined> {
  if (goal.component.length > 20 || !goal.component.some(hasProducts)) return undefined;
  return yield* rankWith(goal, productShape(goal.component), 'polynomial rank');
}
