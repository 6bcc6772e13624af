import type { PrefixOperator } from './expression.ts';
import { nestingOf, type Token, type Tokens } from './lexer.ts';
import { BASIC_INFIX, type Infix, isPast, NATIVE_INFIX, prefixOperators } from './operators.ts';
import { quote } from './suggest.ts';

export type Dialect =
  /** `isDeclared` settles whether a word such as `next` is a variable, where the grammar does not. */
  | { readonly kind: 'formula'; readonly isDeclared: (word: string) => boolean }
  /** Temporal operators are read only where no valid model could have that text, so as to be refused by name. */
  | { readonly kind: 'its'; readonly hasIf: boolean }
  /** `.t2` and `.koat`: no word is an operator, and there is no `->`, quoting, indexing or chain of comparisons. */
  | { readonly kind: 'foreign' };

/** The words that start a declaration or a clause of `.its`. */
const OPENERS = /^(var|const|define|init|start|location|label|discard|enum|type|action|process|when|do|let)$/;

/** No word is reserved, so what follows a word tells whether it is an operator or a name. */
export class Lookahead {
  constructor(
    private readonly tokens: Tokens,
    private readonly dialect: Dialect,
  ) {}

  private startsOperand(distance: number): boolean {
    const { kind, text } = this.tokens.peek(distance);
    if (kind !== 'symbol') return kind !== 'end' && kind !== 'string';
    return text === '(' || text === '{' || text === '-' || text === '@' || prefixOperators(text).length > 0;
  }

  /** The binary operator ahead. A word is one only before an operand: in `.its`, `R -> W` starts a transition. */
  infix(distance = 0): Infix | undefined {
    const { kind, text } = this.tokens.peek(distance);
    const infix = (this.dialect.kind === 'foreign' ? BASIC_INFIX : NATIVE_INFIX).get(text);
    if (infix === undefined || kind === 'symbol') return infix;
    if (kind !== 'word') return undefined;
    if (text === 'is') return this.isName(distance + 1) ? infix : undefined;
    return this.startsOperand(distance + 1) || (text === 'in' && this.startsList(distance + 1)) ? infix : undefined;
  }

  isName(distance = 0): boolean {
    const { kind } = this.tokens.peek(distance);
    return kind === 'word' || kind === 'quoted';
  }

  /** `in[0].idle` is a location. */
  private startsList(distance: number): boolean {
    const { tokens } = this;
    return tokens.is('[', distance) && !(tokens.is(']', distance + 2) && tokens.is('.', distance + 3));
  }

  /** `[]` is also "always". */
  isEmptyList(): boolean {
    const { tokens, dialect } = this;
    if (dialect.kind === 'formula') {
      const goesOn = this.startsOperand(1) || tokens.is('+', 1);
      return !goesOn || ['else', 'in', 'for'].some((word) => tokens.is(word, 1) && !dialect.isDeclared(word));
    }
    const isTemporal = this.isName(1) && this.infix(2)?.kind === 'comparison';
    return !isTemporal && !['(', '!', '<>'].some((symbol) => tokens.is(symbol, 1));
  }

  startsLet(): boolean {
    return this.tokens.is('let') && this.isName(1) && this.tokens.is('==', 2);
  }

  /** `x in` or `x:`. */
  startsBinder(distance = 0): boolean {
    return this.isName(distance) && (this.tokens.is('in', distance + 1) || this.tokens.is(':', distance + 1));
  }

  /** Whether a comma comes before the open bracket closes. In `forall(i in s, i in t)`, `i in t` is the body. */
  hasFurtherArgument(): boolean {
    for (let [distance, depth] = [0, 0]; depth >= 0; distance++) {
      const token = this.tokens.peek(distance);
      if (token.kind === 'end') break;
      if (depth === 0 && this.tokens.is(',', distance)) return true;
      depth += nestingOf(token);
    }
    return false;
  }

  /** `set of T` or `bag N + 1 of T`. A model may also call a type or a constant `set`. */
  startsCollectionType(): boolean {
    const { tokens } = this;
    if (!['set', 'bag', 'seq', 'queue'].some((word) => tokens.is(word))) return false;
    if (tokens.peek(1).kind === 'number') return true;
    if (tokens.peek(1).kind === 'word' && OPENERS.test(tokens.peek(1).text)) return false;
    for (let [distance, depth, wantsOperand] = [1, 0, true]; ; distance++) {
      const token = tokens.peek(distance);
      if (depth === 0 && tokens.is('of', distance) && this.startsOperand(distance + 1)) return true;
      const isOperand = token.kind !== 'symbol';
      if (token.kind === 'end' || (depth === 0 && isOperand && !wantsOperand)) return false;
      if (depth === 0 && !isOperand && !/^[-+*/%^([]$/.test(token.text)) return false;
      depth += nestingOf(token);
      wantsOperand = !isOperand && nestingOf(token) === 0;
    }
  }

  startsNextValue(token: Token): boolean {
    const { tokens } = this;
    return (
      this.dialect.kind !== 'foreign' && tokens.is('next') && tokens.is('(', 1) && tokens.peek(1).start === token.end
    );
  }

  startsIf(): boolean {
    const { tokens, dialect } = this;
    if (!tokens.is('if') || !this.startsOperand(1)) return false;
    if (dialect.kind !== 'formula') return dialect.kind === 'its' && dialect.hasIf;
    return !dialect.isDeclared('if') || this.infix(1) === undefined;
  }

  /** `next - 1` and `next-1` are spaced as subtractions, and `next -x` as an operator before a negative term. */
  private subtractsFrom(word: Token): boolean {
    const { tokens } = this;
    const minus = tokens.peek(1);
    return tokens.is('-', 1) && (minus.start === word.end || minus.end < tokens.peek(2).start);
  }

  /** The prefix operators that the token ahead stands for; none if it is to be read as a name. */
  prefixes(token: Token): PrefixOperator[] {
    const { tokens, dialect } = this;
    if (dialect.kind === 'foreign') return tokens.is('!') ? ['not'] : [];
    const operators = token.kind === 'word' || token.kind === 'symbol' ? prefixOperators(token.text) : [];
    if (operators.length === 0 || token.kind === 'symbol') return operators;
    if (!this.startsOperand(1)) return [];
    // In `next@idle`, the word is a process.
    if (tokens.is('@', 1) && tokens.peek(1).start === token.end && !/^[XFG]+$/.test(token.text)) return [];
    if (dialect.kind === 'its') {
      if (token.text === 'not') return this.subtractsFrom(token) ? [] : operators;
      if (tokens.is('(', 1) || tokens.is('!', 1)) return operators;
      return !tokens.is('-', 1) && !tokens.is('@', 1) && this.infix(2)?.kind === 'comparison' ? operators : [];
    }
    if (!dialect.isDeclared(token.text)) return operators;
    if (!tokens.is('-', 1)) return this.infix(1) !== undefined && !tokens.is('-', 2) ? [] : operators;
    if (isPast(operators[0]!) || this.subtractsFrom(token)) return [];
    const advice = `Write \`${token.text}\` in backticks for the variable, or ${token.text} (…) for the operator.`;
    throw tokens.error(`${quote(token.text)} could be a variable or an operator here. ${advice}`, token);
  }
}
