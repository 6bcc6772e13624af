import { type Condition, isTrue } from '../../logic/condition.ts';
import { constant, constantValue, ZERO } from '../../logic/term.ts';
import type { Expansion } from '../../model/expansion.ts';
import { Resolver, termDefinition } from '../../model/resolve.ts';
import type { ActionFamily, Definition, Macro } from '../../model/scope.ts';
import { rangeSort, type Sort } from '../../model/sort.ts';
import type { Type } from '../../model/types/type.ts';
import type { Fault } from '../../model/values/faults.ts';
import {
  type Body,
  constructorsIn,
  type enumValuesOf,
  indicesShownBy,
  type Names,
  type NativeNames,
} from '../../model/values/names.ts';
import { isComposite } from '../../model/values/value.ts';
import type { Expression } from '../../syntax/expression.ts';
import type { Range } from '../../syntax/lexer.ts';
import { type Cell, type Context, type Lazy, Table } from './symbols.ts';
import type { Declaration, MacroSyntax } from './syntax.ts';

/** Where no step could be blamed, what is sure to leave a type is an error. Returns the other faults. */
export function refuseCertain(resolver: Resolver, range: Range): Fault[] {
  const faults = resolver.faults.refuseConstants();
  const fault = faults.find(({ when }) => isTrue(when));
  if (fault === undefined) return faults;
  throw resolver.error(`This ${fault.describe(constantValue(fault.subject ?? ZERO) ?? 0n)}.`, range);
}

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
  readonly types: Table<Lazy<Type>>;
  /** For the name of a record or a variant, the types that have one. */
  readonly constructors = new Map<string, string[]>();
  readonly macros: Table<Lazy<Macro>>;
  readonly macroTexts = new Map<string, readonly [MacroSyntax, Context]>();
  readonly actions: Table<Lazy<ActionFamily>>;
  /** With what `@` says of each. */
  readonly locations = new Map<string, Condition>();
  /** Of each variable that has been used so far. */
  readonly sorts = new Map<string, Sort>();
  enums: ReturnType<typeof enumValuesOf> = new Map();
  private shown?: {
    readonly names: number;
    readonly indices: ReadonlyMap<string, Sort>;
    readonly owners: ReadonlySet<string>;
  };

  constructor(
    expansion: Expansion,
    private readonly mayDivideByZero: boolean,
  ) {
    this.expansion = expansion;
    this.data = new Table(expansion);
    this.cells = new Table(expansion);
    this.arrays = new Table(expansion);
    this.types = new Table(expansion);
    this.macros = new Table(expansion);
    this.actions = new Table(expansion);
  }

  /** A local name hides a global one, with all its elements. */
  fullName(name: string, { prefix }: Context): string {
    const isLocal =
      prefix !== '' && (this.cells.has(prefix + name) || this.data.has(prefix + name.replace(/\[.*/s, '')));
    return isLocal ? prefix + name : name;
  }

  cell(name: string, context: Context): Cell | undefined {
    return this.cells.get(this.fullName(name, context));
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
          : this.cell(name, context)?.meaning(range),
      known: () => local(this.data, this.macros, this.enums, this.constructors),
      native: {
        location: (name) => [prefix + name, name].find((candidate) => this.locations.has(candidate)),
        knownLocations: () => local(this.locations),
        control: (location) => this.locations.get(location)!,
        indices: (name, range) => this.indices(name, context, range),
        composite: (name, wanted, range) => this.composite(name, wanted, context, range),
        enumsWith: (name) => this.enums.get(name),
        type: (name, range) => this.types.get(name)?.(range),
        constructors: (name, range) =>
          constructorsIn(
            (this.constructors.get(name) ?? []).map((type) => this.types.get(type)!(range)),
            name,
          ),
        sortOf: (variable) => this.sorts.get(variable),
        macro: (name, range) => this.macros.find(name, context)?.(range),
        action: (name, range) => this.actions.find(name, context)?.(range),
        knownActions: () => local(this.actions),
        hasSteps,
        boolsAreNumbers: false,
        mayDivideByZero: this.mayDivideByZero,
        body: (name) => this.body(name, context),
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
    refuseCertain(resolver, range);
    return result;
  }

  /** Whether a value is the keyword `any`. */
  isFree(value: Expression, context: Context): boolean {
    if (value.kind !== 'name' || value.word !== 'any') return false;
    if (this.cell('any', context) === undefined) return true;
    throw this.expansion.error("'any' is also declared. Rename it, or write `any` in backticks for its value.", value);
  }

  private body(name: string, context: Context): Body | undefined {
    const cell = this.cell(name, context);
    const [macro, place] = this.macroTexts.get(context.prefix + name) ??
      this.macroTexts.get(name) ?? [undefined, cell?.context];
    const expression = macro?.body ?? (cell?.declaration.kind === 'define' ? cell.initial : undefined);
    const parameters = macro?.parameters.map((parameter) => parameter.name.text) ?? [];
    return expression && { source: this.expansion.source, names: this.names(place!, true), parameters, expression };
  }

  /** What the declared names show: the indices after each prefix, and the prefixes before a dot. */
  private prefixes(): NonNullable<Declarations['shown']> {
    const tables = [this.data, this.locations, this.macros, this.actions];
    const names = tables.reduce((count, { size }) => count + size, 0);
    if (this.shown?.names === names) return this.shown;
    const all = tables.flatMap((table) => [...table.keys()]);
    const owners = new Set(all.flatMap((name) => [...name.matchAll(/\./g)].map(({ index }) => name.slice(0, index))));
    this.shown = { names, indices: indicesShownBy(all), owners };
    return this.shown;
  }

  /** A scalar may have the name of a process. Its value is then not asked for, as that may be what is being read. */
  private composite(name: string, wanted: 'field' | 'index', context: Context, range: Range): Definition | undefined {
    const cell = this.cell(name, context);
    if (cell === undefined) return undefined;
    const { domain } = cell.declaration;
    const isPrefix = this.prefixes()[wanted === 'field' ? 'owners' : 'indices'].has(cell.name);
    if (isPrefix && (domain === undefined || domain.high !== undefined)) return undefined;
    const meaning = cell.meaning(range);
    return (wanted === 'field' ? meaning.kind === 'record' : isComposite(meaning)) ? meaning : undefined;
  }

  private indices(name: string, context: Context, range: Range): ReturnType<NativeNames['indices']> {
    const full = this.fullName(name, context);
    if (this.data.get(full)?.isArray) this.data.get(full)!.cells(range);
    if (this.arrays.has(full)) return { sort: this.arrays.get(full)!, declared: true };
    const { indices } = this.prefixes();
    const [a, b = a] = (full === name ? [context.prefix + name, name] : [full]).flatMap(
      (each) => indices.get(each) ?? [],
    );
    if (a && b)
      return { sort: rangeSort(a.low < b.low ? a.low : b.low, a.high > b.high ? a.high : b.high), declared: false };
    return full !== name && (this.data.get(name)?.isArray || this.arrays.has(name) || indices.has(name))
      ? 'hidden'
      : undefined;
  }
}
