import { and, type Condition, compare, FALSE, or, some, TRUE } from '../../../logic/condition.ts';
import { floorDivide } from '../../../logic/integer.ts';
import { addConstant, constant, divide, type Term } from '../../../logic/term.ts';
import { contains, type IntegerType, machineRange, type Range, rangeOf } from '../types/integer.ts';
import { bounds, checked, type Integers, isRanged, meet, rangeOfValue } from './ranges.ts';
import { type Case, indicator, isNonZero, piecewise, type Value } from './value.ts';

/** The remainder that is never negative, of a term that lies in `range`. */
export function floorModulo(term: Term, modulus: bigint, range: Range | undefined): Term {
  const remainder = divide('%', term, constant(modulus));
  return range !== undefined && range.low >= 0n
    ? remainder
    : divide('%', addConstant(remainder, modulus), constant(modulus));
}

/** As `floorModulo`, with one division at most where the range is known. */
export function residue(term: Term, modulus: bigint, range: Range | undefined): Term {
  if (range === undefined) return floorModulo(term, modulus, range);
  const lap = floorDivide(range.low, modulus);
  const natural = addConstant(term, -lap * modulus);
  return lap === floorDivide(range.high, modulus) ? natural : divide('%', natural, constant(modulus));
}

/** Past this many cases, wrapping is written with `%` and not as one linear case for each lap. */
const MAX_LAPS = 4n;

/** Reduces a value modulo the size of `type`, into the range that it has on the machine. */
export function wrap(value: Value, type: IntegerType, integers: Integers): Value {
  const target = machineRange(type);
  const { low, high } = target;
  const size = high - low + 1n;
  const hasRange = value.range !== undefined;
  const cases = value.cases.flatMap(({ when, term }): Case[] => {
    const range = meet(bounds(term, integers, hasRange), value.range);
    const shifted = range && { low: range.low - low, high: range.high - low };
    const [first, last] = shifted ? [floorDivide(shifted.low, size), floorDivide(shifted.high, size)] : [];
    if (first === undefined || last === undefined || (last - first) * BigInt(value.cases.length) >= MAX_LAPS) {
      return [
        { when, term: addConstant((hasRange ? residue : floorModulo)(addConstant(term, -low), size, shifted), low) },
      ];
    }
    return Array.from({ length: Number(last - first) + 1 }, (_, i) => {
      const lap = first + BigInt(i);
      const reduced = addConstant(term, -lap * size);
      const above = lap === first ? TRUE : compare(reduced, '>=', constant(low));
      const below = lap === last ? TRUE : compare(reduced, '<=', constant(high));
      return { when: and(when, above, below), term: reduced };
    });
  });
  return piecewise(type, cases, value.fails, contains(target, value.range) || !hasRange ? value.range : target);
}

/** When a value that lies in `known` is outside `allowed`. */
export function outside({ cases }: Value, known: Range | undefined, { low, high }: Range): Condition {
  const leaves = (term: Term): Condition =>
    or(
      known !== undefined && known.low >= low ? FALSE : compare(term, '<', constant(low)),
      known !== undefined && known.high <= high ? FALSE : compare(term, '>', constant(high)),
    );
  return some(cases.map(({ when, term }) => and(when, leaves(term))));
}

/** Brings the exact result of an operation into its type: unsigned ones wrap, and signed ones fail on the machine. */
export function overflowed(value: Value, integers: Integers): Value {
  if (!value.type.signed) return wrap(value, value.type, integers);
  if (!integers.isMachine) return value;
  const allowed = machineRange(value.type);
  if (contains(allowed, value.range)) return value;
  return {
    ...value,
    fails: or(value.fails, checked(integers, 'a signed overflow', outside(value, value.range, allowed))),
    range: meet(value.range, allowed),
  };
}

/** Converts as gcc does, except that unbounded types keep each other's values. */
export function convert(value: Value, type: IntegerType, integers: Integers): Value {
  if (value.type === type) return value;
  const from = rangeOf(value.type, integers);
  if (from === undefined ? rangeOf(type, integers) === undefined : contains(machineRange(type), from)) {
    return { ...value, type };
  }
  const known = isRanged(integers, value) ? { ...value, range: rangeOfValue(value, integers) } : value;
  if (contains(machineRange(type), known.range)) return { ...known, type };
  return type.isBool ? indicator(isNonZero(value), value.fails, type) : wrap(known, type, integers);
}
