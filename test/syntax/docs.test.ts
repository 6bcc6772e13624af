import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readModel } from '../../src/formats/read.ts';
import { sourceOf } from '../../src/syntax/source.ts';
import { its, shown } from './support.ts';

const page = sourceOf('', readFileSync(new URL('../../docs/languages.md', import.meta.url), 'utf8')).text;

test('the models in docs/languages.md read', async () => {
  const blocks = [...page.matchAll(/```(\w+)\n(.*?)```/gs)];
  const models = await Promise.all(blocks.map(([, format, text]) => readModel(sourceOf(`m.${format}`, text))));
  expect(models.map(({ variables }) => variables[0])).toEqual(['x', 'issued', 'n', 'a']);
});

test('its formulas are parsed as it says', () => {
  const table = page.slice(page.indexOf('| Written | Parsed |')).split('\n\n')[0];
  const rows = [...table.matchAll(/\| `(.*)` \| `(.*)` \|/g)];
  expect(rows).not.toHaveLength(0);
  for (const [, written, parsed] of rows) expect(shown(written, its('var x, y start a'))).toBe(parsed);
});
