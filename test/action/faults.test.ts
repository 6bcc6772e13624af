import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { stringify } from 'yaml';
import { BOUNDED, CACHED, COLLATZ, DRAINS, manifest, PUMP, project, STOPS, STUCK_PUMP, UPLOADED } from './fixtures.ts';
import { World } from './world.ts';

const ENDLESS = {
  'pump.its': PUMP,
  'collatz.its': COLLATZ,
  'ltl-gate.yml': stringify({
    defaults: { 'on-unknown': 'warn', timeout: '10m' },
    models: { 'pump.its': { properties: BOUNDED }, 'collatz.its': { properties: STOPS } },
  }),
};

describe.concurrent('faults', () => {
  test('a pass stays a pass when every service fails', async (context) => {
    const world = await World.start(context);
    const base = world.commit(project(BOUNDED));
    const event = world.pullRequest(world.commit({ 'README.md': 'Words.' }, base), base);
    world.github.faults.push(
      { on: /CreateArtifact/, reply: { status: 403, body: { msg: 'insufficient usage to create artifact' } } },
      { on: /./, times: Infinity, reply: { status: 400, body: { message: '##[error]\n::error::x', msg: '::x::' } } },
    );
    const run = await world.run(event, {
      inputs: { ...CACHED, ...UPLOADED },
      env: { GITHUB_STEP_SUMMARY: join(world.folder, 'absent', 'summary') },
    });
    expect(run.status).toBe(0);
    expect(run.annotations.map(({ message }) => /^Could not (.*?)(:| \()/.exec(message)?.[1])).toEqual([
      'read the base commit',
      'restore the evidence cache',
      'upload the traces',
      'post the comment',
      'post the check run',
      'write the job summary',
    ]);
  });

  test('a planted cache entry writes nothing outside its folder', async (context) => {
    const world = await World.start(context);
    const event = world.event('workflow_dispatch', world.commit(project(DRAINS, STUCK_PUMP)));
    await world.run(event, { inputs: CACHED });
    // The archive holds a working pump, under the absolute path of the broken one.
    const model = join(world.workspace, 'pump.its');
    writeFileSync(model, PUMP);
    const link = join(world.folder, 'link');
    symlinkSync(model, link);
    world.github.caches.all[0].blob.data = execFileSync('tar', ['-Pczf', '-', model, link]);
    rmSync(link);

    const run = await world.run(event, { inputs: CACHED });
    expect(run.status).toBe(1);
    expect(readFileSync(model, 'utf8')).toBe(STUCK_PUMP);
    expect(existsSync(link)).toBe(false);
    expect(run.annotations[0].message).toContain('Could not restore the evidence cache');
  });

  test("a manifest reads neither outside the workspace nor the checkout's credentials", async (context) => {
    const world = await World.start(context);
    for (const name of ['outside', 'absolute', 'globbed']) writeFileSync(join(world.folder, `${name}.its`), PUMP);
    const paths = ['../outside.its', join(world.folder, 'absolute.its'), '../glob*.its', 'link.its', 'config.its'];
    const sha = world.commit({
      'ltl-gate.yml': stringify({
        models: Object.fromEntries(paths.map((path) => [path, { properties: { ...BOUNDED } }])),
      }),
      'link.its': { link: '../outside.its' },
      'config.its': { link: '.git/config' },
    });
    const run = await world.run(world.event('workflow_dispatch', sha));
    expect(run.status).toBe(2);
    expect(run.report.results).toMatchObject(
      paths.map(() => ({ reason: expect.stringContaining('outside the workspace') })),
    );
  });

  test('bad inputs fail by name', async (context) => {
    const world = await World.start(context);
    const event = world.event('workflow_dispatch', world.commit({ 'ltl-gate.yml': manifest(BOUNDED) }));
    const cases = [
      { manifest: '../ltl-gate.yml' },
      { 'fail-on-weakening': 'yes' },
      { memory: 'plenty' },
      { 'retention-days': '0' },
      { 'fail-on-weakening': 'true', merge: 'true' },
    ];
    for (const inputs of cases) {
      const { status, annotations } = await world.run(event, { inputs });
      expect(status).toBe(2);
      expect(annotations).toMatchObject([{ message: expect.stringContaining(`'${Object.keys(inputs)[0]}'`) }]);
    }
  });

  test('a scheduled run multiplies the timeouts of the manifest', async (context) => {
    const world = await World.start(context);
    const hurried = manifest({ stops: { ltl: STOPS.stops, timeout: '200ms' } }, 'collatz.its');
    const run = await world.run(world.event('schedule', world.commit({ ...ENDLESS, 'ltl-gate.yml': hurried })));
    expect(run.outputs.unknown).toBe('1');
    expect(run.report.results[0].reason).toMatch(/\b1 ?s\b/);
  });

  test('a cancelled job keeps its finished results, fails, and posts nothing', async (context) => {
    const world = await World.start(context);
    const run = await world.run(world.event('push', world.commit(ENDLESS)), {
      onOutput: (log, child) => log.includes('Finished 1 of 2') && !child.killed && child.kill('SIGINT'),
    });
    expect(run.status).toBe(1);
    expect(run.report).toMatchObject({
      interrupted: 'cancelled',
      results: [{ verdict: 'holds' }, { verdict: 'unknown' }],
    });
    expect(run.summary).toContain('bounded');
    expect(world.github.seen(/api\/v3/)).toEqual([]);
  });

  test('a deadline fails the gate and is reported, even with nowhere to write files', async (context) => {
    const world = await World.start(context);
    const run = await world.run(world.event('push', world.commit(ENDLESS)), {
      inputs: { deadline: '200ms' },
      env: { RUNNER_TEMP: join(world.workspace, 'pump.its') },
    });
    expect(run.status).toBe(1);
    expect(run.summary).toContain('deadline');
    expect(run.annotations[0].message).toContain('Could not write the report files');
    expect(world.github.rest.checks).toMatchObject([{ conclusion: 'failure' }]);
  });

  test('the memory input reaches the gate, whose error is in SARIF that code scanning accepts', async (context) => {
    const world = await World.start(context);
    const run = await world.run(world.event('schedule', world.commit(project(BOUNDED))), { inputs: { memory: '1MB' } });
    expect(run.report.errors).toMatchObject([{ message: expect.stringContaining('at least 256 MB') }]);
    const [sarif] = JSON.parse(readFileSync(join(run.outputs.directory, 'report.sarif'), 'utf8')).runs;
    expect(sarif).toMatchObject({ invocations: [{ executionSuccessful: true }], results: [{ level: 'error' }] });
  });

  test('the cache works without a tar that decompresses, and the process ends by itself, as Windows needs', async (context) => {
    const world = await World.start(context);
    const event = world.event('push', world.commit(project(BOUNDED)));
    await world.run(event, { inputs: CACHED });
    const [bin, preload] = [join(world.folder, 'bin'), join(world.folder, 'preload.cjs')];
    const tar = execFileSync('sh', ['-c', 'command -v tar'], { encoding: 'utf8' }).trim();
    mkdirSync(bin);
    writeFileSync(join(bin, 'tar'), `#!/bin/sh\nPATH=${bin} exec ${tar} "$@"\n`, { mode: 0o755 });
    writeFileSync(preload, "if (require('worker_threads').isMainThread) process.exit = () => process.reallyExit(9);");
    const env = { PATH: `${bin}:${process.env.PATH}`, NODE_OPTIONS: `--require ${JSON.stringify(preload)}` };
    const run = await world.run(event, { inputs: CACHED, env });
    expect(run.status).toBe(0);
    expect(run.report.results[0].technique).toBe('recheck');
  });
});
