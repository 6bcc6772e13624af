import { junctionOf } from '../../../ltl/atoms.ts';
import type { Formula } from '../../../ltl/formula.ts';
import { printFormula } from '../../../ltl/print.ts';
import { type Change, change, listed, oneLine, possibly, quoted } from '../change.ts';
import { changedNames } from './definitions.ts';
import { implication, meaningOf } from './implication.ts';
import { roles, type Version, type Versions } from './versions.ts';

function property({ terms, task }: Version): Formula {
  return terms.formula(task.property);
}

function assumptions({ terms, task }: Version): Formula[] {
  return task.assumptions.map((formula) => terms.formula(formula));
}

/** The manifest's come last. */
function assumptionText({ task, question: { assume } }: Version, index: number): string {
  return assume[index - task.assumptions.length + assume.length]?.text ?? printFormula(task.assumptions[index]!);
}

function because(versions: Versions, text: string): string {
  const names = changedNames(versions, text).map(quoted);
  return names.length === 0 ? 'a name in it has another meaning' : `the definition of ${listed(names)} changed`;
}

function rewording(versions: Versions): Change[] {
  const { lax, strict } = roles(versions);
  // What a step that leaves a type is follows from the model, and is nobody's wording.
  const verdict = strict.embedded?.mandatory ? 'holds' : implication(versions, property(strict), property(lax));
  if (verdict === 'holds') return [];
  const [before, after] = [versions.base.question.ltl.text, versions.head.question.ltl.text];
  const names = changedNames(versions, after).map(quoted);
  const what =
    oneLine(before) === oneLine(after)
      ? `The formula ${quoted(after)} is as it was, but ${because(versions, after)}.`
      : `The formula changed from ${quoted(before)} to ${quoted(after)}${names.length > 0 ? `, and ${because(versions, after)}` : ''}.`;
  const effect = versions.reversed
    ? 'a run that used to be allowed can be the expected violation'
    : 'it allows a run that it used to forbid';
  return [
    verdict === 'violated'
      ? change('reworded', `${what} So ${effect}.`)
      : possibly('reworded', `${what} The checker cannot tell whether ${effect}.`),
  ];
}

function restrictions(versions: Versions): Change[] {
  const { lax, strict } = roles(versions);
  const granted = assumptions(lax);
  const known = new Set(granted.map(meaningOf));
  const texts = new Set(granted.map((_, i) => oneLine(assumptionText(lax, i))));
  return assumptions(strict).flatMap((assumption, i) => {
    const verdict = known.has(meaningOf(assumption))
      ? 'holds'
      : implication(versions, junctionOf('and', granted), assumption);
    if (verdict === 'holds') return [];
    const text = assumptionText(strict, i);
    const cause = texts.has(oneLine(text)) ? `, as ${because(versions, text)}` : '';
    const [kind, claim] = versions.reversed
      ? (['downgraded', `expected violation no longer has to meet ${quoted(text)}`] as const)
      : (['new-assumptions', `assumption ${quoted(text)} excludes runs that used to count`] as const);
    return verdict === 'violated'
      ? change(kind, `The ${claim}${cause}.`)
      : possibly(kind, `The checker cannot tell whether the ${claim}${cause}.`);
  });
}

/** Whether the formula and the assumptions mean what they meant. */
export function sameFormulas({ base, head }: Versions): boolean {
  const key = (version: Version): string =>
    [
      version.embedded?.mandatory || meaningOf(property(version)),
      ...new Set(assumptions(version).map(meaningOf).sort()),
    ].join();
  return key(base) === key(head);
}

export function changedFormulas(versions: Versions): Change[] {
  const changes = [...rewording(versions), ...restrictions(versions)];
  const { lax, strict } = roles(versions);
  const differ = (part: (version: Version) => Formula): boolean => meaningOf(part(lax)) !== meaningOf(part(strict));
  const assumed = (version: Version): Formula => junctionOf('and', assumptions(version));
  if (changes.length === 0 || !differ(property) || !differ(assumed)) return changes;
  // A premise may have moved between the formula and the assumptions.
  const whole = (version: Version): Formula => ({ kind: 'implies', left: assumed(version), right: property(version) });
  return implication(versions, whole(strict), whole(lax)) === 'holds' ? [] : changes;
}
