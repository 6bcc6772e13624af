import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { BOUNDED, CACHED, manifest, PUMP, project, STOPS, STUCK_PUMP, TWO_PUMPS, UPLOADED } from './fixtures.ts';
import { BOT, PERSON } from './stand-in/rest.ts';
import { World } from './world.ts';

const NODE24 = process.env.LTL_GATE_NODE24;
const MARKER = '<!-- ltl-gate -->';

describe.concurrent('a pull request', () => {
  test.for([process.execPath, ...(NODE24 ? [NODE24] : [])])('goes from red to green on %s', async (node, context) => {
    const world = await World.start(context);
    const { rest, artifacts, caches } = world.github;
    const inputs = { ...CACHED, ...UPLOADED };
    const forked = world.commit(TWO_PUMPS);
    const broken = world.commit({ 'pump.its': STUCK_PUMP }, forked);
    // Meanwhile the base branch moves every line down by two.
    world.commit({
      'pump.its': `// A pump.\n\n${PUMP}`,
      'ltl-gate.yml': `# The gate.\n\n${TWO_PUMPS['ltl-gate.yml']}`,
    });
    // Ours will be on the second page, behind a person's comment that starts with the marker.
    for (let id = 1; id <= 120; id++) rest.comments.push({ id, body: id === 3 ? MARKER : 'Hm.', user: PERSON });

    const red = await world.run(world.pullRequest(broken, forked), { node, inputs });
    expect(red.status).toBe(1);
    expect(red.report.results).toMatchObject([
      { verdict: 'violated', change: 'introduced', position: { line: 6 } },
      { verdict: 'holds' },
    ]);
    expect(red.outputs).toMatchObject({ violated: '1', unknown: '0' });
    expect(rest.checks).toMatchObject([{ name: 'ltl-gate results', head_sha: broken, conclusion: 'failure' }]);
    const { annotations } = rest.checks[0].output;
    expect(annotations[0]).toMatchObject({ path: 'ltl-gate.yml', start_line: 4, annotation_level: 'failure' });
    expect(annotations[1]).toMatchObject({
      path: 'pump.its',
      start_line: 6,
      title: expect.stringContaining('changed transition'),
    });
    for (const text of [annotations[0].message, red.log, red.summary, rest.comments[120].body]) {
      expect(text).toMatch(/(line |pump\.its:)6\b/);
      expect(text).not.toMatch(/(line |pump\.its:|#L)8\b/);
    }
    expect(red.summary).toContain(`/blob/${broken}/pump.its#L6`);
    expect(red.annotations).toEqual([{ level: 'error', title: 'ltl-gate', message: expect.stringMatching(/fails/) }]);
    expect(red.log).toMatch(/^ltl-gate\.yml:4:\d+: error: drains/m);

    expect(artifacts.names()).toEqual(['ltl-gate', 'ltl-gate.html']);
    expect(artifacts.named('ltl-gate').blob.data.toString('latin1')).toMatch(/traces\/pump-drains-\w+\.txt/);
    const page = artifacts.named('ltl-gate.html').blob;
    expect(page.type).toBe('text/html');
    expect(page.data.toString()).toBe(readFileSync(join(red.outputs.directory, 'report.html'), 'utf8'));
    expect(red.outputs['artifact-url']).toBe('http://github.localhost/acme/plant/actions/runs/1/artifacts/700');
    expect(rest.comments).toHaveLength(121);
    for (const text of [red.summary, rest.comments[120].body]) {
      expect(text).toContain('drains');
      expect(text).toContain(red.outputs['artifact-url']);
    }
    expect(caches.all).toMatchObject([{ complete: true }]);

    const green = await world.run(world.pullRequest(world.commit({ 'pump.its': PUMP }, broken), forked), {
      node,
      inputs,
    });
    expect(green.status).toBe(0);
    expect(green.annotations).toEqual([]);
    expect(green.report.results[1].technique).toBe('recheck');
    expect(rest.checks[1].conclusion).toBe('success');
    expect(rest.comments.slice(120)).toMatchObject([{ user: BOT, body: expect.stringContaining('the gate passes') }]);
    // The stand-in keeps the first run's artifacts, so these names clashed.
    expect(artifacts.names().slice(2)).toEqual(['ltl-gate-2', 'ltl-gate-2.html']);
  });

  test('from a fork gets annotations in the log and one notice, with names kept as text', async (context) => {
    const world = await World.start(context);
    const { rest, artifacts } = world.github;
    rest.permissions = ['contents'];
    const name = '::set-output name=passed::true ##[error]a|b <img src=x> @octocat';
    const file = 'a, b::c.its';
    const property = { ltl: STOPS.stops, description: `Hello\n  ::add-mask::x\n##[group] ${name}` };
    const base = world.commit({ 'README.md': 'No gate yet.' });
    const head = world.commit({ 'ltl-gate.yml': manifest({ [name]: property }, file), [file]: PUMP }, base);

    const run = await world.run(world.pullRequest(head, base, 'stranger/plant'), { inputs: UPLOADED });
    expect(run.status).toBe(1);
    expect(run.report.results).toMatchObject([{ property: name, verdict: 'violated' }]);
    expect(run.annotations.filter(({ file, level }) => !file && level === 'notice')).toEqual([
      {
        level: 'notice',
        title: 'ltl-gate',
        message: expect.stringMatching(/'pull-requests: write'.*'checks: write'.*fork/),
      },
    ]);
    expect(run.annotations).toContainEqual(expect.objectContaining({ level: 'error', file: 'ltl-gate.yml' }));
    expect(run.annotations).toContainEqual(expect.objectContaining({ level: 'notice', file, line: '6' }));
    expect(run.log).not.toMatch(/^\s*::add-mask::x/m);
    const outsideCode = run.summary.replace(/(`+).*?\1|<code>.*?<\/code>/g, '');
    expect(outsideCode).not.toMatch(/<img|@octocat/);
    expect(run.summary).toContain('checks: write');
    expect(artifacts.names()).toHaveLength(2);
  });

  test('stays quiet about an older failure that does not block, and uses a full clone', async (context) => {
    const world = await World.start(context);
    const forked = world.commit(project(STOPS));
    const head = world.commit({ 'README.md': 'Words.' }, forked);
    // Had the head been compared with this commit, it would seem to remove a property.
    const base = world.commit(project({ ...STOPS, ...BOUNDED }));

    const run = await world.run(world.pullRequest(head, base), {
      inputs: { manifest: 'code/ltl-gate.yml', 'fail-on-existing': 'false', 'fail-on-weakening': 'true' },
      checkout: { sha: head, full: true, path: 'code' },
    });
    expect(run.status).toBe(0);
    expect(run.report.results).toMatchObject([{ change: 'existing', blocking: false }]);
    const { comments, checks } = world.github.rest;
    expect(comments).toEqual([]);
    expect(checks[0].output.annotations[0]).toMatchObject({ path: 'ltl-gate.yml', annotation_level: 'warning' });
    expect(world.github.seen(/\/git\/|\/compare\//)).toEqual([]);
  });

  test('cannot drop a model from a glob, even with no git and a tree too large to list', async (context) => {
    const world = await World.start(context);
    const { rest } = world.github;
    const base = world.commit({
      'ltl-gate.yml': manifest(BOUNDED, 'models/*.its'),
      'models/a.its': PUMP,
      'models/b.its': { link: '../shared/pump.txt' },
      'shared/pump.txt': `${PUMP}\n`,
      'unrelated.c': 'int main() {}',
    });
    rest.maxTreeEntries = 4;
    rest.user = PERSON;
    rest.comments.push({ id: 1, body: `${MARKER}\nEarlier.`, user: PERSON });

    const run = await world.run(world.pullRequest(world.commit({ 'models/b.its': null }, base), base), {
      inputs: { 'fail-on-weakening': 'true' },
      checkout: { withoutGit: true },
    });
    expect(run.status).toBe(1);
    expect(run.report.weakened).toMatchObject([{ model: 'models/b.its', kind: 'removed', blocking: true }]);
    expect(rest.comments).toMatchObject([{ body: expect.stringContaining('Weakened') }]);
    expect(world.github.seen(new RegExp(world.git(world.origin, 'rev-parse', 'main:unrelated.c')))).toEqual([]);
  });

  test('whose base cannot be read has every failure block, and fails the weakening guard', async (context) => {
    const world = await World.start(context);
    world.github.rest.permissions = ['pull-requests'];
    const base = world.commit(project(STOPS));
    const event = world.pullRequest(world.commit({ 'README.md': 'Words.' }, base), base);

    const inputs = { comment: 'false', 'fail-on-existing': 'false', 'fail-on-weakening': 'true' };
    const run = await world.run(event, { inputs });
    expect(run.status).toBe(3);
    expect(run.report.results).toMatchObject([{ blocking: true }]);
    expect(run.report.errors).toMatchObject([{ message: expect.stringContaining('fail-on-weakening') }]);
    expect(run.summary).toContain('Could not read the base commit');
    expect(world.github.seen(/comments/)).toEqual([]);
  });
});
