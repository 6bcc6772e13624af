import { execFileSync } from 'node:child_process';
import { z } from 'zod';
import { demand, ok, type Reply, type Request, Violation } from './http.ts';

export const TOKEN = 'ghs_standInTokenThatMustNotLeak';
export const BOT = { login: 'github-actions[bot]', type: 'Bot' };
export const PERSON = { login: 'octocat', type: 'User' };

const bytes = (limit: number) => z.string().refine((text) => text !== '' && Buffer.byteLength(text) <= limit);
const line = z.int().min(1);
const annotation = z
  .strictObject({
    path: z.string().regex(/^[^/]/),
    start_line: line,
    end_line: line,
    start_column: line.optional(),
    end_column: line.optional(),
    annotation_level: z.enum(['failure', 'warning', 'notice']),
    title: z.string().max(255),
    message: bytes(65_536),
  })
  .refine((a) => a.start_line <= a.end_line)
  .refine((a) => a.start_line === a.end_line || (a.start_column ?? a.end_column) === undefined);
const output = z.strictObject({ title: bytes(1024), summary: bytes(65_535), annotations: z.array(annotation).max(50) });
const newCheck = z.strictObject({
  name: z.string().min(1),
  head_sha: z.string().length(40),
  external_id: z.string(),
  details_url: z.url(),
  status: z.literal('completed'),
  conclusion: z.enum(['success', 'failure']),
  output,
});
const text = z.string().min(1).max(65_536);

interface Post {
  id: number;
  body: string;
  user: typeof BOT;
}

const NOT_ACCESSIBLE = ok({ message: 'Resource not accessible by integration' }, 403);

/** The REST API of the repository acme/plant, whose commits are those of the git repository at `origin`. */
export class Rest {
  permissions = ['contents', 'checks', 'pull-requests', 'issues'];
  /** Whose token it is. */
  user = BOT;
  pullHead = '';
  maxTreeEntries = 100_000;
  /** The commits by which the pull request was merged. */
  readonly merged: string[] = [];
  /** The branch that the pull request is into, and the repository that it is from. */
  pullBase = 'main';
  pullFrom = 'acme/plant';
  /** To any branch of that repository, the latest first. */
  readonly pushes: { ref: string; after: string; timestamp: string }[] = [];
  readonly events: { id: number; event: string; label?: { name: string }; created_at: string }[] = [];
  private clock = Date.UTC(2026, 0);
  readonly checks: (z.infer<typeof newCheck> & { id: number })[] = [];
  readonly comments: Post[] = [];
  readonly issues: (Post & { number: number; state: string; title: string; pull_request?: object })[] = [];
  private readonly writes: number[] = [];

  constructor(private readonly origin: string) {}

  /** GitHub tells times in whole seconds, and each thing here takes one. */
  now() {
    this.clock += 1000;
    return new Date(this.clock).toISOString();
  }

  get labels() {
    const last = new Map(this.events.map(({ event, label }) => [label?.name, event]));
    return [...last].flatMap(([name, event]) => (event === 'labeled' ? { name } : []));
  }

  get pull() {
    const repo = { id: this.pullFrom === 'acme/plant' ? 1 : 2, full_name: this.pullFrom };
    return {
      number: 7,
      labels: this.labels,
      head: { sha: this.pullHead, ref: 'topic', repo: { ...repo, pushed_at: this.pushes[0]?.timestamp } },
      base: { ref: this.pullBase, repo: { id: 1, full_name: 'acme/plant' } },
    };
  }

  label(name: string, event: 'labeled' | 'unlabeled' = 'labeled') {
    this.record(event, { name });
  }

  record(event: string, label?: { name: string }) {
    this.events.push({ id: 900 + this.events.length, event, label, created_at: this.now() });
  }

  push(after: string, branch = 'topic') {
    this.pushes.unshift({ ref: `refs/heads/${branch}`, after, timestamp: this.now() });
    if (branch === 'topic') this.pullHead = after;
  }

  handle(request: Request): Reply {
    demand(request.headers.authorization === `token ${TOKEN}`, 'not the token');
    if (request.path === '/user') return this.user === BOT ? NOT_ACCESSIBLE : ok(this.user);
    if (request.method !== 'GET') {
      this.writes.push(Date.now());
      demand(this.writes.filter((at) => at > Date.now() - 60_000).length <= 80, 'at most 80 writes a minute');
    }
    for (const [route, permission, handle] of this.routes(request)) {
      const repository = route === 'GET /activity' ? this.pullFrom : 'acme/plant';
      const pattern = route.replace(' ', ` /repos/${repository}`).replaceAll('*', '([^/]+)');
      const match = new RegExp(`^${pattern}$`).exec(`${request.method} ${request.path}`);
      if (!match) continue;
      if (permission && !this.permissions.includes(permission)) return NOT_ACCESSIBLE;
      return ok(handle(decodeURIComponent(match[1] ?? '')), request.method === 'POST' ? 201 : 200);
    }
    throw new Violation('no such route');
  }

