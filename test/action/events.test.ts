import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import {
  BOUNDED,
  CACHED,
  DRAINS,
  manifest,
  PUMP,
  project,
  STOPS,
  STUCK_PUMP,
  TWO_PUMPS,
  UPLOADED,
} from './fixtures.ts';
import { BOT } from './stand-in/rest.ts';
import { World } from './world.ts';

describe.concurrent('other events', () => {
  test('pushes on Enterprise Server are compared and cached, and leave their files on disk', async (context) => {
    const world = await World.start(context);
    const { rest, caches } = world.github;
    const env = { GITHUB_SERVER_URL: world.github.url };
    const inputs = { ...CACHED, ...UPLOADED };
    const main = world.commit(TWO_PUMPS);
    const first = world.commit({ 'pump.its': STUCK_PUMP }, main);
    const second = world.commit({ 'pump.its': PUMP }, first);

    const created = await world.run(world.event('push', first, { before: '0'.repeat(40) }, 'topic'), { env, inputs });
    expect(created.status).toBe(1);
    expect(created.log).toContain(`Comparing with ${main}`);
    expect(created.report.results[0].change).toBe('introduced');
    expect(created.outputs['artifact-url']).toBe('');
    expect(existsSync(join(created.outputs.directory, 'report.html'))).toBe(true);
    expect(created.annotations.filter(({ level }) => level === 'warning')).toEqual([]);
    expect(caches.all).toMatchObject([{ complete: true }]);

    const pushed = await world.run(world.event('push', second, { before: first }, 'topic'), { env, inputs });
    expect(pushed.status).toBe(0);
    expect(pushed.report.results).toMatchObject([{ change: 'fixed' }, { technique: 'recheck' }]);
    expect(rest.checks.map(({ head_sha }) => head_sha)).toEqual([first, second]);
    expect(world.github.seen(/twirp|issues/)).toEqual([]);
  });

  test('the merge queue compares with its base under either extension, without the cache', async (context) => {
    const world = await World.start(context);
    const base_sha = world.commit(project({ ...BOUNDED, ...STOPS }));
    const head_sha = world.commit({ 'ltl-gate.yml': null, 'ltl-gate.yaml': manifest(BOUNDED) }, base_sha);
    const event = world.event('merge_group', head_sha, { merge_group: { base_sha, head_sha } }, 'gh-readonly-queue/x');

    const run = await world.run(event, { inputs: CACHED });
    expect(run.status).toBe(0);
    expect(run.report.weakened).toMatchObject([{ property: 'stops', kind: 'removed', blocking: false }]);
    expect(world.github.rest.checks).toMatchObject([{ head_sha, conclusion: 'success' }]);
    expect(world.github.seen(/Cache|issues/)).toEqual([]);
  });

  test('a schedule opens one issue, updates it and closes it, without the cache', async (context) => {
    const world = await World.start(context);
    const { rest, faults } = world.github;
    const inputs = { ...CACHED, 'tracking-issue': 'true' };
    const schedule = (sha: string) => ({ ...world.event('schedule', sha), payload: { schedule: '17 3 * * *' } });
    for (let id = 1; id <= 100; id++) {
      const body = '<!-- ltl-gate -->';
      rest.issues.push({ id, number: id, state: 'open', title: 'A pull request', body, user: BOT, pull_request: {} });
    }
    faults.push({ on: /POST .*issues$/, lands: true, reply: { status: 502, body: {} } });
    const broken = world.commit(project(DRAINS, STUCK_PUMP));

    expect((await world.run(schedule(broken), { inputs })).status).toBe(1);
    expect(rest.issues.slice(100)).toMatchObject([{ state: 'open', title: 'ltl-gate fails on ltl-gate.yml' }]);
    expect(rest.issues[100].body).toMatch(/drains.*busy.*runs\/1/s);

    await world.run(schedule(broken), { inputs });
    expect(rest.issues.slice(100)).toMatchObject([{ state: 'open', body: expect.stringContaining('runs/2') }]);

    const fixed = world.commit({ 'pump.its': PUMP });
    expect((await world.run(schedule(fixed), { inputs })).status).toBe(0);
    expect(rest.issues.slice(100)).toMatchObject([{ state: 'closed', state_reason: 'completed' }]);
    expect(world.github.seen(/Cache|check-runs/)).toEqual([]);
  });

  test('a manual run on another branch leaves the tracking issue alone, and its workers get no token', async (context) => {
    const world = await World.start(context);
    const event = world.event('workflow_dispatch', world.commit(project(STOPS)), { inputs: {} }, 'topic');
    const [probe, seen] = [join(world.folder, 'probe.cjs'), join(world.folder, 'seen')];
    const record = `require('fs').appendFileSync(${JSON.stringify(seen)}, Object.keys(process.env).join(' '))`;
    writeFileSync(probe, `if (!require('worker_threads').isMainThread) ${record};`);
    const env = { NODE_OPTIONS: `--require ${JSON.stringify(probe)}` };
    const run = await world.run(event, { inputs: { 'tracking-issue': 'true' }, env });
    expect(readFileSync(seen, 'utf8')).not.toContain('TOKEN');
    expect(run.status).toBe(1);
    expect(run.annotations[0]).toMatchObject({ level: 'error', file: 'ltl-gate.yml', line: '4' });
    expect(world.github.seen(/api\/v3/)).toEqual([]);
  });
});
