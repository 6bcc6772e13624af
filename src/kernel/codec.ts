// JSON forms of the logic's values. Decoding goes through the constructors, so stored data cannot break a normal form.

import * as z from 'zod';
import { all, type Condition, comparison, isComparison, some } from '../logic/condition.ts';
import type { Interval } from '../logic/interval.ts';
import {
  conditional,
  constant,
  divide,
  type Factor,
  isValidName,
  multiply,
  sum,
  type Term,
  variable,
} from '../logic/term.ts';

export const index = z.int().min(-1);

export const integer = z.codec(z.string().regex(/^-?\d+$/), z.bigint(), {
  decode: (text) => BigInt(text),
  encode: (value) => `${value}`,
});

/** A list of monomials, each a coefficient followed by factors. */
function encodeTerm(value: Term): unknown {
  return value.map(({ coefficient, factors }) => [`${coefficient}`, ...factors.map(encodeFactor)]);
}

/** A name, `[operator, dividend, divisor]`, or `["?", condition, whenTrue, whenFalse]`. */
function encodeFactor(factor: Factor): unknown {
  if (typeof factor === 'string') return factor;
  if (factor.operator !== '?') return [factor.operator, encodeTerm(factor.dividend), encodeTerm(factor.divisor)];
  return ['?', encodeCondition(factor.condition), encodeTerm(factor.whenTrue), encodeTerm(factor.whenFalse)];
}

function listOf(json: unknown): unknown[] {
  if (!Array.isArray(json)) throw new TypeError('expected a list');
  return json;
}

function decodeFactor(json: unknown): Term {
  if (typeof json === 'string' && isValidName(json)) return variable(json);
  const [operator, first, second, third] = listOf(json);
  if (operator === '?') return conditional(decodeCondition(first), decodeTerm(second), decodeTerm(third));
  if (operator !== '/' && operator !== '%') throw new TypeError('expected a name, a division or a conditional');
  return divide(operator, decodeTerm(first), decodeTerm(second));
}

function decodeTerm(json: unknown): Term {
  const monomials = listOf(json).map((monomial) => {
    const [coefficient, ...factors] = listOf(monomial);
    if (typeof coefficient !== 'string' || !/^-?\d+$/.test(coefficient)) throw new TypeError('expected a coefficient');
    return factors.map(decodeFactor).reduce(multiply, constant(BigInt(coefficient)));
  });
  return sum(monomials);
}

/** `[">=", term]`, `["==", term]` and `["!=", term]` compare with 0; `["and", …]` and `["or", …]` join. */
function encodeCondition(value: Condition): unknown {
  return [value.kind, ...(isComparison(value) ? [encodeTerm(value.term)] : value.parts.map(encodeCondition))];
}

function decodeCondition(json: unknown): Condition {
  const [kind, ...operands] = listOf(json);
  if (kind === 'and' || kind === 'or') return (kind === 'and' ? all : some)(operands.map(decodeCondition));
  if (kind !== '>=' && kind !== '==' && kind !== '!=') throw new TypeError('expected a condition');
  return comparison(kind, decodeTerm(operands[0]));
}

export const term = z.codec(z.unknown(), z.custom<Term>(), { decode: decodeTerm, encode: encodeTerm });

export const condition = z.codec(z.unknown(), z.custom<Condition>(), {
  decode: decodeCondition,
  encode: encodeCondition,
});

/** A map as a list of pairs. */
export function mapOf<Key, Value>(key: z.ZodType<Key>, value: z.ZodType<Value>): z.ZodType<ReadonlyMap<Key, Value>> {
  return z.codec(z.array(z.tuple([key, value])), z.custom<ReadonlyMap<Key, Value>>(), {
    decode: (pairs) => new Map(pairs),
    encode: (map) => [...map],
  });
}

export const valuation = mapOf(z.string().refine(isValidName), integer);

/** An end that is missing is infinite. */
const interval = z.codec(z.object({ low: integer.optional(), high: integer.optional() }), z.custom<Interval>(), {
  decode: ({ low = -Infinity, high = Infinity }) => ({ low, high }),
  encode: ({ low, high }) => ({ ...(typeof low === 'bigint' && { low }), ...(typeof high === 'bigint' && { high }) }),
});

export const ranges = mapOf(z.string().refine(isValidName), interval);
