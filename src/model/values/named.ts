import { constant } from '../../logic/term.ts';
import type { InputError } from '../../syntax/diagnostic.ts';
import type { ExpressionOf } from '../../syntax/expression.ts';
import { quote } from '../../syntax/suggest.ts';
import type { Resolver } from '../resolve.ts';
import { nextValue } from './next.ts';
import { select } from './reference.ts';
import { scalar, type Value } from './value.ts';

type Name = ExpressionOf<'name'>;

function enumValue(resolver: Resolver, name: string): Value | undefined {
  const readings = new Map(
    [...(resolver.names.native?.enumsWith(name) ?? [])].map(([sort, value]) => [sort, constant(value)]),
  );
  const [first] = readings;
  return first && { ...scalar(first[1], first[0]), readings };
}

function unknownName(resolver: Resolver, name: string, expression: Name): InputError {
  const { native } = resolver.names;
  const say = (message: string): InputError => resolver.error(message, expression);
  const shown = quote(name);
  if (native?.location(name) !== undefined) {
    return say(`Unknown variable ${shown}. For the location, write ${name.replace(/\.([^.]*)$|^([^.]*)$/, '@$1$2')}.`);
  }
  if (native?.indices(name, expression) !== undefined) {
    return say(
      `${shown} needs an index, as in ${name}[0]. For all of them, write forall(i in 0..N-1, … ${name}[i] …).`,
    );
  }
  if (native?.macro(name, expression) !== undefined) return say(`${shown} needs its arguments in brackets.`);
  if (native?.action(name, expression) !== undefined)
    return say(`${shown} is an action. Put taken(…) or enabled(…) around it.`);
  if (native?.type(name, expression) !== undefined) return say(`${shown} is a type, and not a value.`);
  if (native !== undefined && /^(true|false)$/i.test(name))
    return say(`Unknown variable ${shown}. Write ${name.toLowerCase()}.`);
  if (native !== undefined && name === 'else') {
    return say("There is no 'else' step. Write a guard that is the negation of the others, or use '!enabled(a)'.");
  }
  if (native !== undefined && name === '_pid') return say("Unknown variable '_pid'. The index of a process is 'self'.");
  const known = resolver.names.known && [...resolver.bound.keys(), ...resolver.names.known()];
  return resolver.unknown('variable', name, known, expression);
}

/** The same name without the prime that ends it. */
function unprimed(expression: Name): Name | undefined {
  const last = expression.path.at(-1) ?? expression.head;
  if (typeof last !== 'string' || !/.'$/.test(last)) return undefined;
  const word = last.slice(0, -1);
  if (expression.path.length === 0) return { ...expression, head: word, word: undefined };
  return { ...expression, path: [...expression.path.slice(0, -1), word] };
}

/** A bound name hides a declared one, and that hides the value of an enum. */
export function namedValue(resolver: Resolver, expression: Name): Value {
  const { names, bound, faults } = resolver;
  const find = (name: string): Value | undefined => {
    if (bound.has(name)) return bound.get(name);
    const definition = names.lookup(name, expression);
    return definition === undefined ? enumValue(resolver, name) : resolver.use(definition, expression);
  };
  const plain = names.native && unprimed(expression);
  const { mark } = faults;
  let isPrimed = false;
  const value = select(resolver, expression, (name) => {
    const found = find(name) ?? resolver.keyword(expression);
    if (found !== undefined) return found;
    if (plain === undefined) throw unknownName(resolver, name, expression);
    isPrimed = true;
    return scalar(constant(0n));
  });
  if (!isPrimed) return value;
  faults.take(mark);
  return nextValue(resolver, expression, () => namedValue(resolver, plain!));
}
