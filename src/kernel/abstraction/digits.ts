// A mask is a difference of remainders, as in `x % 16 - x % 4`, of which interval arithmetic makes little. The same
// term as a sum of digits, `4 * (x / 4 % 4)`, has the right range. Division rounds toward zero, so this holds for any sign.

import { groupBy } from '../../logic/graph.ts';
import { compareIntegers } from '../../logic/integer.ts';
import {
  coefficientOf,
  constant,
  constantValue,
  divide,
  isDivision,
  type Monomial,
  scale,
  subtract,
  sum,
  type Term,
  termKey,
  withoutConstant,
} from '../../logic/term.ts';

interface Remainder {
  readonly monomial: Monomial;
  readonly dividend: Term;
  readonly modulus: bigint;
}

function remainderOf(monomial: Monomial): Remainder[] {
  const [factor, other] = monomial.factors;
  if (factor === undefined || other !== undefined || !isDivision(factor) || factor.operator !== '%') return [];
  const modulus = constantValue(factor.divisor) ?? 0n;
  return modulus > 1n ? [{ monomial, dividend: factor.dividend, modulus }] : [];
}

/** How many times the term holds all of `part`. */
function multipleIn(term: Term, part: Term): bigint {
  const monomials = withoutConstant(part);
  const times = monomials[0] ? coefficientOf(term, monomials[0].key) / monomials[0].coefficient : 0n;
  return monomials.every(({ key, coefficient }) => coefficientOf(term, key) === times * coefficient) ? times : 0n;
}

function withDigits(term: Term, remainders: readonly Remainder[]): Term {
  const { dividend } = remainders[0]!;
  const chain = remainders.toSorted((a, b) => compareIntegers(a.modulus, b.modulus));
  const whole = multipleIn(term, dividend);
  const isChain = chain.every(({ modulus }, i) => modulus % (chain[i - 1]?.modulus ?? 1n) === 0n);
  if (!isChain || (chain.length === 1 && whole === 0n)) return term;
  const above = (unit: bigint): Term => divide('/', dividend, constant(unit));
  const top = chain.at(-1)!.modulus;
  let weight = whole;
  const digits = [scale(above(top), weight * top)];
  for (let i = chain.length - 1; i >= 0; i--) {
    const unit = chain[i - 1]?.modulus ?? 1n;
    weight += chain[i]!.monomial.coefficient;
    digits.push(scale(divide('%', above(unit), constant(chain[i]!.modulus / unit)), weight * unit));
  }
  return sum([subtract(term, sum([scale(dividend, whole), ...chain.map(({ monomial }) => [monomial])])), ...digits]);
}

/** A term with the same value. */
export function inDigits(term: Term): Term {
  if (term.length < 2) return term;
  const groups = groupBy(term.flatMap(remainderOf), ({ dividend }) => termKey(dividend));
  return [...groups.values()].reduce(withDigits, term);
}
