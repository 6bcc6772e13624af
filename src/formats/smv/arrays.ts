// An assignment or a comparison of whole arrays is one for each element.

import type { Evaluator } from './evaluate.ts';
import type { Instance } from './hierarchy.ts';
import { type Expression, isReference } from './syntax.ts';

/** Whether an operand is one of the values that the expression may have. */
function isResult(expression: Expression, index: number): boolean {
  if (expression.kind === 'call') return expression.name === 'next';
  if (expression.kind !== 'operation') return false;
  return expression.operator === 'case' ? index % 2 === 1 : expression.operator === '?' && index > 0;
}

/** For each value that the expression may have, its indices as `0..3`, or `undefined` if it is no array. */
function shapesOf(evaluator: Evaluator, expression: Expression, scope: Instance): (string | undefined)[] {
  if ('operands' in expression) {
    const results = expression.operands.filter((_, i) => isResult(expression, i));
    return results.length === 0 ? [undefined] : results.flatMap((result) => shapesOf(evaluator, result, scope));
  }
  if (!isReference(expression)) return [undefined];
  const { result } = evaluator.collect(() => evaluator.names.targets(expression, scope, ['parameter', 'define']));
  return result.map(({ name }) => {
    const entity = evaluator.hierarchy.entities.get(name);
    return entity?.kind === 'array' ? `${entity.low}..${entity.high}` : undefined;
  });
}

function elementOf(expression: Expression, value: bigint): Expression {
  const { start, end } = expression;
  if (!('operands' in expression)) {
    return { kind: 'index', base: expression, index: { kind: 'number', value, start, end }, start, end };
  }
  const operands = expression.operands.map((each, i) => (isResult(expression, i) ? elementOf(each, value) : each));
  return { ...expression, operands };
}

/** The elements of two arrays in pairs, or `undefined` if the first expression is no array. */
export function elementPairs(
  evaluator: Evaluator,
  [left, right]: readonly [Expression, Expression],
  scope: Instance,
): [Expression, Expression][] | undefined {
  const [shape, ...others] = shapesOf(evaluator, left, scope);
  if (shape === undefined) return undefined;
  if ([...others, ...shapesOf(evaluator, right, scope)].some((other) => other !== shape)) {
    evaluator.hierarchy.fail(
      right,
      `Expected an array with the indices ${shape}. Otherwise write each element on its own.`,
    );
  }
  const [low, high] = shape.split('..').map(BigInt) as [bigint, bigint];
  return Array.from({ length: Number(high - low) + 1 }, (_, i) => low + BigInt(i)).map((index) => [
    elementOf(left, index),
    elementOf(right, index),
  ]);
}
