import { type Condition, isFalse, isTrue } from '../../logic/condition.ts';
import { operandsOf } from '../../ltl/atoms.ts';
import type { Formula } from '../../ltl/formula.ts';
import { MAX_FORMULA_SIZE, MAX_NESTING } from '../../syntax/limits.ts';

export function atomOf(condition: Condition, text: string): Formula {
  return isTrue(condition) || isFalse(condition)
    ? { kind: 'constant', value: isTrue(condition) }
    : { kind: 'condition', condition, text };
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

/** Why the formula is past the limits on formulas, if it is. Its parts may be shared. */
export function excessOf(formula: Formula): string | undefined {
  const sizes = new Map<Formula, { size: number; height: number }>();
  const measure = (part: Formula, depth: number): { size: number; height: number } => {
    if (depth > MAX_NESTING) return { size: 1, height: Infinity };
    if (!sizes.has(part)) {
      const inner = operandsOf(part).map((operand) => measure(operand, depth + 1));
      const size = inner.reduce((sum, each) => sum + each.size * (part.kind === 'iff' ? 2 : 1), 1);
      sizes.set(part, { size, height: 1 + Math.max(0, ...inner.map(({ height }) => height)) });
    }
    return sizes.get(part)!;
  };
  const { size, height } = measure(formula, 0);
  if (height > MAX_NESTING) return `Once expanded, this formula is nested deeper than ${MAX_NESTING} levels.`;
  return size > MAX_FORMULA_SIZE ? `Once expanded, this formula has more than ${MAX_FORMULA_SIZE} parts.` : undefined;
}
