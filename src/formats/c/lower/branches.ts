// What a trace says of a test. It only explains, and no verdict rests on it.

import type { StatementOf } from '../parse/tree.ts';
import type { Place } from '../place.ts';

/** Where a test stands. */
export interface Surroundings {
  /** The statement or expression of which it is an operand. */
  readonly within: Place;
  /** It is under a `!`, which is told with it so that `true` leads where a reader of the line expects. */
  readonly isNegated?: boolean;
}

const LOOKAROUND = 40;

/** What one use of a macro produces has one place, whose text does not show what is tested. */
export function isHidden(test: Place, within: Place): boolean {
  return test.source === within.source && test.start === within.start && test.end === within.end;
}

/** The keyword whose brackets hold just this. It is read from the text, as a macro may have supplied the statement's. */
export function keywordAround({ source: { text }, start, end }: Place): string | undefined {
  if (!/^\s*\)/.test(text.slice(end, end + LOOKAROUND))) return undefined;
  return /\b(if|while|switch)\s*\(\s*$/.exec(text.slice(Math.max(0, start - LOOKAROUND), start))?.[1];
}

/** `case IDLE`, or `case 1 ... 5`. */
export function caseName({ values }: StatementOf<'case'>): string {
  const texts = values.map(({ at: { source, start, end } }) => source.text.slice(start, end).replace(/\s+/g, ' '));
  return `case ${texts.join(' ... ')}`;
}
