// Records and variants: building one, asking for its variant, and reading a field.

import { type Condition, compare, isFalse, isTrue, not, some, TRUE } from '../../logic/condition.ts';
import { constant, constantValue } from '../../logic/term.ts';
import { dottedName, type ExpressionOf, type Reference } from '../../syntax/expression.ts';
import type { Range } from '../../syntax/lexer.ts';
import { quote } from '../../syntax/suggest.ts';
import { cellsOfField, type RecordType, sizeOf, type Type, type Variant } from '../types/type.ts';
import { cast, giving } from './cast.ts';
import type { Environment } from './environment.ts';
import { origins } from './members.ts';
import type { Constructor } from './names.ts';
import { blankRow, type Row } from './slots.ts';
import { fromCells, isVariant } from './stored.ts';
import { mismatch, type Operand } from './typing.ts';
import type { RecordValue, Value } from './value.ts';

function recordOf({ type, variant }: Constructor, fields: readonly Row[]): RecordValue {
  const cells = blankRow(type);
  if (type.tag) cells[0] = constant(BigInt(type.variants.indexOf(variant)));
  for (const [i, { offset }] of variant.fields.entries())
    for (const [k, cell] of fields[i]!.entries()) cells[offset + k] = cell;
  return { kind: 'record', stored: { type, cells } };
}

export function exampleOf({ name, fields }: Variant): string {
  return fields.length === 0 ? name : `${name} { ${fields.map((field) => `${field.name}: …`).join(', ')} }`;
}

/** A variant without fields, by its name alone. */
export function bareVariant(env: Environment, name: string, range: Range): RecordValue | undefined {
  const bare = env.names.native?.constructors(name, range).filter(({ variant }) => variant.fields.length === 0);
  const readings = (bare ?? []).map((each) => recordOf(each, []));
  return readings.length > 1 ? { ...readings[0]!, readings } : readings[0];
}

/** As in a declaration, one value is for every element of an array. */
function spread(type: Type, value: Value): Value {
  const isList =
    value.kind === 'array' || (value.kind === 'seq' && value.stored === undefined && value.items.length > 0);
  if (type.kind !== 'array' || isList) return value;
  return { kind: 'array', index: type.index, items: Array(sizeOf(type.index)).fill(spread(type.element, value)) };
}

function constructorFor(env: Environment, { variant: written, fields }: ExpressionOf<'record'>): Constructor {
  const name = dottedName(written) ?? '';
  const named = env.names.native!.type(name, written);
  const found: readonly Constructor[] =
    named?.kind === 'record' && named.tag === undefined
      ? [{ type: named, variant: named.variants[0]! }]
      : env.names.native!.constructors(name, written);
  if (found.length === 0 && named?.kind === 'record')
    throw env.error(`${quote(name)} has variants. Name one, as in ${exampleOf(named.variants[0]!)}.`, written);
  if (found.length === 0) throw env.unknown('record or variant', name, env.names.known?.(), written);
  const fitting = found.filter(({ variant }) =>
    fields.every((given) => variant.fields.some((own) => own.name === given.name.text)),
  );
  if (fitting.length <= 1) return fitting[0] ?? found[0]!;
  const [first, second] = fitting.map(({ type }) => type.name);
  throw env.error(`${quote(name)} is a variant of ${first} and of ${second}. Write ${first}.${name}.`, written);
}

export function recordValue(env: Environment, expression: ExpressionOf<'record'>): RecordValue {
  const built = constructorFor(env, expression);
  const { variant } = built;
  const advice = `Write ${exampleOf(variant)}.`;
  const rows = new Map<string, Row>();
  for (const { name, value } of expression.fields) {
    const type = variant.fields.find((field) => field.name === name.text)?.type;
    if (type === undefined) throw env.error(`${variant.name} has no field ${quote(name.text)}. ${advice}`, name);
    if (rows.has(name.text)) throw env.error(`The field ${quote(name.text)} is given twice.`, name);
    const given = spread(type, env.value(value, type.kind === 'bool' ? 'predicate' : 'term'));
    rows.set(name.text, cast(env, type, [given, value], giving(`the field ${name.text} of ${variant.name}`)));
  }
  const missing = variant.fields.find(({ name }) => !rows.has(name));
  if (missing !== undefined) throw env.error(`The field ${quote(missing.name)} is missing. ${advice}`, expression);
  return recordOf(
    built,
    variant.fields.map(({ name }) => rows.get(name)!),
  );
}

/** When the value is of the variant, and the value where it is. The values of an enum are variants too. */
export function narrowedTo(env: Environment, operand: Operand, written: Reference & Range): [Condition, Value] {
  const [[value], name] = [operand, dottedName(written) ?? ''];
  if (value.kind === 'term' && value.sort?.kind === 'enum') {
    const number = env.names.native!.enumsWith(name)?.get(value.sort);
    if (number !== undefined) return [compare(value.term, '==', constant(number)), value];
    throw env.unknown('value', name, value.sort.names?.values(), written);
  }
  if (value.kind !== 'record') throw mismatch(env, 'a value that has variants', operand);
  const isMeant =
    (type: RecordType) =>
    (variant: Variant): boolean =>
      name === variant.name || name === `${type.name}.${variant.name}`;
  const { type, cells } = (
    value.readings?.find(({ stored }) => stored.type.variants.some(isMeant(stored.type))) ?? value
  ).stored;
  const index = type.variants.findIndex(isMeant(type));
  const variant = type.variants[index];
  if (variant === undefined)
    throw env.unknown(
      `variant of ${type.name},`,
      name,
      type.variants.map((each) => each.name),
      written,
    );
  const when = isVariant(type, cells, index);
  if (isTrue(when) || isFalse(when)) return [when, value];
  const narrow = recordOf(
    { type, variant },
    variant.fields.map((field) => cellsOfField(cells, field)),
  );
  if (origins.has(value)) origins.set(narrow, origins.get(value)!);
  return [when, narrow];
}

/** The fields of that name, each with the condition that the variant has it. To have none is noted as a fault. */
export function fieldsNamed(
  env: Environment,
  record: RecordValue,
  name: string,
  holder: string,
  range: Range,
): [Condition, Value][] {
  const { type, cells } = record.stored;
  const own = type.variants[type.tag ? Number(constantValue(cells[0]!)) : 0]?.fields.find(
    (field) => field.name === name,
  );
  if (own !== undefined) return [[TRUE, fromCells(own.type, cellsOfField(cells, own))]];
  const fields = type.fields.filter((field) => field.name === name);
  if (fields.length === 0)
    throw env.unknown(
      `field of ${type.name},`,
      name,
      type.fields.map((field) => field.name),
      range,
    );
  const among = (isOwner: (variant: Variant) => boolean): Condition =>
    some(type.variants.flatMap((variant, i) => (isOwner(variant) ? isVariant(type, cells, i) : [])));
  const hasIt = (variant: Variant): boolean => variant.fields.some((field) => field.name === name);
  const when = type.variants.every(hasIt) ? undefined : not(among(hasIt));
  if (when !== undefined && !isFalse(when)) {
    const describe = (tag: bigint): string =>
      `uses the field ${name} of ${holder}, which is a ${type.variants[Number(tag)]?.name} and has none`;
    env.faults.add({ when, subject: cells[0], describe });
  }
  const found = fields.map((field): [Condition, Value] => [
    among((variant) => variant.fields.includes(field)),
    fromCells(field.type, cellsOfField(cells, field)),
  ]);
  const open = found.filter(([has]) => !isFalse(has));
  return open.length > 0 ? open : found.slice(0, 1);
}
