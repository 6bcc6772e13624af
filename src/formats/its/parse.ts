import type { Mover } from '../../model/model.ts';
import { InputError } from '../../syntax/diagnostic.ts';
import type { Expression, Name } from '../../syntax/expression.ts';
import { withHabits } from '../../syntax/habits.ts';
import type { Tokens } from '../../syntax/lexer.ts';
import type { Source } from '../../syntax/source.ts';
import { quote } from '../../syntax/suggest.ts';
import { notAnItem } from './habits.ts';
import { Phrases } from './phrases.ts';
import type { Body, Declaration, ItsSyntax, ProcessSyntax, Rule, TypeDeclaration, VariantSyntax } from './syntax.ts';

/** `if` is a name in a file that can be read that way, as in `x := if - 1`, and else a keyword. */
export function parseIts(source: Source): ItsSyntax {
  return withHabits(source, () => {
    try {
      return new ItsParser(source, false).file();
    } catch (error) {
      if (!(error instanceof InputError) || !/\bif\b/.test(source.text)) throw error;
      return new ItsParser(source, true).file();
    }
  });
}

function emptyBody(): Body {
  return { declarations: [], macros: [], inits: [], rules: [], locations: new Map() };
}

class ItsParser {
  private readonly phrases: Phrases;
  private readonly tokens: Tokens;

  constructor(source: Source, hasIf: boolean) {
    this.phrases = new Phrases(source, hasIf);
    this.tokens = this.phrases.tokens;
  }

  file(): ItsSyntax {
    const { tokens, phrases } = this;
    const file: ItsSyntax = { body: emptyBody(), types: [], processes: [], labels: [], mayDivideByZero: false };
    for (let token = tokens.peek(); token.kind !== 'end'; token = tokens.peek()) {
      if (phrases.keyword('label')) {
        const name = phrases.locationName();
        tokens.expect('==');
        file.labels.push({ name, locations: tokens.list(() => phrases.locationName()) });
      } else if (phrases.keyword('discard')) file.discard = this.onlyLocation('discard', file.discard, file.body);
      else if (phrases.keyword('stutter')) file.stutter = token;
      else if (phrases.keyword('enum')) file.types.push(this.enumeration());
      else if (phrases.keyword('type')) file.types.push(this.alias());
      else if (!this.declared(file.body)) {
        const fairness = this.fairness();
        if (phrases.keyword('process')) file.processes.push(this.process(fairness));
        else file.body.rules.push(this.rule(file.body, token.start, fairness));
      }
    }
    return { ...file, mayDivideByZero: phrases.parser.mayDivideByZero };
  }

  private fairness(): Mover['fairness'] {
    if (!this.phrases.keyword('strong')) return this.phrases.keyword('fair') ? 'weak' : 'none';
    this.tokens.expect('fair');
    return 'strong';
  }

  private process(fairness: Mover['fairness']): ProcessSyntax {
    const { tokens, phrases } = this;
    const name = phrases.name();
    let count: Expression | undefined;
    if (tokens.accept('[')) {
      count = phrases.parser.expression();
      tokens.expect(']');
    }
    if (!tokens.accept('{'))
      throw tokens.unexpected("'{'", tokens.is('(') ? " Write 'process p[N] { … }', where 'self' is the index." : '');
    const body = emptyBody();
    while (!tokens.accept('}')) {
      const token = tokens.peek();
      if (['enum', 'type', 'stutter'].some((word) => phrases.isKeyword(word))) {
        throw tokens.error(`${quote(token.text)} belongs outside the processes.`, token);
      }
      if (this.declared(body)) continue;
      const own = this.fairness();
      if (phrases.isKeyword('process') || token.kind === 'end')
        throw tokens.unexpected(`'}' to close ${quote(name.text)}`);
      body.rules.push(this.rule(body, token.start, own));
    }
    return { name, fairness, count, body };
  }

  /** Reads a declaration, if one is ahead. */
  private declared(body: Body): boolean {
    const { tokens, phrases } = this;
    if (phrases.keyword('var')) tokens.list(() => body.declarations.push(this.data('var')));
    else if (phrases.keyword('const')) tokens.list(() => body.declarations.push(this.data('const')));
    else if (phrases.keyword('define')) tokens.list(() => this.define(body));
    else if (phrases.keyword('init')) body.inits.push(phrases.parser.expression());
    else if (phrases.keyword('start')) body.start = this.onlyLocation('start', body.start, body);
    else if (phrases.keyword('location')) tokens.list(() => this.location(body));
    else return tokens.accept(';');
    return true;
  }

