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
  /** When that was, in milliseconds. */
  labelledAt?: number;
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
  let last: { id: number; created_at: string } | undefined;
  const target = { ...api.repo, issue_number: number };
  for await (const event of api.list((rest, page) => rest.issues.listEvents({ ...target, ...page }))) {
    const isOurs = event.event === 'labeled' && 'label' in event && isLabel(job, event.label.name);
    if (isOurs && event.id > (last?.id ?? 0)) last = event;
  }
  const memo = memoOf(job.inputs.comment ? (await findComments(job, number))[0] : undefined);
  const accepted = last !== undefined && last.id === memo.labelled ? memo.accepted : memo.shown;
  return { labelled: last?.id, labelledAt: last && Date.parse(last.created_at), accepted };
}

type PullRequest = Extract<Event, { kind: 'pull-request' }>;

/** Whether the label is known to have been added after the head was pushed. */
function followsHead(
  job: Job,
  { action = 'opened', labels, pushedAt }: PullRequest,
  { labelledAt = 0 }: Consent,
): boolean {
  if (action === 'opened' || !labels.some((name) => isLabel(job, name))) return true;
  return action !== 'synchronize' && labelledAt > pushedAt;
}

/** Nothing if the pull request lacks the label. */
export async function consentToPull(
  job: Job,
  event: PullRequest,
  weakenings: readonly Weakening[],
): Promise<Consent | undefined> {
  const consent = await consentOn(job, event.number);
  if (consent === undefined) return undefined;
  const all = idsOf(weakenings);
  if (event.action === 'labeled' && isLabel(job, event.label)) return { ...consent, accepted: all };
  return { ...consent, accepted: consent.accepted ?? (followsHead(job, event, consent) ? all : []) };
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
