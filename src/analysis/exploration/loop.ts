import { fairMoversOf } from '../../kernel/enumeration/fairness.ts';
import type { GraphSearch, Hop } from '../../kernel/enumeration/search.ts';
import { moversOf } from '../../model/fairness.ts';
import type { Work } from '../meter.ts';
import type { Traversal } from './traversal.ts';

/** The path by which the node was first reached. */
export function stemTo(search: GraphSearch, node: number): Hop[] {
  const stem: Hop[] = [];
  for (let to = node; search.parentOf(to) >= 0; to = search.parentOf(to)) {
    stem.push(search.hopsFrom(search.parentOf(to)).find((hop) => hop.to === to)!);
  }
  return stem.reverse();
}

/** In milliseconds. */
const HOP_WORK = 1.5e-4;

/** A node, and who its movers were at the start of the loop. Only a symmetry changes that. */
interface Place {
  readonly node: number;
  readonly movers: readonly number[];
}

interface Move {
  readonly hop: Hop;
  readonly from: Place;
  readonly to: Place;
}

/** Builds short fair cycles in one fair component. With a symmetry, such a cycle ends in a permutation of its start. */
export class LoopFinder {
  private readonly isMember: Uint8Array;
  private readonly movers: readonly (readonly number[])[];

  constructor(
    private readonly traversal: Traversal,
    component: Int32Array,
  ) {
    this.isMember = new Uint8Array(traversal.search.size);
    for (const node of component) this.isMember[node] = 1;
    this.movers = fairMoversOf(traversal.task.model);
  }

  private moversOn({ transition }: Hop, { movers }: Place): number[] {
    return (this.movers[transition] ?? []).map((mover) => movers[mover]!);
  }

  private enabledAt(place: Place): Set<number> {
    return new Set(this.traversal.search.hopsFrom(place.node).flatMap((hop) => this.moversOn(hop, place)));
  }

  private after({ to, permutation }: Hop, { movers }: Place): Place {
    if (permutation === undefined) return { node: to, movers };
    const renamed = [...movers];
    for (const [mover, image] of this.traversal.group!.moverImages(permutation).entries())
      renamed[image] = movers[mover]!;
    return { node: to, movers: renamed };
  }

  /** A shortest path within the component whose last move is wanted. It tries each role that `followed` can have. */
  private *pathTo(start: Place, followed: number | undefined, isWanted: (move: Move) => boolean): Work<Move[]> {
    const { search, meter, group } = this.traversal;
    const keyOf = ({ node, movers }: Place): number =>
      group === undefined || followed === undefined ? node : node * movers.length + movers.indexOf(followed);
    const reachedBy = new Map<number, Move | undefined>([[keyOf(start), undefined]]);
    for (const arrival of reachedBy.values()) {
      const from = arrival?.to ?? start;
      for (const hop of search.hopsFrom(from.node)) {
        meter.spend(HOP_WORK);
        if (this.isMember[hop.to] !== 1) continue;
        const move = { hop, from, to: this.after(hop, from) };
        if (isWanted(move)) {
          const path: Move[] = [];
          for (let last: Move | undefined = move; last !== undefined; last = reachedBy.get(keyOf(last.from)))
            path.push(last);
          return path.reverse();
        }
        if (!reachedBy.has(keyOf(move.to))) reachedBy.set(keyOf(move.to), move);
      }
      if (meter.shouldPause()) yield;
    }
    throw new Error('a fair component has no fair cycle');
  }

  /** Goes to the nearest edge that settles something still owed, and home when nothing is. */
  *loopAt(home: number): Work<Hop[]> {
    const all = moversOf(this.traversal.task.model);
    const start: Place = { node: home, movers: [...all.keys()] };
    const loop: Move[] = [];
    const moved = new Set<number>();
    const owed = this.enabledAt(start);
    let marks = this.traversal.search.allMarks;
    const excuses = (place: Place): number[] => {
      const weak = [...owed].filter((mover) => all[mover]!.fairness === 'weak');
      const enabled = weak.length > 0 ? this.enabledAt(place) : undefined;
      return weak.filter((mover) => !enabled!.has(mover));
    };
    const settles = ({ hop, from, to }: Move): boolean =>
      (hop.marks & marks) !== 0n || this.moversOn(hop, from).some((m) => owed.has(m)) || excuses(to).length > 0;
    for (let at = start; ; at = loop.at(-1)!.to) {
      const isSettled = marks === 0n && owed.size === 0;
      if (isSettled && at.node === home && loop.length > 0) return loop.map(({ hop }) => hop);
      const [followed] = owed;
      for (const move of yield* this.pathTo(
        at,
        followed,
        isSettled ? ({ to }): boolean => to.node === home : settles,
      )) {
        loop.push(move);
        marks &= ~move.hop.marks;
        for (const mover of this.moversOn(move.hop, move.from)) moved.add(mover);
        for (const mover of this.enabledAt(move.to)) if (all[mover]!.fairness === 'strong') owed.add(mover);
        for (const mover of [...moved, ...excuses(move.to)]) owed.delete(mover);
      }
    }
  }
}
