import { all, type Condition, compare, comparison, FALSE, truth } from '../logic/condition.ts';
import { printLocation } from '../logic/print.ts';
import { constant, constantValue, divide, negate, ONE, sum, type Term } from '../logic/term.ts';
import type { InputError } from '../syntax/diagnostic.ts';
import { type Expression, type ExpressionOf, junctionOperands } from '../syntax/expression.ts';
import type { Range } from '../syntax/lexer.ts';
import { MAX_EXPONENT } from '../syntax/limits.ts';
import { nearest, quote } from '../syntax/suggest.ts';
import type { Expansion } from './expansion.ts';
import { conditionWhere, junction, negation, type Predicate } from './predicate.ts';
import type { Definition } from './scope.ts';

/** What the names of an expression mean where it stands. */
export interface Names {
  lookup(name: string, range: Range): Definition | undefined;
  /** The declared names. Absent in a language where using a name declares it. */
  known?(): Iterable<string>;
  /** The full name of a location. Without this there is no `at(…)` or `terminated`. */
  location?(name: string): string | undefined;
  knownLocations?(): Iterable<string>;
  /** The value of a call such as `nondet()`, if the language has that function. */
  call?(call: ExpressionOf<'call'>): Term | undefined;
  /** Whether a term may stand for the condition that it is not zero. */
  readonly termsAreConditions?: boolean;
  /** Where only non-zero constants may divide, that place in words: "a formula". */
  readonly constantDivisorsIn?: string;
}

export function termDefinition(term: Term): Definition {
  return { kind: 'term', term, divisors: [] };
}

/** Gives expressions their meaning, as terms and predicates. */
export class Resolver {
  /** The divisors met so far that may be zero. */
  readonly divisors = new Set<Term>();
  private readonly expansion: Expansion;
  private readonly names: Names;

  constructor(expansion: Expansion, names: Names) {
    this.expansion = expansion;
    this.names = names;
  }

  term(expression: Expression): Term {
    const value = this.value(expression, 'term');
    if (isTerm(value)) return value;
    throw this.expansion.error(`Expected a number, but ${this.shown(expression)} is a condition.`, expression);
  }

  predicate(expression: Expression): Predicate {
    const value = this.value(expression, 'predicate');
    if (!isTerm(value)) return value;
    if (this.names.termsAreConditions) return comparison('!=', value);
    const message = `Expected a condition, but ${this.shown(expression)} is a number. Compare it, as with '!= 0'.`;
    throw this.expansion.error(message, expression);
  }

  /** For a language without `at(…)`. */
  condition(expression: Expression): Condition {
    return conditionWhere(this.predicate(expression), () => FALSE);
  }

  /** A term or a predicate, whichever the expression is. */
  definition(expression: Expression): Definition {
    const value = this.value(expression, 'predicate');
    const divisors = [...this.divisors];
    return isTerm(value) ? { kind: 'term', term: value, divisors } : { kind: 'predicate', predicate: value, divisors };
  }

  /** `what` names the expression's role, for the message. */
  integer(expression: Expression, what: string): bigint {
    const value = constantValue(this.term(expression));
    if (value !== undefined) return value;
    throw this.expansion.error(`${what} must be a constant, and ${this.shown(expression)} is not.`, expression);
  }

  /** The name with its index computed: `client[1].ticket`. */
  fullName({ head, index, members }: ExpressionOf<'name'>): string {
    return index === undefined ? head + members : `${head}[${this.integer(index, 'An index')}]${members}`;
  }

  unknown(what: string, name: string, candidates: Iterable<string> | undefined, range: Range): InputError {
    const best = nearest(name, candidates ?? []);
    const advice = best === undefined ? '' : ` Did you mean ${quote(printLocation(best))}?`;
    return this.expansion.error(`Unknown ${what} ${quote(name)}.${advice}`, range);
  }

  private shown({ start, end }: Range): string {
    return quote(this.expansion.source.text.slice(start, end).replace(/\s+/g, ' '));
  }

  /** `wanted` only tells the keyword `terminated` from a variable of that name, and likewise `true` and `false`. */
  private value(expression: Expression, wanted: Definition['kind']): Term | Predicate {
    const { expansion } = this;
    switch (expression.kind) {
      case 'number':
        return constant(BigInt(expression.digits));
      case 'name':
        return (wanted === 'predicate' ? this.keyword(expression) : undefined) ?? this.named(expression);
      case 'call':
        return this.call(expression);
      case 'minus':
        return expansion.term(negate(this.term(expression.operand)), expression);
      case 'power':
        return this.power(expression);
      case 'product':
        return this.product(expression);
      case 'sum': {
        const terms = expression.operands.map((operand) => this.term(operand));
        const signed = terms.map((term, i) => (expression.operators[i - 1] === '-' ? negate(term) : term));
        return expansion.term(sum(signed), expression);
      }
      case 'comparison': {
        const terms = expression.operands.map((operand) => this.term(operand));
        return all(expression.operators.map((operator, i) => compare(terms[i]!, operator, terms[i + 1]!)));
      }
      default:
        return expansion.predicate(this.connective(expression), expression);
    }
  }

