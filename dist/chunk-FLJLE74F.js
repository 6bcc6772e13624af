import {
  ANY,
  divisionRange,
  hull,
  pointAt,
  product,
  sumRange
} from "./chunk-3T34MNUB.js";
import {
  rangeSort
} from "./chunk-2DZIVXSS.js";
import {
  FALSE,
  ZERO,
  compare,
  conditional,
  constant,
  ifThenElse,
  or
} from "./chunk-TPFORVZP.js";

// src/model/values/value.ts
function scalar(term, sort) {
  return sort === void 0 ? { kind: "term", term } : { kind: "term", term, sort };
}
function logical(predicate) {
  return { kind: "predicate", predicate };
}
function blankOf(sort) {
  return sort === void 0 ? ZERO : constant(sort.low);
}
function isBoolean(value) {
  return value.kind === "predicate" || value.kind === "term" && value.sort?.kind === "bool";
}
function printSort(sort) {
  if (sort === void 0 || sort.kind === "bool") return sort?.kind ?? "int";
  if (sort.kind === "range") return `${sort.low}..${sort.high}`;
  const hasNumbers = sort.low < (sort.firstSymbol ?? sort.low);
  return sort.name ?? `{${[...hasNumbers ? [sort.low, "\u2026"] : [], ...sort.names?.values() ?? []].join(", ")}}`;
}
function describeSort(sort) {
  if (sort?.kind === "bool") return "a condition";
  return sort?.kind === "enum" ? `a value of ${printSort(sort)}` : "a number";
}
function describeValue(value) {
  if (value.kind === "queue") return `a queue ${value.items.length} of ${printSort(value.sort)}`;
  return value.kind === "predicate" ? "a condition" : describeSort(value.sort);
}
function mapTerms(value, map) {
  if (value.kind === "queue") return { ...value, length: map(value.length), items: value.items.map(map) };
  const readings = value.readings && new Map([...value.readings].map(([sort, term]) => [sort, map(term)]));
  return { ...value, term: map(value.term), ...readings && { readings } };
}
function chooseCondition(test, whenTrue, whenFalse) {
  return whenTrue === whenFalse ? whenTrue : ifThenElse(test, whenTrue, whenFalse);
}
function chooseQueue(test, whenTrue, whenFalse) {
  const items = whenTrue.items.map((item, i) => conditional(test, item, whenFalse.items[i]));
  return { ...whenTrue, length: conditional(test, whenTrue.length, whenFalse.length), items };
}

// src/model/values/names.ts
function indicesShownBy(names) {
  const arrays = /* @__PURE__ */ new Map();
  for (const name of names) {
    for (const { 1: digits, index } of name.matchAll(/\[(0|-?[1-9]\d*)\]/g)) {
      const [array, value] = [name.slice(0, index), BigInt(digits)];
      const { low, high } = arrays.get(array) ?? { low: value, high: value };
      arrays.set(array, rangeSort(value < low ? value : low, value > high ? value : high));
    }
  }
  return arrays;
}
function enumValuesOf(sorts) {
  const values = /* @__PURE__ */ new Map();
  for (const sort of new Set(sorts)) {
    if (sort.kind === "bool") continue;
    for (const [value, name] of sort.names ?? []) {
      for (const spelling of sort.name === void 0 ? [name] : [name, `${sort.name}.${name}`]) {
        values.set(spelling, (values.get(spelling) ?? /* @__PURE__ */ new Map()).set(sort, value));
      }
    }
  }
  return values;
}

// src/model/values/bounds.ts
function boundsOf(term, sortOf, known = /* @__PURE__ */ new Map()) {
  const ofFactor = (factor) => {
    if (typeof factor === "string") return sortOf(factor) ?? ANY;
    if (!known.has(factor.key)) {
      const of = (part) => boundsOf(part, sortOf, known);
      known.set(
        factor.key,
        factor.operator === "?" ? hull(of(factor.whenTrue), of(factor.whenFalse)) : divisionRange(factor.operator, of(factor.dividend), of(factor.divisor))
      );
    }
    return known.get(factor.key);
  };
  return term.map(({ coefficient, factors }) => factors.map(ofFactor).reduce(product, pointAt(coefficient))).reduce(sumRange, pointAt(0n));
}
function outside(term, { low, high }, sortOf) {
  const bounds = boundsOf(term, sortOf);
  return or(
    bounds.low >= low ? FALSE : compare(term, "<", constant(low)),
    bounds.high <= high ? FALSE : compare(term, ">", constant(high))
  );
}

export {
  boundsOf,
  outside,
  scalar,
  logical,
  blankOf,
  isBoolean,
  printSort,
  describeSort,
  describeValue,
  mapTerms,
  chooseCondition,
  chooseQueue,
  indicesShownBy,
  enumValuesOf
};
