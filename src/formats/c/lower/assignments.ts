import { FALSE } from '../../../logic/condition.ts';
import { isStatusRegister, statusChange } from '../interrupts/mask.ts';
import { fetch, pinned } from '../interrupts/reads.ts';
import { isShared, storeShared } from '../interrupts/writes.ts';
import type { Storage } from '../memory/storage.ts';
import type { Expression, ExpressionOf } from '../parse/tree.ts';
import { typeOf } from '../parse/typing.ts';
import type { Place } from '../place.ts';
import type { IntegerType } from '../types/integer.ts';
import type { Type } from '../types/type.ts';
import { convert } from '../values/convert.ts';
import { literal, type Value } from '../values/value.ts';
import { type Change, changeOf, load, together } from './access.ts';
import type { Context } from './context.ts';
import { converted } from './conversions.ts';
import { applyOnce, store } from './initialise.ts';
import { locate } from './lvalues.ts';
import { type Lvalue, lvalueOf, type Operand } from './operand.ts';
import { operate } from './operations.ts';
import { unsequenced } from './order.ts';

export function temporary(
  context: Context,
  node: Expression,
  type: Type,
  prefix = context.running.name,
  word = 'value',
): Storage {
  return context.memory.temporary(node, context.running, prefix, word, type);
}

/** Whether an assignment to it concerns a handler. */
function isSpecial(context: Context, target: Lvalue, at: Place): boolean {
  return isShared(context, target, at) || isStatusRegister(context, target);
}

/** What `+=` or `++` starts from. An atomic object is read in the step that writes it. */
function oldValue(context: Context, target: Lvalue, at: Place): Operand {
  return (target.type.isAtomic ? load : fetch)(context, target, at);
}

/** Whether reading it after an assignment is sure to give what was assigned. */
function readsBack(context: Context, target: Lvalue, at: Place): boolean {
  if (isSpecial(context, target, at)) return false;
  const { type, options } = target;
  const only = options.length === 1 ? options[0]!.object : undefined;
  return only !== undefined && !type.isVolatile && !only.type.isVolatile && !only.isView && type.kind !== 'struct';
}

/** The step of an assignment. With `kept`, that waits in a temporary, and is returned from there. */
function write(
  context: Context,
  node: Expression,
  target: Lvalue,
  value: Operand,
  earlier: ReadonlySet<string>,
  kept?: Operand,
): Lvalue {
  const { at } = node;
  const waiting = kept && lvalueOf(temporary(context, node, target.type));
  const others = (): Change[] => (kept ? [changeOf(context, waiting!, kept, at)] : []);
  const once = (change: Change): string[] => applyOnce(context, at, change, earlier);
  const own = (): Change =>
    isStatusRegister(context, target)
      ? statusChange(context, value as Value, at)
      : changeOf(context, target, value, at);
  const names = isShared(context, target, at)
    ? storeShared(context, at, target, value, others(), once)
    : once(together([own(), ...others()]));
  for (const name of names) context.effects.assigns.add(name);
  return waiting ?? { ...target, fails: FALSE };
}

/** Makes an assignment, and returns where its value can be read if `isUsed`. */
export function assignment(context: Context, node: ExpressionOf<'assignment'>, isUsed: boolean): Lvalue {
  const { operator, left, right, at } = node;
  const variable = operator === '' && left.kind === 'name' ? locate(context, left) : undefined;
  if (variable !== undefined && !isSpecial(context, variable, at) && (!isUsed || readsBack(context, variable, at))) {
    for (const name of store(context, at, variable.options[0]!.object, right)) context.effects.assigns.add(name);
    return variable;
  }
  let target: Lvalue | undefined;
  let operands: (Lvalue | Operand)[] = [];
  const { assigns } = context.track(at, () => {
    operands = unsequenced(context, at, [left, right], (part, i) => {
      if (i === 1) return context.evaluate(part, operator === '' ? typeOf(left, context.platform) : undefined);
      target = pinned(context, locate(context, part), left.at);
      return operator === '' ? target : oldValue(context, target, left.at);
    });
  });
  const [old, operand] = operands as [Operand, Operand];
  const value = converted(
    context,
    operator === '' ? operand : operate(context, operator, old, operand, at),
    target!.type,
    at,
  );
  return write(context, node, target!, value, assigns, isUsed && !readsBack(context, target!, at) ? value : undefined);
}

/** Does `++` or `--`, and returns its value if `isUsed`. */
export function update(context: Context, node: ExpressionOf<'update'>, isUsed: boolean): Operand | undefined {
  const { operator, operand, isPrefix, at } = node;
  let target: Lvalue | undefined;
  const { assigns } = context.track(at, () => {
    target = pinned(context, locate(context, operand), operand.at);
  });
  const { type } = target!;
  const old = oldValue(context, target!, operand.at);
  const value = converted(context, operate(context, operator, old, literal(context.platform.int, 1), at), type, at);
  // In an integer other than a `bool` the change can be undone, so the old value needs no variable of its own.
  // Undoing it in an unsigned field that just fits in an `int` would overflow.
  const isUndone =
    type.kind === 'integer' && !type.isBool && (type.signed || type.bits !== context.platform.int.bits - 1);
  const isKnown = readsBack(context, target!, at) && (isPrefix || isUndone);
  const after = write(
    context,
    node,
    target!,
    value,
    assigns,
    isUsed && !isKnown ? (isPrefix ? value : old) : undefined,
  );
  if (!isUsed) return undefined;
  const result = load(context, after, at);
  if (isPrefix || !isKnown) return result;
  const undone = operate(context, operator === '+' ? '-' : '+', result, literal(context.platform.int, 1), at) as Value;
  return convert({ ...undone, fails: FALSE }, type as IntegerType, context.variables);
}
