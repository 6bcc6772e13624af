import { formOf, isCounterSystem } from '../../analysis/form.ts';
import type { Work } from '../../analysis/meter.ts';
import { type Derivation, extend, isComplete } from '../../analysis/proofs/derivation.ts';
import { freeze, liveEdges } from '../../analysis/proofs/frozen.ts';
import { proofOf, startFrom } from '../../analysis/proofs/start.ts';
import { counterRank, linearRank } from '../../analysis/ranks/linear.ts';
import type { Evidence } from '../../kernel/evidence.ts';
import { type Edge, liveComponents, type Problem, START } from '../../kernel/proof/problem.ts';
import { eachMark } from '../../logic/graph.ts';
import type { Valuation } from '../../logic/term.ts';
import type { Product, ProductEdge } from '../../product/product.ts';
import type { Solver } from '../../smt/solver.ts';
import type { Engine, Search, SearchContext } from '../engine.ts';
import { guardedBounds } from './bounds.ts';
import { FlowSearch } from './unreachable.ts';
import { findViolation } from './violation.ts';

/** Retires the edges that use something up. */
function* drain(start: Derivation, solver: Solver): Work<Derivation> {
  let derivation = start;
  for (let open = liveComponents(derivation.problem); open.length > 0; ) {
    const goal = { derivation, solver, component: open.pop()! };
    if (goal.component.every(({ update }) => update.size === 0)) continue;
    const result = (yield* counterRank(goal)) ?? (yield* linearRank(goal));
    if (result !== undefined) [derivation, open] = [result, liveComponents(result.problem)];
  }
  return eachMark(derivation.problem.required).reduce(freeze, derivation);
}

/** The edges of the product that these were made from. A loop for a mover that waits has none. */
function originsOf(product: Product, { nodes }: Problem, edges: readonly Edge[]): ProductEdge[] {
  const keys = new Set(edges.map(({ from, to, origins }) => `${nodes[from]} ${nodes[to]} ${origins[0]}`));
  return product.edges.filter(({ from, to, transition }) => keys.has(`${from} ${to} ${transition}`));
}

/** The live edges, but for a node that accepts everything, the edges into it. */
function fatalEdges(product: Product, problem: Problem): Edge[] {
  const accepts = (node: number): boolean => node !== START && product.nodes[problem.nodes[node]!]!.accepting;
  return problem.edges.filter(({ from, to, live }) => from !== START && (accepts(to) ? !accepts(from) : live));
}

/** How many solutions of the flow equations are searched for a run. */
const NEAR_TRIES = 3;

/** How many passes are made over the edges that a solution takes, and then over all. */
const [NEAR_PASSES, FAR_PASSES] = [
  [1, 3],
  [1, 2, 4],
];

function* search(context: SearchContext): Search<Evidence> {
  const [{ solver }, product] = [context, context.product()];
  let derivation = guardedBounds(startFrom(product), solver);
  function* refute(
    edges: readonly Edge[],
    bounds: readonly number[],
    initial: Valuation,
    least: bigint,
  ): Search<Evidence> {
    const { problem } = derivation;
    const [stem, loop] = [originsOf(product, problem, edges), originsOf(product, problem, liveEdges(problem))];
    for (const passes of bounds) {
      const evidence = yield* findViolation(product, { stem, loop, passes, initial, least }, solver);
      if (evidence !== undefined) yield { evidence, technique: 'accelerated search' };
    }
  }
  for (let before: Derivation | undefined; derivation !== before; ) {
    derivation = yield* drain(derivation, solver);
    before = derivation;
    if (isComplete(derivation)) {
      yield { evidence: proofOf(derivation), technique: 'flow equations' };
      return;
    }
    const flows = new FlowSearch(derivation.problem, solver);
    for (let targets = fatalEdges(product, derivation.problem), tries = 0; targets.length > 0; tries++) {
      const answer = yield* flows.exclude(targets, tries < NEAR_TRIES);
      if (answer?.kind === 'flow') derivation = extend(derivation, answer, 'flow equations');
      if (answer?.kind !== 'candidate') break;
      if (tries < NEAR_TRIES) yield* refute(answer.taken, NEAR_PASSES, answer.initial, answer.steps);
      targets = targets.filter((edge) => !answer.enabled.includes(edge));
    }
  }
  yield* refute(derivation.problem.edges, FAR_PASSES, new Map(), 0n);
}

/** Decides systems of counters, for any number of processes, by how often each transition fires. */
export const counting: Engine = {
  name: 'counting',
  view: 'written',
  refutes: true,
  needsSolver: true,
  fitness({ model }) {
    if (!isCounterSystem(model)) return 'unsuited';
    return formOf(model) === 'counters' ? 'preferred' : 'applicable';
  },
  search,
};
