import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { blocks } from '../../support/docs.ts';
import { check } from '../../support/project.ts';

const FIRMWARE = fileURLToPath(new URL('../../../examples/firmware', import.meta.url));
const textOf = (file) => readFileSync(`${FIRMWARE}/${file}`, 'utf8').replaceAll('\r', '');

test('the driver holds, and its twin fails inside the driver', async () => {
  const { results, passed } = await check(FIRMWARE, { timeout: 100, vacuity: false });
  expect(results.map(({ verdict }) => verdict)).toEqual(['holds', 'holds', 'holds', 'violated', 'violated']);
  expect(JSON.stringify(results.at(-1).counterexample)).toMatch(/broken\/button\.c.*BUTTON_HOLDING/);
  expect(passed).toBe(true);
});

test('the how-to page shows the files as they are', () => {
  expect(blocks('docs/c-harness.md', 'c')[0].trim()).toBe(textOf('harness.c').trim());
  expect(textOf('ltl-gate.yml')).toContain(blocks('docs/c-harness.md', 'yaml fragment')[0].trim());
});
