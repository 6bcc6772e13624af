import { type Edge, liveComponents } from '../../kernel/proof/problem.ts';
import { and, type Condition, compare, isFalse, not } from '../../logic/condition.ts';
import { simplify } from '../../logic/simplify.ts';
import { substituteTerm } from '../../logic/substitute.ts';
import { addConstant, constantPart, ZERO } from '../../logic/term.ts';
import type { Solver } from '../../smt/solver.ts';
import { effortFor } from '../effort.ts';
import type { Work } from '../meter.ts';
import { type Derivation, extend } from '../proofs/derivation.ts';
import type { Goal } from '../proofs/technique.ts';
import type { Ranking } from './farkas.ts';

/** Asks what the kernel will ask, so that the solver remembers the answer. */
export function ensures(solver: Solver, edge: Edge, condition: Condition): boolean {
  if (isFalse(condition)) return false;
  const failure = and(edge.guard, not(condition));
  return isFalse(simplify(failure)) || solver.check(failure, 3 * effortFor(failure)) === 'unsat';
}

export function falls(ranking: Ranking, edge: Edge, operator: '>' | '>='): Condition {
  return compare(ranking.get(edge.from)!, operator, substituteTerm(ranking.get(edge.to)!, edge.update));
}

/** Raising every term alike keeps all bounds, and `x` reads better than `x - 1`. */
function raised(ranking: Ranking): Ranking {
  const constants = [...ranking.values()].map(constantPart);
  const highest = constants.reduce((a, b) => (a > b ? a : b));
  return highest >= 0n ? ranking : new Map([...ranking].map(([node, term]) => [node, addConstant(term, -highest)]));
}

/** Finds where a ranking falls and is bounded, and takes the step if that retires an edge or starts a phase. */
export function* applyRanking(
  goal: Goal,
  ranking: Ranking,
  technique: string,
  phase = false,
): Work<Derivation | undefined> {
  const { derivation, component, solver } = goal;
  const terms = phase ? ranking : raised(ranking);
  const falling: number[] = [];
  const bounded: number[] = [];
  for (const edge of component) {
    if (ensures(solver, edge, falls(terms, edge, '>'))) falling.push(edge.id);
    else if (!ensures(solver, edge, falls(terms, edge, '>='))) return undefined;
    yield;
  }
  if (falling.length === 0) return undefined;
  for (const edge of component) {
    if (ensures(solver, edge, compare(terms.get(edge.from)!, '>=', ZERO))) bounded.push(edge.id);
    yield;
  }
  const unavoidable = (ids: readonly number[]): boolean =>
    liveComponents(
      derivation.problem,
      component.filter((edge) => !ids.includes(edge.id)),
    ).length === 0;
  const retires =
    falling.some((id) => bounded.includes(id)) ||
    (bounded.length > 0 && (unavoidable(bounded) || unavoidable(falling)));
  if (!retires && !phase) return undefined;
  const finished = falling.every((id) => bounded.includes(id));
  return extend(derivation, { kind: 'rank', terms, falling, bounded, phase: phase && !finished }, technique);
}
