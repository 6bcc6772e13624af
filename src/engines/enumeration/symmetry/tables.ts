// From families of dimensions to the kernel's claim.

import { pinnedBy } from '../../../kernel/enumeration/dead.ts';
import { instancesOf } from '../../../kernel/enumeration/symmetry/check.ts';
import type { Symmetry, Table, VariableTable } from '../../../kernel/enumeration/symmetry/group.ts';
import { groupBy } from '../../../logic/graph.ts';
import { moversOf } from '../../../model/fairness.ts';
import type { Model } from '../../../model/model.ts';
import { printValue, valuesOf } from '../../../model/sort.ts';
import { type Family, sourcesOf } from './families.ts';
import { dimensionOf, indexed } from './names.ts';

/** A variable that may start with any of more values than this holds no index. */
const MAX_OPEN_VALUES = 64n;

/** Names that differ only in indices of the families make one table. `prefix` tells their dimensions from others. */
function tablesOf(names: readonly string[], families: readonly Family[], prefix = ''): (Table & { stem: string })[] {
  const entries = names.map((name) => {
    const { stem, indices } = indexed(prefix + name);
    const owners = indices.map((index, position) =>
      families.findIndex(
        (family) => family.dimensions.has(dimensionOf(stem, position)) && family.indices.includes(index),
      ),
    );
    const rank = owners.reduce((sum, owner, i) => {
      const members = families[owner]?.indices;
      return members === undefined ? sum : sum * members.length + members.indexOf(indices[i]!);
    }, 0);
    const key = JSON.stringify([stem, indices.map((index, i) => (owners[i]! < 0 ? index : owners[i]))]);
    return { name, stem, key, rank, families: owners.filter((owner) => owner >= 0) };
  });
  return [...groupBy(entries, ({ key }) => key).values()].map((group) => ({
    stem: group[0]!.stem,
    families: group[0]!.families,
    names: group.sort((a, b) => a.rank - b.rank).map(({ name }) => name),
  }));
}

/** The values that the variables which hold a family's indices start with or are assigned, the indices first. */
function heldValues(model: Model, holders: readonly string[], { indices }: Family, own: string): number[] {
  const [pinned, sort] = [pinnedBy(model.init), model.sorts?.get(own)];
  const initial = holders.flatMap((name) => {
    const range = model.sorts?.get(name);
    return pinned.get(name) ?? (range && range.high - range.low < MAX_OPEN_VALUES ? valuesOf(range) : []);
  });
  const assigned = model.transitions
    .flatMap(instancesOf)
    .flatMap(({ update }) => holders.flatMap((name) => (update.has(name) ? sourcesOf(update.get(name)!) : [])));
  const named = [...(sort?.names?.keys() ?? [])];
  const members = indices.map((index) => Number(named.find((value) => printValue(value, sort) === index) ?? index));
  const others = [...initial, ...assigned].flatMap((value) => (typeof value === 'bigint' ? Number(value) : []));
  return [...new Set([...members, ...others.sort((a, b) => a - b)])];
}

/** `movers` are those whose names have to be permuted too. The result need not be well formed. */
export function symmetryOf(model: Model, families: readonly Family[], movers: readonly number[]): Symmetry {
  const heldBy = (stem: string): number => families.findIndex(({ dimensions }) => dimensions.has(dimensionOf(stem)));
  const holders = groupBy(model.variables, (name) => heldBy(indexed(name).stem));
  const variables = tablesOf(model.variables, families).flatMap(({ stem, ...table }): VariableTable[] => {
    const family = heldBy(stem);
    if (family < 0) return table.families.length > 0 ? [table] : [];
    return [
      {
        ...table,
        holds: { family, values: heldValues(model, holders.get(family)!, families[family]!, table.names[0]!) },
      },
    ];
  });
  const names = movers.map((mover) => moversOf(model)[mover]!.name);
  return {
    sizes: families.map(({ indices }) => indices.length),
    variables,
    movers: tablesOf(names, families, '\t').flatMap(({ stem: _, ...table }) =>
      table.families.length > 0 ? table : [],
    ),
  };
}
