import {
  all,
  and,
  type ComparisonOperator,
  type Condition,
  compare,
  conditionKey,
  not,
  or,
  some,
  truth,
} from '../../logic/condition.ts';
import { constant, negate, subtract, sum, type Term, ZERO } from '../../logic/term.ts';
import { Expansion } from '../../model/expansion.ts';
import type { Step } from '../../model/step.ts';
import type { Source } from '../../syntax/source.ts';
import { euclidean } from './division.ts';
import { Draft } from './draft.ts';
import { excerpt, headOf, isSymbol, itemsOf, type List, nameOf, refuse, type SExpression } from './sexpression.ts';

type Value = Term | Condition;

/** What a free name stands for. It refuses the names that it does not know. */
export type Names = (name: string, at: SExpression) => Term;

interface Context {
  readonly draft: Draft;
  readonly lookup: (name: string, at: SExpression) => Value;
  /** Nothing negates this place, so an `exists` here is a choice of the whole transition. */
  readonly positive: boolean;
}

const COMPARISONS = new Map<string, ComparisonOperator>([
  ['<', '<'],
  ['<=', '<='],
  ['>', '>'],
  ['>=', '>='],
]);

/** Some 20,000 comparisons. A condition that doubles at each level stops here, long before the file's allowance. */
const MAX_COPIED_KEY = 200_000;

function isTerm(value: Value): value is Term {
  return Array.isArray(value);
}

function either(test: Condition, then: Condition, otherwise: Condition): Condition {
  return or(and(test, then), and(not(test), otherwise));
}

/** The operands of a nest of applications of one associative operator, left to right. */
function flatten(list: List, operator: string): SExpression[] {
  const operands: SExpression[] = [];
  const pending: SExpression[] = [list];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (next.kind !== 'list' || headOf(next) !== operator) operands.push(next);
    else for (let i = next.items.length - 1; i > 0; i--) pending.push(next.items[i]!);
  }
  return operands;
}

/** The names of a list such as `((x Int) (y Int))`. */
export function integerNames(source: Source, declarations: readonly SExpression[]): string[] {
  const names = new Set<string>();
  for (const declaration of declarations) {
    const [name, sort] = itemsOf(source, declaration, '(name Int)', 2);
    if (!isSymbol(sort, 'Int')) refuse(source, sort!, `The sort ${excerpt(source, sort!)} is not supported. Use Int.`);
    const text = nameOf(source, name!);
    if (names.has(text)) refuse(source, name!, `'${text}' is declared twice.`);
    if (text === 'true' || text === 'false') refuse(source, name!, `'${text}' cannot name a variable.`);
    names.add(text);
  }
  return [...names];
}

/** Translates the terms of SMT-LIB's theory of integers, for one file. */
export class Translator {
  private readonly source: Source;
  private readonly expansion: Expansion;

  constructor(source: Source) {
    this.source = source;
    this.expansion = new Expansion(source);
  }

  /** Runs `build` on a new draft. A polynomial that grows too large is reported at `at`. */
  draft(at: SExpression, build: (draft: Draft) => Step): Step {
    return this.expansion.guarded(at, () => build(new Draft()));
  }

  require(expression: SExpression, draft: Draft, lookup: Names): void {
    draft.require(this.condition(expression, { draft, lookup, positive: true }));
  }

  integer(expression: SExpression, draft: Draft, lookup: Names): Term {
    return this.term(expression, { draft, lookup, positive: false });
  }

  /** Pays for another copy of a value. */
  private copy<Copied extends Value>(value: Copied, at: SExpression): Copied {
    if (isTerm(value)) this.expansion.term(value, at);
    else if (conditionKey(value).length <= MAX_COPIED_KEY) this.expansion.predicate(value, at);
    else refuse(this.source, at, "This condition is too large once 'let', 'ite' and '=' are expanded.");
    return value;
  }

  private term(expression: SExpression, context: Context): Term {
    const value = this.value(expression, context);
    if (!isTerm(value)) refuse(this.source, expression, 'Expected an integer, not a condition.');
    return value;
  }

  private condition(expression: SExpression, context: Context): Condition {
    const value = this.value(expression, context);
    if (isTerm(value)) refuse(this.source, expression, 'Expected a condition, not an integer.');
    return value;
  }

  private value(expression: SExpression, context: Context): Value {
    if (expression.kind === 'list') return this.application(expression, context);
    const { kind, text } = expression;
    if (kind === 'integer') return constant(BigInt(text));
    if (kind === 'other') refuse(this.source, expression, `${excerpt(this.source, expression)} is not an integer.`);
    return text === 'true' || text === 'false' ? truth(text === 'true') : context.lookup(text, expression);
  }

  private operands(list: List, least: number, most = Infinity): SExpression[] {
    const count = list.items.length - 1;
    if (count < least || count > most) {
      const wanted = least === most ? `${least}` : `at least ${least}`;
      refuse(this.source, list, `'${headOf(list)}' takes ${wanted} operand${least === 1 ? '' : 's'}, not ${count}.`);
    }
    return list.items.slice(1);
  }

