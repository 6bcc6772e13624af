import { COST, type Spend } from './cost.ts';
import { type Handle, withArray, withText } from './native.ts';

/** A formula or an integer term inside Z3, which lives as long as its context. Equal ones are the same number. */
export type Expression = number;

const COMMON_VALUES = 16n;
const MAX_REMEMBERED_OPERANDS = 3;

/** Builds the expressions of one context, and folds the constants `true` and `false`. */
export class Expressions {
  readonly true: Expression;
  readonly false: Expression;
  private readonly sorts: { readonly bool: number; readonly int: number };
  private readonly negations = new Map<Expression, Expression>();
  private readonly numerals = new Map<bigint, Expression>();
  private readonly values = new Map<Expression, bigint>();
  private readonly folded = new Map<string, Expression>();
  private readonly flags = new Set<Expression>();
  private symbols = 0;
  /** How many expressions have been built. */
  size = 0;
  /** The work units of Z3 that have been charged to `spend`, modulo 2^32. */
  charged = 0;

  constructor(
    readonly handle: Handle,
    readonly spend?: Spend,
  ) {
    const { z3, context } = handle;
    this.sorts = {
      bool: this.keep(() => z3._Z3_mk_bool_sort(context)),
      int: this.keep(() => z3._Z3_mk_int_sort(context)),
    };
    this.true = this.keep(() => z3._Z3_mk_true(context));
    this.false = this.keep(() => z3._Z3_mk_false(context));
    this.negations.set(this.true, this.false).set(this.false, this.true);
    for (let value = -COMMON_VALUES; value <= COMMON_VALUES; value++) this.numeral(value);
  }

  private keep(make: () => Expression): Expression {
    return this.handle.guarded(() => {
      const expression = make();
      this.size++;
      this.spend?.(COST.expression);
      // The operands are well sorted, so nothing else can fail.
      if (expression === 0) throw new Error('out of memory');
      this.handle.z3._Z3_inc_ref(this.handle.context, expression);
      return expression;
    });
  }

  fresh(sort: 'bool' | 'int'): Expression {
    const { z3, context } = this.handle;
    const made = this.keep(() =>
      z3._Z3_mk_const(context, z3._Z3_mk_int_symbol(context, this.symbols++), this.sorts[sort]),
    );
    if (sort === 'bool') this.flags.add(made);
    return made;
  }

  /** Whether it is a Boolean constant from `fresh`, or the negation of one. */
  isLiteral(formula: Expression): boolean {
    return this.flags.has(formula) || this.flags.has(this.negations.get(formula) ?? 0);
  }

  numeral(value: bigint): Expression {
    let made = this.numerals.get(value);
    if (made === undefined) {
      const { z3, context } = this.handle;
      made = this.keep(() => withText(z3, `${value}`, (text) => z3._Z3_mk_numeral(context, text, this.sorts.int)));
      this.numerals.set(value, made);
      this.values.set(made, value);
    }
    return made;
  }

  /** The value of a numeral that was built here, which is quicker than having Z3 print it. */
  valueOf(numeral: Expression): bigint | undefined {
    return this.values.get(numeral);
  }

  not(formula: Expression): Expression {
    let negation = this.negations.get(formula);
    if (negation === undefined) {
      negation = this.keep(() => this.handle.z3._Z3_mk_not(this.handle.context, formula));
      this.negations.set(formula, negation).set(negation, formula);
    }
    return negation;
  }

  /** `operands` is not empty. */
  fold(operator: 'and' | 'or' | 'add' | 'mul', operands: readonly Expression[]): Expression {
    if (operands.length === 1) return operands[0]!;
    const { z3, context } = this.handle;
    const key = `${operator}${operands}`;
    let made = this.folded.get(key);
    if (made === undefined) {
      made = this.keep(() =>
        withArray(z3, operands, (array) => z3[`_Z3_mk_${operator}`](context, operands.length, array)),
      );
      if (operands.length <= MAX_REMEMBERED_OPERANDS) this.folded.set(key, made);
    }
    return made;
  }

  private junction(operator: 'and' | 'or', operands: readonly Expression[], neutral: Expression): Expression {
    if (operands.includes(this.not(neutral))) return this.not(neutral);
    const open = operands.filter((operand) => operand !== neutral);
    return open.length === 0 ? neutral : this.fold(operator, open);
  }

  all(operands: readonly Expression[]): Expression {
    return this.junction('and', operands, this.true);
  }

  some(operands: readonly Expression[]): Expression {
    return this.junction('or', operands, this.false);
  }

  implies(premise: Expression, conclusion: Expression): Expression {
    return this.some([this.not(premise), conclusion]);
  }

  iff(left: Expression, right: Expression): Expression {
    return this.ite(right, left, this.not(left));
  }

  ite(condition: Expression, whenTrue: Expression, whenFalse: Expression): Expression {
    if (condition === this.true || whenTrue === whenFalse) return whenTrue;
    if (condition === this.false) return whenFalse;
    if (whenTrue === this.true) return this.some([condition, whenFalse]);
    if (whenTrue === this.false) return this.all([this.not(condition), whenFalse]);
    if (whenFalse === this.true) return this.implies(condition, whenTrue);
    if (whenFalse === this.false) return this.all([condition, whenTrue]);
    return this.keep(() => this.handle.z3._Z3_mk_ite(this.handle.context, condition, whenTrue, whenFalse));
  }

  binary(operator: 'eq' | 'ge' | 'le' | 'div' | 'mod', left: Expression, right: Expression): Expression {
    return this.keep(() => this.handle.z3[`_Z3_mk_${operator}`](this.handle.context, left, right));
  }

  /** SMT-LIB's `div` and `mod` are Euclidean, which agrees with rounding toward zero on a non-negative dividend. */
  division(operator: '/' | '%', dividend: Expression, divisor: Expression, mayBeZero: boolean): Expression {
    const [name, zero] = [operator === '/' ? 'div' : 'mod', this.numeral(0n)] as const;
    const minus = (term: Expression): Expression => this.fold('mul', [this.numeral(-1n), term]);
    const truncated = this.ite(
      this.binary('ge', dividend, zero),
      this.binary(name, dividend, divisor),
      minus(this.binary(name, minus(dividend), divisor)),
    );
    if (!mayBeZero) return truncated;
    return this.ite(this.binary('eq', divisor, zero), operator === '/' ? zero : dividend, truncated);
  }
}
