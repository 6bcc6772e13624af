// Terms and conditions as closures on a machine. What reads only hidden variables is reduced to its range at once.

import { type Comparison, type Condition, conditionKey, isComparison, isTrue, not } from '../../logic/condition.ts';
import { divisionRange, hull, type Interval, pointAt, product, sumRange } from '../../logic/interval.ts';
import { type Memo, memoized, SHARED_SIZE } from '../../logic/sharing.ts';
import {
  type Conditional,
  conditionalsOf,
  constantPart,
  type Division,
  type Factor,
  isConditional,
  type Term,
  termKey,
  withoutConstant,
} from '../../logic/term.ts';
import { mentions, termMentions } from '../../logic/variables.ts';
import { divisionOf, productOf, sumOf } from './arithmetic.ts';
import { inDigits } from './digits.ts';
import type { Machine } from './machine.ts';
import { ALWAYS, isNever, junction, member, never, setOf, type Test, within } from './tests.ts';
import { exact, MAX_NUMBER, rangeOf, type Value } from './values.ts';

export interface Expression {
  readonly evaluate: () => Value;
  /** Present if the state says nothing more of it. */
  readonly range?: Interval;
}

/** The cases of more conditionals in one sum, or of a longer table of constants, are joined. */
const [MAX_SPLIT_CONDITIONALS, MAX_SPLIT_TABLE] = [2, 16];

function isTable(term: Term): boolean {
  return term.every(({ factors }) =>
    factors.every((factor) => isConditional(factor) && isTable(factor.whenTrue) && isTable(factor.whenFalse)),
  );
}

const isVague = ({ range }: Expression): boolean => range !== undefined && range.low !== range.high;

export class Compiler {
  private readonly memo: Memo = new Map();

  constructor(
    private readonly machine: Machine,
    private readonly slotOf: (name: string) => number,
    private readonly isHidden: (name: string) => boolean,
  ) {}

  private anyOf(range: Interval): Expression {
    const point = range.low === range.high ? exact(range.low as bigint) : undefined;
    return { range, evaluate: point === undefined ? (): Value => this.machine.fresh(range) : (): Value => point };
  }

  /** Computes a large subterm once for as long as the state stays the same. */
  private cached<Result>(compute: () => Result): () => Result {
    const { machine } = this;
    let [version, wasJoined, result] = [-1, false, undefined as Result];
    return () => {
      if (version !== machine.version || (wasJoined && machine.joining === 0)) {
        machine.spend(2);
        result = compute();
        version = machine.version;
        wasJoined = machine.joining > 0;
      }
      return result;
    };
  }

  private joined({ evaluate, range }: Expression): Expression {
    const { machine } = this;
    const joining = (): Value => {
      machine.joining++;
      const value = evaluate();
      machine.joining--;
      return value;
    };
    return { evaluate: joining, range };
  }

  test(condition: Condition): Test {
    if (isTrue(condition)) return ALWAYS;
    return memoized(this.memo, conditionKey(condition), () => {
      if (isComparison(condition)) return this.comparison(condition);
      const parts = condition.parts.map((part) => this.test(part));
      const test = junction(this.machine, condition.kind === 'and', parts);
      const isCheap = condition.size <= SHARED_SIZE || test === ALWAYS || test.membership !== undefined;
      return isCheap ? test : { ...test, truth: this.cached(test.truth) };
    });
  }

  private comparison(comparison: Comparison): Test {
    const { subject, set } = setOf(comparison);
    const key = termKey(subject);
    const { evaluate, range } = memoized(this.memo, `term ${key}`, () => this.term(subject));
    if (range !== undefined) return within(set, range).length > 0 ? ALWAYS : never(this.machine);
    return member(this.machine, { key, evaluate, set }, termMentions(subject, this.isHidden));
  }

