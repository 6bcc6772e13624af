// The commands of a VMT-LIB file, down to its declarations and annotated terms.

import { truth } from '../../logic/condition.ts';
import { constant, variable } from '../../logic/term.ts';
import { Expansion } from '../../model/expansion.ts';
import { isSet } from '../../model/sort.ts';
import { MAX_NESTING, MAX_VMT_CALLS } from '../../syntax/limits.ts';
import type { Source } from '../../syntax/source.ts';
import { quote } from '../../syntax/suggest.ts';
import {
  excerpt,
  headOf,
  isSymbol,
  itemsOf,
  type List,
  nameOf,
  readSExpressions,
  refuse,
  type SExpression,
} from '../smtlib/sexpression.ts';
import { apply } from './terms.ts';
import { leaf, type Value } from './value.ts';

export type SortName = 'Bool' | 'Int';

export interface Annotation {
  readonly key: string;
  readonly argument: SExpression | undefined;
  readonly value: Value;
  readonly at: List;
}

interface Macro {
  readonly parameters: readonly (readonly [name: string, sort: SortName])[];
  readonly sort: SortName;
  readonly body: SExpression;
}

const IGNORED = ['set-info', 'set-logic', 'set-option', 'check-sat', 'exit'];

export class Script {
  readonly declared = new Map<string, SortName>();
  readonly defined = new Map<string, Value>();
  readonly annotations: Annotation[] = [];
  private readonly source: Source;
  private readonly expansion: Expansion;
  private readonly macros = new Map<string, Macro>();
  private readonly sorts = new Map<string, SortName>([
    ['Bool', 'Bool'],
    ['Int', 'Int'],
  ]);
  /** What `let` and parameters bind, innermost last. */
  private bound = new Map<string, Value[]>();
  private nesting = 0;
  private calls = 0;

  constructor(source: Source) {
    this.source = source;
    this.expansion = new Expansion(source);
    // A chain of `let` is as long as the term has shared parts, so the nesting is checked as terms are read.
    for (const command of readSExpressions(source, Infinity)) this.run(command);
  }

  private sort(sort: SExpression): SortName {
    const known = sort.kind === 'symbol' ? this.sorts.get(sort.text) : undefined;
    return (
      known ?? refuse(this.source, sort, `The sort ${excerpt(this.source, sort)} is not supported. Use Bool or Int.`)
    );
  }

  private fresh(at: SExpression): string {
    const name = nameOf(this.source, at);
    if (this.defined.has(name) || this.macros.has(name) || name === 'true' || name === 'false') {
      refuse(this.source, at, `${quote(name)} already has a meaning.`);
    }
    return name;
  }

  private declare(at: SExpression, sort: SortName): void {
    const name = this.fresh(at);
    this.declared.set(name, sort);
    this.defined.set(
      name,
      leaf(sort === 'Int' ? { sort, term: variable(name) } : { sort, condition: isSet(variable(name)) }),
    );
  }

  private run(command: SExpression): void {
    const { source } = this;
    const head = headOf(command);
    const items = itemsOf(source, command, 'a command such as (define-fun …)');
    if (head === 'declare-const') {
      const [, name, sort] = itemsOf(source, command, '(declare-const name sort)', 3);
      this.declare(name!, this.sort(sort!));
    } else if (head === 'declare-fun') {
      const [, name, parameters, sort] = itemsOf(source, command, '(declare-fun name () sort)', 4);
      if (itemsOf(source, parameters!, '()').length > 0) {
        refuse(source, parameters!, 'An uninterpreted function is not supported. Declare constants only.');
      }
      this.declare(name!, this.sort(sort!));
    } else if (head === 'define-fun') this.define(command);
    else if (head === 'define-sort') {
      const [, name, parameters, sort] = itemsOf(source, command, '(define-sort name () sort)', 4);
      itemsOf(source, parameters!, '()', 0);
      if (this.sorts.has(nameOf(source, name!))) refuse(source, name!, 'This sort already has a meaning.');
      this.sorts.set(nameOf(source, name!), this.sort(sort!));
    } else if (head === 'assert') {
      if (items.length !== 2 || !isSymbol(items[1], 'true')) {
        refuse(source, command, 'VMT-LIB allows only (assert true). State a constraint with :init and :trans.');
      }
    } else if (!IGNORED.includes(head ?? '')) {
      refuse(source, items[0] ?? command, `The command ${excerpt(source, items[0] ?? command)} is not supported.`);
    }
  }

