// Taking a step from one state in exact arithmetic, with random choices and no solver. Every random walk uses this.

import { type Edge, START } from '../../kernel/proof/problem.ts';
import { type Condition, conditionVariables, evaluate } from '../../logic/condition.ts';
import { choiceNames, type Relation } from '../../logic/relation.ts';
import { evaluateTerm, termVariables, type Valuation } from '../../logic/term.ts';
import { Random } from '../support/random.ts';
import { Sampler } from './sampler.ts';

/** A run may square its values at every step. Beyond the first it is of no use for guessing, and the second ends it. */
const [MAX_TAME, MAX_VALUE] = [1n << 96n, 1n << 1024n];
const MAGNITUDES = [1, 4, 20];

/** `scope` has the old values and the choices. */
export function successor({ update }: Edge, scope: Valuation): Valuation {
  if (update.size === 0) return scope;
  const next = new Map(scope);
  for (const [name, term] of update) next.set(name, evaluateTerm(term, scope));
  return next;
}

export function isTame(values: Iterable<bigint>): boolean {
  for (const value of values) if (value > MAX_TAME || value < -MAX_TAME) return false;
  return true;
}

export function isTooLarge(value: bigint): boolean {
  return value > MAX_VALUE || -value > MAX_VALUE;
}

const samplers = new WeakMap<Relation, Sampler>();

/** Finds choices that let the step fire. */
export function samplerOf(step: Relation): Sampler {
  if (!samplers.has(step)) samplers.set(step, new Sampler(step.guard, choiceNames(step)));
  return samplers.get(step)!;
}

export class Stepper {
  readonly random = new Random(1);
  /** Zero for every name that the edges or the conditions mention. */
  readonly blank: Valuation;
  private readonly starters = new Map<Edge, Sampler>();

  constructor(edges: readonly Edge[], conditions: readonly Condition[] = []) {
    const names = new Set<string>();
    for (const { guard, update } of edges) {
      conditionVariables(guard, names);
      for (const [name, term] of update) termVariables(term, names.add(name));
    }
    for (const condition of conditions) conditionVariables(condition, names);
    this.blank = new Map([...names].map((name) => [name, 0n]));
  }

  private readonly draw = (): bigint => {
    const magnitude = this.random.pick(MAGNITUDES);
    return BigInt(this.random.below(2 * magnitude + 1) - magnitude);
  };

  /** A state that the edge leads to, if one is found. From `START`, every value is picked anew. */
  next(edge: Edge, state: Valuation): Valuation | undefined {
    if (edge.from !== START && edge.choices === 0)
      return evaluate(edge.guard, state) ? successor(edge, state) : undefined;
    if (edge.from === START && !this.starters.has(edge))
      this.starters.set(edge, new Sampler(edge.guard, [...this.blank.keys()]));
    const scope = new Map(state);
    const sampler = this.starters.get(edge) ?? samplerOf(edge);
    return sampler.sample(scope, this.draw, this.random) ? successor(edge, scope) : undefined;
  }
}
