import { divide, negate, ONE, sum, type Term } from '../../logic/term.ts';
import type { ExpressionOf } from '../../syntax/expression.ts';
import { MAX_EXPONENT } from '../../syntax/limits.ts';
import type { Resolver } from '../resolve.ts';
import { visit } from './reference.ts';

/** `.smt2` and `.ari` files call variables `x^0`. Read as a power, that would silently be 1. */
function namesake(resolver: Resolver, expression: ExpressionOf<'power'>, count: bigint): Term | undefined {
  const { base, exponent } = expression;
  const { names } = resolver;
  if (base.kind !== 'name' || names.known === undefined) return undefined;
  const name = visit<string | undefined>(resolver, base, {
    leaf: (full) => full,
    choose: () => undefined,
    item: () => undefined,
  });
  const found = name === undefined ? undefined : names.lookup(`${name}^${count}`, expression);
  if (found?.kind !== 'term') return undefined;
  if (count === 0n && exponent.kind === 'number') return resolver.use(found, expression).term;
  const advice = 'Put the variable in backticks, or write the power as a product.';
  throw resolver.error(`${resolver.shown(expression)} could be a variable or a power. ${advice}`, expression);
}

function power(resolver: Resolver, expression: ExpressionOf<'power'>): Term {
  const count = resolver.integer(expression.exponent, 'An exponent');
  if (count < 0n || count > MAX_EXPONENT) {
    throw resolver.error(`An exponent must be from 0 to the limit of ${MAX_EXPONENT}.`, expression.exponent);
  }
  const variable = namesake(resolver, expression, count);
  if (variable !== undefined) return variable;
  const factor = resolver.term(expression.base);
  let result = ONE;
  for (let i = 0n; i < count; i++) result = resolver.expansion.product(result, factor, expression);
  return result;
}

function product(resolver: Resolver, expression: ExpressionOf<'product'>): Term {
  const { expansion } = resolver;
  let result = resolver.term(expression.operands[0]!);
  for (const [i, operator] of expression.operators.entries()) {
    const operand = expression.operands[i + 1]!;
    const [left, right] = [result, resolver.term(operand)];
    if (operator === '*') result = expansion.product(left, right, expression);
    else {
      resolver.noteDivisor(right, operand);
      result = expansion.guarded(expression, () => expansion.term(divide(operator, left, right), expression));
    }
  }
  return result;
}

export function arithmetic(resolver: Resolver, expression: ExpressionOf<'minus' | 'power' | 'product' | 'sum'>): Term {
  switch (expression.kind) {
    case 'minus':
      return resolver.expansion.term(negate(resolver.term(expression.operand)), expression);
    case 'power':
      return power(resolver, expression);
    case 'product':
      return product(resolver, expression);
    case 'sum': {
      const terms = expression.operands.map((operand) => resolver.term(operand));
      const signed = terms.map((term, i) => (expression.operators[i - 1] === '-' ? negate(term) : term));
      return resolver.expansion.term(sum(signed), expression);
    }
  }
}
