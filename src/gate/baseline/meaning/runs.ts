// What a model itself says of the runs that count: its fairness, its pauses, and the paths that it discards.

import { and, type Condition, conditionKey, not } from '../../../logic/condition.ts';
import { groupBy } from '../../../logic/graph.ts';
import { moversOf } from '../../../model/fairness.ts';
import type { Transition } from '../../../model/model.ts';
import { DEFAULT_EFFORT } from '../../../smt/solver.ts';
import { digest } from '../../files/digest.ts';
import { type Change, change, listed, possibly, quoted } from '../change.ts';
import { roles, type Version, type Versions } from './versions.ts';

const STRENGTHS = ['none', 'weak', 'strong'];

/** `steps` is the same for a mover that was only renamed, and for another copy of it. */
function moversIn({ task: { model }, textAt }: Version): { name: string; steps: string; strength: number }[] {
  const ofProcess = groupBy(model.transitions, ({ process }) => process);
  const ofAction = groupBy(model.transitions, ({ action }) => action);
  return moversOf(model).map(({ name, fairness }, i) => {
    const own = i < model.processes.length ? ofProcess.get(i) : ofAction.get(i - model.processes.length);
    const words = new Set(name.match(/\w+/g)?.slice(0, 1));
    const steps = (own ?? []).map(({ span }) => textAt(span).replace(/\w+/g, (word) => (words.has(word) ? '' : word)));
    return { name, steps: digest(...new Set(steps.sort())), strength: STRENGTHS.indexOf(fairness) };
  });
}

function addedFairness(versions: Versions): Change[] {
  const { lax, strict } = roles(versions);
  // That of handlers is a key of the manifest, and is compared there.
  if (strict.task.model.handlers !== undefined) return [];
  if (moversOf(strict.task.model).every(({ fairness }) => fairness === 'none')) return [];
  const old = moversIn(lax);
  const family = (name: string): string => name.replace(/[[(].*?[\])]/g, '');
  const [byName, bySteps] = [groupBy(old, ({ name }) => name), groupBy(old, ({ steps }) => steps)];
  const byFamily = groupBy(old, ({ name }) => family(name));
  const fairer = moversIn(strict).filter(({ name, steps, strength }) => {
    const counterparts = byName.get(name) ?? byFamily.get(family(name)) ?? bySteps.get(steps);
    // A mover that the head lacks excludes none of its runs.
    if (counterparts === undefined) return strength > 0 && !versions.reversed;
    return counterparts.some((other) => other.strength < strength);
  });
  const names = listed(fairer.map(({ name }) => name));
  if (fairer.length === 0) return [];
  return versions.reversed
    ? [change('downgraded', `The expected violation has to be less fair to ${names}.`)]
    : [change('new-assumptions', `More fairness is assumed of ${names}.`)];
}

function lostPause(versions: Versions): Change[] {
  const { lax, strict } = roles(versions);
  const pauses = ({ model }: Version): boolean => model.transitions.some(({ stutter }) => stutter);
  if (!pauses(lax) || pauses(strict)) return [];
  return versions.reversed
    ? [change('downgraded', "With 'stutter', a pause can be the expected violation.")]
    : [change('new-assumptions', "'stutter' was removed, so runs that pause no longer count.")];
}

/**
 * A C program narrows its inputs by `__VERIFIER_assume`, as a model does by `init`. A guard says nothing of its place,
 * so each old discard accounts for one new one at most.
 */
function addedDiscards(versions: Versions): Change[] {
  const { lax, strict } = roles(versions);
  const discards = ({ model, ownDiscard }: Version): Transition[] =>
    model.transitions.filter(({ to }) => to === ownDiscard);
  const old = discards(lax).map(({ guard }) => lax.terms.condition(guard));
  const uncovered = (
    transitions: Transition[],
    covers: (other: Condition, guard: Condition) => boolean,
  ): Transition[] =>
    transitions.filter((transition) => {
      const guard = strict.terms.condition(transition.guard);
      const index = old.findIndex((other) => covers(other, guard));
      if (index >= 0) old.splice(index, 1);
      return index < 0;
    });
  const solver = strict.inquiry.solvers.create();
  const added = uncovered(
    uncovered(discards(strict), (other, guard) => conditionKey(other) === conditionKey(guard)),
    (other, guard) => solver.check(and(guard, not(other)), DEFAULT_EFFORT) === 'unsat',
  );
  const places = listed([...new Set(added.map(({ span }) => quoted(strict.textAt(span))))]);
  if (added.length === 0) return [];
  return versions.reversed
    ? [possibly('downgraded', `The expected violation may be a run that the base discards at ${places}.`)]
    : [possibly('new-assumptions', `The model may discard runs that used to count, at ${places}.`)];
}

export function lostRuns(versions: Versions): Change[] {
  return [...addedFairness(versions), ...lostPause(versions), ...addedDiscards(versions)];
}
