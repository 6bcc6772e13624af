import {
  abs,
  add,
  constant,
  constantValue,
  divide,
  multiply,
  subtract
} from "./chunk-H23HBNTP.js";
import {
  quote
} from "./chunk-BSDW32EW.js";
import {
  MAX_DIGITS,
  MAX_NESTING
} from "./chunk-NJL7PK2V.js";
import {
  InputError
} from "./chunk-M3XCAFMC.js";

// src/formats/smtlib/sexpression.ts
function refuse(source, at, message) {
  throw new InputError(message, source.span(at.start, at.end));
}
function headOf(expression) {
  const first = expression?.kind === "list" ? expression.items[0] : void 0;
  return first?.kind === "symbol" ? first.text : void 0;
}
function isSymbol(expression, name) {
  return expression?.kind === "symbol" && expression.text === name;
}
function excerpt(source, { start, end }) {
  return quote(source.text.slice(start, end).replace(/[\s\p{Cc}]+/gu, " "));
}
function nameOf(source, expression) {
  if (expression.kind !== "symbol") refuse(source, expression, `Expected a name, not ${excerpt(source, expression)}.`);
  return expression.text;
}
function itemsOf(source, expression, form, length) {
  if (expression.kind !== "list" || length !== void 0 && expression.items.length !== length) {
    refuse(source, expression, `Expected ${form}, not ${excerpt(source, expression)}.`);
  }
  return expression.items;
}
var WORD = /[\w~!@$%^&*+=<>.?/'#:-]+/y;
var SPACE = /\s+|;[^\n]*/y;
function readToken(source, start) {
  const { text } = source;
  const first = text[start];
  if (first === "|" || first === '"') {
    const end2 = text.indexOf(first, start + 1) + 1;
    if (end2 === 0) refuse(source, { start, end: start + 1 }, `This ${first} is never closed.`);
    const token = { kind: first === "|" ? "symbol" : "other", text: text.slice(start + 1, end2 - 1), start, end: end2 };
    if (first === '"') return { ...token, text: text.slice(start, end2) };
    if (/^$|^#|[\p{Cc}`]/u.test(token.text)) {
      refuse(source, token, "A name cannot be empty, start with #, or hold a backtick or a control character.");
    }
    return token;
  }
  WORD.lastIndex = start;
  if (!WORD.test(text)) {
    const code = text.codePointAt(start).toString(16).toUpperCase().padStart(4, "0");
    refuse(source, { start, end: start + 1 }, `Unexpected character U+${code}. In a name, it needs |bars| around it.`);
  }
  const end = WORD.lastIndex;
  const word = text.slice(start, end);
  if (!/^(-?\d|[#:])/.test(word)) return { kind: "symbol", text: word, start, end };
  if (!/^-?\d+$/.test(word)) return { kind: "other", text: word, start, end };
  if (word.length > MAX_DIGITS) refuse(source, { start, end }, `A number may have at most ${MAX_DIGITS} digits.`);
  return { kind: "integer", text: word, start, end };
}
function readSExpressions(source, nesting = MAX_NESTING) {
  const { text } = source;
  const top = [];
  const open = [];
  let items = top;
  for (let at = 0; at < text.length; ) {
    const character = text[at];
    if (character === " ") at++;
    else if (character === "(") {
      const list = { kind: "list", items: [], start: at, end: ++at };
      if (open.length === nesting) refuse(source, list, `Parentheses may be nested at most ${nesting} deep.`);
      items.push(list);
      open.push(list);
      items = list.items;
    } else if (character === ")") {
      const list = open.pop() ?? refuse(source, { start: at, end: at + 1 }, "This ) closes nothing.");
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
  if (open.length > 0) refuse(source, open.at(-1), "This ( is never closed.");
  return top;
}

// src/formats/smtlib/division.ts
function modulo(a, b) {
  const value = constantValue(b);
  return divide("%", add(divide("%", a, b), value === void 0 ? multiply(b, b) : constant(abs(value))), b);
}
function euclidean(operator, a, b) {
  return operator === "mod" ? modulo(a, b) : divide("/", subtract(a, modulo(a, b)), b);
}

export {
  refuse,
  headOf,
  isSymbol,
  excerpt,
  nameOf,
  itemsOf,
  readSExpressions,
  euclidean
};
