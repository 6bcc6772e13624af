// A precision as the engine builds it up: a level for each family.

import type { Precision, Tracking } from '../../kernel/abstraction/precision.ts';
import type { Interval } from '../../logic/interval.ts';
import type { Term } from '../../logic/term.ts';
import type { Cuts } from './cuts.ts';
import type { Family } from './families.ts';

export interface Level {
  /** The depth of its `Cuts`, with 0 for none. */
  readonly cuts: number;
  /** As in `Tracking`, with 0 for none. */
  readonly span: number;
  readonly window: number;
  /** Each of these, and a few after it, has a cell of its own. */
  readonly values: readonly bigint[];
  /** The loop heads that keep it. */
  readonly places: readonly string[];
  /** How often those have had to be added to. */
  readonly spreads?: number;
}

export interface Levels {
  /** The others are hidden. */
  readonly families: ReadonlyMap<Family, Level>;
  readonly ranks: readonly Term[];
  readonly enumerates?: boolean;
}

const NEXT = Array.from({ length: 33 }, (_, i) => BigInt(i));

/** Computed between the loop heads, and forgotten at each. */
export const LOCAL: Level = { cuts: 0, span: 0, window: 0, values: [], places: [] };

/** The least level that is as high as both. */
export function raised(old: Level | undefined = LOCAL, { cuts, span, window, values, places }: Level): Level {
  return {
    cuts: Math.max(old.cuts, cuts),
    span: Math.max(old.span, span),
    window: Math.max(old.window, window),
    values: [...new Set([...old.values, ...values])],
    spreads: old.spreads,
    places: [...new Set([...old.places, ...places])],
  };
}

export function precisionOf(levels: Levels, ranges: ReadonlyMap<string, Interval>, cuts: Cuts): Precision {
  // What is added to an exact sum is split where it is computed, as known values are the quicker to compute with.
  const summed = new Set(
    [...levels.families].flatMap(([{ isSum, group }, { window }]) => (isSum && window > 0 ? group : [])),
  );
  const splits = ({ kind, group, isSum }: Family, { window, places }: Level): boolean =>
    window > 0 ? isSum : kind === 'scalar' && places.length === 0 && summed.has(group);
  const tracked = [...levels.families].map(
    ([family, { places, span, window, values, cuts: depth }]): Tracking => ({
      variables: family.variables,
      ...((!family.isSmall || places.length === 0) && { at: places }),
      cuts: [
        ...new Set([
          ...(depth === 0 ? [] : cuts.of(family, depth)),
          ...values.flatMap((value) => NEXT.map((step) => value + step)),
        ]),
      ],
      ...(span > 0 && { span: BigInt(span), ...(family.kind !== 'array' && { group: family.group }) }),
      ...(window > 0 && { window: BigInt(window) }),
      ...(splits(family, levels.families.get(family)!) && { splits: true }),
    }),
  );
  return { ranges, tracked, ranks: levels.ranks, ...(levels.enumerates && { enumerates: true }) };
}
