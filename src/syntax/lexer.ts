import { InputError } from './diagnostic.ts';
import { MAX_DIGITS, MAX_NAME_LENGTH } from './limits.ts';
import type { Source, Span } from './source.ts';
import { quote } from './suggest.ts';

/** Offsets into a source's text. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

export interface Token extends Range {
  /** `quoted` is a name in backticks, which is never a keyword. */
  readonly kind: 'word' | 'quoted' | 'number' | 'string' | 'symbol' | 'end';
  /** A symbol in its usual spelling; a quoted name without its backticks. */
  readonly text: string;
}

/** What differs between the languages. */
export interface Lexicon {
  /** Made by `wordPattern`. */
  readonly word: RegExp;
  readonly lineComments?: readonly string[];
  readonly blockComments?: boolean;
  /** Symbols to refuse as not part of the language, though another language has them. */
  readonly refused?: readonly string[];
}

/** Matches one character too many of an overlong word, and no more, so that the lexer can refuse it. */
export function wordPattern(first: RegExp, others: RegExp): RegExp {
  return new RegExp(`(?:${first.source})(?:${others.source}){0,${MAX_NAME_LENGTH}}`, 'uy');
}

const SPACE = /[\s\u200b-\u200f\u2060]+/y;
const NUMBER = new RegExp(`\\d[\\p{L}\\d_]{0,${MAX_DIGITS}}`, 'uy');
const STRING = /["“”„][^"“”\n]*["“”]/y;
const SYMBOL =
  /:\|:|:\+:|<==>|==>|\.\.|~>|<->|<=>|->|=>|<=|>=|==|!=|<>|\[\]|:=|&&|\|\||\/\\|\\\/|\*\*|[-+*/%^<>=!&|()[\]{},;:.@≤⩽≥⩾≠¬∧∨→⇒⟶⟹↔⇔⟷⟺◇◊⋄♢□◻☐○◯≔↝⇝]/y;

const SPELLINGS = new Map(
  Object.entries({
    '<=': '≤ ⩽',
    '>=': '≥ ⩾',
    '!=': '≠',
    '==': '=',
    '^': '**',
    '!': '¬',
    '&&': '& ∧ /\\',
    '||': '| ∨ \\/',
    '->': '=> ==> → ⇒ ⟶ ⟹',
    '<->': '<=> <==> ↔ ⇔ ⟷ ⟺',
    '<>': '◇ ◊ ⋄ ♢',
    '[]': '□ ◻ ☐',
    '○': '◯',
    ':=': '≔',
    '~>': '↝ ⇝',
  }).flatMap(([usual, others]) => others.split(' ').map((other) => [other, usual] as const)),
);

/** Replaces pasted look-alikes of ASCII characters, one for one, so that offsets stay. */
function fold(text: string): string {
  return text
    .replace(/[\u2010-\u2013\u2212]/g, '-')
    .replace(/[×·⋅∗]/g, '*')
    .replace(/[÷∕]/g, '/')
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'));
}

function adviceOn(character: string): string {
  if (/['"‘’‚“”„«»´]/.test(character)) return ' Quotation marks do not belong here; a name is quoted with backticks.';
  if (character === '∀' || character === '∃') return ' Write forall(i in 0..N-1, …) or exists(i in 0..N-1, …).';
  if (character === '?') return " For 'c ? a : b', write 'if c then a else b'.";
  if (character === '—') return " It is a long dash; write '-'.";
  if (character === '\ufffd') return ' The file was damaged by a change of encoding.';
  if (/[²³]/.test(character)) return " Write a power with '^'.";
  return character === '#' ? ' It does not start a comment here.' : '';
}

/** 1 for a bracket that opens, and -1 for one that closes. */
export function nestingOf({ kind, text }: Token): number {
  return kind !== 'symbol' || text.length > 1 ? 0 : Number('([{'.includes(text)) - Number(')]}'.includes(text));
}

/** The tokens of a source, read as they are asked for, so that the first fault in the text is the one reported. */
export class Tokens {
  readonly source: Source;
  /** The end of the last token taken. */
  end = 0;
  /** How many brackets are open. */
  depth = 0;
  private readonly lexicon: Lexicon;
  private readonly folded: string;
  private readonly ahead: Token[] = [];
  private offset = 0;

  constructor(source: Source, lexicon: Lexicon) {
    this.source = source;
    this.lexicon = lexicon;
    this.folded = fold(source.text);
  }

  peek(distance = 0): Token {
    while (this.ahead.length <= distance) this.ahead.push(this.scan());
    return this.ahead[distance]!;
  }

  take(): Token {
    const token = this.peek();
    this.ahead.shift();
    this.end = token.end;
    this.depth += nestingOf(token);
    return token;
  }

  /** Whether a token is this symbol or unquoted word. */
  is(text: string, distance = 0): boolean {
    const token = this.peek(distance);
    return token.text === text && (token.kind === 'symbol' || token.kind === 'word');
  }

  accept(text: string): boolean {
    const found = this.is(text);
    if (found) this.take();
    return found;
  }

  expect(text: string): void {
    if (!this.accept(text)) throw this.unexpected(text === '==' ? "'='" : `'${text}'`);
  }

  /** Takes a token of one of these kinds. */
  expectKind(wanted: string, ...kinds: Token['kind'][]): Token {
    if (!kinds.includes(this.peek().kind)) throw this.unexpected(wanted);
    return this.take();
  }

  /** One or more items, separated by commas. */
  list<Item>(item: () => Item): Item[] {
    const items = [item()];
    while (this.accept(',')) items.push(item());
    return items;
  }

  span({ start, end }: Range): Span {
    return this.source.span(start, end);
  }

  error(message: string, range: Range): InputError {
    return new InputError(message, this.span(range));
  }

  unexpected(wanted: string, advice = ''): InputError {
    const token = this.peek();
    if (token.kind === 'end') {
      return this.error(`Expected ${wanted}, but the text ends.${advice}`, { start: this.end, end: this.end });
    }
    const found = quote(this.source.text.slice(token.start, token.end));
    return this.error(`Expected ${wanted}, but found ${found}.${advice}`, token);
  }

  checkName<Name extends Range & { readonly text: string }>(name: Name): Name {
    if (name.text.length <= MAX_NAME_LENGTH) return name;
    throw this.error(`A name may have at most ${MAX_NAME_LENGTH} characters.`, name);
  }

  private match(pattern: RegExp, text: string): string | undefined {
    pattern.lastIndex = this.offset;
    if (!pattern.test(text)) return undefined;
    const start = this.offset;
    this.offset = pattern.lastIndex;
    return text.slice(start, this.offset);
  }

  private skipComment(): boolean {
    const { text } = this.source;
    const { lineComments, blockComments } = this.lexicon;
    const start = this.offset;
    if (lineComments?.some((opening) => text.startsWith(opening, start))) {
      const end = text.indexOf('\n', start);
      this.offset = end < 0 ? text.length : end;
    } else if (blockComments && text.startsWith('/*', start)) {
      const end = text.indexOf('*/', start + 2);
      if (end < 0) throw this.error("This comment is not closed with '*/'.", { start, end: start + 2 });
      this.offset = end + 2;
    }
    return this.offset > start;
  }

  private scan(): Token {
    do this.match(SPACE, this.folded);
    while (this.skipComment());
    const start = this.offset;
    const token = (kind: Token['kind'], text: string): Token => ({ kind, text, start, end: this.offset });
    if (start >= this.folded.length) return token('end', '');
    const symbol = this.match(SYMBOL, this.folded);
    if (symbol !== undefined && this.lexicon.refused?.includes(symbol)) {
      throw this.error(`The operator '${symbol}' is not supported in this format.`, token('symbol', symbol));
    }
    if (symbol !== undefined) return token('symbol', SPELLINGS.get(symbol) ?? symbol);
    if (this.source.text[start] === "'" && /[\])`]/.test(this.folded[start - 1] ?? '')) {
      this.offset++;
      return token('symbol', "'");
    }
    const word = this.match(this.lexicon.word, this.folded);
    if (word !== undefined) return this.checkName(token('word', word));
    const digits = this.match(NUMBER, this.folded);
    if (digits !== undefined) return this.checkNumber(token('number', digits));
    if (this.source.text[start] === '`') return this.checkName(token('quoted', this.scanQuoted()));
    const string = this.match(STRING, this.source.text);
    if (string !== undefined) return token('string', string);
    const code = this.source.text.codePointAt(start)!;
    const character = String.fromCodePoint(code);
    const shown = /\p{C}/u.test(character) ? '' : `'${character}' `;
    const number = code.toString(16).toUpperCase().padStart(4, '0');
    const range = { start, end: start + character.length };
    throw this.error(`Unexpected character ${shown}(U+${number}).${adviceOn(character)}`, range);
  }

  private checkNumber(token: Token): Token {
    if (/\D/.test(token.text)) {
      const advice = "Numbers are decimal integers, a product needs '*', and a name cannot start with a digit.";
      throw this.error(`${quote(token.text)} is neither a number nor a name. ${advice}`, token);
    }
    if (token.text.length > MAX_DIGITS) throw this.error(`A number may have at most ${MAX_DIGITS} digits.`, token);
    return token;
  }

  /** A backtick inside the name is doubled. */
  private scanQuoted(): string {
    const { text } = this.source;
    const start = this.offset;
    let close = text.indexOf('`', start + 1);
    while (close >= 0 && text[close + 1] === '`') close = text.indexOf('`', close + 2);
    const name = text.slice(start + 1, close).replaceAll('``', '`');
    const range = { start, end: start + 1 };
    if (close < 0 || name.includes('\n')) throw this.error('This backtick is not closed on its line.', range);
    if (name === '' || /\p{Cc}/u.test(name)) {
      throw this.error('A name cannot be empty or hold a control character.', range);
    }
    this.offset = close + 1;
    return name;
  }
}
