import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, inject, test } from 'vitest';
import { blocks, page } from '../support/docs.ts';
import { check, command, project } from '../support/project.ts';

const manifests = blocks('docs/reference/manifest.md', 'yaml');
const example = (manifest = manifests[0]!) =>
  project({ 'models/pump.its': page('examples/first/pump.its'), 'ltl-gate.yml': manifest });

// The commands below run the first one.
test.each(manifests.slice(1))('manifest %# of the manifest page passes', async (manifest) => {
  expect(await check(example(manifest))).toMatchObject({ passed: true });
});

test('the commands of the command page exit as it says', async () => {
  const cwd = example();
  const lines = blocks('docs/reference/command.md', 'sh').flatMap((block) => block.trim().split('\n'));
  expect(lines.length).toBeGreaterThan(5);
  for (const line of lines) {
    const [typed, expected = '0'] = line.split(/ +# exits with /);
    const [, ...args] = [...typed!.matchAll(/'([^']*)'|\S+/g)].map(([word, quoted]) => quoted ?? word);
    const { status, stdout, stderr } = await command(cwd, args);
    expect(status, `${line}\n${stdout}${stderr}`).toBe(Number(expected));
  }
});

test('its library example runs, and the process exits by itself', () => {
  const library = pathToFileURL(join(inject('dist'), 'index.js')).href;
  const script = blocks('docs/reference/command.md', 'js')[0]!.replace("'ltl-gate'", JSON.stringify(library));
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', script], {
    cwd: example(),
    encoding: 'utf8',
  });
  expect(output).toBe('drains holds\nbounded holds\nruns-for-ever violated\n');
});

test('it names every flag of check', async () => {
  const flags = (await command(project(), ['check', '--help'])).stdout.match(/--[a-z-]+/g)!;
  expect(flags.filter((flag) => !page('docs/reference/command.md').includes(flag))).toEqual([]);
});

test('the hint on the page about an unknown gives the proof', async () => {
  const manifest = blocks('docs/guides/unknown.md', 'yaml')[0];
  const cwd = project({ 'square.its': blocks('docs/guides/unknown.md', 'its')[0]!, 'ltl-gate.yml': manifest });
  expect((await check(cwd)).results).toMatchObject([{ verdict: 'holds' }]);
});
