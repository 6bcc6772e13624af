// A model's file that is put together from pieces of two versions. Each position stays that of the version it is from.

import type { Range } from '../../syntax/lexer.ts';
import { type Source, type Span, sourceOf } from '../../syntax/source.ts';

export interface Piece extends Range {
  readonly inBase: boolean;
  /** It stands in the place of what the range holds. */
  readonly text?: string;
}

export interface Mixture {
  readonly base: { readonly file: string; readonly text: string };
  readonly pieces: readonly Piece[];
}

/** Follows the name of the base's version of a file. */
const AT_BASE = '@base';

export function isInBase({ file }: Span): boolean {
  return file.endsWith(AT_BASE);
}

export function baseSourceOf({ base }: Mixture): Source {
  return sourceOf(base.file + AT_BASE, base.text);
}

/** The head's text, with the pieces of each edit in the place of its range. The ranges do not overlap. */
export function mixtureOf(head: Source, base: Source, edits: readonly (Range & { pieces: Piece[] })[]): Mixture {
  let done = 0;
  const pieces = edits
    .toSorted((a, b) => a.start - b.start || a.end - b.end)
    .flatMap(({ start, end, pieces }) => {
      const kept = { inBase: false, start: done, end: start };
      done = end;
      return [kept, ...pieces];
    });
  const rest = { inBase: false, start: done, end: head.text.length };
  return { base: { file: base.file, text: base.text }, pieces: [...pieces, rest] };
}

export function mixedSource(head: Source, base: Source, { pieces }: Mixture): Source {
  let text = '';
  const placed = pieces.flatMap((piece) => {
    const [from, source] = [text.length, piece.inBase ? base : head];
    text += piece.text ?? source.text.slice(piece.start, piece.end);
    return text.length > from ? { ...piece, from, source } : [];
  });
  const pieceAt = (offset: number): (typeof placed)[number] => placed.findLast(({ from }) => from <= offset)!;
  return {
    file: head.file,
    text,
    span(start: number, end: number): Span {
      if (placed.length === 0) return head.span(0, 0);
      const [first, last] = [pieceAt(start), pieceAt(Math.max(start, end - 1))];
      const from = first.text === undefined ? first.start + start - first.from : first.start;
      const to = last.text === undefined ? last.start + end - last.from : last.end;
      return first.source.span(from, last.source === first.source && to >= from ? to : first.end);
    },
  };
}
