import {
  parseFormula
} from "./chunk-H2ETIYXB.js";
import "./chunk-RJ2RNZC7.js";
import "./chunk-ZBMQ3NR5.js";
import "./chunk-FLJLE74F.js";
import "./chunk-3T34MNUB.js";
import "./chunk-OC5BZBIG.js";
import "./chunk-6YT7AIHI.js";
import "./chunk-UZH6626Q.js";
import "./chunk-NU7SMYGZ.js";
import "./chunk-G4F6TA33.js";
import "./chunk-EX6D364P.js";
import {
  BOOL,
  rangeSort
} from "./chunk-2DZIVXSS.js";
import {
  choice,
  evaluate,
  isChoice,
  simplifyRelation,
  substituteRelation
} from "./chunk-DSZA74O4.js";
import {
  asSubstitution,
  substituteTerm
} from "./chunk-F2EKXHHL.js";
import {
  FALSE,
  ONE,
  TRUE,
  TermTooLarge,
  ZERO,
  abs,
  add,
  addConstant,
  all,
  and,
  compare,
  compareIntegers,
  comparison,
  conditionKey,
  conditionSize,
  conditionVariables,
  conditional,
  conjuncts,
  constant,
  constantPart,
  constantValue,
  content,
  divide,
  divideExactly,
  floorDivide,
  gcd,
  isConditional,
  isFalse,
  isTrue,
  mapComparisons,
  mapFactors,
  memoized,
  multiply,
  negate,
  not,
  or,
  scale,
  some,
  subtract,
  sum,
  termKey,
  termMentions,
  termVariables,
  variable,
  withoutConstant
} from "./chunk-TPFORVZP.js";
import {
  sourceOf
} from "./chunk-IQNZY2T4.js";
import {
  nearest,
  quote
} from "./chunk-BSDW32EW.js";
import {
  MAX_C_CELLS,
  MAX_C_INCLUDE_DEPTH,
  MAX_C_LINES,
  MAX_C_MACRO_TOKENS,
  MAX_C_NESTING,
  MAX_C_ROUNDS,
  MAX_C_TOKENS,
  MAX_C_WORK,
  MAX_C_WORK_PER_CHARACTER,
  MAX_DIGITS
} from "./chunk-7VT3H7HY.js";
import {
  InputError
} from "./chunk-AH55AW2U.js";
import "./chunk-64EQ3R5T.js";
import {
  groupBy
} from "./chunk-Z53VDPNF.js";

// src/formats/c/place.ts
function spanOf({ source, start, end: end2 }) {
  return source.span(start, end2);
}
function between({ source, start, end: end2 }, last) {
  return { source, start, end: last.source === source && last.end > end2 ? last.end : end2 };
}
function lastOf(at) {
  return { ...at, start: at.end - 1 };
}
function refuse(at, message) {
  throw new InputError(message, spanOf(at));
}
var LimitError = class extends InputError {
};
function refuseAtLimit(at, message) {
  throw new LimitError(message, spanOf(at));
}
function tolerate(read2) {
  try {
    return read2();
  } catch (error) {
    if (error instanceof InputError && !(error instanceof LimitError)) return error;
    throw error;
  }
}
var MAX_REPEATS = 3;
var MAX_LISTED = 50;
function refuseAll(refusals) {
  const lines = /* @__PURE__ */ new Map();
  const [first, ...others] = refusals.filter(({ message, span }) => {
    const seen = lines.get(message) ?? /* @__PURE__ */ new Set();
    const line = `${span?.file}:${span?.line}`;
    if (seen.has(line) || seen.size >= MAX_REPEATS) return false;
    lines.set(message, seen.add(line));
    return true;
  });
  if (first === void 0) return;
  const listed2 = others.slice(0, MAX_LISTED).map(({ message, span }) => ({ message, span }));
  if (others.length > MAX_LISTED) listed2.push({ message: `And ${others.length - MAX_LISTED} more.`, span: void 0 });
  throw new InputError(first.message, first.span, listed2);
}

