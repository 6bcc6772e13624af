import { type Condition, conditionSize, isFalse, isTrue } from '../../logic/condition.ts';
import { printCondition } from '../../logic/print.ts';
import type { Formula } from '../../ltl/formula.ts';

const MAX_PRINTED_SIZE = 60;

/** A condition with shared parts can be too long to print, and is then called by `name`. */
export function atomOf(condition: Condition, name: string): Formula {
  if (isTrue(condition) || isFalse(condition)) return { kind: 'constant', value: isTrue(condition) };
  const text = conditionSize(condition) <= MAX_PRINTED_SIZE ? printCondition(condition) : name;
  return { kind: 'condition', condition, text };
}

export function always(operand: Formula): Formula {
  return { kind: 'always', operand };
}

export function eventually(operand: Formula): Formula {
  return { kind: 'eventually', operand };
}

export function negation(operand: Formula): Formula {
  return { kind: 'not', operand };
}

export const NO_DEAD_END = always(negation({ kind: 'terminated' }));
