// The value of an expression in one state, straight from the syntax tree. It shares only the parser with the reader.
import type { Body, ItsSyntax } from '../../src/formats/its/syntax.ts';
import type { Domain, Expression, ExpressionOf, Reference } from '../../src/syntax/expression.ts';

/** A value of an enum is its name, and a queue is a list. */
export type Value = number | boolean | string | readonly Value[];

/** By full name. The location of a process is under `p[0]@`. */
export type State = ReadonlyMap<string, Value>;

/** Thrown where a type is left. */
export class Fault extends Error {}

export interface World {
  readonly file: ItsSyntax;
  /** The indices of each array, of each of its rows, and of each family of processes. */
  readonly indices: ReadonlyMap<string, readonly Value[]>;
  /** The values that a variable or the items of a queue may have, and a queue's size. */
  readonly types: ReadonlyMap<string, { readonly values: readonly Value[]; readonly capacity?: number }>;
  isEnabled(state: State, action: string, given: readonly Value[]): boolean;
}

export interface Scope {
  readonly world: World;
  readonly state: State;
  readonly prefix: string;
  readonly locals: ReadonlyMap<string, Value>;
  /** In a formula, a condition on a value that does not exist is false. */
  readonly isFormula?: boolean;
}

export function demand(holds: boolean): void {
  if (!holds) throw new Fault();
}

export const binding = (scope: Scope, name: string, value: Value): Scope => ({
  ...scope,
  locals: new Map([...scope.locals, [name, value]]),
});

export function valuesIn({ low, high }: Domain, scope: Scope): Value[] {
  if (high !== undefined) {
    const [from, to] = [evaluate(low, scope), evaluate(high, scope)] as [number, number];
    return Array.from({ length: Math.max(0, to - from + 1) }, (_, i) => from + i);
  }
  const name = low.kind === 'name' ? low.head : '';
  const type = scope.world.file.types.find((each) => each.name.text === name);
  if (type !== undefined) return 'values' in type ? type.values.map(({ text }) => text) : valuesIn(type.domain, scope);
  return name === 'bool' ? [false, true] : Array.from({ length: evaluate(low, scope) as number }, (_, i) => i);
}

export function nameOf({ head, path }: Reference, scope: Scope): string {
  let name = scope.state.has(scope.prefix + head) ? scope.prefix + head : head;
  for (const part of path) {
    if (typeof part === 'string') name += `.${part}`;
    else {
      const index = evaluate(part, scope);
      demand(scope.world.indices.get(name)!.includes(index));
      name += `[${index}]`;
    }
  }
  return name;
}

function named(expression: ExpressionOf<'name'>, scope: Scope): Value {
  const { head, path } = expression;
  const whole = scope.state.get(head);
  if (Array.isArray(whole) && path.length === 1) {
    const item = whole[evaluate(path[0] as Expression, scope) as number];
    demand(item !== undefined);
    return item;
  }
  if (head === 'true' || head === 'false') return head === 'true';
  const name = nameOf(expression, scope);
  const declared = scope.world.file.body.declarations.find((each) => each.kind !== 'var' && each.name.text === name);
  if (declared !== undefined)
    return evaluate(declared.value as Expression, { ...scope, prefix: '', locals: new Map() });
  return scope.locals.get(name) ?? scope.state.get(name) ?? name.replace(/.*\./, '');
}

/** The type of the queue that an expression starts from. */
function queueType(expression: Expression, scope: Scope): ReturnType<World['types']['get']> {
  if (expression.kind === 'name') return scope.world.types.get(nameOf(expression, scope));
  return queueType(
    expression.kind === 'if' ? expression.whenFalse : (expression as ExpressionOf<'call'>).operands[0]!,
    scope,
  );
}

function isAt(location: Reference, scope: Scope): boolean {
  const [, process, name] = /^(.*)\.(.*)$/.exec(nameOf(location, scope))!;
  return scope.state.get(`${process}@`) === name;
}

