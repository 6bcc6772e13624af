import {
  datumOf,
  ownersOf,
  printDatum
} from "./chunk-CE7LIHRI.js";
import {
  printValue,
  valuesOf
} from "./chunk-B4Y6M63H.js";
import {
  INT,
  isScalar
} from "./chunk-YPEH6F7M.js";
import {
  isInternal
} from "./chunk-64EQ3R5T.js";

// src/model/shown.ts
function shownTypes({ variables, temporaries, composites, sorts }) {
  const [owners, leftOut] = [ownersOf(composites), new Set(temporaries)];
  const names = variables.filter((name) => !isInternal(name) && !leftOut.has(name));
  return new Map(
    names.map((name) => {
      const owner = owners.get(name)?.owner;
      return owner === void 0 ? [name, sorts?.get(name) ?? INT] : [owner, composites.get(owner)];
    })
  );
}
function shownValues(model, values) {
  return [...shownTypes(model)].map(([name, type]) => [name, printDatum(type, datumOf(name, type, values))]);
}

// src/model/types/itf.ts
function itfValue(type, datum) {
  if (isScalar(type)) {
    if (type.kind === "bool") return datum !== 0n;
    return type.kind === "enum" ? printValue(datum, type) : { "#bigint": `${datum}` };
  }
  if (type.kind === "record") {
    const { variant, fields } = datum;
    const value = Object.fromEntries(variant.fields.map((field, i) => [field.name, itfValue(field.type, fields[i])]));
    return type.tag ? { tag: variant.name, value: fields.length === 0 ? { "#tup": [] } : value } : value;
  }
  const elements = datum;
  const items = elements.map((each) => itfValue(type.element, each));
  if (type.kind === "seq") return items;
  if (type.kind === "array")
    return { "#map": valuesOf(type.index).map((k, i) => [itfValue(type.index, k), items[i]]) };
  if (type.kind !== "bag") return { "#set": items };
  const texts = elements.map((each) => printDatum(type.element, each));
  const copies = (text) => ({ "#bigint": `${texts.filter((other) => other === text).length}` });
  return { "#map": [...new Set(texts)].map((text) => [items[texts.indexOf(text)], copies(text)]) };
}
function itfType(type) {
  if (isScalar(type)) return type.kind === "bool" ? "Bool" : type.kind === "enum" ? "Str" : "Int";
  if (type.kind === "record") {
    const record = (fields) => fields.length === 0 ? "UNIT" : `{ ${fields.map((field) => `${field.name}: ${itfType(field.type)}`).join(", ")} }`;
    return type.tag ? type.variants.map(({ name, fields }) => `${name}(${record(fields)})`).join(" | ") : record(type.fields);
  }
  const element = itfType(type.element);
  if (type.kind === "array") return `(${itfType(type.index)} -> ${element})`;
  return type.kind === "bag" ? `(${element} -> Int)` : `${type.kind === "seq" ? "Seq" : "Set"}(${element})`;
}

export {
  shownTypes,
  shownValues,
  itfValue,
  itfType
};
