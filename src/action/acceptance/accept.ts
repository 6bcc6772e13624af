import { causeOf } from '../../gate/messages.ts';
import type { Report, Weakening } from '../../gate/report.ts';
import { conclude } from '../../gate/status.ts';
import { count } from '../../report/words.ts';
import type { Job } from '../job.ts';
import { named } from './ids.ts';
import { acceptedOnMerge, consentToPull } from './label.ts';

/** Lifts the block from each weakening that a maintainer accepted, and says how to accept the others. */
export async function withAcceptance(job: Job, report: Report): Promise<Report> {
  const { passed: _, weakened = [], ...rest } = report;
  const label = job.inputs.weakeningLabel;
  // What a shard took for accepted is asked again, as the label may be gone since.
  const isGuarded = ({ blocking, acceptedBy }: Weakening): boolean => blocking || acceptedBy !== undefined;
  if (!weakened.some(isGuarded) || job.signal.aborted) return report;

  const accepted = new Set(
    await acceptedAmong(job, weakened).catch((error: unknown) => {
      const notice = `Could not look for the label '${label}' (${causeOf(error)}), for which the token needs 'pull-requests: read'.`;
      if (!job.inputs.shard) job.log.annotate('warning', notice);
      job.notices.push(notice);
      return [];
    }),
  );
  const judged = weakened.map((each) =>
    isGuarded(each)
      ? { ...each, blocking: !accepted.has(each), acceptedBy: accepted.has(each) ? label : undefined }
      : each,
  );
  const notices = [
    ...(accepted.size > 0 ? [`The label '${label}' accepts ${count(accepted.size, 'weakening')}.`] : []),
    ...(judged.some(({ blocking }) => blocking) ? [adviceOf(job)] : []),
  ];
  for (const notice of notices) job.log.info(notice);
  job.notices.push(...notices);
  return conclude({ ...rest, weakened: judged });
}

async function acceptedAmong(job: Job, weakenings: readonly Weakening[]): Promise<readonly Weakening[]> {
  const { event } = job.context;
  if (event.kind !== 'pull-request') return acceptedOnMerge(job, weakenings);
  const consent = await consentToPull(job, event, weakenings);
  job.consent = consent;
  return named(weakenings, consent?.accepted ?? [], 'exactly');
}

function adviceOf({ consent, context, inputs }: Job): string {
  const label = `the label '${inputs.weakeningLabel}'`;
  const rerun = "Re-run the job afterwards, unless the workflow runs on 'labeled'.";
  if (context.event.kind !== 'pull-request') return `A weakening passes here if its pull request has ${label}.`;
  return consent === undefined
    ? `If the weakening is meant, a maintainer can accept it by adding ${label} to the pull request. ${rerun}`
    : `The pull request changed after ${label} was added. To accept it as it is, remove the label and add it again. ${rerun}`;
}
