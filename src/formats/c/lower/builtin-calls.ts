// Calls of the functions that have a meaning of their own, and take steps.

import { and, not, some, TRUE } from '../../../logic/condition.ts';
import { quote } from '../../../syntax/suggest.ts';
import { copiedInSteps } from '../interrupts/bytes.ts';
import { maskChange } from '../interrupts/mask.ts';
import { writerOf } from '../library/format.ts';
import { LOOPS } from '../library/functions.ts';
import { NULL } from '../memory/addresses.ts';
import type { ExpressionOf } from '../parse/tree.ts';
import { type Place, refuse } from '../place.ts';
import { pointerTo, VOID } from '../types/type.ts';
import { literal } from '../values/value.ts';
import { apply } from './access.ts';
import type { Builtin } from './builtins.ts';
import { overlapping } from './comparisons.ts';
import type { Context, Receiver } from './context.ts';
import { integerOf, pointerOf } from './conversions.ts';
import { copyBytes, needsLoop, overruns, setBytes } from './copying.ts';
import { branch } from './expressions.ts';
import { newPoint } from './graph.ts';
import { run } from './inline.ts';
import { argumentsOf, evaluateAll } from './inputs.ts';
import { overflowing } from './intrinsics.ts';
import { free } from './lifetimes.ts';
import { isPointer, type Operand, type Pointer } from './operand.ts';
import { argumentsFor, conversionsOf, demandWritable, formatAt, printFails, readFails } from './printing.ts';
import { failsUnless, holdsOneOf, reached } from './reach.ts';

type Call = ExpressionOf<'call'>;

function asPointer(context: Context, operand: Operand, at: Place): Pointer {
  return isPointer(operand) ? operand : pointerOf(context, operand, pointerTo(VOID, context.platform), at);
}

function refuseResult({ at }: Call, name: string): never {
  return refuse(at, `Using the result of ${quote(name)} is not supported.`);
}

/** `printf` and its kin. One that stores runs a function that is made for its format. */
function print(context: Context, call: Call, name: string, receiver?: Receiver): void {
  const { at } = call;
  const [hasList, stem] = [name.startsWith('v'), name.replace(/^v/, '')];
  const destination = stem === 'sprintf' ? 'buffer' : stem === 'snprintf' ? 'bounded' : 'none';
  const place = stem === 'printf' ? 0 : stem === 'snprintf' ? 2 : 1;
  if (hasList || call.operands.length <= place) argumentsOf(call, name, place + (hasList ? 2 : 1));
  if (destination === 'none' && receiver !== undefined) refuseResult(call, name);
  const values = evaluateAll(context, at, call.operands);
  const [format, rest] = [asPointer(context, values[place]!, at), values.slice(place + 1)];
  const formats = reached(context, format, undefined, at).map(({ address }) => {
    return { address, pieces: formatAt(context, address), start: newPoint() };
  });
  // `%1$s` numbers its argument, and is refused below.
  const counts = formats.some(({ pieces = [] }) => conversionsOf(pieces).some(({ letter }) => /[n$]/.test(letter)));
  if (destination === 'none' && !counts && !hasList) {
    for (const value of values) context.drop(at, value);
    context.drop(at, { fails: printFails(context, format, rest, at) });
    return;
  }
  if (formats.length === 0 || formats.some(({ pieces }) => pieces === undefined))
    refuse(at, `The format of ${quote(name)} must be a constant string.`);
  const addresses = formats.map(({ address }) => address);
  const fails = some([failsUnless(context, format, addresses), ...values.map((value) => value.fails)]);
  for (const { address, start } of formats) context.edge(at, and(not(fails), holdsOneOf(format, [address])), start);
  context.fail(at, fails);
  const after = newPoint();
  for (const { pieces, start } of formats) {
    demandWritable(pieces!, at);
    const used = hasList ? rest : argumentsFor(context, pieces!, rest, at);
    const given = [...values.slice(0, destination === 'none' ? 0 : place), ...used];
    context.here = start;
    const writer = context.setting.callees.supplied(
      writerOf(name, pieces!, { destination, hasList }, context.platform),
    );
    run(context, call, writer, given, receiver);
    context.jump(after);
  }
  context.here = after;
}

function output(context: Context, call: Call, name: string): void {
  const { at } = call;
  const values = evaluateAll(context, at, call.operands);
  for (const value of values) context.drop(at, value);
  const [string] = values;
  if (string === undefined || !isPointer(string)) return;
  if (/^f?puts$/.test(name) || (name === 'perror' && !string.targets.has(NULL)))
    context.drop(at, { fails: readFails(context, string, at) });
}

function onMemory(context: Context, call: Call, name: string, kind: string): void {
  const { at } = call;
  const count = { free: 1, within: 2, apart: 4 }[kind] ?? 3;
  const values = evaluateAll(context, at, argumentsOf(call, name, count));
  const [target, second, size] = [asPointer(context, values[0]!, at), values[1]!, values[2]!];
  if (kind === 'free') free(context, target, at);
  else if (kind === 'within') context.drop(at, { fails: overruns(context, target, integerOf(second, at), at) });
  else if (kind === 'apart') context.drop(at, { fails: overlapping(context, values, at) });
  else {
    const source = kind === 'memset' ? integerOf(second, at) : asPointer(context, second, at);
    const operands = [target, source, integerOf(size, at)] as const;
    if (copiedInSteps(context, kind, operands, at, (loop) => run(context, call, loop, operands))) return;
    if (needsLoop(context, [target, source].filter(isPointer), operands[2], at))
      run(context, call, context.setting.callees.supplied(LOOPS[kind]!), operands);
    else if (isPointer(source)) copyBytes(context, target, source, operands[2], kind === 'memmove', at);
    else setBytes(context, target, source, operands[2], at);
  }
}

export function callBuiltin(
  context: Context,
  call: Call,
  written: string,
  builtin: Builtin,
  receiver?: Receiver,
): void {
  const { exits, effects } = context;
  const [{ at }, { kind }, name] = [call, builtin, written.replace(/^__builtin_/, '')];
  effects.checks ||= kind === 'assert' || kind === 'error';
  if (builtin.kind === 'overflow') {
    const result = overflowing(context, call, builtin, evaluateAll(context, at, argumentsOf(call, written, 3)));
    receiver?.(result, at);
  } else if (kind === 'format') print(context, call, name, receiver);
  else if (receiver !== undefined) refuseResult(call, written);
  else if (builtin.kind === 'mask') {
    const [given] = evaluateAll(context, at, argumentsOf(call, name, builtin.value === undefined ? 1 : 0));
    apply(
      context,
      at,
      maskChange(context, given ? integerOf(given, at) : literal(context.platform.int, builtin.value!), at),
    );
  } else if (kind === 'assert' || kind === 'assume') {
    const [next, otherwise] = [newPoint(), kind === 'assert' ? exits.error : exits.discarded];
    branch(context, argumentsOf(call, name, 1)[0]!, next, otherwise, { within: at });
    context.here = next;
  } else if (kind === 'output' || kind === 'exit' || kind === 'error') output(context, call, name);
  else onMemory(context, call, name, kind);
  effects.marks ||= kind === 'assume' || kind === 'exit';

  if (kind === 'exit') context.jump(exits.end);
  if (kind === 'error') {
    context.edge(at, TRUE, exits.error);
    context.here = newPoint();
  }
}
