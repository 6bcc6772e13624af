import type { Work } from '../../../analysis/meter.ts';
import { Simulator, solveFor } from '../../../analysis/walks/simulator.ts';
import type { Style } from '../../../analysis/walks/walk.ts';
import { type Edge, type Problem, START } from '../../../kernel/proof/problem.ts';
import type { Valuation } from '../../../logic/term.ts';
import type { Solver } from '../../../smt/solver.ts';

const MAX_SOLVER_CALLS = 12;
const STEPS_PER_PAUSE = 200;

/** Favours the edges least taken, and asks the solver once for each of a few that drawn values never pass. */
function covering(simulator: Simulator<Edge>, solver: Solver): Style<Edge> {
  const [taken, solved] = [new Map<Edge, number>(), new Map<Edge, Valuation | undefined>()];
  const solve = (edge: Edge, values: Map<string, bigint>): boolean => {
    if (edge.choices === 0 && edge.from !== START) return false;
    if (solved.has(edge)) {
      const start = edge.from === START ? solved.get(edge) : undefined;
      for (const [name, value] of start ?? []) values.set(name, value);
      return start !== undefined;
    }
    if (taken.has(edge) || solved.size >= MAX_SOLVER_CALLS) return false;
    const isMet = solveFor(edge, values, solver) === 'sat';
    solved.set(edge, isMet ? new Map(values) : undefined);
    return isMet;
  };
  return {
    options: (node) => simulator.optionsBy(node, (edge) => simulator.random.below(2 * (taken.get(edge) ?? 0) + 2)),
    choose(edge, values): boolean {
      if (!simulator.choose(edge, values) && !solve(edge, values)) return false;
      taken.set(edge, (taken.get(edge) ?? 0) + 1);
      return true;
    },
  };
}

/** Up to `most` reachable states of each node, from seeded walks. */
export function* sampleStates(
  problem: Problem,
  solver: Solver,
  steps: number,
  most: number,
): Work<Map<number, Valuation[]>> {
  const simulator = new Simulator(problem.edges);
  const [{ random, blank }, style] = [simulator, covering(simulator, solver)];
  const nodes = new Set(problem.edges.map(({ from }) => from)).size;
  const [samples, visits] = [new Map<number, Valuation[]>(), new Map<number, number>()];
  const record = (node: number, state: Valuation): void => {
    const seen = visits.get(node) ?? 0;
    if (seen === 0) samples.set(node, []);
    visits.set(node, seen + 1);
    // Reservoir sampling, so that late states are as likely to stay as early ones.
    const slot = seen < most ? seen : random.below(seen + 1);
    if (slot < most) samples.get(node)![slot] = state;
  };

  for (let step = 0; step < steps; ) {
    const places = simulator.placesAfter({ node: START, values: blank }, style);
    for (let left = 1 + nodes + random.below(4 * nodes + 16); left > 0 && step < steps; left--) {
      const { done, value } = places.next();
      if (++step % STEPS_PER_PAUSE === 0) yield;
      if (done) break;
      record(value.node, value.values);
    }
  }
  return samples;
}
