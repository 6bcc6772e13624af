import { expect, onTestFinished, test } from 'vitest';
import { type Check, DEFAULTS } from '../../src/gate/check.ts';
import { excerptOf } from '../../src/gate/manifest/excerpt.ts';
import { decideCheck, resultOf } from '../../src/gate/result.ts';
import { LEAST_MEMORY } from '../../src/gate/workers/budget.ts';
import { Pool } from '../../src/gate/workers/pool.ts';

/** Every check here is as lenient as a manifest can make it. */
function poolOf(size: number, script = 'scripted-worker.mjs') {
  const pool = new Pool(size, new URL(script, import.meta.url), LEAST_MEMORY);
  onTestFinished(() => pool.close());
  const run = async (
    text: string,
    { timeout = 60, path = 'm', previous = undefined as [string, string?] | undefined } = {},
  ) => {
    const question = { source: { file: path, path }, ltl: excerptOf('', text), init: [], assume: [], invariants: [] };
    const check: Check = {
      ...DEFAULTS,
      model: path,
      property: 'p',
      question,
      timeout,
      onUnknown: 'warn',
      severity: 'warning',
    };
    return resultOf(check, await decideCheck(pool, check, previous));
  };
  return { pool, run };
}

test.each([
  ['exits', /exited with status 7/],
  ['throws', /broken/],
  ['hoards', /out of memory/],
])('a worker that %s costs one result, which fails the gate', async (script, reason) => {
  const { run } = poolOf(1);
  expect(await Promise.all([run('holds'), run(script), run('holds')])).toMatchObject([
    { verdict: 'holds' },
    { verdict: 'unknown', fault: true, blocking: true, reason: expect.stringMatching(reason) },
    { verdict: 'holds' },
  ]);
});

test('a worker that ignores the time limit is replaced, and what it knew is kept', async () => {
  const { run } = poolOf(1);
  const [hung, next] = await Promise.all([run('hangs', { timeout: 0.1 }), run('holds')]);
  expect(hung).toMatchObject({
    verdict: 'unknown',
    fault: undefined,
    reason: 'The time limit of 0.1 s was reached. So far. Try a longer timeout.',
  });
  expect(next.verdict).toBe('holds');
  expect(next.technique).not.toBe(hung.technique);
});

test('a worker that stops when asked is kept, and one that has grown is not', async () => {
  const { run } = poolOf(1);
  const threads = (await Promise.all([run('gives up in time', { timeout: 0.05 }), run('grows'), run('holds')])).map(
    ({ technique }) => technique,
  );
  expect(threads[1]).toBe(threads[0]);
  expect(threads[2]).not.toBe(threads[1]);
});

test('a proof survives a kill during the checks that follow it', async () => {
  const result = await poolOf(1).run('hangs after a proof', { timeout: 1 });
  expect(result).toMatchObject({ verdict: 'holds', warnings: [{ message: 'Unsure.' }] });
});

test('a second worker takes over the proof of a slow property', async () => {
  expect(await poolOf(2).run('needs a helper')).toMatchObject({ verdict: 'holds', proof: ['helper'] });
  expect(await poolOf(1).run('needs a helper', { timeout: 0.2 })).toMatchObject({ verdict: 'unknown' });
});

test('a worker stays with its model', async () => {
  const { run } = poolOf(1);
  const order: string[] = [];
  await Promise.all([...'abab'].map((path) => run('holds', { path }).then(() => order.push(path))));
  expect(order.join('')).toBe('aabb');
});

test.each(['chokes', 'hangs'])('a worker that %s on old evidence costs only time', async (how) => {
  const result = await poolOf(1).run(`${how} on old evidence`, {
    previous: ['{}'],
    timeout: how === 'hangs' ? 0.1 : 60,
  });
  expect(result).toMatchObject({ verdict: 'holds', fault: undefined });
});

test('stale evidence does not double the search', async () => {
  const { reason } = await poolOf(1).run('rejects old evidence', { previous: ['{}'] });
  expect(reason).toMatch(/First search/);
});

test('planted evidence of a run cannot hide that there is none', async () => {
  expect(await poolOf(1).run('has no run', { previous: ['{}', '{}'] })).toMatchObject({ verdict: 'error' });
});

test('closing answers running, waiting and later jobs, and each fails the gate', async () => {
  const { pool, run } = poolOf(1);
  const [first, ...cut] = [run('holds'), run('hangs'), run('holds')];
  await first;
  pool.close();
  const unknown = { verdict: 'unknown', blocking: true };
  expect(await Promise.all([...cut, run('holds')])).toMatchObject([unknown, unknown, unknown]);
});

test('workers that cannot start are a fault, not a hang', async () => {
  const result = await poolOf(2, 'no-such-worker.mjs').run('holds');
  expect(result).toMatchObject({ fault: true, reason: expect.stringMatching(/No worker could start/) });
});
