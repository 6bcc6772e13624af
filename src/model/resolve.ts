import { and, type Condition, comparison, isTrue, not, truth } from '../logic/condition.ts';
import { printName } from '../logic/print.ts';
import { constant, constantValue, type Term, variable } from '../logic/term.ts';
import type { InputError } from '../syntax/diagnostic.ts';
import type { Expression, ExpressionOf } from '../syntax/expression.ts';
import type { Range } from '../syntax/lexer.ts';
import { isKeyword, printAtom } from '../syntax/print.ts';
import { nearest, quote } from '../syntax/suggest.ts';
import type { Expansion } from './expansion.ts';
import { TERMINATED } from './observation.ts';
import { conditionWhere, junction, type Predicate } from './predicate.ts';
import type { Definition } from './scope.ts';
import { isSet, printValue, type Sort } from './sort.ts';
import { arithmetic } from './values/arithmetic.ts';
import { atLocation, callValue } from './values/calls.ts';
import { Faults } from './values/faults.ts';
import { comparisonValue, conditionalValue, connective } from './values/logic.ts';
import { namedValue } from './values/named.ts';
import type { Names } from './values/names.ts';
import { nextValue } from './values/next.ts';
import { quantifiedValue } from './values/quantifier.ts';
import { asNumber, mismatch, type Operand } from './values/typing.ts';
import { isBoolean, logical, scalar, type Value } from './values/value.ts';

export function termDefinition(term: Term, sort?: Sort): Definition {
  return { ...scalar(term, sort), divisors: [] };
}

/** Gives expressions their meaning, as terms and predicates. Each kind of expression has its file in `values/`. */
export class Resolver {
  readonly expansion: Expansion;
  readonly names: Names;
  /** The divisors met so far that may be zero. */
  readonly divisors: Term[] = [];
  readonly faults = new Faults();
  /** By quantifiers, parameters and `choose`. They hide declared names. */
  bound: ReadonlyMap<string, Value> = new Map();

  constructor(expansion: Expansion, names: Names) {
    this.expansion = expansion;
    this.names = names;
  }

  readonly sortOf = (name: string): Sort | undefined => this.names.native?.sortOf(name);

  term(expression: Expression): Term {
    return asNumber(this, [this.value(expression, 'term'), expression]);
  }

  predicate(expression: Expression): Predicate {
    const { mark } = this.faults;
    const predicate = this.asPredicate([this.value(expression, 'predicate'), expression]);
    return this.settled(mark, predicate);
  }

  condition(expression: Expression): Condition {
    return this.flattened(this.predicate(expression));
  }

  /** Whatever the expression is. The resolver must have read nothing else. */
  definition(expression: Expression): Definition {
    const value = this.value(expression, 'predicate');
    const divisors = [...new Set(this.divisors)];
    return { ...value, divisors, ...(this.faults.checked && { faults: this.faults.take() }) };
  }

  /** `what` names the expression's role, for the message. */
  integer(expression: Expression, what: string): bigint {
    const value = constantValue(this.term(expression));
    if (value !== undefined) return value;
    throw this.error(`${what} must be a constant, and ${this.shown(expression)} is not.`, expression);
  }

  /** `wanted` only tells the keyword `terminated` from a variable of that name, and likewise `true` and `false`. */
  value(expression: Expression, wanted: 'term' | 'predicate'): Value {
    switch (expression.kind) {
      case 'number':
        return scalar(constant(BigInt(expression.digits)));
      case 'name':
        return (wanted === 'predicate' ? this.keyword(expression) : undefined) ?? namedValue(this, expression);
      case 'call':
        return callValue(this, expression);
      case 'control':
        return atLocation(this, expression.location, (location) => logical(this.names.native!.control(location)));
      case 'if':
        return conditionalValue(this, expression, wanted);
      case 'quantifier':
        return quantifiedValue(this, expression);
      case 'minus':
      case 'power':
      case 'product':
      case 'sum':
        return scalar(arithmetic(this, expression));
      case 'comparison':
        return comparisonValue(this, expression);
      default:
        if (expression.kind === 'prefix' && expression.operator === 'next' && this.names.native?.hasSteps) {
          return nextValue(this, expression, () => this.value(expression.operand, wanted));
        }
        return logical(this.expansion.predicate(connective(this, expression), expression));
    }
  }

