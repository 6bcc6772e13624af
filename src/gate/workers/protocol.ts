import type { Growable } from '../../kernel/enumeration/reachability/memory.ts';
import type { Change } from '../baseline/change.ts';
import type { Environment } from '../baseline/environment/environment.ts';
import type { Question } from '../check.ts';
import type { Survey } from '../manifest/embedded.ts';
import type { ModelInfo, Result } from '../report.ts';

/** What the pool is asked to do for one property. */
export interface Job {
  /**
   * `recheck` accepts or rejects `previous` without a search. `compare` compares the question with `base`, and
   * `losses` the model.
   * `survey` and `constants` only read the model.
   */
  readonly kind: 'decide' | 'recheck' | 'compare' | 'losses' | 'survey' | 'constants';
  readonly question: Question;
  /** The model's other properties. Its invariants share a search, and are lemmas for each other. */
  readonly companions?: readonly Question[];
  /** In seconds. */
  readonly timeout: number;
  readonly vacuity?: boolean;
  /** With `vacuity`, also look for idle transitions. One property of a model is enough for that. */
  readonly inspectModel?: boolean;
  /** What the base commit asked, and the time for each question about the two. */
  readonly base?: { readonly question: Question; readonly expect: Result['expect']; readonly seconds: number };
  /** The constants whose values are wanted. */
  readonly names?: readonly string[];
  /** From an earlier run. It may be anything at all. */
  readonly previous?: Certificate;
  /** In a recheck: the folder for the obligations of `previous`. */
  readonly obligations?: string;
}

/** Encoded evidence, as JSON: for the verdict, and for the side questions on vacuity. */
export type Certificate = readonly [verdict: string, sides?: string];

/** A job as one worker gets it. The first runs every engine, until helpers take over those of their seats. */
export interface Assignment extends Job {
  /** 0 for the first worker, and from 1 for the helpers. */
  readonly seat: number;
  /** Shared with the pool and the other workers; indexed by `FLAG`. */
  readonly flags: Int32Array;
  /** Where the first worker describes a search that the others may join, as JSON. */
  readonly notice: Growable;
}

export const MAX_NOTICE_BYTES = 2 ** 22;

export const FLAG = {
  /** The search is to end: there is a verdict, or the time is spent. */
  stop: 0,
  /** A bit for each helper that is at work. */
  seated: 1,
  /** The `order` of the first counterexample so far, or 0. */
  horizon: 2,
  /** The bytes of `notice`, while its search may be joined. */
  notice: 3,
} as const;

/** How a question and its model differ from the base's. */
export interface Difference {
  /** Whether the formula, the assumptions and the manifest's `init` mean what they meant. */
  readonly same: boolean;
  /** The indices of the transitions that the base lacks. */
  readonly changedTransitions?: readonly number[];
  readonly changes: Change[];
  /** What has not been looked into yet. */
  readonly open: readonly { readonly kind: Change['kind']; readonly subject: string }[];
  /** The base's model, or else one of its formulas, has an error. */
  readonly unread?: { readonly inModel: boolean; readonly reason: string };
}

/** What a model has lost since the base, whatever is asked of it. */
export interface Losses {
  readonly environment?: Environment;
  readonly assertions?: readonly Change[];
  readonly inputs?: readonly Change[];
}

export interface Advance {
  /** So many distinct states show no violation. */
  readonly states?: number;
  /** No violation takes this many steps or fewer. */
  readonly depth?: number;
  /** So many lines of a log have been gone through. */
  readonly lines?: number;
}

type FromResult = 'verdict' | 'reason' | 'reasonPositions' | 'fault' | 'counterexample' | 'proof' | 'technique';
type FromLog = 'divergence' | 'explained';

/** What a worker knows of a job so far. */
export interface Finding extends Pick<Result, FromResult | FromLog | 'warnings' | 'assumptions' | 'obligations'> {
  readonly ltl?: string;
  /** On `unknown`: the search ended before the time did. */
  readonly exhausted?: boolean;
  /** On `holds`: no run has been found, so the verdict may be vacuous. */
  readonly maybeEmpty?: boolean;
  /** On `violated`, while another engine may still find a counterexample that comes first. */
  readonly order?: number;
  /** On `unknown`: what is in the way of a proof, as a sentence. `reason` then has only the engines' notes. */
  readonly obstacle?: string;
  /** On `unknown`: the variables that make the states many, as a sentence. It is told in place of `obstacle`. */
  readonly growth?: string;
  /** The model's constants that may set its size. */
  readonly constants?: readonly string[];
  /** On `unknown`: how far the search has come. */
  readonly advance?: Advance;
  readonly evidence?: Certificate;
  readonly model?: Omit<ModelInfo, 'file'>;
  readonly difference?: Difference;
  readonly losses?: Losses;
  /** Of the constants that the job names. */
  readonly values?: Readonly<Record<string, string>>;
  readonly survey?: Survey;
  /** From the `compare` of a log, which is with no base: the actions that it hides. */
  readonly hidden?: readonly string[];
}

/** What a search could use. */
export interface Seating {
  readonly seats: number;
  /** The milliseconds before an engine of another seat is due. */
  readonly delay?: number;
}

/** Each finding replaces the one before, so whatever was posted last survives if the worker is killed. */
export type WorkerMessage =
  | { readonly kind: 'ready' }
  | ({ readonly kind: 'searching' } & Seating)
  | { readonly kind: 'sharing' }
  | { readonly kind: 'finding'; readonly finding: Finding }
  | { readonly kind: 'done'; readonly memory: number; readonly damaged: boolean };

/** The seconds that the search for some run may take after a proof. */
export function afterVerdictBudget(timeout: number): number {
  return Math.min(Math.max(timeout, 1), 5);
}

/** The seconds that each further side question may take. */
export const IDLE_SECONDS = 2;
