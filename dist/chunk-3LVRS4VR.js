import {
  chooseCondition,
  constantText,
  describeSort,
  describeType,
  describeValue,
  isBoolean,
  isComposite,
  keyOf,
  logical,
  scalar
} from "./chunk-RLFY2IQZ.js";
import {
  allValues,
  blankOf,
  cellsOf,
  encode
} from "./chunk-CE7LIHRI.js";
import {
  conditionWhere,
  isCondition,
  junction,
  negation
} from "./chunk-TLKIM7MZ.js";
import {
  boundsOf,
  outside
} from "./chunk-A2YBCMIZ.js";
import {
  hull,
  meet
} from "./chunk-7EC3SYZP.js";
import {
  printLocation,
  printName,
  quoteName
} from "./chunk-A5MIUZ72.js";
import {
  BOOL,
  HELD,
  TERMINATED,
  inSort,
  isOfStep,
  isSet,
  observationOf,
  primed,
  primedCondition,
  printValue,
  rangeSort,
  takenOf,
  valuesOf
} from "./chunk-B4Y6M63H.js";
import {
  evaluate,
  isChoice
} from "./chunk-MD6HBSZQ.js";
import {
  substitute,
  substituteTerm
} from "./chunk-MM5VIXN5.js";
import {
  conditionVariables,
  termVariables
} from "./chunk-Y2WY3REQ.js";
import {
  INT,
  cellsOfField,
  countOf,
  depthOf,
  isScalar,
  isSort,
  isWrittenAsQueue,
  printSort,
  printType,
  sameType,
  sizeOf,
  slices,
  sortOf,
  widthOf
} from "./chunk-YPEH6F7M.js";
import {
  FALSE,
  ONE,
  TRUE,
  ZERO,
  add,
  addConstant,
  all,
  and,
  compare,
  comparison,
  conditionKey,
  conditional,
  constant,
  constantValue,
  divide,
  iff,
  isComparison,
  isFalse,
  isTrue,
  negate,
  not,
  or,
  sameTerm,
  some,
  subtract,
  sum,
  termKey,
  truth,
  variable
} from "./chunk-H23HBNTP.js";
import {
  nearest,
  quote
} from "./chunk-BSDW32EW.js";
import {
  MAX_DIGITS,
  MAX_DIMENSIONS,
  MAX_ELEMENTS,
  MAX_EXPONENT,
  MAX_NAME_LENGTH,
  MAX_NESTING,
  MAX_QUANTIFIER_VALUES
} from "./chunk-NJL7PK2V.js";
import {
  InputError
} from "./chunk-M3XCAFMC.js";
import {
  groupBy
} from "./chunk-KTW3MLYA.js";

// src/syntax/expression.ts
var QUANTIFIERS = ["forall", "exists", "count", "sum", "min", "max"];
function endsOf({ low, high }) {
  return high === void 0 ? [low] : [low, high];
}
function dottedName({ head, path }) {
  return path.every((part) => typeof part === "string") ? [head, ...path].join(".") : void 0;
}
function childrenOf(shape) {
  switch (shape.kind) {
    case "number":
      return [];
    case "name":
      return shape.path.filter((part) => typeof part !== "string");
    case "call":
      return [...childrenOf(shape.callee), ...shape.operands];
    case "control":
      return childrenOf(shape.location);
    case "if":
      return [shape.test, shape.whenTrue, shape.whenFalse];
    case "quantifier":
      return [...endsOf(shape.binder.domain), shape.body];
    case "let":
      return [shape.value, shape.body];
    case "list":
    case "set":
      return shape.items;
    case "record":
      return shape.fields.map(({ value }) => value);
    case "select":
      return [shape.base, ...shape.path.filter((part) => typeof part !== "string")];
    case "member":
      return [shape.element, ...endsOf(shape.domain)];
    case "type":
      return [...shape.capacity ? [shape.capacity] : [], ...endsOf(shape.element)];
    case "is":
    case "minus":
    case "prefix":
      return [shape.operand];
    case "power":
      return [shape.base, shape.exponent];
    case "infix":
      return [shape.left, shape.right];
    default:
      return shape.operands;
  }
}
function junctionOperands(junction2, into = []) {
  for (const operand2 of junction2.operands) {
    if (operand2.kind === junction2.kind) junctionOperands(operand2, into);
    else into.push(operand2);
  }
  return into;
}

