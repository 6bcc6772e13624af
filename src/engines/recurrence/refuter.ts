import type { Resources } from '../../analysis/context.ts';
import { divisionsIn, isNonLinear } from '../../analysis/effort.ts';
import { Meter, type Work } from '../../analysis/meter.ts';
import { Random } from '../../analysis/random.ts';
import type { Problem } from '../../kernel/proof/problem.ts';
import type { Proof } from '../../kernel/proof/steps.ts';
import { and, type Condition, comparisons, isFalse, isTrue, not } from '../../logic/condition.ts';
import { simplify } from '../../logic/simplify.ts';
import type { Valuation } from '../../logic/term.ts';
import { conditionVariables } from '../../logic/variables.ts';
import type { Task } from '../../product/task.ts';
import type { Solver } from '../../smt/solver.ts';
import type { Graph } from './graph.ts';

/** Tries to show that a problem has no fair run. */
export type Prover = (problem: Problem, solver: Solver) => Work<Proof | undefined>;

/** What all techniques share. */
export interface Setting extends Resources {
  readonly task: Task;
  readonly graph: Graph;
  readonly prove: Prover;
}

/** A technique counts its work in microseconds. */
const UNIT = 0.001;
const COMPARISON_COST = 25;
const LINEAR_EFFORT = 100_000;
/** Z3 takes far longer for each unit of effort on products of variables. */
const NON_LINEAR_EFFORT = 15_000;
const GIVING_UP_COST = 100_000;
/** The solver takes a condition with more comparisons faster than `simplify` does. */
const MAX_SIMPLIFIED = 400;

/** The solver branches on each division, and is slow to give up on many. */
const MAX_EASY_DIVISIONS = 5;

/** One technique's access to the problem. It counts the technique's work, and pauses it after each slice. */
export class Refuter {
  readonly setting: Setting;
  readonly graph: Graph;
  readonly random = new Random(1);
  readonly meter: Meter;

  constructor(setting: Setting, budget: number) {
    this.setting = setting;
    this.graph = setting.graph;
    this.meter = new Meter({ unit: UNIT, budget, parent: setting.meter });
  }

  *spend(units: number): Work<void> {
    this.meter.spend(units);
    if (this.meter.shouldPause()) yield;
  }

  /** Variables that do not matter may be left without a value. */
  *solve(condition: Condition): Work<Valuation | 'unsat' | 'unknown'> {
    const atoms = comparisons(condition);
    const simple = atoms.length <= MAX_SIMPLIFIED ? simplify(condition) : condition;
    yield* this.spend(COMPARISON_COST * (1 + atoms.length));
    if (isFalse(simple)) return 'unsat';
    if (isTrue(simple)) return new Map();
    const terms = comparisons(simple).map(({ term }) => term);
    const isEasy = !isNonLinear(simple) && divisionsIn(terms).length <= MAX_EASY_DIVISIONS;
    const effort = isEasy ? LINEAR_EFFORT : NON_LINEAR_EFFORT;
    const { solver, meter } = this.setting;
    const before = meter.work;
    const answer = solver.solve(simple, effort);
    // The solver has charged the engine, but not this technique.
    this.meter.work += (meter.work - before) / UNIT;
    yield* this.spend(answer === 'unknown' ? GIVING_UP_COST : 0);
    return answer;
  }

  /** Values for all of `names` and for the variables of the condition, if the solver finds any. */
  *model(condition: Condition, names: Iterable<string> = []): Work<Map<string, bigint> | undefined> {
    const answer = yield* this.solve(condition);
    return typeof answer === 'string' ? undefined : completed(answer, [...conditionVariables(condition), ...names]);
  }

  *implies(premise: Condition, conclusion: Condition): Work<boolean> {
    return (yield* this.solve(and(premise, not(conclusion)))) === 'unsat';
  }
}

/** The values, with 0 for each of `names` that has none. */
export function completed(values: Valuation, names: Iterable<string>): Map<string, bigint> {
  const result = new Map(values);
  for (const name of names) if (!result.has(name)) result.set(name, 0n);
  return result;
}
