// The label accepts one commit: the head that its pull request had when the label was added. GitHub is asked each
// time, and nothing is remembered between runs.

import type { PullRequestEvent } from '../context.ts';
import type { Rest } from '../github/api.ts';
import type { Job } from '../job.ts';

/** `outdated`: the label is there, but is not known to have been added to this head. */
export type Consent = 'given' | 'outdated' | 'absent';

type Head = Awaited<ReturnType<Rest['pulls']['get']>>['data']['head'];

function isLabel({ inputs }: Job, name: string | undefined): boolean {
  return name?.toLowerCase() === inputs.weakeningLabel.toLowerCase();
}

/** When the label was last added, the branch forced and the base changed, in milliseconds. 0 stands for never. */
async function timesOf(job: Job, issue_number: number): Promise<Record<'added' | 'forced' | 'retargeted', number>> {
  const { api } = job;
  const times = { added: 0, forced: 0, retargeted: 0 };
  for await (const each of api.list((rest, page) => rest.issues.listEvents({ ...api.repo, issue_number, ...page }))) {
    const time = Date.parse(each.created_at);
    if (each.event === 'labeled' && 'label' in each && isLabel(job, each.label.name))
      times.added = Math.max(times.added, time);
    if (each.event === 'head_ref_force_pushed') times.forced = Math.max(times.forced, time);
    if (each.event === 'base_ref_changed') times.retargeted = Math.max(times.retargeted, time);
  }
  return times;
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
  const { added, forced, retargeted } = await timesOf(job, pull_number);
  if (!(added > retargeted) || (event !== undefined && event.head !== head.sha)) return 'outdated';
  // A fork that was deleted after the merge has no record of its pushes.
  if (!head.repo && event === undefined) return 'given';
  const pushedBy = event?.pushedBy ?? Date.parse(head.repo.pushed_at ?? '');
  // After a forced push, the head that an event saw may have left and come back.
  if (pushedBy >= forced && added > pushedBy) return 'given';
  if (pushedBy >= forced && event?.action === 'synchronize') return 'outdated';
  return head.repo && added > (await pushedAt(job, head)) ? 'given' : 'outdated';
}
