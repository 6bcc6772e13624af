// Workers that share states have to pack them alike, so the ranges are fixed beforehand. A wrong guess is noticed.

import { START } from '../../../logic/graph.ts';
import { ANY, type Box, contains, hull, pointAt } from '../../../logic/interval.ts';
import { rangesOf } from '../../../logic/ranges.ts';
import type { Model } from '../../../model/model.ts';
import { MAX_VALUE } from '../compile.ts';
import type { Reductions } from '../reductions.ts';

/** The bits for a variable with no small range. The search starts again with twice as many when a value needs that. */
export const [FIRST_BITS, LAST_BITS] = [8, 64];
const SMALL_RANGE = 2 ** 17;
/** A bound that keeps moving is tried at these, each of which takes a further bit. */
const STOPS = [-256n, -16n, -1n, ...Array.from({ length: 17 }, (_, bits) => (1n << BigInt(bits)) - 1n)];
/** Beyond this, the analysis of ranges would cost more than a wrong guess does. */
const MAX_TRANSITIONS = 1500;

/** Variables with a sort of a few values are not worth analysing. A variable takes the values of all of its table. */
export function expectedRanges(model: Model, { symmetry }: Reductions): Box {
  const isWide = (name: string): boolean => !contains({ low: -1n, high: 3n }, model.sorts?.get(name) ?? ANY);
  const wide = model.transitions.length > MAX_TRANSITIONS ? [] : model.variables.filter(isWide);
  const steps = [{ from: START, guard: model.init, update: new Map() }, ...model.transitions];
  const ranges: Box = new Map([...(model.sorts ?? []), ...rangesOf(steps, wide, model.sorts, STOPS)]);
  for (const { names, holds } of symmetry?.variables ?? []) {
    const held = (holds?.values ?? []).map((value) => pointAt(BigInt(value)));
    const range = [...names.map((name) => ranges.get(name) ?? ANY), ...held].reduce(hull);
    for (const name of names) ranges.set(name, range);
  }
  return ranges;
}

/** For each variable, the least and the largest value to make room for. */
export function packingOf(variables: readonly string[], ranges: Box, bits: number): [number, number][] {
  return variables.map((name) => {
    const { low = -Infinity, high = Infinity } = ranges.get(name) ?? {};
    const [least, most] = [Math.min(Number(low), 0), Math.max(Number(high), 0)];
    if (most - least <= SMALL_RANGE) return [least, most];
    const start = Math.max(least, -(2 ** (bits - 2)), -MAX_VALUE);
    return [start, Math.min(most, start + 2 ** bits - 1, MAX_VALUE)];
  });
}
