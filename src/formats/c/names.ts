// What formulas may name besides variables, and how traces show values.

import { constant, TermTooLarge } from '../../logic/term.ts';
import type { Definition, Scope } from '../../model/scope.ts';
import { BOOL, rangeSort, type Sort } from '../../model/sort.ts';
import { InputError } from '../../syntax/diagnostic.ts';
import { initialValue } from './lower/cells.ts';
import type { Context } from './lower/context.ts';
import { ANY_NUMBER, NULL } from './memory/addresses.ts';
import type { Storage } from './memory/storage.ts';
import { constantValueOf } from './parse/constant.ts';
import { parseExpression } from './parse/file.ts';
import type { Program } from './parse/program.ts';
import { spanOf } from './place.ts';
import { isSupplied } from './preprocess/includes.ts';
import type { Macro } from './preprocess/macro.ts';
import { memberTerm, unionMembers } from './union-names.ts';
import type { Unit } from './units.ts';
import { spanning } from './values/ranges.ts';

/** What cannot be computed has no name, whatever the reason. */
function known<Result>(compute: () => Result): Result | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof InputError || error instanceof TermTooLarge) return undefined;
    throw error;
  }
}

/** `1 + 2` has none: in the program, `2 * SUM` would be 4. */
function macroValue({ parameters, body }: Macro, { macros, scope }: Unit, program: Program): bigint | undefined {
  if (parameters !== undefined || body.length === 0) return undefined;
  return known(() => {
    const tokens = macros.expanded(body);
    if (tokens.length === 0) return undefined;
    const node = parseExpression(tokens, program, scope);
    const isLoose =
      (node.kind === 'binary' || node.kind === 'conditional') && !isBracketed(tokens.map(({ text }) => text));
    return isLoose ? undefined : constantValueOf(node, program.platform);
  });
}

function isBracketed(texts: readonly string[]): boolean {
  let depth = 0;
  return texts.slice(0, -1).every((text) => {
    depth += Number(text === '(') - Number(text === ')');
    return depth > 0;
  });
}

/** Enum constants and macros. Of two files that give a name different values, the model's own counts, or else neither. */
function constantsOf(units: readonly Unit[], program: Program): Map<string, bigint | undefined> {
  const [own, ...others] = units.map((unit) => {
    const values = new Map<string, bigint | undefined>();
    for (const [name, binding] of unit.scope.bindings) {
      if (binding.kind === 'constant' && typeof binding.value === 'bigint') values.set(name, binding.value);
    }
    for (const [name, macro] of unit.macros.own) values.set(name, macroValue(macro, unit, program));
    return values;
  });
  const values = new Map<string, bigint | undefined>();
  for (const [name, value] of others.flatMap((each) => [...each]))
    values.set(name, values.has(name) && values.get(name) !== value ? undefined : value);
  return new Map([...values, ...own!]);
}

/** The cells of a global or `static` variable that the program never touches keep their initial values. */
function untouched(context: Context, program: Program): Storage[] {
  const { memory, variables } = context;
  const used = [...variables.cells.values()].flatMap(({ origin }) =>
    origin.variable?.isStatic ? origin.variable : [],
  );
  const cells = [...new Set([...program.globals, ...used])].flatMap(
    (variable) => known(() => memory.existing(variable)?.cells(variable.at)) ?? [],
  );
  return cells.filter((cell) => cell.type.kind === 'integer' && !variables.names.has(cell));
}

/** The indices of each array, though some elements may have no name. An index to one is then refused, not out of bounds. */
function arraysOf(context: Context): Map<string, Sort> {
  const arrays = new Map<string, Sort>();
  for (const cell of [...context.variables.cells.values(), ...unionMembers(context)]) {
    for (let whole = cell.parent; whole !== undefined && cell.origin.kind !== 'device'; whole = whole.parent)
      if (whole.type.kind === 'array') arrays.set(whole.name, rangeSort(0n, BigInt(whole.count - 1)));
  }
  return arrays;
}

