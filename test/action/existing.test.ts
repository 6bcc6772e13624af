import { describe, expect, test } from 'vitest';
import { COLLATZ, DRAINS, manifest, PUMP, project, STOPS, STUCK_PUMP } from './fixtures.ts';
import { World } from './world.ts';

const LENIENT = { 'fail-on-existing': 'false' };

describe.concurrent('a failure that the base has too', () => {
  test('keeps the tracking issue open until the property passes', async (context) => {
    const world = await World.start(context);
    const { rest } = world.github;
    rest.permissions = ['contents', 'issues'];
    const inputs = { ...LENIENT, 'tracking-issue': 'true' };
    const push = (before: string, sha: string) => world.run(world.event('push', sha, { before }), { inputs });
    const good = world.commit(project(DRAINS));
    const broken = world.commit({ 'pump.its': STUCK_PUMP });
    const words = world.commit({ 'README.md': 'Words.' });
    const tolerated = world.commit({
      'ltl-gate.yml': manifest({ drains: { ltl: DRAINS.drains, severity: 'warning' } }),
    });
    const mended = world.commit({ 'pump.its': PUMP });

    expect((await push(broken, words)).status).toBe(0);
    expect(rest.issues).toMatchObject([{ state: 'open', body: expect.stringContaining('the gate fails') }]);
    // A re-run of a commit from before the failure.
    await world.run(world.event('schedule', good), { inputs });
    expect((await push(words, tolerated)).status).toBe(0);
    expect(rest.issues).toMatchObject([{ state: 'open' }]);
    await push(tolerated, mended);
    expect(rest.issues).toMatchObject([{ state: 'closed' }]);
  });

  test('neither blocks nor draws a comment if it is an unknown that the change cannot have touched', async (context) => {
    const world = await World.start(context);
    const base = world.commit(project({ stops: { ltl: STOPS.stops, timeout: '100ms' } }, COLLATZ));
    const run = await world.run(world.pullRequest(world.commit({ 'README.md': 'Words.' }, base), base), {
      inputs: LENIENT,
    });
    expect(run.report).toMatchObject({ passed: true, results: [{ verdict: 'unknown', change: 'existing' }] });
    expect(world.github.rest.comments).toEqual([]);
  });
});
