// Values and types in the Informal Trace Format (Apalache's ADR-015).

import { printValue, valuesOf } from '../sort.ts';
import { type Datum, printDatum, type RecordDatum } from './datum.ts';
import { type Field, isScalar, type Type } from './type.ts';

export type ItfValue = string | boolean | readonly ItfValue[] | { readonly [key: string]: ItfValue };

/** An array is a map from its indices, and a bag a map to the number of copies, as in TLA+. */
export function itfValue(type: Type, datum: Datum): ItfValue {
  if (isScalar(type)) {
    if (type.kind === 'bool') return datum !== 0n;
    return type.kind === 'enum' ? printValue(datum as bigint, type) : { '#bigint': `${datum}` };
  }
  if (type.kind === 'record') {
    const { variant, fields } = datum as RecordDatum;
    const value = Object.fromEntries(variant.fields.map((field, i) => [field.name, itfValue(field.type, fields[i]!)]));
    return type.tag ? { tag: variant.name, value: fields.length === 0 ? { '#tup': [] } : value } : value;
  }
  const elements = datum as readonly Datum[];
  const items = elements.map((each) => itfValue(type.element, each));
  if (type.kind === 'seq') return items;
  if (type.kind === 'array')
    return { '#map': valuesOf(type.index).map((k, i) => [itfValue(type.index, k), items[i]!]) };
  if (type.kind !== 'bag') return { '#set': items };
  const texts = elements.map((each) => printDatum(type.element, each));
  const copies = (text: string): ItfValue => ({ '#bigint': `${texts.filter((other) => other === text).length}` });
  return { '#map': [...new Set(texts)].map((text) => [items[texts.indexOf(text)]!, copies(text)]) };
}

/** In Apalache's notation, for `varTypes`. */
export function itfType(type: Type): string {
  if (isScalar(type)) return type.kind === 'bool' ? 'Bool' : type.kind === 'enum' ? 'Str' : 'Int';
  if (type.kind === 'record') {
    const record = (fields: readonly Field[]): string =>
      fields.length === 0 ? 'UNIT' : `{ ${fields.map((field) => `${field.name}: ${itfType(field.type)}`).join(', ')} }`;
    return type.tag
      ? type.variants.map(({ name, fields }) => `${name}(${record(fields)})`).join(' | ')
      : record(type.fields);
  }
  const element = itfType(type.element);
  if (type.kind === 'array') return `(${itfType(type.index)} -> ${element})`;
  return type.kind === 'bag' ? `(${element} -> Int)` : `${type.kind === 'seq' ? 'Seq' : 'Set'}(${element})`;
}
