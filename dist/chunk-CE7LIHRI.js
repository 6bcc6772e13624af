import {
  quoteName
} from "./chunk-A5MIUZ72.js";
import {
  BOOL,
  printValue,
  rangeSort,
  valuesOf
} from "./chunk-B4Y6M63H.js";
import {
  cellsOfField,
  isScalar,
  isSort,
  sizeOf,
  slices,
  sortOf,
  widthOf
} from "./chunk-YPEH6F7M.js";

// src/model/types/datum.ts
function blankOf(type) {
  if (isScalar(type)) return [sortOf(type)?.low ?? 0n];
  if (type.kind === "record") return [...type.tag ? [0n] : [], ...type.fields.flatMap((each) => blankOf(each.type))];
  if (type.kind === "powerset") return Array(widthOf(type)).fill(0n);
  const slots = Array(type.kind === "array" ? sizeOf(type.index) : type.capacity).fill(blankOf(type.element));
  return [...type.kind === "array" ? [] : [0n], ...slots.flat()];
}
function decode(type, cells) {
  if (isScalar(type)) return cells[0];
  if (type.kind === "record") {
    const variant = type.variants[type.tag ? Number(cells[0]) : 0];
    return { variant, fields: variant.fields.map((field) => decode(field.type, cellsOfField(cells, field))) };
  }
  const { element } = type;
  if (type.kind === "powerset") return allValues(element).filter((_, i) => cells[i] !== 0n);
  const [count, start] = type.kind === "array" ? [sizeOf(type.index), 0] : [Number(cells[0]), 1];
  return slices(cells, element, Math.min(count, cells.length), start).map((slot) => decode(element, slot));
}
function ascending(a, b) {
  const i = a.findIndex((cell, k) => cell !== b[k]);
  return i < 0 ? 0 : a[i] < b[i] ? -1 : 1;
}
var positions = /* @__PURE__ */ new WeakMap();
function positionIn(type, cells) {
  if (!positions.has(type))
    positions.set(type, new Map(allValues(type.element).map((each, i) => [`${encode(type.element, each)}`, i])));
  return positions.get(type).get(`${cells}`);
}
function encode(type, datum) {
  if (isScalar(type)) {
    const value = datum;
    return isSort(type) && (value < type.low || value > type.high) ? void 0 : [value];
  }
  const cells = blankOf(type);
  if (type.kind === "record") {
    const { variant, fields } = datum;
    if (type.tag) cells[0] = BigInt(type.variants.indexOf(variant));
    for (const [i, field] of variant.fields.entries()) {
      const own = encode(field.type, fields[i]);
      if (own === void 0) return void 0;
      cells.splice(field.offset, own.length, ...own);
    }
    return cells;
  }
  let slots = datum.map((each) => encode(type.element, each));
  if (slots.some((slot) => slot === void 0)) return void 0;
  if (type.kind === "array") return slots.length === sizeOf(type.index) ? slots.flat() : void 0;
  if (type.kind === "powerset") {
    for (const slot of slots) cells[positionIn(type, slot)] = 1n;
    return cells;
  }
  if (type.kind !== "seq") slots.sort(ascending);
  if (type.kind === "set") slots = slots.filter((slot, i, all) => i === 0 || ascending(all[i - 1], slot) !== 0);
  const used = [BigInt(slots.length), ...slots.flat()];
  return slots.length > type.capacity ? void 0 : [...used, ...cells.slice(used.length)];
}
function tuples(options) {
  return options.reduce((heads, items) => heads.flatMap((head) => items.map((x) => [...head, x])), [[]]);
}
function listValues(type) {
  if (isScalar(type)) return valuesOf(sortOf(type));
  if (type.kind === "record") {
    return type.variants.flatMap(
      (variant) => tuples(variant.fields.map((field) => allValues(field.type))).map((fields) => ({ variant, fields }))
    );
  }
  const elements = allValues(type.element);
  if (type.kind === "array") return tuples(Array(sizeOf(type.index)).fill(elements));
  const lists = [[]];
  for (const list of lists) {
    if (type.kind !== "powerset" && list.length === type.capacity) break;
    const first = type.kind === "seq" || list.length === 0 ? 0 : list.at(-1) + (type.kind === "bag" ? 0 : 1);
    for (let next = first; next < elements.length; next++) lists.push([...list, next]);
  }
  return lists.map((list) => list.map((i) => elements[i]));
}
var listed = /* @__PURE__ */ new WeakMap();
function allValues(type) {
  return listed.get(type) ?? listed.set(type, listValues(type)).get(type);
}
function printWord(name) {
  return /^(?![XFG]+$)[\p{L}_][\p{L}\d_]*$/u.test(name) ? name : quoteName(name);
}
function printDatum(type, datum) {
  if (isScalar(type)) return printValue(datum, sortOf(type));
  if (type.kind === "record") {
    const { variant, fields } = datum;
    const parts = variant.fields.map((field, i) => `${printWord(field.name)}: ${printDatum(field.type, fields[i])}`);
    return printWord(variant.name) + (parts.length === 0 ? "" : ` { ${parts.join(", ")} }`);
  }
  const items = datum.map((each) => printDatum(type.element, each)).join(", ");
  return type.kind === "array" || type.kind === "seq" ? `[${items}]` : `{${items}}`;
}

