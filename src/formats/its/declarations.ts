import { type Condition, isTrue } from '../../logic/condition.ts';
import { constant, constantValue, ZERO } from '../../logic/term.ts';
import type { Expansion } from '../../model/expansion.ts';
import { Resolver, termDefinition } from '../../model/resolve.ts';
import type { ActionFamily, Macro } from '../../model/scope.ts';
import { enumSort, rangeSort, type Sort } from '../../model/sort.ts';
import { enumValuesOf, indicesShownBy, type Names, type NativeNames } from '../../model/values/names.ts';
import type { Name } from '../../syntax/expression.ts';
import type { Range } from '../../syntax/lexer.ts';
import { isKeyword } from '../../syntax/print.ts';
import { quote } from '../../syntax/suggest.ts';
import { cellOf, elementsOf } from './cells.ts';
import { macroOf } from './macros.ts';
import { type Cell, type Context, type Lazy, lazy, Table } from './symbols.ts';
import type { Declaration, Initial, TypeDeclaration } from './syntax.ts';
import { sortOfType } from './types.ts';

/** The names of a model. */
export class Declarations {
  readonly expansion: Expansion;
  /** Values that replace those of constants, as the manifest writes them. */
  readonly overrides = new Map<Declaration, string>();
  /** Each declaration, with its one cell or the elements of its array. */
  readonly data: Table<{ readonly isArray: boolean; readonly cells: Lazy<readonly Cell[]> }>;
  /** The elements of an array are added when its size is first needed, and so are its rows to `arrays`. */
  readonly cells: Table<Cell>;
  readonly arrays: Table<Sort>;
  readonly types: Table<Lazy<Sort>>;
  readonly macros: Table<Lazy<Macro>>;
  readonly actions: Table<Lazy<ActionFamily>>;
  /** With what `@` says of each. */
  readonly locations = new Map<string, Condition>();
  /** Of each variable that has been used so far. */
  readonly sorts = new Map<string, Sort>();
  private enums: ReturnType<typeof enumValuesOf> = new Map();
  private shown?: { readonly names: number; readonly indices: ReadonlyMap<string, Sort> };

  constructor(expansion: Expansion) {
    this.expansion = expansion;
    this.data = new Table(expansion);
    this.cells = new Table(expansion);
    this.arrays = new Table(expansion);
    this.types = new Table(expansion);
    this.macros = new Table(expansion);
    this.actions = new Table(expansion);
  }

  add(context: Context): void {
    const { expansion } = this;
    for (const declaration of context.body.declarations) {
      const { name, kind, dimensions, value } = declaration;
      const isBare = expansion.source.text[name.start] !== '`';
      if (
        (name.text === 'self' && context.self !== undefined) ||
        (kind === 'define' && isKeyword(name.text) && isBare)
      ) {
        throw this.taken(name);
      }
      const full = context.prefix + name.text;
      const cell =
        dimensions.length > 0 ? undefined : cellOf(this, { name: full, declaration, context, initial: value });
      const cells = lazy(expansion, full, () => (cell ? [cell] : elementsOf(this, declaration, context)));
      this.data.declare(full, { isArray: cell === undefined, cells }, name);
      if (cell !== undefined) this.cells.declare(full, cell, name);
    }
    for (const macro of context.body.macros) {
      const full = context.prefix + macro.name.text;
      if (this.data.has(full)) throw expansion.error(`${quote(macro.name.text)} is declared twice.`, macro.name);
      this.macros.declare(
        full,
        lazy(expansion, full, () => macroOf(this, macro, context)),
        macro.name,
      );
    }
  }

