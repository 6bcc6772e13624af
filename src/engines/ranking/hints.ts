import type { Work } from '../../analysis/meter.ts';
import type { Derivation } from '../../analysis/proofs/derivation.ts';
import { ensures } from '../../analysis/ranks/classify.ts';
import { START } from '../../kernel/proof/problem.ts';
import { type Condition, conjuncts } from '../../logic/condition.ts';
import { conditionAt, type Formula } from '../../ltl/formula.ts';
import type { SearchContext } from '../engine.ts';
import { inductiveSubset } from './invariants/candidates.ts';
import { intervalInvariants } from './invariants/intervals.ts';
import { polyhedralInvariants } from './invariants/polyhedra.ts';
import { assume } from './strengthen.ts';

/**
 * Keeps the parts of the hints that are inductive, given the plain facts that a user would not think to state.
 * It must come before slicing, which may drop a hint's variables.
 */
export function* useHints(
  context: SearchContext,
  start: Derivation,
): Work<{ derivation: Derivation; unproved: Formula[] }> {
  const { solver, hints } = context;
  let derivation = start;
  derivation =
    (yield* assume(derivation, solver, yield* intervalInvariants(derivation.problem), 'intervals')) ?? derivation;
  derivation =
    (yield* assume(derivation, solver, yield* polyhedralInvariants(derivation.problem, 0), 'polyhedra')) ?? derivation;

  const { nodes } = context.product();
  const at = (hint: Formula, node: number): Condition => conditionAt(hint, nodes[node]!.location);
  const candidates = new Map(nodes.map((_, node) => [node, hints.flatMap((hint) => conjuncts(at(hint, node)))]));
  derivation =
    (yield* assume(derivation, solver, yield* inductiveSubset(derivation.problem, solver, candidates), 'hints')) ??
    derivation;
  const edges = derivation.problem.edges.filter(({ from }) => from !== START && !nodes[from]!.accepting);
  return {
    derivation,
    unproved: hints.filter((hint) => !edges.every((edge) => ensures(solver, edge, at(hint, edge.from)))),
  };
}
