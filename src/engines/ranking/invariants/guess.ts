// Guess and check: propose what holds in simulated states, and keep what is inductive.

import { factsOf } from '../../../analysis/facts.ts';
import type { Work } from '../../../analysis/meter.ts';
import type { Invariants } from '../../../analysis/proofs/invariants.ts';
import { distinct, postcondition, precondition } from '../../../analysis/proofs/predicates.ts';
import { type Place, Simulator } from '../../../analysis/walks/simulator.ts';
import { relevantVariables } from '../../../kernel/proof/compress.ts';
import { type Edge, type Problem, START } from '../../../kernel/proof/problem.ts';
import {
  type Condition,
  compare,
  comparison,
  comparisons,
  FALSE,
  isComparison,
  not,
} from '../../../logic/condition.ts';
import { groupBy } from '../../../logic/graph.ts';
import { addConstant, type Valuation, ZERO } from '../../../logic/term.ts';
import { mentions } from '../../../logic/variables.ts';
import type { Solver } from '../../../smt/solver.ts';
import { inductiveSubset } from './candidates.ts';

/** The steps of the walks: so many in any case, and so many more for each edge. */
const [STEPS, STEPS_PER_EDGE] = [400, 12];
/** The sampled states that are kept for each node, and the comparisons that are tried there. */
const [MAX_STATES, MAX_PREDICATES] = [32, 24];
const BUDGET = 20_000_000;

/** Some reachable states of each node, from seeded walks. */
function* sampleStates({ edges }: Problem): Work<Map<number, Valuation[]>> {
  const simulator = new Simulator(edges);
  const { random, blank } = simulator;
  const visited: Place[] = [];
  for (let steps = STEPS + STEPS_PER_EDGE * edges.length; steps > 0; steps--) {
    let left = edges.length + random.below(4 * edges.length + 16);
    for (const place of simulator.placesAfter({ node: START, values: blank })) {
      visited.push(place);
      if (--steps <= 0 || --left <= 0) break;
    }
    yield;
  }
  const byNode = [...groupBy(random.shuffled(visited), ({ node }) => node)];
  return new Map(byNode.map(([node, places]) => [node, places.slice(0, MAX_STATES).map(({ values }) => values)]));
}

/** For each node, the comparisons that the edges test or establish, those of its own edges first. */
function predicatesOf(edges: readonly Edge[]): (node: number, names: ReadonlySet<string>) => Condition[] {
  const [entering, leaving] = [groupBy(edges, (edge) => edge.to), groupBy(edges, (edge) => edge.from)];
  const tests = new Map(edges.map((edge) => [edge, comparisons(precondition(edge))]));
  const testsAt = (node: number): Condition[] =>
    distinct((leaving.get(node) ?? []).flatMap((edge) => tests.get(edge)!));
  const everywhere = distinct([...tests.values()].flat());
  return (node, names) => {
    const effects = (entering.get(node) ?? [])
      .slice(0, MAX_PREDICATES)
      .flatMap((edge) => comparisons(postcondition(edge)));
    const isLocal = (atom: Condition): boolean => !mentions(atom, (name) => !names.has(name));
    return distinct([...testsAt(node), ...effects, ...everywhere].filter(isLocal)).slice(0, MAX_PREDICATES);
  };
}

/** A predicate, its negation, and the sides of its boundary. */
function literalsOf(predicate: Condition): Condition[] {
  if (!isComparison(predicate) || predicate.kind === '>=') return [predicate, not(predicate)];
  return [
    predicate,
    not(predicate),
    ...(['>=', '<=', '>', '<'] as const).map((side) => compare(predicate.term, side, ZERO)),
  ];
}

/** The facts that simulated states suggest, as far as they are inductive. */
export function* guessedInvariants(problem: Problem, solver: Solver): Work<Invariants> {
  const samples = yield* sampleStates(problem);
  const predicatesAt = predicatesOf(problem.edges);
  const candidates = new Map<number, Condition[]>();
  for (const [node, names] of relevantVariables(problem.edges)) {
    if (node === START) continue;
    const [literals, states] = [predicatesAt(node, names).flatMap(literalsOf), samples.get(node)];
    // A loop that runs while `i < n` ends with `i <= n`.
    const loosened = literals.flatMap((atom) =>
      atom.kind === '>=' ? comparison('>=', addConstant(atom.term, 1n)) : [],
    );
    const offered = [...literals, ...loosened];
    candidates.set(node, distinct(states ? factsOf(states, [...names], [], offered) : [FALSE, ...offered]));
    yield;
  }
  return yield* inductiveSubset(problem, solver, candidates, BUDGET);
}
