// src/model/types/type.ts
var INT = { kind: "int" };
function isScalar(type) {
  return type.kind === "int" || "low" in type;
}
function isSort(type) {
  return type !== void 0 && "low" in type;
}
function sortOf(type) {
  return isSort(type) ? type : void 0;
}
function printSort(sort) {
  if (sort === void 0 || sort.kind === "bool") return sort?.kind ?? "int";
  if (sort.kind === "range") return `${sort.low}..${sort.high}`;
  const hasNumbers = sort.low < (sort.firstSymbol ?? sort.low);
  return sort.name ?? `{${[...hasNumbers ? [sort.low, "\u2026"] : [], ...sort.names?.values() ?? []].join(", ")}}`;
}
function printType(type) {
  if (isScalar(type)) return printSort(sortOf(type));
  if (type.kind === "record") return type.name;
  if (type.kind === "array") return `array [${printSort(type.index)}] of ${printType(type.element)}`;
  return `${type.kind === "powerset" ? "set" : `${type.kind} ${type.capacity}`} of ${printType(type.element)}`;
}
function isWrittenAsQueue(type) {
  return type.kind === "seq" && isScalar(type.element) && type.text?.startsWith("queue") === true;
}
function sameType(a, b) {
  return a === b || a.kind === b.kind && printType(a) === printType(b);
}
function sizeOf({ low, high }) {
  return high < low ? 0 : Number(high - low) + 1;
}
function cached(compute) {
  const known = /* @__PURE__ */ new WeakMap();
  return (type) => known.get(type) ?? known.set(type, compute(type)).get(type);
}
var countOf = cached((type) => {
  if (isScalar(type)) return isSort(type) ? sizeOf(type) : Infinity;
  if (type.kind === "record") {
    const counts = type.variants.map(({ fields }) => fields.reduce((product, each) => product * countOf(each.type), 1));
    return counts.reduce((sum, count) => sum + count);
  }
  const elements = countOf(type.element);
  if (type.kind === "array") return elements ** sizeOf(type.index);
  if (type.kind === "powerset") return 2 ** elements;
  let [total, ofSize] = [1, 1];
  for (let size = 1; size <= type.capacity; size++) {
    if (type.kind === "seq") ofSize *= elements;
    else ofSize = ofSize * (type.kind === "set" ? elements - size + 1 : elements + size - 1) / size;
    total += ofSize;
    if (total === Infinity) break;
  }
  return total;
});
var widthOf = cached((type) => {
  if (isScalar(type)) return 1;
  if (type.kind === "record") return type.fields.reduce((sum, each) => sum + widthOf(each.type), type.tag ? 1 : 0);
  if (type.kind === "powerset") return countOf(type.element);
  return type.kind === "array" ? sizeOf(type.index) * widthOf(type.element) : 1 + type.capacity * widthOf(type.element);
});
var depthOf = cached((type) => {
  if (isScalar(type)) return 0;
  return 1 + (type.kind === "record" ? type.fields.reduce((most, each) => Math.max(most, depthOf(each.type)), 0) : depthOf(type.element));
});
function slices(cells, element, count, start = 0) {
  const width = widthOf(element);
  return Array.from({ length: count }, (_, i) => cells.slice(start + i * width, start + (i + 1) * width));
}
function cellsOfField(cells, { type, offset }) {
  return cells.slice(offset, offset + widthOf(type));
}

export {
  INT,
  isScalar,
  isSort,
  sortOf,
  printSort,
  printType,
  isWrittenAsQueue,
  sameType,
  sizeOf,
  countOf,
  widthOf,
  depthOf,
  slices,
  cellsOfField
};
