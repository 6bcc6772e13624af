import { all, type Condition, comparisons, conjuncts } from '../../logic/condition.ts';
import { eliminate } from '../../logic/eliminate.ts';
import { evaluate, evaluateTerm } from '../../logic/evaluate.ts';
import { abs } from '../../logic/integer.ts';
import { choiceNames, type Relation } from '../../logic/relation.ts';
import type { Term } from '../../logic/term.ts';
import { conditionVariables, mentions, termMentions } from '../../logic/variables.ts';
import type { Random } from '../random.ts';

/** Proposes a value for an unknown, which the sampler moves into the condition if need be. */
export type Draw = (name: string) => bigint;

/** What an unknown must meet once the earlier ones have values. */
interface Stage {
  readonly name: string;
  readonly condition: Condition;
  readonly boundaries: readonly Term[];
}

const ATTEMPTS = 4;
const NEARBY = [0n, 1n, -1n, 2n, -2n];

/**
 * Finds values for some unknowns of a condition, given the others, without a solver. It projects the unknowns
 * away one by one and assigns them in the opposite order. It may miss a solution, but never returns a wrong one.
 */
export class Sampler {
  private readonly stages: Stage[] = [];
  /** Necessary for a solution, and free of unknowns. */
  private readonly precondition: Condition;
  private readonly attempts: number;

  constructor(condition: Condition, unknowns: readonly string[]) {
    const constrained = conditionVariables(condition);
    let parts = conjuncts(condition);
    let exact = true;
    for (const name of unknowns.toReversed()) {
      const isName = (other: string): boolean => other === name;
      const involved = new Set(constrained.has(name) ? parts.filter((part) => mentions(part, isName)) : []);
      const own = all([...involved]);
      const boundaries = comparisons(own).flatMap(({ term }) => (termMentions(term, isName) ? [term] : []));
      this.stages.unshift({ name, condition: own, boundaries });
      if (involved.size === 0) continue;
      const projected = eliminate(own, name, 'cheap');
      exact &&= projected !== undefined;
      parts = [...parts.filter((part) => !involved.has(part)), ...(projected ? conjuncts(projected) : [])];
    }
    this.precondition = all(parts);
    this.attempts = exact ? 1 : ATTEMPTS;
  }

  /** Writes the unknowns into `values`, and says whether they are a solution. `extreme` prefers values on a bound. */
  sample(values: Map<string, bigint>, draw: Draw, random: Random, extreme = false): boolean {
    if (!evaluate(this.precondition, values)) return false;
    for (let attempt = 0; attempt < this.attempts; attempt++) {
      const propose: Draw = attempt === 0 ? draw : () => BigInt(random.below(4 * attempt + 1) - 2 * attempt);
      if (this.stages.every((stage) => assign(stage, values, propose(stage.name), random, extreme))) return true;
    }
    return false;
  }
}

const samplers = new WeakMap<Relation, Sampler>();

/** Finds choices that let the step fire. */
export function samplerOf(step: Relation): Sampler {
  if (!samplers.has(step)) samplers.set(step, new Sampler(step.guard, choiceNames(step)));
  return samplers.get(step)!;
}

function assign(stage: Stage, values: Map<string, bigint>, wish: bigint, random: Random, extreme: boolean): boolean {
  const { name, condition, boundaries } = stage;
  const fits = (value: bigint): boolean => evaluate(condition, values.set(name, value));
  if (!extreme && fits(wish)) return true;
  // Where each term would be zero if it were linear in the unknown.
  const zeros = random.shuffled(boundaries).flatMap((term) => {
    const offset = evaluateTerm(term, values.set(name, 0n));
    const slope = evaluateTerm(term, values.set(name, 1n)) - offset;
    return slope === 0n ? [] : [-offset / slope];
  });
  const distance = extreme ? 0n : abs(wish);
  if (zeros.some((zero) => fits(zero + distance) || fits(zero - distance))) return true;
  return [...zeros, wish, 0n].some((centre) => NEARBY.some((offset) => fits(centre + offset)));
}
