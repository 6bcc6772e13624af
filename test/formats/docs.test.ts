import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { read } from './support.ts';

const page = readFileSync(new URL('../../docs/reference/formats.md', import.meta.url), 'utf8').replaceAll('\r', '');

test.each([
  ['smt2', ['n']],
  ['ari', ['n']],
])('the .%s example in docs/reference/formats.md is read', async (extension, variables) => {
  const example = page.split(`\`\`\`${extension}\n`)[1].split('```')[0];
  expect((await read(extension, example)).variables).toEqual(variables);
});