  private data(kind: 'var' | 'const'): Declaration {
    const { tokens, phrases } = this;
    const [name, dimensions] = [phrases.name(), phrases.dimensions()];
    const domain = tokens.accept(':') ? phrases.type() : undefined;
    if (domain !== undefined && tokens.is('->'))
      throw tokens.error('A map is an array, as in var a[N]: int.', tokens.peek());
    const value = tokens.accept('==') || tokens.accept(':=') ? phrases.parser.expression() : undefined;
    return { kind, name, dimensions, domain, value, end: tokens.end };
  }

  private define(body: Body): void {
    const { tokens, phrases } = this;
    const name = phrases.name();
    const parameters = tokens.is('(') ? phrases.parameters() : undefined;
    if (!tokens.accept('==') && !tokens.accept(':=')) throw tokens.unexpected("'='");
    const value = phrases.parser.expression();
    if (parameters === undefined)
      body.declarations.push({ kind: 'define', name, dimensions: [], value, end: tokens.end });
    else body.macros.push({ name, parameters, body: value });
  }

  private enumeration(): TypeDeclaration {
    const { tokens, phrases } = this;
    const name = phrases.name();
    if (!tokens.accept('{')) throw tokens.unexpected("'{'", ` Write 'enum ${name.text} { idle, busy }'.`);
    const values = [phrases.name()];
    while (tokens.accept(',') && !tokens.is('}')) values.push(phrases.name());
    if (!tokens.accept('}')) throw tokens.unexpected("',' or '}'");
    return { name, values };
  }

  private alias(): TypeDeclaration {
    const { tokens, phrases } = this;
    const name = phrases.name();
    tokens.expect('==');
    if (tokens.is('{')) return { name, variants: [{ name, fields: phrases.fields() }], isRecord: true };
    const isCall = tokens.is('(', 1) && tokens.is(')', 3) && tokens.is('||', 4);
    const isVariant = phrases.parser.ahead.isName() && (tokens.is('{', 1) || tokens.is('||', 1) || isCall);
    if (!tokens.accept('||') && !isVariant) return { name, domain: phrases.type() };
    const variants: VariantSyntax[] = [];
    do {
      const own = phrases.name();
      if (tokens.is('('))
        throw tokens.error(`The fields of a variant are named, as in ${own.text} { value: int }.`, own);
      variants.push({ name: own, fields: tokens.is('{') ? phrases.fields() : [] });
    } while (tokens.accept('||'));
    const isEnum = variants.every(({ fields }) => fields.length === 0);
    return isEnum ? { name, values: variants.map((variant) => variant.name) } : { name, variants, isRecord: false };
  }

  private location(body: Body, wanted?: string): Name {
    const name = this.phrases.locationName(wanted);
    if (!body.locations.has(name.text)) body.locations.set(name.text, name);
    return name;
  }

  private onlyLocation(keyword: string, earlier: Name | undefined, body: Body): Name {
    const name = this.location(body);
    if (earlier === undefined) return name;
    throw this.tokens.error(`There is already a ${keyword} location, ${quote(earlier.text)}.`, name);
  }

  private rule(body: Body, start: number, fairness: Mover['fairness']): Rule {
    const { tokens, phrases } = this;
    if (phrases.keyword('action')) {
      const [name, parameters] = [phrases.name(), phrases.binders()];
      if (['==', '{', ':'].some((symbol) => tokens.is(symbol))) {
        throw tokens.unexpected("'when' or 'do'", ` Write 'action ${name.text} when x > 0 do x := x - 1'.`);
      }
      return { name, parameters, ...phrases.clauses(start, fairness) };
    }
    const from = this.location(body, 'a declaration or a transition');
    if (!tokens.accept('->')) throw notAnItem(tokens, from);
    const to = this.location(body);
    return { from: from.text, to: to.text, ...phrases.clauses(start, fairness) };
  }
}
