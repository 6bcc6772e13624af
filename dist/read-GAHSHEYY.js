import {
  decidingVariables
} from "./chunk-SMLTUQWL.js";
import {
  parseFormula
} from "./chunk-WO25Z74R.js";
import "./chunk-L7OQCWE3.js";
import "./chunk-3LVRS4VR.js";
import "./chunk-RLFY2IQZ.js";
import "./chunk-CE7LIHRI.js";
import "./chunk-EYNHB7LB.js";
import {
  satisfy
} from "./chunk-TLKIM7MZ.js";
import "./chunk-JI57JQ4R.js";
import "./chunk-OL5TOXXI.js";
import "./chunk-A27KTPYK.js";
import "./chunk-VDEJ46EF.js";
import "./chunk-A2YBCMIZ.js";
import "./chunk-7EC3SYZP.js";
import {
  printCondition
} from "./chunk-A5MIUZ72.js";
import {
  BOOL,
  rangeSort
} from "./chunk-B4Y6M63H.js";
import {
  choice,
  evaluate,
  isChoice,
  simplifyRelation,
  substituteRelation
} from "./chunk-MD6HBSZQ.js";
import {
  asSubstitution,
  substitute,
  substituteTerm
} from "./chunk-MM5VIXN5.js";
import {
  conditionVariables,
  mentions,
  termMentions,
  termVariables
} from "./chunk-Y2WY3REQ.js";
import "./chunk-YPEH6F7M.js";
import {
  FALSE,
  ONE,
  SHARED_SIZE,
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
  termSize,
  variable,
  withoutConstant
} from "./chunk-H23HBNTP.js";
import {
  legacyByte
} from "./chunk-2VRHJAO3.js";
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
} from "./chunk-NJL7PK2V.js";
import {
  InputError
} from "./chunk-M3XCAFMC.js";
import "./chunk-64EQ3R5T.js";
import {
  groupBy,
  reachable
} from "./chunk-KTW3MLYA.js";
import {
  sourceOf
} from "./chunk-IQNZY2T4.js";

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
function refuse(at, problem) {
  throw typeof problem === "string" ? new InputError(problem, spanOf(at)) : problem;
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
  const listed3 = others.slice(0, MAX_LISTED).map(({ message, span }) => ({ message, span }));
  if (others.length > MAX_LISTED) listed3.push({ message: `And ${others.length - MAX_LISTED} more.`, span: void 0 });
  throw new InputError(first.message, first.span, listed3);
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
  const step = { guard: TRUE, update: /* @__PURE__ */ new Map(), from: point, to: point.jump };
  point.steps.push({
    relation: () => ({ choices: 0, guard: TRUE, update: step.update }),
    written: () => step,
    to: step.to,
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
  if (!groups.has("end") && !labels.has("end")) groups.set("end", []);
  return {
    locations: [...taken],
    start: first,
    transitions,
    ...discard === void 0 ? {} : { discard },
    locationAliases: new Map([...groups].map(([alias, group]) => [alias, group.map(({ location }) => location)]))
  };
}

// src/formats/c/types/type.ts
var VOID = { kind: "void" };
var FLOATING = "Floating-point numbers are not supported.";
function unsupported(problem, size) {
  return { kind: "unsupported", problem, size };
}
function pointerTo(to, { size }) {
  return { kind: "pointer", to, bits: size.bits };
}
function qualified(type, { isConst, isVolatile }) {
  if (!isConst && !isVolatile) return type;
  if (type.kind === "array") return { ...type, of: qualified(type.of, { isConst, isVolatile }) };
  return { ...type, isConst: isConst || type.isConst, isVolatile: isVolatile || type.isVolatile };
}
function unqualified(type) {
  return type.isConst || type.isVolatile || type.isAtomic ? { ...type, isConst: false, isVolatile: false, isAtomic: false } : type;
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
  if (type.kind === "integer" || type.kind === "pointer")
    return type.bits <= 8 ? 1 : 2 ** Math.ceil(Math.log2(type.bits / 8));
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
function hasPointers(type) {
  if (type.kind === "array") return hasPointers(type.of);
  return type.kind === "pointer" || type.kind === "struct" && membersOf(type).some((member) => hasPointers(member.type));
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
      const other2 = second.members[i];
      return name2 === other2.name && offset2 === other2.offset && isAlike(type, other2.type);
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

// src/formats/c/types/integer.ts
function integer(bits, signed) {
  return { kind: "integer", bits, signed };
}
var BOOL2 = { ...integer(1, false), isBool: true };
var BYTE = integer(8, false);
var LONG_LONG = integer(64, true);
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
  return !isMachine && type.signed && type.bits >= 32 ? void 0 : machineRange(type);
}
function contains(outer, inner) {
  return inner !== void 0 && outer.low <= inner.low && inner.high <= outer.high;
}
function promoted(type, { int }) {
  return type.bits < int.bits || type === int ? int : integer(type.bits, type.signed);
}
function commonType(left, right, platform) {
  const [a, b] = [promoted(left, platform), promoted(right, platform)];
  if (a.bits !== b.bits) return a.bits > b.bits ? a : b;
  return a.signed ? b : a;
}

// src/formats/c/values/ranges.ts
function checked({ checks }, cause, when) {
  if (!isFalse(when)) checks?.push({ cause, when });
  return when;
}
function spanning(values) {
  return { low: values.reduce((a, b) => b < a ? b : a), high: values.reduce((a, b) => b > a ? b : a) };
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
function isRanged(integers, ...operands2) {
  return integers.isMachine || operands2.some(({ range }) => range !== void 0);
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
function indicator(condition, fails, type) {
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

// src/formats/c/memory/segments.ts
function overlaps({ offset: offset2, width }, from, to) {
  return offset2 < to && from < offset2 + width;
}
function segmentOf(covering, offset2, width) {
  const isBool = ({ type: type2 }) => type2.kind === "integer" && type2.isBool === true;
  const areBools = covering.every(isBool);
  const exact = covering.find(
    (each) => each.width === width && each.type.kind === "integer" && isBool(each) === areBools
  );
  const first = covering[0];
  const name2 = exact?.name ?? `${first.name}.bits${offset2 - first.offset}_${offset2 - first.offset + width - 1}`;
  const type = qualified(
    { ...exact?.type ?? integer(width, false), isConst: false },
    { isConst: covering.every(({ type: type2 }) => type2.isConst), isVolatile: covering.some(({ type: type2 }) => type2.isVolatile) }
  );
  return { name: name2, type, offset: offset2, width };
}
function segmentsOf(scalars, edges) {
  const cuts = [.../* @__PURE__ */ new Set([...edges, ...scalars.flatMap(({ offset: offset2, width }) => [offset2, offset2 + width])])];
  cuts.sort((a, b) => a - b);
  const indices = new Map(cuts.map((cut, i) => [cut, i]));
  const covering = cuts.map(() => []);
  for (const scalar of scalars.filter(({ type }) => type.kind !== "pointer"))
    for (let i = indices.get(scalar.offset); cuts[i] < scalar.offset + scalar.width; i++) covering[i].push(scalar);
  const pointers = groupBy(
    scalars.filter(({ type }) => type.kind === "pointer"),
    ({ offset: offset2 }) => offset2
  );
  return [
    ...covering.flatMap((each, i) => each.length === 0 ? [] : segmentOf(each, cuts[i], cuts[i + 1] - cuts[i])),
    ...[...pointers.values()].map(([first]) => first)
  ].sort((a, b) => a.offset - b.offset);
}
function gapsOf(whole, parts) {
  const gaps = [];
  let next = whole.offset;
  for (const { offset: offset2, width } of [...parts, { offset: whole.offset + whole.width, width: 0 }]) {
    while (next < offset2) {
      const [size, bit] = [Math.min(offset2 - next, 8 - next % 8), next - whole.offset];
      const name2 = `${whole.name}.padding${bit >> 3}${bit % 8 === 0 ? "" : `_bit${bit % 8}`}`;
      gaps.push({ name: name2, type: qualified(integer(size, false), whole.type), offset: next, width: size });
      next += size;
    }
    next = Math.max(next, offset2 + width);
  }
  return gaps;
}

// src/formats/c/memory/storage.ts
var [SEGMENT, PADDING] = [-1, -2];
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
    this.union = isView ? void 0 : parent?.union ?? (parent?.isUnion && index >= 0 ? parent : void 0);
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
  /** The outermost union that it is a member of, or lies in one of. It then has no variables of its own. */
  union;
  parts = /* @__PURE__ */ new Map();
  segments;
  gaps;
  view;
  overlays = [];
  get end() {
    return this.offset + this.width;
  }
  get hasParts() {
    return this.type.kind === "array" || this.type.kind === "struct";
  }
  get isUnion() {
    return this.type.kind === "struct" && this.type.isUnion;
  }
  /** It holds some of the bits that the members of its parent share. */
  get isSegment() {
    return this.index === SEGMENT;
  }
  /** Floating-point numbers take up room, but nothing reads them. */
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
  /** The object whose bytes a view shows. */
  get viewed() {
    return this.isView ? this.parent.viewed : this;
  }
  /** Its bytes from `first` on as an array of another type, whose last element may reach past them. */
  overlay(of, first) {
    const offset2 = this.offset + 8 * first;
    const isSame = ({ type }) => isAlike(type.of, of);
    let found = this.overlays.find((each) => each.offset === offset2 && isSame(each));
    if (found === void 0) {
      const type = {
        kind: "array",
        of: unqualified(of),
        length: Math.ceil((this.width / 8 - first) / bytesIn(of))
      };
      const name2 = `((${of.kind === "struct" ? of.tag ?? "struct" : `int${8 * bytesIn(of)}_t`} *) &${this.name}[${first}])`;
      found = new _Storage(this.origin, type, name2, offset2, 8 * bytesIn(type), this, 0, true);
      this.overlays.push(found);
    }
    return found;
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
          index,
          this.isView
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
    if (this.hasParts) for (const part of this.piecesIn(from, to, at)) part.cells(at, from, to, into);
    else if (into.push(this) > MAX_C_CELLS) refuseLarge(this, at);
    return into;
  }
  /** The bits among these that no member has, as cells. */
  padding(at, from = this.offset, to = this.end) {
    if (!this.hasParts) return [];
    if (this.type.kind === "struct")
      this.gaps ??= this.cellsFor(gapsOf(this, [...this.piecesIn(this.offset, this.end, at)]), PADDING);
    const inner = [...this.piecesIn(from, to, at)].flatMap((part) => part.padding(at, from, to));
    return [...(this.gaps ?? []).filter((gap) => overlaps(gap, from, to)), ...inner];
  }
  /** Its members and elements at any depth, through every member of a union. */
  descendants(at, into = []) {
    for (const part of this.hasParts ? this.partsIn(this.offset, this.end) : []) {
      if (into.push(part) > MAX_C_CELLS) refuseLarge(this, at);
      part.descendants(at, into);
    }
    return into;
  }
  /** What holds its bits: a union's segments, or else its parts. */
  piecesIn(from, to, at) {
    if (!this.isUnion) return this.partsIn(from, to);
    if (this.segments === void 0) {
      const parts = this.descendants(at);
      const edges = parts.flatMap(({ offset: offset2, end: end2 }) => [offset2, end2]);
      const scalars = parts.filter(({ hasParts }) => !hasParts);
      this.segments = this.cellsFor(segmentsOf(scalars, edges), SEGMENT);
    }
    return this.segments.filter((segment) => overlaps(segment, from, to));
  }
  cellsFor(pieces, index) {
    return pieces.map(
      ({ type, name: name2, offset: offset2, width }) => new _Storage(this.origin, type, name2, offset2, width, this, index, this.isView)
    );
  }
};
function refuseLarge({ root }, at) {
  const advice = "Make it smaller, perhaps with 'constants'.";
  return refuse(
    at,
    `This may reach more than ${MAX_C_CELLS} parts of ${quote(root.name)}, which is the limit. ${advice}`
  );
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
function hasBit(operand, i) {
  if (content(operand.term) % powerOfTwo(i + 1) === 0n) return FALSE;
  const below = isChosen(operand) ? lowBits(operand, i) : ZERO;
  return compare(subtract(lowBits(operand, i + 1), below), ">=", constant(powerOfTwo(i)));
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
    parts.push(conditional(and(hasBit(a, i), hasBit(b, i)), constant(powerOfTwo(i)), ZERO));
  }
  const areNegative = and(compare(a.term, "<", ZERO), compare(b.term, "<", ZERO));
  if (naturals.length === 0) parts.push(conditional(areNegative, constant(-powerOfTwo(width)), ZERO));
  return sum(parts);
}
function bitByBit(operator, a, b) {
  const [narrow, wide] = a.range.high < b.range.high ? [a, b] : [b, a];
  const width = widthOf(narrow.range);
  const bits = Array.from({ length: width }, (_, i) => {
    const [bit, x, y] = [constant(powerOfTwo(i)), hasBit(a, i), hasBit(b, i)];
    const other2 = conditional(y, bit, ZERO);
    return conditional(x, operator === "|" ? bit : conditional(y, ZERO, bit), other2);
  });
  const unit = powerOfTwo(width);
  return sum([...bits, wide.range.high < unit ? ZERO : scale(divide("/", wide.term, constant(unit)), unit)]);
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
  const overlaps3 = both.length > 0 && [a, b].every((each) => isNatural(each) && !overConstants(each.term, () => ZERO));
  const combined = () => overlaps3 ? bitByBit(operator, a, b) : subtract(add(a.term, b.term), scale(both, operator === "|" ? 1n : 2n));
  const term = operator === "&" ? both : combined();
  return plain(left.type, term, fails, resultRange(operator, a, b));
}
function shift(operator, left, right, integers) {
  const type = promoted(left.type, integers);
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

// src/formats/c/types/layout.ts
function alignmentOf(type, platform) {
  if (type.alignment !== void 0) return type.alignment;
  if (type.kind === "array") return alignmentOf(type.of, platform);
  if (type.kind === "struct") return type.body.layout.alignment;
  return Math.min(bytesIn(type), platform.scalarAlignment);
}
function atomicOf(type, platform) {
  if (problemOf(type) !== void 0) return { ...type, isAtomic: true };
  const size = bytesIn(type);
  const least = (size & size - 1) === 0 && size <= 16 ? Math.min(size, platform.greatestAlignment) : 1;
  return { ...type, isAtomic: true, alignment: Math.max(least, alignmentOf(type, platform)) };
}
function preferredAlignmentOf(type, platform) {
  if (type.alignment !== void 0 || type.kind === "struct") return alignmentOf(type, platform);
  return type.kind === "array" ? preferredAlignmentOf(type.of, platform) : Math.min(bytesIn(type), platform.greatestAlignment);
}
function roundUp(offset2, multiple) {
  return Math.ceil(offset2 / multiple) * multiple;
}
function bitFieldType(type, width, { int }) {
  if (width > int.bits && width < type.bits)
    return unsupported(`Bit-fields of ${int.bits + 1} to ${type.bits - 1} bits are not supported.`, bytesIn(type));
  return { ...type, bits: width };
}
function isLikeScalar(size, fields, platform) {
  const isAtomic = (type) => type.kind === "array" ? isAtomic(type.of) : type.isAtomic === true;
  const isPlain = ({ type, aligned }) => aligned === void 0 && [1, 2, 4, 8].includes(bytesIn(type)) && (isAtomic(type) || alignmentOf(type, platform) <= platform.scalarAlignment);
  return size === 8 && fields.every(isPlain);
}
function layOut(fields, whole, platform) {
  const members = [];
  let [next, end2, alignment] = [0, 0, whole.aligned ?? 1];
  for (const { name: name2, type, width, aligned, isPacked = whole.isPacked } of fields) {
    const [natural, size2] = [alignmentOf(type, platform), 8 * bytesIn(type)];
    const usual = isPacked && (width === void 0 || whole.pack === void 0) ? 1 : natural;
    const own = Math.min(Math.max(usual, aligned ?? 1), whole.pack ?? Number.POSITIVE_INFINITY);
    let offset2 = whole.isUnion ? 0 : next;
    if (width === void 0) offset2 = roundUp(offset2, 8 * own);
    else if (aligned !== void 0) offset2 = roundUp(offset2, 8 * Math.min(aligned, own));
    const isDense = isPacked || whole.pack !== void 0 || platform.bitFields === "dense";
    const straddles = offset2 % (8 * natural) + (width ?? 0) > size2 && !isDense;
    if (width === 0 || width !== void 0 && straddles) offset2 = roundUp(offset2, 8 * natural);
    if (name2 !== void 0 || width === void 0) {
      const stored2 = width === void 0 ? type : bitFieldType(type, width, platform);
      members.push({ name: name2, type: stored2, offset: offset2, width: width ?? size2, ...width !== void 0 && { unit: size2 } });
      alignment = Math.max(alignment, own);
    } else if (platform.bitFields === "aapcs") alignment = Math.max(alignment, width === 0 ? natural : own);
    next = offset2 + (width ?? size2);
    end2 = Math.max(end2, next);
  }
  const size = roundUp(end2, 8 * alignment) / 8;
  const isCapped = whole.aligned === void 0 && isLikeScalar(size, fields, platform);
  return { members, size, alignment: isCapped ? Math.min(alignment, platform.scalarAlignment) : alignment };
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
function arithmetic(operator, left, right, ranges, integers) {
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
    return indicator(operator === "&&" ? and(a, b) : or(a, b), fails, integers.int);
  }
  if (operator === "<<" || operator === ">>") return shift(operator, first, second, integers);
  const type = commonType(first.type, second.type, integers);
  const [left, right] = [convert(first, type, integers), convert(second, type, integers)];
  if (isComparisonOperator(operator)) {
    const holds2 = some(pairs(left, right).map(({ when, a, b }) => and(when, compare(a, operator, b))));
    return indicator(holds2, or(left.fails, right.fails), integers.int);
  }
  if (ARITHMETIC.has(operator)) {
    const ranges = isRanged(integers, left, right) ? [left, right].map((value) => rangeOfValue(value, integers)) : [];
    return arithmetic(operator, left, right, ranges, integers);
  }
  const ranged = (value) => convert({ ...value, range: rangeOfValue(value, integers) }, type, integers);
  const advice = "Give one an unsigned type, or set 'integers' to lp64 or ilp32.";
  return bitwise(operator, left, right, integers) ?? bitwise(operator, ranged(first), ranged(second), integers) ?? refuse(at, `${quote(operator)} needs an operand with a known range, and both are unbounded. ${advice}`);
}
function unary(operator, operand, integers, at) {
  if (operator === "!") return indicator(not(isNonZero(operand)), operand.fails, integers.int);
  if (operator === "+") return convert(operand, promoted(operand.type, integers), integers);
  return binary("-", literal(integers.int, operator === "-" ? 0 : -1), operand, integers, at);
}
function ternary(test, first, second, integers) {
  const type = commonType(first.type, second.type, integers);
  const arms = [convert(first, type, integers), convert(second, type, integers)];
  const range = isRanged(integers, ...arms) ? hull(arms.map((arm) => rangeOfValue(arm, integers))) : void 0;
  return select(test, ...arms, range);
}

// src/formats/c/parse/typing.ts
function undeclared({ text, at, written = at, visible }) {
  const near = nearest(text, visible?.() ?? []);
  const message = `${quote(text)} is not declared.${near ? ` The nearest name is ${quote(near)}.` : ""}`;
  return new InputError(message, spanOf(written));
}
function refuseUndeclared(node) {
  const isType = node.binding?.kind === "type";
  return refuse(node.at, isType ? `${quote(node.text)} is a type, but a value is needed.` : undeclared(node));
}
var MISMATCH = unsupported("The operands of this have types that do not go together.");
function arithmetic2(left, right, platform) {
  if (left.kind === "integer" && right.kind === "integer") return commonType(left, right, platform);
  return [left, right].find(({ kind }) => kind === "unsupported") ?? MISMATCH;
}
function binaryType(operator, left, right, platform) {
  if (/^([<>]=?|[=!]=|&&|\|\|)$/.test(operator)) return platform.int;
  if (left.kind === "pointer") return right.kind === "pointer" ? platform.ptrdiff : left;
  if (right.kind === "pointer") return right;
  return arithmetic2(left, operator === "<<" || operator === ">>" ? platform.int : right, platform);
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
  return [then, otherwise].find(({ kind }) => kind === "pointer" || kind === "struct") ?? arithmetic2(then, otherwise, platform);
}
function pointee(type) {
  return type.kind === "pointer" ? type.to : type.kind === "unsupported" ? unsupported(type.problem) : MISMATCH;
}
function computed(node, platform) {
  const value = (operand) => valueType(operand, platform);
  switch (node.kind) {
    case "constant":
    case "cast":
      return unqualified(node.type);
    case "name":
      return node.binding?.type ?? unsupported(undeclared(node));
    case "literal":
      return node.isString ? { ...node.variable.type, of: platform.char } : node.variable.type;
    case "unary": {
      const type = node.operator === "!" ? platform.int : value(node.operand);
      return type.kind === "integer" ? promoted(type, platform) : arithmetic2(type, platform.int, platform);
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
      return callee.kind === "function" ? unqualified(callee.returns) : callee;
    }
    case "atomic":
      if (node.gives === "nothing" || node.gives === "truth") return node.gives === "truth" ? BOOL2 : VOID;
      return pointee(value(node.operands[0]));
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
  if (type.kind !== "unsupported" || typeof type.problem === "string") types.set(node, type);
  return type;
}
function valueType(node, platform) {
  return unqualified(decayed(typeOf(node, platform), platform));
}

// src/formats/c/parse/constant.ts
var TOO_MANY_DIGITS = 10n ** BigInt(MAX_DIGITS);
function withinDigits(value, { at }) {
  if (value.holds === void 0 && value.cases.some(({ term }) => term.some(({ coefficient }) => abs(coefficient) >= TOO_MANY_DIGITS))) {
    refuse(at, `This gives a number of more than ${MAX_DIGITS} digits, which is the limit.`);
  }
  return value;
}
function measured({ of, operator, at }, platform) {
  if ("at" in of && of.kind === "name" && of.binding?.kind === "variable" && of.binding.problem)
    throw of.binding.problem;
  if ("at" in of && operator !== "sizeof")
    refuse(at, "The alignment of an expression is not supported. Name its type.");
  const type = "at" in of ? typeOf(of, platform) : of;
  const size = sizeOf(type, at);
  if (operator === "sizeof") return literal(platform.size, size);
  return literal(platform.size, (operator === "_Alignof" ? alignmentOf : preferredAlignmentOf)(type, platform));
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
function integersOf({ isMachine, int }) {
  return { isMachine, int, ranges: /* @__PURE__ */ new Map() };
}
function intoSignBit(left, right, platform) {
  const { isMachine, int } = platform;
  const [a, b, bits] = [constantOf(left), constantOf(right), Math.max(left.type.bits, int.bits)];
  if (!isMachine || a === void 0 || b === void 0 || b < 0n || b >= bits) return void 0;
  const type = integer(bits, left.type.signed || left.type.bits < int.bits);
  return [1n, -1n].includes(a << b >> BigInt(bits - 1)) ? wrap(literal(type, a << b), type, integersOf(platform)) : void 0;
}
function folded(node, platform, known2) {
  const fold = (operand) => folded(operand, platform, known2);
  const integers = integersOf(platform);
  switch (node.kind) {
    case "constant":
      return literal(node.type, node.value);
    case "name":
      if (node.binding?.kind === "variable") return known2?.(node.binding);
      if (node.binding?.kind !== "constant") return node.binding === void 0 ? refuseUndeclared(node) : void 0;
      if (node.binding.value instanceof InputError) throw node.binding.value;
      return literal(node.binding.type, node.binding.value);
    case "measure":
      return measured(node, platform);
    case "unary": {
      const operand = fold(node.operand);
      return operand && unary(node.operator, operand, integers, node.at);
    }
    case "cast": {
      if (node.type.kind !== "integer") return void 0;
      const address2 = node.operand.kind === "address" ? fixedAddress(node.operand.operand, platform) : void 0;
      const operand = address2 === void 0 ? fold(node.operand) : literal(platform.size, address2);
      return operand && convert(operand, node.type, integers);
    }
    case "binary": {
      const [left, right] = [fold(node.left), fold(node.right)];
      if (left === void 0 || right === void 0) return void 0;
      const signBit = node.operator === "<<" ? intoSignBit(left, right, platform) : void 0;
      return signBit ?? withinDigits(binary(node.operator, left, right, integers, node.at), node);
    }
    case "conditional": {
      const [test, then, otherwise] = [node.test, ...node.arms].map(fold);
      return test && then && otherwise && ternary(test, then, otherwise, integers);
    }
    case "unsupported":
      return refuse(node.at, node.problem);
    default:
      return void 0;
  }
}
function lengthOf2(node, platform) {
  const seen = /* @__PURE__ */ new Set();
  const known2 = (variable2) => {
    const { type, initialiser } = variable2;
    if (type.kind !== "integer" || !type.isConst || type.isVolatile || !initialiser?.value || seen.has(variable2))
      return void 0;
    seen.add(variable2);
    const value = folded(initialiser.value, platform, known2);
    seen.delete(variable2);
    return value && convert(value, type, integersOf(platform));
  };
  return folded(node, platform, known2);
}
function constantValueOf(node, platform) {
  const value = folded(node, platform);
  return (value && constantOf(value)) ?? refuse(node.at, "This must be a constant expression, without a division by zero or an overflow.");
}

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
  return refuse(at, problemOf(type) ?? "The types here do not go together.");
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
  return indicator(comparison("!=", term), useFails(context, operand), context.platform.int);
}
function enclosingAt(addresses, address2, type) {
  const position = addresses.positionAt(address2);
  if (position === void 0 || position.index === position.region.length) return void 0;
  const member = position.region.element(position.index);
  let object = member;
  while (object?.offset === member.offset && !isAlike(object.type, type)) object = object.parent;
  return object === member || object?.offset !== member.offset ? void 0 : addresses.of(addresses.positionOf(object));
}
function recast({ memory }, pointer, type) {
  const [from, { to }] = [pointer.type.to, type];
  if (to.kind !== "struct" || from.kind === "struct" && from.body === to.body) return { ...pointer, type };
  let { term } = pointer;
  const targets = [...pointer.targets].map((address2) => {
    const whole = enclosingAt(memory.addresses, address2, to);
    if (whole !== void 0) term = conditional(equals(pointer.term, address2), constant(whole), term);
    return whole ?? address2;
  });
  return { ...pointer, type, term, targets: new Set(targets) };
}
function pointerOf(context, operand, type, at) {
  if (isPointer(operand)) return recast(context, operand, type);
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

// src/formats/c/lower/record.ts
function choiceOf(value) {
  const term = value && isInteger(value) ? chosen(value.cases) : value && isPointer(value) ? value.term : [];
  return [...termVariables(term)].find(isChoice);
}
function recordInput(context, source, at, value) {
  context.here.inputs ??= [];
  context.here.inputs.push({
    source,
    span: context.spanAt(at),
    choice: choiceOf(value),
    when: TRUE,
    arguments: [...context.arguments]
  });
}
function evaluatedIf({ here }, condition, translate2) {
  const before = here.inputs?.length ?? 0;
  const result = translate2();
  for (const input of here.inputs?.slice(before) ?? []) input.when = and(condition(), input.when);
  return result;
}
function asArgument(context, list, index, translate2) {
  context.arguments.push({ list, index });
  try {
    return translate2();
  } finally {
    context.arguments.pop();
  }
}

// src/formats/c/lower/cells.ts
var NOT_CONSTANT = "A global or static variable must start with a constant.";
var UNDEFINED = "A global or static variable must start with a constant, without a division by zero or an overflow.";
function initialiserOf({ parent, origin, index }) {
  if (parent === void 0) return origin.variable?.initialiser;
  const whole = initialiserOf(parent);
  return whole?.value === void 0 ? whole?.parts.get(index) : refuse(whole.value.at, NOT_CONSTANT);
}
function initialSegment(context, segment) {
  const { parent, origin, type, offset: offset2, end: end2, width } = segment;
  const given = (initialiserOf(parent) ? parent.descendants(origin.variable.at) : []).filter(
    (part) => !part.hasParts && overlaps(part, offset2, end2) && initialiserOf(part)?.value !== void 0
  );
  const [first] = given;
  if (first === void 0) return 0n;
  const values = given.map(
    (part) => part.isScalar ? initialValue(context, part) : refuseType(part.type, initialiserOf(part).value.at)
  );
  const isAddress = first.type.kind === "pointer";
  if (type.kind !== "integer") return isAddress ? values[0] : values.every((value) => value === 0n) ? NULL : INVALID;
  const bits = isAddress && values[0] < NULL ? 0n : values[0] >> BigInt(offset2 - first.offset);
  return type.signed ? BigInt.asIntN(width, bits) : BigInt.asUintN(width, bits);
}
function initialValue(context, cell) {
  if (cell.origin.start !== "zero") return cell.type.kind === "pointer" ? INVALID : void 0;
  if (cell.isSegment) return initialSegment(context, cell);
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
    const { name: name2, definition } = memory.entry.symbol;
    if (name2 === "main" && cell.type.kind === "integer" && cell.origin.variable === (definition.parameters[0] ?? null))
      variables.assumed.push(compare(variable(variables.names.get(cell)), ">=", ZERO));
    const isLasting = cell.origin.kind !== "automatic" && cell.origin.kind !== "temporary";
    if (cell.type.kind === "pointer" && isLasting) memory.targets.add(memory.targets.sets, cell, [initial]);
  }
  return variables.names.get(cell);
}
function isChanging(context, { origin, type }, isVolatile) {
  return context.setting.changing.includes(origin.kind) && (isVolatile || type.isVolatile) === true;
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
function mayHoldAddress(context, cell, at) {
  if (cell.origin.start === "input") return false;
  return [...stored(context, cell, at).targets].some((target) => target < ANY_NUMBER);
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
    !context.setting.changing.includes("static") ? "Each read of a volatile register at a fixed address gives any value, and a formula sees what was last written." : "Each read of a volatile object with static storage gives any value, and a formula sees what was last written. Set 'volatile' to 'memory' to read that back."
  );
  const value = arbitrary(context, cell.type) ?? refuseType(cell.type, at);
  recordInput(context, cell.name, at, value);
  return value;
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
function isCovered(pointer, cells, from, to) {
  const [start, end2] = [Math.max(from, pointer.offset), Math.min(to, pointer.end)];
  const shared = cells.filter(({ type }) => type.kind === "integer").map((cell) => Math.max(0, Math.min(end2, cell.end) - Math.max(start, cell.offset)));
  return shared.reduce((a, b) => a + b, 0) === end2 - start;
}
function readBits(context, root, from, to, isVolatile, at, isPadding = false) {
  const [all2, padding] = [root.cells(at, from, to), root.padding(at, from, to)];
  const isBeside = (cell) => cell.isSegment && cell.type.kind === "pointer" && (isPadding || isCovered(cell, all2, from, to) && !mayHoldAddress(context, cell, at));
  if (padding.length > 0 && root.origin.kind !== "device") context.memory.followPadding(root);
  const parts = [...all2.filter((cell) => !isBeside(cell)), ...padding].map((cell) => {
    const [start, end2] = [Math.max(from, cell.offset), Math.min(to, cell.end)];
    const isUnknown = root.origin.kind === "device" && padding.includes(cell);
    const value = isUnknown ? indeterminate(context, cell.type) : read(context, cell, isVolatile, at);
    const bits = slice(bitsOf(context, cell, value, at), start - cell.offset, end2 - cell.offset);
    return scale(bits, powerOfTwo(start - from));
  });
  return sum(parts);
}
function fromBits(context, bits, width, type) {
  return wrap(plain(type, bits, FALSE, bitsRange(width)), type, context.variables);
}
function spliced(context, cell, old, from, to, bits) {
  const type = cell.type;
  const fresh = add(lowBits(old, from), scale(bits, powerOfTwo(from)));
  if (to === cell.width) return fromBits(context, fresh, to, type);
  return plain(type, add(subtract(old.term, lowBits(old, to)), fresh), FALSE, old.range && machineRange(type));
}

// src/formats/c/lower/unions.ts
function segmentsUnder(cell, kind, at) {
  return cell.union.cells(at, cell.offset, cell.end).filter(({ type }) => type.kind === kind);
}
function ownPointer(cell, at) {
  return segmentsUnder(cell, "pointer", at).find(({ offset: offset2 }) => offset2 === cell.offset);
}
function joined(context, cell, contents, at) {
  const { variables } = context;
  const [type, segments] = [cell.type, segmentsUnder(cell, "integer", at)];
  if (segments.length === 1) return convert(contents(segments[0]), type, variables);
  const parts = segments.map(
    (segment) => scale(lowBits(boundedOf(contents(segment), variables), segment.width), powerOfTwo(segment.offset - cell.offset))
  );
  return convert(fromBits(context, sum(parts), cell.width, integer(cell.width, type.signed)), type, variables);
}
function readMember(context, cell, isVolatile, at) {
  if (!cell.isScalar) refuseType(cell.type, at);
  if (isChanging(context, cell, isVolatile)) return read(context, cell, isVolatile, at);
  if (cell.type.kind === "pointer") return read(context, ownPointer(cell, at), false, at);
  return joined(context, cell, (segment) => read(context, segment, false, at), at);
}
function holdsAddress(context, cell, at) {
  const pointers = segmentsUnder(cell, "pointer", at).filter((pointer) => mayHoldAddress(context, pointer, at));
  const held = pointers.map(
    (pointer) => compare(stored(context, pointer, at).term, "<", constant(ANY_NUMBER))
  );
  return checked(context.variables, "a read of a pointer in a union as an integer, which is not supported", some(held));
}
function bitsOfMember(context, value) {
  if (!isPointer(value)) return boundedOf(value, context.variables);
  const isNumber = [...value.targets].some((target) => target > NULL || target === ANY_NUMBER);
  if (!isNumber) return { term: ZERO, range: { low: 0n, high: 0n } };
  const term = conditional(compare(value.term, ">", ZERO), value.term, ZERO);
  return { term, range: machineRange(context.platform.size) };
}
function integerWrites(context, cell, when, value, at) {
  const segments = segmentsUnder(cell, "integer", at);
  if (value === void 0)
    return segments.map((each) => ({ cell: each, when, value: indeterminate(context, each.type) }));
  if (segments.length === 1 && !isPointer(value)) return [{ cell: segments[0], when, value }];
  const bits = bitsOfMember(context, value);
  return segments.map((segment) => {
    const part = slice(bits, segment.offset - cell.offset, segment.end - cell.offset);
    return { cell: segment, when, value: fromBits(context, part, segment.width, segment.type) };
  });
}
function overwritten(context, pointer, cell, when, value, at) {
  const becomes = (address2, condition) => condition === FALSE ? [] : [{ cell: pointer, when: condition, value: fixedPointer(pointer.type, address2) }];
  if (value === void 0 || isPointer(value) || (constantOf(value) ?? 0n) !== 0n) return becomes(INVALID, when);
  const isSet = isNonZero(value);
  if (cell.offset <= pointer.offset && pointer.end <= cell.end)
    return [...becomes(NULL, when), ...becomes(INVALID, and(when, isSet))];
  const wasSet = compare(stored(context, pointer, at).term, "!=", ZERO);
  return becomes(INVALID, and(when, or(isSet, wasSet)));
}
function writeMembers(context, cells, when, at) {
  const [direct, indirect] = [[], []];
  for (const { cell, value: given } of cells) {
    const value = given && converted(context, given, cell.type, at);
    const own = cell.type.kind === "pointer" ? ownPointer(cell, at) : void 0;
    if (own !== void 0) direct.push({ cell: own, when, value });
    (own === void 0 ? direct : indirect).push(...integerWrites(context, cell, when, value, at));
    for (const pointer of cell.origin.start === "input" ? [] : segmentsUnder(cell, "pointer", at))
      if (pointer !== own) indirect.push(...overwritten(context, pointer, cell, when, value, at));
  }
  const written = new Set(direct.map(({ cell }) => cell));
  return [...direct, ...indirect.filter(({ cell }) => !written.has(cell))];
}

// src/formats/c/lower/views.ts
function clipped({ variables }, lvalue) {
  const outside2 = lvalue.options.filter(({ object }) => object.end > object.viewed.end);
  if (outside2.length === 0) return lvalue;
  const overruns2 = checked(variables, "an access past the end of an object", some(outside2.map(({ when }) => when)));
  return {
    ...lvalue,
    options: lvalue.options.filter((option) => !outside2.includes(option)),
    fails: or(lvalue.fails, overruns2)
  };
}
function readView(context, view, isVolatile, at) {
  const { type, root, offset: offset2, end: end2, width } = view;
  if (type.kind !== "integer") refuseType(type, at);
  const bits = readBits(context, root, offset2, end2, isVolatile, at);
  return convert(fromBits(context, bits, width, integer(width, type.signed)), type, context.variables);
}
function writeViews(context, views, when, at) {
  const { memory, variables } = context;
  const values = /* @__PURE__ */ new Map();
  for (const { cell: view, value } of views) {
    const own = value === void 0 ? indeterminate(context, integer(view.width, false)) : convert(value, view.type, variables);
    const bits = boundedOf(own, variables);
    for (const cell of [...view.root.cells(at, view.offset, view.end), ...memory.paddingOf(view, at)]) {
      if (cell.isSegment && cell.type.kind === "pointer") {
        values.set(cell, fixedPointer(cell.type, INVALID));
        continue;
      }
      const [from, to] = [Math.max(cell.offset, view.offset), Math.min(cell.end, view.end)];
      const old = bitsOf(context, cell, values.get(cell) ?? stored(context, cell, at), at);
      const part = slice(bits, from - view.offset, to - view.offset);
      values.set(cell, spliced(context, cell, old, from - cell.offset, to - cell.offset, part));
    }
  }
  return [...values].map(([cell, value]) => ({ cell, when, value }));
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
  if (object.union !== void 0) return readMember(context, object, isVolatile, at);
  return (object.isView ? readView : read)(context, object, isVolatile, at);
}
function shapeOf(type, at) {
  sizeOf(type, at);
  return new Storage({ name: type.tag ?? "a struct", kind: "temporary", start: "zero", rank: 0 }, type).cells(at);
}
function load(context, lvalue, at) {
  const from = clipped(context, lvalue);
  const { type, options, fails } = from;
  const across = (own, objectOf2, failure) => {
    const values = options.map(({ when }, i) => ({
      when,
      value: readObject(context, objectOf2(i), own.isVolatile, at)
    }));
    return selected(context, own, values, failure, at);
  };
  if (type.kind === "integer" || type.kind === "pointer") {
    const members = type.kind === "integer" ? options.filter(({ object }) => object.union !== void 0) : [];
    const misreads = members.map(({ when, object }) => and(when, holdsAddress(context, object, at)));
    return across(type, (i) => options[i].object, members.length === 0 ? fails : some([fails, ...misreads]));
  }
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
function copyPadding(context, object, when, { from }, at) {
  const shared = object.union ? object.padding(at).flatMap(({ offset: offset2, end: end2 }) => object.root.cells(at, offset2, end2)) : [];
  const cells = object.isView ? object.padding(at) : /* @__PURE__ */ new Set([...shared, ...context.memory.paddingOf(object, at)]);
  return [...cells].map((cell) => {
    if (from === void 0 || cell.type.kind === "pointer")
      return { cell, when, value: indeterminate(context, cell.type) };
    const cases = from.options.map(({ when: when2, object: source }) => {
      const start = source.offset + cell.offset - object.offset;
      return { when: when2, term: readBits(context, source.root, start, start + cell.width, false, at, true) };
    });
    return { cell, when, value: fromBits(context, chosen(cases), cell.width, cell.type) };
  });
}
function changeOf(context, lvalue, given, at) {
  const target = clipped(context, lvalue);
  const value = converted(context, given, target.type, at);
  const refused = [];
  const writes = target.options.flatMap(({ when, object }) => {
    const cells = object.cells(at);
    const parts = isInteger(value) || isPointer(value) ? [value] : value.parts;
    const given2 = cells.map((cell, i) => ({ cell, when, value: parts[i] })).filter(({ cell }) => cell.isView || (cell.isScalar || cell.union) && !isStray(context, cell, target.type, at));
    const padding = object.hasParts && object.origin.kind !== "device" ? copyPadding(context, object, when, value, at) : [];
    const direct = [...object.union ? writeMembers(context, given2, when, at) : given2, ...padding];
    const own = object.isView ? writeViews(context, direct, when, at) : direct;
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

// src/formats/c/parse/tree.ts
function valuesOf({ value, parts }) {
  return value === void 0 ? [...parts.values()].flatMap(valuesOf) : [value];
}
function hasEffects(node) {
  return /^(update|assignment|call|statements)$/.test(node.kind) || operandsOf(node).some(hasEffects);
}
function operandsOf(form) {
  if ("operand" in form) return [form.operand];
  if ("left" in form) return [form.left, form.right];
  if (form.kind === "atomic") return form.operands;
  if (form.kind === "conditional") return [form.test, ...form.arms];
  return form.kind === "call" ? [form.callee, ...form.operands] : [];
}

// src/formats/c/interrupts/orders.ts
var MAX_RACING = 3;
function permutations(items) {
  if (items.length <= 1) return [[...items]];
  return items.flatMap((first) => permutations(items.filter((item) => item !== first)).map((rest) => [first, ...rest]));
}
function addOtherOrders(context, at, start, race, translate2) {
  const racing = [...race.keys()].filter((index) => race[index]);
  if (racing.length < 2 || !context.preemption?.thread.higher.length) return;
  if (racing.length > MAX_RACING)
    refuse(
      at,
      "C leaves open the order of these uses of what a handler shares, and they are too many to try each. Split this into statements."
    );
  const [after2, starts] = [newPoint(), [start.jump]];
  context.jump(after2);
  for (const order2 of permutations(racing).slice(1)) {
    starts.push(context.here);
    for (const index of race.keys()) translate2(order2[racing.indexOf(index)] ?? index);
    context.jump(after2);
  }
  start.jump = void 0;
  context.here = start;
  for (const point of starts) context.edge(at, TRUE, point);
  context.here = after2;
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
    loops: false,
    races: false
  };
}
function addEffects(into, effects) {
  for (const kind of ["reads", "writes", "assigns"]) for (const name2 of effects[kind]) into[kind].add(name2);
  for (const kind of ["marks", "fails", "checks", "loops", "races"]) into[kind] ||= effects[kind];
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
  context.enter(newPoint());
  const race = [];
  const values = [];
  const earlier = noEffects();
  for (const [i, node] of nodes.entries()) {
    const effects = context.track(node.at, () => values.push(evaluate3(node, i)));
    effects.fails ||= !isFalse(values[i].fails);
    const reason = orderMatters(earlier, effects);
    if (reason !== void 0)
      refuse(at, `C leaves the order of evaluation open here, and ${reason}. Split this into statements.`);
    addEffects(earlier, effects);
    race.push(effects.races);
  }
  addOtherOrders(context, at, start, race, (i) => evaluate3(nodes[i], i));
  if (earlier.marks || earlier.loops) {
    const after2 = context.here;
    before.jump = void 0;
    context.here = before;
    context.drop(at, {
      fails: some(values.filter((_, i) => !callees.takesSteps(nodes[i]) && !race[i]).map(({ fails }) => fails))
    });
    context.jump(start);
    context.here = after2;
  }
  return values;
}

// src/formats/c/lower/initialise.ts
function filled(cells, make) {
  const scalars = cells.filter((cell) => cell.isScalar);
  return { writes: scalars.map((cell) => ({ cell, when: TRUE, value: make(cell.type) })), fails: FALSE };
}
function forget(context, objects, at) {
  const cells = objects.flatMap((object) => [...object.cells(at), ...context.memory.paddingOf(object, at)]);
  const change = filled(cells, (type) => indeterminate(context, type));
  if (change.writes.length === 0) return;
  context.here.forgets = true;
  apply(context, at, change);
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
  const twice2 = names.find((name2) => earlier.has(name2));
  return twice2 === void 0 ? names : refuse(at, `This changes ${quote(twice2)} twice. Split it into statements.`);
}
function isInert(node) {
  if (node.kind === "unary" || node.kind === "cast") return operandsOf(node).every(isInert);
  return node.kind === "constant" || node.kind === "unsupported" && node.type !== void 0;
}
function plan(object, initialiser, into, at) {
  const isZero = initialiser === void 0 || initialiser.value?.kind === "constant" && initialiser.value.value === 0n;
  if (object.union !== void 0 && isZero) return into;
  if (object.isUnion && object.union === void 0 && initialiser && !initialiser.value) into.unions.push(object);
  if (initialiser !== void 0 && !object.hasParts && !object.isScalar) {
    if (object.union !== void 0 || !valuesOf(initialiser).every(isInert)) refuseType(object.type, at);
  } else if (initialiser?.value !== void 0) into.given.push({ object, node: initialiser.value });
  else if (initialiser === void 0 || !object.hasParts) into.zeroed.push(...object.union ? [] : [object]);
  else for (let i = 0; i < object.count; i++) plan(object.part(i), initialiser.parts.get(i), into, at);
  return into;
}
function initialise(context, object, initialiser, at) {
  object.cells(at);
  const { given, zeroed, unions } = plan(object, initialiser, { given: [], zeroed: [], unions: [] }, at);
  if (given[0]?.object === object) return store(context, at, object, given[0].node);
  if (given.length + zeroed.length + unions.length === 0) return [];
  const changes = unsequenced(
    context,
    at,
    given.map(({ node }) => node),
    (node, i) => changeOf(context, lvalueOf(given[i].object), context.evaluate(node, given[i].object.type), node.at)
  );
  const cleared = (objects) => filled(
    objects.flatMap((each) => each.cells(at)),
    zero
  );
  const pad = zeroed.length + unions.length > 0 ? zero : (type) => indeterminate(context, type);
  const padding = filled(context.memory.paddingOf(object, at), pad);
  return apply(context, at, together([padding, cleared(unions), ...changes, cleared(zeroed)]));
}

// src/formats/c/lower/declarations.ts
function declare(context, variable2) {
  if (variable2.problem !== void 0 || problemOf(variable2.type) !== void 0) return void 0;
  const object = context.memory.objectOf(variable2, variable2.at);
  if (object.type.kind === "integer" && !isFixed(context, object))
    tolerate(() => variableOf(context, object, variable2.at));
  return object;
}
function declareLocal(context, variable2, at, repeats) {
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
function cleanupsBetween(source, target) {
  const left = /* @__PURE__ */ new Set();
  for (let local = source; local !== void 0 && local !== target; local = local.outer)
    if (local.variable.cleanup !== void 0) left.add(local);
  for (let local = target; local !== void 0 && left.size > 0; local = local.outer) left.delete(local);
  return [...left];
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

// src/formats/c/interrupts/mask.ts
function maskVariable(context, at) {
  return variableOf(context, context.memory.mask, at);
}
function isUnmasked(context, at) {
  return equals(variable(maskVariable(context, at)), 0);
}
function readMask(context, at) {
  return convert(load(context, lvalueOf(context.memory.mask), at), integer(32, false), context.variables);
}
function maskChange(context, value, at) {
  context.effects.races = true;
  return changeOf(context, lvalueOf(context.memory.mask), value, at);
}
var SREG = 0x5fn;
var INTERRUPT_FLAG = 128;
function isStatusRegister({ platform, preemption }, { type, options: [only, ...others] }) {
  if (preemption === void 0 || platform.name !== "avr" || only === void 0 || others.length > 0) return false;
  return only.object.origin.address === SREG && only.object.offset === 0 && type.kind === "integer" && type.bits === 8;
}
function readStatus(context, at) {
  const { variables } = context;
  const value = ternary(readMask(context, at), literal(BYTE, 0), literal(BYTE, INTERRUPT_FLAG), variables);
  return { ...convert(value, BYTE, variables), fails: FALSE };
}
function statusChange(context, value, at) {
  const { variables } = context;
  return maskChange(
    context,
    unary("!", binary(">=", value, literal(BYTE, INTERRUPT_FLAG), variables, at), variables, at),
    at
  );
}

// src/formats/c/interrupts/words.ts
function termOf(value) {
  return chosen(casesOf(value));
}
function partsOf(value, at) {
  if (isInteger(value) || isPointer(value)) return [{ index: 0, from: 0, to: value.type.bits, value }];
  return shapeOf(value.type, at).flatMap(({ offset: offset2, end: end2 }, index) => {
    const part = value.parts[index];
    return part === void 0 ? [] : { index, from: offset2, to: end2, value: part };
  });
}
function wordsOf({ platform }, shared) {
  const size = 8 * platform.word;
  const starts = /* @__PURE__ */ new Set();
  for (const { from, to } of shared) for (let bit = from - from % size; bit < to; bit += size) starts.add(bit);
  return [...starts].sort((a, b) => a - b).map((start, i, all2) => ({ from: i === 0 ? 0 : start, to: all2[i + 1] ?? Infinity }));
}
function overlaps2(a, b) {
  return a.from < b.to && b.from < a.to;
}
function mixedPointer(old, fresh, isWhole) {
  const term = conditional(or(equals(subtract(old.term, fresh.term), 0), isWhole), fresh.term, constant(INVALID));
  return { type: fresh.type, term, targets: /* @__PURE__ */ new Set([...fresh.targets, INVALID]), fails: FALSE };
}
function mixed({ platform }, old, part, word, completes = false) {
  const { value, from, to } = part;
  if (isPointer(value)) return mixedPointer(old, value, completes ? equals(termOf(old), INVALID) : FALSE);
  const range = rangeOf(value.type, platform);
  const known2 = value.type.signed ? void 0 : range;
  const inWord = (term) => subtract(
    word.to >= to ? term : lowBits({ term, range: known2 }, word.to - from),
    lowBits({ term, range: known2 }, Math.max(0, word.from - from))
  );
  return plain(value.type, add(subtract(termOf(old), inWord(termOf(old))), inWord(termOf(value))), FALSE, range);
}

// src/formats/c/interrupts/reads.ts
function holder(context, at, purpose, type) {
  const { running, memory, stack, preemption } = context;
  const key = preemption.thread.keyOf(stack.at(-1), at, purpose);
  return memory.temporary(key, running, running.name, "value", type);
}
function unprotectedAmong({ variables }, type, names) {
  const isProtected = ({ isVolatile, isAtomic }) => isVolatile === true || isAtomic === true;
  const isPlain = (name2) => !isProtected(variables.cells.get(name2).type);
  return isProtected(type) ? [] : names.filter(isPlain);
}
function beforeReads(context, translate2) {
  const batch = context.preemption.batches.at(-1);
  if (batch?.after !== context.here) return translate2();
  batch.before.jump = void 0;
  context.here = batch.before;
  const result = translate2();
  batch.before = context.here;
  context.enter(batch.after);
  return result;
}
function pinned(context, lvalue, at) {
  if (!context.preemption?.thread.higher.length) return lvalue;
  const inputs = new Set(lvalue.options.flatMap(({ when }) => [...conditionVariables(when)].filter(isChoice)));
  if (inputs.size === 0) return lvalue;
  const writes = [...inputs].map((name2, i) => {
    const type = { ...LONG_LONG, signed: (context.variables.ranges.get(name2)?.low ?? -1n) < 0n };
    return { cell: holder(context, at, `input ${i}`, type), when: TRUE, value: plain(type, variable(name2)) };
  });
  const names = beforeReads(context, () => apply(context, at, { writes, fails: FALSE }));
  const held = new Map([...inputs].map((name2, i) => [name2, variable(names[i])]));
  const options = lvalue.options.map(({ when, object }) => ({ when: substitute(when, held), object }));
  return { type: lvalue.type, options, fails: substitute(lvalue.fails, held) };
}
function hold(context, part, tears, purpose, at) {
  const { value, index } = part;
  const cell = holder(context, at, `${purpose} ${index}`, value.type);
  const name2 = variableOf(context, cell, at);
  const term = variable(name2);
  if (!isPointer(value))
    return { ...part, name: name2, copy: plain(value.type, term, value.fails, rangeOf(value.type, context.platform)) };
  const targets = /* @__PURE__ */ new Set([...value.targets, ...tears ? [INVALID] : []]);
  context.memory.targets.add(context.setsOf(cell), cell, targets);
  return { ...part, name: name2, copy: { ...value, term, targets } };
}
function laterSteps(context, parts, words) {
  return words.slice(1).map((word, i) => {
    const anew = (part) => overlaps2(part, words[i]) ? mixed(context, part.copy, part, word) : part.value;
    return new Map(parts.filter((part) => overlaps2(part, word)).map((part) => [part.name, termOf(anew(part))]));
  });
}
function enqueue(context, read2) {
  const { batches, reads } = context.preemption;
  if (batches.at(-1)?.after !== context.here) {
    const [before, after2] = [newPoint(), newPoint()];
    context.enter(before);
    context.enter(after2);
    batches.push({ before, after: after2, reads: [] });
  }
  batches.at(-1).reads.push(read2);
  reads.push(read2);
  context.effects.races = true;
}
function readParts(context, type, parts, purpose, at) {
  const { thread, earlier } = context.preemption;
  const isSeen = (name2) => thread.sees(name2);
  const shared = parts.filter(({ value }) => termMentions(termOf(value), isSeen));
  if (shared.length === 0) return parts.map(({ value }) => value);
  const words = type.isAtomic ? [] : wordsOf(context, shared);
  const tears = (part) => words.filter((word) => overlaps2(part, word)).length > 1;
  const held = shared.map((part) => hold(context, part, tears(part), purpose, at));
  const whole = new Map(held.map(({ name: name2, value }) => [name2, termOf(value)]));
  const variables = [...new Set([...whole.values()].flatMap((term) => [...termVariables(term)].filter(isSeen)))];
  enqueue(context, {
    at,
    span: context.spanAt(at),
    function: context.running.name,
    access: { kind: "read", variables, into: held.length === 1 ? held[0].name : void 0 },
    unprotected: unprotectedAmong(context, type, variables),
    whole,
    orders: words.length > 1 ? [words, words.toReversed()].map((order2) => laterSteps(context, held, order2)) : [],
    earlier
  });
  return parts.map((part) => held[shared.indexOf(part)]?.copy ?? part.value);
}
function fetch(context, given, at) {
  if (isStatusRegister(context, given)) return readStatus(context, at);
  if (!context.preemption?.thread.higher.length) return load(context, given, at);
  const value = load(context, pinned(context, given, at), at);
  const parts = partsOf(value, at);
  const values = readParts(context, given.type, parts, "read", at);
  if (value.type.kind !== "struct") return values[0];
  const read2 = new Map(parts.map(({ index }, i) => [index, values[i]]));
  return { ...value, parts: value.parts.map((_, index) => read2.get(index)) };
}
function inSequence({ preemption }, first, second) {
  const [count, outer = []] = [preemption?.reads.length, preemption?.earlier];
  const value = first();
  if (preemption === void 0) return [value, second(value)];
  preemption.earlier = [...outer, ...preemption.reads.slice(count)];
  try {
    return [value, second(value)];
  } finally {
    preemption.earlier = outer;
  }
}

// src/formats/c/interrupts/edges.ts
function addEdge(context, at, step, origin) {
  const { guard, update: update2, from, to } = step;
  from.steps.push({ ...origin, relation: context.relationOf(at, guard, update2), written: () => step, to });
}
function copyEdge(context, at, from, edge, only, values = /* @__PURE__ */ new Map(), kept = /* @__PURE__ */ new Map()) {
  const { guard, update: update2, to } = edge.written();
  const updates = [...update2].map(([name2, term]) => [name2, substituteTerm(term, values)]);
  const checks = edge.checks?.map((check) => ({ ...check, when: substitute(check.when, values) }));
  const step = { guard: and(only, substitute(guard, values)), update: new Map([...kept, ...updates]), from, to };
  addEdge(context, at, step, { ...edge, ...checks && { checks } });
}
function partOf(access) {
  const { kind, words } = access;
  return { access, branch: words === void 0 ? kind : `${kind} ${words[0]} of ${words[1]}` };
}
function readsOf({ guard, update: update2 }) {
  const names = conditionVariables(guard);
  for (const term of update2.values()) termVariables(term, names);
  return names;
}
function pointsFrom(start) {
  const points = /* @__PURE__ */ new Set([start]);
  for (const { jump, steps } of points) for (const next of jump ? [jump] : steps.map(({ to }) => to)) points.add(next);
  return points;
}

// src/formats/c/interrupts/writes.ts
function sharedIn(context, { options, type }, at) {
  const nameOf = (cell) => {
    if (!cell.isScalar || isChanging(context, cell, type.isVolatile)) return void 0;
    return cell.origin.address === void 0 ? context.variables.names.get(cell) : variableOf(context, cell, at);
  };
  const cells = options.flatMap(({ object }) => object.root.cells(at, object.offset, object.end));
  return cells.flatMap((cell) => nameOf(cell) ?? []).filter((name2) => context.preemption.thread.shares(name2));
}
function within2(whole, select2) {
  const options = whole.options.map(({ when, object }) => ({ when, object: select2(object) }));
  return { type: options[0].object.type, options, fails: FALSE };
}
function overlaidIn({ options }, unitOf, at) {
  return options.flatMap(({ when, object: field }) => {
    if (field.union === void 0) return [];
    const { from, to } = unitOf(field);
    const isFree = ({ offset: offset2, end: end2 }) => field.parent.isUnion ? offset2 >= field.end : [...field.parent.partsIn(offset2, end2)].length === 0;
    return field.union.cells(at, from, to).filter((segment) => segment.type.kind === "integer" && isFree(segment)).map((object) => ({ type: object.type, options: [{ when, object }], fails: FALSE }));
  });
}
function neighboursOf(context, target, at) {
  const first = target.options[0]?.object;
  const members = first?.parent?.type.kind === "struct" ? membersOf(first.parent.type) : [];
  if (first === void 0 || members[first.index]?.unit === void 0) return [];
  const size = Math.min(members[first.index].unit, 8 * context.platform.word);
  const unitOf = ({ offset: offset2, end: end2 }) => ({
    from: offset2 - offset2 % size,
    to: Math.ceil(end2 / size) * size
  });
  const fields = (first.parent.isUnion ? [] : members).flatMap((member, i) => {
    const { offset: from, end: to } = first.parent.part(i);
    if (i === first.index || member.unit === void 0 || !overlaps2({ from, to }, unitOf(first))) return [];
    return within2(target, (object) => object.parent.part(i));
  });
  return [...fields, ...overlaidIn(target, unitOf, at)].filter(
    (part) => sharedIn(context, part, at).some((name2) => context.preemption.thread.sees(name2))
  );
}
function isShared(context, target, at) {
  if (!context.preemption?.thread.higher.length) return false;
  return sharedIn(context, target, at).length > 0 || neighboursOf(context, target, at).length > 0;
}
function writesBack(context, target, at) {
  const fields = neighboursOf(context, target, at);
  const parts = fields.map((field, index) => ({ index, from: 0, to: 1, value: load(context, field, at) }));
  return readParts(context, target.type, parts, "unit", at).map((value, i) => changeOf(context, fields[i], value, at));
}
function cellOf(target, { index }, at) {
  return target.type.kind === "struct" ? within2(target, (object) => object.cells(at)[index]) : { ...target, fails: FALSE };
}
function wordChange(context, target, parts, word, next, at) {
  return parts.filter((part) => overlaps2(part, word)).flatMap((part) => {
    const cell = cellOf(target, part, at);
    if (word.from <= part.from && part.to <= word.to) return changeOf(context, cell, part.value, at);
    return cell.options.map((option) => {
      const old = load(context, lvalueOf(option.object), at);
      const value = mixed(context, old, part, word, next === void 0 || !overlaps2(part, next));
      return changeOf(context, { ...cell, options: [option] }, value, at);
    });
  });
}
function stash(context, parts, others, at) {
  const cells = parts.map(
    ({ value, index }) => constantValue(termOf(value)) === void 0 ? lvalueOf(holder(context, at, `write ${index}`, value.type)) : void 0
  );
  const changes = cells.flatMap((cell, i) => cell ? changeOf(context, cell, parts[i].value, at) : []);
  apply(context, at, together([others, ...changes]));
  return parts.map((part, i) => ({
    ...part,
    value: cells[i] ? load(context, cells[i], at) : { ...part.value, fails: FALSE }
  }));
}
function storeShared(context, at, target, value, others, once) {
  context.effects.races = true;
  const [change, neighbours] = [changeOf(context, target, value, at), writesBack(context, target, at)];
  const variables = sharedIn(context, target, at);
  const access = { kind: "write", variables };
  const unprotected = unprotectedAmong(context, target.type, variables);
  const from = (point, translate2, words2) => {
    context.here = point;
    translate2();
    for (const step of point.steps)
      Object.assign(step, { unprotected }, words2 ? partOf({ ...access, words: words2 }) : { access });
  };
  const parts = partsOf(value, at);
  const shared = parts.filter(
    (part) => variables.length > 0 && sharedIn(context, cellOf(target, part, at), at).length > 0
  );
  const words = target.type.isAtomic ? [] : wordsOf(context, shared);
  const [start, whole, torn] = [context.here, newPoint(), newPoint()];
  let names = [];
  from(words.length > 1 ? whole : start, () => {
    names = once(together([change, ...neighbours, ...others]));
  });
  if (words.length <= 1) return names;
  if (target.options.some(({ when }) => mentions(when, (name2) => names.includes(name2))))
    refuse(
      at,
      "This write takes several steps, and changes what its own address depends on. Put the address in a variable."
    );
  const after2 = context.here;
  context.here = torn;
  const held = stash(context, parts, together([{ writes: [], fails: change.fails }, ...others]), at);
  const begun = context.here;
  for (const order2 of [words, words.toReversed()]) {
    context.here = begun;
    for (const [i, word] of order2.entries()) {
      const changes = [
        ...wordChange(context, target, held, word, order2[i + 1], at),
        ...order2[i + 1] ? [] : neighbours
      ];
      const [here, own] = [context.here, newPoint()];
      from(own, () => apply(context, at, together(changes)), [i + 1, order2.length]);
      for (const step of own.steps) copyEdge(context, at, here, step, TRUE);
    }
    context.jump(after2);
  }
  for (const step of whole.steps) copyEdge(context, at, start, step, not(isUnmasked(context, at)));
  for (const step of torn.steps) copyEdge(context, at, start, step, isUnmasked(context, at));
  context.here = after2;
  return names;
}

// src/formats/c/lower/callees.ts
import picomatch from "./vendor-picomatch.js";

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
    /(?:u8|[LuU])?(?:"(?:[^"\\\n]|\\.){0,10000}"|'(?:[^'\\\n]|\\.){0,10000}')/,
    // As with gcc, a quote that is never closed takes the rest of its line, and so no comment starts there.
    /['"](?:[^\n]{0,10000}[^\n'"])?/,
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
function spliced2(original) {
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
function withOwnBytes(text, source, offset2) {
  if (!/["']$/.test(text) || !source.legacyLines.has(source.span(offset2, offset2).line)) return text;
  return text.replace(
    /\\.|[^\0-~]/gs,
    (found) => found.length > 1 ? found : `\\${legacyByte(found)?.toString(8) ?? found}`
  );
}
var ANNOTATION = /^\/[/*][/*!]?\s*@\s*ltl\b/i;
function tokenise(source) {
  const { text, offsetOf: offsetOf2 } = spliced2(source.text);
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
      const spelt = source.legacyLines ? withOwnBytes(text.slice(start, end2), source, first) : text.slice(start, end2);
      line.tokens.push({ text: spelt, source, start: first, end: last + 1, isSpaced });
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

// src/formats/c/preprocess/pragmas.ts
var MEANINGFUL = /^(omp|acc|weak|redefine_extname|scalar_storage_order|ms_struct|(push|pop)_macro|startup|exit)$/;
var MEANINGFUL_OPTIONS = /wrapv|strict-overflow|pack-struct|short-enums|signed-/;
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
    else if (name2 === "GCC" && rest[0] === "optimize" && MEANINGFUL_OPTIONS.test(rest.join("")))
      refuse(at, "These options change what the program does, which is not supported.");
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

// src/formats/c/parse/attributes.ts
var FLAGS = {
  packed: "isPacked",
  weak: "isWeak",
  interrupt: "isInterrupt",
  signal: "isInterrupt",
  noreturn: "neverReturns",
  _Noreturn: "neverReturns",
  pure: "isPure",
  const: "isPure",
  gnu_inline: "isGnuInline",
  returns_nonnull: "returnsNonNull"
};
var HARMLESS = new Set(
  [
    // They only steer warnings.
    "access deprecated designated_init error fallthrough format format_arg maybe_unused nodiscard nonstring sentinel",
    "unavailable unused warn_unused_result warning",
    // They steer how code is made, called or placed.
    "always_inline artificial cdecl cold externally_visible flatten hot long_call no_instrument_function",
    "no_sanitize no_sanitize_address no_stack_protector noclone nocommon noinline noipa optimize progmem retain section",
    "target used visibility",
    // They tell the optimiser about aliases and sizes, which the reader works out for itself.
    "alloc_align alloc_size leaf malloc may_alias nothrow"
  ].flatMap((line) => line.split(" "))
);
var STANDARD = /^(deprecated|fallthrough|maybe_unused|nodiscard)$/;
var RUN_SECTIONS = /^\.((pre)?init_array|fini_array|[cd]tors|init\d?|fini\d?)(\.|$)/;
function align(attributes, bytes, at) {
  if (bytes < 0 || bytes > 2 ** 28 || (bytes & bytes - 1) !== 0) refuse(at, "An alignment must be a power of two.");
  attributes.aligned = Math.max(attributes.aligned ?? 1, bytes);
}
function plainName({ text }) {
  return text.replace(/^__(.*?)(__)?$/, "$1");
}
function operands(parser) {
  const found = [];
  if (!parser.take("(")) return found;
  while (parser.peek() !== ")" && (found.length === 0 || parser.take(",")))
    found.push(parser.grammar.assignment(parser));
  parser.expect(")");
  return found;
}
function textOf2(parser) {
  const start = parser.position;
  if (parser.peek() === "(") parser.skip();
  const texts = Array.from({ length: parser.position - start }, (_, i) => parser.peek(start + i - parser.position));
  return texts.map((text) => text.startsWith('"') ? text.slice(1, -1) : "").join("");
}
function other(parser, token, attributes) {
  const [name2, text] = [plainName(token), textOf2(parser)];
  let message = HARMLESS.has(name2) ? void 0 : `The attribute '${name2}' is not supported.`;
  if (name2 === "optimize" && MEANINGFUL_OPTIONS.test(text)) message = `The option ${quote(text)} is not supported.`;
  if (name2 === "section" && /no_?init/i.test(text))
    message = "A section that is not initialised is not supported. Declare the variable 'extern' if it may start with anything.";
  const isRun = name2 === "section" && RUN_SECTIONS.test(text);
  if (isRun) message = `The section ${quote(text)}, whose code runs without a call, is not supported.`;
  if (isRun || name2 === "constructor" || name2 === "destructor")
    (parser.owner ? refuseAtLimit : refuse)(token, message);
  if (message !== void 0) attributes.problem ??= new InputError(message, spanOf(token));
}
function attribute(parser, attributes, isBracketed2) {
  const { platform } = parser.program;
  let token = parser.advance();
  if (!isIdentifier(token)) return;
  let isHeeded = !isBracketed2 || STANDARD.test(plainName(token)) || /noreturn/i.test(token.text);
  if (parser.take(":") && parser.take(":")) [isHeeded, token] = [plainName(token) === "gnu", parser.advance()];
  const name2 = plainName(token);
  const numbers = () => operands(parser).map((operand) => Number(constantValueOf(operand, platform)));
  if (!isHeeded) textOf2(parser);
  else if (name2 === "aligned") align(attributes, numbers()[0] ?? platform.greatestAlignment, token);
  else if (name2 === "cleanup") attributes.cleanup = operands(parser)[0] ?? parser.fail();
  else if (name2 === "nonnull") {
    const indices = numbers();
    attributes.nonNull = [...attributes.nonNull ?? [], ...indices.length > 0 ? indices : [0]];
  } else if (Object.hasOwn(FLAGS, name2)) Object.assign(attributes, { [FLAGS[name2]]: true });
  else other(parser, token, attributes);
}
function isAtAttribute(parser) {
  return parser.peek() === "__attribute__" || parser.peek() === "[" && parser.peek(1) === "[";
}
function readAttributes(parser, attributes = {}) {
  while (isAtAttribute(parser)) {
    const [open, close] = parser.take("__attribute__") ? ["(", ")"] : ["[", "]"];
    parser.expect(open);
    parser.expect(open);
    while (!parser.take(close)) attribute(parser, attributes, open === "[");
    parser.expect(close);
  }
  return attributes;
}

// src/formats/c/preprocess/includes.ts
import { posix as posix2 } from "node:path";

// src/formats/c/preprocess/macro-table.ts
var MACRO_TABLE = `
[lp64: (compiler)]
_LP64 1; __INT64_C(c) c ## L; __INT64_MAX__ 0x7fffffffffffffffL; __INT64_TYPE__ long int; __INTMAX_C(c) c ## L;
__INTMAX_MAX__ 0x7fffffffffffffffL; __INTMAX_TYPE__ long int; __INTPTR_MAX__ 0x7fffffffffffffffL;
__INTPTR_TYPE__ long int; __INTPTR_WIDTH__ 64; __INT_FAST16_MAX__ 0x7fffffffffffffffL; __INT_FAST16_TYPE__ long int;
__INT_FAST16_WIDTH__ 64; __INT_FAST32_MAX__ 0x7fffffffffffffffL; __INT_FAST32_WIDTH__ 64;
__INT_FAST64_MAX__ 0x7fffffffffffffffL; __INT_FAST64_TYPE__ long int; __INT_LEAST64_MAX__ 0x7fffffffffffffffL;
__INT_LEAST64_TYPE__ long int; __LONG_MAX__ 0x7fffffffffffffffL; __LONG_WIDTH__ 64; __LP64__ 1;
__PTRDIFF_MAX__ 0x7fffffffffffffffL; __PTRDIFF_TYPE__ long int; __PTRDIFF_WIDTH__ 64; __SIZEOF_LONG_DOUBLE__ 16;
__SIZEOF_LONG__ 8; __SIZEOF_POINTER__ 8; __SIZEOF_PTRDIFF_T__ 8; __SIZEOF_SIZE_T__ 8;
__SIZE_MAX__ 0xffffffffffffffffUL; __SIZE_TYPE__ long unsigned int; __SIZE_WIDTH__ 64; __UINT64_C(c) c ## UL;
__UINT64_MAX__ 0xffffffffffffffffUL; __UINT64_TYPE__ long unsigned int; __UINTMAX_C(c) c ## UL;
__UINTMAX_MAX__ 0xffffffffffffffffUL; __UINTMAX_TYPE__ long unsigned int; __UINTPTR_MAX__ 0xffffffffffffffffUL;
__UINTPTR_TYPE__ long unsigned int; __UINT_FAST16_MAX__ 0xffffffffffffffffUL; __UINT_FAST16_TYPE__ long unsigned int;
__UINT_FAST32_MAX__ 0xffffffffffffffffUL; __UINT_FAST64_MAX__ 0xffffffffffffffffUL;
__UINT_FAST64_TYPE__ long unsigned int; __UINT_LEAST64_MAX__ 0xffffffffffffffffUL;
__UINT_LEAST64_TYPE__ long unsigned int; __WCHAR_MAX__ 0x7fffffff;
[lp64 ilp32: (compiler)]
_STDC_PREDEF_H 1; __BIGGEST_ALIGNMENT__ 16; __CHAR32_TYPE__ unsigned int; __DECIMAL_BID_FORMAT__ 1; __DECIMAL_DIG__ 21;
__GCC_ATOMIC_LLONG_LOCK_FREE 2; __GCC_HAVE_SYNC_COMPARE_AND_SWAP_8 1; __INT32_C(c) c; __INT32_MAX__ 0x7fffffff;
__INT32_TYPE__ int; __INT_FAST8_WIDTH__ 8; __INT_LEAST32_MAX__ 0x7fffffff; __INT_LEAST32_TYPE__ int;
__LDBL_DECIMAL_DIG__ 21; __LDBL_DIG__ 18; __LDBL_MANT_DIG__ 64; __LDBL_MAX_10_EXP__ 4932; __LDBL_MAX_EXP__ 16384;
__LDBL_MIN_10_EXP__ (-4931); __LDBL_MIN_EXP__ (-16381); __STDC_IEC_559_COMPLEX__ 1; __STDC_IEC_559__ 1;
__STDC_IEC_60559_BFP__ 201404L; __STDC_IEC_60559_COMPLEX__ 201404L; __STDC_ISO_10646__ 201706L; __UINT32_C(c) c ## U;
__UINT32_MAX__ 0xffffffffU; __UINT32_TYPE__ unsigned int; __UINT_LEAST32_MAX__ 0xffffffffU;
__UINT_LEAST32_TYPE__ unsigned int; __VERSION__ "12.2.0";
[lp64 ilp32 arm avr: (compiler)]
__ATOMIC_ACQUIRE 2; __ATOMIC_ACQ_REL 4; __ATOMIC_CONSUME 1; __ATOMIC_RELAXED 0; __ATOMIC_RELEASE 3; __ATOMIC_SEQ_CST 5;
__BYTE_ORDER__ __ORDER_LITTLE_ENDIAN__; __CHAR_BIT__ 8; __DBL_DENORM_MIN__; __DBL_EPSILON__; __DBL_HAS_DENORM__ 1;
__DBL_HAS_INFINITY__ 1; __DBL_HAS_QUIET_NAN__ 1; __DBL_MAX__; __DBL_MIN__;
__FLOAT_WORD_ORDER__ __ORDER_LITTLE_ENDIAN__; __FLT_DECIMAL_DIG__ 9; __FLT_DENORM_MIN__; __FLT_DIG__ 6;
__FLT_EPSILON__; __FLT_HAS_DENORM__ 1; __FLT_HAS_INFINITY__ 1; __FLT_HAS_QUIET_NAN__ 1; __FLT_MANT_DIG__ 24;
__FLT_MAX_10_EXP__ 38; __FLT_MAX_EXP__ 128; __FLT_MAX__; __FLT_MIN_10_EXP__ (-37); __FLT_MIN_EXP__ (-125); __FLT_MIN__;
__FLT_RADIX__ 2; __GCC_ATOMIC_TEST_AND_SET_TRUEVAL 1; __GNUC_STDC_INLINE__ 1; __INT16_C(c) c; __INT16_MAX__ 0x7fff;
__INT8_C(c) c; __INT8_MAX__ 0x7f; __INT8_TYPE__ signed char; __INT_LEAST16_MAX__ 0x7fff; __INT_LEAST8_MAX__ 0x7f;
__INT_LEAST8_TYPE__ signed char; __LDBL_DENORM_MIN__; __LDBL_EPSILON__; __LDBL_HAS_DENORM__ 1; __LDBL_HAS_INFINITY__ 1;
__LDBL_HAS_QUIET_NAN__ 1; __LDBL_MAX__; __LDBL_MIN__; __LONG_LONG_MAX__ 0x7fffffffffffffffLL; __NO_INLINE__ 1;
__ORDER_BIG_ENDIAN__ 4321; __ORDER_LITTLE_ENDIAN__ 1234; __ORDER_PDP_ENDIAN__ 3412; __SCHAR_MAX__ 0x7f;
__SHRT_MAX__ 0x7fff; __SIG_ATOMIC_MIN__ (-__SIG_ATOMIC_MAX__ - 1); __SIZEOF_FLOAT__ 4; __SIZEOF_LONG_LONG__ 8;
__SIZEOF_SHORT__ 2; __STDC_HOSTED__ 1; __STDC_UTF_16__ 1; __STDC_UTF_32__ 1; __STDC__ 1; __UINT8_C(c) c;
__UINT8_MAX__ 0xff; __UINT8_TYPE__ unsigned char; __UINT_LEAST8_MAX__ 0xff; __UINT_LEAST8_TYPE__ unsigned char;
[lp64 ilp32: (withheld)]
__ATOMIC_HLE_ACQUIRE; __ATOMIC_HLE_RELEASE; __GCC_HAVE_DWARF2_CFI_ASM; __PIC__; __PIE__; __SEG_FS; __SEG_GS;
__SIZEOF_FLOAT128__; __SIZEOF_FLOAT80__; __gnu_linux__; __linux; __linux__; __pic__; __pie__; __unix; __unix__; linux;
unix;
[lp64 ilp32 arm: (compiler)]
__CHAR16_TYPE__ short unsigned int; __DBL_DECIMAL_DIG__ 17; __DBL_DIG__ 15; __DBL_IS_IEC_60559__ 2;
__DBL_MANT_DIG__ 53; __DBL_MAX_10_EXP__ 308; __DBL_MAX_EXP__ 1024; __DBL_MIN_10_EXP__ (-307); __DBL_MIN_EXP__ (-1021);
__DBL_NORM_MAX__; __FLT_IS_IEC_60559__ 2; __FLT_NORM_MAX__; __GCC_ATOMIC_BOOL_LOCK_FREE 2;
__GCC_ATOMIC_CHAR16_T_LOCK_FREE 2; __GCC_ATOMIC_CHAR32_T_LOCK_FREE 2; __GCC_ATOMIC_CHAR_LOCK_FREE 2;
__GCC_ATOMIC_INT_LOCK_FREE 2; __GCC_ATOMIC_LONG_LOCK_FREE 2; __GCC_ATOMIC_POINTER_LOCK_FREE 2;
__GCC_ATOMIC_SHORT_LOCK_FREE 2; __GCC_ATOMIC_WCHAR_T_LOCK_FREE 2; __GCC_HAVE_SYNC_COMPARE_AND_SWAP_1 1;
__GCC_HAVE_SYNC_COMPARE_AND_SWAP_2 1; __GCC_HAVE_SYNC_COMPARE_AND_SWAP_4 1; __GNUC_EXECUTION_CHARSET_NAME "UTF-8";
__GNUC_MINOR__ 2; __GNUC_WIDE_EXECUTION_CHARSET_NAME "UTF-32LE"; __GNUC__ 12; __INT16_TYPE__ short int;
__INTMAX_WIDTH__ 64; __INT_FAST64_WIDTH__ 64; __INT_LEAST16_TYPE__ short int; __INT_LEAST16_WIDTH__ 16;
__INT_LEAST32_WIDTH__ 32; __INT_LEAST64_WIDTH__ 64; __INT_LEAST8_WIDTH__ 8; __INT_MAX__ 0x7fffffff; __INT_WIDTH__ 32;
__LDBL_IS_IEC_60559__ 2; __LDBL_NORM_MAX__; __LONG_LONG_WIDTH__ 64; __SCHAR_WIDTH__ 8; __SHRT_WIDTH__ 16;
__SIG_ATOMIC_MAX__ 0x7fffffff; __SIG_ATOMIC_TYPE__ int; __SIG_ATOMIC_WIDTH__ 32; __SIZEOF_DOUBLE__ 8; __SIZEOF_INT__ 4;
__SIZEOF_WCHAR_T__ 4; __SIZEOF_WINT_T__ 4; __STDC_VERSION__ 201710L; __UINT16_C(c) c; __UINT16_MAX__ 0xffff;
__UINT16_TYPE__ short unsigned int; __UINT_LEAST16_MAX__ 0xffff; __UINT_LEAST16_TYPE__ short unsigned int;
__WCHAR_WIDTH__ 32; __WINT_MAX__ 0xffffffffU; __WINT_MIN__ 0U; __WINT_TYPE__ unsigned int; __WINT_WIDTH__ 32;
[lp64 ilp32 arm avr: (withheld)]
__DEC_EVAL_METHOD__; __ELF__; __FINITE_MATH_ONLY__; __GCC_IEC_559; __GCC_IEC_559_COMPLEX; __GXX_ABI_VERSION;
__PRAGMA_REDEFINE_EXTNAME; __REGISTER_PREFIX__; __USER_LABEL_PREFIX__;
[lp64 arm: (compiler)]
__FLT_EVAL_METHOD_TS_18661_3__ 0;
[lp64 arm avr: (compiler)]
__FLT_EVAL_METHOD__ 0;
[lp64: (withheld)]
__FXSR__; __MMX_WITH_SSE__; __MMX__; __SIZEOF_INT128__; __SSE2_MATH__; __SSE2__; __SSE_MATH__; __SSE__; __amd64;
__amd64__; __code_model_small__; __k8; __k8__; __x86_64; __x86_64__;
[lp64 ilp32 arm: (withheld)]
__GCC_ASM_FLAG_OUTPUTS__; __GCC_CONSTRUCTIVE_SIZE; __GCC_DESTRUCTIVE_SIZE; __HAVE_SPECULATION_SAFE_VALUE;
[lp64 ilp32 avr: (compiler)]
__GNUC_PATCHLEVEL__ 0; __INT_FAST8_MAX__ 0x7f; __INT_FAST8_TYPE__ signed char; __UINT_FAST8_MAX__ 0xff;
__UINT_FAST8_TYPE__ unsigned char; __WCHAR_MIN__ (-__WCHAR_MAX__ - 1);
[lp64 avr: (compiler)]
__INT_FAST32_TYPE__ long int; __UINT_FAST32_TYPE__ long unsigned int; __WCHAR_TYPE__ int;
[lp64 ilp32 arm: __has_attribute]
access 1; copy 1; no_sanitize 1; no_stack_protector 1; noinit 1; noipa 1; nonstring 1; noreturn 1; progmem 0; retain 1;
scalar_storage_order 1; signal 0; unavailable 1;
[lp64 ilp32 arm avr: __has_attribute]
alias 1; aligned 1; alloc_align 1; alloc_size 1; always_inline 1; artificial 1; assume 0; assume_aligned 1;
availability 0; cleanup 1; cold 1; const 1; constructor 1; counted_by 0; designated_init 1; destructor 1;
diagnose_if 0; enum_extensibility 0; error 1; externally_visible 1; flag_enum 0; flatten 1; format 1; format_arg 1;
gnu_inline 1; hot 1; ifunc 1; interrupt 1; leaf 1; malloc 1; may_alias 1; mode 1; musttail 0; naked 1;
no_instrument_function 1; no_sanitize_address 1; noclone 1; noescape 0; noinline 1; nonnull 1; nothrow 1; optimize 1;
overloadable 0; packed 1; pure 1; returns_nonnull 1; returns_twice 1; section 1; sentinel 1; target 1;
transparent_union 1; unused 1; used 1; vector_size 1; visibility 1; warn_unused_result 1; warning 1; weak 1; weakref 1;
[lp64 ilp32: __has_attribute]
cdecl 1;
[lp64 ilp32 arm: __has_attribute __has_c_attribute]
deprecated 201904; fallthrough 201904; maybe_unused 201904; nodiscard 202003;
[lp64 ilp32 avr: __has_attribute]
long_call 0;
[lp64 ilp32 arm: __has_c_attribute]
noreturn 0;
[lp64 ilp32 arm: __has_builtin]
__builtin_add_overflow 1; __builtin_alloca 1; __builtin_assume 0; __builtin_assume_aligned 1; __builtin_bitreverse8 0;
__builtin_bitreverse16 0; __builtin_bitreverse32 0; __builtin_bitreverse64 0; __builtin_bswap16 1; __builtin_bswap32 1;
__builtin_bswap64 1; __builtin_choose_expr 1; __builtin_clz 1; __builtin_clzl 1; __builtin_clzll 1;
__builtin_constant_p 1; __builtin_ctz 1; __builtin_ctzl 1; __builtin_ctzll 1; __builtin_debugtrap 0;
__builtin_dynamic_object_size 1; __builtin_expect 1; __builtin_expect_with_probability 1; __builtin_ffs 1;
__builtin_ffsl 1; __builtin_ffsll 1; __builtin_memcmp 1; __builtin_memcpy 1; __builtin_memmove 1; __builtin_memset 1;
__builtin_mul_overflow 1; __builtin_object_size 1; __builtin_offsetof 1; __builtin_parity 1; __builtin_parityl 1;
__builtin_parityll 1; __builtin_popcount 1; __builtin_popcountl 1; __builtin_popcountll 1; __builtin_prefetch 1;
__builtin_rotateleft32 0; __builtin_rotateright32 0; __builtin_sadd_overflow 1; __builtin_smul_overflow 1;
__builtin_ssub_overflow 1; __builtin_strcmp 1; __builtin_strlen 1; __builtin_sub_overflow 1; __builtin_trap 1;
__builtin_types_compatible_p 1; __builtin_uadd_overflow 1; __builtin_umul_overflow 1; __builtin_unpredictable 0;
__builtin_unreachable 1; __builtin_usub_overflow 1;
[lp64 ilp32: alloca stdlib; avr: alloca]
_ALLOCA_H 1;
[lp64 ilp32: alloca assert byteswap complex ctype endian errno fenv inttypes limits locale malloc math memory setjmp signal stdint stdio stdlib string strings sys/types tgmath threads time uchar unistd wchar wctype; arm: alloca assert complex ctype errno inttypes locale malloc math memory setjmp signal stdio stdlib string strings sys/types tgmath time unistd wchar wctype]
_ATFILE_SOURCE 1; _DEFAULT_SOURCE 1; _POSIX_C_SOURCE 200809L; _POSIX_SOURCE 1; __GNUC_PREREQ;
[lp64 ilp32: alloca assert byteswap complex ctype endian errno fenv inttypes limits locale malloc math memory setjmp signal stdint stdio stdlib string strings sys/types tgmath threads time uchar unistd wchar wctype]
_FEATURES_H 1; _SYS_CDEFS_H 1; __GLIBC_MINOR__ 36; __GLIBC_PREREQ; __GLIBC_USE_DEPRECATED_GETS 0;
__GLIBC_USE_DEPRECATED_SCANF 0; __GLIBC_USE_ISOC2X 0; __GLIBC__ 2; __GNU_LIBRARY__ 6; __HAVE_GENERIC_SELECTION 1;
__LDOUBLE_REDIRECTS_TO_FLOAT128_ABI 0; __USE_ATFILE 1; __USE_FORTIFY_LEVEL 0; __USE_ISOC11 1; __USE_ISOC95 1;
__USE_ISOC99 1; __USE_MISC 1; __USE_POSIX 1; __USE_POSIX199309 1; __USE_POSIX199506 1; __USE_POSIX2 1;
__USE_POSIX_IMPLICITLY 1; __USE_XOPEN2K 1; __USE_XOPEN2K8 1; __WORDSIZE_TIME64_COMPAT32 1;
__glibc_c99_flexarr_available 1;
[lp64: alloca assert byteswap complex ctype endian errno fenv inttypes limits locale malloc math memory setjmp signal stdint stdio stdlib string strings sys/types tgmath threads time uchar unistd wchar wctype]
__SYSCALL_WORDSIZE 64; __TIMESIZE 64; __WORDSIZE 64;
[lp64 ilp32 arm: alloca stdlib; avr: alloca]
alloca;
[lp64 ilp32: assert]
_ASSERT_H 1;
[lp64 ilp32 arm avr: assert]
assert; static_assert;
[lp64 ilp32: byteswap endian stdlib sys/types]
_BITS_BYTESWAP_H 1;
[lp64 ilp32: byteswap ctype endian inttypes malloc math signal stdint stdio stdlib sys/types tgmath threads time uchar unistd wctype]
_BITS_TIME64_H 1; _BITS_TYPESIZES_H 1; _BITS_TYPES_H 1; __BLKCNT_T_TYPE long int; __BLKSIZE_T_TYPE long int;
__CLOCKID_T_TYPE int; __CLOCK_T_TYPE long int; __CPU_MASK_TYPE unsigned long int; __DADDR_T_TYPE int;
__FD_SETSIZE 1024; __FSBLKCNT_T_TYPE unsigned long int; __FSFILCNT_T_TYPE unsigned long int; __GID_T_TYPE unsigned int;
__ID_T_TYPE unsigned int; __INO_T_TYPE unsigned long int; __KEY_T_TYPE int; __MODE_T_TYPE unsigned int;
__OFF_T_TYPE long int; __PID_T_TYPE int; __RLIM_T_TYPE unsigned long int; __S32_TYPE int; __SLONGWORD_TYPE long int;
__SUSECONDS_T_TYPE long int; __SYSCALL_SLONG_TYPE long int; __SYSCALL_ULONG_TYPE unsigned long int;
__TIME_T_TYPE long int; __U32_TYPE unsigned int; __UID_T_TYPE unsigned int; __ULONGWORD_TYPE unsigned long int;
__USECONDS_T_TYPE unsigned int;
[lp64 ilp32: byteswap]
_BYTESWAP_H 1; bswap_16; bswap_32; bswap_64;
[lp64: byteswap ctype endian inttypes malloc math signal stdint stdio stdlib sys/types tgmath threads time uchar unistd wctype]
__BLKCNT64_T_TYPE long int; __DEV_T_TYPE unsigned long int; __FSBLKCNT64_T_TYPE unsigned long int;
__FSFILCNT64_T_TYPE unsigned long int; __FSWORD_T_TYPE long int; __INO64_T_TYPE unsigned long int;
__INO_T_MATCHES_INO64_T 1; __KERNEL_OLD_TIMEVAL_MATCHES_TIMEVAL64 1; __NLINK_T_TYPE unsigned long int;
__OFF64_T_TYPE long int; __OFF_T_MATCHES_OFF64_T 1; __RLIM64_T_TYPE unsigned long int; __RLIM_T_MATCHES_RLIM64_T 1;
__S64_TYPE long int; __SLONG32_TYPE int; __SQUAD_TYPE long int; __SSIZE_T_TYPE long int; __STATFS_MATCHES_STATFS64 1;
__SUSECONDS64_T_TYPE long int; __SWORD_TYPE long int; __TIME64_T_TYPE long int; __U64_TYPE unsigned long int;
__ULONG32_TYPE unsigned int; __UQUAD_TYPE unsigned long int; __UWORD_TYPE unsigned long int;
[lp64 ilp32: complex tgmath]
CMPLX; CMPLXF; CMPLXL; _COMPLEX_H 1;
[lp64 ilp32 arm: complex tgmath]
I; complex;
[lp64 ilp32: complex fenv inttypes limits malloc math memory stdint stdio stdlib string tgmath wchar]
__GLIBC_USE_IEC_60559_BFP_EXT 0; __GLIBC_USE_IEC_60559_BFP_EXT_C2X 0; __GLIBC_USE_IEC_60559_EXT 0;
__GLIBC_USE_IEC_60559_FUNCS_EXT 0; __GLIBC_USE_IEC_60559_FUNCS_EXT_C2X 0; __GLIBC_USE_IEC_60559_TYPES_EXT 0;
__GLIBC_USE_LIB_EXT2 0;
[lp64 ilp32: complex malloc math stdio stdlib tgmath wchar]
__HAVE_DISTINCT_FLOAT128 1; __HAVE_DISTINCT_FLOAT128X 0; __HAVE_DISTINCT_FLOAT16 0; __HAVE_DISTINCT_FLOAT32 0;
__HAVE_DISTINCT_FLOAT32X 0; __HAVE_DISTINCT_FLOAT64 0; __HAVE_DISTINCT_FLOAT64X 0; __HAVE_FLOAT128 1;
__HAVE_FLOAT128X 0; __HAVE_FLOAT16 0; __HAVE_FLOAT32 1; __HAVE_FLOAT32X 1; __HAVE_FLOAT64 1; __HAVE_FLOAT64X 1;
__HAVE_FLOAT64X_LONG_DOUBLE 1; __HAVE_FLOATN_NOT_TYPEDEF 1;
[lp64 ilp32: ctype endian signal stdlib sys/types threads time wctype]
_BITS_ENDIANNESS_H 1; _BITS_ENDIAN_H 1; __BIG_ENDIAN 4321; __BYTE_ORDER 1234; __FLOAT_WORD_ORDER 1234;
__LITTLE_ENDIAN 1234; __PDP_ENDIAN 3412;
[lp64 ilp32: ctype locale memory string strings threads time wchar wctype]
_BITS_TYPES_LOCALE_T_H 1; _BITS_TYPES___LOCALE_T_H 1;
[lp64 ilp32: ctype]
_CTYPE_H 1;
[lp64 ilp32 arm: ctype]
isalnum; isalnum_l; isalpha; isalpha_l; isascii; isascii_l; isblank; isblank_l; iscntrl; iscntrl_l; isdigit; isdigit_l;
isgraph; isgraph_l; islower; islower_l; isprint; isprint_l; ispunct; ispunct_l; isspace; isspace_l; isupper; isupper_l;
isxdigit; isxdigit_l; toascii; toascii_l;
[lp64 ilp32: endian stdlib sys/types; arm: signal stdio sys/types time unistd]
BIG_ENDIAN 4321; BYTE_ORDER 1234; LITTLE_ENDIAN 1234; PDP_ENDIAN 3412;
[lp64 ilp32: endian stdlib sys/types]
_BITS_UINTN_IDENTITY_H 1; _ENDIAN_H 1; be16toh; be32toh; be64toh; htobe16; htobe32; htobe64; htole16; htole32; htole64;
le16toh; le32toh; le64toh;
[lp64 ilp32 arm: errno]
E2BIG 7; EACCES 13; EAGAIN 11; EBADF 9; EBUSY 16; ECHILD 10; ECONNREFUSED 111; ECONNRESET 104; EEXIST 17; EFAULT 14;
EFBIG 27; EINTR 4; EINVAL 22; EIO 5; EISDIR 21; EMFILE 24; EMLINK 31; ENFILE 23; ENOBUFS 105; ENODATA 61; ENODEV 19;
ENOENT 2; ENOEXEC 8; ENOLINK 67; ENOMEM 12; ENOSPC 28; ENOSR 63; ENOSTR 60; ENOTDIR 20; ENOTTY 25; ENXIO 6;
EOPNOTSUPP 95; EPERM 1; EPFNOSUPPORT 96; EPIPE 32; EPROTO 71; EROFS 30; ESPIPE 29; ESRCH 3; ETIME 62; ETXTBSY 26;
EWOULDBLOCK 11; EXDEV 18; errno;
[lp64 ilp32: errno]
EADDRINUSE 98; EADDRNOTAVAIL 99; EADV 68; EAFNOSUPPORT 97; EALREADY 114; EBADE 52; EBADFD 77; EBADMSG 74; EBADR 53;
EBADRQC 56; EBADSLT 57; EBFONT 59; ECANCELED 125; ECHRNG 44; ECOMM 70; ECONNABORTED 103; EDEADLK 35; EDEADLOCK 35;
EDESTADDRREQ 89; EDOTDOT 73; EDQUOT 122; EHOSTDOWN 112; EHOSTUNREACH 113; EHWPOISON 133; EIDRM 43; EILSEQ 84;
EINPROGRESS 115; EISCONN 106; EISNAM 120; EKEYEXPIRED 127; EKEYREJECTED 129; EKEYREVOKED 128; EL2HLT 51; EL2NSYNC 45;
EL3HLT 46; EL3RST 47; ELIBACC 79; ELIBBAD 80; ELIBEXEC 83; ELIBMAX 82; ELIBSCN 81; ELNRNG 48; ELOOP 40;
EMEDIUMTYPE 124; EMSGSIZE 90; EMULTIHOP 72; ENAMETOOLONG 36; ENAVAIL 119; ENETDOWN 100; ENETRESET 102; ENETUNREACH 101;
ENOANO 55; ENOCSI 50; ENOKEY 126; ENOLCK 37; ENOMEDIUM 123; ENOMSG 42; ENONET 64; ENOPKG 65; ENOPROTOOPT 92; ENOSYS 38;
ENOTBLK 15; ENOTCONN 107; ENOTEMPTY 39; ENOTNAM 118; ENOTRECOVERABLE 131; ENOTSOCK 88; ENOTSUP 95; ENOTUNIQ 76;
EOVERFLOW 75; EOWNERDEAD 130; EPROTONOSUPPORT 93; EPROTOTYPE 91; EREMCHG 78; EREMOTE 66; EREMOTEIO 121; ERESTART 85;
ERFKILL 132; ESHUTDOWN 108; ESOCKTNOSUPPORT 94; ESRMNT 69; ESTALE 116; ESTRPIPE 86; ETIMEDOUT 110; ETOOMANYREFS 109;
EUCLEAN 117; EUNATCH 49; EUSERS 87; EXFULL 54; _BITS_ERRNO_H 1; _ERRNO_H 1;
[lp64 ilp32 arm avr: errno]
EDOM 33; ERANGE 34;
[lp64 ilp32: fenv]
FE_ALL_EXCEPT (0x20 | 0x04 | 0x10 | 0x08 | 0x01); FE_DIVBYZERO 0x04; FE_DOWNWARD 0x400; FE_INEXACT 0x20;
FE_INVALID 0x01; FE_OVERFLOW 0x08; FE_TONEAREST 0; FE_TOWARDZERO 0xc00; FE_UNDERFLOW 0x10; FE_UPWARD 0x800; _FENV_H 1;
[lp64 ilp32 arm: fenv]
FE_DFL_ENV;
[lp64 ilp32 arm: float]
DBL_DECIMAL_DIG 17; DBL_DIG 15; DBL_MANT_DIG 53; DBL_MAX_10_EXP 308; DBL_MAX_EXP 1024; DBL_MIN_10_EXP (-307);
DBL_MIN_EXP (-1021);
[lp64 ilp32 arm avr: float]
DBL_EPSILON; DBL_HAS_SUBNORM 1; DBL_MAX; DBL_MIN; DBL_TRUE_MIN; FLT_DECIMAL_DIG 9; FLT_DIG 6; FLT_EPSILON;
FLT_HAS_SUBNORM 1; FLT_MANT_DIG 24; FLT_MAX; FLT_MAX_10_EXP 38; FLT_MAX_EXP 128; FLT_MIN; FLT_MIN_10_EXP (-37);
FLT_MIN_EXP (-125); FLT_RADIX 2; FLT_ROUNDS 1; FLT_TRUE_MIN; LDBL_EPSILON; LDBL_HAS_SUBNORM 1; LDBL_MAX; LDBL_MIN;
LDBL_TRUE_MIN;
[lp64 ilp32: float]
DECIMAL_DIG 21; LDBL_DECIMAL_DIG 21; LDBL_DIG 18; LDBL_MANT_DIG 64; LDBL_MAX_10_EXP 4932; LDBL_MAX_EXP 16384;
LDBL_MIN_10_EXP (-4931); LDBL_MIN_EXP (-16381);
[lp64 arm avr: float]
FLT_EVAL_METHOD 0;
[lp64 ilp32 arm: inttypes stdint; avr: inttypes stdint stdio time]
INT16_C; INT32_C; INT64_C; INT8_C; INTMAX_C; UINT16_C; UINT32_C; UINT64_C; UINT8_C; UINTMAX_C;
[lp64 ilp32: inttypes stdint]
INT16_MAX (32767); INT16_MIN (-32767-1); INT32_MAX (2147483647); INT32_MIN (-2147483647-1); INT8_MAX (127);
INT8_MIN (-128); INT_FAST8_MAX (127); INT_FAST8_MIN (-128); INT_LEAST16_MAX (32767); INT_LEAST16_MIN (-32767-1);
INT_LEAST32_MAX (2147483647); INT_LEAST32_MIN (-2147483647-1); INT_LEAST8_MAX (127); INT_LEAST8_MIN (-128);
SIG_ATOMIC_MAX (2147483647); SIG_ATOMIC_MIN (-2147483647-1); UINT16_MAX (65535); UINT32_MAX (4294967295U);
UINT8_MAX (255); UINT_FAST8_MAX (255); UINT_LEAST16_MAX (65535); UINT_LEAST32_MAX (4294967295U); UINT_LEAST8_MAX (255);
WINT_MAX (4294967295u); WINT_MIN (0u); _BITS_STDINT_UINTN_H 1; _STDINT_H 1;
[lp64: inttypes stdint]
INT64_MAX (9223372036854775807L); INT64_MIN (-9223372036854775807L -1); INTMAX_MAX (9223372036854775807L);
INTMAX_MIN (-9223372036854775807L -1); INTPTR_MAX (9223372036854775807L); INTPTR_MIN (-9223372036854775807L-1);
INT_FAST16_MAX (9223372036854775807L); INT_FAST16_MIN (-9223372036854775807L-1); INT_FAST32_MAX (9223372036854775807L);
INT_FAST32_MIN (-9223372036854775807L-1); INT_FAST64_MAX (9223372036854775807L);
INT_FAST64_MIN (-9223372036854775807L -1); INT_LEAST64_MAX (9223372036854775807L);
INT_LEAST64_MIN (-9223372036854775807L -1); PTRDIFF_MAX (9223372036854775807L); PTRDIFF_MIN (-9223372036854775807L-1);
SIZE_MAX (18446744073709551615UL); UINT64_MAX (18446744073709551615UL); UINTMAX_MAX (18446744073709551615UL);
UINTPTR_MAX (18446744073709551615UL); UINT_FAST16_MAX (18446744073709551615UL);
UINT_FAST32_MAX (18446744073709551615UL); UINT_FAST64_MAX (18446744073709551615UL);
UINT_LEAST64_MAX (18446744073709551615UL);
[lp64 ilp32: inttypes; avr: inttypes stdio time]
PRIX16 "X"; PRIX8 "X"; PRIXLEAST16 "X"; PRIXLEAST8 "X"; PRId16 "d"; PRId8 "d"; PRIdLEAST16 "d"; PRIdLEAST8 "d";
PRIi16 "i"; PRIi8 "i"; PRIiLEAST16 "i"; PRIiLEAST8 "i"; PRIo16 "o"; PRIo8 "o"; PRIoLEAST16 "o"; PRIoLEAST8 "o";
PRIu16 "u"; PRIu8 "u"; PRIuLEAST16 "u"; PRIuLEAST8 "u"; PRIx16 "x"; PRIx8 "x"; PRIxLEAST16 "x"; PRIxLEAST8 "x";
SCNd8 "hhd"; SCNdFAST8 "hhd"; SCNdLEAST8 "hhd"; SCNi8 "hhi"; SCNiFAST8 "hhi"; SCNiLEAST8 "hhi"; SCNo8 "hho";
SCNoFAST8 "hho"; SCNoLEAST8 "hho"; SCNu8 "hhu"; SCNuFAST8 "hhu"; SCNuLEAST8 "hhu"; SCNx8 "hhx"; SCNxFAST8 "hhx";
SCNxLEAST8 "hhx";
[lp64 ilp32: inttypes]
PRIX32 "X"; PRIXLEAST32 "X"; PRId32 "d"; PRIdLEAST32 "d"; PRIi32 "i"; PRIiLEAST32 "i"; PRIo32 "o"; PRIoLEAST32 "o";
PRIu32 "u"; PRIuLEAST32 "u"; PRIx32 "x"; PRIxLEAST32 "x"; SCNd16 "hd"; SCNd32 "d"; SCNdLEAST16 "hd"; SCNdLEAST32 "d";
SCNi16 "hi"; SCNi32 "i"; SCNiLEAST16 "hi"; SCNiLEAST32 "i"; SCNo16 "ho"; SCNo32 "o"; SCNoLEAST16 "ho"; SCNoLEAST32 "o";
SCNu16 "hu"; SCNu32 "u"; SCNuLEAST16 "hu"; SCNuLEAST32 "u"; SCNx16 "hx"; SCNx32 "x"; SCNxLEAST16 "hx"; SCNxLEAST32 "x";
_INTTYPES_H 1; ____gwchar_t_defined 1;
[lp64: inttypes]
PRIX64 "l" "X"; PRIXFAST16 "l" "X"; PRIXFAST32 "l" "X"; PRIXFAST64 "l" "X"; PRIXLEAST64 "l" "X"; PRIXMAX "l" "X";
PRIXPTR "l" "X"; PRId64 "l" "d"; PRIdFAST16 "l" "d"; PRIdFAST32 "l" "d"; PRIdFAST64 "l" "d"; PRIdLEAST64 "l" "d";
PRIdMAX "l" "d"; PRIdPTR "l" "d"; PRIi64 "l" "i"; PRIiFAST16 "l" "i"; PRIiFAST32 "l" "i"; PRIiFAST64 "l" "i";
PRIiLEAST64 "l" "i"; PRIiMAX "l" "i"; PRIiPTR "l" "i"; PRIo64 "l" "o"; PRIoFAST16 "l" "o"; PRIoFAST32 "l" "o";
PRIoFAST64 "l" "o"; PRIoLEAST64 "l" "o"; PRIoMAX "l" "o"; PRIoPTR "l" "o"; PRIu64 "l" "u"; PRIuFAST16 "l" "u";
PRIuFAST32 "l" "u"; PRIuFAST64 "l" "u"; PRIuLEAST64 "l" "u"; PRIuMAX "l" "u"; PRIuPTR "l" "u"; PRIx64 "l" "x";
PRIxFAST16 "l" "x"; PRIxFAST32 "l" "x"; PRIxFAST64 "l" "x"; PRIxLEAST64 "l" "x"; PRIxMAX "l" "x"; PRIxPTR "l" "x";
SCNd64 "l" "d"; SCNdFAST16 "l" "d"; SCNdFAST32 "l" "d"; SCNdFAST64 "l" "d"; SCNdLEAST64 "l" "d"; SCNdMAX "l" "d";
SCNdPTR "l" "d"; SCNi64 "l" "i"; SCNiFAST16 "l" "i"; SCNiFAST32 "l" "i"; SCNiFAST64 "l" "i"; SCNiLEAST64 "l" "i";
SCNiMAX "l" "i"; SCNiPTR "l" "i"; SCNo64 "l" "o"; SCNoFAST16 "l" "o"; SCNoFAST32 "l" "o"; SCNoFAST64 "l" "o";
SCNoLEAST64 "l" "o"; SCNoMAX "l" "o"; SCNoPTR "l" "o"; SCNu64 "l" "u"; SCNuFAST16 "l" "u"; SCNuFAST32 "l" "u";
SCNuFAST64 "l" "u"; SCNuLEAST64 "l" "u"; SCNuMAX "l" "u"; SCNuPTR "l" "u"; SCNx64 "l" "x"; SCNxFAST16 "l" "x";
SCNxFAST32 "l" "x"; SCNxFAST64 "l" "x"; SCNxLEAST64 "l" "x"; SCNxMAX "l" "x"; SCNxPTR "l" "x"; __PRI64_PREFIX "l";
__PRIPTR_PREFIX "l";
[lp64 ilp32 arm: inttypes; avr: inttypes stdio time]
PRIXFAST8 "X"; PRIdFAST8 "d"; PRIiFAST8 "i"; PRIoFAST8 "o"; PRIuFAST8 "u"; PRIxFAST8 "x";
[lp64: inttypes stdint wchar]
WCHAR_MAX 0x7fffffff; WCHAR_MIN (-0x7fffffff - 1); __WCHAR_MAX 0x7fffffff; __WCHAR_MIN (-0x7fffffff - 1);
[lp64 ilp32: inttypes stdint stdlib sys/types]
_BITS_STDINT_INTN_H 1;
[lp64 ilp32: inttypes stdint wchar]
_BITS_WCHAR_H 1;
[lp64 ilp32 arm avr: iso646]
and &&; and_eq; bitand &; bitor |; compl ~; not; not_eq; or ||; or_eq; xor; xor_eq;
[lp64 ilp32: limits]
AIO_PRIO_DELTA_MAX 20; BC_BASE_MAX 99; BC_DIM_MAX 2048; BC_SCALE_MAX 99; BC_STRING_MAX 1000; CHARCLASS_NAME_MAX 2048;
COLL_WEIGHTS_MAX 255; DELAYTIMER_MAX 2147483647; EXPR_NEST_MAX 32; HOST_NAME_MAX 64; LINE_MAX 2048; LOGIN_NAME_MAX 256;
MAX_CANON 255; MAX_INPUT 255; MB_LEN_MAX 16; MQ_PRIO_MAX 32768; NAME_MAX 255; NGROUPS_MAX 65536; PATH_MAX 4096;
PIPE_BUF 4096; PTHREAD_DESTRUCTOR_ITERATIONS 4; PTHREAD_KEYS_MAX 1024; PTHREAD_STACK_MIN 16384; RE_DUP_MAX (0x7fff);
RTSIG_MAX 32; SEM_VALUE_MAX (2147483647); TTY_NAME_MAX 32; XATTR_LIST_MAX 65536; XATTR_NAME_MAX 255;
XATTR_SIZE_MAX 65536; _BITS_POSIX1_LIM_H 1; _BITS_POSIX2_LIM_H 1; _LIBC_LIMITS_H_ 1; _POSIX2_BC_BASE_MAX 99;
_POSIX2_BC_DIM_MAX 2048; _POSIX2_BC_SCALE_MAX 99; _POSIX2_BC_STRING_MAX 1000; _POSIX2_CHARCLASS_NAME_MAX 14;
_POSIX2_COLL_WEIGHTS_MAX 2; _POSIX2_EXPR_NEST_MAX 32; _POSIX2_LINE_MAX 2048; _POSIX2_RE_DUP_MAX 255;
_POSIX_AIO_LISTIO_MAX 2; _POSIX_AIO_MAX 1; _POSIX_ARG_MAX 4096; _POSIX_CHILD_MAX 25; _POSIX_CLOCKRES_MIN 20000000;
_POSIX_DELAYTIMER_MAX 32; _POSIX_HOST_NAME_MAX 255; _POSIX_LINK_MAX 8; _POSIX_LOGIN_NAME_MAX 9; _POSIX_MAX_CANON 255;
_POSIX_MAX_INPUT 255; _POSIX_MQ_OPEN_MAX 8; _POSIX_MQ_PRIO_MAX 32; _POSIX_NAME_MAX 14; _POSIX_NGROUPS_MAX 8;
_POSIX_OPEN_MAX 20; _POSIX_PATH_MAX 256; _POSIX_PIPE_BUF 512; _POSIX_RE_DUP_MAX 255; _POSIX_RTSIG_MAX 8;
_POSIX_SEM_NSEMS_MAX 256; _POSIX_SEM_VALUE_MAX 32767; _POSIX_SIGQUEUE_MAX 32; _POSIX_SSIZE_MAX 32767;
_POSIX_STREAM_MAX 8; _POSIX_SYMLINK_MAX 255; _POSIX_SYMLOOP_MAX 8; _POSIX_THREAD_DESTRUCTOR_ITERATIONS 4;
_POSIX_THREAD_KEYS_MAX 128; _POSIX_THREAD_THREADS_MAX 64; _POSIX_TIMER_MAX 32; _POSIX_TTY_NAME_MAX 9;
_POSIX_TZNAME_MAX 6;
[lp64 ilp32 arm avr: limits]
CHAR_BIT 8; LLONG_MAX 0x7fffffffffffffffLL; LLONG_MIN (-0x7fffffffffffffffLL - 1LL); SCHAR_MAX 0x7f;
SCHAR_MIN (-0x7f - 1); SHRT_MAX 0x7fff; SHRT_MIN (-0x7fff - 1); UCHAR_MAX (0x7f * 2 + 1);
ULLONG_MAX (0x7fffffffffffffffLL * 2ULL + 1ULL);
[lp64 ilp32 avr: limits]
CHAR_MAX 0x7f; CHAR_MIN (-0x7f - 1);
[lp64 ilp32 arm: limits]
INT_MAX 0x7fffffff; INT_MIN (-0x7fffffff - 1); UINT_MAX (0x7fffffff * 2U + 1U); USHRT_MAX (0x7fff * 2 + 1);
[lp64: limits]
LONG_MAX 0x7fffffffffffffffL; LONG_MIN (-0x7fffffffffffffffL - 1L); SSIZE_MAX 0x7fffffffffffffffL;
ULONG_MAX (0x7fffffffffffffffL * 2UL + 1UL);
[lp64 ilp32: locale]
LC_ADDRESS 9; LC_ADDRESS_MASK (1 << 9); LC_ALL 6;
LC_ALL_MASK ((1 << 0) | (1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) );
LC_COLLATE 3; LC_COLLATE_MASK (1 << 3); LC_CTYPE 0; LC_CTYPE_MASK (1 << 0); LC_IDENTIFICATION 12;
LC_IDENTIFICATION_MASK (1 << 12); LC_MEASUREMENT 11; LC_MEASUREMENT_MASK (1 << 11); LC_MESSAGES 5;
LC_MESSAGES_MASK (1 << 5); LC_MONETARY_MASK (1 << 4); LC_NAME 8; LC_NAME_MASK (1 << 8); LC_NUMERIC 1;
LC_NUMERIC_MASK (1 << 1); LC_PAPER 7; LC_PAPER_MASK (1 << 7); LC_TELEPHONE 10; LC_TELEPHONE_MASK (1 << 10); LC_TIME 2;
LC_TIME_MASK (1 << 2); _BITS_LOCALE_H 1; _LOCALE_H 1; __LC_ADDRESS 9; __LC_ALL 6; __LC_COLLATE 3; __LC_CTYPE 0;
__LC_IDENTIFICATION 12; __LC_MEASUREMENT 11; __LC_MESSAGES 5; __LC_MONETARY 4; __LC_NAME 8; __LC_NUMERIC 1;
__LC_PAPER 7; __LC_TELEPHONE 10; __LC_TIME 2;
[lp64 ilp32 arm: locale]
LC_GLOBAL_LOCALE;
[lp64 ilp32 avr: locale]
LC_MONETARY 4;
[lp64 ilp32: locale malloc memory stddef stdio stdlib string threads time unistd wchar; arm: alloca complex ctype errno locale malloc math memory signal stddef stdio stdlib string strings sys/types tgmath time unistd wchar; avr: alloca assert stddef stdio stdlib string time]
NULL;
[lp64 ilp32: malloc stdio]
BUFSIZ 8192; FILENAME_MAX 4096; FOPEN_MAX 16; L_ctermid 9; L_tmpnam 20; TMP_MAX 238328; _BITS_STDIO_LIM_H 1;
_IO_EOF_SEEN 0x0010; _IO_ERR_SEEN 0x0020; _IO_USER_LOCK 0x8000; _STDIO_H 1; _____fpos64_t_defined 1;
_____fpos_t_defined 1; __struct_FILE_defined 1;
[lp64 ilp32: malloc stdio; arm avr: stdio]
EOF (-1); stderr; stdin; stdout;
[lp64 ilp32: malloc]
M_ARENA_MAX -8; M_ARENA_TEST -7; M_CHECK_ACTION -5; M_PERTURB -6; _MALLOC_H 1;
[lp64 ilp32 arm: malloc]
M_GRAIN 3; M_KEEP 4; M_MMAP_MAX -4; M_MMAP_THRESHOLD -3; M_MXFAST 1; M_NLBLKS 2; M_TOP_PAD -2; M_TRIM_THRESHOLD -1;
[lp64 ilp32: malloc stdio; arm: stdio]
P_tmpdir "/tmp"; _IOFBF 0; _IOLBF 1; _IONBF 2;
[lp64 ilp32: malloc stdio unistd; arm: stdio unistd; avr: stdio]
SEEK_CUR 1; SEEK_END 2; SEEK_SET 0;
[lp64 ilp32: malloc stdio wchar]
__FILE_defined 1; ____FILE_defined 1;
[lp64 ilp32: malloc stdio uchar wchar]
____mbstate_t_defined 1;
[lp64 ilp32: malloc stddef; arm: alloca complex ctype errno locale malloc math memory signal stddef stdio stdlib string strings sys/types tgmath time unistd wchar; avr: alloca stddef]
offsetof;
[lp64 ilp32: math tgmath]
FP_ILOGB0 (-2147483647 - 1); FP_ILOGBNAN (-2147483647 - 1); _BITS_LIBM_SIMD_DECL_STUBS_H 1; _MATH_H 1;
__FP_LOGB0_IS_MIN 1; __FP_LOGBNAN_IS_MIN 1; __MATH_DECLARE_LDOUBLE 1; math_errhandling (1 | 2);
[lp64 ilp32 arm: math tgmath]
FP_INFINITE 1; FP_NAN 0; FP_NORMAL 4; FP_SUBNORMAL 3; FP_ZERO 2; HUGE_VAL; HUGE_VALF; HUGE_VALL; MATH_ERREXCEPT 2;
MATH_ERRNO 1; fpclassify; isfinite; isgreater; isgreaterequal; isinf; isless; islessequal; islessgreater; isnan;
isnormal; isunordered; signbit;
[lp64 ilp32 arm: math tgmath; avr: math]
INFINITY; M_1_PI; M_2_PI; M_2_SQRTPI; M_E; M_LN10; M_LN2; M_LOG10E; M_LOG2E; M_PI; M_PI_2; M_PI_4; M_SQRT1_2; M_SQRT2;
NAN;
[lp64: math tgmath]
__GLIBC_FLT_EVAL_METHOD 0;
[lp64 ilp32: memory]
_MEMORY_H 1;
[lp64 ilp32: memory string strings]
_STRINGS_H 1;
[lp64 ilp32: memory string]
_STRING_H 1;
[lp64 ilp32: setjmp]
_BITS_SETJMP_H 1; _SETJMP_H 1; __jmp_buf_tag_defined 1; setjmp; sigsetjmp;
[lp64 ilp32: signal]
BUS_ADRALN; BUS_ADRERR; BUS_MCEERR_AO; BUS_MCEERR_AR; BUS_OBJERR; CLD_CONTINUED; CLD_DUMPED; CLD_EXITED; CLD_KILLED;
CLD_STOPPED; CLD_TRAPPED; FPE_CONDTRAP; FPE_FLTDIV; FPE_FLTINV; FPE_FLTOVF; FPE_FLTRES; FPE_FLTSUB; FPE_FLTUND;
FPE_FLTUNK; FPE_INTDIV; FPE_INTOVF; FP_XSTATE_MAGIC1 0x46505853U; FP_XSTATE_MAGIC2 0x46505845U; FP_XSTATE_MAGIC2_SIZE;
ILL_BADIADDR; ILL_BADSTK; ILL_COPROC; ILL_ILLADR; ILL_ILLOPC; ILL_ILLOPN; ILL_ILLTRP; ILL_PRVOPC; ILL_PRVREG;
NSIG (64 + 1); POLL_ERR; POLL_HUP; POLL_IN; POLL_MSG; POLL_OUT; POLL_PRI; SA_INTERRUPT 0x20000000; SA_NOCLDWAIT 2;
SA_NODEFER 0x40000000; SA_NOMASK 0x40000000; SA_ONESHOT 0x80000000; SA_ONSTACK 0x08000000; SA_RESETHAND 0x80000000;
SA_RESTART 0x10000000; SA_SIGINFO 4; SA_STACK 0x08000000; SEGV_ACCADI; SEGV_ACCERR; SEGV_ADIDERR; SEGV_ADIPERR;
SEGV_BNDERR; SEGV_MAPERR; SEGV_MTEAERR; SEGV_MTESERR; SEGV_PKUERR; SIGBUS 7; SIGCHLD 17; SIGCLD 17; SIGCONT 18;
SIGEV_NONE; SIGEV_SIGNAL; SIGEV_THREAD; SIGEV_THREAD_ID; SIGIO 29; SIGPOLL 29; SIGPWR 30; SIGRTMAX; SIGRTMIN;
SIGSTKFLT 16; SIGSTOP 19; SIGSYS 31; SIGTSTP 20; SIGURG 23; SIGUSR1 10; SIGUSR2 12; SIG_BLOCK 0; SIG_SETMASK 2;
SIG_UNBLOCK 1; SI_ASYNCIO; SI_ASYNCNL; SI_DETHREAD; SI_KERNEL; SI_MESGQ; SI_QUEUE; SI_SIGIO; SI_TIMER; SI_TKILL;
SI_USER; SS_DISABLE; SS_ONSTACK; _BITS_SIGACTION_H 1; _BITS_SIGCONTEXT_H 1; _BITS_SIGEVENT_CONSTS_H 1;
_BITS_SIGINFO_ARCH_H 1; _BITS_SIGINFO_CONSTS_H 1; _BITS_SIGNUM_ARCH_H 1; _BITS_SIGNUM_GENERIC_H 1; _BITS_SIGSTACK_H 1;
_BITS_SIGTHREAD_H 1; _BITS_SS_FLAGS_H 1; _NSIG (64 + 1); _SYS_UCONTEXT_H 1; __SIGEV_MAX_SIZE 64; __SIGRTMAX 64;
__SIGRTMIN 32; __SI_ASYNCIO_AFTER_SIGIO 1; __SI_BAND_TYPE long int; __SI_ERRNO_THEN_CODE 1; __SI_HAVE_SIGSYS 1;
__SI_MAX_SIZE 128; __sig_atomic_t_defined 1; __sigevent_t_defined 1; __siginfo_t_defined 1; __sigstack_defined 1;
__stack_t_defined 1; sa_handler; sa_sigaction; si_addr; si_addr_lsb; si_arch; si_band; si_call_addr; si_fd; si_int;
si_lower; si_overrun; si_pid; si_pkey; si_ptr; si_status; si_stime; si_syscall; si_timerid; si_uid; si_upper; si_utime;
si_value; sigev_notify_attributes; sigev_notify_function; sigmask;
[lp64 ilp32 arm: signal]
MINSIGSTKSZ 2048; SA_NOCLDSTOP 1; SIGABRT 6; SIGALRM 14; SIGFPE 8; SIGHUP 1; SIGILL 4; SIGINT 2; SIGIOT 6; SIGKILL 9;
SIGPIPE 13; SIGPROF 27; SIGQUIT 3; SIGSEGV 11; SIGSTKSZ 8192; SIGTERM 15; SIGTRAP 5; SIGTTIN 21; SIGTTOU 22;
SIGVTALRM 26; SIGWINCH 28; SIGXCPU 24; SIGXFSZ 25;
[lp64: signal]
NGREG 23; __NGREG 23;
[lp64 ilp32 arm avr: signal]
SIG_DFL; SIG_ERR; SIG_IGN;
[lp64 ilp32: signal stdlib sys/types threads]
_BITS_PTHREADTYPES_ARCH_H 1; _THREAD_MUTEX_INTERNAL_H 1; _THREAD_SHARED_TYPES_H 1; __SIZEOF_PTHREAD_BARRIERATTR_T 4;
__SIZEOF_PTHREAD_CONDATTR_T 4; __SIZEOF_PTHREAD_COND_T 48; __SIZEOF_PTHREAD_MUTEXATTR_T 4;
__SIZEOF_PTHREAD_RWLOCKATTR_T 8;
[lp64 ilp32: signal stdlib sys/types]
_BITS_PTHREADTYPES_COMMON_H 1; __have_pthread_attr_t 1; __sigset_t_defined 1;
[lp64 ilp32: signal stdlib sys/types threads time]
_STRUCT_TIMESPEC 1; __time_t_defined 1;
[lp64: signal stdlib sys/types threads]
__PTHREAD_MUTEX_HAVE_PREV 1; __SIZEOF_PTHREAD_ATTR_T 56; __SIZEOF_PTHREAD_BARRIER_T 32; __SIZEOF_PTHREAD_MUTEX_T 40;
__SIZEOF_PTHREAD_RWLOCK_T 56;
[lp64 ilp32 arm avr: stdalign]
__alignas_is_defined 1; __alignof_is_defined 1; alignas; alignof;
[lp64 ilp32 arm: stdarg; avr: stdarg stdio]
va_arg; va_copy; va_end; va_start;
[lp64 ilp32 arm: stdatomic]
ATOMIC_BOOL_LOCK_FREE 2; ATOMIC_CHAR16_T_LOCK_FREE 2; ATOMIC_CHAR32_T_LOCK_FREE 2; ATOMIC_CHAR_LOCK_FREE 2;
ATOMIC_INT_LOCK_FREE 2; ATOMIC_LONG_LOCK_FREE 2; ATOMIC_POINTER_LOCK_FREE 2; ATOMIC_SHORT_LOCK_FREE 2;
ATOMIC_WCHAR_T_LOCK_FREE 2;
[lp64 ilp32 arm avr: stdatomic]
ATOMIC_FLAG_INIT; ATOMIC_VAR_INIT; atomic_compare_exchange_strong; atomic_compare_exchange_strong_explicit;
atomic_compare_exchange_weak; atomic_compare_exchange_weak_explicit; atomic_exchange; atomic_exchange_explicit;
atomic_fetch_add; atomic_fetch_add_explicit; atomic_fetch_and; atomic_fetch_and_explicit; atomic_fetch_or;
atomic_fetch_or_explicit; atomic_fetch_sub; atomic_fetch_sub_explicit; atomic_fetch_xor; atomic_fetch_xor_explicit;
atomic_flag_clear; atomic_flag_clear_explicit; atomic_flag_test_and_set; atomic_flag_test_and_set_explicit;
atomic_init; atomic_is_lock_free; atomic_load; atomic_load_explicit; atomic_signal_fence; atomic_store;
atomic_store_explicit; atomic_thread_fence; kill_dependency;
[lp64 ilp32: stdatomic]
ATOMIC_LLONG_LOCK_FREE 2;
[lp64 ilp32 arm avr: stdbool]
__bool_true_false_are_defined 1; bool; false 0; true 1;
[lp64 ilp32 arm: stdlib; avr: assert stdlib time]
EXIT_FAILURE 1; EXIT_SUCCESS 0;
[lp64 ilp32: stdlib sys/types; arm: signal stdio sys/types time unistd]
FD_CLR; FD_ISSET; FD_SET; FD_ZERO; NFDBITS; __BIT_TYPES_DEFINED__ 1;
[lp64 ilp32: stdlib sys/types]
FD_SETSIZE 1024; _SYS_SELECT_H 1; _SYS_TYPES_H 1; __timeval_defined 1;
[lp64 ilp32 arm: stdlib]
MB_CUR_MAX;
[lp64 ilp32: stdlib]
RAND_MAX 2147483647; WCONTINUED 8; WEXITED 4; WEXITSTATUS; WIFCONTINUED; WIFEXITED; WIFSIGNALED; WIFSTOPPED; WNOHANG 1;
WNOWAIT 0x01000000; WSTOPPED 2; WSTOPSIG; WTERMSIG; WUNTRACED 2; _STDLIB_H 1; __WALL 0x40000000; __WCLONE 0x80000000;
__WCOREFLAG 0x80; __WNOTHREAD 0x20000000; __W_CONTINUED 0xffff; __ldiv_t_defined 1; __lldiv_t_defined 1;
[lp64 ilp32: stdlib sys/types threads time]
__clock_t_defined 1; __clockid_t_defined 1; __timer_t_defined 1;
[lp64 ilp32 arm avr: stdnoreturn]
noreturn;
[lp64 ilp32: tgmath]
_TGMATH_H 1; scalb;
[lp64 ilp32 arm: tgmath]
acos; acosh; asin; asinh; atan; atan2; atanh; carg; cbrt; ceil; cimag; conj; copysign; cos; cosh; cproj; creal; erf;
erfc; exp; exp2; expm1; fabs; fdim; floor; fma; fmax; fmin; fmod; frexp; hypot; ilogb; ldexp; lgamma; llrint; llround;
log; log10; log1p; logb; lrint; lround; nearbyint; nextafter; nexttoward; pow; remainder; remquo; rint; round; scalbln;
scalbn; sin; sinh; sqrt; tan; tanh; tgamma; trunc;
[lp64 ilp32: tgmath; arm: math tgmath]
log2;
[lp64 ilp32: threads time; avr: time]
CLOCKS_PER_SEC;
[lp64 ilp32: threads time]
CLOCK_BOOTTIME 7; CLOCK_BOOTTIME_ALARM 9; CLOCK_MONOTONIC 1; CLOCK_MONOTONIC_COARSE 6; CLOCK_MONOTONIC_RAW 4;
CLOCK_PROCESS_CPUTIME_ID 2; CLOCK_REALTIME 0; CLOCK_REALTIME_ALARM 8; CLOCK_REALTIME_COARSE 5; CLOCK_TAI 11;
CLOCK_THREAD_CPUTIME_ID 3; TIMER_ABSTIME 1; TIME_UTC 1; _BITS_TIME_H 1; _TIME_H 1; __itimerspec_defined 1;
__struct_tm_defined 1;
[lp64 ilp32: threads]
ONCE_FLAG_INIT; TSS_DTOR_ITERATIONS 4; _THREADS_H 1; thread_local;
[lp64 ilp32: uchar]
_UCHAR_H 1;
[lp64 ilp32: uchar wchar]
__mbstate_t_defined 1;
[lp64 ilp32 arm: unistd]
F_LOCK 1; F_OK 0; F_TEST 3; F_TLOCK 2; F_ULOCK 0; R_OK 4; STDERR_FILENO 2; STDIN_FILENO 0; STDOUT_FILENO 1; W_OK 2;
X_OK 1;
[lp64 ilp32: unistd]
L_INCR 1; L_SET 0; L_XTND 2; _BITS_POSIX_OPT_H 1; _GETOPT_CORE_H 1; _GETOPT_POSIX_H 1; _LFS64_ASYNCHRONOUS_IO 1;
_LFS64_LARGEFILE 1; _LFS64_STDIO 1; _LFS_ASYNCHRONOUS_IO 1; _LFS_LARGEFILE 1; _POSIX2_CHAR_TERM 200809L;
_POSIX2_C_BIND 200809L; _POSIX2_C_DEV 200809L; _POSIX2_C_VERSION 200809L; _POSIX2_LOCALEDEF 200809L;
_POSIX2_SW_DEV 200809L; _POSIX2_VERSION 200809L; _POSIX_ADVISORY_INFO 200809L; _POSIX_ASYNCHRONOUS_IO 200809L;
_POSIX_ASYNC_IO 1; _POSIX_BARRIERS 200809L; _POSIX_CHOWN_RESTRICTED 0; _POSIX_CLOCK_SELECTION 200809L;
_POSIX_CPUTIME 0; _POSIX_FSYNC 200809L; _POSIX_IPV6 200809L; _POSIX_JOB_CONTROL 1; _POSIX_MAPPED_FILES 200809L;
_POSIX_MEMLOCK 200809L; _POSIX_MEMLOCK_RANGE 200809L; _POSIX_MEMORY_PROTECTION 200809L; _POSIX_MESSAGE_PASSING 200809L;
_POSIX_MONOTONIC_CLOCK 0; _POSIX_NO_TRUNC 1; _POSIX_PRIORITIZED_IO 200809L; _POSIX_PRIORITY_SCHEDULING 200809L;
_POSIX_RAW_SOCKETS 200809L; _POSIX_READER_WRITER_LOCKS 200809L; _POSIX_REALTIME_SIGNALS 200809L;
_POSIX_REENTRANT_FUNCTIONS 1; _POSIX_REGEXP 1; _POSIX_SAVED_IDS 1; _POSIX_SEMAPHORES 200809L;
_POSIX_SHARED_MEMORY_OBJECTS 200809L; _POSIX_SHELL 1; _POSIX_SPAWN 200809L; _POSIX_SPIN_LOCKS 200809L;
_POSIX_SPORADIC_SERVER -1; _POSIX_SYNCHRONIZED_IO 200809L; _POSIX_THREADS 200809L;
_POSIX_THREAD_ATTR_STACKADDR 200809L; _POSIX_THREAD_ATTR_STACKSIZE 200809L; _POSIX_THREAD_CPUTIME 0;
_POSIX_THREAD_PRIORITY_SCHEDULING 200809L; _POSIX_THREAD_PRIO_INHERIT 200809L; _POSIX_THREAD_PRIO_PROTECT 200809L;
_POSIX_THREAD_PROCESS_SHARED 200809L; _POSIX_THREAD_ROBUST_PRIO_INHERIT 200809L; _POSIX_THREAD_ROBUST_PRIO_PROTECT -1;
_POSIX_THREAD_SAFE_FUNCTIONS 200809L; _POSIX_THREAD_SPORADIC_SERVER -1; _POSIX_TIMEOUTS 200809L; _POSIX_TIMERS 200809L;
_POSIX_TRACE -1; _POSIX_TRACE_EVENT_FILTER -1; _POSIX_TRACE_INHERIT -1; _POSIX_TRACE_LOG -1;
_POSIX_TYPED_MEMORY_OBJECTS -1; _POSIX_VERSION 200809L; _UNISTD_H 1; _XOPEN_ENH_I18N 1; _XOPEN_LEGACY 1;
_XOPEN_REALTIME 1; _XOPEN_REALTIME_THREADS 1; _XOPEN_SHM 1; _XOPEN_UNIX 1; _XOPEN_VERSION 700; _XOPEN_XCU_VERSION 4;
_XOPEN_XPG2 1; _XOPEN_XPG3 1; _XOPEN_XPG4 1; __ILP32_OFF32_CFLAGS "-m32"; __ILP32_OFF32_LDFLAGS "-m32";
__ILP32_OFFBIG_CFLAGS "-m32 -D_LARGEFILE_SOURCE -D_FILE_OFFSET_BITS=64"; __ILP32_OFFBIG_LDFLAGS "-m32";
__LP64_OFF64_CFLAGS "-m64"; __LP64_OFF64_LDFLAGS "-m64"; __POSIX2_THIS_VERSION 200809L;
[lp64: unistd]
_POSIX_V6_LP64_OFF64 1; _POSIX_V6_LPBIG_OFFBIG -1; _POSIX_V7_LP64_OFF64 1; _POSIX_V7_LPBIG_OFFBIG -1;
_XBS5_LP64_OFF64 1; _XBS5_LPBIG_OFFBIG -1;
[lp64 ilp32: wchar wctype]
WEOF (0xffffffffu); _WINT_T 1; __wint_t_defined 1;
[lp64 ilp32: wchar]
_WCHAR_H 1;
[lp64 ilp32: wctype]
_BITS_WCTYPE_WCHAR_H 1; _WCTYPE_H 1;
[ilp32: (compiler)]
_ILP32 1; __FLT_EVAL_METHOD_TS_18661_3__ 2; __FLT_EVAL_METHOD__ 2; __ILP32__ 1; __SIZEOF_LONG_DOUBLE__ 12;
__WCHAR_MAX__ 0x7fffffffL; __WCHAR_TYPE__ long int;
[ilp32 arm avr: (compiler)]
__INT64_C(c) c ## LL; __INT64_MAX__ 0x7fffffffffffffffLL; __INT64_TYPE__ long long int; __INTMAX_C(c) c ## LL;
__INTMAX_MAX__ 0x7fffffffffffffffLL; __INTMAX_TYPE__ long long int; __INTPTR_TYPE__ int; __INT_FAST16_TYPE__ int;
__INT_FAST64_MAX__ 0x7fffffffffffffffLL; __INT_FAST64_TYPE__ long long int; __INT_LEAST64_MAX__ 0x7fffffffffffffffLL;
__INT_LEAST64_TYPE__ long long int; __LONG_MAX__ 0x7fffffffL; __PTRDIFF_TYPE__ int; __SIZEOF_LONG__ 4;
__SIZE_TYPE__ unsigned int; __UINT64_C(c) c ## ULL; __UINT64_MAX__ 0xffffffffffffffffULL;
__UINT64_TYPE__ long long unsigned int; __UINTMAX_C(c) c ## ULL; __UINTMAX_MAX__ 0xffffffffffffffffULL;
__UINTMAX_TYPE__ long long unsigned int; __UINTPTR_TYPE__ unsigned int; __UINT_FAST16_TYPE__ unsigned int;
__UINT_FAST64_MAX__ 0xffffffffffffffffULL; __UINT_FAST64_TYPE__ long long unsigned int;
__UINT_LEAST64_MAX__ 0xffffffffffffffffULL; __UINT_LEAST64_TYPE__ long long unsigned int;
[ilp32 arm: (compiler)]
__INTPTR_MAX__ 0x7fffffff; __INTPTR_WIDTH__ 32; __INT_FAST16_MAX__ 0x7fffffff; __INT_FAST16_WIDTH__ 32;
__INT_FAST32_MAX__ 0x7fffffff; __INT_FAST32_TYPE__ int; __INT_FAST32_WIDTH__ 32; __LONG_WIDTH__ 32;
__PTRDIFF_MAX__ 0x7fffffff; __PTRDIFF_WIDTH__ 32; __SIZEOF_POINTER__ 4; __SIZEOF_PTRDIFF_T__ 4; __SIZEOF_SIZE_T__ 4;
__SIZE_MAX__ 0xffffffffU; __SIZE_WIDTH__ 32; __UINTPTR_MAX__ 0xffffffffU; __UINT_FAST16_MAX__ 0xffffffffU;
__UINT_FAST32_MAX__ 0xffffffffU; __UINT_FAST32_TYPE__ unsigned int;
[ilp32: (withheld)]
__LAHF_SAHF__; __code_model_32__; __i386; __i386__; __i686; __i686__; __pentiumpro; __pentiumpro__; i386;
[ilp32: alloca assert byteswap complex ctype endian errno fenv inttypes limits locale malloc math memory setjmp signal stdint stdio stdlib string strings sys/types tgmath threads time uchar unistd wchar wctype]
__TIMESIZE 32; __WORDSIZE 32; __WORDSIZE32_PTRDIFF_LONG 0; __WORDSIZE32_SIZE_ULONG 0;
[ilp32: byteswap ctype endian inttypes malloc math signal stdint stdio stdlib sys/types tgmath threads time uchar unistd wctype]
__FSWORD_T_TYPE int; __KERNEL_OLD_TIMEVAL_MATCHES_TIMEVAL64 0; __NLINK_T_TYPE unsigned int;
__RLIM_T_MATCHES_RLIM64_T 0; __SLONG32_TYPE long int; __SSIZE_T_TYPE int; __STATFS_MATCHES_STATFS64 0;
__SWORD_TYPE int; __ULONG32_TYPE unsigned long int; __UWORD_TYPE unsigned int;
[ilp32: float]
FLT_EVAL_METHOD 2;
[ilp32: inttypes stdint]
INT64_MAX (9223372036854775807LL); INT64_MIN (-9223372036854775807LL -1); INTMAX_MAX (9223372036854775807LL);
INTMAX_MIN (-9223372036854775807LL -1); INTPTR_MAX (2147483647); INTPTR_MIN (-2147483647-1);
INT_FAST16_MAX (2147483647); INT_FAST16_MIN (-2147483647-1); INT_FAST32_MAX (2147483647);
INT_FAST32_MIN (-2147483647-1); INT_FAST64_MAX (9223372036854775807LL); INT_FAST64_MIN (-9223372036854775807LL -1);
INT_LEAST64_MAX (9223372036854775807LL); INT_LEAST64_MIN (-9223372036854775807LL -1); PTRDIFF_MAX (2147483647);
PTRDIFF_MIN (-2147483647-1); SIZE_MAX (4294967295U); UINT64_MAX (18446744073709551615ULL);
UINTMAX_MAX (18446744073709551615ULL); UINTPTR_MAX (4294967295U); UINT_FAST16_MAX (4294967295U);
UINT_FAST32_MAX (4294967295U); UINT_FAST64_MAX (18446744073709551615ULL); UINT_LEAST64_MAX (18446744073709551615ULL);
[ilp32: inttypes]
PRIX64 "ll" "X"; PRIXFAST64 "ll" "X"; PRIXLEAST64 "ll" "X"; PRIXMAX "ll" "X"; PRId64 "ll" "d"; PRIdFAST64 "ll" "d";
PRIdLEAST64 "ll" "d"; PRIdMAX "ll" "d"; PRIi64 "ll" "i"; PRIiFAST64 "ll" "i"; PRIiLEAST64 "ll" "i"; PRIiMAX "ll" "i";
PRIo64 "ll" "o"; PRIoFAST64 "ll" "o"; PRIoLEAST64 "ll" "o"; PRIoMAX "ll" "o"; PRIu64 "ll" "u"; PRIuFAST64 "ll" "u";
PRIuLEAST64 "ll" "u"; PRIuMAX "ll" "u"; PRIx64 "ll" "x"; PRIxFAST64 "ll" "x"; PRIxLEAST64 "ll" "x"; PRIxMAX "ll" "x";
SCNd64 "ll" "d"; SCNdFAST64 "ll" "d"; SCNdLEAST64 "ll" "d"; SCNdMAX "ll" "d"; SCNi64 "ll" "i"; SCNiFAST64 "ll" "i";
SCNiLEAST64 "ll" "i"; SCNiMAX "ll" "i"; SCNo64 "ll" "o"; SCNoFAST64 "ll" "o"; SCNoLEAST64 "ll" "o"; SCNoMAX "ll" "o";
SCNu64 "ll" "u"; SCNuFAST64 "ll" "u"; SCNuLEAST64 "ll" "u"; SCNuMAX "ll" "u"; SCNx64 "ll" "x"; SCNxFAST64 "ll" "x";
SCNxLEAST64 "ll" "x"; SCNxMAX "ll" "x"; __PRI64_PREFIX "ll";
[ilp32 arm: inttypes; avr: inttypes stdio time]
PRIXFAST16 "X"; PRIXPTR "X"; PRIdFAST16 "d"; PRIdPTR "d"; PRIiFAST16 "i"; PRIiPTR "i"; PRIoFAST16 "o"; PRIoPTR "o";
PRIuFAST16 "u"; PRIuPTR "u"; PRIxFAST16 "x"; PRIxPTR "x"; SCNdFAST16 "d"; SCNdPTR "d"; SCNiFAST16 "i"; SCNiPTR "i";
SCNoFAST16 "o"; SCNoPTR "o"; SCNuFAST16 "u"; SCNuPTR "u"; SCNxFAST16 "x"; SCNxPTR "x";
[ilp32 arm: inttypes]
PRIXFAST32 "X"; PRIdFAST32 "d"; PRIiFAST32 "i"; PRIoFAST32 "o"; PRIuFAST32 "u"; PRIxFAST32 "x"; SCNdFAST32 "d";
SCNiFAST32 "i"; SCNoFAST32 "o"; SCNuFAST32 "u"; SCNxFAST32 "x";
[ilp32: inttypes stdint wchar]
WCHAR_MAX 0x7fffffffL; WCHAR_MIN (-0x7fffffffL - 1); __WCHAR_MAX 0x7fffffffL; __WCHAR_MIN (-0x7fffffffL - 1);
[ilp32 arm avr: limits]
LONG_MAX 0x7fffffffL; LONG_MIN (-0x7fffffffL - 1L); ULONG_MAX (0x7fffffffL * 2UL + 1UL);
[ilp32: limits]
SSIZE_MAX 0x7fffffff;
[ilp32: math tgmath]
__GLIBC_FLT_EVAL_METHOD 2;
[ilp32: signal]
NGREG 19; X86_FXSR_MAGIC 0x0000; __NGREG 19; sigcontext_struct;
[ilp32: signal stdlib sys/types threads]
__PTHREAD_MUTEX_HAVE_PREV 0; __SIZEOF_PTHREAD_ATTR_T 36; __SIZEOF_PTHREAD_BARRIER_T 20; __SIZEOF_PTHREAD_MUTEX_T 24;
__SIZEOF_PTHREAD_RWLOCK_T 32;
[ilp32: unistd]
_POSIX_V6_ILP32_OFF32 1; _POSIX_V6_ILP32_OFFBIG 1; _POSIX_V7_ILP32_OFF32 1; _POSIX_V7_ILP32_OFFBIG 1;
_XBS5_ILP32_OFF32 1; _XBS5_ILP32_OFFBIG 1;
[arm: (withheld)]
__APCS_32__; __ARMEL__; __ARM_32BIT_STATE; __ARM_ARCH; __ARM_ARCH_7EM__; __ARM_ARCH_EXT_IDIV__; __ARM_ARCH_ISA_THUMB;
__ARM_ARCH_PROFILE; __ARM_ASM_SYNTAX_UNIFIED__; __ARM_EABI__; __ARM_FEATURE_CLZ; __ARM_FEATURE_COPROC;
__ARM_FEATURE_DSP; __ARM_FEATURE_IDIV; __ARM_FEATURE_LDREX; __ARM_FEATURE_QBIT; __ARM_FEATURE_SAT;
__ARM_FEATURE_SIMD32; __ARM_FEATURE_UNALIGNED; __ARM_PCS; __ARM_SIZEOF_MINIMAL_ENUM; __ARM_SIZEOF_WCHAR_T;
__GXX_TYPEINFO_EQUALITY_INLINE; __SOFTFP__; __THUMBEL__; __THUMB_INTERWORK__; __USES_INITFINI__; __VFP_FP__; __arm__;
__thumb2__; __thumb__;
[arm: (compiler)]
__BIGGEST_ALIGNMENT__ 8; __CHAR_UNSIGNED__ 1; __DECIMAL_DIG__ 17; __GNUC_PATCHLEVEL__ 1; __INT_FAST8_MAX__ 0x7fffffff;
__INT_FAST8_TYPE__ int; __INT_FAST8_WIDTH__ 32; __LDBL_DECIMAL_DIG__ 17; __LDBL_DIG__ 15; __LDBL_MANT_DIG__ 53;
__LDBL_MAX_10_EXP__ 308; __LDBL_MAX_EXP__ 1024; __LDBL_MIN_10_EXP__ (-307); __LDBL_MIN_EXP__ (-1021);
__SIZEOF_LONG_DOUBLE__ 8; __UINT_FAST8_MAX__ 0xffffffffU; __UINT_FAST8_TYPE__ unsigned int;
__VERSION__ "12.2.1 20221205"; __WCHAR_MAX__ 0xffffffffU; __WCHAR_MIN__ 0U; __WCHAR_TYPE__ unsigned int;
[arm avr: (compiler)]
__CHAR32_TYPE__ long unsigned int; __GCC_ATOMIC_LLONG_LOCK_FREE 1; __INT32_C(c) c ## L; __INT32_MAX__ 0x7fffffffL;
__INT32_TYPE__ long int; __INT_LEAST32_MAX__ 0x7fffffffL; __INT_LEAST32_TYPE__ long int; __UINT32_C(c) c ## UL;
__UINT32_MAX__ 0xffffffffUL; __UINT32_TYPE__ long unsigned int; __UINT_LEAST32_MAX__ 0xffffffffUL;
__UINT_LEAST32_TYPE__ long unsigned int;
[arm avr: __has_attribute]
cdecl 0;
[arm: __has_attribute]
long_call 1;
[arm: alloca assert ctype errno inttypes locale malloc math memory setjmp signal stdio stdlib string strings sys/types tgmath time unistd wchar wctype]
HAVE_INITFINI_ARRAY 1; _ATEXIT_DYNAMIC_ALLOC 1; _FSEEK_OPTIMIZATION 1; _FVWRITE_IN_STREAMIO 1;
_HAVE_CC_INHIBIT_LOOP_TO_LIBCALL 1; _HAVE_LONG_DOUBLE 1; _LDBL_EQ_DBL 1; _MB_LEN_MAX 1; _POINTER_INT long;
_READ_WRITE_BUFSIZE_TYPE int; _READ_WRITE_RETURN_TYPE int; _REENT_CHECK_VERIFY 1; _UNBUF_STREAM_OPT 1;
_WANT_IO_LONG_LONG 1; _WANT_REGISTER_FINI 1; _WIDE_ORIENT 1; __NEWLIB_H__ 1; __OBSOLETE_MATH 1;
__OBSOLETE_MATH_DEFAULT 1; __RAND_MAX 0x7fffffff;
[arm: alloca errno malloc math memory stdio stdlib string tgmath time wchar]
_ATEXIT_SIZE 32; _NULL 0; _N_LISTS 30; _RAND48_ADD (0x000b); _RAND48_MULT_0 (0xe66d); _RAND48_MULT_1 (0xdeec);
_RAND48_MULT_2 (0x0005); _RAND48_SEED_0 (0x330e); _RAND48_SEED_1 (0xabcd); _RAND48_SEED_2 (0x1234);
_REENT_ASCTIME_SIZE 26; _REENT_EMERGENCY_SIZE 25; _REENT_SIGNAL_SIZE 24; __Long long;
[arm: alloca errno malloc math memory signal stdio stdlib string strings sys/types tgmath time unistd wchar wctype]
_CLOCKID_T_ unsigned long; _CLOCK_T_ unsigned long; _TIMER_T_ unsigned long;
[arm: alloca assert complex ctype errno inttypes locale malloc math memory setjmp signal stdio stdlib string strings sys/types tgmath time unistd wchar wctype]
_NEWLIB_VERSION "3.3.0"; _NEWLIB_VERSION_H__ 1; __ATFILE_VISIBLE 1; __BSD_VISIBLE 1; __GNU_VISIBLE 0;
__ISO_C_VISIBLE 2011; __LARGEFILE_VISIBLE 0; __MISC_VISIBLE 1; __NEWLIB_MINOR__ 3; __NEWLIB_PATCHLEVEL__ 0;
__NEWLIB__ 3; __POSIX_VISIBLE 200809; __SSP_FORTIFY_LEVEL 0; __SVID_VISIBLE 1; __XSI_VISIBLE 0;
[arm: alloca complex ctype errno locale malloc math memory signal stdio stdlib string strings sys/types tgmath time unistd wchar wctype]
___int16_t_defined 1; ___int32_t_defined 1; ___int64_t_defined 1; ___int8_t_defined 1; ___int_least16_t_defined 1;
___int_least32_t_defined 1; ___int_least64_t_defined 1; ___int_least8_t_defined 1; __have_long32 1;
__have_longlong64 1;
[arm: complex ctype locale math memory signal stdio stdlib string strings sys/types tgmath time unistd wchar]
__CC_SUPPORTS_DYNAMIC_ARRAY_INIT 1; __CC_SUPPORTS_INLINE 1; __CC_SUPPORTS_VARADIC_XXX 1; __CC_SUPPORTS_WARNING 1;
__CC_SUPPORTS___FUNC__ 1; __CC_SUPPORTS___INLINE 1; __CC_SUPPORTS___INLINE__ 1; __GNUCLIKE_ASM 3;
__GNUCLIKE_BUILTIN_CONSTANT_P 1; __GNUCLIKE_BUILTIN_MEMCPY 1; __GNUCLIKE_BUILTIN_NEXT_ARG 1;
__GNUCLIKE_BUILTIN_STDARG 1; __GNUCLIKE_BUILTIN_VAALIST 1; __GNUCLIKE_BUILTIN_VARARGS 1;
__GNUCLIKE_CTOR_SECTION_HANDLING 1; __GNUCLIKE___OFFSETOF 1; __GNUCLIKE___SECTION 1; __GNUCLIKE___TYPEOF 1;
__GNUC_VA_LIST_COMPATIBILITY 1;
[arm: ctype]
_B 0200; _C 040; _L 02; _N 04; _P 020; _S 010; _U 01; _X 0100; tolower; toupper;
[arm: errno]
EADDRINUSE 112; EADDRNOTAVAIL 125; EAFNOSUPPORT 106; EALREADY 120; EBADMSG 77; ECANCELED 140; ECONNABORTED 113;
EDEADLK 45; EDESTADDRREQ 121; EDQUOT 132; EFTYPE 79; EHOSTDOWN 117; EHOSTUNREACH 118; EIDRM 36; EILSEQ 138;
EINPROGRESS 119; EISCONN 127; ELOOP 92; EMSGSIZE 122; EMULTIHOP 74; ENAMETOOLONG 91; ENETDOWN 115; ENETRESET 126;
ENETUNREACH 114; ENOLCK 46; ENOMSG 35; ENOPROTOOPT 109; ENOSYS 88; ENOTCONN 128; ENOTEMPTY 90; ENOTRECOVERABLE 141;
ENOTSOCK 108; ENOTSUP 134; EOVERFLOW 139; EOWNERDEAD 142; EPROTONOSUPPORT 123; EPROTOTYPE 107; ESTALE 133;
ETIMEDOUT 116; ETOOMANYREFS 129; __ELASTERROR 2000; __error_t_defined 1;
[arm: fenv]
FE_ALL_EXCEPT 0;
[arm: float]
DECIMAL_DIG 17; LDBL_DECIMAL_DIG 17; LDBL_DIG 15; LDBL_MANT_DIG 53; LDBL_MAX_10_EXP 308; LDBL_MAX_EXP 1024;
LDBL_MIN_10_EXP (-307); LDBL_MIN_EXP (-1021);
[arm: inttypes stdint; avr: inttypes stdint stdio time]
INT16_MAX 0x7fff; INT16_MIN (-0x7fff - 1); INT32_MAX 0x7fffffffL; INT64_MAX 0x7fffffffffffffffLL; INT8_MAX 0x7f;
INT8_MIN (-0x7f - 1); INTMAX_MAX 0x7fffffffffffffffLL; INT_FAST64_MAX 0x7fffffffffffffffLL; INT_LEAST16_MAX 0x7fff;
INT_LEAST16_MIN (-0x7fff - 1); INT_LEAST32_MAX 0x7fffffffL; INT_LEAST64_MAX 0x7fffffffffffffffLL; INT_LEAST8_MAX 0x7f;
INT_LEAST8_MIN (-0x7f - 1);
[arm: inttypes stdint]
INT32_MIN (-0x7fffffffL - 1); INT64_MIN (-0x7fffffffffffffffLL - 1); INTMAX_MIN (-0x7fffffffffffffffLL - 1);
INTPTR_MAX 0x7fffffff; INTPTR_MIN (-0x7fffffff - 1); INT_FAST16_MAX 0x7fffffff; INT_FAST16_MIN (-0x7fffffff - 1);
INT_FAST32_MAX 0x7fffffff; INT_FAST32_MIN (-0x7fffffff - 1); INT_FAST64_MIN (-0x7fffffffffffffffLL - 1);
INT_FAST8_MAX 0x7fffffff; INT_FAST8_MIN (-0x7fffffff - 1); INT_LEAST32_MIN (-0x7fffffffL - 1);
INT_LEAST64_MIN (-0x7fffffffffffffffLL - 1); PTRDIFF_MAX 0x7fffffff; PTRDIFF_MIN (-0x7fffffff - 1);
SIG_ATOMIC_MAX 0x7fffffff; SIG_ATOMIC_MIN (-0x7fffffff - 1); SIZE_MAX 0xffffffffU; UINT16_MAX 0xffff;
UINT32_MAX 0xffffffffUL; UINT64_MAX 0xffffffffffffffffULL; UINT8_MAX 0xff; UINTMAX_MAX 0xffffffffffffffffULL;
UINTPTR_MAX 0xffffffffU; UINT_FAST16_MAX 0xffffffffU; UINT_FAST32_MAX 0xffffffffU;
UINT_FAST64_MAX 0xffffffffffffffffULL; UINT_FAST8_MAX 0xffffffffU; UINT_LEAST16_MAX 0xffff;
UINT_LEAST32_MAX 0xffffffffUL; UINT_LEAST64_MAX 0xffffffffffffffffULL; UINT_LEAST8_MAX 0xff; WINT_MAX 0xffffffffU;
WINT_MIN 0U;
[arm: inttypes]
PRIX16 "h" "X"; PRIX32 "l" "X"; PRIX8 "hh" "X"; PRIXLEAST16 "h" "X"; PRIXLEAST32 "l" "X"; PRIXLEAST8 "hh" "X";
PRIXMAX "X"; PRId16 "h" "d"; PRId32 "l" "d"; PRId8 "hh" "d"; PRIdLEAST16 "h" "d"; PRIdLEAST32 "l" "d";
PRIdLEAST8 "hh" "d"; PRIdMAX "d"; PRIi16 "h" "i"; PRIi32 "l" "i"; PRIi8 "hh" "i"; PRIiLEAST16 "h" "i";
PRIiLEAST32 "l" "i"; PRIiLEAST8 "hh" "i"; PRIiMAX "i"; PRIo16 "h" "o"; PRIo32 "l" "o"; PRIo8 "hh" "o";
PRIoLEAST16 "h" "o"; PRIoLEAST32 "l" "o"; PRIoLEAST8 "hh" "o"; PRIoMAX "o"; PRIu16 "h" "u"; PRIu32 "l" "u";
PRIu8 "hh" "u"; PRIuLEAST16 "h" "u"; PRIuLEAST32 "l" "u"; PRIuLEAST8 "hh" "u"; PRIuMAX "u"; PRIx16 "h" "x";
PRIx32 "l" "x"; PRIx8 "hh" "x"; PRIxLEAST16 "h" "x"; PRIxLEAST32 "l" "x"; PRIxLEAST8 "hh" "x"; PRIxMAX "x";
SCNd16 "h" "d"; SCNd32 "l" "d"; SCNdLEAST16 "h" "d"; SCNdLEAST32 "l" "d"; SCNdMAX "d"; SCNi16 "h" "i"; SCNi32 "l" "i";
SCNiLEAST16 "h" "i"; SCNiLEAST32 "l" "i"; SCNiMAX "i"; SCNo16 "h" "o"; SCNo32 "l" "o"; SCNoLEAST16 "h" "o";
SCNoLEAST32 "l" "o"; SCNoMAX "o"; SCNu16 "h" "u"; SCNu32 "l" "u"; SCNuLEAST16 "h" "u"; SCNuLEAST32 "l" "u";
SCNuMAX "u"; SCNx16 "h" "x"; SCNx32 "l" "x"; SCNxLEAST16 "h" "x"; SCNxLEAST32 "l" "x"; SCNxMAX "x"; __FAST64 "ll";
__INT16 "h"; __INT32 "l"; __INT64 "ll"; __INT8 "hh"; __LEAST16 "h"; __LEAST32 "l"; __LEAST64 "ll"; __LEAST8 "hh";
[arm: inttypes stdint wchar]
WCHAR_MAX 0xffffffffU; WCHAR_MIN 0U;
[arm: limits]
CHAR_MAX (0x7f * 2 + 1); CHAR_MIN 0;
[arm avr: limits]
LONG_LONG_MAX 0x7fffffffffffffffLL; LONG_LONG_MIN (-0x7fffffffffffffffLL - 1LL); MB_LEN_MAX 1;
ULONG_LONG_MAX (0x7fffffffffffffffLL * 2ULL + 1ULL);
[arm avr: locale]
LC_ALL 0; LC_COLLATE 1; LC_CTYPE 2;
[arm: locale]
LC_ALL_MASK (1 << 0); LC_COLLATE_MASK (1 << 1); LC_CTYPE_MASK (1 << 2); LC_MESSAGES 6; LC_MESSAGES_MASK (1 << 6);
LC_MONETARY 3; LC_MONETARY_MASK (1 << 3); LC_NUMERIC 4; LC_NUMERIC_MASK (1 << 4); LC_TIME 5; LC_TIME_MASK (1 << 5);
[arm: math tgmath]
FP_ILOGB0 (-0x7fffffff); FP_ILOGBNAN 0x7fffffff; MAXFLOAT; M_3PI_4; M_INVLN2; M_IVLN10; M_LN2HI; M_LN2LO; M_LOG2_E;
M_SQRT3; M_SQRTPI; M_TWOPI; math_errhandling 1; signgam;
[arm avr: setjmp]
_JBLEN 23;
[arm: signal stdio sys/types time unistd]
FD_SETSIZE 64; PTHREAD_CREATE_DETACHED 0; PTHREAD_CREATE_JOINABLE 1; PTHREAD_EXPLICIT_SCHED 2; PTHREAD_INHERIT_SCHED 1;
PTHREAD_SCOPE_PROCESS 0; PTHREAD_SCOPE_SYSTEM 1; SCHED_FIFO 1; SCHED_OTHER 0; SCHED_RR 2; TIMESPEC_TO_TIMEVAL;
TIMEVAL_TO_TIMESPEC; _BIG_ENDIAN 4321; _BYTE_ORDER 1234; _LITTLE_ENDIAN 1234; _PDP_ENDIAN 3412; _QUAD_HIGHWORD 1;
_QUAD_LOWWORD 0; __int16_t_defined 1; __int32_t_defined 1; __int64_t_defined 1; __int8_t_defined 1; fd_set; physadr;
quad;
[arm: signal]
NSIG 32; SIGBUS 10; SIGCHLD 20; SIGCLD 20; SIGCONT 19; SIGEMT 7; SIGEV_NONE 1; SIGEV_SIGNAL 2; SIGEV_THREAD 3;
SIGIO 23; SIGLOST 29; SIGPOLL 23; SIGSTOP 17; SIGSYS 12; SIGTSTP 18; SIGURG 16; SIGUSR1 30; SIGUSR2 31; SIG_BLOCK 1;
SIG_SETMASK 0; SIG_UNBLOCK 2; SI_ASYNCIO 4; SI_MESGQ 5; SI_QUEUE 2; SI_TIMER 3; SI_USER 1; SS_DISABLE 0x2;
SS_ONSTACK 0x1; sigaddset; sigdelset; sigemptyset; sigfillset; sigismember;
[arm avr: stdatomic]
ATOMIC_LLONG_LOCK_FREE 1;
[arm avr: stdio]
BUFSIZ 1024; __SEOF 0x0020; feof; ferror;
[arm: stdio]
FILENAME_MAX 1024; FOPEN_MAX 20; L_ctermid 16; L_tmpnam 1024; TMP_MAX 26; __SAPP 0x0100; __SERR 0x0040; __SL64 0x8000;
__SLBF 0x0001; __SMBF 0x0080; __SNBF 0x0002; __SNLK 0x0001; __SNPT 0x0800; __SOFF 0x1000; __SOPT 0x0400; __SORD 0x2000;
__SRD 0x0004; __SRW 0x0010; __SSTR 0x0200; __SWID 0x2000; __SWR 0x0008; clearerr; clearerr_unlocked; fast_putc;
feof_unlocked; ferror_unlocked; fropen; fwopen; getchar_unlocked; putchar_unlocked;
[arm: stdlib]
RAND_MAX 0x7fffffff; strtodf;
[arm: time]
CLK_TCK 100; CLOCKS_PER_SEC 100; CLOCK_ALLOWED 1; CLOCK_DISABLED 0; CLOCK_DISALLOWED 0; CLOCK_ENABLED 1;
CLOCK_REALTIME; TIMER_ABSTIME 4; _CLOCKS_PER_SEC_ 100; tzname;
[arm: unistd]
_PC_2_SYMLINKS 13; _PC_ALLOC_SIZE_MIN 15; _PC_ASYNC_IO 9; _PC_CHOWN_RESTRICTED 6; _PC_FILESIZEBITS 12; _PC_LINK_MAX 0;
_PC_MAX_CANON 1; _PC_MAX_INPUT 2; _PC_NAME_MAX 3; _PC_NO_TRUNC 7; _PC_PATH_MAX 4; _PC_PIPE_BUF 5; _PC_PRIO_IO 10;
_PC_REC_INCR_XFER_SIZE 16; _PC_REC_MAX_XFER_SIZE 17; _PC_REC_MIN_XFER_SIZE 18; _PC_REC_XFER_ALIGN 19;
_PC_SYMLINK_MAX 14; _PC_SYNC_IO 11; _PC_TIMESTAMP_RESOLUTION 20; _PC_VDISABLE 8; _SC_2_CHAR_TERM 107; _SC_2_C_BIND 108;
_SC_2_C_DEV 109; _SC_2_FORT_DEV 110; _SC_2_FORT_RUN 111; _SC_2_LOCALEDEF 112; _SC_2_PBS 113; _SC_2_PBS_ACCOUNTING 114;
_SC_2_PBS_CHECKPOINT 115; _SC_2_PBS_LOCATE 116; _SC_2_PBS_MESSAGE 117; _SC_2_PBS_TRACK 118; _SC_2_SW_DEV 119;
_SC_2_UPE 120; _SC_2_VERSION 121; _SC_ADVISORY_INFO 54; _SC_AIO_LISTIO_MAX 34; _SC_AIO_MAX 35;
_SC_AIO_PRIO_DELTA_MAX 36; _SC_ARG_MAX 0; _SC_ASYNCHRONOUS_IO 21; _SC_ATEXIT_MAX 55; _SC_AVPHYS_PAGES 12;
_SC_BARRIERS 56; _SC_BC_BASE_MAX 57; _SC_BC_DIM_MAX 58; _SC_BC_SCALE_MAX 59; _SC_BC_STRING_MAX 60; _SC_CHILD_MAX 1;
_SC_CLK_TCK 2; _SC_CLOCK_SELECTION 61; _SC_COLL_WEIGHTS_MAX 62; _SC_CPUTIME 63; _SC_DELAYTIMER_MAX 37;
_SC_EXPR_NEST_MAX 64; _SC_FSYNC 22; _SC_GETGR_R_SIZE_MAX 50; _SC_GETPW_R_SIZE_MAX 51; _SC_HOST_NAME_MAX 65;
_SC_IOV_MAX 66; _SC_IPV6 67; _SC_JOB_CONTROL 5; _SC_LEVEL1_DCACHE_ASSOC 129; _SC_LEVEL1_DCACHE_LINESIZE 130;
_SC_LEVEL1_DCACHE_SIZE 128; _SC_LEVEL1_ICACHE_ASSOC 126; _SC_LEVEL1_ICACHE_LINESIZE 127; _SC_LEVEL1_ICACHE_SIZE 125;
_SC_LEVEL2_CACHE_ASSOC 132; _SC_LEVEL2_CACHE_LINESIZE 133; _SC_LEVEL2_CACHE_SIZE 131; _SC_LEVEL3_CACHE_ASSOC 135;
_SC_LEVEL3_CACHE_LINESIZE 136; _SC_LEVEL3_CACHE_SIZE 134; _SC_LEVEL4_CACHE_ASSOC 138; _SC_LEVEL4_CACHE_LINESIZE 139;
_SC_LEVEL4_CACHE_SIZE 137; _SC_LINE_MAX 68; _SC_LOGIN_NAME_MAX 52; _SC_MAPPED_FILES 23; _SC_MEMLOCK 24;
_SC_MEMLOCK_RANGE 25; _SC_MEMORY_PROTECTION 26; _SC_MESSAGE_PASSING 27; _SC_MONOTONIC_CLOCK 69; _SC_MQ_OPEN_MAX 13;
_SC_MQ_PRIO_MAX 14; _SC_NGROUPS_MAX 3; _SC_NPROCESSORS_CONF 9; _SC_NPROCESSORS_ONLN 10; _SC_OPEN_MAX 4; _SC_PAGESIZE 8;
_SC_PAGE_SIZE 8; _SC_PHYS_PAGES 11; _SC_POSIX_26_VERSION 140; _SC_PRIORITIZED_IO 28; _SC_PRIORITY_SCHEDULING 101;
_SC_RAW_SOCKETS 70; _SC_READER_WRITER_LOCKS 71; _SC_REALTIME_SIGNALS 29; _SC_REGEXP 72; _SC_RE_DUP_MAX 73;
_SC_RTSIG_MAX 15; _SC_SAVED_IDS 6; _SC_SEMAPHORES 30; _SC_SEM_NSEMS_MAX 16; _SC_SEM_VALUE_MAX 17;
_SC_SHARED_MEMORY_OBJECTS 31; _SC_SHELL 74; _SC_SIGQUEUE_MAX 18; _SC_SPAWN 75; _SC_SPIN_LOCKS 76;
_SC_SPORADIC_SERVER 77; _SC_SS_REPL_MAX 78; _SC_STREAM_MAX 100; _SC_SYMLOOP_MAX 79; _SC_SYNCHRONIZED_IO 32;
_SC_THREADS 42; _SC_THREAD_ATTR_STACKADDR 43; _SC_THREAD_ATTR_STACKSIZE 44; _SC_THREAD_CPUTIME 80;
_SC_THREAD_DESTRUCTOR_ITERATIONS 53; _SC_THREAD_KEYS_MAX 38; _SC_THREAD_PRIORITY_SCHEDULING 45;
_SC_THREAD_PRIO_CEILING 47; _SC_THREAD_PRIO_INHERIT 46; _SC_THREAD_PRIO_PROTECT 47; _SC_THREAD_PROCESS_SHARED 48;
_SC_THREAD_ROBUST_PRIO_INHERIT 122; _SC_THREAD_ROBUST_PRIO_PROTECT 123; _SC_THREAD_SAFE_FUNCTIONS 49;
_SC_THREAD_SPORADIC_SERVER 81; _SC_THREAD_STACK_MIN 39; _SC_THREAD_THREADS_MAX 40; _SC_TIMEOUTS 82; _SC_TIMERS 33;
_SC_TIMER_MAX 19; _SC_TRACE 83; _SC_TRACE_EVENT_FILTER 84; _SC_TRACE_EVENT_NAME_MAX 85; _SC_TRACE_INHERIT 86;
_SC_TRACE_LOG 87; _SC_TRACE_NAME_MAX 88; _SC_TRACE_SYS_MAX 89; _SC_TRACE_USER_EVENT_MAX 90; _SC_TTY_NAME_MAX 41;
_SC_TYPED_MEMORY_OBJECTS 91; _SC_TZNAME_MAX 20; _SC_V6_ILP32_OFF32 92; _SC_V6_ILP32_OFFBIG 93; _SC_V6_LP64_OFF64 94;
_SC_V6_LPBIG_OFFBIG 95; _SC_V7_ILP32_OFF32 92; _SC_V7_ILP32_OFFBIG 93; _SC_V7_LP64_OFF64 94; _SC_V7_LPBIG_OFFBIG 95;
_SC_VERSION 7; _SC_XBS5_ILP32_OFF32 92; _SC_XBS5_ILP32_OFFBIG 93; _SC_XBS5_LP64_OFF64 94; _SC_XBS5_LPBIG_OFFBIG 95;
_SC_XOPEN_CRYPT 96; _SC_XOPEN_ENH_I18N 97; _SC_XOPEN_LEGACY 98; _SC_XOPEN_REALTIME 99; _SC_XOPEN_REALTIME_THREADS 102;
_SC_XOPEN_SHM 103; _SC_XOPEN_STREAMS 104; _SC_XOPEN_UNIX 105; _SC_XOPEN_UUCP 124; _SC_XOPEN_VERSION 106;
[arm: wchar wctype]
WEOF;
[arm: wchar]
getwc; getwchar; putwc; putwchar;
[avr: (withheld)]
AVR; __AVR; __AVR_2_BYTE_PC__; __AVR_ARCH__; __AVR_ATmega328P__; __AVR_DEVICE_NAME__; __AVR_ENHANCED__;
__AVR_HAVE_16BIT_SP__; __AVR_HAVE_JMP_CALL__; __AVR_HAVE_LPMX__; __AVR_HAVE_MOVW__; __AVR_HAVE_MUL__; __AVR_HAVE_SPH__;
__AVR_MEGA__; __AVR_SFR_OFFSET__; __AVR__; __FLASH; __MEMX; __USING_SJLJ_EXCEPTIONS__; __WITH_AVRLIBC__; __has_include;
__has_include_next;
[avr: (compiler)]
__BIGGEST_ALIGNMENT__ 1; __CHAR16_TYPE__ unsigned int; __DBL_DECIMAL_DIG__ 9; __DBL_DIG__ 6; __DBL_MANT_DIG__ 24;
__DBL_MAX_10_EXP__ 38; __DBL_MAX_EXP__ 128; __DBL_MIN_10_EXP__ (-37); __DBL_MIN_EXP__ (-125); __DECIMAL_DIG__ 9;
__GCC_ATOMIC_BOOL_LOCK_FREE 1; __GCC_ATOMIC_CHAR16_T_LOCK_FREE 1; __GCC_ATOMIC_CHAR32_T_LOCK_FREE 1;
__GCC_ATOMIC_CHAR_LOCK_FREE 1; __GCC_ATOMIC_INT_LOCK_FREE 1; __GCC_ATOMIC_LONG_LOCK_FREE 1;
__GCC_ATOMIC_POINTER_LOCK_FREE 1; __GCC_ATOMIC_SHORT_LOCK_FREE 1; __GCC_ATOMIC_WCHAR_T_LOCK_FREE 1; __GNUC_MINOR__ 4;
__GNUC__ 5; __INT16_TYPE__ int; __INT24_MAX__ 8388607L; __INT24_MIN__ (-__INT24_MAX__-1); __INTPTR_MAX__ 0x7fff;
__INT_FAST16_MAX__ 0x7fff; __INT_FAST32_MAX__ 0x7fffffffL; __INT_LEAST16_TYPE__ int; __INT_MAX__ 0x7fff;
__LDBL_DIG__ 6; __LDBL_MANT_DIG__ 24; __LDBL_MAX_10_EXP__ 38; __LDBL_MAX_EXP__ 128; __LDBL_MIN_10_EXP__ (-37);
__LDBL_MIN_EXP__ (-125); __PTRDIFF_MAX__ 0x7fff; __SIG_ATOMIC_MAX__ 0x7f; __SIG_ATOMIC_TYPE__ char;
__SIZEOF_DOUBLE__ 4; __SIZEOF_INT__ 2; __SIZEOF_LONG_DOUBLE__ 4; __SIZEOF_POINTER__ 2; __SIZEOF_PTRDIFF_T__ 2;
__SIZEOF_SIZE_T__ 2; __SIZEOF_WCHAR_T__ 2; __SIZEOF_WINT_T__ 2; __SIZE_MAX__ 0xffffU; __STDC_VERSION__ 201112L;
__UINT16_C(c) c ## U; __UINT16_MAX__ 0xffffU; __UINT16_TYPE__ unsigned int; __UINT24_MAX__ 16777215UL;
__UINTPTR_MAX__ 0xffffU; __UINT_FAST16_MAX__ 0xffffU; __UINT_FAST32_MAX__ 0xffffffffUL; __UINT_LEAST16_MAX__ 0xffffU;
__UINT_LEAST16_TYPE__ unsigned int; __VERSION__ "5.4.0"; __WCHAR_MAX__ 0x7fff; __WINT_MAX__ 0x7fff;
__WINT_MIN__ (-__WINT_MAX__ - 1); __WINT_TYPE__ int;
[avr: __has_attribute]
access 0; copy 0; deprecated 201309; fallthrough 0; maybe_unused 0; no_sanitize 0; no_stack_protector 0; nodiscard 0;
noinit 0; noipa 0; nonstring 0; noreturn 200809; progmem 1; retain 0; scalar_storage_order 0; signal 1; unavailable 0;
[avr: assert stdlib time]
DTOSTR_ALWAYS_SIGN 0x01; DTOSTR_PLUS_SIGN 0x02; DTOSTR_UPPERCASE 0x04; RANDOM_MAX 0x7FFFFFFF; RAND_MAX 0x7FFF;
_STDLIB_H_ 1; abs; labs;
[avr: ctype]
__CTYPE_H_ 1;
[avr: errno]
E2BIG ((int)(66072050 & 0xffff)); EACCES ((int)(66072050 & 0xffff)); EADDRINUSE ((int)(66072050 & 0xffff));
EADDRNOTAVAIL ((int)(66072050 & 0xffff)); EAFNOSUPPORT ((int)(66072050 & 0xffff)); EAGAIN ((int)(66072050 & 0xffff));
EALREADY ((int)(66072050 & 0xffff)); EBADF ((int)(66072050 & 0xffff)); EBUSY ((int)(66072050 & 0xffff));
ECHILD ((int)(66072050 & 0xffff)); ECONNABORTED ((int)(66072050 & 0xffff)); ECONNREFUSED ((int)(66072050 & 0xffff));
ECONNRESET ((int)(66072050 & 0xffff)); EDEADLK ((int)(66072050 & 0xffff)); EDESTADDRREQ ((int)(66072050 & 0xffff));
EEXIST ((int)(66072050 & 0xffff)); EFAULT ((int)(66072050 & 0xffff)); EFBIG ((int)(66072050 & 0xffff));
EHOSTUNREACH ((int)(66072050 & 0xffff)); EILSEQ ((int)(66072050 & 0xffff)); EINPROGRESS ((int)(66072050 & 0xffff));
EINTR ((int)(2453066 & 0x7fff)); EINVAL ((int)(66072050 & 0xffff)); EIO ((int)(66072050 & 0xffff));
EISCONN ((int)(66072050 & 0xffff)); EISDIR ((int)(66072050 & 0xffff)); ELOOP ((int)(66072050 & 0xffff));
EMFILE ((int)(66072050 & 0xffff)); EMLINK ((int)(66072050 & 0xffff)); EMSGSIZE ((int)(66072050 & 0xffff));
ENAMETOOLONG ((int)(66072050 & 0xffff)); ENETDOWN ((int)(66072050 & 0xffff)); ENETRESET ((int)(66072050 & 0xffff));
ENETUNREACH ((int)(66072050 & 0xffff)); ENFILE ((int)(66072050 & 0xffff)); ENOBUFS ((int)(66072050 & 0xffff));
ENODEV ((int)(66072050 & 0xffff)); ENOENT ((int)(66072050 & 0xffff)); ENOERR ((int)(66072050 & 0xffff));
ENOEXEC ((int)(66072050 & 0xffff)); ENOLCK ((int)(66072050 & 0xffff)); ENOMEM ((int)(66072050 & 0xffff));
ENOMSG ((int)(66072050 & 0xffff)); ENOPROTOOPT ((int)(66072050 & 0xffff)); ENOSPC ((int)(66072050 & 0xffff));
ENOSYS ((int)(66081697 & 0x7fff)); ENOTCONN ((int)(66072050 & 0xffff)); ENOTDIR ((int)(66072050 & 0xffff));
ENOTEMPTY ((int)(66072050 & 0xffff)); ENOTSOCK ((int)(66072050 & 0xffff)); ENOTTY ((int)(66072050 & 0xffff));
ENXIO ((int)(66072050 & 0xffff)); EOPNOTSUPP ((int)(66072050 & 0xffff)); EPERM ((int)(66072050 & 0xffff));
EPIPE ((int)(66072050 & 0xffff)); EPROTONOSUPPORT ((int)(66072050 & 0xffff)); EPROTOTYPE ((int)(66072050 & 0xffff));
EROFS ((int)(66072050 & 0xffff)); ESPIPE ((int)(66072050 & 0xffff)); ESRCH ((int)(66072050 & 0xffff));
ETIMEDOUT ((int)(66072050 & 0xffff)); EWOULDBLOCK ((int)(66072050 & 0xffff)); EXDEV ((int)(66072050 & 0xffff));
__ERRNO_H_ 1;
[avr: float]
DBL_DECIMAL_DIG 9; DBL_DIG 6; DBL_MANT_DIG 24; DBL_MAX_10_EXP 38; DBL_MAX_EXP 128; DBL_MIN_10_EXP (-37);
DBL_MIN_EXP (-125); DECIMAL_DIG 9; LDBL_DECIMAL_DIG 9; LDBL_DIG 6; LDBL_MANT_DIG 24; LDBL_MAX_10_EXP 38;
LDBL_MAX_EXP 128; LDBL_MIN_10_EXP (-37); LDBL_MIN_EXP (-125);
[avr: inttypes stdint stdio time]
INT32_MIN (-0x7fffffffL - 1L); INT64_MIN (-0x7fffffffffffffffLL - 1LL); INTMAX_MIN (-0x7fffffffffffffffLL - 1LL);
INTPTR_MAX 0x7fff; INTPTR_MIN (-0x7fff - 1); INT_FAST16_MAX 0x7fff; INT_FAST16_MIN (-0x7fff - 1);
INT_FAST32_MAX 0x7fffffffL; INT_FAST32_MIN (-0x7fffffffL - 1L); INT_FAST64_MIN (-0x7fffffffffffffffLL - 1LL);
INT_FAST8_MAX 0x7f; INT_FAST8_MIN (-0x7f - 1); INT_LEAST32_MIN (-0x7fffffffL - 1L);
INT_LEAST64_MIN (-0x7fffffffffffffffLL - 1LL); PTRDIFF_MAX 0x7fff; PTRDIFF_MIN (-0x7fff - 1); SIG_ATOMIC_MAX 0x7f;
SIG_ATOMIC_MIN (-0x7f - 1); SIZE_MAX (0x7fffU * 2U + 1U); UINT16_MAX (0x7fffU * 2U + 1U);
UINT32_MAX (0x7fffffffLU * 2UL + 1UL); UINT64_MAX (0x7fffffffffffffffLLU * 2ULL + 1ULL); UINT8_MAX (0x7f * 2 + 1);
UINTMAX_MAX (0x7fffffffffffffffLLU * 2ULL + 1ULL); UINTPTR_MAX (0x7fffU * 2U + 1U);
UINT_FAST16_MAX (0x7fffU * 2U + 1U); UINT_FAST32_MAX (0x7fffffffLU * 2UL + 1UL);
UINT_FAST64_MAX (0x7fffffffffffffffLLU * 2ULL + 1ULL); UINT_FAST8_MAX (0x7f * 2 + 1);
UINT_LEAST16_MAX (0x7fffU * 2U + 1U); UINT_LEAST32_MAX (0x7fffffffLU * 2UL + 1UL);
UINT_LEAST64_MAX (0x7fffffffffffffffLLU * 2ULL + 1ULL); UINT_LEAST8_MAX (0x7f * 2 + 1); WCHAR_MAX 0x7fff;
WCHAR_MIN (-0x7fff - 1); WINT_MAX 0x7fff; WINT_MIN (-0x7fff - 1); __USING_MINT8 0;
[avr: inttypes stdio time]
PRIX32 "lX"; PRIXFAST32 "lX"; PRIXLEAST32 "lX"; PRId32 "ld"; PRIdFAST32 "ld"; PRIdLEAST32 "ld"; PRIi32 "li";
PRIiFAST32 "li"; PRIiLEAST32 "li"; PRIo32 "lo"; PRIoFAST32 "lo"; PRIoLEAST32 "lo"; PRIu32 "lu"; PRIuFAST32 "lu";
PRIuLEAST32 "lu"; PRIx32 "lx"; PRIxFAST32 "lx"; PRIxLEAST32 "lx"; SCNd16 "d"; SCNd32 "ld"; SCNdFAST32 "ld";
SCNdLEAST16 "d"; SCNdLEAST32 "ld"; SCNi16 "i"; SCNi32 "li"; SCNiFAST32 "li"; SCNiLEAST16 "i"; SCNiLEAST32 "li";
SCNo16 "o"; SCNo32 "lo"; SCNoFAST32 "lo"; SCNoLEAST16 "o"; SCNoLEAST32 "lo"; SCNu16 "u"; SCNu32 "lu"; SCNuFAST32 "lu";
SCNuLEAST16 "u"; SCNuLEAST32 "lu"; SCNx16 "x"; SCNx32 "lx"; SCNxFAST32 "lx"; SCNxLEAST16 "x"; SCNxLEAST32 "lx";
[avr: limits]
INT_MAX 0x7fff; INT_MIN (-0x7fff - 1); UINT_MAX (0x7fff * 2U + 1U); USHRT_MAX (0x7fff * 2U + 1U);
[avr: locale]
LC_MESSAGES 3; LC_NUMERIC 5; LC_TIME 6;
[avr: math]
acosf; asinf; atan2f; atanf; cbrtf; ceilf; copysignf; cosf; coshf; expf; fabsf; fdimf; floorf; fmaf; fmaxf; fminf;
fmodf; frexpf; hypotf; isfinitef; isinff; isnanf; ldexpf; log10f; logf; lrintf; lroundf; powf; roundf; signbitf; sinf;
sinhf; squaref; tanf; tanhf; truncf;
[avr: setjmp]
__SETJMP_H_ 1;
[avr: signal]
SIG_HOLD;
[avr: stdatomic]
ATOMIC_BOOL_LOCK_FREE 1; ATOMIC_CHAR16_T_LOCK_FREE 1; ATOMIC_CHAR32_T_LOCK_FREE 1; ATOMIC_CHAR_LOCK_FREE 1;
ATOMIC_INT_LOCK_FREE 1; ATOMIC_LONG_LOCK_FREE 1; ATOMIC_POINTER_LOCK_FREE 1; ATOMIC_SHORT_LOCK_FREE 1;
ATOMIC_WCHAR_T_LOCK_FREE 1;
[avr: stdio]
FDEV_SETUP_STREAM; _FDEV_EOF (-2); _FDEV_ERR (-1); _FDEV_SETUP_READ 0x0001; _FDEV_SETUP_RW (0x0001|0x0002);
_FDEV_SETUP_WRITE 0x0002; _IONBF 0; _STDIO_H_ 1; __SERR 0x0010; __SMALLOC 0x80; __SPGM 0x0008; __SRD 0x0001;
__SSTR 0x0004; __SUNGET 0x040; __SWR 0x0002; clearerror; fdev_close; fdev_get_udata; fdev_set_udata; fdev_setup_stream;
getc; getchar; putc; putchar;
[avr: string]
_STRING_H_ 1;
[avr: sys/types unistd]
_SYS_TYPES_H_ 1;
[avr: time]
NTP_OFFSET 3155673600; ONE_DAY 86400; ONE_DEGREE 3600; ONE_HOUR 3600; TIME_H; UNIX_OFFSET 946684800;
`;

// src/formats/c/preprocess/stdatomic.ts
var ORDERS = ["relaxed", "consume", "acquire", "release", "acq_rel", "seq_cst"];
var TYPES = {
  ...{ flag: "_Bool", bool: "_Bool", char: "char", schar: "signed char", uchar: "unsigned char" },
  ...{ short: "short", ushort: "unsigned short", int: "int", uint: "unsigned", long: "long", ulong: "unsigned long" },
  ...{ llong: "long long", ullong: "unsigned long long", char16_t: "uint16_t", char32_t: "uint32_t" },
  ...Object.fromEntries(
    [
      ...["wchar", "size", "ptrdiff", "intptr", "uintptr", "intmax", "uintmax"],
      ...["int_least", "uint_least", "int_fast", "uint_fast"].flatMap(
        (family) => [8, 16, 32, 64].map((bits) => family + bits)
      )
    ].map((name2) => [`${name2}_t`, `${name2}_t`])
  )
};
var OPERATIONS = [
  ["load", "p", "load_n(p"],
  ["store", "p, v", "store_n(p, v"],
  ["exchange", "p, v", "exchange_n(p, v"],
  ["compare_exchange_strong", "p, e, v", "compare_exchange_n(p, e, v, 0", ["success", "failure"]],
  ["compare_exchange_weak", "p, e, v", "compare_exchange_n(p, e, v, 1", ["success", "failure"]],
  ...["add", "sub", "and", "or", "xor"].map((name2) => [`fetch_${name2}`, "p, v", `fetch_${name2}(p, v`]),
  ["flag_test_and_set", "p", "test_and_set(p"],
  ["flag_clear", "p", "clear(p"]
];
var STDATOMIC = [
  "#pragma once",
  `typedef enum { ${ORDERS.map((order2) => `memory_order_${order2}`).join(", ")} } memory_order;`,
  ...Object.entries(TYPES).map(([name2, type]) => `typedef _Atomic ${type} atomic_${name2};`),
  ...OPERATIONS.flatMap(([name2, parameters, call2, orders = ["order"]]) => [
    `#define atomic_${name2}_explicit(${parameters}, ${orders.join(", ")}) __atomic_${call2}, ${orders.join(", ")})`,
    `#define atomic_${name2}(${parameters}) __atomic_${call2}${", memory_order_seq_cst".repeat(orders.length)})`
  ]),
  "#define ATOMIC_FLAG_INIT { 0 }",
  "#define ATOMIC_VAR_INIT(v) (v)",
  "#define kill_dependency(v) (v)",
  "#define atomic_init(p, v) __atomic_store_n(p, v, memory_order_relaxed)",
  "#define atomic_thread_fence(order) __atomic_thread_fence(order)",
  "#define atomic_signal_fence(order) __atomic_signal_fence(order)",
  ""
].join("\n");

// src/formats/c/preprocess/headers.ts
var tables = /* @__PURE__ */ new Map();
function groupsOf({ name: name2 }) {
  if (!tables.has(name2)) {
    const isOwn = (place) => place.split(":")[0].split(" ").includes(name2 === "unbounded" ? "lp64" : name2);
    const groups = [...MACRO_TABLE.matchAll(/^\[(.*)\]\n([^[]*);/gm)].flatMap(([, places, macros]) => {
      const headers = places.split("; ").find(isOwn)?.split(": ")[1]?.split(" ");
      return headers === void 0 ? [] : { headers, macros: macros.split(/;\s/) };
    });
    tables.set(name2, groups);
  }
  return tables.get(name2);
}
function listed(header, platform) {
  return groupsOf(platform).flatMap(({ headers, macros }) => headers.includes(header) ? macros : []);
}
var WRITTEN = new Map(
  [
    "NULL ((void *)0)",
    "offsetof(type, member) __builtin_offsetof(type, member)",
    ...["start", "arg", "end", "copy"].map((name2) => `va_${name2} __builtin_va_${name2}`),
    ...["bool _Bool", "alignas _Alignas", "alignof _Alignof", "noreturn _Noreturn", "complex _Complex"],
    ...["static_assert _Static_assert", "thread_local _Thread_local"],
    ...["not !", "not_eq !=", "xor ^", "and_eq &=", "or_eq |=", "xor_eq ^="],
    ...["stdin ((FILE *)1)", "stdout ((FILE *)2)", "stderr ((FILE *)3)"],
    "__GNUC_PREREQ(major, minor) (__GNUC__ * 65536L + __GNUC_MINOR__ >= (major) * 65536L + (minor))",
    "__GLIBC_PREREQ(major, minor) (__GLIBC__ * 65536L + __GLIBC_MINOR__ >= (major) * 65536L + (minor))",
    ...["8", "16", "32", "64", "MAX"].flatMap((size) => [
      `INT${size}_C(c) __INT${size}_C(c)`,
      `UINT${size}_C(c) __UINT${size}_C(c)`
    ]),
    ...[16, 32, 64].flatMap((bits) => [
      ...[`bswap_${bits}`, `htobe${bits}`, `be${bits}toh`].map((name2) => `${name2}(x) __builtin_bswap${bits}(x)`),
      ...[`htole${bits}`, `le${bits}toh`].map((name2) => `${name2}(x) ((uint${bits}_t) (x))`)
    ])
  ].map((text) => [/^\w+/.exec(text)[0], text])
);
function defines(macros) {
  const textOf3 = (macro) => /\W/.test(macro) ? macro : WRITTEN.get(macro) ?? `${macro} ${macro}`;
  return macros.map((macro) => `#define ${textOf3(macro)}
`).join("");
}
var ENDINGS = {
  // A program may ask `#ifdef assert`, so the built-in function is a macro as well.
  "assert.h": "#undef assert\n#ifdef NDEBUG\n#define assert(c) ((void)0)\n#else\n#define assert assert\n#endif\n#define static_assert _Static_assert\n",
  "errno.h": "int errno;\n",
  "stdatomic.h": STDATOMIC
};
function headerText(file, platform) {
  const groups = groupsOf(platform);
  const [, index] = /^macros-(\d+)$/.exec(file) ?? [];
  if (index !== void 0) return `#pragma once
${defines(groups[Number(index)]?.macros ?? [])}`;
  const name2 = /^([a-z][\w/]*)\.h$/.exec(file)?.[1] ?? "";
  const includes = groups.flatMap(({ headers }, i) => headers.includes(name2) ? `#include <macros-${i}>
` : []);
  return includes.length === 0 ? void 0 : includes.join("") + (ENDINGS[file] ?? "");
}
function predefinedText(platform) {
  const own = Object.entries(platform.macros).map(([name2, value]) => `${name2} ${value}`);
  const dates = ['__DATE__ "Jan  1 1970"', '__TIME__ "00:00:00"', '__TIMESTAMP__ "Thu Jan  1 00:00:00 1970"'];
  return defines([...listed("(compiler)", platform), ...own, ...dates]);
}
var sources = /* @__PURE__ */ new Map();
function supplied(file, platform, write2) {
  const key = `${platform.name} ${file}`;
  const text = sources.has(key) ? void 0 : write2();
  if (text !== void 0) sources.set(key, sourceOf(`<${file}>`, text));
  return sources.get(key);
}
function standardHeader(file, platform) {
  return supplied(file, platform, () => headerText(file, platform));
}
function predefined(platform) {
  return supplied("(compiler)", platform, () => predefinedText(platform));
}
function isWithheld(name2, platform) {
  return groupsOf(platform).some(({ headers, macros }) => headers[0] === "(withheld)" && macros.includes(name2));
}
function answersTo(query, platform) {
  const answers = query.startsWith("__has_") ? listed(query.replace("_cpp_", "_"), platform) : [];
  return new Map(answers.map((answer2) => answer2.split(" ")));
}

// src/formats/c/preprocess/includes.ts
function isSupplied({ file }) {
  return file.startsWith("<");
}
function placeOf(token) {
  return token.written === void 0 || isSupplied(token.written.source) ? token : token.written;
}
function headerName(tokens, at) {
  const [, local, global] = /^(?:"([^"]+)"|<([^>]+)>)/.exec(spelling(tokens)) ?? [];
  const name2 = local ?? global ?? refuse(at, 'This needs the name of a file, as "name.h" or <name.h>.');
  return { name: name2.replaceAll("\\", "/"), isLocal: local !== void 0 };
}
var suppliedLines = /* @__PURE__ */ new Map();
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
    return standardHeader(name2, this.platform);
  }
  linesOf(source) {
    const lines = isSupplied(source) ? suppliedLines : this.lines;
    if (!lines.has(source)) {
      lines.set(source, tokenise(source));
      if (!isSupplied(source)) this.characters += source.text.length;
    }
    return lines.get(source);
  }
};

// src/formats/c/parse/specifiers.ts
var BASIC = new Set("void char short int long signed unsigned float double _Bool _Complex __int128".split(" "));
var OTHER = new Set(
  "typedef extern static auto register inline _Noreturn _Thread_local const volatile __restrict _Atomic __auto_type".split(
    " "
  )
);
var LEADING = new Set("struct union enum __typeof__ _Alignas".split(" "));
function basicType(words, at, { char, int, long, doubleBytes }) {
  const size = words.filter((word) => word !== "signed" && word !== "unsigned").sort().join(" ");
  if (/float|double|_Complex/.test(size)) return unsupported(FLOATING, { float: 4, double: doubleBytes }[size]);
  if (size === "__int128") return unsupported("Integers of 128 bits are not supported.");
  if (words.length === 1 && (size === "void" || size === "_Bool")) return size === "void" ? VOID : BOOL2;
  const signs = words.length - size.split(" ").filter(Boolean).length;
  if (!/^(char|int|(int )?(short|long|long long)|)$/.test(size) || signs > 1)
    refuse(at, `${quote(words.join(" "))} is not a type.`);
  if (size === "char" && signs === 0) return { ...char };
  const bits = size === "char" ? 8 : size.endsWith("short") ? 16 : size.endsWith("long long") ? 64 : size.endsWith("long") ? long.bits : int.bits;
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
function typeOperand(parser) {
  const { grammar, program } = parser;
  if (isAtType(parser)) return grammar.typeName(parser);
  let type = typeOf(grammar.assignment(parser), program.platform);
  while (parser.take(",")) type = valueType(grammar.assignment(parser), program.platform);
  return type;
}
function readSpecifiers(parser, isTypeDue = false) {
  const { grammar, program, token: first } = parser;
  const [basic, words, attributes] = [[], /* @__PURE__ */ new Set(), {}];
  let named;
  let isTagged = false;
  for (; ; ) {
    const word = parser.peek();
    const binding = parser.scope.lookup(word);
    const isOpen = named === void 0 && basic.length === 0 && !words.has("__auto_type");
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
    else if (word === "struct" || word === "union" || word === "enum") {
      named = parser.nested(() => grammar.tagged(parser));
      isTagged = true;
    } else if (parser.take("__typeof__")) {
      named = bracketed(parser, () => typeOperand(parser));
    } else if (parser.isName() && !binding && isAtType(parser, 1) && !OTHER.has(parser.peek(1))) {
      refuse(
        placeOf(parser.token),
        `${quote(word)} is not declared. If it is your compiler's own word, define it under 'constants'.`
      );
    } else if (binding?.kind === "type" || isAtUnknownType(parser) || isTypeDue && !binding && parser.isName()) {
      const at = placeOf(parser.advance());
      named = binding?.type ?? unsupported(new InputError(`The type ${quote(word)} is not declared.`, spanOf(at)));
    } else break;
  }
  if (named !== void 0 && basic.length > 0) refuse(parser.since(first), "Syntax error: this names two types.");
  const type = named ?? (basic.length === 0 ? program.platform.int : basicType(basic, parser.since(first), program.platform));
  const stored2 = words.has("_Atomic") ? atomicOf(type, program.platform) : type;
  return {
    type: qualified(stored2, { isConst: words.has("const"), isVolatile: words.has("volatile") }),
    words,
    attributes,
    isTagged
  };
}

// src/formats/c/parse/declarators.ts
var MAX_OBJECT_BYTES = 2 ** 40;
function arrayLayer(parser, attributes) {
  while (/^(static|const|volatile|__restrict)$/.test(parser.peek())) parser.advance();
  if (parser.peek() === "*" && parser.peek(1) === "]") parser.advance();
  const size = parser.peek() === "]" ? void 0 : parser.grammar.assignment(parser);
  parser.expect("]");
  if (size === void 0) return { derive: (of) => ({ kind: "array", of }) };
  const variable2 = "Arrays of variable size are not supported.";
  if (hasEffects(size)) attributes.problem ??= new InputError(variable2, spanOf(size.at));
  const value = tolerate(() => lengthOf2(size, parser.program.platform));
  const length = value instanceof InputError ? value : (value && constantOf(value)) ?? variable2;
  const derive = (of) => {
    if (typeof length !== "bigint") return { kind: "array", of, problem: length };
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
    return { name: parser.advance(), at: first, type: parser.program.platform.int, attributes: {} };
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
  const atomic = words.has("_Atomic") && { isAtomic: true };
  const qualifiers = { isConst: words.has("const"), isVolatile: words.has("volatile") };
  return { derive: (to) => qualified({ ...pointerTo(to, parser.program.platform), ...atomic }, qualifiers) };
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
  return attributes.problem === void 0 ? type : unsupported(attributes.problem);
}
function namedType(declarator) {
  const [type, { aligned }] = [checkedType(declarator), declarator.attributes];
  return aligned ? { ...type, alignment: aligned } : type;
}
function readTypeName(parser) {
  const declarator = readDeclarator(parser, readSpecifiers(parser, true));
  if (declarator.name !== void 0) {
    parser.position--;
    parser.fail();
  }
  return namedType(declarator);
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
function setPart({ type, into, index }, part) {
  if (type.kind === "struct" && type.isUnion) into.parts.clear();
  into.parts.set(index, part);
}
function descend(levels, at) {
  const level = levels.at(-1);
  const [type, into] = [
    partType(level),
    level.into.parts.get(level.index) ?? { parts: /* @__PURE__ */ new Map() }
  ];
  if (!isAggregate(type) || into.value !== void 0)
    refuse(at, "This designates a part of what has a value as a whole.");
  setPart(level, into);
  levels.push({ type, into, index: 0 });
}
function withoutRanges(item, platform) {
  const { designators, value } = item;
  const place = designators.findIndex((designator) => typeof designator !== "string" && designator.length > 1);
  if (place < 0) return [item];
  const [low, high] = designators[place].map((end2) => constantValueOf(end2, platform));
  if (high < low || high - low > MAX_C_CELLS || !isRepeatable(value))
    refuse(value.at, `A range must have 1 to ${MAX_C_CELLS} indices, and a value without side effects.`);
  const items = [];
  for (let index = low; index <= high; index++) {
    const one = { kind: "constant", type: LONG_LONG, value: index, at: value.at, height: 1 };
    items.push(...withoutRanges({ designators: designators.with(place, [one]), value }, platform));
    if (items.length > MAX_C_CELLS + 1) refuse(value.at, `Ranges may cover at most ${MAX_C_CELLS} elements.`);
  }
  return items;
}
function isRepeatable(value) {
  return value.kind === "list" ? value.items.every((item) => isRepeatable(item.value)) : !hasEffects(value);
}
function designate(levels, { designators, value }, platform) {
  const { at } = value;
  levels.length = 1;
  for (const [i, designator] of designators.entries()) {
    if (i > 0) descend(levels, at);
    const { type } = levels.at(-1);
    const isName = typeof designator === "string";
    const indices = isName ? pathTo(type, designator, at) : [Number(constantValueOf(designator[0], platform))];
    if (!isName && (type.kind !== "array" || indices[0] < 0 || indices[0] >= countOf(type))) {
      refuse(at, "This designates no element of an array.");
    }
    for (const [k, index] of indices.entries()) {
      if (k > 0) descend(levels, at);
      levels.at(-1).index = index;
    }
  }
}
function resolveList(type, items, platform) {
  const levels = [{ type, into: { parts: /* @__PURE__ */ new Map() }, index: 0 }];
  for (const item of items.flatMap((each) => withoutRanges(each, platform))) {
    const { value } = item;
    if (item.designators.length > 0) designate(levels, item, platform);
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
    setPart(level, resolve(partType(level), value, platform));
    level.index++;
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

// src/formats/c/types/prototypes.ts
var MATHEMATICS = `a?(cos|sin|tan)h?|atan2|cbrt|ceil|copysign|erfc?|exp(2|m1)?|fabs|fdim|floor|fma|fmax|fmin|fmod|frexp|hypot|
  ldexp|log(10|1p|2|b)?|modf|nan|nearbyint|pow|remainder|rint|round|scalbn|sqrt|trunc`;
var RESULTS = [
  [
    `abs|atoi|rand|f?getc|getchar|f?put[cs]|putchar|fflush|fclose|v?(f|s|sn)?printf|v?[fs]?scanf|memcmp|strn?(case)?cmp|
     is(alnum|alpha|ascii|blank|cntrl|x?digit|graph|lower|print|punct|space|upper)|to(lower|upper)`,
    ({ int }) => int
  ],
  ["strn?len|strc?spn|strl(cat|cpy)|strxfrm|strftime|fread|fwrite|wcslen|mbstowcs|wcstombs", ({ size }) => size],
  ["labs|atol|strtol|ftell|random|lr(int|ound)f?|__builtin_expect", ({ long }) => long],
  ["strtoul", ({ long }) => integer(long.bits, false)],
  ["__va_number|llabs|atoll|strtoll|imaxabs|strtoimax|llr(int|ound)f?", () => LONG_LONG],
  ["strtoull|strtoumax|__builtin_bswap64", () => integer(64, false)],
  ["__builtin_bswap32", () => integer(32, false)],
  ["__builtin_bswap16", () => integer(16, false)],
  ["__builtin_([su]?(add|sub|mul)l{0,2}_overflow)", () => BOOL2],
  ["time|mktime", ({ time }) => time],
  ["clock", ({ clock }) => clock],
  [
    "strn?(cat|cpy|dup)|stpn?cpy|strr?chr|strpbrk|strstr|strtok(_r)?|strsep|strerror|getenv|fgets|asctime|ctime|setlocale",
    (platform) => pointerTo(platform.char, platform)
  ],
  [
    "__va_(first|pointer)|mem(r?chr|c?cpy|move|set|mem)|alloca|[mc]alloc|realloc|aligned_alloc|bsearch|fopen|tmpfile|gmtime|localtime",
    (platform) => pointerTo(VOID, platform)
  ],
  ["free|exit|_Exit|abort|perror|srand|qsort|bzero|rewind|setbuf|clearerr", () => VOID],
  [`(${MATHEMATICS})[fl]?|atof|strto(f|l?d)|difftime`, () => unsupported(FLOATING)]
];
var PATTERNS = RESULTS.map(([names]) => new RegExp(`^(__builtin_)?(${names.replace(/\s/g, "")})$`));
function standardResult(name2, platform) {
  return RESULTS[PATTERNS.findIndex((pattern) => pattern.test(name2))]?.[1](platform);
}

// src/formats/c/types/arguments.ts
function listType(platform) {
  const fields = [
    { name: "size", type: BYTE },
    { name: "number", type: LONG_LONG },
    { name: "pointer", type: pointerTo(VOID, platform) }
  ];
  const layout = layOut(fields, { isUnion: false }, platform);
  return pointerTo({ kind: "struct", tag: "va_list", isUnion: false, body: { layout } }, platform);
}
function argumentSize(type, platform) {
  return type.kind === "integer" ? promoted(type, platform).bits / 8 : type.kind === "pointer" ? 0 : void 0;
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
function standardScope(platform) {
  const { int, ptrdiff, size, time, clock, sigAtomic, wchar, fast } = platform;
  const types2 = {
    bool: BOOL2,
    size_t: size,
    ssize_t: ptrdiff,
    ptrdiff_t: ptrdiff,
    intptr_t: ptrdiff,
    uintptr_t: size,
    intmax_t: integer(64, true),
    uintmax_t: integer(64, false),
    time_t: time,
    clock_t: clock,
    sig_atomic_t: sigAtomic,
    wchar_t: wchar,
    FILE: unsupported("Files are not supported."),
    va_list: listType(platform),
    __builtin_va_list: listType(platform),
    __int128_t: unsupported("Integers of 128 bits are not supported."),
    __uint128_t: unsupported("Integers of 128 bits are not supported."),
    float_t: unsupported(FLOATING),
    double_t: unsupported(FLOATING)
  };
  for (const bits of [8, 16, 32, 64]) {
    for (const sign of ["", "u"]) {
      types2[`${sign}int${bits}_t`] = integer(bits, sign === "");
      types2[`${sign}int_least${bits}_t`] = integer(bits, sign === "");
      types2[`${sign}int_fast${bits}_t`] = integer(bits === 8 ? fast[0] : Math.max(bits, fast[1]), sign === "");
    }
  }
  const scope = new Scope();
  for (const [name2, type] of Object.entries(types2)) scope.bindings.set(name2, { kind: "type", type });
  scope.bindings.set("false", { kind: "constant", value: 0n, type: int });
  scope.bindings.set("true", { kind: "constant", value: 1n, type: int });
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
      const known2 = standardResult(name2, this.platform);
      const type = { kind: "function", returns: known2 ?? this.platform.int };
      this.externals.set(name2, { kind: "function", name: name2, type, isImplicit: known2 === void 0 });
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
  if (attributes.isWeak) parser.linkage.weak.add(symbol);
  if (parser.owner === void 0 && (words.has("extern") || !words.has("inline"))) parser.linkage.exported.add(symbol);
  if (attributes.nonNull) symbol.nonNull = [...symbol.nonNull ?? [], ...attributes.nonNull];
  symbol.returnsNonNull ||= attributes.returnsNonNull;
  symbol.isPure ||= attributes.isPure;
  symbol.neverReturns ||= attributes.neverReturns || words.has("_Noreturn");
  symbol.isInterrupt ||= attributes.isInterrupt;
  symbol.problem ??= attributes.problem;
  return symbol;
}
function declareGlobal(parser, words, { name: name2, type, attributes }) {
  const fresh = { kind: "variable", name: name2.text, at: name2, type, isStatic: true, isDefined: false };
  const variable2 = link(parser, name2, words.has("static"), fresh);
  redeclare(variable2, type, name2);
  variable2.problem ??= attributes.problem;
  if (attributes.isWeak) parser.linkage.weak.add(variable2);
  const hasValue = parser.take("=");
  if (!hasValue && words.has("extern")) return;
  const isReplacing = variable2.isDefined && (variable2.isWeak || attributes.isWeak);
  parser.linkage.define(variable2);
  if (hasValue && variable2.initialiser !== void 0) refuse(name2, `${quote(name2.text)} is defined twice.`);
  if (isReplacing && hasValue && type.kind === "array") variable2.type = type;
  Object.assign(variable2, { isDefined: true, at: name2 });
  if (hasValue) readInitialiser(parser, variable2);
}
function declareLocal2(parser, words, { name: name2, type, attributes }) {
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
  if (words.has("__auto_type")) {
    parser.expect("=");
    const value = parser.grammar.assignment(parser);
    variable2.type = qualified(valueType(value, parser.program.platform), type);
    variable2.initialiser = { value, parts: /* @__PURE__ */ new Map() };
  }
  parser.bind(name2.text, name2, variable2);
  if (!isStatic) parser.scope.variables.push(variable2);
  if (!isStatic && attributes.cleanup !== void 0) {
    const operand = parser.node(name2, { kind: "name", text: name2.text, binding: variable2 });
    const operands2 = [parser.node(name2, { kind: "address", operand })];
    variable2.cleanup = parser.node(name2, { kind: "call", callee: attributes.cleanup, operands: operands2 });
  }
  if (parser.take("=")) readInitialiser(parser, variable2);
  return variable2;
}
function readDeclared(parser, specifiers, first) {
  const { words } = specifiers;
  const locals = [];
  for (let declarator = first; ; declarator = readNamed(parser, specifiers)) {
    const { name: name2, type } = declarator;
    if (words.has("typedef")) {
      parser.bind(name2.text, name2, { kind: "type", type: namedType(declarator) });
    } else if (type.kind === "function") declareFunction(parser, specifiers, declarator);
    else if (parser.owner === void 0 || words.has("extern")) declareGlobal(parser, words, declarator);
    else {
      const variable2 = declareLocal2(parser, words, declarator);
      locals.push({ at: parser.since(declarator.at), variable: variable2 });
    }
    if (!parser.take(",")) break;
  }
  parser.expect(";");
  return locals;
}

// src/formats/c/parse/atomics.ts
var OPERATORS = Object.entries({ add: "+", sub: "-", and: "&", or: "|", xor: "^", nand: "~&" });
var SIGNATURES = new Map([
  ...OPERATORS.flatMap(([name2, operator]) => [
    [`__atomic_fetch_${name2}`, { operator, gives: "old", count: 3 }],
    [`__atomic_${name2}_fetch`, { operator, gives: "new", count: 3 }],
    [`__sync_fetch_and_${name2}`, { operator, gives: "old", count: 2 }],
    [`__sync_${name2}_and_fetch`, { operator, gives: "new", count: 2 }]
  ]),
  ["__atomic_load_n", { operator: "load", gives: "old", count: 2 }],
  ["__atomic_load", { operator: "load", gives: "old", count: 3, result: 1 }],
  ["__atomic_store_n", { operator: "=", gives: "nothing", count: 3 }],
  ["__atomic_store", { operator: "=", gives: "nothing", count: 3, pointed: 1 }],
  ["__atomic_exchange_n", { operator: "=", gives: "old", count: 3 }],
  ["__atomic_exchange", { operator: "=", gives: "old", count: 4, pointed: 1, result: 2 }],
  ["__atomic_compare_exchange_n", { operator: "compare-exchange", gives: "truth", count: 6 }],
  ["__atomic_compare_exchange", { operator: "compare-exchange", gives: "truth", count: 6, pointed: 2 }],
  ["__atomic_test_and_set", { operator: "=", gives: "truth", count: 2, writes: 1n }],
  ["__atomic_clear", { operator: "=", gives: "nothing", count: 2, writes: 0n }],
  ["__atomic_thread_fence", { operator: "fence", gives: "nothing", count: 1 }],
  ["__atomic_signal_fence", { operator: "fence", gives: "nothing", count: 1 }],
  ["__sync_bool_compare_and_swap", { operator: "compare-swap", gives: "truth", count: 3 }],
  ["__sync_val_compare_and_swap", { operator: "compare-swap", gives: "old", count: 3 }],
  ["__sync_lock_test_and_set", { operator: "=", gives: "old", count: 2 }],
  ["__sync_lock_release", { operator: "=", gives: "nothing", count: 1, writes: 0n }],
  ["__sync_synchronize", { operator: "fence", gives: "nothing", count: 0 }]
]);
function atomicForm(parser, first, callee, given) {
  if (callee.kind !== "name" || callee.binding !== void 0 || !SIGNATURES.has(callee.text)) return void 0;
  const { operator, gives, count, pointed, result, writes } = SIGNATURES.get(callee.text);
  if (given.length !== count)
    return {
      kind: "unsupported",
      problem: `${quote(callee.text)} takes ${count} argument${count === 1 ? "" : "s"}, not ${given.length}.`
    };
  const object = (operand2) => parser.node(first, { kind: "dereference", operand: operand2 });
  const operands2 = given.flatMap((operand2, i) => i === result ? [] : i === pointed ? object(operand2) : operand2);
  if (writes !== void 0)
    operands2.splice(1, 0, parser.node(first, { kind: "constant", type: parser.program.platform.int, value: writes }));
  const form = { kind: "atomic", operator, gives, operands: operands2 };
  if (result === void 0) return form;
  const operand = parser.node(first, {
    kind: "assignment",
    operator: "",
    left: object(given[result]),
    right: parser.node(first, form)
  });
  return { kind: "cast", type: VOID, operand };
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
function bytesOf(literal4) {
  const inside = /^(?:u8)?["']([\s\S]*)["']$/.exec(literal4)?.[1];
  if (inside === void 0) return void 0;
  const bytes = [];
  for (const [whole, octal, hex, named] of inside.matchAll(/\\([0-7]{1,3})|\\x([\da-fA-F]+)|\\(.)|[^\\]+/gs)) {
    if (octal !== void 0 || hex !== void 0) bytes.push(Number.parseInt(octal ?? hex, octal ? 8 : 16));
    else if (named === void 0) bytes.push(...new TextEncoder().encode(whole));
    else bytes.push(/['"?\\]/.test(named) ? named.charCodeAt(0) : ESCAPES.get(named) ?? Number.NaN);
  }
  return bytes.every((byte) => byte <= 255) ? bytes : void 0;
}
function characterValue(text, isSigned) {
  const bytes = text.startsWith("'") ? bytesOf(text) : void 0;
  return bytes?.length === 1 ? BigInt.asIntN(isSigned ? 8 : 9, BigInt(bytes[0])) : void 0;
}

// src/formats/c/parse/literals.ts
function constantForm(text, { char, int, long, isMachine }) {
  if (text.length > MAX_DIGITS)
    return { kind: "unsupported", problem: `A number may have at most ${MAX_DIGITS} digits.` };
  if (/^(0|[1-9]\d{0,8})$/.test(text) && Number(text) < 2 ** (int.bits - 1))
    return { kind: "constant", type: int, value: BigInt(text) };
  const character = characterValue(text, char.signed);
  if (character !== void 0) return { kind: "constant", type: int, value: character };
  const parts = integerParts(text);
  if (parts !== void 0) {
    const { value, isDecimal, isUnsigned, longs } = parts;
    const signs = isUnsigned ? [false] : isDecimal ? [true] : [true, false];
    const types2 = [int, long, LONG_LONG].slice(longs).flatMap(({ bits }) => signs.map((signed) => integer(bits, signed)));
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
function stringForm(texts, at, { char, int }) {
  const pieces = texts.map(bytesOf);
  if (pieces.includes(void 0))
    return { kind: "unsupported", problem: "Wide strings and unknown escapes are not supported." };
  const codes = [...pieces.flatMap((piece) => piece), 0];
  const bytes = codes.map((code) => String.fromCharCode(code)).join("");
  const parts = codes.map((byte) => {
    const value = char.signed ? BigInt.asIntN(8, BigInt(byte)) : BigInt(byte);
    return { value: { kind: "constant", type: int, value, at, height: 1 }, parts: /* @__PURE__ */ new Map() };
  });
  const type = { kind: "array", of: { ...char, isConst: true }, length: parts.length };
  const initialiser = { parts: new Map(parts.entries()) };
  const variable2 = { kind: "variable", name: texts.join(" "), at, type, initialiser, bytes };
  return {
    kind: "literal",
    isString: true,
    variable: { ...variable2, isStatic: true, isLiteral: true, isDefined: true }
  };
}

// src/formats/c/parse/variadic.ts
var VARIADIC = /^__builtin_va_(start|arg|end|copy)$/;
function readVariadic(parser) {
  const first = parser.advance();
  const { grammar, program, owner } = parser;
  const kind = VARIADIC.exec(first.text)[1];
  const call2 = (text, operands2) => {
    const callee = parser.node(first, { kind: "name", text, binding: program.implicit(text) });
    return parser.node(first, { kind: "call", callee, operands: operands2 });
  };
  parser.expect("(");
  const left = grammar.assignment(parser);
  const hasSecond = kind !== "end" && parser.take(",");
  const type = kind === "arg" ? grammar.typeName(parser) : VOID;
  const second = hasSecond && kind !== "arg" ? grammar.assignment(parser) : void 0;
  parser.expect(")");
  let operand = left;
  if (kind === "arg") {
    const size = argumentSize(type, program.platform);
    if (size === void 0) {
      const problem = type.kind === "unsupported" ? type.problem : "A variable argument must be an integer or a pointer.";
      return parser.node(first, { kind: "unsupported", problem, type });
    }
    operand = call2(size === 0 ? "__va_pointer" : "__va_number", [
      parser.node(first, { kind: "update", operator: "+", isPrefix: false, operand: left }),
      parser.node(first, { kind: "constant", type: program.platform.int, value: BigInt(size) })
    ]);
  } else if (kind !== "end") {
    if (kind === "start") (owner ?? refuse(first, "'va_start' must be inside a function.")).readsArguments = true;
    const right = kind === "start" ? call2("__va_first", []) : second ?? parser.fail();
    operand = parser.node(first, { kind: "assignment", operator: "", left, right });
  }
  return parser.node(first, { kind: "cast", type, operand });
}

// src/formats/c/parse/expressions.ts
var SPECIAL = /^(_Generic|__builtin_types_compatible_p)$/;
function string(parser, texts, first, owner = "") {
  const form = stringForm(texts, parser.since(first), parser.program.platform);
  if (form.kind !== "literal") return parser.node(first, form);
  const key = form.variable.bytes + owner;
  if (!parser.strings.has(key)) parser.strings.set(key, form.variable);
  return parser.node(first, { ...form, variable: parser.strings.get(key) });
}
function decided(parser, first) {
  const { platform } = parser.program;
  parser.expect("(");
  const [test, arms] = [readAssignment(parser), []];
  while (parser.take(",")) arms.push(readAssignment(parser));
  parser.expect(")");
  if (first.text === "__builtin_choose_expr")
    return arms[Number(constantValueOf(test, platform) === 0n)] ?? parser.fail();
  const isString2 = test.kind === "literal" && test.isString;
  const isConstant = isString2 || typeof tolerate(() => constantValueOf(test, platform)) === "bigint";
  return parser.node(first, constantForm(isConstant ? "1" : "0", platform));
}
function name(parser) {
  const token = parser.name();
  const { text } = token;
  const { scope, owner } = parser;
  const isStandard = () => parser.peek() === "(" && standardResult(text, parser.program.platform) !== void 0;
  const binding = scope.lookup(text) ?? (isStandard() ? parser.program.implicit(text) : void 0);
  if (binding !== void 0) return parser.node(token, { kind: "name", text, binding });
  if (/^__(func|FUNCTION|PRETTY_FUNCTION)__$/.test(text))
    return string(parser, [`"${owner?.name ?? ""}"`], token, text);
  const node = parser.node(token, { kind: "name", text, visible: () => scope.names(), written: placeOf(token) });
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
  if (/^__builtin_(constant_p|choose_expr)$/.test(text)) return decided(parser, parser.advance());
  if (VARIADIC.test(text)) return readVariadic(parser);
  if (SPECIAL.test(text)) {
    parser.advance();
    parser.skip();
    return parser.node(first, { kind: "unsupported", problem: `${quote(text)} is not supported.` });
  }
  if (parser.isName()) return name(parser);
  if (/^\.?\d|.'$/.test(text)) return parser.node(parser.advance(), constantForm(text, parser.program.platform));
  const texts = [];
  while (!parser.isAtEnd && isString(parser.token)) texts.push(parser.advance().text);
  return texts.length === 0 ? parser.fail() : string(parser, texts, first);
}
function postfix(parser, first, start) {
  for (let operand = start; ; ) {
    const text = parser.peek();
    if (parser.take("(")) {
      const operands2 = [];
      while (parser.peek() !== ")" && (operands2.length === 0 || parser.take(",")))
        operands2.push(readAssignment(parser));
      parser.expect(")");
      operand = parser.node(
        first,
        atomicForm(parser, first, operand, operands2) ?? { kind: "call", callee: operand, operands: operands2 }
      );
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
  if (!/^([-+!~&*]|\+\+|--|sizeof|_Alignof|__alignof__|__extension__)$/.test(text))
    return postfix(parser, first, primary(parser));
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
    case "_Alignof":
    case "__alignof__": {
      const type = bracketedType(parser);
      const of = type && parser.peek() === "{" ? compoundLiteral(parser, first, type) : type ?? operand();
      return parser.node(first, { kind: "measure", operator: text, of });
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

// src/formats/c/parse/linkage.ts
function twice(name2, at) {
  return new InputError(`${quote(name2)} is defined twice.`, spanOf(at));
}
var Linkage = class {
  weak = /* @__PURE__ */ new Set();
  /** Declared with `extern` or without `inline`, which makes an inline definition one for other files too. */
  exported = /* @__PURE__ */ new Set();
  functions = [];
  /** Each with its definition in an earlier file. */
  variables = /* @__PURE__ */ new Map();
  /** Puts aside what an earlier file has given a variable. */
  define(variable2) {
    if (this.variables.has(variable2)) return;
    const { isDefined, at, type, initialiser, isWeak } = variable2;
    this.variables.set(variable2, isDefined ? { at, type, initialiser, isWeak } : void 0);
    variable2.initialiser = void 0;
  }
  /** Adds the definitions to the program, and returns what is wrong with them. */
  link(program) {
    for (const linked of this.weak) if (linked.kind === "function" || !linked.isDefined) linked.isWeak = true;
    return [
      ...this.functions.flatMap((candidate) => this.linkFunction(candidate, program) ?? []),
      ...[...this.variables].flatMap(([variable2, earlier]) => this.linkVariable(variable2, earlier) ?? [])
    ];
  }
  linkFunction({ symbol, type, isExternInline, ...own }, program) {
    const isForInlining = own.isInline && (isExternInline ?? !this.exported.has(symbol));
    const [strength, earlier] = [isForInlining ? 0 : this.weak.has(symbol) ? 1 : 2, symbol.definition];
    if (earlier === void 0) program.functions.push(symbol);
    const isPlain = strength === 2 && !own.isInline;
    if (isPlain && earlier?.strength === 2 && !earlier.isInline) return twice(symbol.name, own.at);
    if (isPlain || strength > (earlier?.strength ?? -1))
      Object.assign(symbol, { type, definition: { ...own, strength } });
    return void 0;
  }
  linkVariable(variable2, earlier) {
    variable2.isWeak = this.weak.has(variable2);
    if (earlier !== void 0 && variable2.isWeak) Object.assign(variable2, earlier);
    else if (earlier?.initialiser !== void 0 && !earlier.isWeak) {
      if (variable2.initialiser !== void 0) return twice(variable2.name, variable2.at);
      variable2.initialiser = earlier.initialiser;
    }
    return void 0;
  }
};
function markUnlinked({ globals }) {
  for (const variable2 of globals.filter(({ isDefined }) => !isDefined)) {
    const [name2, span] = [quote(variable2.name), spanOf(variable2.at)];
    if (variable2.isWeak)
      variable2.problem ??= new InputError(`Whether the weak variable ${name2} exists is not known. Define it.`, span);
    if (/^__(start|stop)_/.test(variable2.name))
      variable2.problem ??= new InputError(`The bounds of a section, such as ${name2}, are not supported.`, span);
  }
}

// src/formats/c/parse/parser.ts
var KEYWORDS = new Set(
  `auto break case char const continue default do double else enum extern float for goto if inline int long register return
  short signed sizeof static struct switch typedef union unsigned void volatile while _Alignas _Alignof _Atomic _Bool _Complex
  _Generic _Noreturn _Static_assert _Thread_local __attribute__ __asm__ __typeof__ __restrict __extension__
  __alignof__ __auto_type`.split(/\s+/)
);
var SPELLINGS = new Map([
  ...["const", "inline", "signed", "volatile"].flatMap(
    (word) => [`__${word}`, `__${word}__`].map((other2) => [other2, word])
  ),
  ...["attribute", "asm", "typeof"].map((word) => [`__${word}`, `__${word}__`]),
  ["asm", "__asm__"],
  ["typeof", "__typeof__"],
  ["restrict", "__restrict"],
  ["__restrict__", "__restrict"],
  ["__alignof", "__alignof__"],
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
  /** By their bytes. Like gcc, a file has one object for equal strings. */
  strings = /* @__PURE__ */ new Map();
  linkage = new Linkage();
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
  /** An operand in brackets passes here twice, and a statement takes as much of the stack at once. */
  nested(read2, levels = 1) {
    try {
      this.depth += levels;
      if (this.depth > 2 * MAX_C_NESTING) this.refuseNesting(this.token);
      return read2();
    } finally {
      this.depth -= levels;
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

// src/formats/c/parse/assembler.ts
var IDLE = /^(|nop|(dmb|dsb|isb)( (0xf|sy))?)$/;
var MASKING = {
  "cpsid i": "__disable_irq",
  cli: "cli",
  "cpsie i": "__enable_irq",
  sei: "sei"
};
function readOperands(parser) {
  const [constraints, operands2] = [[], []];
  for (; ; ) {
    if (parser.take(":") || parser.take(",") || parser.take('"memory"') || parser.take('"cc"')) continue;
    if (!isString(parser.token) || parser.peek(1) !== "(") return { constraints: constraints.join(), operands: operands2 };
    constraints.push(parser.advance().text.slice(1, -1));
    parser.expect("(");
    operands2.push(readExpression(parser));
    parser.expect(")");
  }
}
function call(parser, at, name2, operands2 = []) {
  const returns = name2 === "__get_PRIMASK" ? parser.program.platform.size : VOID;
  const binding = { kind: "function", name: name2, type: { kind: "function", returns } };
  return parser.node(at, { kind: "call", callee: parser.node(at, { kind: "name", text: name2, binding }), operands: operands2 });
}
function meaningOf(parser, at, instruction, constraints, operands2) {
  if (Object.hasOwn(MASKING, instruction)) return call(parser, at, MASKING[instruction]);
  if (instruction === "msr primask,%0" && constraints === "r") return call(parser, at, "__set_PRIMASK", operands2);
  if (instruction !== "mrs %0,primask" || constraints !== "=r") return void 0;
  return parser.node(at, {
    kind: "assignment",
    operator: "",
    left: operands2[0],
    right: call(parser, at, "__get_PRIMASK")
  });
}
function readAssembler(parser, first) {
  while (/^(volatile|inline|goto)$/.test(parser.peek())) parser.advance();
  const start = parser.position;
  parser.expect("(");
  let text = "";
  while (isString(parser.token)) text += parser.advance().text.slice(1, -1);
  const { constraints, operands: operands2 } = readOperands(parser);
  const isRead = parser.peek() === ")";
  parser.position = start;
  parser.skip();
  const instructions = text.toLowerCase().split(/\\n|;/).map(
    (line) => line.replace(/(\s|\\t)+/g, " ").replace(/ ?, ?/g, ",").trim()
  ).filter((line) => !IDLE.test(line));
  const values = instructions.map((instruction) => meaningOf(parser, first, instruction, constraints, operands2));
  parser.expect(";");
  const at = parser.since(first);
  const uses = instructions.filter((instruction) => instruction.includes("%0")).length;
  if (!isRead || values.includes(void 0) || uses !== operands2.length) {
    const problem = "'asm' is not supported, but for barriers and masking. Put it in a function without a body, and name that in 'stubs'.";
    return { kind: "unsupported", at, problem };
  }
  return {
    kind: "block",
    at,
    statements: values.map((value) => ({ kind: "expression", at, value })),
    variables: []
  };
}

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
  if (width instanceof InputError) return { type: unsupported(width) };
  if (type.kind === "integer" && width >= 0n && width <= type.bits) return { type, width: Number(width) };
  return { type: unsupported(type.kind === "unsupported" ? type.problem : "A bit-field must fit in an integer type.") };
}
function readFields(parser) {
  const fields = [];
  while (!parser.take("}")) {
    if (parser.take(";") || readStaticAssertion(parser)) continue;
    const start = parser.position;
    const specifiers = readSpecifiers(parser);
    if (parser.position === start) parser.fail();
    do {
      const { name: name2, type, attributes } = readDeclarator(parser, specifiers);
      const flexible = type.kind === "array" && type.problem === void 0 ? { ...type, length: type.length ?? 0 } : type;
      const isBitField = parser.take(":");
      const stored2 = isBitField ? bitField(parser, type) : { type: flexible };
      readAttributes(parser, attributes);
      const isAnonymous = type.kind === "struct" && type.tag === void 0 && specifiers.isTagged;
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
  type.body.problem = attributes.problem ?? fields.map((field) => problemOf(field.type)).find(Boolean);
  if (type.body.problem === void 0) {
    type.body.layout = layOut(fields, { ...attributes, isUnion, pack }, parser.program.platform);
  }
  return type;
}
function readConstants(parser, fixed) {
  const { platform } = parser.program;
  const constants = /* @__PURE__ */ new Map();
  let last = { kind: "constant", value: -1n, type: platform.int };
  while (!parser.take("}")) {
    const name2 = parser.name();
    readAttributes(parser);
    const given = parser.take("=") ? parser.grammar.assignment(parser) : void 0;
    const next = typeof last.value === "bigint" ? last.value + 1n : last.value;
    const value = given === void 0 ? next : tolerate(() => constantValueOf(given, platform));
    let type = fixed?.kind === "integer" ? fixed : platform.int;
    if (fixed === void 0 && typeof value === "bigint" && !contains(machineRange(type), spanning([value]))) {
      const own = promoted(given === void 0 ? last.type : folded(given, platform).type, platform);
      type = contains(machineRange(own), spanning([value])) ? { ...own } : integer(64, true);
    }
    last = { kind: "constant", value, type };
    parser.bind(name2.text, name2, last);
    constants.set(name2.text, last);
    if (parser.peek() !== "}") parser.expect(",");
  }
  return constants;
}
function enumType(constants, { isPacked, problem }, { int, hasShortEnums }, fixed) {
  const names = /* @__PURE__ */ new Map();
  for (const [name2, { value }] of constants) {
    if (value instanceof InputError) return unsupported(value);
    if (!names.has(value)) names.set(value, name2);
  }
  const range = spanning([0n, ...names.keys()]);
  const types2 = [8, 16, 32, 64].filter((bits) => isPacked || hasShortEnums || bits >= int.bits).map((bits) => integer(bits, range.low < 0n));
  const type = (fixed === void 0 ? types2 : fixed.kind === "integer" ? [fixed] : []).find(
    (candidate) => contains(machineRange(candidate), range)
  );
  if (type === void 0 || problem) return unsupported(problem ?? "The constants of an enum must fit in its type.");
  for (const constant2 of constants.values()) if (constant2.type !== int || fixed) constant2.type = type;
  return { ...type, names };
}
function readEnum(parser, tag, attributes) {
  const key = `tag ${tag?.text}`;
  const fixed = parser.peek() === ":" && isAtType(parser, 1) && parser.take(":") ? readSpecifiers(parser).type : void 0;
  const isDefinition = parser.take("{");
  const earlier = tag && (isDefinition ? parser.scope.bindings.get(key) : parser.scope.lookup(key))?.type;
  if (!isDefinition && earlier !== void 0) return earlier;
  const type = isDefinition ? enumType(readConstants(parser, fixed), readAttributes(parser, attributes), parser.program.platform, fixed) : { ...fixed ?? unsupported(`The enum ${quote(tag.text)} is not defined.`) };
  if (earlier?.kind === "unsupported") Object.assign(earlier, type);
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
    case "if":
      return scoped(parser, () => {
        const [test, body] = [bracketed2(parser), substatement(parser)];
        return { kind: "if", at: first, test, body, otherwise: parser.take("else") ? substatement(parser) : void 0 };
      });
    case "switch":
      return scoped(parser, () => ({ kind: "switch", at: first, test: bracketed2(parser), body: substatement(parser) }));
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
      return readAssembler(parser, first);
    default:
      return loop(parser, first);
  }
}
function readStatement(parser) {
  return parser.nested(() => {
    const statements2 = [statement(parser)];
    while (statements2.at(-1).kind === "case" && parser.peek() !== "}") statements2.push(statement(parser));
    return statements2.length === 1 && statements2[0].kind !== "case" ? statements2[0] : { kind: "sequence", at: statements2[0].at, statements: statements2 };
  }, 2);
}
function scoped(parser, read2) {
  return parser.inScope(({ variables }) => {
    const body = read2();
    return variables.length === 0 ? body : { kind: "block", at: body.at, statements: [body], variables };
  });
}
function substatement(parser) {
  return parser.peek() === "{" ? readStatement(parser) : scoped(parser, () => readStatement(parser));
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
function typedParameters(parser, listed3) {
  const typed = /* @__PURE__ */ new Map();
  while (parser.peek() !== "{") {
    const specifiers = readSpecifiers(parser);
    do {
      const found = readNamed(parser, specifiers);
      typed.set(found.name.text, { ...found, type: decayed(found.type, parser.program.platform) });
    } while (parser.take(","));
    parser.expect(";");
  }
  return listed3.map((parameter2) => typed.get(parameter2.name?.text) ?? parameter2);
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
  const { words } = specifiers;
  parser.linkage.functions.push({
    symbol: owner,
    type: { ...declarator.type, parameters: parameters.map(({ type }) => type) },
    at: name2,
    parameters,
    body,
    isInline: words.has("inline"),
    isExternInline: declarator.attributes.isGnuInline && words.has("extern")
  });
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
  refusals.push(...parser.linkage.link(program));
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

// src/formats/c/library/compile.ts
function compile(text, user) {
  const program = new Program(user.platform);
  const errno = user.externals.get("errno");
  if (errno !== void 0) program.standard.bindings.set("errno", errno);
  const whole = errno === void 0 && text.includes("errno") ? `int errno; ${text}` : text;
  parseFile(
    tokenise(sourceOf("<library>", whole)).flatMap(({ tokens }) => tokens),
    program,
    []
  );
  return program.functions[0];
}

// src/formats/c/library/functions.ts
function order(a, b) {
  return `return (unsigned char) ${a} < (unsigned char) ${b} ? -1 : 1;`;
}
var ORDER = order("a[i]", "b[i]");
function lowered(c) {
  return `(${c} >= 'A' && ${c} <= 'Z' ? ${c} + 32 : ${c})`;
}
var TOKEN2 = `if (!s) s = NEXT; size_t n = __builtin_strspn(s, set); s += n; n = __builtin_strcspn(s, set);
  NEXT = s + n + (s[n] != 0); if (!n) return 0; if (s[n]) s[n] = 0; return s;`;
var [LOWER_A, LOWER_B] = [lowered("a[i]"), lowered("b[i]")];
var LOOPS = {
  memset: "void memset(char *to, char c, size_t n) { __within(to, n); for (size_t i = 0; i < n; i++) to[i] = c; }",
  memcpy: `void memcpy(char *to, const char *from, size_t n) { __within(to, n); __within(from, n);
    __apart(to, to == from ? 0 : n, from, n); for (size_t i = 0; i < n; i++) to[i] = from[i]; }`,
  memmove: `void memmove(char *to, const char *from, size_t n) { __within(to, n); __within(from, n);
    size_t i = 1; while (i < n && from + i != to) i++;
    if (i < n) for (i = n; i > 0; i--) to[i - 1] = from[i - 1]; else for (i = 0; i < n; i++) to[i] = from[i]; }`
};
var STRINGS = {
  memset: "void *memset(void *to, int c, size_t n) { __builtin_memset(to, c, n); return to; }",
  memcpy: "void *memcpy(void *to, const void *from, size_t n) { __builtin_memcpy(to, from, n); return to; }",
  memmove: "void *memmove(void *to, const void *from, size_t n) { __builtin_memmove(to, from, n); return to; }",
  bzero: "void bzero(void *to, size_t n) { __builtin_memset(to, 0, n); }",
  memcmp: `int memcmp(const char *a, const char *b, size_t n) {
    __within(a, n); __within(b, n); for (size_t i = 0; i < n; i++) if (a[i] != b[i]) ${ORDER} return 0; }`,
  memchr: "void *memchr(char *s, int c, size_t n) { for (size_t i = 0; i < n; i++) if (s[i] == (char) c) return s + i; return 0; }",
  strlen: "size_t strlen(const char *s) { size_t n = 0; while (s[n]) n++; return n; }",
  strnlen: "size_t strnlen(const char *s, size_t most) { size_t n = 0; while (n < most && s[n]) n++; return n; }",
  strcmp: `int strcmp(const char *a, const char *b) { size_t i = 0; for (; a[i] == b[i]; i++) if (!a[i]) return 0; ${ORDER} }`,
  strncmp: `int strncmp(const char *a, const char *b, size_t n) {
    for (size_t i = 0; i < n; i++) { if (a[i] != b[i]) ${ORDER} if (!a[i]) break; } return 0; }`,
  strcasecmp: `int strcasecmp(const char *a, const char *b) {
    size_t i = 0; for (; ${LOWER_A} == ${LOWER_B}; i++) if (!a[i]) return 0; ${order(LOWER_A, LOWER_B)} }`,
  strncasecmp: `int strncasecmp(const char *a, const char *b, size_t n) {
    for (size_t i = 0; i < n; i++) { if (${LOWER_A} != ${LOWER_B}) ${order(LOWER_A, LOWER_B)} if (!a[i]) break; } return 0; }`,
  strcpy: `char *strcpy(char *to, const char *from) {
    size_t i = 0; while (to[i] = from[i], from[i]) i++; __apart(to, i + 1, from, i + 1); return to; }`,
  strncpy: `char *strncpy(char *to, const char *from, size_t n) {
    size_t i = 0; for (; i < n && from[i]; i++) to[i] = from[i];
    __apart(to, i + (i < n), from, i + (i < n)); for (; i < n; i++) to[i] = 0; return to; }`,
  strcat: `char *strcat(char *to, const char *from) {
    size_t n = 0, i = 0; while (to[n]) n++; for (; from[i]; i++) to[n + i] = from[i];
    to[n + i] = 0; __apart(to, n + i + 1, from, i + 1); return to; }`,
  strncat: `char *strncat(char *to, const char *from, size_t most) {
    size_t n = 0, i = 0; while (to[n]) n++; for (; i < most && from[i]; i++) to[n + i] = from[i];
    to[n + i] = 0; __apart(to, n + i + 1, from, i + (i < most)); return to; }`,
  strchr: "char *strchr(char *s, int c) { for (; *s != (char) c; s++) if (!*s) return 0; return s; }",
  strrchr: `char *strrchr(char *s, int c) {
    size_t i = 0; while (s[i]) i++; for (; s[i] != (char) c; i--) if (!i) return 0; return s + i; }`,
  strstr: `char *strstr(char *s, const char *part) {
    for (size_t n = 0, i = 0; ; ) if (!part[i]) return s + n; else if (!s[n + i]) return 0;
      else if (s[n + i] == part[i]) i++; else n++, i = 0; }`,
  strspn: `size_t strspn(const char *s, const char *set) {
    size_t n = 0; for (size_t i = 0; set[i]; ) if (s[n] == set[i]) n++, i = 0; else i++; return n; }`,
  strcspn: `size_t strcspn(const char *s, const char *set) {
    size_t n = 0; for (size_t i = 0; s[n] != set[i]; ) if (set[i]) i++; else n++, i = 0; return n; }`,
  strpbrk: `char *strpbrk(char *s, const char *set) {
    size_t n = 0; for (size_t i = 0; s[n] != set[i]; ) if (set[i]) i++; else n++, i = 0; return s[n] ? s + n : 0; }`,
  strtok_r: `char *strtok_r(char *s, const char *set, char **next) { ${TOKEN2.replaceAll("NEXT", "*next")} }`,
  strtok: `char *strtok(char *s, const char *set) { static char *next; ${TOKEN2.replaceAll("NEXT", "next")} }`,
  ...Object.fromEntries(["l", "ul", "ll", "ull"].map((suffix) => [`strto${suffix}`, inBase(suffix)])),
  // The next of the variable arguments, which must have this size. That of a pointer is 0.
  __va_number: "long long __va_number(va_list next, int size) { if (next->size != size) __builtin_trap(); return next->number; }",
  __va_pointer: "void *__va_pointer(va_list next, int size) { if (next->size != size) __builtin_trap(); return next->pointer; }",
  atoi: decimal("int", "atoi"),
  atol: decimal("long", "atol"),
  toupper: "int toupper(int c) { return c >= 'a' && c <= 'z' ? c - 32 : c; }",
  tolower: `int tolower(int c) { return ${lowered("c")}; }`
};
function decimal(type, name2) {
  return `${type} ${name2}(const char *s) {
    size_t i = 0; ${type} n = 0; while (s[i] == ' ' || s[i] >= 9 && s[i] <= 13) i++;
    _Bool minus = s[i] == '-'; if (minus || s[i] == '+') i++;
    for (; s[i] >= '0' && s[i] <= '9'; i++) n = 10 * n - (s[i] - '0'); return minus ? n : -n; }`;
}
function inBase(suffix) {
  const [isSigned, long] = [!suffix.startsWith("u"), suffix.endsWith("ll") ? "long long" : "long"];
  const digit = (c) => `(${c} >= '0' && ${c} <= '9' ? ${c} - '0' : ${c} >= 'a' && ${c} <= 'z' ? ${c} - 87 : ${c} >= 'A' && ${c} <= 'Z' ? ${c} - 55 : 36)`;
  return `${isSigned ? "" : "unsigned "}${long} strto${suffix}(char *s, char **end, unsigned base) {
    size_t i = 0; while (s[i] == ' ' || s[i] >= 9 && s[i] <= 13) i++;
    _Bool minus = s[i] == '-', over = 0; if (minus || s[i] == '+') i++;
    if ((base == 0 || base == 16) && s[i] == '0' && (s[i + 1] == 'x' || s[i + 1] == 'X') && ${digit("s[i + 2]")} < 16) i += 2, base = 16;
    if (base == 0) base = s[i] == '0' ? 8 : 10;
    unsigned ${long} n = 0, most = ${isSigned ? `(unsigned ${long}) -1 / 2 + minus` : "-1"};
    size_t stop = 0;
    for (unsigned char digit; (digit = ${digit("s[i]")}) < base; stop = ++i)
      if (n > (most - digit) / base) over = 1; else n = n * base + digit;
    if (end) *end = s + stop;
    if (over) errno = 34, n = most${isSigned ? "" : ", minus = 0"};
    return minus ? -n : n; }`;
}
var CLASSES = {
  isalnum: [8, 48, 57, 65, 90, 97, 122],
  isalpha: [1024, 65, 90, 97, 122],
  isascii: [1, 0, 127],
  isblank: [1, 9, 9, 32, 32],
  iscntrl: [2, 0, 31, 127, 127],
  isdigit: [2048, 48, 57],
  isgraph: [32768, 33, 126],
  islower: [512, 97, 122],
  isprint: [16384, 32, 126],
  ispunct: [4, 33, 47, 58, 64, 91, 96, 123, 126],
  isspace: [8192, 9, 13, 32, 32],
  isupper: [256, 65, 90],
  isxdigit: [4096, 48, 57, 65, 70, 97, 102]
};
function classTest(name2) {
  const [result, ...ends] = CLASSES[name2];
  const tests = ends.flatMap((low, i) => i % 2 === 0 ? `c >= ${low} && c <= ${ends[i + 1]}` : []);
  return `int ${name2}(int c) { return ${tests.join(" || ")} ? ${result} : 0; }`;
}
var BITS = {
  popcount: "int n = 0; for (; x; x >>= 1) n += x & 1; return n;",
  parity: "int n = 0; for (; x; x >>= 1) n += x & 1; return n & 1;",
  ctz: "int n = 0; if (!x) __builtin_trap(); for (; !(x & 1); x >>= 1) n++; return n;",
  clz: "int n = 8 * (int) sizeof x; if (!x) __builtin_trap(); for (; x; x >>= 1) n--; return n;",
  ffs: "int n = 1; if (!x) return 0; for (; !(x & 1); x >>= 1) n++; return n;"
};
function definitionOf(written) {
  const name2 = written.replace(/^__builtin_/, "");
  if (Object.hasOwn(STRINGS, name2)) return STRINGS[name2];
  if (Object.hasOwn(CLASSES, name2)) return classTest(name2);
  const [, stem, longs] = /^(popcount|parity|ctz|clz|ffs)(l{0,2})$/.exec(name2) ?? [];
  if (stem === void 0 || name2 === written && stem !== "ffs") return void 0;
  return `int ${name2}(unsigned ${"long ".repeat(longs.length)}x) { ${BITS[stem]} }`;
}

// src/formats/c/lower/builtins.ts
function isPure({ kind }) {
  return /^(nondet|abs|swap|list|allocate|expect|random|stub|primask)$/.test(kind);
}
function isErrorFunction(builtin) {
  return builtin?.kind === "assert" || builtin?.kind === "error";
}
var MASKING2 = new Map([
  ...["__disable_irq", "cli", "__VERIFIER_atomic_begin"].map((name2) => [name2, { kind: "mask", value: 1 }]),
  ...["__enable_irq", "sei", "__VERIFIER_atomic_end"].map((name2) => [name2, { kind: "mask", value: 0 }]),
  ["__set_PRIMASK", { kind: "mask" }],
  ["__get_PRIMASK", { kind: "primask" }]
]);
function builtinsOf({ char, int, long, size }) {
  const inputs = {
    bool: BOOL2,
    _Bool: BOOL2,
    char,
    uchar: BYTE,
    short: integer(16, true),
    ushort: integer(16, false),
    int,
    uint: integer(int.bits, false),
    unsigned: integer(int.bits, false),
    long,
    ulong: integer(long.bits, false),
    longlong: LONG_LONG,
    ulonglong: integer(64, false),
    size_t: size
  };
  const each = (names, builtin) => names.split(" ").map((name2) => [name2, builtin]);
  return new Map([
    ...Object.entries(inputs).flatMap(([name2, type]) => each(`__VERIFIER_nondet_${name2}`, { kind: "nondet", type })),
    ...Object.entries({ abs: int, labs: long, llabs: LONG_LONG }).flatMap(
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
    ...each("puts putchar fputs fputc putc fflush perror srand __builtin_prefetch", { kind: "output" }),
    ...each("printf fprintf sprintf snprintf vprintf vfprintf vsprintf vsnprintf", { kind: "format" }),
    ...each("__va_first", { kind: "list" }),
    ...["within", "apart"].flatMap((kind) => each(`__${kind}`, { kind })),
    ...[16, 32, 64].flatMap((bits) => each(`__builtin_bswap${bits}`, { kind: "swap", type: integer(bits, false) })),
    ...Object.entries({ add: "+", sub: "-", mul: "*" }).flatMap(([stem, operator]) => [
      ...each(`__builtin_${stem}_overflow`, { kind: "overflow", operator }),
      ...[int, long, LONG_LONG].flatMap(
        ({ bits }, longs) => [..."su"].flatMap((sign) => {
          const type = integer(bits, sign === "s");
          return each(`__builtin_${sign}${stem}${"l".repeat(longs)}_overflow`, { kind: "overflow", operator, type });
        })
      )
    ])
  ]);
}

// src/formats/c/lower/callees.ts
function namedBy(callee) {
  if (callee.kind === "dereference" || callee.kind === "address") return namedBy(callee.operand);
  return callee.kind === "name" && callee.binding?.kind === "function" ? callee.binding : void 0;
}
function isIntrinsic(name2) {
  return /^__(builtin|atomic|sync)_/.test(name2);
}
var Callees = class {
  constructor(program, stubs, hasInterrupts) {
    this.program = program;
    this.stubs = stubs;
    this.hasInterrupts = hasInterrupts;
    this.platform = program.platform;
    this.builtins = builtinsOf(program.platform);
  }
  program;
  stubs;
  hasInterrupts;
  builtins;
  platform;
  meanings = /* @__PURE__ */ new Map();
  compiled = /* @__PURE__ */ new Map();
  stepping = /* @__PURE__ */ new Map();
  meaningOf(symbol) {
    if (!this.meanings.has(symbol)) this.meanings.set(symbol, this.find(symbol));
    return this.meanings.get(symbol);
  }
  /** The function that the reader's own C text defines. */
  supplied(text) {
    if (!this.compiled.has(text)) this.compiled.set(text, compile(text, this.program));
    return this.compiled.get(text);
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
    if (node.kind === "atomic") return node.operator !== "load" && node.operator !== "fence";
    if (node.kind === "literal") return !node.variable.isStatic;
    if (node.kind === "conditional") return /^(struct|void)$/.test(typeOf(node, this.platform).kind);
    return /^(assignment|update|comma|statements)$/.test(node.kind);
  }
  /** A definition comes first. A stub comes last, unless it is named in full, and never replaces an assertion or a mask that matters. */
  find(symbol) {
    const { name: name2, definition, type } = symbol;
    if (definition !== void 0) return { kind: "defined", symbol };
    const builtin = this.builtins.get(name2) ?? this.builtins.get(name2.replace(/^__builtin_/, ""));
    if (isErrorFunction(builtin) || builtin?.kind === "assume" || builtin?.kind === "nondet") return builtin;
    if (this.hasInterrupts && MASKING2.has(name2)) return MASKING2.get(name2);
    if (this.stubs.includes(name2)) return { kind: "stub" };
    if (builtin !== void 0) return builtin;
    const text = definitionOf(name2);
    if (text !== void 0) return { kind: "defined", symbol: this.supplied(text) };
    if (isIntrinsic(name2)) return void 0;
    const isInput = name2.startsWith("__VERIFIER_nondet_") && !symbol.isImplicit && type.returns.kind === "integer";
    return isInput || this.stubs.some((pattern) => picomatch.isMatch(name2, pattern)) ? { kind: "stub" } : MASKING2.get(name2);
  }
};

// src/formats/c/lower/reach.ts
function isCharacter(type) {
  return type.kind === "integer" && type.bits === 8;
}
function isBuffer({ type }) {
  return type.kind === "array" && isCharacter(type.of);
}
function fits(a, b) {
  return isAlike(a, b) && bytesIn(a) === bytesIn(b);
}
function objectAt(whole, offset2, type) {
  if (whole.offset === offset2 && fits(whole.type, type) && whole.width === 8 * bytesIn(type)) return whole;
  const parts = whole.hasParts ? [...whole.partsIn(offset2, offset2 + 1)] : [];
  return parts.map((part) => objectAt(part, offset2, type)).find(Boolean);
}
function standsForParent({ parent, type, offset: offset2 }) {
  if (parent === void 0 || type.kind === "array") return false;
  return parent.isUnion || type.kind === "struct" && parent.type.kind === "struct" && parent.offset === offset2;
}
function extentOf({ region }) {
  let { whole } = region;
  if (whole.isView) return whole.viewed;
  while (standsForParent(whole)) whole = whole.parent;
  while (whole.parent?.type.kind === "array") whole = whole.parent;
  return whole;
}
function adapted(addresses, position, type, goesBack, isCast) {
  const { region, index } = position;
  const { root } = region.whole;
  const offset2 = offsetOf(position);
  const leaves = goesBack && isCharacter(type) && (region.whole.isView || isCast && index === 0 && offset2 > 0);
  if (fits(region.type, type) && !leaves) return position;
  if (isCharacter(type)) {
    const extent = goesBack ? root : extentOf(position);
    const bytes = isBuffer(extent) ? extent : extent.bytes;
    return { region: addresses.elementsOf(bytes), index: offset2 - extent.offset / 8 };
  }
  const isEnd = index === region.length;
  const object = objectAt(root, 8 * (isEnd ? offset2 - bytesIn(type) : offset2), type);
  const found = object && addresses.positionOf(object);
  if (found !== void 0) return { region: found.region, index: found.index + Number(isEnd) };
  const buffer = extentOf(position);
  if (!isBuffer(buffer) || hasPointers(type) || bytesIn(type) === 0) return void 0;
  const [start, size] = [offset2 - buffer.offset / 8, bytesIn(type)];
  return { region: addresses.elementsOf(buffer.overlay(type, start % size)), index: Math.floor(start / size) };
}
function reached(context, { targets, isCast, type: { to } }, type, at, goesBack = false) {
  const { addresses } = context.memory;
  const found = [];
  let other2;
  context.spend(targets.size, at);
  for (const address2 of targets) {
    const held = addresses.positionAt(address2);
    if (held === void 0 || context.setsOf(held.region.whole) === void 0) continue;
    const position = type === void 0 ? held : adapted(addresses, held, type, goesBack, isCast || to.kind === "void");
    if (position !== void 0) found.push({ address: address2, position });
    else if (!held.region.whole.isView) other2 = held.region.whole;
    else other2 ??= held.region.whole.viewed;
  }
  if (other2 === void 0) return found;
  const message = `This uses ${quote(other2.name)} through a pointer to another type`;
  if (found.length === 0 && !context.running.readsArguments)
    refuse(at, `${message}, which is not supported. Copy its bytes with memcpy.`);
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
  const buffer = objects.find(({ object }) => object.isView && !isCharacter(type))?.object.viewed;
  if (buffer !== void 0)
    context.warn(
      at,
      `This uses the bytes of ${quote(buffer.name)} as another type. Neither alignment nor strict aliasing is checked.`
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
  const goesBack = fixed === void 0 ? sign < 0n || delta.range !== void 0 && delta.range.high <= 0n : fixed < 0n;
  const objects = reached(context, pointer, type, at, goesBack);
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

// src/formats/c/lower/comparisons.ts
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
function overlapping(context, operands2, at) {
  const [a, b] = [0, 2].map((i) => ({
    ...located(context, operands2[i], at),
    count: chosen(operands2[i + 1].cases)
  }));
  const startsIn = (one, other2) => and(compare(one.count, ">", ZERO), compare(one.offset, "<", add(other2.offset, other2.count)));
  const [first, second] = [0, 2].map(
    (i) => new Set(
      reached(context, operands2[i], void 0, at).map(({ position }) => position.region.whole.root)
    )
  );
  if (![...first].some((root) => second.has(root))) return FALSE;
  const clash = and(compare(a.object, "==", b.object), startsIn(a, b), startsIn(b, a));
  return checked(context.variables, "a copy between bytes that overlap", clash);
}
function difference(context, left, right, at) {
  const { term, fails } = distance(context, left, right, at);
  const { ptrdiff } = context.platform;
  return plain(
    ptrdiff,
    divide("/", term, constant(BigInt(bytesIn(strideType(left, at))))),
    fails,
    machineRange(ptrdiff)
  );
}
function mergeable(lefts, rights) {
  const bytesOf2 = ({ position }) => position.region.whole.origin.variable?.bytes;
  const [a, b] = [lefts, rights].map((side) => side.filter((each) => bytesOf2(each) !== void 0));
  const starts = (side) => side.filter(({ position }) => position.index === 0);
  const endsWith = (inner, start) => inner.position.region.whole.root !== start.position.region.whole.root && bytesOf2(inner).slice(offsetOf(inner.position)) === bytesOf2(start);
  return [
    ...starts(a).flatMap((x) => b.filter((y) => endsWith(y, x)).map((y) => [x.address, y.address])),
    ...starts(b).flatMap((y) => a.filter((x) => endsWith(x, y)).map((x) => [x.address, y.address]))
  ];
}
function areEqual(context, left, right, at) {
  const placeOf2 = ({ position }) => `${position.region.whole.origin.rank} ${offsetOf(position)}`;
  const [lefts, rights] = [reached(context, left, void 0, at), reached(context, right, void 0, at)];
  const others = groupBy(rights, placeOf2);
  const merged = mergeable(lefts, rights).map(([a, b]) => and(equals(left.term, a), equals(right.term, b)));
  if (merged.length > 0)
    context.warn(at, "The linker may merge these strings, so their addresses may be equal or not.");
  const perhaps = merged.length > 0 ? [and(some(merged), equals(context.variables.choose(machineRange(BOOL2)), 1))] : [];
  const aliases = lefts.flatMap(
    (one) => (others.get(placeOf2(one)) ?? []).filter(({ address: address2 }) => address2 !== one.address).map(({ address: address2 }) => and(equals(left.term, one.address), equals(right.term, address2)))
  );
  return some([compare(left.term, "==", right.term), ...aliases, ...perhaps]);
}
function comparePointers(context, operator, left, right, at) {
  if (operator === "==" || operator === "!=") {
    const equal = areEqual(context, left, right, at);
    return indicator(
      operator === "==" ? equal : not(equal),
      or(useFails(context, left), useFails(context, right)),
      context.platform.int
    );
  }
  const { term, fails } = distance(context, left, right, at);
  return indicator(compare(term, operator, ZERO), fails, context.platform.int);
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
  if (symbol?.isWeak && symbol.definition === void 0)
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
function isSpecial(context, target, at) {
  return isShared(context, target, at) || isStatusRegister(context, target);
}
function oldValue(context, target, at) {
  return (target.type.isAtomic ? load : fetch)(context, target, at);
}
function readsBack(context, target, at) {
  if (isSpecial(context, target, at)) return false;
  const { type, options } = target;
  const only = options.length === 1 ? options[0].object : void 0;
  return only !== void 0 && !type.isVolatile && !only.type.isVolatile && !only.isView && type.kind !== "struct";
}
function write(context, node, target, value, earlier, kept) {
  const { at } = node;
  const waiting = kept && lvalueOf(temporary(context, node, target.type));
  const others = () => kept ? [changeOf(context, waiting, kept, at)] : [];
  const once = (change) => applyOnce(context, at, change, earlier);
  const own = () => isStatusRegister(context, target) ? statusChange(context, value, at) : changeOf(context, target, value, at);
  const names = isShared(context, target, at) ? storeShared(context, at, target, value, others(), once) : once(together([own(), ...others()]));
  for (const name2 of names) context.effects.assigns.add(name2);
  return waiting ?? { ...target, fails: FALSE };
}
function assignment(context, node, isUsed) {
  const { operator, left, right, at } = node;
  const variable2 = operator === "" && left.kind === "name" ? locate(context, left) : void 0;
  if (variable2 !== void 0 && !isSpecial(context, variable2, at) && (!isUsed || readsBack(context, variable2, at))) {
    for (const name2 of store(context, at, variable2.options[0].object, right)) context.effects.assigns.add(name2);
    return variable2;
  }
  let target;
  let operands2 = [];
  const { assigns } = context.track(at, () => {
    operands2 = unsequenced(context, at, [left, right], (part, i) => {
      if (i === 1) return context.evaluate(part, operator === "" ? typeOf(left, context.platform) : void 0);
      target = pinned(context, locate(context, part), left.at);
      return operator === "" ? target : oldValue(context, target, left.at);
    });
  });
  const [old, operand] = operands2;
  const value = converted(
    context,
    operator === "" ? operand : operate(context, operator, old, operand, at),
    target.type,
    at
  );
  return write(context, node, target, value, assigns, isUsed && !readsBack(context, target, at) ? value : void 0);
}
function update(context, node, isUsed) {
  const { operator, operand, isPrefix, at } = node;
  let target;
  const { assigns } = context.track(at, () => {
    target = pinned(context, locate(context, operand), operand.at);
  });
  const { type } = target;
  const old = oldValue(context, target, operand.at);
  const value = converted(context, operate(context, operator, old, literal(context.platform.int, 1), at), type, at);
  const isUndone = type.kind === "integer" && !type.isBool && (type.signed || type.bits !== context.platform.int.bits - 1);
  const isKnown = readsBack(context, target, at) && (isPrefix || isUndone);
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
  const undone = operate(context, operator === "+" ? "-" : "+", result, literal(context.platform.int, 1), at);
  return convert({ ...undone, fails: FALSE }, type, context.variables);
}

// src/formats/c/lower/intrinsics.ts
function swapped({ variables }, value, type) {
  const whole = boundedOf(convert(value, type, variables), variables);
  const bytes = Array.from(
    { length: type.bits / 8 },
    (_, i) => scale(slice(whole, 8 * i, 8 * i + 8), powerOfTwo(type.bits - 8 * i - 8))
  );
  return plain(type, sum(bytes), value.fails, machineRange(type));
}
function overflowing(context, call2, { operator, type }, [left, right, pointer]) {
  const { variables, running } = context;
  const { at } = call2;
  if (!isPointer(pointer) || pointer.type.to.kind !== "integer") refuse(at, "This needs a pointer to an integer.");
  const operands2 = [left, right].map(
    (each) => type ? convert(integerOf(each, at), type, variables) : integerOf(each, at)
  );
  const [a, b] = operands2.map((operand) => boundedOf(operand, variables));
  const term = (operator === "+" ? add : operator === "-" ? subtract : multiply)(a.term, b.term);
  const exact = plain(LONG_LONG, term, or(left.fails, right.fails), exactRange(operator, a.range, b.range));
  const overflows = indicator(outside(exact, exact.range, machineRange(pointer.type.to)), exact.fails, BOOL2);
  const result = lvalueOf(context.memory.temporary(call2.callee, running, running.name, "value", BOOL2));
  const target = pinned(context, dereference(context, pointer, at), at);
  const [value, answer2] = [wrap(exact, pointer.type.to, variables), changeOf(context, result, overflows, at)];
  const once = (change) => apply(context, at, change);
  if (isShared(context, target, at)) storeShared(context, at, target, value, [answer2], once);
  else once(together([changeOf(context, target, value, at), answer2]));
  return load(context, result, at);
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
  const isGone = (cell) => context.owns(cell) && cell.origin.kind !== "alloca" && !staying.has(cell.origin.variable);
  end(context, roots, isGone, at);
}
function leaveFunction(context, at) {
  const isOwn = (object) => context.owns(object);
  end(context, [...context.memory.addresses.taken].filter(isOwn), isOwn, at);
}
var HEAP = "A heap is not supported";
function allocate(context, call2, name2, wanted) {
  const { memory, running } = context;
  const { at } = call2;
  const factors = call2.operands.map((operand) => constantOf(integerOf(context.evaluate(operand), operand.at)));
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
  if (!allocations.has(call2)) {
    const of = { ...wanted.to, isConst: false };
    const lifetime = name2 === "alloca" ? { kind: "alloca", owner: running } : { kind: "malloc" };
    const origin = {
      name: memory.variables.invent(running.name, "memory"),
      ...lifetime,
      start: name2 === "calloc" ? "zero" : "arbitrary"
    };
    allocations.set(
      call2,
      memory.create(origin, bytes === size ? of : { kind: "array", of, length: Number(bytes / size) })
    );
    if (name2 !== "alloca") memory.notes.add("An allocation never fails.");
  }
  context.enter(newPoint());
  context.here.once = new InputError(`${HEAP}: this ${quote(name2)} may run more than once.`, context.spanAt(at));
  context.marked.push(context.here);
  context.enter(newPoint());
  const pointer = (bytes === size ? addressOf : firstElement)(context, lvalueOf(allocations.get(call2)), at);
  return { ...pointer, type: pointerTo(wanted.to, context.platform) };
}
function free(context, pointer, at) {
  if (context.memory.handler !== void 0) refuse(at, `${HEAP}: a handler cannot free memory.`);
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

// src/formats/c/lower/variadic.ts
function passRest(context, activation, values, at) {
  const { memory, platform } = context;
  const { symbol } = activation;
  const type = { kind: "array", of: listType(platform).to, length: values.length + 1 };
  const array = memory.temporary(activation, symbol, symbol.name, "arguments", type);
  const set = (index, member, value) => changeOf(context, lvalueOf(array.part(index).part(member)), value, at);
  activation.rest = array;
  leaveUnset(context, array, at);
  return [
    ...values.flatMap((value, i) => {
      const size = argumentSize(value.type, platform) ?? refuse(at, "A variable argument must be an integer or a pointer.");
      return [set(i, 0, literal(BYTE, size)), set(i, size === 0 ? 2 : 1, value)];
    }),
    set(values.length, 0, literal(BYTE, machineRange(BYTE).high))
  ];
}
function firstOfRest(context, at) {
  const array = context.stack.at(-1)?.rest ?? refuse(at, "'va_start' needs a call with variable arguments.");
  return firstElement(context, lvalueOf(array), at);
}

// src/formats/c/lower/inputs.ts
function argumentsOf({ operands: operands2, at }, name2, count) {
  if (operands2.length !== count)
    refuse(at, `${quote(name2)} takes ${count} argument${count === 1 ? "" : "s"}, not ${operands2.length}.`);
  return operands2;
}
function evaluateAll(context, at, nodes, types2 = []) {
  return unsequenced(
    context,
    at,
    nodes,
    (node, i) => asArgument(context, nodes, i, () => context.evaluate(node, types2[i]))
  );
}
function madeUp(context, type, make, at) {
  if (type.kind !== "struct") return make(context, type) ?? refuseType(type, at);
  return { type, parts: shapeOf(type, at).map((cell) => make(context, cell.type)), fails: FALSE };
}
function warnOfStub(context, { name: name2, type, neverReturns }, values, at) {
  const { addresses } = context.memory;
  const warn = (text) => context.warn(at, `The stub ${quote(name2)} ${text}`);
  const advice = "If the real one does, define it in the harness.";
  const isWritable2 = (target) => {
    const position = addresses.positionAt(target);
    return position !== void 0 && !position.region.type.isConst;
  };
  if (neverReturns) warn("returns, though it is declared not to. Define it in the harness, with exit or reach_error.");
  for (const [i, value] of values.entries()) {
    if (!isPointer(value)) continue;
    const [parameter2, targets] = [type.parameters?.[i] ?? value.type, [...value.targets]];
    if (parameter2.kind === "pointer" && !parameter2.to.isConst && targets.some(isWritable2))
      warn(`is given a pointer, and changes nothing through it. ${advice}`);
    for (const callback of targets.flatMap((target) => addresses.functionAt(target) ?? []))
      warn(`is given the function ${quote(callback.name)}, and never calls it. ${advice}`);
  }
}
function stubbed(context, symbol, values, isUsed, at) {
  warnOfStub(context, symbol, values, at);
  if (isUsed && symbol.isImplicit)
    context.warn(at, `The stub ${quote(symbol.name)} has no declaration, so it returns an 'int'. Declare it.`);
  const result = isUsed ? madeUp(context, symbol.type.returns, arbitrary, at) : literal(context.platform.int, 0);
  recordInput(context, symbol, at, isUsed ? result : void 0);
  return { ...result, fails: some(values.map(({ fails }) => fails)) };
}
function warnOfInput(context, { name: name2, type, isImplicit }, own, at) {
  const { returns } = type;
  if (isImplicit || returns.kind !== "integer" || contains(machineRange(returns), machineRange(own))) return;
  const advice = "Declare it with that type, or give it another suffix.";
  context.warn(at, `${quote(name2)} gives values of the type in its name, and not of the declared one. ${advice}`);
}
function pureCall(context, call2, builtin, wanted) {
  const { variables, platform } = context;
  const { at } = call2;
  const symbol = namedBy(call2.callee);
  const operands2 = (count) => evaluateAll(context, at, argumentsOf(call2, symbol.name, count));
  switch (builtin.kind) {
    case "nondet": {
      operands2(0);
      warnOfInput(context, symbol, builtin.type, at);
      const value = indeterminate(context, builtin.type);
      recordInput(context, symbol, at, value);
      return value;
    }
    case "primask":
      operands2(0);
      return readMask(context, at);
    case "random": {
      operands2(0);
      const range = { low: 0n, high: machineRange(platform.int).high };
      const value = plain(platform.int, variables.choose(range), FALSE, range);
      recordInput(context, symbol, at, value);
      return value;
    }
    case "abs": {
      const value = convert(integerOf(operands2(1)[0], at), builtin.type, variables);
      return ternary(
        binary("<", value, literal(platform.int, 0), variables, at),
        unary("-", value, variables, at),
        value,
        variables
      );
    }
    case "list":
      return firstOfRest(context, at);
    case "swap":
      return swapped(context, integerOf(operands2(1)[0], at), builtin.type);
    case "expect": {
      const [value, likely] = operands2(2);
      return { ...convert(integerOf(value, at), platform.long, variables), fails: or(value.fails, likely.fails) };
    }
    case "allocate":
      argumentsOf(call2, symbol.name, builtin.name === "calloc" ? 2 : 1);
      return allocate(context, call2, builtin.name, wanted);
    default:
      return stubbed(context, symbol, evaluateAll(context, at, call2.operands), wanted?.kind !== "void", at);
  }
}

// src/formats/c/lower/atomics.ts
function objectOf(context, pointer, at) {
  return isPointer(pointer) ? dereference(context, pointer, at) : refuse(at, "An atomic operation needs a pointer here.");
}
function computed2(context, operator, type, old, operand, at) {
  const { variables } = context;
  if (type.kind === "pointer") {
    if (type.to.kind === "void" || problemOf(type.to) === void 0 && bytesIn(type.to) === 1)
      return operate(context, operator, old, operand, at);
    refuse(at, "Compilers differ on atomic arithmetic with a pointer to more than a byte, so it is not supported.");
  }
  if (type.kind !== "integer") refuseType(type, at);
  const natural = rangeOf(type, variables) === void 0 ? type : integer(type.bits, false);
  const [a, b] = [old, operand].map((each) => convert(integerOf(each, at), natural, variables));
  const result = operate(context, operator.at(-1), a, b, at);
  return convert(operator === "~&" ? unary("~", result, variables, at) : result, type, variables);
}
function onlyIf(condition, lvalue) {
  return { ...lvalue, options: lvalue.options.map(({ when, object }) => ({ when: and(condition, when), object })) };
}
function spuriousFailure(context, node, isWeak) {
  const { running, preemption, memory } = context;
  const weak = truthOf(context, isWeak, node.at);
  if (!preemption?.thread.higher.length || constantOf(weak) === 0n) return { fails: FALSE, changes: [] };
  const last = lvalueOf(memory.temporary(node.operands, running, running.name, "value", BOOL2));
  const [chosen2, before] = [indeterminate(context, BOOL2), load(context, last, node.at)];
  const fails = and(isNonZero(weak), isNonZero(chosen2), not(isNonZero(before)));
  return { fails, changes: [changeOf(context, last, indicator(fails, FALSE, BOOL2), node.at)] };
}
function outcomeOf(context, node, target, old, [first, second, third]) {
  const { operator, at } = node;
  const typed = (value) => converted(context, value, target.type, at);
  if (!operator.startsWith("compare")) {
    const stored2 = operator === "=" ? typed(first) : computed2(context, operator, target.type, old, first, at);
    return { stored: stored2, changes: [changeOf(context, target, stored2, at)] };
  }
  if (target.type.kind === "struct") refuse(at, "An atomic comparison of structs is not supported.");
  const expected = operator === "compare-exchange" ? objectOf(context, first, at) : void 0;
  const same = operate(context, "==", old, typed(expected ? fetch(context, expected, at) : first), at);
  const spurious = expected && spuriousFailure(context, node, third);
  const truth = and(isNonZero(same), not(spurious?.fails ?? FALSE));
  const changes = [
    { writes: [], fails: same.fails },
    changeOf(context, onlyIf(truth, target), second, at),
    ...expected ? [changeOf(context, onlyIf(not(truth), expected), old, at), ...spurious.changes] : []
  ];
  return { stored: second, changes, truth };
}
function atomicValue(context, node, isUsed) {
  const { operator, gives, at } = node;
  const { memory, running, platform } = context;
  const operands2 = evaluateAll(context, at, node.operands);
  const fails = some(operands2.map((operand) => operand.fails));
  if (operator === "fence") return { ...literal(platform.int, 0), fails };
  const object = objectOf(context, operands2[0], at);
  const target = { ...object, type: { ...object.type, isAtomic: true }, fails: or(object.fails, fails) };
  if (operator === "load") return fetch(context, target, at);
  context.effects.races ||= isShared(context, target, at);
  const old = load(context, target, at);
  const { changes, stored: stored2, truth } = outcomeOf(context, node, target, old, operands2.slice(1));
  const answer2 = () => truth === void 0 ? converted(context, old, BOOL2, at) : indicator(truth, FALSE, BOOL2);
  const result = !isUsed || gives === "nothing" ? void 0 : gives === "truth" ? answer2() : gives === "old" ? old : stored2;
  const waiting = result && lvalueOf(memory.temporary(node, running, running.name, "value", result.type));
  const kept = waiting ? [changeOf(context, waiting, result, at)] : [];
  apply(context, at, together([...changes, ...kept]));
  return waiting ? load(context, waiting, at) : literal(platform.int, 0);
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
    case "cast": {
      if (node.type.kind === "void") refuseType(VOID, at);
      const value = converted(context, evaluate2(context, node.operand, node.type), node.type, at);
      return isPointer(value) ? { ...value, isCast: true } : value;
    }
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
    case "atomic":
      return atomicValue(context, node, wanted?.kind !== "void");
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
      return lvalue.type.kind === "array" ? firstElement(context, lvalue, at) : fetch(context, lvalue, at);
    }
  }
}
function join(context, node, paths) {
  const values = paths.map(([, value]) => value);
  const type = values.every(isInteger) ? values.map((value) => value.type).reduce((a, b) => commonType(a, b, context.platform)) : typeOf(node, context.platform);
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
      [then, indicator(TRUE, FALSE, context.platform.int)],
      [otherwise, indicator(FALSE, FALSE, context.platform.int)]
    ]);
  }
  const shortCircuit = () => {
    const goesOn = (first) => {
      const holds2 = isNonZero(truthOf(context, first, node.at));
      return node.operator === "&&" ? holds2 : not(holds2);
    };
    return inSequence(
      context,
      () => evaluate2(context, node.left),
      (first) => evaluatedIf(
        context,
        () => goesOn(first),
        () => evaluate2(context, node.right)
      )
    );
  };
  const [left, right] = isLogical(node) ? shortCircuit() : unsequenced(context, node.at, [node.left, node.right], (operand) => evaluate2(context, operand));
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
  const armsAfter = (test2) => {
    const takes = (arm) => arm === 0 ? isNonZero(test2) : not(isNonZero(test2));
    return node.arms.map(
      (arm, i) => evaluatedIf(
        context,
        () => takes(i),
        () => evaluate2(context, arm)
      )
    );
  };
  const [test, arms] = inSequence(context, () => truthOf(context, evaluate2(context, node.test), at), armsAfter);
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

// src/formats/c/lower/branches.ts
var LOOKAROUND = 40;
function isHidden(test, within3) {
  return test.source === within3.source && test.start === within3.start && test.end === within3.end;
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
    this.type = promoted(value.type, context.platform);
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
  /** `leave` translates a `return`, and calls `cleanUp` once it has the value. Without it, this is a block inside an expression. */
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
    this.cleanUp(this.anchorAt(context.here), void 0);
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
    const blocks = this.cleanUp(source, target.locals);
    context.attempt(at, () => {
      leaveBlocks(context, blocks, target.blocks, at);
      bypass(context, source.locals, target.locals, at);
    });
    if (isGoto) context.here.goto = { span: context.spanAt(at), function: context.running.name };
    context.jump(target.point);
  }
  /** Makes the `cleanup` calls on the way to where `locals` are in scope, and returns the blocks that control is then in. */
  cleanUp(source, locals) {
    let { blocks } = source;
    for (const { variable: variable2, blocks: own } of cleanupsBetween(source.locals, locals)) {
      leaveBlocks(this.context, blocks, own, variable2.at);
      blocks = own;
      this.perform(variable2.cleanup);
    }
    return blocks;
  }
  return(node) {
    const leave = this.leave ?? refuse(node.at, "A 'return' inside an expression is not supported.");
    const source = this.anchorAt(this.context.here);
    if (cleanupsBetween(source.locals, void 0).length === 0) leave(node);
    else leave(node, () => this.cleanUp(source, void 0));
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
    leaveBlocks(this.context, this.cleanUp(this.anchorAt(this.context.here), locals), blocks, end2);
    [this.locals, this.blocks] = [locals, blocks];
  }
  test(node, within3, then, otherwise) {
    this.context.attempt(node.at, () => branch(this.context, node, then, otherwise, { within: within3 }), [then, otherwise]);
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
    else if (kind === "return") this.return(node);
    else if (kind === "goto") {
      context.effects.loops ||= this.labels.has(node.label.text);
      this.gotos.push({ node, source: this.anchor() });
      context.here = newPoint();
    } else if (kind === "unsupported") context.attempt(at, () => refuse(at, node.problem));
    else this.jump(this.anchor(), enclosing[kind] ?? refuse(at, `This ${quote(kind)} is not inside a loop.`), at);
  }
  declaration({ declared }, enclosing) {
    const repeats = !this.leave || this.context.stack.length > 1 || this.context.memory.handler !== void 0 || enclosing.continue !== void 0 || this.labels.size > 0;
    for (const { variable: variable2, at } of declared) {
      if (!variable2.isStatic) {
        this.locals = { variable: variable2, blocks: this.blocks, outer: this.locals };
        this.declared.add(variable2);
      }
      this.context.attempt(at, () => declareLocal(this.context, variable2, at, repeats));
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
  switch({ test, body, at: within3 }, enclosing) {
    const { context } = this;
    const { at } = test;
    let found;
    let checks = [];
    context.attempt(at, () => {
      found = integerOf(evaluate2(context, test), at);
      checks = context.variables.checks;
    });
    const value = found ?? plain(context.platform.int, context.variables.choose(void 0));
    const [source, cases, after2] = [this.anchor(), new Cases(context, value), this.anchorAt(newPoint())];
    context.here = newPoint();
    this.statement(body, { ...enclosing, break: after2, cases });
    context.enter(after2.point);
    const take = (guard, target, name2) => {
      const start = newPoint();
      context.here = source.point;
      context.way(at, { within: within3 }, and(not(value.fails), guard), start, name2);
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
function inline(context, activation, values, given) {
  const received = /* @__PURE__ */ new Set();
  const receiver = given && ((value, at) => {
    for (const name2 of context.track(at, () => given(value, at)).writes) received.add(name2);
  });
  const { stack, memory, variables, running: caller } = context;
  const { symbol, call: call2 } = activation;
  const { parameters, body } = symbol.definition;
  if (symbol.problem !== void 0) throw symbol.problem;
  if (body instanceof InputError) throw body;
  if (stack.some((frame) => frame.symbol === symbol)) {
    refuse(call2, `Recursion is not supported, and this calls ${quote(symbol.name)} while it runs. Use a loop.`);
  }
  const { returns } = symbol.type;
  if (receiver !== void 0 && returns.kind === "void")
    refuse(call2, "This has the type 'void', but a value is needed.");
  const after2 = newPoint();
  const leave = (at, node) => {
    if (receiver !== void 0) {
      const value = node === void 0 ? madeUp(context, returns, indeterminate, call2) : evaluate2(context, node, returns);
      const result = converted(context, value, returns, at);
      const isNull = symbol.returnsNonNull && isPointer(result) ? equals(result.term, NULL) : FALSE;
      const cause = "a null result of a function that is declared 'returns_nonnull'";
      receiver(
        isFalse(isNull) ? result : { ...result, fails: or(result.fails, checked(variables, cause, isNull)) },
        at
      );
    } else if (node !== void 0 && returns.kind === "pointer") context.drop(at, evaluate2(context, node, returns));
    else if (node !== void 0) perform(context, node);
  };
  const leaveAfter = (at, node, cleanUp) => {
    if (receiver === void 0 || node === void 0) {
      if (node !== void 0) leave(at, node);
      cleanUp();
      if (node === void 0) leave(at, node);
      return;
    }
    const waiting = lvalueOf(memory.temporary(body, symbol, symbol.name, "result", returns));
    assign(context, at, waiting, evaluate2(context, node, returns));
    cleanUp();
    receiver(load(context, waiting, at), at);
  };
  const translate2 = () => {
    for (const parameter2 of parameters) declare(context, parameter2);
    if (values !== void 0 && parameters.length > 0) {
      const passes = parameters.map(
        (parameter2, i) => changeOf(context, lvalueOf(memory.objectOf(parameter2, call2)), values[i], call2)
      );
      if (symbol.readsArguments) passes.push(...passRest(context, activation, values.slice(parameters.length), call2));
      apply(context, call2, together(passes), caller);
    }
    new Body(context, ({ at, value }, cleanUp) => {
      context.attempt(at, () => cleanUp ? leaveAfter(at, value, cleanUp) : leave(at, value));
      context.jump(after2);
    }).translate(body);
    leave(lastOf(body.at), void 0);
    context.enter(after2);
    if (symbol.neverReturns && call2 !== void 0) {
      const cause = "a return from a function that is declared 'noreturn'";
      context.fail(lastOf(body.at), TRUE, symbol, [{ cause, when: TRUE }]);
      context.here = newPoint();
    }
    if (values !== void 0) leaveFunction(context, lastOf(body.at));
  };
  const hideLocals = ({ reads, writes: writes2, assigns }) => {
    for (const names of [reads, writes2])
      for (const name2 of names) if (variables.cells.get(name2).origin.owner === symbol) names.delete(name2);
    assigns.clear();
  };
  stack.push(activation);
  context.enter(newPoint());
  const { writes } = context.track(body.at, translate2, hideLocals);
  stack.pop();
  const changed = symbol.isPure ? [...writes].find((name2) => !received.has(name2)) : void 0;
  if (changed !== void 0 && call2 !== void 0)
    refuse(
      call2,
      `${quote(symbol.name)} changes ${quote(changed)}, but is declared 'pure' or 'const', so gcc may drop the call.`
    );
}
function passesNull(context, symbol, values, at) {
  const pointers = (symbol.type.parameters ?? []).flatMap((type, i) => {
    const isDeclared = symbol.nonNull?.some((index) => index === 0 || index === i + 1);
    return isDeclared && type.kind === "pointer" ? pointerOf(context, values[i], type, at) : [];
  });
  const nulls = pointers.filter(({ targets }) => targets.has(NULL)).map(({ term }) => equals(term, NULL));
  return checked(context.variables, "a null pointer for a parameter that is declared 'nonnull'", some(nulls));
}
function run(context, call2, symbol, values, receiver) {
  const count = symbol.definition.parameters.length;
  if (values.length < count || values.length > count && !symbol.type.isVariadic)
    argumentsOf(call2, symbol.name, count);
  const unread = symbol.readsArguments ? [] : values.slice(count).map(({ fails }) => fails);
  context.drop(call2.at, { fails: some([...unread, passesNull(context, symbol, values, call2.at)]) });
  context.visit(call2.at, () => inline(context, context.stack.at(-1).calling(call2, symbol), values, receiver));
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

// src/formats/c/memory/targets.ts
var Activation = class _Activation {
  constructor(symbol, call2) {
    this.symbol = symbol;
    this.call = call2;
  }
  symbol;
  call;
  /** Of its automatic variables and temporaries. */
  sets = /* @__PURE__ */ new Map();
  allocations = /* @__PURE__ */ new Map();
  /** Its variable arguments, if it reads them. */
  rest;
  calls = /* @__PURE__ */ new Map();
  calling(call2, symbol) {
    const callees = this.calls.get(call2) ?? /* @__PURE__ */ new Map();
    if (!callees.has(symbol)) this.calls.set(call2, callees.set(symbol, new _Activation(symbol, call2.at)));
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
    for (const table2 of [sets, this.ever]) if (!table2.has(cell)) table2.set(cell, /* @__PURE__ */ new Set());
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

// src/formats/c/interrupts/stages.ts
var MAX_SETS = 64;
var MAX_INTERLEAVED = 400;
var DONE = "done";
function advances({ whole, orders }, progress) {
  if (progress === DONE) return [];
  if (progress === "due") {
    const begun = { count: 1, orders: [...orders.keys()] };
    return orders.length === 0 ? [[DONE]] : [[DONE], [begun, { count: 1, update: whole }]];
  }
  const count = progress.count + 1;
  return progress.orders.map((order2) => [
    count > orders[order2].length ? DONE : { count, orders: [order2] },
    { count, update: orders[order2][count - 2] }
  ]);
}
function follows(read2, other2) {
  return read2.earlier.includes(other2) || [...read2.whole.values()].some((term) => termMentions(term, (name2) => other2.whole.has(name2)));
}
function stagesOf(reads) {
  const needs = reads.map((read2) => [...reads.keys()].filter((i) => follows(read2, reads[i])));
  const found = /* @__PURE__ */ new Map();
  const stageOf = (progress) => {
    const stage = progress.every((each) => each === DONE) ? DONE : JSON.stringify(progress);
    found.set(stage, progress);
    return stage;
  };
  stageOf(reads.map(() => "due"));
  const stages = /* @__PURE__ */ new Map();
  let [sets, overlapping2] = [0, false];
  for (const [stage, progress] of found) {
    const begun = progress.findIndex((each) => typeof each !== "string");
    const moves = reads.flatMap((read2, i) => {
      const isAside = begun >= 0 && begun !== i;
      if (needs[i].some((other2) => progress[other2] !== DONE)) return [];
      overlapping2 ||= isAside && progress[i] !== DONE;
      return advances(read2, progress[i]).map(([next, word]) => ({ read: read2, word, to: stageOf(progress.with(i, next)) }));
    });
    stages.set(stage, moves);
    if (begun < 0 && ++sets > MAX_SETS + reads.length) return void 0;
    if (overlapping2 && stages.size > MAX_INTERLEAVED) return void 0;
  }
  return stages;
}

// src/formats/c/interrupts/batches.ts
function usersOf(points, reads) {
  const users = /* @__PURE__ */ new Map();
  const add2 = (user, names) => {
    for (const name2 of names) users.set(name2, (users.get(name2) ?? /* @__PURE__ */ new Set()).add(user));
  };
  for (const point of points) for (const { written } of point.steps) add2(point, readsOf(written()));
  for (const read2 of reads) for (const term of read2.whole.values()) add2(read2, termVariables(term));
  return users;
}
function isPrivate({ variables, preemption }, { written, role }) {
  const { thread } = preemption;
  const isLocal = (name2) => /^(automatic|temporary)$/.test(variables.cells.get(name2).origin.kind);
  return role === void 0 && [...written().update.keys()].every((name2) => isLocal(name2) && !thread.shares(name2)) && ![...readsOf(written())].some((name2) => thread.sees(name2));
}
function wayToPrivateStep(context, after2, starts) {
  const way = /* @__PURE__ */ new Set([after2]);
  for (const { jump } of way) if (jump !== void 0) way.add(jump);
  const { steps, forgets } = [...way].at(-1);
  const isPlain = [...way].every((point) => !starts.has(point) && !point.label && !point.refusal && !point.once);
  return isPlain && !forgets && steps.length > 0 && steps.every((step) => isPrivate(context, step)) ? [...way] : void 0;
}
function addMove(context, { read: read2, word }, from, to, users, way) {
  const { at, whole, orders, span, unprotected } = read2;
  const add2 = (guard, update2) => {
    const words = word && [word.count, orders[0].length + 1];
    const origin = { span, function: read2.function, unprotected, ...partOf({ ...read2.access, words }) };
    addEdge(context, at, { guard, update: update2, from, to }, origin);
  };
  const isWhole = orders.length === 0 ? TRUE : not(isUnmasked(context, at));
  const user = way?.at(-1);
  if (word !== void 0) add2(word.count === 1 ? not(isWhole) : TRUE, word.update);
  else if (user === void 0) add2(isWhole, whole);
  else {
    const kept = new Map([...whole].filter(([name2]) => [...users.get(name2) ?? []].some((other2) => other2 !== user)));
    for (const step of user.steps) copyEdge(context, at, from, { ...step, unprotected }, isWhole, whole, kept);
    if (orders.length === 0) from.inputs = way.flatMap(({ inputs = [] }) => inputs);
  }
}
function addBatch(context, { before, after: after2, reads: all2 }, users, starts) {
  const reads = all2.filter(({ whole }) => [...whole.keys()].some((name2) => users.has(name2)));
  if (reads.length === 0) return;
  const stages = stagesOf(reads);
  if (stages === void 0) {
    const message = "C leaves open the order of these reads of what a handler changes, and they are too many to try each. Split this into statements.";
    before.refusal = new InputError(message, reads[0].span);
    context.marked.push(before);
    return;
  }
  const way = wayToPrivateStep(context, after2, starts);
  const points = new Map([...stages.keys()].map((stage) => [stage, stage === DONE ? after2 : newPoint()]));
  for (const [stage, moves] of stages)
    for (const move of moves)
      addMove(context, move, points.get(stage), points.get(move.to), users, move.to === DONE ? way : void 0);
  before.jump = [...points.values()][0];
}
function addBatches(context, start) {
  const { batches, reads } = context.preemption;
  if (batches.length === 0) return;
  const users = usersOf(pointsFrom(start), reads);
  const starts = new Set(batches.map(({ before }) => before));
  for (const batch of batches) addBatch(context, batch, users, starts);
}

// src/formats/c/interrupts/thread.ts
function looksLikeHandler({ name: name2, isInterrupt }) {
  return isInterrupt === true || /_(IRQHandler|vect)$/.test(name2);
}
var Thread = class {
  constructor(activation, priority, isFair) {
    this.activation = activation;
    this.priority = priority;
    this.isFair = isFair;
  }
  activation;
  priority;
  isFair;
  /** The variables that it reads and writes, as far as the rounds have found them. */
  reads = /* @__PURE__ */ new Set();
  writes = /* @__PURE__ */ new Set();
  /** The functions that it calls by name. */
  calls = /* @__PURE__ */ new Set();
  /** Those that can interrupt it. */
  higher = [];
  keys = /* @__PURE__ */ new Map();
  get name() {
    return this.activation.symbol.name;
  }
  /** Whether a handler may change the variable between two of its steps. */
  sees(name2) {
    return this.higher.some(({ writes }) => writes.has(name2));
  }
  /** Whether a handler may use the variable between two of its steps. */
  shares(name2) {
    return this.higher.some(({ reads, writes }) => reads.has(name2) || writes.has(name2));
  }
  /** An object that is the same in every round, for one purpose at one place of one inlined call. */
  keyOf(activation, at, purpose) {
    const places = this.keys.get(activation) ?? /* @__PURE__ */ new Map();
    const purposes = places.get(at) ?? /* @__PURE__ */ new Map();
    this.keys.set(activation, places.set(at, purposes));
    if (!purposes.has(purpose)) purposes.set(purpose, {});
    return purposes.get(purpose);
  }
};
var Preemption = class {
  constructor(thread) {
    this.thread = thread;
  }
  thread;
  batches = [];
  /** In the order of translation. */
  reads = [];
  /** Those of the left operands of the `&&`, `||` and `?:` around what is being translated. */
  earlier = [];
};

// src/formats/c/interrupts/handlers.ts
function handlerOf({ functions }, entry, { name: name2, priority, span }, top) {
  const fault = (message) => new InputError(message, span ?? spanOf(top));
  const [symbol, other2] = functions.filter((each) => each.name === name2);
  if (!Number.isSafeInteger(priority) || priority < 1)
    throw fault(`The priority of ${quote(name2)} must be a whole number from 1 up.`);
  if (symbol === void 0) {
    const near = nearest(
      name2,
      functions.map((each) => each.name)
    );
    throw fault(`The program defines no function ${quote(name2)} to be a handler. The nearest is ${quote(near)}.`);
  }
  const { at, parameters } = symbol.definition;
  if (symbol === entry) throw fault(`${quote(name2)} is the entry function, so it cannot be a handler.`);
  if (other2 !== void 0)
    refuse(
      other2.definition.at,
      `Two functions are called ${quote(name2)}, so the handler is not clear. Wrap one in a function of another name.`
    );
  if (parameters.length > 0)
    refuse(at, `The handler ${quote(name2)} has parameters. Name a function without any that calls it.`);
  return symbol;
}
function threadsOf(program, entry, interrupts, top) {
  if (interrupts.length === 0) return [];
  const symbols = interrupts.map((interrupt) => tolerate(() => handlerOf(program, entry.symbol, interrupt, top)));
  refuseAll(symbols.filter((symbol) => symbol instanceof InputError));
  const handlers = interrupts.map(
    ({ priority, isFair }, i) => new Thread(new Activation(symbols[i]), priority, isFair)
  );
  const threads = [new Thread(entry, 0, false), ...handlers];
  for (const { higher, priority } of threads) higher.push(...handlers.filter((other2) => other2.priority > priority));
  return threads;
}
function closingBraceOf({ activation: { symbol } }) {
  const { at, body } = symbol.definition;
  return body instanceof InputError ? at : lastOf(body.at);
}
function recordAccesses({ variables, memory }, { reads, writes }, start) {
  const before = reads.size + writes.size;
  const isLasting = (name2) => !isChoice(name2) && variables.cells.get(name2).origin.kind !== "temporary";
  for (const { written } of [...pointsFrom(start)].flatMap(({ steps }) => steps)) {
    for (const name2 of readsOf(written())) if (isLasting(name2)) reads.add(name2);
    for (const name2 of written().update.keys()) if (isLasting(name2) && name2 !== memory.mask.name) writes.add(name2);
  }
  memory.targets.hasGrown ||= reads.size + writes.size > before;
}
function lowerThreads(context, threads) {
  const { memory } = context;
  const root = newPoint();
  for (const thread of threads) {
    const { activation, priority } = thread;
    const { at } = activation.symbol.definition;
    const addStep = (place, to, role) => {
      context.edge(place, TRUE, to, void 0, activation.symbol);
      Object.assign(context.here.steps.at(-1), { role });
    };
    const start = priority === 0 ? context.here : newPoint();
    context.here = root;
    addStep(at, start, "start");
    [context.here, context.preemption, memory.handler] = [
      start,
      new Preemption(thread),
      priority === 0 ? void 0 : thread
    ];
    maskVariable(context, at);
    context.attempt(at, () => inline(context, activation, priority === 0 ? void 0 : []));
    if (priority > 0) addStep(closingBraceOf(thread), start, "return");
    else context.jump(context.exits.end);
    addBatches(context, start);
    if (priority > 0) recordAccesses(context, thread, start);
  }
  [context.preemption, memory.handler] = [void 0, void 0];
  return root;
}

// src/formats/c/interrupts/model.ts
function dropIdleTemporaries({ variables }, { transitions }) {
  const used = /* @__PURE__ */ new Set();
  for (const { guard, update: update2 } of transitions) {
    conditionVariables(guard, used);
    for (const [name2, term] of update2) termVariables(term, used.add(name2));
  }
  for (const [name2, { origin }] of variables.cells)
    if (origin.kind === "temporary" && !used.has(name2)) variables.cells.delete(name2);
}
function withResumes(model) {
  const { handlers, actions = [], variables, sorts = [], locations } = model;
  if (handlers === void 0) return model;
  const resumes = handlers.map(({ resume }) => resume);
  const familyOf = (name2) => ({
    arity: 0,
    instances: [
      {
        name: name2,
        arguments: [],
        enabled({ expansion, range }) {
          throw expansion.error("A formula can ask whether a handler is taken, but not whether it is enabled.", range);
        }
      }
    ]
  });
  return {
    ...model,
    variables: [...variables, ...resumes],
    sorts: new Map([...sorts, ...resumes.map((name2) => [name2, rangeSort(0n, BigInt(locations.length))])]),
    init: and(model.init, ...resumes.map((name2) => equals(variable(name2), 0))),
    scope: { ...model.scope, actions: new Map(actions.map(({ name: name2 }) => [name2, familyOf(name2)])) }
  };
}

// src/formats/c/interrupts/bytes.ts
var EITHER_WAY = "n > 1 && __VERIFIER_nondet_bool()";
function loopOf(kind, mayOverlap) {
  const [source, byte] = kind === "memset" ? ["unsigned char c", "c"] : ["const unsigned char *from", "from[down ? n - 1 - i : i]"];
  const [ahead, behind] = kind === "memmove" ? ["down = 1;", "down = 0;"] : ["__builtin_trap();", "__builtin_trap();"];
  const scan = `for (size_t i = 1; i < n; i++) { if (from + i == to) ${ahead} if (to + i == from) ${behind} }`;
  return `void ${kind}(unsigned char *to, ${source}, size_t n) { _Bool down = ${EITHER_WAY}; ${mayOverlap ? scan : ""}
    for (size_t i = 0; i < n; i++) to[down ? n - 1 - i : i] = ${byte}; }`;
}
function copiesBytes({ functions }, name2 = "") {
  return /^mem(set|cpy|move)$/.test(name2) && !functions.some((own) => own.name === name2);
}
function rootsOf(context, pointer, at) {
  return new Set(pointer && reached(context, pointer, void 0, at).map(({ position }) => position.region.whole.root));
}
function wholeType(context, pointer, size, at) {
  const types2 = reached(context, pointer, void 0, at).map(({ position }) => position.region.type);
  const [first] = types2;
  if (first === void 0 || !/^(integer|pointer|struct)$/.test(first.kind)) return void 0;
  return BigInt(bytesIn(first)) === constantOf(size) && types2.every((type) => isAlike(type, first)) ? { ...first, isAtomic: false } : void 0;
}
function assigned(context, target, source, size, at) {
  const type = wholeType(context, target, size, at);
  const own = "targets" in source ? wholeType(context, source, size, at) : constantOf(source) === 0n ? type : void 0;
  if (type === void 0 || own === void 0 || !isAlike(type, own)) return false;
  const objectOf2 = (pointer) => dereference(context, { ...pointer, type: pointerTo(type, context.platform) }, at);
  const value = "targets" in source ? fetch(context, objectOf2(source), at) : madeUp(context, type, (_, each) => zero(each), at);
  storeShared(
    context,
    at,
    pinned(context, objectOf2(target), at),
    value,
    [],
    (change) => apply(context, at, change)
  );
  return true;
}
function copiedInSteps(context, kind, [target, source, size], at, run2) {
  const { preemption, variables } = context;
  if (!preemption?.thread.higher.length) return false;
  const { thread } = preemption;
  const [written, read2] = [
    rootsOf(context, target, at),
    rootsOf(context, "targets" in source ? source : void 0, at)
  ];
  const isShared2 = [...variables.cells].some(
    ([name2, { root }]) => written.has(root) && thread.shares(name2) || read2.has(root) && thread.sees(name2)
  );
  if (!isShared2) return false;
  const mayOverlap = [...read2].some((root) => written.has(root));
  if (!assigned(context, target, source, size, at)) run2(context.setting.callees.supplied(loopOf(kind, mayOverlap)));
  return true;
}

// src/formats/c/interrupts/starts.ts
function prologueOf({ memory, variables }, { start, transitions }) {
  const [leaving, entering] = [groupBy(transitions, ({ from }) => from), groupBy(transitions, ({ to }) => to)];
  const isOwn = (name2) => name2 === memory.mask.name || variables.cells.get(name2)?.origin.owner !== void 0;
  const passed = [];
  for (let location = start; (entering.get(location) ?? []).length === Math.min(passed.length, 1); ) {
    const [step, ...others] = leaving.get(location) ?? [];
    if (step === void 0 || others.length > 0 || !isTrue(step.guard)) break;
    if (![...step.update].every(([name2, term]) => [name2, ...termVariables(term)].every(isOwn))) break;
    passed.push(location);
    if (constantValue(step.update.get(memory.mask.name) ?? ZERO) === 1n) return passed;
    location = step.to;
  }
  return [];
}
function possibleSteps(context, threads, flow, entries, simplify, isBalanced) {
  const { start, transitions } = flow;
  const prologue = prologueOf(context, flow);
  const [guard, mask] = [isUnmasked(context, closingBraceOf(threads[0])), context.memory.mask.name];
  const added = threads.flatMap(({ higher }, process) => {
    const written = transitions.flatMap(
      (step) => higher.includes(threads[step.process]) ? [...step.update.keys()] : []
    );
    const update2 = new Map(written.map((name2) => [name2, variable(choice(0))]));
    if (isBalanced) update2.delete(mask);
    const starts = higher.map((handler) => threads.indexOf(handler)).map((i) => ({
      ...entries[i],
      guard,
      update: /* @__PURE__ */ new Map([[mask, ZERO]]),
      action: i - 1,
      written: void 0,
      branch: "starts"
    }));
    const locations = new Set(
      transitions.filter((step) => step.process === process && !prologue.includes(step.from)).map(({ from }) => from)
    );
    return [...higher.length > 0 ? locations : []].flatMap((from) => [
      ...starts.map((step) => ({ ...step, from })),
      { from, to: from, choices: 0, guard, update: update2, span: entries[process].span }
    ]);
  });
  const probed = (step) => step.role === "return" ? { ...step, update: /* @__PURE__ */ new Map([[mask, variable(mask)]]) } : step;
  const steps = simplify(start, [...transitions.map(probed), ...added]);
  const mayStayMasked = ({ role, update: update2 }) => role === "return" && constantValue(update2.get(mask)) !== 0n;
  if (isBalanced && context.platform.name !== "avr" && steps.some(mayStayMasked)) return void 0;
  return steps.filter(({ process, action }) => (process ?? action) !== void 0);
}

// src/formats/c/interrupts/system.ts
function resumeOf({ name: name2 }) {
  return `#resume ${name2}`;
}
function separated(flow) {
  const entries = flow.transitions.filter(({ from }) => from === flow.start);
  const steps = entries.flatMap(({ to }, process) => {
    const own = reachable(flow.transitions, [to]);
    return flow.transitions.filter(({ from }) => own.has(from)).map((step) => ({ ...step, process }));
  });
  return { entries, steps };
}
function withLastSteps(flow, main) {
  const { transitions, start, discard } = flow;
  const [left, span] = [new Set(transitions.map(({ from }) => from)), spanOf(closingBraceOf(main))];
  const errors = flow.locationAliases.get("error") ?? [];
  const ends = [...reachable(transitions, [start])].filter(
    (each) => !left.has(each) && each !== discard && !errors.includes(each)
  );
  const pauses = new Map(ends.map((end2, i) => [end2, `line${span.line}_0${i}`]));
  const paused = (location) => pauses.get(location) ?? location;
  const last = [...pauses].map(([to, from]) => ({
    from,
    to,
    choices: 0,
    guard: TRUE,
    update: /* @__PURE__ */ new Map(),
    span,
    function: main.name,
    process: 0,
    branch: "ends"
  }));
  const aliases = [...flow.locationAliases].map(([alias, members]) => [
    alias,
    [...members, ...members.flatMap((member) => alias === "end" ? [] : pauses.get(member) ?? [])]
  ]);
  return {
    ...flow,
    start: paused(start),
    locations: [...flow.locations, ...pauses.values()],
    transitions: [
      ...transitions.map((step) => step.process === 0 ? { ...step, to: paused(step.to) } : step),
      ...last
    ],
    locationAliases: new Map(aliases)
  };
}
function systemOf(context, program, threads, rooted, simplify) {
  const { entries, steps } = separated(rooted);
  const isReal = (location) => location !== rooted.start;
  const aliases = [...rooted.locationAliases].map(([alias, members]) => [alias, members.filter(isReal)]);
  const flow = withLastSteps(
    {
      ...rooted,
      start: entries[0].to,
      locations: rooted.locations.filter(isReal),
      transitions: steps,
      locationAliases: new Map(aliases.filter(([, members]) => members.length > 0))
    },
    threads[0]
  );
  const handlers = threads.slice(1);
  const numbers = new Map(flow.locations.map((location, i) => [location, BigInt(i + 1)]));
  const possible = possibleSteps(context, threads, flow, entries, simplify, true) ?? possibleSteps(context, threads, flow, entries, simplify, false);
  const mask = context.memory.mask.name;
  const transitions = possible.flatMap((step) => {
    if (step.role === "start")
      return [{ ...step, update: /* @__PURE__ */ new Map([[resumeOf(handlers[step.action]), constant(numbers.get(step.from))]]) }];
    if (step.role !== "return") return [copiesBytes(program, step.function) ? { ...step, isBounded: true } : step];
    const resume = resumeOf(threads[step.process]);
    const unmasks = context.platform.name === "avr" && possible.some(({ process, role, update: update3 }) => process === step.process && role === void 0 && update3.has(mask));
    const update2 = new Map([resume, ...unmasks ? [mask] : []].map((name2) => [name2, ZERO]));
    return possible.filter(({ action }) => action === step.process - 1).map(({ from: to }) => ({
      ...step,
      to,
      guard: equals(variable(resume), numbers.get(to)),
      update: update2,
      branch: "returns"
    }));
  });
  return {
    ...flow,
    transitions,
    handlers: handlers.map((handler) => ({ priority: handler.priority, resume: resumeOf(handler) })),
    actions: handlers.map(({ name: name2, isFair }) => ({ name: name2, fairness: isFair ? "strong" : "none" })),
    // Interrupted code always gets to go on, though it can move only while no handler runs.
    processes: threads.map(({ name: name2, higher }) => ({ name: name2, fairness: higher.length > 0 ? "strong" : "none" }))
  };
}

// src/formats/c/interrupts/warnings.ts
function unprotectedVariables({ variables }, threads, { transitions }) {
  const open = new Set(transitions.filter(({ role }) => role === "start").map(({ from }) => from));
  const warnings = /* @__PURE__ */ new Map();
  for (const { from, span, process, unprotected = [] } of transitions) {
    for (const name2 of open.has(from) ? unprotected : []) {
      const { root, origin } = variables.cells.get(name2);
      if (warnings.has(root) || origin.kind === "device") continue;
      const other2 = threads[process].higher.find(({ reads, writes }) => reads.has(name2) || writes.has(name2));
      const shared = `${quote(name2.replace(/\[\d+\]/g, "[]"))} is shared with ${quote(other2.name)}, and is neither volatile nor atomic.`;
      const risk = "Interrupts are not masked here, so the compiler may keep it in a register or move this access, which is not checked.";
      warnings.set(root, { message: `${shared} ${risk}`, span });
    }
  }
  return [...warnings.values()];
}
function interruptWarnings(context, program, threads, system) {
  if (threads.length === 0) return [];
  const warning = (at, message) => ({ message, span: spanOf(at) });
  const [started, running] = [
    new Set(system.transitions.map(({ action }) => action)),
    new Set(system.transitions.map((step) => step.function))
  ];
  const symbols = threads.map(({ activation }) => activation.symbol);
  return [
    ...symbols.slice(1).filter((_, action) => !started.has(action)).map(
      ({ name: name2, definition }) => warning(definition.at, `The handler ${quote(name2)} can never start, as interrupts are always masked.`)
    ),
    ...program.functions.filter(
      (symbol) => looksLikeHandler(symbol) && !symbols.includes(symbol) && !threads.some(({ calls }) => calls.has(symbol)) && !running.has(symbol.name)
    ).map(
      ({ name: name2, definition }) => warning(
        definition.at,
        `${quote(name2)} looks like a handler, but can never start: 'interrupts' does not list it.`
      )
    ),
    ...program.globals.filter(({ name: name2 }) => name2 === "SREG" && context.platform.name === "avr").map(
      ({ at }) => warning(
        at,
        "This 'SREG' is a plain variable, so writing it unmasks nothing. Define it as (*(volatile uint8_t *)0x5F)."
      )
    ),
    ...unprotectedVariables(context, threads, system)
  ];
}

// src/formats/c/library/format.ts
function piecesOf(format) {
  let next = 0;
  const pattern = /(?:[^%]|%%)+|%([-+ #0']*)(\*|\d+)?(?:\.(\*|\d*))?(hh|ll|[hljztL]?)(.?)/gs;
  return [...format.matchAll(pattern)].map(([text, flags, width, precision, length, letter]) => {
    if (flags === void 0) return text.replaceAll("%%", "%");
    next += Number(width === "*") + Number(precision === "*");
    const digits = precision === void 0 || precision === "*" ? precision : `${Number(precision)}`;
    return {
      text,
      flags,
      width,
      precision: digits,
      length,
      letter,
      argument: letter === "m" ? -1 : next++
    };
  });
}
function isWritable({ flags, length, letter }) {
  if (/^[cs]$/.test(letter)) return length === "";
  return /^[diuoxXn]$/.test(letter) && length !== "L" && !(letter === "o" && flags.includes("#"));
}
function typeFor({ length }, { int, long, size }) {
  const bits = { hh: 8, h: 16, l: long.bits, ll: 64, j: 64, z: size.bits, t: size.bits }[length] ?? int.bits;
  return integer(bits, false);
}
var Writer = class {
  constructor(destination, platform) {
    this.destination = destination;
    this.platform = platform;
  }
  destination;
  platform;
  /** Each with its size among variable arguments. */
  parameters = [];
  lines = [];
  /** They run at the end. */
  checks = [];
  text(text) {
    const escaped = [...text].map((character) => `\\${character.charCodeAt(0).toString(8).padStart(3, "0")}`);
    if (text.length === 1) this.one(`'${escaped[0]}'`);
    else this.many(`${text.length}`, `"${escaped.join("")}"[i]`);
  }
  conversion(conversion) {
    const { flags, letter, argument } = conversion;
    const [value, width, precision] = [`value${argument}`, `width${argument}`, `precision${argument}`];
    const own = typeFor(conversion, this.platform);
    const [type, int] = [`int${own.bits}_t`, this.platform.int.bits / 8];
    if (conversion.width === "*") this.parameters.push([`int ${width}`, int]);
    if (conversion.precision === "*") this.parameters.push([`int ${precision}`, int]);
    const declared = { s: "const char *", c: "char ", n: `${type} *` }[letter] ?? `u${type} `;
    this.parameters.push([declared + value, declared.endsWith("*") ? 0 : Math.max(int, own.bits / 8)]);
    const field = {
      value,
      width: conversion.width === "*" ? `(${width} < 0 ? -(size_t) ${width} : ${width})` : conversion.width,
      isLeft: flags.includes("-") ? "1" : conversion.width === "*" ? `(${width} < 0)` : "0",
      precision: conversion.precision === "*" ? precision : conversion.precision
    };
    if (letter === "n") this.lines.push(`*${value} = n;`);
    else if (letter === "c") this.padded(field, "1", () => this.one(value));
    else if (letter === "s") this.string(field);
    else this.number(field, conversion);
  }
  string(field) {
    const { value, precision } = field;
    const limit = precision === void 0 ? "" : `(${precision} < 0 || length < ${precision}) && `;
    this.lines.push(`for (length = 0; ${limit}${value}[length]; ) length++;`);
    this.padded(field, "length", () => this.many("length", `${value}[i]`));
    if (this.destination === "buffer") this.checks.push(`__apart(to, n + 1, ${value}, 1);`);
    if (this.destination === "bounded") this.checks.push(`__apart(to, n < most ? n + 1 : most, ${value}, 1);`);
  }
  number(field, conversion) {
    const { value, width, isLeft, precision } = field;
    const { flags, letter } = conversion;
    const [base, size] = [
      { o: 8n, x: 16n, X: 16n }[letter] ?? 10n,
      1n << BigInt(typeFor(conversion, this.platform).bits)
    ];
    const [isSigned, isMarked] = [/[di]/.test(letter), base === 16n && flags.includes("#")];
    const plus = flags.includes("+") ? "'+'" : flags.includes(" ") ? "' '" : "0";
    const prefix = isSigned ? "(sign != 0)" : isMarked ? `(${value} ? 2 : 0)` : "0";
    if (isSigned)
      this.lines.push(`if (${value} >= ${size / 2n}u) sign = '-', ${value} = -${value}; else sign = ${plus};`);
    let digits = 1;
    let count = "";
    for (let limit = base; limit < size; limit *= base) count += `${value} < ${limit}u ? ${digits++} : `;
    this.lines.push(`length = ${count}${digits};`);
    if (precision !== void 0)
      this.lines.push(`if (${precision} >= 0 && (!${value} || length < ${precision})) length = ${precision};`);
    if (flags.includes("0") && width !== void 0) {
      const isFilled = `!${isLeft} && ${precision ?? -1} < 0 && length + ${prefix} < ${width}`;
      this.lines.push(`if (${isFilled}) length = ${width} - ${prefix};`);
    }
    const digit = `${value} % ${base}u`;
    const character = base === 16n ? `${digit} + (${digit} < 10 ? '0' : '${letter === "x" ? "a" : "A"}' - 10)` : `${digit} + '0'`;
    this.padded(field, `length + ${prefix}`, () => {
      if (isSigned) this.one("sign", "sign");
      for (const mark of isMarked ? ["0", letter] : []) this.one(`'${mark}'`, value);
      if (this.destination !== "none")
        this.lines.push(`for (i = length; i > 0; i--, ${value} /= ${base}u) ${this.put("n + i - 1", character)}`);
      this.lines.push("n += length;");
    });
  }
  padded({ width, isLeft }, length, write2) {
    const pad = (isDue) => {
      if (width === void 0 || isDue === "0" || isDue === "!1") return;
      this.lines.push(`if (${isDue}) {`);
      this.many("spaces", "' '");
      this.lines.push("}");
    };
    if (width !== void 0) this.lines.push(`spaces = ${length} < ${width} ? ${width} - (${length}) : 0;`);
    pad(`!${isLeft}`);
    write2();
    pad(isLeft);
  }
  put(index, character) {
    if (this.destination === "none") return "";
    return `${this.destination === "bounded" ? `if (${index} + 1 < most) ` : ""}to[${index}] = ${character};`;
  }
  one(character, condition) {
    this.lines.push(`${condition ? `if (${condition}) ` : ""}{ ${this.put("n", character)} n++; }`);
  }
  many(count, character) {
    if (this.destination !== "none") this.lines.push(`for (i = 0; i < ${count}; i++) ${this.put("n + i", character)}`);
    this.lines.push(`n += ${count};`);
  }
};
var ENDINGS2 = { buffer: "to[n] = 0;", bounded: "if (most > 0) to[n < most ? n : most - 1] = 0;", none: "" };
var LEADING2 = { buffer: ["char *to"], bounded: ["char *to", "size_t most"], none: [] };
var LOCALS = { i: "size_t", length: "size_t", spaces: "size_t", sign: "char" };
function writerOf(name2, pieces, { destination, hasList }, platform) {
  const writer = new Writer(destination, platform);
  for (const piece of pieces) {
    if (typeof piece === "string") writer.text(piece);
    else writer.conversion(piece);
  }
  const body = [...writer.lines, ENDINGS2[destination], ...writer.checks].join("\n");
  const locals = Object.entries(LOCALS).filter(([local]) => new RegExp(`\\b${local}\\b`).test(body));
  const parameters = hasList ? ["va_list list"] : writer.parameters.map(([declaration]) => declaration);
  const fetched = (hasList ? writer.parameters : []).map(
    ([declaration, size], i) => `if (list[${i}].size != ${size}) __builtin_trap(); ${declaration} = list[${i}].${size === 0 ? "pointer" : "number"};`
  );
  return `int ${name2}(${[...LEADING2[destination], ...parameters].join(", ")}) { ${fetched.join(" ")}
    size_t n = 0; ${locals.map(([local, type]) => `${type} ${local} = 0;`).join(" ")} ${body} return n; }`;
}

// src/formats/c/lower/copying.ts
function exceeds({ term, range, answers }, bits) {
  const bytes = Math.floor(bits / 8);
  if (range !== void 0 && range.high <= bytes) return FALSE;
  if (!answers.has(bytes)) answers.set(bytes, compare(term, ">", constant(BigInt(bytes))));
  return answers.get(bytes);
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
  const misses = stretches.map(({ when, start, end: end2 }) => and(when, exceeds(count, end2 - start)));
  return {
    stretches,
    fails: or(
      failsUnless(
        context,
        pointer,
        objects.map(({ address: address2 }) => address2)
      ),
      checked(context.variables, "a count of bytes past the end of an object", some(misses))
    )
  };
}
function writesTo(context, cell, { when, start }, count, contents, at) {
  const [from, to] = [cell.offset - start, cell.end - start];
  const part = (end2) => {
    if (cell.type.kind === "pointer") return fixedPointer(cell.type, INVALID);
    const first = Math.max(from, 0);
    const old = bitsOf(context, cell, stored(context, cell, at), at);
    return spliced(context, cell, old, first - from, end2 - from, contents.bits(first, end2));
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
    if (last > start) cells.push(...context.memory.paddingOf(root, at, start, last));
    context.spend(cells.length, at);
    for (const cell of cells.filter(isReadOnly))
      failures.push(checked(context.variables, READ_ONLY, and(when, exceeds(count, Math.max(0, cell.offset - start)))));
    return cells.flatMap((cell) => isReadOnly(cell) ? [] : writesTo(context, cell, stretch, count, contents, at));
  });
  apply(context, at, { writes, fails: some(failures) });
}
function countOf2(context, size) {
  return {
    ...boundedOf(convert(size, context.platform.size, context.variables), context.variables),
    answers: /* @__PURE__ */ new Map()
  };
}
function overruns(context, pointer, size, at) {
  return numbersOf(pointer).length > 0 ? FALSE : stretchesOf(context, pointer, countOf2(context, size), at).fails;
}
function needsLoop(context, pointers, size, at) {
  const sides = pointers.map((pointer) => reached(context, pointer, void 0, at).map(({ position }) => position));
  const isPlain = (position) => isBuffer(extentOf(position)) && isCharacter(position.region.type);
  if (pointers.some((pointer) => numbersOf(pointer).length > 0) || !sides.flat().every(isPlain)) return false;
  const longest = sides.map((side) => side.reduce((most, { region }) => Math.max(most, region.length), 0));
  const bytes = Math.min(Number(countOf2(context, size).range.high), ...longest);
  return sides.reduce((cases, side) => cases * side.length, bytes) > MAX_C_CELLS;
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
function overlap(targets, sources2, count) {
  const clashes = (a, b) => a.root === b.root && a.start !== b.start ? and(a.when, b.when, exceeds(count, Math.abs(a.start - b.start))) : FALSE;
  return some(targets.flatMap((a) => sources2.map((b) => clashes(a, b))));
}
function copyBytes(context, target, source, size, mayOverlap, at) {
  const count = countOf2(context, size);
  const { stretches, fails } = stretchesOf(context, source, count, at);
  const longEnough = (bits2) => stretches.filter(({ start, end: end2 }) => start + bits2 <= end2);
  const bitsIn = ({ root, start }, from, to) => readBits(context, root, start + from, start + to, false, at);
  const bits = (from, to) => chosen(longEnough(to).map((each) => ({ when: each.when, term: bitsIn(each, from, to) })));
  const valueIn = (stretch, { type, width, isSegment }, offset2) => {
    const from = stretch.start + offset2;
    const cell = stretch.root.cells(at, from, from + width).find((each) => each.offset === from && each.width === width && isAlike(each.type, type));
    if (cell !== void 0) return read(context, cell, false, at);
    if (type.kind === "pointer" && isSegment) return fixedPointer(type, INVALID);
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

// src/formats/c/lower/printing.ts
function formatAt(context, address2) {
  const position = context.memory.addresses.positionAt(address2);
  if (position === void 0 || !isCharacter(position.region.type)) return void 0;
  const { region } = position;
  let text = "";
  for (let i = position.index; i < region.length && !region.whole.isView && isFixed(context, region.element(i)); i++) {
    const code = Number(BigInt.asUintN(8, initialValue(context, region.element(i))));
    if (code === 0) return piecesOf(text);
    text += String.fromCharCode(code);
  }
  return void 0;
}
function conversionsOf(pieces) {
  return pieces.filter((piece) => typeof piece !== "string");
}
function readFails(context, pointer, at, most) {
  if (!isPointer(pointer)) refuse(at, "This needs a string.");
  if (pointer.targets.has(ANY_NUMBER)) return FALSE;
  const objects = reached(context, pointer, BYTE, at);
  const groups = groupBy(
    objects,
    ({ address: address2, position }) => `${position.region.base} ${address2 - BigInt(position.index)}`
  );
  const overruns2 = [...groups.values()].map((group) => {
    const { address: address2, position } = group[0];
    const { region } = position;
    const index = addConstant(pointer.term, BigInt(position.index) - address2);
    const first = Math.min(...group.map((each) => each.position.index));
    context.spend(region.length - first, at);
    const goesOn = Array.from({ length: region.length - first }, (_, i) => {
      const byte = load(context, lvalueOf(region.element(first + i)), at);
      return or(group.length === 1 ? FALSE : compare(index, ">", constant(BigInt(first + i))), isNonZero(byte));
    });
    const room = subtract(constant(BigInt(region.length)), index);
    const needsMore = most === void 0 ? TRUE : or(compare(most, "<", ZERO), compare(most, ">", room));
    return all([
      holdsOneOf(
        pointer,
        group.map((each) => each.address)
      ),
      needsMore,
      ...goesOn
    ]);
  });
  return or(
    failsUnless(context, pointer, [...objects.map(({ address: address2 }) => address2), ...numbersOf(pointer)]),
    checked(context.variables, "a string without a terminating zero", some(overruns2))
  );
}
function argumentFor({ text, argument }, values, at) {
  return values[argument] ?? refuse(at, `The format's ${quote(text)} has no argument.`);
}
function printFails(context, format, values, at) {
  const failures = reached(context, format, void 0, at).flatMap(({ address: address2 }) => {
    const pieces = formatAt(context, address2);
    if (pieces === void 0 && values.some(isPointer))
      context.warn(
        at,
        "This format is not a constant, so the pointers after it are taken to be neither read nor written."
      );
    const strings = conversionsOf(pieces ?? []).filter(({ letter, length }) => letter === "s" && length === "");
    return strings.map((conversion) => {
      const { precision, argument } = conversion;
      const string2 = argumentFor(conversion, values, at);
      const given = precision === "*" ? chosen(integerOf(values[argument - 1], at).cases) : void 0;
      const most = given ?? (precision === void 0 ? void 0 : constant(BigInt(precision)));
      return and(holdsOneOf(format, [address2]), readFails(context, string2, at, most));
    });
  });
  return some([readFails(context, format, at), ...failures]);
}
function demandWritable(pieces, at) {
  const other2 = conversionsOf(pieces).find((conversion) => !isWritable(conversion));
  if (other2 !== void 0) refuse(at, `The conversion ${quote(other2.text)} is not supported.`);
}
function argumentsFor(context, pieces, values, at) {
  const { platform } = context;
  const conversions = conversionsOf(pieces);
  for (const conversion of conversions) {
    const value = argumentFor(conversion, values, at);
    const [given, wanted] = [value.type, typeFor(conversion, platform)].map(
      (type) => type.kind === "integer" ? promoted(type, platform).bits : 0
    );
    const isSized = isInteger(value) && (given === wanted || given > wanted && platform.size.bits === 64);
    if (/[sn]/.test(conversion.letter) ? !isPointer(value) : !isSized)
      refuse(at, `The argument for ${quote(conversion.text)} has another type than that needs.`);
  }
  return values.slice(0, (conversions.at(-1)?.argument ?? -1) + 1);
}

// src/formats/c/lower/builtin-calls.ts
function asPointer(context, operand, at) {
  return isPointer(operand) ? operand : pointerOf(context, operand, pointerTo(VOID, context.platform), at);
}
function refuseResult({ at }, name2) {
  return refuse(at, `Using the result of ${quote(name2)} is not supported.`);
}
function print(context, call2, name2, receiver) {
  const { at } = call2;
  const [hasList, stem] = [name2.startsWith("v"), name2.replace(/^v/, "")];
  const destination = stem === "sprintf" ? "buffer" : stem === "snprintf" ? "bounded" : "none";
  const place = stem === "printf" ? 0 : stem === "snprintf" ? 2 : 1;
  if (hasList || call2.operands.length <= place) argumentsOf(call2, name2, place + (hasList ? 2 : 1));
  if (destination === "none" && receiver !== void 0) refuseResult(call2, name2);
  const values = evaluateAll(context, at, call2.operands);
  const [format, rest] = [asPointer(context, values[place], at), values.slice(place + 1)];
  const formats = reached(context, format, void 0, at).map(({ address: address2 }) => {
    return { address: address2, pieces: formatAt(context, address2), start: newPoint() };
  });
  const counts = formats.some(({ pieces = [] }) => conversionsOf(pieces).some(({ letter }) => /[n$]/.test(letter)));
  if (destination === "none" && !counts && !hasList) {
    for (const value of values) context.drop(at, value);
    context.drop(at, { fails: printFails(context, format, rest, at) });
    return;
  }
  if (formats.length === 0 || formats.some(({ pieces }) => pieces === void 0))
    refuse(at, `The format of ${quote(name2)} must be a constant string.`);
  const addresses = formats.map(({ address: address2 }) => address2);
  const fails = some([failsUnless(context, format, addresses), ...values.map((value) => value.fails)]);
  for (const { address: address2, start } of formats) context.edge(at, and(not(fails), holdsOneOf(format, [address2])), start);
  context.fail(at, fails);
  const after2 = newPoint();
  for (const { pieces, start } of formats) {
    demandWritable(pieces, at);
    const used = hasList ? rest : argumentsFor(context, pieces, rest, at);
    const given = [...values.slice(0, destination === "none" ? 0 : place), ...used];
    context.here = start;
    const writer = context.setting.callees.supplied(
      writerOf(name2, pieces, { destination, hasList }, context.platform)
    );
    run(context, call2, writer, given, receiver);
    context.jump(after2);
  }
  context.here = after2;
}
function output(context, call2, name2) {
  const { at } = call2;
  const values = evaluateAll(context, at, call2.operands);
  for (const value of values) context.drop(at, value);
  const [string2] = values;
  if (string2 === void 0 || !isPointer(string2)) return;
  if (/^f?puts$/.test(name2) || name2 === "perror" && !string2.targets.has(NULL))
    context.drop(at, { fails: readFails(context, string2, at) });
}
function onMemory(context, call2, name2, kind) {
  const { at } = call2;
  const count = { free: 1, within: 2, apart: 4 }[kind] ?? 3;
  const values = evaluateAll(context, at, argumentsOf(call2, name2, count));
  const [target, second, size] = [asPointer(context, values[0], at), values[1], values[2]];
  if (kind === "free") free(context, target, at);
  else if (kind === "within") context.drop(at, { fails: overruns(context, target, integerOf(second, at), at) });
  else if (kind === "apart") context.drop(at, { fails: overlapping(context, values, at) });
  else {
    const source = kind === "memset" ? integerOf(second, at) : asPointer(context, second, at);
    const operands2 = [target, source, integerOf(size, at)];
    if (copiedInSteps(context, kind, operands2, at, (loop2) => run(context, call2, loop2, operands2))) return;
    if (needsLoop(context, [target, source].filter(isPointer), operands2[2], at))
      run(context, call2, context.setting.callees.supplied(LOOPS[kind]), operands2);
    else if (isPointer(source)) copyBytes(context, target, source, operands2[2], kind === "memmove", at);
    else setBytes(context, target, source, operands2[2], at);
  }
}
function callBuiltin(context, call2, written, builtin, receiver) {
  const { exits, effects } = context;
  const [{ at }, { kind }, name2] = [call2, builtin, written.replace(/^__builtin_/, "")];
  effects.checks ||= kind === "assert" || kind === "error";
  if (builtin.kind === "overflow") {
    const result = overflowing(context, call2, builtin, evaluateAll(context, at, argumentsOf(call2, written, 3)));
    receiver?.(result, at);
  } else if (kind === "format") print(context, call2, name2, receiver);
  else if (receiver !== void 0) refuseResult(call2, written);
  else if (builtin.kind === "mask") {
    const [given] = evaluateAll(context, at, argumentsOf(call2, name2, builtin.value === void 0 ? 1 : 0));
    apply(
      context,
      at,
      maskChange(context, given ? integerOf(given, at) : literal(context.platform.int, builtin.value), at)
    );
  } else if (kind === "assert" || kind === "assume") {
    const [next, otherwise] = [newPoint(), kind === "assert" ? exits.error : exits.discarded];
    branch(context, argumentsOf(call2, name2, 1)[0], next, otherwise, { within: at });
    context.here = next;
  } else if (kind === "output" || kind === "exit" || kind === "error") output(context, call2, name2);
  else onMemory(context, call2, name2, kind);
  effects.marks ||= kind === "assume" || kind === "exit";
  if (kind === "exit") context.jump(exits.end);
  if (kind === "error") {
    context.edge(at, TRUE, exits.error);
    context.here = newPoint();
  }
}

// src/formats/c/lower/calls.ts
var SCHEDULERS = /^(xTaskCreate|vTaskStartScheduler|osThread(New|Create)|osKernelStart|k_thread_create|tx_thread_create|tx_kernel_enter|OSTaskCreate|OSStart$|chThdCreate)/;
function mayStore({ platform }, { type }, { operands: operands2 }) {
  return operands2.some((operand, i) => {
    const given = type.parameters?.[i] ?? valueType(operand, platform);
    return given.kind === "pointer" && !given.to.isConst && !(operand.kind === "literal" && operand.isString);
  });
}
function meaningOf2(context, symbol, call2) {
  const [{ name: name2 }, { at }] = [symbol, call2];
  const meaning = context.setting.callees.meaningOf(symbol);
  if (meaning !== void 0) return meaning;
  if (symbol.problem !== void 0) throw symbol.problem;
  if (name2 === "realloc") refuse(at, "A heap is not supported, and so neither is 'realloc'.");
  if (isIntrinsic(name2) || /^_?(sig)?(set|long)jmp$|^(pthread|thrd)_create$|^fork$/.test(name2))
    refuse(at, `${quote(name2)} is not supported.`);
  if (SCHEDULERS.test(name2))
    refuse(
      at,
      `An RTOS's scheduler is not supported, and so neither is ${quote(name2)}. Only 'interrupts' run beside the entry function.`
    );
  const isStandard = standardResult(name2, context.platform) !== void 0;
  const define = isStandard ? "Define it in the harness" : "Add its file to 'sources' or define it in the harness";
  const stub = mayStore(context, symbol, call2) ? "" : ", or name it in 'stubs' if it may return anything and change nothing";
  return refuse(at, `The function ${quote(name2)} has no body here. ${define}${stub}.`);
}
function callThrough(context, call2, receiver) {
  const { at } = call2;
  const [pointer, ...values] = evaluateAll(context, at, [call2.callee, ...call2.operands]);
  if (!isPointer(pointer) || pointer.type.to.kind !== "function") refuse(call2.callee.at, "This is not a function.");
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
    const meaning = meaningOf2(context, symbol, call2);
    if (meaning.kind === "defined") run(context, call2, meaning.symbol, values, receiver);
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
function translateCall(context, call2, receiver) {
  const named = namedBy(call2.callee);
  const meaning = named && meaningOf2(context, named, call2);
  const invoke = (symbol) => run(context, call2, symbol, evaluateAll(context, call2.at, call2.operands, symbol.type.parameters), receiver);
  if (named !== void 0) context.preemption?.thread.calls.add(named);
  if (named?.definition !== void 0 && context.preemption === void 0 && looksLikeHandler(named)) {
    const advice = "Called by hand, it runs only here. List it under 'interrupts' to let it cut in anywhere.";
    context.warn(call2.at, `${quote(named.name)} looks like an interrupt handler. ${advice}`);
  }
  if (meaning === void 0) callThrough(context, call2, receiver);
  else if (meaning.kind === "defined") invoke(meaning.symbol);
  else if (receiver !== void 0 && /^mem/.test(meaning.kind))
    invoke(context.setting.callees.supplied(definitionOf(meaning.kind)));
  else callBuiltin(context, call2, named.name, meaning, receiver);
}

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
  /** The arguments being translated, the outermost first. */
  arguments = [];
  /** Present with `interrupts`. */
  preemption;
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
  setsOf({ origin, root }) {
    const { memory } = this;
    if (origin.owner !== void 0 && origin.handler !== memory.handler)
      return memory.borrows(root) ? memory.targets.sets : void 0;
    const activation = this.stack.find(({ symbol }) => symbol === origin.owner);
    if (origin.owner !== void 0 && activation === void 0) return void 0;
    const isOwn = (origin.kind === "automatic" || origin.kind === "temporary") && !memory.lent.has(root);
    return isOwn ? activation.sets : memory.targets.sets;
  }
  /** Whether an object ends with the call that is being translated. */
  owns({ origin }) {
    return origin.owner === this.running && origin.handler === this.memory.handler;
  }
  /** Inside a function of the standard library, that of its call. */
  spanAt(at) {
    return spanOf(
      isSupplied(at.source) ? this.stack.findLast(({ call: call2 }) => call2 && !isSupplied(call2.source))?.call ?? at : at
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
  /** The simplified step, on demand. There is none if it can never be taken. */
  relationOf(at, guard, update2) {
    let known2;
    return () => {
      known2 ??= this.visit(at, () => this.simplified(guard, update2));
      return isFalse(known2.guard) ? void 0 : known2;
    };
  }
  /** Adds a transition that leaves `here`. */
  edge(at, guard, to, update2 = /* @__PURE__ */ new Map(), running = this.running) {
    if (isFalse(guard)) return;
    this.spend(STEP_COST + update2.size, at);
    const relation = this.relationOf(at, guard, update2);
    const from = this.here;
    const written = () => ({ guard, update: update2, from, to });
    from.steps.push({ relation, written, to, span: this.spanAt(at), function: running.name });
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
  way(at, { within: within3, isNegated }, guard, to, branch2) {
    if (isFalse(guard)) return;
    this.edge(at, guard, to);
    if (isSupplied(at.source) || isHidden(at, within3)) return;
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
    for (const variable2 of program.globals) if (!isSupplied(variable2.at.source)) declare(context, variable2);
    const root = given.threads.length > 0 ? lowerThreads(context, given.threads) : start;
    if (root === start) {
      context.attempt(at, () => inline(context, entry));
      context.jump(context.exits.end);
    }
    if (targets.hasGrown) continue;
    refuseAll(refusalsOf(root, context.marked));
    return { context, start, root };
  }
  return refuse(at, `Following the program's pointers took more than ${MAX_C_ROUNDS} rounds, which is the limit.`);
}

// src/formats/c/memory/variables.ts
var Variables = class {
  /** No made-up name ends in one of the program's own `identifiers`. */
  constructor(isMachine, int, identifiers) {
    this.isMachine = isMachine;
    this.int = int;
    this.identifiers = identifiers;
  }
  isMachine;
  int;
  identifiers;
  ranges = /* @__PURE__ */ new Map();
  cells = /* @__PURE__ */ new Map();
  names = /* @__PURE__ */ new Map();
  /** A variable without an entry starts with any value of its type. */
  initial = /* @__PURE__ */ new Map();
  /** What else holds at the start. */
  assumed = [];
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
    return all([...this.list().map(starts), ...this.assumed]);
  }
};

// src/formats/c/memory/memory.ts
var MAX_SHOWN_STRING = 20;
var Memory = class {
  constructor(program, entry, file) {
    this.file = file;
    this.variables = new Variables(program.platform.isMachine, program.platform.int, program.identifiers);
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
  /** The objects whose padding the program reads. Only theirs is followed. */
  padded = /* @__PURE__ */ new Set();
  /** The one whose code is being translated, if any is. */
  handler;
  /** The automatic objects that a handler reaches through a pointer. */
  lent = /* @__PURE__ */ new Set();
  /** 1 while interrupts are masked. */
  mask = new Storage(
    { name: "#masked", kind: "static", start: "zero", rank: Number.MAX_SAFE_INTEGER },
    integer(1, false)
  );
  roots = /* @__PURE__ */ new Map();
  devices = /* @__PURE__ */ new Map();
  globals;
  count = 0;
  create(origin, type) {
    return new Storage({ ...origin, handler: origin.owner && this.handler, rank: this.count++ }, type);
  }
  rootsOf(isStatic) {
    const handler = isStatic ? void 0 : this.handler;
    if (!this.roots.has(handler)) this.roots.set(handler, /* @__PURE__ */ new Map());
    return this.roots.get(handler);
  }
  /** Whether the running code can use an automatic object of other code, which it can if it has interrupted that. */
  borrows(root) {
    if ((root.origin.handler?.priority ?? 0) >= (this.handler?.priority ?? 0)) return false;
    this.targets.hasGrown ||= !this.lent.has(root);
    this.lent.add(root);
    return true;
  }
  /** The object of a variable that has been used. */
  existing(variable2) {
    return this.rootsOf(variable2.isStatic).get(variable2);
  }
  objectOf(variable2, at) {
    const roots = this.rootsOf(variable2.isStatic);
    if (!roots.has(variable2)) {
      const { isStatic, isDefined, owner, type, problem } = variable2;
      if (problem !== void 0) throw problem;
      sizeOf(type, at);
      const isInput = !isDefined || this.entry.symbol.definition.parameters.includes(variable2);
      const start = isInput ? "input" : isStatic ? "zero" : "arbitrary";
      const lifetime = isStatic ? { kind: "static" } : { kind: "automatic", owner };
      roots.set(variable2, this.create({ name: this.nameOf(variable2), ...lifetime, start, variable: variable2 }, type));
    }
    return roots.get(variable2);
  }
  /** Holds an intermediate result of the expression `node` of `owner`, and starts at 0. */
  temporary(node, owner, prefix, word, type) {
    const roots = this.rootsOf(false);
    if (!roots.has(node)) {
      const name2 = this.variables.invent(prefix, word);
      roots.set(node, this.create({ name: name2, kind: "temporary", start: "zero", owner }, { ...type, isVolatile: false }));
    }
    return roots.get(node);
  }
  followPadding(root) {
    this.targets.hasGrown ||= !this.padded.has(root);
    this.padded.add(root);
  }
  /** The padding among these bits of an object, if it is followed. */
  paddingOf(object, at, from = object.offset, to = object.end) {
    return this.padded.has(object.root) ? object.root.padding(at, from, to) : [];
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
    for (const [start, other2] of this.registers) {
      if (start === bit && isSame(other2)) return other2;
      if (start < bit + BigInt(cell.width) && bit < start + BigInt(other2.width)) {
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
    if (!isSupplied(at.source) && (given !== wanted || isOfEntry && wanted !== name2)) {
      const { file, line } = spanOf(at);
      this.notes.add(
        `${quote(given)} is the ${quote(name2)} declared on line ${line}${file === this.file ? "" : ` of ${file}`}${this.handler && owner ? `, when ${quote(this.handler.name)} runs` : ""}.`
      );
    }
    return given;
  }
};

// src/formats/c/union-names.ts
function unionMembers({ variables }) {
  const segments = [...variables.cells.values()].filter(({ isSegment, origin }) => isSegment && origin.variable);
  return [...new Set(segments.map(({ parent }) => parent))].flatMap(
    (union) => union.descendants(union.origin.variable.at)
  );
}
function memberTerm(context, member) {
  const { at } = member.origin.variable;
  const contents = (segment) => {
    const [name2, type] = [context.variables.names.get(segment), segment.type];
    if (name2 !== void 0) return plain(type, variable(name2));
    const first = initialValue(context, segment);
    return first === void 0 ? void 0 : literal(type, first);
  };
  if (member.type.kind !== "integer" || !segmentsUnder(member, "integer", at).every(contents)) return void 0;
  return chosen(joined(context, member, (segment) => contents(segment), at).cases);
}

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
function arraysOf(context) {
  const arrays = /* @__PURE__ */ new Map();
  for (const cell of [...context.variables.cells.values(), ...unionMembers(context)]) {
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
  for (const member of unionMembers(context).filter(({ name: name2 }) => !variables.cells.has(name2))) {
    const [term, { type }] = [known(() => memberTerm(context, member)), member];
    const sort = type.kind === "integer" && type.isBool && { sort: BOOL };
    if (term !== void 0) defines2.set(member.name, { kind: "term", term, divisors: [], ...sort });
  }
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
function labelsOf({ variables }) {
  const labels = /* @__PURE__ */ new Map();
  for (const [name2, { origin }] of variables.cells) {
    const { variable: variable2 } = origin;
    if (variable2 === void 0 || variable2.isLiteral || origin.name.split(".").at(-1) === variable2.name) continue;
    const written = origin.name.replace(/_\d+$/, "") + name2.slice(origin.name.length);
    labels.set(name2, `${written} (line ${spanOf(variable2.at).line})`);
  }
  return labels;
}

// src/formats/c/remarks.ts
var INTEGERS = {
  unbounded: "Signed integers (int, long and long long) are unbounded: neither overflow nor narrowing among them is modelled. Unsigned integers, char and short wrap as on x86-64 Linux. Set 'integers' to lp64 or ilp32 for the real ranges.",
  lp64: "Integers are those of x86-64 Linux (lp64). Signed overflow goes to 'error'.",
  ilp32: "Integers are those of 32-bit x86 Linux (ilp32), where char is signed. Signed overflow goes to 'error'.",
  arm: "Integers are those of arm-none-eabi-gcc, where char is unsigned and enums are short. Signed overflow goes to 'error'.",
  avr: "Integers are those of avr-gcc, where int and pointers have 16 bits. Signed overflow goes to 'error'."
};
var MAX_NAMED = 8;
function listed2(names) {
  const all2 = [...new Set(names)];
  return `${all2.slice(0, MAX_NAMED).map(quote).join(", ")}${all2.length > MAX_NAMED ? " and more" : ""}`;
}
function notesOf({ memory }, units, { integers = "unbounded", interrupts }) {
  const isCompilers = (name2) => /^(_[_A-Z]|linux$|unix$)/.test(name2) && name2 !== "__cplusplus";
  const missed = units.flatMap(
    ({ macros }) => [...macros.missed].filter((name2) => isCompilers(name2) && !macros.own.has(name2))
  );
  const features = units.flatMap(({ macros }) => macros.featureTests);
  const overridden = units.flatMap(({ macros }) => [...macros.overridden]);
  return [
    INTEGERS[integers],
    ...missed.length > 0 ? [`The program asks for ${listed2(missed)}, which count as not defined. 'constants' can define them.`] : [],
    ...features.length > 0 ? [`The standard headers define what they do by default, whatever ${listed2(features)} asks.`] : [],
    ...overridden.length > 0 ? [`'constants' replaces the program's own definition of ${listed2(overridden)}.`] : [],
    ...interrupts === void 0 ? [] : [
      "Handlers cut in between accesses to memory, which happen in the order of the program. No reordering by the compiler or the processor is modelled."
    ],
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
    ...units.flatMap(({ macros: macros2 }) => [...macros2.doubts].map(([message, at]) => ({ message, span: spanOf(at) }))),
    ...stubs?.length && context.variables.cells.has("errno") ? [
      {
        message: "The program uses 'errno', which no stub sets. If a real function does, define it in the harness."
      }
    ] : [],
    ...context.warnings.values()
  ];
  return [...new Map(warnings.map((warning) => [warning.message, warning])).values()];
}

// src/formats/c/replay/inputs.ts
function passedFrom(start) {
  const inputs = [];
  for (let point = start; point.jump !== void 0; point = point.jump) inputs.push(...point.inputs ?? []);
  return inputs;
}
function takenBy(order2, steps, start, first) {
  const latest = /* @__PURE__ */ new Map();
  const conditions = /* @__PURE__ */ new Map();
  const take = (inputs, state, values) => inputs.map((input) => {
    const taken = { input, state };
    const sources2 = [...conditionVariables(input.when)].map((name2) => [name2, latest.get(name2)]);
    conditions.set(
      taken,
      () => evaluate(input.when, new Map(sources2.map(([name2, from]) => [name2, from?.value ?? values.get(name2) ?? 0n])))
    );
    if (input.choice !== void 0) latest.set(input.choice, taken);
    return taken;
  });
  const before = take(passedFrom(start), 0, first);
  const lists = order2.map((state, i) => {
    const step = steps[state];
    if (step === void 0) return [];
    const own = take(step.from.inputs ?? [], state, step.values);
    for (const [choice2, value] of step.chosen === "unknown" ? [] : step.chosen) {
      if (latest.has(choice2)) Object.assign(latest.get(choice2), { state, value });
    }
    const next = order2[i + 1] ?? state;
    return [...own, ...take(passedFrom(step.to), next, steps[next]?.values ?? step.values)];
  });
  return [before, ...lists].map((list) => list.filter((taken) => conditions.get(taken)()));
}
function periodAt({ states }, index) {
  const isRound = (length) => states.slice(index - length, index).every(({ transition }, i) => transition === states[index + i]?.transition);
  for (let length = 1; length <= index; length++) if (isRound(length)) return length;
  return void 0;
}
function areAlike(first, last) {
  return first.length === last.length && first.every(({ input, value }, i) => input === last[i].input && (value ?? last[i].value) === last[i].value);
}
function inputsOf(run2, steps, start) {
  const { states, loop: loop2 = states.length } = run2;
  const indices = [...states.keys()];
  const round = indices.slice(loop2);
  const [before, ...lists] = takenBy([...indices, ...round, ...round], steps, start, states[0].values);
  const between2 = (from, to) => lists.slice(from, to).flat();
  const isAnyTaken = lists.some((list) => list.length > 0);
  const stretches = [{ taken: before, times: 1n }];
  let [done, hasGap] = [0, false];
  for (const [index, { skipped }] of states.entries()) {
    if (!skipped || !isAnyTaken) continue;
    const period = periodAt(run2, index);
    if (period !== void 0 && between2(index - period, index + period).length === 0) continue;
    const last = between2(index, index + (period ?? 0));
    const isPlain = period !== void 0 && index - period >= done && index < loop2 && skipped % BigInt(period) === 0n;
    if (isPlain && areAlike(between2(index - period, index), last)) {
      stretches.push({ taken: between2(done, index - period), times: 1n });
      stretches.push({ taken: last, times: skipped / BigInt(period) + 2n });
      done = index + period;
    } else hasGap = true;
  }
  const repeated = between2(states.length, states.length + round.length);
  hasGap ||= run2.kind === "recurrent-set" && repeated.some(({ value }) => value !== void 0);
  stretches.push({ taken: between2(done, states.length), times: 1n }, { taken: repeated });
  return { shown: [...before, ...between2(0, states.length)], stretches, hasGap };
}
function lastArgumentFirst(taken, depth = 0) {
  const calls = [];
  for (const [i, each] of taken.entries()) {
    const [own, earlier] = [each.input.arguments[depth], taken[i - 1]?.input.arguments[depth]];
    if (own === void 0 || own.list !== earlier?.list || own.index < earlier.index) calls.push([[each]]);
    else if (own.index > earlier.index) calls.at(-1).push([each]);
    else calls.at(-1).at(-1).push(each);
  }
  return calls.flatMap(
    (operands2) => operands2.toReversed().flatMap((operand) => operand.length > 1 ? lastArgumentFirst(operand, depth + 1) : operand)
  );
}

// src/formats/c/replay/code.ts
var VALUES_PER_LINE = 12;
function spell(type) {
  if (type.kind !== "integer") return type.kind === "pointer" ? "void *" : "void";
  return type.isBool ? "_Bool" : `__${type.signed ? "" : "U"}INT${type.bits}_TYPE__`;
}
function literal3(value) {
  if (value === -(1n << 63n)) return "-9223372036854775807 - 1";
  return value >= 1n << 63n ? `${BigInt.asUintN(64, value)}u` : `${BigInt.asIntN(64, value)}`;
}
function table(taken) {
  const values = taken.map(({ value = 0n }) => literal3(value));
  const lines = Array.from(
    { length: Math.ceil(values.length / VALUES_PER_LINE) },
    (_, i) => values.slice(i * VALUES_PER_LINE, (i + 1) * VALUES_PER_LINE).join(", ")
  );
  return lines.map((line) => `    ${line},`);
}
function inputFunction(symbol, returns, all2) {
  const own = (taken) => taken.filter(({ input }) => input.source === symbol);
  const [forward, backward] = [
    table(all2.flatMap(({ taken }) => own(taken))),
    table(all2.flatMap(({ taken }) => own(lastArgumentFirst(taken))))
  ];
  const type = spell(returns);
  if (forward.length === 0) return [`${type} ${symbol.name}() { ${type === "void" ? "" : "return 0; "}}`];
  const repeats = [];
  let first = 0;
  for (const { taken, times } of all2) {
    const { length } = own(taken);
    const again = `${first} + (n - ${first}) % ${length}`;
    if (length > 0 && times === void 0) repeats.push(`  if (n >= ${first}) n = ${again}; /* for ever */`);
    else if (length > 0 && times > 1n) {
      const [end2, extra] = [BigInt(first) + BigInt(length) * times, BigInt(length) * (times - 1n)];
      repeats.push(`  if (n >= ${first}) n = n < ${end2}u ? ${again} : n - ${extra}u; /* ${times} times */`);
    }
    first += length;
  }
  const values = forward.join() === backward.join() ? forward : [
    "#if !defined __clang__ && (defined __x86_64__ || defined __i386__) /* the last argument is evaluated first */",
    ...backward,
    "#else",
    ...forward,
    "#endif"
  ];
  return [
    `${type} ${symbol.name}() {`,
    ...type === "void" ? [] : [`  static const ${returns.kind === "integer" ? type : "__UINTPTR_TYPE__"} values[] = {`, ...values, "  };"],
    "  static unsigned long long calls;",
    "  unsigned long long n = calls++;",
    ...repeats,
    `  replay_input(n < ${first});`,
    ...type === "void" ? [] : [`  return ${returns.kind === "pointer" ? "(void *)" : ""}values[n];`],
    "}"
  ];
}
function isDefinable({ type: { returns } }) {
  return /^(integer|pointer|void)$/.test(returns.kind);
}
function definitionOf2(symbol, { setting }, stretches) {
  const { name: name2, type } = symbol;
  const meaning = setting.callees.meaningOf(symbol);
  const failure = `replay_fail("${name2} is reached");`;
  switch (meaning?.kind) {
    case "nondet":
      return inputFunction(
        symbol,
        symbol.isImplicit || type.returns.kind !== "integer" ? type.returns : meaning.type,
        stretches
      );
    case "random":
    case "stub":
      return isDefinable(symbol) ? inputFunction(symbol, type.returns, stretches) : [];
    case "assume":
      return [`void ${name2}(int holds) { if (!holds) __builtin__exit(0); }`];
    case "assert":
      return [`void ${name2}(int holds) { if (!holds) replay_fail("an assertion fails"); }`];
    case "error":
      return /^__(builtin|assert)_/.test(name2) ? [] : [`void ${name2}() { ${failure} }`];
    default:
      return [];
  }
}
function isExternalInteger(cell, { externals }) {
  const { variable: variable2 } = cell?.origin ?? {};
  return cell?.root === cell && cell?.type.kind === "integer" && variable2 !== void 0 && externals.get(variable2.name) === variable2;
}
function checkOf(invariant, { variables }, program) {
  if (invariant === void 0) return void 0;
  const cells = [...conditionVariables(invariant)].map((name2) => variables.cells.get(name2));
  const fits2 = (cell) => isExternalInteger(cell, program) && (cell.width < 64 || spell(cell.type).startsWith("__INT"));
  if (cells.length === 0 || !cells.every(fits2)) return void 0;
  const nameOf = (name2) => variables.cells.get(name2).origin.variable.name;
  const text = printCondition(invariant, { name: (name2) => `(long long)${nameOf(name2)}` });
  if (/\^|\(if /.test(text)) return void 0;
  const quoted = printCondition(invariant, { name: nameOf });
  return [
    ...cells.map((cell) => `extern ${spell(cell.type)} ${cell.origin.variable.name};`),
    "__attribute__((destructor)) static void replay_check(void) {",
    `  if (!(${text})) replay_fail("${quoted} is false");`,
    "}"
  ];
}
function startOf({ memory, variables }, program, first) {
  const firstValue = (cell) => literal3(first.get(variables.names.get(cell)) ?? 0n);
  const declared = [...variables.cells.values()].filter((cell) => cell.origin.start === "input" && isExternalInteger(cell, program)).map((cell) => `${spell(cell.type)} ${cell.origin.variable.name} = ${firstValue(cell)};`);
  const { name: name2, type, definition } = memory.entry.symbol;
  if (name2 === "main") return declared;
  const { parameters } = definition;
  const passed = parameters.map((parameter2) => firstValue(memory.existing(parameter2)));
  return [
    ...declared,
    `${spell(type.returns)} ${name2}(${parameters.map((each) => spell(each.type)).join(", ") || "void"});`,
    `__attribute__((constructor)) static void replay_start(void) { ${name2}(${passed.join(", ")}); __builtin_exit(0); }`,
    "__attribute__((weak)) int main(void) { return 0; }"
  ];
}
function codeOf(context, program, first, stretches, check) {
  const functions = [...program.externals.values()].flatMap(
    (symbol) => symbol.kind === "function" && symbol.definition === void 0 ? [definitionOf2(symbol, context, stretches)] : []
  );
  const blocks = [
    ['const char *__asan_default_options(void) { return "detect_leaks=0:detect_stack_use_after_return=1"; }'],
    [
      "static void replay_fail(const char *what) {",
      '  __builtin_printf("Violated: %s.\\n", what);',
      "  extern int fflush();",
      "  fflush((void *)0);",
      "  __builtin_abort();",
      "}"
    ],
    check ?? [],
    [
      "/* After its last input the run is over. */",
      "static void replay_input(int is_left) {",
      ...check ? ["  replay_check();"] : [],
      "  if (!is_left) __builtin_exit(0);",
      "}"
    ],
    ...functions,
    startOf(context, program, first)
  ];
  return blocks.flatMap((lines) => lines.length > 0 ? `${lines.join("\n")}
` : []).join("\n");
}

// src/formats/c/replay/limits.ts
function lineOf({ file, line }) {
  return `${file.split("/").at(-1)}:${line}`;
}
function isUnordered(a, b) {
  const [first, second] = [a.input, b?.input];
  const argument = ({ arguments: within3 }) => within3.map(({ index }) => index).join();
  return first.source === second?.source && a.state === b.state && (a.value ?? b.value) !== (b.value ?? a.value) && first.when === second.when && argument(first) === argument(second);
}
function limitsOfInputs({ shown, hasGap }, steps) {
  const read2 = shown.find(({ input, value }) => typeof input.source === "string" && value !== void 0)?.input;
  const whole = shown.map(({ input }) => input.source).find((each) => typeof each !== "string" && !isDefinable(each));
  const unordered = shown.find((taken, i) => isUnordered(taken, shown[i + 1]));
  const unsolved = steps.find((step) => step?.chosen === "unknown");
  return [
    read2 && `It depends on what ${lineOf(read2.span)} reads from the volatile ${quote(read2.source)}.`,
    typeof whole === "object" && `The stub ${quote(whole.name)} returns a struct, and has to be defined by hand.`,
    unordered && `C leaves the order of the calls at ${lineOf(unordered.input.span)} open, and it takes them from the left.`,
    unsolved && `The values that ${lineOf(unsolved.span)} takes could not be worked out.`,
    hasGap && "It takes inputs in steps that the trace leaves out."
  ];
}
function limitsOfVariables({ variables, memory, platform }, program, steps, unsetRead) {
  const used = /* @__PURE__ */ new Set();
  for (const { guard, update: update2 } of new Map(steps.flatMap((step) => step ? [[step.update, step]] : [])).values()) {
    conditionVariables(guard, used);
    for (const [name2, term] of update2) termVariables(term, used.add(name2));
  }
  const cells = [...used].flatMap((name2) => variables.cells.get(name2) ?? []);
  const entry = memory.entry.symbol;
  const isPassed = entry.name !== "main" && program.externals.get(entry.name) === entry;
  const register = cells.find(({ origin }) => origin.kind === "device");
  const given = cells.find((cell) => {
    const { start, kind } = cell.origin;
    if (start !== "input" || kind === "device") return false;
    return kind === "automatic" ? !isPassed || cell.root !== cell : !isExternalInteger(cell, program);
  });
  const isPastType = (step) => [...step?.values ?? [], ...step?.chosen instanceof Map ? step.chosen : []].some(([name2, value]) => {
    const type = variables.cells.get(name2)?.type ?? (variables.ranges.get(name2) ? void 0 : platform.int);
    return type?.kind === "integer" && (value < machineRange(type).low || value > machineRange(type).high);
  });
  return [
    unsetRead && `It depends on the value of ${quote(variables.cells.get(unsetRead.variable).name)}, which is uninitialised at ${lineOf(steps[unsetRead.state].span)}.`,
    register && `It uses the register ${quote(register.root.name)}, which the host does not have.`,
    !register && memory.hasStrayWrite && "The program writes to computed addresses, which the host does not have.",
    given && `It depends on the first value of ${quote(given.name)}.`,
    entry.name !== "main" && !isPassed && `It starts at ${quote(entry.name)}, which is static.`,
    !platform.isMachine && steps.some(isPastType) && "It has a value that its C type cannot hold: see 'integers'."
  ];
}

// src/formats/c/replay/steps.ts
function branchOf(term, values) {
  const [factor, ...others] = term.length === 1 && term[0].coefficient === 1n ? term[0].factors : [];
  if (typeof factor !== "object" || others.length > 0 || factor.operator !== "?") return term;
  if (mentions(factor.condition, (name2) => !values.has(name2))) return term;
  return branchOf(evaluate(factor.condition, values) ? factor.whenTrue : factor.whenFalse, values);
}
var WORK_PER_STEP = 2e5;
function choicesOf(step, before, after2, variables) {
  const writes = [...step.update].filter(([name2]) => after2?.has(name2) && !step.from.forgets).map(([name2, term]) => [name2, branchOf(term, before)]).filter(([, term]) => termMentions(term, isChoice));
  const read2 = conditionVariables(step.guard);
  for (const [, term] of writes) termVariables(term, read2);
  if (![...read2].some(isChoice)) return /* @__PURE__ */ new Map();
  const known2 = new Map([...read2].flatMap((name2) => before.has(name2) ? [[name2, before.get(name2)]] : []));
  const effects = writes.map(([name2, term]) => compare(term, "==", constant(after2.get(name2))));
  const wanted = substitute(all([step.guard, ...effects]), asSubstitution(known2));
  const types2 = [...conditionVariables(wanted)].flatMap((name2) => {
    const range = variables.ranges.get(name2);
    return range === void 0 ? [] : [[name2, { kind: "range", ...range }]];
  });
  const natural = types2.map(([name2, type]) => [name2, { ...type, low: type.low < 0n ? 0n : type.low }]);
  for (const each of [natural, types2]) {
    const answer2 = satisfy(wanted, new Map(each), WORK_PER_STEP);
    if (typeof answer2 !== "string") return answer2;
  }
  return "unknown";
}
function stepsOf(model, variables, { kind, states, loop: loop2 }) {
  return states.map(({ transition: index, values }, i) => {
    const transition = model.transitions[index ?? -1];
    const step = transition?.written?.();
    const next = states[i + 1] ?? (kind === "lasso" ? states[loop2] : void 0);
    const after2 = states[i + 1]?.skipped ? void 0 : next?.values;
    return step && { ...step, span: transition.span, values, chosen: choicesOf(step, values, after2, variables) };
  });
}

// src/formats/c/replay/uninitialised.ts
function copied(term, values) {
  const [only, ...others] = branchOf(term, values);
  return others.length === 0 && only?.coefficient === 1n && only.key === only.factors[0] ? only.key : void 0;
}
function uninitialisedIn(steps, { cells }) {
  const uninitialised = /* @__PURE__ */ new Map();
  const unset = /* @__PURE__ */ new Set();
  const mark = (name2, isUnset, state) => {
    if (isUnset === unset.has(name2) || state >= steps.length) return;
    if (isUnset) {
      unset.add(name2);
      uninitialised.set(name2, [...uninitialised.get(name2) ?? [], [state, steps.length - 1]]);
    } else {
      unset.delete(name2);
      uninitialised.get(name2).at(-1)[1] = state - 1;
    }
  };
  for (const [name2, { origin }] of cells) mark(name2, origin.start === "arbitrary", 0);
  let unsetRead;
  for (const [state, step] of steps.entries()) {
    if (step === void 0) continue;
    const { guard, update: update2, from, chosen: chosen2 } = step;
    const values = chosen2 === "unknown" || chosen2.size === 0 ? step.values : new Map([...step.values, ...chosen2]);
    const writes = [...update2].map(([name2, term]) => ({ name: name2, term, source: copied(term, values) }));
    const computed3 = writes.flatMap(({ term, source }) => source === void 0 ? [term] : []);
    const variable2 = unsetRead ? void 0 : decidingVariables([guard, ...computed3], values).find((name2) => unset.has(name2));
    if (variable2 !== void 0) unsetRead = { state, variable: variable2 };
    const after2 = writes.map(({ name: name2, source }) => [name2, from.forgets === true || unset.has(source)]);
    for (const [name2, isUnset] of after2) mark(name2, isUnset, state + 1);
  }
  return { uninitialised, unsetRead };
}

// src/formats/c/replay/inspect.ts
var SANITIZERS = [
  "-g",
  "-w",
  "-fno-builtin",
  "-fsanitize=address,undefined,bounds-strict",
  "-fno-sanitize-recover=all"
];
var LINKING = ["-static-libasan", "-no-pie", "-Wl,--unresolved-symbols=ignore-in-object-files"];
var TARGET_FLAGS = {
  unbounded: ["-fsigned-char"],
  lp64: ["-fsigned-char"],
  ilp32: ["-m32"],
  arm: ["-m32", "-funsigned-char", "-fshort-enums", "-malign-double"],
  avr: []
};
function argumentsOf2({ file, options }) {
  const { integers = "unbounded", include = [], constants = [], sources: sources2 = [] } = options;
  const asPath = (path) => path.replace(/^[-@]/, "./$&");
  return [
    ...SANITIZERS,
    ...LINKING,
    ...TARGET_FLAGS[integers],
    ...include.map((folder) => `-I${asPath(folder) || "."}`),
    ...[...constants].map(([name2, value]) => `-D${name2}=${value}`),
    ...[.../* @__PURE__ */ new Set([file, ...sources2])].map(asPath)
  ];
}
function shownInput({ input: { source, span }, state, value }) {
  if (value === void 0) return [];
  const returns = typeof source === "string" ? void 0 : source.type.returns;
  const name2 = returns?.kind === "integer" ? returns.names?.get(value) : void 0;
  return [
    {
      state,
      source: typeof source === "string" ? source : `${source.name}()`,
      value: name2 ?? `${value}`,
      position: span
    }
  ];
}
function outcomeOf2(model, { states, loop: loop2 }, isChecked) {
  const errors = model.scope?.locationAliases?.get("error") ?? [];
  const failing = model.transitions[states.find((_, i) => errors.includes(states[i + 1]?.location ?? ""))?.transition ?? -1];
  if (failing !== void 0) {
    const isOfPointer = failing.checks?.some(({ cause }) => cause.includes("pointer")) ?? false;
    const unseen = isOfPointer ? " The sanitizers notice a bad pointer only when it is used outside its whole object." : "";
    return `The program fails at ${failing.span.file}:${failing.span.line}.${unseen}`;
  }
  if (isChecked) return "The program fails if the property is false at an input or at its end.";
  const goesOn = loop2 !== void 0 && states.at(-1).location !== null;
  return `The program ${goesOn ? "repeats the loop of the run for ever" : "takes the run and ends"}. Nothing checks the property, so follow it in a debugger.`;
}
function inspect(reading, model, run2) {
  const { context, program, units, options } = reading;
  const steps = stepsOf(model, context.variables, run2);
  const inputs = inputsOf(run2, steps, reading.start);
  const unset = uninitialisedIn(steps, context.variables);
  const check = checkOf(run2.invariant, context, program);
  const overridden = new Set(units.flatMap(({ macros }) => [...macros.overridden]));
  const limits = [
    ...limitsOfInputs(inputs, steps),
    ...limitsOfVariables(context, program, steps, unset.unsetRead),
    ...[...overridden].map((name2) => `The program defines ${quote(name2)} itself, so change it there: -D does not.`),
    options.integers === "avr" && "The host's 'int' is wider than AVR's.",
    run2.states.some(({ transition }) => model.transitions[transition ?? -1]?.action !== void 0) && "It cannot start a handler where the run does."
  ];
  return {
    ...unset,
    inputs: inputs.shown.flatMap(shownInput),
    replay: {
      code: codeOf(context, program, run2.states[0].values, inputs.stretches, check),
      arguments: argumentsOf2(reading),
      outcome: outcomeOf2(model, run2, check !== void 0),
      limits: limits.filter((limit) => typeof limit === "string")
    }
  };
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
    const boundsOf = (term) => bounds(term, { ranges: this.ranges }, true);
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
var results = /* @__PURE__ */ new WeakMap();
function constantIn(term, known2) {
  const values = restricted(known2, termVariables(term));
  const compute = () => constantValue(substituteTerm(term, asSubstitution(values)));
  if (values.size === 0) return constantValue(term);
  if (termSize(term) <= SHARED_SIZE) return compute();
  const key = [...values].join();
  if (results.get(term)?.key !== key) results.set(term, { key, value: compute() });
  return results.get(term).value;
}
function after({ guard, update: update2 }, known2) {
  for (const part of conjuncts(guard)) {
    if ([...conditionVariables(part)].every((name2) => known2.has(name2)) && !evaluate(part, known2)) return void 0;
  }
  if (update2.size === 0) return known2;
  const next = new Map(known2);
  for (const [name2, term] of update2) {
    const value = constantIn(term, known2);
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

// src/formats/c/sites/assertions.ts
var MAX_WRAPPER = 3;
function bodyOf({ definition }) {
  return definition === void 0 || definition.body instanceof InputError ? [] : [...definition.body.statements];
}
function partsOf2(node) {
  if ("height" in node) return node.kind === "statements" ? [node.block, node.value] : [...operandsOf(node)];
  if ("statements" in node) return [...node.statements];
  if (node.kind === "declaration")
    return node.declared.flatMap(({ variable: { initialiser } }) => initialiser ? valuesOf(initialiser) : []);
  const { start, test, step, value, body, otherwise } = node;
  return [start, test, step, value, body, otherwise];
}
function nodesOf(symbol) {
  const nodes = bodyOf(symbol);
  for (const node of nodes) for (const part of partsOf2(node)) if (part !== void 0) nodes.push(part);
  return nodes;
}
function localsOf(symbol) {
  const declared = nodesOf(symbol).flatMap((node) => node.kind === "declaration" ? node.declared : []);
  return new Set(
    [...symbol.definition?.parameters ?? [], ...declared.map(({ variable: variable2 }) => variable2)].map(({ name: name2 }) => name2)
  );
}
var Assertions = class {
  constructor(callees, conditions) {
    this.callees = callees;
    this.conditions = conditions;
  }
  callees;
  conditions;
  known = /* @__PURE__ */ new Map();
  failing = /* @__PURE__ */ new Map();
  in(symbol) {
    if (!this.known.has(symbol)) {
      this.known.set(symbol, []);
      const locals = localsOf(symbol);
      const found = nodesOf(symbol).flatMap((node) => {
        const [at, conjuncts2] = this.askedBy(node) ?? [node.at, []];
        const site = { function: symbol.name, locals, isTest: node.kind !== "call" };
        return conjuncts2.filter(({ words }) => words[0] !== "false").map((each) => ({ ...each, ...site, span: spanOf(at) }));
      });
      this.known.set(symbol, found);
    }
    return this.known.get(symbol);
  }
  askedBy(node) {
    const { conditions } = this;
    const test = (value, then, otherwise) => this.fails(then) === this.fails(otherwise) ? void 0 : [value.at, conditions.conjunctsOf(value, this.fails(otherwise))];
    if (node.kind === "if") return test(node.test, node.body, node.otherwise);
    if (node.kind === "conditional") return test(node.test, ...node.arms);
    if (node.kind === "binary" && node.operator === "||") return test(node.left, void 0, node.right);
    if (node.kind === "binary" && node.operator === "&&") return test(node.left, node.right, void 0);
    if (node.kind === "switch" && this.fails(node.body))
      return [node.test.at, [{ words: ["switch", ...conditions.wordsOf(node.test)] }]];
    if (node.kind !== "call") return void 0;
    const argument = node.operands[this.assertedBy(node.callee)];
    return argument && [node.at, conditions.conjunctsOf(argument, true)];
  }
  /** The index of the argument that a function asserts, or -1. */
  assertedBy(callee) {
    const symbol = namedBy(callee);
    const meaning = symbol && this.callees.meaningOf(symbol);
    if (meaning?.kind !== "defined") return meaning?.kind === "assert" ? 0 : -1;
    const { definition, type } = meaning.symbol;
    if (type.returns.kind !== "void" || bodyOf(meaning.symbol).length > MAX_WRAPPER) return -1;
    const asked = this.in(meaning.symbol).map(({ words }) => words.join());
    return definition.parameters.findIndex(
      ({ name: name2, type: type2 }) => type2.kind === "integer" && asked.includes(`true,local ${name2}`)
    );
  }
  /** Whether it goes to `error` with no further test. */
  fails(node) {
    if (node === void 0) return false;
    if (node.kind === "goto") return node.label.text === "error";
    if (node.kind === "label" && node.name === "error") return true;
    if (node.kind === "loop") return node.testsLast && this.fails(node.body);
    if (node.kind !== "call")
      return /^(block|sequence|label|expression|comma|cast|statements)$/.test(node.kind) && partsOf2(node).some((part) => this.fails(part));
    const argument = node.operands[this.assertedBy(node.callee)];
    if (argument !== void 0)
      return this.conditions.conjunctsOf(argument, true).some(({ words }) => words[0] === "false");
    const symbol = namedBy(node.callee);
    const meaning = symbol && this.callees.meaningOf(symbol);
    if (meaning?.kind !== "defined") return meaning?.kind === "error";
    if (!this.failing.has(meaning.symbol)) {
      this.failing.set(meaning.symbol, false);
      this.failing.set(
        meaning.symbol,
        bodyOf(meaning.symbol).some((each) => this.fails(each))
      );
    }
    return this.failing.get(meaning.symbol);
  }
};

// src/formats/c/sites/condition.ts
var OPPOSITES = {
  "==": "!=",
  "!=": "==",
  "<": ">=",
  ">=": "<",
  ">": "<=",
  "<=": ">"
};
var Conditions = class {
  constructor(platform) {
    this.platform = platform;
  }
  platform;
  valueOf(node) {
    if (node.kind === "cast" && node.type.kind === "pointer") return this.valueOf(node.operand);
    const value = tolerate(() => folded(node, this.platform));
    return value === void 0 || value instanceof InputError ? void 0 : constantOf(value);
  }
  /** What it takes for the expression to have this truth. */
  conjunctsOf(node, truth) {
    const value = node.kind === "literal" && node.isString ? 1n : this.valueOf(node);
    if (value !== void 0) return value !== 0n === truth ? [] : [{ words: ["false"] }];
    if (node.kind === "unary" && node.operator === "!") return this.conjunctsOf(node.operand, !truth);
    if (node.kind !== "binary") return [{ words: [`${truth}`, ...this.wordsOf(node)] }];
    const { left, right } = node;
    if (node.operator === "&&" || node.operator === "||") {
      const [one, other2] = [this.conjunctsOf(left, truth), this.conjunctsOf(right, truth)];
      if (node.operator === "&&" === truth) return [...one, ...other2];
      const flat = (parts) => [
        `${parts.length}`,
        ...parts.flatMap((each) => [`${each.bound}`, ...each.words])
      ];
      return [{ words: ["or", ...flat(one), ...flat(other2)] }];
    }
    const operator = truth ? node.operator : OPPOSITES[node.operator];
    if (!Object.hasOwn(OPPOSITES, node.operator)) return [{ words: [`${truth}`, ...this.wordsOf(node)] }];
    if (operator === "==" || operator === "!=") return this.equation(operator, left, right);
    const [low, high] = operator.startsWith("<") ? [left, right] : [right, left];
    const [least, most, gap] = [this.valueOf(low), this.valueOf(high), operator.length === 1 ? 1n : 0n];
    if (most !== void 0) return [{ words: ["+", ...this.wordsOf(low)], bound: most - gap }];
    if (least !== void 0) return [{ words: ["-", ...this.wordsOf(high)], bound: -least - gap }];
    return [{ words: ["difference", ...this.wordsOf(low), ...this.wordsOf(high)], bound: -gap }];
  }
  /** An enum's constant counts by its name, as one that is added above it shifts its value. */
  wordsOf(node) {
    if (node.kind === "name")
      return [`${node.binding?.kind === "variable" && node.binding.owner ? "local" : "name"} ${node.text}`];
    const value = this.valueOf(node);
    if (value !== void 0) return [`${value}`];
    const operands2 = operandsOf(node);
    const detail = "operator" in node ? node.operator : node.kind === "member" ? `name ${node.name}` : node.kind === "cast" && node.type.kind === "integer" ? `${node.type.signed}/${node.type.bits}` : operands2.length === 0 ? `"${node.at.source.text.slice(node.at.start, node.at.end).replace(/\s+/g, "")}` : `${operands2.length}`;
    return [node.kind, detail, ...operands2.flatMap((operand) => this.wordsOf(operand))];
  }
  equation(operator, left, right) {
    const isZero = (node) => node.kind !== "name" && this.valueOf(node) === 0n;
    if (isZero(left) || isZero(right)) return this.conjunctsOf(isZero(left) ? right : left, operator === "!=");
    const keyOf = (node) => `${this.valueOf(node) !== void 0}${this.wordsOf(node).join().replace(/ \w+/g, "")}`;
    const sides = keyOf(left) <= keyOf(right) ? [left, right] : [right, left];
    return [{ words: [operator, ...sides.flatMap((side) => this.wordsOf(side))] }];
  }
};

// src/formats/c/sites/sites.ts
function inputsOf2(transitions) {
  const used = /* @__PURE__ */ new Map();
  for (const transition of transitions) {
    const step = transition.written?.();
    for (const input of step?.from.inputs ?? []) {
      const isIt = (name2) => name2 === input.choice;
      const isUsed = mentions(step.guard, isIt) || [...step.update.values()].some((term) => termMentions(term, isIt));
      if (isUsed && !isFalse(input.when) && !used.has(input)) used.set(input, transition);
    }
  }
  const nameOf = ({ source }) => typeof source === "string" ? source : source.name;
  const sites = groupBy([...used.keys()], (input) => JSON.stringify([nameOf(input), input.span]));
  return [...sites.values()].map((copies) => {
    const [source, { span, function: name2 = "" }] = [nameOf(copies[0]), used.get(copies[0])];
    return { span, function: name2, source, isChoice: source.startsWith("__VERIFIER_nondet"), copies: copies.length };
  });
}
function sitesOf(program, { callees }, transitions) {
  const { functions, globals, identifiers, platform } = program;
  const assertions = new Assertions(callees, new Conditions(platform));
  const names = [...functions, ...globals].map(({ name: name2 }) => name2);
  return {
    assertions: functions.flatMap((symbol) => assertions.in(symbol)),
    inputs: inputsOf2(transitions),
    identifiers,
    declared: /* @__PURE__ */ new Set([...names, ...functions.flatMap((symbol) => [...localsOf(symbol)])])
  };
}

// src/formats/c/types/platforms.ts
var [I8, I16, I32] = [integer(8, true), integer(16, true), integer(32, true)];
var [U16, U32] = [integer(16, false), integer(32, false)];
var LP64 = {
  name: "lp64",
  isMachine: true,
  char: I8,
  int: I32,
  long: LONG_LONG,
  ptrdiff: LONG_LONG,
  size: integer(64, false),
  wchar: I32,
  sigAtomic: I32,
  time: LONG_LONG,
  clock: LONG_LONG,
  fast: [8, 64],
  word: 8,
  doubleBytes: 8,
  scalarAlignment: 8,
  greatestAlignment: 16,
  hasShortEnums: false,
  bitFields: "sysv",
  macros: {}
};
var ILP32 = {
  ...LP64,
  ...{ name: "ilp32", long: I32, ptrdiff: I32, size: U32, time: I32, clock: I32, fast: [8, 32], word: 4 },
  ...{ scalarAlignment: 4 }
};
var PLATFORMS = {
  unbounded: { ...LP64, name: "unbounded", isMachine: false },
  lp64: LP64,
  ilp32: ILP32,
  arm: {
    ...ILP32,
    ...{ name: "arm", char: BYTE, wchar: U32, time: LONG_LONG, clock: U32, fast: [32, 32] },
    ...{ scalarAlignment: 8, greatestAlignment: 8, hasShortEnums: true, bitFields: "aapcs" },
    macros: { __arm__: 1, __ARM_EABI__: 1, __ARMEL__: 1 }
  },
  avr: {
    ...ILP32,
    ...{ name: "avr", int: I16, ptrdiff: I16, size: U16, wchar: I16, sigAtomic: I8, time: U32, clock: U32 },
    ...{ fast: [8, 16], word: 1, doubleBytes: 4, scalarAlignment: 1, greatestAlignment: 1, bitFields: "dense" },
    macros: { __AVR__: 1, __AVR: 1 }
  }
};
function platformOf(target) {
  return PLATFORMS[target];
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
function substituted(macro, body, call2) {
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
      const close = closingBracket(body, i + 1, call2.at);
      const optional = substituted(macro, body.slice(i + 2, close), call2);
      part = call2.expanded(rest).length > 0 ? optional : [];
      i = close;
    } else if (index >= 0) {
      part = isQuoted || isPasted || body[i + 1]?.text === "##" ? call2.written[index] ?? [] : call2.expanded(index);
    } else if (isQuoted) refuse(macro.name, "In a macro with parameters, '#' must stand before one of them.");
    if (isQuoted) part = [stringified(part, first)];
    const head = { ...part[0] ?? { ...first, text: "" }, isSpaced: first.isSpaced };
    if (isPasted && !isQuoted && index === rest && result.at(-1)?.text === ",") {
      if (call2.written[index] === void 0) result.pop();
      result.push(head);
    } else if (!isPasted) result.push(head);
    else if (head.text !== "") {
      const left = result.pop();
      result.push(left?.text ? pasted(left, head, call2.at) : { ...head, isSpaced: left?.isSpaced ?? false });
    }
    for (let k = 1; k < part.length; k++) result.push(part[k]);
  }
  return result;
}
function replacement(macro, call2) {
  const { source, start, end: end2 } = call2.at;
  const tokens = [];
  let isAfterSpace = false;
  for (const token of substituted(macro, macro.body, call2)) {
    const { text, isSpaced, isPainted, written = token } = token;
    if (text !== "") tokens.push({ text, source, start, end: end2, isSpaced: isSpaced || isAfterSpace, isPainted, written });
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
var COMPUTED = /^__(LINE|FILE|FILE_NAME|BASE_FILE|INCLUDE_LEVEL|COUNTER)__$/;
var FEATURE_TEST = /^(_(POSIX_C|POSIX|XOPEN|GNU|ISOC..|BSD)_SOURCE|__STDC_WANT_\w+|_(FILE_OFFSET|TIME)_BITS)$/;
var Definitions = class {
  constructor(files, platform, constants) {
    this.files = files;
    this.platform = platform;
    this.constants = constants;
    for (const { tokens } of files.linesOf(predefined(platform))) {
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
  platform;
  constants;
  /** The program's own, by their last definition. */
  own = /* @__PURE__ */ new Map();
  /** The manifest's constants that the program has looked at. */
  consulted = /* @__PURE__ */ new Set();
  /** Those of them whose `#define` in the program had no effect. */
  overridden = /* @__PURE__ */ new Set();
  /** Names that a condition asked for, and that were not defined then. */
  missed = /* @__PURE__ */ new Set();
  /** Where gcc may see other macros than the reader does, by the warning that says so. */
  doubts = /* @__PURE__ */ new Map();
  presumed = { file: "", shift: 0, outer: [] };
  current = /* @__PURE__ */ new Map();
  counter = 0;
  spent = 0;
  define(tokens, at) {
    const macro = macroOf(tokens, at);
    const name2 = macro.name.text;
    if (this.constants.has(name2) && this.current.has(name2)) this.overridden.add(name2);
    else {
      if (isSupplied(at.source)) this.supersede(macro);
      else this.own.set(name2, macro);
      this.current.set(name2, macro);
    }
  }
  doubt(at, message) {
    if (!this.doubts.has(message) && !isSupplied(at.source)) this.doubts.set(message, at);
  }
  /** Some real headers replace a number that the program has defined, and others keep it. */
  supersede({ name: { text }, body }) {
    const earlier = this.own.get(text);
    if (earlier === void 0 || earlier !== this.current.get(text) || FEATURE_TEST.test(text)) return;
    this.own.delete(text);
    const [before, after2] = [earlier.body, body].map((tokens) => spelling(tokens).replace(/[() ]/g, ""));
    if (before !== after2 && /^-?\d/.test(after2) && !/^(true|false)$/.test(text))
      this.doubt(earlier.name, `A standard header defines ${quote(text)} again, as ${spelling(body)}.`);
  }
  /** The macros with which the program asks the standard headers for more or fewer names. */
  get featureTests() {
    return [...this.own.keys()].filter((name2) => FEATURE_TEST.test(name2));
  }
  /** Notes that a condition takes a name for undefined. */
  miss(name2, at) {
    this.missed.add(name2);
    if (isWithheld(name2, this.platform)) {
      const advice = "If your compiler defines it, so must 'constants'.";
      this.doubt(at, `${quote(name2)} counts as not defined, though gcc may define it for this target. ${advice}`);
    }
  }
  /** Whether a standard header defines the name, with a body that the reader lacks. */
  isOpaque(name2) {
    const macro = this.current.get(name2);
    return macro !== void 0 && isSupplied(macro.name.source) && macro.body[0]?.text === name2;
  }
  undefine(name2) {
    if (this.constants.has(name2)) this.overridden.add(name2);
    else this.current.delete(name2);
  }
  isDefined(name2, at) {
    if (this.constants.has(name2)) this.consulted.add(name2);
    const isOperator = /^(__has_include(_next)?|_Pragma)$/.test(name2) || answersTo(name2, this.platform).size > 0;
    const isDefined = this.current.has(name2) || COMPUTED.test(name2) || isOperator;
    if (!isDefined) this.miss(name2, at);
    return isDefined;
  }
  find(name2) {
    const macro = this.current.get(name2.text);
    if (macro !== void 0 && this.constants.has(name2.text)) this.consulted.add(name2.text);
    if (macro !== void 0 || name2.text[0] !== "_" || !COMPUTED.test(name2.text)) return macro;
    const text = () => {
      const { file, outer } = this.presumed;
      if (name2.text === "__INCLUDE_LEVEL__") return `${outer.length}`;
      if (name2.text === "__BASE_FILE__") return JSON.stringify(outer[0] ?? file);
      if (name2.text.startsWith("__FILE"))
        return JSON.stringify(name2.text === "__FILE__" ? file : file.split("/").at(-1));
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
var OPERATIONS2 = {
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
  const result = a === void 0 || b === void 0 ? void 0 : OPERATIONS2[operator](a, b);
  return quantity(result, isUnsigned && !/^([<>]=?|[=!]=)$/.test(operator));
}
function holds(tokens, at, isCharSigned) {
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
    const value2 = integer2?.value ?? characterValue(text, isCharSigned) ?? fail();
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

// src/formats/c/preprocess/queries.ts
function macroName(token, at) {
  return isIdentifier(token) ? token.text : refuse(at, "This directive needs the name of a macro.");
}
function operandOf(operator, expander, at) {
  const first = expander.raw();
  if (first?.text !== "(") return first === void 0 ? [] : [first];
  const operand = [];
  for (let token = expander.raw(); token?.text !== ")"; token = expander.raw())
    operand.push(token ?? refuse(at, `The bracket after '${operator}' is never closed.`));
  return operand;
}
function hasInclude(operand, { files, macros, at }) {
  const header = headerName(isIdentifier(operand[0]) ? macros.expanded(operand) : operand, at);
  const isFound = files.find(header, at.source) !== void 0;
  if (!isFound && !header.isLocal)
    macros.doubt(at, `The header ${quote(header.name)} counts as missing. If your compiler has it, write a stand-in.`);
  return isFound;
}
function answer(query, operand, { files, macros, at }) {
  const written = spelling(macros.expanded(operand)).replaceAll(" ", "");
  const [, prefix, name2] = /^(?:__)?(gnu(?:__)?::)(.*)$/.exec(written) ?? [void 0, void 0, written];
  const answers = answersTo(prefix === void 0 ? query : "__has_attribute", files.platform);
  const known2 = answers.get(name2.replace(/^__(.*)__$/, "$1"));
  if (known2 === void 0)
    macros.doubt(at, `${quote(`${query}(${written})`)} counts as 0, as the answer of gcc is not known.`);
  return prefix !== void 0 && Number(known2) > 0 ? "1" : known2 ?? "0";
}
function valueOfName({ text }, expander, asking) {
  const { files, macros, at } = asking;
  const operand = () => operandOf(text, expander, at);
  if (text === "defined") {
    const [name2, ...others] = operand();
    return macros.isDefined(macroName(others.length === 0 ? name2 : void 0, at), at) ? "1" : "0";
  }
  if (text === "__has_include") return hasInclude(operand(), asking) ? "1" : "0";
  if (answersTo(text, files.platform).size > 0) return answer(text, operand(), asking);
  if (macros.isOpaque(text))
    refuse(at, `A standard header defines ${quote(text)}, but its value is not known. Give it under 'constants'.`);
  macros.miss(text, at);
  return "0";
}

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
    this.open.push({
      file: source.file,
      shift: 0,
      outer: this.open.map(({ file }) => file),
      lines: this.files.linesOf(source),
      next: 0,
      conditionals: []
    });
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
    if (name2.endsWith("def")) return this.macros.isDefined(macroName(rest[0], at), at) !== name2.endsWith("ndef");
    const expander = new Expander(this.macros, supplierOf(rest));
    const tokens = [];
    for (let token = expander.next(); token !== void 0; token = expander.next()) {
      tokens.push(
        isIdentifier(token) ? { ...token, text: valueOfName(token, expander, { files: this.files, macros: this.macros, at }) } : token
      );
    }
    return holds(tokens, at, this.files.platform.char.signed);
  }
};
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
  markUnlinked(program);
  return units;
}

// src/formats/c/read.ts
var CHANGING = { changing: ["static", "device"], registers: ["device"], memory: [] };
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
function simplified({ memory, variables, setting }, start, transitions, error) {
  const isPlain = [...variables.cells.values()].every((cell) => cell.root === cell && cell.type.kind === "integer");
  if (isPlain && !variables.isMachine && !memory.hasHardware && setting.threads.length === 0) return transitions;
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
  const memory = new Memory(program, entryOf(program, options.entry ?? "main", top), source.file);
  const threads = threadsOf(program, memory.entry, options.interrupts ?? [], top);
  const { context, start, root } = lower(program, {
    platform,
    memory,
    threads,
    callees: new Callees(program, options.stubs ?? [], threads.length > 0),
    changing: CHANGING[options.volatile ?? (threads.length > 0 ? "registers" : "changing")],
    budget: MAX_C_WORK + MAX_C_WORK_PER_CHARACTER * files.characters
  });
  const flow = flowOf(root, context.exits, context.labels, source.file, (work) => context.spend(work, top));
  const simplify = (first, steps) => simplified(context, first, steps, flow.locationAliases.get("error") ?? []);
  const system = threads.length > 0 ? systemOf(context, program, threads, flow, simplify) : { ...flow, processes: [], transitions: simplify(flow.start, flow.transitions) };
  if (threads.length > 0) dropIdleTemporaries(context, system);
  const warnings = [
    ...warningsOf(context, units, program, options),
    ...interruptWarnings(context, program, threads, system)
  ];
  const { locationAliases, ...graph } = system;
  const model = withResumes({
    ...graph,
    variables: context.variables.list(),
    sorts: sortsOf(context),
    labels: labelsOf(context),
    temporaries: temporariesOf(context),
    init: context.variables.init(),
    notes: notesOf(context, units, options),
    scope: { locationAliases, ...scopeOf(context, units, program) }
  });
  return {
    ...model,
    warnings,
    sites: () => sitesOf(program, context.setting, flow.transitions),
    inspect: (run2) => inspect({ file: source.file, options, program, units, context, start }, model, run2),
    embedded: embeddedOf(
      units.flatMap(({ annotations }) => annotations),
      model
    )
  };
}
export {
  readC
};