  private application(list: List, context: Context): Value {
    const operator = headOf(list);
    if (operator === 'and' || operator === 'or') {
      const parts = flatten(list, operator).map((operand) => this.condition(operand, context));
      return operator === 'and' ? all(parts) : some(parts);
    }
    if (operator === 'exists') return this.exists(list, context);
    if (operator === 'let') return this.let(list, context);
    const inner = context.positive ? { ...context, positive: false } : context;
    switch (operator) {
      case 'not':
        return not(this.condition(this.operands(list, 1, 1)[0]!, inner));
      case '=>': {
        const operands = this.operands(list, 2);
        const premises = operands.slice(0, -1).map((operand) => not(this.condition(operand, inner)));
        return some([...premises, this.condition(operands.at(-1)!, context)]);
      }
      case 'ite':
        return this.ite(list, inner);
      case '=':
      case 'distinct':
        return this.equality(list, inner);
      default:
        return this.arithmetic(list, inner);
    }
  }

  private arithmetic(list: List, context: Context): Value {
    const operator = headOf(list) ?? '';
    const terms = (least: number, most?: number): Term[] =>
      this.operands(list, least, most).map((operand) => this.term(operand, context));
    const relation = COMPARISONS.get(operator);
    if (relation !== undefined) {
      const chain = terms(2);
      return all(chain.slice(1).map((right, i) => compare(chain[i]!, relation, right)));
    }
    switch (operator) {
      case '+':
        return sum(terms(1));
      case '-': {
        const [first, ...rest] = terms(1);
        return rest.length === 0 ? negate(first!) : subtract(first!, sum(rest));
      }
      case '*':
        return terms(1).reduce((a, b) => this.expansion.product(a, b, list));
      case 'div':
      case 'mod':
        return terms(2, operator === 'mod' ? 2 : Infinity).reduce((a, b) => {
          context.draft.dividesBy(b);
          return this.copy(euclidean(operator, a, b), list);
        });
      case 'abs': {
        const value = terms(1, 1)[0]!;
        return this.select(compare(value, '>=', ZERO), value, negate(value), context.draft);
      }
      default: {
        const what = list.items[0] ?? list;
        const known = 'and, or, not, =>, ite, let, exists, =, distinct, <, <=, >, >=, +, -, *, div, mod and abs';
        return refuse(this.source, what, `${excerpt(this.source, what)} is not supported. The operators are ${known}.`);
      }
    }
  }

  private equality(list: List, context: Context): Condition {
    const values = this.operands(list, 2).map((operand) => this.value(operand, context));
    const equal = (a: Value, b: Value): Condition => {
      if (isTerm(a) && isTerm(b)) return this.copy(compare(a, '==', b), list);
      if (isTerm(a) || isTerm(b)) refuse(this.source, list, 'This compares an integer with a condition.');
      return either(this.copy(a, list), this.copy(b, list), not(b));
    };
    if (headOf(list) === '=') return all(values.slice(1).map((right, i) => equal(values[i]!, right)));
    return all(values.flatMap((left, i) => values.slice(i + 1).map((right) => not(equal(left, right)))));
  }

  /** A choice that has exactly one value in every state, so it may be defined outside any negation. */
  private select(test: Condition, then: Term, otherwise: Term, draft: Draft): Term {
    const result = draft.choose();
    draft.require(either(test, compare(result, '==', then), compare(result, '==', otherwise)));
    return result;
  }

  private ite(list: List, context: Context): Value {
    const [first, second, third] = this.operands(list, 3, 3);
    const test = this.copy(this.condition(first!, context), list);
    const then = this.value(second!, context);
    if (isTerm(then)) return this.select(test, then, this.term(third!, context), context.draft);
    return either(test, then, this.condition(third!, context));
  }

  private exists(list: List, context: Context): Condition {
    if (!context.positive) {
      refuse(
        this.source,
        list,
        "The quantifier 'exists' is not supported under a negation, in a comparison, an 'ite' or a binding.",
      );
    }
    const [declarations, body] = this.operands(list, 2, 2);
    const names = integerNames(this.source, itemsOf(this.source, declarations!, '((name Int) …)'));
    const bound = new Map(names.map((name) => [name, context.draft.choose()]));
    return this.condition(body!, { ...context, lookup: (name, at) => bound.get(name) ?? context.lookup(name, at) });
  }

  private let(list: List, context: Context): Value {
    const [bindings, body] = this.operands(list, 2, 2);
    const bound = new Map<string, Value>();
    for (const binding of itemsOf(this.source, bindings!, '((name term) …)')) {
      const [name, expression] = itemsOf(this.source, binding, '(name term)', 2);
      const text = nameOf(this.source, name!);
      if (bound.has(text) || text === 'true' || text === 'false') {
        refuse(this.source, name!, `'${text}' already has a meaning here.`);
      }
      bound.set(text, this.value(expression!, { ...context, positive: false }));
    }
    const lookup = (name: string, at: SExpression): Value => {
      const binding = bound.get(name);
      return binding === undefined ? context.lookup(name, at) : this.copy(binding, at);
    };
    return this.value(body!, { ...context, lookup });
  }
}
