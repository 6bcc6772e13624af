// Taking an edge from one state, with no solver.

import { type Edge, START } from '../../kernel/proof/problem.ts';
import { type Condition, conditionVariables, evaluate } from '../../logic/condition.ts';
import { choiceNames } from '../../logic/relation.ts';
import { evaluateTerm, termVariables, type Valuation } from '../../logic/term.ts';
import { Random } from './random.ts';
import { Sampler } from './sampler.ts';

/** Beyond this a run is dropped, as it may square its values at every step. */
const MAX_VALUE = 1n << 96n;
const MAGNITUDES = [1, 4, 20];

/** `scope` has the old values and the choices. */
export function successor({ update }: Edge, scope: Valuation): Valuation {
  if (update.size === 0) return scope;
  const next = new Map(scope);
  for (const [name, term] of update) next.set(name, evaluateTerm(term, scope));
  return next;
}

export function isTame(values: Iterable<bigint>): boolean {
  for (const value of values) if (value > MAX_VALUE || value < -MAX_VALUE) return false;
  return true;
}

export class Stepper {
  readonly random = new Random(1);
  /** Zero for every name that the edges or the conditions mention. */
  readonly blank: Valuation;
  private readonly samplers = new Map<Edge, Sampler>();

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
    if (!this.samplers.has(edge)) {
      this.samplers.set(
        edge,
        new Sampler(edge.guard, edge.from === START ? [...this.blank.keys()] : choiceNames(edge)),
      );
    }
    const scope = new Map(state);
    return this.samplers.get(edge)!.sample(scope, this.draw, this.random) ? successor(edge, scope) : undefined;
  }
}
