import type { ReadOptions } from '../formats/specification.ts';
import type { Mixture } from './files/mixture.ts';
import type { Workspace } from './files/workspace.ts';
import type { Excerpt } from './manifest/excerpt.ts';
import type { Message, Position } from './report.ts';

/** How to read a model, as plain data. Paths are relative to the working directory. */
export interface Reading extends Omit<ReadOptions, 'open' | 'constants'> {
  readonly constants?: Readonly<Record<string, string>>;
}

export interface ModelFile extends Reading {
  /** As reports show it. */
  readonly file: string;
  /** Absolute, with links resolved, and inside the workspace. */
  readonly path: string;
  /** Where the files that it includes are looked for. The default is the working directory, with no confinement. */
  readonly workspace?: Workspace;
  /** What to read in place of the file's own text. */
  readonly mixture?: Mixture;
}

/** One log that a model has to explain. */
export interface LogQuestion extends Pick<ModelFile, 'file' | 'path'> {
  /** What a glob adds to the property's name, as in ` [a.ndjson]`. */
  readonly label: string;
  readonly hidden: readonly Excerpt[];
}

/** What is asked of a model, before any of it is parsed. */
export interface Question {
  readonly source: ModelFile;
  /** For an embedded property, its text and place in the model's file. For a log, its path or glob. */
  readonly ltl: Excerpt;
  /** The name of a property that the model's file states. */
  readonly embedded?: string;
  readonly log?: LogQuestion;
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
  /** Of the model's options and of every file that it reads. Present for a C model when a run compares versions. */
  readonly modelDigest?: string;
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
  /** The other properties of its model that start in the same states. */
  readonly companions?: readonly Question[];
}

export const DEFAULTS = { expect: 'holds', severity: 'error', onUnknown: 'fail', timeout: 60, vacuity: true } as const;

/** Equal for equal options. */
export function readingKey(reading: Reading): string {
  const { entry, constants = {}, integers, sources, include, stubs, volatile, interrupts = [] } = reading;
  const handlers = interrupts.map(({ name, priority, isFair }) => [name, priority, isFair]);
  return JSON.stringify([
    entry,
    Object.entries(constants).sort(),
    integers,
    sources,
    include,
    stubs,
    volatile,
    ...handlers,
  ]);
}

/** Identifies a property across runs, shards and commits. */
export function keyOf({ model, property }: Pick<Check, 'model' | 'property'>): string {
  return JSON.stringify([model, property]);
}