// src/syntax/habits.ts
function table(entries) {
  return new Map(Object.entries(entries).flatMap(([words, advice]) => words.split(" ").map((word) => [word, advice])));
}
var TYPE_HABITS = table({
  "byte uint8 char": "0..255",
  bit: "0..1",
  short: "-32768..32767",
  "boolean bool": "bool",
  "integer int long": "int",
  "nat natural unsigned uint": "int with 'init x >= 0', or a range such as 0..9",
  "chan channel fifo queue": "queue 3 of int",
  "seq list": "seq 3 of T, with the most items that it holds",
  "set subset": "set of T",
  "bag multiset": "bag 3 of T, with the most items that it holds",
  "array map": "the size after the name, as in var a[N]: int",
  "str string mtype": "an enum, as in enum Phase { idle, busy }"
});
var FUNCTION_HABITS = table({
  "append enqueue send": "push(q, v)",
  "tail dequeue": "pop(q)",
  length: "len(q)",
  "cardinality bagcardinality": "size(s)",
  "front first peek": "head(q)",
  "empty isempty": "s == {} or q == []",
  nempty: "len(q) > 0",
  full: "len(q) == N",
  nfull: "len(q) < N",
  ite: "if c then a else b",
  "count copiesin": "count(x in s, p)",
  "sum fold foldl foldset": "sum(x in s, t)",
  "all forall": "forall(x in s, p)",
  exists: "exists(x in s, p)",
  "nondet oneof random rand select choosesome": "any, or 'choose x in s'",
  "set settobag": "{a, b}",
  list: "[a, b]",
  "union concat": "s + t",
  exclude: "s - t",
  intersect: "s * t",
  subseteq: "s <= t",
  "contains in bagin": "x in s",
  filter: "{x in s | p}",
  map: "{e for x in s}",
  "powerset subset": "set of T, as in 'choose q: set of T when q <= s'",
  "subseq slice": "take(q, n) or drop(q, n)",
  "nth get": "a[i]",
  "replaceat put setby": "a[i] := v",
  with: "r.field := v",
  "mapby tuples": "an array, as in var a[N]: int",
  "to range": "0..N",
  leadsto: "p ~> q"
});
var SPELLINGS = [
  [/\\A\b/, "forall(x in s, p)"],
  [/\\E\b/, "exists(x in s, p), or in an action 'choose x in s'"],
  [/\\notin\b|\bnot in\b|∉/, "!(x in s)"],
  [/\\in\b|∈/, "x in s"],
  [/\\(cup|union|o|circ)\b|\(\+\)|∪/, "s + t"],
  [/\\(cap|intersect)\b|∩/, "s * t"],
  [/\\(sq)?subseteq\b|⊆/, "s <= t"],
  [/(?<!\/)\\(?![/*a-z])|\(-\)/, "s - t"],
  [/\\\*|\(\*/, "// before a comment"],
  [/<<|⟨/, "[a, b] for a sequence, and a record for a tuple"],
  [/\bEXCEPT\b/, "a[i] := v or r.field := v"],
  [/\|->/, "Entry { term: 1 } for a record, and var a[N] for a function"],
  [/\bSUBSET\b/, "set of T"],
  [/\b(CHOOSE|nondet)\b/, "'choose x in s' in an action"],
  [/\b(LET|val)\b/, "'let x = e in \u2026'"],
  [/\b(IF|CASE)\b/, "'if c then a else b'"],
  [/\bmatch\b/, "'if m is Ask then \u2026 else \u2026', or 'choose m: Ask in net'"],
  [/\bENABLED\b/, "enabled(a)"],
  [/\b[WS]F_/, "'fair' or 'strong fair' before the action"],
  [/\bleadsTo\b/, "p ~> q"],
  [/\/=|#(?= )/, "a != b"],
  [/~(?!>)/, "!p"]
];
function withHabits(source, parse) {
  try {
    return parse();
  } catch (error) {
    if (!(error instanceof InputError) || error.span === void 0) throw error;
    const [first, lines] = [source.span(0, 0).line, source.text.split("\n")];
    const line = (lines[error.span.line - first] ?? source.text).replace(/\/\/.*/, "");
    const found = SPELLINGS.map(([pattern, ours]) => ({ match: pattern.exec(line), ours })).filter(({ match }) => match !== null).sort((a, b) => a.match.index - b.match.index)[0];
    if (found === void 0) throw error;
    throw new InputError(`${error.message} For '${found.match[0]}', write ${found.ours}.`, error.span);
  }
}

// src/model/values/typing.ts
function mismatch(env, wanted, [value, range, isPart], advice = "") {
  const found = `${env.shown(range)} ${isPart ? "holds" : "is"} ${describeValue(value)}`;
  return env.error(`Expected ${wanted}, but ${found}.${advice}`, range);
}
function indicator(env, condition) {
  const [name, other] = condition.kind === ">=" ? termVariables(condition.term) : [];
  if (name !== void 0 && other === void 0 && env.sortOf(name)?.kind === "bool") {
    const [unset, set] = [0n, 1n].map((value) => evaluate(condition, /* @__PURE__ */ new Map([[name, value]])));
    if (unset !== set) return set ? variable(name) : subtract(ONE, variable(name));
  }
  return conditional(condition, ONE, ZERO);
}
function hasSymbols(value) {
  return value.kind === "term" && value.sort?.firstSymbol !== void 0;
}
var FOR_A_NUMBER = {
  array: " It needs an index. For all elements, write forall(i in 0..N-1, \u2026).",
  collection: " For the number of its elements, write size(\u2026). A variable that holds one needs its type stated.",
  seq: " For its length, write len(\u2026). A variable that holds one needs its type stated."
};
function asNumber(env, operand2) {
  const [value] = operand2;
  if (value.kind === "term" && value.sort?.name === void 0 && !hasSymbols(value)) {
    const { term, readings } = value;
    const isPlain = [...readings?.values() ?? []].every((other) => sameTerm(other, term));
    if (isPlain && (value.sort?.kind !== "bool" || env.names.native?.boolsAreNumbers)) return term;
  }
  const advice = env.names.native !== void 0 && isBoolean(value) ? " For 1 or 0, write 'if \u2026 then 1 else 0'." : "";
  throw mismatch(env, "a number", operand2, value.kind === "term" ? advice : FOR_A_NUMBER[value.kind] ?? "");
}
function asKindOf(env, sort, operand2) {
  const [value] = operand2;
  if (sort?.kind === "bool") {
    if (value.kind === "term" && isBoolean(value)) return value.term;
    if (value.kind === "predicate") return indicator(env, env.asCondition(operand2));
    throw mismatch(env, "a condition", operand2, value.kind === "term" ? " A bool is true or false." : "");
  }
  if (sort?.kind !== "enum") return asNumber(env, operand2);
  if (value.kind === "term") {
    const term = value.readings?.get(sort) ?? (value.sort === sort ? value.term : void 0);
    if (term !== void 0) return term;
    if (sort.name === void 0 && value.readings === void 0) {
      if (sort.firstSymbol === void 0) return asNumber(env, operand2);
      const most = boundsOf(value.term, env.sortOf).high;
      if (hasSymbols(value) || !isBoolean(value) && most < sort.firstSymbol) return value.term;
    }
  }
  throw mismatch(env, describeSort(sort), operand2);
}
function asMemberOf(env, sort, operand2, what) {
  const term = asKindOf(env, sort, operand2);
  if (sort?.kind !== "range") return term;
  const when = outside(term, sort, env.sortOf);
  if (constantValue(term) === void 0 || !isFalse(when)) {
    env.faults.add({
      when,
      subject: term,
      describe: (value) => `${what} the value ${value}, outside ${printSort(sort)}`
    });
  }
  return term;
}
function commonEnum(a, b) {
  const scalars = [a, b].filter((value) => value.kind === "term" && value.sort?.kind === "enum");
  const fixed = scalars.find(({ readings }) => readings === void 0);
  if (fixed !== void 0) return fixed.sort;
  const [first, second] = scalars;
  const shared2 = [...first?.readings?.keys() ?? []].find((sort) => second?.readings?.has(sort));
  return shared2 ?? scalars.find(({ sort }) => sort.name !== void 0)?.sort;
}
function scalarsOf(env, left, right) {
  if (isComposite(right[0])) throw mismatch(env, describeValue(left[0]), right, FOR_A_NUMBER[right[0].kind]);
  const sort = isBoolean(left[0]) && isBoolean(right[0]) ? BOOL : commonEnum(left[0], right[0]);
  if (sort === void 0 && left[0].kind === "term" && isBoolean(left[0]) && !env.names.native?.boolsAreNumbers) {
    asKindOf(env, BOOL, right);
  }
  return [asKindOf(env, sort, left), asKindOf(env, sort, right), sort];
}
function compareScalars(env, left, operator, right) {
  const [[a], [b]] = [left, right];
  const isEquality = (operator === "==" || operator === "!=") && env.names.native !== void 0;
  const signed = (equal2) => operator === "==" ? equal2 : not(equal2);
  const areBoolean = isBoolean(a) && isBoolean(b);
  if (!isEquality && (areBoolean || hasSymbols(a) || hasSymbols(b))) {
    return compare(asNumber(env, left), operator, asNumber(env, right));
  }
  if (areBoolean && (a.kind === "predicate" || b.kind === "predicate")) {
    return signed(iff(env.asCondition(left), env.asCondition(right)));
  }
  const [x, y] = scalarsOf(env, left, right);
  return compare(x, operator, y);
}
function chooseScalar(env, test, left, right) {
  const [[a], [b]] = [left, right];
  if (a.kind === "predicate" || b.kind === "predicate" && isBoolean(a)) {
    const [x2, y2] = [env.asCondition(left), env.asCondition(right)];
    return logical(isTrue(test) ? x2 : chooseCondition(test, x2, y2));
  }
  const [x, y, sort] = scalarsOf(env, left, right);
  const chosen = scalar(sameTerm(x, ONE) && sameTerm(y, ZERO) ? indicator(env, test) : conditional(test, x, y), sort);
  if (a.kind !== "term" || b.kind !== "term" || a.readings === void 0 || b.readings === void 0) return chosen;
  const shared2 = [...a.readings].filter(([other]) => b.readings.has(other));
  return {
    ...chosen,
    readings: new Map(shared2.map(([other, term]) => [other, conditional(test, term, b.readings.get(other))]))
  };
}

// src/model/values/kinds.ts
function partOf([, range], value) {
  return [value, range, true];
}
function asRecord(env, operand2, type) {
  const [value] = operand2;
  const found = value.kind === "record" && (value.readings ?? [value]).find(({ stored }) => stored.type === type);
  if (found) return found;
  throw mismatch(env, describeType(type), operand2);
}
function asRecords(env, left, right) {
  const [a, b] = [left[0], right[0]];
  const types = b.kind === "record" ? (b.readings ?? [b]).map(({ stored }) => stored.type) : [];
  const first = a.readings?.find(({ stored }) => types.includes(stored.type)) ?? a;
  return [first, asRecord(env, right, first.stored.type)];
}
function asArray(env, operand2, index) {
  const [value] = operand2;
  if (value.kind === "array" && printSort(value.index) === printSort(index)) return value;
  const size = sizeOf(index);
  if (value.kind === "seq" && value.stored === void 0 && constantValue(value.length) === BigInt(size))
    return { kind: "array", index, items: value.items.slice(0, size) };
  const advice = isComposite(value) ? "" : " Assign its elements, as in forall(i in 0..N-1, a[i] := \u2026), or give a list.";
  throw mismatch(env, `an array of ${size} with the indices ${printSort(index)}`, operand2, advice);
}
function asSequence(env, operand2) {
  const [value] = operand2;
  if (value.kind === "seq") return value;
  const advice = value.kind === "collection" ? " A set or bag has no order: use size(s), s + {x} or 'choose x in s'. A sequence is written [a, b]." : value.kind === "array" || operand2[2] ? "" : " A sequence of one item is written [x].";
  throw mismatch(env, "a sequence", operand2, advice);
}
function asCollection(env, operand2) {
  const [value] = operand2;
  if (value.kind === "collection") return value;
  const advice = value.kind === "seq" ? " A set is written {a, b}." : operand2[2] ? "" : " A set of one element is written {x}.";
  throw mismatch(env, "a set or a bag", operand2, advice);
}

// src/model/values/slots.ts
function blankRow(type) {
  return blankOf(type).map(constant);
}
function chooseRow(test, whenTrue, whenFalse) {
  return whenTrue.map((cell, i) => conditional(test, cell, whenFalse[i]));
}
function isBelow(position, size) {
  return compare(size, ">", constant(BigInt(position)));
}
function sameRow(a, b) {
  const parts = [];
  for (const [i, cell] of a.entries()) {
    if (sameTerm(cell, b[i])) continue;
    if (constantValue(cell) !== void 0 && constantValue(b[i]) !== void 0) return FALSE;
    parts.push(compare(cell, "==", b[i]));
  }
  return all(parts);
}
var LONGEST_CHAIN = 16;
function isLess(a, b) {
  if (a.length <= 1) return a.length === 0 ? FALSE : compare(a[0], "<", b[0]);
  const cut = a.length > LONGEST_CHAIN ? a.length >> 1 : 1;
  const [first, second] = [a.slice(0, cut), b.slice(0, cut)];
  const tie = sameRow(first, second);
  return or(isLess(first, second), isFalse(tie) ? FALSE : and(tie, isLess(a.slice(cut), b.slice(cut))));
}
function telling(type, a, b) {
  if (type.kind !== "record" || type.tag === void 0) return [a, b];
  const variant = type.variants[Number(constantValue(a[0]) ?? constantValue(b[0]))];
  const fields = type.fields.filter((field) => variant?.fields.includes(field) ?? true);
  const cut = (row) => [row[0], ...fields.flatMap((field) => cellsOfField(row, field))];
  return [cut(a), cut(b)];
}
function sameValue(type, a, b) {
  return isFalse(sameRow(a.slice(0, 1), b)) ? FALSE : sameRow(...telling(type, a, b));
}
function precedes(type, a, b) {
  return isLess(...telling(type, a, b));
}
function presenceOf({ size, rows, kept }) {
  return kept ?? rows.map((_, i) => isBelow(i, size));
}
function arranged(rows, present, most, isBefore) {
  const before = rows.map((_, j) => rows.slice(0, j).map((_2, i) => isBefore(i, j)));
  const ahead = (j) => present.flatMap((when, i) => i === j ? [] : and(when, i < j ? before[j][i] : not(before[i][j])));
  const count = (conditions) => sum(conditions.map((each) => conditional(each, ONE, ZERO)));
  const ranks = rows.map((_, j) => ({
    j,
    rank: count(ahead(j)),
    most: ahead(j).filter((each) => !isFalse(each)).length
  }));
  const at2 = (position) => ranks.filter((each) => each.most >= position).reduceRight((later, { j, rank }) => {
    const isHere = () => and(present[j], compare(rank, "==", constant(BigInt(position))));
    return later === void 0 ? rows[j] : chooseRow(isHere(), rows[j], later);
  }, void 0) ?? rows[0];
  return { size: count(present), rows: Array.from({ length: Math.min(most, rows.length) }, (_, i) => at2(i)) };
}
function blanked(element, { size, rows }) {
  const blank = blankRow(element);
  return { element, size, rows: rows.map((row, i) => chooseRow(isBelow(i, size), row, blank)) };
}
function compacted(slots) {
  const { element, rows, kept } = slots;
  return kept === void 0 ? slots : blanked(
    element,
    arranged(rows, kept, rows.length, () => TRUE)
  );
}
function merged(slots, added, most) {
  const { element, size, rows } = slots;
  const blank = blankRow(element);
  const length = Math.min(most, rows.length + added.rows.length);
  const goesBefore = added.rows.map((row, j) => {
    const isThere = j === 0 ? TRUE : isBelow(j, added.size);
    return Array.from(
      { length },
      (_, i) => and(isThere, i < rows.length ? or(not(isBelow(i, size)), precedes(element, row, rows[i])) : TRUE)
    );
  });
  const from = (i, j) => {
    if (j === added.rows.length) return rows[i] ?? blank;
    const later = i === 0 ? added.rows[j] : chooseRow(goesBefore[j][i - 1], from(i - 1, j + 1), added.rows[j]);
    return chooseRow(goesBefore[j][i], later, rows[i] ?? blank);
  };
  const addsAny = isBelow(0, added.size);
  const result = Array.from({ length }, (_, i) => chooseRow(addsAny, from(i, 0), rows[i] ?? blank));
  return { element, size: add(size, added.size), rows: result };
}
function withoutPosition({ element, size, rows }, position) {
  return { element, size: addConstant(size, -1n), rows: rows.toSpliced(position, 1) };
}
function withoutRow({ element, size, rows }, row, isFound) {
  const blank = blankRow(element);
  const shifted = rows.map((own, i) => chooseRow(precedes(element, own, row), own, rows[i + 1] ?? blank));
  return {
    element,
    size: subtract(size, conditional(isFound, ONE, ZERO)),
    rows: rows.map((own, i) => chooseRow(isFound, shifted[i], own))
  };
}

// src/model/values/stored.ts
var bits = /* @__PURE__ */ new WeakMap();
function bitOf(condition) {
  return bits.get(condition) ?? conditional(condition, ONE, ZERO);
}
function memberOf(value, bit) {
  const when = isSet(bit);
  if (isComparison(when)) bits.set(when, bit);
  return { when, value };
}
function fromCells(type, cells) {
  if (isScalar(type)) return scalar(cells[0], sortOf(type));
  if (type.kind === "record") return { kind: "record", stored: { type, cells } };
  const [stored, { element }] = [{ type, cells }, type];
  if (type.kind === "powerset") {
    const members = constantsOf(element).map((value, i) => memberOf(value, cells[i]));
    return { kind: "collection", isBag: false, members, stored };
  }
  const itemsOf = (rows2) => rows2.map((row) => fromCells(element, row));
  if (type.kind === "array")
    return { kind: "array", index: type.index, items: itemsOf(slices(cells, element, sizeOf(type.index))), stored };
  const [size, rows] = [cells[0], slices(cells, element, type.capacity, 1)];
  if (type.kind === "seq") return { kind: "seq", length: size, items: itemsOf(rows), stored };
  return { kind: "collection", isBag: type.kind === "bag", slots: { element, size, rows }, members: [], stored };
}
function fromDatum(type, datum) {
  return fromCells(type, encode(type, datum).map(constant));
}
function fromVariable(name, type) {
  return fromCells(
    type,
    cellsOf(name, type).map((cell) => variable(cell.variable))
  );
}
var constants = /* @__PURE__ */ new WeakMap();
function constantsOf(type) {
  if (!constants.has(type))
    constants.set(
      type,
      allValues(type).map((datum) => fromDatum(type, datum))
    );
  return constants.get(type);
}
function storedCells(value) {
  if (value.kind === "term") return [value.term];
  if (value.kind === "array") return value.stored?.cells ?? value.items.flatMap(storedCells);
  if (value.kind === "predicate" || value.stored === void 0) throw new Error("the value is not stored");
  return value.stored.cells;
}
function isVariant(type, cells, index) {
  return type.tag === void 0 ? TRUE : compare(cells[0], "==", constant(BigInt(index)));
}
function isOfType(type, cells) {
  if (isScalar(type)) return isSort(type) ? inSort(cells[0], type) : TRUE;
  const usedOrBlank = (own, row, isUsed) => and(isOfType(own, row), or(isUsed, sameRow(row, blankRow(own))));
  if (type.kind === "record") {
    const fields = type.fields.map((field) => {
      const owners = type.variants.flatMap(
        ({ fields: fields2 }, i) => fields2.includes(field) ? isVariant(type, cells, i) : []
      );
      return usedOrBlank(
        field.type,
        cellsOfField(cells, field),
        owners.length === type.variants.length ? TRUE : some(owners)
      );
    });
    return all([type.tag ? inSort(cells[0], type.tag) : TRUE, ...fields]);
  }
  const { element } = type;
  if (type.kind === "powerset") return all(cells.map((bit) => inSort(bit, rangeSort(0n, 1n))));
  if (type.kind === "array")
    return all(slices(cells, element, sizeOf(type.index)).map((row) => isOfType(element, row)));
  const [size, rows] = [cells[0], slices(cells, element, type.capacity, 1)];
  const ascends = (row, i) => or(
    not(isBelow(i + 1, size)),
    type.kind === "set" ? precedes(element, rows[i], row) : not(precedes(element, row, rows[i]))
  );
  return all([
    inSort(size, rangeSort(0n, BigInt(type.capacity))),
    ...rows.map((row, i) => usedOrBlank(element, row, isBelow(i, size))),
    ...type.kind === "seq" ? [] : rows.slice(1).map(ascends)
  ]);
}
function mapValue(value, mapping) {
  const { term, condition } = mapping;
  const inner = (part) => mapValue(part, mapping);
  if (value.kind === "predicate") return logical(condition(value.predicate));
  if (value.kind === "term") {
    const readings = value.readings && new Map([...value.readings].map(([sort, each]) => [sort, term(each)]));
    return { ...scalar(term(value.term), value.sort), ...readings && { readings } };
  }
  if (value.kind === "record" && (value.readings !== void 0 || keyOf(value) !== void 0)) return value;
  if (value.kind === "record" || value.stored !== void 0)
    return fromCells(value.stored.type, value.stored.cells.map(term));
  if (value.kind === "array") return { kind: "array", index: value.index, items: value.items.map(inner) };
  if (value.kind === "seq") return { kind: "seq", length: term(value.length), items: value.items.map(inner) };
  const { isBag, slots, members } = value;
  return {
    kind: "collection",
    isBag,
    slots: slots && {
      ...slots,
      size: term(slots.size),
      rows: slots.rows.map((row) => row.map(term)),
      kept: slots.kept?.map(condition)
    },
    members: members.map((member) => ({ when: condition(member.when), value: inner(member.value) }))
  };
}

// src/model/values/members.ts
var origins = /* @__PURE__ */ new WeakMap();
var ofSlots = /* @__PURE__ */ new WeakMap();
function slotMembers(slots) {
  if (slots === void 0) return [];
  if (!ofSlots.has(slots)) {
    const members = presenceOf(slots).map((when, position) => {
      const value = fromCells(slots.element, slots.rows[position]);
      origins.set(value, { slots, position });
      return { when, value };
    });
    ofSlots.set(slots, members);
  }
  return ofSlots.get(slots);
}
function possible(members) {
  return members.some(({ when }) => isFalse(when)) ? members.filter(({ when }) => !isFalse(when)) : members;
}
var listed = /* @__PURE__ */ new WeakMap();
function membersOf(value) {
  if (!listed.has(value)) {
    const members = value.kind === "seq" ? value.items.map((item, i) => ({ when: isBelow(i, value.length), value: item })) : value.slots === void 0 ? value.members : [...slotMembers(value.slots), ...value.members];
    listed.set(value, possible(members));
  }
  return listed.get(value);
}
var indices = /* @__PURE__ */ new WeakMap();
function indexOf(members) {
  if (!indices.has(members)) {
    const [constants2, others] = [/* @__PURE__ */ new Map(), []];
    for (const member of possible(members)) {
      const key = keyOf(member.value);
      const earlier = key === void 0 ? void 0 : constants2.get(key);
      if (key === void 0) others.push(member);
      else constants2.set(key, earlier ? { when: or(earlier.when, member.when), value: earlier.value } : member);
    }
    indices.set(members, { constants: constants2, others });
  }
  return indices.get(members);
}

// src/model/values/equality.ts
function shared(env, condition) {
  env.expansion.share(condition);
  return condition;
}
function equal(env, left, right) {
  const [[a], [b]] = [left, right];
  if (!isComposite(a)) return compareScalars(env, left, "==", right);
  if (a.kind === "record") {
    const [x2, y2] = asRecords(env, left, right);
    return sameValue(x2.stored.type, x2.stored.cells, y2.stored.cells);
  }
  const isCellwise = a.kind !== "seq" || a.stored !== void 0 && isWrittenAsQueue(a.stored.type);
  if (isCellwise && isComposite(b) && a.stored && b.stored && sameType(a.stored.type, b.stored.type)) {
    env.expansion.operations(a.stored.cells.length, right[1]);
    return shared(env, sameRow(a.stored.cells, b.stored.cells));
  }
  if (a.kind === "collection") return shared(env, and(includes(env, left, right), includes(env, right, left)));
  const index = a.kind === "array" ? a.index : b.kind === "array" ? b.index : void 0;
  const [x, y] = [left, right].map((side) => index ? asArray(env, side, index) : asSequence(env, side));
  env.expansion.operations(x.items.length, right[1]);
  const items = x.items.slice(0, y.items.length).map((item, i) => equal(env, partOf(left, item), partOf(right, y.items[i])));
  if (x.kind !== "seq" || y.kind !== "seq") return shared(env, all(items));
  const { length } = x.items.length <= y.items.length ? x : y;
  return shared(
    env,
    all([compare(x.length, "==", y.length), ...items.map((same, i) => or(not(isBelow(i, length)), same))])
  );
}
function matches(env, members, range, sought) {
  env.expansion.operations(members.length, range);
  return members.map(({ when, value }) => {
    const same = equal(env, [value, range, true], sought);
    return isFalse(same) ? same : and(when, same);
  });
}
function lookUp(env, members, range, sought) {
  const key = keyOf(sought[0]);
  if (key === void 0) return shared(env, some(matches(env, members, range, sought)));
  const { constants: constants2, others } = indexOf(members);
  const asConstant = constants2.get(key)?.when ?? FALSE;
  return others.length === 0 ? asConstant : shared(env, some([asConstant, ...matches(env, others, range, sought)]));
}
function contains(env, members, range, sought) {
  matches(env, members.slice(0, 1), range, sought);
  return lookUp(env, members, range, sought);
}
function copies(env, members, range, sought) {
  return sum(matches(env, members, range, sought).map(bitOf));
}
function distinctMembers(env, { isBag, slots, members }, range) {
  if (isBag) return members;
  const { constants: constants2, others } = indexOf(members);
  const ordered = [...constants2.values(), ...others];
  if (slots === void 0 && others.length === 0) return ordered;
  return ordered.map(({ when, value }, i) => {
    const earlier = [...slotMembers(slots), ...i < constants2.size ? [] : ordered.slice(0, i)];
    return { when: and(when, not(shared(env, some(matches(env, earlier, range, [value, range, true]))))), value };
  });
}
function asBag(env, collection, range) {
  if (collection.isBag) return collection;
  const members = collection.isBag === false ? distinctMembers(env, collection, range) : collection.members;
  return { kind: "collection", isBag: true, slots: collection.slots, members };
}
function alike(env, left, right) {
  const [a, b] = [asCollection(env, left), asCollection(env, right)];
  const [x, y] = [a, b].map(({ slots, members }) => (slotMembers(slots)[0] ?? members[0])?.value);
  if (x !== void 0 && y !== void 0) equal(env, partOf(left, x), partOf(right, y));
  if (a.isBag || b.isBag) return [asBag(env, a, left[1]), asBag(env, b, right[1]), true];
  return [a, b, a.isBag ?? b.isBag];
}
function includes(env, left, right) {
  const [a, b, isBag] = alike(env, left, right);
  const [own, others] = [membersOf(a), membersOf(b)];
  env.expansion.operations(own.length, left[1]);
  const isCovered = (sought) => isBag && others.length > 0 ? compare(copies(env, own, left[1], sought), "<=", copies(env, others, right[1], sought)) : lookUp(env, others, right[1], sought);
  return shared(env, all(own.map(({ when, value }) => or(not(when), isCovered(partOf(left, value))))));
}

// src/model/values/cast.ts
function giving(target) {
  return { whole: `gives ${target}`, part: `puts into ${target}` };
}
function inside({ part }) {
  return { whole: part, part };
}
function capacityAdvice(type) {
  return `Guard the step, or raise the capacity in '${type.text ?? printType(type)}'`;
}
function filled(env, type, { size, rows }, most, [, range], purpose) {
  const { capacity, element } = type;
  if (most > capacity) {
    env.faults.add({
      when: compare(size, ">", constant(BigInt(capacity))),
      subject: size,
      describe: (count) => `${purpose.whole} ${count} elements, past the capacity of ${capacity}. ${capacityAdvice(type)}`
    });
  }
  const blank = blankRow(element);
  const cells = [size, ...Array.from({ length: capacity }, (_, i) => rows[i] ?? blank).flat()];
  return cells.map((cell) => env.expansion.term(cell, range));
}
function sequenceCells(env, type, operand2, purpose) {
  const { length, items } = asSequence(env, operand2);
  if (items.length > type.capacity && constantValue(length) === BigInt(items.length))
    throw env.error(`The sequence holds at most ${type.capacity}, and this list is longer.`, operand2[1]);
  env.expansion.operations(widthOf(type), operand2[1]);
  const rows = items.slice(0, type.capacity).map(
    (item, i) => env.under(isBelow(i, length), () => cast(env, type.element, partOf(operand2, item), inside(purpose)))
  );
  return filled(env, type, blanked(type.element, { size: length, rows }), items.length, operand2, purpose);
}
function asSet(env, type, operand2) {
  const collection = asCollection(env, operand2);
  if (collection.isBag) throw mismatch(env, describeType(type), operand2, " Write {x for x in b} for its elements.");
  return collection;
}
var positions = /* @__PURE__ */ new WeakMap();
function bitCells(env, type, operand2, purpose) {
  const { element } = type;
  const values = constantsOf(element);
  if (!positions.has(element)) positions.set(element, new Map(values.map((value, i) => [keyOf(value), i])));
  const reasons = values.map(() => []);
  for (const [i, { when, value }] of membersOf(asSet(env, type, operand2)).entries()) {
    const key = keyOf(value);
    const position = key === void 0 || i === 0 ? void 0 : positions.get(element).get(key);
    if (position !== void 0) reasons[position].push(when);
    else {
      const row = env.under(when, () => cast(env, element, partOf(operand2, value), inside(purpose)));
      env.expansion.operations(key === void 0 ? values.length : 1, operand2[1]);
      for (const [k, candidate] of values.entries()) {
        const same = sameRow(storedCells(candidate), row);
        if (!isFalse(same)) reasons[k].push(and(when, same));
      }
    }
  }
  return reasons.map((each) => each.length === 0 ? ZERO : bitOf(some(each)));
}
function slotCells(env, type, operand2, purpose) {
  const [{ element, capacity }, range] = [type, operand2[1]];
  const collection = type.kind === "bag" ? asBag(env, asCollection(env, operand2), range) : asSet(env, type, operand2);
  const own = collection.slots && sameType(collection.slots.element, element) ? collection.slots : void 0;
  const loose = possible([...own ? [] : slotMembers(collection.slots), ...distinctMembers(env, collection, range)]);
  const struck = own?.kept?.length ?? 0;
  env.expansion.operations(widthOf(element) * (struck ** 2 + loose.length * (loose.length + 3 * capacity)), range);
  const rows = loose.map(
    ({ when, value }) => env.under(when, () => cast(env, element, partOf(operand2, value), inside(purpose)))
  );
  const isBefore = (i, j) => not(precedes(element, rows[j], rows[i]));
  const added = arranged(
    rows,
    loose.map(({ when }) => when),
    capacity,
    isBefore
  );
  const slots = own === void 0 ? blanked(element, added) : merged(compacted(own), added, capacity);
  return filled(env, type, slots, (own?.rows.length ?? 0) + loose.length, operand2, purpose);
}
function cast(env, type, operand2, purpose) {
  const [value] = operand2;
  if (isScalar(type)) return [asMemberOf(env, sortOf(type), operand2, purpose.whole)];
  if (type.kind === "record") return asRecord(env, operand2, type).stored.cells;
  if (isComposite(value) && value.stored && sameType(value.stored.type, type)) return value.stored.cells;
  if (type.kind === "array") {
    const { items } = asArray(env, operand2, type.index);
    return items.flatMap((item) => cast(env, type.element, partOf(operand2, item), inside(purpose)));
  }
  if (type.kind === "powerset") return bitCells(env, type, operand2, purpose);
  return (type.kind === "seq" ? sequenceCells : slotCells)(env, type, operand2, purpose);
}
function castUnchecked(env, type, operand2) {
  const { mark, checked } = env.faults;
  const cells = cast(env, type, operand2, giving(""));
  env.faults.take(mark);
  env.faults.checked = checked;
  return cells;
}
function converted(env, type, operand2, purpose) {
  const [[value], cells] = [operand2, cast(env, type, operand2, purpose)];
  const isSame = isComposite(value) && value.stored?.cells === cells && !(value.kind === "record" && value.readings);
  return isSame ? value : fromCells(type, cells);
}

// src/model/values/collections.ts
var FEW_REMOVED = 2;
function elementsOf(env, value, range) {
  if (value.kind === "seq" || value.isBag || value.stored !== void 0) return membersOf(value);
  return possible([...slotMembers(value.slots), ...distinctMembers(env, value, range)]);
}
function sizeOfCollection(env, collection, range) {
  const { slots } = collection;
  const inSlots = slots?.kept ? sum(slots.kept.map(bitOf)) : slots?.size ?? ZERO;
  return add(inSlots, sum(distinctMembers(env, collection, range).map(({ when }) => bitOf(when))));
}
function filtered(collection, keeps) {
  const { isBag, slots, members } = collection;
  const all2 = [...slotMembers(slots), ...members].map((member, i) => ({
    ...member,
    when: and(member.when, keeps(member, i))
  }));
  const kept = all2.splice(0, slots?.rows.length ?? 0).map(({ when }) => when);
  return { kind: "collection", isBag, slots: slots && { ...slots, kept }, members: all2 };
}
function subcollection(whole, members) {
  const {
    isBag = false,
    slots,
    members: loose = []
  } = whole?.kind === "collection" ? whole : {};
  const kept = new Map(members.map(({ when, value }) => [origins.get(value)?.position, when]));
  if (slots === void 0 || loose.length > 0 || kept.has(void 0))
    return { kind: "collection", isBag, members: possible(members) };
  return {
    kind: "collection",
    isBag,
    slots: { ...slots, kept: slots.rows.map((_, i) => kept.get(i) ?? FALSE) },
    members: []
  };
}
function union(env, left, right) {
  const [a, b, isBag] = alike(env, left, right);
  const both = [...a.members, ...a.slots ? slotMembers(b.slots) : [], ...b.members];
  const members = isBag === false ? [...new Set(both)] : both;
  env.expansion.operations(members.length > MAX_ELEMENTS * 2 ? Infinity : b.members.length, right[1]);
  return { kind: "collection", isBag, slots: a.slots ?? b.slots, members };
}
function split(env, a, others, range, isCovered) {
  const all2 = a.isBag ? [...slotMembers(a.slots), ...a.members] : [];
  return filtered(a, ({ value }, i) => {
    const sought = [value, range, true];
    const covered = a.isBag ? compare(copies(env, all2.slice(0, i), range, sought), "<", copies(env, others, range, sought)) : contains(env, others, range, sought);
    return isCovered ? covered : not(covered);
  });
}
function intersection(env, left, right) {
  const [a, b, isBag] = alike(env, left, right);
  return split(env, { ...a, isBag: isBag ?? false }, membersOf(b), right[1], true);
}
function withoutMember(env, slots, { when, value }, range) {
  const [origin, sought] = [origins.get(value), [value, range, true]];
  const isKnown = origin?.slots === slots;
  if (isKnown && origin.position !== void 0 && isTrue(when)) return withoutPosition(slots, origin.position);
  env.expansion.operations(3 * slots.rows.length * (slots.rows[0]?.length ?? 0), range);
  const isFound = isKnown && isTrue(when) ? when : and(when, contains(env, slotMembers(slots), range, sought));
  return withoutRow(slots, castUnchecked(env, slots.element, sought), isFound);
}
function difference(env, left, right) {
  const [a, b, isBag = false] = alike(env, left, right);
  const [removed, range] = [membersOf(b), right[1]];
  const { slots, members } = a;
  const isInSlots = removed.length === 1 && isTrue(removed[0].when) && origins.get(removed[0].value)?.slots === slots;
  if (slots === void 0 || slots.kept || removed.length > FEW_REMOVED || isBag && members.length > 0 && !isInSlots)
    return split(env, { ...a, isBag }, removed, range, false);
  return {
    kind: "collection",
    isBag,
    slots: removed.reduce((rest, member) => withoutMember(env, rest, member, range), slots),
    members: isBag ? members : split(env, { kind: "collection", isBag, members }, removed, range, false).members
  };
}

// src/model/values/inference.ts
function scalarType(env, values) {
  if (values.some(isBoolean)) return BOOL;
  const scalars = values.filter((value) => value.kind === "term");
  const named = scalars.filter(({ sort: sort2 }) => sort2?.kind === "enum");
  const sort = (named.find(({ readings }) => (readings?.size ?? 1) === 1) ?? named[0])?.sort;
  if (sort !== void 0) return sort;
  const stated = scalars[0].sort;
  if (stated !== void 0 && scalars.every((each) => each.sort === stated)) return stated;
  const { low, high } = scalars.map(({ term }) => boundsOf(term, env.sortOf)).reduce(hull);
  return typeof low === "bigint" && typeof high === "bigint" ? rangeSort(low, high) : INT;
}
function typeFor(env, values) {
  const [first] = values;
  if (first === void 0) return INT;
  if (!isComposite(first)) return scalarType(env, values);
  const composites = values.filter(isComposite);
  if (first.kind === "record") return (composites.find((each) => !("readings" in each)) ?? first).stored.type;
  const { stored } = first;
  if (stored && composites.every((each) => each.stored && sameType(each.stored.type, stored.type))) return stored.type;
  const lists = composites.map((each) => {
    if (each.kind === "record") return [];
    return each.kind === "collection" ? membersOf(each).map(({ value }) => value) : each.items;
  });
  const element = typeFor(env, lists.flat());
  const array = composites.find((each) => each.kind === "array");
  if (array !== void 0) return { kind: "array", index: array.index, element };
  const capacity = lists.reduce((most, { length }) => Math.max(most, length), 1);
  const isBag = composites.some((each) => each.kind === "collection" && each.isBag);
  return { kind: first.kind === "seq" ? "seq" : isBag ? "bag" : "set", capacity, element };
}

// src/model/values/records.ts
function recordOf({ type, variant }, fields) {
  const cells = blankRow(type);
  if (type.tag) cells[0] = constant(BigInt(type.variants.indexOf(variant)));
  for (const [i, { offset }] of variant.fields.entries())
    for (const [k, cell] of fields[i].entries()) cells[offset + k] = cell;
  return { kind: "record", stored: { type, cells } };
}
function exampleOf({ name, fields }) {
  return fields.length === 0 ? name : `${name} { ${fields.map((field) => `${field.name}: \u2026`).join(", ")} }`;
}
function bareVariant(env, name, range) {
  const bare = env.names.native?.constructors(name, range).filter(({ variant }) => variant.fields.length === 0);
  const readings = (bare ?? []).map((each) => recordOf(each, []));
  return readings.length > 1 ? { ...readings[0], readings } : readings[0];
}
function spread(type, value) {
  const isList = value.kind === "array" || value.kind === "seq" && value.stored === void 0 && value.items.length > 0;
  if (type.kind !== "array" || isList) return value;
  return { kind: "array", index: type.index, items: Array(sizeOf(type.index)).fill(spread(type.element, value)) };
}
function constructorFor(env, { variant: written, fields }) {
  const name = dottedName(written) ?? "";
  const named = env.names.native.type(name, written);
  const found = named?.kind === "record" && named.tag === void 0 ? [{ type: named, variant: named.variants[0] }] : env.names.native.constructors(name, written);
  if (found.length === 0 && named?.kind === "record")
    throw env.error(`${quote(name)} has variants. Name one, as in ${exampleOf(named.variants[0])}.`, written);
  if (found.length === 0) throw env.unknown("record or variant", name, env.names.known?.(), written);
  const fitting = found.filter(
    ({ variant }) => fields.every((given) => variant.fields.some((own) => own.name === given.name.text))
  );
  if (fitting.length <= 1) return fitting[0] ?? found[0];
  const [first, second] = fitting.map(({ type }) => type.name);
  throw env.error(`${quote(name)} is a variant of ${first} and of ${second}. Write ${first}.${name}.`, written);
}
function recordValue(env, expression) {
  const built = constructorFor(env, expression);
  const { variant } = built;
  const advice = `Write ${exampleOf(variant)}.`;
  const rows = /* @__PURE__ */ new Map();
  for (const { name, value } of expression.fields) {
    const type = variant.fields.find((field) => field.name === name.text)?.type;
    if (type === void 0) throw env.error(`${variant.name} has no field ${quote(name.text)}. ${advice}`, name);
    if (rows.has(name.text)) throw env.error(`The field ${quote(name.text)} is given twice.`, name);
    const given = spread(type, env.value(value, type.kind === "bool" ? "predicate" : "term"));
    rows.set(name.text, cast(env, type, [given, value], giving(`the field ${name.text} of ${variant.name}`)));
  }
  const missing = variant.fields.find(({ name }) => !rows.has(name));
  if (missing !== void 0) throw env.error(`The field ${quote(missing.name)} is missing. ${advice}`, expression);
  return recordOf(
    built,
    variant.fields.map(({ name }) => rows.get(name))
  );
}
function narrowedTo(env, operand2, written) {
  const [[value], name] = [operand2, dottedName(written) ?? ""];
  if (value.kind === "term" && value.sort?.kind === "enum") {
    const number = env.names.native.enumsWith(name)?.get(value.sort);
    if (number !== void 0) return [compare(value.term, "==", constant(number)), value];
    throw env.unknown("value", name, value.sort.names?.values(), written);
  }
  if (value.kind !== "record") throw mismatch(env, "a value that has variants", operand2);
  const isMeant = (type2) => (variant2) => name === variant2.name || name === `${type2.name}.${variant2.name}`;
  const { type, cells } = (value.readings?.find(({ stored }) => stored.type.variants.some(isMeant(stored.type))) ?? value).stored;
  const index = type.variants.findIndex(isMeant(type));
  const variant = type.variants[index];
  if (variant === void 0)
    throw env.unknown(
      `variant of ${type.name},`,
      name,
      type.variants.map((each) => each.name),
      written
    );
  const when = isVariant(type, cells, index);
  if (isTrue(when) || isFalse(when)) return [when, value];
  const narrow = recordOf(
    { type, variant },
    variant.fields.map((field) => cellsOfField(cells, field))
  );
  if (origins.has(value)) origins.set(narrow, origins.get(value));
  return [when, narrow];
}
function fieldsNamed(env, record, name, holder, range) {
  const { type, cells } = record.stored;
  const own = type.variants[type.tag ? Number(constantValue(cells[0])) : 0]?.fields.find(
    (field) => field.name === name
  );
  if (own !== void 0) return [[TRUE, fromCells(own.type, cellsOfField(cells, own))]];
  const fields = type.fields.filter((field) => field.name === name);
  if (fields.length === 0)
    throw env.unknown(
      `field of ${type.name},`,
      name,
      type.fields.map((field) => field.name),
      range
    );
  const among2 = (isOwner) => some(type.variants.flatMap((variant, i) => isOwner(variant) ? isVariant(type, cells, i) : []));
  const hasIt = (variant) => variant.fields.some((field) => field.name === name);
  const when = type.variants.every(hasIt) ? void 0 : not(among2(hasIt));
  if (when !== void 0 && !isFalse(when)) {
    const describe = (tag) => `uses the field ${name} of ${holder}, which is a ${type.variants[Number(tag)]?.name} and has none`;
    env.faults.add({ when, subject: cells[0], describe });
  }
  const found = fields.map((field) => [
    among2((variant) => variant.fields.includes(field)),
    fromCells(field.type, cellsOfField(cells, field))
  ]);
  const open = found.filter(([has]) => !isFalse(has));
  return open.length > 0 ? open : found.slice(0, 1);
}

// src/model/values/domain.ts
function withinLimit(env, type, range) {
  if (depthOf(type) > MAX_DIMENSIONS) throw env.error(`Types nest past the limit of ${MAX_DIMENSIONS}.`, range);
  if (widthOf(type) <= MAX_ELEMENTS) return type;
  const advice = type.kind === "powerset" ? `It needs one for each value of ${printType(type.element)}. Give it a capacity, as in 'set 4 of ${printType(type.element)}'.` : "Lower a capacity or a size.";
  throw env.error(
    `A value of ${printType(type)} needs more than ${MAX_ELEMENTS} integers, which is the limit. ${advice}`,
    range
  );
}
function collectionType(env, written) {
  const element = typeOfDomain(env, written.element);
  if (written.capacity === void 0) return withinLimit(env, { kind: "powerset", element }, written);
  const capacity = env.integer(written.capacity, "A capacity");
  if (capacity < 1n || capacity > MAX_ELEMENTS)
    throw env.error(`A capacity must be from 1 to the limit of ${MAX_ELEMENTS}.`, written.capacity);
  const text = env.expansion.source.text.slice(written.start, written.end).replace(/\s+/g, " ");
  return withinLimit(env, { kind: written.name, capacity: Number(capacity), element, text }, written);
}
function typeNamed(env, { low, high }) {
  if (low.kind === "type") return { type: collectionType(env, low) };
  const name = high === void 0 && low.kind === "name" ? dottedName(low) : void 0;
  if (name === void 0 || low.kind !== "name") return void 0;
  const { native } = env.names;
  const local = env.local(name)?.kind;
  if (local === "collection" || local === "seq") return void 0;
  const type = native?.type(name, low) ?? (low.word === "bool" ? BOOL : low.word === "int" ? INT : void 0);
  if (type !== void 0) return { type };
  const [built, other] = native?.constructors(name, low) ?? [];
  if (other !== void 0)
    throw env.error(
      `${quote(name)} is a variant of ${built.type.name} and of ${other.type.name}. Write ${built.type.name}.${name}.`,
      low
    );
  return built && { type: built.type, variant: low };
}
function unknownType(env, domain2) {
  const { low } = domain2;
  const name = low.kind === "name" ? low.head : low.kind === "call" ? low.name : "";
  const isArray = low.kind === "name" && low.path.length > 0 && /^(int|bool)$/.test(name);
  const habit = TYPE_HABITS.get(isArray ? "array" : name.toLowerCase());
  const advice = habit ? `Write ${habit}.` : "A type is int, bool, a range such as 0..N-1, a declared name, 'set of T', or a set, bag or seq with its capacity.";
  return env.error(`Unknown type ${env.shown(domain2)}. ${advice}`, domain2);
}
function typeOfDomain(env, domain2) {
  const { low, high } = domain2;
  if (high !== void 0) {
    const sort = rangeSort(env.integer(low, "The start of a range"), env.integer(high, "The end of a range"));
    if (sort.low <= sort.high) return sort;
    throw env.error(`The range ${sort.low}..${sort.high} is empty.`, domain2);
  }
  const named = typeNamed(env, domain2);
  if (named === void 0) throw unknownType(env, domain2);
  if (named.variant === void 0) return named.type;
  throw env.error(`${env.shown(domain2)} is a variant. Its type is ${printType(named.type)}.`, domain2);
}
function checkCount(env, { name, domain: domain2 }, count) {
  if (count <= MAX_QUANTIFIER_VALUES) return;
  throw env.error(`${quote(name.text)} has more than ${MAX_QUANTIFIER_VALUES} values, which is the limit.`, domain2);
}
function rangeMembers(env, binder2, first, last) {
  const [low, high] = [env.term(first), env.term(last)];
  const bound = (term, side, written) => {
    const value = constantValue(term) ?? boundsOf(term, env.anySortOf)[side];
    if (typeof value === "bigint") return value;
    const what = `The ${side === "low" ? "start" : "end"} of a range must be a constant or have a bounded type`;
    throw env.error(`${what}, and ${env.shown(written)} does not.`, written);
  };
  const sort = rangeSort(bound(low, "low", first), bound(high, "high", last));
  checkCount(env, binder2, sizeOf(sort));
  const isFixed = constantValue(low) !== void 0 && constantValue(high) !== void 0;
  return valuesOf(sort).map(constant).map((term) => ({
    when: isFixed ? TRUE : and(compare(low, "<=", term), compare(term, "<=", high)),
    value: scalar(term, sort)
  }));
}
var narrowings = /* @__PURE__ */ new WeakMap();
function ofVariant(env, members, variant, range) {
  const [known, name] = [
    narrowings.get(members) ?? narrowings.set(members, /* @__PURE__ */ new Map()).get(members),
    dottedName(variant)
  ];
  if (!known.has(name)) {
    const narrow = members.map(({ when, value }) => {
      const [isIt, own] = narrowedTo(env, [value, range, true], variant);
      return { when: isTrue(isIt) ? when : and(when, isIt), value: own };
    });
    known.set(name, possible(narrow));
  }
  return known.get(name);
}
function casesOf(env, binder2) {
  const { domain: domain2 } = binder2;
  const only = (members, variant) => variant === void 0 ? members : ofVariant(env, members, variant, domain2);
  if (domain2.high !== void 0)
    return { members: only(rangeMembers(env, binder2, domain2.low, domain2.high), binder2.variant) };
  const named = typeNamed(env, domain2);
  if (named !== void 0) {
    checkCount(env, binder2, countOf(named.type));
    const members = constantsOf(named.type).map((value) => ({ when: TRUE, value }));
    return { members: only(only(members, named.variant), binder2.variant) };
  }
  const whole = env.value(domain2.low, "term");
  if (whole.kind !== "collection" && whole.kind !== "seq")
    throw mismatch(env, "a range such as 0..N-1, a type, a set, a bag or a sequence", [whole, domain2]);
  return { members: only(elementsOf(env, whole, domain2), binder2.variant), whole };
}
function constantCases(env, binder2) {
  const { mark } = env.faults;
  const { members } = casesOf(env, binder2);
  const exists = env.faults.absent(mark);
  if (members.every(({ value }) => constantText(value) !== void 0))
    return members.map(({ when, value }) => ({ when: and(exists, when), value }));
  const type = typeFor(
    env,
    members.map(({ value }) => value)
  );
  if (countOf(type) > MAX_QUANTIFIER_VALUES) {
    const problem = `Around a temporal formula, a quantifier ranges over all of ${printType(type)}`;
    throw env.error(`${problem}, which has more than ${MAX_QUANTIFIER_VALUES} values. Ask about some.`, binder2.domain);
  }
  return possible(
    constantsOf(type).map((value) => ({
      when: and(exists, contains(env, members, binder2.domain, [value, binder2.name])),
      value
    }))
  );
}

// src/model/values/next.ts
function nextValue(env, range, read) {
  env.needSteps(range);
  env.primes++;
  const check = (names) => {
    if (![...names].some((name) => isOfStep(name) || name === TERMINATED)) return;
    const parts = "x', next(x), taken(\u2026), at(\u2026) or terminated";
    throw env.error(`The next value of an expression with ${parts} is not supported. Use X, or @ for at(\u2026).`, range);
  };
  const mapping = {
    term(term) {
      check(termVariables(term));
      return primed(term);
    },
    condition(predicate) {
      const condition = env.flattened(predicate);
      check(conditionVariables(condition));
      return primedCondition(condition);
    }
  };
  const { mark } = env.faults;
  const value = read();
  env.faults.update(mark, (fault) => ({ ...fault, when: mapping.condition(fault.when) }));
  return mapValue(value, mapping);
}
function substituting(env, substitution) {
  const memo = /* @__PURE__ */ new Map();
  return {
    term: (term) => substituteTerm(term, substitution, memo),
    condition: (predicate) => substitute(env.flattened(predicate), substitution, memo)
  };
}
function holding(env, values, read) {
  const [{ mark }, from, primes] = [env.faults, env.divisors.length, env.primes];
  const first = read(values);
  if (env.primes === primes) return first;
  const names = /* @__PURE__ */ new Set();
  const noting = {
    term: (term) => termVariables(term, names) && term,
    condition: (predicate) => conditionVariables(env.flattened(predicate), names) && env.flattened(predicate)
  };
  for (const value of values) mapValue(value, noting);
  const moving = [...names].filter((name) => !name.startsWith(HELD));
  if (moving.length === 0) return first;
  env.faults.take(mark);
  env.divisors.length = from;
  const hold = substituting(env, new Map(moving.map((name) => [name, variable(HELD + name)])));
  const release = substituting(env, new Map(moving.map((name) => [HELD + name, variable(name)])));
  const second = read(values.map((value) => mapValue(value, hold)));
  env.faults.update(mark, (fault) => ({ ...fault, when: release.condition(fault.when) }));
  env.divisors.push(...env.divisors.splice(from).map(release.term));
  return mapValue(second, release);
}

// src/model/values/quantifier.ts
function forEachMember(env, binder2, members, read) {
  env.expansion.instances(members.length, binder2.domain);
  return members.map(
    (member) => env.under(member.when, () => env.binding(binder2.name.text, member.value, () => read(member)))
  );
}
function extremum(env, name, options, range) {
  const groups = [...groupBy(options, ([, term]) => termKey(term)).values()];
  const distinct = groups.map((group) => ({ when: some(group.map(([when]) => when)), term: group[0][1] }));
  const none = not(some(distinct.map(({ when }) => when)));
  if (!isFalse(none)) env.faults.add({ when: none, describe: () => `takes the ${name} of no values` });
  env.expansion.operations(distinct.length ** 2, range);
  const best = distinct.slice(0, -1).reduceRight((later, { when, term }, i) => {
    const beats = distinct.slice(i + 1).map((other) => or(not(other.when), compare(term, name === "min" ? "<=" : ">=", other.term)));
    return conditional(all([when, ...beats]), term, later);
  }, distinct.at(-1)?.term ?? ZERO);
  return env.expansion.term(best, range);
}
function setOf(env, members, ranges, isBag) {
  const flat = members.map(({ when, value }) => ({
    when,
    value: value.kind === "predicate" ? logical(env.flattened(value.predicate)) : value
  }));
  for (const [i, { value }] of flat.entries()) if (i > 0) equal(env, [flat[0].value, ranges(0)], [value, ranges(i)]);
  return { kind: "collection", isBag, members: flat };
}
function combined(env, expression, { members, whole }) {
  const { name, binder: binder2, body } = expression;
  const each = (read) => forEachMember(env, binder2, members, read);
  switch (name) {
    case "forall":
    case "exists": {
      const parts = each(({ when }) => {
        const holds = env.predicate(body);
        if (isTrue(when)) return holds;
        return name === "forall" ? junction("some", [negation(when), holds]) : junction("all", [when, holds]);
      });
      return logical(env.expansion.predicate(junction(name === "forall" ? "all" : "some", parts), expression));
    }
    case "count":
    case "sum": {
      const terms = each(
        ({ when }) => name === "sum" ? conditional(when, env.term(body), ZERO) : indicator(env, isTrue(when) ? env.condition(body) : and(when, env.condition(body)))
      );
      return scalar(env.expansion.term(sum(terms), expression));
    }
    case "min":
    case "max":
      return scalar(
        extremum(
          env,
          name,
          each(({ when }) => [when, env.term(body)]),
          expression
        )
      );
    case "image":
      return setOf(
        env,
        each(({ when }) => ({ when, value: env.value(body, "predicate") })),
        () => body,
        false
      );
    case "filter":
      return subcollection(
        whole,
        each(({ when, value }) => ({ when: and(when, env.condition(body)), value }))
      );
  }
}
function quantifiedValue(env, expression) {
  const read = () => {
    const { mark } = env.faults;
    const { members, whole } = casesOf(env, expression.binder);
    const over = (values) => combined(env, expression, { whole, members: members.map(({ when }, i) => ({ when, value: values[i] })) });
    return env.after(
      mark,
      () => whole ? holding(
        env,
        members.map(({ value }) => value),
        over
      ) : combined(env, expression, { members })
    );
  };
  return env.defined(read);
}

// src/model/values/choice.ts
function longer(a, b) {
  return a.length >= b.length ? a : b;
}
function chooseSlots(test, a, b) {
  const blank = blankRow(a.element);
  const rows = longer(a.rows, b.rows).map((_, i) => chooseRow(test, a.rows[i] ?? blank, b.rows[i] ?? blank));
  const [x, y] = a.kept || b.kept ? [presenceOf(a), presenceOf(b)] : [];
  const kept = x && rows.map((_, i) => chooseCondition(test, x[i] ?? FALSE, y[i] ?? FALSE));
  return { element: a.element, size: conditional(test, a.size, b.size), rows, kept };
}
function chooseMembers(test, a, b) {
  const only = (where, member) => member === void 0 ? [] : [{ when: and(where, member.when), value: member.value }];
  return longer(a, b).flatMap(
    ({ value }, i) => a[i]?.value === b[i]?.value ? { when: chooseCondition(test, a[i].when, b[i].when), value } : [...only(test, a[i]), ...only(not(test), b[i])]
  );
}
function chooseCollection(env, test, left, right) {
  const [a, b, isBag] = alike(env, left, right);
  const element = (a.slots ?? b.slots)?.element;
  if (element === void 0) return { kind: "collection", isBag, members: chooseMembers(test, a.members, b.members) };
  const none = { element, size: ZERO, rows: [] };
  const fits = b.slots !== void 0 && sameType(b.slots.element, element);
  return {
    kind: "collection",
    isBag,
    slots: chooseSlots(test, a.slots ?? none, fits ? b.slots : none),
    members: chooseMembers(test, a.members, fits ? b.members : [...slotMembers(b.slots), ...b.members])
  };
}
function storedLike(value, other) {
  if (!isComposite(value) || value.stored !== void 0) return value.stored;
  const isEmpty = value.kind === "seq" ? value.items.length === 0 : value.kind === "collection" && !value.slots && value.members.length === 0;
  const type = isEmpty && other.kind === value.kind && !(value.kind === "collection" && value.isBag) ? other.stored?.type : void 0;
  return type && { type, cells: blankRow(type) };
}
function chooseValue(env, test, left, right) {
  const [[a, range], [b]] = [left, right];
  if (!isComposite(a)) return chooseScalar(env, test, left, right);
  const [x, y] = a.kind === "record" ? asRecords(env, left, right).map(({ stored }) => stored) : [storedLike(a, b), storedLike(b, a)];
  if (x !== void 0 && y !== void 0 && sameType(x.type, y.type)) {
    env.expansion.operations(x.cells.length, range);
    return fromCells(
      x.type,
      chooseRow(test, x.cells, y.cells).map((cell) => env.expansion.term(cell, range))
    );
  }
  if (a.kind === "collection") return chooseCollection(env, test, left, right);
  const items = (own, others) => longer(own, others).map(
    (item, i) => i < Math.min(own.length, others.length) ? env.expansion.value(chooseValue(env, test, partOf(left, own[i]), partOf(right, others[i])), range) : item
  );
  const index = a.kind === "array" ? a.index : b.kind === "array" ? b.index : void 0;
  if (index !== void 0)
    return { kind: "array", index, items: items(asArray(env, left, index).items, asArray(env, right, index).items) };
  const [first, second] = [asSequence(env, left), asSequence(env, right)];
  return {
    kind: "seq",
    length: conditional(test, first.length, second.length),
    items: items(first.items, second.items)
  };
}

// src/model/values/parts.ts
function valueCombiner(env, range) {
  return { choose: (test, a, b) => chooseValue(env, test, [a, range], [b, range]) };
}
var LONGEST_CHAIN2 = 16n;
function reachOf(env, index, sort, range) {
  const reach = meet(boundsOf(index, env.sortOf), sort);
  const [low, high] = [BigInt(reach.low), BigInt(reach.high)];
  if (low < high) env.expansion.instances(Number(high - low), range);
  return low <= high ? rangeSort(low, high) : rangeSort(sort.low, sort.low);
}
function among(env, index, reach, read, combiner) {
  if (reach.low === reach.high) return read(reach.low);
  const between = (low, high) => {
    if (low === high) {
      const test = compare(index, "==", constant(low));
      const result = env.under(test, () => read(low));
      return combiner.where ? combiner.where(test, result) : result;
    }
    const halved = high - low >= LONGEST_CHAIN2;
    const last = halved ? low + (high - low) / 2n : low;
    return combiner.choose(
      compare(index, halved ? "<=" : "==", constant(last)),
      between(low, last),
      between(last + 1n, high)
    );
  };
  return between(reach.low, reach.high);
}
function checkedIndex(env, array, sort, declared, written) {
  const index = asKindOf(env, sort, [env.value(written, "term"), written]);
  if (sort.kind !== "range") return index;
  const [when, value] = [outside(index, sort, env.sortOf), constantValue(index)];
  if (value !== void 0 && isFalse(when)) return index;
  const describe = (k) => `uses ${array}[${k}], though the indices of ${array} are ${printSort(sort)}`;
  const refusal = () => env.error(`There is no ${quote(`${array}[${value}]`)}: the indices are ${printSort(sort)}.`, written);
  const isUnknownName = !declared && env.bound.size === 0;
  env.faults.add({ when, subject: index, describe, ...value !== void 0 && { refusal, isUnknownName } });
  return index;
}
function descend(env, value, name, path, range, descent) {
  const [step, ...rest] = path;
  if (step === void 0) return descent.part(value);
  const onwards = (part, suffix) => descend(env, part, name + suffix, rest, range, descent);
  const lacking = (what, advice = "") => env.error(`${quote(name)} is ${describeValue(value)}, which has no ${what}.${advice}`, range);
  const { mark } = env.faults;
  if (typeof step === "string") {
    if (value.kind !== "record") throw lacking(`field ${quote(step)}`);
    const fields = fieldsNamed(env, value, step, name, range);
    if (fields.length === 1) return onwards(fields[0][1], `.${step}`);
    if (new Set(fields.map(([, field]) => field.kind === "term" ? describeValue(field) : field.kind)).size > 1) {
      const advice = "Take one variant, as in 'choose m: Ask in net', or give the fields different names.";
      throw env.error(`The field ${quote(step)} has another type in each variant of ${quote(name)}. ${advice}`, range);
    }
    const results = fields.map(([when, field]) => {
      const result = env.under(when, () => onwards(field, `.${step}`));
      return descent.where ? descent.where(when, result) : result;
    });
    return results.reduceRight((later, result, i) => descent.choose(fields[i][0], result, later));
  }
  if (value.kind !== "array" && value.kind !== "seq")
    throw lacking("indices", value.kind === "collection" ? " To ask for an element, write 'x in s'." : "");
  const { items } = value;
  if (items.length === 0)
    throw env.error(`${quote(name)} is always empty. If it is a parameter, state its type.`, range);
  const sort = value.kind === "array" ? value.index : rangeSort(0n, BigInt(items.length - 1));
  const index = value.kind === "array" ? checkedIndex(env, name, sort, true, step) : env.term(step);
  if (value.kind === "seq") {
    env.faults.add({
      when: or(outside(index, sort, env.sortOf), compare(index, ">=", value.length)),
      subject: index,
      describe: (k) => `uses ${name}[${k}], which ${name} does not hold`
    });
  }
  const item = (k) => onwards(items[Number(k - sort.low)], `[${printValue(k, sort)}]`);
  return env.after(mark, () => among(env, index, reachOf(env, index, sort, step), item, descent));
}

// src/model/values/reference.ts
function hasParts(env, name, part, range) {
  const local = env.local(name);
  if (local !== void 0) return typeof part === "string" ? local.kind === "record" : isComposite(local);
  return env.names.native?.composite(name, typeof part === "string" ? "field" : "index", range) !== void 0;
}
function unknownIndex(env, name, index) {
  const value = constantValue(env.term(index));
  if (value !== void 0) return value;
  if (env.names.lookup(name, index) !== void 0) throw env.error(`${quote(name)} is not an array.`, index);
  const arrays = [...env.names.known?.() ?? []].map((known) => known.replace(/\[[^[]*$/, ""));
  throw env.unknown("array", name, arrays, index);
}
function visit(env, reference, visitor) {
  const { head, path } = reference;
  const from = (name, i) => {
    const part = path[i];
    if (part === void 0) return visitor.leaf(name);
    if (visitor.inside && hasParts(env, name, part, reference)) return visitor.inside(name, path.slice(i));
    if (typeof part === "string") return from(`${name}.${part}`, i + 1);
    const indices2 = env.names.native?.indices(name, part);
    if (indices2 === "hidden" || i === 0 && env.local(name) !== void 0) {
      const advice = indices2 === void 0 ? "" : " It hides another of that name, so rename one of them.";
      throw env.error(`${quote(name)} is not an array here.${advice}`, reference);
    }
    if (indices2 === void 0) return from(`${name}[${unknownIndex(env, name, part)}]`, i + 1);
    const [{ sort, declared }, { mark }] = [indices2, env.faults];
    const index = checkedIndex(env, name, sort, declared, part);
    const element = (k) => from(`${name}[${printValue(k, sort)}]`, i + 1);
    return env.after(mark, () => among(env, index, reachOf(env, index, sort, part), element, visitor));
  };
  if (path.length > MAX_NAME_LENGTH / 2) throw env.expansion.tooDeep(reference);
  return from(head, 0);
}
function fullName(env, reference) {
  return visit(env, reference, {
    leaf: (name) => name,
    choose: () => void 0,
    inside: () => void 0
  });
}
function select(env, reference, leaf) {
  return visit(env, reference, { leaf, choose: valueCombiner(env, reference).choose });
}

// src/model/values/arguments.ts
function operandsOf(env, call, count) {
  if (call.operands.length === count) return call.operands;
  const wanted = `${count} argument${count === 1 ? "" : "s"}`;
  throw env.error(`${quote(call.name)} takes ${wanted}, and has ${call.operands.length} here.`, call);
}
function operand(env, expression) {
  return [env.value(expression, "predicate"), expression];
}

// src/model/values/sequences.ts
var is = (term, value) => compare(term, "==", constant(BigInt(value)));
function typeOf({ stored }) {
  return stored?.type;
}
function firstOf(env, options, range) {
  const open = options.filter(([test], i) => i === options.length - 1 || !isFalse(test));
  env.expansion.operations(open.length, range);
  return open.slice(0, -1).reduceRight((later, [test, value]) => {
    return env.expansion.value(chooseValue(env, test, [value, range, true], [later, range, true]), range);
  }, open.at(-1)[1]);
}
function sequence(like, length, items) {
  const type = typeOf(like);
  if (type === void 0) return { kind: "seq", length, items };
  const [rows, blank] = [items.map(storedCells), blankRow(type.element)];
  return fromCells(type, [length, ...like.items.flatMap((_, i) => rows[i] ?? blank)]);
}
function padding(like) {
  const element = typeOf(like)?.element;
  return element === void 0 ? [] : [fromCells(element, blankRow(element))];
}
function concatenation(env, left, right) {
  const [a, b] = [asSequence(env, left), asSequence(env, right)];
  env.expansion.operations(8 * (a.items.length + b.items.length) * b.items.length, right[1]);
  const at2 = (position) => {
    const options = b.items.flatMap(
      (item, j) => j <= position && position - j <= a.items.length ? [[is(a.length, position - j), item]] : []
    );
    const own = a.items[position];
    return firstOf(env, own === void 0 ? options : [[isBelow(position, a.length), own], ...options], right[1]);
  };
  const items = Array.from({ length: a.items.length + b.items.length }, (_, position) => at2(position));
  return { kind: "seq", length: add(a.length, b.length), items };
}
function nonEmpty(env, call, verb) {
  const [written] = operandsOf(env, call, 1);
  const queue = asSequence(env, operand(env, written));
  const text = env.spelt(written);
  if (queue.items.length === 0)
    throw env.error(`${env.shown(written)} is always empty. If it is a parameter, state its type.`, written);
  env.faults.add({ when: compare(queue.length, "<=", ZERO), describe: () => `${verb} ${text}, which is empty` });
  return queue;
}
function push(env, call) {
  const [first, second] = operandsOf(env, call, 2);
  const [left, right] = [operand(env, first), operand(env, second)];
  const queue = asSequence(env, left);
  const [{ length, items }, type] = [queue, typeOf(queue)];
  if (type === void 0)
    return concatenation(env, left, [{ kind: "seq", length: constant(1n), items: [right[0]] }, second]);
  const action = `pushes onto ${env.spelt(first)}`;
  const value = converted(env, type.element, right, { whole: action, part: action });
  const when = compare(length, ">=", constant(BigInt(items.length)));
  env.faults.add({ when, describe: () => `${action}, which is full. ${capacityAdvice(type)}` });
  env.expansion.instances(items.length, call);
  const placed = items.map(
    (item, i) => firstOf(
      env,
      [
        [is(length, i), value],
        [not(is(length, i)), item]
      ],
      call
    )
  );
  return sequence(queue, addConstant(length, 1n), placed);
}
function withCount(env, call) {
  const [first, second] = operandsOf(env, call, 2);
  const [queue, asked] = [asSequence(env, operand(env, first)), env.term(second)];
  const atMost = conditional(compare(asked, "<", queue.length), asked, queue.length);
  const isNatural = boundsOf(asked, env.sortOf).low >= 0;
  return [
    queue,
    asked,
    env.expansion.term(isNatural ? atMost : conditional(compare(asked, "<=", ZERO), ZERO, atMost), call)
  ];
}
var SEQUENCE_FUNCTIONS = {
  len: (env, call) => scalar(asSequence(env, operand(env, operandsOf(env, call, 1)[0])).length),
  head: (env, call) => nonEmpty(env, call, "reads the head of").items[0],
  last(env, call) {
    const { length, items } = nonEmpty(env, call, "reads the last item of");
    return firstOf(
      env,
      items.map((item, i) => [is(length, i + 1), item]),
      call
    );
  },
  pop(env, call) {
    const queue = nonEmpty(env, call, "pops");
    return sequence(queue, addConstant(queue.length, -1n), queue.items.slice(1));
  },
  push,
  take(env, call) {
    const [queue, asked, count] = withCount(env, call);
    const rest = padding(queue).map((blank) => [TRUE, blank]);
    return sequence(
      queue,
      count,
      queue.items.map((item, i) => firstOf(env, [[isBelow(i, asked), item], ...rest], call))
    );
  },
  drop(env, call) {
    const [queue, asked, count] = withCount(env, call);
    const from = (i) => {
      const later = [...queue.items.slice(i), ...padding(queue)];
      return firstOf(
        env,
        later.map((item, k) => [not(isBelow(k, asked)), item]),
        call
      );
    };
    return sequence(
      queue,
      subtract(queue.length, count),
      queue.items.map((_, i) => from(i))
    );
  }
};

// src/model/values/arithmetic.ts
function namesake(env, expression, count) {
  const { base, exponent } = expression;
  const { names } = env;
  if (base.kind !== "name" || names.known === void 0) return void 0;
  const name = fullName(env, base);
  const found = name === void 0 ? void 0 : names.lookup(`${name}^${count}`, expression);
  if (found?.kind !== "term") return void 0;
  if (count === 0n && exponent.kind === "number") return env.use(found, expression).term;
  const advice = "Put the variable in backticks, or write the power as a product.";
  throw env.error(`${env.shown(expression)} could be a variable or a power. ${advice}`, expression);
}
function power(env, expression) {
  const count = env.integer(expression.exponent, "An exponent");
  if (count < 0n || count > MAX_EXPONENT) {
    throw env.error(`An exponent must be from 0 to the limit of ${MAX_EXPONENT}.`, expression.exponent);
  }
  const variable2 = namesake(env, expression, count);
  if (variable2 !== void 0) return variable2;
  const factor = env.term(expression.base);
  let result = ONE;
  for (let i = 0n; i < count; i++) result = env.expansion.product(result, factor, expression);
  return result;
}
function product(env, expression, first) {
  const { expansion } = env;
  let result = first;
  for (const [i, operator] of expression.operators.entries()) {
    const [operand2, { mark }] = [expression.operands[i + 1], env.faults];
    const [left, right] = [result, env.term(operand2)];
    if (operator === "*") result = expansion.product(left, right, expression);
    else {
      env.after(mark, () => env.noteDivisor(right, operand2));
      result = expansion.guarded(expression, () => expansion.term(divide(operator, left, right), expression));
    }
  }
  return result;
}
var ON_COLLECTIONS = /* @__PURE__ */ new Map([
  ["+", union],
  ["-", difference],
  ["*", intersection]
]);
function onComposites(env, { operands, operators }, first) {
  let left = first;
  for (const [i, operator] of operators.entries()) {
    const written = operands[i + 1];
    const range = { start: first[1].start, end: written.end };
    const apply = left[0].kind === "collection" ? ON_COLLECTIONS.get(operator) : operator === "+" ? concatenation : void 0;
    if (apply === void 0) {
      const advice = left[0].kind === "seq" ? " To shorten it, use pop, take or drop." : "";
      throw env.error(
        `${env.shown(left[1])} is ${describeValue(left[0])}, which has no '${operator}'.${advice}`,
        range
      );
    }
    left = [apply(env, left, [env.value(written, "term"), written]), range];
  }
  return left[0];
}
function arithmetic(env, expression) {
  if (expression.kind === "minus") return scalar(env.expansion.term(negate(env.term(expression.operand)), expression));
  if (expression.kind === "power") return scalar(power(env, expression));
  const written = expression.operands[0];
  const first = [env.value(written, "term"), written];
  if (first[0].kind === "collection" || first[0].kind === "seq") return onComposites(env, expression, first);
  if (expression.kind === "product") return scalar(product(env, expression, asNumber(env, first)));
  const terms = expression.operands.map((operand2, i) => i === 0 ? asNumber(env, first) : env.term(operand2));
  const signed = terms.map((term, i) => expression.operators[i - 1] === "-" ? negate(term) : term);
  return scalar(env.expansion.term(sum(signed), expression));
}

// src/model/values/actions.ts
function ofAction(holds) {
  return (env, call) => {
    const [action] = operandsOf(env, call, 1);
    if (action?.kind !== "name" && action?.kind !== "call") {
      throw env.error(`${call.name}(\u2026) takes an action, as in ${call.name}(send) or ${call.name}(send(2)).`, call);
    }
    const names = env.names.native;
    const reference = action.kind === "call" ? action.callee : action;
    return env.defined(
      () => select(env, reference, (name) => {
        const family = names.action(name, reference);
        if (family === void 0) throw env.unknown("action", name, names.knownActions(), reference);
        const written = action.kind === "call" ? operandsOf(env, action, family.arity) : [];
        const given = written.map((part) => operand(env, part));
        const possible2 = family.instances.map((instance) => ({
          instance,
          meant: all(given.map((each, i) => equal(env, [instance.arguments[i], action], each)))
        })).filter(({ meant }) => !isFalse(meant));
        if (possible2.length === 0 && given.some(([value]) => constantText(value) !== void 0)) {
          const missing = `${name}(${written.map((part) => env.spelt(part)).join(", ")})`;
          const refusal = () => env.error(`There is no action ${quote(missing)}.`, action);
          env.faults.add({ when: TRUE, describe: () => `asks for ${missing}, which is no action`, refusal });
        }
        env.expansion.instances(possible2.length, call);
        return logical(some(possible2.map(({ instance, meant }) => and(meant, holds(instance, env, call)))));
      })
    );
  };
}
var ACTION_FUNCTIONS = {
  taken: ofAction(({ name }, env, range) => {
    env.needSteps(range);
    return isSet(variable(takenOf(name)));
  }),
  enabled: ofAction(({ enabled }, { expansion }, range) => enabled({ expansion, range }))
};

// src/model/values/calls.ts
function extreme(name) {
  const operator = name === "min" ? "<=" : ">=";
  return (env, call) => {
    const [whole] = call.operands.length === 1 ? operand(env, call.operands[0]) : [];
    if (whole?.kind === "collection" || whole?.kind === "seq") {
      const options = membersOf(whole).map(
        ({ when, value }) => [when, asNumber(env, [value, call.operands[0], true])]
      );
      return scalar(extremum(env, name, options, call));
    }
    const terms = operandsOf(env, call, Math.max(2, call.operands.length)).map((part) => env.term(part));
    return scalar(terms.reduce((a, b) => env.expansion.term(conditional(compare(a, operator, b), a, b), call)));
  };
}
function at(env, call) {
  const [written, ...others] = call.operands;
  if (written?.kind !== "name" && written?.kind !== "number" || others.length > 0) {
    throw env.error("at(\u2026) takes one location. Put a name with unusual characters in backticks.", call);
  }
  const reference = written.kind === "name" ? written : { ...written, kind: "name", head: written.digits, path: [] };
  return atLocation(env, reference, (location) => logical({ kind: "at", location }));
}
function atLocation(env, reference, meaning) {
  const names = env.names.native;
  return env.defined(
    () => select(env, reference, (name) => {
      const location = names.location(name);
      if (location === void 0) throw env.unknown("location", name, names.knownLocations(), reference);
      return meaning(location);
    })
  );
}
var BUILTINS = new Map(
  Object.entries({
    at,
    min: extreme("min"),
    max: extreme("max"),
    abs(env, call) {
      const term = env.term(operandsOf(env, call, 1)[0]);
      return scalar(conditional(compare(term, ">=", ZERO), term, negate(term)));
    },
    size(env, call) {
      const given = operand(env, operandsOf(env, call, 1)[0]);
      return scalar(given[0].kind === "seq" ? given[0].length : sizeOfCollection(env, asCollection(env, given), call));
    },
    ...SEQUENCE_FUNCTIONS,
    ...ACTION_FUNCTIONS
  })
);
function argumentsOf(env, macro, call) {
  const purpose = { whole: `passes ${call.name}`, part: `passes ${call.name}` };
  return operandsOf(env, call, macro.parameters.length).map((part, i) => {
    const [type, given] = [macro.parameters[i], operand(env, part)];
    return type === void 0 ? given[0] : converted(env, type, given, purpose);
  });
}
function applied(env, macro, call) {
  const { mark } = env.faults;
  const values = argumentsOf(env, macro, call);
  env.expansion.instances(1, call);
  return env.after(
    mark,
    () => env.use(macro.apply(values, { expansion: env.expansion, range: call }, env.anySortOf), call)
  );
}
function callValue(env, call) {
  const { native } = env.names;
  const unsupported = `The function ${quote(call.name)} is not supported.`;
  if (native === void 0) {
    const term = env.names.call?.(call);
    if (term === void 0) throw env.error(unsupported, call);
    return scalar(term);
  }
  return select(env, call.callee, (name) => {
    const macro = native.macro(name, call);
    if (macro !== void 0) return applied(env, macro, call);
    const builtin = BUILTINS.get(name);
    if (builtin !== void 0) return builtin(env, call);
    if (native.action(name, call) !== void 0) {
      throw env.error(`${quote(name)} is an action. Put taken(\u2026) or enabled(\u2026) around it.`, call);
    }
    const [built] = native.constructors(name, call);
    if (built !== void 0) throw env.error(`Fields are named. Write ${exampleOf(built.variant)}.`, call);
    const method = name.replace(/.*\./, "").toLowerCase();
    const habit = FUNCTION_HABITS.get(method) ?? (BUILTINS.has(method) ? `${method}(\u2026)` : void 0);
    const advice = habit === void 0 ? env.suggestion(name, [...BUILTINS.keys(), ...env.names.known?.() ?? []]) : ` Write ${habit}.`;
    throw env.error(unsupported + advice, call);
  });
}

// src/syntax/operators.ts
var LEVEL = {
  iff: 1,
  implies: 2,
  leadsTo: 3,
  or: 4,
  and: 5,
  until: 6,
  prefix: 7,
  comparison: 8,
  sum: 9,
  product: 10,
  minus: 11,
  power: 12
};
function chained(kind, ...symbols) {
  return symbols.map((symbol) => [symbol, { level: LEVEL[kind], kind, symbol }]);
}
function toTheRight(level, operator, ...spellings) {
  return spellings.map((spelling) => [spelling, { level, kind: "infix", operator }]);
}
var BASIC_INFIX = new Map([
  ["^", { level: LEVEL.power, kind: "power" }],
  ...chained("product", "*", "/", "%"),
  ...chained("sum", "+", "-"),
  ...chained("comparison", "<", "<=", ">", ">=", "==", "!="),
  ...chained("and", "&&"),
  ...chained("or", "||")
]);
var NATIVE_INFIX = new Map([
  ...BASIC_INFIX,
  ["and", BASIC_INFIX.get("&&")],
  ["in", { level: LEVEL.comparison, kind: "member" }],
  ["is", { level: LEVEL.comparison, kind: "is" }],
  ["~>", { level: LEVEL.leadsTo, kind: "leads-to" }],
  ["or", BASIC_INFIX.get("||")],
  ...toTheRight(LEVEL.until, "until", "U", "until"),
  ...toTheRight(LEVEL.until, "release", "R"),
  ...toTheRight(LEVEL.until, "weak-until", "W", "WU"),
  ...toTheRight(LEVEL.until, "since", "since"),
  ...toTheRight(LEVEL.implies, "implies", "->", "implies"),
  ...toTheRight(LEVEL.iff, "iff", "<->")
]);
var PREFIX = /* @__PURE__ */ new Map([
  ["!", "not"],
  ["not", "not"],
  ["X", "next"],
  ["\u25CB", "next"],
  ["next", "next"],
  ["F", "eventually"],
  ["<>", "eventually"],
  ["eventually", "eventually"],
  ["G", "always"],
  ["[]", "always"],
  ["always", "always"],
  ["previous", "previous"],
  ["once", "once"],
  ["historically", "historically"]
]);
function prefixOperators(text) {
  if (/^[XFG]+$/.test(text)) return [...text].map((letter) => PREFIX.get(letter));
  return PREFIX.has(text) ? [PREFIX.get(text)] : [];
}
function isPast(operator) {
  return operator === "previous" || operator === "once" || operator === "historically";
}

// src/syntax/print.ts
var ON_TERMS = ["minus", "power", "product", "sum", "comparison"];
function isKeyword(word) {
  return word === "true" || word === "false" || word === "terminated";
}
function levelOf(expression) {
  if (expression.kind === "if" || expression.kind === "let" || expression.kind === "infix") return 0;
  if (expression.kind === "member" || expression.kind === "is") return LEVEL.comparison;
  if (expression.kind === "prefix" && expression.operator === "next") return Infinity;
  return expression.kind in LEVEL ? LEVEL[expression.kind] : Infinity;
}
function printWords(name) {
  const unprimed2 = name.replace(/'$/, "");
  return printName(unprimed2) === unprimed2 ? name : quoteName(name);
}
function printReference({ head, path }, bound) {
  let [text, words] = ["", [head]];
  const flush = () => words.length === 0 ? "" : (text === "" ? "" : ".") + printWords(words.join("."));
  for (const part of path) {
    if (typeof part === "string") words.push(part);
    else [text, words] = [`${text}${flush()}[${printAtom(part, bound)}]`, []];
  }
  return text + flush();
}
function printControl(location, bound) {
  const { head, path } = location;
  const last = path.at(-1);
  if (typeof last !== "string") return `@${path.length === 0 ? printLocation(head) : printReference(location, bound)}`;
  return `${printReference({ ...location, path: path.slice(0, -1) }, bound)}@${printLocation(last)}`;
}
function printPath(path, bound) {
  return path.map((part) => typeof part === "string" ? `.${printWords(part)}` : `[${printAtom(part, bound)}]`).join("");
}
function printDomain(domain2, bound) {
  const print = (end) => levelOf(end) < LEVEL.sum ? `(${printAtom(end, bound)})` : printAtom(end, bound);
  return endsOf(domain2).map(print).join("..");
}
function printBinder({ name, variant, domain: domain2 }, bound) {
  return `${printName(name.text)}${variant ? `: ${printReference(variant, bound)}` : ""} in ${printDomain(domain2, bound)}`;
}
function hiding({ text }, bound) {
  return (name, hasParts2) => name === text ? void 0 : bound(name, hasParts2);
}
function printAtom(expression, bound = () => void 0) {
  const at2 = (level, part) => {
    if (part.kind === "name" && isKeyword(part.word) && !ON_TERMS.includes(expression.kind)) return part.word;
    const text = printAtom(part, bound);
    return levelOf(part) < level || level === Infinity && text.startsWith("-") ? `(${text})` : text;
  };
  switch (expression.kind) {
    case "number":
      return expression.digits;
    case "name": {
      const { head, path } = expression;
      const value = bound(head, path.length > 0);
      return value === void 0 ? printReference(expression, bound) : value + printPath(path, bound);
    }
    case "call": {
      const { callee, operands } = expression;
      return `${callee.word ?? printReference(callee, bound)}(${operands.map((part) => at2(0, part)).join(", ")})`;
    }
    case "control":
      return printControl(expression.location, bound);
    case "if":
      return `if ${at2(1, expression.test)} then ${at2(1, expression.whenTrue)} else ${at2(0, expression.whenFalse)}`;
    case "quantifier": {
      const { name, binder: binder2, body } = expression;
      const text = body.kind === "name" && isKeyword(body.word) ? body.word : printAtom(body, hiding(binder2.name, bound));
      if (name === "filter") return `{${printBinder(binder2, bound)} | ${text}}`;
      return name === "image" ? `{${text} for ${printBinder(binder2, bound)}}` : `${name}(${printBinder(binder2, bound)}, ${text})`;
    }
    case "let": {
      const { name, value, body } = expression;
      return `let ${printName(name.text)} = ${at2(LEVEL.sum, value)} in ${printAtom(body, hiding(name, bound))}`;
    }
    case "list":
      return `[${expression.items.map((item) => at2(0, item)).join(", ")}]`;
    case "set":
      return `{${expression.items.map((item) => at2(LEVEL.sum, item)).join(", ")}}`;
    case "record": {
      const fields = expression.fields.map(({ name, value }) => `${printName(name.text)}: ${at2(0, value)}`);
      return `${printReference(expression.variant, bound)} { ${fields.join(", ")} }`;
    }
    case "select":
      return at2(Infinity, expression.base) + printPath(expression.path, bound);
    case "member":
      return `${at2(LEVEL.sum, expression.element)} in ${printDomain(expression.domain, bound)}`;
    case "is":
      return `${at2(LEVEL.sum, expression.operand)} is ${printReference(expression.variant, bound)}`;
    case "type": {
      const { name, capacity, element } = expression;
      return `${name}${capacity ? ` ${at2(LEVEL.sum, capacity)}` : ""} of ${printDomain(element, bound)}`;
    }
    case "minus":
      return `-${at2(LEVEL.power, expression.operand)}`;
    case "power":
      return `${at2(Infinity, expression.base)}^${at2(Infinity, expression.exponent)}`;
    case "prefix":
      return expression.operator === "next" ? `next(${at2(0, expression.operand)})` : `!${at2(LEVEL.power, expression.operand)}`;
    case "infix": {
      const symbol = expression.operator === "iff" ? "<->" : "->";
      return `${at2(LEVEL.or, expression.left)} ${symbol} ${at2(LEVEL.or, expression.right)}`;
    }
    default: {
      const level = expression.kind === "or" ? LEVEL.and : LEVEL[expression.kind];
      const operands = expression.operands.map((operand2) => at2(level + 1, operand2));
      return operands.map((text, i) => i === 0 ? text : `${expression.operators[i - 1]} ${text}`).join(" ");
    }
  }
}

// src/model/values/faults.ts
var Faults = class {
  /** Whether anything was checked, even if it cannot go wrong. */
  checked = false;
  found = [];
  /** A position for `update` and `settle`. */
  get mark() {
    return this.found.length;
  }
  add(...faults) {
    this.checked = true;
    for (const fault of faults) if (!isFalse(fault.when)) this.found.push(fault);
  }
  /** Replaces the faults from `mark` on. */
  update(mark, change) {
    for (const fault of this.take(mark)) this.add(change(fault));
  }
  /** Reads an operand that is evaluated only where a condition holds. */
  under(condition, read) {
    const { mark } = this;
    const result = read();
    if (this.mark > mark) {
      const reached = condition();
      this.update(mark, (fault) => ({ ...fault, when: and(reached, fault.when) }));
    }
    return result;
  }
  /** That none of the faults between two marks occurs. */
  absent(from, to = this.mark) {
    return all(this.found.slice(from, to).map(({ when }) => not(when)));
  }
  /** When the terms read since `mark` have values. */
  settle(mark) {
    const open = this.found.slice(mark).filter(({ settled }) => !settled);
    this.update(mark, (fault) => ({ ...fault, settled: true }));
    return all(open.map(({ when }) => not(when)));
  }
  /** Removes and returns the faults from `mark` on, but for those that an earlier one hides. */
  take(mark = 0) {
    const distinct = /* @__PURE__ */ new Map();
    for (const fault of this.found.splice(mark)) {
      const key = `${fault.settled}${fault.refusal === void 0}${conditionKey(fault.when)}`;
      if (!distinct.has(key)) distinct.set(key, fault);
    }
    return [...distinct.values()];
  }
  /** For an expression that is no part of a step. Removes and returns the other faults. */
  refuseConstants() {
    const faults = this.take();
    const refusal = faults.find((fault) => fault.refusal !== void 0)?.refusal;
    if (refusal !== void 0) throw refusal();
    return faults;
  }
};

// src/model/values/environment.ts
var Environment = class {
  constructor(expansion, names) {
    this.expansion = expansion;
    this.names = names;
  }
  expansion;
  names;
  /** The divisors met so far that may be zero. */
  divisors = [];
  faults = new Faults();
  /** How many next values have been taken. */
  primes = 0;
  /** By quantifiers, parameters and `let … in`. They hide declared names. */
  bound = /* @__PURE__ */ new Map();
  /** By the `choose` and `let` of a step. */
  chosen = /* @__PURE__ */ new Map();
  sortOf = (name) => this.names.native?.sortOf(name.startsWith(HELD) ? name.slice(HELD.length) : name);
  /** As `sortOf`, also of next values, and of those that the caller of a define has chosen. */
  anySortOf = (name) => this.sortOf(observationOf(name)?.subject ?? name) ?? (isChoice(name) ? this.names.native?.chosenSort?.(name) : void 0);
  condition(expression) {
    return this.flattened(this.predicate(expression));
  }
  /** `what` names the expression's role, for the message. */
  integer(expression, what) {
    const value = constantValue(this.term(expression));
    if (value !== void 0) return value;
    throw this.error(`${what} must be a constant, and ${this.shown(expression)} is not.`, expression);
  }
  /** Whatever the expression is. What can go wrong in it is left for `use` to note. */
  definition(expression) {
    const [{ mark }, from, primes] = [this.faults, this.divisors.length, this.primes];
    const value = this.value(expression, "predicate");
    return {
      ...value,
      divisors: [...new Set(this.divisors.splice(from))],
      faults: this.faults.checked ? this.faults.take(mark) : void 0,
      isPrimed: this.primes > primes || void 0
    };
  }
  use(definition, range) {
    for (const divisor of definition.divisors) this.noteDivisor(this.expansion.term(divisor, range), range);
    if (definition.faults !== void 0) this.faults.add(...definition.faults);
    if (definition.isPrimed) this.primes++;
    return this.expansion.value(definition, range);
  }
  /** The value of a name that is bound or chosen. With `use`, what can go wrong in it is noted. */
  local(name, use) {
    const binding = this.bound.get(name) ?? this.chosen.get(name);
    if (binding?.kind !== "let") return binding;
    return use === void 0 ? binding.definition : this.use(binding.definition, use);
  }
  binding(name, value, read) {
    const outer = this.bound;
    this.bound = new Map(outer).set(name, value);
    const result = read();
    this.bound = outer;
    return result;
  }
  /** How much has been found so far. */
  get position() {
    return [this.faults.mark, this.divisors.length];
  }
  /** What was read since then is evaluated only where a condition holds. Elsewhere it leaves no type, and no divisor in it is zero. */
  restrict([mark, from], condition) {
    if (isTrue(condition)) return;
    if (this.faults.mark > mark) this.faults.update(mark, (fault) => ({ ...fault, when: and(condition, fault.when) }));
    this.restrictDivisors(from, () => condition);
  }
  under(condition, read) {
    const { position } = this;
    const result = read();
    this.restrict(position, condition);
    return result;
  }
  /** Reads what depends on the values read since `mark`. Where those do not exist, no divisor in it is zero. */
  after(mark, read) {
    const [end, from] = [this.faults.mark, this.divisors.length];
    const result = read();
    this.restrictDivisors(from, () => this.faults.absent(mark, end));
    return result;
  }
  /** The divisors from `from` on count only where the condition holds. */
  restrictDivisors(from, condition) {
    if (this.divisors.length === from) return;
    const [own, where] = [this.divisors.splice(from), condition()];
    if (!isFalse(where)) for (const divisor of own) this.divisors.push(conditional(where, divisor, ONE));
  }
  noteDivisor(divisor, range) {
    if ((constantValue(divisor) ?? 0n) !== 0n) return;
    const place = this.names.constantDivisorsIn;
    if (place !== void 0) throw this.error(`In ${place}, a divisor must be a non-zero constant.`, range);
    this.divisors.push(divisor);
  }
  needSteps(range) {
    if (this.names.native?.hasSteps) return;
    const advice = "It belongs in a property. A model gives x its next value with 'do x := \u2026'.";
    throw this.error(
      `${this.shown(range)} speaks of a step, so it cannot stand in a condition on one state. ${advice}`,
      range
    );
  }
  error(message, range) {
    return this.expansion.error(message, range);
  }
  suggestion(name, candidates) {
    const best = nearest(name, candidates ?? []);
    return best === void 0 ? "" : ` Did you mean ${quote(/^\d+$/.test(best) ? best : printName(best))}?`;
  }
  unknown(what, name, candidates, range) {
    return this.error(`Unknown ${what} ${quote(name)}.${this.suggestion(name, candidates)}`, range);
  }
  shown({ start, end }) {
    return quote(this.expansion.source.text.slice(start, end).replace(/\s+/g, " "));
  }
  /** The expression with the constant value of each bound name in its place. */
  spelt(expression) {
    return printAtom(expression, (name, hasParts2) => {
      if (!hasParts2 && isKeyword(name) && this.names.lookup(name, expression) === void 0) return name;
      const binding = this.bound.get(name);
      const value = binding?.kind === "let" ? binding.definition : binding;
      return value === void 0 || hasParts2 && !isComposite(value) ? void 0 : constantText(value);
    });
  }
};

// src/model/values/logic.ts
var wasRead = /* @__PURE__ */ new WeakSet();
function skips(env, operand2, isReached) {
  if (!env.expansion.isLarge || env.names.native?.mayDivideByZero !== false) return false;
  const isSkipped = !isReached && wasRead.has(operand2);
  wasRead.add(operand2);
  env.faults.checked ||= isSkipped;
  return isSkipped;
}
function is2(predicate, value) {
  return isCondition(predicate) && (value ? isTrue : isFalse)(predicate);
}
function connective(env, expression) {
  const after = (earlier, operand2) => env.faults.under(
    () => env.flattened(earlier()),
    () => env.predicate(operand2)
  );
  if (expression.kind === "and" || expression.kind === "or") {
    const isAnd = expression.kind === "and";
    const parts = [];
    const reached = () => junction("all", isAnd ? parts : parts.map(negation));
    let isDecided = false;
    for (const operand2 of junctionOperands(expression)) {
      if (skips(env, operand2, !isDecided)) continue;
      parts.push(after(reached, operand2));
      isDecided ||= is2(parts.at(-1), !isAnd);
    }
    return junction(isAnd ? "all" : "some", parts);
  }
  if (expression.operator === "not") return negation(env.predicate(expression.operand));
  if (expression.operator !== "implies" && expression.operator !== "iff") {
    throw env.error(
      `The temporal operator '${expression.operator}' cannot stand in a condition on one state.`,
      expression
    );
  }
  const left = env.predicate(expression.left);
  if (expression.operator === "implies") {
    if (skips(env, expression.right, !is2(left, false))) return negation(left);
    return junction("some", [negation(left), after(() => left, expression.right)]);
  }
  const right = env.predicate(expression.right);
  const backward = env.expansion.doubled(junction("some", [left, negation(right)]), expression);
  return junction("all", [junction("some", [negation(left), right]), backward]);
}
function conditionalValue(env, expression, wanted) {
  const { mark } = env.faults;
  const test = env.condition(expression.test);
  const [end, from] = env.position;
  const branches = [];
  for (const [taken, part] of [
    [test, expression.whenTrue],
    [not(test), expression.whenFalse]
  ]) {
    const { position } = env;
    branches.push([env.value(part, wanted), part]);
    env.restrict(position, taken);
  }
  env.restrictDivisors(from, () => env.faults.absent(mark, end));
  const value = chooseValue(env, test, branches[0], branches[1]);
  return env.expansion.value(value, expression);
}

// src/model/values/named.ts
function enumValue(env, name) {
  const readings = new Map(
    [...env.names.native?.enumsWith(name) ?? []].map(([sort, value]) => [sort, constant(value)])
  );
  const [first] = readings;
  return first && { ...scalar(first[1], first[0]), readings };
}
function wholeArray(env, name, range) {
  const indices2 = env.names.native?.indices(name, range);
  if (typeof indices2 !== "object" || sizeOf(indices2.sort) > MAX_QUANTIFIER_VALUES) return void 0;
  const { sort } = indices2;
  env.expansion.operations(sizeOf(sort), range);
  const items = valuesOf(sort).map((k) => declaredValue(env, `${name}[${printValue(k, sort)}]`, range));
  return items.every((item) => item !== void 0) ? { kind: "array", index: sort, items } : void 0;
}
function allOfType(env, name, range) {
  const type = env.names.native?.type(name, range);
  if (type === void 0 || type.kind === "record" || countOf(type) > MAX_QUANTIFIER_VALUES) return void 0;
  env.expansion.operations(countOf(type), range);
  return { kind: "collection", isBag: false, members: constantsOf(type).map((value) => ({ when: TRUE, value })) };
}
function declaredValue(env, name, range) {
  const definition = env.names.lookup(name, range);
  return definition === void 0 ? wholeArray(env, name, range) : env.use(definition, range);
}
function valueNamed(env, name, range) {
  const local = env.local(name, range);
  if (local !== void 0) return local;
  const definition = env.names.lookup(name, range);
  if (definition !== void 0) return env.use(definition, range);
  return enumValue(env, name) ?? wholeArray(env, name, range) ?? bareVariant(env, name, range);
}
function unknownName(env, name, expression) {
  const { native } = env.names;
  const say = (message) => env.error(message, expression);
  const shown = quote(name);
  const known = env.names.known && [...env.bound.keys(), ...env.chosen.keys(), ...env.names.known()];
  if (native === void 0) return env.unknown("variable", name, known, expression);
  if (native.location(name) !== void 0) {
    return say(`Unknown variable ${shown}. For the location, write ${name.replace(/\.([^.]*)$|^([^.]*)$/, "@$1$2")}.`);
  }
  if (native.indices(name, expression) !== void 0) {
    return say(
      `${shown} needs an index, as in ${name}[0]. For all of them, write forall(i in 0..N-1, \u2026 ${name}[i] \u2026).`
    );
  }
  if (native.macro(name, expression) !== void 0) return say(`${shown} needs its arguments in brackets.`);
  if (native.action(name, expression) !== void 0)
    return say(`${shown} is an action. Put taken(\u2026) or enabled(\u2026) around it.`);
  const [built] = native.constructors(name, expression);
  if (built !== void 0)
    return say(
      `${shown} needs its fields, as in ${exampleOf(built.variant)}. To ask for a variant, write 'm is ${name}'.`
    );
  if (native.type(name, expression) !== void 0) return say(`${shown} is a type, and not a value.`);
  if (/^(true|false)$/i.test(name)) return say(`Unknown variable ${shown}. Write ${name.toLowerCase()}.`);
  if (name === "else")
    return say("There is no 'else' step. Write a guard that is the negation of the others, or use '!enabled(a)'.");
  if (name === "_pid") return say("Unknown variable '_pid'. The index of a process is 'self'.");
  const [, owner, field] = /^(.*)\.([^.]*)$/.exec(name) ?? [];
  const holder = owner === void 0 ? void 0 : env.local(owner) ?? env.names.lookup(owner, expression);
  if (holder !== void 0)
    return say(`${quote(owner)} is ${describeValue(holder)}, which has no field ${quote(field)}.`);
  return env.unknown("variable", name, known, expression);
}
function unprimed(expression) {
  const last = expression.path.at(-1) ?? expression.head;
  if (typeof last !== "string" || !/.'$/.test(last)) return void 0;
  const word = last.slice(0, -1);
  if (expression.path.length === 0) return { ...expression, head: word, word: void 0 };
  return { ...expression, path: [...expression.path.slice(0, -1), word] };
}
function partValue(env, whole, name, path, range) {
  return descend(env, whole, name, path, range, { choose: valueCombiner(env, range).choose, part: (value) => value });
}
function withPrimedHead(env, expression) {
  const { head, path } = expression;
  const plain = path.length > 0 && env.names.native && unprimed({ ...expression, path: [] });
  const isOwn = (name) => name === head || name.startsWith(`${head}.`) || name.startsWith(`${head}[`);
  if (!plain || env.local(head) !== void 0 || [...env.names.known()].some(isOwn)) return void 0;
  return partValue(
    env,
    nextValue(env, expression, () => namedValue(env, plain)),
    head,
    path,
    expression
  );
}
function namedValue(env, expression) {
  const local = expression.path.length === 0 ? env.local(expression.head, expression) : void 0;
  return local ?? searchedValue(env, expression);
}
function searchedValue(env, expression) {
  const early = expression.head.endsWith("'") ? withPrimedHead(env, expression) : void 0;
  if (early !== void 0) return early;
  const plain = env.names.native && unprimed(expression);
  const { mark } = env.faults;
  let isPrimed = false;
  const primed2 = () => {
    isPrimed = true;
    return scalar(ZERO);
  };
  const value = visit(env, expression, {
    choose: valueCombiner(env, expression).choose,
    leaf(name) {
      const found = valueNamed(env, name, expression) ?? env.keyword(expression) ?? allOfType(env, name, expression);
      if (found === void 0 && plain === void 0) throw unknownName(env, name, expression);
      return found ?? primed2();
    },
    inside: (name, path) => plain ? primed2() : partValue(env, valueNamed(env, name, expression), name, path, expression)
  });
  if (!isPrimed) return value;
  env.faults.take(mark);
  return nextValue(env, expression, () => namedValue(env, plain));
}

// src/model/values/relations.ts
function compared(env, left, operator, right) {
  if (!isComposite(left[0])) return compareScalars(env, left, operator, right);
  if (operator === "==") return equal(env, left, right);
  if (operator === "!=") return not(equal(env, left, right));
  if (left[0].kind !== "collection") return compareScalars(env, left, operator, right);
  const [less, more] = operator.startsWith("<") ? [left, right] : [right, left];
  return operator.endsWith("=") ? includes(env, less, more) : and(includes(env, less, more), not(includes(env, more, less)));
}
function comparisonValue(env, { operands, operators }) {
  return env.defined(() => {
    const values = operands.map((operand2) => [env.value(operand2, "term"), operand2]);
    return logical(all(operators.map((operator, i) => compared(env, values[i], operator, values[i + 1]))));
  });
}
function membershipValue(env, { element, domain: domain2 }) {
  return env.defined(() => {
    const sought = [env.value(element, "term"), element];
    const named = typeNamed(env, domain2);
    if (named?.variant !== void 0) return logical(narrowedTo(env, sought, named.variant)[0]);
    if (named !== void 0) {
      const { mark, checked } = env.faults;
      cast(env, named.type, sought, giving(""));
      const misfits = env.faults.take(mark);
      env.faults.checked = checked;
      return logical(all(misfits.map(({ when }) => not(when))));
    }
    const whole = env.value(domain2.low, "term");
    if (whole.kind === "collection" || whole.kind === "seq")
      return logical(contains(env, membersOf(whole), domain2, sought));
    const advice = whole.kind === "array" ? " Write exists(i in 0..N-1, a[i] == x)." : "";
    throw mismatch(env, "a set, a bag, a sequence, a range or a type", [whole, domain2], advice);
  });
}
function variantTest(env, { operand: operand2, variant }) {
  return env.defined(() => logical(narrowedTo(env, [env.value(operand2, "term"), operand2], variant)[0]));
}

// src/model/resolve.ts
function termDefinition(term, sort) {
  return { ...scalar(term, sort), divisors: [] };
}
function comparisonFor(value) {
  if (value.kind === "seq") return "its length, as in 'len(q) > 0'";
  if (value.kind === "collection") return "it, as with '!= {}'";
  return value.kind === "term" && value.sort?.kind !== "enum" ? "it, as with '!= 0'" : "it with '=='";
}
var Resolver = class extends Environment {
  term(expression) {
    return asNumber(this, [this.value(expression, "term"), expression]);
  }
  predicate(expression) {
    const { mark } = this.faults;
    const predicate = this.asPredicate([this.value(expression, "predicate"), expression]);
    return this.settled(mark, predicate);
  }
  value(expression, wanted) {
    switch (expression.kind) {
      case "number":
        return scalar(constant(BigInt(expression.digits)));
      case "name":
        return (wanted === "predicate" ? this.keyword(expression) : void 0) ?? namedValue(this, expression);
      case "call":
        return callValue(this, expression);
      case "control":
        return atLocation(this, expression.location, (location) => logical(this.names.native.control(location)));
      case "if":
        return conditionalValue(this, expression, wanted);
      case "let": {
        const definition = this.definition(expression.value);
        return this.binding(
          expression.name.text,
          { kind: "let", definition },
          () => this.value(expression.body, wanted)
        );
      }
      case "quantifier":
        return quantifiedValue(this, expression);
      case "list":
      case "set":
        return this.literal(expression);
      case "record":
        return recordValue(this, expression);
      case "select": {
        const { base, path } = expression;
        return partValue(this, this.value(base, "term"), this.spelt(base), path, expression);
      }
      case "type":
        throw this.error(`${this.shown(expression)} is a type, and not a value.`, expression);
      case "minus":
      case "power":
      case "product":
      case "sum":
        return arithmetic(this, expression);
      case "comparison":
        return comparisonValue(this, expression);
      case "member":
        return membershipValue(this, expression);
      case "is":
        return variantTest(this, expression);
      default:
        if (expression.kind === "prefix" && expression.operator === "next" && this.names.native?.hasSteps) {
          return nextValue(this, expression, () => this.value(expression.operand, wanted));
        }
        return logical(this.expansion.predicate(connective(this, expression), expression));
    }
  }
  keyword(expression) {
    const { word } = expression;
    if (word === "true" || word === "false") return logical(truth(word === "true"));
    if (word !== "terminated" || this.names.native === void 0) return void 0;
    const own = this.local(word) ?? this.names.lookup(word, expression);
    const isNumber = own?.kind === "term" && own.sort?.names === void 0;
    if (own === void 0 || isNumber || !isBoolean(own)) return logical({ kind: "terminated" });
    const advice = "Write `terminated` in backticks for the model's, or rename that.";
    throw this.error(`'terminated' could be the model's own name or the end of the run. ${advice}`, expression);
  }
  asCondition(operand2) {
    return this.flattened(this.asPredicate(operand2));
  }
  flattened(predicate) {
    if (isCondition(predicate)) return predicate;
    const terminated = isSet(variable(TERMINATED));
    return conditionWhere(
      predicate,
      (location) => and(this.names.native.control(location), not(terminated)),
      terminated
    );
  }
  defined(read) {
    const { mark } = this.faults;
    const value = read();
    return value.kind === "predicate" ? logical(this.settled(mark, value.predicate)) : value;
  }
  literal({ kind, items: written }) {
    const values = written.map((item) => this.value(item, "term"));
    if (kind === "set")
      return setOf(
        this,
        values.map((value) => ({ when: TRUE, value })),
        (i) => written[i]
      );
    const items = values.map(
      (value) => value.kind === "predicate" ? logical(this.flattened(value.predicate)) : value
    );
    return { kind: "seq", length: constant(BigInt(items.length)), items };
  }
  asPredicate(operand2) {
    const [value] = operand2;
    if (value.kind === "predicate") return value.predicate;
    if (value.kind === "term" && isBoolean(value)) return isSet(value.term);
    if (value.kind === "term" && this.names.termsAreConditions) return comparison("!=", value.term);
    throw mismatch(this, "a condition", operand2, ` Compare ${comparisonFor(value)}.`);
  }
  settled(mark, predicate) {
    if (this.faults.mark === mark) return predicate;
    const defined = this.faults.settle(mark);
    return isTrue(defined) ? predicate : junction("all", [defined, predicate]);
  }
};

// src/syntax/lexer.ts
function wordPattern(first, others) {
  return new RegExp(`(?:${first.source})(?:${others.source}){0,${MAX_NAME_LENGTH}}`, "uy");
}
var SPACE = /[\s\u200b-\u200f\u2060]+/y;
var NUMBER = new RegExp(`\\d[\\p{L}\\d_]{0,${MAX_DIGITS}}`, "uy");
var STRING = /["“”„][^"“”\n]*["“”]/y;
var SYMBOL = /:\|:|:\+:|<==>|==>|\.\.|~>|<->|<=>|->|=>|<=|>=|==|!=|<>|\[\]|:=|&&|\|\||\/\\|\\\/|\*\*|[-+*/%^<>=!&|()[\]{},;:.@≤⩽≥⩾≠¬∧∨→⇒⟶⟹↔⇔⟷⟺◇◊⋄♢□◻☐○◯≔↝⇝]/y;
var SPELLINGS2 = new Map(
  Object.entries({
    "<=": "\u2264 \u2A7D",
    ">=": "\u2265 \u2A7E",
    "!=": "\u2260",
    "==": "=",
    "^": "**",
    "!": "\xAC",
    "&&": "& \u2227 /\\",
    "||": "| \u2228 \\/",
    "->": "=> ==> \u2192 \u21D2 \u27F6 \u27F9",
    "<->": "<=> <==> \u2194 \u21D4 \u27F7 \u27FA",
    "<>": "\u25C7 \u25CA \u22C4 \u2662",
    "[]": "\u25A1 \u25FB \u2610",
    "\u25CB": "\u25EF",
    ":=": "\u2254",
    "~>": "\u219D \u21DD"
  }).flatMap(([usual, others]) => others.split(" ").map((other) => [other, usual]))
);
function fold(text) {
  return text.replace(/[\u2010-\u2013\u2212]/g, "-").replace(/[×·⋅∗]/g, "*").replace(/[÷∕]/g, "/").replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize("NFKC"));
}
function adviceOn(character) {
  if (/['"‘’‚“”„«»´]/.test(character)) return " Quotation marks do not belong here; a name is quoted with backticks.";
  if (character === "\u2200" || character === "\u2203") return " Write forall(i in 0..N-1, \u2026) or exists(i in 0..N-1, \u2026).";
  if (character === "?") return " For 'c ? a : b', write 'if c then a else b'.";
  if (character === "\u2014") return " It is a long dash; write '-'.";
  if (character === "\uFFFD") return " The file was damaged by a change of encoding.";
  if (/[²³]/.test(character)) return " Write a power with '^'.";
  return character === "#" ? " It does not start a comment here." : "";
}
function nestingOf({ kind, text }) {
  return kind !== "symbol" || text.length > 1 ? 0 : Number("([{".includes(text)) - Number(")]}".includes(text));
}
var Tokens = class {
  source;
  /** The end of the last token taken. */
  end = 0;
  /** How many brackets are open. */
  depth = 0;
  lexicon;
  folded;
  ahead = [];
  offset = 0;
  constructor(source, lexicon) {
    this.source = source;
    this.lexicon = lexicon;
    this.folded = fold(source.text);
  }
  peek(distance = 0) {
    while (this.ahead.length <= distance) this.ahead.push(this.scan());
    return this.ahead[distance];
  }
  take() {
    const token = this.peek();
    this.ahead.shift();
    this.end = token.end;
    this.depth += nestingOf(token);
    return token;
  }
  /** Whether a token is this symbol or unquoted word. */
  is(text, distance = 0) {
    const token = this.peek(distance);
    return token.text === text && (token.kind === "symbol" || token.kind === "word");
  }
  accept(text) {
    const found = this.is(text);
    if (found) this.take();
    return found;
  }
  expect(text) {
    if (!this.accept(text)) throw this.unexpected(text === "==" ? "'='" : `'${text}'`);
  }
  /** Takes a token of one of these kinds. */
  expectKind(wanted, ...kinds) {
    if (!kinds.includes(this.peek().kind)) throw this.unexpected(wanted);
    return this.take();
  }
  /** One or more items, separated by commas. */
  list(item) {
    const items = [item()];
    while (this.accept(",")) items.push(item());
    return items;
  }
  span({ start, end }) {
    return this.source.span(start, end);
  }
  error(message, range) {
    return new InputError(message, this.span(range));
  }
  unexpected(wanted, advice = "") {
    const token = this.peek();
    if (token.kind === "end") {
      return this.error(`Expected ${wanted}, but the text ends.${advice}`, { start: this.end, end: this.end });
    }
    const found = quote(this.source.text.slice(token.start, token.end));
    return this.error(`Expected ${wanted}, but found ${found}.${advice}`, token);
  }
  checkName(name) {
    if (name.text.length <= MAX_NAME_LENGTH) return name;
    throw this.error(`A name may have at most ${MAX_NAME_LENGTH} characters.`, name);
  }
  match(pattern, text) {
    pattern.lastIndex = this.offset;
    if (!pattern.test(text)) return void 0;
    const start = this.offset;
    this.offset = pattern.lastIndex;
    return text.slice(start, this.offset);
  }
  skipComment() {
    const { text } = this.source;
    const { lineComments, blockComments } = this.lexicon;
    const start = this.offset;
    if (lineComments?.some((opening) => text.startsWith(opening, start))) {
      const end = text.indexOf("\n", start);
      this.offset = end < 0 ? text.length : end;
    } else if (blockComments && text.startsWith("/*", start)) {
      const end = text.indexOf("*/", start + 2);
      if (end < 0) throw this.error("This comment is not closed with '*/'.", { start, end: start + 2 });
      this.offset = end + 2;
    }
    return this.offset > start;
  }
  scan() {
    do
      this.match(SPACE, this.folded);
    while (this.skipComment());
    const start = this.offset;
    const token = (kind, text) => ({ kind, text, start, end: this.offset });
    if (start >= this.folded.length) return token("end", "");
    const symbol = this.match(SYMBOL, this.folded);
    if (symbol !== void 0 && this.lexicon.refused?.includes(symbol)) {
      throw this.error(`The operator '${symbol}' is not supported in this format.`, token("symbol", symbol));
    }
    if (symbol !== void 0) return token("symbol", SPELLINGS2.get(symbol) ?? symbol);
    if (this.source.text[start] === "'" && /[\])`]/.test(this.folded[start - 1] ?? "")) {
      this.offset++;
      return token("symbol", "'");
    }
    const word = this.match(this.lexicon.word, this.folded);
    if (word !== void 0) return this.checkName(token("word", word));
    const digits = this.match(NUMBER, this.folded);
    if (digits !== void 0) return this.checkNumber(token("number", digits));
    if (this.source.text[start] === "`") return this.checkName(token("quoted", this.scanQuoted()));
    const string = this.match(STRING, this.source.text);
    if (string !== void 0) return token("string", string);
    const code = this.source.text.codePointAt(start);
    const character = String.fromCodePoint(code);
    const shown = new RegExp("\\p{C}", "u").test(character) ? "" : `'${character}' `;
    const number = code.toString(16).toUpperCase().padStart(4, "0");
    const range = { start, end: start + character.length };
    throw this.error(`Unexpected character ${shown}(U+${number}).${adviceOn(character)}`, range);
  }
  checkNumber(token) {
    if (/\D/.test(token.text)) {
      const advice = "Numbers are decimal integers, a product needs '*', and a name cannot start with a digit.";
      throw this.error(`${quote(token.text)} is neither a number nor a name. ${advice}`, token);
    }
    if (token.text.length > MAX_DIGITS) throw this.error(`A number may have at most ${MAX_DIGITS} digits.`, token);
    return token;
  }
  /** A backtick inside the name is doubled. */
  scanQuoted() {
    const { text } = this.source;
    const start = this.offset;
    let close = text.indexOf("`", start + 1);
    while (close >= 0 && text[close + 1] === "`") close = text.indexOf("`", close + 2);
    const name = text.slice(start + 1, close).replaceAll("``", "`");
    const range = { start, end: start + 1 };
    if (close < 0 || name.includes("\n")) throw this.error("This backtick is not closed on its line.", range);
    if (name === "" || new RegExp("\\p{Cc}", "u").test(name)) {
      throw this.error("A name cannot be empty or hold a control character.", range);
    }
    this.offset = close + 1;
    return name;
  }
};

// src/syntax/binders.ts
var QUANTIFIER_ADVICE = " A quantifier is written as in forall(i in 0..N-1, a[i] > 0).";
function collectionType2(grammar, depth = 0) {
  const { tokens } = grammar;
  const { text, start } = tokens.take();
  if (depth >= MAX_DIMENSIONS) throw tokens.error(`Types nest past the limit of ${MAX_DIMENSIONS}.`, tokens.peek());
  const advice = ` Write '${text} 3 of int'.`;
  if (text !== "set" && (tokens.is("of") || tokens.is("[")))
    throw tokens.unexpected(`the most items that the ${text} holds`, advice);
  const capacity = tokens.is("of") ? void 0 : grammar.expression(LEVEL.sum);
  if (!tokens.accept("of")) throw tokens.unexpected("'of'", advice);
  const name = text === "set" || text === "bag" ? text : "seq";
  const low = grammar.node({ kind: "type", name, capacity, element: domain(grammar, depth + 1) }, start);
  return { low, start, end: tokens.end };
}
function domain(grammar, depth = 0) {
  const { tokens, ahead } = grammar;
  if (ahead.startsCollectionType()) return collectionType2(grammar, depth);
  const low = grammar.expression(LEVEL.sum);
  const high = tokens.accept("..") ? grammar.expression(LEVEL.sum) : void 0;
  return { low, high, start: low.start, end: tokens.end };
}
function narrowed(grammar, name, first) {
  const { low, high } = first;
  if (high !== void 0 || low.kind !== "name" || grammar.ahead.infix()?.kind !== "member")
    return { name, domain: first };
  grammar.tokens.take();
  return { name, variant: low, domain: domain(grammar) };
}
function binder(grammar) {
  const { tokens } = grammar;
  const name = tokens.expectKind("a name", "word", "quoted");
  if (tokens.accept(":")) return narrowed(grammar, name, domain(grammar));
  if (!tokens.accept("in")) throw tokens.unexpected("'in'", QUANTIFIER_ADVICE);
  return { name, domain: domain(grammar) };
}
function binders(grammar) {
  const { tokens, ahead } = grammar;
  const found = [];
  tokens.expect("(");
  do {
    found.push(binder(grammar));
    if (!tokens.accept(",")) throw tokens.unexpected("','", QUANTIFIER_ADVICE);
  } while (ahead.startsBinder() && ahead.hasFurtherArgument());
  return found;
}
function quantified(grammar) {
  const { tokens, ahead } = grammar;
  const { text, start } = tokens.peek();
  const name = QUANTIFIERS.find((each) => each === text);
  if (name === void 0 || !(name === "forall" || name === "exists" || ahead.startsBinder(2))) return void 0;
  tokens.take();
  const all2 = binders(grammar);
  const innermost = grammar.expression();
  if (!tokens.accept(")")) throw tokens.unexpected("an operator or ')'");
  return all2.reduceRight((body, own, i) => {
    const isOuterCount = name === "count" && i < all2.length - 1;
    return grammar.node({ kind: "quantifier", name: isOuterCount ? "sum" : name, binder: own, body }, start);
  }, innermost);
}

// src/syntax/literals.ts
function itemsUpTo(tokens, close, item) {
  const items = [];
  while (!tokens.accept(close)) {
    items.push(item());
    if (!tokens.accept(",") && !tokens.is(close)) throw tokens.unexpected(`',' or '${close}'`);
  }
  return items;
}
function listLiteral(grammar) {
  const { text, start } = grammar.tokens.take();
  const items = text === "[]" ? [] : itemsUpTo(grammar.tokens, "]", () => grammar.expression());
  return grammar.node({ kind: "list", items }, start);
}
function setLiteral(grammar) {
  const { tokens, ahead } = grammar;
  const { start } = tokens.take();
  const closed = (shape) => {
    tokens.expect("}");
    return grammar.node({ kind: "quantifier", ...shape }, start);
  };
  if (ahead.startsBinder()) {
    const isField = tokens.is(":", 1);
    const own = binder(grammar);
    if (tokens.accept("||")) return closed({ name: "filter", binder: own, body: grammar.expression() });
    const advice = isField ? " A record names its type, as in Entry { term: 1 }." : " Write {x in s | p}.";
    throw tokens.unexpected("'|'", advice);
  }
  if (tokens.accept("}")) return grammar.node({ kind: "set", items: [] }, start);
  const first = grammar.expression();
  if (tokens.accept("for")) return closed({ name: "image", binder: binder(grammar), body: first });
  if (!tokens.accept(",") && !tokens.is("}"))
    throw tokens.unexpected("',' or '}'", tokens.is(":") ? " Write {e for x in s}." : "");
  return grammar.node({ kind: "set", items: [first, ...itemsUpTo(tokens, "}", () => grammar.expression())] }, start);
}
function recordLiteral(grammar, variant) {
  const { tokens } = grammar;
  tokens.take();
  const fields = itemsUpTo(tokens, "}", () => {
    const name = tokens.expectKind("the name of a field", "word", "quoted");
    tokens.expect(":");
    return { name, value: grammar.expression() };
  });
  return grammar.node({ kind: "record", variant, fields }, variant.start);
}

// src/syntax/lookahead.ts
var OPENERS = /^(var|const|define|init|start|location|label|discard|enum|type|action|process|when|do|let)$/;
var Lookahead = class {
  constructor(tokens, dialect) {
    this.tokens = tokens;
    this.dialect = dialect;
  }
  tokens;
  dialect;
  startsOperand(distance) {
    const { kind, text } = this.tokens.peek(distance);
    if (kind !== "symbol") return kind !== "end" && kind !== "string";
    return text === "(" || text === "{" || text === "-" || text === "@" || prefixOperators(text).length > 0;
  }
  /** The binary operator ahead. A word is one only before an operand: in `.its`, `R -> W` starts a transition. */
  infix(distance = 0) {
    const { kind, text } = this.tokens.peek(distance);
    const infix = (this.dialect.kind === "foreign" ? BASIC_INFIX : NATIVE_INFIX).get(text);
    if (infix === void 0 || kind === "symbol") return infix;
    if (kind !== "word") return void 0;
    if (text === "is") return this.isName(distance + 1) ? infix : void 0;
    return this.startsOperand(distance + 1) || text === "in" && this.startsList(distance + 1) ? infix : void 0;
  }
  isName(distance = 0) {
    const { kind } = this.tokens.peek(distance);
    return kind === "word" || kind === "quoted";
  }
  /** `in[0].idle` is a location. */
  startsList(distance) {
    const { tokens } = this;
    return tokens.is("[", distance) && !(tokens.is("]", distance + 2) && tokens.is(".", distance + 3));
  }
  /** `[]` is also "always". */
  isEmptyList() {
    const { tokens, dialect } = this;
    if (dialect.kind === "formula") {
      const goesOn = this.startsOperand(1) || tokens.is("+", 1);
      return !goesOn || ["else", "in", "for"].some((word) => tokens.is(word, 1) && !dialect.isDeclared(word));
    }
    const isTemporal = this.isName(1) && this.infix(2)?.kind === "comparison";
    return !isTemporal && !["(", "!", "<>"].some((symbol) => tokens.is(symbol, 1));
  }
  startsLet() {
    return this.tokens.is("let") && this.isName(1) && this.tokens.is("==", 2);
  }
  /** `x in` or `x:`. */
  startsBinder(distance = 0) {
    return this.isName(distance) && (this.tokens.is("in", distance + 1) || this.tokens.is(":", distance + 1));
  }
  /** Whether a comma comes before the open bracket closes. In `forall(i in s, i in t)`, `i in t` is the body. */
  hasFurtherArgument() {
    for (let [distance, depth] = [0, 0]; depth >= 0; distance++) {
      const token = this.tokens.peek(distance);
      if (token.kind === "end") break;
      if (depth === 0 && this.tokens.is(",", distance)) return true;
      depth += nestingOf(token);
    }
    return false;
  }
  /** `set of T` or `bag N + 1 of T`. A model may also call a type or a constant `set`. */
  startsCollectionType() {
    const { tokens } = this;
    if (!["set", "bag", "seq", "queue"].some((word) => tokens.is(word))) return false;
    if (tokens.peek(1).kind === "number") return true;
    if (tokens.peek(1).kind === "word" && OPENERS.test(tokens.peek(1).text)) return false;
    for (let [distance, depth, wantsOperand] = [1, 0, true]; ; distance++) {
      const token = tokens.peek(distance);
      if (depth === 0 && tokens.is("of", distance) && this.startsOperand(distance + 1)) return true;
      const isOperand = token.kind !== "symbol";
      if (token.kind === "end" || depth === 0 && isOperand && !wantsOperand) return false;
      if (depth === 0 && !isOperand && !/^[-+*/%^([]$/.test(token.text)) return false;
      depth += nestingOf(token);
      wantsOperand = !isOperand && nestingOf(token) === 0;
    }
  }
  startsNextValue(token) {
    const { tokens } = this;
    return this.dialect.kind !== "foreign" && tokens.is("next") && tokens.is("(", 1) && tokens.peek(1).start === token.end;
  }
  startsIf() {
    const { tokens, dialect } = this;
    if (!tokens.is("if") || !this.startsOperand(1)) return false;
    if (dialect.kind !== "formula") return dialect.kind === "its" && dialect.hasIf;
    return !dialect.isDeclared("if") || this.infix(1) === void 0;
  }
  /** `next - 1` and `next-1` are spaced as subtractions, and `next -x` as an operator before a negative term. */
  subtractsFrom(word) {
    const { tokens } = this;
    const minus = tokens.peek(1);
    return tokens.is("-", 1) && (minus.start === word.end || minus.end < tokens.peek(2).start);
  }
  /** The prefix operators that the token ahead stands for; none if it is to be read as a name. */
  prefixes(token) {
    const { tokens, dialect } = this;
    if (dialect.kind === "foreign") return tokens.is("!") ? ["not"] : [];
    const operators = token.kind === "word" || token.kind === "symbol" ? prefixOperators(token.text) : [];
    if (operators.length === 0 || token.kind === "symbol") return operators;
    if (!this.startsOperand(1)) return [];
    if (tokens.is("@", 1) && tokens.peek(1).start === token.end && !/^[XFG]+$/.test(token.text)) return [];
    if (dialect.kind === "its") {
      if (token.text === "not") return this.subtractsFrom(token) ? [] : operators;
      if (tokens.is("(", 1) || tokens.is("!", 1)) return operators;
      return !tokens.is("-", 1) && !tokens.is("@", 1) && this.infix(2)?.kind === "comparison" ? operators : [];
    }
    if (!dialect.isDeclared(token.text)) return operators;
    if (!tokens.is("-", 1)) return this.infix(1) !== void 0 && !tokens.is("-", 2) ? [] : operators;
    if (isPast(operators[0]) || this.subtractsFrom(token)) return [];
    const advice = `Write \`${token.text}\` in backticks for the variable, or ${token.text} (\u2026) for the operator.`;
    throw tokens.error(`${quote(token.text)} could be a variable or an operator here. ${advice}`, token);
  }
};

// src/syntax/shorthands.ts
function membership(grammar, left) {
  grammar.tokens.take();
  const right = domain(grammar);
  const { low, high } = right;
  if (high !== void 0)
    return grammar.node({ kind: "comparison", operands: [low, left, high], operators: ["<=", "<="] }, left.start);
  if (low.kind !== "set" || low.items.length === 0)
    return grammar.node({ kind: "member", element: left, domain: right }, left.start);
  const operands = low.items.map(
    (item) => grammar.node({ kind: "comparison", operands: [left, item], operators: ["=="] }, left.start)
  );
  return grammar.node({ kind: "or", operands, operators: operands.slice(1).map(() => "||") }, left.start);
}
function emptiness(grammar, left) {
  const { tokens } = grammar;
  const operator = tokens.take().text === "==" ? "==" : "!=";
  const callee = grammar.node({ kind: "name", head: "len", path: [], word: "len" }, left.start);
  const length = grammar.node({ kind: "call", name: "len", callee, operands: [left] }, left.start);
  const zero = grammar.node({ kind: "number", digits: "0" }, tokens.take().start);
  return grammar.node({ kind: "comparison", operands: [length, zero], operators: [operator] }, left.start);
}
function leadsTo(grammar, left) {
  grammar.tokens.take();
  const goal = grammar.expression(LEVEL.leadsTo);
  const right = grammar.node({ kind: "prefix", operator: "eventually", operand: goal }, goal.start);
  const operand2 = grammar.node({ kind: "infix", operator: "implies", left, right }, left.start);
  return grammar.node({ kind: "prefix", operator: "always", operand: operand2 }, left.start);
}

// src/syntax/parser.ts
var NATIVE_WORD = wordPattern(/[\p{L}_]/u, /[\p{L}\p{M}\d_']/u);
var ExpressionParser = class {
  tokens;
  ahead;
  /** Whether it has met a divisor that does not start with a number other than 0. */
  mayDivideByZero = false;
  dialect;
  depth = 0;
  literals = 0;
  /** Inside so many brackets, `in` ends the value of a `let`. */
  letDepth = -1;
  constructor(tokens, dialect) {
    this.tokens = tokens;
    this.dialect = dialect;
    this.ahead = new Lookahead(tokens, dialect);
  }
  /** Reads operators of this `LEVEL` and tighter. */
  expression(level = 0) {
    if (++this.depth > 2 * MAX_NESTING) throw this.tooDeep(this.tokens.peek().start);
    let left = this.operand(level);
    for (let infix = this.ahead.infix(); infix !== void 0 && infix.level >= level; infix = this.ahead.infix()) {
      if (infix.kind === "member" && this.tokens.depth === this.letDepth) break;
      left = this.continued(left, infix);
    }
    this.depth--;
    return left;
  }
  /** A name, as in `x` or `client[0].ticket`. */
  reference(...heads) {
    const { tokens } = this;
    const head = tokens.expectKind("a name", "word", "quoted", ...heads);
    const path = this.path();
    const word = head.kind === "word" && tokens.end === head.end ? head.text : void 0;
    return this.node({ kind: "name", head: head.text, path, word }, head.start);
  }
  path() {
    const { tokens } = this;
    const path = [];
    while (this.dialect.kind !== "foreign" && (tokens.is("[") || tokens.is("."))) {
      if (tokens.take().text === ".") path.push(tokens.expectKind("a name", "word", "quoted", "number").text);
      else {
        path.push(this.expression());
        if (!tokens.accept("]")) throw tokens.unexpected("']'", tokens.is(",") ? " Write m[i][j]." : "");
      }
    }
    return path;
  }
  tooDeep(start) {
    const message = `This is nested deeper than the limit of ${MAX_NESTING} levels.`;
    return this.tokens.error(message, { start, end: start + 1 });
  }
  node(shape, start) {
    const height = 1 + childrenOf(shape).reduce((most, child) => Math.max(most, child.height), 0);
    if (height > MAX_NESTING) throw this.tooDeep(start);
    return Object.assign(shape, { start, end: this.tokens.end, height });
  }
  continued(left, infix) {
    const { tokens } = this;
    if (infix.kind === "member") return membership(this, left);
    if (infix.kind === "is") {
      tokens.take();
      return this.node({ kind: "is", operand: left, variant: this.reference() }, left.start);
    }
    if (infix.kind === "leads-to") return leadsTo(this, left);
    if (infix.kind === "power") {
      tokens.take();
      return this.node({ kind: "power", base: left, exponent: this.expression(LEVEL.minus) }, left.start);
    }
    if (infix.kind === "infix") {
      tokens.take();
      const right = this.expression(infix.level);
      return this.node({ kind: "infix", operator: infix.operator, left, right }, left.start);
    }
    if (this.dialect.kind !== "foreign" && (tokens.is("==") || tokens.is("!=")) && tokens.is("[]", 1))
      return emptiness(this, left);
    const operands = [left];
    const operators = [];
    for (let next = infix; next?.kind === infix.kind && "symbol" in next; next = this.ahead.infix()) {
      const token = tokens.take();
      if (infix.kind === "comparison" && operators.length > 0 && this.dialect.kind === "foreign") {
        throw tokens.error("Comparisons cannot be chained in this format. Join them with '&&'.", token);
      }
      const isDivision = next.symbol === "/" || next.symbol === "%";
      this.mayDivideByZero ||= isDivision && !(tokens.peek().kind === "number" && /[1-9]/.test(tokens.peek().text));
      operators.push(next.symbol);
      operands.push(this.expression(infix.level + 1));
    }
    return this.node({ kind: infix.kind, operands, operators }, left.start);
  }
  operand(level) {
    const { tokens } = this;
    const token = tokens.peek();
    const isNative = this.dialect.kind !== "foreign";
    if (isNative && (tokens.is("[") || tokens.is("[]") && (level > LEVEL.prefix || this.ahead.isEmptyList())))
      return this.selected(this.literal(() => listLiteral(this)));
    if (isNative && tokens.is("{")) return this.literal(() => setLiteral(this));
    if (isNative && this.ahead.startsLet()) return this.local();
    const prefixes = level <= LEVEL.prefix ? this.ahead.prefixes(token) : [];
    if (this.ahead.startsNextValue(token)) return this.selected(this.nextValue());
    if (prefixes.length > 0) {
      tokens.take();
      let operand2 = this.expression(this.dialect.kind === "foreign" && !tokens.is("!") ? LEVEL.minus : LEVEL.prefix);
      for (const operator of prefixes.reverse())
        operand2 = this.node({ kind: "prefix", operator, operand: operand2 }, token.start);
      return operand2;
    }
    if (tokens.accept("-")) return this.node({ kind: "minus", operand: this.expression(LEVEL.minus) }, token.start);
    if (tokens.accept("+")) return { ...this.expression(LEVEL.minus), start: token.start };
    if (tokens.is("(")) return this.selected(this.bracketed(token.start));
    if (token.kind === "number") {
      tokens.take();
      if (tokens.is(".")) throw tokens.error("Numbers are integers: there are no decimal fractions.", tokens.peek());
      return this.node({ kind: "number", digits: token.text }, token.start);
    }
    if (!isNative) {
      if (token.kind === "word") return this.named();
    } else if (tokens.accept("@")) {
      return this.node({ kind: "control", location: this.reference("number") }, token.start);
    } else if (token.kind === "word" || token.kind === "quoted") {
      return this.ahead.startsIf() ? this.conditional() : this.selected(this.compound(token) ?? this.named());
    }
    const advice = tokens.is("!") && isNative ? " Put it in brackets, as in a == (!b)." : "";
    throw tokens.unexpected(level > LEVEL.prefix ? "a term" : "an expression", advice);
  }
  literal(read) {
    if (++this.literals > MAX_DIMENSIONS)
      throw this.tokens.error(`This is past the limit of ${MAX_DIMENSIONS} dimensions.`, this.tokens.peek());
    const literal = read();
    this.literals--;
    return literal;
  }
  bracketed(start) {
    const { tokens } = this;
    tokens.take();
    const inner = this.expression();
    if (!tokens.accept(")")) throw tokens.unexpected("an operator or ')'");
    return { ...inner, start, end: tokens.end };
  }
  /** Fields, indices and a prime after an operand. The prime of `x'` is part of the word, which may be a variable's name. */
  selected(base) {
    const primed2 = (operand3) => this.node({ kind: "prefix", operator: "next", operand: operand3 }, base.start);
    const operand2 = this.tokens.accept("'") ? primed2(base) : base;
    const path = this.path();
    if (path.length === 0) return operand2;
    const last = path.at(-1);
    const isPrimed = typeof last === "string" ? last.endsWith("'") : this.tokens.accept("'");
    if (isPrimed && typeof last === "string") path[path.length - 1] = last.slice(0, -1);
    const part = this.node({ kind: "select", base: operand2, path }, base.start);
    return isPrimed ? primed2(part) : part;
  }
  /** `let x = e in body`. */
  local() {
    const { tokens, letDepth } = this;
    const [{ start }, name] = [tokens.take(), tokens.take(), tokens.take()];
    this.letDepth = tokens.depth;
    const value = this.expression();
    this.letDepth = letDepth;
    if (!tokens.accept("in")) throw tokens.unexpected("'in'", " Write 'let x = e in \u2026'.");
    return this.node({ kind: "let", name, value, body: this.expression() }, start);
  }
  /** It binds as a call does, so `next(a) <= b` compares two terms, where `next (a) <= b` is `X (a <= b)`. */
  nextValue() {
    const { start } = this.tokens.take();
    const operand2 = this.bracketed(this.tokens.peek().start);
    return this.node({ kind: "prefix", operator: "next", operand: operand2 }, start);
  }
  conditional() {
    const { tokens } = this;
    const { start } = tokens.take();
    const after = (word) => {
      if (tokens.accept(word)) return this.expression();
      throw tokens.unexpected(`'${word}'`, " Write 'if c then a else b'.");
    };
    const test = this.expression();
    return this.node({ kind: "if", test, whenTrue: after("then"), whenFalse: after("else") }, start);
  }
  /** A quantifier, or Ultimate's `AP(…)`. A define may have such a name too. */
  compound({ kind, text, start }) {
    const { tokens } = this;
    if (kind !== "word" || !tokens.is("(", 1)) return void 0;
    if (text !== "AP") return quantified(this);
    tokens.take();
    return this.bracketed(start);
  }
  /** A name, and the arguments, the fields or the `@` after it. */
  named() {
    const { tokens } = this;
    const name = this.reference();
    if (this.dialect.kind !== "foreign" && tokens.accept("@")) {
      const { head, path } = this.reference("number");
      const location = { ...name, path: [...name.path, head, ...path], word: void 0, end: tokens.end };
      return this.node({ kind: "control", location }, name.start);
    }
    if (this.dialect.kind !== "foreign" && tokens.is("{") && this.ahead.isName(1) && tokens.is(":", 2))
      return this.literal(() => recordLiteral(this, name));
    if (!tokens.accept("(")) return name;
    const operands = tokens.is(")") ? [] : tokens.list(() => this.expression());
    tokens.expect(")");
    const written = name.word ?? tokens.source.text.slice(name.start, name.end);
    return this.node({ kind: "call", name: written, callee: name, operands }, name.start);
  }
};

export {
  asKindOf,
  asArray,
  blankRow,
  fromCells,
  fromVariable,
  storedCells,
  isOfType,
  mapValue,
  origins,
  slotMembers,
  contains,
  giving,
  cast,
  castUnchecked,
  converted,
  endsOf,
  dottedName,
  childrenOf,
  junctionOperands,
  narrowedTo,
  descend,
  visit,
  table,
  TYPE_HABITS,
  withHabits,
  typeFor,
  withinLimit,
  typeNamed,
  unknownType,
  typeOfDomain,
  casesOf,
  constantCases,
  forEachMember,
  argumentsOf,
  LEVEL,
  isKeyword,
  printAtom,
  declaredValue,
  termDefinition,
  Resolver,
  wordPattern,
  Tokens,
  collectionType2 as collectionType,
  domain,
  narrowed,
  binders,
  itemsUpTo,
  NATIVE_WORD,
  ExpressionParser
};
