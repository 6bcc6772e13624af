import { InputError } from '../../syntax/diagnostic.ts';
import type { Source } from '../../syntax/source.ts';

/** Offsets in the source. For what a macro produced, they are those of the macro's use. */
export interface Place {
  readonly start: number;
  readonly end: number;
}

export interface Token extends Place {
  readonly text: string;
}

export function refuseAt(source: Source, { start, end }: Place, message: string): never {
  throw new InputError(message, source.span(start, end));
}

export function isIdentifier(token: Token | undefined): boolean {
  return token !== undefined && /^[\p{L}_$][^"']*$/u.test(token.text);
}

const TOKEN = new RegExp(
  [
    /(?:u8|[LuU])?(?:"(?:[^"\\\n]|\\[\s\S]){0,10000}"|'(?:[^'\\\n]|\\.){1,16}')/,
    /[\p{L}_$][\p{L}\p{N}_$]*/u,
    /\.?\d(?:[eEpP][-+]|[\w.]){0,10000}/,
    /\.\.\.|<<=|>>=|->|\+\+|--|<<|>>|&&|\|\||[-+*/%&|^<>=!]=/,
    /[\s\S]/,
  ]
    .map((pattern) => pattern.source)
    .join('|'),
  'uy',
);

/** A backslash that joins its line to the next. Like gcc, allow spaces after it. */
const SPLICE = /\\[ \t]*\n/y;

function matchEnd(pattern: RegExp, text: string, at: number): number | undefined {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

function endOfLineComment(text: string, start: number): number {
  let end = text.indexOf('\n', start);
  for (let from = start; end >= 0 && text.slice(from, end).trimEnd().endsWith('\\'); end = text.indexOf('\n', from)) {
    from = end + 1;
  }
  return end < 0 ? text.length : end;
}

/** The tokens of each logical line, without comments. */
export function tokenise(source: Source): Token[][] {
  const { text } = source;
  const lines: Token[][] = [[]];
  for (let start = 0, end = 0; start < text.length; start = end) {
    const character = text[start]!;
    const joined = character === '\\' ? matchEnd(SPLICE, text, start) : undefined;
    end = joined ?? start + 1;
    if (character === '\n') {
      if (lines.at(-1)!.length > 0) lines.push([]);
    } else if (joined !== undefined) {
      if (!/[\s(),;{}]/.test(`${text[start - 1] ?? ' '}${text[end] ?? ' '}`)) {
        refuseAt(source, { start, end: start + 1 }, 'This backslash may split a token. Put a space before it.');
      }
    } else if (text.startsWith('//', start)) end = endOfLineComment(text, start);
    else if (text.startsWith('/*', start)) {
      end = text.indexOf('*/', start + 2) + 2;
      if (end === 1) refuseAt(source, { start, end: start + 2 }, 'This comment is never closed.');
      if (/\*\\[ \t]*\n[/\\]/.test(text.slice(start, end))) {
        refuseAt(source, { start, end: start + 2 }, 'A backslash splits the end of this comment. Remove it.');
      }
    } else if (!/\s/.test(character)) {
      end = matchEnd(TOKEN, text, start)!;
      lines.at(-1)!.push({ text: text.slice(start, end), start, end });
    }
  }
  return lines;
}
