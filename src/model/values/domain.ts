// What a name can range over: a type, a range, or the elements of a collection or a sequence.

import { and, compare, isTrue, TRUE } from '../../logic/condition.ts';
import { constant, constantValue, type Term } from '../../logic/term.ts';
import {
  type Binder,
  type Domain,
  dottedName,
  type Expression,
  type ExpressionOf,
  type Reference,
} from '../../syntax/expression.ts';
import { TYPE_HABITS } from '../../syntax/habits.ts';
import type { Range } from '../../syntax/lexer.ts';
import { MAX_DIMENSIONS, MAX_ELEMENTS, MAX_QUANTIFIER_VALUES } from '../../syntax/limits.ts';
import { quote } from '../../syntax/suggest.ts';
import { BOOL, rangeSort, valuesOf } from '../sort.ts';
import { countOf, depthOf, INT, printType, sizeOf, type Type, widthOf } from '../types/type.ts';
import { boundsOf } from './bounds.ts';
import { elementsOf } from './collections.ts';
import { constantText } from './constants.ts';
import type { Environment } from './environment.ts';
import { contains } from './equality.ts';
import { typeFor } from './inference.ts';
import { possible } from './members.ts';
import { narrowedTo } from './records.ts';
import { constantsOf } from './stored.ts';
import { mismatch } from './typing.ts';
import { type Collection, type Member, type Sequence, scalar } from './value.ts';

/** Refuses a type that is too large, before anything is built for it. */
export function withinLimit<Of extends Type>(env: Environment, type: Of, range: Range): Of {
  if (depthOf(type) > MAX_DIMENSIONS) throw env.error(`Types nest past the limit of ${MAX_DIMENSIONS}.`, range);
  if (widthOf(type) <= MAX_ELEMENTS) return type;
  const advice =
    type.kind === 'powerset'
      ? `It needs one for each value of ${printType(type.element)}. Give it a capacity, as in 'set 4 of ${printType(type.element)}'.`
      : 'Lower a capacity or a size.';
  throw env.error(
    `A value of ${printType(type)} needs more than ${MAX_ELEMENTS} integers, which is the limit. ${advice}`,
    range,
  );
}

function collectionType(env: Environment, written: ExpressionOf<'type'>): Type {
  const element = typeOfDomain(env, written.element);
  if (written.capacity === undefined) return withinLimit(env, { kind: 'powerset', element }, written);
  const capacity = env.integer(written.capacity, 'A capacity');
  if (capacity < 1n || capacity > MAX_ELEMENTS)
    throw env.error(`A capacity must be from 1 to the limit of ${MAX_ELEMENTS}.`, written.capacity);
  const text = env.expansion.source.text.slice(written.start, written.end).replace(/\s+/g, ' ');
  return withinLimit(env, { kind: written.name, capacity: Number(capacity), element, text }, written);
}

/** The type that the domain is, unless it is a range or a value. With `variant`, only that variant of it is meant. */
export function typeNamed(
  env: Environment,
  { low, high }: Domain,
): { type: Type; variant?: ExpressionOf<'name'> } | undefined {
  if (low.kind === 'type') return { type: collectionType(env, low) };
  const name = high === undefined && low.kind === 'name' ? dottedName(low) : undefined;
  if (name === undefined || low.kind !== 'name') return undefined;
  const { native } = env.names;
  const local = env.local(name)?.kind;
  if (local === 'collection' || local === 'seq') return undefined;
  const type = native?.type(name, low) ?? (low.word === 'bool' ? BOOL : low.word === 'int' ? INT : undefined);
  if (type !== undefined) return { type };
  const [built, other] = native?.constructors(name, low) ?? [];
  if (other !== undefined)
    throw env.error(
      `${quote(name)} is a variant of ${built!.type.name} and of ${other.type.name}. Write ${built!.type.name}.${name}.`,
      low,
    );
  return built && { type: built.type, variant: low };
}

export function unknownType(env: Environment, domain: Domain): Error {
  const { low } = domain;
  const name = low.kind === 'name' ? low.head : low.kind === 'call' ? low.name : '';
  const isArray = low.kind === 'name' && low.path.length > 0 && /^(int|bool)$/.test(name);
  const habit = TYPE_HABITS.get(isArray ? 'array' : name.toLowerCase());
  const advice = habit
    ? `Write ${habit}.`
    : "A type is int, bool, a range such as 0..N-1, a declared name, 'set of T', or a set, bag or seq with its capacity.";
  return env.error(`Unknown type ${env.shown(domain)}. ${advice}`, domain);
}