  keyword(expression: ExpressionOf<'name'>): Value | undefined {
    const { word } = expression;
    if (word === 'true' || word === 'false') return logical(truth(word === 'true'));
    if (word !== 'terminated' || this.names.native === undefined) return undefined;
    const own = this.bound.get(word) ?? this.names.lookup(word, expression);
    // A C `bool` without names for its values is a number to released formulas, which therefore mean the keyword.
    const isNumber = own?.kind === 'term' && own.sort?.names === undefined;
    if (own === undefined || isNumber || !isBoolean(own)) return logical({ kind: 'terminated' });
    const advice = "Write `terminated` in backticks for the model's, or rename that.";
    throw this.error(`'terminated' could be the model's own name or the end of the run. ${advice}`, expression);
  }

  asCondition(operand: Operand): Condition {
    return this.flattened(this.asPredicate(operand));
  }

  /** With `at(…)` and `terminated` as observed variables, so that it can be part of a term. */
  flattened(predicate: Predicate): Condition {
    const terminated = isSet(variable(TERMINATED));
    return conditionWhere(
      predicate,
      (location) => and(this.names.native!.control(location), not(terminated)),
      terminated,
    );
  }

  /** Reads a condition, which is false where a term in it has no value, as the head of an empty queue has none. */
  defined(read: () => Value): Value {
    const { mark } = this.faults;
    const value = read();
    return value.kind === 'predicate' ? logical(this.settled(mark, value.predicate)) : value;
  }

  binding<Result>(values: Iterable<readonly [string, Value]>, read: () => Result): Result {
    const outer = this.bound;
    this.bound = new Map([...outer, ...values]);
    const result = read();
    this.bound = outer;
    return result;
  }

  use<Meaning extends Definition>(definition: Meaning, range: Range): Meaning {
    for (const divisor of definition.divisors) this.noteDivisor(this.expansion.term(divisor, range), range);
    if (definition.faults !== undefined) this.faults.add(...definition.faults);
    return this.expansion.value(definition, range);
  }

  noteDivisor(divisor: Term, range: Range): void {
    if ((constantValue(divisor) ?? 0n) !== 0n) return;
    const place = this.names.constantDivisorsIn;
    if (place !== undefined) throw this.error(`In ${place}, a divisor must be a non-zero constant.`, range);
    this.divisors.push(divisor);
  }

  needSteps(range: Range): void {
    if (this.names.native?.hasSteps) return;
    const advice = "It belongs in a property. A model gives x its next value with 'do x := …'.";
    throw this.error(
      `${this.shown(range)} speaks of a step, so it cannot stand in a condition on one state. ${advice}`,
      range,
    );
  }

  error(message: string, range: Range): InputError {
    return this.expansion.error(message, range);
  }

  suggestion(name: string, candidates: Iterable<string> | undefined): string {
    const best = nearest(name, candidates ?? []);
    return best === undefined ? '' : ` Did you mean ${quote(/^\d+$/.test(best) ? best : printName(best))}?`;
  }

  unknown(what: string, name: string, candidates: Iterable<string> | undefined, range: Range): InputError {
    return this.error(`Unknown ${what} ${quote(name)}.${this.suggestion(name, candidates)}`, range);
  }

  shown({ start, end }: Range): string {
    return quote(this.expansion.source.text.slice(start, end).replace(/\s+/g, ' '));
  }

  /** The expression with the constant value of each bound name in its place. */
  spelt(expression: Expression): string {
    return printAtom(expression, (name) => {
      if (isKeyword(name) && this.names.lookup(name, expression) === undefined) return name;
      const value = this.bound.get(name);
      const known = value?.kind === 'term' ? constantValue(value.term) : undefined;
      return known === undefined || value?.kind !== 'term' ? undefined : printValue(known, value.sort);
    });
  }

  private asPredicate(operand: Operand): Predicate {
    const [value] = operand;
    if (value.kind === 'predicate') return value.predicate;
    if (value.kind === 'term' && isBoolean(value)) return isSet(value.term);
    if (value.kind === 'term' && this.names.termsAreConditions) return comparison('!=', value.term);
    const example =
      value.kind === 'queue'
        ? "its length, as in 'len(q) > 0'"
        : value.sort?.kind === 'enum'
          ? "it with '=='"
          : "it, as with '!= 0'";
    throw mismatch(this, 'a condition', operand, ` Compare ${example}.`);
  }

  private settled(mark: number, predicate: Predicate): Predicate {
    if (this.faults.mark === mark) return predicate;
    const defined = this.faults.settle(mark);
    return isTrue(defined) ? predicate : junction('all', [defined, predicate]);
  }
}
