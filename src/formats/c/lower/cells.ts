// Single cells: their variables, what they start with, and what reading them gives.

import { compare, FALSE, isFalse } from '../../../logic/condition.ts';
import { constantValue, variable, ZERO } from '../../../logic/term.ts';
import { quote } from '../../../syntax/suggest.ts';
import { ANY_NUMBER, INVALID, NULL } from '../memory/addresses.ts';
import { overlaps } from '../memory/segments.ts';
import type { Storage } from '../memory/storage.ts';
import { folded } from '../parse/constant.ts';
import type { Initialiser } from '../parse/tree.ts';
import { type Place, refuse } from '../place.ts';
import { rangeOf } from '../types/integer.ts';
import type { PointerType } from '../types/type.ts';
import { constantOf, literal, plain } from '../values/value.ts';
import type { Context } from './context.ts';
import { arbitrary, converted, refuseType } from './conversions.ts';
import { fixedPointer, isInteger, isPointer, type Pointer, type Scalar } from './operand.ts';
import { recordInput } from './record.ts';

const NOT_CONSTANT = 'A global or static variable must start with a constant.';
const UNDEFINED = 'A global or static variable must start with a constant, without a division by zero or an overflow.';

function initialiserOf({ parent, origin, index }: Storage): Initialiser | undefined {
  if (parent === undefined) return origin.variable?.initialiser;
  const whole = initialiserOf(parent);
  return whole?.value === undefined ? whole?.parts.get(index) : refuse(whole.value.at, NOT_CONSTANT);
}

/** A segment of a union starts with its share of the member that the initialiser names. */
function initialSegment(context: Context, segment: Storage): bigint {
  const { parent, origin, type, offset, end, width } = segment;
  const given = (initialiserOf(parent!) ? parent!.descendants(origin.variable!.at) : []).filter(
    (part) => !part.hasParts && overlaps(part, offset, end) && initialiserOf(part)?.value !== undefined,
  );
  const [first] = given;
  if (first === undefined) return 0n;
  const values = given.map((part) =>
    part.isScalar ? initialValue(context, part)! : refuseType(part.type, initialiserOf(part)!.value!.at),
  );
  const isAddress = first.type.kind === 'pointer';
  if (type.kind !== 'integer') return isAddress ? values[0]! : values.every((value) => value === 0n) ? NULL : INVALID;
  const bits = isAddress && values[0]! < NULL ? 0n : values[0]! >> BigInt(offset - first.offset);
  return type.signed ? BigInt.asIntN(width, bits) : BigInt.asUintN(width, bits);
}

/** What a cell holds at position 0, unless that is any value of its type. */
export function initialValue(context: Context, cell: Storage): bigint | undefined {
  if (cell.origin.start !== 'zero') return cell.type.kind === 'pointer' ? INVALID : undefined;
  if (cell.isSegment) return initialSegment(context, cell);
  const node = initialiserOf(cell)?.value;
  if (node === undefined) return 0n;
  if (context.setting.callees.takesSteps(node)) refuse(node.at, NOT_CONSTANT);
  const given = context.evaluate(node);
  // What overflows in code that runs may still be a constant, as `1 << 31` is.
  const operand = (isFalse(given.fails) ? undefined : folded(node, context.platform)) ?? given;
  const value = converted(context, operand, cell.type, node.at);
  const isAddress = isPointer(value) && isFalse(value.fails);
  return (
    (isInteger(value) ? constantOf(value) : isAddress ? constantValue(value.term) : undefined) ??
    refuse(node.at, isFalse(value.fails) ? NOT_CONSTANT : UNDEFINED)
  );
}

/** Whether a cell can only ever hold its initial value, and so needs no variable. */
export function isFixed({ platform }: Context, { origin, type, root }: Storage): boolean {
  // With unbounded integers, a constant that is one integer is a variable to stored evidence.
  const isKept = root.type.kind === 'integer' && !platform.isMachine;
  return origin.kind === 'static' && origin.start === 'zero' && type.isConst === true && !type.isVolatile && !isKept;
}

