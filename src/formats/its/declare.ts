// Enters what a model declares into its tables. Nothing is resolved until it is first used.

import { enumSort, type Sort } from '../../model/sort.ts';
import type { Type } from '../../model/types/type.ts';
import { enumValuesOf } from '../../model/values/names.ts';
import type { Name } from '../../syntax/expression.ts';
import type { Range } from '../../syntax/lexer.ts';
import { isKeyword } from '../../syntax/print.ts';
import { quote } from '../../syntax/suggest.ts';
import { cellOf, elementsOf } from './cells.ts';
import type { Declarations } from './declarations.ts';
import { macroOf } from './macros.ts';
import { type Context, lazy, Table } from './symbols.ts';
import type { TypeDeclaration } from './syntax.ts';
import { recordType, typeOf } from './types.ts';

/** The stack that one record type needs to reach the next, in levels of nesting. */
const RECORD_HEIGHT = 32;

function taken({ expansion }: Declarations, name: Name): Error {
  return expansion.error(`${quote(name.text)} already has a meaning. Use another name.`, name);
}

export function declareNames(declarations: Declarations, context: Context): void {
  const { expansion, data, macros } = declarations;
  for (const declaration of context.body.declarations) {
    const { name, kind, dimensions, value } = declaration;
    const isBare = expansion.source.text[name.start] !== '`';
    if ((name.text === 'self' && context.self !== undefined) || (kind === 'define' && isKeyword(name.text) && isBare))
      throw taken(declarations, name);
    const full = context.prefix + name.text;
    const cell =
      dimensions.length > 0 ? undefined : cellOf(declarations, { name: full, declaration, context, initial: value });
    const cells = lazy(expansion, full, () => (cell ? [cell] : elementsOf(declarations, declaration, context)));
    data.declare(full, { isArray: cell === undefined, cells }, name);
    if (cell !== undefined) declarations.cells.declare(full, cell, name);
  }
  for (const macro of context.body.macros) {
    const full = context.prefix + macro.name.text;
    if (data.has(full)) throw expansion.error(`${quote(macro.name.text)} is declared twice.`, macro.name);
    macros.declare(
      full,
      lazy(expansion, full, () => macroOf(declarations, macro, context)),
      macro.name,
    );
    declarations.macroTexts.set(full, [macro, context]);
  }
}

/** Of the values of an enum, or the variants of a type. */
function distinctNames(declarations: Declarations, names: readonly Name[]): string[] {
  const distinct = new Table<true>(declarations.expansion);
  for (const name of names) {
    if (isKeyword(name.text) || ['any', 'self'].includes(name.text) || declarations.data.has(name.text))
      throw taken(declarations, name);
    distinct.declare(name.text, true, name);
  }
  return [...distinct.keys()];
}

export function declareTypes(declarations: Declarations, types: readonly TypeDeclaration[], top: Context): void {
  const { expansion, constructors } = declarations;
  const enums: Sort[] = [];
  for (const type of types) {
    const { name } = type;
    if (['int', 'bool', 'queue'].includes(name.text) || declarations.data.has(name.text))
      throw taken(declarations, name);
    if ('values' in type) {
      const sort = { ...enumSort(distinctNames(declarations, type.values)), name: name.text };
      enums.push(sort);
      declarations.types.declare(name.text, () => sort, name);
      continue;
    }
    for (const variant of 'variants' in type
      ? distinctNames(
          declarations,
          type.variants.map((each) => each.name),
        )
      : []) {
      for (const spelling of [variant, `${name.text}.${variant}`])
        constructors.set(spelling, [...(constructors.get(spelling) ?? []), name.text]);
    }
    const resolved = (use: Range): Type =>
      expansion.inside('domain' in type ? type.domain.low : { height: RECORD_HEIGHT }, use, () =>
        declarations.fixed(top, 'domain' in type ? type.domain : name, (resolver) =>
          'domain' in type
            ? typeOf(resolver, { ...type, dimensions: [] })
            : recordType(resolver, name, type.variants, type.isRecord),
        ),
      );
    declarations.types.declare(name.text, lazy(expansion, name.text, resolved), name);
  }
  declarations.enums = enumValuesOf(enums);
  const bare = types.flatMap((type) =>
    'variants' in type ? type.variants.filter(({ fields }) => fields.length === 0) : [],
  );
  const clash = bare.find(({ name }) => declarations.enums.has(name.text));
  if (clash !== undefined) throw taken(declarations, clash.name);
}
