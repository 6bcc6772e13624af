import { divide, negate, ONE, sum, type Term } from '../../logic/term.ts';
import type { ExpressionOf } from '../../syntax/expression.ts';
import { MAX_EXPONENT } from '../../syntax/limits.ts';
import { difference, intersection, union } from './collections.ts';
import type { Environment } from './environment.ts';
import { fullName } from './reference.ts';
import { concatenation } from './sequences.ts';
import { asNumber, type Operand } from './typing.ts';
import { describeValue, scalar, type Value } from './value.ts';

/** `.smt2` and `.ari` files call variables `x^0`. Read as a power, that would silently be 1. */
function namesake(env: Environment, expression: ExpressionOf<'power'>, count: bigint): Term | undefined {
  const { base, exponent } = expression;
  const { names } = env;
  if (base.kind !== 'name' || names.known === undefined) return undefined;
  const name = fullName(env, base);
  const found = name === undefined ? undefined : names.lookup(`${name}^${count}`, expression);
  if (found?.kind !== 'term') return undefined;
  if (count === 0n && exponent.kind === 'number') return env.use(found, expression).term;
  const advice = 'Put the variable in backticks, or write the power as a product.';
  throw env.error(`${env.shown(expression)} could be a variable or a power. ${advice}`, expression);
}

function power(env: Environment, expression: ExpressionOf<'power'>): Term {
  const count = env.integer(expression.exponent, 'An exponent');
  if (count < 0n || count > MAX_EXPONENT) {
    throw env.error(`An exponent must be from 0 to the limit of ${MAX_EXPONENT}.`, expression.exponent);
  }
  const variable = namesake(env, expression, count);
  if (variable !== undefined) return variable;
  const factor = env.term(expression.base);
  let result = ONE;
  for (let i = 0n; i < count; i++) result = env.expansion.product(result, factor, expression);
  return result;
}

function product(env: Environment, expression: ExpressionOf<'product'>, first: Term): Term {
  const { expansion } = env;
  let result = first;
  for (const [i, operator] of expression.operators.entries()) {
    const [operand, { mark }] = [expression.operands[i + 1]!, env.faults];
    const [left, right] = [result, env.term(operand)];
    if (operator === '*') result = expansion.product(left, right, expression);
    else {
      env.after(mark, () => env.noteDivisor(right, operand));
      result = expansion.guarded(expression, () => expansion.term(divide(operator, left, right), expression));
    }
  }
  return result;
}

const ON_COLLECTIONS = new Map([
  ['+', union],
  ['-', difference],
  ['*', intersection],
]);

function onComposites(
  env: Environment,
  { operands, operators }: ExpressionOf<'sum' | 'product'>,
  first: Operand,
): Value {
  let left = first;
  for (const [i, operator] of operators.entries()) {
    const written = operands[i + 1]!;
    const range = { start: first[1].start, end: written.end };
    const apply =
      left[0].kind === 'collection' ? ON_COLLECTIONS.get(operator) : operator === '+' ? concatenation : undefined;
    if (apply === undefined) {
      const advice = left[0].kind === 'seq' ? ' To shorten it, use pop, take or drop.' : '';
      throw env.error(
        `${env.shown(left[1])} is ${describeValue(left[0])}, which has no '${operator}'.${advice}`,
        range,
      );
    }
    left = [apply(env, left, [env.value(written, 'term'), written]), range];
  }
  return left[0];
}

export function arithmetic(env: Environment, expression: ExpressionOf<'minus' | 'power' | 'product' | 'sum'>): Value {
  if (expression.kind === 'minus') return scalar(env.expansion.term(negate(env.term(expression.operand)), expression));
  if (expression.kind === 'power') return scalar(power(env, expression));
  const written = expression.operands[0]!;
  const first: Operand = [env.value(written, 'term'), written];
  if (first[0].kind === 'collection' || first[0].kind === 'seq') return onComposites(env, expression, first);
  if (expression.kind === 'product') return scalar(product(env, expression, asNumber(env, first)));
  const terms = expression.operands.map((operand, i) => (i === 0 ? asNumber(env, first) : env.term(operand)));
  const signed = terms.map((term, i) => (expression.operators[i - 1] === '-' ? negate(term) : term));
  return scalar(env.expansion.term(sum(signed), expression));
}
