// Comparisons, connectives and `if`. Each operand protects the later ones: they can go wrong only if they are reached.

import { all, type Condition, isFalse, isTrue, not } from '../../logic/condition.ts';
import { conditional, ONE } from '../../logic/term.ts';
import { type Expression, type ExpressionOf, junctionOperands } from '../../syntax/expression.ts';
import { junction, negation, type Predicate } from '../predicate.ts';
import type { Resolver } from '../resolve.ts';
import { chooseValue, compareValues, type Operand } from './typing.ts';
import { logical, type Value } from './value.ts';

export function comparisonValue(resolver: Resolver, { operands, operators }: ExpressionOf<'comparison'>): Value {
  return resolver.defined(() => {
    const values = operands.map((operand): Operand => [resolver.value(operand, 'term'), operand]);
    return logical(all(operators.map((operator, i) => compareValues(resolver, values[i]!, operator, values[i + 1]!))));
  });
}

export function connective(resolver: Resolver, expression: ExpressionOf<'and' | 'or' | 'prefix' | 'infix'>): Predicate {
  const after = (earlier: () => Predicate, operand: Expression): Predicate =>
    resolver.faults.under(
      () => resolver.flattened(earlier()),
      () => resolver.predicate(operand),
    );
  if (expression.kind === 'and' || expression.kind === 'or') {
    const isAnd = expression.kind === 'and';
    const parts: Predicate[] = [];
    const reached = (): Predicate => junction('all', isAnd ? parts : parts.map(negation));
    for (const operand of junctionOperands(expression)) parts.push(after(reached, operand));
    return junction(isAnd ? 'all' : 'some', parts);
  }
  if (expression.operator === 'not') return negation(resolver.predicate(expression.operand));
  if (expression.operator !== 'implies' && expression.operator !== 'iff') {
    throw resolver.error(
      `The temporal operator '${expression.operator}' cannot stand in a condition on one state.`,
      expression,
    );
  }
  const left = resolver.predicate(expression.left);
  if (expression.operator === 'implies') return junction('some', [negation(left), after(() => left, expression.right)]);
  const right = resolver.predicate(expression.right);
  const backward = resolver.expansion.doubled(junction('some', [left, negation(right)]), expression);
  return junction('all', [junction('some', [negation(left), right]), backward]);
}

export function conditionalValue(
  resolver: Resolver,
  expression: ExpressionOf<'if'>,
  wanted: 'term' | 'predicate',
): Value {
  const test = resolver.condition(expression.test);
  const branch = (taken: Condition, part: Expression): Operand => {
    const { divisors } = resolver;
    const before = divisors.length;
    const value = resolver.faults.under(
      () => taken,
      () => resolver.value(part, wanted),
    );
    // A zero divisor in the branch that is not taken disables nothing.
    const own = divisors.splice(before);
    if (!isFalse(taken))
      divisors.push(...own.map((divisor) => (isTrue(taken) ? divisor : conditional(taken, divisor, ONE))));
    return [value, part];
  };
  const value = chooseValue(resolver, test, branch(test, expression.whenTrue), branch(not(test), expression.whenFalse));
  return resolver.expansion.value(value, expression);
}
