import { expect, test } from 'vitest';
import { blocks } from '../support/docs.ts';
import { command, project } from '../support/project.ts';

test('the deadlock on the page on reports is printed as it is shown', async () => {
  const manifest = 'models: { locks.its: { properties: { no-deadlock: "G !terminated" } } }';
  const cwd = project({ 'locks.its': blocks('docs/guides/results.md', 'its')[0], 'ltl-gate.yml': manifest });
  const { stdout } = await command(cwd, ['check', '--no-cache', '--no-vacuity', '--jobs', '1']);
  for (const line of blocks('docs/guides/results.md', 'text')[0].split('\n')) expect(stdout).toContain(line);
});
