// Branches that meet again. Which of them a run takes matters only by what they assign.

import type { Move } from '../../kernel/abstraction/flow.ts';
import { type Memo, memoized } from '../../logic/sharing.ts';
import { type Model, outgoing, type Transition } from '../../model/model.ts';
import type { Families, Family } from './families.ts';

const MAX_LOCATIONS = 300;
/** So many locations after a branch are tried as the one where its ways meet. */
const MAX_MEETINGS = 60;

/** The moves of a path from `start` up to `end`, for which any way to the location `to` will do. */
export interface Detour {
  readonly start: number;
  readonly end: number;
  readonly to: string;
  readonly assigned: ReadonlySet<Family>;
}

export class Detours {
  private readonly known: Memo = new Map();

  constructor(
    private readonly model: Model,
    private readonly families: Families,
  ) {}

  /** A check that fails is no way on. */
  private waysFrom(location: string): Transition[] {
    const { model } = this;
    const failures = model.scope?.locationAliases?.get('error') ?? [];
    return outgoing(model, location).flatMap((index) =>
      failures.includes(model.transitions[index]!.to) ? [] : model.transitions[index]!,
    );
  }

  /** What the ways from one location to another assign, unless one of them may miss it. */
  private assignedBetween(from: string, target: string): ReadonlySet<Family> | undefined {
    return memoized(this.known, `${from}\0${target}`, () => {
      const [reached, assigned] = [new Set([from]), new Set<Family>()];
      for (const location of reached) {
        const goesRound = location !== from && this.families.loops.get(location)?.has(target);
        if (outgoing(this.model, location).length === 0 || goesRound || reached.size > MAX_LOCATIONS) return undefined;
        for (const { to, update } of this.waysFrom(location)) {
          for (const name of update.keys()) assigned.add(this.families.of(name)!);
          if (to !== target) reached.add(to);
        }
      }
      return from === target ? undefined : assigned;
    });
  }

  /** The stretch of a path from a branch to where its ways meet, if they soon do. */
  from(moves: readonly Move[], start: number): Detour | undefined {
    const locationAt = (i: number): string | undefined => this.model.transitions[moves[i]?.transition ?? -1]?.from;
    const from = locationAt(start);
    const tried = new Set<string>();
    for (let end = start + 1; from !== undefined && tried.size < MAX_MEETINGS; end++) {
      const to = locationAt(end);
      if (to === undefined) break;
      if (tried.size === tried.add(to).size) continue;
      const assigned = this.assignedBetween(from, to);
      if (assigned !== undefined) return { start, end, to, assigned };
      if (to !== from && this.families.loops.get(to)?.has(from)) break;
    }
    return undefined;
  }

  /** The detours of a path that assign nothing which is tracked. */
  on(moves: readonly Move[], isTracked: (family: Family) => boolean): Detour[] {
    const detours: Detour[] = [];
    for (let start = 0; start < moves.length; start++) {
      const location = this.model.transitions[moves[start]!.transition]?.from;
      const detour = location !== undefined && this.waysFrom(location).length > 1 ? this.from(moves, start) : undefined;
      if (detour === undefined || [...detour.assigned].some(isTracked)) continue;
      detours.push(detour);
      start = detour.end - 1;
    }
    return detours;
  }
}
