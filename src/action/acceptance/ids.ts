// Short names for weakenings, by which a comment remembers what a label was given for.

import { digest } from '../../gate/files/digest.ts';
import type { Weakening } from '../../gate/report.ts';

/** More would crowd out the comment, so they share one name. */
const MAX_IDS = 500;
const HALF = 8;

/** The first half names the property and the kind of change, and the second the change itself. */
function idOf(weakenings: readonly Weakening[]): string {
  const half = (part: (weakening: Weakening) => string[]): string =>
    digest(
      weakenings
        .map((each) => digest(...part(each)))
        .sort()
        .join(),
    ).slice(0, HALF);
  return (
    half(({ model, property, kind }) => [model, property, kind]) +
    half(({ message, fingerprint }) => (fingerprint === undefined ? [message] : [message, fingerprint]))
  );
}

export function idsOf(weakenings: readonly Weakening[]): string[] {
  return weakenings.length > MAX_IDS ? [idOf(weakenings)] : weakenings.map((each) => idOf([each]));
}

/** Those that `ids` name. After a merge the same change may read differently, so it is then matched `loosely`. */
export function named(
  weakenings: readonly Weakening[],
  ids: readonly string[],
  match: 'exactly' | 'loosely',
): readonly Weakening[] {
  const part = (id: string): string => (match === 'exactly' ? id : id.slice(0, HALF));
  const known = new Set(ids.map(part));
  return known.has(part(idOf(weakenings))) ? weakenings : weakenings.filter((each) => known.has(part(idOf([each]))));
}
