// Refinement as a search among precisions. Each is tried by a search along the one path, and the cheapest that rules it
// out is cut down to what it needs, as interpolants are in Beyer and Löwe's explicit-value analysis (FASE 2013).

import type { Work } from '../../analysis/meter.ts';
import { distinct } from '../../logic/lists.ts';
import type { Term } from '../../logic/term.ts';
import type { Family } from './families.ts';
import { type Level, type Levels, LOCAL, raised } from './levels.ts';
import type { Stage } from './stages.ts';

/** A least part of `items` that is enough, with a preference for early ones (Junker's QuickXplain). All of them are. */
function* leastOf<Item>(items: readonly Item[], isEnough: (chosen: readonly Item[]) => Work<boolean>): Work<Item[]> {
  function* search(kept: readonly Item[], rest: readonly Item[], isNew: boolean): Work<Item[]> {
    if (rest.length === 0 || (isNew && (yield* isEnough(kept)))) return [];
    if (rest.length === 1) return [...rest];
    const [early, late] = [rest.slice(0, rest.length >> 1), rest.slice(rest.length >> 1)];
    const ofLate = yield* search([...kept, ...early], late, true);
    return [...(yield* search([...kept, ...ofLate], early, ofLate.length > 0)), ...ofLate];
  }
  return yield* search([], items, true);
}

const KINDS: readonly Family['kind'][] = ['scalar', 'clock', 'checksum', 'array'];

export class Refinement {
  /** What the stages so far add to each family, the lowest first. */
  private readonly options = new Map<Family, Level[]>();
  private readonly suspects: readonly Family[];

  constructor(
    private readonly old: Levels,
    private readonly places: ReadonlyMap<Family, ReadonlySet<string>>,
    private readonly ranks: readonly Term[],
    private readonly rulesOut: (levels: Levels) => Work<boolean>,
  ) {
    // More of what is tracked already adds the fewest states.
    const costOf = (family: Family): number => (old.families.get(family)?.window ? 0 : 1 + KINDS.indexOf(family.kind));
    this.suspects = [...places.keys()].sort((a, b) => costOf(a) - costOf(b));
  }

  private levelsWith(more: Iterable<readonly [Family, Level]>, ranks: readonly Term[], enumerates?: boolean): Levels {
    const families = new Map(this.old.families);
    for (const [family, level] of more) families.set(family, raised(families.get(family), level));
    return { families, ranks: [...this.old.ranks, ...ranks], enumerates: enumerates ?? this.old.enumerates };
  }

  private *minimised(all: ReadonlyMap<Family, Level>, enumerates: boolean | undefined): Work<Levels> {
    const works = (more: Iterable<readonly [Family, Level]>, ranks = this.ranks): Work<boolean> =>
      this.rulesOut(this.levelsWith(more, ranks, enumerates));
    const chosen = new Map(yield* leastOf([...all], works));
    for (const [family, highest] of [...chosen].reverse()) {
      const effectOf = (level: Level): string => Object.values(raised(this.old.families.get(family), level)).join(';');
      for (const level of distinct([LOCAL, ...this.options.get(family)!], effectOf)) {
        if (effectOf(level) === effectOf(highest)) break;
        if (!(yield* works(new Map(chosen).set(family, level)))) continue;
        chosen.set(family, level);
        break;
      }
    }
    const pairs = [...chosen].flatMap(([family, { places }]) =>
      places.flatMap((place) =>
        family.isSmall || this.old.families.get(family)?.places.includes(place) ? [] : { family, place },
      ),
    );
    const keptAt = (some: readonly (typeof pairs)[number][]): [Family, Level][] =>
      [...chosen].map(([family, level]) => [
        family,
        family.isSmall
          ? level
          : { ...level, places: some.flatMap((pair) => (pair.family === family ? pair.place : [])) },
      ]);
    const more = keptAt(yield* leastOf(pairs, (some) => works(keptAt(some))));
    return this.levelsWith(more, yield* leastOf(this.ranks, (some) => works(more, some)), enumerates);
  }

  /** The first of these stages that rules the path out, cut down. It goes on from those of the last call. */
  *through(stages: readonly Stage[]): Work<Levels | undefined> {
    for (const { kinds, levels, valuesOf, enumerates } of stages) {
      const affected = this.suspects.filter(({ kind }) => kinds.includes(kind));
      if (affected.length === 0 && !enumerates && this.options.size > 0) continue;
      for (const family of affected) {
        const places = [...this.places.get(family)!];
        const own = levels.map((level) =>
          level === LOCAL ? level : { ...level, places, values: valuesOf?.(family) ?? [] },
        );
        this.options.set(family, [...(this.options.get(family) ?? []), ...own]);
      }
      const all = this.highest();
      if (yield* this.rulesOut(this.levelsWith(all, this.ranks, enumerates)))
        return yield* this.minimised(all, enumerates);
    }
    return undefined;
  }

  private highest(): Map<Family, Level> {
    const tried = this.suspects.filter((family) => this.options.has(family));
    return new Map(tried.map((family) => [family, this.options.get(family)!.reduce(raised)]));
  }

  /** All that the stages so far have tried. */
  get everything(): Levels {
    return this.levelsWith(this.highest(), []);
  }
}
