// Connectives and `if`. Each operand protects the later ones: they can go wrong only if they are reached.

import { isFalse, isTrue, not } from '../../logic/condition.ts';
import { type Expression, type ExpressionOf, junctionOperands } from '../../syntax/expression.ts';
import { isCondition, junction, negation, type Predicate } from '../predicate.ts';
import { chooseValue } from './choice.ts';
import type { Environment } from './environment.ts';
import type { Operand } from './typing.ts';
import type { Value } from './value.ts';

const wasRead = new WeakSet<Expression>();

/**
 * Whether to leave out an operand that is never reached, as for each set that is no quorum. Only a large model does,
 * and only once the operand has been read for its errors. It counts as checked, as it might have been.
 */
function skips(env: Environment, operand: Expression, isReached: boolean): boolean {
  if (!env.expansion.isLarge || env.names.native?.mayDivideByZero !== false) return false;
  const isSkipped = !isReached && wasRead.has(operand);
  wasRead.add(operand);
  env.faults.checked ||= isSkipped;
  return isSkipped;
}

function is(predicate: Predicate, value: boolean): boolean {
  return isCondition(predicate) && (value ? isTrue : isFalse)(predicate);
}

export function connective(env: Environment, expression: ExpressionOf<'and' | 'or' | 'prefix' | 'infix'>): Predicate {
  const after = (earlier: () => Predicate, operand: Expression): Predicate =>
    env.faults.under(
      () => env.flattened(earlier()),
      () => env.predicate(operand),
    );
  if (expression.kind === 'and' || expression.kind === 'or') {
    const isAnd = expression.kind === 'and';
    const parts: Predicate[] = [];
    const reached = (): Predicate => junction('all', isAnd ? parts : parts.map(negation));
    let isDecided = false;
    for (const operand of junctionOperands(expression)) {
      if (skips(env, operand, !isDecided)) continue;
      parts.push(after(reached, operand));
      isDecided ||= is(parts.at(-1)!, !isAnd);
    }
    return junction(isAnd ? 'all' : 'some', parts);
  }
  if (expression.operator === 'not') return negation(env.predicate(expression.operand));
  if (expression.operator !== 'implies' && expression.operator !== 'iff') {
    throw env.error(
      `The temporal operator '${expression.operator}' cannot stand in a condition on one state.`,
      expression,
    );
  }
  const left = env.predicate(expression.left);
  if (expression.operator === 'implies') {
    if (skips(env, expression.right, !is(left, false))) return negation(left);
    return junction('some', [negation(left), after(() => left, expression.right)]);
  }
  const right = env.predicate(expression.right);
  const backward = env.expansion.doubled(junction('some', [left, negation(right)]), expression);
  return junction('all', [junction('some', [negation(left), right]), backward]);
}

export function conditionalValue(
  env: Environment,
  expression: ExpressionOf<'if'>,
  wanted: 'term' | 'predicate',
): Value {
  const { mark } = env.faults;
  const test = env.condition(expression.test);
  // A long chain of `else if` needs stack for each link, so this calls nothing in between.
  const [end, from] = env.position;
  const branches: Operand[] = [];
  for (const [taken, part] of [
    [test, expression.whenTrue],
    [not(test), expression.whenFalse],
  ] as const) {
    const { position } = env;
    branches.push([env.value(part, wanted), part]);
    env.restrict(position, taken);
  }
  env.restrictDivisors(from, () => env.faults.absent(mark, end));
  const value = chooseValue(env, test, branches[0]!, branches[1]!);
  return env.expansion.value(value, expression);
}
