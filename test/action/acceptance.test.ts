import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, type TestContext, test } from 'vitest';
import { BOUNDED, DRAINS, manifest, PUMP, project } from './fixtures.ts';
import { type Event, World } from './world.ts';

const LABEL = 'accept-weakening';
const inputs = { 'fail-on-weakening': 'true' };
const BAD_GATEWAY = { status: 502, body: {} };

const on = (action: string, event: Event, more = {}) => ({ ...event, payload: { ...event.payload, action, ...more } });
const labelled = (event: Event, name = LABEL) => on('labeled', event, { label: { name } });

/** A pull request whose head deletes one of two properties. */
async function start(context: TestContext, from?: string) {
  const world = await World.start(context);
  const base = world.commit(project({ ...BOUNDED, ...DRAINS }));
  const head = world.commit(project(BOUNDED), base);
  const opened = on('opened', world.pullRequest(head, base, from));
  const status = async (event: Event, more = {}) => (await world.run(event, { inputs: { ...inputs, ...more } })).status;
  return { world, rest: world.github.rest, base, head, opened, status };
}

describe.concurrent('the label', () => {
  test('accepts the head that it was added to, up to the push that merges it', async (context) => {
    const { world, rest, base, head, opened, status } = await start(context);
    expect(await status(opened)).toBe(1);
    expect(rest.comments[0].body).toMatch(/accept-weakening.*drains/s);

    // A re-run gets the old payload, which has no label.
    rest.label(LABEL);
    const accepted = await world.run(opened, { inputs });
    expect(accepted.report).toMatchObject({ passed: true, weakened: [{ blocking: false, acceptedBy: LABEL }] });

    const pushed = on('synchronize', world.pullRequest(world.commit(project({ bounded: 'G x <= 30' }), head), base));
    const head_ref = `refs/heads/gh-readonly-queue/main/pr-7-${base}`;
    const merge_group = { base_sha: base, head_sha: pushed.sha, head_ref };
    const queued = world.event('merge_group', pushed.sha, { merge_group }, 'queue');
    expect([await status(pushed), await status(queued)]).toEqual([1, 1]);
    expect(rest.comments[0].body).toContain('remove the label and add it again');

    rest.label(LABEL, 'unlabeled');
    rest.label(LABEL);
    rest.merged.push(pushed.sha);
    rest.push(pushed.sha, 'main');
    expect([await status(queued), await status(world.event('push', pushed.sha, { before: base }))]).toEqual([0, 0]);
  });

  test('does not cover a later `strong fair`, nor a head that was forced back', async (context) => {
    const world = await World.start(context);
    const { rest } = world.github;
    const model = (fairness: string) => `var on: bool = false\n${fairness} action flip do on := !on\n`;
    const base = world.commit(project({ flips: 'G F on' }, model('')));
    const push = (head: string) => on('synchronize', world.pullRequest(head, base));
    const fair = world.commit({ 'pump.its': model('fair') }, base);
    const strong = world.commit({ 'pump.its': model('strong fair') }, fair);
    const early = push(strong);
    rest.record('head_ref_force_pushed');
    push(fair);
    rest.label(LABEL);
    const accepted = await world.run(labelled(world.pullRequest(fair, base)), { inputs });
    const later = await world.run(push(strong), { inputs });
    const rerun = await world.run(early, { inputs });
    expect([accepted.status, later.status, rerun.status]).toEqual([0, 1, 1]);
    expect(later.report.weakened[0].fingerprint).not.toBe(accepted.report.weakened[0].fingerprint);
  });

  test('accepts nothing while its events cannot be read, nor in the re-run', async (context) => {
    const { world, rest, base, head, status } = await start(context);
    rest.label(LABEL);
    const pushed = on('synchronize', world.pullRequest(world.commit(project({ bounded: 'G x <= 30' }), head), base));
    world.github.faults.push({ on: /events$/, times: 4, reply: BAD_GATEWAY });
    const failed = await world.run(pushed, { inputs });
    expect([failed.status, await status(pushed)]).toEqual([1, 1]);
    expect(failed.summary).toContain('Could not look for the label');
  });

  test('on a fork outlasts a push to another branch, and helps the re-run of a push', async (context) => {
    const { world, rest, base, head, status } = await start(context, 'stranger/plant');
    rest.permissions = ['contents'];
    const own = { 'weakening-label': 'Spec change' };
    rest.label('spec change');
    const second = world.commit({ 'notes.txt': 'More.' }, head);
    const now = () => world.pullRequest(second, base, 'stranger/plant');
    const pushed = on('synchronize', now());
    expect(await status(labelled(now(), 'bug'), own)).toBe(1);

    rest.label('spec change', 'unlabeled');
    rest.label('spec change');
    rest.push(base, 'another');
    expect([await status(pushed, own), await status(labelled(now(), 'bug'), own)]).toEqual([0, 0]);

    rest.label('spec change', 'unlabeled');
    expect(await status(labelled(now(), 'spec change'), own)).toBe(1);
  });

  test('can be added after a squash', async (context) => {
    const { world, rest, opened, status } = await start(context);
    const sha = world.commit(project(BOUNDED));
    rest.label(LABEL);
    const pull_request = { ...opened.payload.pull_request, merged: true };
    expect(await status(labelled(world.event('pull_request', sha, { pull_request })))).toBe(0);
  });

  test('on a push is waited for, and counts only from a pull request into that branch', async (context) => {
    const { world, rest, base, opened, status } = await start(context);
    rest.label(LABEL);
    rest.merged.push(opened.sha);
    const merged = world.event('push', opened.sha, { before: base });
    world.github.faults.push({ on: /commits\/\w+\/pulls$/, reply: { status: 200, body: [] } });
    expect(await status(merged)).toBe(0);
    rest.pullBase = 'playground';
    expect(await status(merged)).toBe(1);
  });

  test('does not cover a commit that no pull request had', async (context) => {
    const { world, rest, base, opened, status } = await start(context);
    rest.label(LABEL);
    rest.merged.push(opened.sha);
    const direct = world.commit(project({ bounded: 'G x <= 30' }), opened.sha);
    expect(await status(world.event('push', direct, { before: base }))).toBe(1);
  });
});

