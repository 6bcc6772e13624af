// Reading and writing what an lvalue designates.

import { all, and, type Condition, FALSE, isTrue, not, or, some, TRUE } from '../../../logic/condition.ts';
import { conditional, type Term, variable } from '../../../logic/term.ts';
import { Storage } from '../memory/storage.ts';
import type { FunctionSymbol } from '../parse/tree.ts';
import { type Place, refuse } from '../place.ts';
import { type IntegerType, rangeOf } from '../types/integer.ts';
import { type StructType, sizeOf, type Type } from '../types/type.ts';
import { checked, hull, rangeOfValue } from '../values/ranges.ts';
import { type Case, chosen, MAX_RANGED_CASES, plain, type Value, weightOf } from '../values/value.ts';
import { fromBits, readBits } from './bits.ts';
import { demandKnown, isChanging, read, variableOf } from './cells.ts';
import type { Context } from './context.ts';
import { converted, indeterminate, refuseType } from './conversions.ts';
import { newPoint } from './graph.ts';
import {
  type Aggregate,
  isInteger,
  isPointer,
  type Lvalue,
  type Operand,
  type Pointer,
  type Scalar,
  type Write,
} from './operand.ts';
import { holdsAddress, readMember, writeMembers } from './unions.ts';
import { clipped, readView, writeViews } from './views.ts';

/** One step's writes, and when it goes to `error` in their place, beyond where a value fails. */
export interface Change {
  readonly writes: readonly Write[];
  readonly fails: Condition;
}

export function casesOf(value: Scalar): readonly Case[] {
  return isPointer(value) ? [{ when: TRUE, term: value.term }] : value.cases;
}

/** The value of the option that applies, as one conditional term. */
export function selected(
  context: Context,
  type: Type,
  options: readonly { when: Condition; value: Scalar }[],
  fails: Condition,
  at: Place,
): Scalar {
  const values = options.map(({ value }) => converted(context, value, type, at) as Scalar);
  if (values.length === 1) return { ...values[0]!, fails: or(values[0]!.fails, fails) };
  context.spend(values.length, at);
  const term = chosen(values.map((value, i) => ({ when: options[i]!.when, term: chosen(casesOf(value)) })));
  if (type.kind === 'pointer')
    return { type, term, fails, targets: new Set(values.flatMap((value) => [...(value as Pointer).targets])) };
  if (type.kind !== 'integer') refuseType(type, at);
  return plain(
    type,
    term,
    fails,
    hull(values.map((value) => rangeOfValue(value as Value, context.variables))) ?? rangeOf(type, context.platform),
  );
}

function readObject(context: Context, object: Storage, isVolatile: boolean | undefined, at: Place): Scalar {
  if (object.union !== undefined) return readMember(context, object, isVolatile, at);
  return (object.isView ? readView : read)(context, object, isVolatile, at);
}

/** The cells that any object of a struct type has. */
export function shapeOf(type: StructType, at: Place): Storage[] {
  sizeOf(type, at);
  return new Storage({ name: type.tag ?? 'a struct', kind: 'temporary', start: 'zero', rank: 0 }, type).cells(at);
}

export function load(context: Context, lvalue: Lvalue, at: Place): Operand {
  const from = clipped(context, lvalue);
  const { type, options, fails } = from;
  const across = (own: Type, objectOf: (option: number) => Storage, failure: Condition): Scalar => {
    const values = options.map(({ when }, i) => ({
      when,
      value: readObject(context, objectOf(i), own.isVolatile, at),
    }));
    return selected(context, own, values, failure, at);
  };
  if (type.kind === 'integer' || type.kind === 'pointer') {
    const members = type.kind === 'integer' ? options.filter(({ object }) => object.union !== undefined) : [];
    const misreads = members.map(({ when, object }) => and(when, holdsAddress(context, object, at)));
    return across(type, (i) => options[i]!.object, members.length === 0 ? fails : some([fails, ...misreads]));
  }
  if (type.kind !== 'struct') refuseType(type, at);
  const cells = options.map(({ object }) => object.cells(at));
  const parts = shapeOf(type, at).map((cell, k) =>
    cell.isScalar ? across(cell.type, (i) => cells[i]![k]!, FALSE) : undefined,
  );
  return { type, parts, fails, from };
}

export const READ_ONLY = 'a write to a constant';

/** A string, or a static object that is `const`. To write to one goes to `error`. */
export function isReadOnly({ origin, type }: Storage): boolean {
  return origin.kind === 'static' && type.isConst === true;
}