  private connective(expression: ExpressionOf<'and' | 'or' | 'prefix' | 'infix'>): Predicate {
    if (expression.kind === 'and' || expression.kind === 'or') {
      const parts = junctionOperands(expression).map((operand) => this.predicate(operand));
      return junction(expression.kind === 'and' ? 'all' : 'some', parts);
    }
    if (expression.operator === 'not') return negation(this.predicate(expression.operand));
    if (expression.operator !== 'implies' && expression.operator !== 'iff') {
      const message = `The temporal operator '${expression.operator}' cannot stand in a condition on one state.`;
      throw this.expansion.error(message, expression);
    }
    const [left, right] = [this.predicate(expression.left), this.predicate(expression.right)];
    const forward = junction('some', [negation(left), right]);
    if (expression.operator === 'implies') return forward;
    const backward = this.expansion.doubled(junction('some', [left, negation(right)]), expression);
    return junction('all', [forward, backward]);
  }

  private keyword({ word }: ExpressionOf<'name'>): Predicate | undefined {
    if (word === 'true' || word === 'false') return truth(word === 'true');
    return word === 'terminated' && this.names.location !== undefined ? { kind: 'terminated' } : undefined;
  }

  private named(expression: ExpressionOf<'name'>): Term | Predicate {
    const name = this.fullName(expression);
    const definition = this.names.lookup(name, expression);
    if (definition !== undefined) return this.use(definition, expression);
    const keyword = this.keyword(expression);
    if (keyword !== undefined) return keyword;
    if (this.names.location?.(name) === undefined)
      throw this.unknown('variable', name, this.names.known?.(), expression);
    throw this.expansion.error(`Unknown variable ${quote(name)}. For the location, write at(…) around it.`, expression);
  }

  private use(definition: Definition, range: Range): Term | Predicate {
    for (const divisor of definition.divisors) this.noteDivisor(this.expansion.term(divisor, range), range);
    if (definition.kind === 'term') return this.expansion.term(definition.term, range);
    return this.expansion.predicate(definition.predicate, range);
  }

  private call(call: ExpressionOf<'call'>): Term | Predicate {
    const { names, expansion } = this;
    if (call.name !== 'at' || names.location === undefined) {
      const term = names.call?.(call);
      if (term === undefined) throw expansion.error(`The function ${quote(call.name)} is not supported.`, call);
      return term;
    }
    const [operand, ...others] = call.operands;
    if ((operand?.kind !== 'name' && operand?.kind !== 'number') || others.length > 0) {
      throw expansion.error('at(…) takes one location. Put a name with unusual characters in backticks.', call);
    }
    const name = operand.kind === 'number' ? operand.digits : this.fullName(operand);
    const location = names.location(name);
    if (location === undefined) throw this.unknown('location', name, names.knownLocations?.(), operand);
    return { kind: 'at', location };
  }

  private power(expression: ExpressionOf<'power'>): Term {
    const { base, exponent } = expression;
    const count = this.integer(exponent, 'An exponent');
    if (count < 0n || count > MAX_EXPONENT) {
      throw this.expansion.error(`An exponent must be from 0 to the limit of ${MAX_EXPONENT}.`, exponent);
    }
    // `.smt2` and `.ari` files call variables `x^0`. Read as a power, that would silently be 1.
    const name = base.kind === 'name' && this.names.known !== undefined ? this.fullName(base) : undefined;
    const namesake = name === undefined ? undefined : this.names.lookup(`${name}^${count}`, expression);
    if (namesake?.kind === 'term') {
      if (count === 0n && exponent.kind === 'number') return this.use(namesake, expression) as Term;
      const advice = 'Put the variable in backticks, or write the power as a product.';
      throw this.expansion.error(`${this.shown(expression)} could be a variable or a power. ${advice}`, expression);
    }
    const factor = this.term(base);
    let result = ONE;
    for (let i = 0n; i < count; i++) result = this.expansion.product(result, factor, expression);
    return result;
  }

  private product(expression: ExpressionOf<'product'>): Term {
    const { expansion } = this;
    let result = this.term(expression.operands[0]!);
    for (const [i, operator] of expression.operators.entries()) {
      const operand = expression.operands[i + 1]!;
      const [left, right] = [result, this.term(operand)];
      if (operator === '*') result = expansion.product(left, right, expression);
      else {
        this.noteDivisor(right, operand);
        result = expansion.guarded(expression, () => expansion.term(divide(operator, left, right), expression));
      }
    }
    return result;
  }

  private noteDivisor(divisor: Term, range: Range): void {
    if ((constantValue(divisor) ?? 0n) !== 0n) return;
    const place = this.names.constantDivisorsIn;
    if (place !== undefined) throw this.expansion.error(`In ${place}, a divisor must be a non-zero constant.`, range);
    this.divisors.add(divisor);
  }
}

function isTerm(value: Term | Predicate): value is Term {
  return Array.isArray(value);
}
