// Of all that a proof establishes, the one fact that stands between the model and this violation.

import type { Edge, Problem } from '../../kernel/proof/problem.ts';
import type { Invariant, Refine } from '../../kernel/proof/steps.ts';
import {
  all,
  and,
  type Condition,
  comparisons,
  conditionKey,
  conditionSize,
  conjuncts,
  isComparison,
  isFalse,
  not,
} from '../../logic/condition.ts';
import { groupBy } from '../../logic/graph.ts';
import { simplify } from '../../logic/simplify.ts';
import { conditionVariables, mentions } from '../../logic/variables.ts';
import { isInternal } from '../../model/model.ts';
import type { Words } from '../../model/words.ts';
import type { Places } from './places.ts';

export interface KeyFact {
  readonly fact: Condition;
  /** If the fact does not stop the violation by itself: the few others that hold with it. */
  readonly support: readonly Condition[];
  readonly node: number;
  readonly score: number;
}

/** As trees. A larger fact does not fit in a line, and a larger guard takes too long to simplify. */
export const LARGEST_FACT = 40;
const LARGEST_GUARD = 80;
const LONGEST_TEXT = 100;
/** What stopping an edge adds to a fact's score. Each variable that it shares with the property adds 1. */
const STOPPING = 1.5;
/** What relating variables adds, and being an equation between them. A lone bound is seldom the point of a proof. */
const RELATING = 0.25;
const MOST_EDGES = 16;
const MOST_FACTS = 2000;
const MOST_TRIED = 8;
const MOST_SUPPORTING = 2;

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

interface Candidate {
  readonly fact: Condition;
  readonly variables: readonly string[];
  readonly relevance: number;
  /** It says no more than the property does. */
  readonly restates: boolean;
}

function textOf(fact: Condition, words: Words): string | undefined {
  const text = conditionSize(fact) <= LARGEST_FACT ? words.condition(fact) : undefined;
  // A fact that only keeps a variable in its type reads as `true`.
  return text === undefined || text === 'true' || text.length > LONGEST_TEXT ? undefined : text;
}

/** Rates a fact by what it shares with the conditions of the property. One that is not fit to show gets no rating. */
function raterOf(stated: readonly Condition[], words: Words): (fact: Condition) => Candidate | undefined {
  const atoms = new Set(stated.flatMap(comparisons).flatMap((atom) => [conditionKey(atom), conditionKey(not(atom))]));
  const named = stated.reduce((found, condition) => conditionVariables(condition, found), new Set<string>());
  const rate = (fact: Condition): Candidate | undefined => {
    const text = textOf(fact, words);
    if (text === undefined) return undefined;
    const [own, variables] = [comparisons(fact), [...conditionVariables(fact)]];
    const repeated = own.filter((atom) => atoms.has(conditionKey(atom))).length;
    const shared = variables.filter((name) => named.has(name));
    const restates = repeated === own.length || variables.every((name) => named.has(name) && isInternal(name));
    const strength = isComparison(fact) && variables.length > 1 ? RELATING * (fact.kind === '==' ? 2 : 1) : 0;
    const relevance = restates
      ? 1
      : Math.min(repeated, 1) + Math.min(shared.length, 4) + strength - text.length / LONGEST_TEXT;
    // A property that speaks of values has no use for a fact about others.
    return shared.length === 0 && [...named].some((name) => !isInternal(name))
      ? undefined
      : { fact, variables, relevance, restates };
  };
  const rated = new Map<Condition, Candidate | undefined>();
  return (fact) => (rated.has(fact) ? rated : rated.set(fact, rate(fact))).get(fact);
}

function stops({ fact, variables }: Candidate, { guard }: Edge): boolean {
  const related = all(conjuncts(guard).filter((part) => mentions(part, (name) => variables.includes(name))));
  return conditionSize(related) <= LARGEST_GUARD && isFalse(simplify(and(fact, related)));
}

/** It prefers a fact that by itself stops an edge near the violation. It asks no solver, so it may miss the best. */
export function keyFactOf(
  step: Invariant | Refine,
  places: Places,
  stated: readonly Condition[],
  words: Words,
): KeyFact | undefined {
  const rate = raterOf(stated, words);
  let [best, nearest, edges]: [KeyFact | undefined, number | undefined, number] = [undefined, undefined, 0];
  for (const { edge, distance } of edgesByDistance(places.problem)) {
    const facts = places.factsAt(step, edge.from);
    if (!facts?.length) continue;
    if (++edges > MOST_EDGES) break;
    nearest ??= distance;
    const candidates = facts.slice(0, MOST_FACTS).flatMap((fact) => rate(fact) ?? []);
    for (const candidate of candidates.sort((a, b) => b.relevance - a.relevance).slice(0, MOST_TRIED)) {
      const base = candidate.relevance - (distance - nearest) / 2;
      if (best !== undefined && base + STOPPING <= best.score) break;
      const isStopping = !candidate.restates && stops(candidate, edge);
      const score = base + (isStopping ? STOPPING : 0);
      if ((isStopping || candidate.relevance > 0) && score > (best?.score ?? -Infinity)) {
        const others = !isStopping && facts.length <= MOST_SUPPORTING + 1 ? facts : [];
        const support = others.filter((fact) => fact !== candidate.fact && textOf(fact, words) !== undefined);
        best = { fact: candidate.fact, support, node: edge.from, score };
      }
    }
  }
  return best;
}
