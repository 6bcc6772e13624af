import { and, not, some, TRUE } from '../../../logic/condition.ts';
import { quote } from '../../../syntax/suggest.ts';
import type { ExpressionOf, FunctionSymbol } from '../parse/tree.ts';
import { refuse } from '../place.ts';
import { isAlike, pointerTo, VOID } from '../types/type.ts';
import type { Builtin } from './builtins.ts';
import { type Meaning, namedBy } from './callees.ts';
import type { Context, Receiver } from './context.ts';
import { indeterminate, integerOf, pointerOf } from './conversions.ts';
import { copyBytes, setBytes } from './copying.ts';
import { branch } from './expressions.ts';
import { newPoint } from './graph.ts';
import { inline } from './inline.ts';
import { argumentsOf, evaluateAll, madeUp, stubbed } from './inputs.ts';
import { free } from './lifetimes.ts';
import { isPointer, type Operand, type Pointer } from './operand.ts';
import { failsUnless, holdsOneOf, numbersOf } from './reach.ts';

type Call = ExpressionOf<'call'>;

function callBuiltin(context: Context, call: Call, name: string, { kind }: Builtin): void {
  const { exits, effects } = context;
  const { at } = call;
  const operands = (count: number): Operand[] => evaluateAll(context, at, argumentsOf(call, name, count));
  const pointer = (operand: Operand | undefined): Pointer =>
    isPointer(operand!) ? operand : pointerOf(context, operand!, pointerTo(VOID, context.platform), at);
  effects.checks ||= kind === 'assert' || kind === 'error';
  if (kind === 'assert' || kind === 'assume') {
    const next = newPoint();
    branch(context, argumentsOf(call, name, 1)[0]!, next, kind === 'assert' ? exits.error : exits.discarded, {
      within: at,
    });
    context.here = next;
  } else if (kind === 'free') free(context, pointer(operands(1)[0]), at);
  else if (kind === 'memset' || kind === 'memcpy' || kind === 'memmove') {
    const [target, source, size] = operands(3);
    if (kind === 'memset') setBytes(context, pointer(target), integerOf(source!, at), integerOf(size!, at), at);
    else copyBytes(context, pointer(target), pointer(source), integerOf(size!, at), kind === 'memmove', at);
  } else for (const value of evaluateAll(context, at, call.operands)) context.drop(at, value);
  effects.marks ||= kind === 'assume' || kind === 'exit';

  if (kind === 'exit') context.jump(exits.end);
  if (kind === 'error') {
    context.edge(at, TRUE, exits.error);
    context.here = newPoint();
  }
}

function meaningOf(context: Context, symbol: FunctionSymbol, { at }: Call): Meaning {
  const { name } = symbol;
  const meaning = context.setting.callees.meaningOf(symbol);
  if (meaning !== undefined) return meaning;
  if (name === 'realloc') refuse(at, "A heap is not supported, and so neither is 'realloc'.");
  if (/^(__builtin_)?va_(start|end|copy)$/.test(name)) refuse(at, 'Variable arguments are not supported.');
  if (/^_?(sig)?(set|long)jmp$|^(pthread|thrd)_create$|^fork$/.test(name))
    refuse(at, `${quote(name)} is not supported.`);
  const advice =
    "Add its file to 'sources', define it in the harness, or name it in 'stubs' if it may return anything and change nothing.";
  return refuse(at, `The function ${quote(name)} has no body here. ${advice}`);
}

/** Runs a definition. Arguments past its parameters are evaluated, and nothing can read them. */
function run(
  context: Context,
  call: Call,
  symbol: FunctionSymbol,
  values: readonly Operand[],
  receiver?: Receiver,
): void {
  const count = symbol.definition!.parameters.length;
  if (!symbol.type.isVariadic || values.length < count) argumentsOf(call, symbol.name, count);
  context.drop(call.at, { fails: some(values.slice(count).map(({ fails }) => fails)) });
  context.visit(call.at, () => inline(context, context.stack.at(-1)!.calling(call, symbol), values, receiver));
}

/** One step that tests which function a pointer holds, and then that function. */
function callThrough(context: Context, call: Call, receiver?: Receiver): void {
  const { at } = call;
  const [pointer, ...values] = evaluateAll(context, at, [call.callee, ...call.operands]) as [Operand, ...Operand[]];
  if (!isPointer(pointer) || pointer.type.to.kind !== 'function') refuse(call.callee.at, 'This is not a function.');
  if (numbersOf(pointer).length > 0) refuse(at, 'This may call a plain address, which is not supported.');
  const type = pointer.type.to;
  const callees = [...pointer.targets].flatMap((address) => {
    const symbol = context.memory.addresses.functionAt(address);
    if (symbol !== undefined && !isAlike(symbol.type, type)) {
      refuse(
        at,
        `This may call ${quote(symbol.name)} through a pointer to another type of function, which is not supported.`,
      );
    }
    return symbol === undefined ? [] : [{ address, symbol, start: newPoint() }];
  });
  const fails = failsUnless(
    context,
    pointer,
    callees.map(({ address }) => address),
  );
  for (const { address, start } of callees) context.edge(at, and(not(fails), holdsOneOf(pointer, [address])), start);
  context.fail(at, fails);
  const after = newPoint();
  for (const { symbol, start } of callees) {
    context.here = start;
    const meaning = meaningOf(context, symbol, call);
    if (meaning.kind === 'defined') run(context, call, meaning.symbol, values, receiver);
    else if (meaning.kind !== 'stub')
      refuse(at, `${quote(symbol.name)} cannot be called through a pointer. Wrap it in a function.`);
    else if (receiver === undefined) context.drop(at, stubbed(context, symbol, values, false, at));
    else receiver(stubbed(context, symbol, values, true, at), at);
    context.jump(after);
  }
  if (callees.length === 0) {
    // Nothing comes here, unless a refusal has left the pointer without a target.
    const unreached = newPoint();
    context.edge(at, not(fails), unreached);
    context.here = unreached;
    receiver?.(madeUp(context, type.returns, indeterminate, at), at);
  }
  context.enter(after);
}

export function translateCall(context: Context, call: Call, receiver?: Receiver): void {
  const symbol = namedBy(call.callee);
  const meaning = symbol && meaningOf(context, symbol, call);
  if (meaning === undefined) callThrough(context, call, receiver);
  else if (meaning.kind === 'defined') {
    run(
      context,
      call,
      meaning.symbol,
      evaluateAll(context, call.at, call.operands, meaning.symbol.type.parameters),
      receiver,
    );
  } else if (receiver !== undefined) refuse(call.at, `Using the result of ${quote(symbol!.name)} is not supported.`);
  else callBuiltin(context, call, symbol!.name, meaning);
}
