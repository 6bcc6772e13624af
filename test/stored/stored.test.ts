// The files in each folder here were written by a release. Later ones must open them as they are.

import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { renderHtml } from '../../src/report/html/page.ts';
import { renderJunit } from '../../src/report/junit.ts';
import { renderMarkdown } from '../../src/report/markdown.ts';
import { renderSarif } from '../../src/report/sarif.ts';
import { renderText } from '../../src/report/text.ts';
import { command } from '../support/project.ts';

const verdicts = ({ results }) =>
  results.map(({ model, property, verdict }) => `${model} ${property} ${verdict}`).sort();

describe.each([
  'v1',
  'v1-abstraction',
  'v1-engines',
  'v1-interrupts',
  'v1-logs',
  'v1-reductions',
  'v1-typed',
  'v1-values',
])('what %s stored', (version) => {
  const folder = fileURLToPath(new URL(version, import.meta.url));
  const stored = JSON.parse(readFileSync(`${folder}/report.json`, 'utf8'));
  const reportOf = async (...args) => JSON.parse((await command(folder, [...args, '--json', '-'])).stdout);

  test('its evidence is still accepted', async () => {
    expect(verdicts(await reportOf('recheck', 'evidence'))).toEqual(verdicts(stored));
  });

  test('its report is still shown, in every format', () => {
    const failing = { ...stored, results: stored.results.map((result) => ({ ...result, passed: false })) };
    const markdown = (report) => renderMarkdown(report, { maxBytes: 1e6 });
    for (const render of [renderText, markdown, renderHtml, renderSarif, renderJunit]) {
      expect(render(failing)).toContain('for ever');
      expect(render(failing).replace(/<script>.*/s, '')).not.toMatch(/undefined|NaN/);
    }
  });

  test('its report is still read whole', async () => {
    expect(await reportOf('merge', 'report.json')).toMatchObject({
      results: stored.results,
      models: stored.models ?? {},
    });
  });
});
