import {
  sourceOf
} from "./chunk-IQNZY2T4.js";

// src/gate/files/mixture.ts
var AT_BASE = "@base";
function isInBase({ file }) {
  return file.endsWith(AT_BASE);
}
function baseSourceOf({ base }) {
  return sourceOf(base.file + AT_BASE, base.text);
}
function mixtureOf(head, base, edits) {
  let done = 0;
  const pieces = edits.toSorted((a, b) => a.start - b.start || a.end - b.end).flatMap(({ start, end, pieces: pieces2 }) => {
    const kept = { inBase: false, start: done, end: start };
    done = end;
    return [kept, ...pieces2];
  });
  const rest = { inBase: false, start: done, end: head.text.length };
  return { base: { file: base.file, text: base.text }, pieces: [...pieces, rest] };
}
function mixedSource(head, base, { pieces }) {
  let text = "";
  const placed = pieces.flatMap((piece) => {
    const [from, source] = [text.length, piece.inBase ? base : head];
    text += piece.text ?? source.text.slice(piece.start, piece.end);
    return text.length > from ? { ...piece, from, source } : [];
  });
  const pieceAt = (offset) => placed.findLast(({ from }) => from <= offset);
  return {
    file: head.file,
    text,
    span(start, end) {
      if (placed.length === 0) return head.span(0, 0);
      const [first, last] = [pieceAt(start), pieceAt(Math.max(start, end - 1))];
      const from = first.text === void 0 ? first.start + start - first.from : first.start;
      const to = last.text === void 0 ? last.start + end - last.from : last.end;
      return first.source.span(from, last.source === first.source && to >= from ? to : first.end);
    }
  };
}

export {
  isInBase,
  baseSourceOf,
  mixtureOf,
  mixedSource
};
