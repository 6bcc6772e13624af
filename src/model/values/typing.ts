// Which scalars may stand where. Only conditions, declared enums and symbols are kept apart from numbers.

import { type ComparisonOperator, type Condition, compare, iff, isFalse, isTrue, not } from '../../logic/condition.ts';
import { evaluate } from '../../logic/evaluate.ts';
import { conditional, constantValue, ONE, sameTerm, subtract, type Term, variable, ZERO } from '../../logic/term.ts';
import { termVariables } from '../../logic/variables.ts';
import type { InputError } from '../../syntax/diagnostic.ts';
import type { Range } from '../../syntax/lexer.ts';
import { BOOL, type Sort } from '../sort.ts';
import { printSort } from '../types/type.ts';
import { boundsOf, outside } from './bounds.ts';
import type { Environment } from './environment.ts';
import {
  chooseCondition,
  describeSort,
  describeValue,
  isBoolean,
  isComposite,
  logical,
  type Scalar,
  scalar,
  type Value,
} from './value.ts';

/** A value, and where it is written. `isPart` if it is only an element of what is written there. */
export type Operand = readonly [value: Value, range: Range, isPart?: boolean];

export function mismatch(env: Environment, wanted: string, [value, range, isPart]: Operand, advice = ''): InputError {
  const found = `${env.shown(range)} ${isPart ? 'holds' : 'is'} ${describeValue(value)}`;
  return env.error(`Expected ${wanted}, but ${found}.${advice}`, range);
}

/** 1 where the condition holds, and else 0. For a Boolean variable that is the variable, which keeps a count linear. */
export function indicator(env: Environment, condition: Condition): Term {
  const [name, other] = condition.kind === '>=' ? termVariables(condition.term) : [];
  if (name !== undefined && other === undefined && env.sortOf(name)?.kind === 'bool') {
    const [unset, set] = [0n, 1n].map((value) => evaluate(condition, new Map([[name, value]])));
    if (unset !== set) return set ? variable(name) : subtract(ONE, variable(name));
  }
  return conditional(condition, ONE, ZERO);
}

function hasSymbols(value: Value): boolean {
  return value.kind === 'term' && value.sort?.firstSymbol !== undefined;
}

const FOR_A_NUMBER: Partial<Record<Value['kind'], string>> = {
  array: ' It needs an index. For all elements, write forall(i in 0..N-1, …).',
  collection: ' For the number of its elements, write size(…). A variable that holds one needs its type stated.',
  seq: ' For its length, write len(…). A variable that holds one needs its type stated.',
};

/** The value as a number. */
export function asNumber(env: Environment, operand: Operand): Term {
  const [value] = operand;
  if (value.kind === 'term' && value.sort?.name === undefined && !hasSymbols(value)) {
    const { term, readings } = value;
    const isPlain = [...(readings?.values() ?? [])].every((other) => sameTerm(other, term));
    if (isPlain && (value.sort?.kind !== 'bool' || env.names.native?.boolsAreNumbers)) return term;
  }
  const advice = env.names.native !== undefined && isBoolean(value) ? " For 1 or 0, write 'if … then 1 else 0'." : '';
  throw mismatch(env, 'a number', operand, value.kind === 'term' ? advice : (FOR_A_NUMBER[value.kind] ?? ''));
}

/** The value as one of this sort's kind. Whether a number is in its range is not asked. */
export function asKindOf(env: Environment, sort: Sort | undefined, operand: Operand): Term {
  const [value] = operand;
  if (sort?.kind === 'bool') {
    if (value.kind === 'term' && isBoolean(value)) return value.term;
    if (value.kind === 'predicate') return indicator(env, env.asCondition(operand));
    throw mismatch(env, 'a condition', operand, value.kind === 'term' ? ' A bool is true or false.' : '');
  }
  if (sort?.kind !== 'enum') return asNumber(env, operand);
  if (value.kind === 'term') {
    const term = value.readings?.get(sort) ?? (value.sort === sort ? value.term : undefined);
    if (term !== undefined) return term;
    if (sort.name === undefined && value.readings === undefined) {
      if (sort.firstSymbol === undefined) return asNumber(env, operand);
      const most = boundsOf(value.term, env.sortOf).high;
      if (hasSymbols(value) || (!isBoolean(value) && most < sort.firstSymbol)) return value.term;
    }
  }
  throw mismatch(env, describeSort(sort), operand);
}

/** Also notes the fault that a number outside the range is. `what` completes "… 4, outside 0..3", as `gives x` does. */
export function asMemberOf(env: Environment, sort: Sort | undefined, operand: Operand, what: string): Term {
  const term = asKindOf(env, sort, operand);
  if (sort?.kind !== 'range') return term;
  const when = outside(term, sort, env.sortOf);
  if (constantValue(term) === undefined || !isFalse(when)) {
    env.faults.add({
      when,
      subject: term,
      describe: (value) => `${what} the value ${value}, outside ${printSort(sort)}`,
    });
  }
  return term;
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

function scalarsOf(env: Environment, left: Operand, right: Operand): [Term, Term, Sort | undefined] {
  if (isComposite(right[0])) throw mismatch(env, describeValue(left[0]), right, FOR_A_NUMBER[right[0].kind]);
  const sort = isBoolean(left[0]) && isBoolean(right[0]) ? BOOL : commonEnum(left[0], right[0]);
  if (sort === undefined && left[0].kind === 'term' && isBoolean(left[0]) && !env.names.native?.boolsAreNumbers) {
    asKindOf(env, BOOL, right);
  }
  return [asKindOf(env, sort, left), asKindOf(env, sort, right), sort];
}

export function compareScalars(
  env: Environment,
  left: Operand,
  operator: ComparisonOperator,
  right: Operand,
): Condition {
  const [[a], [b]] = [left, right];
  const isEquality = (operator === '==' || operator === '!=') && env.names.native !== undefined;
  const signed = (equal: Condition): Condition => (operator === '==' ? equal : not(equal));
  const areBoolean = isBoolean(a) && isBoolean(b);
  if (!isEquality && (areBoolean || hasSymbols(a) || hasSymbols(b))) {
    return compare(asNumber(env, left), operator, asNumber(env, right));
  }
  if (areBoolean && (a.kind === 'predicate' || b.kind === 'predicate')) {
    return signed(iff(env.asCondition(left), env.asCondition(right)));
  }
  const [x, y] = scalarsOf(env, left, right);
  return compare(x, operator, y);
}

/** `if test then left else right`. */
export function chooseScalar(env: Environment, test: Condition, left: Operand, right: Operand): Value {
  const [[a], [b]] = [left, right];
  if (a.kind === 'predicate' || (b.kind === 'predicate' && isBoolean(a))) {
    const [x, y] = [env.asCondition(left), env.asCondition(right)];
    return logical(isTrue(test) ? x : chooseCondition(test, x, y));
  }
  const [x, y, sort] = scalarsOf(env, left, right);
  const chosen = scalar(sameTerm(x, ONE) && sameTerm(y, ZERO) ? indicator(env, test) : conditional(test, x, y), sort);
  if (a.kind !== 'term' || b.kind !== 'term' || a.readings === undefined || b.readings === undefined) return chosen;
  const shared = [...a.readings].filter(([other]) => b.readings!.has(other));
  return {
    ...chosen,
    readings: new Map(shared.map(([other, term]) => [other, conditional(test, term, b.readings!.get(other)!)])),
  };
}
