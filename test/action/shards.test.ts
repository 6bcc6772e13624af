import { cpSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BOUNDED, DRAINS, manifest, project, STOPS, STUCK_PUMP, UPLOADED } from './fixtures.ts';
import { World } from './world.ts';

const RUN = { GITHUB_RUN_ID: '40' };

test('shards are merged into one report, and a missing one fails it', async (context) => {
  const world = await World.start(context);
  const { rest, artifacts } = world.github;
  const base = world.commit(project(BOUNDED));
  const event = world.pullRequest(world.commit(project({ ...BOUNDED, ...DRAINS, ...STOPS }), base), base);
  const kept = join(world.folder, 'kept');
  const shard = async (index: number, attempt: string) => {
    const inputs = { shard: `${index}/2`, ...UPLOADED };
    const run = await world.run(event, { inputs, env: { ...RUN, GITHUB_RUN_ATTEMPT: attempt } });
    expect(run.annotations).toEqual([]);
    cpSync(run.outputs.directory, join(kept, `${index}`), { recursive: true });
  };

  await shard(1, '1');
  const partial = await world.run(event, { inputs: { merge: 'true', 'shard-reports': kept, token: '' }, env: RUN });
  expect(partial.status).not.toBe(0);
  expect(partial.report.errors).toMatchObject([{ message: expect.stringMatching(/missing/) }]);
  expect(world.github.seen(/ListArtifacts/)).toEqual([]);

  // The second shard's first attempt left something behind that must be passed over.
  const stale = { ...artifacts.named('ltl-gate-shard-1-of-2'), id: 1, name: 'ltl-gate-shard-2-of-2' };
  artifacts.all.push(stale);
  await shard(2, '2');
  expect([rest.checks, rest.comments]).toEqual([[], []]);

  const env = { ...RUN, GITHUB_RUN_ATTEMPT: '2' };
  // A self-hosted runner still has an earlier job's checkout, whose lines are numbered differently.
  const leftover = world.commit({ 'ltl-gate.yml': `\n\n\n${manifest({ ...BOUNDED, ...DRAINS, ...STOPS })}` }, base);
  const merged = await world.run(event, { inputs: { merge: 'true', ...UPLOADED }, env, checkout: { sha: leftover } });
  expect(merged.status).toBe(1);
  expect(merged.report.errors ?? []).toEqual([]);
  expect(merged.report.results).toMatchObject([
    { property: 'bounded', passed: true },
    { property: 'drains', passed: true },
    { property: 'stops', passed: false, change: 'introduced' },
  ]);
  expect(readdirSync(join(merged.outputs.directory, 'evidence'))).toHaveLength(3);
  expect([rest.checks.length, rest.comments.length]).toEqual([1, 1]);
  expect(artifacts.names().slice(-2)).toEqual(['ltl-gate-attempt-2', 'ltl-gate-attempt-2.html']);
  expect(rest.checks[0].output.annotations[0]).toMatchObject({ path: 'ltl-gate.yml', start_line: 6 });
  expect(merged.summary).toContain(`/blob/${event.sha}/`);
});

test('reports that an earlier run left in the workspace pass nothing', async (context) => {
  const world = await World.start(context);
  const kept = join(world.folder, 'kept');
  const old = await world.run(world.event('schedule', world.commit(project(DRAINS))), { inputs: { shard: '1/1' } });
  cpSync(old.outputs.directory, kept, { recursive: true });
  const event = world.event('schedule', world.commit(project(DRAINS, STUCK_PUMP)));
  const merge = (env = {}) => world.run(event, { inputs: { merge: 'true', 'shard-reports': kept }, env });
  const refused = { passed: false, errors: [{ message: expect.stringContaining('not from this workflow run') }] };
  expect((await merge()).report).toMatchObject(refused);

  // The command's reports name no run, so they count only where nothing can have been left over.
  writeFileSync(join(kept, 'report.json'), JSON.stringify({ ...old.report, origin: undefined }));
  expect((await merge({ RUNNER_ENVIRONMENT: 'self-hosted' })).report).toMatchObject(refused);
  expect((await merge({ RUNNER_ENVIRONMENT: 'github-hosted' })).status).toBe(0);
});
