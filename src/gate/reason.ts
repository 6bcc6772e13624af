// An `unknown` in a few lines: what is established, what is in the way, and what to try.

import type { Check } from './check.ts';
import type { Advance } from './workers/protocol.ts';
import type { Answer } from './workers/race.ts';

const LONGEST = 400;
const MOST_NAMED = 3;

/** The sentences, with the longest cut short until all fit. */
function fitted(sentences: readonly string[], room: number): string[] {
  const lengthAt = (limit: number): number =>
    sentences.reduce((sum, { length }) => sum + 1 + Math.min(length, limit), -1);
  let limit = room;
  while (lengthAt(limit) > room) limit--;
  return sentences.map((text) =>
    text.length <= limit ? text : `${text.slice(0, limit - 1).replace(/[\ud800-\udbff]$/, '')}…`,
  );
}

function established({ depth, states }: Advance = {}): string | undefined {
  const extents = [
    depth && `within ${depth.toLocaleString('en')} step${depth === 1 ? '' : 's'}`,
    states && states > 1 && `in a sample of ${states.toLocaleString('en')} states`,
  ].filter(Boolean);
  return extents.length > 0 ? `No violation ${extents.join(', or ')}.` : undefined;
}

function advice({ finding, searched, advancing }: Answer, given: readonly string[]): string | undefined {
  const sizes = finding.constants ?? [];
  const constants = sizes.some((name) => given.includes(name)) ? sizes.filter((name) => given.includes(name)) : sizes;
  // Of many, most only name values.
  const names = constants.length <= MOST_NAMED ? ` (${constants.join(', ')})` : '';
  // Only a worker that has read the model knows the formula.
  const isReading = finding.ltl === undefined;
  const remedies = [
    searched && 'hints under "invariants" in the manifest',
    searched && constants.length > 0 && `smaller "constants"${names}`,
    !finding.exhausted && (advancing || (isReading && !searched)) && 'a longer timeout',
  ].filter((remedy) => typeof remedy === 'string');
  return remedies.length > 0
    ? `Try ${new Intl.ListFormat('en', { type: 'disjunction' }).format(remedies)}.`
    : undefined;
}

/** Why a result is `unknown` or `error`. */
export function reasonOf({ timeout, question }: Check, answer: Answer): string | undefined {
  const { finding, interrupted } = answer;
  const { verdict, fault, exhausted, advance, obstacle, growth, reason } = finding;
  if (verdict !== 'unknown') return reason;
  if (fault) return reason && fitted([reason], LONGEST)[0];
  const limit = `The time limit of ${timeout} s was reached.`;
  const cause = interrupted ? 'The run ended first.' : exhausted ? 'No verdict could be reached.' : limit;
  const sentences = [
    cause,
    established(advance),
    growth ?? obstacle,
    reason,
    interrupted
      ? undefined
      : advice(question.log ? { ...answer, searched: false } : answer, Object.keys(question.source.constants ?? {})),
  ];
  return fitted(
    sentences.filter((sentence) => sentence !== undefined),
    LONGEST,
  ).join(' ');
}
