import type { Message, Result, TransitionInfo } from '../gate/report.ts';
import { type Step, visitsOf } from './steps.ts';
import { count, listOf, place } from './words.ts';

/** What a reviewer needs first, in the order in which every format gives it. */
export interface Cause {
  /** The transitions that the run takes and that this change added or edited. */
  changed: TransitionInfo[];
  /** Why the verdict is what it is. */
  why?: string;
  /** What keeps each process or action from moving. */
  waits: Message[];
}

export function causeOf(result: Result, steps: readonly Step[], mostWaits: number): Cause {
  const waits: Message[] = result.counterexample?.waiting ?? [];
  const more = waits.length - mostWaits;
  return {
    changed: visitsOf(steps).flatMap(({ edited, transition }) => (edited ? transition : [])),
    why: result.reason ?? result.counterexample?.explanation,
    waits:
      more > 1 ? [...waits.slice(0, mostWaits), { message: `${count(more, 'other')} cannot or do not move.` }] : waits,
  };
}

/** As plain sentences, for a format that has one message. */
export function causeSentences(result: Result, steps: readonly Step[]): string[] {
  const { changed, why, waits } = causeOf(result, steps, 5);
  const lines = changed.map(({ position, text }) => `${place(position)} (${text})`);
  return [
    ...(lines.length > 0 ? [`The run takes what this change edited: ${listOf(lines, 2)}.`] : []),
    ...(why ? [why] : []),
    ...waits.map(({ message }) => message),
  ];
}
