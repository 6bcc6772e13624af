import type { Site, Sites } from '../../../formats/sites.ts';
import type { Span } from '../../../syntax/source.ts';
import type { Firing, FiringIn } from '../firing.ts';
import { matchUp } from '../match.ts';

/** One version of a C program. */
export interface Program {
  readonly sites: Sites;
  readonly textAt: (span: Span) => string;
  readonly firing: FiringIn;
}

/**
 * The sites that the base reaches, and for which the head reaches no match. One that neither is seen to reach is left
 * out, or a program that is too large to tell would be weakened by every change.
 */
export function lostOf<Kind extends Site>(
  base: Program,
  head: Program,
  sitesOf: (sites: Sites) => readonly Kind[],
  tests: readonly ((old: Kind, current: Kind) => boolean)[],
): { site: Kind; isOpen: boolean }[] {
  const [before, after] = [sitesOf(base.sites), sitesOf(head.sites)];
  const firingOf = (program: Program, sites: readonly Kind[]): Map<Kind, Firing> => {
    const found = program.firing(sites.map(({ span }) => span));
    return new Map(sites.map((site, i) => [site, found[i] === 'idle' ? 'fires' : found[i]!]));
  };
  if (before.length === 0) return [];
  const now = firingOf(head, after);
  const among = (firing: Firing): Kind[] => after.filter((site) => now.get(site) === firing);
  if (matchUp(before, among('fires'), tests).size === before.length) return [];

  // Those that the base is seen to reach choose first.
  const then = firingOf(base, before);
  const [reached, open] = (['fires', 'open'] as const).map((firing) =>
    before.filter((site) => then.get(site) === firing),
  );
  const sure = matchUp(reached!, among('fires'), tests);
  const taken = new Set(sure.values());
  const rest = after.filter((site) => now.get(site) !== 'never' && !taken.has(site));
  const left = [...reached!.filter((site) => !sure.has(site)), ...open!];
  const unsure = matchUp(left, rest, tests);
  return left
    .filter((site) => then.get(site) === 'fires' || !unsure.has(site))
    .map((site) => ({ site, isOpen: then.get(site) === 'open' || unsure.has(site) }));
}
