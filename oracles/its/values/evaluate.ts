// The value of an expression, straight from the syntax tree. It shares only the parser with the reader.
import type { ItsSyntax, Local } from '../../../src/formats/its/syntax.ts';
import type { Binder, Domain, Expression, ExpressionOf, Reference } from '../../../src/syntax/expression.ts';
import {
  combined,
  demand,
  elements,
  Fault,
  type Fields,
  type Items,
  isIncluded,
  same,
  stored,
  type Type,
  type Value,
  valuesOf,
} from './value.ts';

export type State = ReadonlyMap<string, Value>;

export interface Scope {
  readonly file: ItsSyntax;
  readonly state: State;
  readonly next?: State;
  /** A `let` is evaluated where it is used. */
  readonly locals: ReadonlyMap<string, () => Value>;
  /** In a formula, a condition on a value that does not exist is false. */
  readonly isFormula?: boolean;
}

export const binding = (scope: Scope, name: string, value: () => Value): Scope => ({
  ...scope,
  locals: new Map(scope.locals).set(name, value),
});

const types = new WeakMap<object, Type | undefined>();

function computeType({ low, high }: Domain, scope: Scope): Type | undefined {
  if (high !== undefined) {
    const [from, to] = [evaluate(low, scope), evaluate(high, scope)] as [number, number];
    return { kind: 'scalar', values: Array.from({ length: Math.max(0, to - from + 1) }, (_, i) => from + i) };
  }
  if (low.kind === 'type') {
    const capacity = low.capacity ? (evaluate(low.capacity, scope) as number) : Infinity;
    return { kind: low.name, capacity, element: typeNamed(low.element, scope)! };
  }
  if (low.kind !== 'name') return undefined;
  if (low.word === 'int' || low.word === 'bool')
    return { kind: 'scalar', values: low.word === 'int' ? undefined : [false, true] };
  const type = scope.file.types.find(({ name }) => name.text === low.word);
  if (type === undefined) return undefined;
  if ('values' in type) return { kind: 'scalar', values: type.values.map(({ text }) => text) };
  if ('domain' in type) return typeNamed(type.domain, scope);
  const fieldsOf = (fields: readonly Local[]) =>
    Object.fromEntries(fields.map((field) => [field.name.text, typeOf(field, scope)!]));
  return {
    kind: 'record',
    variants: Object.fromEntries(type.variants.map(({ name, fields }) => [name.text, fieldsOf(fields)])),
  };
}

function typeNamed(domain: Domain, scope: Scope): Type | undefined {
  if (domain.high !== undefined || !types.has(domain)) types.set(domain, computeType(domain, scope));
  return types.get(domain);
}

export function typeOf({ domain, dimensions = [] }: Partial<Local>, scope: Scope): Type | undefined {
  const around = (element: Type | undefined, index: Domain): Type => ({
    kind: 'array',
    indices: valuesOf(typeNamed(index, scope)!),
    element: element!,
  });
  return dimensions.reduceRight(around, domain && typeNamed(domain, scope));
}

export function fieldTypes(variant: string, scope: Scope): Readonly<Record<string, Type>> | undefined {
  const found = scope.file.types
    .flatMap((type) => ('variants' in type ? type.variants : []))
    .find(({ name }) => name.text === variant);
  return found && Object.fromEntries(found.fields.map((field) => [field.name.text, typeOf(field, scope)!]));
}

export function valuesIn(binder: Binder & Partial<Local>, scope: Scope): readonly Value[] {
  const type = typeOf(binder, scope);
  const values = type ? valuesOf(type) : elements(evaluate(binder.domain.low, scope) as Items);
  return values.filter((value) => binder.variant === undefined || (value as Fields).variant === binder.variant.head);
}

/** The field or position that one step of a path selects in the value. */
export function keyIn(value: Value, step: Reference['path'][number], scope: Scope): string | number {
  if (typeof step === 'string') {
    demand(step in (value as Fields).fields);
    return step;
  }
  const [{ type, items }, index] = [value as Items, evaluate(step, scope)];
  const position = type?.kind === 'array' ? type.indices.indexOf(index) : (index as number);
  demand(position >= 0 && position < items.length);
  return position;
}

export function partAt(value: Value, key: string | number): Value {
  return typeof key === 'string' ? (value as Fields).fields[key]! : (value as Items).items[key]!;
}

function selected(base: Value, path: Reference['path'], scope: Scope): Value {
  return path.reduce((value: Value, step) => partAt(value, keyIn(value, step, scope)), base);
}

function named(expression: ExpressionOf<'name'>, scope: Scope): Value {
  const { head, path } = expression;
  if (head === 'true' || head === 'false') return head === 'true';
  const value = head.endsWith("'")
    ? scope.next!.get(head.slice(0, -1))
    : (scope.locals.get(head)?.() ?? scope.state.get(head));
  if (value !== undefined) return selected(value, path, scope);
  const type = typeNamed({ ...expression, low: expression }, scope);
  if (type !== undefined) return { kind: 'set', items: valuesOf(type) };
  return fieldTypes(head, scope) ? { kind: 'record', variant: head, fields: {} } : head;
}

function extreme(name: 'min' | 'max', values: readonly Value[]): number {
  demand(values.length > 0);
  return Math[name](...(values as number[]));
}

