// An assignment of a set, as a function of one bounded choice. The choice 0 is always allowed, so no step is blocked.

import { and, type Condition, compare, ifThenElse, not, or } from '../../logic/condition.ts';
import { compareIntegers } from '../../logic/integer.ts';
import { addConstant, conditional, constant, constantValue, type Term, ZERO } from '../../logic/term.ts';
import { indicator, type Types } from '../relational/types.ts';
import { equal, isScalar, range, type Scalar, union, type Value } from './values.ts';

export interface Pick {
  readonly term: Term;
  /** The choice lies from 0 to one less than this. */
  readonly count: bigint;
  /** Rules out choices that would repeat a value, so that a search does not try them. */
  readonly allowed: Condition;
}

function termOf(value: Scalar, types: Types): Term {
  return value.kind === 'boolean' ? indicator(value.condition, types) : value.term;
}

/** Constants without a gap between them are a range of codes. */
function asRange(parts: readonly Value[], types: Types): Value | undefined {
  const values = parts.flatMap((part) => (isScalar(part) ? (constantValue(termOf(part, types)) ?? []) : []));
  if (values.length < parts.length) return undefined;
  const sorted = [...new Set(values)].sort(compareIntegers);
  return sorted.at(-1)! - sorted[0]! < sorted.length ? range(sorted[0]!, sorted.at(-1)!) : undefined;
}

export function pick(value: Value, choice: Term, types: Types): Pick {
  const below = (count: bigint): Condition => compare(choice, '<', constant(count));
  switch (value.kind) {
    case 'range': {
      const count = value.high - value.low + 1n;
      return { term: count > 1n ? addConstant(choice, value.low) : constant(value.low), count, allowed: below(count) };
    }
    case 'either': {
      const [a, b] = [pick(value.first, choice, types), pick(value.second, choice, types)];
      const allowed = or(compare(choice, '<=', ZERO), ifThenElse(value.test, a.allowed, b.allowed));
      return { term: conditional(value.test, a.term, b.term), count: a.count > b.count ? a.count : b.count, allowed };
    }
    case 'union': {
      const codes = asRange(value.parts, types);
      if (codes !== undefined) return pick(codes, choice, types);
      const half = value.parts.length >> 1;
      const [first, second] = [union(value.parts.slice(0, half)), union(value.parts.slice(half))];
      const a = pick(first, choice, types);
      const b = pick(second, addConstant(choice, -a.count), types);
      const allowed =
        isScalar(first) && isScalar(second)
          ? or(below(1n), and(b.allowed, not(equal(first, second))))
          : ifThenElse(below(a.count), a.allowed, b.allowed);
      return { term: conditional(below(a.count), a.term, b.term), count: a.count + b.count, allowed };
    }
    default:
      return { term: termOf(value, types), count: 1n, allowed: below(1n) };
  }
}
