// Terms hold conditions and conditions hold terms, so this file and `condition.ts` import each other.

import { type Condition, conditionKey, conditionSize, isFalse, isTrue, not } from './condition.ts';
import { gcd } from './integer.ts';
import { shortKey } from './sharing.ts';

/**
 * An integer term in normal form: a polynomial whose indeterminates are variables, divisions and conditionals.
 * Monomials are sorted by key, the constant first, and no coefficient is zero.
 */
export type Term = readonly Monomial[];

export interface Monomial {
  readonly coefficient: bigint;
  /** Sorted by key, a factor repeated for each power. */
  readonly factors: readonly Factor[];
  /** Identifies `factors`: empty for the constant, and the name itself for a lone variable. */
  readonly key: string;
}

export type Factor = string | Division | Conditional;

/** `if condition then whenTrue else whenFalse`. The condition is neither `TRUE` nor `FALSE`, and the branches differ. */
export interface Conditional {
  readonly operator: '?';
  readonly condition: Condition;
  readonly whenTrue: Term;
  readonly whenFalse: Term;
  readonly key: string;
  /** Its nodes, as a tree. */
  readonly size: number;
  /** The terms that it chooses among, through conditionals that are whole branches. */
  readonly leaves: number;
}

/** Rounds toward zero. It is total (`a / 0` is 0 and `a % 0` is `a`); readers guard against zero divisors. */
export interface Division {
  readonly operator: '/' | '%';
  readonly dividend: Term;
  readonly divisor: Term;
  readonly key: string;
}

export type Valuation = ReadonlyMap<string, bigint>;
export type Substitution = ReadonlyMap<string, Term>;

/** Keys are joined with control characters, so they are unique as long as no name holds one. */
export function isValidName(name: string): boolean {
  return name !== '' && !/\p{Cc}/u.test(name);
}

export const ZERO: Term = [];
export const ONE: Term = constant(1n);

export function constant(value: bigint): Term {
  return value === 0n ? [] : [{ coefficient: value, factors: [], key: '' }];
}

export function variable(name: string): Term {
  return [{ coefficient: 1n, factors: [name], key: name }];
}

export function termKey(term: Term): string {
  let key = '';
  for (const monomial of term) key += `${monomial.coefficient}\x04${monomial.key}\x05`;
  return key;
}

export function sameTerm(a: Term, b: Term): boolean {
  return a.length === b.length && a.every((m, i) => m.key === b[i]!.key && m.coefficient === b[i]!.coefficient);
}

export function constantPart(term: Term): bigint {
  return term[0]?.key === '' ? term[0].coefficient : 0n;
}

export function withoutConstant(term: Term): Term {
  return term[0]?.key === '' ? term.slice(1) : term;
}

export function constantValue(term: Term): bigint | undefined {
  return term.length === 0 || (term.length === 1 && term[0]!.key === '') ? constantPart(term) : undefined;
}

/** The coefficient of the monomial with this key, such as a variable's name. */
export function coefficientOf(term: Term, key: string): bigint {
  return term.find((monomial) => monomial.key === key)?.coefficient ?? 0n;
}

/** The greatest common divisor of the coefficients. */
export function content(term: Term): bigint {
  let divisor = 0n;
  for (const monomial of term) {
    divisor = gcd(divisor, monomial.coefficient);
    if (divisor === 1n) break;
  }
  return divisor;
}

export function add(a: Term, b: Term): Term {
  if (a.length === 0) return b;
  if (b.length === 0) return a;
  const result: Monomial[] = [];
  let [i, j] = [0, 0];
  while (i < a.length || j < b.length) {
    const left = a[i];
    const right = b[j];
    if (right === undefined || (left !== undefined && left.key < right.key)) result.push(a[i++]!);
    else if (left === undefined || right.key < left.key) result.push(b[j++]!);
    else {
      const coefficient = a[i++]!.coefficient + b[j++]!.coefficient;
      if (coefficient !== 0n) result.push({ coefficient, factors: left.factors, key: left.key });
    }
  }
  return result;
}

/** Adds pairwise, so that a long sum costs n log n. */
export function sum(terms: readonly Term[]): Term {
  if (terms.length <= 2) return add(terms[0] ?? ZERO, terms[1] ?? ZERO);
  const half = terms.length >> 1;
  return add(sum(terms.slice(0, half)), sum(terms.slice(half)));
}

export function scale(term: Term, factor: bigint): Term {
  if (factor === 1n) return term;
  if (factor === 0n) return ZERO;
  return term.map((m) => ({ coefficient: m.coefficient * factor, factors: m.factors, key: m.key }));
}

/** `divisor` must divide every coefficient. */
export function divideExactly(term: Term, divisor: bigint): Term {
  if (divisor === 1n) return term;
  return term.map((m) => ({ coefficient: m.coefficient / divisor, factors: m.factors, key: m.key }));
}

export function negate(term: Term): Term {
  return scale(term, -1n);
}

export function subtract(a: Term, b: Term): Term {
  return add(a, negate(b));
}

export function addConstant(term: Term, value: bigint): Term {
  return add(term, constant(value));
}

function factorKey(factor: Factor): string {
  return typeof factor === 'string' ? factor : factor.key;
}

