// Indices and fields. A variable index becomes a choice among the elements, so it multiplies no transition out.

import { type Condition, compare, isFalse, or } from '../../logic/condition.ts';
import { meet } from '../../logic/interval.ts';
import { constant, constantValue, type Term } from '../../logic/term.ts';
import type { InputError } from '../../syntax/diagnostic.ts';
import type { Expression, Reference } from '../../syntax/expression.ts';
import type { Range } from '../../syntax/lexer.ts';
import { quote } from '../../syntax/suggest.ts';
import { printValue, rangeSort, type Sort } from '../sort.ts';
import { printSort } from '../types/type.ts';
import { boundsOf, outside } from './bounds.ts';
import { chooseValue } from './choice.ts';
import type { Environment } from './environment.ts';
import { fieldsNamed } from './records.ts';
import { asKindOf } from './typing.ts';
import { describeValue, type Value } from './value.ts';

/** How to combine what is found for each value of a variable index. */
export interface Combiner<Result> {
  choose(test: Condition, whenTrue: Result, whenFalse: Result): Result;
  /** Told, for each value of the index, the equation that selects it. */
  where?(test: Condition, result: Result): Result;
}

export function valueCombiner(env: Environment, range: Range): Combiner<Value> {
  return { choose: (test, a, b) => chooseValue(env, test, [a, range], [b, range]) };
}

/** Up to so many elements are told apart by equations, which make the best predicates. More are halved, to stay shallow. */
const LONGEST_CHAIN = 16n;

/** The values in `sort` that the index can have. Where it has none, one stands in, so that the result has a type. */
export function reachOf(env: Environment, index: Term, sort: Sort, range: Range): Sort {
  const reach = meet(boundsOf(index, env.sortOf), sort);
  const [low, high] = [BigInt(reach.low), BigInt(reach.high)];
  if (low < high) env.expansion.instances(Number(high - low), range);
  return low <= high ? rangeSort(low, high) : rangeSort(sort.low, sort.low);
}

/** What `read` gives for the value that the index has. The other elements are not evaluated. */
export function among<Result>(
  env: Environment,
  index: Term,
  reach: Sort,
  read: (k: bigint) => Result,
  combiner: Combiner<Result>,
): Result {
  if (reach.low === reach.high) return read(reach.low);
  const between = (low: bigint, high: bigint): Result => {
    if (low === high) {
      const test = compare(index, '==', constant(low));
      const result = env.under(test, () => read(low));
      return combiner.where ? combiner.where(test, result) : result;
    }
    const halved = high - low >= LONGEST_CHAIN;
    const last = halved ? low + (high - low) / 2n : low;
    return combiner.choose(
      compare(index, halved ? '<=' : '==', constant(last)),
      between(low, last),
      between(last + 1n, high),
    );
  };
  return between(reach.low, reach.high);
}

/** The index as a term. That it may be outside the array is noted as a fault. */
export function checkedIndex(
  env: Environment,
  array: string,
  sort: Sort,
  declared: boolean,
  written: Expression,
): Term {
  const index = asKindOf(env, sort, [env.value(written, 'term'), written]);
  if (sort.kind !== 'range') return index;
  const [when, value] = [outside(index, sort, env.sortOf), constantValue(index)];
  if (value !== undefined && isFalse(when)) return index;
  const describe = (k: bigint): string => `uses ${array}[${k}], though the indices of ${array} are ${printSort(sort)}`;
  const refusal = (): InputError =>
    env.error(`There is no ${quote(`${array}[${value}]`)}: the indices are ${printSort(sort)}.`, written);
  const isUnknownName = !declared && env.bound.size === 0;
  env.faults.add({ when, subject: index, describe, ...(value !== undefined && { refusal, isUnknownName }) });
  return index;
}

/** A walk from a value along fields and indices. */
export interface Descent<Result> extends Combiner<Result> {
  part(value: Value): Result;
}

/** `name` is how messages call the value. */
export function descend<Result>(
  env: Environment,
  value: Value,
  name: string,
  path: Reference['path'],
  range: Range,
  descent: Descent<Result>,
): Result {
  const [step, ...rest] = path;
  if (step === undefined) return descent.part(value);
  const onwards = (part: Value, suffix: string): Result => descend(env, part, name + suffix, rest, range, descent);
  const lacking = (what: string, advice = ''): InputError =>
    env.error(`${quote(name)} is ${describeValue(value)}, which has no ${what}.${advice}`, range);
  const { mark } = env.faults;
  if (typeof step === 'string') {
    if (value.kind !== 'record') throw lacking(`field ${quote(step)}`);
    const fields = fieldsNamed(env, value, step, name, range);
    if (fields.length === 1) return onwards(fields[0]![1], `.${step}`);
    if (new Set(fields.map(([, field]) => (field.kind === 'term' ? describeValue(field) : field.kind))).size > 1) {
      const advice = "Take one variant, as in 'choose m: Ask in net', or give the fields different names.";
      throw env.error(`The field ${quote(step)} has another type in each variant of ${quote(name)}. ${advice}`, range);
    }
    const results = fields.map(([when, field]) => {
      const result = env.under(when, () => onwards(field, `.${step}`));
      return descent.where ? descent.where(when, result) : result;
    });
    return results.reduceRight((later, result, i) => descent.choose(fields[i]![0], result, later));
  }
  if (value.kind !== 'array' && value.kind !== 'seq')
    throw lacking('indices', value.kind === 'collection' ? " To ask for an element, write 'x in s'." : '');
  const { items } = value;
  if (items.length === 0)
    throw env.error(`${quote(name)} is always empty. If it is a parameter, state its type.`, range);
  const sort = value.kind === 'array' ? value.index : rangeSort(0n, BigInt(items.length - 1));
  const index = value.kind === 'array' ? checkedIndex(env, name, sort, true, step) : env.term(step);
  if (value.kind === 'seq') {
    env.faults.add({
      when: or(outside(index, sort, env.sortOf), compare(index, '>=', value.length)),
      subject: index,
      describe: (k) => `uses ${name}[${k}], which ${name} does not hold`,
    });
  }
  const item = (k: bigint): Result => onwards(items[Number(k - sort.low)]!, `[${printValue(k, sort)}]`);
  return env.after(mark, () => among(env, index, reachOf(env, index, sort, step), item, descent));
}
