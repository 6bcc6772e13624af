// The states and steps of a model of actions, straight from its syntax tree.
import type { ActionSyntax, Assignment, ItsSyntax, Let, Local } from '../../../src/formats/its/syntax.ts';
import type { Binder } from '../../../src/syntax/expression.ts';
import {
  binding,
  evaluate,
  fieldTypes,
  holds,
  keyIn,
  partAt,
  type Scope,
  type State,
  typeOf,
  valuesIn,
} from './evaluate.ts';
import { Fault, type Fields, type Items, product, same, stored, type Type, type Value, valuesOf } from './value.ts';

export interface Attempt {
  readonly action: string;
  /** `undefined` if it leaves a type. */
  readonly after?: State;
  /** Its parameters and chosen values. */
  readonly args: Readonly<Record<string, Value>>;
}

interface Write {
  /** The variable, then fields and positions. */
  readonly place: readonly (string | number)[];
  readonly value: Value;
}

export function scopeOf(file: ItsSyntax, state: State): Scope {
  return { file, state, locals: new Map() };
}

export function initialStates(file: ItsSyntax): State[] {
  const scope = scopeOf(file, new Map());
  const options = file.body.declarations.map((declaration) => {
    const type = typeOf(declaration, scope)!;
    const values = declaration.value ? [stored(type, evaluate(declaration.value, scope))] : valuesOf(type);
    return values.map((value) => [declaration.name.text, value] as const);
  });
  return product(options).map((entries) => new Map(entries));
}

function replaced(whole: Value, [key, ...rest]: Write['place'], value: Value): Value {
  if (key === undefined) return value;
  const part = replaced(partAt(whole, key), rest, value);
  if (typeof key === 'number') return { ...(whole as Items), items: (whole as Items).items.with(key, part) };
  return { ...(whole as Fields), fields: { ...(whole as Fields).fields, [key]: part } };
}

/** For each assignment that is carried out, what it may write. */
function writesOf(assignment: Assignment, scope: Scope): Write[][] {
  const within = (inner: readonly Assignment[], own: Scope): Write[][] => inner.flatMap((each) => writesOf(each, own));
  if ('test' in assignment)
    return within(holds(assignment.test, scope) ? assignment.whenTrue : assignment.whenFalse, scope);
  if ('binder' in assignment) {
    const { binder, assignments } = assignment;
    return valuesIn(binder, scope).flatMap((value) =>
      within(
        assignments,
        binding(scope, binder.name.text, () => value),
      ),
    );
  }
  const { target, value } = assignment;
  const place: (string | number)[] = [target.head];
  let part = scope.state.get(target.head)!;
  let type = typeOf(scope.file.body.declarations.find(({ name }) => name.text === target.head)!, scope)!;
  for (const step of target.path) {
    const key = keyIn(part, step, scope);
    type = 'element' in type ? type.element : (fieldTypes((part as Fields).variant, scope)![key] as Type);
    part = partAt(part, key);
    place.push(key);
  }
  const values =
    value.kind === 'name' && value.word === 'any' ? valuesOf(type) : [stored(type, evaluate(value, scope))];
  return [values.map((each) => ({ place, value: each }))];
}

/** The generator writes no place together with one that lies inside it. */
function applied(state: State, writes: readonly Write[]): State | undefined {
  if (writes.some((a) => writes.some((b) => `${a.place}` === `${b.place}` && !same(a.value, b.value))))
    return undefined;
  const after = new Map(state);
  for (const { place, value } of writes)
    after.set(`${place[0]}`, replaced(after.get(`${place[0]}`)!, place.slice(1), value));
  return after;
}

function withLets(scope: Scope, lets: readonly Let[]): Scope {
  return lets.reduce((outer, { name, value }) => binding(outer, name.text, () => evaluate(value, outer)), scope);
}

function outcomes(
  rule: ActionSyntax,
  [local, ...rest]: readonly Local[],
  scope: Scope,
  args: Attempt['args'],
): Attempt[] {
  const action = rule.name.text;
  try {
    if (local !== undefined)
      return valuesIn(local as Local & Binder, scope).flatMap((value) =>
        outcomes(
          rule,
          rest,
          binding(scope, local.name.text, () => value),
          { ...args, [local.name.text]: value },
        ),
      );
    const inGuard = withLets(scope, rule.letsBeforeGuard);
    if (rule.guard !== undefined && !holds(rule.guard, inGuard)) return [];
    const inUpdates = withLets(inGuard, rule.letsAfterGuard);
    return product(rule.assignments.flatMap((each) => writesOf(each, inUpdates))).map((writes) => ({
      action,
      args,
      after: applied(scope.state, writes),
    }));
  } catch (error) {
    if (error instanceof Fault) return [{ action, args }];
    throw error;
  }
}

export function attempts(file: ItsSyntax, state: State): Attempt[] {
  return (file.body.rules as ActionSyntax[]).flatMap((rule) =>
    outcomes(rule, [...rule.parameters, ...rule.choices], scopeOf(file, state), {}),
  );
}
