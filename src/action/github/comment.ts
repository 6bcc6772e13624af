import type { Report } from '../../gate/report.ts';
import { shortSha } from '../base/checkout.ts';
import type { Job } from '../job.ts';
import { isGone } from './api.ts';
import { findMarked, markedBody, memoOf, NameClash } from './marked.ts';

interface Comment {
  id: number;
  body?: string;
}

/** This gate's comments on a pull request. There are twins if two jobs posted at once. */
function findComments({ api, id }: Job, issue_number: number): Promise<Comment[]> {
  const comments = api.list((rest, page) => rest.issues.listComments({ ...api.repo, issue_number, ...page }));
  return findMarked(api, comments, id);
}

/** Keeps one comment on the pull request up to date. It is first posted when there is something to say. */
export async function updateComment(
  job: Job,
  pull: { number: number; head: string },
  report: Report,
  render: (maxBytes: number) => string,
): Promise<void> {
  const { api, context } = job;
  const comments = await findComments(job, pull.number);
  const [existing, ...twins] = comments;
  if (!existing && !isNoteworthy(report)) return;

  // A slow run, or a re-run of an old commit, must not overwrite what was said of a newer one.
  const { head } = await api.read((rest) => rest.pulls.get({ ...api.repo, pull_number: pull.number }));
  if (head.sha !== pull.head) return;
  if (report.passed && comments.some((comment) => memoOf(comment).failedIn === context.attemptId)) {
    throw new NameClash();
  }

  const failedIn = report.passed ? undefined : context.attemptId;
  // A later run may end before it can post, so the comment says what it is about.
  const footer = `\nAs of ${shortSha(pull.head)}.\n`;
  const body = markedBody(job.id, { failedIn }, (maxBytes) => render(maxBytes - footer.length) + footer);
  if (existing) await api.write((rest) => rest.issues.updateComment({ ...api.repo, comment_id: existing.id, body }));
  else {
    await api.write<Comment>(
      (rest) => rest.issues.createComment({ ...api.repo, issue_number: pull.number, body }),
      async () => (await findComments(job, pull.number))[0],
    );
  }
  for (const { id } of twins) {
    await api
      .write((rest) => rest.issues.deleteComment({ ...api.repo, comment_id: id }))
      .catch((error: unknown) => isGone(error) || Promise.reject(error));
  }
}

/** An older failure that does not block would otherwise be repeated on every pull request. */
function isNoteworthy({ passed, weakened = [], results }: Report): boolean {
  return !passed || weakened.length > 0 || results.some((result) => !result.passed && result.change !== 'existing');
}