  term(given: Term): Expression {
    const { machine } = this;
    const term = inDigits(given);
    const [constant, monomials] = [constantPart(term), withoutConstant(term)];
    const coefficients = monomials.map(({ coefficient }) => coefficient);
    const parts = monomials.map(({ factors }) =>
      factors.map((factor) => this.factor(factor)).reduce((a, b) => this.product(a, b)),
    );
    if (parts.every(({ range }) => range !== undefined)) {
      const ranges = parts.map(({ range }, i) => product(range!, pointAt(coefficients[i]!)));
      return this.anyOf(ranges.reduce(sumRange, pointAt(constant)));
    }
    if (parts.length === 1 && constant === 0n && coefficients[0] === 1n) return parts[0]!;
    const [start, weights, values] = [Number(constant), coefficients.map(Number), parts.map((): Value => 0)];
    const evaluate = (): Value => {
      let total = start;
      // While the magnitudes add up to a number, nothing was rounded.
      let size = Math.abs(start);
      for (let i = 0; i < parts.length; i++) {
        const value = parts[i]!.evaluate();
        const part = typeof value === 'number' ? value * weights[i]! : Infinity;
        values[i] = value;
        total += part;
        size += Math.abs(part);
      }
      machine.work += parts.length;
      return size <= MAX_NUMBER ? total : sumOf(machine, constant, coefficients, values);
    };
    return conditionalsOf(term).length > MAX_SPLIT_CONDITIONALS ? this.joined({ evaluate }) : { evaluate };
  }

  private product(a: Expression, b: Expression): Expression {
    if (a.range && b.range) return this.anyOf(product(a.range, b.range));
    return { evaluate: () => productOf(this.machine, a.evaluate(), b.evaluate()) };
  }

  private factor(factor: Factor): Expression {
    const { machine } = this;
    if (typeof factor === 'string') {
      const slot = this.slotOf(factor);
      return this.isHidden(factor) ? this.anyOf(machine.ranges[slot]!) : { evaluate: () => machine.read(slot) };
    }
    return memoized(this.memo, factor.key, () => {
      if (factor.operator !== '?') return this.division(factor);
      const isLong = factor.leaves > MAX_SPLIT_TABLE && factor.size < 2 ** 20 && isTable(factor.whenTrue);
      const built = this.conditional(factor);
      const { evaluate, range } = isLong && isTable(factor.whenFalse) ? this.joined(built) : built;
      return { evaluate: factor.size > SHARED_SIZE && range === undefined ? this.cached(evaluate) : evaluate, range };
    });
  }

  private division({ operator, dividend, divisor }: Division): Expression {
    const [left, right] = [this.term(dividend), this.term(divisor)];
    if (left.range && right.range) return this.anyOf(divisionRange(operator, left.range, right.range));
    return {
      evaluate: (): Value => {
        const a = left.evaluate();
        const b = right.evaluate();
        if (typeof a !== 'number' || typeof b !== 'number' || b === 0) return divisionOf(this.machine, operator, a, b);
        return operator === '%' ? (a % b) + 0 : (a - (a % b)) / b + 0;
      },
    };
  }

  private conditional({ condition, whenTrue, whenFalse, size }: Conditional): Expression {
    const { machine } = this;
    const [then, otherwise] = [this.term(whenTrue), this.term(whenFalse)];
    if (isVague(then) && isVague(otherwise)) return this.anyOf(hull(then.range!, otherwise.range!));
    const isExact = !mentions(condition, this.isHidden);
    const yes = this.test(condition);
    let negation = isExact ? undefined : this.test(not(condition));
    const no = (): Test => (negation ??= this.test(not(condition)));
    if (isNever(yes)) return otherwise;
    if (negation && isNever(negation)) return then;
    if (yes === ALWAYS && negation === ALWAYS && then.range && otherwise.range) {
      return this.anyOf(hull(then.range, otherwise.range));
    }
    // An assumption outdates every cached result, so a large conditional makes none.
    const rangeIf = (test: Test, branch: Expression): Interval | undefined =>
      branch.range ??
      (size > SHARED_SIZE
        ? rangeOf(branch.evaluate())
        : machine.rangeWhere(() => {
            test.assume();
            return branch.evaluate();
          }));
    const join = (): Value => {
      machine.joining++;
      const ranges = [rangeIf(yes, then), rangeIf(no(), otherwise)].filter((range) => range !== undefined);
      machine.joining--;
      machine.failed ||= ranges.length === 0;
      return ranges.length === 0 ? 0 : machine.fresh(ranges.reduce(hull));
    };
    return {
      evaluate(): Value {
        const truth = yes.truth();
        if (truth === false) return otherwise.evaluate();
        if ((truth && isExact) || no().truth() === false) return then.evaluate();
        if (!isExact || !machine.maySplit) return join();
        const holds = machine.decide(2) === 0;
        (holds ? yes : no()).assume();
        return (holds ? then : otherwise).evaluate();
      },
    };
  }
}
