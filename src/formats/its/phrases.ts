import { binders, collectionType, domain, narrowed } from '../../syntax/binders.ts';
import type { Binder, Domain, Name } from '../../syntax/expression.ts';
import { type Lexicon, type Token, Tokens } from '../../syntax/lexer.ts';
import { MAX_DIMENSIONS } from '../../syntax/limits.ts';
import { itemsUpTo } from '../../syntax/literals.ts';
import { ExpressionParser, NATIVE_WORD } from '../../syntax/parser.ts';
import type { Source } from '../../syntax/source.ts';
import { notAnAssignment } from './habits.ts';
import type { Assignment, Clauses, Let, Local } from './syntax.ts';

export const LEXICON: Lexicon = { word: NATIVE_WORD, lineComments: ['//'], blockComments: true };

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
    return this.tokens.is(word) && !this.tokens.is('->', 1) && !this.tokens.is('.', 1) && !this.isIndexInName(1);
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

  /** With `mayBeValue`, it may be a collection as well. */
  domain(mayBeValue = false): Domain {
    const { tokens, parser } = this;
    if (tokens.is('{') && !mayBeValue) {
      const declaration = tokens.is(':', 2) ? 'type Entry = { term: int }' : 'enum Phase { idle, busy }';
      throw tokens.unexpected('a type', ` Declare '${declaration}', and write its name here.`);
    }
    if (tokens.is('[') && !mayBeValue)
      throw tokens.unexpected('a type', ' A range is written 0..9, and an array as in var a[N]: int.');
    return domain(parser);
  }

  type(): Domain {
    return this.tokens.is('queue') ? collectionType(this.parser) : this.domain();
  }

  dimensions(): Domain[] {
    const { tokens } = this;
    const dimensions: Domain[] = [];
    while (tokens.accept('[')) {
      this.checkDimensions(dimensions.push(this.domain()));
      if (!tokens.accept(']')) throw tokens.unexpected("']'", tokens.is(',') ? ' Write m[N][N].' : '');
    }
    return dimensions;
  }

  local(): Local {
    const [name, dimensions] = [this.name(), this.dimensions()];
    if (this.tokens.accept(':')) return { ...narrowed(this.parser, name, this.domain(true)), dimensions };
    const hasDomain = this.keyword('in') || (this.parser.ahead.infix()?.kind === 'member' && this.tokens.accept('in'));
    return hasDomain ? { name, dimensions, domain: this.domain(true) } : { name, dimensions };
  }

  /** The braces of a record type. */
  fields(): Local[] {
    const { tokens } = this;
    tokens.expect('{');
    return itemsUpTo(tokens, '}', () => {
      const [name, dimensions] = [tokens.expectKind('the name of a field', 'word', 'quoted'), this.dimensions()];
      if (!tokens.accept(':'))
        throw tokens.unexpected(
          "':'",
          " Write a field as in 'term: 0..3', and an enum as in 'enum Phase { idle, busy }'.",
        );
      return { name, dimensions, domain: this.type() };
    });
  }

  /** A bracketed list, which may be empty. */
  parameters(): Local[] {
    const { tokens } = this;
    tokens.expect('(');
    const parameters = tokens.is(')') ? [] : tokens.list(() => this.local());
    tokens.expect(')');
    return parameters;
  }

  binders(): (Local & Binder)[] {
    const parameters = this.tokens.is('(') ? this.parameters() : [];
    this.checkDimensions(parameters.length);
    return parameters.map((parameter) => {
      const { name, domain: values } = parameter;
      if (values !== undefined) return { ...parameter, domain: values };
      throw this.tokens.error(
        `A parameter needs its values, as in '${name.text}: 0..N-1'. For any integer, use 'choose'.`,
        name,
      );
    });
  }

  clauses(start: number, fairness: Clauses['fairness']): Clauses {
    const { tokens, parser } = this;
    const choices = this.keyword('choose') ? tokens.list(() => this.local()) : [];
    const letsBeforeGuard = this.lets();
    const guard = this.keyword('when') ? parser.expression() : undefined;
    const letsAfterGuard = this.lets();
    const assignments = this.keyword('do') ? tokens.list(() => this.assignment(0)) : [];
    if (tokens.is(':=')) throw tokens.error("Assignments follow 'do', and are separated by commas.", tokens.peek());
    return { fairness, choices, letsBeforeGuard, guard, letsAfterGuard, assignments, start, end: tokens.end };
  }

  checkDimensions(count: number): void {
    if (count <= MAX_DIMENSIONS) return;
    throw this.tokens.error(
      `This is past the limit of ${MAX_DIMENSIONS} dimensions or parameters.`,
      this.tokens.peek(),
    );
  }

  private lets(): Let[] {
    const { tokens, parser } = this;
    const lets: Let[] = [];
    while (parser.ahead.startsLet() || (lets.length > 0 && tokens.is(','))) {
      tokens.take();
      const name = this.name();
      tokens.expect('==');
      lets.push({ name, value: parser.expression() });
    }
    return lets;
  }

  private branch(depth: number): Assignment {
    const { tokens, parser } = this;
    this.checkDimensions(depth);
    tokens.take();
    const test = parser.expression();
    const block = (): Assignment[] => {
      if (tokens.accept('{')) return itemsUpTo(tokens, '}', () => this.assignment(depth));
      throw tokens.unexpected("'{'", " Write 'if c { x := a } else { x := b }', or 'x := if c then a else b'.");
    };
    const whenTrue = block();
    if (!this.keyword('else')) return { test, whenTrue, whenFalse: [] };
    return { test, whenTrue, whenFalse: tokens.is('if') ? [this.branch(depth + 1)] : block() };
  }

  private assignment(depth: number): Assignment {
    const { tokens, parser } = this;
    if (tokens.is('forall') && tokens.is('(', 1)) {
      tokens.take();
      const [binder, ...inner] = binders(parser);
      this.checkDimensions(depth + 1 + inner.length);
      const innermost = tokens.list(() => this.assignment(depth + 1 + inner.length));
      tokens.expect(')');
      return {
        binder: binder!,
        assignments: inner.reduceRight((assignments, next) => [{ binder: next, assignments }], innermost),
      };
    }
    if (tokens.is('if') && ![':=', '[', '.'].some((symbol) => tokens.is(symbol, 1))) return this.branch(depth + 1);
    const target = parser.reference();
    if (!tokens.accept(':=')) throw notAnAssignment(tokens, tokens.source.text.slice(target.start, target.end));
    return { target, value: parser.expression() };
  }

  /** As after `client` in `client[0].idle`. */
  private isIndexInName(distance: number): boolean {
    const { tokens } = this;
    const isIndex = tokens.is('[', distance) && tokens.peek(distance + 1).kind === 'number';
    return isIndex && tokens.is(']', distance + 2) && tokens.is('.', distance + 3);
  }

  /** A new name. It may hold dots and a literal index, as the names of other formats do. */
  private dottedName(first: Token): Name {
    const { tokens } = this;
    let { text } = first;
    if (this.isIndexInName(0)) {
      text += tokens.take().text + BigInt(tokens.take().text) + tokens.take().text;
    }
    while (tokens.accept('.')) text += `.${tokens.expectKind('a name', 'word', 'quoted', 'number').text}`;
    return tokens.checkName({ text, start: first.start, end: tokens.end });
  }
}
