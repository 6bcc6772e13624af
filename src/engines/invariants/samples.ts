import { type Edge, type Problem, START } from '../../kernel/proof/problem.ts';
import { and, conditionVariables, exactly } from '../../logic/condition.ts';
import { groupBy } from '../../logic/graph.ts';
import { isChoice } from '../../logic/relation.ts';
import type { Valuation } from '../../logic/term.ts';
import type { Solver } from '../../smt/solver.ts';
import type { Work } from '../engine.ts';
import { effortFor } from '../rank/compress.ts';
import { isTame, Stepper, successor } from '../simulate/simulator.ts';

const MAX_SOLVER_CALLS = 12;
const STEPS_PER_PAUSE = 200;

/** Lets the solver choose for an edge whose guard random values do not meet. */
function solveEdge(edge: Edge, state: Valuation, solver: Solver): Valuation | undefined {
  const given = edge.from === START ? [] : [...conditionVariables(edge.guard)].filter((name) => !isChoice(name));
  const values = solver.solve(
    and(edge.guard, exactly(new Map(given.map((v) => [v, state.get(v)!])))),
    effortFor(edge.guard),
  );
  return typeof values === 'string' ? undefined : successor(edge, new Map([...state, ...values]));
}

/** Up to `most` reachable states of each node, from seeded walks that favour the edges least taken. */
export function* sampleStates(
  problem: Problem,
  solver: Solver,
  steps: number,
  most: number,
): Work<Map<number, Valuation[]>> {
  const stepper = new Stepper(problem.edges);
  const { random, blank } = stepper;
  const leaving = groupBy(problem.edges, (edge) => edge.from);
  const [samples, visits, taken] = [new Map<number, Valuation[]>(), new Map<number, number>(), new Map<Edge, number>()];
  const solved = new Map<Edge, Valuation | undefined>();

  const attempt = (edge: Edge, state: Valuation): Valuation | undefined => {
    const next = stepper.next(edge, state);
    if (next !== undefined || (edge.choices === 0 && edge.from !== START)) return next;
    if (solved.has(edge)) return edge.from === START ? solved.get(edge) : undefined;
    if (taken.has(edge) || solved.size >= MAX_SOLVER_CALLS) return undefined;
    return solved.set(edge, solveEdge(edge, state, solver)).get(edge);
  };
  const record = (node: number, state: Valuation): void => {
    const seen = visits.get(node) ?? 0;
    if (seen === 0) samples.set(node, []);
    visits.set(node, seen + 1);
    // Reservoir sampling, so that late states are as likely to stay as early ones.
    const slot = seen < most ? seen : random.below(seen + 1);
    if (slot < most) samples.get(node)![slot] = state;
  };

  let [node, state, left] = [START, blank, 0];
  for (let step = 1; step <= steps; step++) {
    if (left-- === 0) [node, state, left] = [START, blank, leaving.size + random.below(4 * leaving.size + 16)];
    const ranked = (leaving.get(node) ?? []).map((edge) => ({
      edge,
      rank: random.below(2 * (taken.get(edge) ?? 0) + 2),
    }));
    let moved = false;
    for (const { edge } of ranked.sort((a, b) => a.rank - b.rank)) {
      const next = attempt(edge, state);
      if (next === undefined || !isTame(next.values())) continue;
      taken.set(edge, (taken.get(edge) ?? 0) + 1);
      [node, state, moved] = [edge.to, next, true];
      record(node, state);
      break;
    }
    if (!moved) left = 0;
    if (step % STEPS_PER_PAUSE === 0) yield;
  }
  return samples;
}
