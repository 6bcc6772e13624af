import {
  type Binder,
  childrenOf,
  type Domain,
  type Expression,
  type ExpressionOf,
  QUANTIFIERS,
  type Quantifier,
  type Shape,
} from './expression.ts';
import { type Range, type Token, type Tokens, wordPattern } from './lexer.ts';
import { MAX_NESTING } from './limits.ts';
import { type Dialect, Lookahead } from './lookahead.ts';
import { type Infix, LEVEL } from './operators.ts';

/** A word in formulas and `.its`. */
export const NATIVE_WORD = wordPattern(/[\p{L}_]/u, /[\p{L}\p{M}\d_']/u);

const QUANTIFIER_ADVICE = ' A quantifier is written as in forall(i in 0..N-1, a[i] > 0).';

/** The one expression grammar, by precedence climbing. An expression ends at the first token that cannot go on. */
export class ExpressionParser {
  private readonly tokens: Tokens;
  private readonly dialect: Dialect;
  private readonly ahead: Lookahead;
  private depth = 0;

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
      left = this.continued(left, infix);
    }
    this.depth--;
    return left;
  }

  /** A name, as in `x` or `client[0].ticket`. */
  reference(...heads: Token['kind'][]): ExpressionOf<'name'> {
    const { tokens } = this;
    const head = tokens.expectKind('a name', 'word', 'quoted', ...heads);
    const path: (string | Expression)[] = [];
    while (this.dialect.kind !== 'foreign' && (tokens.is('[') || tokens.is('.'))) {
      if (tokens.take().text === '.') path.push(tokens.expectKind('a name', 'word', 'quoted', 'number').text);
      else {
        path.push(this.expression());
        if (!tokens.accept(']')) throw tokens.unexpected("']'", tokens.is(',') ? ' Write m[i][j].' : '');
      }
    }
    const word = head.kind === 'word' && tokens.end === head.end ? head.text : undefined;
    return this.node({ kind: 'name', head: head.text, path, word }, head.start);
  }

  /** A range or the name of a type. */
  domain(): Domain {
    const low = this.expression(LEVEL.sum);
    const high = this.tokens.accept('..') ? this.expression(LEVEL.sum) : undefined;
    return { low, high, start: low.start, end: this.tokens.end };
  }

  /** The bracket of a quantifier and its `i in 0..N-1,`, of which there may be several. */
  binders(): Binder[] {
    const { tokens } = this;
    const binders: Binder[] = [];
    tokens.expect('(');
    do {
      const name = tokens.expectKind('a name', 'word', 'quoted');
      if (!tokens.accept('in')) throw tokens.unexpected("'in'", QUANTIFIER_ADVICE);
      binders.push({ name, domain: this.domain() });
      if (!tokens.accept(',')) throw tokens.unexpected("','", QUANTIFIER_ADVICE);
    } while (tokens.is('in', 1) && !tokens.is('{', 2));
    return binders;
  }

  private tooDeep(start: number): Error {
    const message = `This is nested deeper than the limit of ${MAX_NESTING} levels.`;
    return this.tokens.error(message, { start, end: start + 1 });
  }

  private node<S extends Shape>(shape: S, start: number): S & Range & { height: number } {
    const height = 1 + childrenOf(shape).reduce((most, child) => Math.max(most, child.height), 0);
    if (height > MAX_NESTING) throw this.tooDeep(start);
    return Object.assign(shape, { start, end: this.tokens.end, height });
  }

  private continued(left: Expression, infix: Infix): Expression {
    const { tokens } = this;
    if (infix.kind === 'member') return this.membership(left);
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
      return this.emptiness(left);
    const operands = [left];
    const operators: string[] = [];
    for (let next: Infix | undefined = infix; next?.kind === infix.kind; next = this.ahead.infix()) {
      const token = tokens.take();
      if (infix.kind === 'comparison' && operators.length > 0 && this.dialect.kind === 'foreign') {
        throw tokens.error("Comparisons cannot be chained in this format. Join them with '&&'.", token);
      }
      operators.push(next.symbol);
      operands.push(this.expression(infix.level + 1));
    }
    // The table of operators pairs each kind with its symbols.
    return this.node({ kind: infix.kind, operands, operators } as Shape, left.start);
  }

  /** `x in {a, b}` is `x == a || x == b`. */
  private membership(left: Expression): Expression {
    const { tokens } = this;
    tokens.take();
    tokens.take();
    const operands = tokens.list(() =>
      this.node({ kind: 'comparison', operands: [left, this.expression(LEVEL.sum)], operators: ['=='] }, left.start),
    );
    tokens.expect('}');
    return this.node({ kind: 'or', operands, operators: operands.slice(1).map(() => '||' as const) }, left.start);
  }

  /** `q == []` is `len(q) == 0`. */
  private emptiness(queue: Expression): Expression {
    const operator = this.tokens.take().text === '==' ? '==' : '!=';
    const callee = this.node({ kind: 'name', head: 'len', path: [], word: 'len' }, queue.start);
    const length = this.node({ kind: 'call', name: 'len', callee, operands: [queue] }, queue.start);
    const zero = this.node({ kind: 'number', digits: '0' }, this.tokens.take().start);
    return this.node({ kind: 'comparison', operands: [length, zero], operators: [operator] }, queue.start);
  }

  private operand(level: number): Expression {
    const { tokens } = this;
    const token = tokens.peek();
    const prefixes = level <= LEVEL.prefix ? this.ahead.prefixes(token) : [];
    if (this.ahead.startsNextValue(token)) return this.nextValue();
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
    if (tokens.is('(')) return this.primed(this.bracketed(token.start));
    if (token.kind === 'number') {
      tokens.take();
      if (tokens.is('.')) throw tokens.error('Numbers are integers: there are no decimal fractions.', tokens.peek());
      return this.node({ kind: 'number', digits: token.text }, token.start);
    }
    if (this.dialect.kind === 'foreign') {
      if (token.kind === 'word') return this.named();
    } else if (tokens.accept('@')) {
      return this.node({ kind: 'control', location: this.reference('number') }, token.start);
    } else if (token.kind === 'word' || token.kind === 'quoted') {
      return this.ahead.startsIf() ? this.conditional() : this.primed(this.compound(token) ?? this.named());
    }
    const advice = tokens.is('!') && this.dialect.kind !== 'foreign' ? ' Put it in brackets, as in a == (!b).' : '';
    throw tokens.unexpected(level > LEVEL.prefix ? 'a term' : 'an expression', advice);
  }

  private bracketed(start: number): Expression {
    const { tokens } = this;
    tokens.take();
    const inner = this.expression();
    if (!tokens.accept(')')) throw tokens.unexpected("an operator or ')'");
    return { ...inner, start, end: tokens.end };
  }

  /** The prime of `x'` is part of the word, which may be a variable's name. This is the one of `a[i]'`. */
  private primed(operand: Expression): Expression {
    return this.tokens.accept("'") ? this.node({ kind: 'prefix', operator: 'next', operand }, operand.start) : operand;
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
    const isQuantifier =
      text === 'forall' || text === 'exists' || (QUANTIFIERS.some((name) => name === text) && tokens.is('in', 3));
    if (!isQuantifier && text !== 'AP') return undefined;
    tokens.take();
    if (!isQuantifier) return this.bracketed(start);
    const binders = this.binders();
    const innermost = this.expression();
    if (!tokens.accept(')')) throw tokens.unexpected("an operator or ')'");
    return binders.reduceRight((body, binder, i) => {
      const name = text === 'count' && i < binders.length - 1 ? 'sum' : (text as Quantifier);
      return this.node({ kind: 'quantifier', name, binder, body }, start);
    }, innermost);
  }

  /** A name, and the arguments or the `@` after it. */
  private named(): Expression {
    const { tokens } = this;
    const name = this.reference();
    if (this.dialect.kind !== 'foreign' && tokens.accept('@')) {
      const { head, path } = this.reference('number');
      const location = { ...name, path: [...name.path, head, ...path], word: undefined, end: tokens.end };
      return this.node({ kind: 'control', location }, name.start);
    }
    if (!tokens.accept('(')) return name;
    const operands = tokens.is(')') ? [] : tokens.list(() => this.expression());
    tokens.expect(')');
    const written = name.word ?? tokens.source.text.slice(name.start, name.end);
    return this.node({ kind: 'call', name: written, callee: name, operands }, name.start);
  }
}