/** A write to a register whose address is not known changes nothing that the program can read back. */
function isStray(context: Context, cell: Storage, type: Type, at: Place): boolean {
  const { memory } = context;
  if (cell.origin.kind !== 'device') return false;
  if (cell.type.kind === 'pointer') refuse(at, 'A pointer cannot be stored at a fixed address.');
  if (cell.origin.address !== undefined) return false;
  if (!isChanging(context, cell, type.isVolatile)) demandKnown(context, cell, at);
  memory.targets.hasGrown ||= !memory.hasStrayWrite;
  memory.hasStrayWrite = true;
  return true;
}

/** As with gcc, assigning a struct copies its padding too. In a union, other members may lie there. */
function copyPadding(context: Context, object: Storage, when: Condition, { from }: Aggregate, at: Place): Write[] {
  const shared = object.union
    ? object.padding(at).flatMap(({ offset, end }) => object.root.cells(at, offset, end))
    : [];
  const cells = object.isView ? object.padding(at) : new Set([...shared, ...context.memory.paddingOf(object, at)]);
  return [...cells].map((cell) => {
    if (from === undefined || cell.type.kind === 'pointer')
      return { cell, when, value: indeterminate(context, cell.type)! };
    const cases = from.options.map(({ when, object: source }) => {
      const start = source.offset + cell.offset - object.offset;
      return { when, term: readBits(context, source.root, start, start + cell.width, false, at, true) };
    });
    return { cell, when, value: fromBits(context, chosen(cases), cell.width, cell.type as IntegerType) };
  });
}

export function changeOf(context: Context, lvalue: Lvalue, given: Operand, at: Place): Change {
  const target = clipped(context, lvalue);
  const value = converted(context, given, target.type, at);
  const refused: Condition[] = [];
  const writes = target.options.flatMap(({ when, object }): Write[] => {
    const cells = object.cells(at);
    const parts = isInteger(value) || isPointer(value) ? [value] : (value as Aggregate).parts;
    const given = cells
      .map((cell, i) => ({ cell, when, value: parts[i]! }))
      .filter(({ cell }) => cell.isView || ((cell.isScalar || cell.union) && !isStray(context, cell, target.type, at)));
    const padding =
      object.hasParts && object.origin.kind !== 'device'
        ? copyPadding(context, object, when, value as Aggregate, at)
        : [];
    const direct = [...(object.union ? writeMembers(context, given, when, at) : given), ...padding];
    const own = object.isView ? writeViews(context, direct, when, at) : direct;
    if (!own.some(({ cell }) => isReadOnly(cell))) return own;
    refused.push(when);
    return [];
  });
  return { writes, fails: or(value.fails, target.fails, checked(context.variables, READ_ONLY, some(refused))) };
}

export function together(changes: readonly Change[]): Change {
  return { writes: changes.flatMap(({ writes }) => writes), fails: some(changes.map(({ fails }) => fails)) };
}

/** One step that makes all the writes at once. It returns the variables that they are to. */
export function apply(context: Context, at: Place, { writes, fails }: Change, running?: FunctionSymbol): string[] {
  const { memory, platform } = context;
  const isPlain =
    !platform.isMachine && writes.every(({ cell, value }) => cell.root === cell && !(value as Value).range);
  let cases = [{ when: TRUE, update: new Map<string, Term>() }];
  const names = writes.map(({ cell, when, value: given }) => {
    const name = variableOf(context, cell, at);
    const value = converted(context, given, cell.type, at) as Scalar;
    const parts = casesOf(value);
    context.spend(cases.length * (parts.length + (isInteger(value) ? weightOf(value) >> 4 : 0)), at);
    if (parts.length > 1 && isTrue(when) && (isPlain || cases.length * parts.length <= MAX_RANGED_CASES)) {
      context.spend(cases.length * parts.length * cases[0]!.update.size, at);
      cases = cases.flatMap(({ when: before, update }) =>
        parts.map((part) => ({ when: and(before, part.when), update: new Map(update).set(name, part.term) })),
      );
    } else {
      for (const { update } of cases)
        update.set(name, conditional(when, chosen(parts), update.get(name) ?? variable(name)));
    }
    if (isPointer(value)) memory.targets.add(context.setsOf(cell)!, cell, value.targets);
    if (cell.origin.kind !== 'temporary') context.effects.writes.add(name);
    return name;
  });
  const succeeds = not(fails);
  const next = newPoint();
  for (const { when, update } of cases) context.edge(at, all([succeeds, when]), next, update, running);
  context.fail(at, fails, running);
  context.here = next;
  return names;
}

/** One step that assigns a value. */
export function assign(context: Context, at: Place, target: Lvalue, value: Operand): string[] {
  return apply(context, at, changeOf(context, target, value, at));
}
