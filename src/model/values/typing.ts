// Which values may stand where. Only conditions, declared enums, symbols and queues are kept apart from numbers.

import {
  all,
  type ComparisonOperator,
  type Condition,
  compare,
  iff,
  isFalse,
  isTrue,
  not,
} from '../../logic/condition.ts';
import { evaluate } from '../../logic/evaluate.ts';
import { conditional, constantValue, ONE, sameTerm, subtract, type Term, variable, ZERO } from '../../logic/term.ts';
import { termVariables } from '../../logic/variables.ts';
import type { InputError } from '../../syntax/diagnostic.ts';
import type { Range } from '../../syntax/lexer.ts';
import type { Resolver } from '../resolve.ts';
import { BOOL, type Sort } from '../sort.ts';
import { boundsOf, outside } from './bounds.ts';
import {
  chooseCondition,
  chooseQueue,
  describeSort,
  describeValue,
  isBoolean,
  logical,
  printSort,
  type QueueValue,
  type Scalar,
  scalar,
  type Value,
} from './value.ts';

/** A value, and where it is written. */
export type Operand = readonly [value: Value, range: Range];

export function mismatch(resolver: Resolver, wanted: string, [value, range]: Operand, advice = ''): InputError {
  return resolver.error(`Expected ${wanted}, but ${resolver.shown(range)} is ${describeValue(value)}.${advice}`, range);
}

/** 1 where the condition holds, and else 0. For a Boolean variable that is the variable, which keeps a count linear. */
export function indicator(resolver: Resolver, condition: Condition): Term {
  const [name, other] = condition.kind === '>=' ? termVariables(condition.term) : [];
  if (name !== undefined && other === undefined && resolver.sortOf(name)?.kind === 'bool') {
    const [unset, set] = [0n, 1n].map((value) => evaluate(condition, new Map([[name, value]])));
    if (unset !== set) return set ? variable(name) : subtract(ONE, variable(name));
  }
  return conditional(condition, ONE, ZERO);
}

function hasSymbols(value: Value): boolean {
  return value.kind === 'term' && value.sort?.firstSymbol !== undefined;
}

/** The value as a number. */
export function asNumber(resolver: Resolver, operand: Operand): Term {
  const [value] = operand;
  if (value.kind === 'term' && value.sort?.name === undefined && !hasSymbols(value)) {
    const { term, readings } = value;
    const isPlain = [...(readings?.values() ?? [])].every((other) => sameTerm(other, term));
    if (isPlain && (value.sort?.kind !== 'bool' || resolver.names.native?.boolsAreNumbers)) return term;
  }
  const advice =
    resolver.names.native !== undefined && isBoolean(value) ? " For 1 or 0, write 'if … then 1 else 0'." : '';
  throw mismatch(resolver, 'a number', operand, value.kind === 'term' ? advice : '');
}

/** The value as one of this sort's kind. Whether a number is in its range is not asked. */
export function asKindOf(resolver: Resolver, sort: Sort | undefined, operand: Operand): Term {
  const [value] = operand;
  if (sort?.kind === 'bool') {
    if (value.kind === 'term' && isBoolean(value)) return value.term;
    if (value.kind === 'predicate') return indicator(resolver, resolver.asCondition(operand));
    throw mismatch(resolver, 'a condition', operand, value.kind === 'term' ? ' A bool is true or false.' : '');
  }
  if (sort?.kind !== 'enum') return asNumber(resolver, operand);
  if (value.kind === 'term') {
    const term = value.readings?.get(sort) ?? (value.sort === sort ? value.term : undefined);
    if (term !== undefined) return term;
    if (sort.name === undefined && value.readings === undefined) {
      if (sort.firstSymbol === undefined) return asNumber(resolver, operand);
      const most = boundsOf(value.term, resolver.sortOf).high;
      if (hasSymbols(value) || (!isBoolean(value) && most < sort.firstSymbol)) return value.term;
    }
  }
  throw mismatch(resolver, describeSort(sort), operand);
}

