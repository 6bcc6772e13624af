import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { writeAtomically } from '../../src/gate/files/write.ts';
import { planOf } from '../../src/gate/manifest/plan.ts';
import type { Report, Result } from '../../src/gate/report.ts';
import { mergeReportFiles } from '../../src/gate/shards/merge.ts';
import { describeShard, inputsDigest, inShard, parseShard } from '../../src/gate/shards/shard.ts';
import { blocks, conclude, exitStatus } from '../../src/gate/status.ts';
import { project } from '../support/project.ts';

const HOLDS: Result = {
  model: 'm',
  property: 'p',
  ltl: 'true',
  verdict: 'holds',
  passed: true,
  blocking: false,
  seconds: 0,
  expect: 'holds',
  severity: 'error',
};

test.each([
  ['holds', {}, 'fail', 0],
  ['violated', {}, 'warn', 1],
  ['violated', { expect: 'violated' }, 'fail', 0],
  ['holds', { expect: 'violated' }, 'fail', 1],
  ['violated', { severity: 'warning' }, 'fail', 0],
  ['unknown', {}, 'fail', 1],
  ['unknown', {}, 'warn', 0],
  ['unknown', { severity: 'warning' }, 'fail', 0],
  ['error', { severity: 'warning' }, 'warn', 2],
  ['unknown', { severity: 'warning', fault: true }, 'warn', 3],
] as const)('%s with %j and on-unknown: %s exits with %i', (verdict, settings, onUnknown, status) => {
  const result = { ...HOLDS, verdict, ...settings };
  const report = conclude({ results: [HOLDS, { ...result, blocking: blocks(result, onUnknown) }] });
  expect([exitStatus(report), report.passed]).toEqual([status, status === 0]);
});

describe('merging', () => {
  const mergeReports = (reports: Report[]) => {
    const folder = project(Object.fromEntries(reports.map((report, i) => [i, JSON.stringify(report)])));
    return mergeReportFiles(reports.map((_, i) => join(folder, `${i}`))).report;
  };
  const all = [...'abcde'].map((property) => ({ ...HOLDS, property }));
  const shard = (index: number, count = 3, results = all): Report =>
    conclude({
      results: results.filter((_, i) => inShard(i, { index, count })),
      shard: describeShard({ index, count }, results),
    });

  test.each([1, 3, 7])('%i shards in any order give the results in manifest order', (count) => {
    const merged = mergeReports(Array.from({ length: count }, (_, i) => shard(count - i, count)));
    expect(merged).toMatchObject({ passed: true, results: all });
    expect(merged.shard).toBeUndefined();
  });

  test.each<[RegExp, Report[]]>([
    [/no report/, []],
    [/2\/3 is missing/, [shard(1), shard(3)]],
    [/1\/3 was given 2 times/, [shard(1), shard(1), shard(2), shard(3)]],
    [/number of shards/, [shard(1, 2), shard(2), shard(3)]],
    [/same manifest/, [shard(1), shard(2), shard(3, 3, all.slice(1))]],
    [/property is missing/, [shard(1), { ...shard(2), results: [all[1]!] }, shard(3)]],
    [/property is missing/, [shard(1), { ...shard(2), results: shard(1).results }, shard(3)]],
    [/checked none/, [shard(1), shard(2), conclude({ results: [], shard: { index: 3, count: 3 } })]],
    [/same version/, [shard(1, 2), { ...shard(2, 2), shard: { ...shard(2, 2).shard!, inputs: 'other' } }]],
    [/recheck/, [{ ...shard(1, 1), recheck: true }]],
    [/does not say why/, [shard(1), shard(2), { ...shard(3), passed: false }]],
  ])('fails with %s', (message, reports) => {
    expect(mergeReports(reports)).toMatchObject({
      passed: false,
      errors: [{ message: expect.stringMatching(message) }],
    });
  });

  test('a cancelled shard fails it', () => {
    expect(exitStatus(mergeReports([shard(1, 2), { ...shard(2, 2), interrupted: 'cancelled' }]))).toBe(1);
  });

  test.each(['{"version": 1, "pas', '{"version": 2}', 'null'])('so does a file that holds %s', (text) => {
    const folder = project({ good: JSON.stringify(shard(1, 1)), bad: text });
    const merged = mergeReportFiles([join(folder, 'good'), join(folder, 'bad')]).report;
    expect([exitStatus(merged), merged.results.length]).toEqual([2, 5]);
  });

  test('evidence that cannot be read only warns', () => {
    const folder = project({ 'report.json': JSON.stringify(shard(1, 1)), 'evidence/cut.json': '{' });
    expect(mergeReportFiles([join(folder, 'report.json')])).toMatchObject({
      report: { passed: true, warnings: [{ message: expect.stringMatching(/cut.json/) }] },
      evidence: [],
    });
  });

  test('the digest of the inputs follows models, formulas and the rules for passing, and not the folder', async () => {
    const inputs = async (model: string, ltl: string) => {
      const cwd = project({ 'm.its': model, 'ltl-gate.yml': `models: { m.its: { properties: { p: ${ltl} } } }` });
      return inputsDigest((await planOf({ cwd }, {}, async () => ({ digest: '', embedded: [] }))).checks);
    };
    const first = await inputs('start a', 'F terminated');
    expect(await inputs('start a', 'F terminated')).toBe(first);
    expect(await inputs('start b', 'F terminated')).not.toBe(first);
    expect(await inputs('start a', 'G terminated')).not.toBe(first);
    expect(await inputs('start a', '{ ltl: F terminated, description: Ends }')).toBe(first);
    expect(await inputs('start a', '{ ltl: F terminated, severity: warning }')).not.toBe(first);
    expect(await inputs('start a', '{ ltl: F terminated, on-unknown: warn }')).not.toBe(first);
  });

  test.each(['0/2', '3/2', '1', '1/0', 'a/b'])('%s is no shard', (text) =>
    expect(() => parseShard(text)).toThrow(/i\/n/),
  );
});

test('a write that fails leaves nothing behind', async () => {
  const folder = project({ 'taken/file': '' });
  await expect(writeAtomically(join(folder, 'taken'), 'text')).rejects.toThrow();
  expect(readdirSync(folder)).toEqual(['taken']);
});