export function variableOf(context: Context, given: Storage, at: Place): string {
  const { memory, variables } = context;
  const cell = given.origin.kind === 'device' ? memory.register(given, at) : given;
  if (!variables.names.has(cell)) {
    const initial = initialValue(context, cell);
    const range = cell.type.kind === 'integer' ? rangeOf(cell.type, variables) : undefined;
    variables.add(memory.nameFor(cell), cell, range, initial);
    const { name, definition } = memory.entry.symbol;
    // `argc` is never negative.
    if (name === 'main' && cell.type.kind === 'integer' && cell.origin.variable === (definition!.parameters[0] ?? null))
      variables.assumed.push(compare(variable(variables.names.get(cell)!), '>=', ZERO));
    const isLasting = cell.origin.kind !== 'automatic' && cell.origin.kind !== 'temporary';
    if (cell.type.kind === 'pointer' && isLasting) memory.targets.add(memory.targets.sets, cell, [initial!]);
  }
  return variables.names.get(cell)!;
}

/** Whether each read gives any value. */
export function isChanging(context: Context, { origin, type }: Storage, isVolatile: boolean | undefined): boolean {
  return context.setting.changing.includes(origin.kind) && (isVolatile || type.isVolatile) === true;
}

/** A device at an address that is not one number can only be read as a changing register is. */
export function demandKnown({ memory }: Context, { origin }: Storage, at: Place): void {
  if (origin.kind === 'device' && (origin.address === undefined || memory.hasStrayWrite)) {
    refuse(
      at,
      "This may use an address that is computed or comes from a stub. Only 'volatile' registers can be used so, while 'volatile' is 'changing'.",
    );
  }
}

function storedPointer(context: Context, cell: Storage, type: PointerType, name: string): Pointer {
  const targets = new Set(context.setsOf(cell)?.get(cell));
  const [only] = targets;
  return targets.size === 1 && only !== ANY_NUMBER
    ? fixedPointer(type, only!)
    : { type, term: variable(name), targets, fails: FALSE };
}

/** The value that was last stored in a cell. */
export function stored(context: Context, cell: Storage, at: Place): Scalar {
  const { type, origin } = cell;
  if (type.kind !== 'integer' && type.kind !== 'pointer') refuseType(type, at);
  if (isFixed(context, cell)) {
    const value = initialValue(context, cell)!;
    return type.kind === 'pointer' ? fixedPointer(type, value) : literal(type, value);
  }
  if (type.kind === 'pointer' && origin.start === 'input') {
    refuse(at, `Pointers from outside the program are not supported. Define ${quote(cell.root.name)} in a harness.`);
  }
  const name = variableOf(context, cell, at);
  if (origin.kind !== 'temporary') context.effects.reads.add(name);
  if (type.kind === 'pointer') return storedPointer(context, cell, type, name);
  return plain(type, variable(name), FALSE, cell.root === cell ? undefined : rangeOf(type, context.platform));
}

/** Whether a pointer may hold the address of an object or a function. */
export function mayHoldAddress(context: Context, cell: Storage, at: Place): boolean {
  if (cell.origin.start === 'input') return false;
  return [...(stored(context, cell, at) as Pointer).targets].some((target) => target < ANY_NUMBER);
}

/** What the program gets by reading a cell, perhaps through a volatile type. */
export function read(context: Context, cell: Storage, isVolatile: boolean | undefined, at: Place): Scalar {
  if (!isChanging(context, cell, isVolatile)) {
    demandKnown(context, cell, at);
    return stored(context, cell, at);
  }
  if (cell.type.kind === 'pointer') {
    refuse(at, `The pointer ${quote(cell.name)} is volatile, so it could hold anything. Set 'volatile' to 'memory'.`);
  }
  context.memory.notes.add(
    !context.setting.changing.includes('static')
      ? 'Each read of a volatile register at a fixed address gives any value, and a formula sees what was last written.'
      : "Each read of a volatile object with static storage gives any value, and a formula sees what was last written. Set 'volatile' to 'memory' to read that back.",
  );
  const value = arbitrary(context, cell.type) ?? refuseType(cell.type, at);
  recordInput(context, cell.name, at, value);
  return value;
}
