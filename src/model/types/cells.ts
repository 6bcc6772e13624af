// The variables that hold a typed value.

import type { Valuation } from '../../logic/term.ts';
import { BOOL, printValue, rangeSort, type Sort, valuesOf } from '../sort.ts';
import { allValues, type Datum, decode, printDatum, type RecordDatum } from './datum.ts';
import { cellsOfField, isScalar, sizeOf, slices, sortOf, type Type } from './type.ts';

export interface Cell {
  /** As in `len(log)`, `log[0].term`, `tag(net[1])` and `voted[2]`. */
  readonly variable: string;
  readonly sort?: Sort;
  /** How a formula would say it, where that is not its name: `(2 in voted)`. */
  readonly words?: string;
}

/** `[2]` or `.Vote[1][0]`. Symmetry is inferred from the indices in names. */
function asIndices(type: Type, datum: Datum): string {
  if (type.kind !== 'record') return `[${printDatum(type, datum)}]`;
  const { variant, fields } = datum as RecordDatum;
  return `.${variant.name}${variant.fields.map((field, i) => asIndices(field.type, fields[i]!)).join('')}`;
}

function listCells(name: string, type: Type): Cell[] {
  if (isScalar(type)) return [{ variable: name, sort: sortOf(type) }];
  if (type.kind === 'record') {
    const fields = type.fields.flatMap((field) => {
      const isFirst = type.fields.find((other) => other.name === field.name) === field;
      const owner = isFirst ? '' : `.${type.variants.find((variant) => variant.fields.includes(field))!.name}`;
      return listCells(`${name}${owner}.${field.name}`, field.type);
    });
    return type.tag ? [{ variable: `tag(${name})`, sort: type.tag }, ...fields] : fields;
  }
  const { element } = type;
  if (type.kind === 'array')
    return valuesOf(type.index).flatMap((index) => listCells(`${name}[${printValue(index, type.index)}]`, element));
  if (type.kind === 'powerset') {
    return allValues(element).map((each) => ({
      variable: name + asIndices(element, each),
      sort: BOOL,
      words: `(${printDatum(element, each)} in ${name})`,
    }));
  }
  const size = {
    variable: `${type.kind === 'seq' ? 'len' : 'size'}(${name})`,
    sort: rangeSort(0n, BigInt(type.capacity)),
  };
  return [size, ...Array.from({ length: type.capacity }, (_, i) => listCells(`${name}[${i}]`, element)).flat()];
}

const listed = new WeakMap<Type, Map<string, readonly Cell[]>>();

export function cellsOf(name: string, type: Type): readonly Cell[] {
  if (isScalar(type)) return listCells(name, type);
  const byName = listed.get(type) ?? listed.set(type, new Map()).get(type)!;
  return byName.get(name) ?? byName.set(name, listCells(name, type)).get(name)!;
}

/** The value that a name has in a state. */
export function datumOf(name: string, type: Type, values: Valuation): Datum {
  return decode(
    type,
    cellsOf(name, type).map(({ variable }) => values.get(variable)!),
  );
}

type Composites = ReadonlyMap<string, Type>;

const owners = new WeakMap<Composites, ReadonlyMap<string, Cell & { readonly owner: string }>>();

/** For each variable that is part of a composite value, the name of that value. */
export function ownersOf(composites: Composites = new Map()): ReadonlyMap<string, Cell & { readonly owner: string }> {
  if (!owners.has(composites)) {
    const cells = [...composites].flatMap(([owner, type]) => cellsOf(owner, type).map((cell) => ({ ...cell, owner })));
    owners.set(composites, new Map(cells.map((cell) => [cell.variable, cell])));
  }
  return owners.get(composites)!;
}

/** The variables that are blank, and mean nothing, once the sizes and tags among them have the known values. */
export function unusedAmong(
  type: Type,
  variables: readonly string[],
  known: (name: string) => bigint | undefined,
): readonly string[] {
  if (isScalar(type) || type.kind === 'powerset') return [];
  const first = Number(known(variables[0]!));
  if (type.kind === 'record') {
    const variant = type.variants[type.tag ? first : 0];
    return type.fields.flatMap((field) => {
      const own = cellsOfField(variables, field);
      return variant?.fields.includes(field) === false ? own : unusedAmong(field.type, own, known);
    });
  }
  const rows =
    type.kind === 'array'
      ? slices(variables, type.element, sizeOf(type.index))
      : slices(variables, type.element, type.capacity, 1);
  return rows.flatMap((row, i) => (type.kind !== 'array' && i >= first ? row : unusedAmong(type.element, row, known)));
}
