import type { Expression } from '../../syntax/expression.ts';
import { type Lexicon, type Range, type Token, Tokens, wordPattern } from '../../syntax/lexer.ts';
import { LEVEL } from '../../syntax/operators.ts';
import { ExpressionParser } from '../../syntax/parser.ts';
import type { Source } from '../../syntax/source.ts';
import { quote } from '../../syntax/suggest.ts';

/** A location with its arguments. */
export interface Application<Argument> {
  readonly location: Token;
  readonly operands: readonly Argument[];
}

export interface KoatRule extends Range {
  readonly left: Application<string>;
  readonly right: Application<Expression>;
  readonly guard?: Expression;
}

export interface KoatSyntax {
  readonly start: string;
  readonly rules: readonly KoatRule[];
}

const LEXICON: Lexicon = { word: wordPattern(/[\p{L}_$]/u, /[\p{L}\d_$'.]|!(?!=)/u), lineComments: ['#'] };

export function parseKoat(source: Source): KoatSyntax {
  return new KoatParser(source).file();
}

class KoatParser {
  private readonly tokens: Tokens;
  private readonly parser: ExpressionParser;

  constructor(source: Source) {
    this.tokens = new Tokens(source, LEXICON);
    this.parser = new ExpressionParser(this.tokens, { kind: 'foreign' });
  }

  file(): KoatSyntax {
    const { tokens } = this;
    const seen = new Set<string>();
    let start: string | undefined;
    const rules: KoatRule[] = [];
    while (tokens.peek().kind !== 'end') {
      tokens.expect('(');
      const section = tokens.expectKind('GOAL, STARTTERM, VAR or RULES', 'word');
      if (seen.has(section.text)) throw tokens.error(`There is already a ${section.text} section.`, section);
      seen.add(section.text);
      if (section.text === 'GOAL') this.goal();
      else if (section.text === 'STARTTERM') start = this.functionSymbol();
      // A sink does not change the runs. `VAR` mixes state and chosen values, and may be incomplete.
      else if (section.text === 'SINKTERM') this.functionSymbol();
      else if (section.text === 'VAR') while (!tokens.is(')')) tokens.expectKind("a name or ')'", 'word');
      else if (section.text === 'RULES') while (!tokens.is(')')) rules.push(this.rule());
      else throw tokens.error(`The section ${quote(section.text)} is not supported.`, section);
      tokens.expect(')');
    }
    if (start === undefined) throw tokens.unexpected("'(STARTTERM (FUNCTIONSYMBOLS location))'");
    if (!seen.has('RULES')) throw tokens.unexpected("'(RULES …)'");
    return { start, rules };
  }

  private goal(): void {
    const goal = this.tokens.expectKind('a goal', 'word');
    if (goal.text === 'COMPLEXITY' || goal.text === 'TERMINATION') return;
    const advice = 'The goal must be COMPLEXITY or TERMINATION; probabilistic programs cannot be checked.';
    throw this.tokens.error(`The goal ${quote(goal.text)} is not supported. ${advice}`, goal);
  }

  private functionSymbol(): string {
    const { tokens } = this;
    tokens.expect('(');
    tokens.expect('FUNCTIONSYMBOLS');
    const { text } = tokens.expectKind('a location', 'word');
    tokens.expect(')');
    return text;
  }

  private application<Argument>(argument: () => Argument): Application<Argument> {
    const { tokens } = this;
    const location = tokens.expectKind('a location', 'word');
    if (!tokens.accept('(')) return { location, operands: [] };
    const operands = tokens.is(')') ? [] : tokens.list(argument);
    tokens.expect(')');
    return { location, operands };
  }

  private rule(): KoatRule {
    const { tokens, parser } = this;
    const left = this.application(() => this.parameter());
    this.arrow();
    const right = this.target();
    let guard: Expression | undefined;
    if (tokens.accept(':|:')) guard = parser.expression();
    else if (tokens.accept('[')) {
      guard = parser.expression();
      tokens.expect(']');
    } else tokens.accept('[]');
    return { left, right, guard, start: left.location.start, end: tokens.end };
  }

  private parameter(): string {
    const parameter = this.parser.expression();
    if (parameter.kind === 'name') return parameter.head;
    throw this.tokens.error('An argument on the left must be a variable. Move the condition to the guard.', parameter);
  }

  /** `->`, or with a cost `-{c}>`, `-{c,d}>` or `-c>`. Costs do not affect runs. */
  private arrow(): void {
    const { tokens, parser } = this;
    if (tokens.accept('->')) return;
    if (!tokens.accept('-')) throw tokens.unexpected("'->'");
    if (tokens.accept('{')) {
      tokens.list(() => parser.expression());
      tokens.expect('}');
    } else parser.expression(LEVEL.sum);
    tokens.expect('>');
  }

  private target(): Application<Expression> {
    const { tokens, parser } = this;
    this.refuseProbability(tokens.is('[') || tokens.peek().kind === 'number');
    const head = tokens.peek();
    if (/^Com_\d+$/.test(head.text) && head.text !== 'Com_1') {
      throw tokens.error(`${quote(head.text)} is not supported: a rule must have one target, as in Com_1.`, head);
    }
    const wrapped = tokens.accept('Com_1');
    if (wrapped) tokens.expect('(');
    const target = this.application(() => parser.expression());
    if (wrapped) tokens.expect(')');
    this.refuseProbability(tokens.is(':+:'));
    return target;
  }

  private refuseProbability(found: boolean): void {
    if (found) throw this.tokens.error('Probabilistic branching is not supported.', this.tokens.peek());
  }
}
