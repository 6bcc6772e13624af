// gcc's builtins for arithmetic.

import { or } from '../../../logic/condition.ts';
import { add, multiply, scale, subtract, sum } from '../../../logic/term.ts';
import { pinned } from '../interrupts/reads.ts';
import { isShared, storeShared } from '../interrupts/writes.ts';
import type { ExpressionOf } from '../parse/tree.ts';
import { refuse } from '../place.ts';
import { BOOL, type IntegerType, LONG_LONG, machineRange } from '../types/integer.ts';
import { boundedOf, powerOfTwo } from '../values/bitwise.ts';
import { convert, outside, wrap } from '../values/convert.ts';
import { exactRange } from '../values/operators.ts';
import { indicator, plain, type Value } from '../values/value.ts';
import { apply, type Change, changeOf, load, together } from './access.ts';
import { slice } from './bits.ts';
import type { Context } from './context.ts';
import { integerOf } from './conversions.ts';
import { isPointer, lvalueOf, type Operand } from './operand.ts';
import { dereference } from './reach.ts';

export function swapped({ variables }: Context, value: Value, type: IntegerType): Value {
  const whole = boundedOf(convert(value, type, variables), variables);
  const bytes = Array.from({ length: type.bits / 8 }, (_, i) =>
    scale(slice(whole, 8 * i, 8 * i + 8), powerOfTwo(type.bits - 8 * i - 8)),
  );
  return plain(type, sum(bytes), value.fails, machineRange(type));
}

/** Stores the wrapped result of an operation. It returns whether that differs from the exact one. */
export function overflowing(
  context: Context,
  call: ExpressionOf<'call'>,
  { operator, type }: { readonly operator: string; readonly type?: IntegerType },
  [left, right, pointer]: readonly Operand[],
): Operand {
  const { variables, running } = context;
  const { at } = call;
  if (!isPointer(pointer!) || pointer.type.to.kind !== 'integer') refuse(at, 'This needs a pointer to an integer.');
  const operands = [left!, right!].map((each) =>
    type ? convert(integerOf(each, at), type, variables) : integerOf(each, at),
  );
  const [a, b] = operands.map((operand) => boundedOf(operand, variables));
  const term = (operator === '+' ? add : operator === '-' ? subtract : multiply)(a!.term, b!.term);
  const exact = plain(LONG_LONG, term, or(left!.fails, right!.fails), exactRange(operator, a!.range, b!.range));
  const overflows = indicator(outside(exact, exact.range, machineRange(pointer.type.to)), exact.fails, BOOL);
  const result = lvalueOf(context.memory.temporary(call.callee, running, running.name, 'value', BOOL));
  const target = pinned(context, dereference(context, pointer, at), at);
  const [value, answer] = [wrap(exact, pointer.type.to, variables), changeOf(context, result, overflows, at)];
  const once = (change: Change): string[] => apply(context, at, change);
  if (isShared(context, target, at)) storeShared(context, at, target, value, [answer], once);
  else once(together([changeOf(context, target, value, at), answer]));
  return load(context, result, at);
}
