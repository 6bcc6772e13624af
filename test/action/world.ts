import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  appendFileSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, inject, type TestContext } from 'vitest';
import type { Report } from '../../src/gate/report.ts';
import { TOKEN } from './stand-in/rest.ts';
import { RUNTIME_TOKEN } from './stand-in/results.ts';
import { StandIn } from './stand-in/server.ts';

/** `null` deletes a file. */
export type Files = Record<string, string | null | { link: string }>;

export interface Event {
  name: string;
  sha: string;
  ref: string;
  payload: object;
}

interface RunOptions {
  /** `cache` and `upload` are off unless given, as their clients take longer to load than a check takes. */
  inputs?: Record<string, string>;
  env?: Record<string, string>;
  node?: string;
  /** The commit to check out, if not the event's, how deep, and where in the workspace. */
  checkout?: { sha?: string; full?: boolean; path?: string; withoutGit?: boolean; sparse?: string[] };
  prepare?: (workspace: string) => void;
  onOutput?: (log: string, child: ChildProcess) => void;
}

const repository = { full_name: 'acme/plant', default_branch: 'main' };

/** A repository, the services around it, and a runner for the built action. */
export class World {
  readonly folder = realpathSync(mkdtempSync(join(tmpdir(), 'ltl-gate-action-')));
  readonly origin = join(this.folder, 'origin');
  readonly workspace = join(this.folder, 'workspace');
  readonly github = new StandIn(this.origin);
  private readonly env = { PATH: process.env.PATH, HOME: this.folder, GIT_CONFIG_NOSYSTEM: '1' };
  private runs = 0;

  static async start({ onTestFinished }: TestContext) {
    const world = new World();
    world.git(world.folder, 'init', '-qb', 'main', '--template=', world.origin);
    appendFileSync(join(world.origin, '.git/config'), '[uploadpack]\nallowFilter = true\n');
    await world.github.start();
    onTestFinished(() => {
      world.github.stop();
      rmSync(world.folder, { recursive: true, force: true });
    });
    return world;
  }

  git(cwd: string, ...args: string[]) {
    const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.invalid'];
    return execFileSync('git', [...identity, '-c', 'maintenance.auto=false', ...args], {
      cwd,
      env: this.env,
      stdio: 'pipe',
      encoding: 'utf8',
    }).trim();
  }

  /** Commits on `main`, or without a branch on top of `parent`. */
  commit(files: Files, parent?: string) {
    if (parent) this.git(this.origin, 'checkout', '-q', '--detach', parent);
    for (const [name, content] of Object.entries(files)) {
      const path = join(this.origin, name);
      mkdirSync(dirname(path), { recursive: true });
      rmSync(path, { force: true });
      if (typeof content === 'string') writeFileSync(path, content);
      else if (content) symlinkSync(content.link, path);
    }
    this.git(this.origin, 'add', '-A');
    this.git(this.origin, 'commit', '-q', '--allow-empty', '-m', 'Change');
    return this.finish(parent !== undefined);
  }

  /** Makes the test merge of `head` into `main`. As on GitHub, the payload's base may lag behind `main`. */
  pullRequest(head: string, base: string, from = repository.full_name): Event {
    this.git(this.origin, 'checkout', '-q', '--detach', 'main');
    this.git(this.origin, 'merge', '-q', '--no-ff', '-m', 'Merge', head);
    const { rest } = this.github;
    rest.pullFrom = from;
    if (rest.pullHead !== head) rest.push(head);
    const pull_request = { ...rest.pull, base: { ...rest.pull.base, sha: base }, updated_at: rest.now() };
    const payload = { repository, pull_request };
    return { name: 'pull_request', sha: this.finish(true), ref: 'refs/pull/7/merge', payload };
  }

  event(name: string, sha: string, payload = {}, branch = 'main'): Event {
    return { name, sha, ref: `refs/heads/${branch}`, payload: { repository, ...payload } };
  }

