import { all, type Condition, TRUE } from '../../logic/condition.ts';
import { choice } from '../../logic/relation.ts';
import { type Term, variable } from '../../logic/term.ts';
import { Expansion } from '../../model/expansion.ts';
import type { Model, Transition } from '../../model/model.ts';
import { Resolver, termDefinition } from '../../model/resolve.ts';
import { stepOf } from '../../model/step.ts';
import { type Lexicon, type Range, Tokens, wordPattern } from '../../syntax/lexer.ts';
import { ExpressionParser } from '../../syntax/parser.ts';
import type { Source } from '../../syntax/source.ts';
import { quote } from '../../syntax/suggest.ts';

const LEXICON: Lexicon = {
  word: wordPattern(/[\p{L}_$']/u, /[\p{L}\d_$'.]|!(?!=)/u),
  lineComments: ['//', '#'],
  blockComments: true,
  // Whoever writes these in a C-like program means bitwise operators.
  refused: ['&', '|', '^'],
};

/** Reads the input language of the T2 prover. A block is one step, in which the commands run in order. */
export function readT2(source: Source): Model {
  return new T2Reader(source).read();
}

class T2Reader {
  private readonly tokens: Tokens;
  private readonly parser: ExpressionParser;
  private readonly expansion: Expansion;
  private readonly variables = new Set<string>();
  /** T2 takes `7` and `loc_7` for one location. It keeps its first spelling, and any other becomes an alias. */
  private readonly locations = new Map<string, string>();
  private readonly locationAliases = new Map<string, string[]>();

  constructor(source: Source) {
    this.tokens = new Tokens(source, LEXICON);
    this.parser = new ExpressionParser(this.tokens, { kind: 'foreign' });
    this.expansion = new Expansion(source);
  }

  read(): Model {
    const { tokens } = this;
    const start = this.location('START');
    this.skipHints();
    const transitions: Transition[] = [];
    while (tokens.peek().kind !== 'end') transitions.push(this.block());
    return {
      variables: [...this.variables],
      locations: [...this.locations.values()],
      start,
      init: TRUE,
      transitions,
      processes: [],
      scope: { locationAliases: this.locationAliases },
      notes: [],
    };
  }

  /** `KEYWORD: location;` */
  private location(keyword: string): string {
    const { tokens } = this;
    if (tokens.is('TYPE') || tokens.is('ERROR')) {
      const token = tokens.peek();
      throw tokens.error(`${quote(token.text)} belongs to CoAR's dialect of T2, which is not supported.`, token);
    }
    tokens.expect(keyword);
    tokens.expect(':');
    const { text } = tokens.expectKind('a location', 'word', 'number');
    tokens.expect(';');
    const key = /^\d+$/.test(text) ? `loc_${BigInt(text)}` : text;
    const name = this.locations.get(key) ?? text;
    this.locations.set(key, name);
    if (name !== text) this.locationAliases.set(text, [name]);
    return name;
  }

  /** `CUTPOINT` and `SHADOW` guide T2's own search, and do not change the runs. */
  private skipHints(): void {
    const { tokens } = this;
    if (tokens.is('CUTPOINT')) this.location('CUTPOINT');
    while (tokens.accept('SHADOW')) {
      tokens.expect('(');
      tokens.list(() => tokens.expectKind('a variable', 'word'));
      tokens.expect(')');
      tokens.expect(';');
    }
  }

  /** `AT(line, "file")` says where a command came from. */
  private skipOrigin(): void {
    const { tokens } = this;
    if (!tokens.is('AT') || !tokens.is('(', 1)) return;
    tokens.take();
    tokens.take();
    tokens.expectKind('a line number', 'number');
    tokens.expect(',');
    tokens.expectKind('a file name in double quotes', 'string');
    tokens.expect(')');
  }

  private declare(name: string, range: Range): string {
    if (name === 'true' || name === 'false') {
      throw this.tokens.error(`${quote(name)} cannot be a variable. Every variable is an integer.`, range);
    }
    this.variables.add(name);
    return name;
  }

  private block(): Transition {
    const { tokens, parser, expansion } = this;
    const { start } = tokens.peek();
    const from = this.location('FROM');
    // The values so far, in terms of the values before the block.
    const update = new Map<string, Term>();
    const assumed: Condition[] = [];
    let choices = 0;
    const resolver = new Resolver(expansion, {
      lookup: (name, range) => termDefinition(update.get(name) ?? variable(this.declare(name, range))),
      call: ({ name, operands }) =>
        (name === 'nondet' || name === 'NONDET') && operands.length === 0 ? variable(choice(choices++)) : undefined,
      termsAreConditions: true,
    });
    while (!tokens.is('TO') || tokens.is(':=', 1)) {
      this.skipOrigin();
      if (tokens.peek().kind === 'word' && tokens.is(':=', 1)) {
        const target = tokens.take();
        tokens.take();
        update.set(this.declare(target.text, target), resolver.term(parser.expression()));
      } else if (tokens.accept('assume')) {
        tokens.expect('(');
        assumed.push(resolver.condition(parser.expression()));
        tokens.expect(')');
      } else {
        throw tokens.unexpected(
          "'variable := term;', 'assume(condition);' or 'TO:'",
          ' No other command is supported.',
        );
      }
      tokens.expect(';');
    }
    const to = this.location('TO');
    const range = { start, end: tokens.end };
    const step = expansion.guarded(range, () => stepOf({ choices, guard: all(assumed), update }, resolver.divisors));
    return { ...step, from, to, span: tokens.span(range) };
  }
}
