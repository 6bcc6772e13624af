import { constant, sum } from '../../logic/term.ts';
import type { Binder, Domain, ExpressionOf } from '../../syntax/expression.ts';
import { MAX_QUANTIFIER_VALUES } from '../../syntax/limits.ts';
import { quote } from '../../syntax/suggest.ts';
import { junction } from '../predicate.ts';
import type { Resolver } from '../resolve.ts';
import { BOOL, rangeSort, type Sort, valuesOf } from '../sort.ts';
import { fullName } from './reference.ts';
import { indicator } from './typing.ts';
import { logical, scalar, type Value } from './value.ts';

/** A range with constant ends, which may be empty, or a named type. */
export function sortOfDomain(resolver: Resolver, domain: Domain): Sort {
  const { low, high } = domain;
  if (high !== undefined)
    return rangeSort(resolver.integer(low, 'The start of a range'), resolver.integer(high, 'The end of a range'));
  const name = low.kind === 'name' ? fullName(resolver, low) : '';
  const sort = resolver.names.native?.type(name, low) ?? (name === 'bool' ? BOOL : undefined);
  if (sort !== undefined) return sort;
  throw resolver.error(
    `Expected a range such as 0..N-1, an enum or bool, but found ${resolver.shown(domain)}.`,
    domain,
  );
}

/** Reads a text once for each value of the binder. */
export function forEachValue<Result>(
  resolver: Resolver,
  { name, domain }: Binder,
  read: (value: bigint, sort: Sort) => Result,
): Result[] {
  const sort = sortOfDomain(resolver, domain);
  if (sort.high - sort.low >= MAX_QUANTIFIER_VALUES) {
    throw resolver.error(
      `${quote(name.text)} has more than ${MAX_QUANTIFIER_VALUES} values, which is the limit.`,
      domain,
    );
  }
  const values = valuesOf(sort);
  resolver.expansion.instances(values.length, domain);
  return values.map((value) => resolver.binding([[name.text, scalar(constant(value), sort)]], () => read(value, sort)));
}

export function quantifiedValue(resolver: Resolver, expression: ExpressionOf<'quantifier'>): Value {
  const { name, binder, body } = expression;
  if (name === 'forall' || name === 'exists') {
    const parts = forEachValue(resolver, binder, () => resolver.predicate(body));
    return logical(resolver.expansion.predicate(junction(name === 'forall' ? 'all' : 'some', parts), expression));
  }
  const terms = forEachValue(resolver, binder, () =>
    name === 'sum' ? resolver.term(body) : indicator(resolver, resolver.condition(body)),
  );
  return scalar(resolver.expansion.term(sum(terms), expression));
}
