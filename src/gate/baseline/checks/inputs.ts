// The inputs of a C program that are gone, with no other in their place.

import type { InputSite } from '../../../formats/sites.ts';
import { distinct } from '../../../logic/lists.ts';
import { type Change, change, possibly, quoted } from '../change.ts';
import { lostOf, type Program } from './program.ts';

export function lostInputs(base: Program, head: Program): Change[] {
  const isAlike = (old: InputSite, current: InputSite): boolean =>
    old.source === current.source && old.function === current.function;
  const lost = lostOf(base, head, (sites) => sites.inputs, [
    (old, current) => isAlike(old, current) && base.textAt(old.span) === head.textAt(current.span),
    isAlike,
    (old, current) => old.source === current.source,
    (old, current) => old.function === current.function,
    () => true,
  ]);
  const copies = ({ sites }: Program, source: string): number =>
    sites.inputs.reduce((sum, each) => sum + (each.source === source ? each.copies : 0), 0);
  const isReplaced = (site: InputSite): boolean => {
    const count = ({ sites }: Program): number => sites.inputs.filter(({ source }) => source === site.source).length;
    // Several calls may have become one function, and several reads of a device one read.
    const isShared = copies(head, site.source) >= copies(base, site.source);
    const isCached = !site.isChoice && head.sites.inputs.some((other) => isAlike(site, other));
    return count(head) < count(base) && (isShared || isCached);
  };
  const changes = lost
    .filter(({ site }) => !isReplaced(site))
    .map(({ site, isOpen }) => {
      const where = `${quoted(site.source)} in ${site.function}, at ${quoted(base.textAt(site.span))},`;
      const message = `The input ${where} ${isOpen ? 'may no longer be reached' : 'is no longer taken'}.`;
      return (isOpen ? possibly : change)('fewer-checks', message);
    });
  return distinct(changes);
}