// src/model/types/cells.ts
function asIndices(type, datum) {
  if (type.kind !== "record") return `[${printDatum(type, datum)}]`;
  const { variant, fields } = datum;
  return `.${variant.name}${variant.fields.map((field, i) => asIndices(field.type, fields[i])).join("")}`;
}
function listCells(name, type) {
  if (isScalar(type)) return [{ variable: name, sort: sortOf(type) }];
  if (type.kind === "record") {
    const fields = type.fields.flatMap((field) => {
      const isFirst = type.fields.find((other) => other.name === field.name) === field;
      const owner = isFirst ? "" : `.${type.variants.find((variant) => variant.fields.includes(field)).name}`;
      return listCells(`${name}${owner}.${field.name}`, field.type);
    });
    return type.tag ? [{ variable: `tag(${name})`, sort: type.tag }, ...fields] : fields;
  }
  const { element } = type;
  if (type.kind === "array")
    return valuesOf(type.index).flatMap((index) => listCells(`${name}[${printValue(index, type.index)}]`, element));
  if (type.kind === "powerset") {
    return allValues(element).map((each) => ({
      variable: name + asIndices(element, each),
      sort: BOOL,
      words: `(${printDatum(element, each)} in ${name})`
    }));
  }
  const size = {
    variable: `${type.kind === "seq" ? "len" : "size"}(${name})`,
    sort: rangeSort(0n, BigInt(type.capacity))
  };
  return [size, ...Array.from({ length: type.capacity }, (_, i) => listCells(`${name}[${i}]`, element)).flat()];
}
var listed2 = /* @__PURE__ */ new WeakMap();
function cellsOf(name, type) {
  if (isScalar(type)) return listCells(name, type);
  const byName = listed2.get(type) ?? listed2.set(type, /* @__PURE__ */ new Map()).get(type);
  return byName.get(name) ?? byName.set(name, listCells(name, type)).get(name);
}
function datumOf(name, type, values) {
  return decode(
    type,
    cellsOf(name, type).map(({ variable }) => values.get(variable))
  );
}
var owners = /* @__PURE__ */ new WeakMap();
function ownersOf(composites = /* @__PURE__ */ new Map()) {
  if (!owners.has(composites)) {
    const cells = [...composites].flatMap(([owner, type]) => cellsOf(owner, type).map((cell) => ({ ...cell, owner })));
    owners.set(composites, new Map(cells.map((cell) => [cell.variable, cell])));
  }
  return owners.get(composites);
}
function unusedAmong(type, variables, known) {
  if (isScalar(type) || type.kind === "powerset") return [];
  const first = Number(known(variables[0]));
  if (type.kind === "record") {
    const variant = type.variants[type.tag ? first : 0];
    return type.fields.flatMap((field) => {
      const own = cellsOfField(variables, field);
      return variant?.fields.includes(field) === false ? own : unusedAmong(field.type, own, known);
    });
  }
  const rows = type.kind === "array" ? slices(variables, type.element, sizeOf(type.index)) : slices(variables, type.element, type.capacity, 1);
  return rows.flatMap((row, i) => type.kind !== "array" && i >= first ? row : unusedAmong(type.element, row, known));
}

export {
  blankOf,
  decode,
  encode,
  allValues,
  printDatum,
  cellsOf,
  datumOf,
  ownersOf,
  unusedAmong
};
