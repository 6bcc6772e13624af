import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { loadModel } from '../../src/gate/files/model-file.ts';
import { workspaceOf } from '../../src/gate/files/workspace.ts';
import { planOf } from '../../src/gate/manifest/plan.ts';
import { messageOf } from '../../src/gate/messages.ts';
import { survey } from '../../src/gate/prepare.ts';
import { byProperty, check, command, type Files, project, write } from '../support/project.ts';

const COUNTER = 'const N = 2, step = 1\nvar x = 0\nstart a\na -> a when x < N do x := x + step\n';
const TYPED = 'const N = 2\nvar x: 0..3 = 0\naction up when x < N do x := x + 1\n';
const SMV = `MODULE main
VAR b : boolean;
ASSIGN init(b) := FALSE; next(b) := !b;
LTLSPEC G F b
INVARSPEC NAME low := !b
`;

async function plan(files: Files, surveyor = ({ question }) => survey(question.source).catch(messageOf)) {
  return planOf(workspaceOf({ cwd: project(files) }), {}, surveyor);
}
const names = async (files: Files) => (await plan(files)).checks.map(({ property }) => property);
const manifest = (model: string, keys: string) => ({ 'ltl-gate.yml': `models:\n  ${model}: { ${keys} }\n` });

describe('constants', () => {
  it('name a result only by those that are lists, in every combination', async () => {
    const files = (constants) => ({
      'm.its': COUNTER,
      ...manifest('m.its', `constants: ${constants}, properties: { p: x = 0 }`),
    });
    expect(await names(files('{ N: 3 }'))).toEqual(['p']);
    expect(await names(files('{ N: [2, 3], step: 1 }'))).toEqual(['p [N=2]', 'p [N=3]']);
    expect(await names(files('{ N: [2, 3], step: [1, -1] }'))).toEqual([
      'p [N=2, step=1]',
      'p [N=2, step=-1]',
      'p [N=3, step=1]',
      'p [N=3, step=-1]',
    ]);
    for (const [constants, message] of [
      ['{ N: [] }', /one or more/],
      ['{ N: [2, 2] }', /listed twice/],
      ['{ a b: 1 }', /not the name of a constant/],
      ['{ N: "1\\n#include <x>" }', /one line/],
    ]) {
      expect((await plan(files(constants))).errors).toMatchObject([{ message: expect.stringMatching(message) }]);
    }
  });

  it('give each size its own result, in the cache, the shards and the comparison with the base', async () => {
    const keys = (sizes) => manifest('m.its', `constants: { N: ${sizes} }, properties: { small: G x <= 3 }`);
    const folder = project({ 'm.its': COUNTER, ...keys('[2, 3, 4]') });
    const verdicts = (report) => report.results.map(({ property, verdict }) => `${property} ${verdict}`);
    const expected = ['small [N=2] holds', 'small [N=3] holds', 'small [N=4] violated'];
    expect(verdicts(await check(folder, { cache: 'cache' }))).toEqual(expected);
    const warm = await check(folder, { cache: 'cache', only: ['small'] });
    expect([verdicts(warm), warm.results.map(({ technique }) => technique)]).toEqual([
      expected,
      Array(3).fill('recheck'),
    ]);
    expect(verdicts(await check(folder, { shard: { index: 2, count: 2 } }))).toEqual([expected[1]]);
    const tree = project({ 'm.its': COUNTER, ...keys('[4, 5]') });
    const compared = await check(folder, { base: { tree } });
    expect(byProperty(compared)['small [N=4]'].change).toBe('existing');
    expect(compared.weakened).toMatchObject([{ property: 'small [N=5]', kind: 'removed' }]);
  });
});

describe('well-formed', () => {
  it('is a result at each size, whatever the assumptions, and can be given settings', async () => {
    const keys =
      'constants: { N: [3, 4] }, assume: G x < 2 || true, properties: { p: G x <= 3, well-formed: { severity: warning } }';
    const report = await check(project({ 'm.its': TYPED, ...manifest('m.its', keys) }), { only: ['*4]'] });
    expect(byProperty(report)['well-formed [N=4]']).toMatchObject({ verdict: 'violated', blocking: false });
    expect(byProperty(report)['well-formed [N=4]'].assumptions).toBeUndefined();
  });

  it('is one result for two entries, from the initial states of both', async () => {
    const yaml = `models:
  m.its: { constants: { N: 4 }, init: x = 0, properties: { p: G x <= 3 } }
  "*.its": { constants: { N: 4 }, properties: { q: G x >= 0 } }`;
    const { checks } = await plan({ 'm.its': TYPED, 'ltl-gate.yml': yaml });
    expect(checks.map(({ property, question }) => [property, question.init.length])).toEqual([
      ['p', 1],
      ['well-formed', 0],
      ['q', 0],
    ]);
  });

  it('cannot be lost to a reading that fails', async () => {
    const files = { 'm.its': TYPED, ...manifest('m.its', 'properties: { p: G x <= 3 }') };
    const { checks } = await plan(files, async () => ({ message: 'It crashed.', fault: true }));
    expect(checks.at(-1).problem).toMatchObject({ message: 'It crashed.', fault: true });
  });
});

