import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { stringify } from 'yaml';
import { BOUNDED, DRAINS, manifest, PUMP, project, STUCK_PUMP } from './fixtures.ts';
import { World } from './world.ts';

const GUARDED = { 'fail-on-weakening': 'true', comment: 'false' };

describe.concurrent('the checkout', () => {
  test('must hold the commit that gets the verdict', async (context) => {
    const world = await World.start(context);
    const base = world.commit(project(DRAINS));
    const harmless = world.commit({ 'README.md': 'Words.' }, base);
    const stale = world.pullRequest(harmless, base).sha;
    const head = world.commit({ 'pump.its': STUCK_PUMP }, harmless);
    const mended = world.commit({ 'pump.its': PUMP }, head);
    const later = world.commit({ 'README.md': 'More words.' }, mended);
    const pull = world.pullRequest(head, base);
    const target = { ...pull, name: 'pull_request_target', sha: base, ref: 'refs/heads/main' };
    const queue = world.event('merge_group', head, { merge_group: { base_sha: base, head_sha: head } });
    for (const [event, checkout] of [
      [target, {}],
      [target, { sha: stale }],
      [pull, { sha: base }],
      [pull, { sha: later }],
      [pull, { sha: base, withoutGit: true }],
      [queue, { sha: base }],
      [world.event('push', head, { before: base }), { sha: later }],
    ] as const) {
      const run = await world.run(event, { checkout });
      expect(run.status).toBe(2);
      expect(run.annotations).toMatchObject([{ level: 'error', message: expect.stringMatching(/^The checkout/) }]);
    }
    expect(world.github.rest.checks).toEqual([]);

    await world.run(target, { checkout: { sha: pull.sha }, inputs: { comment: 'false' } });
    expect(world.github.rest.checks).toMatchObject([{ head_sha: head, conclusion: 'failure' }]);
    const onTop = await world.run(world.event('push', head, { before: base }), { checkout: { sha: mended } });
    expect([onTop.status, onTop.summary]).toEqual([0, expect.stringContaining('a commit on top of')]);
  });

  test('may be sparse, and then costs requests only for what the change touched', async (context) => {
    const world = await World.start(context);
    const links = Array.from({ length: 120 }, (_, i) => [`vendor/link${i}`, { link: `target${i}` }]);
    const base = world.commit({
      ...Object.fromEntries(links),
      'ltl-gate.yml': manifest(BOUNDED, '**/*.its'),
      'models/a.its': PUMP,
      'models/more': { link: '../.shared' },
      '.shared/b.its': `${PUMP}\n`,
    });
    const event = world.pullRequest(world.commit({ 'models/more': null }, base), base);
    const run = await world.run(event, { inputs: GUARDED, checkout: { sparse: ['models', '.shared'] } });
    expect(run.report.weakened).toMatchObject([{ model: 'models/more/b.its', kind: 'removed' }]);
    expect(world.github.seen(/git\/blobs/)).toHaveLength(1);
  });

  test("need not have the base's headers and further sources", async (context) => {
    const world = await World.start(context);
    const model = { sources: 'lib/*.c', include: ['include', 'vendor'], properties: { small: 'G level <= LIMIT' } };
    const base = world.commit({
      'fw/ltl-gate.yml': stringify({ models: { 'main.c': model } }),
      'fw/main.c': '#include "tank.h"\n#include <sdk.h>\nint level;\nint main(void) { fill(); return OK; }\n',
      'fw/lib/fill.c': '#include "../old/step.inc"\nextern int level;\nvoid fill(void) { level = STEP; }\n',
      'fw/old/step.inc': '#define STEP 2\n',
      'fw/include/tank.h': '#include "limits/tank.h"\nvoid fill(void);\n',
      'fw/include/limits/tank.h': '#define LIMIT 3\n',
      'other/tank.h': '#error not this one\n',
    });
    const commit = (files, parent: string) => {
      const tree = world.git(world.origin, 'ls-tree', `${world.commit(files, parent)}:fw`);
      const fw = world.pipe(`${tree}\n160000 commit ${'1'.repeat(40)}\tvendor\n`, 'mktree');
      const root = world.pipe(
        `040000 tree ${fw}\tfw\n${world.git(world.origin, 'ls-tree', base, 'other')}\n`,
        'mktree',
      );
      return world.keep(world.git(world.origin, 'commit-tree', '-m', 'Change', '-p', parent, root));
    };
    const before = commit({}, base);
    const fill = 'extern int level;\nvoid fill(void) { level = 2; }\n';
    const head = commit(
      { 'fw/include/limits/tank.h': '#define LIMIT 9\n', 'fw/lib/fill.c': fill, 'fw/old/step.inc': null },
      before,
    );

    const run = await world.run(world.event('push', head, { before }), {
      inputs: { ...GUARDED, manifest: 'fw/ltl-gate.yml' },
      checkout: { sparse: ['fw'] },
      // The submodule is at the same commit on both sides.
      prepare: (workspace) => {
        mkdirSync(join(workspace, 'fw/vendor'), { recursive: true });
        writeFileSync(join(workspace, 'fw/vendor/sdk.h'), '#define OK 0\n');
      },
    });
    expect(run.report.results).toMatchObject([{ verdict: 'holds' }]);
    expect(run.report.weakened).toMatchObject([
      { kind: 'reworded', message: expect.stringContaining("'LIMIT' changed") },
    ]);
    expect(world.github.seen(/git\/blobs/)).toHaveLength(3);
  });
});