/** Also notes the fault that a number outside the range is. `what` completes "… 4, outside 0..3", as `gives x` does. */
export function asMemberOf(resolver: Resolver, sort: Sort | undefined, operand: Operand, what: string): Term {
  const term = asKindOf(resolver, sort, operand);
  if (sort?.kind !== 'range') return term;
  const when = outside(term, sort, resolver.sortOf);
  if (constantValue(term) === undefined || !isFalse(when)) {
    resolver.faults.add({
      when,
      subject: term,
      describe: (value) => `${what} the value ${value}, outside ${printSort(sort)}`,
    });
  }
  return term;
}

export function asQueue(resolver: Resolver, operand: Operand, like?: QueueValue): QueueValue {
  const [value] = operand;
  if (value.kind === 'queue' && (like === undefined || describeValue(like) === describeValue(value))) return value;
  throw mismatch(resolver, like === undefined ? 'a queue' : describeValue(like), operand);
}

/** The enum that two values are both read in, if there is one. */
function commonEnum(a: Value, b: Value): Sort | undefined {
  const scalars = [a, b].filter((value): value is Scalar => value.kind === 'term' && value.sort?.kind === 'enum');
  const fixed = scalars.find(({ readings }) => readings === undefined);
  if (fixed !== undefined) return fixed.sort;
  const [first, second] = scalars;
  const shared = [...(first?.readings?.keys() ?? [])].find((sort) => second?.readings?.has(sort));
  return shared ?? scalars.find(({ sort }) => sort!.name !== undefined)?.sort;
}

function scalarsOf(resolver: Resolver, left: Operand, right: Operand): [Term, Term, Sort | undefined] {
  const sort = isBoolean(left[0]) && isBoolean(right[0]) ? BOOL : commonEnum(left[0], right[0]);
  if (sort === undefined && left[0].kind === 'term' && isBoolean(left[0]) && !resolver.names.native?.boolsAreNumbers) {
    asKindOf(resolver, BOOL, right);
  }
  return [asKindOf(resolver, sort, left), asKindOf(resolver, sort, right), sort];
}

export function compareValues(
  resolver: Resolver,
  left: Operand,
  operator: ComparisonOperator,
  right: Operand,
): Condition {
  const [[a], [b]] = [left, right];
  const isEquality = (operator === '==' || operator === '!=') && resolver.names.native !== undefined;
  const signed = (equal: Condition): Condition => (operator === '==' ? equal : not(equal));
  if (isEquality && a.kind === 'queue') {
    const other = asQueue(resolver, right, a);
    const items = a.items.map((item, i) => compare(item, '==', other.items[i]!));
    return signed(all([compare(a.length, '==', other.length), ...items]));
  }
  const areBoolean = isBoolean(a) && isBoolean(b);
  if (!isEquality && (areBoolean || hasSymbols(a) || hasSymbols(b))) {
    return compare(asNumber(resolver, left), operator, asNumber(resolver, right));
  }
  if (areBoolean && (a.kind === 'predicate' || b.kind === 'predicate')) {
    return signed(iff(resolver.asCondition(left), resolver.asCondition(right)));
  }
  const [x, y] = scalarsOf(resolver, left, right);
  return compare(x, operator, y);
}

/** `if test then left else right`. */
export function chooseValue(resolver: Resolver, test: Condition, left: Operand, right: Operand): Value {
  const [[a], [b]] = [left, right];
  if (a.kind === 'queue') return chooseQueue(test, a, asQueue(resolver, right, a));
  if (a.kind === 'predicate' || (b.kind === 'predicate' && isBoolean(a))) {
    const [x, y] = [resolver.asCondition(left), resolver.asCondition(right)];
    return logical(isTrue(test) ? x : chooseCondition(test, x, y));
  }
  const [x, y, sort] = scalarsOf(resolver, left, right);
  const chosen = scalar(
    sameTerm(x, ONE) && sameTerm(y, ZERO) ? indicator(resolver, test) : conditional(test, x, y),
    sort,
  );
  if (b.kind !== 'term' || a.readings === undefined || b.readings === undefined) return chosen;
  const shared = [...a.readings].filter(([other]) => b.readings!.has(other));
  return {
    ...chosen,
    readings: new Map(shared.map(([other, term]) => [other, conditional(test, term, b.readings!.get(other)!)])),
  };
}
