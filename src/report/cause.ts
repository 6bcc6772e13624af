import type { Message, Report, Result, TransitionInfo } from '../gate/report.ts';
import { distinct } from '../logic/lists.ts';
import { modelOf } from './results.ts';
import { type Step, visitsOf } from './steps.ts';
import { count, listOf, place } from './words.ts';

/** What a reviewer needs first, in the order in which every format gives it. */
export interface Cause {
  /** The transitions that the run takes or waits at, and that this change added or edited. */
  changed: TransitionInfo[];
  /** Why the verdict is what it is. */
  why?: string;
  /** What keeps each process or action from moving. */
  waits: Message[];
}

/** The edited transitions that hold something up, each line once. */
export function changedWaitsOf(result: Result, report: Report): TransitionInfo[] {
  const transitions = modelOf(result, report)?.transitions ?? [];
  const changed = (result.counterexample?.changedWaits ?? []).flatMap((index) => transitions[index] ?? []);
  return distinct(changed, ({ position }) => place(position));
}

export function causeOf(result: Result, report: Report, steps: readonly Step[], mostWaits: number): Cause {
  const waits: Message[] = result.counterexample?.waiting ?? [];
  const more = waits.length - mostWaits;
  const taken = visitsOf(steps).flatMap(({ edited, transition }) => (edited ? transition : []));
  return {
    changed: distinct([...taken, ...changedWaitsOf(result, report)], ({ position }) => place(position)),
    why: result.reason ?? result.counterexample?.explanation,
    waits:
      more > 1 ? [...waits.slice(0, mostWaits), { message: `${count(more, 'other')} cannot or do not move.` }] : waits,
  };
}

/** As plain sentences, for a format that has one message. */
export function causeSentences(result: Result, report: Report, steps: readonly Step[]): string[] {
  const { changed, why, waits } = causeOf(result, report, steps, 5);
  const verb = result.counterexample?.changedWaits ? 'takes or waits at' : 'takes';
  const lines = changed.map(({ position, text }) => `${place(position)} (${text})`);
  return [
    ...(lines.length > 0 ? [`The run ${verb} what this change edited: ${listOf(lines, 2)}.`] : []),
    ...(why ? [why] : []),
    ...waits.map(({ message }) => message),
  ];
}
