// What a term stands for.

import { all, type Condition, conditionSize, FALSE, some } from '../../logic/condition.ts';
import { printCondition } from '../../logic/print.ts';
import type { Term } from '../../logic/term.ts';
import type { Formula } from '../../ltl/formula.ts';
import { atomOf } from '../relational/properties.ts';

/** Files build a long conjunction two operands at a time, so it is flattened only when it is used. */
export interface Chain {
  readonly operator: 'and' | 'or';
  readonly operands: readonly Value[];
  condition?: Condition;
}

export type Meaning =
  | { readonly sort: 'Int'; readonly term: Term }
  | { readonly sort: 'Bool'; readonly condition: Condition | Chain }
  | { readonly sort: 'temporal'; readonly formula: Formula };

export type Value = Meaning & {
  /** Where it rests on a division by zero, which SMT-LIB leaves open. */
  readonly unspecified: Condition;
  readonly depth: number;
};

export function leaf(meaning: Meaning): Value {
  return { ...meaning, unspecified: FALSE, depth: 0 };
}

export function chainOf(value: Value, operator: string): Chain | undefined {
  if (value.sort !== 'Bool' || !('operator' in value.condition)) return undefined;
  return value.condition.operator === operator ? value.condition : undefined;
}

export function conditionOf(value: Value & { sort: 'Bool' }): Condition {
  const chain = value.condition;
  if (!('operator' in chain)) return chain;
  if (chain.condition === undefined) {
    const [parts, seen, pending] = [[] as Condition[], new Set<Value>(), [value as Value]];
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
      if (seen.has(next)) continue;
      seen.add(next);
      const inner = chainOf(next, chain.operator);
      if (inner === undefined || inner.condition !== undefined) parts.push(conditionOf(next as typeof value));
      else for (const operand of inner.operands.toReversed()) pending.push(operand);
    }
    chain.condition = (chain.operator === 'and' ? all : some)(parts);
  }
  return chain.condition;
}

const MAX_PRINTED_SIZE = 60;

/** A condition with shared parts can be too long to print, and is then called by `name`. */
export function printedAtom(condition: Condition, name: string): Formula {
  return atomOf(condition, conditionSize(condition) <= MAX_PRINTED_SIZE ? printCondition(condition) : name);
}