  async run(event: Event, { inputs = {}, env, node = process.execPath, checkout, prepare, onOutput }: RunOptions = {}) {
    this.checkOut({ sha: event.sha, ...checkout });
    prepare?.(this.workspace);
    const temp = join(this.folder, 'temp');
    rmSync(temp, { recursive: true, force: true });
    mkdirSync(temp);
    const file = (name: string, content = '') => {
      writeFileSync(join(this.folder, name), content);
      return join(this.folder, name);
    };
    const { url } = this.github;
    const given = Object.entries({ token: TOKEN, cache: 'false', upload: 'false', ...inputs });
    // Nothing is inherited, and every service is the stand-in. The server's URL is only ever written into links.
    const environment = {
      ...this.env,
      ...Object.fromEntries(given.map(([name, value]) => [`INPUT_${name.toUpperCase()}`, value])),
      GITHUB_SERVER_URL: 'http://github.localhost',
      GITHUB_API_URL: `${url}/api/v3`,
      GITHUB_GRAPHQL_URL: `${url}/api/graphql`,
      ACTIONS_RESULTS_URL: `${url}/`,
      ACTIONS_CACHE_URL: `${url}/`,
      ACTIONS_CACHE_SERVICE_V2: 'true',
      ACTIONS_RUNTIME_TOKEN: RUNTIME_TOKEN,
      GITHUB_REPOSITORY: repository.full_name,
      GITHUB_RUN_ID: `${++this.runs}`,
      GITHUB_RUN_ATTEMPT: '1',
      GITHUB_EVENT_NAME: event.name,
      GITHUB_SHA: event.sha,
      GITHUB_REF: event.ref,
      GITHUB_EVENT_PATH: file('event.json', JSON.stringify(event.payload)),
      GITHUB_OUTPUT: file('output'),
      GITHUB_STEP_SUMMARY: file('summary'),
      GITHUB_WORKSPACE: this.workspace,
      RUNNER_TEMP: temp,
      ...env,
    };
    const child = spawn(node, [join(inject('dist'), 'action.js')], { cwd: this.workspace, env: environment });
    let log = '';
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (text) => {
        log += text;
        onOutput?.(log, child);
      });
    }
    const [status] = await once(child, 'close');
    const summary = readFileSync(join(this.folder, 'summary'), 'utf8');
    const written = readFileSync(join(this.folder, 'output'), 'utf8').matchAll(/^(.+)<<(.+)\n(.*)\n\2$/gm);
    const outputs: Record<string, string> = Object.fromEntries([...written].map(([, name, , value]) => [name, value]));
    const json = outputs.report ? readFileSync(outputs.report, 'utf8') : 'null';

    const { checks, comments, issues } = this.github.rest;
    const published = log + summary + json + JSON.stringify([outputs, checks, comments, issues]);
    expect([TOKEN, RUNTIME_TOKEN].filter((secret) => published.includes(secret))).toEqual([]);
    expect(this.github.violations).toEqual([]);
    expect(Buffer.byteLength(summary)).toBeLessThanOrEqual(1024 * 1024);
    expect(outputs.passed, log).toBe(`${status === 0}`);
    return { status, log, summary, outputs, report: JSON.parse(json) as Report, annotations: annotationsIn(log) };
  }

  pipe(input: string, ...args: string[]) {
    return execFileSync('git', args, { cwd: this.origin, env: this.env, input, encoding: 'utf8' }).trim();
  }

  /** Lets a commit be fetched though no branch has it. */
  keep(sha: string) {
    this.git(this.origin, 'update-ref', `refs/keep/${sha}`, sha);
    return sha;
  }

  private finish(detached: boolean) {
    const sha = this.keep(this.git(this.origin, 'rev-parse', 'HEAD'));
    if (detached) this.git(this.origin, 'checkout', '-q', 'main');
    return sha;
  }

  /** As actions/checkout does: one commit, and the token left in the configuration. */
  private checkOut({ sha, full, path = '', withoutGit, sparse }: NonNullable<RunOptions['checkout']>) {
    const folder = join(this.workspace, path);
    rmSync(this.workspace, { recursive: true, force: true });
    this.git(this.folder, 'init', '-q', '--template=', folder);
    const wanted = full ? [sha!, 'main:refs/remotes/origin/main'] : [sha!];
    const remote = `[remote "origin"]\nurl = ${pathToFileURL(this.origin).href}\n`;
    appendFileSync(join(folder, '.git/config'), `${remote}[http]\nextraheader = AUTHORIZATION: ${TOKEN}\n`);
    const limits = [...(full ? [] : ['--depth=1']), ...(sparse ? ['--filter=blob:none'] : [])];
    this.git(folder, 'fetch', '-q', ...limits, 'origin', ...wanted);
    if (sparse) this.git(folder, 'sparse-checkout', 'set', ...sparse);
    this.git(folder, 'checkout', '-q', sha!);
    if (withoutGit) rmSync(join(folder, '.git'), { recursive: true });
  }
}

/** Reads the log as the runner does, and holds it to the runner's limits. */
function annotationsIn(log: string) {
  const decode = (text: string) => text.replace(/%(25|0D|0A|3A|2C)/g, (code) => decodeURIComponent(code));
  const annotations: Record<string, string>[] = [];
  for (const line of log.split(/[\r\n]/)) {
    const [, command, properties = '', message] = /^\s*::([\w-]+)(?: (.*?))?::(.*)$/.exec(line) ?? [];
    if (!command) expect(line).not.toContain('##[');
    else if (!['error', 'warning', 'notice'].includes(command))
      expect(command).toMatch(/^(debug|(end)?group|add-mask)$/);
    else {
      const pairs = properties.split(',').map((pair) => pair.split(/=(.*)/, 2).map(decode));
      annotations.push({ ...Object.fromEntries(pairs), level: command, message: decode(message) });
      expect(decode(message).length).toBeLessThanOrEqual(4096);
      expect(annotations.filter(({ level }) => level === command).length).toBeLessThanOrEqual(10);
    }
  }
  return annotations;
}
