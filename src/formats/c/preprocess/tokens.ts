import { legacyByte } from '../../../syntax/decode.ts';
import type { Source } from '../../../syntax/source.ts';
import { type Place, refuse } from '../place.ts';

export interface Token extends Place {
  readonly text: string;
  /** White space comes before it. */
  readonly isSpaced: boolean;
  /** It names a macro and was met inside that macro's expansion, so it is never replaced. */
  readonly isPainted?: boolean;
  /** Where it stands in a macro's body or arguments, if a macro produced it. */
  readonly written?: Place;
  /** For a `}`, the alignment that `#pragma pack` allows there. */
  readonly pack?: number;
}

/** A logical line. */
export interface Line {
  readonly tokens: Token[];
  /** The comments that state a property, or look as if they did. */
  annotations?: Place[];
}

export function isIdentifier(token: Token | undefined): boolean {
  return token !== undefined && /^[\p{L}_$][^"']*$/u.test(token.text);
}

export function isString(token: Token | undefined): boolean {
  return token !== undefined && token.text.length > 1 && token.text.endsWith('"');
}

/** How tightly each binary operator binds, in `#if` as in C. */
export const PRECEDENCE: ReadonlyMap<string, number> = new Map(
  ['||', '&&', '|', '^', '&', '== !=', '< > <= >=', '<< >>', '+ -', '* / %'].flatMap((level, i) =>
    level.split(' ').map((operator) => [operator, i + 1] as const),
  ),
);

const TOKEN = new RegExp(
  [
    /(?:u8|[LuU])?(?:"(?:[^"\\\n]|\\.){0,10000}"|'(?:[^'\\\n]|\\.){0,10000}')/,
    // As with gcc, a quote that is never closed takes the rest of its line, and so no comment starts there.
    /['"](?:[^\n]{0,10000}[^\n'"])?/,
    /[\p{L}_$][\p{L}\p{N}_$]*/u,
    /\.?\d(?:[eEpP][-+]|[\w.]){0,10000}/,
    /\.\.\.|<<=|>>=|->|\+\+|--|<<|>>|&&|\|\||##|[-+*/%&|^<>=!]=/,
    /[\s\S]/,
  ]
    .map((pattern) => pattern.source)
    .join('|'),
  'uy',
);

function endOfToken(text: string, start: number): number {
  TOKEN.lastIndex = start;
  TOKEN.test(text);
  return TOKEN.lastIndex;
}

export function isOneToken(text: string): boolean {
  return endOfToken(text, 0) === text.length;
}

/** The text with continued lines joined, and the way back for offsets that never decrease. */
function spliced(original: string): { text: string; offsetOf: (offset: number) => number } {
  const cuts: { at: number; removed: number }[] = [];
  // Like gcc, allow spaces after the backslash.
  const text = original.replace(/\\[ \t]*\n/g, (match, at: number) => {
    const before = cuts.at(-1)?.removed ?? 0;
    cuts.push({ at: at - before, removed: before + match.length });
    return '';
  });
  let [passed, removed] = [0, 0];
  const offsetOf = (offset: number): number => {
    while (passed < cuts.length && cuts[passed]!.at <= offset) removed = cuts[passed++]!.removed;
    return offset + removed;
  };
  return { text, offsetOf };
}

/** A compiler takes the bytes of a literal as they are, so those that were not UTF-8 become escapes. */
function withOwnBytes(text: string, source: Source, offset: number): string {
  if (!/["']$/.test(text) || !source.legacyLines!.has(source.span(offset, offset).line)) return text;
  return text.replace(/\\.|[^\0-~]/gs, (found) =>
    found.length > 1 ? found : `\\${legacyByte(found)?.toString(8) ?? found}`,
  );
}

const ANNOTATION = /^\/[/*][/*!]?\s*@\s*ltl\b/i;

export function tokenise(source: Source): Line[] {
  const { text, offsetOf } = spliced(source.text);
  const lines: Line[] = [];
  let line: Line = { tokens: [] };
  let isSpaced = true;
  const annotate = (start: number, end: number): void => {
    if (!ANNOTATION.test(text.slice(start, end))) return;
    line.annotations ??= [];
    line.annotations.push({ source, start: offsetOf(start), end: offsetOf(end - 1) + 1 });
  };
  for (let start = 0, end = 0; start < text.length; start = end) {
    const character = text[start]!;
    end = start + 1;
    if (character === '\n') {
      if (line.tokens.length > 0 || line.annotations !== undefined) {
        lines.push(line);
        line = { tokens: [] };
      }
    } else if (character === '/' && text[end] === '/') {
      end = text.indexOf('\n', start);
      if (end < 0) end = text.length;
      annotate(start, end);
    } else if (character === '/' && text[end] === '*') {
      end = text.indexOf('*/', start + 2) + 2;
      if (end === 1)
        refuse({ source, start: offsetOf(start), end: offsetOf(start) + 2 }, 'This comment is never closed.');
      annotate(start, end);
    } else if (character !== ' ' && !/\s/.test(character)) {
      end = endOfToken(text, start);
      const [first, last] = [offsetOf(start), offsetOf(end - 1)];
      const spelt = source.legacyLines ? withOwnBytes(text.slice(start, end), source, first) : text.slice(start, end);
      line.tokens.push({ text: spelt, source, start: first, end: last + 1, isSpaced });
      isSpaced = false;
      continue;
    }
    isSpaced = true;
  }
  return [...lines, line];
}

/** The tokens as they were written, with one space for any white space. */
export function spelling(tokens: readonly Token[]): string {
  return tokens.map(({ text, isSpaced }, i) => (isSpaced && i > 0 ? ` ${text}` : text)).join('');
}