  addTypes(types: readonly TypeDeclaration[], top: Context): void {
    const enums: Sort[] = [];
    for (const type of types) {
      const { name } = type;
      if (['int', 'bool', 'queue'].includes(name.text) || this.data.has(name.text)) throw this.taken(name);
      if ('values' in type) {
        const values = new Table<true>(this.expansion);
        for (const value of type.values) {
          if (isKeyword(value.text) || ['any', 'self'].includes(value.text) || this.data.has(value.text))
            throw this.taken(value);
          values.declare(value.text, true, value);
        }
        const sort = { ...enumSort([...values.keys()]), name: name.text };
        enums.push(sort);
        this.types.declare(name.text, () => sort, name);
        continue;
      }
      const aliased = (use: Range): Sort => {
        const { domain } = type;
        const sort = this.expansion.inside(domain.low, use, () =>
          this.fixed(top, domain, (resolver) => sortOfType(resolver, domain)),
        );
        if (sort !== undefined) return sort;
        throw this.expansion.error("'type' names a range, an enum or bool.", domain);
      };
      this.types.declare(name.text, lazy(this.expansion, name.text, aliased), name);
    }
    this.enums = enumValuesOf(enums);
  }

  names(context: Context, hasSteps = false): Names & { native: NativeNames } {
    const { prefix, self } = context;
    const local = (...tables: ReadonlyMap<string, unknown>[]): string[] =>
      tables
        .flatMap((table) => [...table.keys()])
        .map((name) => (name.startsWith(prefix) ? name.slice(prefix.length) : name));
    return {
      lookup: (name, range) =>
        name === 'self' && self !== undefined
          ? termDefinition(constant(self))
          : this.cells.find(name, context)?.meaning(range),
      known: () => local(this.data, this.macros, this.enums),
      native: {
        location: (name) => [prefix + name, name].find((candidate) => this.locations.has(candidate)),
        knownLocations: () => local(this.locations),
        control: (location) => this.locations.get(location)!,
        indices: (name, range) => this.indices(name, context, range),
        enumsWith: (name) => this.enums.get(name),
        type: (name, range) => this.types.get(name)?.(range),
        sortOf: (variable) => this.sorts.get(variable),
        macro: (name, range) => this.macros.find(name, context)?.(range),
        action: (name, range) => this.actions.find(name, context)?.(range),
        knownActions: () => local(this.actions),
        hasSteps,
        boolsAreNumbers: false,
      },
    };
  }

  /** For initial values and conditions, which no zero divisor could disable. */
  initResolver(context: Context): Resolver {
    return new Resolver(this.expansion, { ...this.names(context), constantDivisorsIn: 'an initial condition' });
  }

  /** Reads a size, a type or a constant. No step could be blamed if that leaves a type, so it is an error. */
  fixed<Result>(context: Context, range: Range, read: (resolver: Resolver) => Result): Result {
    const resolver = this.initResolver(context);
    const result = read(resolver);
    const fault = resolver.faults.refuseConstants().find(({ when }) => isTrue(when));
    if (fault === undefined) return result;
    throw resolver.error(`This ${fault.describe(constantValue(fault.subject ?? ZERO) ?? 0n)}.`, range);
  }

  /** Whether a value is the keyword `any`. */
  isFree(value: Initial, context: Context): boolean {
    if (value.kind !== 'name' || value.word !== 'any') return false;
    if (this.cells.find('any', context) === undefined) return true;
    throw this.expansion.error("'any' is also declared. Rename it, or write `any` in backticks for its value.", value);
  }

  private taken(name: Name): Error {
    return this.expansion.error(`${quote(name.text)} already has a meaning. Use another name.`, name);
  }

  private indices(name: string, context: Context, range: Range): ReturnType<NativeNames['indices']> {
    const spellings = [context.prefix + name, name];
    for (const full of spellings) {
      if (this.data.get(full)?.isArray) this.data.get(full)!.cells(range);
      if (this.arrays.has(full)) return { sort: this.arrays.get(full)!, declared: true };
      if (this.cells.get(full)?.declaration.type?.capacity !== undefined) return 'queue';
    }
    const tables = [this.data, this.locations, this.macros, this.actions];
    const names = tables.reduce((count, { size }) => count + size, 0);
    if (this.shown?.names !== names)
      this.shown = { names, indices: indicesShownBy(tables.flatMap((table) => [...table.keys()])) };
    const [a, b = a] = spellings.flatMap((full) => this.shown!.indices.get(full) ?? []);
    return (
      a && b && { sort: rangeSort(a.low < b.low ? a.low : b.low, a.high > b.high ? a.high : b.high), declared: false }
    );
  }
}
