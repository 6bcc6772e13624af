import {
  all,
  and,
  type Condition,
  compare,
  comparison,
  conditionKey,
  FALSE,
  isFalse,
  not,
  or,
  some,
  TRUE,
} from '../../logic/condition.ts';
import { groupBy } from '../../logic/graph.ts';
import { abs, compareIntegers, floorDivide } from '../../logic/integer.ts';
import {
  addConstant,
  constant,
  constantValue,
  divide,
  type Factor,
  ONE,
  type Term,
  TermTooLarge,
  termKey,
  ZERO,
} from '../../logic/term.ts';
import { INT, type IntegerType, machineRange, type Range, rangeOf } from './types.ts';

/** An expression without side effects, over the state and the choices of the one step that evaluates it. */
export interface Value {
  readonly type: IntegerType;
  /** In every state, exactly one case applies. */
  readonly cases: readonly Case[];
  /** When the evaluation divides by zero. */
  readonly fails: Condition;
}

export interface Case {
  readonly when: Condition;
  readonly term: Term;
}

/** The type of each variable and choice. Every value of one lies in the range of its type. */
export type Types = ReadonlyMap<string, IntegerType>;

const MAX_CASES = 256;
const MAX_KEY_LENGTH = 200_000;

export function sizeOf({ cases, fails }: Value): number {
  const length = ({ when, term }: Case): number => conditionKey(when).length + termKey(term).length;
  return cases.reduce((total, part) => total + length(part), conditionKey(fails).length);
}

export function piecewise(type: IntegerType, cases: readonly Case[], fails: Condition): Value {
  const possible = cases.filter(({ when }) => !isFalse(when));
  const groups = [...groupBy(possible, ({ term }) => termKey(term)).values()];
  const merged = groups.map((group) => ({
    when: groups.length === 1 ? TRUE : some(group.map(({ when }) => when)),
    term: group[0]!.term,
  }));
  const value = { type, cases: merged, fails };
  if (merged.length > MAX_CASES || sizeOf(value) > MAX_KEY_LENGTH) {
    throw new TermTooLarge('this expression has too many cases');
  }
  return value;
}

export function plain(type: IntegerType, term: Term): Value {
  return { type, cases: [{ when: TRUE, term }], fails: FALSE };
}

export function indicator(condition: Condition, fails: Condition, type: IntegerType = INT): Value {
  const cases = [
    { when: condition, term: ONE },
    { when: not(condition), term: ZERO },
  ];
  return piecewise(type, cases, fails);
}

export function isNonZero({ cases }: Value): Condition {
  return some(cases.map(({ when, term }) => and(when, comparison('!=', term))));
}

export function constantOf({ cases, fails }: Value): bigint | undefined {
  return cases.length === 1 && isFalse(fails) ? constantValue(cases[0]!.term) : undefined;
}

/** `test ? then : otherwise`, whose arms have one type. Only the arm that is taken can fail. */
export function select(test: Value, then: Value, otherwise: Value): Value {
  const holds = isNonZero(test);
  const under = (condition: Condition, { cases }: Value): Case[] =>
    cases.map(({ when, term }) => ({ when: and(condition, when), term }));
  const fails = or(test.fails, and(holds, then.fails), and(not(holds), otherwise.fails));
  return piecewise(then.type, [...under(holds, then), ...under(not(holds), otherwise)], fails);
}

export function within(term: Term, range: Range | undefined): Condition {
  if (range === undefined) return TRUE;
  return all([compare(term, '>=', constant(range.low)), compare(term, '<=', constant(range.high))]);
}

function factorBounds(factor: Factor, types: Types): Range | undefined {
  if (typeof factor === 'string') return rangeOf(types.get(factor)!);
  if (factor.operator === '?') return undefined;
  const [dividend, divisor] = [bounds(factor.dividend, types), bounds(factor.divisor, types)];
  if (dividend === undefined) return undefined;
  const largest = abs(dividend.low) > abs(dividend.high) ? abs(dividend.low) : abs(dividend.high);
  const isNatural = dividend.low >= 0n && (factor.operator === '%' || (divisor !== undefined && divisor.low >= 0n));
  return { low: isNatural ? 0n : -largest, high: largest };
}

/** An interval that holds every value of the term. */
function bounds(term: Term, types: Types): Range | undefined {
  let [low, high] = [0n, 0n];
  for (const { coefficient, factors } of term) {
    let ends = [coefficient, coefficient];
    for (const factor of factors) {
      const range = factorBounds(factor, types);
      if (range === undefined) return undefined;
      const corners = ends.flatMap((end) => [end * range.low, end * range.high]).sort(compareIntegers);
      ends = [corners[0]!, corners[3]!];
    }
    low += ends[0]!;
    high += ends[1]!;
  }
  return { low, high };
}

/** The remainder that is never negative. */
export function floorModulo(term: Term, modulus: bigint, types: Types): Term {
  const remainder = divide('%', term, constant(modulus));
  const isNatural = (bounds(term, types)?.low ?? -1n) >= 0n;
  return isNatural ? remainder : divide('%', addConstant(remainder, modulus), constant(modulus));
}

/** Past this many cases, wrapping is written with `%` and not as one linear case for each lap. */
const MAX_LAPS = 4n;

/** Reduces a value modulo the size of `type`, into the range that it has on the machine. */
export function wrap(value: Value, type: IntegerType, types: Types): Value {
  const { low, high } = machineRange(type);
  const size = high - low + 1n;
  const cases = value.cases.flatMap(({ when, term }): Case[] => {
    const range = bounds(term, types);
    const [first, last] = range ? [floorDivide(range.low - low, size), floorDivide(range.high - low, size)] : [];
    if (first === undefined || last === undefined || (last - first) * BigInt(value.cases.length) >= MAX_LAPS) {
      return [{ when, term: addConstant(floorModulo(addConstant(term, -low), size, types), low) }];
    }
    return Array.from({ length: Number(last - first) + 1 }, (_, i) => {
      const lap = first + BigInt(i);
      const reduced = addConstant(term, -lap * size);
      const above = lap === first ? TRUE : compare(reduced, '>=', constant(low));
      const below = lap === last ? TRUE : compare(reduced, '<=', constant(high));
      return { when: and(when, above, below), term: reduced };
    });
  });
  return piecewise(type, cases, value.fails);
}

/** Converts as gcc does, except that unbounded types keep each other's values. */
export function convert(value: Value, type: IntegerType, types: Types): Value {
  const [from, to] = [rangeOf(value.type), machineRange(type)];
  const fits = from === undefined ? rangeOf(type) === undefined : to.low <= from.low && from.high <= to.high;
  if (fits) return { ...value, type };
  return type.bits === 1 ? indicator(isNonZero(value), value.fails, type) : wrap(value, type, types);
}
