// Expressions of a typed model in Promela, from the syntax tree. Arrays stay arrays, and a queue is an array with a length.
import type { Expression, ExpressionOf, Reference } from '../../src/syntax/expression.ts';
import { type Value, valuesIn } from './evaluate.ts';
import type { Interpreter } from './interpret.ts';

/** `value` may be evaluated only where `ok` holds. Of a queue, it is the length. */
export interface Code {
  readonly value: string;
  readonly ok: string;
  readonly items?: readonly string[];
}

export const both = (...parts: string[]): string =>
  `(${parts.filter((part) => part !== '(1)' && part !== '1').join(' && ') || '1'})`;
export const pick = (test: string, a: string, b: string): string => (a === b ? a : `(${test} -> ${a} : ${b})`);
export const plain = (value: string): Code => ({ value, ok: '1' });

export class Translator {
  private readonly codes: string[];

  /** In a formula, a condition on a value that does not exist is false. */
  constructor(
    readonly model: Interpreter,
    private readonly locals: ReadonlyMap<string, Code> = new Map(),
    private readonly isFormula = false,
  ) {
    this.codes = [
      'false',
      'true',
      ...model.file.types.flatMap((type) => ('values' in type ? type.values.map(({ text }) => text) : [])),
    ];
  }

  with(name: string, value: Value): Translator {
    return new Translator(this.model, new Map([...this.locals, [name, plain(this.literal(value))]]), this.isFormula);
  }

  /** SPIN drops the space in `x < -1`, and then takes it for the start of `<->`. */
  literal(value: Value): string {
    return typeof value !== 'number'
      ? `${this.codes.indexOf(String(value))}`
      : value < 0
        ? `(0 - ${-value})`
        : `${value}`;
  }

  isAmong(value: string, values: readonly Value[]): string {
    return typeof values[0] === 'number'
      ? `(${this.literal(values[0])} <= ${value} && ${value} <= ${values.at(-1)})`
      : '1';
  }

  /** The position of an element in its flattened array, and the name of the first element. */
  place({ head, path }: Reference): Code & { first: string } {
    let [first, value, ok] = [head, '0', '1'];
    for (const part of path as Expression[]) {
      const [indices, index] = [this.model.indices.get(first)!, this.code(part)];
      const offset = indices.reduceRight<string>(
        (rest, each, i) => pick(`${index.value} == ${this.literal(each)}`, `${i}`, rest),
        '0',
      );
      [first, value] = [`${first}[${indices[0]}]`, `(${value} * ${indices.length} + ${offset})`];
      ok = both(ok, index.ok, this.isAmong(index.value, indices));
    }
    return { first, value, ok };
  }

  condition(expression: Expression): Code {
    const { value, ok } = this.code(expression);
    return this.isFormula ? plain(both(ok, value)) : { value, ok };
  }

  code(expression: Expression): Code {
    switch (expression.kind) {
      case 'number':
        return plain(expression.digits);
      case 'name':
        return this.named(expression);
      case 'call':
        return this.called(expression);
      case 'if': {
        const [test, a, b] = [
          this.condition(expression.test),
          this.code(expression.whenTrue),
          this.code(expression.whenFalse),
        ];
        const items = a.items?.map((item, i) => pick(test.value, item, b.items![i]!));
        return { value: pick(test.value, a.value, b.value), ok: both(test.ok, pick(test.value, a.ok, b.ok)), items };
      }
      case 'quantifier': {
        const { name, binder, body } = expression;
        const each = valuesIn(binder.domain, this.model.scope(new Map())).map((value) =>
          this.with(binder.name.text, value)[name === 'sum' ? 'code' : 'condition'](body),
        );
        const symbol = name === 'forall' ? ' && ' : name === 'exists' ? ' || ' : ' + ';
        return { value: `(${each.map(({ value }) => value).join(symbol)})`, ok: both(...each.map(({ ok }) => ok)) };
      }
      case 'minus': {
        const { value, ok } = this.code(expression.operand);
        return { value: `(0 - ${value})`, ok };
      }
      case 'prefix': {
        const { value, ok } = this.condition(expression.operand);
        return { value: `(!${value})`, ok };
      }
      case 'infix': {
        const [a, b] = [this.condition(expression.left), this.condition(expression.right)];
        if (expression.operator === 'iff') return { value: `(${a.value} == ${b.value})`, ok: both(a.ok, b.ok) };
        return { value: `(!${a.value} || ${b.value})`, ok: both(a.ok, pick(a.value, b.ok, '1')) };
      }
      case 'and':
      case 'or':
        return expression.operands
          .map((operand) => this.condition(operand))
          .reduce((a, b) => ({
            value: `(${a.value} ${expression.operators[0]} ${b.value})`,
            ok: both(a.ok, expression.kind === 'and' ? pick(a.value, b.ok, '1') : pick(a.value, '1', b.ok)),
          }));
      case 'sum':
      case 'product':
      case 'comparison':
        return expression.operands
          .map((operand) => this.code(operand))
          .reduce((a, b, i) => {
            const items = (a.items ?? []).map((item, k) => `(${a.value} <= ${k} || ${item} == ${b.items![k]})`);
            const value = `(${a.value} ${expression.operators[i - 1]} ${b.value})`;
            return { value: items.length > 0 ? both(value, ...items) : value, ok: both(a.ok, b.ok) };
          });
      default:
        throw new Error(`no translation of ${expression.kind}`);
    }
  }

