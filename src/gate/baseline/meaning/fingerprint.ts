import { conditionKey } from '../../../logic/condition.ts';
import { digest } from '../../files/digest.ts';
import type { Change } from '../change.ts';
import { meaningOf } from './implication.ts';
import type { Version } from './versions.ts';

/** A message may name a definition and not its value, so a label needs this to tell that it was loosened further. */
export function withFingerprint(change: Change, { task, terms, ownDiscard }: Version): Change {
  const { model, property, assumptions } = task;
  const discards = model.transitions.filter(({ to }) => to === ownDiscard).map(({ guard }) => guard);
  const parts =
    change.kind === 'reworded'
      ? [meaningOf(terms.formula(property))]
      : [
          ...assumptions.map((formula) => meaningOf(terms.formula(formula))),
          ...[model.init, ...discards].map((condition) => conditionKey(terms.condition(condition))),
        ];
  return change.kind === 'vacuous' ? change : { ...change, fingerprint: digest(...parts.sort()) };
}
