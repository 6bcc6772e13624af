import type { Resources } from '../../analysis/context.ts';
import { InvariantChecker } from '../../analysis/ic3/checker.ts';
import type { Work } from '../../analysis/meter.ts';
import { type Derivation, extend } from '../../analysis/proofs/derivation.ts';
import { liveEdges } from '../../analysis/proofs/frozen.ts';
import type { Problem } from '../../kernel/proof/problem.ts';
import { conjuncts } from '../../logic/condition.ts';
import type { Oracle } from './oracle.ts';

/** The result of some work, unless it takes more slices than these. */
function* within<Result>(slices: number, work: Work<Result>): Work<Result | undefined> {
  for (let slice = 0; slice < slices; slice++) {
    const { done, value } = work.next();
    if (done) return value;
    yield;
  }
  return undefined;
}

/** Asks IC3, which is not bound to a vocabulary, whether the live edges that no walk has taken can fire at all. */
export function* excludeUnseen(
  derivation: Derivation,
  start: Problem,
  oracle: Oracle,
  resources: Resources,
  slices: number,
): Work<Derivation | undefined> {
  let goals = liveEdges(derivation.problem).filter((edge) => !oracle.hasReached(edge.from, edge.guard));
  if (goals.length === 0) return undefined;
  const checker = new InvariantChecker(start, resources);
  try {
    yield* checker.suggest(new Map([...oracle.facts()].map(([node, facts]) => [node, conjuncts(facts)])));
    while (goals.length > 0) {
      const answer = yield* within(slices, checker.check(goals));
      if (answer === undefined) return undefined;
      if (answer.kind === 'unreachable') {
        const assumed = extend(
          derivation,
          { kind: 'invariant', conditions: yield* checker.essentialInvariant() },
          'IC3',
        );
        // The step has given each edge whose guard it changed another number.
        const edges: number[] = [];
        for (const { id, from, guard } of liveEdges(assumed.problem)) {
          if ((yield* oracle.solvePlainly(from, guard)) === 'unsat') edges.push(id);
        }
        const result = extend(assumed, { kind: 'prune', edges }, 'pruning');
        return liveEdges(result.problem).length < liveEdges(derivation.problem).length ? result : undefined;
      }
      goals = goals.filter((goal) => goal !== answer.goal);
    }
    return undefined;
  } finally {
    checker.close();
  }
}
