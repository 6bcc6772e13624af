// To forget a variable may add states: where a test on it goes both ways, two counters that move together drift apart.
// No counterexample need show that. And a variable that ruled out one path may be needless once others are tracked.
// So a search that grows large is compared with searches that forget less, or more.

import type { Work } from '../../analysis/meter.ts';
import type { Family } from './families.ts';
import { type Levels, raised } from './levels.ts';
import { BYTES } from './stages.ts';

/** How much deeper a search must get with the same work. */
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
  const keeping = (families: readonly Family[]): Levels => {
    const more = families.map(
      (family) =>
        [family, raised(levels.families.get(family), { ...BYTES, places: [...places.get(family)!] })] as const,
    );
    return { ...levels, families: new Map([...levels.families, ...more]) };
  };
  const candidates = [...levels.families].flatMap(([family, { window, places: kept }]) => {
    const isKept = family.isSmall ? kept.length > 0 : window > 0;
    return family.kind === 'scalar' && !isKept && places.get(family)?.size ? family : [];
  });
  if (candidates.length === 0) return undefined;
  const enough = GAIN * (yield* depthOf(levels));
  const trials = [
    candidates,
    ...(candidates.length > 1 ? candidates.slice(0, MAX_CANDIDATES).map((each) => [each]) : []),
  ];
  for (const trial of trials) if ((yield* depthOf(keeping(trial))) > enough) return keeping(trial);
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
