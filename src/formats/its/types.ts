import { all, and, type Condition, compare, or, TRUE } from '../../logic/condition.ts';
import { constant, type Term } from '../../logic/term.ts';
import type { Resolver } from '../../model/resolve.ts';
import { BOOL, inSort, rangeSort, type Sort } from '../../model/sort.ts';
import { sortOfDomain } from '../../model/values/quantifier.ts';
import { asMemberOf, asQueue, type Operand } from '../../model/values/typing.ts';
import { blankOf, type QueueValue, type Scalar, scalar } from '../../model/values/value.ts';
import type { Domain } from '../../syntax/expression.ts';
import { MAX_ELEMENTS } from '../../syntax/limits.ts';
import { typeAdvice } from './habits.ts';
import type { Initial, TypeSyntax } from './syntax.ts';

/** What one name or element holds: a value of the sort or, with a capacity, a queue of them. No sort is `int`. */
export interface Type {
  readonly sort?: Sort;
  readonly capacity?: number;
}

/** The declared type that the domain names, if it is a lone name. */
function typeNamed(resolver: Resolver, { low, high }: Domain): Sort | undefined {
  return high === undefined && low.kind === 'name' && low.path.length === 0
    ? resolver.names.native!.type(low.head, low)
    : undefined;
}

/** `undefined` for `int`. */
export function sortOfType(resolver: Resolver, domain: Domain): Sort | undefined {
  const { low, high } = domain;
  if (high === undefined && low.kind === 'name' && low.word !== 'bool' && typeNamed(resolver, domain) === undefined) {
    if (low.word === 'int') return undefined;
    const isArray = low.path.length > 0 && /^(int|bool)$/.test(low.head);
    const advice =
      typeAdvice(isArray ? 'array' : low.head) ?? ' A type is int, bool, a range such as 0..N-1, an enum or a queue.';
    throw resolver.error(`Unknown type ${resolver.shown(domain)}.${advice}`, domain);
  }
  const sort = sortOfDomain(resolver, domain);
  if (sort.low <= sort.high) return sort;
  throw resolver.error(`The range ${sort.low}..${sort.high} is empty.`, domain);
}

export function typeOf(resolver: Resolver, { domain, capacity }: TypeSyntax): Type {
  const sort = sortOfType(resolver, domain);
  if (capacity === undefined) return { sort };
  const most = resolver.integer(capacity, 'The size of a queue');
  if (most >= 1n && most <= MAX_ELEMENTS) return { sort, capacity: Number(most) };
  throw resolver.error(`The size of a queue must be from 1 to the limit of ${MAX_ELEMENTS}.`, capacity);
}

/** The indices that a size, a range or an enum gives. */
export function dimensionOf(resolver: Resolver, domain: Domain): Sort {
  if (domain.high !== undefined) return sortOfType(resolver, domain)!;
  const named = typeNamed(resolver, domain);
  if (named !== undefined) return named;
  if (domain.low.kind === 'name' && domain.low.word === 'bool') return BOOL;
  const size = resolver.integer(domain.low, 'The size of an array');
  if (size < 1n) throw resolver.error(`An array needs at least one element, and this has ${size}.`, domain);
  return rangeSort(0n, size - 1n);
}

/** The variables that hold a name's value, with their sorts. A queue has its length, and then its items. */
export function partsOf(name: string, { sort, capacity }: Type): [variable: string, sort: Sort | undefined][] {
  if (capacity === undefined) return [[name, sort]];
  const items = Array.from({ length: capacity }, (_, i): [string, Sort | undefined] => [`${name}[${i}]`, sort]);
  return [[`len(${name})`, rangeSort(0n, BigInt(capacity))], ...items];
}

/** From one term for each of `partsOf`. */
export function valueFrom([first, ...items]: readonly Term[], { sort, capacity }: Type): Scalar | QueueValue {
  return capacity === undefined ? scalar(first!, sort) : { kind: 'queue', length: first!, items, sort };
}

/** That these parts make a value of the type. */
export function isOfType([first, ...items]: readonly Term[], { sort, capacity }: Type): Condition {
  const fits = (term: Term): Condition => (sort === undefined ? TRUE : inSort(term, sort));
  if (capacity === undefined) return fits(first!);
  const usedOrBlank = (item: Term, i: number): Condition =>
    and(fits(item), or(compare(first!, '>', constant(BigInt(i))), compare(item, '==', blankOf(sort))));
  return all([inSort(first!, rangeSort(0n, BigInt(capacity))), ...items.map(usedOrBlank)]);
}

/** What is written for a name of this type, as one term for each of its parts. */
export function partsFor(resolver: Resolver, type: Type, written: Initial, target: string): Term[] {
  const { sort, capacity } = type;
  const operand = (part: Initial): Operand => {
    if (part.kind !== 'list') return [resolver.value(part, sort?.kind === 'bool' ? 'predicate' : 'term'), part];
    throw resolver.error('A list is a value for a queue, or the first value of an array.', part);
  };
  if (capacity === undefined) return [asMemberOf(resolver, sort, operand(written), `gives ${target}`)];
  const blanks = Array.from({ length: capacity }, () => blankOf(sort));
  if (written.kind !== 'list') {
    const { length, items } = asQueue(resolver, operand(written), { kind: 'queue', length: [], items: blanks, sort });
    return [length, ...items];
  }
  if (written.items.length > capacity)
    throw resolver.error(`The queue holds at most ${capacity}, and this list is longer.`, written);
  const items = written.items.map((item) => asMemberOf(resolver, sort, operand(item), `puts into ${target}`));
  return [constant(BigInt(items.length)), ...items, ...blanks.slice(items.length)];
}
