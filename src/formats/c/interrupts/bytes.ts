// `memset`, `memcpy` and `memmove` on what a handler also uses, which cannot be one step.

import { apply, type Change } from '../lower/access.ts';
import type { Context } from '../lower/context.ts';
import { zero } from '../lower/conversions.ts';
import { madeUp } from '../lower/inputs.ts';
import type { Lvalue, Pointer } from '../lower/operand.ts';
import { dereference, reached } from '../lower/reach.ts';
import type { Storage } from '../memory/storage.ts';
import type { Program } from '../parse/program.ts';
import type { FunctionSymbol } from '../parse/tree.ts';
import type { Place } from '../place.ts';
import { bytesIn, isAlike, pointerTo, type Type } from '../types/type.ts';
import { constantOf, type Value } from '../values/value.ts';
import { fetch, pinned } from './reads.ts';
import { storeShared } from './writes.ts';

const EITHER_WAY = 'n > 1 && __VERIFIER_nondet_bool()';

/** Goes up or down through the bytes. `<` cannot compare pointers into different objects, so overlap is found by `==`. */
function loopOf(kind: string, mayOverlap: boolean): string {
  const [source, byte] =
    kind === 'memset' ? ['unsigned char c', 'c'] : ['const unsigned char *from', 'from[down ? n - 1 - i : i]'];
  const [ahead, behind] = kind === 'memmove' ? ['down = 1;', 'down = 0;'] : ['__builtin_trap();', '__builtin_trap();'];
  const scan = `for (size_t i = 1; i < n; i++) { if (from + i == to) ${ahead} if (to + i == from) ${behind} }`;
  return `void ${kind}(unsigned char *to, ${source}, size_t n) { _Bool down = ${EITHER_WAY}; ${mayOverlap ? scan : ''}
    for (size_t i = 0; i < n; i++) to[down ? n - 1 - i : i] = ${byte}; }`;
}

/** Whether a function of this name is one of those loops, which all end. */
export function copiesBytes({ functions }: Program, name = ''): boolean {
  return /^mem(set|cpy|move)$/.test(name) && !functions.some((own) => own.name === name);
}

function rootsOf(context: Context, pointer: Pointer | undefined, at: Place): Set<Storage> {
  return new Set(pointer && reached(context, pointer, undefined, at).map(({ position }) => position.region.whole.root));
}

/** The type of the object that a pointer holds, if that is all of the bytes and can be assigned. */
function wholeType(context: Context, pointer: Pointer, size: Value, at: Place): Type | undefined {
  const types = reached(context, pointer, undefined, at).map(({ position }) => position.region.type);
  const [first] = types;
  if (first === undefined || !/^(integer|pointer|struct)$/.test(first.kind)) return undefined;
  return BigInt(bytesIn(first)) === constantOf(size) && types.every((type) => isAlike(type, first))
    ? { ...first, isAtomic: false }
    : undefined;
}

/** Translates the call as an assignment, if it is one. */
function assigned(context: Context, target: Pointer, source: Pointer | Value, size: Value, at: Place): boolean {
  const type = wholeType(context, target, size, at);
  const own = 'targets' in source ? wholeType(context, source, size, at) : constantOf(source) === 0n ? type : undefined;
  if (type === undefined || own === undefined || !isAlike(type, own)) return false;
  const objectOf = (pointer: Pointer): Lvalue =>
    dereference(context, { ...pointer, type: pointerTo(type, context.platform) }, at);
  const value =
    'targets' in source ? fetch(context, objectOf(source), at) : madeUp(context, type, (_, each) => zero(each), at);
  storeShared(context, at, pinned(context, objectOf(target), at), value, [], (change: Change) =>
    apply(context, at, change),
  );
  return true;
}

/** Translates the call if a handler can tell its steps apart, and says whether it has. `run` inlines a function. */
export function copiedInSteps(
  context: Context,
  kind: string,
  [target, source, size]: readonly [Pointer, Pointer | Value, Value],
  at: Place,
  run: (loop: FunctionSymbol) => void,
): boolean {
  const { preemption, variables } = context;
  if (!preemption?.thread.higher.length) return false;
  const { thread } = preemption;
  const [written, read] = [
    rootsOf(context, target, at),
    rootsOf(context, 'targets' in source ? source : undefined, at),
  ];
  const isShared = [...variables.cells].some(
    ([name, { root }]) => (written.has(root) && thread.shares(name)) || (read.has(root) && thread.sees(name)),
  );
  if (!isShared) return false;
  const mayOverlap = [...read].some((root) => written.has(root));
  if (!assigned(context, target, source, size, at)) run(context.setting.callees.supplied(loopOf(kind, mayOverlap)));
  return true;
}
