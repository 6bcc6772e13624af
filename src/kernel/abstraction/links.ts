// The differences between variables that a stored state keeps.

import { groupBy } from '../../logic/graph.ts';
import { type Interval, meet, pointAt, sumRange } from '../../logic/interval.ts';
import { sumOf } from './arithmetic.ts';
import type { Cells } from './cells.ts';
import type { Machine } from './machine.ts';
import { rangeOf, type Value } from './values.ts';

/** What a state keeps of one variable: a range, or its difference from a variable with an earlier slot. */
export type Entry = { readonly range: Interval } | { readonly leader: number; readonly difference: bigint };

/** The range of one variable less another, as far as it tells which is the larger. */
export interface Order {
  readonly other: number;
  readonly signs: Interval;
}

export function differenceOf(machine: Machine, slot: number, other: number): Value {
  return sumOf(machine, 0n, [1n, -1n], [machine.read(slot), machine.read(other)]);
}

export function orderOf(machine: Machine, slot: number, other: number): Order | undefined {
  const { low, high } = rangeOf(differenceOf(machine, slot, other));
  const signs = {
    low: low > 0n ? 1n : low === 0n ? low : -Infinity,
    high: high < 0n ? -1n : high === 0n ? high : Infinity,
  };
  return low < 0n && high > 0n ? undefined : { other, signs };
}

export interface Variable {
  readonly slot: number;
  readonly cells: Cells;
  /** It is resolved. */
  readonly value: Value;
}

const offsetOf = ({ value }: Variable): bigint => (typeof value === 'object' ? value.offset : BigInt(value));
const isExact = ({ cells, value }: Variable): boolean => typeof value !== 'object' && cells.isExact(value);

/** The variables of one key differ by their offsets. Known values can be compared only within a group. */
function keyOf({ cells, value }: Variable): unknown {
  if (typeof value !== 'object') return cells.tracking.group;
  return value.scale === 1n ? value.unknown : `${value.unknown.id} ${value.scale}`;
}

function isNear(a: Variable, b: Variable): boolean {
  const difference = offsetOf(a) - offsetOf(b);
  const isCopy = typeof a.value === 'object';
  return a.cells.keeps(difference, isCopy) && b.cells.keeps(difference, isCopy);
}

/** The parts of a list within which each variable is near some other. */
function clustersOf(variables: readonly Variable[]): Variable[][] {
  const clusters: Variable[][] = [];
  for (let rest = variables; rest.length > 0; ) {
    const cluster = [rest[0]!];
    rest = rest.slice(1);
    for (const near of cluster) rest = rest.filter((other) => !(isNear(near, other) && cluster.push(other)));
    clusters.push(cluster.sort((a, b) => a.slot - b.slot));
  }
  return clusters;
}

/** By slot, the entries of those variables that are near some other. A cluster with an exact value stays as it is. */
export function linksAmong(variables: readonly Variable[], isWidened: boolean): Map<number, Entry> {
  const entries = new Map<number, Entry>();
  const rangeFor = ({ cells, value }: Variable): Interval =>
    isWidened ? cells.widened(rangeOf(value)) : rangeOf(value);
  for (const group of groupBy(variables, keyOf).values()) {
    for (const cluster of isWidened && group.length > 1 ? clustersOf(group) : [group]) {
      if (cluster.length === 1) continue;
      const leader = cluster[0]!;
      let range = rangeFor(leader);
      for (const member of cluster.slice(1)) {
        const difference = offsetOf(member) - offsetOf(leader);
        range = meet(range, sumRange(rangeFor(member), pointAt(-difference)));
        entries.set(member.slot, { leader: leader.slot, difference });
      }
      entries.set(leader.slot, { range });
      if (range.low !== range.high && !cluster.some(isExact)) continue;
      for (const { slot, value } of cluster) entries.set(slot, { range: rangeOf(value) });
    }
  }
  return entries;
}