// src/formats/c/embedded.ts
var HEAD = /^\/[/*]@\s*ltl\s+invariant\s+([\w-]+)\s*:\s*/;
var FORM = "Write this as '//@ ltl invariant name: formula;'.";
function textOf({ source, start, end: end2 }) {
  let text = source.text.slice(start, end2);
  if (text.startsWith("/*")) return text.slice(0, -2);
  const further = /\n[ \t]*\/\/@(?!\s*ltl\b).*/iy;
  further.lastIndex = end2;
  for (let line = text; !line.includes(";"); text += line) {
    const found = further.exec(source.text);
    if (found === null) break;
    line = found[0].replace("//@", "   ");
  }
  return text;
}
function lossOf({ source, start }, written) {
  const close = written.indexOf(";");
  if (close >= 0)
    return /^;\s*(\/[/*](?!@)|$)/.test(written.slice(close)) ? void 0 : "Give each property a comment of its own.";
  const comment = /\n[ \t]*\/\/(?!@)/y;
  comment.lastIndex = start + written.length;
  return comment.test(source.text) ? "End this formula with ';', and start each of its lines with '//@'." : void 0;
}
function embeddedOf(annotations, model) {
  const properties = /* @__PURE__ */ new Map();
  for (const at of annotations) {
    const { source, start } = at;
    const written = textOf(at);
    const [head, name2 = `ltl${properties.size + 1}`] = HEAD.exec(written) ?? [];
    const offset2 = start + (head?.length ?? 0);
    const text = written.slice(offset2 - start).split(";", 1)[0].trimEnd();
    const span = spanOf({ source, start: offset2, end: offset2 + text.length });
    const earlier = properties.get(name2);
    if (earlier?.span.file === span.file && earlier.span.line === span.line && earlier.span.column === span.column)
      continue;
    const formula = { file: source.file, text, span: (from, to) => source.span(offset2 + from, offset2 + to) };
    const task = () => {
      const problem = head === void 0 ? FORM : lossOf(at, written);
      if (problem !== void 0) refuse(at, problem);
      if (earlier !== void 0) refuse(at, `Two properties are called ${quote(name2)}. Rename one.`);
      return { model, assumptions: [], property: parseFormula(formula, model) };
    };
    properties.set(name2, { name: name2, span, text: text.replace(/\s*\n\s*/g, " "), task });
  }
  return [...properties.values()];
}

// src/formats/c/lower/callees.ts
import picomatch from "./vendor-picomatch.js";

// src/formats/c/parse/tree.ts
function valuesOf({ value, parts }) {
  return value === void 0 ? [...parts.values()].flatMap(valuesOf) : [value];
}
function operandsOf(form) {
  if ("operand" in form) return [form.operand];
  if ("left" in form) return [form.left, form.right];
  if (form.kind === "conditional") return [form.test, ...form.arms];
  return form.kind === "call" ? [form.callee, ...form.operands] : [];
}

// src/formats/c/types/integer.ts
function integer(bits, signed) {
  return { kind: "integer", bits, signed };
}
var BOOL2 = { ...integer(1, false), isBool: true };
var CHAR = integer(8, true);
var BYTE = integer(8, false);
var INT = integer(32, true);
var UNSIGNED = integer(32, false);
var LONG_LONG = integer(64, true);
function platformOf(integers) {
  const bits = integers === "ilp32" ? 32 : 64;
  return { isMachine: integers !== "unbounded", long: integer(bits, true), size: integer(bits, false) };
}
var RANGES = Array.from({ length: 65 }, (_, bits) => {
  const size = 1n << BigInt(bits);
  return [
    { low: 0n, high: size - 1n },
    { low: -size / 2n, high: size / 2n - 1n }
  ];
});
function machineRange({ bits, signed }) {
  return RANGES[bits][Number(signed)];
}
function rangeOf(type, { isMachine }) {
  return !isMachine && type.signed && type.bits >= INT.bits ? void 0 : machineRange(type);
}
function contains(outer, inner) {
  return inner !== void 0 && outer.low <= inner.low && inner.high <= outer.high;
}
function promoted(type) {
  return type.bits < INT.bits || type === INT ? INT : integer(type.bits, type.signed);
}
function commonType(left, right) {
  const [a, b] = [promoted(left), promoted(right)];
  if (a.bits !== b.bits) return a.bits > b.bits ? a : b;
  return a.signed ? b : a;
}

// src/formats/c/types/type.ts
var VOID = { kind: "void" };
var FLOATING = "Floating-point numbers are not supported.";
var UNIONS = "Unions are not supported.";
function unsupported(problem, size) {
  return { kind: "unsupported", problem, size };
}
function pointerTo(to, { long }) {
  return { kind: "pointer", to, bits: long.bits };
}
function qualified(type, { isConst, isVolatile }) {
  if (!isConst && !isVolatile) return type;
  if (type.kind === "array") return { ...type, of: qualified(type.of, { isConst, isVolatile }) };
  return { ...type, isConst: isConst || type.isConst, isVolatile: isVolatile || type.isVolatile };
}
function decayed(type, platform) {
  if (type.kind === "array") return pointerTo(type.of, platform);
  return type.kind === "function" ? pointerTo(type, platform) : type;
}
function problemOf(type) {
  switch (type.kind) {
    case "array":
      return type.problem ?? (type.length === void 0 ? "The size of this array is not known." : problemOf(type.of));
    case "struct":
      if (type.body.layout !== void 0) return void 0;
      return type.body.problem ?? `The members of ${quote(type.tag ?? "")} are not known here.`;
    case "unsupported":
      return type.size === void 0 ? type.problem : void 0;
    case "void":
      return "This has the type 'void', but a value is needed.";
    case "function":
      return "This is a function, but an object is needed.";
    default:
      return void 0;
  }
}
function bytesIn(type) {
  if (type.kind === "integer" || type.kind === "pointer") return Math.ceil(type.bits / 8);
  if (type.kind === "array") return type.length * bytesIn(type.of);
  return type.kind === "struct" ? type.body.layout.size : type.size;
}
function sizeOf(type, at) {
  const problem = problemOf(type);
  return problem === void 0 ? bytesIn(type) : refuse(at, problem);
}
function memberPath(type, name2) {
  for (const [i, member] of (type.kind === "struct" ? type.body.layout?.members ?? [] : []).entries()) {
    const rest = member.name === void 0 ? memberPath(member.type, name2) : member.name === name2 ? [] : void 0;
    if (rest !== void 0) return [i, ...rest];
  }
  return void 0;
}
function membersOf(type) {
  return type.body.layout.members;
}
function pathTo(type, name2, at) {
  if (type.kind === "unsupported") refuse(at, type.problem);
  if (type.kind !== "struct") refuse(at, `This is no struct, so it has no member ${quote(name2)}.`);
  sizeOf(type, at);
  return memberPath(type, name2) ?? refuse(at, `There is no member ${quote(name2)}.`);
}
function isAlike(a, b) {
  if (a.kind === "integer" && b.kind === "integer") return a.bits === b.bits && a.isBool === b.isBool;
  if (a.kind === "array" && b.kind === "array") {
    return (a.length === b.length || a.length === void 0 || b.length === void 0) && isAlike(a.of, b.of);
  }
  if (a.kind === "struct" && b.kind === "struct") {
    const [first, second] = [a.body.layout, b.body.layout];
    if (a.body === b.body || a.tag !== b.tag || !first || !second) return a.tag === b.tag;
    const isSame = ({ name: name2, type, offset: offset2 }, i) => {
      const other = second.members[i];
      return name2 === other.name && offset2 === other.offset && isAlike(type, other.type);
    };
    return first.size === second.size && first.members.length === second.members.length && first.members.every(isSame);
  }
  if (a.kind === "function" && b.kind === "function") {
    const [first, second] = [a.parameters ?? b.parameters ?? [], b.parameters ?? a.parameters ?? []];
    const isSame = first.length === second.length && first.every((type, i) => isAlike(type, second[i]));
    return isSame && isAlike(a.returns, b.returns);
  }
  return a.kind === b.kind;
}

// src/formats/c/parse/typing.ts
function refuseUndeclared({ text, at, binding, visible }) {
  if (binding?.kind === "type") refuse(at, `${quote(text)} is a type, but a value is needed.`);
  const near = nearest(text, visible?.() ?? []);
  return refuse(at, `${quote(text)} is not declared.${near ? ` The nearest name is ${quote(near)}.` : ""}`);
}
var MISMATCH = unsupported("The operands of this have types that do not go together.");
function arithmetic(left, right) {
  if (left.kind === "integer" && right.kind === "integer") return commonType(left, right);
  return [left, right].find(({ kind }) => kind === "unsupported") ?? MISMATCH;
}
function binaryType(operator, left, right, { long }) {
  if (/^([<>]=?|[=!]=|&&|\|\|)$/.test(operator)) return INT;
  if (left.kind === "pointer") return right.kind === "pointer" ? long : left;
  if (right.kind === "pointer") return right;
  return arithmetic(left, operator === "<<" || operator === ">>" ? INT : right);
}
function isNullLiteral(node) {
  return node.kind === "cast" ? isNullLiteral(node.operand) : node.kind === "constant" && node.value === 0n;
}
function conditionalType({ arms }, platform) {
  const [then, otherwise] = [valueType(arms[0], platform), valueType(arms[1], platform)];
  if (then.kind === "void" || otherwise.kind === "void") return VOID;
  if (then.kind === "pointer" && otherwise.kind === "pointer") {
    if (then.to.kind === "void" && isNullLiteral(arms[0])) return otherwise;
    const to = otherwise.to.kind === "void" && !isNullLiteral(arms[1]) ? otherwise.to : then.to;
    return { ...then, to: qualified(qualified(to, then.to), otherwise.to) };
  }
  return [then, otherwise].find(({ kind }) => kind === "pointer" || kind === "struct") ?? arithmetic(then, otherwise);
}
function pointee(type) {
  return type.kind === "pointer" ? type.to : type.kind === "unsupported" ? unsupported(type.problem) : MISMATCH;
}
function computed(node, platform) {
  const value = (operand) => valueType(operand, platform);
  switch (node.kind) {
    case "constant":
    case "cast":
      return node.type;
    case "name":
      return node.binding?.type ?? unsupported(`${quote(node.text)} is not declared.`);
    case "literal":
      return node.variable.type;
    case "unary": {
      const type = node.operator === "!" ? INT : value(node.operand);
      return type.kind === "integer" ? promoted(type) : arithmetic(type, INT);
    }
    case "address":
      return pointerTo(typeOf(node.operand, platform), platform);
    case "dereference":
      return pointee(value(node.operand));
    case "update":
      return value(node.operand);
    case "member": {
      const whole = typeOf(node.operand, platform);
      const path = memberPath(whole, node.name);
      if (path === void 0)
        return unsupported(whole.kind === "unsupported" ? whole.problem : `There is no member ${quote(node.name)}.`);
      return path.reduce((type, i) => qualified(membersOf(type)[i].type, type), whole);
    }
    case "index":
      return pointee(value(value(node.right).kind === "pointer" ? node.right : node.left));
    case "comma":
      return value(node.right);
    case "binary":
      return binaryType(node.operator, value(node.left), value(node.right), platform);
    case "assignment":
      return value(node.left);
    case "conditional":
      return conditionalType(node, platform);
    case "call": {
      const callee = pointee(value(node.callee));
      return callee.kind === "function" ? callee.returns : callee;
    }
    case "statements":
      return node.value === void 0 ? VOID : value(node.value);
    case "measure":
      return platform.size;
    case "unsupported":
      return node.type ?? unsupported(node.problem);
  }
}
var types = /* @__PURE__ */ new WeakMap();
function typeOf(node, platform) {
  const type = types.get(node) ?? computed(node, platform);
  types.set(node, type);
  return type;
}
function valueType(node, platform) {
  return decayed(typeOf(node, platform), platform);
}

// src/formats/c/lower/builtins.ts
function isPure({ kind }) {
  return /^(nondet|abs|allocate|expect|random|stub)$/.test(kind);
}
function isErrorFunction(builtin) {
  return builtin?.kind === "assert" || builtin?.kind === "error";
}
function builtinsOf({ long, size }) {
  const inputs = {
    bool: BOOL2,
    _Bool: BOOL2,
    char: CHAR,
    uchar: BYTE,
    short: integer(16, true),
    ushort: integer(16, false),
    int: INT,
    uint: UNSIGNED,
    unsigned: UNSIGNED,
    long,
    ulong: size,
    longlong: LONG_LONG,
    ulonglong: integer(64, false),
    size_t: size
  };
  const each = (names, builtin) => names.split(" ").map((name2) => [name2, builtin]);
  return new Map([
    ...Object.entries(inputs).flatMap(([name2, type]) => each(`__VERIFIER_nondet_${name2}`, { kind: "nondet", type })),
    ...Object.entries({ abs: INT, labs: long, llabs: LONG_LONG }).flatMap(
      ([name2, type]) => each(name2, { kind: "abs", type })
    ),
    ...["alloca", "malloc", "calloc"].flatMap((name2) => each(name2, { kind: "allocate", name: name2 })),
    ...["free", "memset", "memcpy", "memmove"].flatMap((kind) => each(kind, { kind })),
    ...each("__builtin_expect", { kind: "expect" }),
    ...each("rand", { kind: "random" }),
    ...each("assert __VERIFIER_assert", { kind: "assert" }),
    ...each("__VERIFIER_assume", { kind: "assume" }),
    ...each("exit _Exit abort", { kind: "exit" }),
    ...each("reach_error __VERIFIER_error __assert_fail __builtin_trap __builtin_unreachable", { kind: "error" }),
    ...each("printf puts putchar fprintf fputs fputc fflush perror srand", { kind: "output" })
  ]);
}

// src/formats/c/preprocess/tokens.ts
function isIdentifier(token) {
  return token !== void 0 && /^[\p{L}_$][^"']*$/u.test(token.text);
}
function isString(token) {
  return token !== void 0 && token.text.length > 1 && token.text.endsWith('"');
}
var PRECEDENCE = new Map(
  ["||", "&&", "|", "^", "&", "== !=", "< > <= >=", "<< >>", "+ -", "* / %"].flatMap(
    (level, i) => level.split(" ").map((operator) => [operator, i + 1])
  )
);
var TOKEN = new RegExp(
  [
    /(?:u8|[LuU])?(?:"(?:[^"\\\n]|\\.){0,10000}"|'(?:[^'\\\n]|\\.){1,16}')/,
    /[\p{L}_$][\p{L}\p{N}_$]*/u,
    /\.?\d(?:[eEpP][-+]|[\w.]){0,10000}/,
    /\.\.\.|<<=|>>=|->|\+\+|--|<<|>>|&&|\|\||##|[-+*/%&|^<>=!]=/,
    /[\s\S]/
  ].map((pattern) => pattern.source).join("|"),
  "uy"
);
function endOfToken(text, start) {
  TOKEN.lastIndex = start;
  TOKEN.test(text);
  return TOKEN.lastIndex;
}
function isOneToken(text) {
  return endOfToken(text, 0) === text.length;
}
function spliced(original) {
  const cuts = [];
  const text = original.replace(/\\[ \t]*\n/g, (match, at) => {
    const before = cuts.at(-1)?.removed ?? 0;
    cuts.push({ at: at - before, removed: before + match.length });
    return "";
  });
  let [passed, removed] = [0, 0];
  const offsetOf2 = (offset2) => {
    while (passed < cuts.length && cuts[passed].at <= offset2) removed = cuts[passed++].removed;
    return offset2 + removed;
  };
  return { text, offsetOf: offsetOf2 };
}
var ANNOTATION = /^\/[/*][/*!]?\s*@\s*ltl\b/i;
function tokenise(source) {
  const { text, offsetOf: offsetOf2 } = spliced(source.text);
  const lines = [];
  let line = { tokens: [] };
  let isSpaced = true;
  const annotate = (start, end2) => {
    if (!ANNOTATION.test(text.slice(start, end2))) return;
    line.annotations ??= [];
    line.annotations.push({ source, start: offsetOf2(start), end: offsetOf2(end2 - 1) + 1 });
  };
  for (let start = 0, end2 = 0; start < text.length; start = end2) {
    const character = text[start];
    end2 = start + 1;
    if (character === "\n") {
      if (line.tokens.length > 0 || line.annotations !== void 0) {
        lines.push(line);
        line = { tokens: [] };
      }
    } else if (character === "/" && text[end2] === "/") {
      end2 = text.indexOf("\n", start);
      if (end2 < 0) end2 = text.length;
      annotate(start, end2);
    } else if (character === "/" && text[end2] === "*") {
      end2 = text.indexOf("*/", start + 2) + 2;
      if (end2 === 1)
        refuse({ source, start: offsetOf2(start), end: offsetOf2(start) + 2 }, "This comment is never closed.");
      annotate(start, end2);
    } else if (character !== " " && !/\s/.test(character)) {
      end2 = endOfToken(text, start);
      const [first, last] = [offsetOf2(start), offsetOf2(end2 - 1)];
      line.tokens.push({ text: text.slice(start, end2), source, start: first, end: last + 1, isSpaced });
      isSpaced = false;
      continue;
    }
    isSpaced = true;
  }
  return [...lines, line];
}
function spelling(tokens) {
  return tokens.map(({ text, isSpaced }, i) => isSpaced && i > 0 ? ` ${text}` : text).join("");
}

// src/formats/c/types/layout.ts
function alignmentOf(type, platform) {
  if (type.alignment !== void 0) return type.alignment;
  if (type.kind === "array") return alignmentOf(type.of, platform);
  if (type.kind === "struct") return type.body.layout.alignment;
  return platform.long.bits === 32 ? Math.min(bytesIn(type), 4) : bytesIn(type);
}
function roundUp(offset2, multiple) {
  return Math.ceil(offset2 / multiple) * multiple;
}
function bitFieldType(type, width) {
  if (width > INT.bits && width < type.bits) return unsupported("Bit-fields of 33 to 63 bits are not supported.", 8);
  return { ...type, bits: width };
}
function layOut(fields, whole, platform) {
  const members = [];
  let [next, end2, alignment] = [0, 0, whole.aligned ?? 1];
  for (const { name: name2, type, width, aligned, isPacked = whole.isPacked } of fields) {
    const [natural, size] = [alignmentOf(type, platform), 8 * bytesIn(type)];
    const usual = isPacked && (width === void 0 || whole.pack === void 0) ? 1 : natural;
    const own = Math.min(Math.max(usual, aligned ?? 1), whole.pack ?? Number.POSITIVE_INFINITY);
    let offset2 = whole.isUnion ? 0 : next;
    if (width === void 0) offset2 = roundUp(offset2, 8 * own);
    else if (aligned !== void 0) offset2 = roundUp(offset2, 8 * Math.min(aligned, own));
    const straddles = offset2 % (8 * natural) + (width ?? 0) > size && !isPacked && whole.pack === void 0;
    if (width === 0 || width !== void 0 && straddles) offset2 = roundUp(offset2, 8 * natural);
    if (name2 !== void 0 || width === void 0) {
      const stored2 = width === void 0 ? type : bitFieldType(type, width);
      members.push({ name: name2, type: stored2, offset: offset2, width: width ?? size });
      alignment = Math.max(alignment, own);
    }
    next = offset2 + (width ?? size);
    end2 = Math.max(end2, next);
  }
  return { members, size: roundUp(end2, 8 * alignment) / 8, alignment };
}

// src/formats/c/values/ranges.ts
function checked({ checks }, cause, when) {
  if (!isFalse(when)) checks?.push({ cause, when });
  return when;
}
function spanning(values) {
  const sorted = values.toSorted(compareIntegers);
  return { low: sorted[0], high: sorted.at(-1) };
}
function hull(ranges) {
  if (ranges.length === 0 || ranges.includes(void 0)) return void 0;
  return spanning(ranges.flatMap((range) => [range.low, range.high]));
}
function meet(a, b) {
  if (a === void 0 || b === void 0) return a ?? b;
  const [low, high] = [a.low > b.low ? a.low : b.low, a.high < b.high ? a.high : b.high];
  return low <= high ? { low, high } : b;
}
function product(a, b) {
  return spanning([a.low * b.low, a.low * b.high, a.high * b.low, a.high * b.high]);
}
function magnitude({ low, high }) {
  return abs(low) > abs(high) ? abs(low) : abs(high);
}
function coarseDivision(operator, dividend, divisor) {
  if (dividend === void 0) return void 0;
  const isNatural2 = dividend.low >= 0n && (operator === "%" || divisor !== void 0 && divisor.low >= 0n);
  return { low: isNatural2 ? 0n : -magnitude(dividend), high: magnitude(dividend) };
}
function division(operator, dividend, divisor) {
  const coarse = coarseDivision(operator, dividend, divisor);
  if (divisor === void 0 || magnitude(divisor) === 0n) return coarse;
  if (operator === "%") return meet(coarse, { low: 1n - magnitude(divisor), high: magnitude(divisor) - 1n });
  if (dividend === void 0 || divisor.low <= 0n) return coarse;
  return spanning([dividend.low, dividend.high].flatMap((end2) => [end2 / divisor.low, end2 / divisor.high]));
}
function factorBounds(factor, integers, isFine) {
  if (typeof factor === "string") return integers.ranges.get(factor);
  if (factor.operator === "?") return void 0;
  const divide2 = isFine && constantValue(factor.divisor) !== void 0 ? division : coarseDivision;
  return divide2(factor.operator, bounds(factor.dividend, integers, isFine), bounds(factor.divisor, integers, isFine));
}
function bounds(term, integers, isFine) {
  let [low, high] = [0n, 0n];
  for (const { coefficient, factors } of term) {
    let part = { low: coefficient, high: coefficient };
    for (const factor of factors) {
      const range = factorBounds(factor, integers, isFine);
      if (range === void 0) return void 0;
      part = product(part, range);
    }
    low += part.low;
    high += part.high;
  }
  return { low, high };
}
function rangeOfValue(value, integers) {
  const found = hull(value.cases.map(({ term }) => bounds(term, integers, true)));
  return meet(meet(found, value.range), rangeOf(value.type, integers));
}
function isRanged(integers, ...operands) {
  return integers.isMachine || operands.some(({ range }) => range !== void 0);
}

// src/formats/c/values/value.ts
var MAX_CASES = 256;
var MAX_RANGED_CASES = 4;
var MAX_KEY_LENGTH = 2e5;
function weightOf(value) {
  if (value.holds !== void 0) return Math.min(conditionSize(value.holds), MAX_KEY_LENGTH);
  const { cases, fails } = value;
  const length = ({ when, term }) => conditionKey(when).length + termKey(term).length;
  return cases.reduce((total, part) => total + length(part), conditionKey(fails).length);
}
var MAX_CHAIN = 16;
function chosen(cases) {
  if (cases.length <= 1) return cases[0]?.term ?? ZERO;
  const split = cases.length > MAX_CHAIN ? cases.length >> 1 : 1;
  const first = cases.slice(0, split);
  return conditional(some(first.map(({ when }) => when)), chosen(first), chosen(cases.slice(split)));
}
function piecewise(type, cases, fails, range) {
  const possible = cases.filter(({ when }) => !isFalse(when));
  const groups = [...groupBy(possible, ({ term }) => termKey(term)).values()];
  const merged = groups.map((group) => ({
    when: groups.length === 1 ? TRUE : some(group.map(({ when }) => when)),
    term: group[0].term
  }));
  const isFew = merged.length <= (range === void 0 ? MAX_CASES : MAX_RANGED_CASES) && merged.length > 0;
  const value = { type, cases: isFew ? merged : [{ when: TRUE, term: chosen(merged) }], fails, range };
  if (weightOf(value) > MAX_KEY_LENGTH) throw new TermTooLarge("this expression has too many cases");
  return value;
}
function plain(type, term, fails = FALSE, range) {
  return { type, cases: [{ when: TRUE, term }], fails, range };
}
function literal(type, value) {
  return plain(type, constant(BigInt(value)));
}
function indicator(condition, fails, type = INT) {
  if (isTrue(condition) || isFalse(condition)) return plain(type, isTrue(condition) ? ONE : ZERO, fails);
  return {
    type,
    fails,
    holds: condition,
    // Most are only tested, and a large controller has hundreds of thousands.
    get cases() {
      return [
        { when: condition, term: ONE },
        { when: not(condition), term: ZERO }
      ];
    }
  };
}
function isNonZero(value) {
  return value.holds ?? some(value.cases.map(({ when, term }) => and(when, comparison("!=", term))));
}
function constantOf({ cases, fails }) {
  return cases.length === 1 && isFalse(fails) ? constantValue(cases[0].term) : void 0;
}
function armFails(test, then, otherwise) {
  const holds2 = isNonZero(test);
  return or(test.fails, and(holds2, then), and(not(holds2), otherwise));
}
function select(test, then, otherwise, range) {
  const holds2 = isNonZero(test);
  const under = (condition, { cases: cases2 }) => cases2.map(({ when, term }) => ({ when: and(condition, when), term }));
  const cases = [...under(holds2, then), ...under(not(holds2), otherwise)];
  return piecewise(then.type, cases, armFails(test, then.fails, otherwise.fails), range);
}
function within(term, range) {
  if (range === void 0) return TRUE;
  return all([compare(term, ">=", constant(range.low)), compare(term, "<=", constant(range.high))]);
}
function equals(term, value) {
  return compare(term, "==", constant(BigInt(value)));
}

// src/formats/c/values/convert.ts
function floorModulo(term, modulus, range) {
  const remainder = divide("%", term, constant(modulus));
  return range !== void 0 && range.low >= 0n ? remainder : divide("%", addConstant(remainder, modulus), constant(modulus));
}
function residue(term, modulus, range) {
  if (range === void 0) return floorModulo(term, modulus, range);
  const lap = floorDivide(range.low, modulus);
  const natural = addConstant(term, -lap * modulus);
  return lap === floorDivide(range.high, modulus) ? natural : divide("%", natural, constant(modulus));
}
var MAX_LAPS = 4n;
function wrap(value, type, integers) {
  const target = machineRange(type);
  const { low, high } = target;
  const size = high - low + 1n;
  const hasRange = value.range !== void 0;
  const cases = value.cases.flatMap(({ when, term }) => {
    const range = meet(bounds(term, integers, hasRange), value.range);
    const shifted = range && { low: range.low - low, high: range.high - low };
    const [first, last] = shifted ? [floorDivide(shifted.low, size), floorDivide(shifted.high, size)] : [];
    if (first === void 0 || last === void 0 || (last - first) * BigInt(value.cases.length) >= MAX_LAPS) {
      return [
        { when, term: addConstant((hasRange ? residue : floorModulo)(addConstant(term, -low), size, shifted), low) }
      ];
    }
    return Array.from({ length: Number(last - first) + 1 }, (_, i) => {
      const lap = first + BigInt(i);
      const reduced = addConstant(term, -lap * size);
      const above = lap === first ? TRUE : compare(reduced, ">=", constant(low));
      const below = lap === last ? TRUE : compare(reduced, "<=", constant(high));
      return { when: and(when, above, below), term: reduced };
    });
  });
  return piecewise(type, cases, value.fails, contains(target, value.range) || !hasRange ? value.range : target);
}
function outside({ cases }, known2, { low, high }) {
  const leaves = (term) => or(
    known2 !== void 0 && known2.low >= low ? FALSE : compare(term, "<", constant(low)),
    known2 !== void 0 && known2.high <= high ? FALSE : compare(term, ">", constant(high))
  );
  return some(cases.map(({ when, term }) => and(when, leaves(term))));
}
function overflowed(value, integers) {
  if (!value.type.signed) return wrap(value, value.type, integers);
  if (!integers.isMachine) return value;
  const allowed = machineRange(value.type);
  if (contains(allowed, value.range)) return value;
  return {
    ...value,
    fails: or(value.fails, checked(integers, "a signed overflow", outside(value, value.range, allowed))),
    range: meet(value.range, allowed)
  };
}
function convert(value, type, integers) {
  if (value.type === type) return value;
  const from = rangeOf(value.type, integers);
  if (from === void 0 ? rangeOf(type, integers) === void 0 : contains(machineRange(type), from)) {
    return { ...value, type };
  }
  const known2 = isRanged(integers, value) ? { ...value, range: rangeOfValue(value, integers) } : value;
  if (contains(machineRange(type), known2.range)) return { ...known2, type };
  return type.isBool ? indicator(isNonZero(value), value.fails, type) : wrap(known2, type, integers);
}

// src/formats/c/values/bitwise.ts
function boundedOf(value, integers) {
  return { term: chosen(value.cases), range: rangeOfValue(value, integers) };
}
function powerOfTwo(exponent) {
  return 1n << BigInt(exponent);
}
function lowBits({ term, range }, end2) {
  return end2 === 0 ? ZERO : residue(term, powerOfTwo(end2), range);
}
function lengthOf(value) {
  return value === 0n || value === -1n ? 0 : (value < 0n ? ~value : value).toString(2).length;
}
function widthOf({ low, high }) {
  return Math.max(lengthOf(low), lengthOf(high));
}
function isNatural({ range }) {
  return range !== void 0 && range.low >= 0n;
}
function masked(operand, mask) {
  if (mask < 0n) return subtract(operand.term, masked(operand, ~mask));
  const edges = mask ^ mask << 1n;
  const parts = [];
  for (let i = 0; i < lengthOf(edges); i++) {
    if (edges & powerOfTwo(i)) parts.push(mask & powerOfTwo(i) ? negate(lowBits(operand, i)) : lowBits(operand, i));
  }
  return sum(parts);
}
var MAX_MASKS = 64;
function overConstants(term, map) {
  const value = constantValue(term);
  if (value !== void 0) return map(value);
  const [{ coefficient, factors }, offset2] = [term.at(-1), term.slice(0, -1)];
  const [only] = factors;
  if (constantValue(offset2) === void 0 || factors.length > 1 || !isConditional(only) || only.leaves > MAX_MASKS) {
    return void 0;
  }
  const [then, otherwise] = [only.whenTrue, only.whenFalse].map(
    (branch2) => overConstants(add(offset2, scale(branch2, coefficient)), map)
  );
  return then && otherwise && conditional(only.condition, then, otherwise);
}
function isChosen({ term }) {
  return termMentions(term, isChoice);
}
function conjunction(a, b) {
  const [x, y] = constantValue(a.term) === void 0 ? [a, b] : [b, a];
  const byMasks = overConstants(y.term, (mask) => masked(x, mask)) ?? overConstants(x.term, (mask) => masked(y, mask));
  if (byMasks !== void 0) return byMasks;
  const naturals = [a, b].filter(isNatural).map(({ range }) => widthOf(range));
  if (naturals.length === 0 && (a.range === void 0 || b.range === void 0)) return void 0;
  const width = naturals.length > 0 ? Math.min(...naturals) : Math.max(widthOf(a.range), widthOf(b.range));
  const parts = [];
  for (let i = 0; i < width; i++) {
    const isClear = ({ term }) => content(term) % powerOfTwo(i + 1) === 0n;
    const isSet = (operand) => compare(
      subtract(lowBits(operand, i + 1), isChosen(operand) ? lowBits(operand, i) : ZERO),
      ">=",
      constant(powerOfTwo(i))
    );
    if (!isClear(a) && !isClear(b)) parts.push(conditional(and(isSet(a), isSet(b)), constant(powerOfTwo(i)), ZERO));
  }
  const areNegative = and(compare(a.term, "<", ZERO), compare(b.term, "<", ZERO));
  if (naturals.length === 0) parts.push(conditional(areNegative, constant(-powerOfTwo(width)), ZERO));
  return sum(parts);
}
function resultRange(operator, a, b) {
  const naturals = [a, b].filter(isNatural).map(({ range }) => range.high);
  if (operator === "&" && naturals.length > 0) return { low: 0n, high: spanning(naturals).low };
  if (a.range === void 0 || b.range === void 0) return void 0;
  const size = powerOfTwo(Math.max(widthOf(a.range), widthOf(b.range)));
  return { low: naturals.length === 2 ? 0n : -size, high: size - 1n };
}
function mapCases({ cases }, map) {
  return cases.map(({ when, term }) => ({ when, term: map(term) }));
}
function bitwise(operator, left, right, integers) {
  const [x, y] = [constantOf(left), constantOf(right)];
  if (x !== void 0 && y !== void 0)
    return literal(left.type, operator === "&" ? x & y : operator === "|" ? x | y : x ^ y);
  const [fails, mask] = [or(left.fails, right.fails), x ?? y ?? -1n];
  if (operator === "&" && mask >= 0n && (mask & mask + 1n) === 0n && !isRanged(integers, left, right)) {
    const low = (term2) => floorModulo(term2, mask + 1n, bounds(term2, integers, false));
    return piecewise(left.type, mapCases(x === void 0 ? left : right, low), fails);
  }
  const [a, b] = [boundedOf(left, integers), boundedOf(right, integers)];
  const both = conjunction(a, b);
  if (both === void 0) return void 0;
  const term = operator === "&" ? both : subtract(add(a.term, b.term), scale(both, operator === "|" ? 1n : 2n));
  return plain(left.type, term, fails, resultRange(operator, a, b));
}
function shift(operator, left, right, integers) {
  const type = promoted(left.type);
  const allowed = { low: 0n, high: BigInt(type.bits - 1) };
  const count = boundedOf(right, integers);
  const counts = meet(count.range, allowed);
  const hasRange = isRanged(integers, left, right) || constantOf(right) === void 0;
  const known2 = hasRange ? rangeOfValue(left, integers) : void 0;
  const by = (term, factor) => {
    if (operator === "<<") return scale(term, factor);
    const range2 = meet(bounds(term, integers, hasRange), known2);
    const isTruncated = !type.signed || known2 !== void 0 && known2.low >= 0n;
    return divide("/", isTruncated ? term : subtract(term, floorModulo(term, factor, range2)), constant(factor));
  };
  const each = Array.from({ length: Number(counts.high - counts.low) + 1 }, (_, i) => counts.low + BigInt(i));
  const cases = mapCases(
    left,
    (term) => chosen(each.map((n) => ({ when: equals(count.term, n), term: by(term, 1n << n) })))
  );
  const range = known2 && (operator === "<<" ? product(known2, { low: 1n << counts.low, high: 1n << counts.high }) : spanning([known2.low, known2.high].flatMap((end2) => [end2 >> counts.low, end2 >> counts.high])));
  const failures = [
    left.fails,
    right.fails,
    checked(integers, "a shift by a count outside the width", outside(right, count.range, allowed))
  ];
  if (operator === "<<" && type.signed && integers.isMachine) {
    failures.push(
      checked(
        integers,
        "a left shift of a negative number",
        outside(left, known2, { low: 0n, high: machineRange(type).high })
      )
    );
  }
  const result = piecewise(type, cases, or(...failures), range);
  return operator === "<<" ? overflowed(result, integers) : result;
}

// src/formats/c/values/operators.ts
var ARITHMETIC = /* @__PURE__ */ new Map([
  ["+", add],
  ["-", subtract],
  ["*", multiply],
  ["/", (a, b) => divide("/", a, b)],
  ["%", (a, b) => divide("%", a, b)]
]);
function isComparisonOperator(operator) {
  return /^([<>]=?|[=!]=)$/.test(operator);
}
function pairs(left, right) {
  return left.cases.flatMap((x) => right.cases.map((y) => ({ when: and(x.when, y.when), a: x.term, b: y.term })));
}
function exactRange(operator, a, b) {
  if (operator === "/" || operator === "%") return division(operator, a, b);
  if (a === void 0 || b === void 0) return void 0;
  if (operator === "*") return product(a, b);
  return operator === "+" ? { low: a.low + b.low, high: a.high + b.high } : { low: a.low - b.high, high: a.high - b.low };
}
function mayEqual(value, range, number) {
  if (range !== void 0 && !contains(range, { low: number, high: number })) return FALSE;
  return some(value.cases.map(({ when, term }) => and(when, equals(term, number))));
}
function arithmetic2(operator, left, right, ranges, integers) {
  const { type } = left;
  const cases = pairs(left, right).map(({ when, a, b }) => ({ when, term: ARITHMETIC.get(operator)(a, b) }));
  const [fails, range] = [or(left.fails, right.fails), exactRange(operator, ranges[0], ranges[1])];
  if (operator !== "/" && operator !== "%") return overflowed(piecewise(type, cases, fails, range), integers);
  const byZero = checked(integers, "a division by zero", not(isNonZero(right)));
  if (!integers.isMachine || !type.signed) return piecewise(type, cases, or(fails, byZero), range);
  const allowed = machineRange(type);
  const overflows = and(mayEqual(left, ranges[0], allowed.low), mayEqual(right, ranges[1], -1n));
  return piecewise(
    type,
    cases,
    or(fails, byZero, checked(integers, "a signed overflow", overflows)),
    meet(range, allowed)
  );
}
function binary(operator, first, second, integers, at) {
  if (operator === "&&" || operator === "||") {
    const [a, b] = [isNonZero(first), isNonZero(second)];
    const fails = or(first.fails, and(operator === "&&" ? a : not(a), second.fails));
    return indicator(operator === "&&" ? and(a, b) : or(a, b), fails);
  }
  if (operator === "<<" || operator === ">>") return shift(operator, first, second, integers);
  const type = commonType(first.type, second.type);
  const [left, right] = [convert(first, type, integers), convert(second, type, integers)];
  if (isComparisonOperator(operator)) {
    const holds2 = some(pairs(left, right).map(({ when, a, b }) => and(when, compare(a, operator, b))));
    return indicator(holds2, or(left.fails, right.fails));
  }
  if (ARITHMETIC.has(operator)) {
    const ranges = isRanged(integers, left, right) ? [left, right].map((value) => rangeOfValue(value, integers)) : [];
    return arithmetic2(operator, left, right, ranges, integers);
  }
  const ranged = (value) => convert({ ...value, range: rangeOfValue(value, integers) }, type, integers);
  const advice = "Give one an unsigned type, or set 'integers' to lp64 or ilp32.";
  return bitwise(operator, left, right, integers) ?? bitwise(operator, ranged(first), ranged(second), integers) ?? refuse(at, `${quote(operator)} needs an operand with a known range, and both are unbounded. ${advice}`);
}
function unary(operator, operand, integers, at) {
  if (operator === "!") return indicator(not(isNonZero(operand)), operand.fails);
  if (operator === "+") return convert(operand, promoted(operand.type), integers);
  return binary("-", literal(INT, operator === "-" ? 0 : -1), operand, integers, at);
}
function ternary(test, first, second, integers) {
  const type = commonType(first.type, second.type);
  const arms = [convert(first, type, integers), convert(second, type, integers)];
  const range = isRanged(integers, ...arms) ? hull(arms.map((arm) => rangeOfValue(arm, integers))) : void 0;
  return select(test, ...arms, range);
}

// src/formats/c/parse/constant.ts
var TOO_MANY_DIGITS = 10n ** BigInt(MAX_DIGITS);
function withinDigits(value, { at }) {
  if (value.holds === void 0 && value.cases.some(({ term }) => term.some(({ coefficient }) => abs(coefficient) >= TOO_MANY_DIGITS))) {
    refuse(at, `This gives a number of more than ${MAX_DIGITS} digits, which is the limit.`);
  }
  return value;
}
function measured({ of, isAlignment, at }, platform) {
  if ("at" in of && of.kind === "name" && of.binding?.kind === "variable" && of.binding.problem)
    throw of.binding.problem;
  if ("at" in of && isAlignment) refuse(at, "The alignment of an expression is not supported. Name its type.");
  const type = "at" in of ? typeOf(of, platform) : of;
  const size = sizeOf(type, at);
  return literal(platform.size, isAlignment ? alignmentOf(type, platform) : size);
}
function fixedAddress(node, platform) {
  if (node.kind === "dereference") {
    const cast = node.operand;
    const base = cast.kind === "cast" && cast.type.kind === "pointer" ? folded(cast.operand, platform) : void 0;
    return base && constantOf(convert(base, platform.size, integersOf(platform)));
  }
  const whole = node.kind === "member" ? node.operand : node.kind === "index" ? node.left : void 0;
  let address2 = whole && fixedAddress(whole, platform);
  if (address2 === void 0) return void 0;
  let type = typeOf(whole, platform);
  if (node.kind === "index") {
    const value = folded(node.right, platform);
    const index = value && constantOf(value);
    if (type.kind !== "array" || index === void 0 || index < 0n || index > (type.length ?? 0)) return void 0;
    return address2 + index * BigInt(sizeOf(type.of, node.at));
  }
  for (const i of pathTo(type, node.name, node.at)) {
    address2 += BigInt(membersOf(type)[i].offset >> 3);
    type = membersOf(type)[i].type;
  }
  return address2;
}
function integersOf({ isMachine }) {
  return { isMachine, ranges: /* @__PURE__ */ new Map() };
}
function intoSignBit(left, right, { isMachine }) {
  const [a, b, bits] = [constantOf(left), constantOf(right), Math.max(left.type.bits, INT.bits)];
  if (!isMachine || a === void 0 || b === void 0 || b < 0n || b >= bits) return void 0;
  const type = integer(bits, left.type.signed || left.type.bits < INT.bits);
  return a << b >> BigInt(bits - 1) === 1n ? wrap(literal(type, a << b), type, { isMachine, ranges: /* @__PURE__ */ new Map() }) : void 0;
}
function folded(node, platform) {
  const integers = integersOf(platform);
  switch (node.kind) {
    case "constant":
      return literal(node.type, node.value);
    case "name":
      if (node.binding?.kind !== "constant") return node.binding === void 0 ? refuseUndeclared(node) : void 0;
      if (node.binding.value instanceof InputError) throw node.binding.value;
      return literal(node.binding.type, node.binding.value);
    case "measure":
      return measured(node, platform);
    case "unary": {
      const operand = folded(node.operand, platform);
      return operand && unary(node.operator, operand, integers, node.at);
    }
    case "cast": {
      if (node.type.kind !== "integer") return void 0;
      const address2 = node.operand.kind === "address" ? fixedAddress(node.operand.operand, platform) : void 0;
      const operand = address2 === void 0 ? folded(node.operand, platform) : literal(platform.size, address2);
      return operand && convert(operand, node.type, integers);
    }
    case "binary": {
      const [left, right] = [folded(node.left, platform), folded(node.right, platform)];
      if (left === void 0 || right === void 0) return void 0;
      const signBit = node.operator === "<<" ? intoSignBit(left, right, platform) : void 0;
      return signBit ?? withinDigits(binary(node.operator, left, right, integers, node.at), node);
    }
    case "conditional": {
      const [test, then, otherwise] = [node.test, ...node.arms].map((part) => folded(part, platform));
      return test && then && otherwise && ternary(test, then, otherwise, integers);
    }
    case "unsupported":
      return refuse(node.at, node.problem);
    default:
      return void 0;
  }
}
function constantValueOf(node, platform) {
  const value = folded(node, platform);
  return (value && constantOf(value)) ?? refuse(node.at, "This must be a constant expression, without a division by zero or an overflow.");
}

// src/formats/c/parse/attributes.ts
var HARMLESS = new Set(
  `access alloc_align alloc_size always_inline artificial cdecl cold const deprecated error externally_visible fallthrough
  flatten format format_arg gnu gnu_inline hot interrupt leaf long_call malloc may_alias maybe_unused no_instrument_function
  no_sanitize noclone nocommon nodiscard noinline noipa nonnull nonstring nothrow optimize progmem pure retain
  returns_nonnull section sentinel signal target unused used visibility warn_unused_result warning`.split(/\s+/)
);
var GREATEST_ALIGNMENT = 16;
function align(attributes, bytes, at) {
  if (bytes < 0 || bytes > 2 ** 28 || (bytes & bytes - 1) !== 0) refuse(at, "An alignment must be a power of two.");
  attributes.aligned = Math.max(attributes.aligned ?? 1, bytes);
}
function attribute(parser, attributes) {
  const token = parser.advance();
  const name2 = token.text.replace(/^__(.*?)(__)?$/, "$1");
  if (!isIdentifier(token)) return;
  if (name2 === "aligned") {
    const hasValue = parser.take("(");
    const bytes = hasValue ? constantValueOf(parser.grammar.assignment(parser), parser.program.platform) : GREATEST_ALIGNMENT;
    align(attributes, Number(bytes), token);
    if (hasValue) parser.expect(")");
    return;
  }
  const message = `The attribute '${name2}' is not supported.`;
  if (name2 === "constructor" || name2 === "destructor") refuse(token, message);
  if (name2 === "packed") attributes.isPacked = true;
  else if (name2 === "weak") attributes.isWeak = true;
  else if (name2 === "noreturn" || name2 === "_Noreturn") attributes.neverReturns = true;
  else if (!HARMLESS.has(name2)) attributes.problem ??= new InputError(message, spanOf(token));
  else if (name2 === "section" && /no_?init/i.test(parser.peek(1))) {
    attributes.problem ??= new InputError(
      "A section that is not initialised is not supported. Declare the variable 'extern' if it may start with anything.",
      spanOf(token)
    );
  }
  if (parser.peek() === "(") parser.skip();
}
function isAtAttribute(parser) {
  return parser.peek() === "__attribute__" || parser.peek() === "[" && parser.peek(1) === "[";
}
function readAttributes(parser, attributes = {}) {
  while (isAtAttribute(parser)) {
    const [open, close] = parser.take("__attribute__") ? ["(", ")"] : ["[", "]"];
    parser.expect(open);
    parser.expect(open);
    while (!parser.take(close)) attribute(parser, attributes);
    parser.expect(close);
  }
  return attributes;
}

// src/formats/c/parse/specifiers.ts
var BASIC = new Set("void char short int long signed unsigned float double _Bool _Complex __int128".split(" "));
var OTHER = new Set(
  "typedef extern static auto register inline _Noreturn _Thread_local const volatile __restrict _Atomic".split(" ")
);
var LEADING = new Set("struct union enum __typeof__ _Alignas".split(" "));
function basicType(words, at, { long }) {
  const size = words.filter((word) => word !== "signed" && word !== "unsigned").sort().join(" ");
  if (/float|double|_Complex/.test(size)) return unsupported(FLOATING, { float: 4, double: 8 }[size]);
  if (size === "__int128") return unsupported("Integers of 128 bits are not supported.");
  if (words.length === 1 && (size === "void" || size === "_Bool")) return size === "void" ? VOID : BOOL2;
  const signs = words.length - size.split(" ").filter(Boolean).length;
  if (!/^(char|int|(int )?(short|long|long long)|)$/.test(size) || signs > 1)
    refuse(at, `${quote(words.join(" "))} is not a type.`);
  const bits = size === "char" ? 8 : size.endsWith("short") ? 16 : size.endsWith("long long") ? 64 : size.endsWith("long") ? long.bits : 32;
  return integer(bits, !words.includes("unsigned"));
}
function isAtType(parser, ahead = 0) {
  const word = parser.peek(ahead);
  return BASIC.has(word) || OTHER.has(word) || LEADING.has(word) || parser.scope.lookup(word)?.kind === "type";
}
function isAtUnknownType(parser) {
  if (!parser.isName() || parser.scope.lookup(parser.peek()) !== void 0) return false;
  return parser.isName(1) || parser.peek(1) === "*" || /^(const|volatile)$/.test(parser.peek(1));
}
function bracketed(parser, read2) {
  parser.expect("(");
  const result = parser.nested(read2);
  parser.expect(")");
  return result;
}
function alignmentSpecifier(parser) {
  const { grammar, program, token } = parser;
  if (!isAtType(parser)) return Number(constantValueOf(grammar.assignment(parser), program.platform));
  const type = grammar.typeName(parser);
  sizeOf(type, token);
  return alignmentOf(type, program.platform);
}
function readSpecifiers(parser, isTypeDue = false) {
  const { grammar, program, token: first } = parser;
  const [basic, words, attributes] = [[], /* @__PURE__ */ new Set(), {}];
  let named;
  for (; ; ) {
    const word = parser.peek();
    const binding = parser.scope.lookup(word);
    const isOpen = named === void 0 && basic.length === 0;
    if (isAtAttribute(parser)) readAttributes(parser, attributes);
    else if (parser.take("__extension__")) continue;
    else if (parser.take("_Alignas"))
      align(
        attributes,
        bracketed(parser, () => alignmentSpecifier(parser)),
        first
      );
    else if (OTHER.has(word) || BASIC.has(word)) {
      parser.advance();
      if (BASIC.has(word)) basic.push(word);
      else words.add(word);
      if (word === "_Atomic" && parser.peek() === "(") named = bracketed(parser, () => grammar.typeName(parser));
    } else if (!isOpen) break;
    else if (word === "struct" || word === "union" || word === "enum")
      named = parser.nested(() => grammar.tagged(parser));
    else if (parser.take("__typeof__")) {
      named = bracketed(
        parser,
        () => isAtType(parser) ? grammar.typeName(parser) : typeOf(grammar.assignment(parser), program.platform)
      );
    } else if (parser.isName() && !binding && isAtType(parser, 1) && !OTHER.has(parser.peek(1))) {
      refuse(
        parser.token,
        `${quote(word)} is not declared. If it is your compiler's own word, define it under 'constants'.`
      );
    } else if (binding?.kind === "type" || isAtUnknownType(parser) || isTypeDue && !binding && parser.isName()) {
      named = binding?.type ?? unsupported(`The type ${quote(word)} is not declared.`);
      parser.advance();
    } else break;
  }
  if (named !== void 0 && basic.length > 0) refuse(parser.since(first), "Syntax error: this names two types.");
  const type = named ?? (basic.length === 0 ? INT : basicType(basic, parser.since(first), program.platform));
  if (words.has("_Atomic")) return { type: unsupported("Atomic types are not supported."), words, attributes };
  return {
    type: qualified(type, { isConst: words.has("const"), isVolatile: words.has("volatile") }),
    words,
    attributes
  };
}

// src/formats/c/parse/declarators.ts
var MAX_OBJECT_BYTES = 2 ** 40;
function hasEffects(node) {
  return /^(update|assignment|call|statements)$/.test(node.kind) || operandsOf(node).some(hasEffects);
}
function arrayLayer(parser, attributes) {
  while (/^(static|const|volatile|__restrict)$/.test(parser.peek())) parser.advance();
  if (parser.peek() === "*" && parser.peek(1) === "]") parser.advance();
  const size = parser.peek() === "]" ? void 0 : parser.grammar.assignment(parser);
  parser.expect("]");
  if (size === void 0) return { derive: (of) => ({ kind: "array", of }) };
  const variable2 = "Arrays of variable size are not supported.";
  if (hasEffects(size)) attributes.problem ??= new InputError(variable2, spanOf(size.at));
  const value = tolerate(() => folded(size, parser.program.platform));
  const length = value instanceof InputError ? value.message : (value && constantOf(value)) ?? variable2;
  const derive = (of) => {
    if (typeof length === "string") return { kind: "array", of, problem: length };
    const bytes = Number(length) * (problemOf(of) === void 0 ? Math.max(1, bytesIn(of)) : 1);
    if (bytes < 0 || bytes > MAX_OBJECT_BYTES)
      return { kind: "array", of, problem: "The size of this array is negative or too large." };
    return { kind: "array", of, length: Number(length) };
  };
  return { derive };
}
function parameter(parser) {
  const first = parser.token;
  if (parser.isName() && !isAtType(parser) && !isAtUnknownType(parser)) {
    return { name: parser.advance(), at: first, type: INT, attributes: {} };
  }
  const start = parser.position;
  const declarator = readDeclarator(parser, readSpecifiers(parser));
  if (parser.position === start) parser.fail();
  const type = decayed(declarator.type, parser.program.platform);
  const at = parser.since(first);
  const name2 = declarator.name?.text;
  if (name2 !== void 0) parser.bind(name2, at, { kind: "variable", name: name2, at, type, isStatic: false, isDefined: true });
  return { ...declarator, at, type };
}
function functionLayer(parser) {
  const parameters = [];
  const hasPrototype = parser.peek() !== ")" && (!parser.isName() || isAtType(parser) || isAtUnknownType(parser));
  let isVariadic = false;
  parser.inScope(() => {
    if (parser.peek() === ")") return;
    do {
      isVariadic = parser.take("...");
      if (!isVariadic) parameters.push(parameter(parser));
    } while (!isVariadic && parser.take(","));
  });
  parser.expect(")");
  if (parameters.length === 1 && parameters[0].type.kind === "void") parameters.pop();
  const types2 = hasPrototype ? parameters.map(({ type }) => type) : void 0;
  return { derive: (returns) => ({ kind: "function", returns, parameters: types2, isVariadic }), parameters };
}
function pointerLayer(parser, attributes) {
  const words = /* @__PURE__ */ new Set();
  for (readAttributes(parser, attributes); /^(const|volatile|__restrict|_Atomic)$/.test(parser.peek()); ) {
    words.add(parser.peek());
    parser.advance();
    readAttributes(parser, attributes);
  }
  if (words.has("_Atomic")) return { derive: () => unsupported("Atomic types are not supported.") };
  const qualifiers = { isConst: words.has("const"), isVolatile: words.has("volatile") };
  return { derive: (to) => qualified(pointerTo(to, parser.program.platform), qualifiers) };
}
function layersOf(parser, attributes) {
  const [pointers, suffixes] = [[], []];
  readAttributes(parser, attributes);
  while (parser.take("*")) pointers.push(pointerLayer(parser, attributes));
  let inner = { layers: [] };
  if (parser.isName()) inner.name = parser.advance();
  else if (parser.peek() === "(" && parser.peek(1) !== ")" && !isAtType(parser, 1)) {
    parser.advance();
    inner = parser.nested(() => layersOf(parser, attributes));
    parser.expect(")");
  }
  while (parser.peek() === "(" || parser.peek() === "[" && parser.peek(1) !== "[") {
    suffixes.push(
      parser.advance().text === "(" ? parser.nested(() => functionLayer(parser)) : arrayLayer(parser, attributes)
    );
  }
  return { name: inner.name, layers: [...pointers, ...suffixes.reverse(), ...inner.layers] };
}
function readDeclarator(parser, specifiers) {
  const first = parser.token;
  const attributes = { ...specifiers.attributes };
  const { name: name2, layers } = layersOf(parser, attributes);
  const at = parser.since(first);
  if (layers.length > MAX_C_NESTING) refuseAtLimit(at, `Types may be nested at most ${MAX_C_NESTING} deep.`);
  readAttributes(parser, attributes);
  const type = layers.reduce((inner, layer) => layer.derive(inner), specifiers.type);
  return { name: name2, at, type, attributes, parameters: layers.at(-1)?.parameters };
}
function checkedType({ type, attributes }) {
  return attributes.problem === void 0 ? type : unsupported(attributes.problem.message);
}
function readTypeName(parser) {
  const declarator = readDeclarator(parser, readSpecifiers(parser, true));
  if (declarator.name !== void 0) {
    parser.position--;
    parser.fail();
  }
  return checkedType(declarator);
}

// src/formats/c/parse/initialisers.ts
function readItem(parser) {
  const designators = [];
  for (; ; ) {
    if (parser.take(".")) designators.push(parser.name().text);
    else if (parser.take("[")) {
      const first = parser.grammar.assignment(parser);
      designators.push(parser.take("...") ? [first, parser.grammar.assignment(parser)] : [first]);
      parser.expect("]");
    } else break;
  }
  if (designators.length > 0) parser.expect("=");
  return { designators, value: readWritten(parser) };
}
function readWritten(parser) {
  const first = parser.token;
  if (!parser.take("{")) return parser.grammar.assignment(parser);
  const items = [];
  while (!parser.take("}")) {
    items.push(parser.nested(() => readItem(parser)));
    if (parser.peek() !== "}") parser.expect(",");
  }
  return { kind: "list", at: parser.since(first), items };
}
function isAggregate({ kind }) {
  return kind === "array" || kind === "struct";
}
function countOf(type) {
  if (type.kind === "array") return type.length ?? MAX_OBJECT_BYTES;
  return type.kind === "struct" && type.isUnion ? 1 : membersOf(type).length;
}
function partType({ type, index }) {
  return type.kind === "array" ? type.of : membersOf(type)[index].type;
}
function isText(type, value) {
  return type.kind === "array" && type.of.kind === "integer" && value.kind === "literal" && value.isString;
}
function descend(levels, at) {
  const level = levels.at(-1);
  const [type, into] = [
    partType(level),
    level.into.parts.get(level.index) ?? { parts: /* @__PURE__ */ new Map() }
  ];
  if (!isAggregate(type) || into.value !== void 0)
    refuse(at, "This designates a part of what has a value as a whole.");
  level.into.parts.set(level.index, into);
  levels.push({ type, into, index: 0 });
}
function designate(levels, { designators, value }, platform) {
  const { at } = value;
  let further = 0;
  levels.length = 1;
  for (const [i, designator] of designators.entries()) {
    if (i > 0) descend(levels, at);
    const { type } = levels.at(-1);
    const isName = typeof designator === "string";
    const indices = isName ? pathTo(type, designator, at) : designator.map((end2) => Number(constantValueOf(end2, platform)));
    if (!isName && (type.kind !== "array" || indices.some((index) => index < 0 || index >= countOf(type)))) {
      refuse(at, "This designates no element of an array.");
    }
    if (!isName && indices.length > 1) {
      further = indices.pop() - indices[0];
      if (value.kind === "list" || i < designators.length - 1 || further < 0 || further > MAX_C_CELLS) {
        refuse(at, "A range of indices is supported only for a small array of integers.");
      }
      constantValueOf(value, platform);
    }
    for (const [k, index] of indices.entries()) {
      if (k > 0) descend(levels, at);
      levels.at(-1).index = index;
    }
  }
  return further;
}
function resolveList(type, items, platform) {
  const levels = [{ type, into: { parts: /* @__PURE__ */ new Map() }, index: 0 }];
  for (const item of items) {
    const { value } = item;
    const further = item.designators.length > 0 ? designate(levels, item, platform) : 0;
    while (item.designators.length === 0 && levels.at(-1).index >= countOf(levels.at(-1).type)) {
      if (levels.length === 1) refuse(value.at, "This initialiser has more values than its object has parts.");
      levels.pop();
      levels.at(-1).index++;
    }
    for (let part = partType(levels.at(-1)); value.kind !== "list" && isAggregate(part); part = partType(levels.at(-1))) {
      if (isText(part, value) || part.kind === "struct" && isAlike(part, typeOf(value, platform))) break;
      if (countOf(part) === 0) refuse(value.at, "This initialises something of no size.");
      descend(levels, value.at);
    }
    const level = levels.at(-1);
    if (further > 0 && level.type.kind !== "array")
      refuse(value.at, "A range of indices is supported only for integers.");
    const resolved = resolve(partType(level), value, platform);
    for (let i = 0; i <= further; i++) level.into.parts.set(level.index++, resolved);
  }
  return levels[0].into;
}
function resolve(type, written, platform) {
  const items = written.kind === "list" ? written.items : [{ designators: [], value: written }];
  const only = items.length === 1 && items[0].designators.length === 0 ? items[0].value : void 0;
  if (only?.kind === "literal" && isText(type, only)) {
    return { parts: new Map([...only.variable.initialiser.parts].slice(0, countOf(type))) };
  }
  if (written.kind !== "list") {
    if (type.kind === "array") refuse(written.at, "An array needs its initialiser in braces.");
    const isCopy = written.kind === "literal" && written.variable.isStatic && type.kind === "struct";
    return isCopy && written.variable.initialiser || { value: written, parts: /* @__PURE__ */ new Map() };
  }
  if (isAggregate(type)) return resolveList(type, items, platform);
  if (items.length === 0) return { parts: /* @__PURE__ */ new Map() };
  return resolve(
    type,
    only ?? refuse(written.at, "This initialiser has more values than its object has parts."),
    platform
  );
}
function readInitialiser(parser, variable2) {
  const written = readWritten(parser);
  const { type } = variable2;
  const isOpen = type.kind === "array" && type.length === void 0 && type.problem === void 0;
  const resolved = tolerate(() => {
    sizeOf(isOpen ? type.of : type, variable2.at);
    return resolve(type, written, parser.program.platform);
  });
  if (resolved instanceof InputError) variable2.problem ??= resolved;
  else {
    variable2.initialiser = resolved;
    if (isOpen)
      variable2.type = { ...type, length: [...resolved.parts.keys()].reduce((a, b) => Math.max(a, b), -1) + 1 };
  }
}

// src/formats/c/parse/scope.ts
var Scope = class {
  constructor(outer) {
    this.outer = outer;
  }
  outer;
  bindings = /* @__PURE__ */ new Map();
  /** The automatic ones. */
  variables = [];
  lookup(name2) {
    let scope = this;
    while (scope !== void 0 && !scope.bindings.has(name2)) scope = scope.outer;
    return scope?.bindings.get(name2);
  }
  /** Of variables and constants. */
  *names() {
    for (const [name2, { kind }] of this.bindings) if (kind === "variable" || kind === "constant") yield name2;
    if (this.outer?.outer !== void 0) yield* this.outer.names();
  }
};
function standardScope({ long, size }) {
  const types2 = {
    bool: BOOL2,
    size_t: size,
    ssize_t: long,
    ptrdiff_t: long,
    intptr_t: long,
    uintptr_t: size,
    intmax_t: integer(64, true),
    uintmax_t: integer(64, false),
    time_t: long,
    clock_t: long,
    sig_atomic_t: INT,
    wchar_t: INT,
    FILE: unsupported("Files are not supported."),
    va_list: unsupported("Variable arguments are not supported."),
    __builtin_va_list: unsupported("Variable arguments are not supported."),
    __int128_t: unsupported("Integers of 128 bits are not supported."),
    __uint128_t: unsupported("Integers of 128 bits are not supported."),
    float_t: unsupported(FLOATING),
    double_t: unsupported(FLOATING)
  };
  for (const bits of [8, 16, 32, 64]) {
    for (const sign of ["", "u"]) {
      types2[`${sign}int${bits}_t`] = integer(bits, sign === "");
      types2[`${sign}int_least${bits}_t`] = integer(bits, sign === "");
      types2[`${sign}int_fast${bits}_t`] = integer(bits === 8 ? bits : Math.max(bits, long.bits), sign === "");
    }
  }
  const scope = new Scope();
  for (const [name2, type] of Object.entries(types2)) scope.bindings.set(name2, { kind: "type", type });
  scope.bindings.set("false", { kind: "constant", value: 0n, type: INT });
  scope.bindings.set("true", { kind: "constant", value: 1n, type: INT });
  return scope;
}

// src/formats/c/parse/program.ts
var Program = class {
  constructor(platform) {
    this.platform = platform;
    this.standard = standardScope(platform);
  }
  platform;
  /** What is not `static`, by name. */
  externals = /* @__PURE__ */ new Map();
  /** The variables outside functions, in the order of their first declarations. */
  globals = [];
  /** Those with a body. */
  functions = [];
  identifiers = /* @__PURE__ */ new Set();
  standard;
  /** What a call of an undeclared name means. */
  implicit(name2) {
    if (!this.externals.has(name2)) {
      this.externals.set(name2, { kind: "function", name: name2, type: { kind: "function", returns: INT }, isImplicit: true });
    }
    return this.externals.get(name2);
  }
};
function agree(a, b) {
  if (a.kind === "array" && b.kind === "array") return isAlike(a, b) && agree(a.of, b.of);
  if (a.kind === "integer" && b.kind === "integer" && a.signed !== b.signed) return false;
  return isAlike(a, b) && !a.isVolatile === !b.isVolatile;
}
function elementOf(type) {
  return type.kind === "array" ? elementOf(type.of) : type;
}
function writable(type) {
  if (!elementOf(type).isConst) return type;
  return type.kind === "array" ? { ...type, of: writable(type.of) } : { ...type, isConst: false };
}
function redeclare(variable2, type, at) {
  if (!agree(variable2.type, type)) {
    variable2.problem ??= new InputError(`${quote(variable2.name)} is already declared with another type.`, spanOf(at));
  } else {
    const isConst = elementOf(variable2.type).isConst && elementOf(type).isConst;
    const complete = problemOf(variable2.type) === void 0 ? variable2.type : type;
    variable2.type = isConst ? complete : writable(complete);
  }
}

// src/formats/c/parse/declarations.ts
function readNamed(parser, specifiers) {
  const declarator = readDeclarator(parser, specifiers);
  const { name: name2, attributes } = declarator;
  if (name2 === void 0) parser.fail();
  const label = parser.token;
  if (parser.take("__asm__")) {
    parser.skip();
    attributes.problem ??= new InputError(
      `${quote(name2.text)} has an assembler name, which is not supported.`,
      spanOf(label)
    );
    readAttributes(parser, attributes);
  }
  return { ...declarator, name: name2 };
}
function link(parser, name2, isStatic, fresh) {
  const { externals } = parser.program;
  const own = parser.file.bindings.get(name2.text);
  const found = own?.kind === "variable" || own?.kind === "function" ? own : isStatic ? void 0 : externals.get(name2.text);
  if (found !== void 0 && found.kind !== fresh.kind)
    refuse(name2, `${quote(name2.text)} is already declared as a ${found.kind}.`);
  if (found === void 0 && !isStatic) externals.set(name2.text, fresh);
  if (found === void 0 && fresh.kind === "variable") parser.program.globals.push(fresh);
  parser.bind(name2.text, name2, found ?? fresh);
  return found ?? fresh;
}
function declareFunction(parser, { words }, { name: name2, type, attributes }) {
  const fresh = { kind: "function", name: name2.text, type };
  const symbol = link(parser, name2, words.has("static"), fresh);
  if (symbol.definition === void 0 && (fresh.type.parameters || !symbol.type.parameters)) symbol.type = fresh.type;
  symbol.isImplicit = false;
  if (attributes.isWeak && !symbol.weakIn?.includes(name2.source))
    symbol.weakIn = [...symbol.weakIn ?? [], name2.source];
  symbol.neverReturns ||= attributes.neverReturns || words.has("_Noreturn");
  symbol.problem ??= attributes.problem;
  return symbol;
}
function declareGlobal(parser, words, { name: name2, type, attributes }) {
  const fresh = { kind: "variable", name: name2.text, at: name2, type, isStatic: true, isDefined: false };
  const variable2 = link(parser, name2, words.has("static"), fresh);
  redeclare(variable2, type, name2);
  variable2.problem ??= attributes.problem;
  const hasValue = parser.take("=");
  if (!hasValue && words.has("extern")) return;
  if (variable2.isDefined && variable2.at.source !== name2.source && attributes.isWeak) {
    if (hasValue) readInitialiser(parser, fresh);
    return;
  }
  if (variable2.isWeak && variable2.at.source !== name2.source) variable2.initialiser = void 0;
  if (hasValue && variable2.initialiser !== void 0) refuse(name2, `${quote(name2.text)} is defined twice.`);
  Object.assign(variable2, { isDefined: true, isWeak: attributes.isWeak, at: name2 });
  if (hasValue) readInitialiser(parser, variable2);
}
function declareLocal(parser, words, { name: name2, type, attributes }) {
  const [{ owner }, { problem }, isStatic] = [parser, attributes, words.has("static")];
  const variable2 = {
    kind: "variable",
    name: name2.text,
    at: name2,
    type,
    isStatic,
    owner,
    isDefined: true,
    problem
  };
  parser.bind(name2.text, name2, variable2);
  if (!isStatic) parser.scope.variables.push(variable2);
  if (parser.take("=")) readInitialiser(parser, variable2);
  return variable2;
}
function readDeclared(parser, specifiers, first) {
  const { words } = specifiers;
  const locals = [];
  for (let declarator = first; ; declarator = readNamed(parser, specifiers)) {
    const { name: name2, type, attributes } = declarator;
    if (words.has("typedef")) {
      const named = checkedType(declarator);
      parser.bind(name2.text, name2, {
        kind: "type",
        type: attributes.aligned ? { ...named, alignment: attributes.aligned } : named
      });
    } else if (type.kind === "function") declareFunction(parser, specifiers, declarator);
    else if (parser.owner === void 0 || words.has("extern")) declareGlobal(parser, words, declarator);
    else {
      const variable2 = declareLocal(parser, words, declarator);
      locals.push({ at: parser.since(declarator.at), variable: variable2 });
    }
    if (!parser.take(",")) break;
  }
  parser.expect(";");
  return locals;
}

// src/formats/c/preprocess/literals.ts
var INTEGER = /^(0x[\da-f]+|0b[01]+|0[0-7]*|[1-9]\d*)(u?l{0,2}|l{1,2}u)$/;
function integerParts(text) {
  const [, digits, suffix] = INTEGER.exec(text.toLowerCase()) ?? [];
  if (digits === void 0 || suffix === void 0) return void 0;
  return {
    value: BigInt(digits.replace(/^0(?=\d)/, "0o")),
    isDecimal: !digits.startsWith("0"),
    isUnsigned: suffix.includes("u"),
    longs: suffix.replace("u", "").length
  };
}
var ESCAPES = new Map(Object.entries({ a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13, e: 27 }));
function bytesOf(literal3) {
  const inside = /^(?:u8)?["']([\s\S]*)["']$/.exec(literal3)?.[1];
  if (inside === void 0) return void 0;
  const bytes = [];
  for (const [whole, octal, hex, named] of inside.matchAll(/\\([0-7]{1,3})|\\x([\da-fA-F]+)|\\(.)|[^\\]+/gs)) {
    if (octal !== void 0 || hex !== void 0) bytes.push(Number.parseInt(octal ?? hex, octal ? 8 : 16));
    else if (named === void 0) bytes.push(...new TextEncoder().encode(whole));
    else bytes.push(/['"?\\]/.test(named) ? named.charCodeAt(0) : ESCAPES.get(named) ?? Number.NaN);
  }
  return bytes.every((byte) => byte <= 255) ? bytes : void 0;
}
function characterValue(text) {
  const bytes = text.startsWith("'") ? bytesOf(text) : void 0;
  return bytes?.length === 1 ? BigInt.asIntN(8, BigInt(bytes[0])) : void 0;
}

// src/formats/c/parse/literals.ts
function constantForm(text, { long, isMachine }) {
  if (text.length > MAX_DIGITS)
    return { kind: "unsupported", problem: `A number may have at most ${MAX_DIGITS} digits.` };
  if (/^(0|[1-9]\d{0,8})$/.test(text)) return { kind: "constant", type: INT, value: BigInt(text) };
  const character = characterValue(text);
  if (character !== void 0) return { kind: "constant", type: INT, value: character };
  const parts = integerParts(text);
  if (parts !== void 0) {
    const { value, isDecimal, isUnsigned, longs } = parts;
    const signs = isUnsigned ? [false] : isDecimal ? [true] : [true, false];
    const types2 = [INT, long, LONG_LONG].slice(longs).flatMap(({ bits }) => signs.map((signed) => integer(bits, signed)));
    const type = types2.find((candidate) => value <= machineRange(candidate).high);
    if (type !== void 0 || isDecimal && !isUnsigned && !isMachine)
      return { kind: "constant", type: type ?? LONG_LONG, value };
  }
  if (/^[\d.]/.test(text) && /\.|^\d+e|p/i.test(text))
    return { kind: "unsupported", problem: FLOATING, type: unsupported(FLOATING) };
  return {
    kind: "unsupported",
    problem: `${quote(text)} is not an integer of up to 64 bits or a character of one byte.`
  };
}
function stringForm(texts, at) {
  const pieces = texts.map(bytesOf);
  if (pieces.includes(void 0))
    return { kind: "unsupported", problem: "Wide strings and unknown escapes are not supported." };
  const parts = [...pieces.flatMap((bytes) => bytes), 0].map((byte) => {
    const value = BigInt.asIntN(8, BigInt(byte));
    return { value: { kind: "constant", type: INT, value, at, height: 1 }, parts: /* @__PURE__ */ new Map() };
  });
  const type = { kind: "array", of: { ...CHAR, isConst: true }, length: parts.length };
  const initialiser = { parts: new Map(parts.entries()) };
  const variable2 = { kind: "variable", name: texts.join(" "), at, type, initialiser };
  return {
    kind: "literal",
    isString: true,
    variable: { ...variable2, isStatic: true, isLiteral: true, isDefined: true }
  };
}

// src/formats/c/parse/expressions.ts
var SPECIAL = /^(_Generic|__builtin_(va_arg|types_compatible_p|choose_expr))$/;
function name(parser) {
  const token = parser.name();
  const { text } = token;
  const { scope, owner } = parser;
  const binding = scope.lookup(text);
  if (binding !== void 0) return parser.node(token, { kind: "name", text, binding });
  if (/^__(func|FUNCTION|PRETTY_FUNCTION)__$/.test(text))
    return parser.node(token, stringForm([`"${owner?.name ?? ""}"`], token));
  const node = parser.node(token, { kind: "name", text, visible: () => scope.names() });
  parser.unresolved.set(node, parser.peek() === "(");
  return node;
}
function offset(parser, first) {
  const { platform } = parser.program;
  parser.expect("(");
  const type = pointerTo(readTypeName(parser), platform);
  parser.expect(",");
  const pointer = parser.node(first, { kind: "cast", type, operand: parser.node(first, constantForm("0", platform)) });
  const whole = parser.node(first, { kind: "dereference", operand: pointer });
  const operand = postfix(
    parser,
    first,
    parser.node(first, { kind: "member", operand: whole, name: parser.name().text })
  );
  parser.expect(")");
  return parser.node(first, {
    kind: "cast",
    type: platform.size,
    operand: parser.node(first, { kind: "address", operand })
  });
}
function statements(parser) {
  const first = parser.advance();
  const block = parser.inScope(() => parser.grammar.block(parser));
  parser.expect(")");
  const last = block.statements.at(-1);
  if (last?.kind !== "expression") return parser.node(first, { kind: "statements", block });
  return parser.node(first, {
    kind: "statements",
    block: { ...block, statements: block.statements.slice(0, -1) },
    value: last.value
  });
}
function primary(parser) {
  const [first, text] = [parser.token, parser.peek()];
  if (text === "(" && parser.peek(1) === "{" && parser.owner !== void 0) return statements(parser);
  if (parser.take("(")) {
    const inner = readExpression(parser);
    parser.expect(")");
    return inner;
  }
  if (parser.take("__builtin_offsetof")) return offset(parser, first);
  if (SPECIAL.test(text)) {
    parser.advance();
    parser.skip();
    return parser.node(first, { kind: "unsupported", problem: `${quote(text)} is not supported.` });
  }
  if (parser.isName()) return name(parser);
  if (/^\.?\d|.'$/.test(text)) return parser.node(parser.advance(), constantForm(text, parser.program.platform));
  const texts = [];
  while (!parser.isAtEnd && isString(parser.token)) texts.push(parser.advance().text);
  return texts.length === 0 ? parser.fail() : parser.node(first, stringForm(texts, parser.since(first)));
}
function postfix(parser, first, start) {
  for (let operand = start; ; ) {
    const text = parser.peek();
    if (parser.take("(")) {
      const operands = [];
      while (parser.peek() !== ")" && (operands.length === 0 || parser.take(",")))
        operands.push(readAssignment(parser));
      parser.expect(")");
      operand = parser.node(first, { kind: "call", callee: operand, operands });
    } else if (parser.take("[")) {
      const right = readExpression(parser);
      parser.expect("]");
      operand = parser.node(first, { kind: "index", left: operand, right });
    } else if (parser.take(".") || parser.take("->")) {
      const member = parser.name().text;
      if (text === "->") operand = parser.node(first, { kind: "dereference", operand });
      operand = parser.node(first, { kind: "member", operand, name: member });
    } else if (parser.take("++") || parser.take("--")) {
      operand = parser.node(first, { kind: "update", operator: text === "++" ? "+" : "-", isPrefix: false, operand });
    } else return operand;
  }
}
function compoundLiteral(parser, first, type) {
  const { owner } = parser;
  const isStatic = owner === void 0;
  const variable2 = {
    kind: "variable",
    name: "literal",
    at: first,
    type,
    isStatic,
    owner,
    isLiteral: true,
    isDefined: true
  };
  if (!isStatic) parser.scope.variables.push(variable2);
  readInitialiser(parser, variable2);
  return postfix(parser, first, parser.node(first, { kind: "literal", variable: variable2, isString: false }));
}
function bracketedType(parser) {
  if (parser.peek() !== "(") return void 0;
  const isUnknown = parser.isName(1) && parser.scope.lookup(parser.peek(1)) === void 0;
  const isCast = parser.peek(2) === "*" && parser.peek(3) === ")" || parser.peek(2) === ")" && parser.isName(3);
  if (!isAtType(parser, 1) && !(isUnknown && isCast)) return void 0;
  parser.advance();
  const type = parser.nested(() => readTypeName(parser));
  parser.expect(")");
  return type;
}
function prefixed(parser) {
  const [first, text] = [parser.token, parser.peek()];
  const operand = () => parser.nested(() => prefixed(parser));
  const cast = bracketedType(parser);
  if (cast !== void 0) {
    if (parser.peek() === "{") return compoundLiteral(parser, first, cast);
    return parser.node(first, { kind: "cast", type: cast, operand: operand() });
  }
  if (!/^([-+!~&*]|\+\+|--|sizeof|_Alignof|__extension__)$/.test(text)) return postfix(parser, first, primary(parser));
  parser.advance();
  switch (text) {
    case "__extension__":
      return operand();
    case "&":
    case "*":
      return parser.node(first, { kind: text === "&" ? "address" : "dereference", operand: operand() });
    case "++":
    case "--":
      return parser.node(first, {
        kind: "update",
        operator: text === "++" ? "+" : "-",
        isPrefix: true,
        operand: operand()
      });
    case "sizeof":
    case "_Alignof": {
      const type = bracketedType(parser);
      const of = type && parser.peek() === "{" ? compoundLiteral(parser, first, type) : type ?? operand();
      return parser.node(first, { kind: "measure", isAlignment: text === "_Alignof", of });
    }
    default:
      return parser.node(first, { kind: "unary", operator: text, operand: operand() });
  }
}
function binary2(parser, least) {
  const first = parser.token;
  let left = prefixed(parser);
  while ((PRECEDENCE.get(parser.peek()) ?? 0) >= least) {
    const operator = parser.advance().text;
    const right = parser.nested(() => binary2(parser, PRECEDENCE.get(operator) + 1));
    left = parser.node(first, { kind: "binary", operator, left, right });
  }
  return left;
}
function conditional2(parser) {
  const first = parser.token;
  const test = binary2(parser, 1);
  if (!parser.take("?")) return test;
  const then = parser.peek() === ":" ? void 0 : readExpression(parser);
  parser.expect(":");
  const otherwise = parser.nested(() => conditional2(parser));
  if (then !== void 0) return parser.node(first, { kind: "conditional", test, arms: [then, otherwise] });
  return parser.node(first, { kind: "unsupported", problem: "'?:' without its middle operand is not supported." });
}
function readAssignment(parser) {
  return parser.nested(() => {
    const first = parser.token;
    const left = conditional2(parser);
    if (!/^([-+*/%&|^]|<<|>>)?=$/.test(parser.peek())) return left;
    const operator = parser.advance().text.slice(0, -1);
    return parser.node(first, { kind: "assignment", operator, left, right: readAssignment(parser) });
  });
}
function readExpression(parser) {
  const first = parser.token;
  let left = readAssignment(parser);
  while (parser.take(",")) left = parser.node(first, { kind: "comma", left, right: readAssignment(parser) });
  return left;
}

// src/formats/c/parse/parser.ts
var KEYWORDS = new Set(
  `auto break case char const continue default do double else enum extern float for goto if inline int long register return
  short signed sizeof static struct switch typedef union unsigned void volatile while _Alignas _Alignof _Atomic _Bool _Complex
  _Generic _Noreturn _Static_assert _Thread_local __attribute__ __asm__ __typeof__ __restrict __extension__`.split(
    /\s+/
  )
);
var SPELLINGS = new Map([
  ...["const", "inline", "signed", "volatile"].flatMap(
    (word) => [`__${word}`, `__${word}__`].map((other) => [other, word])
  ),
  ...["attribute", "asm", "typeof"].map((word) => [`__${word}`, `__${word}__`]),
  ["asm", "__asm__"],
  ["typeof", "__typeof__"],
  ["restrict", "__restrict"],
  ["__restrict__", "__restrict"],
  ["__alignof", "_Alignof"],
  ["__alignof__", "_Alignof"],
  ["__thread", "_Thread_local"]
]);
var CLOSERS = new Map(["()", "[]", "{}"].map((pair) => [pair[0], pair[1]]));
function matchBrackets(tokens) {
  const matches = /* @__PURE__ */ new Map();
  const open = [];
  for (const [i, token] of tokens.entries()) {
    const { text } = token;
    if (CLOSERS.has(text)) {
      if (open.push(i) > MAX_C_NESTING) refuseAtLimit(token, `Brackets may be nested at most ${MAX_C_NESTING} deep.`);
    } else if (text === ")" || text === "]" || text === "}") {
      const index = open.pop() ?? refuse(token, `Syntax error: this ${text} closes nothing.`);
      const opener = tokens[index];
      if (CLOSERS.get(opener.text) !== text)
        refuse(opener, `Syntax error: this ${opener.text} is closed by a ${text}.`);
      matches.set(index, i);
    }
  }
  const unclosed = tokens[open.at(-1) ?? -1];
  if (unclosed !== void 0) refuse(unclosed, `Syntax error: this ${unclosed.text} is never closed.`);
  return matches;
}
function describe(token) {
  const { text } = token;
  if (/^[ -~]*$/.test(text) || isIdentifier(token)) return quote(text);
  return `the character U+${/[^ -~]/u.exec(text)[0].codePointAt(0).toString(16).toUpperCase().padStart(4, "0")}`;
}
var Parser = class {
  constructor(tokens, program, file, grammar) {
    this.tokens = tokens;
    this.program = program;
    this.file = file;
    this.grammar = grammar;
    this.scope = file;
    this.closers = matchBrackets(tokens);
  }
  tokens;
  program;
  file;
  grammar;
  position = 0;
  scope;
  /** The function whose body this is. */
  owner;
  /** Names without a declaration before them, each with whether it is called. */
  unresolved = /* @__PURE__ */ new Map();
  closers;
  depth = 0;
  get isAtEnd() {
    return this.position >= this.tokens.length;
  }
  get token() {
    return this.tokens[this.position] ?? this.tokens.at(-1);
  }
  get previous() {
    return this.tokens[this.position - 1] ?? this.token;
  }
  /** The text of a coming token, in its usual spelling. */
  peek(ahead = 0) {
    const text = this.tokens[this.position + ahead]?.text ?? "";
    return SPELLINGS.get(text) ?? text;
  }
  isName(ahead = 0) {
    return isIdentifier(this.tokens[this.position + ahead]) && !KEYWORDS.has(this.peek(ahead));
  }
  advance() {
    if (this.isAtEnd) this.fail();
    return this.tokens[this.position++];
  }
  take(text) {
    if (this.peek() !== text) return false;
    this.position++;
    return true;
  }
  expect(text) {
    if (this.take(text)) return;
    if (/[^ -~]/.test(this.peek())) this.fail();
    refuse(this.previous, `Syntax error: ${quote(text)} is missing after ${describe(this.previous)}.`);
  }
  name() {
    return this.isName() ? this.advance() : this.fail();
  }
  fail() {
    return refuse(this.token, `Syntax error ${this.isAtEnd ? "after" : "near"} ${describe(this.token)}.`);
  }
  /** Passes one token, or a bracket with all that it holds. */
  skip() {
    this.position = (this.closers.get(this.position) ?? this.position) + 1;
  }
  /** Up to the last token that was read. */
  since(first) {
    return between(first, this.previous);
  }
  nested(read2) {
    try {
      if (++this.depth > 2 * MAX_C_NESTING) this.refuseNesting(this.token);
      return read2();
    } finally {
      this.depth--;
    }
  }
  inScope(read2) {
    const outer = this.scope;
    this.scope = new Scope(outer);
    try {
      return read2(this.scope);
    } finally {
      this.scope = outer;
    }
  }
  bind(name2, at, binding) {
    const earlier = this.scope.bindings.get(name2);
    if (earlier !== void 0 && earlier !== binding && !(earlier.kind === "type" && binding.kind === "type")) {
      refuse(at, `${quote(name2)} is already declared in this scope.`);
    }
    this.scope.bindings.set(name2, binding);
  }
  /** An expression that starts at `first` and ends here. */
  node(first, form) {
    const height = operandsOf(form).reduce((most, operand) => Math.max(most, operand.height), 0) + 1;
    const at = this.since(first);
    if (height > MAX_C_NESTING) this.refuseNesting(at);
    return Object.assign(form, { at, height });
  }
  refuseNesting(at) {
    return refuseAtLimit(at, `Statements and operators may be nested at most ${MAX_C_NESTING} deep.`);
  }
};

// src/formats/c/parse/tagged.ts
function readStaticAssertion(parser) {
  if (!parser.take("_Static_assert")) return false;
  parser.expect("(");
  const test = parser.grammar.assignment(parser);
  if (parser.take(",")) while (isString(parser.token)) parser.advance();
  parser.expect(")");
  parser.expect(";");
  if (tolerate(() => constantValueOf(test, parser.program.platform)) === 0n) {
    refuse(test.at, "This static assertion fails. If it is about sizes, check the model's 'integers'.");
  }
  return true;
}
function bitField(parser, type) {
  const written = parser.grammar.assignment(parser);
  const width = tolerate(() => constantValueOf(written, parser.program.platform));
  if (width instanceof InputError) return { type: unsupported(width.message) };
  if (type.kind === "integer" && width >= 0n && width <= type.bits) return { type, width: Number(width) };
  return { type: unsupported(type.kind === "unsupported" ? type.problem : "A bit-field must fit in an integer type.") };
}
function readFields(parser) {
  const fields = [];
  while (!parser.take("}")) {
    if (parser.take(";") || readStaticAssertion(parser)) continue;
    const start = parser.position;
    const specifiers = readSpecifiers(parser);
    const isByName = parser.previous.text !== "}" && parser.previous.text !== ")";
    if (parser.position === start) parser.fail();
    do {
      const { name: name2, type, attributes } = readDeclarator(parser, specifiers);
      const flexible = type.kind === "array" && type.problem === void 0 ? { ...type, length: type.length ?? 0 } : type;
      const isBitField = parser.take(":");
      const stored2 = isBitField ? bitField(parser, type) : { type: flexible };
      readAttributes(parser, attributes);
      const isAnonymous = type.kind === "struct" && type.tag === void 0 && !isByName;
      if (name2 === void 0 && !isBitField && !isAnonymous) continue;
      fields.push({ ...attributes, ...stored2, name: name2?.text, type: checkedType({ ...stored2, attributes }) });
    } while (parser.take(","));
    if (parser.peek() !== "}") parser.expect(";");
  }
  return fields;
}
function readStruct(parser, isUnion, tag, attributes) {
  const key = `tag ${tag?.text}`;
  const declares = parser.peek() === "{" || parser.peek() === ";";
  const earlier = tag && (declares ? parser.scope.bindings.get(key) : parser.scope.lookup(key))?.type;
  const type = earlier?.kind === "struct" ? earlier : { kind: "struct", tag: tag?.text, isUnion, body: {} };
  if (tag !== void 0 && type !== earlier) parser.scope.bindings.set(key, { kind: "type", type });
  if (!parser.take("{")) return type;
  if (type.body.layout !== void 0) refuse(tag, `${quote(tag.text)} is defined twice.`);
  const fields = readFields(parser);
  const { pack } = parser.previous;
  readAttributes(parser, attributes);
  type.body.problem = attributes.problem?.message ?? fields.map((field) => problemOf(field.type)).find(Boolean);
  if (type.body.problem === void 0) {
    type.body.layout = layOut(fields, { ...attributes, isUnion, pack }, parser.program.platform);
  }
  return type;
}
function readConstants(parser) {
  const constants = /* @__PURE__ */ new Map();
  let last = -1n;
  while (!parser.take("}")) {
    const name2 = parser.name();
    readAttributes(parser);
    const given = parser.take("=") ? parser.grammar.assignment(parser) : void 0;
    if (given !== void 0) last = tolerate(() => constantValueOf(given, parser.program.platform));
    else if (typeof last === "bigint") last++;
    const value = last;
    const fits2 = value instanceof InputError || contains(machineRange(INT), { low: value, high: value });
    const constant2 = {
      kind: "constant",
      value,
      type: fits2 ? INT : integer(value >> 32n === 0n ? 32 : 64, value < 0n)
    };
    parser.bind(name2.text, name2, constant2);
    constants.set(name2.text, constant2);
    if (parser.peek() !== "}") parser.expect(",");
  }
  return constants;
}
function enumType(constants, { isPacked, problem }, fixed) {
  const names = /* @__PURE__ */ new Map();
  for (const [name2, { value }] of constants) {
    if (value instanceof InputError) return unsupported(value.message);
    if (!names.has(value)) names.set(value, name2);
  }
  const range = spanning([0n, ...names.keys()]);
  const types2 = (isPacked ? [8, 16, 32, 64] : [32, 64]).map((bits) => integer(bits, range.low < 0n));
  const type = (fixed === void 0 ? types2 : fixed.kind === "integer" ? [fixed] : []).find(
    (candidate) => contains(machineRange(candidate), range)
  );
  if (type === void 0 || problem)
    return unsupported(problem?.message ?? "The constants of an enum must fit in its type.");
  for (const constant2 of constants.values()) if (constant2.type !== INT || fixed) constant2.type = type;
  return { ...type, names };
}
function readEnum(parser, tag, attributes) {
  const key = `tag ${tag?.text}`;
  const fixed = parser.peek() === ":" && isAtType(parser, 1) && parser.take(":") ? readSpecifiers(parser).type : void 0;
  if (!parser.take("{"))
    return parser.scope.lookup(key)?.type ?? unsupported(`The enum ${quote(tag.text)} is not defined.`);
  const type = enumType(readConstants(parser), readAttributes(parser, attributes), fixed);
  if (tag !== void 0) parser.scope.bindings.set(key, { kind: "type", type });
  return type;
}
function readTagged(parser) {
  const keyword = parser.advance().text;
  const attributes = readAttributes(parser);
  const tag = parser.peek() === "{" || parser.peek() === ":" ? void 0 : parser.name();
  return keyword === "enum" ? readEnum(parser, tag, attributes) : readStruct(parser, keyword === "union", tag, attributes);
}

// src/formats/c/parse/statements.ts
function nothing(parser) {
  return { kind: "block", at: parser.previous, statements: [], variables: [] };
}
function bracketed2(parser) {
  parser.expect("(");
  const test = readExpression(parser);
  parser.expect(")");
  return test;
}
function optionalUntil(parser, closer) {
  const value = parser.peek() === closer ? void 0 : readExpression(parser);
  parser.expect(closer);
  return value;
}
function declarationOrExpression(parser) {
  const first = parser.token;
  while (parser.take("__extension__")) ;
  if (readStaticAssertion(parser)) return nothing(parser);
  if (!isAtType(parser) && !isAtUnknownType(parser) && !(parser.isName() && isAtType(parser, 1)) && !isAtAttribute(parser)) {
    const value = optionalUntil(parser, ";");
    return value === void 0 ? nothing(parser) : { kind: "expression", at: parser.since(first), value };
  }
  const specifiers = readSpecifiers(parser);
  if (parser.take(";")) return nothing(parser);
  const declarator = readNamed(parser, specifiers);
  if (parser.peek() === "{" && declarator.parameters) refuse(declarator.at, "Nested functions are not supported.");
  const declared = readDeclared(parser, specifiers, declarator);
  return { kind: "declaration", at: parser.since(first), declared };
}
function loop(parser, first) {
  return parser.inScope(({ variables }) => {
    const testsLast = first.text === "do";
    let start;
    let [test, step] = [];
    if (first.text === "while") test = bracketed2(parser);
    else if (first.text === "for") {
      parser.expect("(");
      start = parser.take(";") ? void 0 : declarationOrExpression(parser);
      test = optionalUntil(parser, ";");
      step = optionalUntil(parser, ")");
    }
    const at = parser.since(first);
    const body = substatement(parser);
    if (testsLast) {
      parser.expect("while");
      test = bracketed2(parser);
      parser.expect(";");
    }
    return { kind: "loop", at, testsLast, start, test, step, body, variables };
  });
}
var IDLE_INSTRUCTIONS = /^(\s|\\[nt]|;|nop|(dmb|dsb|isb)( (0xf|sy))?)*$/i;
function assembler(parser, first) {
  while (/^(volatile|inline|goto)$/.test(parser.peek())) parser.advance();
  const start = parser.position;
  parser.expect("(");
  let text = "";
  while (isString(parser.token)) text += parser.advance().text.slice(1, -1);
  while (parser.take(":") || parser.take(",") || parser.take('"memory"') || parser.take('"cc"')) ;
  const isIdle = parser.peek() === ")" && text.length < 100 && IDLE_INSTRUCTIONS.test(text);
  parser.position = start;
  parser.skip();
  parser.expect(";");
  const problem = "'asm' is not supported. Put it in a function without a body, and name that in 'stubs'.";
  return isIdle ? nothing(parser) : { kind: "unsupported", at: parser.since(first), problem };
}
function labelled(parser, first) {
  const values = first.text === "case" ? [readAssignment(parser)] : [];
  if (values.length > 0 && parser.take("...")) values.push(readAssignment(parser));
  parser.expect(":");
  const at = parser.since(first);
  if (isAtAttribute(parser)) {
    const start = parser.position;
    readAttributes(parser);
    if (isAtType(parser)) parser.position = start;
  }
  const isCase = first.text === "case" || first.text === "default";
  if (!isCase)
    return {
      kind: "label",
      at: first,
      name: first.text,
      body: parser.peek() === "}" ? void 0 : readStatement(parser)
    };
  return { kind: "case", at, values };
}
function statement(parser) {
  const [first, word] = [parser.token, parser.peek()];
  if (word === "{") return parser.inScope(() => readBlock(parser));
  if (word === "case" || word === "default" || parser.peek(1) === ":" && parser.isName()) {
    return labelled(parser, parser.advance());
  }
  if (!/^(if|switch|while|do|for|goto|break|continue|return|__asm__)$/.test(word))
    return declarationOrExpression(parser);
  parser.advance();
  switch (word) {
    case "if": {
      const [test, body] = [bracketed2(parser), substatement(parser)];
      return { kind: "if", at: first, test, body, otherwise: parser.take("else") ? substatement(parser) : void 0 };
    }
    case "switch":
      return { kind: "switch", at: first, test: bracketed2(parser), body: substatement(parser) };
    case "goto": {
      const label = parser.name();
      parser.expect(";");
      return { kind: "goto", at: parser.since(first), label };
    }
    case "break":
    case "continue":
      parser.expect(";");
      return { kind: word, at: parser.since(first) };
    case "return": {
      const value = optionalUntil(parser, ";");
      return { kind: "return", at: parser.since(first), value };
    }
    case "__asm__":
      return assembler(parser, first);
    default:
      return loop(parser, first);
  }
}
function readStatement(parser) {
  return parser.nested(() => {
    const statements2 = [statement(parser)];
    while (statements2.at(-1).kind === "case" && parser.peek() !== "}") statements2.push(statement(parser));
    return statements2.length === 1 && statements2[0].kind !== "case" ? statements2[0] : { kind: "sequence", at: statements2[0].at, statements: statements2 };
  });
}
function substatement(parser) {
  if (parser.peek() === "{") return readStatement(parser);
  return parser.inScope(({ variables }) => {
    const body = readStatement(parser);
    return variables.length === 0 ? body : { kind: "block", at: body.at, statements: [body], variables };
  });
}
function readBlock(parser) {
  const first = parser.token;
  const statements2 = [];
  parser.expect("{");
  while (!parser.take("}")) statements2.push(readStatement(parser));
  return { kind: "block", at: parser.since(first), statements: statements2, variables: parser.scope.variables };
}

// src/formats/c/parse/file.ts
var GRAMMAR = { assignment: readAssignment, typeName: readTypeName, tagged: readTagged, block: readBlock };
function typedParameters(parser, listed2) {
  const typed = /* @__PURE__ */ new Map();
  while (parser.peek() !== "{") {
    const specifiers = readSpecifiers(parser);
    do {
      const found = readNamed(parser, specifiers);
      typed.set(found.name.text, { ...found, type: decayed(found.type, parser.program.platform) });
    } while (parser.take(","));
    parser.expect(";");
  }
  return listed2.map((parameter2) => typed.get(parameter2.name?.text) ?? parameter2);
}
function defineFunction(parser, specifiers, declarator) {
  const { name: name2 } = declarator;
  const owner = declareFunction(parser, specifiers, declarator);
  const parameters = typedParameters(parser, declarator.parameters).map(
    ({ name: own, at, type, attributes: { problem } }) => {
      return {
        kind: "variable",
        name: own?.text ?? "unnamed",
        at: own ?? at,
        type,
        isStatic: false,
        owner,
        isDefined: true,
        problem
      };
    }
  );
  const start = parser.position;
  const readBody = (scope) => {
    for (const parameter2 of parameters) scope.bindings.set(parameter2.name, parameter2);
    scope.variables.push(...parameters);
    return readBlock(parser);
  };
  parser.owner = owner;
  const body = tolerate(() => parser.inScope(readBody));
  parser.owner = void 0;
  parser.position = start;
  parser.skip();
  const yields = owner.weakIn?.includes(name2.source) === true || specifiers.words.has("inline");
  const earlier = owner.definition;
  if (earlier !== void 0 && !earlier.yields && !yields) refuse(name2, `${quote(name2.text)} is defined twice.`);
  if (earlier === void 0) parser.program.functions.push(owner);
  else if (yields) return;
  owner.type = { ...declarator.type, parameters: parameters.map(({ type }) => type) };
  owner.definition = { at: name2, parameters, body, yields };
}
function readExternal(parser) {
  while (parser.take("__extension__")) ;
  if (parser.take(";") || readStaticAssertion(parser)) return;
  if (parser.peek() === "__asm__") refuse(parser.token, "'asm' is not supported.");
  const specifiers = readSpecifiers(parser);
  if (parser.take(";")) return;
  const declarator = readNamed(parser, specifiers);
  const isOldStyle = declarator.type.kind === "function" && !declarator.type.parameters && isAtType(parser);
  const isDefinition = declarator.parameters !== void 0 && (parser.peek() === "{" || isOldStyle);
  if (isDefinition) defineFunction(parser, specifiers, declarator);
  else readDeclared(parser, specifiers, declarator);
}
function skipExternal(parser) {
  while (!parser.isAtEnd && !parser.take(";")) {
    const isBody = parser.peek() === "{" && parser.previous.text === ")";
    parser.skip();
    if (isBody) return;
  }
}
function parseFile(tokens, program, refusals) {
  const parser = new Parser(tokens, program, new Scope(program.standard), GRAMMAR);
  for (const token of tokens)
    if (!program.identifiers.has(token.text) && isIdentifier(token)) program.identifiers.add(token.text);
  while (!parser.isAtEnd) {
    const start = parser.position;
    const refusal = tolerate(() => readExternal(parser));
    if (refusal instanceof InputError) {
      refusals.push(refusal);
      parser.position = start;
      skipExternal(parser);
    }
  }
  for (const [node, isCalled] of parser.unresolved) {
    node.binding = parser.file.lookup(node.text) ?? (isCalled ? program.implicit(node.text) : void 0);
  }
  return parser.file;
}
function parseExpression(tokens, program, file) {
  const parser = new Parser(tokens, program, new Scope(file), GRAMMAR);
  const node = readAssignment(parser);
  return parser.isAtEnd ? node : parser.fail();
}

// src/formats/c/lower/library.ts
var ORDER = "return (unsigned char) a[i] < (unsigned char) b[i] ? -1 : 1;";
var LIBRARY = {
  strlen: "size_t strlen(const char *s) { size_t n = 0; while (s[n]) n++; return n; }",
  strnlen: "size_t strnlen(const char *s, size_t most) { size_t n = 0; while (n < most && s[n]) n++; return n; }",
  strcmp: `int strcmp(const char *a, const char *b) { size_t i = 0; for (; a[i] == b[i]; i++) if (!a[i]) return 0; ${ORDER} }`,
  strncmp: `int strncmp(const char *a, const char *b, size_t n) {
    for (size_t i = 0; i < n; i++) { if (a[i] != b[i]) ${ORDER} if (!a[i]) break; } return 0; }`,
  memcmp: `int memcmp(const char *a, const char *b, size_t n) { for (size_t i = 0; i < n; i++) if (a[i] != b[i]) ${ORDER} return 0; }`,
  strcpy: "char *strcpy(char *to, const char *from) { for (size_t i = 0; to[i] = from[i], from[i]; ) i++; return to; }",
  strncpy: `char *strncpy(char *to, const char *from, size_t n) {
    size_t i = 0; for (; i < n && from[i]; i++) to[i] = from[i]; for (; i < n; i++) to[i] = 0; return to; }`,
  strchr: "char *strchr(char *s, int c) { for (; *s != (char) c; s++) if (!*s) return 0; return s; }",
  memchr: "void *memchr(char *s, int c, size_t n) { for (size_t i = 0; i < n; i++) if (s[i] == (char) c) return s + i; return 0; }",
  isdigit: "int isdigit(int c) { return c >= '0' && c <= '9'; }",
  isxdigit: "int isxdigit(int c) { return c >= '0' && c <= '9' || c >= 'a' && c <= 'f' || c >= 'A' && c <= 'F'; }",
  isalpha: "int isalpha(int c) { return c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z'; }",
  isalnum: "int isalnum(int c) { return c >= '0' && c <= '9' || c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z'; }",
  isupper: "int isupper(int c) { return c >= 'A' && c <= 'Z'; }",
  islower: "int islower(int c) { return c >= 'a' && c <= 'z'; }",
  isspace: "int isspace(int c) { return c == ' ' || c >= 9 && c <= 13; }",
  isprint: "int isprint(int c) { return c >= ' ' && c <= '~'; }",
  toupper: "int toupper(int c) { return c >= 'a' && c <= 'z' ? c - 32 : c; }",
  tolower: "int tolower(int c) { return c >= 'A' && c <= 'Z' ? c + 32 : c; }",
  popcount: "int popcount(unsigned x) { int n = 0; for (; x; x >>= 1) n += x & 1; return n; }",
  ctz: "int ctz(unsigned x) { int n = 0; if (!x) __builtin_trap(); for (; !(x & 1); x >>= 1) n++; return n; }",
  clz: "int clz(unsigned x) { int n = 32; if (!x) __builtin_trap(); for (; x; x >>= 1) n--; return n; }"
};
var INTRINSICS = /^(popcount|ctz|clz)$/;
function libraryFunction(written, platform) {
  const name2 = written.replace(/^__builtin_/, "");
  if (!Object.hasOwn(LIBRARY, name2) || INTRINSICS.test(written)) return void 0;
  const program = new Program(platform);
  parseFile(
    tokenise(sourceOf("<library>", LIBRARY[name2])).flatMap(({ tokens }) => tokens),
    program,
    []
  );
  return program.functions[0];
}

// src/formats/c/lower/callees.ts
function namedBy(callee) {
  if (callee.kind === "dereference" || callee.kind === "address") return namedBy(callee.operand);
  return callee.kind === "name" && callee.binding?.kind === "function" ? callee.binding : void 0;
}
var Callees = class {
  constructor(platform, stubs) {
    this.platform = platform;
    this.stubs = stubs;
    this.builtins = builtinsOf(platform);
  }
  platform;
  stubs;
  builtins;
  meanings = /* @__PURE__ */ new Map();
  stepping = /* @__PURE__ */ new Map();
  meaningOf(symbol) {
    if (!this.meanings.has(symbol)) this.meanings.set(symbol, this.find(symbol));
    return this.meanings.get(symbol);
  }
  /** What a call means if it is a value and takes no step. */
  pureMeaning({ callee }) {
    const symbol = namedBy(callee);
    const meaning = symbol && this.meaningOf(symbol);
    return meaning !== void 0 && meaning.kind !== "defined" && isPure(meaning) ? meaning : void 0;
  }
  /** Whether an expression takes steps of its own, and so cannot be evaluated inside another step. */
  takesSteps(node) {
    if (node.kind === "name" || node.kind === "constant") return false;
    let known2 = this.stepping.get(node);
    if (known2 === void 0) {
      known2 = this.isStep(node) || operandsOf(node).some((operand) => this.takesSteps(operand));
      this.stepping.set(node, known2);
    }
    return known2;
  }
  isStep(node) {
    if (node.kind === "call") return this.pureMeaning(node) === void 0;
    if (node.kind === "literal") return !node.variable.isStatic;
    if (node.kind === "conditional") return /^(struct|void)$/.test(typeOf(node, this.platform).kind);
    return /^(assignment|update|comma|statements)$/.test(node.kind);
  }
  /** A definition comes first. A stub comes last, unless it is named in full, and never replaces an assertion. */
  find(symbol) {
    const { name: name2, definition, type } = symbol;
    if (definition !== void 0) return { kind: "defined", symbol };
    const builtin = this.builtins.get(name2) ?? this.builtins.get(name2.replace(/^__builtin_/, ""));
    if (isErrorFunction(builtin) || builtin?.kind === "assume" || builtin?.kind === "nondet") return builtin;
    if (this.stubs.includes(name2)) return { kind: "stub" };
    if (builtin !== void 0) return builtin;
    const supplied = libraryFunction(name2, this.platform);
    if (supplied !== void 0) return { kind: "defined", symbol: supplied };
    const isInput = name2.startsWith("__VERIFIER_nondet_") && !symbol.isImplicit && type.returns.kind === "integer";
    return isInput || this.stubs.some((pattern) => picomatch.isMatch(name2, pattern)) ? { kind: "stub" } : void 0;
  }
};

// src/formats/c/lower/graph.ts
import { posix } from "node:path";
function newPoint() {
  return { steps: [] };
}
function reachedFrom(starts) {
  const reached2 = new Set(starts);
  for (const point of reached2) for (const next of successorsOf(point)) reached2.add(next);
  return reached2;
}
function successorsOf({ jump, steps }) {
  return jump === void 0 ? steps.flatMap(({ to, relation }) => relation() ? [to] : []) : [jump];
}
function refusalsOf(start, marked) {
  const reached2 = marked.length === 0 ? /* @__PURE__ */ new Set() : reachedFrom([start]);
  return marked.filter((point) => reached2.has(point)).flatMap((point) => point.refusal ?? (reachedFrom(successorsOf(point)).has(point) ? point.once : []));
}
function breakCycle(member) {
  let point = member;
  while (point.goto === void 0) point = point.jump;
  point.steps.push({
    relation: () => ({ choices: 0, guard: TRUE, update: /* @__PURE__ */ new Map() }),
    to: point.jump,
    ...point.goto
  });
  point.jump = void 0;
}
function arrive(from, arrivals, spend) {
  const path = /* @__PURE__ */ new Set();
  let point = from;
  for (; !arrivals.has(point) && point.jump !== void 0; point = point.jump) {
    if (path.has(point)) {
      breakCycle(point);
      return arrive(from, arrivals, spend);
    }
    path.add(point);
  }
  let arrival = arrivals.get(point) ?? { point, labels: point.label === void 0 ? [] : [point.label] };
  arrivals.set(point, arrival);
  for (const passed of [...path].reverse()) {
    if (passed.label !== void 0) {
      spend(arrival.labels.length);
      arrival = { point: arrival.point, labels: [...arrival.labels, passed.label] };
    }
    arrivals.set(passed, arrival);
  }
  return arrival;
}
function lineName({ file, line }, main) {
  const stem = posix.basename(file, ".c").replace(/\W/g, "_").replace(/^\d/, "_$&");
  return file === main ? `line${line}` : `${stem}_line${line}`;
}
function flowOf(start, exits, labels, main, spend) {
  const arrivals = /* @__PURE__ */ new Map();
  const names = /* @__PURE__ */ new Map();
  const counts = /* @__PURE__ */ new Map();
  const taken = /* @__PURE__ */ new Set();
  const members = [];
  const nameOf = (point) => {
    const arrival = arrive(point, arrivals, spend);
    if (names.has(arrival)) return names.get(arrival);
    const exit = Object.entries(exits).find(([, candidate]) => candidate === arrival.point)?.[0];
    const place = exit ?? lineName(arrival.point.steps.find(({ relation }) => relation()).span, main);
    const base = arrival.labels[0] ?? place;
    const isOwn = (name3) => name3 === "error" || name3 === arrival.labels[0] || !labels.has(name3);
    let name2 = base;
    while (taken.has(name2) || !isOwn(name2)) {
      counts.set(base, (counts.get(base) ?? 1) + 1);
      name2 = `${base}_${counts.get(base)}`;
    }
    taken.add(name2);
    names.set(arrival, name2);
    for (const alias of /* @__PURE__ */ new Set([...arrival.labels, ...isOwn(place) ? [place] : []]))
      members.push({ alias, location: name2 });
    return name2;
  };
  const first = nameOf(start);
  const transitions = [];
  for (const [{ point }, from] of names) {
    spend(point.steps.length);
    for (const { to, relation, ...origin } of point.steps) {
      const step = relation();
      if (step !== void 0) transitions.push({ ...step, ...origin, from, to: nameOf(to) });
    }
  }
  const discard = names.get(arrivals.get(exits.discarded));
  const groups = groupBy(members, ({ alias }) => alias);
  for (const alias of ["error", ...labels]) if (!groups.has(alias)) taken.add(alias);
  return {
    locations: [...taken],
    start: first,
    transitions,
    ...discard === void 0 ? {} : { discard },
    locationAliases: new Map([...groups].map(([alias, group]) => [alias, group.map(({ location }) => location)]))
  };
}

// src/formats/c/memory/addresses.ts
var NULL = 0n;
var INVALID = -1n;
var ANY_NUMBER = -2n;
function offsetOf({ region, index }) {
  return region.whole.offset / 8 + index * bytesIn(region.type);
}
var Addresses = class {
  /** The roots that have an address. */
  taken = /* @__PURE__ */ new Set();
  arrays = /* @__PURE__ */ new Map();
  singles = /* @__PURE__ */ new Map();
  positions = /* @__PURE__ */ new Map();
  functions = /* @__PURE__ */ new Map();
  entries = /* @__PURE__ */ new Map();
  lowest = ANY_NUMBER;
  elementsOf(whole) {
    if (!this.arrays.has(whole)) {
      const { type } = whole.part(0);
      this.arrays.set(whole, this.region({ whole, type, length: whole.count, element: (i) => whole.part(i) }));
    }
    return this.arrays.get(whole);
  }
  positionOf(whole) {
    if (whole.parent?.type.kind === "array") return { region: this.elementsOf(whole.parent), index: whole.index };
    if (!this.singles.has(whole))
      this.singles.set(whole, this.region({ whole, type: whole.type, length: 1, element: () => whole }));
    return { region: this.singles.get(whole), index: 0 };
  }
  of(position) {
    const address2 = position.region.base + BigInt(position.index);
    this.positions.set(address2, position);
    return address2;
  }
  ofFunction(symbol) {
    if (!this.entries.has(symbol)) {
      this.entries.set(symbol, this.allocate(0));
      this.functions.set(this.lowest, symbol);
    }
    return this.entries.get(symbol);
  }
  positionAt(address2) {
    return this.positions.get(address2);
  }
  functionAt(address2) {
    return this.functions.get(address2);
  }
  /** As a trace shows it. */
  describe(address2) {
    if (address2 >= NULL) return address2 === NULL ? "NULL" : `0x${address2.toString(16)}`;
    const position = this.positions.get(address2);
    if (position === void 0) return this.functions.get(address2)?.name ?? "invalid";
    const { region, index } = position;
    return region.element(index) === region.whole && index > 0 ? `&${region.whole.name} + 1` : `&${region.element(index).name}`;
  }
  region(shape) {
    this.taken.add(shape.whole.root);
    return { ...shape, base: this.allocate(shape.length) };
  }
  allocate(length) {
    this.lowest -= BigInt(length + 1);
    return this.lowest;
  }
};

// src/formats/c/lower/operand.ts
function isInteger(operand) {
  return operand.type.kind === "integer";
}
function isPointer(operand) {
  return operand.type.kind === "pointer";
}
function lvalueOf(object) {
  return { type: object.type, options: [{ when: TRUE, object }], fails: FALSE };
}
function fixedPointer(type, address2) {
  return { type, term: constant(address2), targets: /* @__PURE__ */ new Set([address2]), fails: FALSE };
}
function among(term, numbers) {
  const runs = [];
  for (const number of [...numbers].sort(compareIntegers)) {
    if (runs.at(-1)?.high === number - 1n) runs.at(-1).high = number;
    else runs.push({ low: number, high: number });
  }
  return some(runs.map((run2) => run2.low === run2.high ? compare(term, "==", constant(run2.low)) : within(term, run2)));
}

// src/formats/c/lower/conversions.ts
function refuseType(type, at) {
  if (type.kind === "unsupported") refuse(at, type.problem);
  return refuse(
    at,
    problemOf(type) ?? (type.kind === "struct" && type.isUnion ? UNIONS : "The types here do not go together.")
  );
}
var DANGLING = "the use of a pointer that was never set, or whose object has ended";
function useFails({ variables }, { term, targets, fails }) {
  return or(fails, targets.has(INVALID) ? checked(variables, DANGLING, equals(term, INVALID)) : FALSE);
}
function integerOf(operand, at) {
  return isInteger(operand) ? operand : refuse(at, `This is a ${operand.type.kind}, but an integer is needed.`);
}
function truthOf(context, operand, at) {
  if (!isPointer(operand)) return integerOf(operand, at);
  const { term, targets } = operand;
  if (targets.size > 0 && !targets.has(NULL) && !targets.has(ANY_NUMBER))
    return { ...literal(BOOL2, 1), fails: useFails(context, operand) };
  return indicator(comparison("!=", term), useFails(context, operand));
}
function pointerOf(context, operand, type, at) {
  if (isPointer(operand)) return { ...operand, type };
  const { cases, fails } = convert(integerOf(operand, at), context.platform.size, context.variables);
  return {
    type,
    term: chosen(cases),
    targets: new Set(cases.map(({ term }) => constantValue(term) ?? ANY_NUMBER)),
    fails
  };
}
function converted(context, operand, type, at) {
  const { variables, platform } = context;
  if (type.kind === "pointer") return pointerOf(context, operand, type, at);
  if (type.kind !== "integer")
    return type.kind === "struct" && isAlike(type, operand.type) ? operand : refuseType(type, at);
  if (!isPointer(operand) || type.isBool) return convert(truthOf(context, operand, at), type, variables);
  if ([...operand.targets].some((target) => target < ANY_NUMBER)) {
    refuse(at, "The address of an object or function cannot become an integer.");
  }
  return convert(
    plain(platform.size, operand.term, useFails(context, operand), machineRange(platform.size)),
    type,
    variables
  );
}
function indeterminate(context, type) {
  if (type.kind === "pointer") return fixedPointer(type, INVALID);
  return type.kind === "integer" ? plain(type, context.variables.choose(rangeOf(type, context.platform))) : void 0;
}
function arbitrary(context, type) {
  context.memory.hasHardware = true;
  if (type.kind === "integer")
    return { ...indeterminate(context, type), range: rangeOf(type, context.platform) };
  if (type.kind !== "pointer") return void 0;
  return {
    type,
    term: context.variables.choose(machineRange(context.platform.size)),
    targets: /* @__PURE__ */ new Set([ANY_NUMBER]),
    fails: FALSE
  };
}
function zero(type) {
  return type.kind === "pointer" ? fixedPointer(type, NULL) : type.kind === "integer" ? literal(type, 0) : void 0;
}

// src/formats/c/memory/storage.ts
var Storage = class _Storage {
  constructor(origin, type, name2 = origin.name, offset2 = 0, width = 8 * bytesIn(type), parent, index = 0, isView = false) {
    this.origin = origin;
    this.type = type;
    this.name = name2;
    this.offset = offset2;
    this.width = width;
    this.parent = parent;
    this.index = index;
    this.isView = isView;
    this.root = parent?.root ?? this;
  }
  origin;
  type;
  name;
  offset;
  width;
  parent;
  index;
  isView;
  root;
  parts = /* @__PURE__ */ new Map();
  view;
  get end() {
    return this.offset + this.width;
  }
  get hasParts() {
    return this.type.kind === "array" || this.type.kind === "struct" && !this.type.isUnion;
  }
  /** Unions and floating-point numbers take up room, but nothing reads them. */
  get isScalar() {
    return this.type.kind === "integer" || this.type.kind === "pointer";
  }
  get count() {
    return this.type.kind === "array" ? this.type.length : membersOf(this.type).length;
  }
  get bytes() {
    const type = { kind: "array", of: qualified(BYTE, this.type), length: this.width / 8 };
    this.view ??= new _Storage(this.origin, type, `((char *) &${this.name})`, this.offset, this.width, this, 0, true);
    return this.view;
  }
  part(index) {
    let part = this.parts.get(index);
    if (part === void 0) {
      const { origin, type, name: name2, offset: offset2 } = this;
      if (type.kind === "array") {
        const width = 8 * bytesIn(type.of);
        part = new _Storage(
          origin,
          type.of,
          `${name2}[${index}]`,
          offset2 + index * width,
          width,
          this,
          index,
          this.isView
        );
      } else {
        const member = membersOf(type)[index];
        const full = member.name === void 0 ? name2 : `${name2}.${member.name}`;
        part = new _Storage(
          origin,
          qualified(member.type, type),
          full,
          offset2 + member.offset,
          member.width,
          this,
          index
        );
      }
      this.parts.set(index, part);
    }
    return part;
  }
  /** The parts that overlap these bits. */
  *partsIn(from, to) {
    if (this.type.kind === "array") {
      const width = this.width / this.count;
      const last = Math.min(this.count, Math.ceil((to - this.offset) / width));
      for (let i = Math.max(0, Math.floor((from - this.offset) / width)); i < last && width > 0; i++)
        yield this.part(i);
    } else {
      for (let i = 0; i < this.count; i++) if (this.part(i).offset < to && this.part(i).end > from) yield this.part(i);
    }
  }
  /** The cells that overlap these bits, in order. */
  cells(at, from = this.offset, to = this.end, into = []) {
    if (this.hasParts) for (const part of this.partsIn(from, to)) part.cells(at, from, to, into);
    else if (into.push(this) > MAX_C_CELLS) refuseLarge(this, at);
    return into;
  }
};
function refuseLarge({ root }, at) {
  const advice = "Make it smaller, perhaps with 'constants'.";
  return refuse(
    at,
    `This may reach more than ${MAX_C_CELLS} parts of ${quote(root.name)}, which is the limit. ${advice}`
  );
}

// src/formats/c/lower/cells.ts
var NOT_CONSTANT = "A global or static variable must start with a constant.";
var UNDEFINED = "A global or static variable must start with a constant, without a division by zero or an overflow.";
function initialiserOf({ parent, origin, index }) {
  if (parent === void 0) return origin.variable?.initialiser;
  const whole = initialiserOf(parent);
  return whole?.value === void 0 ? whole?.parts.get(index) : refuse(whole.value.at, NOT_CONSTANT);
}
function initialValue(context, cell) {
  if (cell.origin.start !== "zero") return cell.type.kind === "pointer" ? INVALID : void 0;
  const node = initialiserOf(cell)?.value;
  if (node === void 0) return 0n;
  if (context.setting.callees.takesSteps(node)) refuse(node.at, NOT_CONSTANT);
  const given = context.evaluate(node);
  const operand = (isFalse(given.fails) ? void 0 : folded(node, context.platform)) ?? given;
  const value = converted(context, operand, cell.type, node.at);
  const isAddress = isPointer(value) && isFalse(value.fails);
  return (isInteger(value) ? constantOf(value) : isAddress ? constantValue(value.term) : void 0) ?? refuse(node.at, isFalse(value.fails) ? NOT_CONSTANT : UNDEFINED);
}
function isFixed({ platform }, { origin, type, root }) {
  const isKept = root.type.kind === "integer" && !platform.isMachine;
  return origin.kind === "static" && origin.start === "zero" && type.isConst === true && !type.isVolatile && !isKept;
}
function variableOf(context, given, at) {
  const { memory, variables } = context;
  const cell = given.origin.kind === "device" ? memory.register(given, at) : given;
  if (!variables.names.has(cell)) {
    const initial = initialValue(context, cell);
    const range = cell.type.kind === "integer" ? rangeOf(cell.type, variables) : void 0;
    variables.add(memory.nameFor(cell), cell, range, initial);
    const isLasting = cell.origin.kind !== "automatic" && cell.origin.kind !== "temporary";
    if (cell.type.kind === "pointer" && isLasting) memory.targets.add(memory.targets.sets, cell, [initial]);
  }
  return variables.names.get(cell);
}
function isChanging(context, { origin, type }, isVolatile) {
  return context.setting.isChanging && (origin.kind === "static" || origin.kind === "device") && (isVolatile || type.isVolatile) === true;
}
function demandKnown({ memory }, { origin }, at) {
  if (origin.kind === "device" && (origin.address === void 0 || memory.hasStrayWrite)) {
    refuse(
      at,
      "This may use an address that is computed or comes from a stub. Only 'volatile' registers can be used so, while 'volatile' is 'changing'."
    );
  }
}
function storedPointer(context, cell, type, name2) {
  const targets = new Set(context.setsOf(cell)?.get(cell));
  const [only] = targets;
  return targets.size === 1 && only !== ANY_NUMBER ? fixedPointer(type, only) : { type, term: variable(name2), targets, fails: FALSE };
}
function stored(context, cell, at) {
  const { type, origin } = cell;
  if (type.kind !== "integer" && type.kind !== "pointer") refuseType(type, at);
  if (isFixed(context, cell)) {
    const value = initialValue(context, cell);
    return type.kind === "pointer" ? fixedPointer(type, value) : literal(type, value);
  }
  if (type.kind === "pointer" && origin.start === "input") {
    refuse(at, `Pointers from outside the program are not supported. Define ${quote(cell.root.name)} in a harness.`);
  }
  const name2 = variableOf(context, cell, at);
  if (origin.kind !== "temporary") context.effects.reads.add(name2);
  if (type.kind === "pointer") return storedPointer(context, cell, type, name2);
  return plain(type, variable(name2), FALSE, cell.root === cell ? void 0 : rangeOf(type, context.platform));
}
function read(context, cell, isVolatile, at) {
  if (!isChanging(context, cell, isVolatile)) {
    demandKnown(context, cell, at);
    return stored(context, cell, at);
  }
  if (cell.type.kind === "pointer") {
    refuse(at, `The pointer ${quote(cell.name)} is volatile, so it could hold anything. Set 'volatile' to 'memory'.`);
  }
  context.memory.notes.add(
    "Each read of a volatile object with static storage gives any value, and a formula sees what was last written. Set 'volatile' to 'memory' to read that back."
  );
  return arbitrary(context, cell.type) ?? refuseType(cell.type, at);
}

// src/formats/c/lower/bits.ts
function bitsRange(width) {
  return { low: 0n, high: powerOfTwo(width) - 1n };
}
function slice(whole, from, to) {
  return from === 0 ? lowBits(whole, to) : divide("/", lowBits(whole, to), constant(powerOfTwo(from)));
}
function bitsOf(context, cell, value, at) {
  if (isInteger(value)) return boundedOf(value, context.variables);
  return refuse(at, `The bytes of a pointer such as ${quote(cell.name)} cannot be used.`);
}
function readBits(context, root, from, to, isVolatile, at) {
  const parts = [];
  let next = from;
  const padUpTo = (end2) => {
    if (end2 > next) parts.push(scale(context.variables.choose(bitsRange(end2 - next)), powerOfTwo(next - from)));
  };
  for (const cell of root.cells(at, from, to)) {
    const start = Math.max(from, cell.offset);
    padUpTo(start);
    next = Math.min(to, cell.end);
    const whole = bitsOf(context, cell, read(context, cell, isVolatile, at), at);
    parts.push(scale(slice(whole, start - cell.offset, next - cell.offset), powerOfTwo(start - from)));
  }
  padUpTo(to);
  return sum(parts);
}
function fromBits(context, bits, width, type) {
  return wrap(plain(type, bits, FALSE, bitsRange(width)), type, context.variables);
}
function spliced2(context, cell, old, from, to, bits) {
  const type = cell.type;
  const fresh = add(lowBits(old, from), scale(bits, powerOfTwo(from)));
  if (to === cell.width) return fromBits(context, fresh, to, type);
  return plain(type, add(subtract(old.term, lowBits(old, to)), fresh), FALSE, old.range && machineRange(type));
}

// src/formats/c/lower/access.ts
function casesOf(value) {
  return isPointer(value) ? [{ when: TRUE, term: value.term }] : value.cases;
}
function selected(context, type, options, fails, at) {
  const values = options.map(({ value }) => converted(context, value, type, at));
  if (values.length === 1) return { ...values[0], fails: or(values[0].fails, fails) };
  context.spend(values.length, at);
  const term = chosen(values.map((value, i) => ({ when: options[i].when, term: chosen(casesOf(value)) })));
  if (type.kind === "pointer")
    return { type, term, fails, targets: new Set(values.flatMap((value) => [...value.targets])) };
  if (type.kind !== "integer") refuseType(type, at);
  return plain(
    type,
    term,
    fails,
    hull(values.map((value) => rangeOfValue(value, context.variables))) ?? rangeOf(type, context.platform)
  );
}
function readObject(context, object, isVolatile, at) {
  if (!object.isView) return read(context, object, isVolatile, at);
  return fromBits(context, readBits(context, object.root, object.offset, object.end, isVolatile, at), BYTE.bits, BYTE);
}
function shapeOf(type, at) {
  sizeOf(type, at);
  if (type.isUnion) refuseType(type, at);
  return new Storage({ name: type.tag ?? "a struct", kind: "temporary", start: "zero", rank: 0 }, type).cells(at);
}
function load(context, from, at) {
  const { type, options, fails } = from;
  const across = (own, objectOf, failure) => {
    const values = options.map(({ when }, i) => ({
      when,
      value: readObject(context, objectOf(i), own.isVolatile, at)
    }));
    return selected(context, own, values, failure, at);
  };
  if (type.kind === "integer" || type.kind === "pointer") return across(type, (i) => options[i].object, fails);
  if (type.kind !== "struct") refuseType(type, at);
  const cells = options.map(({ object }) => object.cells(at));
  const parts = shapeOf(type, at).map(
    (cell, k) => cell.isScalar ? across(cell.type, (i) => cells[i][k], FALSE) : void 0
  );
  return { type, parts, fails, from };
}
var READ_ONLY = "a write to a constant";
function isReadOnly({ origin, type }) {
  return origin.kind === "static" && type.isConst === true;
}
function writeByte(context, byte, when, value, at) {
  const bits = boundedOf(convert(value, BYTE, context.variables), context.variables);
  return byte.root.cells(at, byte.offset, byte.end).map((cell) => {
    const [from, to] = [Math.max(cell.offset, byte.offset), Math.min(cell.end, byte.end)];
    const old = bitsOf(context, cell, stored(context, cell, at), at);
    const part = slice(bits, from - byte.offset, to - byte.offset);
    return { cell, when, value: spliced2(context, cell, old, from - cell.offset, to - cell.offset, part) };
  });
}
function isStray(context, cell, type, at) {
  const { memory } = context;
  if (cell.origin.kind !== "device") return false;
  if (cell.type.kind === "pointer") refuse(at, "A pointer cannot be stored at a fixed address.");
  if (cell.origin.address !== void 0) return false;
  if (!isChanging(context, cell, type.isVolatile)) demandKnown(context, cell, at);
  memory.targets.hasGrown ||= !memory.hasStrayWrite;
  memory.hasStrayWrite = true;
  return true;
}
function changeOf(context, target, given, at) {
  const value = converted(context, given, target.type, at);
  const refused = [];
  const writes = target.options.flatMap(({ when, object }) => {
    const cells = object.cells(at);
    const parts = isInteger(value) || isPointer(value) ? [value] : value.parts;
    const own = cells.flatMap((cell, i) => {
      if (cell.isView) return writeByte(context, cell, when, value, at);
      return cell.isScalar && !isStray(context, cell, target.type, at) ? [{ cell, when, value: parts[i] }] : [];
    });
    if (!own.some(({ cell }) => isReadOnly(cell))) return own;
    refused.push(when);
    return [];
  });
  return { writes, fails: or(value.fails, target.fails, checked(context.variables, READ_ONLY, some(refused))) };
}
function together(changes) {
  return { writes: changes.flatMap(({ writes }) => writes), fails: some(changes.map(({ fails }) => fails)) };
}
function apply(context, at, { writes, fails }, running) {
  const { memory, platform } = context;
  const isPlain = !platform.isMachine && writes.every(({ cell, value }) => cell.root === cell && !value.range);
  let cases = [{ when: TRUE, update: /* @__PURE__ */ new Map() }];
  const names = writes.map(({ cell, when, value: given }) => {
    const name2 = variableOf(context, cell, at);
    const value = converted(context, given, cell.type, at);
    const parts = casesOf(value);
    context.spend(cases.length * (parts.length + (isInteger(value) ? weightOf(value) >> 4 : 0)), at);
    if (parts.length > 1 && isTrue(when) && (isPlain || cases.length * parts.length <= MAX_RANGED_CASES)) {
      context.spend(cases.length * parts.length * cases[0].update.size, at);
      cases = cases.flatMap(
        ({ when: before, update: update2 }) => parts.map((part) => ({ when: and(before, part.when), update: new Map(update2).set(name2, part.term) }))
      );
    } else {
      for (const { update: update2 } of cases)
        update2.set(name2, conditional(when, chosen(parts), update2.get(name2) ?? variable(name2)));
    }
    if (isPointer(value)) memory.targets.add(context.setsOf(cell), cell, value.targets);
    if (cell.origin.kind !== "temporary") context.effects.writes.add(name2);
    return name2;
  });
  const succeeds = not(fails);
  const next = newPoint();
  for (const { when, update: update2 } of cases) context.edge(at, all([succeeds, when]), next, update2, running);
  context.fail(at, fails, running);
  context.here = next;
  return names;
}
function assign(context, at, target, value) {
  return apply(context, at, changeOf(context, target, value, at));
}

// src/formats/c/lower/reach.ts
function isCharacter(type) {
  return type.kind === "integer" && type.bits === 8;
}
function fits(a, b) {
  return isAlike(a, b) && bytesIn(a) === bytesIn(b);
}
function objectAt(whole, offset2, type) {
  if (whole.offset === offset2 && fits(whole.type, type) && whole.width === 8 * bytesIn(type)) return whole;
  const [part] = whole.hasParts ? whole.partsIn(offset2, offset2 + 1) : [];
  return part && objectAt(part, offset2, type);
}
function extentOf({ region }) {
  let { whole } = region;
  if (whole.isView) return whole.parent;
  while (whole.parent?.type.kind === "array") whole = whole.parent;
  return whole;
}
function adapted(addresses, position, type, goesBack) {
  const { region, index } = position;
  const { root } = region.whole;
  const offset2 = offsetOf(position);
  const leavesView = goesBack && region.whole.isView;
  if (fits(region.type, type) && !leavesView) return position;
  if (isCharacter(type)) {
    const extent = goesBack ? root : extentOf(position);
    const bytes = extent.type.kind === "array" && isCharacter(extent.type.of) ? extent : extent.bytes;
    return { region: addresses.elementsOf(bytes), index: offset2 - extent.offset / 8 };
  }
  const isEnd = index === region.length;
  const object = objectAt(root, 8 * (isEnd ? offset2 - bytesIn(type) : offset2), type);
  const found = object && addresses.positionOf(object);
  return found && { region: found.region, index: found.index + Number(isEnd) };
}
function reached(context, { targets }, type, at, goesBack = false) {
  const { addresses } = context.memory;
  const found = [];
  let other;
  context.spend(targets.size, at);
  for (const address2 of targets) {
    const held = addresses.positionAt(address2);
    if (held === void 0 || context.setsOf(held.region.whole) === void 0) continue;
    const position = type === void 0 ? held : adapted(addresses, held, type, goesBack);
    if (position !== void 0) found.push({ address: address2, position });
    else if (!held.region.whole.isView) other = held.region.whole;
    else other ??= held.region.whole.parent;
  }
  if (other === void 0) return found;
  const message = `This uses ${quote(other.name)} through a pointer to another type`;
  if (found.length === 0) refuse(at, `${message}, which is not supported. Copy its bytes with memcpy.`);
  context.warn(at, `${message}, unless the pointer never points there. Such a use goes to 'error'.`);
  return found;
}
function holdsOneOf({ term, targets }, addresses) {
  if (addresses.length === targets.size && addresses.length > 0) return TRUE;
  const known2 = among(
    term,
    addresses.filter((address2) => address2 !== ANY_NUMBER)
  );
  return or(known2, addresses.includes(ANY_NUMBER) ? compare(term, ">", ZERO) : FALSE);
}
function failsUnless(context, pointer, addresses) {
  if (pointer.targets.size === 0 && context.marked.some(({ refusal }) => refusal)) return pointer.fails;
  const targets = pointer.targets.has(ANY_NUMBER) ? /* @__PURE__ */ new Set([...pointer.targets, NULL]) : pointer.targets;
  const misses = not(holdsOneOf({ ...pointer, targets }, addresses));
  const { term } = pointer;
  if (targets.has(NULL) && !addresses.includes(NULL))
    checked(context.variables, "the use of a null pointer", equals(term, NULL));
  if (targets.has(INVALID)) checked(context.variables, DANGLING, equals(term, INVALID));
  return or(
    pointer.fails,
    checked(context.variables, "the use of a pointer outside its object, or to the wrong kind of object", misses)
  );
}
function numbersOf({ targets }) {
  return targets.has(ANY_NUMBER) ? [ANY_NUMBER] : [...targets].filter((target) => target > NULL);
}
function dereference(context, pointer, at) {
  const type = pointer.type.to;
  sizeOf(type, at);
  const objects = reached(context, pointer, type, at).flatMap(
    ({ address: address2, position: { region, index } }) => index < region.length ? [{ address: address2, object: region.element(index) }] : []
  );
  for (const address2 of numbersOf(pointer)) {
    objects.push({ address: address2, object: context.memory.device(address2 === ANY_NUMBER ? void 0 : address2, type) });
  }
  const options = objects.map(({ address: address2, object }) => ({
    when: objects.length === 1 ? TRUE : holdsOneOf(pointer, [address2]),
    object
  }));
  return {
    type,
    options,
    fails: failsUnless(
      context,
      pointer,
      objects.map(({ address: address2 }) => address2)
    )
  };
}

// src/formats/c/lower/copying.ts
function exceeds(count, bits) {
  const bytes = BigInt(Math.floor(bits / 8));
  if (count.range !== void 0 && count.range.high <= bytes) return FALSE;
  return compare(count.term, ">", constant(bytes));
}
function stretchesOf(context, pointer, count, at) {
  if (numbersOf(pointer).length > 0) refuse(at, "Only the program's own objects can be set or copied as bytes.");
  const { to } = pointer.type;
  const held = reached(context, pointer, void 0, at);
  const isTyped = to.kind === "struct" && problemOf(to) === void 0 && !held.some(({ position }) => isCharacter(position.region.type));
  const objects = isTyped ? reached(context, pointer, to, at) : held;
  const stretches = objects.map(({ address: address2, position }) => ({
    when: objects.length === 1 ? TRUE : holdsOneOf(pointer, [address2]),
    root: position.region.whole.root,
    start: 8 * offsetOf(position),
    end: extentOf(position).end
  }));
  const overruns = stretches.map(({ when, start, end: end2 }) => and(when, exceeds(count, end2 - start)));
  return {
    stretches,
    fails: or(
      failsUnless(
        context,
        pointer,
        objects.map(({ address: address2 }) => address2)
      ),
      checked(context.variables, "a count of bytes past the end of an object", some(overruns))
    )
  };
}
function writesTo(context, cell, { when, start }, count, contents, at) {
  const [from, to] = [cell.offset - start, cell.end - start];
  const part = (end2) => {
    if (cell.type.kind === "pointer") return fixedPointer(cell.type, INVALID);
    const first = Math.max(from, 0);
    const old = bitsOf(context, cell, stored(context, cell, at), at);
    return spliced2(context, cell, old, first - from, end2 - from, contents.bits(first, end2));
  };
  const writes = [];
  const write2 = (condition, compute) => {
    const value = isFalse(condition) ? void 0 : compute();
    if (value !== void 0) writes.push({ cell, when: and(when, condition), value });
  };
  write2(exceeds(count, to - 1), () => from < 0 ? part(to) : contents.whole(cell, from));
  for (let bytes = Math.max(0, Math.floor(from / 8)) + 1; 8 * bytes < to; bytes++)
    write2(equals(count.term, bytes), () => part(8 * bytes));
  return writes;
}
function fill(context, target, count, contents, fails, at) {
  const { stretches, fails: misses } = stretchesOf(context, target, count, at);
  const failures = [fails, misses];
  const writes = stretches.flatMap((stretch) => {
    const { root, start, end: end2, when } = stretch;
    const last = Math.min(end2, start + 8 * Number(count.range.high));
    const cells = last > start ? root.cells(at, start, last).filter((cell) => cell.isScalar) : [];
    context.spend(cells.length, at);
    for (const cell of cells.filter(isReadOnly))
      failures.push(checked(context.variables, READ_ONLY, and(when, exceeds(count, Math.max(0, cell.offset - start)))));
    return cells.flatMap((cell) => isReadOnly(cell) ? [] : writesTo(context, cell, stretch, count, contents, at));
  });
  apply(context, at, { writes, fails: some(failures) });
}
function countOf2(context, size) {
  return boundedOf(convert(size, context.platform.size, context.variables), context.variables);
}
function setBytes(context, target, value, size, at) {
  const byte = boundedOf(convert(value, BYTE, context.variables), context.variables);
  const bits = (from, to) => {
    const first = from - from % 8;
    const ones = (powerOfTwo(8 * Math.ceil((to - first) / 8)) - 1n) / 255n;
    return slice({ term: scale(byte.term, ones), range: { low: 0n, high: 255n * ones } }, from - first, to - first);
  };
  const whole = ({ type, width }, offset2) => {
    if (type.kind === "integer") return fromBits(context, bits(offset2, offset2 + width), width, type);
    const options = [equals(byte.term, 0), TRUE].map((when, i) => ({
      when,
      value: fixedPointer(type, i === 0 ? NULL : INVALID)
    }));
    const possible = options.filter(({ when }) => !isFalse(when));
    return selected(context, type, byte.range?.high === 0n ? possible.slice(0, 1) : possible, FALSE, at);
  };
  fill(context, target, countOf2(context, size), { whole, bits }, or(value.fails, size.fails), at);
}
function overlap(targets, sources, count) {
  const clashes = (a, b) => a.root === b.root && a.start !== b.start ? and(a.when, b.when, exceeds(count, Math.abs(a.start - b.start))) : FALSE;
  return some(targets.flatMap((a) => sources.map((b) => clashes(a, b))));
}
function copyBytes(context, target, source, size, mayOverlap, at) {
  const count = countOf2(context, size);
  const { stretches, fails } = stretchesOf(context, source, count, at);
  const longEnough = (bits2) => stretches.filter(({ start, end: end2 }) => start + bits2 <= end2);
  const bitsIn = ({ root, start }, from, to) => readBits(context, root, start + from, start + to, false, at);
  const bits = (from, to) => chosen(longEnough(to).map((each) => ({ when: each.when, term: bitsIn(each, from, to) })));
  const valueIn = (stretch, { type, width }, offset2) => {
    const from = stretch.start + offset2;
    const [cell] = stretch.root.cells(at, from, from + width);
    if (cell?.offset === from && cell.width === width && isAlike(cell.type, type))
      return read(context, cell, false, at);
    if (type.kind === "pointer") refuse(at, "This may make a pointer of bytes that are none, which is not supported.");
    return fromBits(context, bitsIn(stretch, offset2, offset2 + width), width, type);
  };
  const whole = (cell, offset2) => {
    const options = longEnough(offset2 + cell.width).map((each) => ({
      when: each.when,
      value: valueIn(each, cell, offset2)
    }));
    return options.length === 0 ? void 0 : selected(context, cell.type, options, FALSE, at);
  };
  const targets = stretchesOf(context, target, count, at).stretches;
  context.spend(targets.length * stretches.length, at);
  fill(
    context,
    target,
    count,
    { whole, bits },
    or(
      fails,
      size.fails,
      mayOverlap ? FALSE : checked(context.variables, "a copy between bytes that overlap", overlap(targets, stretches, count))
    ),
    at
  );
}

// src/formats/c/lower/effects.ts
function noEffects() {
  return {
    reads: /* @__PURE__ */ new Set(),
    writes: /* @__PURE__ */ new Set(),
    assigns: /* @__PURE__ */ new Set(),
    marks: false,
    fails: false,
    checks: false,
    loops: false
  };
}
function addEffects(into, effects) {
  for (const kind of ["reads", "writes", "assigns"]) for (const name2 of effects[kind]) into[kind].add(name2);
  for (const kind of ["marks", "fails", "checks", "loops"]) into[kind] ||= effects[kind];
}
function isVisible({ writes, assigns, marks }) {
  return marks || [...writes].some((name2) => !assigns.has(name2));
}
function conflict(a, b) {
  const shared = [...a.writes].find((name2) => b.reads.has(name2) || b.writes.has(name2));
  if (shared !== void 0) return `one operand changes ${quote(shared)} and another uses it`;
  if (isVisible(a) && isVisible(b)) return "two operands have side effects";
  if (isVisible(a) && (b.fails && b.checks || b.loops))
    return "one operand has a side effect and another may not finish";
  return a.fails && a.checks && b.loops ? "one operand may fail and another may not finish" : void 0;
}
function orderMatters(a, b) {
  return conflict(a, b) ?? conflict(b, a);
}

// src/formats/c/lower/order.ts
function unsequenced(context, at, nodes, evaluate3) {
  const { callees } = context.setting;
  if (nodes.length === 1 || !nodes.some((node) => callees.takesSteps(node))) return nodes.map(evaluate3);
  const [before, start] = [context.here, newPoint()];
  context.enter(start);
  const values = [];
  const earlier = noEffects();
  for (const [i, node] of nodes.entries()) {
    const effects = context.track(node.at, () => values.push(evaluate3(node, i)));
    effects.fails ||= !isFalse(values[i].fails);
    const reason = orderMatters(earlier, effects);
    if (reason !== void 0)
      refuse(at, `C leaves the order of evaluation open here, and ${reason}. Split this into statements.`);
    addEffects(earlier, effects);
  }
  if (earlier.marks || earlier.loops) {
    const after2 = context.here;
    before.jump = void 0;
    context.here = before;
    context.drop(at, {
      fails: some(values.filter((_, i) => !callees.takesSteps(nodes[i])).map(({ fails }) => fails))
    });
    context.jump(start);
    context.here = after2;
  }
  return values;
}

// src/formats/c/lower/initialise.ts
function filled(objects, make, at) {
  const cells = objects.flatMap((object) => object.cells(at)).filter((cell) => cell.isScalar);
  return { writes: cells.map((cell) => ({ cell, when: TRUE, value: make(cell.type) })), fails: FALSE };
}
function forget(context, objects, at) {
  const change = filled(objects, (type) => indeterminate(context, type), at);
  if (change.writes.length > 0) apply(context, at, change);
}
function hasPointers(type) {
  if (type.kind === "array") return hasPointers(type.of);
  return type.kind === "pointer" || type.kind === "struct" && membersOf(type).some((member) => hasPointers(member.type));
}
function leaveUnset(context, object, at) {
  const pointers = hasPointers(object.type) ? object.cells(at).filter(({ type }) => type.kind === "pointer") : [];
  for (const cell of pointers) context.memory.targets.add(context.setsOf(cell), cell, [INVALID]);
}
function store(context, at, object, node) {
  const { callees } = context.setting;
  const target = lvalueOf(object);
  let names = [];
  if (node.kind === "call" && callees.pureMeaning(node) === void 0) {
    context.setting.call(context, node, (value, where) => {
      names = assign(context, where, target, value);
    });
    return names;
  }
  let change;
  const { assigns } = context.track(at, () => {
    change = changeOf(context, target, context.evaluate(node, object.type), at);
  });
  return applyOnce(context, at, change, assigns);
}
function applyOnce(context, at, change, earlier) {
  const names = apply(context, at, change);
  const twice = names.find((name2) => earlier.has(name2));
  return twice === void 0 ? names : refuse(at, `This changes ${quote(twice)} twice. Split it into statements.`);
}
function isInert(node) {
  if (node.kind === "unary" || node.kind === "cast") return operandsOf(node).every(isInert);
  return node.kind === "constant" || node.kind === "unsupported" && node.type !== void 0;
}
function plan(object, initialiser, into, at) {
  if (initialiser !== void 0 && !object.hasParts && !object.isScalar) {
    if (!valuesOf(initialiser).every(isInert)) refuseType(object.type, at);
  } else if (initialiser?.value !== void 0) into.given.push({ object, node: initialiser.value });
  else if (initialiser === void 0 || !object.hasParts) into.zeroed.push(object);
  else for (let i = 0; i < object.count; i++) plan(object.part(i), initialiser.parts.get(i), into, at);
  return into;
}
function initialise(context, object, initialiser, at) {
  object.cells(at);
  const { given, zeroed } = plan(object, initialiser, { given: [], zeroed: [] }, at);
  if (given[0]?.object === object) return store(context, at, object, given[0].node);
  if (given.length + zeroed.length === 0) return [];
  const changes = unsequenced(
    context,
    at,
    given.map(({ node }) => node),
    (node, i) => changeOf(context, lvalueOf(given[i].object), context.evaluate(node, given[i].object.type), node.at)
  );
  return apply(context, at, together([...changes, filled(zeroed, zero, at)]));
}

// src/formats/c/lower/pointers.ts
function pointerInto(context, { options, fails }, to, positionOf, at) {
  const addresses = options.map(({ object }) => {
    if (object.origin.kind !== "device") return context.memory.addresses.of(positionOf(object));
    const { address: address2 } = object.origin;
    return (address2 ?? refuse(at, "The address of a part of a device is needed, but that of the device is not known.")) + BigInt(object.offset >> 3);
  });
  const term = chosen(options.map(({ when }, i) => ({ when, term: constant(addresses[i]) })));
  return { type: pointerTo(to, context.platform), term, targets: new Set(addresses), fails };
}
function addressOf(context, lvalue, at) {
  return pointerInto(context, lvalue, lvalue.type, (object) => context.memory.addresses.positionOf(object), at);
}
function demandElements(array, at) {
  if (array.type.kind !== "array" || array.type.length === 0) refuse(at, "Flexible array members are not supported.");
  return array.type.of;
}
function firstElement(context, array, at) {
  const first = (object) => ({ region: context.memory.addresses.elementsOf(object), index: 0 });
  return pointerInto(context, array, demandElements(array, at), first, at);
}
function strideType({ type }, at) {
  const to = type.to.kind === "void" ? BYTE : type.to;
  sizeOf(to, at);
  return to;
}
function wayWithin(context, pointer, group, delta, at) {
  const { region } = group[0].position;
  const bounds2 = { low: 0n, high: BigInt(region.length) };
  const reach = delta.range ?? { low: -bounds2.high, high: bounds2.high };
  const indices = /* @__PURE__ */ new Set();
  let mayLeave = delta.range === void 0;
  for (const { position } of group) {
    const [low, high] = [reach.low + BigInt(position.index), reach.high + BigInt(position.index)];
    mayLeave ||= low < 0n || high > bounds2.high;
    if (high < 0n || low > bounds2.high || indices.size > region.length) continue;
    const inside = meet({ low, high }, bounds2);
    if (inside.high - inside.low > MAX_C_CELLS) refuseLarge(region.whole, at);
    for (let index = Number(inside.low); index <= inside.high; index++) indices.add(index);
  }
  const shift2 = region.base + BigInt(group[0].position.index) - group[0].address;
  const term = add(addConstant(pointer.term, shift2), delta.term);
  return {
    when: holdsOneOf(
      pointer,
      group.map(({ address: address2 }) => address2)
    ),
    term,
    isInside: mayLeave ? within(addConstant(term, -region.base), bounds2) : TRUE,
    targets: [...indices].map((index) => context.memory.addresses.of({ region, index }))
  };
}
function advanced(context, pointer, count, sign, at) {
  const type = strideType(pointer, at);
  const { term, range } = boundedOf(count, context.variables);
  const delta = { term: scale(term, sign), range: range && sign < 0n ? { low: -range.high, high: -range.low } : range };
  const fixed = constantValue(delta.term);
  const objects = reached(context, pointer, type, at, fixed !== void 0 && fixed < 0n);
  const groups = groupBy(
    objects,
    ({ address: address2, position: { region, index } }) => `${region.base} ${address2 - BigInt(index)}`
  );
  const ways = [...groups.values()].map((group) => wayWithin(context, pointer, group, delta, at));
  const numbers = numbersOf(pointer);
  if (numbers.length > 0) {
    const [size, allowed] = [BigInt(bytesIn(type)), { low: 1n, high: machineRange(context.platform.size).high }];
    const sum2 = add(pointer.term, scale(delta.term, size));
    const moved = numbers.map(
      (number) => fixed === void 0 || number === ANY_NUMBER ? ANY_NUMBER : number + fixed * size
    );
    const targets = moved.filter((target, i) => target > NULL || fixed === void 0 || numbers[i] === ANY_NUMBER);
    ways.push({ when: holdsOneOf(pointer, numbers), term: sum2, isInside: within(sum2, allowed), targets });
  }
  const leaves = some(ways.map(({ when, isInside }) => and(ways.length === 1 ? TRUE : when, not(isInside))));
  const fails = or(
    failsUnless(context, pointer, [...objects.map(({ address: address2 }) => address2), ...numbers]),
    count.fails,
    checked(context.variables, "a pointer that leaves its array", leaves)
  );
  return { type: pointer.type, term: chosen(ways), targets: new Set(ways.flatMap(({ targets }) => targets)), fails };
}
function located(context, pointer, at) {
  const objects = reached(context, pointer, void 0, at);
  const ways = [...groupBy(objects, ({ position }) => position.region)].map(([region, group]) => ({
    when: holdsOneOf(
      pointer,
      group.map(({ address: address2 }) => address2)
    ),
    object: constant(BigInt(region.whole.origin.rank)),
    offset: addConstant(
      scale(addConstant(pointer.term, -region.base), BigInt(bytesIn(region.type))),
      BigInt(region.whole.offset / 8)
    )
  }));
  const numbers = numbersOf(pointer);
  if (numbers.length > 0)
    ways.push({ when: holdsOneOf(pointer, numbers), object: constant(-1n), offset: pointer.term });
  const [object, offset2] = ["object", "offset"].map(
    (key) => chosen(ways.map((way) => ({ when: way.when, term: way[key] })))
  );
  return {
    object,
    offset: offset2,
    fails: failsUnless(context, pointer, [...objects.map(({ address: address2 }) => address2), ...numbers])
  };
}
function distance(context, left, right, at) {
  const [a, b] = [located(context, left, at), located(context, right, at)];
  return {
    term: subtract(a.offset, b.offset),
    fails: or(
      a.fails,
      b.fails,
      checked(context.variables, "a comparison of pointers into different objects", compare(a.object, "!=", b.object))
    )
  };
}
function difference(context, left, right, at) {
  const { term, fails } = distance(context, left, right, at);
  const { long } = context.platform;
  return plain(long, divide("/", term, constant(BigInt(bytesIn(strideType(left, at))))), fails, machineRange(long));
}
function areEqual(context, left, right, at) {
  const placeOf = ({ position }) => `${position.region.whole.origin.rank} ${offsetOf(position)}`;
  const others = groupBy(reached(context, right, void 0, at), placeOf);
  const aliases = reached(context, left, void 0, at).flatMap(
    (one) => (others.get(placeOf(one)) ?? []).filter(({ address: address2 }) => address2 !== one.address).map(({ address: address2 }) => and(equals(left.term, one.address), equals(right.term, address2)))
  );
  return some([compare(left.term, "==", right.term), ...aliases]);
}
function comparePointers(context, operator, left, right, at) {
  if (operator === "==" || operator === "!=") {
    const equal = areEqual(context, left, right, at);
    return indicator(operator === "==" ? equal : not(equal), or(useFails(context, left), useFails(context, right)));
  }
  const { term, fails } = distance(context, left, right, at);
  return indicator(compare(term, operator, ZERO), fails);
}

// src/formats/c/lower/operations.ts
function operate(context, operator, left, right, at) {
  const { variables } = context;
  if (operator === "&&" || operator === "||")
    return binary(operator, truthOf(context, left, at), truthOf(context, right, at), variables, at);
  const pointer = [left, right].find(isPointer);
  if (pointer === void 0) {
    const [a, b] = [integerOf(left, at), integerOf(right, at)];
    if ((operator === "/" || operator === "%") && !constantOf(b)) context.effects.checks = true;
    return binary(operator, a, b, variables, at);
  }
  if (isComparisonOperator(operator)) {
    return comparePointers(
      context,
      operator,
      pointerOf(context, left, pointer.type, at),
      pointerOf(context, right, pointer.type, at),
      at
    );
  }
  if (operator === "+") return advanced(context, pointer, integerOf(pointer === left ? right : left, at), 1n, at);
  if (operator !== "-" || !isPointer(left)) refuse(at, `'${operator}' cannot be applied to a pointer here.`);
  return isPointer(right) ? difference(context, left, right, at) : advanced(context, left, integerOf(right, at), -1n, at);
}
function eitherPointer(context, test, arms, type, at) {
  const [then, otherwise] = arms.map((arm) => pointerOf(context, arm, type, at));
  return {
    type,
    term: conditional(isNonZero(test), then.term, otherwise.term),
    targets: /* @__PURE__ */ new Set([...then.targets, ...otherwise.targets]),
    fails: armFails(test, then.fails, otherwise.fails)
  };
}

// src/formats/c/lower/lvalues.ts
function pointerIn(operand, at) {
  return isPointer(operand) ? operand : refuse(at, "This is neither a pointer nor an array.");
}
function memberOf(whole, { name: name2, at }) {
  return pathTo(whole.type, name2, at).reduce(({ type, options, fails }, i) => {
    if (type.kind === "struct" && type.isUnion) refuseType(type, at);
    const parts = options.map(({ when, object }) => ({ when, object: object.part(i) }));
    return { type: qualified(membersOf(type)[i].type, type), options: parts, fails };
  }, whole);
}
function elementOf2(context, array, index, at) {
  const type = demandElements(array, at);
  const allowed = { low: 0n, high: BigInt(array.type.length - 1) };
  const { term, range } = boundedOf(index, context.variables);
  const { low, high } = meet(range, allowed);
  const count = range === void 0 || contains(range, { low, high }) ? Number(high - low) + 1 : 0;
  if (count * array.options.length > MAX_C_CELLS) refuseLarge(array.options[0].object, at);
  const options = array.options.flatMap(
    ({ when, object }) => Array.from({ length: count }, (_, i) => ({
      when: and(when, count === 1 ? TRUE : equals(term, low + BigInt(i))),
      object: object.part(Number(low) + i)
    }))
  );
  return {
    type,
    options,
    fails: or(
      array.fails,
      index.fails,
      checked(context.variables, "an index out of bounds", outside(index, range, allowed))
    )
  };
}
function sumOf(context, { left, right, at }) {
  const [a, b] = unsequenced(context, at, [left, right], (node) => context.evaluate(node));
  return pointerIn(operate(context, "+", a, b, at), at);
}
function indexed(context, node) {
  const { left, right, at } = node;
  if (typeOf(left, context.platform).kind !== "array") return dereference(context, sumOf(context, node), at);
  const [array, index] = unsequenced(
    context,
    at,
    [left, right],
    (part, i) => i === 0 ? locate(context, part) : context.evaluate(part)
  );
  return elementOf2(context, array, integerOf(index, right.at), at);
}
function literal2(context, { variable: variable2, at }) {
  const object = context.memory.objectOf(variable2, at);
  if (!variable2.isStatic)
    for (const name2 of initialise(context, object, variable2.initialiser, at)) context.effects.assigns.add(name2);
  return lvalueOf(object);
}
function locate(context, node) {
  const { at } = node;
  return context.visit(at, () => {
    switch (node.kind) {
      case "name":
        if (node.binding?.kind === "variable") return lvalueOf(context.memory.objectOf(node.binding, at));
        if (node.binding === void 0 || node.binding.kind === "type") refuseUndeclared(node);
        break;
      case "literal":
        return literal2(context, node);
      case "dereference":
        return dereference(context, pointerIn(context.evaluate(node.operand), at), at);
      case "member":
        return memberOf(locate(context, node.operand), node);
      case "index":
        return indexed(context, node);
      default: {
        const value = context.evaluate(node);
        if ("from" in value && value.from !== void 0) return value.from;
      }
    }
    return refuse(at, "Only a variable, or a part of one, can be assigned or have its address taken.");
  });
}
function address(context, operand, at) {
  const { platform, memory } = context;
  const symbol = namedBy(operand);
  if (symbol?.weakIn && symbol.definition === void 0)
    refuse(at, `Whether the weak function ${quote(symbol.name)} exists is not known. Define it.`);
  if (symbol !== void 0) return fixedPointer(pointerTo(symbol.type, platform), memory.addresses.ofFunction(symbol));
  if (operand.kind === "dereference") return pointerIn(context.evaluate(operand.operand), at);
  const fixed = fixedAddress(operand, platform);
  if (fixed !== void 0) return fixedPointer(pointerTo(typeOf(operand, platform), platform), fixed);
  return operand.kind === "index" ? sumOf(context, operand) : addressOf(context, locate(context, operand), at);
}

// src/formats/c/lower/assignments.ts
function temporary(context, node, type, prefix = context.running.name, word = "value") {
  return context.memory.temporary(node, context.running, prefix, word, type);
}
function readsBack({ type, options }) {
  const only = options.length === 1 ? options[0].object : void 0;
  return only !== void 0 && !type.isVolatile && !only.type.isVolatile && !only.isView && type.kind !== "struct";
}
function write(context, node, target, value, earlier, kept) {
  const { at } = node;
  const waiting = kept && lvalueOf(temporary(context, node, target.type));
  const changes = [changeOf(context, target, value, at), ...kept ? [changeOf(context, waiting, kept, at)] : []];
  for (const name2 of applyOnce(context, at, together(changes), earlier)) context.effects.assigns.add(name2);
  return waiting ?? { ...target, fails: FALSE };
}
function assignment(context, node, isUsed) {
  const { operator, left, right, at } = node;
  const variable2 = operator === "" && left.kind === "name" ? locate(context, left) : void 0;
  if (variable2 !== void 0 && (!isUsed || readsBack(variable2))) {
    for (const name2 of store(context, at, variable2.options[0].object, right)) context.effects.assigns.add(name2);
    return variable2;
  }
  let target;
  let operands = [];
  const { assigns } = context.track(at, () => {
    operands = unsequenced(context, at, [left, right], (part, i) => {
      if (i === 1) return context.evaluate(part, operator === "" ? typeOf(left, context.platform) : void 0);
      target = locate(context, part);
      return operator === "" ? target : load(context, target, left.at);
    });
  });
  const [old, operand] = operands;
  const value = converted(
    context,
    operator === "" ? operand : operate(context, operator, old, operand, at),
    target.type,
    at
  );
  return write(context, node, target, value, assigns, isUsed && !readsBack(target) ? value : void 0);
}
function update(context, node, isUsed) {
  const { operator, operand, isPrefix, at } = node;
  let target;
  const { assigns } = context.track(at, () => {
    target = locate(context, operand);
  });
  const { type } = target;
  const old = load(context, target, operand.at);
  const value = converted(context, operate(context, operator, old, literal(INT, 1), at), type, at);
  const isKnown = readsBack(target) && (isPrefix || type.kind === "integer" && !type.isBool);
  const after2 = write(
    context,
    node,
    target,
    value,
    assigns,
    isUsed && !isKnown ? isPrefix ? value : old : void 0
  );
  if (!isUsed) return void 0;
  const result = load(context, after2, at);
  if (isPrefix || !isKnown) return result;
  const undone = operate(context, operator === "+" ? "-" : "+", result, literal(INT, 1), at);
  return convert({ ...undone, fails: FALSE }, type, context.variables);
}

// src/formats/c/lower/lifetimes.ts
function invalidations(context, roots, isGone, at) {
  const { addresses, targets } = context.memory;
  const pointers = [targets.sets, ...context.stack.map(({ sets }) => sets)].flatMap((sets) => [...sets]);
  context.spend(pointers.length >> 2, at);
  return pointers.flatMap(([cell, held]) => {
    if (isGone(cell) || context.setsOf(cell) === void 0) return [];
    const into = (root) => [...held].filter((address2) => addresses.positionAt(address2)?.region.whole.root === root);
    const term = variable(variableOf(context, cell, at));
    const when = some([...roots].map(([root, ends]) => and(ends, among(term, into(root)))));
    return isFalse(when) ? [] : [{ cell, when, value: fixedPointer(cell.type, INVALID) }];
  });
}
function end(context, roots, isGone, at) {
  const taken = roots.filter((root) => context.memory.addresses.taken.has(root));
  if (taken.length === 0) return;
  const writes = invalidations(context, new Map(taken.map((root) => [root, TRUE])), isGone, at);
  if (writes.length > 0) apply(context, at, { writes, fails: FALSE });
}
function variablesOf(blocks) {
  return blocks === void 0 ? [] : [...blocks.variables, ...variablesOf(blocks.outer)];
}
function leaveBlocks(context, from, to, at) {
  if (from === to || context.memory.addresses.taken.size === 0) return;
  const staying = new Set(variablesOf(to));
  const roots = variablesOf(from).flatMap(
    (local) => staying.has(local) ? [] : context.memory.existing(local) ?? []
  );
  const isGone = ({ origin }) => origin.owner === context.running && origin.kind !== "alloca" && !staying.has(origin.variable);
  end(context, roots, isGone, at);
}
function leaveFunction(context, at) {
  const isOwn = ({ origin }) => origin.owner === context.running;
  end(context, [...context.memory.addresses.taken].filter(isOwn), isOwn, at);
}
var HEAP = "A heap is not supported";
function allocate(context, call, name2, wanted) {
  const { memory, running } = context;
  const { at } = call;
  const factors = call.operands.map((operand) => constantOf(integerOf(context.evaluate(operand), operand.at)));
  const bytes = factors.reduce((a, b) => a === void 0 || b === void 0 ? void 0 : a * b);
  if (bytes === void 0)
    refuse(at, `${HEAP}, nor are arrays of variable size: ${quote(name2)} needs a constant size.`);
  if (wanted?.kind !== "pointer" || wanted.to.kind === "void") {
    refuse(at, `Cast or assign the result of ${quote(name2)} at once to a pointer to what it will hold.`);
  }
  const size = BigInt(sizeOf(wanted.to, at));
  if (size === 0n || bytes <= 0n || bytes > MAX_OBJECT_BYTES || bytes % size !== 0n) {
    refuse(at, `The size for ${quote(name2)} must be that of one or more of the objects that the pointer points to.`);
  }
  const { allocations } = context.stack.at(-1) ?? refuse(at, "A global or static variable must start with a constant.");
  if (!allocations.has(call)) {
    const of = { ...wanted.to, isConst: false };
    const lifetime = name2 === "alloca" ? { kind: "alloca", owner: running } : { kind: "malloc" };
    const origin = {
      name: memory.variables.invent(running.name, "memory"),
      ...lifetime,
      start: name2 === "calloc" ? "zero" : "arbitrary"
    };
    allocations.set(
      call,
      memory.create(origin, bytes === size ? of : { kind: "array", of, length: Number(bytes / size) })
    );
    if (name2 !== "alloca") memory.notes.add("An allocation never fails.");
  }
  context.enter(newPoint());
  context.here.once = new InputError(`${HEAP}: this ${quote(name2)} may run more than once.`, context.spanAt(at));
  context.marked.push(context.here);
  context.enter(newPoint());
  const pointer = (bytes === size ? addressOf : firstElement)(context, lvalueOf(allocations.get(call)), at);
  return { ...pointer, type: pointerTo(wanted.to, context.platform) };
}
function free(context, pointer, at) {
  const starts = reached(context, pointer, void 0, at).filter(
    ({ position }) => position.region.whole.origin.kind === "malloc" && offsetOf(position) === 0
  );
  const roots = /* @__PURE__ */ new Map();
  for (const { address: address2, position } of starts) {
    const { root } = position.region.whole;
    roots.set(root, some([roots.get(root) ?? FALSE, holdsOneOf(pointer, [address2])]));
  }
  const allowed = [...starts.map(({ address: address2 }) => address2), ...pointer.targets.has(NULL) ? [NULL] : []];
  if (pointer.targets.has(ANY_NUMBER)) refuse(at, `${HEAP}: this may free memory that the program did not allocate.`);
  apply(context, at, {
    writes: invalidations(context, roots, () => false, at),
    fails: failsUnless(context, pointer, allowed)
  });
}

// src/formats/c/lower/inputs.ts
function argumentsOf({ operands, at }, name2, count) {
  if (operands.length !== count)
    refuse(at, `${quote(name2)} takes ${count} argument${count === 1 ? "" : "s"}, not ${operands.length}.`);
  return operands;
}
function evaluateAll(context, at, nodes, types2 = []) {
  return unsequenced(context, at, nodes, (node, i) => context.evaluate(node, types2[i]));
}
function madeUp(context, type, make, at) {
  if (type.kind !== "struct") return make(context, type) ?? refuseType(type, at);
  return { type, parts: shapeOf(type, at).map((cell) => make(context, cell.type)), fails: FALSE };
}
function warnOfStub(context, { name: name2, type, neverReturns }, values, at) {
  const { addresses } = context.memory;
  const warn = (text) => context.warn(at, `The stub ${quote(name2)} ${text}`);
  const advice = "If the real one does, define it in the harness.";
  const isWritable = (target) => {
    const position = addresses.positionAt(target);
    return position !== void 0 && !position.region.type.isConst;
  };
  if (neverReturns) warn("returns, though it is declared not to. Define it in the harness, with exit or reach_error.");
  for (const [i, value] of values.entries()) {
    if (!isPointer(value)) continue;
    const [parameter2, targets] = [type.parameters?.[i] ?? value.type, [...value.targets]];
    if (parameter2.kind === "pointer" && !parameter2.to.isConst && targets.some(isWritable))
      warn(`is given a pointer, and changes nothing through it. ${advice}`);
    for (const callback of targets.flatMap((target) => addresses.functionAt(target) ?? []))
      warn(`is given the function ${quote(callback.name)}, and never calls it. ${advice}`);
  }
}
function stubbed(context, symbol, values, isUsed, at) {
  warnOfStub(context, symbol, values, at);
  const result = isUsed ? madeUp(context, symbol.type.returns, arbitrary, at) : literal(INT, 0);
  return { ...result, fails: some(values.map(({ fails }) => fails)) };
}
function warnOfInput(context, { name: name2, type, isImplicit }, own, at) {
  const { returns } = type;
  if (isImplicit || returns.kind !== "integer" || contains(machineRange(returns), machineRange(own))) return;
  const advice = "Declare it with that type, or give it another suffix.";
  context.warn(at, `${quote(name2)} gives values of the type in its name, and not of the declared one. ${advice}`);
}
function pureCall(context, call, builtin, wanted) {
  const { variables, platform } = context;
  const { at } = call;
  const symbol = namedBy(call.callee);
  const operands = (count) => evaluateAll(context, at, argumentsOf(call, symbol.name, count));
  switch (builtin.kind) {
    case "nondet":
      operands(0);
      warnOfInput(context, symbol, builtin.type, at);
      return indeterminate(context, builtin.type);
    case "random": {
      operands(0);
      const range = { low: 0n, high: machineRange(INT).high };
      return plain(INT, variables.choose(range), FALSE, range);
    }
    case "abs": {
      const value = convert(integerOf(operands(1)[0], at), builtin.type, variables);
      return ternary(
        binary("<", value, literal(INT, 0), variables, at),
        unary("-", value, variables, at),
        value,
        variables
      );
    }
    case "expect": {
      const [value, likely] = operands(2);
      return { ...convert(integerOf(value, at), platform.long, variables), fails: or(value.fails, likely.fails) };
    }
    case "allocate":
      argumentsOf(call, symbol.name, builtin.name === "calloc" ? 2 : 1);
      return allocate(context, call, builtin.name, wanted);
    default:
      return stubbed(context, symbol, evaluateAll(context, at, call.operands), wanted?.kind !== "void", at);
  }
}

// src/formats/c/lower/expressions.ts
function isLogical(node) {
  return node.kind === "binary" && (node.operator === "&&" || node.operator === "||");
}
function takesSteps(context, node) {
  return context.setting.callees.takesSteps(node);
}
function evaluate2(context, node, wanted) {
  return context.visit(node.at, () => {
    const value = translate(context, node, wanted);
    if (!isInteger(value)) return value;
    context.spend(weightOf(value) >> 5, node.at);
    return withinDigits(value, node);
  });
}
function translate(context, node, wanted) {
  const { at } = node;
  switch (node.kind) {
    case "constant":
      return literal(node.type, node.value);
    case "measure":
      return measured(node, context.platform);
    case "unary": {
      const given = evaluate2(context, node.operand);
      const operand = node.operator === "!" ? truthOf(context, given, at) : integerOf(given, at);
      return unary(node.operator, operand, context.variables, at);
    }
    case "binary":
      return binaryValue(context, node);
    case "conditional":
      return conditionalValue(context, node);
    case "cast":
      if (node.type.kind === "void") refuseType(VOID, at);
      return converted(context, evaluate2(context, node.operand, node.type), node.type, at);
    case "address":
      return address(context, node.operand, at);
    case "comma":
      perform(context, node.left);
      return evaluate2(context, node.right);
    case "assignment":
      return load(context, assignment(context, node, true), at);
    case "update":
      return update(context, node, true);
    case "call":
      return callValue(context, node, wanted);
    case "statements": {
      const last = node.value ?? refuseType(VOID, at);
      let value;
      context.setting.statements(context, node.block, () => {
        value = evaluate2(context, last);
      });
      return value;
    }
    case "unsupported":
      return refuse(at, node.problem);
    default: {
      if (node.kind === "name" && node.binding?.kind === "constant") return folded(node, context.platform);
      const isFunction = node.kind === "name" ? namedBy(node) !== void 0 : typeOf(node, context.platform).kind === "function";
      if (isFunction) return address(context, node, at);
      const lvalue = locate(context, node);
      return lvalue.type.kind === "array" ? firstElement(context, lvalue, at) : load(context, lvalue, at);
    }
  }
}
function join(context, node, paths) {
  const values = paths.map(([, value]) => value);
  const type = values.every(isInteger) ? values.map((value) => value.type).reduce(commonType) : typeOf(node, context.platform);
  converted(context, values[0], type, node.at);
  const result = lvalueOf(temporary(context, node, type));
  const after2 = newPoint();
  for (const [end2, value] of paths) {
    context.here = end2;
    assign(context, node.at, result, value);
    context.enter(after2);
  }
  return load(context, result, node.at);
}
function binaryValue(context, node) {
  if (isLogical(node) && takesSteps(context, node)) {
    const [then, otherwise] = [newPoint(), newPoint()];
    branch(context, node, then, otherwise);
    return join(context, node, [
      [then, indicator(TRUE, FALSE)],
      [otherwise, indicator(FALSE, FALSE)]
    ]);
  }
  const [left, right] = evaluateAll(context, node.at, [node.left, node.right]);
  return operate(context, node.operator, left, right, node.at);
}
function eachArm(context, node, translateArm) {
  const starts = [newPoint(), newPoint()];
  branch(context, node.test, ...starts, { within: node.at });
  return node.arms.map((arm, i) => {
    context.here = starts[i];
    const result = translateArm(arm);
    return [context.here, result];
  });
}
function conditionalValue(context, node) {
  const { at } = node;
  if (takesSteps(context, node))
    return join(
      context,
      node,
      eachArm(context, node, (arm) => evaluate2(context, arm))
    );
  const test = truthOf(context, evaluate2(context, node.test), at);
  const arms = node.arms.map((arm) => evaluate2(context, arm));
  const type = arms.every(isInteger) ? void 0 : typeOf(node, context.platform);
  if (type?.kind === "pointer") return eitherPointer(context, test, arms, type, at);
  return ternary(test, integerOf(arms[0], at), integerOf(arms[1], at), context.variables);
}
function callValue(context, node, wanted) {
  const builtin = context.setting.callees.pureMeaning(node);
  if (builtin !== void 0) return pureCall(context, node, builtin, wanted);
  const [owner, name2] = [context.running, (namedBy(node.callee) ?? context.running).name];
  let result;
  const waiting = (type) => lvalueOf(context.memory.temporary(node, owner, name2, "result", type));
  context.setting.call(context, node, (value, at) => {
    result = waiting(value.type);
    assign(context, at, result, value);
  });
  return load(context, result, node.at);
}
function branch(context, node, then, otherwise, around = { within: node.at }) {
  const inside = { ...around, within: node.at };
  context.visit(node.at, () => {
    const isSplit = takesSteps(context, node);
    if (isSplit && isLogical(node)) {
      const second = newPoint();
      const isAnd = node.operator === "&&";
      branch(context, node.left, isAnd ? second : then, isAnd ? otherwise : second, inside);
      context.here = second;
      branch(context, node.right, then, otherwise, inside);
    } else if (isSplit && node.kind === "unary" && node.operator === "!")
      branch(context, node.operand, otherwise, then, { ...inside, isNegated: !around.isNegated });
    else context.test(node.at, around, truthOf(context, evaluate2(context, node), node.at), then, otherwise);
  });
}
function perform(context, node) {
  context.visit(node.at, () => {
    if (node.kind === "cast" && node.type.kind === "void") perform(context, node.operand);
    else if (node.kind === "name" && node.binding?.kind === "variable") return;
    else if (!takesSteps(context, node)) context.drop(node.at, evaluate2(context, node, VOID));
    else if (node.kind === "statements")
      context.setting.statements(context, node.block, () => node.value && perform(context, node.value));
    else if (node.kind === "update") update(context, node, false);
    else if (node.kind === "assignment") assignment(context, node, false);
    else if (node.kind === "comma") for (const part of [node.left, node.right]) perform(context, part);
    else if (node.kind === "call" && context.setting.callees.pureMeaning(node) === void 0)
      context.setting.call(context, node);
    else if (node.kind === "conditional") {
      const ends = eachArm(context, node, (arm) => perform(context, arm));
      ends[0][0].jump = context.here;
    } else if (isLogical(node)) {
      const after2 = newPoint();
      branch(context, node, after2, after2);
      context.here = after2;
    } else context.drop(node.at, evaluate2(context, node, VOID));
  });
}

// src/formats/c/lower/declarations.ts
function declare(context, variable2) {
  if (variable2.problem !== void 0 || problemOf(variable2.type) !== void 0) return void 0;
  const object = context.memory.objectOf(variable2, variable2.at);
  if (object.type.kind === "integer" && !isFixed(context, object))
    tolerate(() => variableOf(context, object, variable2.at));
  return object;
}
function declareLocal2(context, variable2, at, repeats) {
  const object = declare(context, variable2);
  if (variable2.isStatic) return;
  if (variable2.problem !== void 0) throw variable2.problem;
  const { initialiser } = variable2;
  const problem = variable2.type.kind === "unsupported" ? variable2.type.problem : problemOf(variable2.type);
  if (problem !== void 0 && initialiser !== void 0) refuse(at, problem);
  if (object === void 0) return;
  if (initialiser !== void 0) {
    const { reads } = context.track(at, () => initialise(context, object, initialiser, at));
    if ([...reads].some((name2) => context.variables.cells.get(name2).root === object)) {
      refuse(at, `${quote(variable2.name)} is read in its own initialiser.`);
    }
  } else if (repeats) forget(context, [object], at);
  else leaveUnset(context, object, at);
}
function bypass(context, source, target, at) {
  const skipped = /* @__PURE__ */ new Set();
  for (let local = target; local !== void 0 && local !== source; local = local.outer) {
    context.spend(1, at);
    skipped.add(local.variable);
  }
  for (let local = source; local !== void 0 && skipped.size > 0; local = local.outer) {
    context.spend(1, at);
    skipped.delete(local.variable);
  }
  for (const { problem } of skipped) if (problem !== void 0) throw problem;
  forget(
    context,
    [...skipped].flatMap((variable2) => context.memory.existing(variable2) ?? []),
    at
  );
}

// src/formats/c/lower/branches.ts
var LOOKAROUND = 40;
function isHidden(test, within2) {
  return test.source === within2.source && test.start === within2.start && test.end === within2.end;
}
function keywordAround({ source: { text }, start, end: end2 }) {
  if (!/^\s*\)/.test(text.slice(end2, end2 + LOOKAROUND))) return void 0;
  return /\b(if|while|switch)\s*\(\s*$/.exec(text.slice(Math.max(0, start - LOOKAROUND), start))?.[1];
}
function caseName({ values }) {
  const texts = values.map(({ at: { source, start, end: end2 } }) => source.text.slice(start, end2).replace(/\s+/g, " "));
  return `case ${texts.join(" ... ")}`;
}

// src/formats/c/lower/cases.ts
var Cases = class {
  constructor(context, value) {
    this.context = context;
    this.value = value;
    this.type = promoted(value.type);
  }
  context;
  value;
  labelled = [];
  otherwise;
  type;
  singles = /* @__PURE__ */ new Set();
  ranges = [];
  add(label, target) {
    const { values, at } = label;
    const { type, value } = this;
    const { platform, variables } = this.context;
    const [low, high = low] = values.map(
      (node) => constantOf(wrap(literal(type, constantValueOf(node, platform)), type, variables))
    );
    if (low === void 0 ? this.otherwise !== void 0 : this.overlaps(low, high)) {
      refuse(values[0]?.at ?? at, "The switch already has this case.");
    }
    if (low === void 0) {
      this.otherwise = target;
      return;
    }
    const is = (operator, bound) => isNonZero(binary(operator, value, literal(type, bound), variables, at));
    this.labelled.push({
      when: low === high ? is("==", low) : and(is(">=", low), is("<=", high)),
      target,
      name: caseName(label)
    });
    if (low === high) this.singles.add(low);
    else this.ranges.push({ low, high });
  }
  overlaps(low, high) {
    const hasSingle = low === high ? this.singles.has(low) : [...this.singles].some((single) => low <= single && single <= high);
    return hasSingle || this.ranges.some((range) => range.low <= high && low <= range.high);
  }
};

// src/formats/c/lower/statements.ts
var Body = class {
  /** `leave` translates a `return`. Without it, this is a block inside an expression. */
  constructor(context, leave) {
    this.context = context;
    this.leave = leave;
  }
  context;
  leave;
  /** The automatic variables. */
  declared = /* @__PURE__ */ new Set();
  labels = /* @__PURE__ */ new Map();
  gotos = [];
  locals;
  blocks;
  translate({ statements: statements2, variables }) {
    const { context } = this;
    this.blocks = { variables, outer: void 0 };
    for (const node of statements2) this.statement(node, {});
    const end2 = context.here;
    for (const { node, source } of this.gotos) {
      const { label, at } = node;
      context.here = source.point;
      this.jump(
        source,
        this.labels.get(label.text) ?? refuse(label, `There is no label ${quote(label.text)}.`),
        at,
        true
      );
    }
    context.here = end2;
  }
  jump(source, target, at, isGoto = false) {
    const { context } = this;
    context.attempt(at, () => {
      leaveBlocks(context, source.blocks, target.blocks, at);
      bypass(context, source.locals, target.locals, at);
    });
    if (isGoto) context.here.goto = { span: context.spanAt(at), function: context.running.name };
    context.jump(target.point);
  }
  anchorAt(point) {
    return { point, locals: this.locals, blocks: this.blocks };
  }
  anchor() {
    this.context.enter(newPoint());
    return this.anchorAt(this.context.here);
  }
  inBlock(variables, end2, translate2) {
    const { locals, blocks } = this;
    if (variables.length > 0) this.blocks = { variables, outer: blocks };
    translate2();
    leaveBlocks(this.context, this.blocks, blocks, end2);
    [this.locals, this.blocks] = [locals, blocks];
  }
  test(node, within2, then, otherwise) {
    this.context.attempt(node.at, () => branch(this.context, node, then, otherwise, { within: within2 }), [then, otherwise]);
  }
  perform(node) {
    this.context.attempt(node.at, () => perform(this.context, node));
  }
  statement(node, enclosing) {
    if (node !== void 0) this.context.visit(node.at, () => this.dispatch(node, enclosing));
  }
  dispatch(node, enclosing) {
    const { context } = this;
    const { at } = node;
    const { kind } = node;
    if (kind === "expression") this.perform(node.value);
    else if (kind === "if") this.if(node, enclosing);
    else if (kind === "block" || kind === "sequence") {
      this.inBlock(kind === "block" ? node.variables : [], lastOf(at), () => {
        for (const part of node.statements) this.statement(part, enclosing);
      });
    } else if (kind === "declaration") this.declaration(node, enclosing);
    else if (kind === "loop") this.inBlock(node.variables, at, () => this.loop(node, enclosing));
    else if (kind === "switch") this.switch(node, enclosing);
    else if (kind === "case")
      (enclosing.cases ?? refuse(at, "This label is not inside a switch.")).add(node, this.anchor());
    else if (kind === "label") this.label(node, enclosing);
    else if (kind === "return") (this.leave ?? refuse(at, "A 'return' inside an expression is not supported."))(node);
    else if (kind === "goto") {
      context.effects.loops ||= this.labels.has(node.label.text);
      this.gotos.push({ node, source: this.anchor() });
      context.here = newPoint();
    } else if (kind === "unsupported") context.attempt(at, () => refuse(at, node.problem));
    else this.jump(this.anchor(), enclosing[kind] ?? refuse(at, `This ${quote(kind)} is not inside a loop.`), at);
  }
  declaration({ declared }, enclosing) {
    const repeats = !this.leave || this.context.stack.length > 1 || enclosing.continue !== void 0 || this.labels.size > 0;
    for (const { variable: variable2, at } of declared) {
      if (!variable2.isStatic) {
        this.locals = { variable: variable2, outer: this.locals };
        this.declared.add(variable2);
      }
      this.context.attempt(at, () => declareLocal2(this.context, variable2, at, repeats));
    }
  }
  if(node, enclosing) {
    const { context } = this;
    const [then, otherwise, after2] = [newPoint(), newPoint(), newPoint()];
    this.test(node.test, node.at, then, otherwise);
    context.here = then;
    this.statement(node.body, enclosing);
    context.jump(after2);
    context.here = otherwise;
    this.statement(node.otherwise, enclosing);
    context.enter(after2);
  }
  loop(node, enclosing) {
    const { context } = this;
    const isOnce = node.test?.kind === "constant" && node.test.value === 0n;
    context.effects.loops ||= !isOnce;
    this.statement(node.start, enclosing);
    if (node.start !== void 0) context.enter(newPoint());
    const [head, next, after2] = [context.here, newPoint(), newPoint()];
    const test = (then) => {
      if (node.test === void 0) context.edge(node.at, TRUE, then);
      else this.test(node.test, node.at, then, after2);
      context.here = then;
    };
    if (node.testsLast) context.enter(newPoint());
    else test(newPoint());
    this.statement(node.body, { ...enclosing, break: this.anchorAt(after2), continue: this.anchorAt(next) });
    context.enter(next);
    if (node.step !== void 0) this.perform(node.step);
    if (node.testsLast) test(head);
    else context.jump(head);
    context.here = after2;
  }
  label({ name: name2, body, at }, enclosing) {
    const { context } = this;
    if (this.labels.has(name2)) refuse(at, `The label ${quote(name2)} is defined twice.`);
    this.labels.set(name2, this.anchor());
    context.here.label = name2;
    context.labels.add(name2);
    context.effects.marks = true;
    if (body?.kind !== "loop") context.enter(newPoint());
    this.statement(body, enclosing);
  }
  switch({ test, body, at: within2 }, enclosing) {
    const { context } = this;
    const { at } = test;
    let found;
    let checks = [];
    context.attempt(at, () => {
      found = integerOf(evaluate2(context, test), at);
      checks = context.variables.checks;
    });
    const value = found ?? plain(INT, context.variables.choose(void 0));
    const [source, cases, after2] = [this.anchor(), new Cases(context, value), this.anchorAt(newPoint())];
    context.here = newPoint();
    this.statement(body, { ...enclosing, break: after2, cases });
    context.enter(after2.point);
    const take = (guard, target, name2) => {
      const start = newPoint();
      context.here = source.point;
      context.way(at, { within: within2 }, and(not(value.fails), guard), start, name2);
      context.here = start;
      this.jump(source, target, at);
    };
    for (const { when, target, name: name2 } of cases.labelled) take(when, target, name2);
    take(
      all(cases.labelled.map(({ when }) => not(when))),
      cases.otherwise ?? after2,
      cases.otherwise ? "default" : "no case"
    );
    context.here = source.point;
    context.fail(at, value.fails, void 0, checks);
    context.here = after2.point;
  }
};

// src/formats/c/lower/inline.ts
function inline(context, activation, values, receiver) {
  const { stack, memory, variables, running: caller } = context;
  const { symbol, call } = activation;
  const { parameters, body } = symbol.definition;
  if (symbol.problem !== void 0) throw symbol.problem;
  if (body instanceof InputError) throw body;
  if (stack.some((frame) => frame.symbol === symbol)) {
    refuse(call, `Recursion is not supported, and this calls ${quote(symbol.name)} while it runs. Use a loop.`);
  }
  const { returns } = symbol.type;
  if (receiver !== void 0 && returns.kind === "void")
    refuse(call, "This has the type 'void', but a value is needed.");
  const after2 = newPoint();
  const leave = (at, node) => {
    if (receiver !== void 0) {
      const value = node === void 0 ? madeUp(context, returns, indeterminate, call) : evaluate2(context, node, returns);
      receiver(converted(context, value, returns, at), at);
    } else if (node !== void 0 && returns.kind === "pointer") context.drop(at, evaluate2(context, node, returns));
    else if (node !== void 0) perform(context, node);
  };
  const translate2 = () => {
    for (const parameter2 of parameters) declare(context, parameter2);
    if (values !== void 0 && parameters.length > 0) {
      const passes = parameters.map(
        (parameter2, i) => changeOf(context, lvalueOf(memory.objectOf(parameter2, call)), values[i], call)
      );
      apply(context, call, together(passes), caller);
    }
    new Body(context, ({ at, value }) => {
      context.attempt(at, () => leave(at, value));
      context.jump(after2);
    }).translate(body);
    leave(lastOf(body.at), void 0);
    context.enter(after2);
    if (values !== void 0) leaveFunction(context, lastOf(body.at));
  };
  const hideLocals = ({ reads, writes, assigns }) => {
    for (const names of [reads, writes])
      for (const name2 of names) if (variables.cells.get(name2).origin.owner === symbol) names.delete(name2);
    assigns.clear();
  };
  stack.push(activation);
  context.enter(newPoint());
  context.track(body.at, translate2, hideLocals);
  stack.pop();
}
function translateInner(context, block, finish) {
  const { memory, variables } = context;
  const body = new Body(context);
  const isOwn = ({ origin: { variable: variable2 } }) => body.declared.has(variable2) || block.variables.some((own) => own === variable2);
  const translate2 = () => {
    context.enter(newPoint());
    body.translate(block);
    finish();
  };
  context.track(block.at, translate2, ({ reads, writes }) => {
    for (const names of [reads, writes])
      for (const name2 of names) if (isOwn(variables.cells.get(name2))) names.delete(name2);
  });
  if ([...memory.addresses.taken].some(isOwn))
    refuse(block.at, "A pointer to a variable that is declared inside an expression is not supported.");
}

// src/formats/c/lower/calls.ts
function callBuiltin(context, call, name2, { kind }) {
  const { exits, effects } = context;
  const { at } = call;
  const operands = (count) => evaluateAll(context, at, argumentsOf(call, name2, count));
  const pointer = (operand) => isPointer(operand) ? operand : pointerOf(context, operand, pointerTo(VOID, context.platform), at);
  effects.checks ||= kind === "assert" || kind === "error";
  if (kind === "assert" || kind === "assume") {
    const next = newPoint();
    branch(context, argumentsOf(call, name2, 1)[0], next, kind === "assert" ? exits.error : exits.discarded, {
      within: at
    });
    context.here = next;
  } else if (kind === "free") free(context, pointer(operands(1)[0]), at);
  else if (kind === "memset" || kind === "memcpy" || kind === "memmove") {
    const [target, source, size] = operands(3);
    if (kind === "memset") setBytes(context, pointer(target), integerOf(source, at), integerOf(size, at), at);
    else copyBytes(context, pointer(target), pointer(source), integerOf(size, at), kind === "memmove", at);
  } else for (const value of evaluateAll(context, at, call.operands)) context.drop(at, value);
  effects.marks ||= kind === "assume" || kind === "exit";
  if (kind === "exit") context.jump(exits.end);
  if (kind === "error") {
    context.edge(at, TRUE, exits.error);
    context.here = newPoint();
  }
}
function meaningOf(context, symbol, { at }) {
  const { name: name2 } = symbol;
  const meaning = context.setting.callees.meaningOf(symbol);
  if (meaning !== void 0) return meaning;
  if (name2 === "realloc") refuse(at, "A heap is not supported, and so neither is 'realloc'.");
  if (/^(__builtin_)?va_(start|end|copy)$/.test(name2)) refuse(at, "Variable arguments are not supported.");
  if (/^_?(sig)?(set|long)jmp$|^(pthread|thrd)_create$|^fork$/.test(name2))
    refuse(at, `${quote(name2)} is not supported.`);
  const advice = "Add its file to 'sources', define it in the harness, or name it in 'stubs' if it may return anything and change nothing.";
  return refuse(at, `The function ${quote(name2)} has no body here. ${advice}`);
}
function run(context, call, symbol, values, receiver) {
  const count = symbol.definition.parameters.length;
  if (!symbol.type.isVariadic || values.length < count) argumentsOf(call, symbol.name, count);
  context.drop(call.at, { fails: some(values.slice(count).map(({ fails }) => fails)) });
  context.visit(call.at, () => inline(context, context.stack.at(-1).calling(call, symbol), values, receiver));
}
function callThrough(context, call, receiver) {
  const { at } = call;
  const [pointer, ...values] = evaluateAll(context, at, [call.callee, ...call.operands]);
  if (!isPointer(pointer) || pointer.type.to.kind !== "function") refuse(call.callee.at, "This is not a function.");
  if (numbersOf(pointer).length > 0) refuse(at, "This may call a plain address, which is not supported.");
  const type = pointer.type.to;
  const callees = [...pointer.targets].flatMap((address2) => {
    const symbol = context.memory.addresses.functionAt(address2);
    if (symbol !== void 0 && !isAlike(symbol.type, type)) {
      refuse(
        at,
        `This may call ${quote(symbol.name)} through a pointer to another type of function, which is not supported.`
      );
    }
    return symbol === void 0 ? [] : [{ address: address2, symbol, start: newPoint() }];
  });
  const fails = failsUnless(
    context,
    pointer,
    callees.map(({ address: address2 }) => address2)
  );
  for (const { address: address2, start } of callees) context.edge(at, and(not(fails), holdsOneOf(pointer, [address2])), start);
  context.fail(at, fails);
  const after2 = newPoint();
  for (const { symbol, start } of callees) {
    context.here = start;
    const meaning = meaningOf(context, symbol, call);
    if (meaning.kind === "defined") run(context, call, meaning.symbol, values, receiver);
    else if (meaning.kind !== "stub")
      refuse(at, `${quote(symbol.name)} cannot be called through a pointer. Wrap it in a function.`);
    else if (receiver === void 0) context.drop(at, stubbed(context, symbol, values, false, at));
    else receiver(stubbed(context, symbol, values, true, at), at);
    context.jump(after2);
  }
  if (callees.length === 0) {
    const unreached = newPoint();
    context.edge(at, not(fails), unreached);
    context.here = unreached;
    receiver?.(madeUp(context, type.returns, indeterminate, at), at);
  }
  context.enter(after2);
}
function translateCall(context, call, receiver) {
  const symbol = namedBy(call.callee);
  const meaning = symbol && meaningOf(context, symbol, call);
  if (meaning === void 0) callThrough(context, call, receiver);
  else if (meaning.kind === "defined") {
    run(
      context,
      call,
      meaning.symbol,
      evaluateAll(context, call.at, call.operands, meaning.symbol.type.parameters),
      receiver
    );
  } else if (receiver !== void 0) refuse(call.at, `Using the result of ${quote(symbol.name)} is not supported.`);
  else callBuiltin(context, call, symbol.name, meaning);
}

// src/formats/c/preprocess/includes.ts
import { posix as posix2 } from "node:path";

// src/formats/c/preprocess/headers.ts
function defines(definitions) {
  return Object.entries(definitions).map(([name2, body]) => `#define ${name2} ${body}
`).join("");
}
function suffixOf(bits, { long }) {
  return bits < 64 ? "" : long.bits === 64 ? "L" : "LL";
}
function limits(signed, unsigned, bits, suffix) {
  const half = 1n << BigInt(bits - 1);
  return {
    [`${signed}_MIN`]: bits < 32 ? `(-${half})` : `(-${half - 1n}${suffix} - 1)`,
    [`${signed}_MAX`]: `${half - 1n}${suffix}`,
    [`${unsigned}_MAX`]: `${2n * half - 1n}${bits < 32 ? "" : "U"}${suffix}`
  };
}
var WIDTHS = [8, 16, 32, 64];
function stdint(platform) {
  const word = platform.long.bits;
  const family = (name2, bits) => defines(limits(`INT${name2}`, `UINT${name2}`, bits, suffixOf(bits, platform)));
  const literals = (name2, bits) => defines({
    [`INT${name2}_C(c)`]: bits < 64 ? "c" : `c ## ${suffixOf(bits, platform)}`,
    [`UINT${name2}_C(c)`]: bits < 32 ? "c" : `c ## U${suffixOf(bits, platform)}`
  });
  return [
    ...WIDTHS.flatMap((bits) => [
      family(`${bits}`, bits),
      family(`_LEAST${bits}`, bits),
      family(`_FAST${bits}`, bits === 8 ? bits : Math.max(bits, word)),
      literals(bits, bits)
    ]),
    family("PTR", word),
    family("MAX", 64),
    literals("MAX", 64),
    defines(limits("PTRDIFF", "SIZE", word, suffixOf(word, platform))),
    ...["SIG_ATOMIC", "WCHAR"].map((name2) => defines({ [`${name2}_MIN`]: "INT32_MIN", [`${name2}_MAX`]: "INT32_MAX" }))
  ].join("");
}
function inttypes(platform) {
  const formats = [..."diuxX"].flatMap(
    (letter) => WIDTHS.map((bits) => [`PRI${letter}${bits}`, `"${suffixOf(bits, platform).toLowerCase()}${letter}"`])
  );
  return `#include <stdint.h>
${defines(Object.fromEntries(formats))}`;
}
var NULL2 = { NULL: "((void *)0)" };
var ERRORS = "EPERM 1 ENOENT 2 EINTR 4 EIO 5 ENXIO 6 E2BIG 7 EBADF 9 EAGAIN 11 EWOULDBLOCK 11 ENOMEM 12 EACCES 13 EFAULT 14 EBUSY 16 EEXIST 17 ENODEV 19 EINVAL 22 ENOSPC 28 EPIPE 32 EDOM 33 ERANGE 34 ENOSYS 38 ENODATA 61 EPROTO 71 EBADMSG 74 EOVERFLOW 75 EILSEQ 84 EMSGSIZE 90 ENOTSUP 95 ENOBUFS 105 ETIMEDOUT 110 EALREADY 114 EINPROGRESS 115 ECANCELED 125";
var HEADERS = {
  // A program may ask `#ifdef assert`, so the built-in function is a macro as well.
  assert: () => "#undef assert\n#ifdef NDEBUG\n#define assert(c) ((void)0)\n#else\n#define assert assert\n#endif\n#define static_assert _Static_assert\n",
  errno: () => ERRORS.replace(/(\w+ \d+) ?/g, "#define $1\n"),
  inttypes,
  iso646: () => defines({ and: "&&", or: "||", not: "!", not_eq: "!=", bitand: "&", bitor: "|", xor: "^", compl: "~" }) + defines({ and_eq: "&=", or_eq: "|=", xor_eq: "^=" }),
  limits: ({ long }) => defines({
    CHAR_BIT: 8,
    CHAR_MIN: "(-128)",
    CHAR_MAX: 127,
    ...limits("SCHAR", "UCHAR", 8, ""),
    ...limits("SHRT", "USHRT", 16, ""),
    ...limits("INT", "UINT", 32, ""),
    ...limits("LONG", "ULONG", long.bits, "L"),
    ...limits("LLONG", "ULLONG", 64, "LL")
  }),
  stdalign: () => defines({ alignas: "_Alignas", alignof: "_Alignof" }),
  stdarg: () => defines({ "va_arg(list, type)": "__builtin_va_arg(list, type)" }),
  stdbool: () => defines({ bool: "_Bool", true: 1, false: 0, __bool_true_false_are_defined: 1 }),
  stddef: () => defines({ ...NULL2, "offsetof(type, member)": "__builtin_offsetof(type, member)" }),
  stdint,
  stdio: () => defines({ ...NULL2, EOF: "(-1)", stdin: "((FILE *)1)", stdout: "((FILE *)2)", stderr: "((FILE *)3)" }),
  stdlib: () => defines({ ...NULL2, EXIT_SUCCESS: 0, EXIT_FAILURE: 1, RAND_MAX: 2147483647 }),
  stdnoreturn: () => defines({ noreturn: "_Noreturn" }),
  ...Object.fromEntries(["locale", "string", "time", "unistd", "wchar"].map((name2) => [name2, () => defines(NULL2)])),
  ...Object.fromEntries(
    "alloca complex ctype fenv float malloc math memory setjmp signal stdatomic strings sys/types tgmath threads uchar wctype".split(" ").map((name2) => [name2, () => ""])
  )
};
function standardHeader(file, platform) {
  const name2 = file.slice(0, -2);
  return file.endsWith(".h") && Object.hasOwn(HEADERS, name2) ? HEADERS[name2](platform) : void 0;
}
function predefined({ long }) {
  const isWide = long.bits === 64;
  return defines({
    __STDC__: 1,
    __STDC_HOSTED__: 1,
    __STDC_VERSION__: "201710L",
    __GNUC__: 12,
    __GNUC_MINOR__: 2,
    __GNUC_PATCHLEVEL__: 0,
    __DATE__: '"Jan  1 1970"',
    __TIME__: '"00:00:00"',
    __CHAR_BIT__: 8,
    __INT_MAX__: "0x7fffffff",
    __SIZEOF_INT__: 4,
    __SIZEOF_LONG__: long.bits / 8,
    __SIZEOF_POINTER__: long.bits / 8,
    __SIZE_TYPE__: isWide ? "long unsigned int" : "unsigned int",
    __PTRDIFF_TYPE__: isWide ? "long int" : "int",
    __WCHAR_TYPE__: "int",
    __ORDER_LITTLE_ENDIAN__: 1234,
    __ORDER_BIG_ENDIAN__: 4321,
    __BYTE_ORDER__: "__ORDER_LITTLE_ENDIAN__",
    [isWide ? "__LP64__" : "__ILP32__"]: 1,
    "__has_attribute(name)": 0,
    "__has_builtin(name)": 0,
    "__has_c_attribute(name)": 0
  });
}

// src/formats/c/preprocess/includes.ts
function isSupplied({ file }) {
  return file.startsWith("<");
}
function headerName(tokens, at) {
  const [, local, global] = /^(?:"([^"]+)"|<([^>]+)>)/.exec(spelling(tokens)) ?? [];
  const name2 = local ?? global ?? refuse(at, 'This needs the name of a file, as "name.h" or <name.h>.');
  return { name: name2.replaceAll("\\", "/"), isLocal: local !== void 0 };
}
var Files = class {
  constructor(options, platform) {
    this.options = options;
    this.platform = platform;
  }
  options;
  platform;
  sources = /* @__PURE__ */ new Map();
  lines = /* @__PURE__ */ new Map();
  /** Of the program's own files that have been read. */
  characters = 0;
  open(path) {
    if (!this.sources.has(path)) this.sources.set(path, this.options.open?.(path));
    return this.sources.get(path);
  }
  /** As a compiler searches: beside the including file, in the `include` folders, then among the standard headers. */
  find({ name: name2, isLocal }, from) {
    const folders = [...isLocal ? [posix2.dirname(from.file)] : [], ...this.options.include ?? []];
    for (const folder of isSupplied(from) ? [] : folders) {
      const source = this.open(posix2.isAbsolute(name2) ? name2 : posix2.join(folder, name2));
      if (source !== void 0) return source;
    }
    const text = standardHeader(name2, this.platform);
    return text === void 0 ? void 0 : sourceOf(`<${name2}>`, text);
  }
  linesOf(source) {
    if (!this.lines.has(source)) {
      this.lines.set(source, tokenise(source));
      if (!isSupplied(source)) this.characters += source.text.length;
    }
    return this.lines.get(source);
  }
};

// src/formats/c/lower/context.ts
var STEP_COST = 25;
var Context = class {
  constructor(setting) {
    this.setting = setting;
    this.platform = setting.platform;
    this.memory = setting.memory;
    this.variables = setting.memory.variables;
    this.left = setting.budget;
  }
  setting;
  platform;
  memory;
  variables;
  labels = /* @__PURE__ */ new Set();
  warnings = /* @__PURE__ */ new Map();
  exits = { end: newPoint(), error: newPoint(), discarded: newPoint() };
  /** The points that have a refusal. */
  marked = [];
  /** The functions being inlined, the entry function first. */
  stack = [];
  here = newPoint();
  effects = noEffects();
  depth = 0;
  left;
  get running() {
    return (this.stack.at(-1) ?? this.memory.entry).symbol;
  }
  evaluate(node, wanted) {
    return this.setting.evaluate(this, node, wanted);
  }
  /** Where the targets of an object's pointers are kept. There are none once its function has returned. */
  setsOf({ origin }) {
    const activation = this.stack.find(({ symbol }) => symbol === origin.owner);
    if (origin.owner !== void 0 && activation === void 0) return void 0;
    return origin.kind === "automatic" || origin.kind === "temporary" ? activation.sets : this.memory.targets.sets;
  }
  /** Inside a function of the standard library, that of its call. */
  spanAt(at) {
    return spanOf(
      isSupplied(at.source) ? this.stack.findLast(({ call }) => call && !isSupplied(call.source))?.call ?? at : at
    );
  }
  warn(at, message) {
    if (!this.warnings.has(message)) this.warnings.set(message, { message, span: this.spanAt(at) });
  }
  spend(work, at) {
    this.left -= work;
    if (this.left < 0) refuseAtLimit(at, "The program is past the size limit once its calls are inlined.");
  }
  /** Translates one node, within the limits on size and nesting. */
  visit(at, translate2) {
    this.spend(1, at);
    try {
      if (++this.depth > MAX_C_NESTING) {
        refuseAtLimit(at, `Statements, operators and calls may be nested at most ${MAX_C_NESTING} deep.`);
      }
      return translate2();
    } catch (error) {
      if (error instanceof TermTooLarge) refuse(at, "This expression is too large. Split it into statements.");
      throw error;
    } finally {
      this.depth--;
    }
  }
  /**
   * Translates something that may be refused. The refusal counts only if control can come here, and control then goes
   * on to each of `exits`, or else to what follows, so that later refusals are found as well.
   */
  attempt(at, translate2, exits = []) {
    const [start, { effects }, depth] = [this.here, this, this.stack.length];
    this.enter(newPoint());
    const { checks } = this.variables;
    this.variables.checks = [];
    const refusal = tolerate(() => this.visit(at, translate2));
    this.variables.checks = checks;
    if (!(refusal instanceof InputError)) return;
    this.effects = effects;
    this.stack.length = depth;
    start.jump = newPoint();
    start.jump.refusal = isSupplied(at.source) ? new InputError(refusal.message, this.spanAt(at)) : refusal;
    this.marked.push(start.jump);
    this.here = start.jump;
    const next = newPoint();
    for (const exit of exits.length > 0 ? exits : [next]) this.edge(at, TRUE, exit);
    this.here = next;
  }
  /** The effects of `translate` alone, which also count for whatever encloses it. `hide` may remove some first. */
  track(at, translate2, hide) {
    const [outer, effects] = [this.effects, noEffects()];
    this.effects = effects;
    translate2();
    hide?.(effects);
    this.spend(effects.reads.size + effects.writes.size >> 2, at);
    addEffects(outer, effects);
    this.effects = outer;
    return effects;
  }
  /** Continues at `target` without a step. What follows is unreachable until a label. */
  jump(target) {
    this.here.jump = target;
    this.here = newPoint();
  }
  /** Falls through into `point`. */
  enter(point) {
    this.here.jump = point;
    this.here = point;
  }
  /** Adds a transition that leaves `here`. */
  edge(at, guard, to, update2 = /* @__PURE__ */ new Map(), running = this.running) {
    if (isFalse(guard)) return;
    this.spend(STEP_COST + update2.size, at);
    let known2;
    const relation = () => {
      known2 ??= this.visit(at, () => this.simplified(guard, update2));
      return isFalse(known2.guard) ? void 0 : known2;
    };
    this.here.steps.push({ relation, to, span: this.spanAt(at), function: running.name });
    if (to === this.exits.error && this.effects.checks && relation() !== void 0) this.effects.fails = true;
  }
  /** The transition to `error` of a step that may fail. */
  fail(at, fails, running = this.running, checks = this.variables.checks) {
    if (isFalse(fails)) return;
    this.edge(at, fails, this.exits.error, void 0, running);
    this.here.steps.push({ ...this.here.steps.pop(), checks: [...checks] });
  }
  simplified(guard, update2) {
    const names = conditionVariables(guard);
    for (const term of update2.values()) termVariables(term, names);
    const ranges = [...names].filter(isChoice).map((name2) => this.variables.inRange(name2));
    return simplifyRelation({ choices: ranges.length, guard: all([guard, ...ranges]), update: update2 });
  }
  /** One way out of the test at `at`. */
  way(at, { within: within2, isNegated }, guard, to, branch2) {
    if (isFalse(guard)) return;
    this.edge(at, guard, to);
    if (isSupplied(at.source) || isHidden(at, within2)) return;
    this.here.steps.push({ ...this.here.steps.pop(), keyword: isNegated ? "!" : keywordAround(at), branch: branch2 });
  }
  /** One step that tests a value. */
  test(at, around, value, then, otherwise) {
    const holds2 = isNonZero(value);
    const nameOf = (truth) => isFalse(holds2) || isFalse(not(holds2)) ? void 0 : String(around.isNegated ? !truth : truth);
    this.way(at, around, and(not(value.fails), holds2), then, nameOf(true));
    this.way(at, around, and(not(value.fails), not(holds2)), otherwise, nameOf(false));
    this.fail(at, value.fails);
    this.here = newPoint();
  }
  /** What nothing uses takes a step only if it can fail. */
  drop(at, { fails }) {
    if (isFalse(fails)) return;
    const next = newPoint();
    this.edge(at, not(fails), next);
    this.fail(at, fails);
    this.here = next;
  }
};

// src/formats/c/lower/lower.ts
function lower(program, given) {
  const { targets, entry } = given.memory;
  const { at } = entry.symbol.definition;
  for (; targets.round < MAX_C_ROUNDS; targets.round++) {
    const context = new Context({ ...given, evaluate: evaluate2, call: translateCall, statements: translateInner });
    const start = context.here;
    targets.hasGrown = false;
    for (const variable2 of program.globals) declare(context, variable2);
    context.attempt(at, () => inline(context, entry));
    context.jump(context.exits.end);
    if (targets.hasGrown) continue;
    refuseAll(refusalsOf(start, context.marked));
    return { context, start };
  }
  return refuse(at, `Following the program's pointers took more than ${MAX_C_ROUNDS} rounds, which is the limit.`);
}

// src/formats/c/memory/targets.ts
var Activation = class _Activation {
  constructor(symbol, call) {
    this.symbol = symbol;
    this.call = call;
  }
  symbol;
  call;
  /** Of its automatic variables and temporaries. */
  sets = /* @__PURE__ */ new Map();
  allocations = /* @__PURE__ */ new Map();
  calls = /* @__PURE__ */ new Map();
  calling(call, symbol) {
    const callees = this.calls.get(call) ?? /* @__PURE__ */ new Map();
    if (!callees.has(symbol)) this.calls.set(call, callees.set(symbol, new _Activation(symbol, call.at)));
    return callees.get(symbol);
  }
};
var WIDENS_ARRAYS = 2;
var WIDENS_NUMBERS = 6;
var Targets = class {
  constructor(addresses) {
    this.addresses = addresses;
  }
  addresses;
  /** Of objects that outlast a call. */
  sets = /* @__PURE__ */ new Map();
  /** Over all inlined copies. */
  ever = /* @__PURE__ */ new Map();
  round = 0;
  hasGrown = false;
  add(sets, cell, targets) {
    for (const table of [sets, this.ever]) if (!table.has(cell)) table.set(cell, /* @__PURE__ */ new Set());
    const [own, ever] = [sets.get(cell), this.ever.get(cell)];
    for (const target of [...targets]) {
      if (own.has(target) || target > NULL && own.has(ANY_NUMBER)) continue;
      this.hasGrown = true;
      for (const address2 of this.widened(target)) {
        own.add(address2);
        ever.add(address2);
      }
    }
  }
  widened(target) {
    if (target > NULL && this.round >= WIDENS_NUMBERS) return [ANY_NUMBER];
    const region = this.addresses.positionAt(target)?.region;
    if (region === void 0 || region.length === 1 || this.round < WIDENS_ARRAYS || region.length > MAX_C_CELLS)
      return [target];
    return Array.from({ length: region.length + 1 }, (_, index) => this.addresses.of({ region, index }));
  }
};

// src/formats/c/memory/variables.ts
var Variables = class {
  /** No made-up name ends in one of the program's own `identifiers`. */
  constructor(isMachine, identifiers) {
    this.isMachine = isMachine;
    this.identifiers = identifiers;
  }
  isMachine;
  identifiers;
  ranges = /* @__PURE__ */ new Map();
  cells = /* @__PURE__ */ new Map();
  names = /* @__PURE__ */ new Map();
  /** A variable without an entry starts with any value of its type. */
  initial = /* @__PURE__ */ new Map();
  checks = [];
  reserved = /* @__PURE__ */ new Set();
  counts = /* @__PURE__ */ new Map();
  /** `wanted`, or that with a number if it is taken. */
  reserve(wanted) {
    let name2 = wanted;
    while (this.reserved.has(name2) || name2 !== wanted && this.identifiers.has(name2.split(".").at(-1))) {
      this.counts.set(wanted, (this.counts.get(wanted) ?? 1) + 1);
      name2 = `${wanted}_${this.counts.get(wanted)}`;
    }
    this.reserved.add(name2);
    return name2;
  }
  /** A name for something that the program has not named, in the function `prefix`. */
  invent(prefix, word) {
    let unused = word;
    while (this.identifiers.has(unused)) unused += "_";
    return this.reserve(`${prefix}.${unused}`);
  }
  add(name2, cell, range, initial) {
    this.ranges.set(name2, range);
    this.cells.set(name2, cell);
    this.names.set(cell, name2);
    if (initial !== void 0) this.initial.set(name2, initial);
  }
  /** A choice that no other step has. Each step numbers its own from 0 when it is built. */
  choose(range) {
    const name2 = choice(this.ranges.size);
    this.ranges.set(name2, range);
    return variable(name2);
  }
  inRange(name2) {
    return within(variable(name2), this.ranges.get(name2));
  }
  /** The parts of an object stay together. */
  list() {
    return [...this.cells].sort(([, a], [, b]) => a.origin.rank - b.origin.rank || a.offset - b.offset).map(([name2]) => name2);
  }
  init() {
    const starts = (name2) => this.initial.has(name2) ? equals(variable(name2), this.initial.get(name2)) : this.inRange(name2);
    return all(this.list().map(starts));
  }
};

// src/formats/c/memory/memory.ts
var MAX_SHOWN_STRING = 20;
var Memory = class {
  constructor(program, entry, file) {
    this.file = file;
    this.variables = new Variables(program.platform.isMachine, program.identifiers);
    this.entry = new Activation(entry);
    this.globals = new Set(program.globals.map(({ name: name2 }) => name2));
  }
  file;
  variables;
  addresses = new Addresses();
  targets = new Targets(this.addresses);
  entry;
  notes = /* @__PURE__ */ new Set();
  /** The cells of devices that have a variable, by the address of their first bit. */
  registers = /* @__PURE__ */ new Map();
  /** The program writes to a device whose address is not known, and so perhaps to any. */
  hasStrayWrite = false;
  /** It reads a changing object or calls a stub. */
  hasHardware = false;
  roots = /* @__PURE__ */ new Map();
  devices = /* @__PURE__ */ new Map();
  globals;
  count = 0;
  create(origin, type) {
    return new Storage({ ...origin, rank: this.count++ }, type);
  }
  /** The object of a variable that has been used. */
  existing(variable2) {
    return this.roots.get(variable2);
  }
  objectOf(variable2, at) {
    if (!this.roots.has(variable2)) {
      const { isStatic, isDefined, owner, type, problem } = variable2;
      if (problem !== void 0) throw problem;
      sizeOf(type, at);
      const isInput = !isDefined || this.entry.symbol.definition.parameters.includes(variable2);
      const start = isInput ? "input" : isStatic ? "zero" : "arbitrary";
      const lifetime = isStatic ? { kind: "static" } : { kind: "automatic", owner };
      this.roots.set(variable2, this.create({ name: this.nameOf(variable2), ...lifetime, start, variable: variable2 }, type));
    }
    return this.roots.get(variable2);
  }
  /** Holds an intermediate result of the expression `node` of `owner`, and starts at 0. */
  temporary(node, owner, prefix, word, type) {
    if (!this.roots.has(node)) {
      const name2 = this.variables.invent(prefix, word);
      this.roots.set(
        node,
        this.create({ name: name2, kind: "temporary", start: "zero", owner }, { ...type, isVolatile: false })
      );
    }
    return this.roots.get(node);
  }
  /** What lies at an address that is no object's. */
  device(address2, type) {
    const known2 = this.devices.get(type) ?? /* @__PURE__ */ new Map();
    const name2 = address2 === void 0 ? "a device" : `io_${address2.toString(16)}`;
    if (!known2.has(address2)) known2.set(address2, this.create({ name: name2, kind: "device", start: "input", address: address2 }, type));
    this.devices.set(type, known2);
    return known2.get(address2);
  }
  /** The cell that stands for a device's, whichever type reached it first. */
  register(cell, at) {
    const bit = 8n * cell.origin.address + BigInt(cell.offset);
    const isSame = ({ type, width }) => width === cell.width && type.kind === "integer" && cell.type.kind === "integer" && type.signed === cell.type.signed;
    for (const [start, other] of this.registers) {
      if (start === bit && isSame(other)) return other;
      if (start < bit + BigInt(cell.width) && bit < start + BigInt(other.width)) {
        refuse(
          at,
          `The address 0x${(bit >> 3n).toString(16)} is used with two different types, which is not supported.`
        );
      }
    }
    this.registers.set(bit, cell);
    return cell;
  }
  /** The name that a cell's variable should have. A register is called after its address. */
  nameFor(cell) {
    if (cell.origin.kind !== "device") return cell.root === cell ? cell.name : this.variables.reserve(cell.name);
    const bit = 8n * cell.origin.address + BigInt(cell.offset);
    return this.variables.reserve(`io_${(bit >> 3n).toString(16)}${bit % 8n === 0n ? "" : `_bit${bit % 8n}`}`);
  }
  /** A local of the entry function has its own name, unless a global has it. Others follow their function's name. */
  nameOf({ name: name2, owner, at, isLiteral }) {
    if (isLiteral && name2.endsWith('"'))
      return `"${name2.slice(1, -1).slice(0, MAX_SHOWN_STRING).replace(new RegExp("\\p{Cc}", "gu"), " ")}"`;
    if (isLiteral) return this.variables.invent((owner ?? this.entry.symbol).name, name2);
    const isOfEntry = owner === this.entry.symbol;
    const wanted = owner === void 0 || isOfEntry && !this.globals.has(name2) ? name2 : `${owner.name}.${name2}`;
    const given = this.variables.reserve(wanted);
    if (given !== wanted || isOfEntry && wanted !== name2) {
      const { file, line } = spanOf(at);
      this.notes.add(
        `${quote(given)} is the ${quote(name2)} declared on line ${line}${file === this.file ? "" : ` of ${file}`}.`
      );
    }
    return given;
  }
};

// src/formats/c/names.ts
function known(compute) {
  try {
    return compute();
  } catch (error) {
    if (error instanceof InputError || error instanceof TermTooLarge) return void 0;
    throw error;
  }
}
function macroValue({ parameters, body }, { macros, scope }, program) {
  if (parameters !== void 0 || body.length === 0) return void 0;
  return known(() => {
    const tokens = macros.expanded(body);
    if (tokens.length === 0) return void 0;
    const node = parseExpression(tokens, program, scope);
    const isLoose = (node.kind === "binary" || node.kind === "conditional") && !isBracketed(tokens.map(({ text }) => text));
    return isLoose ? void 0 : constantValueOf(node, program.platform);
  });
}
function isBracketed(texts) {
  let depth = 0;
  return texts.slice(0, -1).every((text) => {
    depth += Number(text === "(") - Number(text === ")");
    return depth > 0;
  });
}
function constantsOf(units, program) {
  const [own, ...others] = units.map((unit) => {
    const values2 = /* @__PURE__ */ new Map();
    for (const [name2, binding] of unit.scope.bindings) {
      if (binding.kind === "constant" && typeof binding.value === "bigint") values2.set(name2, binding.value);
    }
    for (const [name2, macro] of unit.macros.own) values2.set(name2, macroValue(macro, unit, program));
    return values2;
  });
  const values = /* @__PURE__ */ new Map();
  for (const [name2, value] of others.flatMap((each) => [...each]))
    values.set(name2, values.has(name2) && values.get(name2) !== value ? void 0 : value);
  return new Map([...values, ...own]);
}
function untouched(context, program) {
  const { memory, variables } = context;
  const used = [...variables.cells.values()].flatMap(
    ({ origin }) => origin.variable?.isStatic ? origin.variable : []
  );
  const cells = [.../* @__PURE__ */ new Set([...program.globals, ...used])].flatMap(
    (variable2) => known(() => memory.existing(variable2)?.cells(variable2.at)) ?? []
  );
  return cells.filter((cell) => cell.type.kind === "integer" && !variables.names.has(cell));
}
function arraysOf({ variables }) {
  const arrays = /* @__PURE__ */ new Map();
  for (const cell of variables.cells.values()) {
    for (let whole = cell.parent; whole !== void 0 && cell.origin.kind !== "device"; whole = whole.parent)
      if (whole.type.kind === "array") arrays.set(whole.name, rangeSort(0n, BigInt(whole.count - 1)));
  }
  return arrays;
}
function ambiguous({ variables }, constants) {
  const enums = new Set(
    [...variables.cells.values()].map(({ type }) => type.kind === "integer" ? type.names : void 0)
  );
  const values = new Map(constants);
  const names = [];
  for (const [value, name2] of [...enums].flatMap((each) => [...each ?? []])) {
    if ((values.get(name2) ?? value) !== value && !variables.cells.has(name2)) names.push(name2);
    values.set(name2, value);
  }
  return names;
}
function scopeOf(context, units, program) {
  const { memory, variables } = context;
  const [values, cells] = [constantsOf(units, program), untouched(context, program)];
  for (const cell of cells)
    values.set(
      cell.name,
      known(() => initialValue(context, cell))
    );
  const bools = new Set(cells.filter(({ type }) => type.kind === "integer" && type.isBool).map(({ name: name2 }) => name2));
  if (memory.targets.ever.size > 0) values.set("NULL", NULL);
  for (const name2 of ["true", "false", ...variables.cells.keys()]) values.delete(name2);
  const defines2 = /* @__PURE__ */ new Map();
  for (const [name2, value] of values)
    if (value !== void 0)
      defines2.set(name2, { kind: "term", term: constant(value), divisors: [], ...bools.has(name2) && { sort: BOOL } });
  const registers = memory.hasStrayWrite ? [...memory.registers.values()].map((cell) => variables.names.get(cell)) : [];
  const hidden = new Map(registers.map((name2) => [name2, "the program also writes to addresses that are not known"]));
  for (const name2 of ambiguous(context, values))
    hidden.set(name2, "the program gives it several values, so write the number");
  return { defines: defines2, hidden, arrays: arraysOf(context) };
}
function sortsOf({ memory, variables, platform }) {
  const sorts = /* @__PURE__ */ new Map();
  for (const [name2, cell] of variables.cells) {
    const range = variables.ranges.get(name2);
    const held = [...memory.targets.ever.get(cell) ?? [], variables.initial.get(name2)];
    if (cell.type.kind === "pointer") {
      const { low, high } = spanning(held.includes(ANY_NUMBER) ? [...held, (1n << BigInt(cell.type.bits)) - 1n] : held);
      const addresses = [...held, NULL].filter((address2) => address2 !== ANY_NUMBER);
      sorts.set(name2, {
        ...rangeSort(low, high),
        names: new Map(addresses.map((address2) => [address2, memory.addresses.describe(address2)]))
      });
    } else if (range !== void 0 && cell.type.kind === "integer") {
      const { names, ...sort } = cell.type.isBool ? BOOL : { ...rangeSort(range.low, range.high), names: cell.type.names };
      sorts.set(name2, names && (platform.isMachine || cell.root !== cell) ? { ...sort, names } : sort);
    }
  }
  return sorts;
}
function temporariesOf({ variables }) {
  const isOwn = ({ origin }) => origin.kind !== "temporary" && !(origin.variable && isSupplied(origin.variable.at.source) && !origin.variable.isStatic);
  return [...variables.cells].filter(([, cell]) => !isOwn(cell)).map(([name2]) => name2);
}

// src/formats/c/remarks.ts
var INTEGERS = {
  unbounded: "Signed integers (int, long and long long) are unbounded: neither overflow nor narrowing among them is modelled. Unsigned integers, char and short wrap as on x86-64 Linux. Set 'integers' to lp64 or ilp32 for the real ranges.",
  lp64: "Integers are those of x86-64 Linux (lp64). Signed overflow goes to 'error'.",
  ilp32: "Integers are those of 32-bit x86 Linux (ilp32), where char is signed. Signed overflow goes to 'error'."
};
var MAX_NAMED = 8;
function listed(names) {
  const all2 = [...new Set(names)];
  return `${all2.slice(0, MAX_NAMED).map(quote).join(", ")}${all2.length > MAX_NAMED ? " and more" : ""}`;
}
function notesOf({ memory }, units, { integers = "unbounded" }) {
  const isCompilers = (name2) => /^(_[_A-Z]|linux$|unix$)/.test(name2) && name2 !== "__cplusplus";
  const missed = units.flatMap(
    ({ macros }) => [...macros.missed].filter((name2) => isCompilers(name2) && !macros.own.has(name2))
  );
  const overridden = units.flatMap(({ macros }) => [...macros.overridden]);
  return [
    INTEGERS[integers],
    ...missed.length > 0 ? [`The program asks for ${listed(missed)}, which count as not defined. 'constants' can define them.`] : [],
    ...overridden.length > 0 ? [`'constants' replaces the program's own definition of ${listed(overridden)}.`] : [],
    ...memory.notes
  ];
}
function warningsOf(context, units, program, { constants, stubs }) {
  const { builtins } = context.setting.callees;
  const macros = units.flatMap((unit) => [...unit.macros.own.values()]);
  const definitions = [
    ...program.functions.map(({ name: name2, definition }) => ({ name: name2, at: definition.at })),
    ...macros.map(({ name: name2 }) => ({ name: name2.text, at: name2 }))
  ];
  const positionOf = (at) => isSupplied(at.source) ? {} : { span: spanOf(at) };
  const warnings = [
    ...definitions.filter(({ name: name2 }) => isErrorFunction(builtins.get(name2))).map(({ name: name2, at }) => ({
      message: `This definition replaces the built-in ${quote(name2)}, so a call goes to 'error' only if the definition does.`,
      ...positionOf(at)
    })),
    ...definitions.filter(({ name: name2 }) => name2 === "NDEBUG").map(({ at }) => ({ message: "NDEBUG turns 'assert' off, so no such assertion is checked.", ...positionOf(at) })),
    ...[...constants?.keys() ?? []].filter(
      (name2) => !units.some(({ macros: { consulted, overridden } }) => consulted.has(name2) || overridden.has(name2))
    ).map((name2) => ({ message: `The program never uses the constant ${quote(name2)}.` })),
    ...program.functions.filter(({ name: name2 }) => stubs?.includes(name2)).map(({ name: name2, definition }) => ({
      message: `${quote(name2)} has a definition, so naming it in 'stubs' has no effect.`,
      span: spanOf(definition.at)
    })),
    ...[context.variables.cells.get("terminated")?.origin.variable ?? []].flat().map(({ at }) => ({
      message: "As a condition, 'terminated' is the end of the run. For this variable, write `terminated` != 0.",
      span: spanOf(at)
    })),
    ...context.warnings.values()
  ];
  return [...new Map(warnings.map((warning) => [warning.message, warning])).values()];
}

// src/formats/c/simplify/choices.ts
var MAX_CUTS = 128;
function rangesOf(guard) {
  const boundOf = (part) => {
    const [only, ...others2] = part.kind === ">=" ? withoutConstant(part.term) : [];
    if (part.kind !== ">=" || others2.length > 0 || only.key !== only.factors[0] || !isChoice(only.key))
      return void 0;
    return only.coefficient > 0n ? [only.key, "low", -constantPart(part.term)] : [only.key, "high", constantPart(part.term)];
  };
  const sides = /* @__PURE__ */ new Map();
  const parts = conjuncts(guard).map((part) => ({ part, bound: boundOf(part) }));
  for (const { bound } of parts) if (bound) sides.set(bound[0], { ...sides.get(bound[0]), [bound[1]]: bound[2] });
  const ranges = new Map(
    [...sides].filter((entry) => entry[1].low !== void 0 && entry[1].high !== void 0)
  );
  const others = parts.filter(({ bound }) => bound === void 0 || ranges.get(bound[0])?.[bound[1]] !== bound[2]);
  return { ranges, rest: all(others.map(({ part }) => part)) };
}
var Reducer = class {
  constructor(ranges) {
    this.ranges = ranges;
  }
  ranges;
  cut;
  memo = /* @__PURE__ */ new Map();
  condition(condition) {
    return mapComparisons(condition, ({ kind, term }) => comparison(kind, this.term(term)), this.memo);
  }
  term(term) {
    return termMentions(term, isChoice) ? mapFactors(term, (factor) => this.factor(factor)) : term;
  }
  factor(factor) {
    if (typeof factor === "string") return variable(factor);
    return memoized(this.memo, factor.key, () => {
      if (factor.operator === "?")
        return conditional(this.condition(factor.condition), this.term(factor.whenTrue), this.term(factor.whenFalse));
      const [dividend, divisor] = [this.term(factor.dividend), this.term(factor.divisor)];
      return this.divided(factor.operator, dividend, constantValue(divisor) ?? 0n) ?? divide(factor.operator, dividend, divisor);
    });
  }
  /** `(m * q + r) / m` is `q` where the dividend is not negative and `0 <= r < m`. */
  divided(operator, dividend, modulus) {
    const boundsOf = (term) => bounds(term, { isMachine: true, ranges: this.ranges }, true);
    if (modulus <= 1n || (boundsOf(dividend)?.low ?? -1n) < 0n) return void 0;
    const rest = dividend.filter(({ coefficient }) => coefficient % modulus !== 0n);
    const { low, high } = boundsOf(rest);
    const lap = floorDivide(low, modulus);
    if (lap === floorDivide(high, modulus)) {
      const multiples = dividend.filter((monomial) => !rest.includes(monomial));
      return operator === "%" ? addConstant(rest, -lap * modulus) : addConstant(divideExactly(multiples, modulus), lap);
    }
    for (const { key, coefficient } of rest) {
      const [range, step] = [this.ranges.get(key), modulus / gcd(coefficient, modulus)];
      const isAligned = range !== void 0 && range.low % step === 0n && (range.high + 1n) % step === 0n;
      if (isAligned && range.high - range.low >= step) this.cut ??= { name: key, step };
    }
    return void 0;
  }
};
function withNarrowChoices(step) {
  if (step.choices === 0) return step;
  const { ranges, rest } = rangesOf(step.guard);
  let relation = { choices: step.choices, guard: rest, update: step.update };
  for (let cuts = 0; cuts < MAX_CUTS; cuts++) {
    const reducer = new Reducer(ranges);
    const update2 = new Map([...relation.update].map(([name3, term]) => [name3, reducer.term(term)]));
    relation = { choices: relation.choices, guard: reducer.condition(relation.guard), update: update2 };
    if (reducer.cut === void 0) break;
    const { name: name2, step: size } = reducer.cut;
    const [{ low, high }, upper] = [ranges.get(name2), choice(relation.choices)];
    ranges.set(name2, { low: 0n, high: size - 1n }).set(upper, { low: low / size, high: (high + 1n) / size - 1n });
    const halves = /* @__PURE__ */ new Map([[name2, add(variable(name2), scale(variable(upper), size))]]);
    relation = { ...substituteRelation(relation, halves), choices: relation.choices + 1 };
  }
  if (relation.choices === step.choices) return step;
  const guard = all([relation.guard, ...[...ranges].map(([name2, range]) => within(variable(name2), range))]);
  return { ...step, ...simplifyRelation({ ...relation, guard }) };
}

// src/formats/c/simplify/constants.ts
var MAX_WORK = 5e6;
function restricted(known2, names) {
  return new Map([...names].flatMap((name2) => known2.has(name2) ? [[name2, known2.get(name2)]] : []));
}
function after({ guard, update: update2 }, known2) {
  for (const part of conjuncts(guard)) {
    if ([...conditionVariables(part)].every((name2) => known2.has(name2)) && !evaluate(part, known2)) return void 0;
  }
  if (update2.size === 0) return known2;
  const next = new Map(known2);
  for (const [name2, term] of update2) {
    const value = constantValue(substituteTerm(term, asSubstitution(restricted(known2, termVariables(term)))));
    if (value === void 0) next.delete(name2);
    else next.set(name2, value);
  }
  return next;
}
function constantsAt(transitions, start, initial) {
  const leaving = groupBy(transitions, ({ from }) => from);
  const known2 = /* @__PURE__ */ new Map([[start, initial]]);
  const pending = /* @__PURE__ */ new Set([start]);
  let work = 0;
  for (const location of pending) {
    pending.delete(location);
    for (const transition of leaving.get(location) ?? []) {
      const [next, earlier] = [after(transition, known2.get(location)), known2.get(transition.to)];
      if (next === void 0) continue;
      work += next.size + 1;
      if (work > MAX_WORK) return void 0;
      const kept = earlier === void 0 ? next : new Map([...earlier].filter(([name2, value]) => next.get(name2) === value));
      if (kept.size === earlier?.size) continue;
      known2.set(transition.to, kept);
      pending.add(transition.to);
    }
  }
  return known2;
}
function withConstants(transitions, start, initial, isKept) {
  const known2 = constantsAt(transitions, start, initial);
  if (known2 === void 0) return transitions;
  return transitions.flatMap((transition) => {
    const unused = isKept(transition) ? [transition] : [];
    if (!known2.has(transition.from)) return unused;
    const read2 = conditionVariables(transition.guard);
    for (const term of transition.update.values()) termVariables(term, read2);
    const values = restricted(known2.get(transition.from), read2);
    if (values.size === 0) return [transition];
    const relation = simplifyRelation(substituteRelation(transition, asSubstitution(values)));
    return isFalse(relation.guard) ? unused : [{ ...transition, ...relation }];
  });
}

// src/formats/c/preprocess/macro.ts
function macroOf(tokens, at) {
  const [name2, open] = tokens;
  if (name2 === void 0 || !isIdentifier(name2)) refuse(at, "This directive needs the name of a macro.");
  const hasParameters = open?.text === "(" && !open.isSpaced;
  const close = hasParameters ? tokens.findIndex(({ text }) => text === ")") : 0;
  const body = tokens.slice(close + 1);
  if (body[0]?.text === "##" || body.at(-1)?.text === "##") refuse(at, "'##' needs a token on each side.");
  if (!hasParameters) return { name: name2, isVariadic: false, body };
  const list = tokens.slice(2, close);
  const shape = list.map((token) => isIdentifier(token) ? "n" : token.text).join("");
  if (close < 0 || !/^(|(n,)*(n|n?\.\.\.))$/.test(shape)) refuse(at, "Syntax error in the macro's parameters.");
  const parameters = list.filter(isIdentifier).map(({ text }) => text);
  if (/(^|,)\.\.\.$/.test(shape)) parameters.push("__VA_ARGS__");
  return { name: name2, parameters, isVariadic: shape.endsWith("..."), body };
}
function stringified(tokens, hash) {
  const escaped = tokens.map(
    (token) => /["']$/.test(token.text) ? { ...token, text: token.text.replace(/["\\]/g, "\\$&") } : token
  );
  return { ...hash, text: `"${spelling(escaped)}"` };
}
function pasted(left, right, at) {
  const text = left.text + right.text;
  if (!isOneToken(text)) refuse(at, `Pasting ${quote(left.text)} and ${quote(right.text)} gives no single token.`);
  return { ...left, text, isPainted: false };
}
function closingBracket(tokens, open, at) {
  for (let i = open, depth = 0; i < tokens.length; i++) {
    depth += Number(tokens[i].text === "(") - Number(tokens[i].text === ")");
    if (depth === 0 && i > open) return i;
    if (depth === 0) break;
  }
  return refuse(at, "'__VA_OPT__' needs its tokens in brackets.");
}
function substituted(macro, body, call) {
  const { parameters, isVariadic } = macro;
  const rest = isVariadic ? parameters.length - 1 : void 0;
  const result = [];
  for (let i = 0; i < body.length; i++) {
    const isPasted = body[i].text === "##";
    if (isPasted) while (body[i + 1] !== void 0 && body[i].text === "##") i++;
    const first = body[i];
    const isQuoted = first.text === "#" && parameters !== void 0;
    const token = isQuoted ? body[++i] : first;
    const index = parameters?.indexOf(token?.text ?? "") ?? -1;
    let part = [first];
    if (token?.text === "__VA_OPT__" && rest !== void 0) {
      const close = closingBracket(body, i + 1, call.at);
      const optional = substituted(macro, body.slice(i + 2, close), call);
      part = call.expanded(rest).length > 0 ? optional : [];
      i = close;
    } else if (index >= 0) {
      part = isQuoted || isPasted || body[i + 1]?.text === "##" ? call.written[index] ?? [] : call.expanded(index);
    } else if (isQuoted) refuse(macro.name, "In a macro with parameters, '#' must stand before one of them.");
    if (isQuoted) part = [stringified(part, first)];
    const head = { ...part[0] ?? { ...first, text: "" }, isSpaced: first.isSpaced };
    if (isPasted && !isQuoted && index === rest && result.at(-1)?.text === ",") {
      if (call.written[index] === void 0) result.pop();
      result.push(head);
    } else if (!isPasted) result.push(head);
    else if (head.text !== "") {
      const left = result.pop();
      result.push(left?.text ? pasted(left, head, call.at) : { ...head, isSpaced: left?.isSpaced ?? false });
    }
    for (let k = 1; k < part.length; k++) result.push(part[k]);
  }
  return result;
}
function replacement(macro, call) {
  const { source, start, end: end2 } = call.at;
  const tokens = [];
  let isAfterSpace = false;
  for (const { text, isSpaced, isPainted } of substituted(macro, macro.body, call)) {
    if (text !== "") tokens.push({ text, source, start, end: end2, isSpaced: isSpaced || isAfterSpace, isPainted });
    isAfterSpace = text === "" && (isSpaced || isAfterSpace);
  }
  return tokens;
}

// src/formats/c/preprocess/expander.ts
function supplierOf(tokens) {
  let next = 0;
  return () => tokens[next++];
}
var Expander = class _Expander {
  constructor(macros, supply, active = /* @__PURE__ */ new Set(), depth = 0) {
    this.macros = macros;
    this.supply = supply;
    this.active = active;
    this.depth = depth;
  }
  macros;
  supply;
  active;
  depth;
  expansions = [];
  /** The next token, even if it names a macro. */
  raw() {
    let top = this.expansions.at(-1);
    for (; top !== void 0 && top.next === top.tokens.length; top = this.expansions.at(-1)) {
      if (top.macro !== void 0) this.active.delete(top.macro);
      this.expansions.pop();
    }
    const token = top === void 0 ? this.supply() : top.tokens[top.next++];
    const macro = token !== void 0 && this.active.size > 0 ? this.macros.find(token) : void 0;
    return macro !== void 0 && this.active.has(macro) ? { ...token, isPainted: true } : token;
  }
  next() {
    for (let isSpaced; ; ) {
      const found = this.raw();
      if (found === void 0) return void 0;
      const token = isSpaced && !found.isSpaced ? { ...found, isSpaced } : found;
      const macro = token.isPainted ? void 0 : this.macros.find(token);
      if (macro === void 0 || !this.enter(macro, token)) return token;
      isSpaced = token.isSpaced;
    }
  }
  rest() {
    const tokens = [];
    for (let token = this.next(); token !== void 0; token = this.next()) tokens.push(token);
    return tokens;
  }
  /** Starts an expansion, unless the macro needs arguments and has none. */
  enter(macro, name2) {
    if (macro.parameters !== void 0) {
      const open = this.raw();
      if (open?.text !== "(") {
        if (open !== void 0) this.expansions.push({ tokens: [open], next: 0 });
        return false;
      }
    }
    const { written, at } = macro.parameters === void 0 ? { written: [], at: name2 } : this.arguments(macro, name2);
    const depth = this.depth + this.expansions.length + 1;
    if (depth > MAX_C_NESTING) refuseAtLimit(at, `Macros may be nested at most ${MAX_C_NESTING} deep.`);
    const known2 = [];
    const expanded = (index) => {
      known2[index] ??= new _Expander(this.macros, supplierOf(written[index] ?? []), this.active, depth).rest();
      this.macros.spend(known2[index].length, at);
      return known2[index];
    };
    const tokens = replacement(macro, { at, written, expanded });
    if (tokens[0] !== void 0) tokens[0] = { ...tokens[0], isSpaced: false };
    this.macros.spend(
      tokens.reduce((size, { text }) => size + 1 + (text.length >> 6), 1),
      at
    );
    this.active.add(macro);
    this.expansions.push({ macro, tokens, next: 0 });
    return true;
  }
  arguments({ parameters, isVariadic }, name2) {
    const count = parameters.length;
    const written = [[]];
    let token = this.raw();
    for (let depth = 0; token?.text !== ")" || depth > 0; token = this.raw()) {
      if (token === void 0) refuse(name2, `The arguments of the macro ${quote(name2.text)} are never closed.`);
      depth += Number(token.text === "(") - Number(token.text === ")");
      if (token.text === "," && depth === 0 && !(isVariadic && written.length === count)) written.push([]);
      else written.at(-1).push(token);
    }
    const at = between(name2, token);
    const isEmpty = written.length === 1 && written[0].length === 0;
    if (isEmpty && count === Number(isVariadic)) written.pop();
    if (written.length !== count && written.length !== count - Number(isVariadic)) {
      refuse(
        at,
        `The macro ${quote(name2.text)} takes ${count} argument${count === 1 ? "" : "s"}, not ${written.length}.`
      );
    }
    return { written, at };
  }
};

// src/formats/c/preprocess/definitions.ts
var COMPUTED = /^__(LINE|FILE|COUNTER)__$/;
var Definitions = class {
  constructor(files, platform, constants) {
    this.files = files;
    this.constants = constants;
    for (const { tokens } of tokenise(sourceOf("<compiler>", predefined(platform)))) {
      if (tokens.length > 0) this.define(tokens.slice(2), tokens[0]);
    }
    for (const [name2, text] of constants) {
      const source = sourceOf("<constants>", `${name2} ${text}`);
      const read2 = () => macroOf(
        tokenise(source).flatMap(({ tokens }) => tokens),
        { source, start: 0, end: 0 }
      );
      const macro = tolerate(read2);
      if (macro instanceof InputError || macro.name.text !== name2) {
        throw new InputError(`The constant ${quote(name2)} cannot be defined as the C macro ${quote(text)}.`);
      }
      this.current.set(name2, macro);
      this.own.set(name2, macro);
    }
  }
  files;
  constants;
  /** The program's own, by their last definition. */
  own = /* @__PURE__ */ new Map();
  /** The manifest's constants that the program has looked at. */
  consulted = /* @__PURE__ */ new Set();
  /** Those of them whose `#define` in the program had no effect. */
  overridden = /* @__PURE__ */ new Set();
  /** Names that a condition asked for, and that were not defined then. */
  missed = /* @__PURE__ */ new Set();
  presumed = { file: "", shift: 0 };
  current = /* @__PURE__ */ new Map();
  counter = 0;
  spent = 0;
  define(tokens, at) {
    const macro = macroOf(tokens, at);
    const name2 = macro.name.text;
    if (this.constants.has(name2) && this.current.has(name2)) this.overridden.add(name2);
    else {
      this.current.set(name2, macro);
      if (!isSupplied(at.source)) this.own.set(name2, macro);
    }
  }
  undefine(name2) {
    if (this.constants.has(name2)) this.overridden.add(name2);
    else this.current.delete(name2);
  }
  isDefined(name2) {
    if (this.constants.has(name2)) this.consulted.add(name2);
    const isDefined = this.current.has(name2) || COMPUTED.test(name2) || name2 === "__has_include";
    if (!isDefined) this.missed.add(name2);
    return isDefined;
  }
  find(name2) {
    const macro = this.current.get(name2.text);
    if (macro !== void 0 && this.constants.has(name2.text)) this.consulted.add(name2.text);
    if (macro !== void 0 || name2.text[0] !== "_" || !COMPUTED.test(name2.text)) return macro;
    const text = () => {
      if (name2.text === "__FILE__") return JSON.stringify(this.presumed.file);
      return `${name2.text === "__LINE__" ? spanOf(name2).line + this.presumed.shift : this.counter++}`;
    };
    return {
      name: name2,
      isVariadic: false,
      get body() {
        return [{ ...name2, text: text() }];
      }
    };
  }
  spend(tokens, at) {
    this.spent += tokens;
    if (this.spent > MAX_C_MACRO_TOKENS + this.files.characters) {
      refuseAtLimit(at, "The program is past the size limit once its macros are expanded.");
    }
  }
  expanded(tokens) {
    return new Expander(this, supplierOf(tokens)).rest();
  }
};

// src/formats/c/preprocess/condition.ts
var WIDTH = 64;
function quantity(value, isUnsigned = false) {
  if (value === void 0) return { value, isUnsigned };
  return { value: (isUnsigned ? BigInt.asUintN : BigInt.asIntN)(WIDTH, BigInt(value)), isUnsigned };
}
var OPERATIONS = {
  "*": (a, b) => a * b,
  "/": (a, b) => b === 0n ? void 0 : a / b,
  "%": (a, b) => b === 0n ? void 0 : a % b,
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "<<": (a, b) => b < 0n || b >= WIDTH ? void 0 : a << b,
  ">>": (a, b) => b < 0n || b >= WIDTH ? void 0 : a >> b,
  "<": (a, b) => a < b,
  ">": (a, b) => a > b,
  "<=": (a, b) => a <= b,
  ">=": (a, b) => a >= b,
  "==": (a, b) => a === b,
  "!=": (a, b) => a !== b,
  "&": (a, b) => a & b,
  "^": (a, b) => a ^ b,
  "|": (a, b) => a | b
};
function applied(operator, left, right) {
  if (operator === "&&" || operator === "||") {
    const decisive = left.value === void 0 || left.value !== 0n === (operator === "||") ? left : right;
    return quantity(decisive.value === void 0 ? void 0 : decisive.value !== 0n);
  }
  const isShift = operator === "<<" || operator === ">>";
  const isUnsigned = left.isUnsigned || right.isUnsigned && !isShift;
  const [a, b] = [
    quantity(left.value, isUnsigned).value,
    isShift ? right.value : quantity(right.value, isUnsigned).value
  ];
  const result = a === void 0 || b === void 0 ? void 0 : OPERATIONS[operator](a, b);
  return quantity(result, isUnsigned && !/^([<>]=?|[=!]=)$/.test(operator));
}
function holds(tokens, at) {
  let [next, depth] = [0, 0];
  const fail = () => {
    const token = tokens[next];
    return refuse(at, `Syntax error in this condition, ${token ? `near ${quote(token.text)}` : "at its end"}.`);
  };
  const take = (text) => tokens[next]?.text === text && ++next > 0;
  const nested = (read2, closer) => {
    if (++depth > MAX_C_NESTING) refuseAtLimit(at, `Operators may be nested at most ${MAX_C_NESTING} deep.`);
    const result = read2();
    depth--;
    return closer === void 0 || take(closer) ? result : fail();
  };
  const operand = () => {
    if (take("(")) return nested(conditional3, ")");
    if (take("+")) return nested(operand);
    if (take("-")) return applied("-", quantity(0n), nested(operand));
    if (take("~")) return applied("^", quantity(-1n), nested(operand));
    if (take("!")) return applied("==", quantity(0n), nested(operand));
    const text = tokens[next]?.text ?? "";
    const integer2 = integerParts(text);
    const value2 = integer2?.value ?? characterValue(text) ?? fail();
    if (value2 >= 1n << BigInt(WIDTH)) fail();
    next++;
    return quantity(value2, integer2 !== void 0 && (integer2.isUnsigned || value2 >= 1n << BigInt(WIDTH - 1)));
  };
  const binary3 = (least) => {
    let left = operand();
    while ((PRECEDENCE.get(tokens[next]?.text ?? "") ?? 0) >= least) {
      const operator = tokens[next++].text;
      left = applied(operator, left, binary3(PRECEDENCE.get(operator) + 1));
    }
    return left;
  };
  const conditional3 = () => {
    const test = binary3(1);
    if (!take("?")) return test;
    const [then, otherwise] = [nested(conditional3, ":"), nested(conditional3)];
    const chosen2 = test.value === void 0 ? test : test.value !== 0n ? then : otherwise;
    return quantity(chosen2.value, then.isUnsigned || otherwise.isUnsigned);
  };
  const { value } = conditional3();
  if (next < tokens.length) fail();
  return (value ?? refuse(at, "This condition divides by zero, or shifts out of range.")) !== 0n;
}

// src/formats/c/preprocess/pragmas.ts
var MEANINGFUL = /^(omp|acc|weak|redefine_extname|scalar_storage_order|ms_struct|(push|pop)_macro|startup|exit)$/;
var Pragmas = class {
  /** The greatest alignment of a struct's members. */
  pack;
  /** The files with `#pragma once`. */
  once = /* @__PURE__ */ new Set();
  packs = [];
  apply(tokens, at) {
    const [name2, ...rest] = tokens.map(({ text }) => text);
    if (name2 === "once") this.once.add(at.source.file);
    else if (name2 === "pack") this.repack(rest.join(""), at);
    else if (MEANINGFUL.test(name2 ?? "")) refuse(at, `'#pragma ${name2}' is not supported.`);
  }
  repack(text, at) {
    const [, action, size] = /^\((?:(pop)|(?:push,?)?(1|2|4|8|16)?)\)$/.exec(text) ?? refuse(at, "This form of '#pragma pack' is not supported.");
    const isPush = text.startsWith("(push");
    if (isPush) this.packs.push(this.pack);
    if (action === "pop") this.pack = this.packs.pop();
    else if (size !== void 0) this.pack = Number(size);
    else if (!isPush) this.pack = void 0;
  }
};

// src/formats/c/preprocess/preprocess.ts
var Preprocessor = class {
  constructor(files, macros) {
    this.files = files;
    this.macros = macros;
  }
  files;
  macros;
  open = [];
  pragmas = new Pragmas();
  annotations = [];
  refusals = [];
  line = supplierOf([]);
  linesRead = 0;
  run(source) {
    this.enter(source);
    const expander = new Expander(this.macros, () => this.supply());
    const tokens = [];
    this.attempt(() => {
      for (let token = expander.next(); token !== void 0; token = expander.next()) {
        if (tokens.length >= MAX_C_TOKENS) refuseAtLimit(token, `A program may have at most ${MAX_C_TOKENS} tokens.`);
        if (token.text === "_Pragma") this.pragmaOperator(token, expander);
        else tokens.push(token.text === "}" && this.pragmas.pack ? { ...token, pack: this.pragmas.pack } : token);
      }
    });
    refuseAll(this.refusals);
    return { tokens, annotations: this.annotations };
  }
  attempt(read2) {
    const refusal = tolerate(read2);
    if (refusal instanceof InputError) this.refusals.push(refusal);
  }
  enter(source) {
    this.open.push({ file: source.file, shift: 0, lines: this.files.linesOf(source), next: 0, conditionals: [] });
  }
  /** The next token of the program's text, after obeying the directives on the way. */
  supply() {
    for (let token = this.line(); ; token = this.line()) {
      const file = this.open.at(-1);
      if (token !== void 0 || file === void 0) return token;
      this.macros.presumed = file;
      const line = file.lines[file.next++];
      const conditional3 = file.conditionals.at(-1);
      if (line === void 0) {
        if (conditional3 !== void 0) refuse(conditional3.at, "This conditional has no #endif.");
        this.open.pop();
        continue;
      }
      this.linesRead++;
      const isTaking = (conditional3?.state ?? "taking") === "taking";
      if (isTaking) for (const annotation of line.annotations ?? []) this.annotations.push(annotation);
      if (line.tokens[0]?.text === "#") this.attempt(() => this.directive(line.tokens, file, isTaking));
      else if (isTaking) this.line = supplierOf(line.tokens);
    }
  }
  directive(line, file, isTaking) {
    const at = between(line[0], line.at(-1));
    const [name2, rest] = [line[1]?.text ?? "", line.slice(2)];
    if (/^(if|ifn?def|elif|elifn?def|else|endif)$/.test(name2)) this.conditional(name2, rest, at, isTaking);
    else if (!isTaking || /^(|warning|ident)$/.test(name2)) return;
    else if (name2 === "include") this.include(rest, at);
    else if (name2 === "define") this.macros.define(rest, at);
    else if (name2 === "undef") this.macros.undefine(macroName(rest[0], at));
    else if (name2 === "pragma") this.pragmas.apply(rest, at);
    else if (name2 === "error") refuse(at, `The program stops itself with #error ${quote(spelling(rest))}.`);
    else if (name2 === "line" || /^\d+$/.test(name2)) {
      const [number, path] = name2 === "line" ? this.macros.expanded(rest) : line.slice(1);
      if (!/^\d+$/.test(number?.text ?? "")) refuse(at, "#line needs a number.");
      file.shift = Number(number.text) - spanOf(at).endLine - 1;
      if (isString(path)) file.file = path.text.slice(1, -1);
    } else refuse(at, `The directive ${quote(`#${name2}`)} is not supported.`);
  }
  pragmaOperator(at, expander) {
    const [open, text, close] = [expander.next(), expander.next(), expander.next()];
    if (open?.text !== "(" || !isString(text) || close?.text !== ")")
      refuse(at, "'_Pragma' needs a string in brackets.");
    this.pragmas.apply(tokenise(sourceOf(at.source.file, text.text.slice(1, -1)))[0].tokens, at);
  }
  include(rest, at) {
    const header = headerName(isIdentifier(rest[0]) ? this.macros.expanded(rest) : rest, at);
    const found = tolerate(() => this.files.find(header, at.source));
    if (found instanceof InputError) refuse(at, found.message);
    const advice = "Add its folder to 'include', or write a stand-in there that declares what the program needs.";
    const source = found ?? refuse(at, `The header ${quote(header.name)} was not found. ${advice}`);
    if (this.open.length > MAX_C_INCLUDE_DEPTH || this.linesRead > MAX_C_LINES) {
      refuseAtLimit(at, `Includes may be nested at most ${MAX_C_INCLUDE_DEPTH} deep, and bring ${MAX_C_LINES} lines.`);
    }
    if (!this.pragmas.once.has(source.file)) this.enter(source);
  }
  conditional(name2, rest, at, isTaking) {
    const { conditionals } = this.open.at(-1);
    if (name2.startsWith("if")) conditionals.push({ at, state: isTaking ? "waiting" : "done", hasElse: false });
    const open = conditionals.at(-1);
    if (open === void 0 || open.hasElse && name2 !== "endif") refuse(at, `This #${name2} has no #if.`);
    open.hasElse = name2 === "else";
    if (name2 === "endif") conditionals.pop();
    else if (open.state !== "waiting") open.state = "done";
    else if (name2 === "else" || this.test(name2, rest, at)) open.state = "taking";
  }
  test(name2, rest, at) {
    if (name2.endsWith("def")) return this.macros.isDefined(macroName(rest[0], at)) !== name2.endsWith("ndef");
    const expander = new Expander(this.macros, supplierOf(rest));
    const tokens = [];
    for (let token = expander.next(); token !== void 0; token = expander.next()) {
      tokens.push(isIdentifier(token) ? { ...token, text: this.isTrue(token, expander, at) ? "1" : "0" } : token);
    }
    return holds(tokens, at);
  }
  /** What a name that is no macro stands for in a condition. */
  isTrue({ text }, expander, at) {
    if (text !== "defined" && text !== "__has_include") {
      this.macros.missed.add(text);
      return false;
    }
    const first = expander.raw();
    const operand = first === void 0 || first.text === "(" ? [] : [first];
    for (let token = first?.text === "(" ? expander.raw() : null; token !== null && token?.text !== ")"; token = expander.raw()) {
      operand.push(token ?? refuse(at, `The bracket after '${text}' is never closed.`));
    }
    if (text === "defined") return this.macros.isDefined(macroName(operand.length === 1 ? operand[0] : void 0, at));
    const header = headerName(isIdentifier(operand[0]) ? this.macros.expanded(operand) : operand, at);
    return this.files.find(header, at.source) !== void 0;
  }
};
function macroName(token, at) {
  return isIdentifier(token) ? token.text : refuse(at, "This directive needs the name of a macro.");
}
function preprocess(source, files, macros) {
  return new Preprocessor(files, macros).run(source);
}

// src/formats/c/units.ts
function readUnits(main, options, files, program) {
  const refusals = [];
  const units = [.../* @__PURE__ */ new Set([main.file, ...options.sources ?? []])].flatMap((path) => {
    const unit = tolerate(() => {
      const source = path === main.file ? main : files.open(path);
      if (source === void 0) throw new InputError(`The source file ${quote(path)} was not found.`, main.span(0, 0));
      const macros = new Definitions(files, program.platform, options.constants ?? /* @__PURE__ */ new Map());
      const { tokens, annotations } = preprocess(source, files, macros);
      return { scope: parseFile(tokens, program, refusals), macros, annotations };
    });
    if (!(unit instanceof InputError)) return [unit];
    refusals.push(unit, ...unit.others.map(({ message, span }) => new InputError(message, span)));
    return [];
  });
  refuseAll(refusals);
  return units;
}

// src/formats/c/read.ts
function entryOf({ functions }, name2, at) {
  const entry = functions.find((symbol) => symbol.name === name2);
  if (entry !== void 0) return entry;
  const near = nearest(
    name2,
    functions.map((symbol) => symbol.name)
  );
  const advice = near === void 0 ? "" : ` Name the function to start at with 'entry', such as ${quote(near)}.`;
  return refuse(at, `The file defines no function ${quote(name2)}.${advice}`);
}
function simplified({ memory, variables }, start, transitions, error) {
  const isPlain = [...variables.cells.values()].every((cell) => cell.root === cell && cell.type.kind === "integer");
  if (isPlain && !variables.isMachine && !memory.hasHardware) return transitions;
  const check = transitions.find(({ to }) => error.includes(to));
  return withConstants(transitions, start, variables.initial, (transition) => transition === check).map(
    withNarrowChoices
  );
}
function readC(source, options) {
  const top = { source, start: 0, end: 0 };
  const platform = platformOf(options.integers ?? "unbounded");
  const [files, program] = [new Files(options, platform), new Program(platform)];
  const units = readUnits(source, options, files, program);
  const { context, start } = lower(program, {
    platform,
    memory: new Memory(program, entryOf(program, options.entry ?? "main", top), source.file),
    callees: new Callees(platform, options.stubs ?? []),
    isChanging: options.volatile !== "memory",
    budget: MAX_C_WORK + MAX_C_WORK_PER_CHARACTER * files.characters
  });
  const { locationAliases, ...flow } = flowOf(
    start,
    context.exits,
    context.labels,
    source.file,
    (work) => context.spend(work, top)
  );
  const warnings = warningsOf(context, units, program, options);
  const model = {
    ...flow,
    transitions: simplified(context, flow.start, flow.transitions, locationAliases.get("error") ?? []),
    variables: context.variables.list(),
    sorts: sortsOf(context),
    temporaries: temporariesOf(context),
    init: context.variables.init(),
    processes: [],
    notes: notesOf(context, units, options),
    scope: { locationAliases, ...scopeOf(context, units, program) }
  };
  return {
    ...model,
    warnings,
    embedded: embeddedOf(
      units.flatMap(({ annotations }) => annotations),
      model
    )
  };
}
export {
  readC
};
