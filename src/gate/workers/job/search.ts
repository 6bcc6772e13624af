import { Decision } from '../../../decide/decide.ts';
import type { Horizon, Outcome } from '../../../decide/outcome.ts';
import { enumeration } from '../../../engines/enumeration/enumerate.ts';
import { assisting } from '../../../engines/enumeration/invariant.ts';
import { type Slot, schedule } from '../../../engines/schedule.ts';
import { type LazyZ3, withZ3 } from '../../../smt/z3.ts';
import { decodeVerdictEvidence } from '../../cache/certificate.ts';
import { describeOutcome } from '../../describe.ts';
import { companionsOf, type Prepared } from '../../prepare.ts';
import { type Assignment, type Finding, FLAG, type Seating, type WorkerMessage } from '../protocol.ts';
import { readNotice, writeNotice } from './notice.ts';

/** What a worker lends to each job. */
export interface Resources {
  readonly z3: LazyZ3;
  /** The bytes that one engine may hold. */
  readonly memory?: number;
  readonly post: (message: WorkerMessage) => void;
}

const PROGRESS_MS = 250;
/** Loading a helper's solver slows an enumeration that is about to end, but a large one should not go unhelped. */
const LATEST_HELP_MS = 2500;
const MAX_ORDER = 2 ** 31 - 2;
/** Further helpers only join a shared search. */
const SEATS = 4;
/** To check an enumeration of more states is no quicker than to search anew, which all workers can do together. */
const MOST_RECHECKED = 2_000_000;

/** The worker that runs a seat's engines, given which helpers are at work. */
export function workerOf(seat: number, seated: number): number {
  return [seat, seat % 2].find((worker) => (seated & (1 << worker)) !== 0) ?? 0;
}

/** A helper is due when the first worker would start one of its engines. */
function seatingOf(slots: readonly Slot[]): Seating {
  const due = Math.min(...slots.filter(({ seat }) => seat % 2 === 1).map(({ delay }) => delay));
  const delay = slots.reduce((sum, slot) => sum + Math.max(0, due - slot.delay) * slot.share, 0);
  return { seats: 1 + Math.max(0, ...slots.map(({ seat }) => seat)), delay: Math.min(delay, LATEST_HELP_MS) };
}

function sharedHorizon(flags: Int32Array): Horizon {
  return {
    get: () => (Atomics.load(flags, FLAG.horizon) || Infinity) - 1,
    lower(order): void {
      const value = Math.min(order, MAX_ORDER) + 1;
      for (let seen = 0; seen === 0 || value < seen; ) {
        const found = Atomics.compareExchange(flags, FLAG.horizon, seen, value);
        if (found === seen) return;
        seen = found;
      }
    },
  };
}

/** Runs this worker's engines. A violation has an `order` unless no other worker could find an earlier one. */
export async function search(
  assignment: Assignment,
  prepared: Prepared,
  { z3, memory, post }: Resources,
): Promise<Outcome> {
  const { seat, flags } = assignment;
  const scheduled = schedule(prepared.task);
  // A helper gives a shared search the turns that enumeration has in the first worker.
  const assistant = scheduled
    .filter(({ engine, share }) => engine === enumeration && share === 1)
    .map((slot) => ({ ...slot, engine: assisting(() => readNotice(assignment)) }));
  const slots = [...scheduled, ...assistant];
  const found = (finding: Finding): void => post({ kind: 'finding', finding });
  const isOwn = (slot: Slot): boolean =>
    slot === assistant[0]
      ? seat > 0 && Atomics.load(flags, FLAG.notice) > 0
      : workerOf(slot.seat, Atomics.load(flags, FLAG.seated)) === seat;
  const started = performance.now();
  let announced = seat > 0;
  let unposted: Outcome | undefined;
  let [postedAt, said] = [-Infinity, ''];
  const flush = (): void => {
    if (unposted !== undefined) found(describeOutcome(prepared, unposted));
    [unposted, postedAt] = [undefined, performance.now()];
  };
  if (seat > 0 && seat < SEATS) Atomics.or(flags, FLAG.seated, 1 << seat);
  const previous = decodeVerdictEvidence(assignment.previous);
  const decision = new Decision(prepared.task, {
    solvers: z3,
    slots,
    memory,
    hints: prepared.hints,
    companions: companionsOf(prepared, assignment.companions),
    previous:
      previous?.kind === 'enumeration' && previous.invariant && previous.states > MOST_RECHECKED ? undefined : previous,
    horizon: sharedHorizon(flags),
    wanted(slot): boolean {
      if (!announced) post({ kind: 'searching', ...seatingOf(scheduled) });
      announced = true;
      if (unposted !== undefined && performance.now() - postedAt >= PROGRESS_MS) flush();
      return Atomics.load(flags, FLAG.stop) === 0 && isOwn(slot);
    },
    onProgress(outcome): void {
      // Counts can wait. The rest is posted at once, as the next solver call may never return.
      const words = JSON.stringify([outcome.cycle, outcome.notes]);
      unposted = outcome;
      if (words !== said) flush();
      said = words;
    },
    onShared(shared): void {
      if (assistant.length > 0 && writeNotice(assignment, shared)) post({ kind: 'sharing' });
    },
    onRefuted(outcome): void {
      unposted = outcome;
      // Describing a trace costs time, and most races are over before it would be missed.
      if (performance.now() - started >= PROGRESS_MS) flush();
      else postedAt = started;
    },
  });
  const outcome = await withZ3(z3, () => decision.run());
  const isFinal = slots.every((slot) => !slot.engine.refutes || isOwn(slot));
  return outcome.verdict === 'violated' && isFinal ? { ...outcome, order: undefined } : outcome;
}
