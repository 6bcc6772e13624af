import { type Condition, conditionKey, isComparison } from '../logic/condition.ts';
import { abs, floorDivide } from '../logic/integer.ts';
import { substituteTerm } from '../logic/substitute.ts';
import {
  addConstant,
  constant,
  constantPart,
  constantValue,
  type Factor,
  isConditional,
  isLinear,
  negate,
  scale,
  type Term,
  termKey,
  termSize,
  variable,
  withoutConstant,
} from '../logic/term.ts';
import { termVariables } from '../logic/variables.ts';
import type { Expression, Expressions } from './expressions.ts';
import type { Incremental } from './incremental.ts';

/** The values that a variable is taken to have. */
export interface Domain {
  readonly low?: bigint;
  readonly high?: bigint;
  /** Stand for it by a Boolean for each bound between `low` and `high`, and not by an integer. */
  readonly unary?: boolean;
}

/** `steps[i]` says that the value is above `low + i`. */
interface Unary {
  readonly low: bigint;
  readonly steps: readonly Expression[];
}

/** A comparison of several unary variables is expanded into cases while its term has at most so many values. */
const MAX_EXPANDED_SPREAD = 64n;
const MAX_TABULATED_CASES = 256;
const MAX_TABULATED_SIZE = 8;

/** One copy of the variables inside Z3. It translates each subterm once. */
export class Scope {
  private readonly constants = new Map<string, Expression | Unary>();
  private readonly known = new Map<string, Expression>();

  /** With `outer`, only the names in `domains` are its own. */
  constructor(
    private readonly make: Expressions,
    private readonly domains: ReadonlyMap<string, Domain>,
    private readonly outer?: Scope,
  ) {}

  private constant(name: string): Expression | Unary {
    if (this.outer !== undefined && !this.domains.has(name)) return this.outer.constant(name);
    let made = this.constants.get(name);
    if (made === undefined) {
      const { low = 0n, high = 0n, unary } = this.domains.get(name) ?? {};
      const flag = (): Expression => this.make.fresh('bool');
      made = unary ? { low, steps: Array.from({ length: Number(high - low) }, flag) } : this.make.fresh('int');
      this.constants.set(name, made);
    }
    return made;
  }

  private remembered(key: string, build: () => Expression): Expression {
    let made = this.known.get(key);
    if (made === undefined) {
      made = build();
      this.known.set(key, made);
    }
    return made;
  }

  /** That the variable is in its domain. It has to be asserted wherever the variable is used. */
  within(name: string): Expression {
    const { make } = this;
    const made = this.constant(name);
    if (typeof made !== 'number')
      return make.all(made.steps.slice(1).map((step, i) => make.implies(step, made.steps[i]!)));
    const { low, high } = this.domains.get(name) ?? {};
    return make.all([
      low === undefined ? make.true : this.atLeast(variable(name), low),
      high === undefined ? make.true : make.not(this.atLeast(variable(name), high + 1n)),
    ]);
  }

  /** That the variable equals `term`, which is read in `source`. */
  assigned(name: string, term: Term, source: Scope): Expression {
    const { make } = this;
    const made = this.constant(name);
    if (typeof made !== 'number') {
      return make.all(made.steps.map((step, i) => make.iff(step, source.atLeast(term, made.low + BigInt(i + 1)))));
    }
    const value = source.term(term);
    return make.all([make.binary('ge', made, value), make.binary('le', made, value)]);
  }

  /** In the solver's last model. */
  value(name: string, solver: Incremental): bigint {
    const made = this.constant(name);
    if (typeof made === 'number') return solver.integer(made);
    let [low, high] = [0, made.steps.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (solver.isSet(made.steps[middle]!)) low = middle + 1;
      else high = middle;
    }
    return made.low + BigInt(low);
  }

  formula(condition: Condition): Expression {
    const { make } = this;
    return this.remembered(conditionKey(condition), () => {
      if (!isComparison(condition)) {
        const parts = condition.parts.map((part) => this.formula(part));
        return condition.kind === 'and' ? make.all(parts) : make.some(parts);
      }
      if (condition.kind === '>=') return this.atLeast(condition.term, 0n);
      // Two bounds cost the solver less than an equation, whose negation it splits only late.
      const zero = make.all([this.atLeast(condition.term, 0n), make.not(this.atLeast(condition.term, 1n))]);
      return condition.kind === '==' ? zero : make.not(zero);
    });
  }

