import { type Condition, ifThenElse } from '../../logic/condition.ts';
import { conditional, constant, type Term, ZERO } from '../../logic/term.ts';
import type { Predicate } from '../predicate.ts';
import type { Sort } from '../sort.ts';
import { printSort } from '../types/type.ts';

/** What an expression stands for. */
export type Value = Scalar | { readonly kind: 'predicate'; readonly predicate: Predicate } | QueueValue;

/** A number, a value of an enum, or a Boolean as 0 or 1. */
export interface Scalar {
  readonly kind: 'term';
  readonly term: Term;
  readonly sort?: Sort;
  /** Several enums may have a value of one name. Until its use tells which is meant, this has the term for each. */
  readonly readings?: ReadonlyMap<Sort, Term>;
}

/** As many items as it can hold. Those from `length` on are `blankOf(sort)`, so equal queues have equal items. */
export interface QueueValue {
  readonly kind: 'queue';
  readonly length: Term;
  readonly items: readonly Term[];
  readonly sort?: Sort;
}

export function scalar(term: Term, sort?: Sort): Scalar {
  return sort === undefined ? { kind: 'term', term } : { kind: 'term', term, sort };
}

export function logical(predicate: Predicate): Value {
  return { kind: 'predicate', predicate };
}

export function blankOf(sort: Sort | undefined): Term {
  return sort === undefined ? ZERO : constant(sort.low);
}

export function isBoolean(value: Value): boolean {
  return value.kind === 'predicate' || (value.kind === 'term' && value.sort?.kind === 'bool');
}

export { printSort };

/** As in "a number". */
export function describeSort(sort: Sort | undefined): string {
  if (sort?.kind === 'bool') return 'a condition';
  return sort?.kind === 'enum' ? `a value of ${printSort(sort)}` : 'a number';
}

export function describeValue(value: Value): string {
  if (value.kind === 'queue') return `a queue ${value.items.length} of ${printSort(value.sort)}`;
  return value.kind === 'predicate' ? 'a condition' : describeSort(value.sort);
}

/** The terms that a value is made of. */
export function mapTerms<Kind extends Scalar | QueueValue>(value: Kind, map: (term: Term) => Term): Kind {
  if (value.kind === 'queue') return { ...value, length: map(value.length), items: value.items.map(map) };
  const readings = value.readings && new Map([...value.readings].map(([sort, term]) => [sort, map(term)]));
  return { ...value, term: map(value.term), ...(readings && { readings }) };
}

export function chooseCondition(test: Condition, whenTrue: Condition, whenFalse: Condition): Condition {
  return whenTrue === whenFalse ? whenTrue : ifThenElse(test, whenTrue, whenFalse);
}

export function chooseQueue(test: Condition, whenTrue: QueueValue, whenFalse: QueueValue): QueueValue {
  const items = whenTrue.items.map((item, i) => conditional(test, item, whenFalse.items[i]!));
  return { ...whenTrue, length: conditional(test, whenTrue.length, whenFalse.length), items };
}
