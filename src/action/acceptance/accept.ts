import { causeOf } from '../../gate/messages.ts';
import type { Report, Weakening } from '../../gate/report.ts';
import { conclude } from '../../gate/status.ts';
import { count } from '../../report/words.ts';
import { baseCommit } from '../base/commit.ts';
import type { Job } from '../job.ts';
import { type Consent, consentOf } from './label.ts';
import { pullsOfPush } from './pulls.ts';

/** Lifts the block from the weakenings if a maintainer accepted this commit, and otherwise says how to. */
export async function withAcceptance(job: Job, report: Report): Promise<Report> {
  const { passed: _, weakened = [], ...rest } = report;
  const label = job.inputs.weakeningLabel;
  // What a shard took for accepted is asked again, as the label may be gone since.
  const isGuarded = ({ blocking, acceptedBy }: Weakening): boolean => blocking || acceptedBy !== undefined;
  if (!weakened.some(isGuarded)) return report;

  const consent = await consentToEvent(job).catch((error: unknown) => {
    const notice = `Could not look for the label '${label}' (${causeOf(error)}), for which the token needs 'pull-requests: read' and 'contents: read'.`;
    if (!job.inputs.shard) job.log.annotate('warning', notice);
    job.notices.push(notice);
    return 'absent' as const;
  });
  const isAccepted = consent === 'given';
  const notice = isAccepted
    ? `The label '${label}' accepts ${count(weakened.filter(isGuarded).length, 'weakening')}.`
    : adviceOf(job, consent);
  job.log.info(notice);
  job.notices.push(notice);
  const judged = { blocking: !isAccepted, acceptedBy: isAccepted ? label : undefined };
  return conclude({ ...rest, weakened: weakened.map((each) => (isGuarded(each) ? { ...each, ...judged } : each)) });
}

async function consentToEvent(job: Job): Promise<Consent> {
  const { context, checkedOut, history } = job;
  const { event } = context;
  if (event.kind === 'pull-request') return consentOf(job, event.number, event);
  if (event.kind === 'merge-queue' && event.number !== undefined) return consentOf(job, event.number);
  if (event.kind !== 'push') return 'absent';
  const base = await baseCommit(context, checkedOut, history);
  const consents: Consent[] = [];
  for (const number of base === undefined ? [] : await pullsOfPush(job, event, base))
    consents.push(await consentOf(job, number));
  return consents.find((each) => each === 'outdated') ?? consents.find((each) => each === 'given') ?? 'absent';
}

function adviceOf({ context, inputs }: Job, consent: Consent): string {
  const label = `the label '${inputs.weakeningLabel}'`;
  const rerun = "Re-run the job afterwards, unless the workflow runs on 'labeled'.";
  if (consent === 'outdated') {
    return `The pull request changed after ${label} was added. To accept it as it is, remove the label and add it again. ${rerun}`;
  }
  return context.event.kind === 'pull-request'
    ? `If the weakening is meant, a maintainer can accept it by adding ${label} to the pull request. ${rerun}`
    : `A weakening passes here only if it came by a pull request into this branch that has ${label}.`;
}
