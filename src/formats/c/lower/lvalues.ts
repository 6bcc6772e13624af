import { and, or, TRUE } from '../../../logic/condition.ts';
import { MAX_C_CELLS } from '../../../syntax/limits.ts';
import { quote } from '../../../syntax/suggest.ts';
import { refuseLarge } from '../memory/storage.ts';
import { fixedAddress } from '../parse/constant.ts';
import type { Expression, ExpressionOf } from '../parse/tree.ts';
import { refuseUndeclared, typeOf } from '../parse/typing.ts';
import { type Place, refuse } from '../place.ts';
import { contains } from '../types/integer.ts';
import { type ArrayType, membersOf, pathTo, pointerTo, qualified } from '../types/type.ts';
import { boundedOf } from '../values/bitwise.ts';
import { outside } from '../values/convert.ts';
import { checked, meet } from '../values/ranges.ts';
import { equals, type Value } from '../values/value.ts';
import { namedBy } from './callees.ts';
import type { Context } from './context.ts';
import { integerOf } from './conversions.ts';
import { initialise } from './initialise.ts';
import { fixedPointer, isPointer, type Lvalue, lvalueOf, type Operand, type Pointer } from './operand.ts';
import { operate } from './operations.ts';
import { unsequenced } from './order.ts';
import { addressOf, demandElements } from './pointers.ts';
import { dereference } from './reach.ts';

function pointerIn(operand: Operand, at: Place): Pointer {
  return isPointer(operand) ? operand : refuse(at, 'This is neither a pointer nor an array.');
}

function memberOf(whole: Lvalue, { name, at }: ExpressionOf<'member'>): Lvalue {
  return pathTo(whole.type, name, at).reduce(({ type, options, fails }, i): Lvalue => {
    const parts = options.map(({ when, object }) => ({ when, object: object.part(i) }));
    return { type: qualified(membersOf(type)[i]!.type, type), options: parts, fails };
  }, whole);
}

function elementOf(context: Context, array: Lvalue, index: Value, at: Place): Lvalue {
  const type = demandElements(array, at);
  const allowed = { low: 0n, high: BigInt((array.type as ArrayType).length! - 1) };
  const { term, range } = boundedOf(index, context.variables);
  const { low, high } = meet(range, allowed)!;
  const count = range === undefined || contains(range, { low, high }) ? Number(high - low) + 1 : 0;
  if (count * array.options.length > MAX_C_CELLS) refuseLarge(array.options[0]!.object, at);
  const options = array.options.flatMap(({ when, object }) =>
    Array.from({ length: count }, (_, i) => ({
      when: and(when, count === 1 ? TRUE : equals(term, low + BigInt(i))),
      object: object.part(Number(low) + i),
    })),
  );
  return {
    type,
    options,
    fails: or(
      array.fails,
      index.fails,
      checked(context.variables, 'an index out of bounds', outside(index, range, allowed)),
    ),
  };
}

/** `left + right` of `left[right]`. */
function sumOf(context: Context, { left, right, at }: ExpressionOf<'index'>): Pointer {
  const [a, b] = unsequenced(context, at, [left, right], (node) => context.evaluate(node));
  return pointerIn(operate(context, '+', a!, b!, at), at);
}

function indexed(context: Context, node: ExpressionOf<'index'>): Lvalue {
  const { left, right, at } = node;
  if (typeOf(left, context.platform).kind !== 'array') return dereference(context, sumOf(context, node), at);
  const [array, index] = unsequenced(context, at, [left, right], (part, i) =>
    i === 0 ? locate(context, part) : context.evaluate(part),
  );
  return elementOf(context, array as Lvalue, integerOf(index as Operand, right.at), at);
}

function literal(context: Context, { variable, at }: ExpressionOf<'literal'>): Lvalue {
  const object = context.memory.objectOf(variable, at);
  if (!variable.isStatic)
    for (const name of initialise(context, object, variable.initialiser!, at)) context.effects.assigns.add(name);
  return lvalueOf(object);
}

/** Adds the steps for the side effects of an expression, and returns the objects that it may designate. */
export function locate(context: Context, node: Expression): Lvalue {
  const { at } = node;
  return context.visit(at, () => {
    switch (node.kind) {
      case 'name':
        if (node.binding?.kind === 'variable') return lvalueOf(context.memory.objectOf(node.binding, at));
        if (node.binding === undefined || node.binding.kind === 'type') refuseUndeclared(node);
        break;
      case 'literal':
        return literal(context, node);
      case 'dereference':
        return dereference(context, pointerIn(context.evaluate(node.operand), at), at);
      case 'member':
        return memberOf(locate(context, node.operand), node);
      case 'index':
        return indexed(context, node);
      default: {
        // A struct that is no lvalue, such as a function's result, waits in a temporary.
        const value = context.evaluate(node);
        if ('from' in value && value.from !== undefined) return value.from;
      }
    }
    return refuse(at, 'Only a variable, or a part of one, can be assigned or have its address taken.');
  });
}

/** `&operand`, which does not use the object, so that `&a[n]` is the end of `a` and `&*p` may be null. */
export function address(context: Context, operand: Expression, at: Place): Pointer {
  const { platform, memory } = context;
  const symbol = namedBy(operand);
  if (symbol?.isWeak && symbol.definition === undefined)
    refuse(at, `Whether the weak function ${quote(symbol.name)} exists is not known. Define it.`);
  if (symbol !== undefined) return fixedPointer(pointerTo(symbol.type, platform), memory.addresses.ofFunction(symbol));
  if (operand.kind === 'dereference') return pointerIn(context.evaluate(operand.operand), at);
  const fixed = fixedAddress(operand, platform);
  if (fixed !== undefined) return fixedPointer(pointerTo(typeOf(operand, platform), platform), fixed);
  return operand.kind === 'index' ? sumOf(context, operand) : addressOf(context, locate(context, operand), at);
}
