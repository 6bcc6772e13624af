import { type Condition, comparison, FALSE, or } from '../../../logic/condition.ts';
import { conditional, constant, constantValue } from '../../../logic/term.ts';
import { type Addresses, ANY_NUMBER, INVALID, NULL } from '../memory/addresses.ts';
import type { Storage } from '../memory/storage.ts';
import { type Place, refuse } from '../place.ts';
import { BOOL, machineRange, rangeOf } from '../types/integer.ts';
import { isAlike, type PointerType, problemOf, type StructType, type Type } from '../types/type.ts';
import { convert } from '../values/convert.ts';
import { checked } from '../values/ranges.ts';
import { chosen, equals, indicator, literal, plain, type Value } from '../values/value.ts';
import type { Context } from './context.ts';
import { fixedPointer, isInteger, isPointer, type Operand, type Pointer, type Scalar } from './operand.ts';

/** Says why nothing can have a value of this type. */
export function refuseType(type: Type, at: Place): never {
  if (type.kind === 'unsupported') refuse(at, type.problem);
  return refuse(at, problemOf(type) ?? 'The types here do not go together.');
}

export const DANGLING = 'the use of a pointer that was never set, or whose object has ended';

/** Even to compare a pointer is to use it. */
export function useFails({ variables }: Context, { term, targets, fails }: Pointer): Condition {
  return or(fails, targets.has(INVALID) ? checked(variables, DANGLING, equals(term, INVALID)) : FALSE);
}

export function integerOf(operand: Operand, at: Place): Value {
  return isInteger(operand) ? operand : refuse(at, `This is a ${operand.type.kind}, but an integer is needed.`);
}

/** A value that is zero where a condition is false. */
export function truthOf(context: Context, operand: Operand, at: Place): Value {
  if (!isPointer(operand)) return integerOf(operand, at);
  const { term, targets } = operand;
  if (targets.size > 0 && !targets.has(NULL) && !targets.has(ANY_NUMBER))
    return { ...literal(BOOL, 1), fails: useFails(context, operand) };
  return indicator(comparison('!=', term), useFails(context, operand), context.platform.int);
}

/** The struct of this type whose first member, at any depth, lies at an address. */
function enclosingAt(addresses: Addresses, address: bigint, type: StructType): bigint | undefined {
  const position = addresses.positionAt(address);
  if (position === undefined || position.index === position.region.length) return undefined;
  const member = position.region.element(position.index);
  let object: Storage | undefined = member;
  while (object?.offset === member.offset && !isAlike(object.type, type)) object = object.parent;
  return object === member || object?.offset !== member.offset ? undefined : addresses.of(addresses.positionOf(object));
}

/** A pointer to a first member that is cast back to its struct points to all of that. */
function recast({ memory }: Context, pointer: Pointer, type: PointerType): Pointer {
  const [from, { to }] = [pointer.type.to, type];
  if (to.kind !== 'struct' || (from.kind === 'struct' && from.body === to.body)) return { ...pointer, type };
  let { term } = pointer;
  const targets = [...pointer.targets].map((address) => {
    const whole = enclosingAt(memory.addresses, address, to);
    if (whole !== undefined) term = conditional(equals(pointer.term, address), constant(whole), term);
    return whole ?? address;
  });
  return { ...pointer, type, term, targets: new Set(targets) };
}

export function pointerOf(context: Context, operand: Operand, type: PointerType, at: Place): Pointer {
  if (isPointer(operand)) return recast(context, operand, type);
  const { cases, fails } = convert(integerOf(operand, at), context.platform.size, context.variables);
  return {
    type,
    term: chosen(cases),
    targets: new Set(cases.map(({ term }) => constantValue(term) ?? ANY_NUMBER)),
    fails,
  };
}

/** As by assignment or a cast. */
export function converted(context: Context, operand: Operand, type: Type, at: Place): Operand {
  const { variables, platform } = context;
  if (type.kind === 'pointer') return pointerOf(context, operand, type, at);
  if (type.kind !== 'integer')
    return type.kind === 'struct' && isAlike(type, operand.type) ? operand : refuseType(type, at);
  if (!isPointer(operand) || type.isBool) return convert(truthOf(context, operand, at), type, variables);
  if ([...operand.targets].some((target) => target < ANY_NUMBER)) {
    refuse(at, 'The address of an object or function cannot become an integer.');
  }
  return convert(
    plain(platform.size, operand.term, useFails(context, operand), machineRange(platform.size)),
    type,
    variables,
  );
}

/** What an object holds before it is set. */
export function indeterminate(context: Context, type: Type): Scalar | undefined {
  if (type.kind === 'pointer') return fixedPointer(type, INVALID);
  return type.kind === 'integer' ? plain(type, context.variables.choose(rangeOf(type, context.platform))) : undefined;
}

/** Any value of the type. Such a pointer is null or points to none of the program's objects. */
export function arbitrary(context: Context, type: Type): Scalar | undefined {
  context.memory.hasHardware = true;
  if (type.kind === 'integer')
    return { ...(indeterminate(context, type) as Value), range: rangeOf(type, context.platform) };
  if (type.kind !== 'pointer') return undefined;
  return {
    type,
    term: context.variables.choose(machineRange(context.platform.size)),
    targets: new Set([ANY_NUMBER]),
    fails: FALSE,
  };
}

export function zero(type: Type): Scalar | undefined {
  return type.kind === 'pointer' ? fixedPointer(type, NULL) : type.kind === 'integer' ? literal(type, 0) : undefined;
}
