import picomatch from 'picomatch';
import { compile } from '../library/compile.ts';
import { definitionOf } from '../library/functions.ts';
import type { Program } from '../parse/program.ts';
import { type Expression, type ExpressionOf, type FunctionSymbol, operandsOf } from '../parse/tree.ts';
import { typeOf } from '../parse/typing.ts';
import type { Platform } from '../types/integer.ts';
import { type Builtin, builtinsOf, isErrorFunction, isPure, MASKING } from './builtins.ts';

/** What a call does: it runs a definition, or has a meaning of its own. */
export type Meaning = Builtin | { readonly kind: 'defined'; readonly symbol: FunctionSymbol };

/** The function that a call names, if it does not go through a pointer. */
export function namedBy(callee: Expression): FunctionSymbol | undefined {
  if (callee.kind === 'dereference' || callee.kind === 'address') return namedBy(callee.operand);
  return callee.kind === 'name' && callee.binding?.kind === 'function' ? callee.binding : undefined;
}

/** The compiler's own functions may store or jump, so no pattern of `stubs` covers them. */
export function isIntrinsic(name: string): boolean {
  return /^__(builtin|atomic|sync)_/.test(name);
}

export class Callees {
  readonly builtins: ReadonlyMap<string, Builtin>;
  private readonly platform: Platform;
  private readonly meanings = new Map<FunctionSymbol, Meaning | undefined>();
  private readonly compiled = new Map<string, FunctionSymbol>();
  private readonly stepping = new Map<Expression, boolean>();

  constructor(
    private readonly program: Program,
    private readonly stubs: readonly string[],
    private readonly hasInterrupts: boolean,
  ) {
    this.platform = program.platform;
    this.builtins = builtinsOf(program.platform);
  }

  meaningOf(symbol: FunctionSymbol): Meaning | undefined {
    if (!this.meanings.has(symbol)) this.meanings.set(symbol, this.find(symbol));
    return this.meanings.get(symbol);
  }

  /** The function that the reader's own C text defines. */
  supplied(text: string): FunctionSymbol {
    if (!this.compiled.has(text)) this.compiled.set(text, compile(text, this.program));
    return this.compiled.get(text)!;
  }

  /** What a call means if it is a value and takes no step. */
  pureMeaning({ callee }: ExpressionOf<'call'>): Builtin | undefined {
    const symbol = namedBy(callee);
    const meaning = symbol && this.meaningOf(symbol);
    return meaning !== undefined && meaning.kind !== 'defined' && isPure(meaning) ? meaning : undefined;
  }

  /** Whether an expression takes steps of its own, and so cannot be evaluated inside another step. */
  takesSteps(node: Expression): boolean {
    if (node.kind === 'name' || node.kind === 'constant') return false;
    let known = this.stepping.get(node);
    if (known === undefined) {
      known = this.isStep(node) || operandsOf(node).some((operand) => this.takesSteps(operand));
      this.stepping.set(node, known);
    }
    return known;
  }

  private isStep(node: Expression): boolean {
    if (node.kind === 'call') return this.pureMeaning(node) === undefined;
    if (node.kind === 'atomic') return node.operator !== 'load' && node.operator !== 'fence';
    if (node.kind === 'literal') return !node.variable.isStatic;
    if (node.kind === 'conditional') return /^(struct|void)$/.test(typeOf(node, this.platform).kind);
    return /^(assignment|update|comma|statements)$/.test(node.kind);
  }

  /** A definition comes first. A stub comes last, unless it is named in full, and never replaces an assertion or a mask that matters. */
  private find(symbol: FunctionSymbol): Meaning | undefined {
    const { name, definition, type } = symbol;
    if (definition !== undefined) return { kind: 'defined', symbol };
    const builtin = this.builtins.get(name) ?? this.builtins.get(name.replace(/^__builtin_/, ''));
    if (isErrorFunction(builtin) || builtin?.kind === 'assume' || builtin?.kind === 'nondet') return builtin;
    if (this.hasInterrupts && MASKING.has(name)) return MASKING.get(name);
    if (this.stubs.includes(name)) return { kind: 'stub' };
    if (builtin !== undefined) return builtin;
    const text = definitionOf(name);
    if (text !== undefined) return { kind: 'defined', symbol: this.supplied(text) };
    if (isIntrinsic(name)) return undefined;
    const isInput = name.startsWith('__VERIFIER_nondet_') && !symbol.isImplicit && type.returns.kind === 'integer';
    return isInput || this.stubs.some((pattern) => picomatch.isMatch(name, pattern))
      ? { kind: 'stub' }
      : MASKING.get(name);
  }
}
