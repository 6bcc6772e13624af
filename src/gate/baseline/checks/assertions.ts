// The assertions of a C program that the base reaches, and that are gone, out of reach or have another condition.

import type { Assertion, Sites } from '../../../formats/sites.ts';
import { distinct } from '../../../logic/lists.ts';
import { type Change, change, listed, possibly, quoted } from '../change.ts';
import { matchUp } from '../match.ts';
import { lostOf, type Program } from './program.ts';

/** Whether `current` asks all that `old` does. A name may differ if the program no longer has the one, and had not the other. */
function implies(current: Assertion, old: Assertion, head: Sites, base: Sites): boolean {
  const isKnown = (word: string, { locals }: Assertion, { identifiers }: Sites): boolean =>
    (word.startsWith('local ') ? locals : identifiers).has(word.slice(word.indexOf(' ') + 1));
  const isRenamed = (before: string, after: string): boolean =>
    [before, after].every((word) => /^(local|name) /.test(word)) &&
    !isKnown(before, current, head) &&
    !isKnown(after, old, base);
  return (
    old.words.length === current.words.length &&
    old.words.every((word, i) => word === current.words[i] || isRenamed(word, current.words[i]!)) &&
    (old.bound === undefined ? current.bound === undefined : current.bound !== undefined && current.bound <= old.bound)
  );
}

export function lostAssertions(base: Program, head: Program): Change[] {
  const isKept = (old: Assertion, current: Assertion): boolean => implies(current, old, head.sites, base.sites);
  const isAtHome = (old: Assertion, current: Assertion): boolean => old.function === current.function;
  const tests = [(old: Assertion, current: Assertion) => isAtHome(old, current) && isKept(old, current), isKept];
  const paired = matchUp(base.sites.assertions, head.sites.assertions, tests);
  const kept = new Set(paired.values());
  const added = head.sites.assertions.filter((each) => !kept.has(each));

  const lost = lostOf(base, head, (sites) => sites.assertions, tests).map(({ site, isOpen }) => {
    const text = base.textAt(site.span);
    const others = added.filter((each) => isAtHome(site, each)).map(({ span }) => head.textAt(span));
    const fate = paired.has(site)
      ? `${isOpen ? 'may' : 'can'} no longer be reached`
      : others.includes(text)
        ? 'has another condition, as a macro or constant in it changed'
        : others.length > 0
          ? `has given way to ${listed(distinct(others).map(quoted))}`
          : 'is gone';
    const what = site.isTest ? 'The test' : 'The assertion';
    return (isOpen ? possibly : change)('fewer-checks', `${what} ${quoted(text)} in ${site.function} ${fate}.`);
  });
  return distinct(lost);
}
