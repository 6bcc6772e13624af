// Houdini (Flanagan and Leino, FME 2001): drop the candidates that an edge breaks, until none does.

import { type Edge, type Problem, START } from '../../kernel/proof/problem.ts';
import {
  all,
  and,
  type Condition,
  comparisons,
  conjuncts,
  evaluate,
  isFalse,
  isTrue,
  not,
  substitute,
} from '../../logic/condition.ts';
import { groupBy } from '../../logic/graph.ts';
import { simplify } from '../../logic/simplify.ts';
import type { Valuation } from '../../logic/term.ts';
import type { Solver } from '../../smt/solver.ts';
import type { Work } from '../engine.ts';
import { effortFor, isNonLinear } from '../rank/compress.ts';
import { isTame, Stepper, successor } from '../simulate/simulator.ts';
import { compact } from './compact.ts';
import { stagesOf } from './fixpoint.ts';
import { type Invariants, obviousFrom, withoutKnown } from './invariants.ts';
import { Meter } from './meter.ts';

const DEFAULT_BUDGET = 100_000_000;
const QUERY_COST = 10_000;
const ATOM_COST = 200;
const UNDECIDED_COST = 1_000_000;
/** How many states a counterexample is followed through once they stop refuting candidates. */
const PATIENCE = 8;

class Houdini {
  private readonly summaries = new Map<number, Condition>();
  private readonly alive: Map<number, readonly Condition[]>;
  private readonly leaving: Map<number, Edge[]>;
  private readonly stepper: Stepper;
  private readonly solver: Solver;
  private readonly meter: Meter;
  /** The edges that are not yet known to preserve what is alive. */
  readonly pending: Set<Edge>;

  constructor(
    edges: readonly Edge[],
    candidates: ReadonlyMap<number, readonly Condition[]>,
    solver: Solver,
    meter: Meter,
  ) {
    this.solver = solver;
    this.meter = meter;
    this.alive = new Map([...candidates].filter(([node]) => node !== START));
    this.leaving = groupBy(edges, (edge) => edge.from);
    this.stepper = new Stepper(edges, [...candidates.values()].flat());
    this.pending = new Set(edges);
  }

  summaryAt(node: number): Condition {
    if (!this.summaries.has(node)) {
      const alive = this.alive.get(node) ?? [];
      this.meter.spend(alive.length * ATOM_COST);
      this.summaries.set(node, compact(simplify(all(alive)), this.meter));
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
    for (const edge of this.leaving.get(node) ?? []) this.pending.add(edge);
    return true;
  }

  /** The final invariant has to admit this state, and so its successors too, which cost no query. */
  private admit(first: number, start: Valuation): void {
    const stack = [{ node: first, state: start }];
    for (let idle = 0; idle < PATIENCE && stack.length > 0; idle++) {
      const { node, state } = stack.pop()!;
      if (this.keep(node, (candidate) => evaluate(candidate, state))) idle = 0;
      if (!isTame(state.values())) continue;
      for (const edge of this.leaving.get(node) ?? []) {
        const next = this.stepper.next(edge, state);
        this.meter.spend(100 + state.size * (1 + 10 * edge.choices));
        if (next !== undefined)
          stack.splice(this.stepper.random.below(stack.length + 1), 0, { node: edge.to, state: next });
      }
    }
  }

  private solve(query: Condition): Valuation | 'unsat' | 'unknown' {
    const answer = this.solver.solve(query, effortFor(query));
    this.meter.spend(answer === 'unknown' ? UNDECIDED_COST : QUERY_COST + ATOM_COST * comparisons(query).length);
    return answer;
  }

  /** Where the solver cannot decide all candidates at once, those that it cannot prove one by one have to go. */
  private *checkEach(edge: Edge, premise: Condition): Work<void> {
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
    this.keep(edge.to, (candidate) => proved.has(candidate));
  }

  *check(edge: Edge): Work<void> {
    this.pending.delete(edge);
    const [before, after] = [this.summaryAt(edge.from), this.summaryAt(edge.to)];
    if (isFalse(before) || isTrue(after)) return;
    const premise = and(before, edge.guard);
    const follows = obviousFrom(premise);
    const goals = conjuncts(substitute(after, edge.update)).filter((goal) => !follows(goal));
    this.meter.spend(50 * (conjuncts(premise).length + conjuncts(after).length));
    if (goals.length === 0) return;
    const answer = this.solve(and(premise, not(all(goals))));
    if (answer === 'unknown') yield* this.checkEach(edge, premise);
    if (typeof answer === 'string') return;
    this.admit(edge.to, successor(edge, new Map([...this.stepper.blank, ...answer])));
    this.pending.add(edge);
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
  const meter = new Meter(budget);
  const houdini = new Houdini(problem.edges, candidates, solver, meter);
  const entering = groupBy(problem.edges, (edge) => edge.to);
  const found = new Map<number, Condition>();
  for (const stage of stagesOf(problem.edges)) {
    const edges = stage.flatMap((node) => entering.get(node)!);
    while (edges.some((edge) => houdini.pending.has(edge))) {
      for (const edge of edges) {
        while (houdini.pending.has(edge)) {
          if (meter.isExhausted) return withoutKnown(problem, found);
          yield* houdini.check(edge);
          if (meter.shouldPause()) yield;
        }
      }
    }
    for (const node of stage) found.set(node, houdini.summaryAt(node));
  }
  return withoutKnown(problem, found);
}
