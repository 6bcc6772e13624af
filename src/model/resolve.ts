import { and, type Condition, comparison, isTrue, not, TRUE, truth } from '../logic/condition.ts';
import { constant, type Term, variable } from '../logic/term.ts';
import type { Expression, ExpressionOf } from '../syntax/expression.ts';
import { TERMINATED } from './observation.ts';
import { conditionWhere, isCondition, junction, type Predicate } from './predicate.ts';
import type { Definition } from './scope.ts';
import { isSet, type Sort } from './sort.ts';
import { arithmetic } from './values/arithmetic.ts';
import { atLocation, callValue } from './values/calls.ts';
import { Environment } from './values/environment.ts';
import { conditionalValue, connective } from './values/logic.ts';
import { namedValue, partValue } from './values/named.ts';
import { nextValue } from './values/next.ts';
import { quantifiedValue, setOf } from './values/quantifier.ts';
import { recordValue } from './values/records.ts';
import { comparisonValue, membershipValue, variantTest } from './values/relations.ts';
import { asNumber, mismatch, type Operand } from './values/typing.ts';
import { isBoolean, logical, scalar, type Value } from './values/value.ts';

export function termDefinition(term: Term, sort?: Sort): Definition {
  return { ...scalar(term, sort), divisors: [] };
}

function comparisonFor(value: Value): string {
  if (value.kind === 'seq') return "its length, as in 'len(q) > 0'";
  if (value.kind === 'collection') return "it, as with '!= {}'";
  return value.kind === 'term' && value.sort?.kind !== 'enum' ? "it, as with '!= 0'" : "it with '=='";
}

/** Gives expressions their meaning, as terms and predicates. Each kind of expression has its file in `values/`. */
export class Resolver extends Environment {
  term(expression: Expression): Term {
    return asNumber(this, [this.value(expression, 'term'), expression]);
  }

  predicate(expression: Expression): Predicate {
    const { mark } = this.faults;
    const predicate = this.asPredicate([this.value(expression, 'predicate'), expression]);
    return this.settled(mark, predicate);
  }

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
      case 'let': {
        const definition = this.definition(expression.value);
        return this.binding(expression.name.text, { kind: 'let', definition }, () =>
          this.value(expression.body, wanted),
        );
      }
      case 'quantifier':
        return quantifiedValue(this, expression);
      case 'list':
      case 'set':
        return this.literal(expression);
      case 'record':
        return recordValue(this, expression);
      case 'select': {
        const { base, path } = expression;
        return partValue(this, this.value(base, 'term'), this.spelt(base), path, expression);
      }
      case 'type':
        throw this.error(`${this.shown(expression)} is a type, and not a value.`, expression);
      case 'minus':
      case 'power':
      case 'product':
      case 'sum':
        return arithmetic(this, expression);
      case 'comparison':
        return comparisonValue(this, expression);
      case 'member':
        return membershipValue(this, expression);
      case 'is':
        return variantTest(this, expression);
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
    const own = this.local(word) ?? this.names.lookup(word, expression);
    // A C `bool` without names for its values is a number to released formulas, which therefore mean the keyword.
    const isNumber = own?.kind === 'term' && own.sort?.names === undefined;
    if (own === undefined || isNumber || !isBoolean(own)) return logical({ kind: 'terminated' });
    const advice = "Write `terminated` in backticks for the model's, or rename that.";
    throw this.error(`'terminated' could be the model's own name or the end of the run. ${advice}`, expression);
  }

  asCondition(operand: Operand): Condition {
    return this.flattened(this.asPredicate(operand));
  }

  flattened(predicate: Predicate): Condition {
    if (isCondition(predicate)) return predicate;
    const terminated = isSet(variable(TERMINATED));
    return conditionWhere(
      predicate,
      (location) => and(this.names.native!.control(location), not(terminated)),
      terminated,
    );
  }

  defined(read: () => Value): Value {
    const { mark } = this.faults;
    const value = read();
    return value.kind === 'predicate' ? logical(this.settled(mark, value.predicate)) : value;
  }

  private literal({ kind, items: written }: ExpressionOf<'list' | 'set'>): Value {
    const values = written.map((item) => this.value(item, 'term'));
    if (kind === 'set')
      return setOf(
        this,
        values.map((value) => ({ when: TRUE, value })),
        (i) => written[i]!,
      );
    const items = values.map((value) =>
      value.kind === 'predicate' ? logical(this.flattened(value.predicate)) : value,
    );
    return { kind: 'seq', length: constant(BigInt(items.length)), items };
  }

  private asPredicate(operand: Operand): Predicate {
    const [value] = operand;
    if (value.kind === 'predicate') return value.predicate;
    if (value.kind === 'term' && isBoolean(value)) return isSet(value.term);
    if (value.kind === 'term' && this.names.termsAreConditions) return comparison('!=', value.term);
    throw mismatch(this, 'a condition', operand, ` Compare ${comparisonFor(value)}.`);
  }

  private settled(mark: number, predicate: Predicate): Predicate {
    if (this.faults.mark === mark) return predicate;
    const defined = this.faults.settle(mark);
    return isTrue(defined) ? predicate : junction('all', [defined, predicate]);
  }
}
