// When an object ends, every pointer to it becomes invalid.

import { and, type Condition, FALSE, isFalse, some, TRUE } from '../../../logic/condition.ts';
import { variable } from '../../../logic/term.ts';
import { InputError } from '../../../syntax/diagnostic.ts';
import { quote } from '../../../syntax/suggest.ts';
import { ANY_NUMBER, INVALID, NULL, offsetOf } from '../memory/addresses.ts';
import type { Storage } from '../memory/storage.ts';
import { MAX_OBJECT_BYTES } from '../parse/declarators.ts';
import type { ExpressionOf, Variable } from '../parse/tree.ts';
import { type Place, refuse } from '../place.ts';
import { type PointerType, pointerTo, sizeOf, type Type } from '../types/type.ts';
import { constantOf } from '../values/value.ts';
import { apply } from './access.ts';
import { variableOf } from './cells.ts';
import type { Context } from './context.ts';
import { integerOf } from './conversions.ts';
import { newPoint } from './graph.ts';
import { among, fixedPointer, lvalueOf, type Pointer, type Write } from './operand.ts';
import { addressOf, firstElement } from './pointers.ts';
import { failsUnless, holdsOneOf, reached } from './reach.ts';

/** The writes that end each root if its condition holds. Pointers that `isGone` says end too are left alone. */
function invalidations(
  context: Context,
  roots: ReadonlyMap<Storage, Condition>,
  isGone: (cell: Storage) => boolean,
  at: Place,
): Write[] {
  const { addresses, targets } = context.memory;
  const pointers = [targets.sets, ...context.stack.map(({ sets }) => sets)].flatMap((sets) => [...sets]);
  context.spend(pointers.length >> 2, at);
  return pointers.flatMap(([cell, held]): Write[] => {
    if (isGone(cell) || context.setsOf(cell) === undefined) return [];
    const into = (root: Storage): bigint[] =>
      [...held].filter((address) => addresses.positionAt(address)?.region.whole.root === root);
    const term = variable(variableOf(context, cell, at));
    const when = some([...roots].map(([root, ends]) => and(ends, among(term, into(root)))));
    return isFalse(when) ? [] : [{ cell, when, value: fixedPointer(cell.type as PointerType, INVALID) }];
  });
}

function end(context: Context, roots: readonly Storage[], isGone: (cell: Storage) => boolean, at: Place): void {
  const taken = roots.filter((root) => context.memory.addresses.taken.has(root));
  if (taken.length === 0) return;
  const writes = invalidations(context, new Map(taken.map((root) => [root, TRUE])), isGone, at);
  if (writes.length > 0) apply(context, at, { writes, fails: FALSE });
}

/** The blocks that control is in, the innermost first. */
export interface Blocks {
  readonly variables: readonly Variable[];
  readonly outer: Blocks | undefined;
}

function variablesOf(blocks: Blocks | undefined): Variable[] {
  return blocks === undefined ? [] : [...blocks.variables, ...variablesOf(blocks.outer)];
}

/** Goes from some blocks of the running function to others. It takes a step only if a pointer may outlive its object. */
export function leaveBlocks(context: Context, from: Blocks | undefined, to: Blocks | undefined, at: Place): void {
  if (from === to || context.memory.addresses.taken.size === 0) return;
  const staying = new Set<Variable | undefined>(variablesOf(to));
  const roots = variablesOf(from).flatMap((local) =>
    staying.has(local) ? [] : (context.memory.existing(local) ?? []),
  );
  const isGone = (cell: Storage): boolean =>
    context.owns(cell) && cell.origin.kind !== 'alloca' && !staying.has(cell.origin.variable);
  end(context, roots, isGone, at);
}

export function leaveFunction(context: Context, at: Place): void {
  const isOwn = (object: Storage): boolean => context.owns(object);
  end(context, [...context.memory.addresses.taken].filter(isOwn), isOwn, at);
}

const HEAP = 'A heap is not supported';

/** `alloca`, `malloc` or `calloc`. The type that the result is converted to says what the memory holds. */
export function allocate(
  context: Context,
  call: ExpressionOf<'call'>,
  name: string,
  wanted: Type | undefined,
): Pointer {
  const { memory, running } = context;
  const { at } = call;
  const factors = call.operands.map((operand) => constantOf(integerOf(context.evaluate(operand), operand.at)));
  const bytes = factors.reduce((a, b) => (a === undefined || b === undefined ? undefined : a * b));
  if (bytes === undefined)
    refuse(at, `${HEAP}, nor are arrays of variable size: ${quote(name)} needs a constant size.`);
  if (wanted?.kind !== 'pointer' || wanted.to.kind === 'void') {
    refuse(at, `Cast or assign the result of ${quote(name)} at once to a pointer to what it will hold.`);
  }
  const size = BigInt(sizeOf(wanted.to, at));
  if (size === 0n || bytes <= 0n || bytes > MAX_OBJECT_BYTES || bytes % size !== 0n) {
    refuse(at, `The size for ${quote(name)} must be that of one or more of the objects that the pointer points to.`);
  }
  const { allocations } = context.stack.at(-1) ?? refuse(at, 'A global or static variable must start with a constant.');
  if (!allocations.has(call)) {
    const of: Type = { ...wanted.to, isConst: false };
    const lifetime = name === 'alloca' ? ({ kind: 'alloca', owner: running } as const) : ({ kind: 'malloc' } as const);
    const origin = {
      name: memory.variables.invent(running.name, 'memory'),
      ...lifetime,
      start: name === 'calloc' ? 'zero' : 'arbitrary',
    } as const;
    allocations.set(
      call,
      memory.create(origin, bytes === size ? of : { kind: 'array', of, length: Number(bytes / size) }),
    );
    if (name !== 'alloca') memory.notes.add('An allocation never fails.');
  }
  context.enter(newPoint());
  context.here.once = new InputError(`${HEAP}: this ${quote(name)} may run more than once.`, context.spanAt(at));
  context.marked.push(context.here);
  context.enter(newPoint());
  const pointer = (bytes === size ? addressOf : firstElement)(context, lvalueOf(allocations.get(call)!), at);
  return { ...pointer, type: pointerTo(wanted.to, context.platform) };
}

export function free(context: Context, pointer: Pointer, at: Place): void {
  if (context.memory.handler !== undefined) refuse(at, `${HEAP}: a handler cannot free memory.`);
  const starts = reached(context, pointer, undefined, at).filter(
    ({ position }) => position.region.whole.origin.kind === 'malloc' && offsetOf(position) === 0,
  );
  const roots = new Map<Storage, Condition>();
  for (const { address, position } of starts) {
    const { root } = position.region.whole;
    roots.set(root, some([roots.get(root) ?? FALSE, holdsOneOf(pointer, [address])]));
  }
  const allowed = [...starts.map(({ address }) => address), ...(pointer.targets.has(NULL) ? [NULL] : [])];
  if (pointer.targets.has(ANY_NUMBER)) refuse(at, `${HEAP}: this may free memory that the program did not allocate.`);
  apply(context, at, {
    writes: invalidations(context, roots, () => false, at),
    fails: failsUnless(context, pointer, allowed),
  });
}
