import type { Process } from '../../model/model.ts';
import type { Expression, ExpressionOf } from '../../syntax/expression.ts';
import { type Lexicon, type Range, type Token, Tokens } from '../../syntax/lexer.ts';
import { LEVEL } from '../../syntax/operators.ts';
import { ExpressionParser, NATIVE_WORD } from '../../syntax/parser.ts';
import type { Source } from '../../syntax/source.ts';
import { nearest, quote } from '../../syntax/suggest.ts';

export interface Name extends Range {
  readonly text: string;
}

export interface Declaration {
  readonly kind: 'var' | 'const' | 'define';
  readonly name: Name;
  readonly value?: Expression;
}

/** A transition as written. */
export interface Rule extends Range {
  readonly from: string;
  readonly to: string;
  readonly choices: readonly Name[];
  readonly guard?: Expression;
  readonly assignments: readonly { readonly target: ExpressionOf<'name'>; readonly value: Expression }[];
}

/** The text of a process, or the text outside all processes. */
export interface Body {
  readonly declarations: Declaration[];
  readonly inits: Expression[];
  readonly rules: Rule[];
  /** Every location mentioned, with its first mention. */
  readonly locations: Map<string, Range>;
  start?: Name;
}

export interface ProcessSyntax {
  readonly name: Name;
  readonly fairness: Process['fairness'];
  readonly count?: Expression;
  readonly body: Body;
}

export interface ItsSyntax {
  readonly body: Body;
  readonly processes: ProcessSyntax[];
  readonly labels: { readonly name: Name; readonly locations: readonly Name[] }[];
  discard?: Name;
}

const LEXICON: Lexicon = { word: NATIVE_WORD, lineComments: ['//'], blockComments: true };

const KEYWORDS = ['var', 'const', 'init', 'define', 'start', 'process', 'fair', 'choose', 'when', 'do'];

export function parseIts(source: Source): ItsSyntax {
  return new ItsParser(source).file();
}

function emptyBody(): Body {
  return { declarations: [], inits: [], rules: [], locations: new Map() };
}

/** No word is reserved: one that stands before `->` is a location, and one where a name is due is a name. */
class ItsParser {
  private readonly tokens: Tokens;
  private readonly parser: ExpressionParser;

  constructor(source: Source) {
    this.tokens = new Tokens(source, LEXICON);
    this.parser = new ExpressionParser(this.tokens, { kind: 'its', hasIf: false });
  }

  file(): ItsSyntax {
    const { tokens } = this;
    const file: ItsSyntax = { body: emptyBody(), processes: [], labels: [] };
    while (tokens.peek().kind !== 'end') {
      if (this.keyword('strong')) {
        tokens.expect('fair');
        file.processes.push(this.process('strong'));
      } else if (this.keyword('fair')) file.processes.push(this.process('weak'));
      else if (tokens.is('process') && !tokens.is('->', 1)) file.processes.push(this.process('none'));
      else if (this.keyword('label')) {
        const name = this.locationName();
        tokens.expect('==');
        file.labels.push({ name, locations: tokens.list(() => this.locationName()) });
      } else if (this.keyword('discard')) file.discard = this.onlyLocation('discard', file.discard, file.body);
      else this.item(file.body);
    }
    return file;
  }

  private keyword(word: string): boolean {
    return this.tokens.is(word) && !this.tokens.is('->', 1) && this.tokens.accept(word);
  }

  private process(fairness: Process['fairness']): ProcessSyntax {
    const { tokens } = this;
    tokens.expect('process');
    const name = this.name();
    let count: Expression | undefined;
    if (tokens.accept('[')) {
      count = this.parser.expression();
      tokens.expect(']');
    }
    tokens.expect('{');
    const body = emptyBody();
    while (!tokens.accept('}')) {
      const nested = ['process', 'fair', 'strong'].some((word) => tokens.is(word)) && !tokens.is('->', 1);
      if (nested || tokens.peek().kind === 'end') throw tokens.unexpected(`'}' to close ${quote(name.text)}`);
      this.item(body);
    }
    return { name, fairness, count, body };
  }

  private item(body: Body): void {
    const { tokens } = this;
    if (this.keyword('var')) tokens.list(() => body.declarations.push(this.declaration('var')));
    else if (this.keyword('const')) tokens.list(() => body.declarations.push(this.declaration('const')));
    else if (this.keyword('define')) tokens.list(() => body.declarations.push(this.declaration('define')));
    else if (this.keyword('init')) body.inits.push(this.parser.expression());
    else if (this.keyword('start')) body.start = this.onlyLocation('start', body.start, body);
    else if (this.keyword('location')) tokens.list(() => this.location(body));
    else if (!tokens.accept(';')) body.rules.push(this.rule(body));
  }

  private declaration(kind: Declaration['kind']): Declaration {
    const { tokens } = this;
    const name = this.name();
    if (tokens.accept('==') || tokens.accept(':=')) return { kind, name, value: this.parser.expression() };
    if (kind === 'define') throw tokens.unexpected("'='");
    if (tokens.is('[')) throw tokens.error('Arrays are not supported: every variable is one integer.', tokens.peek());
    return { kind, name };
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

  private name(): Name {
    const name = this.dottedName(this.tokens.expectKind('a name', 'word', 'quoted'));
    if (name.text.startsWith('#')) throw this.tokens.error("A name cannot start with '#'.", name);
    return name;
  }

  private locationName(wanted = 'a location'): Name {
    return this.dottedName(this.tokens.expectKind(wanted, 'word', 'quoted', 'number'));
  }

  private location(body: Body, wanted?: string): Name {
    const name = this.locationName(wanted);
    if (!body.locations.has(name.text)) body.locations.set(name.text, name);
    return name;
  }

  private onlyLocation(keyword: string, earlier: Name | undefined, body: Body): Name {
    const name = this.location(body);
    if (earlier === undefined) return name;
    throw this.tokens.error(`There is already a ${keyword} location, ${quote(earlier.text)}.`, name);
  }

  private rule(body: Body): Rule {
    const { tokens, parser } = this;
    const from = this.location(body, 'a declaration or a transition');
    if (!tokens.accept('->')) throw this.notARule(from);
    const to = this.location(body);
    const choices = this.keyword('choose') ? tokens.list(() => this.name()) : [];
    const guard = this.keyword('when') ? parser.expression() : undefined;
    const assignments = this.keyword('do') ? tokens.list(() => this.assignment()) : [];
    return { from: from.text, to: to.text, choices, guard, assignments, start: from.start, end: tokens.end };
  }

  private notARule(name: Name): Error {
    const { tokens } = this;
    const shown = quote(name.text);
    if (['choose', 'when', 'do'].includes(name.text)) {
      return tokens.error(`${shown} is out of place: a transition is 'from -> to choose … when … do …'.`, name);
    }
    if (tokens.is(':=')) return tokens.error("Assignments follow 'do', and are separated by commas.", name);
    const keyword = nearest(name.text, KEYWORDS)!;
    const similar = keyword[0] === name.text[0]!.toLowerCase() && Math.abs(keyword.length - name.text.length) <= 1;
    const advice = similar ? ` Did you mean '${keyword}'?` : '';
    return tokens.error(`${shown} starts neither a declaration nor a transition 'from -> to'.${advice}`, name);
  }

  private assignment(): Rule['assignments'][number] {
    const target = this.parser.reference();
    this.tokens.expect(':=');
    return { target, value: this.parser.expression(LEVEL.comparison) };
  }
}
