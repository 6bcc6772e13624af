// Abstract counterexamples, as the moves that they take.

import type { Work } from '../../analysis/meter.ts';
import type { Component } from '../../kernel/abstraction/cycles.ts';
import type { Move, Node } from '../../kernel/abstraction/flow.ts';
import { ACCEPTED, type Graph } from '../../kernel/abstraction/graph.ts';

export interface Path {
  /** A move after which the search stored a state says so. */
  readonly moves: readonly Move[];
  /** The moves from here on are repeated for ever. Without it, the last is accepted. */
  readonly loop?: number;
}

const SLICE = 20_000;

function movesBetween(graph: Graph, from: number, to: number, marks?: bigint): Move[] {
  let best: Move[] | undefined;
  graph.successors(from, (target, own) => {
    if (target === to && own === (marks ?? own) && graph.path.length < (best?.length ?? Infinity))
      best = [...graph.path];
  });
  return best!.with(-1, { ...best!.at(-1)!, isStored: true });
}

function stemTo(graph: Graph, state: number): Move[] {
  const hops: Move[][] = [];
  for (let to = state; graph.parents.get(to) > 0; to = graph.parents.get(to) - 1) {
    hops.push(movesBetween(graph, graph.parents.get(to) - 1, to));
  }
  return hops.reverse().flat();
}

/** The paths through a state that end in acceptance: one for each last transition that is not yet in `seen`. */
export function prefixesThrough(graph: Graph, state: number, seen: Set<number | undefined>): Path[] {
  const ends: Move[][] = [];
  graph.successors(state, (target) => {
    if (target === ACCEPTED && seen.size < seen.add(graph.path.at(-2)?.transition).size) ends.push([...graph.path]);
  });
  const stem = ends.length > 0 ? stemTo(graph, state) : [];
  return ends.map((end) => ({ moves: [...stem, ...end] }));
}

interface Hop {
  readonly from: number;
  readonly to: number;
  readonly marks: bigint;
}

/** A path into the component, and a fair cycle in it. That goes to the nearest edge with a bit still owed, then home. */
export function* lassoInto(graph: Graph, { states, banned }: Component): Work<Path> {
  const { starts, ends, targets, labels, markings, steps } = graph;
  const isMember = new Uint8Array(graph.states.size);
  for (const state of states) isMember[state] = 1;
  function* pathTo(start: number, isWanted: (hop: Hop) => boolean): Work<Hop[]> {
    const reachedBy = new Map<number, Hop | undefined>([[start, undefined]]);
    let visited = 0;
    for (const from of reachedBy.keys()) {
      for (let edge = starts.get(from); edge < ends.get(from); edge++) {
        const hop = { from, to: targets.get(edge), marks: markings[labels.get(edge)]! };
        graph.machine.work += 15;
        if (isMember[hop.to] !== 1 || (hop.marks & banned) !== 0n) continue;
        if (isWanted(hop)) {
          const hops: Hop[] = [];
          for (let last: Hop | undefined = hop; last !== undefined; last = reachedBy.get(last.from)) hops.push(last);
          return hops.reverse();
        }
        if (!reachedBy.has(hop.to)) reachedBy.set(hop.to, hop);
      }
      if (++visited % SLICE === 0) yield;
    }
    throw new Error('a fair component has no fair cycle');
  }
  const [home, hops] = [states[0]!, [] as Hop[]];
  for (let taken = 0n; ; ) {
    const owed = (steps.required | (taken >> steps.width)) & ~taken;
    if (owed === 0n && hops.at(-1)?.to === home) break;
    for (const hop of yield* pathTo(hops.at(-1)?.to ?? home, ({ to, marks }) =>
      owed === 0n ? to === home : (marks & owed) !== 0n,
    )) {
      hops.push(hop);
      taken |= hop.marks;
    }
  }
  const stem = stemTo(graph, home);
  return {
    moves: [...stem, ...hops.flatMap(({ from, to, marks }) => movesBetween(graph, from, to, marks))],
    loop: stem.length,
  };
}

/** A flow that has only this path, so that a search on it tells whether a precision still admits that. */
export function flowAlong(root: Node, { moves, loop }: Path): Node[] {
  const nodes = moves.map((move, id): Node => {
    const { controls, place, isJoin, blocked } = moves[id - 1]?.to ?? root;
    const next = (): Node | undefined => nodes[id + 1] ?? nodes[loop ?? -1];
    let own: Move[] | undefined;
    const isCyclic = loop !== undefined && id >= loop;
    return { id, controls, place, isJoin, blocked, isCyclic, moves: () => (own ??= [{ ...move, to: next() }]) };
  });
  return nodes;
}
