// Which of several definitions of a name counts. That is known only at the end of a file, as `weak` and `extern` may
// stand on any of its declarations.

import { InputError } from '../../../syntax/diagnostic.ts';
import { quote } from '../../../syntax/suggest.ts';
import { type Place, spanOf } from '../place.ts';
import type { FunctionType } from '../types/type.ts';
import type { Linked, Program } from './program.ts';
import type { FunctionDefinition, FunctionSymbol, Variable } from './tree.ts';

interface Candidate extends Omit<FunctionDefinition, 'strength'> {
  readonly symbol: FunctionSymbol;
  readonly type: FunctionType;
  /** Under `gnu_inline`, whether it is only for inlining. */
  readonly isExternInline?: boolean;
}

type Defined = Pick<Variable, 'at' | 'type' | 'initialiser' | 'isWeak'>;

function twice(name: string, at: Place): InputError {
  return new InputError(`${quote(name)} is defined twice.`, spanOf(at));
}

/** What one source file declares and defines. */
export class Linkage {
  readonly weak = new Set<Linked>();
  /** Declared with `extern` or without `inline`, which makes an inline definition one for other files too. */
  readonly exported = new Set<FunctionSymbol>();
  readonly functions: Candidate[] = [];
  /** Each with its definition in an earlier file. */
  private readonly variables = new Map<Variable, Defined | undefined>();

  /** Puts aside what an earlier file has given a variable. */
  define(variable: Variable): void {
    if (this.variables.has(variable)) return;
    const { isDefined, at, type, initialiser, isWeak } = variable;
    this.variables.set(variable, isDefined ? { at, type, initialiser, isWeak } : undefined);
    variable.initialiser = undefined;
  }

  /** Adds the definitions to the program, and returns what is wrong with them. */
  link(program: Program): InputError[] {
    for (const linked of this.weak) if (linked.kind === 'function' || !linked.isDefined) linked.isWeak = true;
    return [
      ...this.functions.flatMap((candidate) => this.linkFunction(candidate, program) ?? []),
      ...[...this.variables].flatMap(([variable, earlier]) => this.linkVariable(variable, earlier) ?? []),
    ];
  }

  private linkFunction({ symbol, type, isExternInline, ...own }: Candidate, program: Program): InputError | undefined {
    const isForInlining = own.isInline && (isExternInline ?? !this.exported.has(symbol));
    const [strength, earlier] = [isForInlining ? 0 : this.weak.has(symbol) ? 1 : 2, symbol.definition];
    if (earlier === undefined) program.functions.push(symbol);
    // Before C99, `extern inline` meant the opposite. Old headers still have it, so it gives way to a plain definition.
    const isPlain = strength === 2 && !own.isInline;
    if (isPlain && earlier?.strength === 2 && !earlier.isInline) return twice(symbol.name, own.at);
    if (isPlain || strength > (earlier?.strength ?? -1))
      Object.assign(symbol, { type, definition: { ...own, strength } });
    return undefined;
  }

  private linkVariable(variable: Variable, earlier: Defined | undefined): InputError | undefined {
    variable.isWeak = this.weak.has(variable);
    if (earlier !== undefined && variable.isWeak) Object.assign(variable, earlier);
    else if (earlier?.initialiser !== undefined && !earlier.isWeak) {
      if (variable.initialiser !== undefined) return twice(variable.name, variable.at);
      variable.initialiser = earlier.initialiser;
    }
    return undefined;
  }
}

/** Once all files are read: the variables that only the linker could define. */
export function markUnlinked({ globals }: Program): void {
  for (const variable of globals.filter(({ isDefined }) => !isDefined)) {
    const [name, span] = [quote(variable.name), spanOf(variable.at)];
    if (variable.isWeak)
      variable.problem ??= new InputError(`Whether the weak variable ${name} exists is not known. Define it.`, span);
    if (/^__(start|stop)_/.test(variable.name))
      variable.problem ??= new InputError(`The bounds of a section, such as ${name}, are not supported.`, span);
  }
}
