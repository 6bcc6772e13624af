// Where a search stores its states, and where the automaton reads them.

import { type Arc, groupBy } from '../../logic/graph.ts';
import { subformulasOf } from '../../ltl/atoms.ts';
import type { Transition } from '../../model/model.ts';
import { counterFormula } from '../../product/build.ts';
import type { Task } from '../../product/task.ts';
import { observedVariables } from '../enumeration/observed.ts';

export interface Landmarks {
  /** Every cycle of locations that the start reaches has one. */
  readonly heads: ReadonlySet<string>;
  readonly joins: ReadonlySet<string>;
  /** Whether a transition leads to a head. That of a process must also lead to a head of its own locations. */
  closesLoop(transition: number): boolean;
  isRead(location: string | null): boolean;
}

/** The targets of the back edges of a depth-first search. */
function headsOf<Place>(arcs: readonly Arc<Place>[], start: Place): Set<Place> {
  const leaving = groupBy(arcs, ({ from }) => from);
  const [heads, seen, open] = [new Set<Place>(), new Set([start]), new Set([start])];
  const stack = [{ place: start, next: 0 }];
  for (let top = stack.at(-1); top !== undefined; top = stack.at(-1)) {
    const arc = leaving.get(top.place)?.[top.next++];
    if (arc === undefined) open.delete(stack.pop()!.place);
    else if (open.has(arc.to)) heads.add(arc.to);
    else if (!seen.has(arc.to)) {
      seen.add(arc.to);
      open.add(arc.to);
      stack.push({ place: arc.to, next: 0 });
    }
  }
  return heads;
}

export function landmarksOf(task: Task): Landmarks {
  const { transitions, start, processes } = task.model;
  const heads = headsOf(transitions, start);
  const entering = groupBy(transitions, ({ to }) => to);
  const ownHeads = processes.map(({ control }, index) =>
    headsOf(
      transitions.flatMap(({ process, move }) => (process === index && move) || []),
      control?.start,
    ),
  );

  // A formula without `next` and `previous` cannot tell how long a run stays the same. So it is enough that it reads
  // the state after each change that it can see, and on every cycle.
  const parts = subformulasOf(counterFormula(task));
  const countsSteps = parts.some(({ kind }) => kind === 'next' || kind === 'previous');
  const observed = observedVariables(task);
  const named = parts.flatMap((part) => (part.kind === 'at' ? part.locations : []));
  const isVisible = ({ from, to, update }: Transition): boolean =>
    named.some((set) => set.has(from) !== set.has(to)) || [...update.keys()].some((name) => observed.has(name));
  const read = new Set([start, ...heads, ...transitions.filter(isVisible).map(({ to }) => to)]);

  return {
    heads,
    joins: new Set([...entering].flatMap(([location, { length }]) => (length > 1 ? location : []))),
    closesLoop(index): boolean {
      const { to, process, move } = transitions[index]!;
      return heads.has(to) && (move === undefined || (ownHeads[process ?? -1]?.has(move.to) ?? true));
    },
    isRead: (location) => countsSteps || location === null || read.has(location),
  };
}
