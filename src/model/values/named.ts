import { TRUE } from '../../logic/condition.ts';
import { constant, ZERO } from '../../logic/term.ts';
import type { InputError } from '../../syntax/diagnostic.ts';
import type { ExpressionOf, Reference } from '../../syntax/expression.ts';
import type { Range } from '../../syntax/lexer.ts';
import { MAX_QUANTIFIER_VALUES } from '../../syntax/limits.ts';
import { quote } from '../../syntax/suggest.ts';
import { printValue, valuesOf } from '../sort.ts';
import { countOf, sizeOf } from '../types/type.ts';
import type { Environment } from './environment.ts';
import { nextValue } from './next.ts';
import { descend, valueCombiner } from './parts.ts';
import { bareVariant, exampleOf } from './records.ts';
import { visit } from './reference.ts';
import { constantsOf } from './stored.ts';
import { describeValue, scalar, type Value } from './value.ts';

type Name = ExpressionOf<'name'>;

function enumValue(env: Environment, name: string): Value | undefined {
  const readings = new Map(
    [...(env.names.native?.enumsWith(name) ?? [])].map(([sort, value]) => [sort, constant(value)]),
  );
  const [first] = readings;
  return first && { ...scalar(first[1], first[0]), readings };
}

function wholeArray(env: Environment, name: string, range: Range): Value | undefined {
  const indices = env.names.native?.indices(name, range);
  if (typeof indices !== 'object' || sizeOf(indices.sort) > MAX_QUANTIFIER_VALUES) return undefined;
  const { sort } = indices;
  env.expansion.operations(sizeOf(sort), range);
  const items = valuesOf(sort).map((k) => declaredValue(env, `${name}[${printValue(k, sort)}]`, range));
  return items.every((item) => item !== undefined) ? { kind: 'array', index: sort, items } : undefined;
}

/** The name of a finite type is the set of its values. */
function allOfType(env: Environment, name: string, range: Range): Value | undefined {
  const type = env.names.native?.type(name, range);
  if (type === undefined || type.kind === 'record' || countOf(type) > MAX_QUANTIFIER_VALUES) return undefined;
  env.expansion.operations(countOf(type), range);
  return { kind: 'collection', isBag: false, members: constantsOf(type).map((value) => ({ when: TRUE, value })) };
}

export function declaredValue(env: Environment, name: string, range: Range): Value | undefined {
  const definition = env.names.lookup(name, range);
  return definition === undefined ? wholeArray(env, name, range) : env.use(definition, range);
}

/** A bound name hides a declared one, and that hides the value of an enum. */
export function valueNamed(env: Environment, name: string, range: Range): Value | undefined {
  const local = env.local(name, range);
  if (local !== undefined) return local;
  const definition = env.names.lookup(name, range);
  if (definition !== undefined) return env.use(definition, range);
  return enumValue(env, name) ?? wholeArray(env, name, range) ?? bareVariant(env, name, range);
}

function unknownName(env: Environment, name: string, expression: Name): InputError {
  const { native } = env.names;
  const say = (message: string): InputError => env.error(message, expression);
  const shown = quote(name);
  const known = env.names.known && [...env.bound.keys(), ...env.chosen.keys(), ...env.names.known()];
  if (native === undefined) return env.unknown('variable', name, known, expression);
  if (native.location(name) !== undefined) {
    return say(`Unknown variable ${shown}. For the location, write ${name.replace(/\.([^.]*)$|^([^.]*)$/, '@$1$2')}.`);
  }
  if (native.indices(name, expression) !== undefined) {
    return say(
      `${shown} needs an index, as in ${name}[0]. For all of them, write forall(i in 0..N-1, … ${name}[i] …).`,
    );
  }
  if (native.macro(name, expression) !== undefined) return say(`${shown} needs its arguments in brackets.`);
  if (native.action(name, expression) !== undefined)
    return say(`${shown} is an action. Put taken(…) or enabled(…) around it.`);
  const [built] = native.constructors(name, expression);
  if (built !== undefined)
    return say(
      `${shown} needs its fields, as in ${exampleOf(built.variant)}. To ask for a variant, write 'm is ${name}'.`,
    );
  if (native.type(name, expression) !== undefined) return say(`${shown} is a type, and not a value.`);
  if (/^(true|false)$/i.test(name)) return say(`Unknown variable ${shown}. Write ${name.toLowerCase()}.`);
  if (name === 'else')
    return say("There is no 'else' step. Write a guard that is the negation of the others, or use '!enabled(a)'.");
  if (name === '_pid') return say("Unknown variable '_pid'. The index of a process is 'self'.");
  const [, owner, field] = /^(.*)\.([^.]*)$/.exec(name) ?? [];
  const holder = owner === undefined ? undefined : (env.local(owner) ?? env.names.lookup(owner, expression));
  if (holder !== undefined)
    return say(`${quote(owner!)} is ${describeValue(holder)}, which has no field ${quote(field!)}.`);
  return env.unknown('variable', name, known, expression);
}

/** The same name without the prime that ends it. */
function unprimed(expression: Name): Name | undefined {
  const last = expression.path.at(-1) ?? expression.head;
  if (typeof last !== 'string' || !/.'$/.test(last)) return undefined;
  const word = last.slice(0, -1);
  if (expression.path.length === 0) return { ...expression, head: word, word: undefined };
  return { ...expression, path: [...expression.path.slice(0, -1), word] };
}

export function partValue(env: Environment, whole: Value, name: string, path: Reference['path'], range: Range): Value {
  return descend(env, whole, name, path, range, { choose: valueCombiner(env, range).choose, part: (value) => value });
}

/** In `log'[i]`, only `log` is read at the next position. */
function withPrimedHead(env: Environment, expression: Name): Value | undefined {
  const { head, path } = expression;
  const plain = path.length > 0 && env.names.native && unprimed({ ...expression, path: [] });
  const isOwn = (name: string): boolean => name === head || name.startsWith(`${head}.`) || name.startsWith(`${head}[`);
  if (!plain || env.local(head) !== undefined || [...env.names.known!()].some(isOwn)) return undefined;
  return partValue(
    env,
    nextValue(env, expression, () => namedValue(env, plain)),
    head,
    path,
    expression,
  );
}

export function namedValue(env: Environment, expression: Name): Value {
  // Most names in a large model are bound ones, and need none of the search.
  const local = expression.path.length === 0 ? env.local(expression.head, expression) : undefined;
  return local ?? searchedValue(env, expression);
}

function searchedValue(env: Environment, expression: Name): Value {
  const early = expression.head.endsWith("'") ? withPrimedHead(env, expression) : undefined;
  if (early !== undefined) return early;
  const plain = env.names.native && unprimed(expression);
  const { mark } = env.faults;
  let isPrimed = false;
  const primed = (): Value => {
    isPrimed = true;
    return scalar(ZERO);
  };
  const value = visit(env, expression, {
    choose: valueCombiner(env, expression).choose,
    leaf(name) {
      const found = valueNamed(env, name, expression) ?? env.keyword(expression) ?? allOfType(env, name, expression);
      if (found === undefined && plain === undefined) throw unknownName(env, name, expression);
      return found ?? primed();
    },
    inside: (name, path) =>
      plain ? primed() : partValue(env, valueNamed(env, name, expression)!, name, path, expression),
  });
  if (!isPrimed) return value;
  env.faults.take(mark);
  return nextValue(env, expression, () => namedValue(env, plain!));
}
