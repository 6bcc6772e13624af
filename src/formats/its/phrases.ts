import type { Binder, Domain, Name } from '../../syntax/expression.ts';
import { type Lexicon, type Token, Tokens } from '../../syntax/lexer.ts';
import { MAX_DIMENSIONS } from '../../syntax/limits.ts';
import { LEVEL } from '../../syntax/operators.ts';
import { ExpressionParser, NATIVE_WORD } from '../../syntax/parser.ts';
import type { Source } from '../../syntax/source.ts';
import { notAnAssignment } from './habits.ts';
import type { Assignment, Clauses, Initial, Local, TypeSyntax } from './syntax.ts';

const LEXICON: Lexicon = { word: NATIVE_WORD, lineComments: ['//'], blockComments: true };

/** The parts that declarations, transitions and actions are made of. */
export class Phrases {
  readonly tokens: Tokens;
  readonly parser: ExpressionParser;

  constructor(source: Source, hasIf: boolean) {
    this.tokens = new Tokens(source, LEXICON);
    this.parser = new ExpressionParser(this.tokens, { kind: 'its', hasIf });
  }

  /** No word is reserved: one that starts the name of a location before `->` is no keyword. */
  isKeyword(word: string): boolean {
    return this.tokens.is(word) && !['->', '.', '['].some((symbol) => this.tokens.is(symbol, 1));
  }

  keyword(word: string): boolean {
    return this.isKeyword(word) && this.tokens.accept(word);
  }

  name(): Name {
    const name = this.dottedName(this.tokens.expectKind('a name', 'word', 'quoted'));
    if (name.text.startsWith('#')) throw this.tokens.error("A name cannot start with '#'.", name);
    return name;
  }

  locationName(wanted = 'a location'): Name {
    return this.dottedName(this.tokens.expectKind(wanted, 'word', 'quoted', 'number'));
  }

  domain(): Domain {
    const { tokens } = this;
    if (tokens.is('{'))
      throw tokens.unexpected('a type', " Declare 'enum Phase { idle, busy }', and write its name here.");
    if (tokens.is('['))
      throw tokens.unexpected('a type', ' A range is written 0..9, and an array as in var a[N]: int.');
    return this.parser.domain();
  }

  type(): TypeSyntax {
    const { tokens } = this;
    if (!tokens.accept('queue')) return { domain: this.domain() };
    const advice = " Write 'queue 3 of int'.";
    if (tokens.is('of') || tokens.is('[')) throw tokens.unexpected('the most items that the queue holds', advice);
    const capacity = this.parser.expression(LEVEL.sum);
    if (!tokens.accept('of')) throw tokens.unexpected("'of'", advice);
    if (tokens.is('queue')) throw tokens.error('A queue cannot hold queues. Use an array of queues.', tokens.peek());
    return { capacity, domain: this.domain() };
  }

  /** An expression, or a list in square brackets. */
  initial(depth = 0): Initial {
    const { tokens } = this;
    const { start } = tokens.peek();
    if (tokens.accept('[]')) return { kind: 'list', items: [], start, end: tokens.end };
    if (!tokens.accept('[')) return this.parser.expression();
    this.checkDimensions(depth + 1);
    const items = tokens.is(']') ? [] : tokens.list(() => this.initial(depth + 1));
    tokens.expect(']');
    return { kind: 'list', items, start, end: tokens.end };
  }

  local(): Local {
    const name = this.name();
    return this.tokens.accept(':') || this.keyword('in') ? { name, domain: this.domain() } : { name };
  }

  /** A bracketed list, which may be empty. */
  parameters(): Local[] {
    const { tokens } = this;
    tokens.expect('(');
    const parameters = tokens.is(')') ? [] : tokens.list(() => this.local());
    tokens.expect(')');
    return parameters;
  }

  binders(): Binder[] {
    const parameters = this.tokens.is('(') ? this.parameters() : [];
    this.checkDimensions(parameters.length);
    return parameters.map(({ name, domain }) => {
      if (domain !== undefined) return { name, domain };
      throw this.tokens.error(
        `A parameter needs its values, as in '${name.text}: 0..N-1'. For any integer, use 'choose'.`,
        name,
      );
    });
  }

  clauses(start: number, fairness: Clauses['fairness']): Clauses {
    const { tokens, parser } = this;
    const choices = this.keyword('choose') ? tokens.list(() => this.local()) : [];
    const guard = this.keyword('when') ? parser.expression() : undefined;
    const assignments = this.keyword('do') ? tokens.list(() => this.assignment(0)) : [];
    if (tokens.is(':=')) throw tokens.error("Assignments follow 'do', and are separated by commas.", tokens.peek());
    return { fairness, choices, guard, assignments, start, end: tokens.end };
  }

  checkDimensions(count: number): void {
    if (count <= MAX_DIMENSIONS) return;
    throw this.tokens.error(
      `This is past the limit of ${MAX_DIMENSIONS} dimensions or parameters.`,
      this.tokens.peek(),
    );
  }

  private assignment(depth: number): Assignment {
    const { tokens, parser } = this;
    if (tokens.is('forall') && tokens.is('(', 1)) {
      tokens.take();
      const [binder, ...inner] = parser.binders();
      this.checkDimensions(depth + 1 + inner.length);
      const innermost = tokens.list(() => this.assignment(depth + 1 + inner.length));
      tokens.expect(')');
      return {
        binder: binder!,
        assignments: inner.reduceRight((assignments, next) => [{ binder: next, assignments }], innermost),
      };
    }
    const target = parser.reference();
    if (!tokens.accept(':=')) throw notAnAssignment(tokens, tokens.source.text.slice(target.start, target.end));
    return { target, value: this.initial() };
  }

  /** A new name. It may hold dots and a literal index, as the names of other formats do. */
  private dottedName(first: Token): Name {
    const { tokens } = this;
    let { text } = first;
    if (tokens.is('[') && tokens.peek(1).kind === 'number' && tokens.is(']', 2) && tokens.is('.', 3)) {
      text += tokens.take().text + BigInt(tokens.take().text) + tokens.take().text;
    }
    while (tokens.accept('.')) text += `.${tokens.expectKind('a name', 'word', 'quoted', 'number').text}`;
    return tokens.checkName({ text, start: first.start, end: tokens.end });
  }
}
