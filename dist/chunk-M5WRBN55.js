// src/report/words.ts
var UNPRINTABLE = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}\ufffe\uffff]/gu;
function printable(text) {
  return text.replace(/[\t\n]/g, " ").replace(UNPRINTABLE, (char) => `\\u{${char.codePointAt(0).toString(16)}}`);
}
function printableLines(text) {
  return text.trimEnd().split(/\r?\n/).map(printable);
}
function inert(line) {
  return line.replace(/^(\s*):(?=:)/, "$1: ").replace(/##(vso)?\[/gi, "##$1 [");
}
function shorten(text, length) {
  return text.length <= length ? text : `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, "")}\u2026`;
}
function shortInteger(value) {
  if (value.length <= 24) return value;
  const digits = value.length - (value.startsWith("-") ? 1 : 0);
  return `${value.slice(0, 6)}\u2026${value.slice(-3)} (${digits} digits)`;
}
function shortValue(value) {
  return isInteger(value) ? shortInteger(value) : shorten(value, 40);
}
function isInteger(value) {
  return /^-?\d+$/.test(value);
}
function queueElements(value) {
  if (!/^(\[.*\]|\{.*\})$/s.test(value)) return void 0;
  const items = [];
  let depth = 0;
  for (const piece of value.length === 2 ? [] : value.slice(1, -1).split(", ")) {
    items.push(depth > 0 ? `${items.pop()}, ${piece}` : piece);
    depth += piece.split(/[[{]/).length - piece.split(/[\]}]/).length;
  }
  return items;
}
function count(amount, noun, plural = `${noun}s`) {
  return `${shortInteger(`${amount}`)} ${`${amount}` === "1" ? noun : plural}`;
}
function listOf(items, limit = 8) {
  const shown = items.slice(0, limit).join(", ");
  return items.length > limit ? `${shown} and ${items.length - limit} more` : shown;
}
function listWithin(items, length) {
  let used = -2;
  const fitting = items.filter((item) => {
    used += item.length + 2;
    return used <= length;
  });
  const shown = fitting.length > 0 ? fitting : items.slice(0, 1).map((item) => shorten(item, Math.floor(length)));
  return shown.join(", ") + (items.length > shown.length ? ` +${items.length - shown.length}` : "");
}
function place({ file, line, column }) {
  return `${file}:${line}:${column}`;
}
function duration(seconds) {
  return `${seconds.toFixed(seconds < 10 ? 2 : 0)} s`;
}
function uriPath(file) {
  return file.split("/").map((segment) => encodeURIComponent(segment.replace(new RegExp("\\p{Cs}", "gu"), "\uFFFD"))).join("/");
}

export {
  printable,
  printableLines,
  inert,
  shorten,
  shortInteger,
  shortValue,
  isInteger,
  queueElements,
  count,
  listOf,
  listWithin,
  place,
  duration,
  uriPath
};
