import type { PartialResult, SharedSearch } from '../engines/engine.ts';
import type { Slot } from '../engines/schedule.ts';
import type { Evidence } from '../kernel/evidence.ts';
import type { Trace } from '../kernel/trace.ts';
import type { Formula } from '../ltl/formula.ts';
import type { Task } from '../product/task.ts';
import type { SolverSource } from '../smt/solver.ts';

/** Lets the workers on one task agree on a counterexample. Work is counted as the schedule counts it. */
export interface Horizon {
  /** The least work after which some worker had a counterexample. */
  get(): number;
  lower(work: number): void;
}

export interface DecideOptions {
  readonly solvers: SolverSource;
  /** Asked between slices, with the work that the engine has done. It ends an engine or hands it to another worker. */
  readonly wanted: (slot: Slot, work: number) => boolean;
  /** In place of the schedule's. */
  readonly slots?: readonly Slot[];
  readonly horizon?: Horizon;
  /** The bytes that one engine may hold. */
  readonly memory?: number;
  /** Nobody will read the trace, so it is not shortened. */
  readonly anyTrace?: boolean;
  /** Invariants that the user offers. They are checked, never trusted. */
  readonly hints?: readonly Formula[];
  /** The other properties of the model. They may be false. */
  readonly companions?: () => readonly Task[];
  /** Evidence from an earlier run. It is tried first, and can only save or cost time. */
  readonly previous?: Evidence;
  /** Told what an `unknown` would say so far, in case the worker is stopped inside a solver call. */
  readonly onProgress?: (outcome: Undecided) => void;
  /** Told of a search that other workers may join, and with `false` of its end. */
  readonly onShared?: (search: SharedSearch | false) => void;
  /** Told of a violation while the other engines may still find an earlier one. */
  readonly onRefuted?: (outcome: Refuted) => void;
}

interface Decided {
  readonly evidence: Evidence;
  /** `recheck` when `previous` was accepted as it was. */
  readonly technique: string;
}

export interface Proved extends Decided {
  readonly verdict: 'holds';
  /** The proof in words, a sentence a line. */
  readonly summary: readonly string[];
}

export interface Refuted extends Decided {
  readonly verdict: 'violated';
  /** Of the written model. */
  readonly trace: Trace;
  /** Of several counterexamples to one task, the one that comes first is shown. */
  readonly order?: number;
}

/** Its states and transitions are those of the written model. */
export interface Undecided extends Partial<Pick<PartialResult, 'states' | 'depth' | 'cti' | 'growth'>> {
  readonly verdict: 'unknown';
  /** Whether every wanted engine ran out of ideas, rather than out of time. */
  readonly exhausted: boolean;
  /** The indices of the model's transitions on the cycle that could be neither ranked nor repeated. */
  readonly cycle: readonly number[];
  /** Evidence that the kernel rejected, a search that failed, or a hint that was of no use. */
  readonly notes: readonly string[];
  /** A search ended in an exception, which is a fault of the tool. */
  readonly fault?: true;
}

export type Outcome = Proved | Refuted | Undecided;
