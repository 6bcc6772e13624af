// Bounded search in which each edge of a pass is taken any number of times in a row (Konnov, Veith and Widder, CONCUR 2014).

import { changeOf, type Effect, effectOf } from '../../kernel/proof/net.ts';
import {
  all,
  and,
  type Condition,
  compare,
  comparisons,
  implies,
  isComparison,
  or,
  some,
  TRUE,
} from '../../logic/condition.ts';
import { choiceNames } from '../../logic/relation.ts';
import { asSubstitution, substitute, substituteTerm } from '../../logic/substitute.ts';
import {
  add,
  addConstant,
  constant,
  isLinear,
  ONE,
  scale,
  type Term,
  type Valuation,
  variable,
  ZERO,
} from '../../logic/term.ts';
import type { Product, ProductEdge } from '../../product/product.ts';

/** One edge in one pass. */
export interface Slot {
  readonly edge: ProductEdge;
  readonly count: Term;
  readonly choices: readonly Term[];
  /** The values before it. */
  readonly values: ReadonlyMap<string, Term>;
}

/** The constant effect of an edge that can be repeated. */
export function repeatable(edge: ProductEdge): Effect | undefined {
  const effect = effectOf({ ...edge, guard: TRUE });
  if (edge.from !== edge.to || edge.choices > 0 || effect.size === 0) return undefined;
  const isSteady = ![...effect.values()].includes(undefined);
  return isSteady && comparisons(edge.guard).every(({ term }) => isLinear(term)) ? effect : undefined;
}

/** A convex part of the condition holds before the first of `count` steps and before the last, and so all the way. */
function throughout(condition: Condition, effect: Effect, values: ReadonlyMap<string, Term>, count: Term): Condition {
  const visit = (part: Condition): Condition => {
    if (!isComparison(part)) return (part.kind === 'and' ? all : some)(part.parts.map(visit));
    const change = changeOf(part.term, effect);
    if (change === 0n) return substitute(part, values);
    if (part.kind === '!=') return visit(or(compare(part.term, '<', ZERO), compare(part.term, '>', ZERO)));
    const first = substituteTerm(part.term, values);
    const last = add(first, scale(addConstant(count, -1n), change));
    if (part.kind === '==') return and(compare(first, '==', ZERO), compare(count, '==', ONE));
    return compare(change > 0n ? first : last, '>=', ZERO);
  };
  return visit(condition);
}

/** A path of the product as constraints on unknowns, which grows by one slot at a time. */
export class Passes {
  readonly constraints: Condition[];
  readonly slots: Slot[] = [];
  values: ReadonlyMap<string, Term>;
  node: Term = ZERO;
  readonly unknowns: string[] = [];

  constructor(product: Product, initial: Valuation) {
    this.values = new Map([
      ...product.variables.map((name) => [name, variable(name)] as const),
      ...asSubstitution(initial),
    ]);
    this.constraints = [substitute(product.init, this.values)];
  }

  private fresh(): Term {
    return variable(this.unknowns[this.unknowns.push(`#pass ${this.unknowns.length}`) - 1]!);
  }

  /** A term that is `next` if the slot is used, and else `old`. */
  private either(used: Condition, next: Term, old: Term): Term {
    const result = this.fresh();
    this.constraints.push(implies(used, compare(result, '==', next)), or(used, compare(result, '==', old)));
    return result;
  }

  add(edge: ProductEdge): void {
    const count = this.fresh();
    const used = compare(count, '>=', ONE);
    const chosen = new Map(choiceNames(edge).map((name) => [name, this.fresh()]));
    const scope = new Map([...this.values, ...chosen]);
    const [steady, effect] = [repeatable(edge), effectOf(edge)];
    const guard = steady ? throughout(edge.guard, steady, scope, count) : substitute(edge.guard, scope);
    const values = new Map(this.values);
    for (const [name, term] of edge.update) {
      const [old, change] = [scope.get(name)!, effect.get(name)];
      const next =
        change === undefined ? this.either(used, substituteTerm(term, scope), old) : add(old, scale(count, change));
      values.set(name, next);
    }
    const isHere = compare(this.node, '==', constant(BigInt(edge.from)));
    this.constraints.push(compare(count, '>=', ZERO), implies(used, and(isHere, guard)));
    if (steady === undefined) this.constraints.push(compare(count, '<=', ONE));
    this.slots.push({ edge, count, choices: [...chosen.values()], values: this.values });
    this.node = add(this.node, scale(count, BigInt(edge.to - edge.from)));
    this.values = values;
  }

  /** Names the current values, so that later terms stay short. */
  endPass(): void {
    const named = (term: Term): Term => {
      if (term.length <= 1) return term;
      const name = this.fresh();
      this.constraints.push(compare(name, '==', term));
      return name;
    };
    this.values = new Map([...this.values].map(([name, term]) => [name, named(term)]));
    this.node = named(this.node);
  }
}
