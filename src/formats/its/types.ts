import type { Resolver } from '../../model/resolve.ts';
import { enumSort, rangeSort, type Sort } from '../../model/sort.ts';
import {
  type Field,
  INT,
  isSort,
  printType,
  type RecordType,
  sameType,
  type Type,
  widthOf,
} from '../../model/types/type.ts';
import { typeNamed, typeOfDomain, withinLimit } from '../../model/values/domain.ts';
import type { Domain, Name } from '../../syntax/expression.ts';
import { Table } from './symbols.ts';
import type { Local, VariantSyntax } from './syntax.ts';

/** The indices that a size, a range or an enum gives. */
export function dimensionOf(resolver: Resolver, domain: Domain): Sort {
  const type = domain.high === undefined ? typeNamed(resolver, domain)?.type : typeOfDomain(resolver, domain);
  if (isSort(type)) return type;
  if (type !== undefined && type !== INT)
    throw resolver.error(`The indices of an array are a range, an enum or bool, and not ${printType(type)}.`, domain);
  const size = resolver.integer(domain.low, 'The size of an array');
  if (size < 1n) throw resolver.error(`An array needs at least one element, and this has ${size}.`, domain);
  return rangeSort(0n, size - 1n);
}

export function typeOf(resolver: Resolver, { domain, dimensions }: Pick<Local, 'domain' | 'dimensions'>): Type {
  return dimensions.reduceRight(
    (element: Type, written): Type =>
      withinLimit(resolver, { kind: 'array', index: dimensionOf(resolver, written), element }, written),
    domain === undefined ? INT : typeOfDomain(resolver, domain),
  );
}

export function recordType(
  resolver: Resolver,
  name: Name,
  written: readonly VariantSyntax[],
  isRecord: boolean,
): RecordType {
  const fields: Field[] = [];
  const fieldFor = (own: string, type: Type): Field => {
    const shared = fields.find((field) => field.name === own && sameType(field.type, type));
    const last = fields.at(-1);
    const offset = last === undefined ? Number(!isRecord) : last.offset + widthOf(last.type);
    return shared ?? fields[fields.push({ name: own, type, offset }) - 1]!;
  };
  const variants = written.map((variant) => {
    const distinct = new Table<true>(resolver.expansion);
    for (const field of variant.fields) distinct.declare(field.name.text, true, field.name);
    return {
      name: variant.name.text,
      fields: variant.fields.map((field) => fieldFor(field.name.text, typeOf(resolver, field))),
    };
  });
  if (fields.length === 0) throw resolver.error('A record needs at least one field.', name);
  const tag = isRecord ? undefined : enumSort(variants.map((variant) => variant.name));
  return withinLimit(resolver, { kind: 'record', name: name.text, tag, variants, fields }, name);
}
