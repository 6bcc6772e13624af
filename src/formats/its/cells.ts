// The type and the meaning of each variable, constant and define.

import { constantValue } from '../../logic/term.ts';
import { Resolver } from '../../model/resolve.ts';
import type { Definition } from '../../model/scope.ts';
import { BOOL, printValue, valuesOf } from '../../model/sort.ts';
import { cellsOf } from '../../model/types/cells.ts';
import { INT, isScalar, isWrittenAsQueue, printSort, sortOf, type Type } from '../../model/types/type.ts';
import { converted, giving } from '../../model/values/cast.ts';
import { constantText } from '../../model/values/constants.ts';
import { asArray } from '../../model/values/kinds.ts';
import { fromVariable } from '../../model/values/stored.ts';
import { asKindOf, type Operand } from '../../model/values/typing.ts';
import { isComposite, scalar, type Value } from '../../model/values/value.ts';
import { dottedName, type Expression } from '../../syntax/expression.ts';
import { MAX_ELEMENTS } from '../../syntax/limits.ts';
import { quote } from '../../syntax/suggest.ts';
import { overridden } from './constants.ts';
import type { Declarations } from './declarations.ts';
import { type Cell, type Context, lazy } from './symbols.ts';
import type { Declaration } from './syntax.ts';
import { dimensionOf, typeOf } from './types.ts';

type Written = Omit<Cell, 'type' | 'known' | 'meaning'>;

/** Without a stated type, `true`, `false`, the value of an enum or a record tells it. */
function inferredType(declarations: Declarations, { initial, context }: Written): Type {
  const name =
    initial?.kind === 'record'
      ? dottedName(initial.variant)
      : initial?.kind === 'name'
        ? dottedName(initial)
        : undefined;
  if (name === undefined || declarations.cell(name, context) !== undefined) return INT;
  if (initial?.kind === 'name' && (initial.word === 'true' || initial.word === 'false')) return BOOL;
  const { native } = declarations.names(context);
  const [type, other] = [
    ...(native.enumsWith(name)?.keys() ?? []),
    ...native.constructors(name, initial!).map((each) => each.type),
  ];
  if (other === undefined) return type ?? INT;
  throw declarations.expansion.error(
    `${quote(name)} is a value of ${type!.name} and of ${other.name}. State the type.`,
    initial!,
  );
}

/** The first value of a cell. Of a whole array, it takes its own element. */
export function initialOperand(
  resolver: Resolver,
  { positions = [] }: Written,
  type: Type,
  initial: Expression,
): Operand {
  let value = resolver.value(initial, type === BOOL ? 'predicate' : 'term');
  for (const { index, at } of positions)
    if (value.kind === 'array') value = asArray(resolver, [value, initial], index).items[at]!;
  return [value, initial];
}

/** The value of a constant, if that is known before the run starts. */
function knownValue(resolver: Resolver, written: Written, type: Type, initial: Expression): Value | undefined {
  const operand = initialOperand(resolver, written, type, initial);
  const [[value], isStated] = [operand, written.declaration.domain !== undefined];
  if (!isStated && value.kind !== 'term' && constantText(value) !== undefined) return value;
  if (!isScalar(type)) {
    const stored = converted(resolver, type, operand, giving(written.name));
    return isComposite(stored) && constantText(stored) !== undefined ? stored : undefined;
  }
  const own = sortOf(type) ?? (!isStated && value.kind === 'term' && value.sort?.names ? value.sort : undefined);
  const term = asKindOf(resolver, own, operand);
  const number = constantValue(term);
  if (number === undefined) return undefined;
  if (own === undefined || (own.low <= number && number <= own.high)) return scalar(term, own);
  throw resolver.error(`The value ${number} is outside ${printSort(own)}.`, initial);
}

/** A constant whose value is known is only a name for it. Any other is a variable that nothing assigns. */
export function cellOf(declarations: Declarations, written: Written): Cell {
  const { expansion, sorts, overrides } = declarations;
  const { name, declaration, context, initial } = written;
  const type = lazy(expansion, name, (use): Type => {
    const { domain } = declaration;
    if (domain === undefined) return inferredType(declarations, written);
    return expansion.inside(domain.high ?? domain.low, use, () =>
      declarations.fixed(context, declaration.name, (resolver) => typeOf(resolver, { domain, dimensions: [] })),
    );
  });
  const known = lazy(expansion, name, (use): Definition | undefined => {
    if (declaration.kind === 'define')
      return expansion.inside(initial!, use, () =>
        new Resolver(expansion, declarations.names(context, true)).definition(initial!),
      );
    const own = type(use);
    if (overrides.has(declaration)) return { ...overridden(declarations, declaration, context, own), divisors: [] };
    if (
      declaration.kind === 'var' ||
      initial === undefined ||
      isWrittenAsQueue(own) ||
      declarations.isFree(initial, context)
    )
      return undefined;
    const value = expansion.inside(initial, use, () =>
      declarations.fixed(context, initial, (resolver) => knownValue(resolver, written, own, initial)),
    );
    return value && { ...value, divisors: [] };
  });
  const stored = lazy(expansion, name, (use): Definition => {
    for (const { variable, sort } of cellsOf(name, type(use))) if (sort !== undefined) sorts.set(variable, sort);
    return { ...fromVariable(name, type(use)), divisors: [] };
  });
  return { ...written, type, known, meaning: (use) => known(use) ?? stored(use) };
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
  const from = (
    name: string,
    depth: number,
    initial: Expression | undefined,
    positions: Cell['positions'] = [],
  ): Cell[] => {
    const sort = dimensions[depth];
    if (sort === undefined) {
      const cell = cellOf(declarations, { name, declaration, context, initial, positions });
      cells.declare(name, cell, { ...declaration.name, text: name });
      return [cell];
    }
    arrays.set(name, sort);
    const indices = valuesOf(sort);
    const isEmptyQueue = initial?.kind === 'list' && initial.items.length === 0 && declaration.domain !== undefined;
    const items = initial?.kind === 'list' && !isEmptyQueue ? initial.items : undefined;
    if (items !== undefined && items.length !== indices.length) {
      throw expansion.error(
        `${quote(name)} has ${indices.length} elements, and this list has ${items.length}.`,
        initial!,
      );
    }
    return indices.flatMap((index, i) =>
      from(
        `${name}[${printValue(index, sort)}]`,
        depth + 1,
        items?.[i] ?? initial,
        items ? [] : [...positions, { index: sort, at: i }],
      ),
    );
  };
  return from(context.prefix + declaration.name.text, 0, declaration.value);
}
