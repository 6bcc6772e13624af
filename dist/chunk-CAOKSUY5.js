import {
  sourceOf
} from "./chunk-IQNZY2T4.js";

// src/gate/manifest/excerpt.ts
var HEX_DIGITS = { x: 2, u: 4, U: 8 };
var BLANK = /\s/;
var BLANK_ESCAPE = /[\s_tnrvfLP]/;
function excerptOf(file, text) {
  const source = sourceOf(file, text);
  return { text: source.text, raw: source.text, span: source.span(0, source.text.length) };
}
function align({ text, raw, escape: lead }) {
  const [starts, ends] = [[], []];
  const isEscape = (offset) => lead !== void 0 && raw[offset] === lead;
  let at = 0;
  for (let i = 0; i < text.length; i++) {
    const blank = BLANK.test(text[i]);
    while (!blank && at < raw.length) {
      if (BLANK.test(raw[at])) at++;
      else if (isEscape(at) && BLANK_ESCAPE.test(raw[at + 1] ?? "")) at += 2;
      else break;
    }
    starts.push(at);
    if (!blank) at = Math.min(raw.length, at + (isEscape(at) ? 2 + (HEX_DIGITS[raw[at + 1]] ?? 0) : 1));
    ends.push(at);
  }
  return { starts, ends };
}
function sourceOfExcerpt(excerpt) {
  const { text, raw, span: origin } = excerpt;
  const { starts, ends } = align(excerpt);
  const local = sourceOf(origin.file, raw);
  const last = ends.at(-1) ?? 0;
  const shift = (line, column) => line === 1 ? column + origin.column - 1 : column;
  return {
    file: origin.file,
    text,
    span(start, end) {
      const from = starts[start] ?? last;
      const { line, column, endLine, endColumn } = local.span(from, end > start ? ends[end - 1] ?? last : from);
      return {
        file: origin.file,
        line: line + origin.line - 1,
        column: shift(line, column),
        endLine: endLine + origin.line - 1,
        endColumn: shift(endLine, endColumn)
      };
    }
  };
}

export {
  excerptOf,
  sourceOfExcerpt
};
