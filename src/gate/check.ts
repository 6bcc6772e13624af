import type { Excerpt } from './manifest/excerpt.ts';
import type { Message, Position } from './report.ts';

export interface ModelFile {
  /** As reports show it. */
  readonly file: string;
  /** Absolute, with links resolved, and inside the workspace. */
  readonly path: string;
  readonly entry?: string;
}

/** What is asked of a model, before any of it is parsed. */
export interface Question {
  readonly source: ModelFile;
  readonly ltl: Excerpt;
  readonly init: readonly Excerpt[];
  readonly assume: readonly Excerpt[];
  readonly invariants: readonly Excerpt[];
}

/** One property of one model, with every default filled in. */
export interface Check {
  /** The path relative to the manifest. */
  readonly model: string;
  readonly property: string;
  readonly question: Question;
  /** Why the model cannot be read. The check is then an error, and `question.source.path` is empty. */
  readonly problem?: Message;
  readonly position?: Position;
  readonly description?: string;
  readonly expect: 'holds' | 'violated';
  readonly severity: 'error' | 'warning';
  readonly onUnknown: 'fail' | 'warn';
  /** In seconds. */
  readonly timeout: number;
  readonly vacuity: boolean;
  /** Whether this is the property of its model that also looks for idle transitions. */
  readonly inspectModel?: boolean;
}

export const DEFAULTS = { expect: 'holds', severity: 'error', onUnknown: 'fail', timeout: 60, vacuity: true } as const;

/** Identifies a property across runs, shards and commits. */
export function keyOf({ model, property }: Pick<Check, 'model' | 'property'>): string {
  return JSON.stringify([model, property]);
}
