// To forget a variable may add states: where a test on it goes both ways, two counters that move together drift apart.
// No counterexample need show that. And a variable that ruled out one path may be needless once others are tracked.
// So a search that grows large is compared with searches that forget less, or more.

import type { Work } from '../../analysis/meter.ts';
import type { Family } from './families.ts';
import { type Level, type Levels, LOCAL, raised } from './levels.ts';
import { BYTES } from './stages.ts';

/** How much deeper a search must get with as many states. */
const GAIN = 1.15;
const MAX_CANDIDATES = 6;

/**
 * Levels under which a search gets further, if there are any. `places` says where paths have read each family, and
 * `depthOf` how far a short search gets.
 */
export function* strengthened(
  levels: Levels,
  places: ReadonlyMap<Family, ReadonlySet<string>>,
  depthOf: (levels: Levels) => Work<number>,
): Work<Levels | undefined> {
  const scalars = [...places.keys()].filter(({ kind }) => kind === 'scalar');
  const keeping = (kept: readonly Family[]): Levels => {
    const levelOf = (family: Family): Level =>
      raised(
        levels.families.get(family),
        kept.includes(family) ? { ...BYTES, places: [...places.get(family)!] } : LOCAL,
      );
    return {
      ...levels,
      families: new Map([...levels.families, ...scalars.map((each) => [each, levelOf(each)] as const)]),
    };
  };
  const candidates = scalars.filter((family) => {
    const { window, places: own } = levels.families.get(family) ?? LOCAL;
    return places.get(family)!.size > 0 && (family.isSmall ? own.length === 0 : window === 0);
  });
  const singles = candidates.toSorted((a, b) => Number(b.isSmall) - Number(a.isSmall)).slice(0, MAX_CANDIDATES);
  if (candidates.length === 0 && scalars.every((family) => levels.families.has(family))) return undefined;
  const enough = GAIN * (yield* depthOf(levels));
  for (const trial of [candidates, ...(singles.length > 1 ? singles.map((each) => [each]) : [])]) {
    if ((yield* depthOf(keeping(trial))) > enough) return keeping(trial);
  }
  return undefined;
}

/** Levels without some window, if that is not needed and the search gets further. */
export function* weakened(
  levels: Levels,
  areEnough: (levels: Levels) => Work<boolean>,
  depthOf: (levels: Levels) => Work<number>,
): Work<Levels | undefined> {
  for (const [family, level] of levels.families) {
    if (level.window === 0 || family.isSmall) continue;
    const fewer = { ...levels, families: new Map(levels.families).set(family, { ...level, window: 0 }) };
    if ((yield* areEnough(fewer)) && (yield* depthOf(fewer)) > GAIN * (yield* depthOf(levels))) return fewer;
  }
  return undefined;
}