  private named(expression: ExpressionOf<'name'>): Code {
    const { head, path } = expression;
    const { file, types } = this.model;
    const declared = file.body.declarations.find(({ name }) => name.text === head);
    if (this.locals.has(head)) return this.locals.get(head)!;
    if (declared === undefined) return plain(this.literal((path[0] as string | undefined) ?? head));
    if (declared.kind !== 'var')
      return new Translator(this.model, new Map(), this.isFormula).code(declared.value as Expression);
    if (types.get(head)?.capacity !== undefined && path.length > 0) {
      const { value, ok } = this.code(path[0] as Expression);
      return { value: `items_${head}[${value}]`, ok: both(ok, `0 <= ${value}`, `${value} < v_${head}[0]`) };
    }
    const { first, value, ok } = this.place(expression);
    const { capacity } = types.get(first)!;
    const items =
      capacity === undefined
        ? undefined
        : Array.from({ length: capacity }, (_, i) => `items_${head}[${value} * ${capacity} + ${i}]`);
    return { value: `v_${head}[${value}]`, ok, items };
  }

  /** The values that the items of the queue that an expression starts from may have. */
  private itemsOf(expression: Expression): readonly Value[] {
    if (expression.kind === 'name') return this.model.types.get(this.place(expression).first)!.values;
    return this.itemsOf(
      expression.kind === 'if' ? expression.whenFalse : (expression as ExpressionOf<'call'>).operands[0]!,
    );
  }

  private called({ name, operands }: ExpressionOf<'call'>): Code {
    const given = operands.map((operand) => this.code(operand));
    const [a, b] = given as [Code, Code];
    const ok = both(...given.map((each) => each.ok));
    const macro = this.model.file.body.macros.find((each) => each.name.text === name);
    if (macro !== undefined) {
      const { name: parameter, domain } = macro.parameters[0]!;
      const body = new Translator(this.model, new Map([[parameter.text, plain(a.value)]]), this.isFormula).code(
        macro.body,
      );
      return {
        value: body.value,
        ok: both(ok, domain ? this.isAmong(a.value, valuesIn(domain, this.model.scope(new Map()))) : '1', body.ok),
      };
    }
    if (name === 'min' || name === 'max')
      return { value: pick(`${a.value} ${name === 'min' ? '<' : '>'} ${b.value}`, a.value, b.value), ok };
    if (name === 'abs') return { value: pick(`${a.value} < 0`, `(0 - ${a.value})`, a.value), ok };
    if (name === 'len') return { value: a.value, ok };
    if (name === 'head') return { value: a.items![0]!, ok: both(ok, `${a.value} > 0`) };
    if (name === 'pop')
      return { value: `(${a.value} - 1)`, ok: both(ok, `${a.value} > 0`), items: [...a.items!.slice(1), '0'] };
    return {
      value: `(${a.value} + 1)`,
      ok: both(ok, `${a.value} < ${a.items!.length}`, this.isAmong(b.value, this.itemsOf(operands[0]!))),
      items: a.items!.map((item, i) => pick(`${a.value} == ${i}`, b.value, item)),
    };
  }
}
