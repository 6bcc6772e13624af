// Values as mathematics has them, and their types. Nothing here knows how the reader lays them out.

export type Value = number | boolean | string | Fields | Items;

export interface Fields {
  readonly kind: 'record';
  readonly variant: string;
  readonly fields: Readonly<Record<string, Value>>;
}

/** `listed` is `{a, b}`, which is a set unless it meets a bag. */
export interface Items {
  readonly kind: 'array' | 'seq' | 'set' | 'bag' | 'listed';
  readonly items: readonly Value[];
  /** Of an array, and of a sequence that comes from a variable. */
  readonly type?: Type;
}

export type Type =
  /** `int` has no `values`. */
  | { readonly kind: 'scalar'; readonly values?: readonly Value[] }
  | { readonly kind: 'record'; readonly variants: Readonly<Record<string, Readonly<Record<string, Type>>>> }
  | { readonly kind: 'array'; readonly indices: readonly Value[]; readonly element: Type }
  | { readonly kind: 'seq' | 'set' | 'bag'; readonly capacity: number; readonly element: Type };

/** Thrown where a type is left. */
export class Fault extends Error {}

export function demand(holds: boolean): void {
  if (!holds) throw new Fault();
}

/** Equal values have equal texts. */
export function show(value: Value): string {
  if (typeof value !== 'object') return String(value);
  if (value.kind === 'record') {
    const fields = Object.entries(value.fields).map(([name, field]) => `${name}: ${show(field)}`);
    return `${value.variant}(${fields.sort().join(', ')})`;
  }
  const items = elements(value).map(show);
  return value.kind === 'array' || value.kind === 'seq' ? `[${items.join(', ')}]` : `{${items.sort().join(', ')}}`;
}

export const same = (a: Value, b: Value): boolean => show(a) === show(b);

export function elements({ kind, items }: Items): readonly Value[] {
  return kind === 'set' || kind === 'listed' ? [...new Map(items.map((item) => [show(item), item])).values()] : items;
}

/** The value in the type, or a `Fault`. */
export function stored(type: Type, value: Value): Value {
  if (type.kind === 'record') return value;
  if (type.kind === 'scalar') {
    demand(type.values?.includes(value) ?? true);
    return value;
  }
  const given = value as Items;
  const items = (type.kind === 'bag' && given.kind === 'listed' ? given.items : elements(given)).map((item) =>
    stored(type.element, item),
  );
  demand(type.kind === 'array' || items.length <= type.capacity);
  return { kind: type.kind, items, type };
}

export const product = <Item>(options: readonly (readonly Item[])[]): Item[][] =>
  options.reduce<Item[][]>((tuples, items) => tuples.flatMap((tuple) => items.map((item) => [...tuple, item])), [[]]);

const listed = new WeakMap<Type, readonly Value[]>();

function listValues(type: Type): readonly Value[] {
  if (type.kind === 'scalar') return type.values!;
  if (type.kind === 'record') {
    return Object.entries(type.variants).flatMap(([variant, fields]) =>
      product(Object.entries(fields).map(([name, own]) => valuesOf(own).map((value) => [name, value] as const))).map(
        (entries): Value => ({ kind: 'record', variant, fields: Object.fromEntries(entries) }),
      ),
    );
  }
  const options = valuesOf(type.element);
  if (type.kind === 'array')
    return product(type.indices.map(() => options)).map((items) => ({ kind: 'array', items, type }));
  const found = new Map<string, Items>([['', { kind: type.kind, items: [], type }]]);
  for (const { items } of found.values()) {
    for (const option of items.length < type.capacity ? options : []) {
      const longer: Items = { kind: type.kind, items: [...items, option], type };
      if (elements(longer).length > items.length) found.set(show(longer), longer);
    }
  }
  return [...found.values()];
}

export function valuesOf(type: Type): readonly Value[] {
  if (!listed.has(type)) listed.set(type, listValues(type));
  return listed.get(type)!;
}

/** `+`, `-` and `*` of two sets or bags, and `+` of two sequences. */
export function combined(a: Items, operator: string, b: Items): Items {
  if (a.kind === 'seq') return { kind: 'seq', items: [...a.items, ...b.items] };
  const isBag = a.kind === 'bag' || b.kind === 'bag';
  const [left, right] = [a, b].map((side) => [...(isBag && side.kind === 'listed' ? side.items : elements(side))]);
  const kind = isBag ? 'bag' : 'set';
  if (operator === '+') return { kind, items: [...left!, ...right!] };
  const isCovered = (item: Value): boolean => {
    const index = right!.findIndex((other) => same(item, other));
    return index >= 0 && right!.splice(index, 1).length > 0;
  };
  return { kind, items: left!.filter((item) => isCovered(item) === (operator === '*')) };
}

export const isIncluded = (a: Items, b: Items): boolean => combined(a, '-', b).items.length === 0;
