import { type Condition, isComparison } from '../logic/condition.ts';
import { abs } from '../logic/integer.ts';
import { type Conditional, degree, multiply, type Term, TermTooLarge } from '../logic/term.ts';
import { InputError } from '../syntax/diagnostic.ts';
import type { Expression } from '../syntax/expression.ts';
import type { Range } from '../syntax/lexer.ts';
import {
  MAX_DIGITS,
  MAX_EXPANSION,
  MAX_EXPANSION_PER_CHARACTER,
  MAX_INSTANCES,
  MAX_NESTING,
} from '../syntax/limits.ts';
import type { Source } from '../syntax/source.ts';
import { isCondition, type Predicate } from './predicate.ts';
import type { Value } from './values/value.ts';

const LARGE = 2n ** 64n;
const TOO_MANY_DIGITS = 10n ** BigInt(MAX_DIGITS);

/** Multiplying two monomials costs about this many visits to one. */
const PRODUCT_COST = 8;

/** Negating, copying and simplifying a condition costs about this many visits to it. */
const DOUBLING_COST = 32;

const OPERATION_COST = 4;

const FEW_INSTANCES = 10_000;

/** The stack that one define needs to reach the next, in levels of nesting. */
const DEFINE_DEPTH = 4;

const paid = new WeakSet<Condition>();
const heights = new WeakMap<Condition | Conditional, number>();

function termHeight(term: Term): number {
  let height = 0;
  for (const factor of term.flatMap(({ factors }) => factors)) {
    if (typeof factor === 'string') continue;
    height = Math.max(
      height,
      factor.operator === '?'
        ? heightOf(factor)
        : 1 + Math.max(termHeight(factor.dividend), termHeight(factor.divisor)),
    );
  }
  return height;
}

function heightOf(node: Condition | Conditional): number {
  let height = heights.get(node);
  if (height !== undefined) return height;
  if ('term' in node) height = termHeight(node.term);
  else if ('parts' in node) height = 1 + node.parts.reduce((most, part) => Math.max(most, heightOf(part)), 0);
  else height = 1 + Math.max(heightOf(node.condition), termHeight(node.whenTrue), termHeight(node.whenFalse));
  heights.set(node, height);
  return height;
}

/**
 * Keeps the work of reading one source in proportion to its length. A few lines of products, defines or `<->` can
 * stand for more than fits in memory, so whatever is built from them is walked here, and paid for.
 */
export class Expansion {
  readonly source: Source;
  /** `depth` is that of the defines being expanded, in levels of nesting. */
  private readonly budget: { work: number; instances: number; depth: number };

  /** With `payer`, it reads a define for the formula that uses it. */
  constructor(source: Source, payer?: Expansion) {
    this.source = source;
    const work = MAX_EXPANSION + MAX_EXPANSION_PER_CHARACTER * source.text.length;
    this.budget = payer?.budget ?? { work, instances: MAX_INSTANCES, depth: 0 };
  }

  /** Reads the body of a define, which needs stack in proportion to its height. */
  inside<Result>(body: Pick<Expression, 'height'>, use: Range, read: () => Result): Result {
    const { budget } = this;
    if (budget.depth > 0 && budget.depth + body.height > MAX_NESTING) throw this.tooDeep(use);
    budget.depth += body.height + DEFINE_DEPTH;
    const result = read();
    budget.depth -= body.height + DEFINE_DEPTH;
    return result;
  }

  /** Pays for copies of a text, as a quantifier makes. */
  instances(count: number, range: Range): void {
    this.budget.instances -= count;
    if (this.budget.instances >= 0) return;
    const limit = `${MAX_INSTANCES} cases in all, which is the limit`;
    throw this.error(`Quantifiers, parameters and variable indices expand to more than ${limit}.`, range);
  }