  private routes({ query, body }: Request): [string, string, (parameter: string) => unknown][] {
    const size = Math.min(100, Number(query.get('per_page') ?? 30));
    const page = <T>(items: T[]) => items.slice((Number(query.get('page') ?? 1) - 1) * size).slice(0, size);
    const add = <T>(items: T[], item: object) => items[items.push({ id: items.length + 1, ...item } as T) - 1];
    const shown = ({ output, ...check }) => ({ ...check, output: { annotations_count: output.annotations.length } });
    const own = (post: Post) => {
      demand(post.user === this.user, "an edit of someone else's post");
      return post;
    };
    const post = () => ({ body: text.parse(body.body), user: this.user });
    const comment = (id: string) => own(this.comments.find((each) => each.id === Number(id))!);
    const { pull } = this;
    return [
      [
        'GET /git/commits/*',
        'contents',
        (id) => ({ parents: this.lines('rev-parse', `${id}^@`).map((sha) => ({ sha })) }),
      ],
      ['GET /git/trees/*', 'contents', (id) => this.tree(id, query.has('recursive'))],
      ['GET /git/blobs/*', 'contents', (id) => ({ content: this.git('cat-file', 'blob', id).toString('base64') })],
      [
        'GET /compare/*',
        'contents',
        (range) => ({
          merge_base_commit: { sha: this.lines('merge-base', ...range.split('...'))[0] },
          commits: this.lines('rev-list', '--reverse', '--parents', range.replace('...', '..')).map((line) => {
            const [sha, ...parents] = line.split(' ');
            return { sha, parents: parents.map((parent) => ({ sha: parent })) };
          }),
        }),
      ],
      ['POST /check-runs', 'checks', () => shown(add(this.checks, newCheck.parse(body)))],
      ['GET /check-runs/*', 'checks', (id) => shown(this.checks[Number(id) - 1])],
      [
        'PATCH /check-runs/*',
        'checks',
        (id) => {
          const check = this.checks[Number(id) - 1];
          check.output.annotations.push(...output.parse(body.output).annotations);
          return shown(check);
        },
      ],
      [
        'GET /commits/*/check-runs',
        'checks',
        (sha) => ({
          check_runs: page(
            this.checks.filter((check) => check.head_sha === sha && check.name === query.get('check_name')),
          ).map(shown),
        }),
      ],
      ['GET /pulls/7', '', () => pull],
      [
        'GET /commits/*/pulls',
        '',
        (sha) => {
          if (this.merged.includes(sha)) return [{ ...pull, merged_at: '2026-01-01T00:00:00Z' }];
          return sha === this.pullHead ? [{ ...pull, merged_at: null }] : [];
        },
      ],
      ['GET /issues/7/events', '', () => page(this.events)],
      ['GET /activity', 'contents', () => page(this.pushes.filter(({ ref }) => ref === query.get('ref')))],
      ['GET /issues/7/comments', '', () => page(this.comments)],
      ['POST /issues/7/comments', 'pull-requests', () => add(this.comments, post())],
      ['PATCH /issues/comments/*', 'pull-requests', (id) => Object.assign(comment(id), post())],
      [
        'DELETE /issues/comments/*',
        'pull-requests',
        (id) => this.comments.splice(this.comments.indexOf(comment(id)), 1),
      ],
      ['GET /issues', '', () => page(this.issues.filter(({ state }) => state === query.get('state')))],
      [
        'POST /issues',
        'issues',
        () => {
          const title = z.string().max(256).parse(body.title);
          return add(this.issues, { ...post(), title, state: 'open', number: this.issues.length + 1 });
        },
      ],
      ['PATCH /issues/*', 'issues', (number) => Object.assign(own(this.issues[Number(number) - 1]), body, post())],
    ];
  }

  private tree(id: string, recursive: boolean) {
    const tree = this.lines('ls-tree', '-z', ...(recursive ? ['-r', '-t'] : []), id).map((entry) => {
      const [, mode, type, sha, path] = /^(\d+) (\w+) (\w+)\t(.*)$/s.exec(entry)!;
      return { mode, type, sha, path };
    });
    return { tree: tree.slice(0, this.maxTreeEntries), truncated: tree.length > this.maxTreeEntries };
  }

  private git(...args: string[]) {
    return execFileSync('git', args, { cwd: this.origin });
  }

  private lines(...args: string[]) {
    const separator = args.includes('-z') ? '\0' : '\n';
    return this.git(...args)
      .toString()
      .split(separator)
      .filter(Boolean);
  }
}
