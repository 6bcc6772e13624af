// C reads an input as any integer, and assumes its range a step later. Looking ahead makes that a bounded choice.
//
// Sound: a value is left out only if every path from there is discarded within a few steps, so it lies on no run.
// Guards on later choices are weakened to true, which keeps more values. Whether the transition can fire at all, which
// fairness and `terminated` ask, is still decided by its own guard (see `Rules.of`).

import {
  all,
  and,
  type Condition,
  conditionSize,
  FALSE,
  isTrue,
  mapComparisons,
  not,
  some,
  TRUE,
} from '../../logic/condition.ts';
import { isChoice } from '../../logic/relation.ts';
import { memoized } from '../../logic/sharing.ts';
import { substitute } from '../../logic/substitute.ts';
import { TermTooLarge } from '../../logic/term.ts';
import { mentions } from '../../logic/variables.ts';
import { type Model, outgoing, type Transition } from '../../model/model.ts';

const MAX_STEPS = 8;
const MAX_SIZE = 300;

/** A weaker condition that reads none of some names. */
function without(condition: Condition, isHidden: (name: string) => boolean): Condition {
  return mapComparisons(condition, (atom) => (mentions(atom, isHidden) ? TRUE : atom));
}

/** Holds of a state and choices unless every path that starts with this transition is discarded. */
export function survives(model: Model, transition: Transition): Condition {
  const known = new Map<string, Condition>();
  const after = ({ to, update }: Transition, steps: number): Condition => substitute(at(to, steps), update);
  const at = (location: string, steps: number): Condition => {
    if (location === model.discard) return FALSE;
    if (steps === 0) return TRUE;
    return memoized(known, `${steps} ${location}`, () => {
      const leaving = outgoing(model, location).map((index) => model.transitions[index]!);
      const futures = leaving.map((next) => after(next, steps - 1));
      if (futures.every(isTrue)) return TRUE;
      const stuck = all(leaving.flatMap(({ guard }) => (mentions(guard, isChoice) ? [] : not(guard))));
      return some([stuck, ...leaving.map(({ guard }, i) => without(and(guard, futures[i]!), isChoice))]);
    });
  };

  let best = TRUE;
  try {
    for (let steps = 1; steps <= MAX_STEPS && model.discard !== undefined; steps++) {
      const condition = after(transition, steps);
      if (conditionSize(condition) > MAX_SIZE) break;
      best = condition;
    }
  } catch (error) {
    if (!(error instanceof TermTooLarge)) throw error;
  }
  return best;
}
