import {
  MAX_FILE_BYTES
} from "./chunk-NJL7PK2V.js";
import {
  InputError
} from "./chunk-M3XCAFMC.js";
import {
  sourceOf
} from "./chunk-IQNZY2T4.js";

// src/syntax/decode.ts
import { Buffer, isUtf8 } from "node:buffer";
var WINDOWS_1252 = "\u20AC\uFFFD\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\uFFFD\u017D\uFFFD\uFFFD\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\uFFFD\u017E\u0178";
function decodeBytewise(bytes) {
  if (isUtf8(bytes)) return bytes.toString("utf8");
  const marked = bytes.toString("latin1").replace(/^\xef\xbb\xbf/, "");
  return marked.replace(/[^\r\n]+/g, (line) => {
    const raw = Buffer.from(line, "latin1");
    if (isUtf8(raw)) return raw.toString("utf8");
    return line.replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252[character.charCodeAt(0) - 128]);
  });
}
function legacyByte(character) {
  const index = WINDOWS_1252.indexOf(character);
  if (index < 0) return character.charCodeAt(0);
  return character === "\uFFFD" ? void 0 : 128 + index;
}
function utf16Order([first, second]) {
  if (first === 255 && second === 254 || second === 0) return "little";
  return first === 254 && second === 255 || first === 0 ? "big" : void 0;
}
function decodeUtf16(bytes) {
  const order = bytes.length % 2 === 0 ? utf16Order(bytes) : void 0;
  return order && (order === "big" ? Buffer.from(bytes).swap16() : bytes).toString("utf16le");
}
var UTF8_SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;
function guessed(bytes, source) {
  const lines = bytes.toString("latin1").replace(/^(\xef\xbb\xbf)+/, "").split(/\r\n?|\n/);
  const bad = lines.flatMap((line2, index) => isUtf8(Buffer.from(line2, "latin1")) ? [] : index);
  const blank = (line2) => line2.replace(UTF8_SEQUENCE, (sequence) => " ".repeat(sequence.length));
  const stray = bad.reduce((count, index) => count + (blank(lines[index]).match(/[\x80-\xff]/g)?.length ?? 1), 0);
  const valid = lines.reduce((count, line2) => count + (line2.match(UTF8_SEQUENCE)?.length ?? 0), 0);
  const first = lines[bad[0]];
  const column = Math.max(0, blank(first).search(/[\x80-\xff]/));
  const byte = `0x${first.charCodeAt(column).toString(16).toUpperCase()}`;
  const where = bad.length === 1 ? "This line" : `This line, with ${bad.length - 1} more,`;
  const cause = valid >= stray ? `The file is UTF-8 but for a stray byte, ${byte}` : `The byte ${byte} is not UTF-8: it is a stray one, or the file is in a legacy code page such as Windows-1252, GBK or Shift JIS`;
  const [line, start] = [bad[0] + 1, column + 1];
  const warning = {
    message: `${cause}. ${where} was read as Windows-1252, so its text may be garbled. Save the file as UTF-8.`,
    span: { file: source.file, line, column: start, endLine: line, endColumn: start + 1 }
  };
  return { ...source, warning, legacyLines: new Set(bad.map((index) => index + 1)) };
}
function decodeSource(file, bytes) {
  const top = sourceOf(file, "").span(0, 0);
  if (bytes.length > MAX_FILE_BYTES) {
    throw new InputError(`The file is larger than the limit of ${MAX_FILE_BYTES / 2 ** 20} MiB.`, top);
  }
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const wide = decodeUtf16(buffer);
  const text = wide ?? decodeBytewise(buffer);
  if (text.includes("\0")) {
    throw new InputError("The file holds zero bytes: it is binary, UTF-32 or cut-off UTF-16. Save it as UTF-8.", top);
  }
  const source = sourceOf(file, (text.endsWith("") ? text.slice(0, -1) : text).replace(/^\ufeff+/, ""));
  return wide !== void 0 || isUtf8(buffer) ? source : guessed(buffer, source);
}

export {
  legacyByte,
  utf16Order,
  decodeSource
};
