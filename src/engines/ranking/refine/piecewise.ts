import type { Work } from '../../../analysis/meter.ts';
import type { Derivation } from '../../../analysis/proofs/derivation.ts';
import { distinct, precondition, stateInequalities } from '../../../analysis/proofs/predicates.ts';
import { type Goal, nodesOf, type Transformation } from '../../../analysis/proofs/technique.ts';
import { findRanking, guardTerms } from '../../../analysis/ranks/linear.ts';
import { activeVariables, linearShape } from '../../../analysis/ranks/shape.ts';
import type { Edge } from '../../../kernel/proof/problem.ts';
import {
  and,
  type Condition,
  compare,
  conditionKey,
  isComparison,
  isFalse,
  not,
  some,
} from '../../../logic/condition.ts';
import { isChoice } from '../../../logic/relation.ts';
import { simplify } from '../../../logic/simplify.ts';
import { substituteTerm } from '../../../logic/substitute.ts';
import { type Term, termKey, variable, withoutConstant, ZERO } from '../../../logic/term.ts';
import { mentions } from '../../../logic/variables.ts';
import { refineByCases } from './cases.ts';

/** One copy of each node for each guard that leaves it, so that the graph shows which edge can follow which. */
export function* guardCases(goal: Goal): Generator<Derivation | undefined, void, void> {
  const { component } = goal;
  const casesAt = (node: number): Condition[] => {
    const guards = distinct(component.filter((edge) => edge.from === node).map(precondition));
    return [...guards, simplify(not(some(guards)))].filter((condition) => !isFalse(condition));
  };
  const cases = new Map(nodesOf(component).map((node) => [node, casesAt(node)]));
  const pairs = component.reduce((total, edge) => total + cases.get(edge.to)!.length, 0);
  if (pairs <= 300 && component.length > cases.size) yield yield* refineByCases(goal, cases, 'control-flow refinement');
}

/** The ranks of the self-loops taken one at a time. No one of them served for all, but their order may tell which does. */
function* partialRanks({ component, solver }: Goal): Work<Term[]> {
  const ranks: Term[] = [];
  for (const loop of component.filter((edge) => edge.from === edge.to).slice(0, 8)) {
    const ranking = findRanking([loop], linearShape([loop]), solver);
    if (ranking !== undefined) ranks.push(withoutConstant(ranking.get(loop.from)!));
    yield;
  }
  return [...new Map(ranks.map((term) => [termKey(term), term])).values()];
}

function orderings(terms: readonly Term[]): Condition[] {
  return terms.flatMap((a, i) => terms.slice(i + 1).map((b) => compare(a, '>=', b)));
}

/** Whether a guard term is rising, which marks the phases of a loop. */
function trends(component: readonly Edge[], terms: readonly Term[]): Condition[] {
  return terms.flatMap((term) => component.map((edge) => compare(substituteTerm(term, edge.update), '>=', term)));
}

/** Conditions across which a rank may change its form, the most promising first. */
function* boundaries(goal: Goal): Work<Condition[]> {
  const { component, solver } = goal;
  const variables = [...activeVariables(component)].sort().map(variable);
  const terms = guardTerms(component);
  const pool = [
    ...orderings(yield* partialRanks(goal)),
    ...trends(component, terms),
    ...component.flatMap((edge) => stateInequalities(edge.guard)),
    ...variables.map((x) => compare(x, '>=', ZERO)),
    ...(variables.length <= 4 ? orderings(variables) : []),
    ...variables.map((x) => compare(x, '>', ZERO)),
  ];
  const seen = new Set<string>();
  const open = (condition: Condition): boolean =>
    component.some((edge) => solver.check(and(edge.guard, condition), 20_000) !== 'unsat');
  return pool.filter((condition) => {
    if (!isComparison(condition) || mentions(condition, isChoice) || seen.has(conditionKey(condition))) return false;
    seen.add(conditionKey(condition)).add(conditionKey(not(condition)));
    return seen.size < 80 && open(condition) && open(not(condition));
  });
}

/** Piecewise ranks, such as minima, maxima and absolute values: each piece gets a node, and so a term, of its own. */
export function piecewise(maxSplits: number): Transformation {
  return function* (goal: Goal) {
    if (goal.component.length > 30) return;
    for (const boundary of (yield* boundaries(goal)).slice(0, maxSplits)) {
      const cases = new Map(nodesOf(goal.component).map((node) => [node, [boundary, not(boundary)]]));
      yield yield* refineByCases(goal, cases, 'piecewise rank');
    }
  };
}
