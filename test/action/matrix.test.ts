import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { DRAINS, project, STUCK_PUMP, UPLOADED } from './fixtures.ts';
import { BOT } from './stand-in/rest.ts';
import { World } from './world.ts';

const DAY = 24 * 3600 * 1000;

async function pullRequest(context) {
  const world = await World.start(context);
  const base = world.commit(project(DRAINS));
  const event = world.pullRequest(world.commit({ 'README.md': 'Words.' }, base), base);
  /** One leg generates another model than the other. */
  const leg = (passes: boolean, inputs = {}, run = '5') =>
    world.run(event, {
      inputs,
      env: { GITHUB_RUN_ID: run },
      prepare: (workspace) => passes || writeFileSync(join(workspace, 'pump.its'), STUCK_PUMP),
    });
  return { ...world.github, leg };
}

describe.concurrent('the legs of a matrix', () => {
  test('keep apart by name, and upload as they are told', async (context) => {
    const { rest, artifacts, leg } = await pullRequest(context);
    await leg(false, { name: 'arm-64', ...UPLOADED, 'retention-days': '3' });
    const other = await leg(false, { name: 'x86 --> @all', upload: 'false' });
    expect(rest.checks.map(({ name }) => name)).toEqual([
      'ltl-gate results (arm-64)',
      'ltl-gate results (x86 --> @all)',
    ]);
    expect(rest.comments).toMatchObject([
      { body: expect.stringMatching(/^<!-- ltl-gate-arm-64 -->.*## .*\(arm-64\)/s) },
      { body: expect.stringMatching(/^<!-- ltl-gate-x86-all-\w+ -->/) },
    ]);
    expect(rest.comments[1].body).not.toContain('@all');
    expect(
      artifacts.all.map(({ name, expires }) => [name, Math.round((Date.parse(expires) - Date.now()) / DAY)]),
    ).toEqual([
      ['ltl-gate-arm-64', 3],
      ['ltl-gate-arm-64.html', 3],
    ]);
    expect(other.outputs['artifact-url']).toBe('');
  });

  test('that share a name leave one comment, in which a pass does not hide a failure', async (context) => {
    const { rest, leg } = await pullRequest(context);
    for (const id of [1, 2]) rest.comments.push({ id, body: '<!-- ltl-gate -->\nThe gate fails.', user: BOT });
    await leg(false);
    const passing = await leg(true);
    expect(passing.status).toBe(0);
    expect(passing.annotations).toMatchObject(
      Array(2).fill({ level: 'warning', message: expect.stringContaining("'name'") }),
    );
    expect(rest.comments).toMatchObject([{ body: expect.stringContaining('drains') }]);
    expect(rest.checks).toMatchObject([{ conclusion: 'failure' }]);

    await leg(true, {}, '6');
    expect(rest.comments).toMatchObject([{ body: expect.stringContaining('the gate passes') }]);
    expect(rest.checks[1].conclusion).toBe('success');
  });
});
