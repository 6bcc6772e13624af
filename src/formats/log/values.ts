// Typed values as JSON: in the plain spelling of logs, and for reading also in that of ITF.

import { printValue, type Sort, valuesOf } from '../../model/sort.ts';
import type { Datum, RecordDatum } from '../../model/types/datum.ts';
import { isScalar, printType, type RecordType, sizeOf, type Type } from '../../model/types/type.ts';
import { nearest, quote } from '../../syntax/suggest.ts';
import { isObject } from './entries.ts';

export type Json = number | string | boolean | Json[] | { [key: string]: Json };

/** What is wrong with a line. The reader finds its position by the keys, of which the outermost is first. */
export class BadEntry extends Error {
  readonly keys: string[] = [];
}

/** Runs `read`, and notes in its error that it was under this key. */
export function under<Result>(key: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (error instanceof BadEntry) error.keys.unshift(key);
    throw error;
  }
}

const LONGEST_SHOWN = 60;
const MOST_DIGITS = 10_000;
const MOST_COPIES = 100_000n;

export function showJson(json: unknown): string {
  // Arrays or objects that nest deeply enough overflow the stack.
  const shallow = (_: string, value: unknown): unknown => (--room < 0 ? '…' : value);
  let room = LONGEST_SHOWN;
  const text = JSON.stringify(json, shallow) ?? 'nothing';
  return text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}…` : text;
}

export function wrongType(name: string, expected: string, json: unknown): BadEntry {
  return new BadEntry(`${quote(name)} must be ${expected}, but is ${showJson(json)}.`);
}

/** `lacking` is a clause such as "The model has no action". */
export function unknownName(lacking: string, name: string, known: Iterable<string>): BadEntry {
  const best = nearest(name, known);
  return new BadEntry(`${lacking} ${quote(name)}.${best === undefined ? '' : ` Did you mean ${quote(best)}?`}`);
}

function integerOf(json: unknown): bigint | undefined {
  if (typeof json === 'number') return Number.isSafeInteger(json) ? BigInt(json) : undefined;
  const text = isObject(json) ? json['#bigint'] : json;
  return typeof text === 'string' && text.length <= MOST_DIGITS && /^[-+]?\d+$/.test(text) ? BigInt(text) : undefined;
}

function isUnit(json: unknown): boolean {
  return (
    json === undefined ||
    json === null ||
    (isObject(json) && Object.keys(json).length === 0) ||
    listOf(json)?.length === 0
  );
}

export function listOf(json: unknown): readonly unknown[] | undefined {
  const list = isObject(json) ? (json['#set'] ?? json['#tup']) : json;
  return Array.isArray(list) ? list : undefined;
}

function pairsOf(json: unknown): readonly (readonly [unknown, unknown])[] | undefined {
  const pairs = isObject(json) ? json['#map'] : undefined;
  return Array.isArray(pairs) && pairs.every((pair) => Array.isArray(pair) && pair.length === 2) ? pairs : undefined;
}

const codes = new WeakMap<Sort, ReadonlyMap<string, bigint>>();

/** A number outside its range is no error: it is what the model does not allow. */
function scalarOf(name: string, type: Type, json: unknown): bigint {
  if (type.kind === 'bool') {
    if (typeof json === 'boolean') return json ? 1n : 0n;
    throw wrongType(name, 'true or false', json);
  }
  if (type.kind !== 'enum') {
    const value = integerOf(json);
    if (value === undefined) throw wrongType(name, 'an integer', json);
    return value;
  }
  const word = isObject(json) && isUnit(json.value) ? json.tag : json;
  if (!codes.has(type)) codes.set(type, new Map([...(type.names ?? [])].map(([value, text]) => [text, value])));
  const code = codes.get(type)!.get(word as string);
  if (code !== undefined) return code;
  const number = integerOf(json);
  if (number !== undefined && type.low < (type.firstSymbol ?? type.low))
    return number < type.firstSymbol! ? number : type.high + 1n;
  if (typeof word === 'string') throw unknownName(`${quote(name)} has no value`, word, codes.get(type)!.keys());
  throw wrongType(name, `the name of a value of ${printType(type)}`, json);
}

/** The elements of an array, each with its index. A list has all, and an object or a map may leave some out. */
export function elementsOf(name: string, index: Sort, json: unknown): (readonly [bigint, unknown])[] {
  const list = listOf(json);
  if (list?.length === sizeOf(index)) return list.map((item, i) => [index.low + BigInt(i), item]);
  const keyed = (key: string): unknown => (index.kind === 'bool' && /^(true|false)$/.test(key) ? key === 'true' : key);
  const pairs =
    pairsOf(json) ??
    (isObject(json) && !list ? Object.entries(json).map(([key, item]) => [keyed(key), item]) : undefined);
  if (pairs === undefined) throw wrongType(name, `a list of ${sizeOf(index)}`, json);
  return pairs.map(([key, item]) => {
    const value = scalarOf(`an index of ${name}`, index, key);
    if (value < index.low || value > index.high) throw new BadEntry(`${quote(name)} has no index ${value}.`);
    return [value, item];
  });
}

function recordOf(name: string, type: RecordType, json: unknown): RecordDatum {
  const tag = isObject(json) ? json.tag : json;
  if (type.tag && typeof tag !== 'string') throw wrongType(name, `a ${type.name}, as {"tag": …, "value": …}`, json);
  const variant = type.tag ? type.variants.find((each) => each.name === tag) : type.variants[0]!;
  if (variant === undefined)
    throw unknownName(
      `${type.name} has no variant`,
      tag as string,
      type.variants.map((each) => each.name),
    );
  const names = variant.fields.map((field) => field.name);
  let content = type.tag ? (isObject(json) ? json.value : undefined) : json;
  // Quint gives a variant one value, or a tuple of several.
  if (names.length === 0 && isUnit(content)) content = {};
  else if (type.tag && names.length === 1 && !(isObject(content) && names[0]! in content))
    content = { [names[0]!]: content };
  else if (isObject(content) && listOf(content)?.length === names.length) {
    content = Object.fromEntries(listOf(content)!.map((item, i) => [names[i], item]));
  }
  if (!isObject(content) || names.some((each) => !Object.hasOwn(content, each))) {
    throw wrongType(name, `an object with ${names.join(', ') || 'no field'}`, content);
  }
  const stray = Object.keys(content).find((key) => !names.includes(key));
  if (stray !== undefined) throw unknownName(`${variant.name} has no field`, stray, names);
  return {
    variant,
    fields: variant.fields.map((field) => datumFrom(`${name}.${field.name}`, field.type, content[field.name])),
  };
}

/** Throws `BadEntry`, which speaks of the value by `name`. */
export function datumFrom(name: string, type: Type, json: unknown): Datum {
  if (isScalar(type)) return scalarOf(name, type, json);
  if (type.kind === 'record') return recordOf(name, type, json);
  const element = (item: unknown, place: unknown): Datum => datumFrom(`${name}[${place}]`, type.element, item);
  if (type.kind === 'array') {
    const given = new Map(elementsOf(name, type.index, json));
    if (given.size < sizeOf(type.index)) throw wrongType(name, `a list of ${sizeOf(type.index)}`, json);
    return valuesOf(type.index).map((index) => element(given.get(index), printValue(index, type.index)));
  }
  const counted = type.kind === 'bag' ? pairsOf(json) : undefined;
  if (counted !== undefined) {
    return counted.flatMap(([item, count], i) => {
      const copies = integerOf(count) ?? -1n;
      if (copies < 0n || copies > MOST_COPIES) throw wrongType(`a count in ${name}`, `from 0 to ${MOST_COPIES}`, count);
      return Array<Datum>(Number(copies)).fill(element(item, i));
    });
  }
  const list = listOf(json);
  if (list === undefined) throw wrongType(name, 'a list', json);
  return list.map(element);
}

/** An integer that a double cannot hold becomes a string. */
export function jsonFrom(type: Type, datum: Datum): Json {
  if (isScalar(type)) {
    const value = datum as bigint;
    if (type.kind === 'bool') return value !== 0n;
    const name = type.kind === 'enum' ? type.names?.get(value) : undefined;
    return name ?? (Number.isSafeInteger(Number(value)) ? Number(value) : `${value}`);
  }
  if (type.kind !== 'record') return (datum as readonly Datum[]).map((each) => jsonFrom(type.element, each));
  const { variant, fields } = datum as RecordDatum;
  const value = Object.fromEntries(variant.fields.map((field, i) => [field.name, jsonFrom(field.type, fields[i]!)]));
  return type.tag ? { tag: variant.name, value } : value;
}
