import { InputError } from '../../syntax/diagnostic.ts';
import type { Range } from '../../syntax/lexer.ts';
import { MAX_DIGITS, MAX_NAME_LENGTH } from '../../syntax/limits.ts';
import type { Source } from '../../syntax/source.ts';
import { quote } from '../../syntax/suggest.ts';

export interface Token extends Range {
  readonly kind: 'word' | 'number' | 'symbol' | 'end';
  readonly text: string;
}

export const SECTIONS = new Set(
  `MODULE VAR IVAR FROZENVAR DEFINE CONSTANTS ASSIGN INIT TRANS INVAR FAIRNESS JUSTICE COMPASSION ISA
   SPEC CTLSPEC LTLSPEC INVARSPEC PSLSPEC COMPUTE FUN MDEFINE PRED MIRROR URGENT PARSYNTH`.split(/\s+/),
);

const KEYWORDS = new Set('case esac mod union in xor xnor TRUE FALSE process array of boolean integer'.split(' '));

/** A name may hold `-`, so `x-1` is one. A number takes the letters that follow it, as in the word `0ub4_1`. */
const TOKEN = /([A-Za-z_][\w$#-]*)|(\d+(?:\.\d+)?\w*)|<->|->|:=|\.\.|<=|>=|!=|<<|>>|::|./suy;
const SPACE = /\s+|--[^\n]*/y;

const WORDS = 'Words (bit vectors) are not supported. Use a range, or an array of boolean.';
const REALS = 'Real numbers are not supported. Use integer or a range.';
const CLOCKS = 'Clocks and timed models are not supported.';

/** What a token that the grammar has no place for was probably meant as. */
const REFUSED: readonly (readonly [RegExp, string])[] = [
  [/^(<<|>>|::|word1?|unsigned|signed|[us]wconst|extend|resize|sizeof|0[us]?[bodhBODH]\d*_\w+)$/, WORDS],
  [/^(real|floor|'|\d+\.\d+\w*|\d+[eE]\d*)$/, REALS],
  [/^(clock|@|URGENT)$/, CLOCKS],
  [/^#$/, 'The C preprocessor is not supported. Run cpp on the file first.'],
  [/^(FUN|MDEFINE|PRED|MIRROR|PARSYNTH|BU|READ|WRITE|CONSTARRAY)$/, '$& is not supported.'],
];

export function refusalOf(text: string): string | undefined {
  const found = REFUSED.find(([pattern]) => pattern.test(text));
  return found && text.replace(...found);
}

export function refuse(source: Source, { start, end }: Range, message: string): never {
  throw new InputError(message, source.span(start, end));
}

export class Tokens {
  readonly source: Source;
  current: Token;
  /** Of the token before `current`. */
  end = 0;

  constructor(source: Source) {
    this.source = source;
    this.current = this.read(0);
  }

  private read(from: number): Token {
    const { text } = this.source;
    let start = from;
    for (;;) {
      SPACE.lastIndex = start;
      if (SPACE.test(text)) start = SPACE.lastIndex;
      else if (text.startsWith('/--', start)) {
        const close = text.indexOf('--/', start + 3);
        if (close < 0) this.fail({ start, end: start + 3 }, 'This comment is never closed. End it with --/.');
        start = close + 3;
      } else break;
    }
    TOKEN.lastIndex = start;
    const match = TOKEN.exec(text);
    if (match === null) return { kind: 'end', text: '', start, end: start };
    const kind = match[1] ? 'word' : /^\d+$/.test(match[0]) ? 'number' : 'symbol';
    const token: Token = { kind, text: match[0], start, end: TOKEN.lastIndex };
    const [limit, what] = kind === 'word' ? [MAX_NAME_LENGTH, 'name'] : [MAX_DIGITS, 'number'];
    if (token.text.length > limit) this.fail(token, `A ${what} may have at most ${limit} characters.`);
    return token;
  }

  fail(at: Range, message: string): never {
    return refuse(this.source, at, message);
  }

  take(): Token {
    const token = this.current;
    this.end = token.end;
    this.current = this.read(token.end);
    return token;
  }

  is(text: string): boolean {
    return this.current.text === text;
  }

  accept(text: string): boolean {
    return this.is(text) && this.take() !== undefined;
  }

  unexpected(wanted: string): never {
    const { kind, text } = this.current;
    const code = `U+${text.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;
    const found =
      kind === 'end'
        ? 'the end of the file'
        : /^[!-~]+$/.test(text)
          ? quote(text)
          : `${code}. Outside comments, SMV is ASCII`;
    return this.fail(this.current, refusalOf(text) ?? `Expected ${wanted}, not ${found}.`);
  }

  expect(text: string): Token {
    return this.is(text) ? this.take() : this.unexpected(`'${text}'`);
  }

  get atSection(): boolean {
    return this.current.kind === 'end' || SECTIONS.has(this.current.text);
  }

  name(wanted = 'a name'): Token {
    const isName = this.current.kind === 'word' && !this.atSection && !KEYWORDS.has(this.current.text);
    return isName ? this.take() : this.unexpected(wanted);
  }

  /** Items between commas, up to and including `close`. */
  list<Item>(close: string, item: () => Item): Item[] {
    const items: Item[] = [];
    if (close === ')' && this.accept(close)) return items;
    do items.push(item());
    while (this.accept(','));
    this.expect(close);
    return items;
  }
}
