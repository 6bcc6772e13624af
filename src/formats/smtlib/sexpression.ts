import { InputError } from '../../syntax/diagnostic.ts';
import { MAX_DIGITS, MAX_NESTING } from '../../syntax/limits.ts';
import type { Source } from '../../syntax/source.ts';
import { quote } from '../../syntax/suggest.ts';

export type SExpression = Token | List;

interface Token {
  /** `other` is a string, a keyword such as `:guard`, or a literal that is no integer. */
  readonly kind: 'symbol' | 'integer' | 'other';
  /** A symbol comes without its bars: `|f|` and `f` are one name. */
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

export interface List {
  readonly kind: 'list';
  readonly items: SExpression[];
  readonly start: number;
  end: number;
}

export function refuse(source: Source, at: { start: number; end: number }, message: string): never {
  throw new InputError(message, source.span(at.start, at.end));
}

/** The symbol that leads a list. */
export function headOf(expression: SExpression | undefined): string | undefined {
  const first = expression?.kind === 'list' ? expression.items[0] : undefined;
  return first?.kind === 'symbol' ? first.text : undefined;
}

export function isSymbol(expression: SExpression | undefined, name: string): boolean {
  return expression?.kind === 'symbol' && expression.text === name;
}

/** A short quotation for a message. */
export function excerpt(source: Source, { start, end }: SExpression): string {
  return quote(source.text.slice(start, end).replace(/[\s\p{Cc}]+/gu, ' '));
}

export function nameOf(source: Source, expression: SExpression): string {
  if (expression.kind !== 'symbol') refuse(source, expression, `Expected a name, not ${excerpt(source, expression)}.`);
  return expression.text;
}

/** The items of a list, of which there must be `length`, if that is given. `form` shows what is expected. */
export function itemsOf(source: Source, expression: SExpression, form: string, length?: number): SExpression[] {
  if (expression.kind !== 'list' || (length !== undefined && expression.items.length !== length)) {
    refuse(source, expression, `Expected ${form}, not ${excerpt(source, expression)}.`);
  }
  return expression.items;
}

/** Wider than SMT-LIB, as the files in use are: `-1` is one token, and a bare name may hold `'`. */
const WORD = /[\w~!@$%^&*+=<>.?/'#:-]+/y;
const SPACE = /\s+|;[^\n]*/y;

function readToken(source: Source, start: number): Token {
  const { text } = source;
  const first = text[start]!;
  if (first === '|' || first === '"') {
    const end = text.indexOf(first, start + 1) + 1;
    if (end === 0) refuse(source, { start, end: start + 1 }, `This ${first} is never closed.`);
    const token: Token = { kind: first === '|' ? 'symbol' : 'other', text: text.slice(start + 1, end - 1), start, end };
    if (first === '"') return { ...token, text: text.slice(start, end) };
    if (/^$|^#|[\p{Cc}`]/u.test(token.text)) {
      refuse(source, token, 'A name cannot be empty, start with #, or hold a backtick or a control character.');
    }
    return token;
  }
  WORD.lastIndex = start;
  if (!WORD.test(text)) {
    const code = text.codePointAt(start)!.toString(16).toUpperCase().padStart(4, '0');
    refuse(source, { start, end: start + 1 }, `Unexpected character U+${code}. In a name, it needs |bars| around it.`);
  }
  const end = WORD.lastIndex;
  const word = text.slice(start, end);
  if (!/^(-?\d|[#:])/.test(word)) return { kind: 'symbol', text: word, start, end };
  if (!/^-?\d+$/.test(word)) return { kind: 'other', text: word, start, end };
  if (word.length > MAX_DIGITS) refuse(source, { start, end }, `A number may have at most ${MAX_DIGITS} digits.`);
  return { kind: 'integer', text: word, start, end };
}

export function readSExpressions(source: Source, nesting = MAX_NESTING): SExpression[] {
  const { text } = source;
  const top: SExpression[] = [];
  const open: List[] = [];
  let items = top;
  for (let at = 0; at < text.length; ) {
    const character = text[at];
    if (character === ' ') at++;
    else if (character === '(') {
      const list: List = { kind: 'list', items: [], start: at, end: ++at };
      if (open.length === nesting) refuse(source, list, `Parentheses may be nested at most ${nesting} deep.`);
      items.push(list);
      open.push(list);
      items = list.items;
    } else if (character === ')') {
      const list = open.pop() ?? refuse(source, { start: at, end: at + 1 }, 'This ) closes nothing.');
      list.end = ++at;
      items = open.at(-1)?.items ?? top;
    } else {
      SPACE.lastIndex = at;
      if (SPACE.test(text)) at = SPACE.lastIndex;
      else {
        const token = readToken(source, at);
        items.push(token);
        at = token.end;
      }
    }
  }
  if (open.length > 0) refuse(source, open.at(-1)!, 'This ( is never closed.');
  return top;
}
