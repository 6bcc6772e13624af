import { execFileSync, spawnSync } from 'node:child_process';
import { closeSync, existsSync, openSync, readdirSync, readFileSync, watch } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, inject, onTestFinished, test } from 'vitest';
import { COLLATZ, command, PUMP, project, write } from '../support/project.ts';

const FILES = {
  'pump.its': PUMP,
  'ltl-gate.yml':
    'models:\n  pump.its:\n    properties:\n      drains: G (at(busy) -> F low)\n      stops: F terminated\n',
};
const json = (cwd: string, name: string) => JSON.parse(readFileSync(join(cwd, name), 'utf8'));

test('check writes every output, and recheck confirms the evidence until the model changes', async () => {
  const cwd = project(FILES);
  const flags = ['--json', 'r.json', '--out', 'out', '--sarif', 'r.sarif', '--junit', 'r.xml', '--html', 'r.html'];
  const { status, stdout } = await command(cwd, ['check', '--no-cache', '--jobs', '1', ...flags]);
  expect(status).toBe(1);
  expect(stdout).toMatch(/stops[\s\S]*refill/);
  expect(json(cwd, 'r.json')).toMatchObject({
    version: 1,
    passed: false,
    results: [{ verdict: 'holds' }, { verdict: 'violated' }],
  });
  expect(readdirSync(cwd).sort()).toEqual(['ltl-gate.yml', 'out', 'pump.its', 'r.html', 'r.json', 'r.sarif', 'r.xml']);

  const confirmed = await command(cwd, ['recheck', 'out', '--jobs', '1']);
  expect(confirmed).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/violated, confirmed.*evidence is confirmed/s),
  });
  expect(confirmed.stdout).not.toMatch(/as expected|gate passes/);
  write(cwd, { 'pump.its': PUMP.replace('x - 1', 'x + 1'), 'out/evidence/z.json': '{"version": 9}' });
  const rechecked = await command(cwd, ['recheck', 'out', '--jobs', '1', '--json', '-']);
  const rejected = { blocking: true, confirmed: false, reason: expect.stringMatching(/rejected/) };
  expect(JSON.parse(rechecked.stdout)).toMatchObject({
    results: [rejected, rejected],
    errors: [{ message: expect.stringMatching(/not an evidence file/) }],
  });
  expect(rechecked.status).toBe(2);
});

test('an output that cannot be written fails a passing gate, and a cache only warns', async () => {
  const cwd = project(FILES);
  const question = ['pump.its', '--ltl', 'G x <= 0', '--init', 'x <= 0'];
  const { status, stdout } = await command(cwd, [
    'check',
    ...question,
    '--out',
    'pump.its/out',
    '--cache',
    'pump.its/cache',
    '--json',
    'r.json',
  ]);
  expect(status).toBe(2);
  expect(stdout).toMatch(/Cannot write 'pump.its\/out'/);
  expect(stdout).toMatch(/cache could not be saved/);
  expect(json(cwd, 'r.json')).toMatchObject({ passed: false, results: [{ verdict: 'holds' }] });
});

test('shards merge into one report, unless one is missing', async () => {
  const cwd = project(FILES);
  const shards = await Promise.all(
    [1, 2].map((i) => command(cwd, ['check', '--shard', `${i}/2`, '--out', `parts/${i}`])),
  );
  expect(shards.map(({ status }) => status)).toEqual([0, 1]);
  const merged = await command(cwd, ['merge', 'parts', '--json', '-', '--out', 'all']);
  expect([merged.status, JSON.parse(merged.stdout).results.map(({ property }) => property)]).toEqual([
    1,
    ['drains', 'stops'],
  ]);
  expect(readdirSync(join(cwd, 'all/evidence'))).toHaveLength(2);
  expect(json(cwd, 'parts/1/report.json').shard.inputs).toMatch(/^\w{32}$/);
  expect(await command(cwd, ['merge', 'parts/1'])).toMatchObject({
    status: 2,
    stdout: expect.stringMatching(/2\/2 is missing/),
  });
});

