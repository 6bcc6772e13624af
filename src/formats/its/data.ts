import { all, type Condition, compare, isFalse, mentions } from '../../logic/condition.ts';
import { constantValue, type Term, variable } from '../../logic/term.ts';
import type { Model, Queue } from '../../model/model.ts';
import { isOfStep } from '../../model/observation.ts';
import type { Resolver } from '../../model/resolve.ts';
import type { Definition } from '../../model/scope.ts';
import type { Sort } from '../../model/sort.ts';
import { outside } from '../../model/values/bounds.ts';
import { printSort } from '../../model/values/value.ts';
import type { Range } from '../../syntax/lexer.ts';
import { MAX_ELEMENTS } from '../../syntax/limits.ts';
import { quote } from '../../syntax/suggest.ts';
import type { Declarations } from './declarations.ts';
import { type Place, placed, refuseUnknownNames } from './step.ts';
import { type Cell, type Context, Table } from './symbols.ts';
import { isOfType, partsFor, partsOf } from './types.ts';

export interface Data extends Pick<Model, 'variables' | 'init'> {
  readonly sorts: ReadonlyMap<string, Sort>;
  readonly queues: ReadonlyMap<string, Queue>;
  readonly defines: ReadonlyMap<string, Definition>;
}

/** A first value outside its type would remove initial states, and no step could be blamed for that. */
function checkInitial(resolver: Resolver, term: Term, sort: Sort | undefined, range: Range): void {
  if (sort?.kind !== 'range' || isFalse(outside(term, sort, resolver.sortOf))) return;
  const value = constantValue(term);
  if (value !== undefined) throw resolver.error(`The value ${value} is outside ${printSort(sort)}.`, range);
  const advice = "Give what it reads a type that fits, or state the value with 'init'.";
  throw resolver.error(`${resolver.shown(range)} may be outside ${printSort(sort)}. ${advice}`, range);
}

function atStart(resolver: Resolver, condition: Condition, range: Range): Condition {
  resolver.faults.refuseConstants();
  if (mentions(condition, isOfStep)) resolver.needSteps(range);
  return condition;
}

function initialCondition(
  declarations: Declarations,
  { name, declaration, context, initial, type }: Cell,
  start: Place,
): Condition {
  const own = type(declaration.name);
  const parts = partsOf(name, own);
  const terms = parts.map(([part]) => variable(part));
  const written =
    initial ?? (own.capacity === undefined ? undefined : { ...declaration.name, kind: 'list' as const, items: [] });
  if (written === undefined || declarations.isFree(written, context)) return isOfType(terms, own);
  const resolver = declarations.initResolver(context);
  const values = partsFor(resolver, own, written, name);
  for (const [i, value] of values.entries()) checkInitial(resolver, value, parts[i]![1], written);
  const equations = terms.map((term, i) => compare(term, '==', values[i]!));
  // `var a: 0..3 = b, b: 0..3 = a` would otherwise bound neither.
  const bounds = values.every((value) => constantValue(value) !== undefined) ? [] : [isOfType(terms, own)];
  return placed(atStart(resolver, all([...equations, ...bounds]), written), start);
}

function isVariable({ declaration, meaning }: Cell): boolean {
  const value = meaning(declaration.name);
  if (declaration.kind === 'define' || value.kind === 'predicate') return false;
  return value.kind === 'queue' || constantValue(value.term) === undefined;
}

/** Resolves every declaration, and the initial condition. */
export function dataOf(declarations: Declarations, contexts: readonly Context[], start: Place): Data {
  const { expansion } = declarations;
  const variables = new Table<true>(expansion);
  const [queues, defines, sorts] = [new Map<string, Queue>(), new Map<string, Definition>(), new Map<string, Sort>()];
  const inits: Condition[] = [];
  let items = 0;
  for (const cell of [...declarations.data.values()].flatMap(({ cells }) => cells({ start: 0, end: 0 }))) {
    const { name, declaration } = cell;
    if (!isVariable(cell)) {
      const meaning = cell.meaning(declaration.name);
      refuseUnknownNames(meaning.faults ?? []);
      defines.set(name, meaning);
      continue;
    }
    const parts = partsOf(name, cell.type(declaration.name));
    items += parts.length - 1;
    if (items > MAX_ELEMENTS)
      throw expansion.error(
        `With ${quote(name)}, the queues hold more than ${MAX_ELEMENTS} items, which is the limit.`,
        declaration.name,
      );
    for (const [part, sort] of parts) {
      variables.declare(part, true, { ...declaration.name, text: part });
      if (sort !== undefined) sorts.set(part, sort);
    }
    const [length, ...rest] = parts.map(([part]) => part);
    if (rest.length > 0) queues.set(name, { length: length!, items: rest });
    inits.push(initialCondition(declarations, cell, start));
  }
  for (const context of contexts) {
    for (const init of context.body.inits) {
      const resolver = declarations.initResolver(context);
      inits.push(atStart(resolver, placed(resolver.predicate(init), start), init));
    }
  }
  return { variables: [...variables.keys()], sorts, queues, defines, init: all(inits) };
}
