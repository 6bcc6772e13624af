import { readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import * as z from 'zod/mini';
import { InputError } from '../syntax/diagnostic.ts';

export type Event =
  | PullRequestEvent
  | PushEvent
  | { kind: 'merge-queue'; head: string; base: string; number?: number }
  | { kind: 'schedule' | 'other' };

export interface PullRequestEvent {
  kind: 'pull-request';
  number: number;
  head: string;
  base: string;
  fork: boolean;
  /** What happened to the pull request, and the label that it concerned. */
  action?: string;
  label?: string;
  /** The head was pushed no later than this, in milliseconds. */
  pushedBy: number;
  /** Of one that is merged, GitHub starts the run on the commit that merged it. A squash lacks the head as a parent. */
  merged?: string;
}

export interface PushEvent {
  kind: 'push';
  head: string;
  before?: string;
  /** Absent for a tag. */
  branch?: string;
}

/** What the runner says about this run. */
export interface Context {
  eventName: string;
  event: Event;
  sha: string;
  defaultBranch?: string;
  onDefaultBranch: boolean;
  repo: { owner: string; repo: string };
  serverUrl: string;
  runUrl: string;
  attempt: number;
  /** The same for every job of one attempt at one run. */
  attemptId: string;
  /** Whether the runner is GitHub's, whose workspace starts empty. */
  isHosted: boolean;
  workspace: string;
  temp: string;
}

const sha = z.string().check(z.regex(/^[0-9a-f]{40,64}$/));
const side = z.object({
  sha,
  repo: z.nullish(z.object({ full_name: z.string(), pushed_at: z.optional(z.unknown()) })),
});
const payloadSchema = z.object({
  repository: z.nullish(z.object({ default_branch: z.optional(z.string()) })),
  pull_request: z.optional(
    z.object({
      number: z.number(),
      head: side,
      base: side,
      updated_at: z.nullish(z.string()),
      merged: z.nullish(z.boolean()),
    }),
  ),
  action: z.nullish(z.string()),
  label: z.nullish(z.object({ name: z.string() })),
  merge_group: z.optional(z.object({ head_sha: sha, base_sha: sha, head_ref: z.optional(z.string()) })),
  before: z.nullish(sha),
});

export function readContext(): Context {
  const { env } = process;
  const payload = payloadSchema.parse(
    env.GITHUB_EVENT_PATH ? JSON.parse(readFileSync(env.GITHUB_EVENT_PATH, 'utf8')) : {},
  );
  const { GITHUB_EVENT_NAME: eventName = '', GITHUB_SHA: sha = '', GITHUB_REPOSITORY: repository = '' } = env;
  const [owner = '', repo = ''] = repository.split('/');
  const serverUrl = env.GITHUB_SERVER_URL ?? 'https://github.com';
  const defaultBranch = payload.repository?.default_branch;
  const attempt = Number(env.GITHUB_RUN_ATTEMPT) || 1;
  return {
    eventName,
    event: eventOf(eventName, payload, sha, env.GITHUB_REF ?? ''),
    sha,
    defaultBranch,
    onDefaultBranch: eventName === 'schedule' || env.GITHUB_REF === `refs/heads/${defaultBranch}`,
    repo: { owner, repo },
    serverUrl,
    runUrl: `${serverUrl}/${repository}/actions/runs/${env.GITHUB_RUN_ID}`,
    attempt,
    attemptId: `${env.GITHUB_RUN_ID}/${attempt}`,
    isHosted: env.RUNNER_ENVIRONMENT === 'github-hosted',
    workspace: env.GITHUB_WORKSPACE ?? process.cwd(),
    temp: env.RUNNER_TEMP ?? tmpdir(),
  };
}

function eventOf(name: string, payload: z.infer<typeof payloadSchema>, sha: string, ref: string): Event {
  const { pull_request: pull, merge_group: group, before } = payload;
  if (pull) {
    const { number, head, base } = pull;
    const action = payload.action ?? undefined;
    // The second is the last push to any branch, and may not count a push in that push's own event yet.
    const times = [pull.updated_at, head.repo?.pushed_at]
      .map((time) => Date.parse(String(time)))
      .filter(Number.isFinite);
    return {
      kind: 'pull-request',
      number,
      head: head.sha,
      base: base.sha,
      fork: head.repo?.full_name !== base.repo?.full_name,
      action,
      label: payload.label?.name,
      pushedBy: Math.min(...(action === 'synchronize' ? times.slice(0, 1) : times)),
      merged: pull.merged && name === 'pull_request' ? sha : undefined,
    };
  }
  if (group) {
    // The payload names the pull request only in the queue's branch: gh-readonly-queue/BASE/pr-NUMBER-SHA.
    const number = Number(/\/pr-(\d+)-[0-9a-f]+$/.exec(group.head_ref ?? '')?.[1]) || undefined;
    return { kind: 'merge-queue', head: group.head_sha, base: group.base_sha, number };
  }
  if (/^(pull_request|merge_group)/.test(name)) throw new InputError(`The ${name} event names no commits to compare.`);
  // The push that creates a branch or tag has zeros for the commit before it.
  const earlier = before && /[^0]/.test(before) ? before : undefined;
  if (name === 'push') return { kind: 'push', head: sha, before: earlier, branch: /^refs\/heads\/(.+)/.exec(ref)?.[1] };
  return { kind: name === 'schedule' ? 'schedule' : 'other' };
}
