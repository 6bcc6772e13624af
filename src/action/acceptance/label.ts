// The label accepts one commit: the head that its pull request had when the label was added. GitHub is asked each
// time, and nothing is remembered between runs.

import type { PullRequestEvent } from '../context.ts';
import type { Rest } from '../github/api.ts';
import type { Job } from '../job.ts';

/** `outdated`: the label is there, but is not known to have been added to this head. */
export type Consent = 'given' | 'outdated' | 'absent';

type Head = Awaited<ReturnType<Rest['pulls']['get']>>['data']['head'];

/** After one of these, a head that was seen earlier may have left and come back, or have another base. */
const VOIDING = new Set(['head_ref_force_pushed', 'base_ref_changed']);

function isLabel({ inputs }: Job, name: string | undefined): boolean {
  return name?.toLowerCase() === inputs.weakeningLabel.toLowerCase();
}

/** When the label was last added, in milliseconds, unless that has been voided since. */
async function labelledAt(job: Job, issue_number: number): Promise<number | undefined> {
  const { api } = job;
  let [added, voided] = [0, 0];
  for await (const each of api.list((rest, page) => rest.issues.listEvents({ ...api.repo, issue_number, ...page }))) {
    const time = Date.parse(each.created_at);
    if (each.event === 'labeled' && 'label' in each && isLabel(job, each.label.name)) added = Math.max(added, time);
    if (VOIDING.has(each.event)) voided = Math.max(voided, time);
  }
  return added > voided ? added : undefined;
}

/** When a commit last became the tip of its branch, by GitHub's clock. A commit's own dates are its author's word. */
async function pushedAt({ api }: Job, { repo: { full_name }, ref, sha }: Head): Promise<number> {
  const [owner = '', repo = ''] = full_name.split('/');
  const pushes = await api.read((rest) => rest.repos.listActivities({ owner, repo, ref: `refs/heads/${ref}` }));
  const push = pushes.find(({ after }) => after === sha);
  return push === undefined ? Infinity : Date.parse(push.timestamp);
}

/** For the head of `event`, or without one for the pull request's last. A payload's labels would be stale in a re-run. */
export async function consentOf(job: Job, pull_number: number, event?: PullRequestEvent): Promise<Consent> {
  const { api } = job;
  const { labels, head } = await api.read((rest) => rest.pulls.get({ ...api.repo, pull_number }));
  if (!labels.some(({ name }) => isLabel(job, name))) return 'absent';
  // This run is the label's own, which the listing of events may not have yet.
  if (event?.action === 'labeled' && isLabel(job, event.label)) return 'given';
  const added = await labelledAt(job, pull_number);
  if (added === undefined || (event !== undefined && event.head !== head.sha)) return 'outdated';
  // A fork that was deleted after the merge has no record of its pushes.
  if (!head.repo && event === undefined) return 'given';
  if (added > (event?.pushedBy ?? Date.parse(head.repo.pushed_at ?? ''))) return 'given';
  // The event of a push tells its very time, and any other only a later one.
  return event?.action !== 'synchronize' && head.repo && added > (await pushedAt(job, head)) ? 'given' : 'outdated';
}
