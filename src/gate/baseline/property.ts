import { readsOtherFiles } from '../../formats/extensions.ts';
import { type Check, DEFAULTS } from '../check.ts';
import type { Result, Verdict } from '../report.ts';
import { decideCheck } from '../result.ts';
import type { Pool } from '../workers/pool.ts';
import type { Certificate, Difference, Finding } from '../workers/protocol.ts';
import { blamed } from './blame.ts';
import { byKind, type Change, possibly } from './change.ts';
import { changedSettings, changedText, hasLessHelp, sameWords } from './settings.ts';

/** A check with its result, its evidence, and the evidence that the cache had for it. */
export interface Decided {
  readonly check: Check;
  readonly result: Result;
  readonly evidence?: Certificate;
  readonly previous?: Certificate;
  /** The result's counterexample refers to these transitions. */
  readonly model?: Finding['model'];
  readonly interrupted?: boolean;
}

export interface Compared {
  readonly result: Result;
  readonly changes: Change[];
  /** Why the base's version could not be read, if that is no weakening. */
  readonly unread?: string;
  /** The base's verdict, if it asks the same of another model. */
  readonly before?: Verdict;
}

/** So that a property with a very short timeout is not called weakened for want of time. */
const LEAST_SECONDS = 2;

/** For each question of a comparison. */
export function secondsFor({ timeout }: Check): number {
  return Math.max(timeout, LEAST_SECONDS);
}

export function asNew(result: Result): Result {
  return result.passed ? result : { ...result, change: 'introduced' };
}

/** Whether a model that cannot be read is missing, or may only lack a header. Any other was broken, and asked nothing. */
export function mayLackFile({ question: { source } }: Check): boolean {
  return source.path === '' || readsOtherFiles(source.file);
}

/** The base's check may have read a file that is generated, and then it asked something that cannot be seen here. */
export function unseenBase({ model }: Check, reason: string): Change {
  return possibly(
    'reworded',
    `The base's version of ${model} cannot be read, so nothing shows what it asked. ${reason}`,
  );
}

/** Only the same definite verdict on the same question makes a failure of a changed model an old one. */
function changeOf(result: Result, before: Verdict): Result['change'] {
  if (before === 'unknown' || before === 'error') return undefined;
  if (before === result.expect) return result.passed ? undefined : 'introduced';
  return result.passed ? 'fixed' : result.verdict === before ? 'existing' : undefined;
}

/** The base would run the very same search. After any edit, an `unknown` may hide a violation that the edit brought. */
function untouchedChange({ check, result, interrupted }: Decided, old: Check): Result['change'] {
  if (result.verdict !== 'unknown') return changeOf(result, result.verdict);
  return interrupted || result.fault || hasLessHelp(old, check) ? undefined : 'existing';
}

function withChangedTransitions({ result, model }: Decided, { changedTransitions: changed }: Difference): Result {
  if (result.counterexample === undefined || changed === undefined) return result;
  return { ...result, counterexample: blamed(result.counterexample, model?.transitions ?? [], changed) };
}

async function differenceOf(pool: Pool, { check, result, evidence }: Decided, old: Check): Promise<Difference> {
  const unread: Difference = { same: sameWords(old, check), changes: changedText(old, check), open: [] };
  if (check.problem !== undefined) return unread;
  if (old.problem !== undefined && !mayLackFile(old)) {
    return { ...unread, unread: { inModel: true, reason: old.problem.message } };
  }
  if (old.problem !== undefined)
    return { ...unread, changes: [...unread.changes, unseenBase(old, old.problem.message)] };
  const seconds = secondsFor(check);
  const { finding, interrupted } = await pool.run({
    kind: 'compare',
    question: check.question,
    base: { question: old.question, expect: old.expect, seconds },
    timeout: DEFAULTS.timeout + 3 * seconds,
    vacuity: result.verdict === 'holds' && result.passed,
    previous: evidence,
  });
  const { difference: found, verdict, reason = 'Reading it took too long.' } = finding;
  if (interrupted) return { ...unread, changes: [], ...found, open: [] };
  if (found?.unread !== undefined) {
    const { inModel, reason } = found.unread;
    return inModel && mayLackFile(old)
      ? { ...unread, changes: [...unread.changes, unseenBase(old, reason)] }
      : { ...unread, unread: found.unread };
  }
  if (found !== undefined && !finding.fault) return found;
  if (verdict === 'error' && result.verdict === 'error') return unread;
  // Going by the text alone would miss a changed definition.
  const failure = `${check.model} could not be compared with the base. ${reason}`;
  if (verdict !== 'error') throw new Error(failure);
  return { same: false, changes: [possibly('reworded', `The property of ${failure}`)], open: [] };
}

/** What a change did to one property. `sameModel` says that both sides read the same files in the same way. */
export async function compareProperty(pool: Pool, decided: Decided, old: Check, sameModel: boolean): Promise<Compared> {
  const { check, evidence, previous } = decided;
  const settings = changedSettings(old, check, decided.result.verdict === 'unknown');
  const sameTerms = old.expect === check.expect && settings.every(({ kind }) => kind !== 'new-assumptions');
  if (sameModel && sameWords(old, check)) {
    const result = sameTerms ? { ...decided.result, change: untouchedChange(decided, old) } : asNew(decided.result);
    return { result, changes: settings };
  }
  const found = await differenceOf(pool, decided, old);
  const open = found.open.map(({ kind, subject }) =>
    possibly(kind, `The comparison ended before it could tell whether ${subject}.`),
  );
  const rest = { changes: byKind([...found.changes, ...open, ...settings]), unread: found.unread?.reason };
  const result = withChangedTransitions(decided, found);
  if (!found.same || !sameTerms) return { ...rest, result: asNew(result) };
  if (sameModel) return { ...rest, result: { ...result, change: untouchedChange(decided, old) } };
  const { finding } = await decideCheck(pool, { ...old, timeout: check.timeout, vacuity: false }, previous ?? evidence);
  return { ...rest, before: finding.verdict, result: { ...result, change: changeOf(result, finding.verdict) } };
}
