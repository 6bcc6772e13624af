import type { Inquiry } from '../../../decide/inquiry.ts';
import type { Outcome } from '../../../decide/outcome.ts';
import type { Task } from '../../../product/task.ts';
import type { Question } from '../../check.ts';
import type { Prepared } from '../../prepare.ts';
import type { Alignment, Translation } from './alignment.ts';

/** One side of a change. */
export interface Version extends Prepared {
  readonly question: Question;
  readonly terms: Translation;
  /** The discard location of the model as it is written. An embedded property may bring one of its own. */
  readonly ownDiscard?: string;
  /** `ask` has it search for as long as one question may take. */
  readonly inquiry: Inquiry;
}

export interface Versions {
  readonly base: Version;
  readonly head: Version;
  readonly alignment: Alignment;
  /** A violation is expected. It is easier to find among more runs, and of a stronger formula. */
  readonly reversed: boolean;
  /** For each question. */
  readonly seconds: number;
}

/** If nothing is weakened, `strict` has every run of `lax`, and asks as much of each. */
export function roles({ base, head, reversed }: Versions): { lax: Version; strict: Version } {
  return reversed ? { lax: head, strict: base } : { lax: base, strict: head };
}

export function ask({ seconds }: Versions, { inquiry }: Version, key: string, task: Task): Outcome['verdict'] {
  return inquiry.allow(seconds).ask(key, task).verdict;
}
