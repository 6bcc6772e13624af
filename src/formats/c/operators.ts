import { and, type ComparisonOperator, type Condition, compare, not, or, some } from '../../logic/condition.ts';
import { add, constant, divide, multiply, ONE, scale, subtract, type Term, ZERO } from '../../logic/term.ts';
import { commonType, INT, type IntegerType, promoted } from './types.ts';
import {
  constantOf,
  convert,
  floorModulo,
  indicator,
  isNonZero,
  piecewise,
  plain,
  type Types,
  type Value,
  wrap,
} from './value.ts';

const ARITHMETIC = new Map<string, (a: Term, b: Term) => Term>([
  ['+', add],
  ['-', subtract],
  ['*', multiply],
  ['/', (a, b) => divide('/', a, b)],
  ['%', (a, b) => divide('%', a, b)],
]);

const BITWISE = new Map<string, (a: bigint, b: bigint) => bigint>([
  ['&', (a, b) => a & b],
  ['|', (a, b) => a | b],
  ['^', (a, b) => a ^ b],
]);

function isComparisonOperator(operator: string): operator is ComparisonOperator {
  return /^([<>]=?|[=!]=)$/.test(operator);
}

function pairs(left: Value, right: Value): { when: Condition; a: Term; b: Term }[] {
  return left.cases.flatMap((x) => right.cases.map((y) => ({ when: and(x.when, y.when), a: x.term, b: y.term })));
}

function mapTerms(value: Value, type: IntegerType, map: (term: Term) => Term): Value {
  const cases = value.cases.map(({ when, term }) => ({ when, term: map(term) }));
  return piecewise(type, cases, value.fails);
}

function overflowed(value: Value, types: Types): Value {
  return value.type.signed ? value : wrap(value, value.type, types);
}

function shift(operator: string, left: Value, right: Value, types: Types): Value | undefined {
  const [type, count] = [promoted(left.type), constantOf(right)];
  if (count === undefined || count < 0n || count >= type.bits) return undefined;
  const factor = 1n << count;
  if (operator === '<<')
    return overflowed(
      mapTerms(left, type, (term) => scale(term, factor)),
      types,
    );
  const roundedDown = (term: Term): Term => (type.signed ? subtract(term, floorModulo(term, factor, types)) : term);
  return mapTerms(left, type, (term) => divide('/', roundedDown(term), constant(factor)));
}

function bitwise(operator: string, left: Value, right: Value, types: Types): Value | undefined {
  const [a, b] = [constantOf(left), constantOf(right)];
  if (a !== undefined && b !== undefined) return plain(left.type, constant(BITWISE.get(operator)!(a, b)));
  const mask = a ?? b;
  if (operator !== '&' || mask === undefined || mask < 0n || (mask & (mask + 1n)) !== 0n) return undefined;
  return mapTerms(a === undefined ? left : right, left.type, (term) => floorModulo(term, mask + 1n, types));
}

/** The result of a binary operator, or `undefined` for a bitwise one that is no arithmetic on these operands. */
export function binary(operator: string, first: Value, second: Value, types: Types): Value | undefined {
  if (operator === '&&' || operator === '||') {
    const [a, b] = [isNonZero(first), isNonZero(second)];
    const fails = or(first.fails, and(operator === '&&' ? a : not(a), second.fails));
    return indicator(operator === '&&' ? and(a, b) : or(a, b), fails);
  }
  if (operator === '<<' || operator === '>>') return shift(operator, first, second, types);
  const type = commonType(first.type, second.type);
  const [left, right] = [convert(first, type, types), convert(second, type, types)];
  if (BITWISE.has(operator)) return bitwise(operator, left, right, types);
  const fails = or(left.fails, right.fails);
  if (isComparisonOperator(operator)) {
    return indicator(some(pairs(left, right).map(({ when, a, b }) => and(when, compare(a, operator, b)))), fails);
  }
  const cases = pairs(left, right).map(({ when, a, b }) => ({ when, term: ARITHMETIC.get(operator)!(a, b) }));
  if (operator === '/' || operator === '%') return piecewise(type, cases, or(fails, not(isNonZero(right))));
  return overflowed(piecewise(type, cases, fails), types);
}

export function unary(operator: string, operand: Value, types: Types): Value {
  if (operator === '!') return indicator(not(isNonZero(operand)), operand.fails);
  if (operator === '+') return convert(operand, promoted(operand.type), types);
  return binary('-', plain(INT, operator === '-' ? ZERO : scale(ONE, -1n)), operand, types)!;
}
