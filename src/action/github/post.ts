import type { Report } from '../../gate/report.ts';
import type { Annotation } from '../../report/annotations.ts';
import { headline, tally } from '../../report/results.ts';
import { shorten } from '../../report/words.ts';
import { DEFAULT_MANIFEST } from '../inputs.ts';
import type { Job } from '../job.ts';
import { lacksPermission } from './api.ts';
import { MAX_CHECK_SUMMARY, postCheck } from './check.ts';
import { updateComment } from './comment.ts';
import { updateTrackingIssue } from './issue.ts';

export type Render = (maxBytes: number, report?: Report) => string;

/** Everything that needs a token that can write. Gives the annotations that a check run now carries. */
export async function postToGitHub(
  job: Job,
  report: Report,
  annotations: readonly Annotation[],
  render: Render,
): Promise<Set<Annotation>> {
  const { api, context, inputs, log } = job;
  const { event } = context;
  const delivered = new Set<Annotation>();
  const missing: string[] = [];
  const post = (what: string, permission: string, step: () => Promise<void>) =>
    log.attempt(`post ${what}`, () =>
      step().catch((error: unknown) => {
        if (!lacksPermission(error)) throw error;
        missing.push(`'${permission}: write' for ${what}`);
      }),
    );

  if (event.kind === 'pull-request' && inputs.comment) {
    await post('the comment', 'pull-requests', () => updateComment(job, event, report, render));
  }
  if ('head' in event) {
    const check = {
      name: checkName(job),
      head: event.head,
      passed: report.passed,
      title: `${headline(report)}. ${tally(report)}`,
      summary: render(MAX_CHECK_SUMMARY),
      detailsUrl: context.runUrl,
      attemptId: context.attemptId,
    };
    await post('the check run', 'checks', () => postCheck(api, check, annotations, delivered));
  }
  // An event such as `workflow_run` starts on the default branch, whichever commit the job then checks out.
  const isOwnCommit = event.kind === 'schedule' || report.origin?.commit === context.sha;
  if (inputs.trackingIssue && context.onDefaultBranch && event.kind !== 'pull-request' && isOwnCommit) {
    await post('the tracking issue', 'issues', () => updateTrackingIssue(job, report, render));
  }

  if (missing.length > 0) {
    const advice =
      event.kind === 'pull-request' && event.fork
        ? 'A pull request from a fork gets a read-only token.'
        : "Grant it under 'permissions' in the workflow.";
    const notice = `The token lacks ${missing.join(' and ')}. ${advice} The verdict does not depend on it.`;
    log.annotate('notice', notice);
    job.notices.push(notice);
  }
  return delivered;
}

/** Of two checks with one name on a commit, only the later counts. So this is unlike a job's, or another gate's. */
function checkName({ manifest, context, inputs }: Job): string {
  const of = manifest === DEFAULT_MANIFEST ? '' : ` for ${shorten(manifest, inputs.name ? 100 : 150)}`;
  return `ltl-gate results${inputs.name ? ` (${inputs.name})` : ''}${of}${context.event.kind === 'push' ? ' (push)' : ''}`;
}