test.skipIf(process.platform === 'win32')('SIGTERM keeps finished results, and fails', async () => {
  const cwd = project({
    'collatz.its': COLLATZ,
    'cache/.keep': '',
    'ltl-gate.yml':
      'models: { collatz.its: { on-unknown: warn, properties: { easy: F at(loop), open: F terminated } } }',
  });
  const { status } = await command(cwd, ['check', '--jobs', '1', '--cache', 'cache', '--json', 'r.json'], (child) => {
    // The first result is finished once its evidence is being saved.
    const watcher = watch(join(cwd, 'cache')).once('change', () => child.kill('SIGTERM'));
    onTestFinished(() => watcher.close());
  });
  expect(status).toBe(1);
  expect(json(cwd, 'r.json')).toMatchObject({
    interrupted: 'cancelled',
    results: [{ verdict: 'holds' }, { verdict: 'unknown' }],
  });
  expect(readdirSync(join(cwd, 'cache')).filter((name) => name.endsWith('.tmp'))).toEqual([]);
});

test.skipIf(process.platform === 'win32')('a pipe is written to, not replaced', async () => {
  const cwd = project(FILES);
  execFileSync('mkfifo', [join(cwd, 'pipe')]);
  const [text] = await Promise.all([
    readFile(join(cwd, 'pipe'), 'utf8'),
    command(cwd, ['convert', 'pump.its', '-o', 'pipe']),
  ]);
  expect(text).toContain('refill -> busy');
});

test.runIf(existsSync('/dev/full'))('standard output on a full disk is an error', () => {
  const full = openSync('/dev/full', 'w');
  onTestFinished(() => closeSync(full));
  const args = [join(inject('dist'), 'cli.js'), 'convert', 'pump.its'];
  const { status, stderr } = spawnSync(process.execPath, args, {
    cwd: project(FILES),
    stdio: ['ignore', full, 'pipe'],
  });
  expect([status, `${stderr}`]).toEqual([2, 'error: Cannot write to standard output: the disk is full.\n']);
});

test('init writes a manifest that passes, also for a converted model, and replaces nothing unasked', async () => {
  const cwd = project({
    'pump.its': PUMP,
    'src/Count.C': 'int main() { int n; while (n > 0) n--; assert(n == 0); }',
    'src/other.c': 'int main() { float f = 1; return f; }',
    'empty.its': 'var x init x * 2 == 1 start a',
  });
  expect((await command(cwd, ['convert', 'src\\Count.C', '-o', 'count.its'])).status).toBe(0);
  expect(await command(cwd, ['init', '--action', 'team/ltl-gate@v1'])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/Left out empty.its.*A run of src\/Count.C fails.*Left out src\/other.c/s),
  });
  expect(readFileSync(join(cwd, '.github/workflows/ltl-gate.yml'), 'utf8')).toContain('uses: team/ltl-gate@v1');
  const checked = await command(cwd, ['check', '--jobs', '1', '--json', '-']);
  expect(checked.status).toBe(0);
  expect(JSON.parse(checked.stdout).results.map(({ model, property, verdict }) => [model, property, verdict])).toEqual([
    ['count.its', 'terminates', 'holds'],
    ['pump.its', 'terminates', 'violated'],
    ['src/Count.C', 'terminates', 'holds'],
  ]);
  expect(readdirSync(join(cwd, '.ltl-gate')).sort()).toEqual(['.gitignore', 'cache']);
  expect(await command(cwd, ['init'])).toMatchObject({ status: 2, stderr: expect.stringMatching(/--force/) });
});

test.each([
  ['', /Usage/],
  ['check --timeout soon', /duration/],
  ['check --jobs 0', /above zero/],
  ['check --frobnicate', /unknown option/],
  ['check pump.its', /--ltl/],
  ['check --init x>0', /go with --ltl/],
  ['check --fail-on-weakening', /--base/],
  ['check --json ltl-gate.yml', /name of a model or a manifest/],
  ['check --out --no-cache', /path to write/],
  ['check --json - --sarif -', /Only one format/],
  ['recheck out --ltl true', /needs --model/],
  ['convert pump.its -o pump.t2', /name of a model/],
  ['convert ltl-gate.yml', /\.its/],
])('`ltl-gate %s` is bad usage', async (line, message) => {
  const { status, stderr } = await command(project(FILES), line.split(' ').filter(Boolean));
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
  expect(stderr).not.toMatch(/^\s+at /m);
});
