// A refinement rules out one path. This adds what the next paths would otherwise show to be needed, one at a time.

import { reachable } from '../../logic/graph.ts';
import { type Families, type Family, isNumber } from './families.ts';
import { type Level, type Levels, LOCAL } from './levels.ts';

/** A family that has been needed at further loop heads so often is kept at all. */
const MAX_SPREADS = 1;

/** There is none if the refinement has added nothing. */
export function generalised(
  old: Levels,
  refined: Levels,
  families: Families,
  everywhere: readonly string[],
  isConcurrent: boolean,
): Levels | undefined {
  const isSame = ([family, level]: [Family, Level]): boolean => old.families.get(family) === level;
  if (
    [...refined.families].every(isSame) &&
    refined.ranks.length === old.ranks.length &&
    refined.enumerates === old.enumerates
  )
    return undefined;
  // Temporaries come in chains, and to compute one adds no states.
  const flows = families.flows.filter(({ from, to }) => isNumber(families.of(from)!) && isNumber(families.of(to)!));
  const names = [...refined.families.keys()].map(({ name }) => name);
  const levelOf = (family: Family): Level => {
    const [before, level = LOCAL] = [old.families.get(family), refined.families.get(family)];
    // Wherever one process may wait, another may need the value.
    if (isConcurrent && level.places.length > 0) return { ...level, places: everywhere };
    if (!before?.places.length || level.places.length === before.places.length) return level;
    const spreads = (before.spreads ?? 0) + 1;
    return { ...level, spreads, places: spreads > MAX_SPREADS ? everywhere : level.places };
  };
  return {
    ...refined,
    families: new Map(families.among(reachable(flows, names, 'backward')).map((family) => [family, levelOf(family)])),
  };
}
