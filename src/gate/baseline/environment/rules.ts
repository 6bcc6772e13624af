// Which actions and transitions of an `.its` model's base the head goes on with, renamed or edited as they may be.

import type { Body, Rule } from '../../../formats/its/syntax.ts';
import { matchUp } from '../match.ts';
import type { Outline, Section } from './outline.ts';

export interface Correspondence {
  /** The head's section for each of the base's, but for a process that was deleted. */
  readonly sections: ReadonlyMap<Section, Section>;
  readonly rules: ReadonlyMap<Rule, Rule>;
  /** The head's name for one that only the base has. */
  readonly renamed: ReadonlyMap<string, string>;
}

/** What the tests compare of a rule. */
interface Traits {
  readonly rule: Rule;
  readonly words: string;
  readonly shape: string;
  /** Its words from `when` on, and from `do` on. */
  readonly clauses: string;
  readonly effect: string;
}

function traitsOf(outline: Outline, other: Outline, rule: Rule): Traits {
  const shape = outline.shapeOf(rule, other);
  const from = (keyword: RegExp): string => (keyword.test(shape) ? shape.slice(shape.search(keyword)) : '');
  return { rule, words: outline.wordsIn(rule), shape, clauses: from(/ (when|do) /), effect: from(/ do /) };
}

function pairRules(
  base: Outline,
  head: Outline,
  old: Body,
  current: Body,
  renamed: Map<string, string>,
): [Rule, Rule][] {
  const now = (name: string): string => renamed.get(name) ?? name;
  const isNamesake = ({ rule: a }: Traits, { rule: b }: Traits): boolean =>
    'name' in a
      ? 'name' in b && a.name.text === b.name.text
      : 'from' in b && now(a.from) === b.from && now(a.to) === b.to;
  // A transition that was led elsewhere is deleted if it was the only way to its target.
  const isEntered = (location: string): boolean =>
    !current.locations.has(location) ||
    current.rules.some((rule) => 'to' in rule && rule.to === location && rule.from !== location);
  const isRedirected = ({ rule: a, clauses }: Traits, { rule: b }: Traits): boolean =>
    'from' in a &&
    'from' in b &&
    now(a.from) === b.from &&
    isEntered(now(a.to)) &&
    (clauses !== '' || !old.locations.has(b.to));
  const pairs = matchUp(
    old.rules.map((rule) => traitsOf(base, head, rule)),
    current.rules.map((rule) => traitsOf(head, base, rule)),
    [
      (a, b) => a.words === b.words,
      (a, b) => {
        if (a.shape !== b.shape) return false;
        const [before, after] = [base.tokensIn(a.rule), head.tokensIn(b.rule)];
        for (const [i, { text }] of before.entries()) if (text !== after[i]!.text) renamed.set(text, after[i]!.text);
        return true;
      },
      (a, b) => isNamesake(a, b) && a.effect === b.effect,
      (a, b) => isNamesake(a, b) && a.clauses.replace(a.effect, '') === b.clauses.replace(b.effect, ''),
      isNamesake,
      (a, b) => 'name' in a.rule && 'name' in b.rule && a.effect !== '' && a.effect === b.effect,
      (a, b) => isRedirected(a, b) && a.clauses === b.clauses,
    ],
  );
  return [...pairs].map(([a, b]) => [a.rule, b.rule]);
}

export function correspondenceOf(base: Outline, head: Outline): Correspondence {
  const shapes = (outline: Outline, other: Outline, { body }: Section): string[] =>
    body.rules.map((rule) => outline.shapeOf(rule, other));
  const processes = matchUp(base.processes, head.processes, [
    (a, b) => a.name === b.name,
    (a, b) => shapes(base, head, a).some((shape) => shapes(head, base, b).includes(shape)),
  ]);
  const sections = new Map([[base.top, head.top], ...processes]);
  const renamed = new Map([...processes].map(([a, b]) => [a.name, b.name]));
  const rules = new Map([...sections].flatMap(([a, b]) => pairRules(base, head, a.body, b.body, renamed)));
  return { sections, rules, renamed };
}