export function typeOfDomain(env: Environment, domain: Domain): Type {
  const { low, high } = domain;
  if (high !== undefined) {
    const sort = rangeSort(env.integer(low, 'The start of a range'), env.integer(high, 'The end of a range'));
    if (sort.low <= sort.high) return sort;
    throw env.error(`The range ${sort.low}..${sort.high} is empty.`, domain);
  }
  const named = typeNamed(env, domain);
  if (named === undefined) throw unknownType(env, domain);
  if (named.variant === undefined) return named.type;
  throw env.error(`${env.shown(domain)} is a variant. Its type is ${printType(named.type)}.`, domain);
}

function checkCount(env: Environment, { name, domain }: Binder, count: number): void {
  if (count <= MAX_QUANTIFIER_VALUES) return;
  throw env.error(`${quote(name.text)} has more than ${MAX_QUANTIFIER_VALUES} values, which is the limit.`, domain);
}

/** An end that is no constant must be bounded by the types of what it reads, as `len(s) - 1` is. */
function rangeMembers(env: Environment, binder: Binder, first: Expression, last: Expression): Member[] {
  const [low, high] = [env.term(first), env.term(last)];
  const bound = (term: Term, side: 'low' | 'high', written: Expression): bigint => {
    const value = constantValue(term) ?? boundsOf(term, env.anySortOf)[side];
    if (typeof value === 'bigint') return value;
    const what = `The ${side === 'low' ? 'start' : 'end'} of a range must be a constant or have a bounded type`;
    throw env.error(`${what}, and ${env.shown(written)} does not.`, written);
  };
  const sort = rangeSort(bound(low, 'low', first), bound(high, 'high', last));
  checkCount(env, binder, sizeOf(sort));
  const isFixed = constantValue(low) !== undefined && constantValue(high) !== undefined;
  return valuesOf(sort)
    .map(constant)
    .map((term) => ({
      when: isFixed ? TRUE : and(compare(low, '<=', term), compare(term, '<=', high)),
      value: scalar(term, sort),
    }));
}

export interface Cases {
  readonly members: readonly Member[];
  /** What they are the elements of, unless that is a type or a range. */
  readonly whole?: Collection | Sequence;
}

const narrowings = new WeakMap<readonly Member[], Map<string | undefined, readonly Member[]>>();

function ofVariant(
  env: Environment,
  members: readonly Member[],
  variant: Reference & Range,
  range: Range,
): readonly Member[] {
  const [known, name] = [
    narrowings.get(members) ?? narrowings.set(members, new Map()).get(members)!,
    dottedName(variant),
  ];
  if (!known.has(name)) {
    const narrow = members.map(({ when, value }) => {
      const [isIt, own] = narrowedTo(env, [value, range, true], variant);
      return { when: isTrue(isIt) ? when : and(when, isIt), value: own };
    });
    known.set(name, possible(narrow));
  }
  return known.get(name)!;
}

/** The values that a binder can take, each with the condition that it does. */
export function casesOf(env: Environment, binder: Binder): Cases {
  const { domain } = binder;
  const only = (members: readonly Member[], variant: Binder['variant']): readonly Member[] =>
    variant === undefined ? members : ofVariant(env, members, variant, domain);
  if (domain.high !== undefined)
    return { members: only(rangeMembers(env, binder, domain.low, domain.high), binder.variant) };
  const named = typeNamed(env, domain);
  if (named !== undefined) {
    checkCount(env, binder, countOf(named.type));
    const members = constantsOf(named.type).map((value) => ({ when: TRUE, value }));
    return { members: only(only(members, named.variant), binder.variant) };
  }
  const whole = env.value(domain.low, 'term');
  if (whole.kind !== 'collection' && whole.kind !== 'seq')
    throw mismatch(env, 'a range such as 0..N-1, a type, a set, a bag or a sequence', [whole, domain]);
  return { members: only(elementsOf(env, whole, domain), binder.variant), whole };
}

/** As `casesOf`, with values that stay the same from state to state, which a temporal formula needs. */
export function constantCases(env: Environment, binder: Binder): readonly Member[] {
  const { mark } = env.faults;
  const { members } = casesOf(env, binder);
  const exists = env.faults.absent(mark);
  if (members.every(({ value }) => constantText(value) !== undefined))
    return members.map(({ when, value }) => ({ when: and(exists, when), value }));
  const type = typeFor(
    env,
    members.map(({ value }) => value),
  );
  if (countOf(type) > MAX_QUANTIFIER_VALUES) {
    const problem = `Around a temporal formula, a quantifier ranges over all of ${printType(type)}`;
    throw env.error(`${problem}, which has more than ${MAX_QUANTIFIER_VALUES} values. Ask about some.`, binder.domain);
  }
  return possible(
    constantsOf(type).map((value) => ({
      when: and(exists, contains(env, members, binder.domain, [value, binder.name])),
      value,
    })),
  );
}
