import { all, and, type Condition, not } from '../logic/condition.ts';
import { eliminateAll } from '../logic/eliminate.ts';
import { choiceNames } from '../logic/relation.ts';
import { simplify } from '../logic/simplify.ts';
import { substitute } from '../logic/substitute.ts';
import { ONE, type Term, ZERO } from '../logic/term.ts';
import { isStepOf } from '../model/fairness.ts';
import { type Model, outgoing, type Transition } from '../model/model.ts';

/** When no transition of some set can fire. */
export interface Blocked {
  /** Holds in every such state, and in no other if `unchecked` is empty. */
  readonly condition: Condition;
  /** The transitions that `condition` does not rule out for every choice. */
  readonly unchecked: readonly number[];
}

const enabledByTransition = new WeakMap<Transition, Condition | undefined>();

/** Exactly when some choice lets the transition fire, if that can be said without a quantifier. */
export function enabledWhen(transition: Transition): Condition | undefined {
  if (!enabledByTransition.has(transition)) {
    enabledByTransition.set(transition, eliminateAll(transition.guard, choiceNames(transition)));
  }
  return enabledByTransition.get(transition);
}

function failsWhenChoosing(transition: Transition, value: Term): Condition {
  return not(substitute(transition.guard, new Map(choiceNames(transition).map((name) => [name, value]))));
}

/** When the model is stuck at a location or, given a mover, when that cannot move there. */
export function blockedAt(model: Model, location: string | null, mover?: number): Blocked {
  const unchecked: number[] = [];
  const parts: Condition[] = [];
  for (const index of outgoing(model, location)) {
    const transition = model.transitions[index]!;
    if (mover !== undefined && !isStepOf(model, transition, mover)) continue;
    const enabled = enabledWhen(transition);
    if (enabled === undefined) unchecked.push(index);
    parts.push(enabled ? not(enabled) : and(failsWhenChoosing(transition, ZERO), failsWhenChoosing(transition, ONE)));
  }
  return { condition: simplify(all(parts)), unchecked };
}
