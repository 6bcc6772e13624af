import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { annotationsOf } from '../../src/report/annotations.ts';
import { renderHtml } from '../../src/report/html/page.ts';
import { renderJunit } from '../../src/report/junit.ts';
import { renderMarkdown } from '../../src/report/markdown.ts';
import { renderSarif } from '../../src/report/sarif.ts';
import { renderText } from '../../src/report/text.ts';
import { byProperty, check, command, project, write } from '../support/project.ts';
import { ndjson, step } from './support.ts';

const MODEL = `var n = 0, open = false
action open when !open do open := true
action send when open do n := n + 1
action close when open do open := false
action reset do n := 0
`;
const GOOD = ndjson([step('open'), step('send', {}, { n: 1 }), step('open')]);
const HOSTILE = '<img src=x> [a](b) ##[error] \u202e';
const BAD = ndjson([step('open'), { ...step('send', {}, { n: 2 }), note: HOSTILE }]);
const manifest = (...properties) =>
  `models:\n  m.its:\n    properties:\n${properties.map((each) => `      ${each}\n`).join('')}`;
const FOLLOWS = 'follows: { log: logs/*.ndjson, hidden: close }';

test('each log has a result of its own, and a divergence is in every report', async () => {
  const report = await check(
    project({
      'ltl-gate.yml': manifest(
        FOLLOWS,
        'none: { log: other/*.ndjson }',
        'typo: { log: logs/good.ndjson, hidden: [clos] }',
      ),
      'm.its': MODEL,
      'logs/good.ndjson': GOOD,
      'logs/bad.ndjson': BAD,
      'logs/cut.ndjson': GOOD.slice(0, -5),
    }),
  );
  expect(byProperty(report)).toMatchObject({
    'follows [good.ndjson]': {
      verdict: 'holds',
      proof: ['3 lines explained, with 1 hidden step. No log takes reset.'],
      warnings: undefined,
    },
    'follows [bad.ndjson]': { verdict: 'violated', divergence: { file: 'logs/bad.ndjson', line: 2 } },
    'follows [cut.ndjson]': { verdict: 'error', reasonPositions: [{ file: 'logs/cut.ndjson', line: 3 }] },
    none: { verdict: 'error', reason: expect.stringContaining('No file matches') },
    typo: { verdict: 'error', reason: expect.stringContaining("Did you mean 'close'"), reasonPositions: [{ line: 6 }] },
  });
  const cause = 'but the model allows only 1';
  const markdown = renderMarkdown(report, { maxBytes: 1e6 });
  for (const text of [renderText(report), markdown, renderHtml(report), renderSarif(report), renderJunit(report)]) {
    expect(text).toContain(cause);
    expect(text).toContain('line 2 of');
    expect(text).not.toContain('\u202e');
  }
  expect(renderText(report)).not.toContain('##[error]');
  expect(renderHtml(report) + renderJunit(report) + markdown.replace(/(`+).*?\1/g, '')).not.toMatch(/(?<!\\)<img/);
  expect(annotationsOf(report)).toContainEqual(
    expect.objectContaining({
      level: 'error',
      message: expect.stringContaining(cause),
      position: expect.objectContaining({ file: 'm.its', line: 3 }),
    }),
  );
});

test('a pass that shows little has a warning', async () => {
  const { results } = await check(
    project({
      'ltl-gate.yml': manifest(
        "all: { log: a.ndjson, hidden: '*' }",
        'sparse: { log: b.ndjson, hidden: [open, close] }',
      ),
      'm.its': MODEL,
      'a.ndjson': GOOD,
      'b.ndjson': ndjson([step('send'), step('reset'), step('send')]),
    }),
  );
  expect(results.map(({ warnings }) => warnings[0].message)).toEqual([
    expect.stringContaining('every action'),
    expect.stringContaining('random order'),
  ]);
});

test('init applies, and assume does not', async () => {
  const { results } = await check(
    project({
      'ltl-gate.yml': manifest(
        'narrowed: { log: a.ndjson, init: n > 5 }',
        'assumed: { log: a.ndjson, assume: G n > 5 }',
      ),
      'm.its': 'var n\naction up do n := n + 1',
      'a.ndjson': ndjson([step('up', {}, { n: 1 })]),
    }),
  );
  expect(results.map(({ verdict }) => verdict)).toEqual(['violated', 'holds']);
});

test('the base has no logs, excuses no divergence, and shows what is newly hidden or dropped', async () => {
  const files = {
    'm.its': MODEL,
    'ltl-gate.yml': manifest(FOLLOWS, 'same: { log: a.ndjson, hidden: clo* }', 'gone: { log: a.ndjson }'),
  };
  const cwd = project({
    ...files,
    'ltl-gate.yml': manifest(
      'follows: { log: logs/*.ndjson, hidden: [close, reset] }',
      'same: { log: a.ndjson, hidden: close }',
    ),
    'logs/a.ndjson': GOOD,
    'logs/b.ndjson': GOOD,
    'a.ndjson': BAD,
  });
  for (const tree of [project(files), project({ ...files, 'a.ndjson': BAD })]) {
    const report = await check(cwd, { base: { tree, blockExisting: false } });
    expect(byProperty(report).same).toMatchObject({ verdict: 'violated', blocking: true });
    expect(report.weakened.map(({ property, kind }) => [property, kind])).toEqual([
      ['gone', 'removed'],
      ['follows', 'reworded'],
    ]);
    expect(report.weakened[1].message).toContain("also hides 'reset'");
  }
});

test('evidence is confirmed for its own log only, and the cache is not trusted', async () => {
  const cwd = project({ 'm.its': MODEL, 'a.ndjson': GOOD });
  const flags = ['--log', 'a.ndjson', '--hidden', 'close', '--jobs', '1'];
  const recheck = async () => (await command(cwd, ['recheck', 'out', '--model', 'm.its', ...flags])).status;
  const cached = async () =>
    (await check(cwd, { inline: { model: 'm.its', log: ['a.ndjson'], hidden: ['close'] }, cache: 'cache' })).results[0];
  expect((await command(cwd, ['check', 'm.its', ...flags, '--out', 'out', '--cache', 'cache'])).status).toBe(0);
  expect([await recheck(), await cached()]).toMatchObject([0, { verdict: 'holds', technique: 'recheck' }]);
  write(cwd, { 'a.ndjson': BAD });
  expect([await recheck(), await cached()]).toMatchObject([1, { verdict: 'violated', technique: 'log' }]);
  const entry = join(cwd, 'cache', readdirSync(join(cwd, 'cache'))[0]);
  writeFileSync(entry, readFileSync(entry, 'utf8').replace('"events":1', '"events":0'));
  expect(await cached()).toMatchObject({ divergence: { line: 2 }, technique: 'log' });
});

test('generate writes runs that the model explains, in place of earlier ones', async () => {
  const cwd = project({ 'm.its': `${MODEL}action never when n < 0`, 'runs/run-009.ndjson': '', 'runs/notes.txt': '' });
  const { stdout } = await command(cwd, ['generate', 'm.its', '--out', 'runs', '--format', 'itf']);
  expect(stdout).toMatch(/Wrote 1 run.*Not reached: never/s);
  expect(readdirSync(join(cwd, 'runs')).sort()).toEqual(['notes.txt', 'run-001.itf.json']);
  const { results } = await check(cwd, { inline: { model: 'm.its', log: ['runs/*.itf.json'] } });
  expect(results).toMatchObject([{ verdict: 'holds', explained: { untaken: ['never'] } }]);
});
