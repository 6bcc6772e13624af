import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { blocks } from './support/docs.ts';
import { check, command, project, write } from './support/project.ts';

const EXAMPLES = fileURLToPath(new URL('../examples', import.meta.url));

test('every example gets its known verdict, and the gate passes', async () => {
  // The manifest's limit would make this a timed test.
  const report = await check(EXAMPLES, { timeout: 100, vacuity: false });
  const known = readFileSync(`${EXAMPLES}/known.tsv`, 'utf8').trim().split(/\r?\n/).slice(1);
  expect(report.results.map(({ model, property, verdict }) => [model, property, verdict].join('\t'))).toEqual(known);
  expect(report.passed).toBe(true);

  const files = readdirSync(EXAMPLES, { recursive: true, encoding: 'utf8' }).map((name) => name.replaceAll('\\', '/'));
  // The firmware has a manifest and a test of its own.
  const models = files.filter((name) => /\.(its|c)$/.test(name) && !/^(firmware|first|lease|uart)\//.test(name));
  expect([...new Set(report.results.map(({ model }) => model))].sort()).toEqual(models.sort());
});

test('the tutorial goes green, red and green, with the output that it shows', async () => {
  const [[model, mistake, fix], [manifest, assuming], outputs] = ['its', 'yaml', 'text'].map((language) =>
    blocks('docs/guides/design.md', language),
  );
  const cwd = project({ 'ltl-gate.yml': manifest! });
  for (const [stage, added] of ['', mistake, fix].entries()) {
    write(cwd, { 'models/retry.its': `${model}${added}` });
    const { status, stdout } = await command(cwd, ['check', '--no-cache', '--jobs', '1']);
    expect(status, stdout).toBe(added === mistake ? 1 : 0);
    for (const line of outputs[stage]!.split('\n')) expect(stdout).toContain(line);
  }
  write(cwd, { 'models/retry.its': `${model}${mistake}`, 'ltl-gate.yml': assuming! });
  expect(await check(cwd)).toMatchObject({ passed: true });
});
