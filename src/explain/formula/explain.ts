import { isStateFormula } from '../../ltl/atoms.ts';
import type { Formula } from '../../ltl/formula.ts';
import { type Explanation, Narrator, type Reason } from './narrator.ts';
import { apparentTimeline, establishedTimeline, type ShownRun } from './timeline.ts';

/** What only the model can tell of a run. */
export interface Background {
  /** Its end is no ordinary one. */
  readonly deadlock?: boolean;
  /** Why a state formula has its value in one of `states`, as a clause to follow "where". */
  readonly circumstances?: (formula: Formula, index: number) => string;
}

function endOf({ states }: ShownRun, numbers: readonly bigint[], deadlock: boolean): string | undefined {
  const end = numbers[states.findIndex(({ location }) => location === null)];
  if (end === undefined) return undefined;
  return deadlock ? `the run deadlocks at step ${end - 1n}: nothing can move` : `the run ends after step ${end - 1n}`;
}

function loopOf({ kind, loop }: ShownRun, numbers: readonly bigint[]): string | undefined {
  if (loop === undefined) return undefined;
  const [first, last] = [numbers[loop], numbers.at(-1)];
  if (kind === 'recurrent-set') return `from step ${first} on, the run can stay in its loop for ever`;
  return first === last ? `step ${first} repeats for ever` : `steps ${first} to ${last} repeat for ever`;
}

/** Says in a sentence or two why `run` violates `property`, which the kernel has confirmed. */
export function explainViolation(property: Formula, run: ShownRun, background: Background = {}): Explanation {
  let position = -1n;
  const numbers = run.states.map(({ skipped = 0n }) => {
    position += skipped + 1n;
    return position;
  });
  const end = endOf(run, numbers, background.deadlock === true);
  const established = new Narrator(establishedTimeline(property, run), numbers, false, end).why(property, 0, false)!;
  const apparent = (): Reason | undefined => {
    const timeline = apparentTimeline(property, run);
    return timeline.truth(property, 0) ? undefined : new Narrator(timeline, numbers, true, end).why(property, 0, false);
  };
  const { clauses, culprit, obligation, unmet, awaited } = (established.bare && apparent()) || established;
  const where = culprit && background.circumstances?.(culprit.formula, culprit.index);
  const sequel = end !== undefined && clauses.includes(end) ? undefined : (end ?? loopOf(run, numbers));
  // That something holds does not sound like a failure.
  const isForbidden = property.kind === 'always' && property.operand.kind === 'not' && isStateFormula(property.operand);
  const cause = clauses.join(', and ') + (where ? `, where ${where}` : '');
  const sentences = [
    cause,
    ...(isForbidden && !clauses.includes(end!) ? ['the property forbids that'] : []),
    ...(sequel ? [sequel] : []),
  ];
  return {
    explanation: sentences.map((sentence) => `${sentence[0]!.toUpperCase()}${sentence.slice(1)}.`).join(' '),
    obligation,
    unmet,
    awaited,
  };
}
