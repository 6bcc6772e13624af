// Names with indices. A variable index becomes a choice among the elements, so it multiplies no transition out.

import { type Condition, compare, isFalse, or } from '../../logic/condition.ts';
import { meet } from '../../logic/interval.ts';
import { constant, constantValue, type Term } from '../../logic/term.ts';
import type { Expression, Reference } from '../../syntax/expression.ts';
import type { Range } from '../../syntax/lexer.ts';
import { quote } from '../../syntax/suggest.ts';
import type { Resolver } from '../resolve.ts';
import { printValue, rangeSort, type Sort } from '../sort.ts';
import { boundsOf, outside } from './bounds.ts';
import type { NativeNames } from './names.ts';
import { asKindOf, asQueue, chooseValue } from './typing.ts';
import { printSort, scalar, type Value } from './value.ts';

/** How to combine what is found under each full name that a reference may stand for. */
export interface Visitor<Result> {
  leaf(name: string): Result;
  choose(test: Condition, whenTrue: Result, whenFalse: Result): Result;
  /** Told, for each value of a variable index, the equation that selects it. */
  where?(test: Condition, result: Result): Result;
  /** For the last index, if it is a position in a queue. */
  item?(queue: string, index: Expression): Result;
}

/** Up to so many elements are told apart by equations, which make the best predicates. More are halved, to stay shallow. */
const LONGEST_CHAIN = 16n;

function among<Result>(
  index: Term,
  low: bigint,
  high: bigint,
  at: (k: bigint) => Result,
  choose: Visitor<Result>['choose'],
): Result {
  if (low === high) return at(low);
  const halved = high - low >= LONGEST_CHAIN;
  const last = halved ? low + (high - low) / 2n : low;
  const test = compare(index, halved ? '<=' : '==', constant(last));
  return choose(test, among(index, low, last, at, choose), among(index, last + 1n, high, at, choose));
}

/** The values in `sort` that the index can have. Where it has none, one stands in, so that the result has a type. */
export function reachOf(resolver: Resolver, index: Term, sort: Sort, range: Range): Sort {
  const reach = meet(boundsOf(index, resolver.sortOf), sort);
  const [low, high] = [BigInt(reach.low), BigInt(reach.high)];
  if (low < high) resolver.expansion.instances(Number(high - low), range);
  return low <= high ? rangeSort(low, high) : rangeSort(sort.low, sort.low);
}

/** The index as a term. That it may be outside the array is noted as a fault. */
export function checkedIndex(
  resolver: Resolver,
  array: string,
  sort: Sort,
  declared: boolean,
  written: Expression,
): Term {
  const index = asKindOf(resolver, sort, [resolver.value(written, 'term'), written]);
  if (sort.kind !== 'range') return index;
  const [when, value] = [outside(index, sort, resolver.sortOf), constantValue(index)];
  if (value !== undefined && isFalse(when)) return index;
  const describe = (k: bigint): string => `uses ${array}[${k}], though the indices of ${array} are ${printSort(sort)}`;
  const refusal = (): ReturnType<Resolver['error']> =>
    resolver.error(`There is no ${quote(`${array}[${value}]`)}: the indices are ${printSort(sort)}.`, written);
  const isUnknownName = !declared && resolver.bound.size === 0;
  resolver.faults.add({ when, subject: index, describe, ...(value !== undefined && { refusal, isUnknownName }) });
  return index;
}

function indicesOf(resolver: Resolver, name: string, range: Range): ReturnType<NativeNames['indices']> {
  return resolver.bound.get(name)?.kind === 'queue' ? 'queue' : resolver.names.native?.indices(name, range);
}

export function visit<Result>(resolver: Resolver, { head, path }: Reference, visitor: Visitor<Result>): Result {
  const from = (first: string, start: number): Result => {
    let name = first;
    for (let i = start; i < path.length; i++) {
      const part = path[i]!;
      const indices = typeof part === 'string' ? undefined : indicesOf(resolver, name, part);
      if (typeof part === 'string') name += `.${part}`;
      else if (indices === 'queue' && i === path.length - 1 && visitor.item) return visitor.item(name, part);
      else if (indices === undefined || indices === 'queue') name += `[${unknownIndex(resolver, name, part)}]`;
      else {
        const { sort, declared } = indices;
        const [array, index] = [name, checkedIndex(resolver, name, sort, declared, part)];
        const { low, high } = reachOf(resolver, index, sort, part);
        const element = (k: bigint): string => `${array}[${printValue(k, sort)}]`;
        if (low === high) name = element(low);
        else {
          const at = (k: bigint): Result => {
            const test = compare(index, '==', constant(k));
            const result = resolver.faults.under(
              () => test,
              () => from(element(k), i + 1),
            );
            return visitor.where ? visitor.where(test, result) : result;
          };
          return among(index, low, high, at, visitor.choose);
        }
      }
    }
    return visitor.leaf(name);
  };
  return from(head, 0);
}

function unknownIndex(resolver: Resolver, name: string, index: Expression): bigint {
  const value = constantValue(resolver.term(index));
  if (value !== undefined) return value;
  if (resolver.names.lookup(name, index) !== undefined) throw resolver.error(`${quote(name)} is not an array.`, index);
  throw resolver.unknown(
    'array',
    name,
    [...(resolver.names.known?.() ?? [])].map((known) => known.replace(/\[[^[]*$/, '')),
    index,
  );
}

/** The name with its indices computed, as in `client[1].ticket`. They must be constants. */
export function fullName(resolver: Resolver, reference: Reference & Range): string {
  return visit(resolver, reference, {
    leaf: (name) => name,
    choose(): never {
      throw resolver.error(`The indices of ${resolver.shown(reference)} must be constants here.`, reference);
    },
  });
}

/** What `leaf` gives for the element that the indices select. */
export function select(resolver: Resolver, reference: Reference & Range, leaf: (name: string) => Value): Value {
  const choose = (test: Condition, a: Value, b: Value): Value =>
    chooseValue(resolver, test, [a, reference], [b, reference]);
  const item = (name: string, written: Expression): Value => {
    const { length, items, sort } = asQueue(resolver, [leaf(name), reference]);
    const index = resolver.term(written);
    const positions = rangeSort(0n, BigInt(items.length - 1));
    const when = or(outside(index, positions, resolver.sortOf), compare(index, '>=', length));
    resolver.faults.add({
      when,
      subject: index,
      describe: (k) => `reads ${name}[${k}], which that queue does not hold`,
    });
    const { low, high } = reachOf(resolver, index, positions, written);
    return among<Value>(index, low, high, (k) => scalar(items[Number(k)]!, sort), choose);
  };
  return visit(resolver, reference, { leaf, choose, item });
}