function called({ name, operands }: ExpressionOf<'call'>, scope: Scope): Value {
  const values = operands.map((operand) => evaluate(operand, scope));
  const macro = scope.file.body.macros.find((each) => each.name.text === name);
  if (macro !== undefined) {
    const locals = macro.parameters.map((parameter, i) => {
      const type = typeOf(parameter, scope);
      const value = type ? stored(type, values[i]!) : values[i]!;
      return [parameter.name.text, () => value] as const;
    });
    return evaluate(macro.body, { ...scope, locals: new Map(locals) });
  }
  const [whole, given] = values as [Items, Value];
  if (name === 'min' || name === 'max') return extreme(name, values.length > 1 ? values : whole.items);
  const { items, type } = whole;
  if (name === 'len' || name === 'size') return elements(whole).length;
  if (name === 'take') return { ...whole, items: items.slice(0, Math.max(0, given as number)) };
  if (name === 'drop') return { ...whole, items: items.slice(Math.max(0, given as number)) };
  if (name === 'push')
    return type ? stored(type, { kind: 'seq', items: [...items, given] }) : { kind: 'seq', items: [...items, given] };
  demand(items.length > 0);
  return name === 'pop' ? { ...whole, items: items.slice(1) } : items.at(name === 'head' ? 0 : -1)!;
}

function quantified({ name, binder, body }: ExpressionOf<'quantifier'>, scope: Scope): Value {
  const values = valuesIn(binder, scope);
  const read = ['forall', 'exists', 'count', 'filter'].includes(name) ? holds : evaluate;
  const results = values.map((value) =>
    read(
      body,
      binding(scope, binder.name.text, () => value),
    ),
  );
  if (name === 'forall' || name === 'exists') return name === 'forall' ? results.every(Boolean) : results.some(Boolean);
  if (name === 'min' || name === 'max') return extreme(name, results);
  if (name === 'image') return { kind: 'set', items: results };
  if (name !== 'filter') return results.reduce((total: number, value) => total + Number(value), 0);
  const isBag = !typeOf(binder, scope) && (evaluate(binder.domain.low, scope) as Items).kind === 'bag';
  return { kind: isBag ? 'bag' : 'set', items: values.filter((_, i) => results[i]) };
}

function compared(a: Value, operator: string, b: Value): boolean {
  const isCollection = typeof a === 'object' && ['set', 'bag', 'listed'].includes(a.kind);
  const atMost = (x: Value, y: Value): boolean => (isCollection ? isIncluded(x as Items, y as Items) : x <= y);
  const isEqual = isCollection ? atMost(a, b) && atMost(b, a) : same(a, b);
  if (operator === '==' || operator === '!=') return isEqual === (operator === '==');
  return (operator[0] === '<' ? atMost(a, b) : atMost(b, a)) && (operator.length === 2 || !isEqual);
}

function applied(a: Value, operator: string, b: Value): Value {
  if (typeof a !== 'number' || typeof b !== 'number') return combined(a as Items, operator, b as Items);
  return operator === '+' ? a + b : operator === '-' ? a - b : operator === '*' ? a * b : a % b;
}

function computed(expression: Expression, scope: Scope): Value {
  const value = (part: Expression): Value => evaluate(part, scope);
  const truth = (part: Expression): boolean => holds(part, scope);
  switch (expression.kind) {
    case 'number':
      return Number(expression.digits);
    case 'name':
      return named(expression, scope);
    case 'call':
      return called(expression, scope);
    case 'if':
      return value(truth(expression.test) ? expression.whenTrue : expression.whenFalse);
    case 'let':
      return evaluate(
        expression.body,
        binding(scope, expression.name.text, () => value(expression.value)),
      );
    case 'quantifier':
      return quantified(expression, scope);
    case 'list':
    case 'set':
      return { kind: expression.kind === 'list' ? 'seq' : 'listed', items: expression.items.map(value) };
    case 'record': {
      const [variant, own] = [expression.variant.head, fieldTypes(expression.variant.head, scope)!];
      const fields = expression.fields.map((field) => [
        field.name.text,
        stored(own[field.name.text]!, value(field.value)),
      ]);
      return { kind: 'record', variant, fields: Object.fromEntries(fields) };
    }
    case 'select':
      return selected(value(expression.base), expression.path, scope);
    case 'member': {
      const sought = value(expression.element);
      return (value(expression.domain.low) as Items).items.some((item) => same(item, sought));
    }
    case 'is':
      return (value(expression.operand) as Fields).variant === expression.variant.head;
    case 'minus':
      return -value(expression.operand);
    case 'sum':
    case 'product':
      return expression.operands.map(value).reduce((a, b, i) => applied(a, expression.operators[i - 1]!, b));
    case 'comparison': {
      const values = expression.operands.map(value);
      return expression.operators.every((operator, i) => compared(values[i]!, operator, values[i + 1]!));
    }
    case 'and':
      return expression.operands.every(truth);
    case 'or':
      return expression.operands.some(truth);
    case 'prefix':
      return expression.operator === 'not'
        ? !truth(expression.operand)
        : evaluate(expression.operand, { ...scope, state: scope.next! });
    case 'infix':
      return !truth(expression.left) || truth(expression.right);
    default:
      throw new Error(`no meaning for ${expression.kind}`);
  }
}

export function holds(expression: Expression, scope: Scope): boolean {
  try {
    return computed(expression, scope) as boolean;
  } catch (error) {
    if (error instanceof Fault && scope.isFormula) return false;
    throw error;
  }
}

export function evaluate(expression: Expression, scope: Scope): Value {
  const name = expression.kind === 'quantifier' ? expression.name : expression.kind;
  return (['comparison', 'member', 'is', 'forall', 'exists'].includes(name) ? holds : computed)(expression, scope);
}
