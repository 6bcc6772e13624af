// Which variables make a search large.

import type { Progress } from '../../kernel/abstraction/check.ts';
import { groupBy } from '../../logic/graph.ts';
import type { Model } from '../../model/model.ts';
import type { PartialResult } from '../engine.ts';
import type { Families, Family } from './families.ts';

const SAMPLE = 1000;
const MAX_NAMED = 4;
/** Without the named families, at most this part of the sample stays distinct. */
const REST = 0.05;

/** The variables of the few families that tell most states apart. */
export function growthOf(
  { variables }: Model,
  families: Families,
  { states, describe }: Progress,
): PartialResult['growth'] {
  const count = Math.min(states, SAMPLE);
  const sample = Array.from({ length: count }, (_, i) => {
    const parts = groupBy(describe(Math.floor((i * states) / count)), ([slot]) => families.of(variables[slot]!)!);
    return new Map([...parts].map(([family, own]) => [family, own.join()]));
  });
  const all = [...new Set(sample.flatMap((state) => [...state.keys()]))];
  const variety = new Map(all.map((family) => [family, new Set(sample.map((state) => state.get(family))).size]));
  all.sort((a, b) => variety.get(b)! - variety.get(a)!);
  const distinctIn = (rest: readonly Family[]): number =>
    new Set(sample.map((state) => rest.map((family) => state.get(family)).join())).size;
  let named = 1;
  while (named < Math.min(all.length, MAX_NAMED) && distinctIn(all.slice(named)) > REST * count) named++;
  const isAll = distinctIn(all.slice(named)) <= REST * count;
  return { states, variables: all.slice(0, named).flatMap((family) => family.variables), isAll };
}
