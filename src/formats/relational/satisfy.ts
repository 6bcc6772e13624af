// Satisfiability over the declared types by branch and prune, for the small questions that a reader has. No solver.

import { all, type Comparison, type Condition, isComparison, isFalse, not } from '../../logic/condition.ts';
import { ANY, contains, divisionRange, hull, type Interval, meet, product, sumRange } from '../../logic/interval.ts';
import {
  constantPart,
  type Factor,
  negate,
  type Term,
  termKey,
  type Valuation,
  variable,
  withoutConstant,
} from '../../logic/term.ts';
import { conditionVariables } from '../../logic/variables.ts';
import { outsideGaps, type Types } from './types.ts';

/** Two cases: a form is at most `at`, or above it. A form is a variable, or a term that counts as one for a while. */
interface Split {
  readonly key: string;
  readonly form?: Term;
  readonly at: bigint;
}

/** A comparison says that its form is in an interval or, with `!=`, outside it. */
const tests = new WeakMap<Comparison, Omit<Split, 'at'> & { readonly wanted: Interval }>();

function testOf(atom: Comparison): NonNullable<ReturnType<typeof tests.get>> {
  let test = tests.get(atom);
  if (test === undefined) {
    const [rest, offset] = [withoutConstant(atom.term), constantPart(atom.term)];
    const isFlipped = rest[0]!.coefficient < 0n;
    const form = isFlipped ? negate(rest) : rest;
    const wanted: Interval = isFlipped
      ? { low: -Infinity, high: offset }
      : { low: -offset, high: atom.kind === '>=' ? Infinity : -offset };
    const isVariable = form.length === 1 && form[0]!.coefficient === 1n && form[0]!.key === form[0]!.factors[0];
    test = isVariable ? { key: form[0]!.key, wanted } : { key: termKey(form), form, wanted };
    tests.set(atom, test);
  }
  return test;
}

function areDisjoint(a: Interval, b: Interval): boolean {
  return a.high < b.low || a.low > b.high;
}

/** Exact once the dividend lies between two multiples of the divisor, so that splitting comes to an end. */
function divided(operator: '/' | '%', a: Interval, b: Interval): Interval {
  const [{ low, high }, by] = [a, b.low];
  if (typeof low !== 'bigint' || typeof high !== 'bigint' || typeof by !== 'bigint' || by !== b.high || by === 0n) {
    return divisionRange(operator, a, b);
  }
  return operator === '%' && low / by === high / by
    ? { low: low % by, high: high % by }
    : divisionRange(operator, a, b);
}

export type Answer = Valuation | 'none' | 'unknown';

const MAX_DEPTH = 500;

class Search {
  private readonly types: Types;
  private readonly box = new Map<string, Interval>();
  private readonly assumed: Split[] = [];
  private readonly truths = new Map<Condition, boolean | Split>();
  private readonly ranges = new Map<Factor, { range: Interval; test?: Split; half?: Split }>();
  /** What the last call of `range` would split: the test of a conditional, and a variable. */
  private test?: Split;
  private half?: Split;
  private work: number;

  constructor(types: Types, work: number) {
    this.types = types;
    this.work = work;
  }

  private bounds(key: string): Interval {
    return this.box.get(key) ?? this.types.get(key) ?? ANY;
  }

  private factor(factor: Factor): Interval {
    if (typeof factor === 'string') {
      const { low, high } = this.bounds(factor);
      if (typeof low === 'bigint' && typeof high === 'bigint' && low < high) {
        this.half ??= { key: factor, at: (low + high) >> 1n };
      }
      return { low, high };
    }
    const { test, half } = this;
    let known = this.ranges.get(factor);
    if (known === undefined) {
      const holds = factor.operator === '?' && this.truth(factor.condition);
      this.test = typeof holds === 'boolean' ? undefined : holds;
      this.half = undefined;
      let range: Interval;
      if (factor.operator !== '?') {
        range = divided(factor.operator, this.range(factor.dividend), this.range(factor.divisor));
      } else if (typeof holds === 'boolean') range = this.range(holds ? factor.whenTrue : factor.whenFalse);
      else range = hull(this.range(factor.whenTrue), this.range(factor.whenFalse));
      known = { range, test: this.test, half: this.half };
      this.ranges.set(factor, known);
    }
    this.test = test ?? known.test;
    this.half = half ?? known.half;
    return known.range;
  }

