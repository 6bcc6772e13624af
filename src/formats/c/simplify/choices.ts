// A register is read as a choice among 2^32 values, of which a mask leaves a few bits. Cutting the choice where it is
// divided makes the step linear, and drops the bits that nothing uses. No run changes.

import { all, type Condition, comparison, conjuncts, mapComparisons } from '../../../logic/condition.ts';
import { floorDivide, gcd } from '../../../logic/integer.ts';
import { choice, isChoice, type Relation, simplifyRelation, substituteRelation } from '../../../logic/relation.ts';
import { type Memo, memoized } from '../../../logic/sharing.ts';
import {
  add,
  addConstant,
  conditional,
  constantPart,
  constantValue,
  divide,
  divideExactly,
  type Factor,
  mapFactors,
  scale,
  type Term,
  variable,
  withoutConstant,
} from '../../../logic/term.ts';
import { termMentions } from '../../../logic/variables.ts';
import type { Range } from '../types/integer.ts';
import { bounds } from '../values/ranges.ts';
import { within } from '../values/value.ts';

/** Enough for each bit of two words. */
const MAX_CUTS = 128;

/** The ranges of the choices that the guard bounds on both sides, and the rest of the guard. */
function rangesOf(guard: Condition): { ranges: Map<string, Range>; rest: Condition } {
  const boundOf = (part: Condition): [name: string, side: keyof Range, bound: bigint] | undefined => {
    const [only, ...others] = part.kind === '>=' ? withoutConstant(part.term) : [];
    if (part.kind !== '>=' || others.length > 0 || only!.key !== only!.factors[0] || !isChoice(only!.key))
      return undefined;
    return only!.coefficient > 0n
      ? [only!.key, 'low', -constantPart(part.term)]
      : [only!.key, 'high', constantPart(part.term)];
  };
  const sides = new Map<string, Partial<Range>>();
  const parts = conjuncts(guard).map((part) => ({ part, bound: boundOf(part) }));
  for (const { bound } of parts) if (bound) sides.set(bound[0], { ...sides.get(bound[0]), [bound[1]]: bound[2] });
  const ranges = new Map(
    [...sides].filter((entry): entry is [string, Range] => entry[1].low !== undefined && entry[1].high !== undefined),
  );
  const others = parts.filter(({ bound }) => bound === undefined || ranges.get(bound[0])?.[bound[1]] !== bound[2]);
  return { ranges, rest: all(others.map(({ part }) => part)) };
}

/** One pass over a relation, which removes the divisions that the ranges settle and finds where to cut next. */
class Reducer {
  cut: { readonly name: string; readonly step: bigint } | undefined;
  private readonly memo: Memo = new Map();

  constructor(private readonly ranges: ReadonlyMap<string, Range>) {}

  condition(condition: Condition): Condition {
    return mapComparisons(condition, ({ kind, term }) => comparison(kind, this.term(term)), this.memo);
  }

  term(term: Term): Term {
    return termMentions(term, isChoice) ? mapFactors(term, (factor) => this.factor(factor)) : term;
  }

  private factor(factor: Factor): Term {
    if (typeof factor === 'string') return variable(factor);
    return memoized(this.memo, factor.key, () => {
      if (factor.operator === '?')
        return conditional(this.condition(factor.condition), this.term(factor.whenTrue), this.term(factor.whenFalse));
      const [dividend, divisor] = [this.term(factor.dividend), this.term(factor.divisor)];
      return (
        this.divided(factor.operator, dividend, constantValue(divisor) ?? 0n) ??
        divide(factor.operator, dividend, divisor)
      );
    });
  }

  /** `(m * q + r) / m` is `q` where the dividend is not negative and `0 <= r < m`. */
  private divided(operator: '/' | '%', dividend: Term, modulus: bigint): Term | undefined {
    const boundsOf = (term: Term): Range | undefined => bounds(term, { ranges: this.ranges }, true);
    if (modulus <= 1n || (boundsOf(dividend)?.low ?? -1n) < 0n) return undefined;
    const rest = dividend.filter(({ coefficient }) => coefficient % modulus !== 0n);
    const { low, high } = boundsOf(rest)!;
    const lap = floorDivide(low, modulus);
    if (lap === floorDivide(high, modulus)) {
      const multiples = dividend.filter((monomial) => !rest.includes(monomial));
      return operator === '%' ? addConstant(rest, -lap * modulus) : addConstant(divideExactly(multiples, modulus), lap);
    }
    for (const { key, coefficient } of rest) {
      const [range, step] = [this.ranges.get(key), modulus / gcd(coefficient, modulus)];
      const isAligned = range !== undefined && range.low % step === 0n && (range.high + 1n) % step === 0n;
      if (isAligned && range.high - range.low >= step) this.cut ??= { name: key, step };
    }
    return undefined;
  }
}

export function withNarrowChoices<Step extends Relation>(step: Step): Step {
  if (step.choices === 0) return step;
  const { ranges, rest } = rangesOf(step.guard);
  let relation: Relation = { choices: step.choices, guard: rest, update: step.update };
  for (let cuts = 0; cuts < MAX_CUTS; cuts++) {
    const reducer = new Reducer(ranges);
    const update = new Map([...relation.update].map(([name, term]) => [name, reducer.term(term)]));
    relation = { choices: relation.choices, guard: reducer.condition(relation.guard), update };
    if (reducer.cut === undefined) break;
    const { name, step: size } = reducer.cut;
    const [{ low, high }, upper] = [ranges.get(name)!, choice(relation.choices)];
    ranges.set(name, { low: 0n, high: size - 1n }).set(upper, { low: low / size, high: (high + 1n) / size - 1n });
    const halves = new Map([[name, add(variable(name), scale(variable(upper), size))]]);
    relation = { ...substituteRelation(relation, halves), choices: relation.choices + 1 };
  }
  if (relation.choices === step.choices) return step;
  const guard = all([relation.guard, ...[...ranges].map(([name, range]) => within(variable(name), range))]);
  return { ...step, ...simplifyRelation({ ...relation, guard }) };
}
