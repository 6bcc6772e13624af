import { quantified } from './binders.ts';
import { childrenOf, type Expression, type ExpressionOf, type Shape } from './expression.ts';
import type { Grammar } from './grammar.ts';
import { type Range, type Token, type Tokens, wordPattern } from './lexer.ts';
import { MAX_DIMENSIONS, MAX_NESTING } from './limits.ts';
import { listLiteral, recordLiteral, setLiteral } from './literals.ts';
import { type Dialect, Lookahead } from './lookahead.ts';
import { type Infix, LEVEL } from './operators.ts';
import { emptiness, leadsTo, membership } from './shorthands.ts';

/** A word in formulas and `.its`. */
export const NATIVE_WORD = wordPattern(/[\p{L}_]/u, /[\p{L}\p{M}\d_']/u);

/** The one expression grammar, by precedence climbing. An expression ends at the first token that cannot go on. */
export class ExpressionParser implements Grammar {
  readonly tokens: Tokens;
  readonly ahead: Lookahead;
  /** Whether it has met a divisor that does not start with a number other than 0. */
  mayDivideByZero = false;
  private readonly dialect: Dialect;
  private depth = 0;
  private literals = 0;
  /** Inside so many brackets, `in` ends the value of a `let`. */
  private letDepth = -1;

  constructor(tokens: Tokens, dialect: Dialect) {
    this.tokens = tokens;
    this.dialect = dialect;
    this.ahead = new Lookahead(tokens, dialect);
  }

  /** Reads operators of this `LEVEL` and tighter. */
  expression(level = 0): Expression {
    // Each operator may bring a pair of parentheses.
    if (++this.depth > 2 * MAX_NESTING) throw this.tooDeep(this.tokens.peek().start);
    let left = this.operand(level);
    for (let infix = this.ahead.infix(); infix !== undefined && infix.level >= level; infix = this.ahead.infix()) {
      if (infix.kind === 'member' && this.tokens.depth === this.letDepth) break;
      left = this.continued(left, infix);
    }
    this.depth--;
    return left;
  }

  /** A name, as in `x` or `client[0].ticket`. */
  reference(...heads: Token['kind'][]): ExpressionOf<'name'> {
    const { tokens } = this;
    const head = tokens.expectKind('a name', 'word', 'quoted', ...heads);
    const path = this.path();
    const word = head.kind === 'word' && tokens.end === head.end ? head.text : undefined;
    return this.node({ kind: 'name', head: head.text, path, word }, head.start);
  }

  private path(): (string | Expression)[] {
    const { tokens } = this;
    const path: (string | Expression)[] = [];
    while (this.dialect.kind !== 'foreign' && (tokens.is('[') || tokens.is('.'))) {
      if (tokens.take().text === '.') path.push(tokens.expectKind('a name', 'word', 'quoted', 'number').text);
      else {
        path.push(this.expression());
        if (!tokens.accept(']')) throw tokens.unexpected("']'", tokens.is(',') ? ' Write m[i][j].' : '');
      }
    }
    return path;
  }

  private tooDeep(start: number): Error {
    const message = `This is nested deeper than the limit of ${MAX_NESTING} levels.`;
    return this.tokens.error(message, { start, end: start + 1 });
  }

  node<S extends Shape>(shape: S, start: number): S & Range & { height: number } {
    const height = 1 + childrenOf(shape).reduce((most, child) => Math.max(most, child.height), 0);
    if (height > MAX_NESTING) throw this.tooDeep(start);
    return Object.assign(shape, { start, end: this.tokens.end, height });
  }

  private continued(left: Expression, infix: Infix): Expression {
    const { tokens } = this;
    if (infix.kind === 'member') return membership(this, left);
    if (infix.kind === 'is') {
      tokens.take();
      return this.node({ kind: 'is', operand: left, variant: this.reference() }, left.start);
    }
    if (infix.kind === 'leads-to') return leadsTo(this, left);
    if (infix.kind === 'power') {
      tokens.take();
      return this.node({ kind: 'power', base: left, exponent: this.expression(LEVEL.minus) }, left.start);
    }
    if (infix.kind === 'infix') {
      tokens.take();
      const right = this.expression(infix.level);
      return this.node({ kind: 'infix', operator: infix.operator, left, right }, left.start);
    }
    if (this.dialect.kind !== 'foreign' && (tokens.is('==') || tokens.is('!=')) && tokens.is('[]', 1))
      return emptiness(this, left);
    const operands = [left];
    const operators: string[] = [];
    for (
      let next: Infix | undefined = infix;
      next?.kind === infix.kind && 'symbol' in next;
      next = this.ahead.infix()
    ) {
      const token = tokens.take();
      if (infix.kind === 'comparison' && operators.length > 0 && this.dialect.kind === 'foreign') {
        throw tokens.error("Comparisons cannot be chained in this format. Join them with '&&'.", token);
      }
      const isDivision = next.symbol === '/' || next.symbol === '%';
      this.mayDivideByZero ||= isDivision && !(tokens.peek().kind === 'number' && /[1-9]/.test(tokens.peek().text));
      operators.push(next.symbol);
      operands.push(this.expression(infix.level + 1));
    }
    // The table of operators pairs each kind with its symbols.
    return this.node({ kind: infix.kind, operands, operators } as Shape, left.start);
  }

  private operand(level: number): Expression {
    const { tokens } = this;
    const token = tokens.peek();
    const isNative = this.dialect.kind !== 'foreign';
    if (isNative && (tokens.is('[') || (tokens.is('[]') && (level > LEVEL.prefix || this.ahead.isEmptyList()))))
      return this.selected(this.literal(() => listLiteral(this)));
    if (isNative && tokens.is('{')) return this.literal(() => setLiteral(this));
    if (isNative && this.ahead.startsLet()) return this.local();
    const prefixes = level <= LEVEL.prefix ? this.ahead.prefixes(token) : [];
    if (this.ahead.startsNextValue(token)) return this.selected(this.nextValue());
    if (prefixes.length > 0) {
      tokens.take();
      // C reads `!x > 0` as `(!x) > 0`. Binding `!` as tightly in its relatives makes that an error, not a guess.
      let operand = this.expression(this.dialect.kind === 'foreign' && !tokens.is('!') ? LEVEL.minus : LEVEL.prefix);
      for (const operator of prefixes.reverse())
        operand = this.node({ kind: 'prefix', operator, operand }, token.start);
      return operand;
    }
    if (tokens.accept('-')) return this.node({ kind: 'minus', operand: this.expression(LEVEL.minus) }, token.start);
    if (tokens.accept('+')) return { ...this.expression(LEVEL.minus), start: token.start };
    if (tokens.is('(')) return this.selected(this.bracketed(token.start));
    if (token.kind === 'number') {
      tokens.take();
      if (tokens.is('.')) throw tokens.error('Numbers are integers: there are no decimal fractions.', tokens.peek());
      return this.node({ kind: 'number', digits: token.text }, token.start);
    }
    if (!isNative) {
      if (token.kind === 'word') return this.named();
    } else if (tokens.accept('@')) {
      return this.node({ kind: 'control', location: this.reference('number') }, token.start);
    } else if (token.kind === 'word' || token.kind === 'quoted') {
      return this.ahead.startsIf() ? this.conditional() : this.selected(this.compound(token) ?? this.named());
    }
    const advice = tokens.is('!') && isNative ? ' Put it in brackets, as in a == (!b).' : '';
    throw tokens.unexpected(level > LEVEL.prefix ? 'a term' : 'an expression', advice);
  }

  private literal(read: () => Expression): Expression {
    if (++this.literals > MAX_DIMENSIONS)
      throw this.tokens.error(`This is past the limit of ${MAX_DIMENSIONS} dimensions.`, this.tokens.peek());
    const literal = read();
    this.literals--;
    return literal;
  }

  private bracketed(start: number): Expression {
    const { tokens } = this;
    tokens.take();
    const inner = this.expression();
    if (!tokens.accept(')')) throw tokens.unexpected("an operator or ')'");
    return { ...inner, start, end: tokens.end };
  }

  /** Fields, indices and a prime after an operand. The prime of `x'` is part of the word, which may be a variable's name. */
  private selected(base: Expression): Expression {
    const primed = (operand: Expression): Expression =>
      this.node({ kind: 'prefix', operator: 'next', operand }, base.start);
    const operand = this.tokens.accept("'") ? primed(base) : base;
    const path = this.path();
    if (path.length === 0) return operand;
    const last = path.at(-1)!;
    const isPrimed = typeof last === 'string' ? last.endsWith("'") : this.tokens.accept("'");
    if (isPrimed && typeof last === 'string') path[path.length - 1] = last.slice(0, -1);
    const part = this.node({ kind: 'select', base: operand, path }, base.start);
    return isPrimed ? primed(part) : part;
  }

  /** `let x = e in body`. */
  private local(): Expression {
    const { tokens, letDepth } = this;
    const [{ start }, name] = [tokens.take(), tokens.take(), tokens.take()];
    this.letDepth = tokens.depth;
    const value = this.expression();
    this.letDepth = letDepth;
    if (!tokens.accept('in')) throw tokens.unexpected("'in'", " Write 'let x = e in …'.");
    return this.node({ kind: 'let', name, value, body: this.expression() }, start);
  }

  /** It binds as a call does, so `next(a) <= b` compares two terms, where `next (a) <= b` is `X (a <= b)`. */
  private nextValue(): Expression {
    const { start } = this.tokens.take();
    const operand = this.bracketed(this.tokens.peek().start);
    return this.node({ kind: 'prefix', operator: 'next', operand }, start);
  }

  private conditional(): Expression {
    const { tokens } = this;
    const { start } = tokens.take();
    const after = (word: string): Expression => {
      if (tokens.accept(word)) return this.expression();
      throw tokens.unexpected(`'${word}'`, " Write 'if c then a else b'.");
    };
    const test = this.expression();
    return this.node({ kind: 'if', test, whenTrue: after('then'), whenFalse: after('else') }, start);
  }

  /** A quantifier, or Ultimate's `AP(…)`. A define may have such a name too. */
  private compound({ kind, text, start }: Token): Expression | undefined {
    const { tokens } = this;
    if (kind !== 'word' || !tokens.is('(', 1)) return undefined;
    if (text !== 'AP') return quantified(this);
    tokens.take();
    return this.bracketed(start);
  }

  /** A name, and the arguments, the fields or the `@` after it. */
  private named(): Expression {
    const { tokens } = this;
    const name = this.reference();
    if (this.dialect.kind !== 'foreign' && tokens.accept('@')) {
      const { head, path } = this.reference('number');
      const location = { ...name, path: [...name.path, head, ...path], word: undefined, end: tokens.end };
      return this.node({ kind: 'control', location }, name.start);
    }
    if (this.dialect.kind !== 'foreign' && tokens.is('{') && this.ahead.isName(1) && tokens.is(':', 2))
      return this.literal(() => recordLiteral(this, name));
    if (!tokens.accept('(')) return name;
    const operands = tokens.is(')') ? [] : tokens.list(() => this.expression());
    tokens.expect(')');
    const written = name.word ?? tokens.source.text.slice(name.start, name.end);
    return this.node({ kind: 'call', name: written, callee: name, operands }, name.start);
  }
}
