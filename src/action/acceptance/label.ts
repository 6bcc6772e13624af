// What the label on a pull request accepts: the weakenings that its comment listed when the label was added.

import type { Weakening } from '../../gate/report.ts';
import type { Event } from '../context.ts';
import { findComments } from '../github/comment.ts';
import { memoOf } from '../github/marked.ts';
import type { Job } from '../job.ts';
import { idsOf, named } from './ids.ts';

/** How far back a push is searched for its pull requests. Each commit costs a request. */
const MAX_COMMITS = 50;

export interface Consent {
  /** The id of the event that last added the label. */
  labelled?: number;
  /** Absent where there is no comment to tell, as on a pull request from a fork. */
  accepted?: string[];
}

function isLabel({ inputs }: Job, name: string | undefined): boolean {
  return name?.toLowerCase() === inputs.weakeningLabel.toLowerCase();
}

/** Nothing if the pull request lacks the label. The payload is not asked, as a re-run gets the old one. */
async function consentOn(job: Job, number: number): Promise<Consent | undefined> {
  const { api } = job;
  const { labels } = await api.read((rest) => rest.pulls.get({ ...api.repo, pull_number: number }));
  if (!labels.some(({ name }) => isLabel(job, name))) return undefined;
  let labelled: number | undefined;
  const target = { ...api.repo, issue_number: number };
  for await (const event of api.list((rest, page) => rest.issues.listEvents({ ...target, ...page }))) {
    const isOurs = event.event === 'labeled' && 'label' in event && isLabel(job, event.label.name);
    if (isOurs) labelled = Math.max(event.id, labelled ?? 0);
  }
  const memo = memoOf(job.inputs.comment ? (await findComments(job, number))[0] : undefined);
  return { labelled, accepted: labelled !== undefined && labelled === memo.labelled ? memo.accepted : memo.shown };
}

/** Nothing if the pull request lacks the label. */
export async function consentToPull(
  job: Job,
  event: Extract<Event, { kind: 'pull-request' }>,
  weakenings: readonly Weakening[],
): Promise<Required<Pick<Consent, 'accepted'>> | undefined> {
  const consent = await consentOn(job, event.number);
  if (consent === undefined) return undefined;
  const isOlderThanHead = event.action === 'synchronize' && event.labels.some((name) => isLabel(job, name));
  const isForThisHead = event.action === 'labeled' && isLabel(job, event.label);
  const accepted = isForThisHead ? undefined : (consent.accepted ?? (isOlderThanHead ? [] : undefined));
  return { ...consent, accepted: accepted ?? idsOf(weakenings) };
}

/** The weakenings of a merge group or a push that the labels of its pull requests accept. */
export async function acceptedOnMerge(job: Job, weakenings: readonly Weakening[]): Promise<readonly Weakening[]> {
  const { numbers, complete } = await pullsOf(job);
  const accepted: (readonly Weakening[])[] = [];
  for (const number of numbers) {
    const consent = await consentOn(job, number);
    if (consent?.accepted !== undefined) accepted.push(named(weakenings, consent.accepted, 'loosely'));
    // With no list to go by, the label must not cover a commit that went past every pull request's gate.
    else if (consent !== undefined && complete) return weakenings;
  }
  return accepted.flat();
}

/** `complete` says that every commit came by one of them. */
async function pullsOf({
  api,
  context: { event, defaultBranch },
}: Job): Promise<{ numbers: number[]; complete: boolean }> {
  if (event.kind === 'merge-queue')
    return { numbers: event.number === undefined ? [] : [event.number], complete: true };
  if (event.kind !== 'push') return { numbers: [], complete: false };
  const basehead = `${event.before ?? defaultBranch}...${event.head}`;
  const { commits } = await api.read((rest) => rest.repos.compareCommitsWithBasehead({ ...api.repo, basehead }));
  const parents = new Map(commits.map(({ sha, parents }) => [sha, parents[0]?.sha]));
  const numbers = new Set<number>();
  let complete = true;
  let commit: string | undefined = event.head;
  for (let seen = 0; commit !== undefined && parents.has(commit) && seen < MAX_COMMITS; seen++) {
    const query = { ...api.repo, commit_sha: commit, per_page: 100 };
    const pulls = await api.read((rest) => rest.repos.listPullRequestsAssociatedWithCommit(query));
    // Any open pull request may contain the commit. Only one whose own branch was pushed speaks for it.
    const own = pulls.filter(({ merged_at, head }) => merged_at !== null || head.sha === event.head);
    for (const { number } of own) numbers.add(number);
    complete &&= own.length > 0;
    commit = parents.get(commit);
  }
  return { numbers: [...numbers], complete: complete && !parents.has(commit ?? '') };
}
