import { describe, expect, test } from 'vitest';
import { BOUNDED, DRAINS, PUMP, project } from './fixtures.ts';
import { type Event, World } from './world.ts';

const LABEL = 'accept-weakening';
const inputs = { 'fail-on-weakening': 'true' };

const on = (action: string, event: Event, more = {}) => ({ ...event, payload: { ...event.payload, action, ...more } });

describe.concurrent('a weakening', () => {
  test('is accepted by a label, as it was then, up to the push that merges it', async (context) => {
    const world = await World.start(context);
    const { rest } = world.github;
    const base = world.commit(project({ ...BOUNDED, ...DRAINS }, PUMP.replace('var x = 3', 'var x init x <= 3')));
    const narrowed = world.commit({ 'pump.its': PUMP }, base);
    const opened = on('opened', world.pullRequest(narrowed, base));
    expect((await world.run(opened, { inputs })).status).toBe(1);
    expect(rest.comments[0].body).toMatch(/accept-weakening.*Runs no longer start with x = /s);

    // A re-run gets the old payload, which has no label.
    rest.label(LABEL);
    const accepted = await world.run(opened, { inputs });
    expect(accepted.status).toBe(0);
    expect(accepted.report.weakened).toMatchObject(Array(2).fill({ blocking: false, acceptedBy: LABEL }));

    const head = world.commit(project({ bounded: 'G x <= 30', ...DRAINS }), narrowed);
    const pushed = on('synchronize', world.pullRequest(head, base));
    const more = await world.run(pushed, { inputs });
    expect(more.report.weakened.filter(({ blocking }) => blocking)).toMatchObject([{ kind: 'reworded' }]);
    expect(rest.comments[0].body).toContain('remove the label and add it again');

    rest.label(LABEL, 'unlabeled');
    rest.label(LABEL);
    const merge_group = {
      base_sha: base,
      head_sha: pushed.sha,
      head_ref: `refs/heads/gh-readonly-queue/main/pr-7-${base}`,
    };
    expect((await world.run(world.event('merge_group', pushed.sha, { merge_group }, 'queue'), { inputs })).status).toBe(
      0,
    );

    // The same push brings a commit that no pull request had.
    rest.merged.push(pushed.sha);
    const direct = world.commit(project({ bounded: 'G x <= 30' }), pushed.sha);
    const { report } = await world.run(world.event('push', direct, { before: base }), { inputs });
    expect(report.weakened.map(({ kind, blocking }) => [kind, blocking])).toEqual([
      ['removed', true],
      ['reworded', false],
      ['new-assumptions', false],
    ]);
  });

  test('is not accepted once a later push loosens the same constant further', async (context) => {
    const world = await World.start(context);
    const model = (limit: number, note = '') => `const LIMIT = ${limit}\n${PUMP}${note}`;
    const base = world.commit(project({ bounded: 'G x <= LIMIT' }, model(3)));
    let head = world.commit({ 'pump.its': model(4) }, base);
    world.github.rest.label(LABEL);
    const labelled = on('labeled', world.pullRequest(head, base), { label: { name: LABEL } });
    expect((await world.run(labelled, { inputs })).status).toBe(0);
    const push = async (text: string) => {
      head = world.commit({ 'pump.its': text }, head);
      return (await world.run(on('synchronize', world.pullRequest(head, base)), { inputs })).status;
    };
    expect([await push(model(4, '// A remark.\n')), await push(model(400))]).toEqual([0, 1]);
  });

  test('from a fork, where no comment can remember it, needs the label after the last push', async (context) => {
    const world = await World.start(context);
    const { rest } = world.github;
    rest.permissions = ['contents'];
    const own = { ...inputs, 'weakening-label': 'Spec change' };
    const base = world.commit(project({ ...BOUNDED, ...DRAINS }));
    rest.label('spec change');
    const event = world.pullRequest(world.commit(project(BOUNDED), base), base, 'stranger/plant');
    const unrelated = on('labeled', event, { label: { name: 'bug' } });
    expect((await world.run(unrelated, { inputs: own })).status).toBe(1);
    rest.label('spec change');
    expect((await world.run(unrelated, { inputs: own })).status).toBe(0);
    const labelled = on('labeled', event, { label: { name: 'spec change' } });

    rest.merged.push(event.sha);
    expect((await world.run(world.event('push', event.sha, { before: base }), { inputs: own })).status).toBe(0);

    rest.label('spec change', 'unlabeled');
    expect((await world.run(labelled, { inputs: own })).status).toBe(1);
  });
});