function applied({ parameters, body }: Body['macros'][number], values: readonly Value[], scope: Scope): Value {
  for (const [i, { domain }] of parameters.entries())
    demand(domain === undefined || valuesIn(domain, scope).includes(values[i]!));
  return evaluate(body, {
    ...scope,
    prefix: '',
    locals: new Map(parameters.map(({ name }, i) => [name.text, values[i]!])),
  });
}

function called({ name, operands }: ExpressionOf<'call'>, scope: Scope): Value {
  const first = operands[0]!;
  if (name === 'at') return isAt(first as Reference, scope);
  if (name === 'enabled') {
    if (first.kind !== 'call') return scope.world.isEnabled(scope.state, (first as Reference).head, []);
    return scope.world.isEnabled(
      scope.state,
      first.name,
      first.operands.map((operand) => evaluate(operand, scope)),
    );
  }
  const values = operands.map((operand) => evaluate(operand, scope));
  const macro = scope.world.file.body.macros.find((each) => each.name.text === name);
  if (macro !== undefined) return applied(macro, values, scope);
  if (name === 'min' || name === 'max' || name === 'abs') return Math[name](...(values as [number]));
  const queue = values[0] as Value[];
  if (name === 'len') return queue.length;
  if (name === 'push') {
    const { capacity, values: items } = queueType(first, scope)!;
    demand(queue.length < capacity! && items.includes(values[1]!));
    return [...queue, values[1]!];
  }
  demand(queue.length > 0);
  return name === 'head' ? queue[0]! : queue.slice(1);
}

const OPERATIONS: Record<string, (a: number, b: number) => number | boolean> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => Math.trunc(a / b),
  '%': (a, b) => a % b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  '==': (a, b) => String(a) === String(b),
  '!=': (a, b) => String(a) !== String(b),
};

export function holds(expression: Expression, scope: Scope): boolean {
  try {
    return evaluate(expression, scope) as boolean;
  } catch (error) {
    if (error instanceof Fault && scope.isFormula) return false;
    throw error;
  }
}

export function evaluate(expression: Expression, scope: Scope): Value {
  const number = (part: Expression) => evaluate(part, scope) as number;
  const truth = (part: Expression) => holds(part, scope);
  switch (expression.kind) {
    case 'number':
      return Number(expression.digits);
    case 'name':
      return named(expression, scope);
    case 'call':
      return called(expression, scope);
    case 'control':
      return isAt(expression.location, scope);
    case 'if':
      return evaluate(truth(expression.test) ? expression.whenTrue : expression.whenFalse, scope);
    case 'quantifier': {
      const { name, binder, body } = expression;
      const each = valuesIn(binder.domain, scope).map((value) =>
        (name === 'sum' ? evaluate : holds)(body, binding(scope, binder.name.text, value)),
      );
      if (name === 'forall' || name === 'exists') return name === 'forall' ? each.every(Boolean) : each.some(Boolean);
      return each.reduce((total: number, value) => total + Number(value), 0);
    }
    case 'minus':
      return -number(expression.operand);
    case 'power':
      return number(expression.base) ** number(expression.exponent);
    case 'sum':
    case 'product':
      return expression.operands
        .map(number)
        .reduce((a, b, i) => OPERATIONS[expression.operators[i - 1]!]!(a, b) as number);
    case 'comparison': {
      const values = expression.operands.map(number);
      return expression.operators.every((operator, i) => OPERATIONS[operator]!(values[i]!, values[i + 1]!));
    }
    case 'and':
      return expression.operands.every(truth);
    case 'or':
      return expression.operands.some(truth);
    case 'prefix':
      return !truth(expression.operand);
    case 'infix':
      return expression.operator === 'iff'
        ? truth(expression.left) === truth(expression.right)
        : !truth(expression.left) || truth(expression.right);
  }
}