  /** Pays for the comparisons and conditionals of an operation on collections, before they are built. */
  operations(count: number, range: Range): void {
    this.budget.work -= OPERATION_COST * count;
    if (this.budget.work >= 0) return;
    throw this.error(
      'This is past the size limit once collections are written out. Lower a capacity or a range.',
      range,
    );
  }

  /** Whether so much has been expanded that it pays to leave out what cannot matter. */
  get isLarge(): boolean {
    return MAX_INSTANCES - this.budget.instances > FEW_INSTANCES;
  }

  error(message: string, { start, end }: Range): InputError {
    return new InputError(message, this.source.span(start, end));
  }

  /** Runs an operation of `logic` that may find a term too large. */
  guarded<Result>(range: Range, operation: () => Result): Result {
    try {
      return operation();
    } catch (error) {
      throw error instanceof TermTooLarge ? this.tooLarge(range) : error;
    }
  }

  product(a: Term, b: Term, range: Range): Term {
    this.spend(a.length * b.length * (PRODUCT_COST + degree(a) + degree(b)), range);
    return this.guarded(range, () => this.term(multiply(a, b), range));
  }

  term(term: Term, range: Range, depth = 0): Term {
    if (depth > MAX_NESTING) throw this.tooDeep(range);
    for (const { coefficient, factors } of term) {
      if (coefficient > LARGE || coefficient < -LARGE) this.largeNumber(abs(coefficient), range);
      this.spend(factors.length || 1, range);
      for (const factor of factors) {
        if (typeof factor === 'string') continue;
        if (factor.operator === '?') this.shared(factor, range, depth);
        else for (const part of [factor.dividend, factor.divisor]) this.term(part, range, depth + 1);
      }
    }
    return term;
  }

  predicate(predicate: Predicate, range: Range, depth = 0): Predicate {
    if (depth > MAX_NESTING) throw this.tooDeep(range);
    this.spend(1, range);
    if (isCondition(predicate) && paid.has(predicate)) this.shared(predicate, range, depth);
    else if ('term' in predicate) this.term(predicate.term, range, depth);
    else if ('operand' in predicate) this.predicate(predicate.operand, range, depth + 1);
    else if ('parts' in predicate) for (const part of predicate.parts) this.predicate(part, range, depth + 1);
    return predicate;
  }

  /** A composite value has been paid for by the operations that built it. */
  value<Kind extends Value>(value: Kind, range: Range): Kind {
    if (value.kind === 'predicate') this.predicate(value.predicate, range);
    else if (value.kind === 'term') this.term(value.term, range);
    return value;
  }

  /** From here on it costs one step wherever it is used, as a conditional term does. */
  share(predicate: Predicate): void {
    if (!isCondition(predicate) || isComparison(predicate)) return;
    // A junction merges into one of its kind, and its parts with it.
    for (const part of [predicate, ...predicate.parts]) paid.add(part);
  }

  /** For a second copy of operands, as `<->` needs. */
  doubled(predicate: Predicate, range: Range): Predicate {
    const before = this.budget.work;
    this.predicate(predicate, range);
    this.spend(DOUBLING_COST * (before - this.budget.work), range);
    return predicate;
  }

  tooDeep(range: Range): InputError {
    return this.error(`Once expanded, this is nested deeper than the limit of ${MAX_NESTING} levels.`, range);
  }

  private shared(node: Condition | Conditional, range: Range, depth: number): void {
    if (depth + heightOf(node) > MAX_NESTING) throw this.tooDeep(range);
  }

  private largeNumber(value: bigint, range: Range): void {
    if (value >= TOO_MANY_DIGITS) {
      throw this.error(`This gives a number of more than ${MAX_DIGITS} digits, which is the limit.`, range);
    }
    this.spend(value.toString(16).length, range);
  }

  private tooLarge(range: Range): InputError {
    return this.error("This is past the size limit once products, powers, defines and '<->' are expanded.", range);
  }

  private spend(work: number, range: Range): void {
    this.budget.work -= work;
    if (this.budget.work < 0) throw this.tooLarge(range);
  }
}
