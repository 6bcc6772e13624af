// Composite values where one kind is expected.

import { constantValue } from '../../logic/term.ts';
import type { Sort } from '../sort.ts';
import { printSort, type RecordType, sizeOf } from '../types/type.ts';
import type { Environment } from './environment.ts';
import { mismatch, type Operand } from './typing.ts';
import {
  type ArrayValue,
  type Collection,
  describeType,
  isComposite,
  type RecordValue,
  type Sequence,
  type Value,
} from './value.ts';

/** An element of what is written in the same place. */
export function partOf([, range]: Operand, value: Value): Operand {
  return [value, range, true];
}

export function asRecord(env: Environment, operand: Operand, type: RecordType): RecordValue {
  const [value] = operand;
  const found = value.kind === 'record' && (value.readings ?? [value]).find(({ stored }) => stored.type === type);
  if (found) return found;
  throw mismatch(env, describeType(type), operand);
}

/** Both as records of one type. The first is some record. */
export function asRecords(env: Environment, left: Operand, right: Operand): [RecordValue, RecordValue] {
  const [a, b] = [left[0] as RecordValue, right[0]];
  const types = b.kind === 'record' ? (b.readings ?? [b]).map(({ stored }) => stored.type) : [];
  const first = a.readings?.find(({ stored }) => types.includes(stored.type)) ?? a;
  return [first, asRecord(env, right, first.stored.type)];
}

/** A list of the right length stands for an array. */
export function asArray(env: Environment, operand: Operand, index: Sort): ArrayValue {
  const [value] = operand;
  if (value.kind === 'array' && printSort(value.index) === printSort(index)) return value;
  const size = sizeOf(index);
  if (value.kind === 'seq' && value.stored === undefined && constantValue(value.length) === BigInt(size))
    return { kind: 'array', index, items: value.items.slice(0, size) };
  const advice = isComposite(value)
    ? ''
    : ' Assign its elements, as in forall(i in 0..N-1, a[i] := …), or give a list.';
  throw mismatch(env, `an array of ${size} with the indices ${printSort(index)}`, operand, advice);
}

export function asSequence(env: Environment, operand: Operand): Sequence {
  const [value] = operand;
  if (value.kind === 'seq') return value;
  const advice =
    value.kind === 'collection'
      ? " A set or bag has no order: use size(s), s + {x} or 'choose x in s'. A sequence is written [a, b]."
      : value.kind === 'array' || operand[2]
        ? ''
        : ' A sequence of one item is written [x].';
  throw mismatch(env, 'a sequence', operand, advice);
}

export function asCollection(env: Environment, operand: Operand): Collection {
  const [value] = operand;
  if (value.kind === 'collection') return value;
  const advice =
    value.kind === 'seq' ? ' A set is written {a, b}.' : operand[2] ? '' : ' A set of one element is written {x}.';
  throw mismatch(env, 'a set or a bag', operand, advice);
}
