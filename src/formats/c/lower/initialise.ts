// What declarations do to automatic objects.

import { FALSE, TRUE } from '../../../logic/condition.ts';
import { quote } from '../../../syntax/suggest.ts';
import { INVALID } from '../memory/addresses.ts';
import type { Storage } from '../memory/storage.ts';
import { type Expression, type Initialiser, operandsOf, valuesOf } from '../parse/tree.ts';
import { type Place, refuse } from '../place.ts';
import { hasPointers, type Type } from '../types/type.ts';
import { apply, assign, type Change, changeOf, together } from './access.ts';
import type { Context } from './context.ts';
import { indeterminate, refuseType, zero } from './conversions.ts';
import { lvalueOf, type Scalar } from './operand.ts';
import { unsequenced } from './order.ts';

/** Gives each cell a value by its type. */
function filled(cells: readonly Storage[], make: (type: Type) => Scalar | undefined): Change {
  const scalars = cells.filter((cell) => cell.isScalar);
  return { writes: scalars.map((cell) => ({ cell, when: TRUE, value: make(cell.type)! })), fails: FALSE };
}

/** One step after which the objects hold anything, unless they have nothing that could be read. */
export function forget(context: Context, objects: readonly Storage[], at: Place): void {
  const cells = objects.flatMap((object) => [...object.cells(at), ...context.memory.paddingOf(object, at)]);
  const change = filled(cells, (type) => indeterminate(context, type));
  if (change.writes.length === 0) return;
  context.here.forgets = true;
  apply(context, at, change);
}

/** For an object that is still as it was at position 0. */
export function leaveUnset(context: Context, object: Storage, at: Place): void {
  const pointers = hasPointers(object.type) ? object.cells(at).filter(({ type }) => type.kind === 'pointer') : [];
  for (const cell of pointers) context.memory.targets.add(context.setsOf(cell)!, cell, [INVALID]);
}

/** Assigns an expression to one object. A called function's `return` assigns to it directly. */
export function store(context: Context, at: Place, object: Storage, node: Expression): string[] {
  const { callees } = context.setting;
  const target = lvalueOf(object);
  let names: string[] = [];
  if (node.kind === 'call' && callees.pureMeaning(node) === undefined) {
    context.setting.call(context, node, (value, where) => {
      names = assign(context, where, target, value);
    });
    return names;
  }
  let change: Change | undefined;
  const { assigns } = context.track(at, () => {
    change = changeOf(context, target, context.evaluate(node, object.type), at);
  });
  return applyOnce(context, at, change!, assigns);
}

/** Applies an assignment whose operands have made the assignments `earlier`. */
export function applyOnce(context: Context, at: Place, change: Change, earlier: ReadonlySet<string>): string[] {
  const names = apply(context, at, change);
  const twice = names.find((name) => earlier.has(name));
  return twice === undefined ? names : refuse(at, `This changes ${quote(twice)} twice. Split it into statements.`);
}

/** Whether nothing is lost if it is not evaluated. */
function isInert(node: Expression): boolean {
  if (node.kind === 'unary' || node.kind === 'cast') return operandsOf(node).every(isInert);
  return node.kind === 'constant' || (node.kind === 'unsupported' && node.type !== undefined);
}

interface Plan {
  readonly given: { object: Storage; node: Expression }[];
  readonly zeroed: Storage[];
  /** They are zero but for what is given. */
  readonly unions: Storage[];
}

function plan(object: Storage, initialiser: Initialiser | undefined, into: Plan, at: Place): Plan {
  const isZero =
    initialiser === undefined || (initialiser.value?.kind === 'constant' && initialiser.value.value === 0n);
  if (object.union !== undefined && isZero) return into;
  if (object.isUnion && object.union === undefined && initialiser && !initialiser.value) into.unions.push(object);
  if (initialiser !== undefined && !object.hasParts && !object.isScalar) {
    if (object.union !== undefined || !valuesOf(initialiser).every(isInert)) refuseType(object.type, at);
  } else if (initialiser?.value !== undefined) into.given.push({ object, node: initialiser.value });
  else if (initialiser === undefined || !object.hasParts) into.zeroed.push(...(object.union ? [] : [object]));
  else for (let i = 0; i < object.count; i++) plan(object.part(i), initialiser.parts.get(i), into, at);
  return into;
}

/** One step that gives an automatic object all of its initialiser. */
export function initialise(context: Context, object: Storage, initialiser: Initialiser, at: Place): string[] {
  object.cells(at);
  const { given, zeroed, unions } = plan(object, initialiser, { given: [], zeroed: [], unions: [] }, at);
  if (given[0]?.object === object) return store(context, at, object, given[0].node);
  if (given.length + zeroed.length + unions.length === 0) return [];
  const changes = unsequenced(
    context,
    at,
    given.map(({ node }) => node),
    (node, i) => changeOf(context, lvalueOf(given[i]!.object), context.evaluate(node, given[i]!.object.type), node.at),
  );
  const cleared = (objects: readonly Storage[]): Change =>
    filled(
      objects.flatMap((each) => each.cells(at)),
      zero,
    );
  // gcc clears the whole object, and so its padding, only if the initialiser leaves something out.
  const pad = zeroed.length + unions.length > 0 ? zero : (type: Type) => indeterminate(context, type);
  const padding = filled(context.memory.paddingOf(object, at), pad);
  return apply(context, at, together([padding, cleared(unions), ...changes, cleared(zeroed)]));
}
