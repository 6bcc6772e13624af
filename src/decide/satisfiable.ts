import { Random } from '../analysis/random.ts';
import { Sampler } from '../analysis/walks/sampler.ts';
import { type Condition, conditionSize, isFalse } from '../logic/condition.ts';
import { evaluate } from '../logic/evaluate.ts';
import { simplify } from '../logic/simplify.ts';
import { conditionVariables } from '../logic/variables.ts';
import type { Satisfiability, Solver } from '../smt/solver.ts';

const MAX_SAMPLED_SIZE = 5000;
const ATTEMPTS = 8;

/** Tries a few values first, so that a model that needed no solver for its verdict needs none for its warnings. */
export function satisfiability(condition: Condition, solver: Solver, effort: number): Satisfiability {
  const names = [...conditionVariables(condition)];
  if (evaluate(condition, new Map(names.map((name) => [name, 0n])))) return 'sat';
  if (conditionSize(condition) <= MAX_SAMPLED_SIZE) {
    const simple = simplify(condition);
    if (isFalse(simple)) return 'unsat';
    const [sampler, random] = [new Sampler(simple, names), new Random(1)];
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      const values = new Map<string, bigint>();
      if (sampler.sample(values, () => BigInt(random.below(attempt + 1)), random) && evaluate(condition, values))
        return 'sat';
    }
  }
  return solver.check(condition, effort);
}
