import { and, type Condition, isFalse, isTrue } from '../../logic/condition.ts';
import { printName } from '../../logic/print.ts';
import { isChoice } from '../../logic/relation.ts';
import { conditional, constantValue, ONE, type Term } from '../../logic/term.ts';
import type { InputError } from '../../syntax/diagnostic.ts';
import type { Expression, ExpressionOf } from '../../syntax/expression.ts';
import type { Range } from '../../syntax/lexer.ts';
import { isKeyword, printAtom } from '../../syntax/print.ts';
import { nearest, quote } from '../../syntax/suggest.ts';
import type { Expansion } from '../expansion.ts';
import { HELD, observationOf } from '../observation.ts';
import type { Predicate } from '../predicate.ts';
import type { Definition } from '../scope.ts';
import type { Sort } from '../sort.ts';
import { constantText } from './constants.ts';
import { Faults } from './faults.ts';
import type { Names } from './names.ts';
import { isComposite, type Value } from './value.ts';

/** What can go wrong in a `let` does so where its name is used, as with a define. */
export type Binding = Value | { readonly kind: 'let'; readonly definition: Definition };

type Position = readonly [faults: number, divisors: number];

/** Where an expression is read: the names that it may use, and what has been found to go wrong so far. */
export abstract class Environment {
  /** The divisors met so far that may be zero. */
  readonly divisors: Term[] = [];
  readonly faults = new Faults();
  /** How many next values have been taken. */
  primes = 0;
  /** By quantifiers, parameters and `let … in`. They hide declared names. */
  bound: ReadonlyMap<string, Binding> = new Map();
  /** By the `choose` and `let` of a step. */
  readonly chosen = new Map<string, Binding>();

  constructor(
    readonly expansion: Expansion,
    readonly names: Names,
  ) {}

  /** `wanted` only tells the keyword `terminated` from a variable of that name, and likewise `true` and `false`. */
  abstract value(expression: Expression, wanted: 'term' | 'predicate'): Value;
  abstract term(expression: Expression): Term;
  abstract predicate(expression: Expression): Predicate;
  abstract asCondition(operand: readonly [Value, Range, boolean?]): Condition;
  /** With `at(…)` and `terminated` as observed variables, so that it can be part of a term. */
  abstract flattened(predicate: Predicate): Condition;
  /** Reads a condition, which is false where a term in it has no value, as the head of an empty queue has none. */
  abstract defined(read: () => Value): Value;
  abstract keyword(expression: ExpressionOf<'name'>): Value | undefined;

  readonly sortOf = (name: string): Sort | undefined =>
    this.names.native?.sortOf(name.startsWith(HELD) ? name.slice(HELD.length) : name);

  /** As `sortOf`, also of next values, and of those that the caller of a define has chosen. */
  readonly anySortOf = (name: string): Sort | undefined =>
    this.sortOf(observationOf(name)?.subject ?? name) ??
    (isChoice(name) ? this.names.native?.chosenSort?.(name) : undefined);

  condition(expression: Expression): Condition {
    return this.flattened(this.predicate(expression));
  }

  /** `what` names the expression's role, for the message. */
  integer(expression: Expression, what: string): bigint {
    const value = constantValue(this.term(expression));
    if (value !== undefined) return value;
    throw this.error(`${what} must be a constant, and ${this.shown(expression)} is not.`, expression);
  }

  /** Whatever the expression is. What can go wrong in it is left for `use` to note. */
  definition(expression: Expression): Definition {
    const [{ mark }, from, primes] = [this.faults, this.divisors.length, this.primes];
    const value = this.value(expression, 'predicate');
    return {
      ...value,
      divisors: [...new Set(this.divisors.splice(from))],
      faults: this.faults.checked ? this.faults.take(mark) : undefined,
      isPrimed: this.primes > primes || undefined,
    };
  }

  use<Meaning extends Definition>(definition: Meaning, range: Range): Meaning {
    for (const divisor of definition.divisors) this.noteDivisor(this.expansion.term(divisor, range), range);
    if (definition.faults !== undefined) this.faults.add(...definition.faults);
    if (definition.isPrimed) this.primes++;
    return this.expansion.value(definition, range);
  }

  /** The value of a name that is bound or chosen. With `use`, what can go wrong in it is noted. */
  local(name: string, use?: Range): Value | undefined {
    const binding = this.bound.get(name) ?? this.chosen.get(name);
    if (binding?.kind !== 'let') return binding;
    return use === undefined ? binding.definition : this.use(binding.definition, use);
  }

  binding<Result>(name: string, value: Binding, read: () => Result): Result {
    const outer = this.bound;
    this.bound = new Map(outer).set(name, value);
    const result = read();
    this.bound = outer;
    return result;
  }

  /** How much has been found so far. */
  get position(): Position {
    return [this.faults.mark, this.divisors.length];
  }

  /** What was read since then is evaluated only where a condition holds. Elsewhere it leaves no type, and no divisor in it is zero. */
  restrict([mark, from]: Position, condition: Condition): void {
    if (isTrue(condition)) return;
    if (this.faults.mark > mark) this.faults.update(mark, (fault) => ({ ...fault, when: and(condition, fault.when) }));
    this.restrictDivisors(from, () => condition);
  }

  under<Result>(condition: Condition, read: () => Result): Result {
    const { position } = this;
    const result = read();
    this.restrict(position, condition);
    return result;
  }

  /** Reads what depends on the values read since `mark`. Where those do not exist, no divisor in it is zero. */
  after<Result>(mark: number, read: () => Result): Result {
    const [end, from] = [this.faults.mark, this.divisors.length];
    const result = read();
    this.restrictDivisors(from, () => this.faults.absent(mark, end));
    return result;
  }

  /** The divisors from `from` on count only where the condition holds. */
  restrictDivisors(from: number, condition: () => Condition): void {
    if (this.divisors.length === from) return;
    const [own, where] = [this.divisors.splice(from), condition()];
    if (!isFalse(where)) for (const divisor of own) this.divisors.push(conditional(where, divisor, ONE));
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
    return printAtom(expression, (name, hasParts) => {
      if (!hasParts && isKeyword(name) && this.names.lookup(name, expression) === undefined) return name;
      const binding = this.bound.get(name);
      const value = binding?.kind === 'let' ? binding.definition : binding;
      return value === undefined || (hasParts && !isComposite(value)) ? undefined : constantText(value);
    });
  }
}