  private define(command: SExpression): void {
    const { source } = this;
    const [, at, list, result, body] = itemsOf(source, command, '(define-fun name (parameters) sort term)', 5);
    const [name, sort] = [this.fresh(at!), this.sort(result!)];
    const parameters = itemsOf(source, list!, '((name sort) …)').map((parameter) => {
      const [id, type] = itemsOf(source, parameter, '(name sort)', 2);
      return [nameOf(source, id!), this.sort(type!)] as const;
    });
    if (parameters.length > 0) this.macros.set(name, { parameters, sort, body: body! });
    else this.defined.set(name, this.sorted(this.value(body!), sort, body!));
  }

  private sorted(value: Value, sort: SortName, at: SExpression): Value {
    if ((value.sort === 'Int') !== (sort === 'Int')) refuse(this.source, at, `Expected a term of the sort ${sort}.`);
    return value;
  }

  private value(expression: SExpression): Value {
    const { source } = this;
    if (expression.kind === 'list') {
      if (++this.nesting > MAX_NESTING) throw this.expansion.tooDeep(expression);
      const value = this.application(expression);
      if (value.depth > MAX_NESTING) throw this.expansion.tooDeep(expression);
      this.nesting--;
      return value;
    }
    const { kind, text } = expression;
    if (kind === 'integer') return leaf({ sort: 'Int', term: constant(BigInt(text)) });
    if (kind === 'other') refuse(source, expression, `${excerpt(source, expression)} is no Boolean and no integer.`);
    const known = this.bound.get(text)?.at(-1) ?? this.defined.get(text);
    if (known !== undefined) return known;
    if (text !== 'true' && text !== 'false') refuse(source, expression, `${quote(text)} is not declared.`);
    return leaf({ sort: 'Bool', condition: truth(text === 'true') });
  }

  private application(list: List): Value {
    const operator = headOf(list);
    if (operator === 'let') return this.let(list);
    if (operator === '!') return this.annotated(list);
    if (operator === undefined || ['forall', 'exists', '_', 'as', 'match'].includes(operator)) {
      const what = list.items[0] ?? list;
      refuse(this.source, what, `${excerpt(this.source, what)} is not supported. Use Boolean and integer operators.`);
    }
    const operands = list.items.slice(1).map((operand) => this.value(operand));
    const macro = this.macros.get(operator);
    return macro === undefined ? apply(this.expansion, list, operator, operands) : this.call(macro, list, operands);
  }

  private call({ parameters, sort, body }: Macro, list: List, operands: readonly Value[]): Value {
    if (operands.length !== parameters.length) {
      refuse(this.source, list, `This function takes ${parameters.length} operands, not ${operands.length}.`);
    }
    this.calls += body.end - body.start;
    if (this.calls > MAX_VMT_CALLS) refuse(this.source, list, 'This is past the size limit once calls are expanded.');
    const outer = this.bound;
    this.bound = new Map(
      parameters.map(([name, type], i) => [name, [this.sorted(operands[i]!, type, list.items[i + 1]!)]]),
    );
    const value = this.sorted(this.value(body), sort, body);
    this.bound = outer;
    return value;
  }

  private let(list: List): Value {
    const { source, bound } = this;
    const names: string[] = [];
    let body: SExpression = list;
    while (headOf(body) === 'let') {
      const items = itemsOf(source, body, '(let ((name term) …) term)', 3);
      const values = itemsOf(source, items[1]!, '((name term) …)').map((binding) => {
        const [name, term] = itemsOf(source, binding, '(name term)', 2);
        return [nameOf(source, name!), this.value(term!)] as const;
      });
      if (new Map(values).size < values.length) refuse(source, items[1]!, 'This binds a name twice.');
      for (const [name, value] of values) {
        if (!bound.has(name)) bound.set(name, []);
        bound.get(name)!.push(value);
        names.push(name);
      }
      body = items[2]!;
    }
    const value = this.value(body);
    for (const name of names) bound.get(name)!.pop();
    return value;
  }

  private annotated(at: List): Value {
    const [, term, ...attributes] = at.items;
    if (term === undefined || attributes.length === 0) refuse(this.source, at, 'Expected (! term :key value).');
    const value = this.value(term);
    const keyOf = (item?: SExpression): string | undefined =>
      item?.kind === 'other' && item.text.startsWith(':') ? item.text : undefined;
    for (let i = 0; i < attributes.length; i++) {
      const key = keyOf(attributes[i]) ?? refuse(this.source, attributes[i]!, 'Expected a key such as :next.');
      const argument = keyOf(attributes[i + 1]) === undefined ? attributes[++i] : undefined;
      this.annotations.push({ key, argument, value, at });
    }
    return value;
  }
}
