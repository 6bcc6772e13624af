// Calls that are values and take no step.

import { FALSE, or, some } from '../../../logic/condition.ts';
import { quote } from '../../../syntax/suggest.ts';
import { readMask } from '../interrupts/mask.ts';
import type { Expression, ExpressionOf, FunctionSymbol } from '../parse/tree.ts';
import { type Place, refuse } from '../place.ts';
import { contains, type IntegerType, machineRange } from '../types/integer.ts';
import type { Type } from '../types/type.ts';
import { convert } from '../values/convert.ts';
import { binary, ternary, unary } from '../values/operators.ts';
import { literal, plain } from '../values/value.ts';
import { shapeOf } from './access.ts';
import type { Builtin } from './builtins.ts';
import { namedBy } from './callees.ts';
import type { Context } from './context.ts';
import { arbitrary, indeterminate, integerOf, refuseType } from './conversions.ts';
import { swapped } from './intrinsics.ts';
import { allocate } from './lifetimes.ts';
import { isPointer, type Operand, type Scalar } from './operand.ts';
import { unsequenced } from './order.ts';
import { asArgument, recordInput } from './record.ts';
import { firstOfRest } from './variadic.ts';

export function argumentsOf(
  { operands, at }: ExpressionOf<'call'>,
  name: string,
  count: number,
): readonly Expression[] {
  if (operands.length !== count)
    refuse(at, `${quote(name)} takes ${count} argument${count === 1 ? '' : 's'}, not ${operands.length}.`);
  return operands;
}

/** The arguments of a call. */
export function evaluateAll(
  context: Context,
  at: Place,
  nodes: readonly Expression[],
  types: readonly Type[] = [],
): Operand[] {
  return unsequenced(context, at, nodes, (node, i) =>
    asArgument(context, nodes, i, () => context.evaluate(node, types[i])),
  );
}

/** A value of any type, with `make` for each scalar in it. */
export function madeUp(
  context: Context,
  type: Type,
  make: (context: Context, type: Type) => Scalar | undefined,
  at: Place,
): Operand {
  if (type.kind !== 'struct') return make(context, type) ?? refuseType(type, at);
  return { type, parts: shapeOf(type, at).map((cell) => make(context, cell.type)), fails: FALSE };
}

/** Where the real function is likely to do more than a stub does. */
function warnOfStub(
  context: Context,
  { name, type, neverReturns }: FunctionSymbol,
  values: readonly Operand[],
  at: Place,
): void {
  const { addresses } = context.memory;
  const warn = (text: string): void => context.warn(at, `The stub ${quote(name)} ${text}`);
  const advice = 'If the real one does, define it in the harness.';
  const isWritable = (target: bigint): boolean => {
    const position = addresses.positionAt(target);
    return position !== undefined && !position.region.type.isConst;
  };
  if (neverReturns) warn('returns, though it is declared not to. Define it in the harness, with exit or reach_error.');
  for (const [i, value] of values.entries()) {
    if (!isPointer(value)) continue;
    const [parameter, targets] = [type.parameters?.[i] ?? value.type, [...value.targets]];
    if (parameter.kind === 'pointer' && !parameter.to.isConst && targets.some(isWritable))
      warn(`is given a pointer, and changes nothing through it. ${advice}`);
    for (const callback of targets.flatMap((target) => addresses.functionAt(target) ?? []))
      warn(`is given the function ${quote(callback.name)}, and never calls it. ${advice}`);
  }
}

/** A stub's result, which is a stand-in if it has none or `isUsed` is false. */
export function stubbed(
  context: Context,
  symbol: FunctionSymbol,
  values: readonly Operand[],
  isUsed: boolean,
  at: Place,
): Operand {
  warnOfStub(context, symbol, values, at);
  if (isUsed && symbol.isImplicit)
    context.warn(at, `The stub ${quote(symbol.name)} has no declaration, so it returns an 'int'. Declare it.`);
  const result = isUsed ? madeUp(context, symbol.type.returns, arbitrary, at) : literal(context.platform.int, 0);
  recordInput(context, symbol, at, isUsed ? result : undefined);
  return { ...result, fails: some(values.map(({ fails }) => fails)) };
}

/** The name of an input says its type, whatever a declaration does. */
function warnOfInput(context: Context, { name, type, isImplicit }: FunctionSymbol, own: IntegerType, at: Place): void {
  const { returns } = type;
  if (isImplicit || returns.kind !== 'integer' || contains(machineRange(returns), machineRange(own))) return;
  const advice = 'Declare it with that type, or give it another suffix.';
  context.warn(at, `${quote(name)} gives values of the type in its name, and not of the declared one. ${advice}`);
}

export function pureCall(
  context: Context,
  call: ExpressionOf<'call'>,
  builtin: Builtin,
  wanted: Type | undefined,
): Operand {
  const { variables, platform } = context;
  const { at } = call;
  const symbol = namedBy(call.callee)!;
  const operands = (count: number): Operand[] => evaluateAll(context, at, argumentsOf(call, symbol.name, count));
  switch (builtin.kind) {
    case 'nondet': {
      operands(0);
      warnOfInput(context, symbol, builtin.type, at);
      const value = indeterminate(context, builtin.type)!;
      recordInput(context, symbol, at, value);
      return value;
    }
    case 'primask':
      operands(0);
      return readMask(context, at);
    case 'random': {
      operands(0);
      const range = { low: 0n, high: machineRange(platform.int).high };
      const value = plain(platform.int, variables.choose(range), FALSE, range);
      recordInput(context, symbol, at, value);
      return value;
    }
    case 'abs': {
      const value = convert(integerOf(operands(1)[0]!, at), builtin.type, variables);
      return ternary(
        binary('<', value, literal(platform.int, 0), variables, at),
        unary('-', value, variables, at),
        value,
        variables,
      );
    }
    case 'list':
      return firstOfRest(context, at);
    case 'swap':
      return swapped(context, integerOf(operands(1)[0]!, at), builtin.type);
    case 'expect': {
      const [value, likely] = operands(2);
      return { ...convert(integerOf(value!, at), platform.long, variables), fails: or(value!.fails, likely!.fails) };
    }
    case 'allocate':
      argumentsOf(call, symbol.name, builtin.name === 'calloc' ? 2 : 1);
      return allocate(context, call, builtin.name, wanted);
    default:
      return stubbed(context, symbol, evaluateAll(context, at, call.operands), wanted?.kind !== 'void', at);
  }
}
