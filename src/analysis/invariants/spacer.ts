// Invariants on demand, to exclude given states.

import { relevantVariables } from '../../kernel/proof/compress.ts';
import { type Edge, type Problem, START } from '../../kernel/proof/problem.ts';
import {
  and,
  type Condition,
  comparisons,
  conjuncts,
  disjuncts,
  FALSE,
  isFalse,
  not,
  TRUE,
} from '../../logic/condition.ts';
import { groupBy, reachable } from '../../logic/graph.ts';
import { simplify } from '../../logic/simplify.ts';
import { substitute } from '../../logic/substitute.ts';
import { degree } from '../../logic/term.ts';
import type { Solver } from '../../smt/solver.ts';
import { effortFor } from '../effort.ts';
import type { Work } from '../meter.ts';
import { distinct, precondition } from '../proofs/predicates.ts';
import { inductiveSubset } from './candidates.ts';
import { BAD, hornScript, readHornModel } from './horn.ts';
import type { Invariants } from './invariants.ts';

/** What one unit of the solver's effort buys of backward strengthening, and of Houdini's budget. */
const LEMMAS_PER_EFFORT = 1 / 6000;
const BUDGET_PER_EFFORT = 30;
const MAX_LEMMA_SIZE = 40;
const MAX_LEMMA_DEGREE = 4;

/** Negations of the bad states and of their nearest predecessors, and of the parts of each, which generalise them. */
function* backwardLemmas(edges: readonly Edge[], bad: Invariants, limit: number): Work<Map<number, Condition[]>> {
  const entering = groupBy(edges, (edge) => edge.to);
  const cubes = [...bad].flatMap(([node, condition]) => disjuncts(condition).map((cube) => ({ node, cube })));
  const most = cubes.length + limit;
  const lemmas = new Map<number, Condition[]>();
  for (const { node, cube } of cubes) {
    const known = lemmas.get(node) ?? [];
    if (distinct([...known, not(cube)]).length === known.length) continue;
    lemmas.set(node, distinct([...known, not(cube), ...conjuncts(cube).map(not)]));
    for (const edge of entering.get(node) ?? []) {
      if (edge.from === START || cubes.length >= most) continue;
      const before = simplify(precondition({ ...edge, guard: and(edge.guard, substitute(cube, edge.update)) }));
      const atoms = comparisons(before);
      const small = atoms.length <= MAX_LEMMA_SIZE && atoms.every(({ term }) => degree(term) <= MAX_LEMMA_DEGREE);
      if (small && !isFalse(before)) cubes.push({ node: edge.from, cube: before });
    }
    yield;
  }
  return lemmas;
}

/**
 * Invariants under which no edge fires from a bad state, or `undefined` if none are found. It tries backward
 * strengthening, then Spacer (Komuravelli, Gurfinkel and Chaki, CAV 2014), whose answer is taken as candidates only.
 * `effort` is in the solver's units. Spacer cannot pause, so it also bounds the longest stretch without a yield.
 */
export function* excludeStates(
  problem: Problem,
  solver: Solver,
  bad: ReadonlyMap<number, Condition>,
  effort: number,
): Work<Invariants | undefined> {
  const reaching = reachable(problem.edges, bad.keys(), 'backward');
  const edges = problem.edges.filter((edge) => reaching.has(edge.to));

  function* confirmed(candidates: ReadonlyMap<number, readonly Condition[]>): Work<Invariants | undefined> {
    const found = yield* inductiveSubset(problem, solver, candidates, BUDGET_PER_EFFORT * effort);
    for (const { from, guard } of problem.edges) {
      const leak = and(found.get(from) ?? TRUE, guard, bad.get(from) ?? FALSE);
      if (isFalse(leak)) continue;
      if (solver.check(leak, effortFor(leak)) !== 'unsat') return undefined;
      yield;
    }
    return found;
  }

  const strengthened = yield* confirmed(yield* backwardLemmas(edges, bad, LEMMAS_PER_EFFORT * effort));
  if (strengthened !== undefined) return strengthened;

  const queries = problem.edges.flatMap((edge) =>
    bad.has(edge.from) ? { ...edge, guard: and(edge.guard, bad.get(edge.from)!), to: BAD, update: new Map() } : [],
  );
  const clauses = [...edges, ...queries];
  const parameters = new Map([...relevantVariables(clauses)].map(([node, names]) => [node, [...names]]));
  const answer = solver.script(hornScript(clauses, parameters), effort);
  yield;
  const model = answer === undefined ? undefined : readHornModel(answer, parameters);
  return model && (yield* confirmed(new Map([...model].map(([node, condition]) => [node, conjuncts(condition)]))));
}
