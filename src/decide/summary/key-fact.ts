// Of all that a proof establishes, the one fact that stands between the model and this violation.

import type { Edge, Problem } from '../../kernel/proof/problem.ts';
import type { Invariant, Refine } from '../../kernel/proof/steps.ts';
import {
  and,
  type Condition,
  comparisons,
  conditionKey,
  conditionSize,
  conditionVariables,
  isFalse,
  not,
} from '../../logic/condition.ts';
import { groupBy } from '../../logic/graph.ts';
import { simplify } from '../../logic/simplify.ts';
import type { Words } from '../../model/words.ts';
import type { Places } from './places.ts';

export interface KeyFact {
  readonly fact: Condition;
  readonly node: number;
  readonly score: number;
}

/** As trees. A larger fact does not fit in a line, and a larger guard takes too long to simplify. */
export const LARGEST_FACT = 40;
const LARGEST_GUARD = 300;
const MOST_EDGES = 24;
const MOST_FACTS = 2000;
const MOST_TRIED = 8;

/** By how many edges they lie before a cycle that would be a violation, nearest first. */
function edgesByDistance({ edges }: Problem): { edge: Edge; distance: number }[] {
  const entering = groupBy(edges, ({ to }) => to);
  const distances = new Map(edges.filter(({ live }) => live).map(({ from }) => [from, 0]));
  const found: { edge: Edge; distance: number }[] = [];
  for (const [node, distance] of distances) {
    for (const edge of entering.get(node) ?? []) {
      found.push({ edge, distance });
      if (!distances.has(edge.from)) distances.set(edge.from, distance + 1);
    }
  }
  return found;
}

/** Scores a fact by what it shares with the conditions of the property, less if it only says them again. */
function relevanceTo(stated: readonly Condition[]): (fact: Condition) => number {
  const atoms = new Set(stated.flatMap(comparisons).flatMap((atom) => [conditionKey(atom), conditionKey(not(atom))]));
  const names = stated.reduce((found, condition) => conditionVariables(condition, found), new Set<string>());
  return (fact) => {
    const [own, variables] = [comparisons(fact), [...conditionVariables(fact)]];
    const repeated = own.filter((atom) => atoms.has(conditionKey(atom))).length;
    if (repeated === own.length) return 1;
    const shared = variables.filter((name) => names.has(name)).length;
    return Math.min(repeated, 2) + Math.min(shared, 4) - conditionSize(fact) / LARGEST_FACT;
  };
}

/** It prefers a fact that by itself stops an edge near the violation. It asks no solver, so it may miss the best. */
export function keyFactOf(
  step: Invariant | Refine,
  places: Places,
  stated: readonly Condition[],
  words: Words,
): KeyFact | undefined {
  const relevance = relevanceTo(stated);
  let [best, nearest, edges]: [KeyFact | undefined, number | undefined, number] = [undefined, undefined, 0];
  for (const { edge, distance } of edgesByDistance(places.problem)) {
    const facts = places.factsAt(step, edge.from)?.filter((fact) => conditionSize(fact) <= LARGEST_FACT);
    if (!facts?.length) continue;
    if (++edges > MOST_EDGES) break;
    nearest ??= distance;
    const read = conditionVariables(edge.guard);
    const candidates = facts.slice(0, MOST_FACTS).map((fact) => {
      const variables = [...conditionVariables(fact)];
      const share = variables.filter((name) => read.has(name)).length / variables.length;
      return { fact, score: relevance(fact) + share / 2 - (distance - nearest!) / 2 };
    });
    for (const { fact, score } of candidates.sort((a, b) => b.score - a.score).slice(0, MOST_TRIED)) {
      if (best !== undefined && score + 1.5 <= best.score) break;
      // A fact that only keeps a variable in its type reads as `true`.
      if (words.condition(fact) === 'true') continue;
      const stops = conditionSize(edge.guard) <= LARGEST_GUARD && isFalse(simplify(and(fact, edge.guard)));
      const total = score + (stops ? 1.5 : 0);
      if (!stops && relevance(fact) <= 0) continue;
      if (best === undefined || total > best.score) best = { fact, node: edge.from, score: total };
    }
  }
  return best;
}
