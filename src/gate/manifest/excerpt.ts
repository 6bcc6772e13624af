import { type Source, type Span, sourceOf } from '../../syntax/source.ts';

/** A formula as the manifest or the command line gives it. It is plain data, so that it can go to a worker. */
export interface Excerpt {
  readonly text: string;
  /** The characters of the file that `text` was read from: no quotes, but escapes and indentation. */
  readonly raw: string;
  /** Where `raw` is. */
  readonly span: Span;
  /** What starts an escape in `raw`: a backslash in double quotes, and an apostrophe in single ones. */
  readonly escape?: '\\' | "'";
  /** To be added to any error in the formula. */
  readonly advice?: string;
}

const HEX_DIGITS: Readonly<Record<string, number>> = { x: 2, u: 4, U: 8 };
const BLANK = /\s/;
const BLANK_ESCAPE = /[\s_tnrvfLP]/;

export function excerptOf(file: string, text: string): Excerpt {
  const source = sourceOf(file, text);
  return { text: source.text, raw: source.text, span: source.span(0, source.text.length) };
}

/** Where each character of `text` starts and ends in `raw`. Folding changes only white space, so the rest lines up. */
function align({ text, raw, escape: lead }: Excerpt): { starts: number[]; ends: number[] } {
  const [starts, ends]: [number[], number[]] = [[], []];
  const isEscape = (offset: number): boolean => lead !== undefined && raw[offset] === lead;
  let at = 0;
  for (let i = 0; i < text.length; i++) {
    const blank = BLANK.test(text[i]!);
    while (!blank && at < raw.length) {
      if (BLANK.test(raw[at]!)) at++;
      else if (isEscape(at) && BLANK_ESCAPE.test(raw[at + 1] ?? '')) at += 2;
      else break;
    }
    starts.push(at);
    if (!blank) at = Math.min(raw.length, at + (isEscape(at) ? 2 + (HEX_DIGITS[raw[at + 1]!] ?? 0) : 1));
    ends.push(at);
  }
  return { starts, ends };
}

/** The formula as a source whose spans point into the file that holds it. */
export function sourceOfExcerpt(excerpt: Excerpt): Source {
  const { text, raw, span: origin } = excerpt;
  const { starts, ends } = align(excerpt);
  const local = sourceOf(origin.file, raw);
  const last = ends.at(-1) ?? 0;
  const shift = (line: number, column: number): number => (line === 1 ? column + origin.column - 1 : column);
  return {
    file: origin.file,
    text,
    span(start: number, end: number): Span {
      const from = starts[start] ?? last;
      const { line, column, endLine, endColumn } = local.span(from, end > start ? (ends[end - 1] ?? last) : from);
      return {
        file: origin.file,
        line: line + origin.line - 1,
        column: shift(line, column),
        endLine: endLine + origin.line - 1,
        endColumn: shift(endLine, endColumn),
      };
    },
  };
}
