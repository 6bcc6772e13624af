import { type Condition, compareToZero, conditionKey, isComparison, type Junction } from './condition.ts';
import { type Memo, memoized, SHARED_SIZE } from './sharing.ts';
import { applyDivision, type Conditional, type Factor, type Term, type Valuation } from './term.ts';

type Values = Pick<Valuation, 'get'>;

/** Throws if `values` lacks a variable of the term. */
export function evaluateTerm(term: Term, values: Values, memo?: Memo): bigint {
  // Each operation on a bigint allocates, so nothing is added to 0 or multiplied by 1.
  let total: bigint | undefined;
  for (let i = 0; i < term.length; i++) {
    const { coefficient, factors } = term[i]!;
    let product = coefficient;
    for (let k = 0; k < factors.length; k++) {
      const value = evaluateFactor(factors[k]!, values, memo);
      product = product === 1n ? value : product * value;
    }
    total = total === undefined ? product : total + product;
  }
  return total ?? 0n;
}

function evaluateConditional(factor: Conditional, values: Values, memo?: Memo): bigint {
  return evaluateTerm(evaluate(factor.condition, values, memo) ? factor.whenTrue : factor.whenFalse, values, memo);
}

function evaluateFactor(factor: Factor, values: Values, memo?: Memo): bigint {
  if (typeof factor !== 'string') {
    if (factor.operator !== '?') {
      const { operator, dividend, divisor } = factor;
      return applyDivision(operator, evaluateTerm(dividend, values, memo), evaluateTerm(divisor, values, memo));
    }
    if (factor.size <= SHARED_SIZE) return evaluateConditional(factor, values);
    const shared = memo ?? new Map();
    return memoized(shared, factor.key, () => evaluateConditional(factor, values, shared));
  }
  const value = values.get(factor);
  if (value === undefined) throw new Error(`no value for ${factor}`);
  return value;
}

/** Throws if `values` lacks a variable that the answer depends on. */
export function evaluate(condition: Condition, values: Values, memo?: Memo): boolean {
  if (isComparison(condition)) return compareToZero(condition.kind, evaluateTerm(condition.term, values, memo));
  if (condition.size <= SHARED_SIZE) return evaluateParts(condition, values, memo);
  const shared = memo ?? new Map();
  return memoized(shared, conditionKey(condition), () => evaluateParts(condition, values, shared));
}

function evaluateParts(condition: Junction, values: Values, memo?: Memo): boolean {
  const holds = (part: Condition): boolean => evaluate(part, values, memo);
  return condition.kind === 'and' ? condition.parts.every(holds) : condition.parts.some(holds);
}
