import { type Comparison, type Condition, conditionKey, conditionSize, isComparison } from '../logic/condition.ts';
import { SHARED_SIZE } from '../logic/sharing.ts';
import {
  type Conditional,
  constantPart,
  constantValue,
  type Division,
  type Factor,
  isDivision,
  type Term,
  withoutConstant,
} from '../logic/term.ts';

/** Gives the solver's symbol for a variable. A user's name never reaches the solver. */
export type Naming = (name: string) => string;

function numeral(value: bigint): string {
  return value < 0n ? `(- ${-value})` : `${value}`;
}

function apply(operator: string, operands: readonly string[], neutral: string): string {
  return operands.length <= 1 ? (operands[0] ?? neutral) : `(${operator} ${operands.join(' ')})`;
}

/** Writes one expression. Each large subterm is bound by a `let`, so the text grows with the graph and not the tree. */
class Writer {
  /** The bindings, by depth. Each reads only those of a lower depth. */
  private readonly levels: string[][] = [];
  private readonly bound = new Map<string, { symbol: string; depth: number }>();
  /** The levels that the text being written needs. */
  private depth = 0;

  constructor(private readonly naming: Naming) {}

  closed(body: string): string {
    if (this.levels.length === 0) return body;
    return `${this.levels.map((level) => `(let (${level.join('')}) `).join('')}${body}${')'.repeat(this.levels.length)}`;
  }

  condition(condition: Condition): string {
    if (isComparison(condition)) return this.comparison(condition);
    const write = (): string =>
      apply(
        condition.kind,
        condition.parts.map((part) => this.condition(part)),
        condition.kind === 'and' ? 'true' : 'false',
      );
    return conditionSize(condition) > SHARED_SIZE ? this.shared(conditionKey(condition), write) : write();
  }

  term(term: Term): string {
    const monomials = term.map(({ coefficient, factors }) => {
      const operands = factors.map((factor) => this.factor(factor));
      return apply('*', coefficient === 1n ? operands : [numeral(coefficient), ...operands], '1');
    });
    return apply('+', monomials, '0');
  }

  private shared(key: string, write: () => string): string {
    let binding = this.bound.get(key);
    if (binding === undefined) {
      const outer = this.depth;
      this.depth = 0;
      const text = write();
      binding = { symbol: `?${this.bound.size}`, depth: this.depth + 1 };
      this.levels[this.depth] ??= [];
      this.levels[this.depth]!.push(`(${binding.symbol} ${text})`);
      this.bound.set(key, binding);
      this.depth = outer;
    }
    this.depth = Math.max(this.depth, binding.depth);
    return binding.symbol;
  }

  private factor(factor: Factor): string {
    if (typeof factor === 'string') return this.naming(factor);
    return factor.operator === '?' ? this.conditional(factor) : this.division(factor);
  }

  private conditional({ condition, whenTrue, whenFalse, key, size }: Conditional): string {
    const write = (): string => `(ite ${this.condition(condition)} ${this.term(whenTrue)} ${this.term(whenFalse)})`;
    return size > SHARED_SIZE ? this.shared(key, write) : write();
  }

  /** SMT-LIB's `div` and `mod` are Euclidean, which agrees with rounding toward zero on a non-negative dividend. */
  private division({ operator, dividend, divisor }: Division): string {
    const fixed = constantValue(divisor);
    const [op, b] = [operator === '/' ? 'div' : 'mod', fixed === undefined ? 'b' : numeral(fixed)];
    const truncated = `(ite (>= a 0) (${op} a ${b}) (- (${op} (- a) ${b})))`;
    const a = `(a ${this.term(dividend)})`;
    if (fixed !== undefined) return `(let (${a}) ${truncated})`;
    return `(let (${a} (b ${this.term(divisor)})) (ite (= b 0) ${operator === '/' ? '0' : 'a'} ${truncated}))`;
  }

  private equation(term: Term): string {
    const only = term.length === 1 && term[0]!.factors.length === 1 ? term[0]!.factors[0]! : '';
    const modulus = isDivision(only) && only.operator === '%' ? constantValue(only.divisor) : undefined;
    // Divisibility does not depend on the rounding.
    if (isDivision(only) && modulus !== undefined) return `(= (mod ${this.term(only.dividend)} ${numeral(modulus)}) 0)`;
    return `(= ${this.term(withoutConstant(term))} ${numeral(-constantPart(term))})`;
  }

  private comparison({ kind, term }: Comparison): string {
    if (kind === '>=') return `(>= ${this.term(withoutConstant(term))} ${numeral(-constantPart(term))})`;
    return kind === '==' ? this.equation(term) : `(not ${this.equation(term)})`;
  }
}

export function termText(term: Term, naming: Naming): string {
  const writer = new Writer(naming);
  return writer.closed(writer.term(term));
}

export function conditionText(condition: Condition, naming: Naming): string {
  const writer = new Writer(naming);
  return writer.closed(writer.condition(condition));
}
