import {
  decode,
  printDatum
} from "./chunk-CE7LIHRI.js";
import {
  isCondition
} from "./chunk-TLKIM7MZ.js";
import {
  printValue
} from "./chunk-B4Y6M63H.js";
import {
  printSort,
  printType
} from "./chunk-YPEH6F7M.js";
import {
  constantValue,
  ifThenElse,
  isFalse,
  isTrue
} from "./chunk-H23HBNTP.js";

// src/model/values/value.ts
function scalar(term, sort) {
  return sort === void 0 ? { kind: "term", term } : { kind: "term", term, sort };
}
function logical(predicate) {
  return { kind: "predicate", predicate };
}
function isComposite(value) {
  return value.kind !== "term" && value.kind !== "predicate";
}
function isBoolean(value) {
  return value.kind === "predicate" || value.kind === "term" && value.sort?.kind === "bool";
}
function describeSort(sort) {
  if (sort?.kind === "bool") return "a condition";
  return sort?.kind === "enum" ? `a value of ${printSort(sort)}` : "a number";
}
function describeType(type) {
  return `${type.kind === "record" ? "a value of" : type.kind === "array" ? "an" : "a"} ${printType(type)}`;
}
function describeValue(value) {
  if (!isComposite(value)) return value.kind === "predicate" ? "a condition" : describeSort(value.sort);
  if (value.stored !== void 0) return describeType(value.stored.type);
  if (value.kind === "array") return `an array [${printSort(value.index)}]`;
  return value.kind !== "collection" ? "a sequence" : value.isBag ? "a bag" : "a set";
}
function chooseCondition(test, whenTrue, whenFalse) {
  return whenTrue === whenFalse ? whenTrue : ifThenElse(test, whenTrue, whenFalse);
}

// src/model/values/constants.ts
function every(items, map) {
  const results = [];
  for (const item of items) {
    const result = map(item);
    if (result === void 0) return void 0;
    results.push(result);
  }
  return results;
}
function constantCells(cells) {
  return every(cells, constantValue);
}
function numberOf(value) {
  if (value.kind === "term") return constantValue(value.term);
  if (value.kind !== "predicate" || !isCondition(value.predicate)) return void 0;
  return isTrue(value.predicate) ? 1n : isFalse(value.predicate) ? 0n : void 0;
}
function partsOf(value) {
  if (value.kind === "array") return value.items;
  if (value.kind === "seq") {
    const length = constantValue(value.length);
    return length === void 0 ? void 0 : value.items.slice(0, Math.max(0, Number(length)));
  }
  const { slots, members } = value;
  if (slots !== void 0 || !members.every(({ when }) => isTrue(when) || isFalse(when))) return void 0;
  return members.flatMap(({ when, value: member }) => isTrue(when) ? member : []);
}
function constantText(value) {
  if (!isComposite(value)) {
    const number = numberOf(value);
    if (number === void 0) return void 0;
    return value.kind === "term" ? printValue(number, value.sort) : `${number === 1n}`;
  }
  if (value.stored !== void 0) {
    const cells = constantCells(value.stored.cells);
    return cells && printDatum(value.stored.type, decode(value.stored.type, cells));
  }
  const parts = partsOf(value);
  const texts = parts && every(parts, constantText);
  if (texts === void 0 || value.kind !== "collection") return texts && `[${texts.join(", ")}]`;
  return `{${(value.isBag === false ? [...new Set(texts)] : texts).join(", ")}}`;
}
function computeKey(value) {
  if (!isComposite(value)) {
    const number = numberOf(value);
    const sort = value.kind === "term" && value.sort?.name !== void 0 ? value.sort : void 0;
    return number === void 0 ? void 0 : printValue(number, sort);
  }
  if (value.kind === "record") return value.readings ? void 0 : constantCells(value.stored.cells)?.join();
  const parts = partsOf(value);
  const keys = parts && every(parts, keyOf);
  if (keys === void 0 || value.kind !== "collection") return keys && JSON.stringify(keys);
  const distinct = [...new Set(keys)];
  if (value.isBag === void 0 && distinct.length < keys.length) return void 0;
  return JSON.stringify((value.isBag ? keys : distinct).sort());
}
var known = /* @__PURE__ */ new WeakMap();
function keyOf(value) {
  if (!known.has(value)) known.set(value, computeKey(value));
  return known.get(value);
}

export {
  scalar,
  logical,
  isComposite,
  isBoolean,
  describeSort,
  describeType,
  describeValue,
  chooseCondition,
  constantCells,
  constantText,
  keyOf
};
