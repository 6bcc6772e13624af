// A type for values that have none stated.

import { hull, type Interval } from '../../logic/interval.ts';
import { BOOL, rangeSort } from '../sort.ts';
import { INT, sameType, type Type } from '../types/type.ts';
import { boundsOf } from './bounds.ts';
import type { Environment } from './environment.ts';
import { membersOf } from './members.ts';
import { isBoolean, isComposite, type Value } from './value.ts';

function scalarType(env: Environment, values: readonly Value[]): Type {
  if (values.some(isBoolean)) return BOOL;
  const scalars = values.filter((value) => value.kind === 'term');
  const named = scalars.filter(({ sort }) => sort?.kind === 'enum');
  const sort = (named.find(({ readings }) => (readings?.size ?? 1) === 1) ?? named[0])?.sort;
  if (sort !== undefined) return sort;
  const stated = scalars[0]!.sort;
  if (stated !== undefined && scalars.every((each) => each.sort === stated)) return stated;
  const { low, high } = scalars.map(({ term }): Interval => boundsOf(term, env.sortOf)).reduce(hull);
  return typeof low === 'bigint' && typeof high === 'bigint' ? rangeSort(low, high) : INT;
}

/** One that holds all of these values, which are of one kind. */
export function typeFor(env: Environment, values: readonly Value[]): Type {
  const [first] = values;
  if (first === undefined) return INT;
  if (!isComposite(first)) return scalarType(env, values);
  const composites = values.filter(isComposite);
  if (first.kind === 'record') return (composites.find((each) => !('readings' in each)) ?? first).stored!.type;
  const { stored } = first;
  if (stored && composites.every((each) => each.stored && sameType(each.stored.type, stored.type))) return stored.type;
  const lists = composites.map((each) => {
    if (each.kind === 'record') return [];
    return each.kind === 'collection' ? membersOf(each).map(({ value }) => value) : each.items;
  });
  const element = typeFor(env, lists.flat());
  const array = composites.find((each) => each.kind === 'array');
  if (array !== undefined) return { kind: 'array', index: array.index, element };
  const capacity = lists.reduce((most, { length }) => Math.max(most, length), 1);
  const isBag = composites.some((each) => each.kind === 'collection' && each.isBag);
  return { kind: first.kind === 'seq' ? 'seq' : isBag ? 'bag' : 'set', capacity, element };
}