  atLeast(term: Term, least: bigint): Expression {
    const { make } = this;
    const [form, bound] = [withoutConstant(term), least - constantPart(term)];
    if (form.length === 0) return bound <= 0n ? make.true : make.false;
    const { coefficient, factors } = form[0]!;
    if (coefficient < 0n) return make.not(this.atLeast(negate(form), 1n - bound));
    return this.remembered(`${bound}\x02${termKey(form)}`, () => {
      const only = factors[0]!;
      if (form.length === 1 && factors.length === 1 && isConditional(only)) {
        const branch = (value: Term): Expression => this.atLeast(scale(value, coefficient), bound);
        return make.ite(this.formula(only.condition), branch(only.whenTrue), branch(only.whenFalse));
      }
      const boolean = isLinear(form) ? this.expanded(form, bound) : this.tabulated(form, bound);
      return boolean ?? make.binary('ge', this.term(form), make.numeral(bound));
    });
  }

  /** `form >= bound` without arithmetic, if its variables are unary. Its first coefficient is positive. */
  private expanded(form: Term, bound: bigint): Expression | undefined {
    const { make } = this;
    let [spread, first] = [0n, undefined as Unary | undefined];
    for (const { coefficient, factors, key } of form) {
      const made = key === factors[0] ? this.constant(key) : 0;
      if (typeof made === 'number') return undefined;
      first ??= made;
      spread += abs(coefficient) * BigInt(made.steps.length);
    }
    const [{ low, steps }, { coefficient }, rest] = [first!, form[0]!, form.slice(1)];
    if (rest.length === 0) {
      const index = -floorDivide(-bound, coefficient) - low - 1n;
      return index < 0n ? make.true : (steps[Number(index)] ?? make.false);
    }
    if (spread > MAX_EXPANDED_SPREAD) return undefined;
    const reaching = (step: Expression, i: number): Expression =>
      make.all([step, this.atLeast(addConstant(rest, coefficient * (low + BigInt(i))), bound)]);
    return make.some([make.true, ...steps].map(reaching));
  }

  /** The same for products and remainders of a few unary variables, by a case for each value of the first. */
  private tabulated(form: Term, bound: bigint): Expression | undefined {
    const { make } = this;
    if (termSize(form) > MAX_TABULATED_SIZE) return undefined;
    const names = [...termVariables(form)];
    const made = names.map((name) => this.constant(name));
    const cases = made.reduce<number>(
      (count, each) => count * (typeof each === 'number' ? Infinity : each.steps.length + 1),
      1,
    );
    if (names.length === 0 || cases > MAX_TABULATED_CASES) return undefined;
    const { low, steps } = made[0] as Unary;
    const at = (i: number): Expression =>
      this.atLeast(substituteTerm(form, new Map([[names[0]!, constant(low + BigInt(i))]])), bound);
    return steps.reduce((lower, step, i) => make.ite(step, at(i + 1), lower), at(0));
  }

  private term(term: Term): Expression {
    const { make } = this;
    const monomials = term.map(({ coefficient, factors }) => {
      const operands = factors.map((factor) => this.factor(factor));
      return make.fold(
        'mul',
        coefficient === 1n && factors.length > 0 ? operands : [make.numeral(coefficient), ...operands],
      );
    });
    return monomials.length === 0 ? make.numeral(0n) : make.fold('add', monomials);
  }

  private factor(factor: Factor): Expression {
    const { make } = this;
    if (typeof factor === 'string') {
      const made = this.constant(factor);
      if (typeof made === 'number') return made;
      const above = (lower: Expression, step: Expression, i: number): Expression =>
        make.ite(step, make.numeral(made.low + BigInt(i + 1)), lower);
      return this.remembered(`\x03${factor}`, () => made.steps.reduce(above, make.numeral(made.low)));
    }
    return this.remembered(factor.key, () => {
      if (factor.operator === '?') {
        return make.ite(this.formula(factor.condition), this.term(factor.whenTrue), this.term(factor.whenFalse));
      }
      const { operator, dividend, divisor } = factor;
      return make.division(operator, this.term(dividend), this.term(divisor), constantValue(divisor) === undefined);
    });
  }
}
