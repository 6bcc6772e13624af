// Guesses that are any conditions, non-linear ones too. Each edge is a query of its own.

import { effortFor, isNonLinear } from '../../../analysis/effort.ts';
import { type Guesses, houdini } from '../../../analysis/houdini.ts';
import { BIGINT_OPERATION, Meter, type Work } from '../../../analysis/meter.ts';
import { type Invariants, obviousFrom, withoutKnown } from '../../../analysis/proofs/invariants.ts';
import { type Place, Simulator, successor } from '../../../analysis/walks/simulator.ts';
import { type Edge, type Problem, START } from '../../../kernel/proof/problem.ts';
import { all, and, type Condition, comparisons, conjuncts, isFalse, isTrue, not } from '../../../logic/condition.ts';
import { evaluate } from '../../../logic/evaluate.ts';
import { groupBy } from '../../../logic/graph.ts';
import { simplify } from '../../../logic/simplify.ts';
import { substitute } from '../../../logic/substitute.ts';
import type { Valuation } from '../../../logic/term.ts';
import type { Solver } from '../../../smt/solver.ts';
import { stagesOf } from './fixpoint.ts';

const DEFAULT_BUDGET = 100_000_000;
const QUERY_COST = 10_000;
const ATOM_COST = 200;
const UNDECIDED_COST = 1_000_000;
const STEP_COST = 100;

class Candidates implements Guesses {
  private readonly summaries = new Map<number, Condition>();
  private readonly alive: Map<number, readonly Condition[]>;
  private readonly entering: Map<number, Edge[]>;
  /** What was alive at an edge's source when it was found to preserve the candidates. */
  private readonly checked = new Map<Edge, Condition>();
  readonly simulator: Simulator<Edge>;

  constructor(
    edges: readonly Edge[],
    candidates: ReadonlyMap<number, readonly Condition[]>,
    private readonly solver: Solver,
    private readonly meter: Meter,
  ) {
    this.alive = new Map([...candidates].filter(([node]) => node !== START));
    this.entering = groupBy(edges, (edge) => edge.to);
    this.simulator = new Simulator(edges, [...candidates.values()].flat());
  }

  summaryAt(node: number): Condition {
    if (!this.summaries.has(node)) {
      const alive = this.alive.get(node) ?? [];
      this.meter.spend(alive.length * ATOM_COST);
      this.summaries.set(node, simplify(all(alive)));
    }
    return this.summaries.get(node)!;
  }

  /** Returns whether it dropped any. */
  private keep(node: number, test: (candidate: Condition) => boolean): boolean {
    const before = this.alive.get(node) ?? [];
    const after = before.filter(test);
    this.meter.spend(before.length * 5);
    if (after.length === before.length) return false;
    this.alive.set(node, after);
    this.summaries.delete(node);
    return true;
  }

  admit({ node, values }: Place): boolean {
    this.meter.spend(STEP_COST + values.size);
    return this.keep(node, (candidate) => evaluate(candidate, values));
  }

  shouldPause(): boolean {
    return this.meter.shouldPause();
  }

  private solve(query: Condition): Valuation | 'unsat' | 'unknown' {
    const answer = this.solver.solve(query, effortFor(query));
    this.meter.spend(answer === 'unknown' ? UNDECIDED_COST : QUERY_COST + ATOM_COST * comparisons(query).length);
    return answer;
  }

  /** Where the solver cannot decide all candidates at once, those that it cannot prove one by one have to go. */
  private *checkEach(edge: Edge, premise: Condition): Work<'none' | 'weakened'> {
    const linear = all(conjuncts(premise).filter((part) => !isNonLinear(part)));
    const follows = obviousFrom(premise);
    const proved = new Set<Condition>();
    for (const candidate of this.alive.get(edge.to)!) {
      const goal = substitute(candidate, edge.update);
      if (this.meter.isExhausted) break;
      if (follows(goal) || this.solve(and(isNonLinear(goal) ? premise : linear, not(goal))) === 'unsat')
        proved.add(candidate);
      if (this.meter.shouldPause()) yield;
    }
    return this.keep(edge.to, (candidate) => proved.has(candidate)) ? 'weakened' : 'none';
  }

  private *check(edge: Edge, before: Condition): Work<Place | 'none' | 'weakened'> {
    const after = this.summaryAt(edge.to);
    if (isFalse(before) || isTrue(after)) return 'none';
    const premise = and(before, edge.guard);
    const follows = obviousFrom(premise);
    const goals = conjuncts(substitute(after, edge.update)).filter((goal) => !follows(goal));
    this.meter.spend(50 * (conjuncts(premise).length + conjuncts(after).length));
    const answer = goals.length === 0 ? 'unsat' : this.solve(and(premise, not(all(goals))));
    if (answer === 'unknown') return yield* this.checkEach(edge, premise);
    if (answer === 'unsat') return 'none';
    return { node: edge.to, values: successor(edge, new Map([...this.simulator.blank, ...answer])) };
  }

  *counterexample(node: number): Work<Place | 'none' | 'weakened' | undefined> {
    for (const edge of this.entering.get(node)!) {
      const before = this.summaryAt(edge.from);
      if (this.checked.get(edge) === before) continue;
      if (this.meter.isExhausted) return undefined;
      const answer = yield* this.check(edge, before);
      if (typeof answer === 'string') this.checked.set(edge, before);
      if (this.meter.shouldPause()) yield;
      if (answer !== 'none') return answer;
    }
    return 'none';
  }
}

/**
 * The largest subset of the candidates that is inductive, less those that the solver cannot decide. Each node's are
 * conjoined and simplified. Once `budget` is spent, only the components that are already finished get any.
 */
export function* inductiveSubset(
  problem: Problem,
  solver: Solver,
  candidates: ReadonlyMap<number, readonly Condition[]>,
  budget: number = DEFAULT_BUDGET,
): Work<Invariants> {
  const guesses = new Candidates(problem.edges, candidates, solver, new Meter({ unit: BIGINT_OPERATION, budget }));
  const found = new Map<number, Condition>();
  for (const stage of stagesOf(problem.edges)) {
    if (!(yield* houdini(guesses.simulator, guesses, stage))) break;
    for (const node of stage) found.set(node, guesses.summaryAt(node));
  }
  return withoutKnown(problem, found);
}
