import type { Model } from '../../model/model.ts';
import type { Definition } from '../../model/scope.ts';
import type { Sort } from '../../model/sort.ts';
import { cellsOf } from '../../model/types/cells.ts';
import { isScalar, type Type } from '../../model/types/type.ts';
import { MAX_ELEMENTS } from '../../syntax/limits.ts';
import { quote } from '../../syntax/suggest.ts';
import type { Declarations } from './declarations.ts';
import { type Demand, demandOf, firstValue, initialCondition } from './initial.ts';
import type { Place } from './places.ts';
import { refuseUnknownNames } from './step.ts';
import { type Context, Table } from './symbols.ts';

export interface Data extends Pick<Model, 'variables' | 'init'> {
  readonly sorts: ReadonlyMap<string, Sort>;
  readonly composites: ReadonlyMap<string, Type>;
  readonly defines: ReadonlyMap<string, Definition>;
}

/** Resolves every declaration, and the initial condition. */
export function dataOf(declarations: Declarations, contexts: readonly Context[], start: Place): Data {
  const { expansion } = declarations;
  const variables = new Table<true>(expansion);
  const [composites, defines, sorts] = [
    new Map<string, Type>(),
    new Map<string, Definition>(),
    new Map<string, Sort>(),
  ];
  const inits: Demand[] = [];
  let items = 0;
  for (const cell of [...declarations.data.values()].flatMap(({ cells }) => cells({ start: 0, end: 0 }))) {
    const { name, declaration } = cell;
    const meaning = cell.meaning(declaration.name);
    if (cell.known(declaration.name) !== undefined) {
      refuseUnknownNames(meaning.faults ?? []);
      defines.set(name, meaning);
      continue;
    }
    const type = cell.type(declaration.name);
    const parts = cellsOf(name, type);
    items += parts.length - 1;
    if (items > MAX_ELEMENTS)
      throw expansion.error(
        `With ${quote(name)}, the records and collections hold more than ${MAX_ELEMENTS} items, which is the limit.`,
        declaration.name,
      );
    for (const { variable: part, sort } of parts) {
      variables.declare(part, true, { ...declaration.name, text: part });
      if (sort !== undefined) sorts.set(part, sort);
    }
    if (!isScalar(type)) composites.set(name, type);
    inits.push(firstValue(declarations, cell, start));
  }
  for (const context of contexts) {
    for (const init of context.body.inits) {
      const resolver = declarations.initResolver(context);
      inits.push(demandOf(resolver, resolver.predicate(init), init, start));
    }
  }
  return {
    variables: [...variables.keys()],
    sorts,
    composites,
    defines,
    init: initialCondition(inits, sorts, expansion),
  };
}
