// The C file that replays a run. It includes no header, since a stub may have any library function's name.

import type { Condition } from '../../../logic/condition.ts';
import { printCondition } from '../../../logic/print.ts';
import type { Valuation } from '../../../logic/term.ts';
import { conditionVariables } from '../../../logic/variables.ts';
import type { Context } from '../lower/context.ts';
import type { Storage } from '../memory/storage.ts';
import type { Program } from '../parse/program.ts';
import type { FunctionSymbol } from '../parse/tree.ts';
import type { Type } from '../types/type.ts';
import { lastArgumentFirst, type Stretch, type Taken } from './inputs.ts';

const VALUES_PER_LINE = 12;

/** A type that is passed and stored as this one is. */
function spell(type: Type): string {
  if (type.kind !== 'integer') return type.kind === 'pointer' ? 'void *' : 'void';
  return type.isBool ? '_Bool' : `__${type.signed ? '' : 'U'}INT${type.bits}_TYPE__`;
}

function literal(value: bigint): string {
  if (value === -(1n << 63n)) return '-9223372036854775807 - 1';
  return value >= 1n << 63n ? `${BigInt.asUintN(64, value)}u` : `${BigInt.asIntN(64, value)}`;
}

function table(taken: readonly Taken[]): string[] {
  const values = taken.map(({ value = 0n }) => literal(value));
  const lines = Array.from({ length: Math.ceil(values.length / VALUES_PER_LINE) }, (_, i) =>
    values.slice(i * VALUES_PER_LINE, (i + 1) * VALUES_PER_LINE).join(', '),
  );
  return lines.map((line) => `    ${line},`);
}

function inputFunction(symbol: FunctionSymbol, returns: Type, all: readonly Stretch[]): string[] {
  const own = (taken: readonly Taken[]): Taken[] => taken.filter(({ input }) => input.source === symbol);
  const [forward, backward] = [
    table(all.flatMap(({ taken }) => own(taken))),
    table(all.flatMap(({ taken }) => own(lastArgumentFirst(taken)))),
  ];
  const type = spell(returns);
  if (forward.length === 0) return [`${type} ${symbol.name}() { ${type === 'void' ? '' : 'return 0; '}}`];
  const repeats: string[] = [];
  let first = 0;
  for (const { taken, times } of all) {
    const { length } = own(taken);
    const again = `${first} + (n - ${first}) % ${length}`;
    if (length > 0 && times === undefined) repeats.push(`  if (n >= ${first}) n = ${again}; /* for ever */`);
    else if (length > 0 && times! > 1n) {
      const [end, extra] = [BigInt(first) + BigInt(length) * times!, BigInt(length) * (times! - 1n)];
      repeats.push(`  if (n >= ${first}) n = n < ${end}u ? ${again} : n - ${extra}u; /* ${times} times */`);
    }
    first += length;
  }
  const values =
    forward.join() === backward.join()
      ? forward
      : [
          '#if !defined __clang__ && (defined __x86_64__ || defined __i386__) /* the last argument is evaluated first */',
          ...backward,
          '#else',
          ...forward,
          '#endif',
        ];
  return [
    `${type} ${symbol.name}() {`,
    ...(type === 'void'
      ? []
      : [`  static const ${returns.kind === 'integer' ? type : '__UINTPTR_TYPE__'} values[] = {`, ...values, '  };']),
    '  static unsigned long long calls;',
    '  unsigned long long n = calls++;',
    ...repeats,
    `  replay_input(n < ${first});`,
    ...(type === 'void' ? [] : [`  return ${returns.kind === 'pointer' ? '(void *)' : ''}values[n];`]),
    '}',
  ];
}

/** Only a stub that returns a number, a pointer or nothing can be defined without its header. */
export function isDefinable({ type: { returns } }: FunctionSymbol): boolean {
  return /^(integer|pointer|void)$/.test(returns.kind);
}

