import type { NamedLog } from '../explain/log/divergence.ts';
import { squeezed } from '../formats/log/actions.ts';
import type { LogFile } from '../formats/log/lines.ts';
import { readLog } from '../formats/log/read.ts';
import { groupBy } from '../logic/graph.ts';
import type { Model } from '../model/model.ts';
import { kindOf, type NamedStep, namedSteps } from '../model/step-names.ts';
import { systemOf } from '../product/log.ts';
import { InputError } from '../syntax/diagnostic.ts';
import { nearest, quote } from '../syntax/suggest.ts';
import type { Excerpt } from './manifest/excerpt.ts';
import { matchesWildcards } from './manifest/only.ts';

/** A pattern that matches nothing is an error. */
export function hiddenSteps(steps: readonly NamedStep[], patterns: readonly Excerpt[]): NamedStep[] {
  const hidden = patterns.flatMap(({ text, span }) => {
    const matches = (name: string): boolean => matchesWildcards(squeezed(text), squeezed(name));
    // As in a line, a name outside the processes comes before the same one inside them.
    const exact = text.includes('*') ? [] : steps.filter(({ name, family }) => matches(name) || matches(family));
    const found = exact.length > 0 ? exact : steps.filter(({ spellings }) => spellings.some(matches));
    if (found.length > 0) return found;
    const best = nearest(text, new Set(steps.map(({ family }) => family)));
    const advice = best === undefined ? '' : ` Did you mean ${quote(best)}?`;
    throw new InputError(`The model has no action or transition ${quote(text)} to hide.${advice}`, span);
  });
  return [...new Set(hidden)].sort((a, b) => a.move - b.move);
}

/** Names for some of the steps: one for all copies of a step, where all are among them. */
export function namesAmong(steps: readonly NamedStep[], some: readonly NamedStep[]): string[] {
  const among = new Set(some);
  return [...groupBy(steps, ({ name }) => kindOf(name))].flatMap(([kind, copies]) =>
    copies.every((step) => among.has(step))
      ? kind
      : [...new Set(copies.filter((step) => among.has(step)).map(({ name }) => name))],
  );
}

/** The manifest's `init` is already part of the model's. */
export function prepareLog(model: Model, log: LogFile, patterns: readonly Excerpt[]): NamedLog {
  const steps = namedSteps(model);
  const hidden = hiddenSteps(steps, patterns).map(({ move }) => move);
  return { file: log.file, steps, task: { ...systemOf(model), hidden, events: readLog(log, model, steps) } };
}
