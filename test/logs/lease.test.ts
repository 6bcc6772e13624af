import { spawnSync } from 'node:child_process';
import { readdirSync, symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { expect, inject, test } from 'vitest';
import { blocks, page } from '../support/docs.ts';
import { command, project } from '../support/project.ts';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const GUIDE = 'docs/guides/logs.md';
const example = (name) => page(`examples/lease/${name}`);

/** Runs the example's own tests and then the gate, as its workflow does. */
async function loop(service) {
  const names = readdirSync(join(ROOT, 'examples/lease')).filter((name) => /\.(ts|its|yml)$/.test(name));
  const cwd = project({
    ...Object.fromEntries(names.map((name) => [name, example(name)])),
    'lease.ts': example(service),
    'node_modules/ltl-gate/package.json': '{ "type": "module", "main": "index.js" }',
    'node_modules/ltl-gate/index.js': `export * from '${pathToFileURL(join(inject('dist'), 'index.js'))}';`,
  });
  const vitest = join(ROOT, 'node_modules/vitest');
  symlinkSync(vitest, join(cwd, 'node_modules/vitest'), 'junction');
  const flags = ['run', '--reporter=json', '--no-isolate', '--maxWorkers=1'];
  const { stdout } = spawnSync(process.execPath, [join(vitest, 'vitest.mjs'), ...flags], { cwd, encoding: 'utf8' });
  const tests = Object.fromEntries(
    JSON.parse(stdout).testResults.map(({ name, status }) => [basename(name, '.test.ts'), status]),
  );
  return { tests, gate: await command(cwd, ['check', '--jobs', '1', '--no-cache']) };
}

test('the lease passes in both directions', async () => {
  const { tests, gate } = await loop('lease.ts');
  expect(tests).toEqual({ unit: 'passed', stress: 'passed', replay: 'passed' });
  expect(gate.status, gate.stdout).toBe(0);
  expect(gate.stdout).not.toContain('warning');
});

test('its twin passes the unit tests, and fails in both directions as the guide shows', async () => {
  const { tests, gate } = await loop('broken/lease.ts');
  expect(tests).toEqual({ unit: 'passed', stress: 'passed', replay: 'failed' });
  expect(gate.status).toBe(1);
  for (const line of blocks(GUIDE, 'text')[0].split('\n')) expect(gate.stdout).toContain(line);
});

test('the guide shows the files as they are', () => {
  expect(example('lease.its')).toContain(blocks(GUIDE, 'its')[0]);
  expect(example('replay.test.ts')).toContain(blocks(GUIDE, 'ts')[0]);
  expect(example('ltl-gate.yml')).toContain(blocks(GUIDE, 'yaml fragment')[0]);
});
