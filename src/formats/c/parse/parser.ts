import { MAX_C_NESTING } from '../../../syntax/limits.ts';
import { quote } from '../../../syntax/suggest.ts';
import { between, type Place, refuse, refuseAtLimit } from '../place.ts';
import { isIdentifier, type Token } from '../preprocess/tokens.ts';
import type { Type } from '../types/type.ts';
import { Linkage } from './linkage.ts';
import type { Program } from './program.ts';
import { Scope } from './scope.ts';
import {
  type Binding,
  type Block,
  type Expression,
  type ExpressionOf,
  type Form,
  type FunctionSymbol,
  operandsOf,
  type Variable,
} from './tree.ts';

/** Types hold expressions, which hold types: this closes the circle. */
export interface Grammar {
  /** An expression without a comma at its top. */
  assignment(parser: Parser): Expression;
  typeName(parser: Parser): Type;
  /** A struct, union or enum. */
  tagged(parser: Parser): Type;
  block(parser: Parser): Block;
}

const KEYWORDS = new Set(
  `auto break case char const continue default do double else enum extern float for goto if inline int long register return
  short signed sizeof static struct switch typedef union unsigned void volatile while _Alignas _Alignof _Atomic _Bool _Complex
  _Generic _Noreturn _Static_assert _Thread_local __attribute__ __asm__ __typeof__ __restrict __extension__
  __alignof__ __auto_type`.split(/\s+/),
);

/** gcc's other spellings. */
const SPELLINGS = new Map([
  ...['const', 'inline', 'signed', 'volatile'].flatMap((word) =>
    [`__${word}`, `__${word}__`].map((other) => [other, word] as const),
  ),
  ...['attribute', 'asm', 'typeof'].map((word) => [`__${word}`, `__${word}__`] as const),
  ['asm', '__asm__'],
  ['typeof', '__typeof__'],
  ['restrict', '__restrict'],
  ['__restrict__', '__restrict'],
  ['__alignof', '__alignof__'],
  ['__thread', '_Thread_local'],
]);

const CLOSERS = new Map(['()', '[]', '{}'].map((pair) => [pair[0]!, pair[1]!]));

/** For each opening bracket, the index of the one that closes it. */
function matchBrackets(tokens: readonly Token[]): Map<number, number> {
  const matches = new Map<number, number>();
  const open: number[] = [];
  for (const [i, token] of tokens.entries()) {
    const { text } = token;
    if (CLOSERS.has(text)) {
      if (open.push(i) > MAX_C_NESTING) refuseAtLimit(token, `Brackets may be nested at most ${MAX_C_NESTING} deep.`);
    } else if (text === ')' || text === ']' || text === '}') {
      const index = open.pop() ?? refuse(token, `Syntax error: this ${text} closes nothing.`);
      const opener = tokens[index]!;
      if (CLOSERS.get(opener.text) !== text)
        refuse(opener, `Syntax error: this ${opener.text} is closed by a ${text}.`);
      matches.set(index, i);
    }
  }
  const unclosed = tokens[open.at(-1) ?? -1];
  if (unclosed !== undefined) refuse(unclosed, `Syntax error: this ${unclosed.text} is never closed.`);
  return matches;
}

function describe(token: Token): string {
  const { text } = token;
  if (/^[ -~]*$/.test(text) || isIdentifier(token)) return quote(text);
  return `the character U+${/[^ -~]/u.exec(text)![0].codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`;
}

/** Where the parser stands in one source file, and what is in scope there. */
export class Parser {
  position = 0;
  scope: Scope;
  /** The function whose body this is. */
  owner: FunctionSymbol | undefined;
  /** Names without a declaration before them, each with whether it is called. */
  readonly unresolved = new Map<ExpressionOf<'name'>, boolean>();
  /** By their bytes. Like gcc, a file has one object for equal strings. */
  readonly strings = new Map<string, Variable>();
  readonly linkage = new Linkage();
  private readonly closers: ReadonlyMap<number, number>;
  private depth = 0;

  constructor(
    private readonly tokens: readonly Token[],
    readonly program: Program,
    readonly file: Scope,
    readonly grammar: Grammar,
  ) {
    this.scope = file;
    this.closers = matchBrackets(tokens);
  }

  get isAtEnd(): boolean {
    return this.position >= this.tokens.length;
  }

  get token(): Token {
    return this.tokens[this.position] ?? this.tokens.at(-1)!;
  }

  get previous(): Token {
    return this.tokens[this.position - 1] ?? this.token;
  }

  /** The text of a coming token, in its usual spelling. */
  peek(ahead = 0): string {
    const text = this.tokens[this.position + ahead]?.text ?? '';
    return SPELLINGS.get(text) ?? text;
  }

  isName(ahead = 0): boolean {
    return isIdentifier(this.tokens[this.position + ahead]) && !KEYWORDS.has(this.peek(ahead));
  }

  advance(): Token {
    if (this.isAtEnd) this.fail();
    return this.tokens[this.position++]!;
  }

  take(text: string): boolean {
    if (this.peek() !== text) return false;
    this.position++;
    return true;
  }

  expect(text: string): void {
    if (this.take(text)) return;
    if (/[^ -~]/.test(this.peek())) this.fail();
    refuse(this.previous, `Syntax error: ${quote(text)} is missing after ${describe(this.previous)}.`);
  }

  name(): Token {
    return this.isName() ? this.advance() : this.fail();
  }

  fail(): never {
    return refuse(this.token, `Syntax error ${this.isAtEnd ? 'after' : 'near'} ${describe(this.token)}.`);
  }

  /** Passes one token, or a bracket with all that it holds. */
  skip(): void {
    this.position = (this.closers.get(this.position) ?? this.position) + 1;
  }

  /** Up to the last token that was read. */
  since(first: Place): Place {
    return between(first, this.previous);
  }

  /** An operand in brackets passes here twice, and a statement takes as much of the stack at once. */
  nested<Result>(read: () => Result, levels: 1 | 2 = 1): Result {
    try {
      this.depth += levels;
      if (this.depth > 2 * MAX_C_NESTING) this.refuseNesting(this.token);
      return read();
    } finally {
      this.depth -= levels;
    }
  }

  inScope<Result>(read: (scope: Scope) => Result): Result {
    const outer = this.scope;
    this.scope = new Scope(outer);
    try {
      return read(this.scope);
    } finally {
      this.scope = outer;
    }
  }

  bind(name: string, at: Place, binding: Binding): void {
    const earlier = this.scope.bindings.get(name);
    if (earlier !== undefined && earlier !== binding && !(earlier.kind === 'type' && binding.kind === 'type')) {
      refuse(at, `${quote(name)} is already declared in this scope.`);
    }
    this.scope.bindings.set(name, binding);
  }

  /** An expression that starts at `first` and ends here. */
  node(first: Place, form: Form): Expression {
    const height = operandsOf(form).reduce((most, operand) => Math.max(most, operand.height), 0) + 1;
    const at = this.since(first);
    if (height > MAX_C_NESTING) this.refuseNesting(at);
    return Object.assign(form, { at, height });
  }

  private refuseNesting(at: Place): never {
    return refuseAtLimit(at, `Statements and operators may be nested at most ${MAX_C_NESTING} deep.`);
  }
}