  private range(term: Term): Interval {
    let total: Interval = { low: 0n, high: 0n };
    for (const { coefficient, factors } of term) {
      this.work--;
      let part: Interval = { low: coefficient, high: coefficient };
      for (const factor of factors) part = product(part, this.factor(factor));
      total = sumRange(total, part);
    }
    return total;
  }

  private freshRange(term: Term): Interval {
    this.test = undefined;
    this.half = undefined;
    return this.range(term);
  }

  private compare(atom: Comparison): boolean | Split {
    const { key, form, wanted } = testOf(atom);
    const range = form === undefined ? this.bounds(key) : meet(this.freshRange(form), this.bounds(key));
    if (areDisjoint(range, wanted)) return atom.kind === '!=';
    if (contains(wanted, range)) return atom.kind !== '!=';
    return (
      (form && this.test) ?? { key, form, at: range.low < wanted.low ? BigInt(wanted.low) - 1n : BigInt(wanted.high) }
    );
  }

  /** The value throughout the box, or a split that brings one nearer. */
  private truth(condition: Condition): boolean | Split {
    this.work--;
    if (isComparison(condition)) return this.compare(condition);
    let result = this.truths.get(condition);
    if (result !== undefined) return result;
    const decisive = condition.kind === 'or';
    result = !decisive;
    for (const part of condition.parts) {
      const value = this.truth(part);
      if (value === decisive || result === !decisive) result = value;
      if (value === decisive) break;
    }
    this.truths.set(condition, result);
    return result;
  }

  /** Whether the variables bear out what was assumed of terms. */
  private confirm(): boolean | Split | undefined {
    let result: true | Split | undefined = true;
    for (const { key, form } of this.assumed) {
      const [range, wanted] = [this.freshRange(form!), this.bounds(key)];
      if (areDisjoint(range, wanted)) return false;
      if (result === true && !contains(wanted, range)) result = this.test ?? this.half;
    }
    return result;
  }

  run(condition: Condition, depth = 0): Answer {
    if (this.work < 0 || depth > MAX_DEPTH) return 'unknown';
    this.truths.clear();
    this.ranges.clear();
    const holds = this.truth(condition);
    const split = holds === true ? this.confirm() : holds;
    if (split === undefined) return 'unknown';
    if (split === false) return 'none';
    if (split === true) return new Map([...conditionVariables(condition)].map((name) => [name, this.pick(name)]));
    const before = this.bounds(split.key);
    if (split.form !== undefined) this.assumed.push(split);
    this.box.set(split.key, { low: before.low, high: split.at });
    let answer = this.run(condition, depth + 1);
    if (typeof answer === 'string') {
      this.box.set(split.key, { low: split.at + 1n, high: before.high });
      const other = this.run(condition, depth + 1);
      if (other !== 'none') answer = other;
    }
    this.box.set(split.key, before);
    if (split.form !== undefined) this.assumed.pop();
    return answer;
  }

  private pick(name: string): bigint {
    const { low, high } = this.bounds(name);
    return [low, high].find((bound) => typeof bound === 'bigint') ?? 0n;
  }
}

/** Values of the types that meet the condition. `work` counts visits to its parts. */
export function satisfy(condition: Condition, types: Types, work: number): Answer {
  if (isFalse(condition)) return 'none';
  const gaps = [...conditionVariables(condition)].map((name) => outsideGaps(variable(name), types.get(name)));
  return new Search(types, work).run(all([condition, ...gaps]));
}

const QUICK_WORK = 20_000;

/** True only if no values of the types meet the condition. */
export function isImpossible(condition: Condition, types: Types): boolean {
  return satisfy(condition, types, QUICK_WORK) === 'none';
}

/** True only if all values of the types meet the condition. */
export function isCertain(condition: Condition, types: Types): boolean {
  return isImpossible(not(condition), types);
}
