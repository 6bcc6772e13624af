import { type Derivation, extend } from '../../analysis/proofs/derivation.ts';
import { lowerBounds } from '../../analysis/proofs/invariants.ts';
import { distinct } from '../../analysis/proofs/predicates.ts';
import { ensures } from '../../analysis/ranks/classify.ts';
import { guardTerms } from '../../analysis/ranks/linear.ts';
import { changeOf, effectOf, isCounted, netOf } from '../../kernel/proof/net.ts';
import { START } from '../../kernel/proof/problem.ts';
import { all, comparison } from '../../logic/condition.ts';
import { substitute } from '../../logic/substitute.ts';
import { addConstant } from '../../logic/term.ts';
import type { Solver } from '../../smt/solver.ts';

/** The bounds that hold at first, and that each step towards them tests for, as when no counter gets negative. */
export function guardedBounds(derivation: Derivation, solver: Solver): Derivation {
  const { edges } = derivation.problem;
  const net = netOf(edges);
  const steps = edges.filter(({ from }) => from !== START);
  const rules = steps.map((edge) => ({ effect: effectOf(edge), lowerBound: lowerBounds(edge.guard) }));
  const bounds = guardTerms(steps).flatMap((term) => {
    if (!isCounted(term, net)) return [];
    let least: bigint | undefined;
    for (const { effect, lowerBound } of rules) {
      const change = changeOf(term, effect);
      if (change >= 0n) continue;
      const before = lowerBound(term);
      if (before === undefined) return [];
      if (least === undefined || before + change < least) least = before + change;
    }
    return least === undefined ? [] : [comparison('>=', addConstant(term, -least))];
  });
  const starts = edges.filter(({ from }) => from === START);
  const facts = distinct(bounds).filter((fact) =>
    starts.every((edge) => ensures(solver, edge, substitute(fact, edge.update))),
  );
  if (facts.length === 0) return derivation;
  const conditions = new Map(net.nodes.map((node) => [node, all(facts)]));
  return extend(derivation, { kind: 'invariant', conditions }, 'intervals');
}
