import type { Resources } from '../../analysis/context.ts';
import type { Work } from '../../analysis/meter.ts';
import { variablesOf } from '../../analysis/symbolic/domains.ts';
import { Encoding } from '../../analysis/symbolic/encoding.ts';
import { successor } from '../../analysis/walks/simulator.ts';
import { type Edge, type Problem, START } from '../../kernel/proof/problem.ts';
import { all, and, type Condition, not, or, some } from '../../logic/condition.ts';
import { evaluate } from '../../logic/evaluate.ts';
import { choice } from '../../logic/relation.ts';
import { substitute } from '../../logic/substitute.ts';
import { constant, type Valuation } from '../../logic/term.ts';
import { mentions } from '../../logic/variables.ts';
import type { Expression } from '../../smt/expressions.ts';
import type { Incremental } from '../../smt/incremental.ts';
import type { Scope } from '../../smt/scope.ts';
import { AllSat, EFFORT } from './all-sat.ts';
import { isAt, NODE } from './walks.ts';

/** In milliseconds, to read and use an answer. */
const QUERY_WORK = 4;

/** A condition that is assumed of every state after the start. */
export interface Assumed {
  readonly clause: Condition;
  readonly expression: Expression;
}

/** The steps that make some clauses false. */
export interface BreakingSteps {
  readonly question: Condition;
  /** For a state that meets the question: what it meets of it, and the state after that step. */
  takenIn(state: Valuation): { readonly condition: Condition; readonly next: Valuation };
}

/** One solver for the states of a problem, with the node as a variable. */
export class Queries {
  readonly encoding: Encoding;
  readonly names: readonly string[];
  private readonly scope: Scope;
  private readonly solver: Incremental;
  private readonly edges: readonly Edge[];

  constructor(problem: Problem, resources: Resources) {
    this.encoding = new Encoding(problem, resources);
    this.scope = this.encoding.scope();
    this.solver = this.encoding.solver();
    const choices = problem.edges.reduce((most, edge) => Math.max(most, edge.choices), 0);
    this.names = [...variablesOf(problem.edges), NODE, ...Array.from({ length: choices }, (_, i) => choice(i))];
    for (const name of this.names) this.solver.assert(this.scope.within(name));
    this.edges = problem.edges.map((edge) => ({
      ...edge,
      guard: and(isAt(edge.from), edge.guard),
      update: edge.from === edge.to ? edge.update : new Map([...edge.update, [NODE, constant(BigInt(edge.to))]]),
    }));
  }

  assumed(clause: Condition): Assumed {
    return { clause, expression: this.scope.formula(or(isAt(START), clause)) };
  }

  /** Says that it will not be asked or assumed again. */
  forget(subject: Assumed | Condition): void {
    this.solver.retire('expression' in subject ? subject.expression : this.scope.formula(subject));
  }

  stepsBreaking(clauses: readonly Condition[]): BreakingSteps {
    const cases = this.edges.flatMap((edge) => {
      const touched = clauses.filter(
        (clause) => edge.from === START || mentions(clause, (name) => edge.update.has(name)),
      );
      return touched.length === 0
        ? []
        : { edge, condition: and(edge.guard, not(substitute(all(touched), edge.update))) };
    });
    return {
      question: some(cases.map(({ condition }) => condition)),
      takenIn(state) {
        const { edge, condition } = cases.find((each) => evaluate(each.condition, state))!;
        return { condition, next: successor(edge, state) };
      },
    };
  }

  private assumptions(parts: readonly Condition[], lemmas: readonly Assumed[]): Expression[] {
    return [...parts.map((part) => this.scope.formula(part)), ...lemmas.map(({ expression }) => expression)];
  }

  /** Whether the lemmas exclude every state that meets the conditions. */
  excludes(parts: readonly Condition[], lemmas: readonly Assumed[]): boolean {
    return this.solver.check(this.assumptions(parts, lemmas), EFFORT, true) === 'unsat';
  }

  /** A state that meets the conditions and the lemmas, or some lemmas that exclude all; `undefined` if Z3 gives up. */
  *solve<Lemma extends Assumed>(
    parts: readonly Condition[],
    lemmas: readonly Lemma[],
  ): Work<Valuation | Lemma[] | undefined> {
    this.encoding.meter.spend(QUERY_WORK);
    if (this.encoding.meter.shouldPause()) yield;
    const answer = this.solver.check(this.assumptions(parts, lemmas), EFFORT);
    if (answer === 'unknown') return undefined;
    if (answer === 'sat') return new Map(this.names.map((name) => [name, this.scope.value(name, this.solver)]));
    const isNeeded = this.solver.core();
    return lemmas.filter(({ expression }) => isNeeded(expression));
  }

  allSat(proved: ReadonlySet<Assumed>): AllSat {
    return new AllSat(this.encoding, this.scope, this.names, () => [...proved].map(({ expression }) => expression));
  }
}