describe.concurrent('the base', () => {
  test('still has a property that was renamed and moved, so a later push cannot loosen it', async (context) => {
    const world = await World.start(context);
    const base = world.commit(project(BOUNDED));
    const moved = { 'pump.its': null, 'models/tank.its': PUMP };
    const weakenedBy = async (small: string) => {
      const head = world.commit({ ...moved, 'ltl-gate.yml': manifest({ small }, 'models/tank.its') }, base);
      return (await world.run(world.pullRequest(head, base), { inputs })).report.weakened;
    };
    expect(await weakenedBy(BOUNDED.bounded)).toEqual([]);
    expect(await weakenedBy('G x <= 30')).toMatchObject([{ property: 'bounded', blocking: true }]);
  });

  test("of a branch's push has neither the weakenings of main nor a dropped draft", async (context) => {
    const world = await World.start(context);
    const forked = world.commit(project({ ...BOUNDED, ...DRAINS }));
    const draft = world.commit({ 'notes.txt': 'A draft.' }, forked);
    const main = world.commit(project(BOUNDED));
    const tree = world.git(world.origin, 'rev-parse', `${main}^{tree}`);
    const updated = world.keep(world.git(world.origin, 'commit-tree', '-m', 'Merge', '-p', draft, '-p', main, tree));
    const grown = world.commit(project({ ...BOUNDED, positive: 'G x >= 0' }), main);
    const weakenedBy = async (before: string, sha: string) =>
      (await world.run(world.event('push', sha, { before }, 'topic'), { inputs })).report.weakened;
    expect(await weakenedBy(draft, updated)).toEqual([]);
    expect(await weakenedBy(grown, world.commit({ 'notes.txt': 'Anew.' }, main))).toEqual([]);
    const shrunk = world.commit(project(BOUNDED), grown);
    const run = await world.run(world.event('push', shrunk, { before: grown }, 'topic'));
    expect(run.report.weakened).toMatchObject([{ property: 'positive', kind: 'removed' }]);
  });

  test.for([
    ['a model', 'ltl-gate.yml', 'vendor/pump.its'],
    ['the manifest', 'vendor/ltl-gate.yml', 'pump.its'],
  ])('cannot be compared where a submodule with %s was bumped', async ([, path, model], context) => {
    const world = await World.start(context);
    const text = manifest(BOUNDED, model);
    const files = world.git(world.origin, 'ls-tree', world.commit({ 'ltl-gate.yml': text }));
    const commit = (digit: string, ...parents: string[]) => {
      const tree = world.pipe(`${files}\n160000 commit ${digit.repeat(40)}\tvendor\n`, 'mktree');
      return world.keep(world.git(world.origin, 'commit-tree', '-m', 'Bump', ...parents, tree));
    };
    const before = commit('1');
    const head = commit('2', '-p', before);
    const merge_group = { base_sha: before, head_sha: head };
    const { status, report } = await world.run(world.event('merge_group', head, { merge_group }), {
      inputs: { ...inputs, manifest: path },
      prepare: (workspace) => {
        mkdirSync(join(workspace, 'vendor'), { recursive: true });
        writeFileSync(join(workspace, 'vendor/pump.its'), PUMP);
        writeFileSync(join(workspace, 'vendor/ltl-gate.yml'), text);
      },
    });
    expect([status, report.weakened[0]]).toMatchObject([1, { model: 'vendor', possible: true, blocking: true }]);
  });
});

test("the advice for a fork's head under pull_request_target names what the checkout needs", async (context) => {
  const { world, base, opened } = await start(context, 'stranger/plant');
  const { status, log } = await world.run({ ...opened, name: 'pull_request_target', sha: base });
  expect([status, log]).toEqual([2, expect.stringContaining('allow-unsafe-pr-checkout: true')]);
});
