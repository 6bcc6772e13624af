// Permutations of interchangeable indices (scalarsets: Ip and Dill, 1996), and what they do to states and movers.

import { moversOf } from '../../../model/fairness.ts';
import type { Model } from '../../../model/model.ts';
import { demand } from '../../rejection.ts';

/** Names with an index into each of some families. The last index varies fastest. */
export interface Table {
  readonly families: readonly number[];
  readonly names: readonly string[];
}

export interface VariableTable extends Table {
  /** Their values name members of a family: `values` has one for each member, and then all others that occur. */
  readonly holds?: { readonly family: number; readonly values: readonly number[] };
}

/** The claim that the members of each family are interchangeable. What no table lists stays as it is. */
export interface Symmetry {
  readonly sizes: readonly number[];
  readonly variables: readonly VariableTable[];
  readonly movers: readonly Table[];
}

/** The image of each member. The members of all families are numbered in one sequence. */
export type Permutation = readonly number[];

/** A variable or a mover, by its number in the model. */
export interface Element {
  readonly number: number;
  readonly members: readonly number[];
  /** The numbers of its whole table, and how its members give a position there. */
  readonly table: readonly number[];
  readonly strides: readonly number[];
  readonly origin: number;
  /** `values[i]` names member `first + i`, for `i` below `size`. */
  readonly holds: { readonly first: number; readonly size: number; readonly values: readonly number[] } | undefined;
}

export function imageOf({ members, table, strides, origin }: Element, permutation: Permutation): number {
  let position = origin;
  for (let i = 0; i < members.length; i++) position += strides[i]! * permutation[members[i]!]!;
  return table[position]!;
}

/** The value that the image of a variable has in the image of a state. */
export function valueImage({ holds }: Element, value: number, permutation: Permutation): number {
  if (holds === undefined) return value;
  const index = holds.values.indexOf(value);
  return index < 0 || index >= holds.size ? value : holds.values[permutation[holds.first + index]! - holds.first]!;
}

/** The variables whose values are permuted. */
export function holdersOf(symmetry: Symmetry | undefined): string[] {
  return symmetry?.variables.flatMap(({ names, holds }) => (holds ? names : [])) ?? [];
}

const areDistinct = (items: readonly unknown[]): boolean => new Set(items).size === items.length;

/** All permutations of each family. The tables are well formed, so composing permutations composes their effects. */
export class Group {
  /** For each family, its first member. */
  readonly firsts: readonly number[];
  readonly sizes: readonly number[];
  readonly identity: Permutation;
  readonly variables: readonly Element[];
  private readonly movers: readonly Element[];

  constructor(
    readonly model: Model,
    { sizes, variables, movers }: Symmetry,
  ) {
    const all = moversOf(model);
    this.sizes = sizes;
    this.firsts = sizes.map((_, family) => sizes.slice(0, family).reduce((sum, size) => sum + size, 0));
    this.identity = sizes.flatMap((size, family) => Array.from({ length: size }, (_, i) => this.firsts[family]! + i));
    this.variables = this.elementsOf(variables, model.variables);
    this.movers = this.elementsOf(
      movers,
      all.map(({ name }) => name),
    );
    demand(
      this.movers.every(({ number, table }) => all[number]!.fairness === all[table[0]!]!.fairness),
      'interchangeable movers are equally fair',
    );
  }

  private elementsOf(tables: readonly VariableTable[], known: readonly string[]): Element[] {
    const { sizes, firsts } = this;
    const numbers = new Map(known.map((name, number) => [name, number]));
    const isFull = ({ families, names }: Table): boolean =>
      names.length === families.reduce((product, family) => product * sizes[family]!, 1);
    const hasValues = ({ holds }: VariableTable): boolean =>
      holds === undefined || (holds.values.length >= sizes[holds.family]! && areDistinct(holds.values));
    const listed = tables.flatMap(({ names }) => names);
    demand(
      tables.every(isFull) && areDistinct(listed) && listed.every((name) => numbers.has(name)),
      'a symmetry has one name for each combination of indices',
    );
    demand(tables.every(hasValues), 'a symmetry has one value for each index');
    return tables.flatMap(({ families, names, holds: held }) => {
      const table = names.map((name) => numbers.get(name)!);
      const strides = families.map((_, i) =>
        families.slice(i + 1).reduce((product, each) => product * sizes[each]!, 1),
      );
      const origin = families.reduce((sum, family, i) => sum - strides[i]! * firsts[family]!, 0);
      const holds = held && { first: firsts[held.family]!, size: sizes[held.family]!, values: held.values };
      return table.map((number, position) => {
        const members = families.map(
          (family, i) => firsts[family]! + (((position / strides[i]!) | 0) % sizes[family]!),
        );
        return { number, members, table, strides, origin, holds };
      });
    });
  }

  /** For each family, the exchange of its first two members and the rotation of all. They generate the group. */
  get generators(): Permutation[] {
    return this.sizes.flatMap((size, family) => {
      const first = this.firsts[family]!;
      const rotation = (length: number): Permutation =>
        this.identity.map((at) => (at < first || at >= first + length ? at : first + ((at - first + 1) % length)));
      return size > 2 ? [rotation(2), rotation(size)] : [rotation(size)];
    });
  }

  /** For each mover, its image. */
  moverImages(permutation: Permutation): number[] {
    const images = moversOf(this.model).map((_, mover) => mover);
    for (const mover of this.movers) images[mover.number] = imageOf(mover, permutation);
    return images;
  }
}
