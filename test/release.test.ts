import { execFileSync, spawnSync } from 'node:child_process';
import { chmodSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { page } from './support/docs.ts';
import { project, write } from './support/project.ts';

/** Notes its arguments. `view` finds nothing, and `publish` fails if the test says so. */
const STAND_IN = `#!/bin/sh
echo "$(basename "$0") $*" >> "$CALLS"
case "$*" in *view*) exit 1;; publish*) exit "$PUBLISH";; esac
`;

test.skipIf(process.platform === 'win32')('a release tags, publishes, and only then moves the major tag', () => {
  const root = project({ 'bin/npm': STAND_IN, 'bin/gh': STAND_IN, 'work/package.json': '{ "version": "1.2.3" }' });
  for (const name of ['npm', 'gh']) chmodSync(join(root, 'bin', name), 0o755);
  const cwd = join(root, 'work');
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid', ...args], {
      cwd,
      encoding: 'utf8',
    }).trim();
  const release = (PUBLISH = '0') => {
    const github = { GITHUB_SERVER_URL: 'https://github.localhost', GITHUB_REPOSITORY: 'owner/ltl-gate' };
    const env = {
      ...process.env,
      ...github,
      PUBLISH,
      CALLS: join(root, 'calls'),
      PATH: `${root}/bin:${process.env.PATH}`,
    };
    return spawnSync(resolve('scripts/release.sh'), { cwd, env }).status;
  };
  const commit = () => git('commit', '--quiet', '--allow-empty', '-m', 'A change') || git('rev-parse', 'HEAD');
  const tags = () => git('ls-remote', '--tags', 'origin').replaceAll('\trefs/tags/', ' ').split('\n');
  git('init', '--quiet');
  git('init', '--quiet', '--bare', '../origin');
  git('remote', 'add', 'origin', '../origin');
  const first = commit();

  expect([release('1'), tags()]).toEqual([1, [`${first} v1.2.3`]]);
  expect([release(), tags()]).toEqual([0, [`${first} v1`, `${first} v1.2.3`]]);
  expect(readFileSync(join(root, 'calls'), 'utf8')).toMatch(/npm publish --provenance.*gh release create v1\.2\.3/s);

  git('fetch', '--quiet', '--tags');
  const second = commit();
  expect([release(), tags()]).toEqual([1, [`${first} v1`, `${first} v1.2.3`]]);
  write(cwd, { 'package.json': '{ "version": "1.3.0" }' });
  expect([release(), tags()]).toEqual([0, [`${second} v1`, `${first} v1.2.3`, `${second} v1.3.0`]]);
});

test('the major version is the one that the README uses', () => {
  expect(page('README.md')).toContain(`/ltl-gate@v${JSON.parse(page('package.json')).version.split('.')[0]} `);
});

test.each(['bug', 'wrong-verdict'])('the form %s requires the model, the manifest and the version', (name) => {
  const { body } = parse(page(`.github/ISSUE_TEMPLATE/${name}.yml`));
  const required = body.filter(({ validations }) => validations?.required).map(({ id }) => id);
  expect(required).toEqual(expect.arrayContaining(['model', 'manifest', 'version']));
});
