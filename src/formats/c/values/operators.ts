import {
  and,
  type ComparisonOperator,
  type Condition,
  compare,
  FALSE,
  not,
  or,
  some,
} from '../../../logic/condition.ts';
import { add, divide, multiply, subtract, type Term } from '../../../logic/term.ts';
import { quote } from '../../../syntax/suggest.ts';
import { type Place, refuse } from '../place.ts';
import { commonType, contains, machineRange, promoted, type Range } from '../types/integer.ts';
import { bitwise, shift } from './bitwise.ts';
import { convert, overflowed } from './convert.ts';
import { checked, division, hull, type Integers, isRanged, meet, product, rangeOfValue } from './ranges.ts';
import { equals, indicator, isNonZero, literal, piecewise, select, type Value } from './value.ts';

const ARITHMETIC = new Map<string, (a: Term, b: Term) => Term>([
  ['+', add],
  ['-', subtract],
  ['*', multiply],
  ['/', (a, b) => divide('/', a, b)],
  ['%', (a, b) => divide('%', a, b)],
]);

export function isComparisonOperator(operator: string): operator is ComparisonOperator {
  return /^([<>]=?|[=!]=)$/.test(operator);
}

function pairs(left: Value, right: Value): { when: Condition; a: Term; b: Term }[] {
  return left.cases.flatMap((x) => right.cases.map((y) => ({ when: and(x.when, y.when), a: x.term, b: y.term })));
}

export function exactRange(operator: string, a: Range | undefined, b: Range | undefined): Range | undefined {
  if (operator === '/' || operator === '%') return division(operator, a, b);
  if (a === undefined || b === undefined) return undefined;
  if (operator === '*') return product(a, b);
  return operator === '+'
    ? { low: a.low + b.low, high: a.high + b.high }
    : { low: a.low - b.high, high: a.high - b.low };
}

function mayEqual(value: Value, range: Range | undefined, number: bigint): Condition {
  if (range !== undefined && !contains(range, { low: number, high: number })) return FALSE;
  return some(value.cases.map(({ when, term }) => and(when, equals(term, number))));
}

function arithmetic(
  operator: string,
  left: Value,
  right: Value,
  ranges: (Range | undefined)[],
  integers: Integers,
): Value {
  const { type } = left;
  const cases = pairs(left, right).map(({ when, a, b }) => ({ when, term: ARITHMETIC.get(operator)!(a, b) }));
  const [fails, range] = [or(left.fails, right.fails), exactRange(operator, ranges[0], ranges[1])];
  if (operator !== '/' && operator !== '%') return overflowed(piecewise(type, cases, fails, range), integers);
  const byZero = checked(integers, 'a division by zero', not(isNonZero(right)));
  if (!integers.isMachine || !type.signed) return piecewise(type, cases, or(fails, byZero), range);
  const allowed = machineRange(type);
  const overflows = and(mayEqual(left, ranges[0], allowed.low), mayEqual(right, ranges[1], -1n));
  return piecewise(
    type,
    cases,
    or(fails, byZero, checked(integers, 'a signed overflow', overflows)),
    meet(range, allowed),
  );
}

export function binary(operator: string, first: Value, second: Value, integers: Integers, at: Place): Value {
  if (operator === '&&' || operator === '||') {
    const [a, b] = [isNonZero(first), isNonZero(second)];
    const fails = or(first.fails, and(operator === '&&' ? a : not(a), second.fails));
    return indicator(operator === '&&' ? and(a, b) : or(a, b), fails, integers.int);
  }
  if (operator === '<<' || operator === '>>') return shift(operator, first, second, integers);
  const type = commonType(first.type, second.type, integers);
  const [left, right] = [convert(first, type, integers), convert(second, type, integers)];
  if (isComparisonOperator(operator)) {
    const holds = some(pairs(left, right).map(({ when, a, b }) => and(when, compare(a, operator, b))));
    return indicator(holds, or(left.fails, right.fails), integers.int);
  }
  if (ARITHMETIC.has(operator)) {
    const ranges = isRanged(integers, left, right) ? [left, right].map((value) => rangeOfValue(value, integers)) : [];
    return arithmetic(operator, left, right, ranges, integers);
  }
  // Promotion to an unbounded type forgets the range of the narrow one.
  const ranged = (value: Value): Value => convert({ ...value, range: rangeOfValue(value, integers) }, type, integers);
  const advice = "Give one an unsigned type, or set 'integers' to lp64 or ilp32.";
  return (
    bitwise(operator, left, right, integers) ??
    bitwise(operator, ranged(first), ranged(second), integers) ??
    refuse(at, `${quote(operator)} needs an operand with a known range, and both are unbounded. ${advice}`)
  );
}

export function unary(operator: string, operand: Value, integers: Integers, at: Place): Value {
  if (operator === '!') return indicator(not(isNonZero(operand)), operand.fails, integers.int);
  if (operator === '+') return convert(operand, promoted(operand.type, integers), integers);
  return binary('-', literal(integers.int, operator === '-' ? 0 : -1), operand, integers, at);
}

/** `test ? first : second`. */
export function ternary(test: Value, first: Value, second: Value, integers: Integers): Value {
  const type = commonType(first.type, second.type, integers);
  const arms = [convert(first, type, integers), convert(second, type, integers)] as const;
  const range = isRanged(integers, ...arms) ? hull(arms.map((arm) => rangeOfValue(arm, integers))) : undefined;
  return select(test, ...arms, range);
}
