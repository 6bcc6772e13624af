// Which of a change's transitions have a part in a violating run.

import { unlessEmpty } from '../../logic/lists.ts';
import type { Counterexample, Position, TransitionInfo } from '../report.ts';

function placeOf({ file, line, column }: Position): string {
  return `${file}:${line}:${column}`;
}

/** A wait has the position of one transition, and a process waits at all that leave its location. */
function waitedAt({ states, loop, waiting = [] }: Counterexample, transitions: readonly TransitionInfo[]): number[] {
  const moving = states.filter(({ location }) => location !== null);
  const ending = moving.slice(moving.length < states.length ? -1 : (loop ?? -1));
  const locations = new Set(ending.map(({ location }) => location));
  const movers = new Set(ending.flatMap(({ transition, process }) => (transition === undefined ? [] : [process])));
  const places = new Set(waiting.map(({ position }) => placeOf(position)));
  const isNamed = ({ from, position }: TransitionInfo): boolean => locations.has(from) && places.has(placeOf(position));
  const idle = new Set(
    transitions.filter((each) => isNamed(each) && !movers.has(each.process)).map((each) => each.process),
  );
  idle.delete(undefined);
  return transitions.flatMap((each, index) =>
    isNamed(each) || (locations.has(each.from) && idle.has(each.process)) ? index : [],
  );
}

/** `changed` holds indices of the written model's transitions. A narrower guard does its harm by not being taken. */
export function blamed(
  run: Counterexample,
  transitions: readonly TransitionInfo[],
  changed: readonly number[],
): Counterexample {
  const origins = new Set(changed);
  const isChanged = (index: number): boolean => origins.has(transitions[index]?.origin ?? index);
  const taken = new Set(run.states.flatMap(({ transition }) => transition ?? []));
  return {
    ...run,
    changedTransitions: [...taken].filter(isChanged),
    changedWaits: unlessEmpty(waitedAt(run, transitions).filter(isChanged)),
  };
}
