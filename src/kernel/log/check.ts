import type { LogEvent, LogTask } from '../../product/log.ts';
import type { Solver } from '../../smt/solver.ts';
import { demand } from '../rejection.ts';
import type { LogEvidence } from './evidence.ts';
import { Replay, type Visit } from './replay.ts';
import type { StateSet } from './sets.ts';
import type { Stepper } from './stepper.ts';
import { Sweep } from './sweep.ts';

/** The first event that no path explains. */
export interface Divergence {
  readonly event: LogEvent;
  /** The last states of a path that explains all before it. */
  readonly visits: readonly Visit[];
  /** The sets from which its step was tried, and whether they may well hold more states than the model can be in. */
  readonly tried: readonly StateSet[];
  readonly isLoose: boolean;
  /** The one to whose slots they refer. */
  readonly stepper: Stepper;
}

export interface LogVerdict {
  /** How many events are explained, by which moves, and with how many hidden steps. */
  readonly events: number;
  readonly taken: ReadonlySet<number>;
  readonly hiddenSteps: bigint;
  /** Without one, the property holds. */
  readonly divergence?: Divergence;
}

/** Called all the time with the line at hand. It may throw, to end the work. */
export type Pulse = (line: number) => void;

const SHOWN_EVENTS = 6;

/** Throws a `Rejection` unless the evidence is right, and an `InputError` if any line of the log is bad. */
export function checkLog(task: LogTask, evidence: LogEvidence, solver: Solver, pulse: Pulse = () => {}): LogVerdict {
  const { refutation } = evidence;
  const replay = new Replay(task, evidence, solver);
  const sweep = refutation && new Sweep(task, refutation, solver);
  const end = refutation?.events ?? Infinity;
  let divergence: Divergence | undefined;
  let events = 0;
  for (const event of task.events()) {
    pulse(event.line);
    if (divergence !== undefined) continue;
    if (events >= (refutation?.from ?? 0)) sweep?.advance(event, () => pulse(event.line));
    replay.isRecording = events >= end - SHOWN_EVENTS;
    if (sweep === undefined || events < end) {
      replay.explain(event);
      events++;
      continue;
    }
    demand(sweep.arrivals.length === 0, 'no state that the earlier lines can lead to explains the next');
    replay.finish();
    const isLoose = refutation!.widening !== undefined || refutation!.from !== undefined;
    divergence = { event, visits: replay.visits, tried: sweep.tried, isLoose, stepper: sweep.stepper };
  }
  demand(refutation === undefined || divergence !== undefined, 'the log has the line that is refuted');
  replay.finish();
  return { events, taken: replay.taken, hiddenSteps: replay.hiddenSteps, divergence };
}
