import type { Work } from '../../analysis/meter.ts';
import { obviousFrom } from '../../analysis/proofs/invariants.ts';
import { countOf, cutConstraint, flowEquations, nameAt } from '../../kernel/proof/flow.ts';
import { atOneOf, type Net, netOf } from '../../kernel/proof/net.ts';
import { type Edge, type Problem, START } from '../../kernel/proof/problem.ts';
import type { Cut, Flow } from '../../kernel/proof/steps.ts';
import { and, type Condition } from '../../logic/condition.ts';
import { evaluate, evaluateTerm } from '../../logic/evaluate.ts';
import { isChoice } from '../../logic/relation.ts';
import { sum, type Term, type Valuation } from '../../logic/term.ts';
import { DEFAULT_EFFORT, type Solver } from '../../smt/solver.ts';
import { Cutter } from './cuts.ts';
import { smallest } from './smallest.ts';

const MAX_ROUNDS = 120;
const EFFORT = 10 * DEFAULT_EFFORT;

/** A solution that no cut excludes. It may still be no run. */
export interface Candidate {
  readonly kind: 'candidate';
  readonly taken: readonly Edge[];
  /** The targets that can fire at its end. */
  readonly enabled: readonly Edge[];
  readonly initial: Valuation;
  /** How many of its steps assign. */
  readonly steps: bigint;
}

/** Solves the flow equations, and cuts off each solution that cannot be put in order, until none is left. */
export class FlowSearch {
  private readonly net: Net;
  private readonly cutter: Cutter;
  private readonly steps: Term;
  private readonly cuts: Cut[] = [];
  private readonly constraints: Condition[] = [];

  constructor(
    private readonly problem: Problem,
    private readonly solver: Solver,
  ) {
    this.net = netOf(problem.edges);
    const assigning = this.net.rules.filter(({ effect }) =>
      [...effect.keys()].some((name) => this.net.names.has(name)),
    );
    this.steps = sum(assigning.map((rule) => countOf(this.net, rule)));
    const tests = problem.edges.flatMap(({ from, guard }) => (from === START ? [] : obviousFrom(guard)));
    this.cutter = new Cutter(this.net, (fact) => tests.every((follows) => follows(fact)));
    this.learn(this.cutter.thresholds());
  }

  private learn(cuts: readonly Cut[]): boolean {
    for (const cut of cuts) this.constraints.push(cutConstraint(this.net, cut, this.cuts.push(cut) - 1));
    return cuts.length > 0;
  }

  private candidate(solution: Valuation, targets: readonly Edge[]): Candidate {
    const { names, counters } = this.net;
    const last = new Map([...names, ...counters].map((name) => [name, solution.get(nameAt('last', name)) ?? 0n]));
    const used = this.cutter.usedBy(solution);
    const unused = new Set(this.net.rules.flatMap((rule) => (used.includes(rule) ? [] : rule.edges)));
    const enabled = targets.filter(({ from, guard }) => evaluate(and(atOneOf([from]), guard), last));
    return {
      kind: 'candidate',
      taken: this.problem.edges.filter((edge) => !unused.has(edge) || enabled.includes(edge)),
      enabled,
      initial: new Map(
        [...names].flatMap((name) => (isChoice(name) ? [] : [[name, solution.get(nameAt('first', name)) ?? 0n]])),
      ),
      steps: evaluateTerm(this.steps, solution),
    };
  }

  *exclude(targets: readonly Edge[], wantsSmall: boolean): Work<Flow | Candidate | undefined> {
    const equations = flowEquations(this.problem, this.net, targets);
    for (let round = 0; round < MAX_ROUNDS; round++) {
      yield;
      const query = and(equations, ...this.constraints);
      const solution = this.solver.solve(query, EFFORT);
      if (solution === 'unsat') return { kind: 'flow', edges: targets.map(({ id }) => id), cuts: [...this.cuts] };
      if (solution === 'unknown') return undefined;
      if (this.learn(this.cutter.violated(solution)) || this.learn(this.cutter.joint(solution))) continue;
      const small = wantsSmall ? yield* smallest(query, solution, this.steps, 0n, this.solver) : solution;
      if (!this.learn(this.cutter.violated(small))) return this.candidate(small, targets);
    }
    return undefined;
  }
}
