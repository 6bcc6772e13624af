// Recurrent sets of one cycle: its guard, strengthened until the cycle preserves it (Frohn and Giesl, FMCAD 2019).

import type { Work } from '../../../analysis/meter.ts';
import {
  all,
  and,
  type Condition,
  compare,
  comparison,
  conditionKey,
  conjuncts,
  isFalse,
  not,
} from '../../../logic/condition.ts';
import { evaluate } from '../../../logic/evaluate.ts';
import { choiceNames, updated } from '../../../logic/relation.ts';
import { simplify } from '../../../logic/simplify.ts';
import { substitute, substituteTerm } from '../../../logic/substitute.ts';
import { subtract, type Valuation, variable, ZERO } from '../../../logic/term.ts';
import { conditionVariables, termVariables } from '../../../logic/variables.ts';
import type { Product } from '../../../product/product.ts';
import { type Block, isUnwieldy, restricted } from '../block.ts';
import type { Recurrence } from '../path.ts';
import { completed, type Refuter } from '../refuter.ts';

/** How many conditions one search may examine. */
const MAX_ATTEMPTS = 24;
/** How often a comparison may be replaced by one that is derived from it. */
const MAX_DERIVATIONS = 4;

/** The cycle, restricted to where the strongly fair processes that it starves cannot move. */
export function fairly({ strong }: Product, cycle: Block): Block {
  return restricted(cycle, all(cycle.blocked.filter((_, i) => (cycle.marks & strong[i]!.mark) === 0n)));
}

export function recurrenceOf(cycle: Block, condition: Condition): Recurrence {
  return { kind: 'recurrent-set', regions: [{ node: cycle.from, condition, moves: [{ block: cycle, to: 0 }] }] };
}

/** Conditions that would each help the cycle to preserve `part`. */
function remedies(part: Condition, { update }: Block): readonly Condition[] {
  switch (part.kind) {
    case '>=': {
      const next = substituteTerm(part.term, update);
      return isUnwieldy(next) ? [] : [comparison('>=', subtract(next, part.term)), comparison('>=', next)];
    }
    case '==':
      return isUnwieldy(part.term) ? [] : [substitute(part, update)];
    case '!=':
      return [compare(part.term, '>', ZERO), compare(part.term, '<', ZERO)];
    default:
      return part.parts;
  }
}

/** The states in which the cycle changes nothing that its guard depends on. */
function fixedPoints(cycle: Block): Condition {
  const names = conditionVariables(cycle.guard);
  for (const name of names) termVariables(updated(cycle, name), names);
  return simplify(and(cycle.guard, ...[...names].map((name) => compare(updated(cycle, name), '==', variable(name)))));
}

/**
 * Up to `wanted` conditions that imply the cycle's guard and that it preserves, if its choices stay the same.
 * With `inside`, only conditions that hold in that state are considered.
 */
export function* closedSets(refuter: Refuter, cycle: Block, wanted: number, inside?: Valuation): Work<Condition[]> {
  const found: Condition[] = [];
  const seen = new Set<string>();
  const admits = (condition: Condition): boolean =>
    !isFalse(condition) && (inside === undefined || evaluate(condition, inside));

  function* strengthen(condition: Condition, depths: ReadonlyMap<string, number>): Work<void> {
    const key = conditionKey(condition);
    if (found.length >= wanted || seen.size >= MAX_ATTEMPTS || seen.has(key) || !admits(condition)) return;
    seen.add(key);
    const next = substitute(condition, cycle.update);
    const leak = yield* refuter.solve(and(condition, not(next)));
    if (leak === 'unknown') return;
    if (leak === 'unsat') {
      if (inside !== undefined || (yield* refuter.solve(condition)) !== 'unsat') found.push(condition);
      return;
    }
    const values = completed(leak, [...refuter.graph.product.variables, ...choiceNames(cycle)]);
    const broken = conjuncts(condition).find((part) => !evaluate(substitute(part, cycle.update), values));
    const depth = broken && (depths.get(conditionKey(broken)) ?? 0);
    if (depth === undefined || depth >= MAX_DERIVATIONS) return;
    for (const remedy of remedies(broken!, cycle)) {
      const stronger = simplify(and(condition, remedy));
      const deeper = conjuncts(stronger).map((part) => [conditionKey(part), depth + 1] as const);
      const kept = conjuncts(condition).map(
        (part) => [conditionKey(part), depths.get(conditionKey(part)) ?? 0] as const,
      );
      yield* strengthen(stronger, new Map([...deeper, ...kept]));
    }
  }

  yield* strengthen(cycle.guard, new Map());
  const still = fixedPoints(cycle);
  return found.length < wanted && admits(still) ? [...found, still] : found;
}

/** A condition that holds in `state`, implies the cycle's guard, and is preserved by it. */
export function* closedUnder(refuter: Refuter, cycle: Block, state: Valuation): Work<Condition | undefined> {
  return (yield* closedSets(refuter, cycle, 1, state))[0];
}
