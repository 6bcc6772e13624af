import { type Condition, compare, FALSE, some, TRUE } from '../../../logic/condition.ts';
import { compareIntegers } from '../../../logic/integer.ts';
import { constant, type Term } from '../../../logic/term.ts';
import type { Storage } from '../memory/storage.ts';
import type { PointerType, StructType, Type } from '../types/type.ts';
import { type Value, within } from '../values/value.ts';

/** What is left of an expression once its side effects have been steps. */
export type Operand = Scalar | Aggregate;

export type Scalar = Value | Pointer;

export interface Pointer {
  readonly type: PointerType;
  readonly term: Term;
  /** Every address that the term may be. */
  readonly targets: ReadonlySet<bigint>;
  readonly fails: Condition;
  /** It comes straight from a cast, as in `container_of`. */
  readonly isCast?: boolean;
}

export interface Aggregate {
  readonly type: StructType;
  /** For each cell in order. One that is no scalar has none. */
  readonly parts: readonly (Scalar | undefined)[];
  readonly fails: Condition;
  /** Where it was read. */
  readonly from?: Lvalue;
}

/** The objects that an expression may designate. Unless it fails, exactly one option applies. */
export interface Lvalue {
  readonly type: Type;
  readonly options: readonly { readonly when: Condition; readonly object: Storage }[];
  readonly fails: Condition;
}

export interface Write {
  readonly cell: Storage;
  /** Of two for one cell that both apply, the later counts. */
  readonly when: Condition;
  readonly value: Scalar;
}

export function isInteger(operand: Operand): operand is Value {
  return operand.type.kind === 'integer';
}

export function isPointer(operand: Operand): operand is Pointer {
  return operand.type.kind === 'pointer';
}

export function lvalueOf(object: Storage): Lvalue {
  return { type: object.type, options: [{ when: TRUE, object }], fails: FALSE };
}

export function fixedPointer(type: PointerType, address: bigint): Pointer {
  return { type, term: constant(address), targets: new Set([address]), fails: FALSE };
}

/** That the term is one of the numbers, with a pair of bounds for each run of them. */
export function among(term: Term, numbers: Iterable<bigint>): Condition {
  const runs: { low: bigint; high: bigint }[] = [];
  for (const number of [...numbers].sort(compareIntegers)) {
    if (runs.at(-1)?.high === number - 1n) runs.at(-1)!.high = number;
    else runs.push({ low: number, high: number });
  }
  return some(runs.map((run) => (run.low === run.high ? compare(term, '==', constant(run.low)) : within(term, run))));
}
