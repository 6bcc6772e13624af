import { keyOf } from '../../gate/check.ts';
import { digest } from '../../gate/files/digest.ts';
import type { Report, Result } from '../../gate/report.ts';
import { conclude } from '../../gate/status.ts';
import { shorten } from '../../report/words.ts';
import type { Job } from '../job.ts';
import { type Api, isGone } from './api.ts';
import { findMarked, type Memo, markedBody, memoOf, NameClash } from './marked.ts';

const MAX_REMEMBERED = 1000;

function idOf(result: Result): string {
  return digest(keyOf(result)).slice(0, 8);
}

/**
 * The issue is about the branch, not about one change to it. So a failure counts though the base has it too, and one
 * that the issue reported counts until it passes: a shorter search that ends in a tolerated `unknown` mends nothing.
 */
function ofBranch({ passed: _, ...report }: Report, { failing = [] }: Memo): Report {
  const reported = new Set(failing);
  const counts = (result: Result): boolean => result.excused === true || (!result.passed && reported.has(idOf(result)));
  return conclude({
    ...report,
    results: report.results.map((each) => (counts(each) ? { ...each, blocking: true } : each)),
  });
}

/** Opens one issue when the default branch fails, updates it while it does, and closes it when that is mended. */
export async function updateTrackingIssue(
  job: Job,
  run: Report,
  render: (maxBytes: number, report: Report) => string,
): Promise<void> {
  const { api, context, id, inputs } = job;
  const find = () => findMarked(api, openIssues(api), id);
  const issues = await find();
  const earlier = memoOf(issues[0]);
  const report = ofBranch(run, earlier);
  const commit = run.origin?.commit ?? context.sha;
  if (await isOlder(job, commit, earlier.commit)) return;
  if (report.passed && issues.some((issue) => memoOf(issue).failedIn === context.attemptId)) throw new NameClash();

  // A run with an error may not have seen every property.
  const unseen = report.errors?.length ? (earlier.failing ?? []) : [];
  const failing = [...new Set([...report.results.filter(({ blocking }) => blocking).map(idOf), ...unseen])];
  const failedIn = report.passed ? undefined : context.attemptId;
  const memo = { failedIn, commit, failing: failing.slice(0, MAX_REMEMBERED) };
  const body = markedBody(id, memo, (maxBytes) => render(maxBytes, report));
  const closing = report.passed ? ({ state: 'closed', state_reason: 'completed' } as const) : {};
  for (const { number } of issues) {
    await api.write((rest) => rest.issues.update({ ...api.repo, issue_number: number, body, ...closing }));
  }
  if (issues.length > 0 || report.passed) return;
  const title = shorten(`ltl-gate${inputs.name ? ` (${inputs.name})` : ''} fails on ${job.manifest}`, 255);
  await api.write(
    (rest) => rest.issues.create({ ...api.repo, title, body }),
    async () => (await find())[0],
  );
}

/** A slow run, or a re-run of an old commit, must not overwrite what was said of a newer one. */
async function isOlder({ history }: Job, commit: string, other = commit): Promise<boolean> {
  if (commit === other) return false;
  try {
    return (await history.mergeBase(other, commit)) === commit;
  } catch (error) {
    // A forced push may have dropped the other commit.
    if (isGone(error)) return false;
    throw error;
  }
}

/** The search API would be shorter, but its index lags and its rate limit is low. */
async function* openIssues(api: Api) {
  for await (const issue of api.list((rest, page) =>
    rest.issues.listForRepo({ ...api.repo, state: 'open', ...page }),
  )) {
    if (!issue.pull_request) yield issue;
  }
}