function multiplyMonomials(a: Monomial, b: Monomial): Term {
  const factors = [...a.factors, ...b.factors].sort((x, y) =>
    factorKey(x) < factorKey(y) ? -1 : Number(factorKey(x) > factorKey(y)),
  );
  return [{ coefficient: a.coefficient * b.coefficient, factors, key: factors.map(factorKey).join('\x00') }];
}

/** Thrown where expanding a product would exhaust memory. */
export class TermTooLarge extends Error {}

const MAX_PRODUCT_SIZE = 200_000;

const MAX_COEFFICIENT = 1n << 65_536n;
const MIN_COEFFICIENT = -MAX_COEFFICIENT;

function hasHugeCoefficient(term: Term): boolean {
  return term.some(({ coefficient }) => coefficient > MAX_COEFFICIENT || coefficient < MIN_COEFFICIENT);
}

export function multiply(a: Term, b: Term): Term {
  if (hasHugeCoefficient(a) || hasHugeCoefficient(b)) throw new TermTooLarge('a number is too large to multiply');
  const [left, right] = [constantValue(a), constantValue(b)];
  if (left !== undefined) return scale(b, left);
  if (right !== undefined) return scale(a, right);
  if (a.length * b.length * (degree(a) + degree(b)) > MAX_PRODUCT_SIZE) {
    throw new TermTooLarge('a polynomial is too large to expand');
  }
  return sum(a.flatMap((x) => b.map((y) => multiplyMonomials(x, y))));
}

export function power(base: Term, exponent: number): Term {
  let result = ONE;
  for (let i = 0; i < exponent; i++) result = multiply(result, base);
  return result;
}

export function applyDivision(operator: Division['operator'], a: bigint, b: bigint): bigint {
  if (b === 0n) return operator === '/' ? 0n : a;
  return operator === '/' ? a / b : a % b;
}

export function divide(operator: Division['operator'], dividend: Term, divisor: Term): Term {
  const [a, b] = [constantValue(dividend), constantValue(divisor)];
  if (a !== undefined && b !== undefined) return constant(applyDivision(operator, a, b));
  if (b === 0n) return operator === '/' ? ZERO : dividend;
  if (b !== undefined && content(dividend) % b === 0n) return operator === '/' ? divideExactly(dividend, b) : ZERO;
  const key = `\x01${operator}${termKey(dividend)}\x02${termKey(divisor)}\x03`;
  if (key.length > MAX_PRODUCT_SIZE) throw new TermTooLarge('divisions are nested too deeply');
  return [{ coefficient: 1n, factors: [{ operator, dividend, divisor, key }], key }];
}

const MAX_CONDITIONAL_KEY = 160;

export function conditional(condition: Condition, whenTrue: Term, whenFalse: Term): Term {
  if (isFalse(condition)) return whenFalse;
  if (isTrue(condition) || sameTerm(whenTrue, whenFalse)) return whenTrue;
  if (condition.kind === '!=') return conditional(not(condition), whenFalse, whenTrue);
  const spelt = `${conditionKey(condition)}\x02${termKey(whenTrue)}\x02${termKey(whenFalse)}`;
  const key = `\x01?${shortKey(spelt, MAX_CONDITIONAL_KEY)}\x03`;
  const size = 1 + conditionSize(condition) + termSize(whenTrue) + termSize(whenFalse);
  const leaves = leavesOf(whenTrue) + leavesOf(whenFalse);
  return [{ coefficient: 1n, factors: [{ operator: '?', condition, whenTrue, whenFalse, key, size, leaves }], key }];
}

export function isConditional(factor: Factor): factor is Conditional {
  return typeof factor !== 'string' && factor.operator === '?';
}

export function isDivision(factor: Factor): factor is Division {
  return typeof factor !== 'string' && factor.operator !== '?';
}

/** The conditionals that are factors of the term itself. */
export function conditionalsOf(term: Term): Conditional[] {
  const found: Conditional[] = [];
  for (const { factors } of term) for (const factor of factors) if (isConditional(factor)) found.push(factor);
  return found;
}

function leavesOf(term: Term): number {
  return conditionalsOf(term).reduce((product, { leaves }) => product * leaves, 1);
}

/** The term with each of its own factors replaced. */
export function mapFactors(term: Term, map: (factor: Factor) => Term): Term {
  return sum(term.map(({ coefficient, factors }) => factors.map(map).reduce(multiply, constant(coefficient))));
}

export function factorTerm(factor: Factor): Term {
  return [{ coefficient: 1n, factors: [factor], key: factorKey(factor) }];
}

/** The nodes of the term's divisions and conditionals, as a tree. */
export function termSize(term: Term): number {
  let size = 0;
  for (const { factors } of term) {
    for (const factor of factors) {
      if (typeof factor === 'string') continue;
      size += factor.operator === '?' ? factor.size : 1 + termSize(factor.dividend) + termSize(factor.divisor);
    }
  }
  return size;
}

export function degree(term: Term): number {
  return term.reduce((most, monomial) => Math.max(most, monomial.factors.length), 0);
}

function isLinearMonomial({ factors }: Monomial): boolean {
  return factors.length === 0 || (factors.length === 1 && typeof factors[0] === 'string');
}

export function isLinear(term: Term): boolean {
  return term.every(isLinearMonomial);
}
