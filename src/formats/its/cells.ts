// The type and the meaning of each variable, constant and define.

import { isFalse, isTrue, truth } from '../../logic/condition.ts';
import { constant, constantValue, variable } from '../../logic/term.ts';
import { isCondition } from '../../model/predicate.ts';
import { Resolver } from '../../model/resolve.ts';
import type { Definition } from '../../model/scope.ts';
import { BOOL, printValue, valuesOf } from '../../model/sort.ts';
import { asKindOf } from '../../model/values/typing.ts';
import { describeSort, logical, printSort, scalar, type Value } from '../../model/values/value.ts';
import type { Expression } from '../../syntax/expression.ts';
import { MAX_DIGITS, MAX_ELEMENTS } from '../../syntax/limits.ts';
import { quote } from '../../syntax/suggest.ts';
import type { Declarations } from './declarations.ts';
import { type Cell, type Context, lazy } from './symbols.ts';
import type { Declaration, Initial } from './syntax.ts';
import { dimensionOf, partsOf, type Type, typeOf, valueFrom } from './types.ts';

type Written = Omit<Cell, 'type' | 'meaning'>;

/** Without a stated type, `true`, `false` or the value of an enum tells it. */
function inferredType(declarations: Declarations, { initial, context }: Written): Type {
  if (initial?.kind !== 'name' || !initial.path.every((part) => typeof part === 'string')) return {};
  const name = [initial.head, ...initial.path].join('.');
  if (declarations.cells.find(name, context) !== undefined) return {};
  if (initial.word === 'true' || initial.word === 'false') return { sort: BOOL };
  const [sort, other] = declarations.names(context).native.enumsWith(name)?.keys() ?? [];
  if (other === undefined) return { sort };
  throw declarations.expansion.error(
    `${quote(name)} is a value of ${sort!.name} and of ${other.name}. State the type.`,
    initial,
  );
}

function overridden(
  declarations: Declarations,
  { declaration, context }: Written,
  { sort }: Type,
  text: string,
): Value {
  const { name, type, value } = declaration;
  const isOpen = type === undefined && sort === undefined && value?.kind !== 'number';
  const named = [...(sort?.names ?? [])].find(([, spelling]) => spelling === text)?.[0];
  const isNumber = /^[-+]?\d+$/.test(text) && text.length <= MAX_DIGITS && sort?.names === undefined;
  const number = isNumber ? BigInt(text) : named;
  if (number !== undefined && (sort === undefined || (sort.low <= number && number <= sort.high)))
    return scalar(constant(number), sort);
  if (isOpen && (text === 'true' || text === 'false')) return logical(truth(text === 'true'));
  const wanted =
    sort === undefined ? 'an integer' : sort.kind === 'enum' ? describeSort(sort) : `in ${printSort(sort)}`;
  const message = `The constant ${quote(context.prefix + name.text)} must be ${sort === BOOL ? 'true or false' : wanted}, and is given ${quote(text)}.`;
  throw declarations.expansion.error(message, name);
}

/** The value of a constant, if that is known before the run starts. */
function knownValue(
  resolver: Resolver,
  { declaration }: Written,
  { sort }: Type,
  initial: Expression,
): Value | undefined {
  const value = resolver.value(initial, sort === BOOL ? 'predicate' : 'term');
  if (declaration.type === undefined && value.kind === 'predicate' && isCondition(value.predicate)) {
    if (isTrue(value.predicate) || isFalse(value.predicate)) return value;
  }
  const own =
    sort ?? (declaration.type === undefined && value.kind === 'term' && value.sort?.names ? value.sort : undefined);
  const number = constantValue(asKindOf(resolver, own, [value, initial]));
  if (number === undefined) return undefined;
  if (own === undefined || (own.low <= number && number <= own.high)) return scalar(constant(number), own);
  throw resolver.error(`The value ${number} is outside ${printSort(own)}.`, initial);
}

/** A constant whose value is known is only a name for it. Any other is a variable that nothing assigns. */
export function cellOf(declarations: Declarations, written: Written): Cell {
  const { expansion, sorts, overrides } = declarations;
  const { name, declaration, context, initial } = written;
  const type = lazy(expansion, name, (use): Type => {
    const stated = declaration.type;
    if (stated === undefined) return inferredType(declarations, written);
    return expansion.inside(stated.domain.high ?? stated.domain.low, use, () =>
      declarations.fixed(context, declaration.name, (resolver) => typeOf(resolver, stated)),
    );
  });
  const meaning = lazy(expansion, name, (use): Definition => {
    const expression = initial?.kind === 'list' ? undefined : initial;
    if (declaration.kind === 'define') {
      return expansion.inside(expression!, use, () =>
        new Resolver(expansion, declarations.names(context, true)).definition(expression!),
      );
    }
    const own = type(use);
    if (overrides.has(declaration))
      return { ...overridden(declarations, written, own, overrides.get(declaration)!), divisors: [] };
    if (
      declaration.kind === 'const' &&
      expression &&
      own.capacity === undefined &&
      !declarations.isFree(expression, context)
    ) {
      const known = expansion.inside(expression, use, () =>
        declarations.fixed(context, expression, (resolver) => knownValue(resolver, written, own, expression)),
      );
      if (known !== undefined) return { ...known, divisors: [] };
    }
    const parts = partsOf(name, own);
    for (const [part, sort] of parts) if (sort !== undefined) sorts.set(part, sort);
    return {
      ...valueFrom(
        parts.map(([part]) => variable(part)),
        own,
      ),
      divisors: [],
    };
  });
  return { ...written, type, meaning };
}

/** Declares the elements of an array, and the indices of its rows. A list gives each its own first value. */
export function elementsOf(declarations: Declarations, declaration: Declaration, context: Context): Cell[] {
  const { expansion, cells, arrays } = declarations;
  const dimensions = declaration.dimensions.map((domain) =>
    expansion.inside(domain.high ?? domain.low, domain, () =>
      declarations.fixed(context, domain, (resolver) => dimensionOf(resolver, domain)),
    ),
  );
  const size = dimensions.reduce((product, { low, high }) => product * (high - low + 1n), 1n);
  if (size > MAX_ELEMENTS - (cells.size - declarations.data.size)) {
    throw expansion.error(`The arrays have more than ${MAX_ELEMENTS} elements, which is the limit.`, declaration.name);
  }
  const from = (name: string, depth: number, initial: Initial | undefined): Cell[] => {
    const sort = dimensions[depth];
    if (sort === undefined) {
      const cell = cellOf(declarations, { name, declaration, context, initial });
      cells.declare(name, cell, { ...declaration.name, text: name });
      return [cell];
    }
    arrays.set(name, sort);
    const indices = valuesOf(sort);
    const isEmptyQueue =
      initial?.kind === 'list' && initial.items.length === 0 && declaration.type?.capacity !== undefined;
    const items = initial?.kind === 'list' && !isEmptyQueue ? initial.items : undefined;
    if (items !== undefined && items.length !== indices.length) {
      throw expansion.error(
        `${quote(name)} has ${indices.length} elements, and this list has ${items.length}.`,
        initial!,
      );
    }
    return indices.flatMap((index, i) => from(`${name}[${printValue(index, sort)}]`, depth + 1, items?.[i] ?? initial));
  };
  return from(context.prefix + declaration.name.text, 0, declaration.value);
}
