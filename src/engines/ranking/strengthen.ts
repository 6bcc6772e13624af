import type { Work } from '../../analysis/meter.ts';
import { prune } from '../../analysis/proofs/compress.ts';
import { type Derivation, extend } from '../../analysis/proofs/derivation.ts';
import type { Invariants } from '../../analysis/proofs/invariants.ts';
import { type Goal, type Technique, upstream } from '../../analysis/proofs/technique.ts';
import { type Problem, START } from '../../kernel/proof/problem.ts';
import { isTrue } from '../../logic/condition.ts';
import { components } from '../../logic/graph.ts';
import type { Solver } from '../../smt/solver.ts';
import { polyhedralInvariants } from './invariants/polyhedra.ts';
import { polynomialInvariants, testedDegree } from './invariants/polynomials.ts';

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
