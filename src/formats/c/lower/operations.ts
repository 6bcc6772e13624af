import { conditional } from '../../../logic/term.ts';
import { type Place, refuse } from '../place.ts';
import type { PointerType } from '../types/type.ts';
import { binary, isComparisonOperator } from '../values/operators.ts';
import { armFails, constantOf, isNonZero, type Value } from '../values/value.ts';
import { comparePointers, difference } from './comparisons.ts';
import type { Context } from './context.ts';
import { integerOf, pointerOf, truthOf } from './conversions.ts';
import { isPointer, type Operand, type Pointer, type Scalar } from './operand.ts';
import { advanced } from './pointers.ts';

/** A binary operator on integers or pointers. */
export function operate(context: Context, operator: string, left: Operand, right: Operand, at: Place): Scalar {
  const { variables } = context;
  if (operator === '&&' || operator === '||')
    return binary(operator, truthOf(context, left, at), truthOf(context, right, at), variables, at);
  const pointer = [left, right].find(isPointer);
  if (pointer === undefined) {
    const [a, b] = [integerOf(left, at), integerOf(right, at)];
    if ((operator === '/' || operator === '%') && !constantOf(b)) context.effects.checks = true;
    return binary(operator, a, b, variables, at);
  }
  if (isComparisonOperator(operator)) {
    return comparePointers(
      context,
      operator,
      pointerOf(context, left, pointer.type, at),
      pointerOf(context, right, pointer.type, at),
      at,
    );
  }
  if (operator === '+') return advanced(context, pointer, integerOf(pointer === left ? right : left, at), 1n, at);
  if (operator !== '-' || !isPointer(left)) refuse(at, `'${operator}' cannot be applied to a pointer here.`);
  return isPointer(right)
    ? difference(context, left, right, at)
    : advanced(context, left, integerOf(right, at), -1n, at);
}

/** `test ? then : otherwise` for pointers. */
export function eitherPointer(
  context: Context,
  test: Value,
  arms: readonly Operand[],
  type: PointerType,
  at: Place,
): Pointer {
  const [then, otherwise] = arms.map((arm) => pointerOf(context, arm, type, at)) as [Pointer, Pointer];
  return {
    type,
    term: conditional(isNonZero(test), then.term, otherwise.term),
    targets: new Set([...then.targets, ...otherwise.targets]),
    fails: armFails(test, then.fails, otherwise.fails),
  };
}
