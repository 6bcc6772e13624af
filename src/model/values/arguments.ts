import type { Expression, ExpressionOf } from '../../syntax/expression.ts';
import { quote } from '../../syntax/suggest.ts';
import type { Environment } from './environment.ts';
import type { Operand } from './typing.ts';
import type { Value } from './value.ts';

export type Call = ExpressionOf<'call'>;
export type Builtin = (env: Environment, call: Call) => Value;

export function operandsOf(env: Environment, call: Call, count: number): Expression[] {
  if (call.operands.length === count) return call.operands;
  const wanted = `${count} argument${count === 1 ? '' : 's'}`;
  throw env.error(`${quote(call.name)} takes ${wanted}, and has ${call.operands.length} here.`, call);
}

export function operand(env: Environment, expression: Expression): Operand {
  return [env.value(expression, 'predicate'), expression];
}