function definitionOf(symbol: FunctionSymbol, { setting }: Context, stretches: readonly Stretch[]): string[] {
  const { name, type } = symbol;
  const meaning = setting.callees.meaningOf(symbol);
  const failure = `replay_fail("${name} is reached");`;
  switch (meaning?.kind) {
    case 'nondet':
      return inputFunction(
        symbol,
        symbol.isImplicit || type.returns.kind !== 'integer' ? type.returns : meaning.type,
        stretches,
      );
    case 'random':
    case 'stub':
      return isDefinable(symbol) ? inputFunction(symbol, type.returns, stretches) : [];
    case 'assume':
      return [`void ${name}(int holds) { if (!holds) __builtin__exit(0); }`];
    case 'assert':
      return [`void ${name}(int holds) { if (!holds) replay_fail("an assertion fails"); }`];
    case 'error':
      return /^__(builtin|assert)_/.test(name) ? [] : [`void ${name}() { ${failure} }`];
    default:
      return [];
  }
}

/** Whether another file can name it, and no layout has to be guessed. */
export function isExternalInteger(cell: Storage | undefined, { externals }: Program): cell is Storage {
  const { variable } = cell?.origin ?? {};
  return (
    cell?.root === cell &&
    cell?.type.kind === 'integer' &&
    variable !== undefined &&
    externals.get(variable.name) === variable
  );
}

/** The property as a C function, if it is an invariant of external integers in C's own operators. */
export function checkOf(
  invariant: Condition | undefined,
  { variables }: Context,
  program: Program,
): string[] | undefined {
  if (invariant === undefined) return undefined;
  const cells = [...conditionVariables(invariant)].map((name) => variables.cells.get(name));
  const fits = (cell: Storage | undefined): boolean =>
    isExternalInteger(cell, program) && (cell.width < 64 || spell(cell.type).startsWith('__INT'));
  if (cells.length === 0 || !cells.every(fits)) return undefined;
  const nameOf = (name: string): string => variables.cells.get(name)!.origin.variable!.name;
  const text = printCondition(invariant, { name: (name) => `(long long)${nameOf(name)}` });
  if (/\^|\(if /.test(text)) return undefined;
  const quoted = printCondition(invariant, { name: nameOf });
  return [
    ...cells.map((cell) => `extern ${spell(cell!.type)} ${cell!.origin.variable!.name};`),
    '__attribute__((destructor)) static void replay_check(void) {',
    `  if (!(${text})) replay_fail("${quoted} is false");`,
    '}',
  ];
}

/** What gives the program its first values: variables that it only declares, and the arguments of its entry. */
function startOf({ memory, variables }: Context, program: Program, first: Valuation): string[] {
  const firstValue = (cell: Storage | undefined): string => literal(first.get(variables.names.get(cell!)!) ?? 0n);
  const declared = [...variables.cells.values()]
    .filter((cell) => cell.origin.start === 'input' && isExternalInteger(cell, program))
    .map((cell) => `${spell(cell.type)} ${cell.origin.variable!.name} = ${firstValue(cell)};`);
  const { name, type, definition } = memory.entry.symbol;
  if (name === 'main') return declared;
  const { parameters } = definition!;
  const passed = parameters.map((parameter) => firstValue(memory.existing(parameter)));
  // A constructor runs whether or not the sources have a `main`.
  return [
    ...declared,
    `${spell(type.returns)} ${name}(${parameters.map((each) => spell(each.type)).join(', ') || 'void'});`,
    `__attribute__((constructor)) static void replay_start(void) { ${name}(${passed.join(', ')}); __builtin_exit(0); }`,
    '__attribute__((weak)) int main(void) { return 0; }',
  ];
}

export function codeOf(
  context: Context,
  program: Program,
  first: Valuation,
  stretches: readonly Stretch[],
  check: readonly string[] | undefined,
): string {
  const functions = [...program.externals.values()].flatMap((symbol) =>
    symbol.kind === 'function' && symbol.definition === undefined ? [definitionOf(symbol, context, stretches)] : [],
  );
  const blocks = [
    ['const char *__asan_default_options(void) { return "detect_leaks=0:detect_stack_use_after_return=1"; }'],
    [
      'static void replay_fail(const char *what) {',
      '  __builtin_printf("Violated: %s.\\n", what);',
      '  extern int fflush();',
      '  fflush((void *)0);',
      '  __builtin_abort();',
      '}',
    ],
    check ?? [],
    [
      '/* After its last input the run is over. */',
      'static void replay_input(int is_left) {',
      ...(check ? ['  replay_check();'] : []),
      '  if (!is_left) __builtin_exit(0);',
      '}',
    ],
    ...functions,
    startOf(context, program, first),
  ];
  return blocks.flatMap((lines) => (lines.length > 0 ? `${lines.join('\n')}\n` : [])).join('\n');
}
