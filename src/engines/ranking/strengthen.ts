import type { Invariants } from '../../analysis/invariants/invariants.ts';
import { polyhedralInvariants } from '../../analysis/invariants/polyhedra.ts';
import { polynomialInvariants, testedDegree } from '../../analysis/invariants/polynomials.ts';
import { excludeStates } from '../../analysis/invariants/spacer.ts';
import type { Work } from '../../analysis/meter.ts';
import { prune } from '../../analysis/proofs/compress.ts';
import { type Derivation, extend } from '../../analysis/proofs/derivation.ts';
import { precondition } from '../../analysis/proofs/predicates.ts';
import { type Goal, type Technique, upstream } from '../../analysis/proofs/technique.ts';
import { falls } from '../../analysis/ranks/classify.ts';
import { everywhere, guardTerms, markedSets } from '../../analysis/ranks/linear.ts';
import { type Edge, type Problem, START } from '../../kernel/proof/problem.ts';
import { and, type Condition, isTrue, not, some } from '../../logic/condition.ts';
import { components, groupBy } from '../../logic/graph.ts';
import { isLinear } from '../../logic/term.ts';
import type { Solver } from '../../smt/solver.ts';

export function* assume(
  derivation: Derivation,
  solver: Solver,
  found: Invariants | undefined,
  technique: string,
): Work<Derivation | undefined> {
  const conditions = new Map([...(found ?? [])].filter(([, condition]) => !isTrue(condition)));
  if (conditions.size === 0) return undefined;
  return yield* prune(extend(derivation, { kind: 'invariant', conditions }, technique), solver);
}

/** No edge outside enters this part of the problem, so its invariants are the whole problem's. */
function leadingTo(goal: Goal): Problem {
  return { ...goal.derivation.problem, edges: upstream(goal) };
}

export function invariants(
  technique: string,
  infer: (problem: Problem, solver: Solver) => Work<Invariants>,
): Technique {
  return function* (goal: Goal) {
    return yield* assume(goal.derivation, goal.solver, yield* infer(leadingTo(goal), goal.solver), technique);
  };
}

/**
 * Polynomial equations up to the degree that a guard after a loop tests, or else up to `least`. They rest on linear
 * bounds, by which a loop that runs while `i < n` ends with `i == n`.
 */
export function polynomials(least: number): Technique {
  return function* (goal: Goal) {
    const { edges } = leadingTo(goal);
    const cyclic = new Set(components(edges).flat());
    const wanted = Math.max(least, testedDegree(edges.filter((edge) => edge.from !== START && !cyclic.has(edge))));
    if (wanted < 2) return undefined;
    const conditions = yield* polyhedralInvariants(leadingTo(goal), 0);
    const derivation = extend(goal.derivation, { kind: 'invariant', conditions }, 'polyhedra');
    const found = yield* polynomialInvariants(derivation.problem, goal.solver, wanted);
    return yield* assume(derivation, goal.solver, found, 'polynomial invariants');
  };
}

/** Looks for an invariant under which none of these edges can fire. */
function* exclude(goal: Goal, edges: readonly Edge[], effort: number): Work<Derivation | undefined> {
  const bad = new Map<number, Condition>();
  for (const [node, leaving] of groupBy(edges, (edge) => edge.from)) bad.set(node, some(leaving.map(precondition)));
  const found = yield* excludeStates(leadingTo(goal), goal.solver, bad, effort);
  return yield* assume(goal.derivation, goal.solver, found, 'invariant on demand');
}

/** Safety: the component, or all its edges with some mark, cannot be reached. */
export function unreachable(effort: number): Technique {
  return function* (goal: Goal) {
    const marked = markedSets(goal.derivation.problem, goal.component).slice(0, 2);
    for (const edges of marked.length > 0 ? marked : [goal.component]) {
      const result = yield* exclude(goal, edges, effort);
      if (result !== undefined) return result;
    }
    return undefined;
  };
}

const MAX_ATTEMPTS = 4;

/** Takes a guard's term for the rank, and looks for an invariant that rules out the states where it does not fall. */
export function supportedRank(effort: number): Technique {
  return function* (goal: Goal) {
    const { component } = goal;
    if (component.length > 2 * MAX_ATTEMPTS) return undefined;
    const attempts = [
      ...guardTerms(component)
        .filter(isLinear)
        .slice(0, MAX_ATTEMPTS)
        .map((term) => {
          const ranking = everywhere(component, term);
          return component.map((edge) => ({ ...edge, guard: and(edge.guard, not(falls(ranking, edge, '>'))) }));
        }),
      ...(component.length > 1 ? component.map((edge) => [edge]) : []),
    ];
    for (const failures of attempts) {
      const result = yield* exclude(goal, failures, effort);
      if (result !== undefined) return result;
    }
    return undefined;
  };
}