/** The constants of the enums of variables, where such a name also has another value in the program. */
function ambiguous({ variables }: Context, constants: ReadonlyMap<string, bigint | undefined>): string[] {
  const enums = new Set(
    [...variables.cells.values()].map(({ type }) => (type.kind === 'integer' ? type.names : undefined)),
  );
  const values = new Map(constants);
  const names: string[] = [];
  for (const [value, name] of [...enums].flatMap((each) => [...(each ?? [])])) {
    if ((values.get(name) ?? value) !== value && !variables.cells.has(name)) names.push(name);
    values.set(name, value);
  }
  return names;
}

export function scopeOf(
  context: Context,
  units: readonly Unit[],
  program: Program,
): Pick<Scope, 'defines' | 'hidden' | 'arrays'> {
  const { memory, variables } = context;
  const [values, cells] = [constantsOf(units, program), untouched(context, program)];
  for (const cell of cells)
    values.set(
      cell.name,
      known(() => initialValue(context, cell)),
    );
  const bools = new Set(cells.filter(({ type }) => type.kind === 'integer' && type.isBool).map(({ name }) => name));
  if (memory.targets.ever.size > 0) values.set('NULL', NULL);
  for (const name of ['true', 'false', ...variables.cells.keys()]) values.delete(name);
  const defines = new Map<string, Definition>();
  for (const [name, value] of values)
    if (value !== undefined)
      defines.set(name, { kind: 'term', term: constant(value), divisors: [], ...(bools.has(name) && { sort: BOOL }) });
  for (const member of unionMembers(context).filter(({ name }) => !variables.cells.has(name))) {
    const [term, { type }] = [known(() => memberTerm(context, member)), member];
    const sort = type.kind === 'integer' && type.isBool && { sort: BOOL };
    if (term !== undefined) defines.set(member.name, { kind: 'term', term, divisors: [], ...sort });
  }
  const registers = memory.hasStrayWrite
    ? [...memory.registers.values()].map((cell) => variables.names.get(cell)!)
    : [];
  const hidden = new Map(registers.map((name) => [name, 'the program also writes to addresses that are not known']));
  for (const name of ambiguous(context, values))
    hidden.set(name, 'the program gives it several values, so write the number');
  return { defines, hidden, arrays: arraysOf(context) };
}

export function sortsOf({ memory, variables, platform }: Context): Map<string, Sort> {
  const sorts = new Map<string, Sort>();
  for (const [name, cell] of variables.cells) {
    const range = variables.ranges.get(name);
    const held = [...(memory.targets.ever.get(cell) ?? []), variables.initial.get(name)!];
    if (cell.type.kind === 'pointer') {
      const { low, high } = spanning(held.includes(ANY_NUMBER) ? [...held, (1n << BigInt(cell.type.bits)) - 1n] : held);
      const addresses = [...held, NULL].filter((address) => address !== ANY_NUMBER);
      sorts.set(name, {
        ...rangeSort(low, high),
        names: new Map(addresses.map((address) => [address, memory.addresses.describe(address)])),
      });
    } else if (range !== undefined && cell.type.kind === 'integer') {
      const { names, ...sort } = cell.type.isBool
        ? BOOL
        : { ...rangeSort(range.low, range.high), names: cell.type.names };
      // Released reports show the value of a plain variable with unbounded integers as a number.
      sorts.set(name, names && (platform.isMachine || cell.root !== cell) ? { ...sort, names } : sort);
    }
  }
  return sorts;
}

/** Intermediate results, and the variables of the standard library. */
export function temporariesOf({ variables }: Context): string[] {
  const isOwn = ({ origin }: Storage): boolean =>
    origin.kind !== 'temporary' &&
    !(origin.variable && isSupplied(origin.variable.at.source) && !origin.variable.isStatic);
  return [...variables.cells].filter(([, cell]) => !isOwn(cell)).map(([name]) => name);
}

/** `i (line 13)` for the variable that formulas call `i_2`. */
export function labelsOf({ variables }: Context): Map<string, string> {
  const labels = new Map<string, string>();
  for (const [name, { origin }] of variables.cells) {
    const { variable } = origin;
    if (variable === undefined || variable.isLiteral || origin.name.split('.').at(-1) === variable.name) continue;
    const written = origin.name.replace(/_\d+$/, '') + name.slice(origin.name.length);
    labels.set(name, `${written} (line ${spanOf(variable.at).line})`);
  }
  return labels;
}