describe('embedded properties', () => {
  it.each([
    ['', ['spec1', 'low']],
    ['embedded: [low]', ['low']],
    ['properties: { p: F b }', ['p']],
    ['embedded: true, properties: { p: F b }', ['p', 'spec1', 'low']],
    ['properties: { low: { expect: violated } }', ['low', 'spec1']],
  ])('are chosen by { %s }', async (keys, expected) => {
    expect(await names({ 'm.smv': SMV, ...manifest('m.smv', keys) })).toEqual(expected);
  });

  it('are checked without a manifest, on their own lines', async () => {
    const folder = project({ 'm.smv': SMV });
    const { results } = await check(folder, { inline: { model: 'm.smv', ltl: [] } });
    expect(results).toMatchObject([
      { verdict: 'holds', position: { file: 'm.smv', line: 4 } },
      { verdict: 'violated', position: { file: 'm.smv', line: 5 } },
    ]);
    expect((await command(folder, ['check', 'm.smv', '--no-cache', '--jobs', '1'])).status).toBe(1);
  });

  it.each([
    [SMV, 'embedded: [lwo]', /states no property 'lwo'. Did you mean 'low'/],
    [SMV, 'embedded: true, properties: { low: F b }', /property 'low' of its own/],
    ['MODULE main VAR b : boolean;', '', /has no property/],
    ['MODULE main VAR b', '', /Expected/],
  ])('that cannot be told are an error', async (text, keys, message) => {
    const { checks } = await plan({ 'm.smv': text, ...manifest('m.smv', keys) });
    expect(checks[0].problem.message).toMatch(message);
  });
});

describe('the files that a C model reads', () => {
  const MAIN = '#include "limit.h"\nint x;\nint main(void) { x = LIMIT; return 0; }\n';
  const keys = manifest('src/m.c', 'include: inc, properties: { small: G x < 5 }');

  it('count for the comparison with the base, and for the shards', async () => {
    const [tree, folder] = [3, 7].map((limit) =>
      project({ 'src/m.c': MAIN, 'inc/limit.h': `#define LIMIT ${limit}\n`, ...keys }),
    );
    expect((await check(folder, { base: { tree } })).results).toMatchObject([
      { verdict: 'violated', change: 'introduced' },
    ]);
    const inputs = async (cwd) => (await check(cwd, { shard: { index: 2, count: 2 } })).shard.inputs;
    expect(await inputs(tree)).not.toBe(await inputs(folder));
  });

  it('stay inside the workspace', async () => {
    const outside = project({ 'limit.h': '#define LIMIT 1\n' });
    const cwd = project({ 'm.c': MAIN });
    symlinkSync(join(outside, 'limit.h'), join(cwd, 'limit.h'));
    const load = () => loadModel({ file: 'm.c', path: join(cwd, 'm.c'), workspace: { cwd, root: cwd } });
    await expect(load()).rejects.toThrow(/outside the workspace/);
    for (const name of ['limit.h', 'absent.h']) {
      write(cwd, { 'm.c': MAIN.replace('limit.h', join(outside, name)) });
      await expect(load()).rejects.toThrow(/outside the workspace/);
    }
  });
});

it('says to quote a formula that starts with @', async () => {
  for (const line of ['properties:\n      p: @a', 'assume: [@a]', 'assume: [x > 0, @a]', 'assume:\n      - @a']) {
    const { errors } = await plan({ 'ltl-gate.yml': `models:\n  m.its:\n    ${line}\n` });
    expect(errors[0].message).toMatch(/leading '@'.*single quotes/);
  }
});

it('warns of text that is not UTF-8, in a manifest and in a model', async () => {
  const gbk = (text) => Buffer.concat([Buffer.from(text), Buffer.from([0xd6, 0xd0, 0xce, 0xc4, 0x0a])]);
  const stray = Buffer.concat([Buffer.from(`// ≤ and ≥\n${COUNTER}// é`), Buffer.from([0xa0])]);
  const yaml = manifest('m.its', 'properties: { p: G x <= 3 }')['ltl-gate.yml'];
  const report = await check(project({ 'm.its': stray, 'ltl-gate.yml': gbk(`${yaml}# `) }));
  expect(report.passed).toBe(true);
  expect(report.warnings).toMatchObject([
    { message: expect.stringMatching(/legacy code page/), position: { line: 3, column: 3 } },
  ]);
  expect(report.models['m.its'].warnings).toMatchObject([
    { message: expect.stringMatching(/stray byte, 0xA0/), position: { line: 6 } },
  ]);
});
