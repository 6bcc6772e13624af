import { and, not } from '../../../logic/condition.ts';
import { quote } from '../../../syntax/suggest.ts';
import { looksLikeHandler } from '../interrupts/thread.ts';
import { definitionOf } from '../library/functions.ts';
import type { ExpressionOf, FunctionSymbol } from '../parse/tree.ts';
import { valueType } from '../parse/typing.ts';
import { refuse } from '../place.ts';
import { standardResult } from '../types/prototypes.ts';
import { isAlike } from '../types/type.ts';
import { callBuiltin } from './builtin-calls.ts';
import { isIntrinsic, type Meaning, namedBy } from './callees.ts';
import type { Context, Receiver } from './context.ts';
import { indeterminate } from './conversions.ts';
import { newPoint } from './graph.ts';
import { run } from './inline.ts';
import { evaluateAll, madeUp, stubbed } from './inputs.ts';
import { isPointer, type Operand } from './operand.ts';
import { failsUnless, holdsOneOf, numbersOf } from './reach.ts';

type Call = ExpressionOf<'call'>;

/** What starts a task or the scheduler in FreeRTOS, CMSIS-RTOS, Zephyr, ThreadX, µC/OS and ChibiOS. */
const SCHEDULERS =
  /^(xTaskCreate|vTaskStartScheduler|osThread(New|Create)|osKernelStart|k_thread_create|tx_thread_create|tx_kernel_enter|OSTaskCreate|OSStart$|chThdCreate)/;

/** Whether a call hands over something to store into, or a function. A stub would do nothing with it. */
function mayStore({ platform }: Context, { type }: FunctionSymbol, { operands }: Call): boolean {
  return operands.some((operand, i) => {
    const given = type.parameters?.[i] ?? valueType(operand, platform);
    return given.kind === 'pointer' && !given.to.isConst && !(operand.kind === 'literal' && operand.isString);
  });
}

function meaningOf(context: Context, symbol: FunctionSymbol, call: Call): Meaning {
  const [{ name }, { at }] = [symbol, call];
  const meaning = context.setting.callees.meaningOf(symbol);
  if (meaning !== undefined) return meaning;
  if (symbol.problem !== undefined) throw symbol.problem;
  if (name === 'realloc') refuse(at, "A heap is not supported, and so neither is 'realloc'.");
  if (isIntrinsic(name) || /^_?(sig)?(set|long)jmp$|^(pthread|thrd)_create$|^fork$/.test(name))
    refuse(at, `${quote(name)} is not supported.`);
  if (SCHEDULERS.test(name))
    refuse(
      at,
      `An RTOS's scheduler is not supported, and so neither is ${quote(name)}. Only 'interrupts' run beside the entry function.`,
    );
  const isStandard = standardResult(name, context.platform) !== undefined;
  const define = isStandard ? 'Define it in the harness' : "Add its file to 'sources' or define it in the harness";
  const stub = mayStore(context, symbol, call)
    ? ''
    : ", or name it in 'stubs' if it may return anything and change nothing";
  return refuse(at, `The function ${quote(name)} has no body here. ${define}${stub}.`);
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
  const named = namedBy(call.callee);
  const meaning = named && meaningOf(context, named, call);
  const invoke = (symbol: FunctionSymbol): void =>
    run(context, call, symbol, evaluateAll(context, call.at, call.operands, symbol.type.parameters), receiver);
  if (named !== undefined) context.preemption?.thread.calls.add(named);
  if (named?.definition !== undefined && context.preemption === undefined && looksLikeHandler(named)) {
    const advice = "Called by hand, it runs only here. List it under 'interrupts' to let it cut in anywhere.";
    context.warn(call.at, `${quote(named.name)} looks like an interrupt handler. ${advice}`);
  }
  if (meaning === undefined) callThrough(context, call, receiver);
  else if (meaning.kind === 'defined') invoke(meaning.symbol);
  else if (receiver !== undefined && /^mem/.test(meaning.kind))
    invoke(context.setting.callees.supplied(definitionOf(meaning.kind)!));
  else callBuiltin(context, call, named!.name, meaning, receiver);
}
