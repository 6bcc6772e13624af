import {
  ANY,
  divisionRange,
  hull,
  pointAt,
  product,
  sumRange
} from "./chunk-7EC3SYZP.js";
import {
  rangeSort
} from "./chunk-B4Y6M63H.js";
import {
  isSort
} from "./chunk-YPEH6F7M.js";
import {
  FALSE,
  compare,
  constant,
  or
} from "./chunk-H23HBNTP.js";

// src/model/values/names.ts
function constructorsIn(types, name) {
  return [...new Set(types)].flatMap(
    (type) => type.kind === "record" ? type.variants.flatMap(
      (variant) => [variant.name, `${type.name}.${variant.name}`].includes(name) ? { type, variant } : []
    ) : []
  );
}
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
function enumValuesOf(types) {
  const values = /* @__PURE__ */ new Map();
  for (const sort of new Set(types)) {
    if (!isSort(sort) || sort.kind === "bool") continue;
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
  constructorsIn,
  indicesShownBy,
  enumValuesOf
};
