// The pull requests that a push to a branch comes from.

import { setTimeout as sleep } from 'node:timers/promises';
import type { PushEvent } from '../context.ts';
import type { Job } from '../job.ts';

/** How far back a push is searched. Each commit costs a request. */
const MAX_COMMITS = 50;
/** GitHub lists a merged commit's pull request only some seconds after the push. In milliseconds. */
const WAITS = [1000, 3000, 9000];

/** Any pull request may contain a commit. One speaks for it only if it was merged into this branch, or is this branch. */
async function pullsOfCommit({ api, context }: Job, { head: pushed, branch }: PushEvent, commit_sha: string) {
  const query = { ...api.repo, commit_sha, per_page: 100 };
  const pulls = await api.read((rest) => rest.repos.listPullRequestsAssociatedWithCommit(query));
  return pulls
    .filter(({ merged_at, head, base }) =>
      merged_at === null
        ? !context.onDefaultBranch && head.sha === pushed && head.ref === branch && head.repo?.id === base.repo.id
        : base.ref === branch,
    )
    .map(({ number }) => number);
}

/** None, unless every commit since `base` came by one: a label must not cover a commit that went past every gate. */
export async function pullsOfPush(job: Job, event: PushEvent, base: string): Promise<number[]> {
  const { api, signal } = job;
  const basehead = `${base}...${event.head}`;
  const { commits } = await api.read((rest) => rest.repos.compareCommitsWithBasehead({ ...api.repo, basehead }));
  const firstParents = new Map(commits.map(({ sha, parents }) => [sha, parents[0]?.sha ?? '']));
  const [numbers, waits] = [new Set<number>(), [...WAITS]];
  for (let [commit, seen] = [event.head, 0]; firstParents.has(commit); commit = firstParents.get(commit)!) {
    if (++seen > MAX_COMMITS) return [];
    let own = await pullsOfCommit(job, event, commit);
    while (own.length === 0 && waits.length > 0) {
      await sleep(waits.shift(), undefined, { signal });
      own = await pullsOfCommit(job, event, commit);
    }
    if (own.length === 0) return [];
    for (const number of own) numbers.add(number);
  }
  return [...numbers];
}
