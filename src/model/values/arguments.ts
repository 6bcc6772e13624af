import type { Expression, ExpressionOf } from '../../syntax/expression.ts';
import { quote } from '../../syntax/suggest.ts';
import type { Resolver } from '../resolve.ts';
import type { Operand } from './typing.ts';
import type { Value } from './value.ts';

export type Call = ExpressionOf<'call'>;
export type Builtin = (resolver: Resolver, call: Call) => Value;

export function operandsOf(resolver: Resolver, call: Call, count: number): Expression[] {
  if (call.operands.length === count) return call.operands;
  const wanted = `${count} argument${count === 1 ? '' : 's'}`;
  throw resolver.error(`${quote(call.name)} takes ${wanted}, and has ${call.operands.length} here.`, call);
}

export function operand(resolver: Resolver, expression: Expression): Operand {
  return [resolver.value(expression, 'predicate'), expression];
}
