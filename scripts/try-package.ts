// Installs the package outside the checkout, from `npm pack` and from a git URL, and uses it as a user would.
import { strict as assert } from 'node:assert';
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const ROOT = fileURLToPath(new URL('..', import.meta.url));

const VERDICTS = ['holds', 'violated', 'violated', 'holds'];

const FILES = {
  'package.json': '{ "private": true, "type": "module" }',
  'tsconfig.json': '{ "compilerOptions": { "strict": true, "module": "nodenext", "target": "es2022", "types": [] } }',
  'count.c': 'int x;\nint main(void) { for (x = 9; x > 0; x--) {} }\n',
  'up.its': 'var x = 0\nstart a\na -> a do x := x + 1\n',
  // The handler can cut in between the read and the write of `ticks--`, and its own step is then lost.
  'race.c': `#include <assert.h>
volatile int ticks, made;
int used;
void on_tick(void) { if (made < 2) ticks++, made++; }
int main(void) { if (ticks > 0) ticks--, used++; __disable_irq(); assert(ticks == made - used); }
`,
  'up.ndjson': '{"action": "a -> a", "state": {"x": 1}}\n{"action": "a -> a", "state": {"x": 2}}\n',
  'ltl-gate.yml': `models:
  count.c: { properties: { ends: F terminated } }
  race.c: { integers: arm, interrupts: { on_tick: 1 }, properties: { counts: G !@error } }
  up.its: { properties: { small: G x < 5, follows: { log: up.ndjson } } }
`,
  'use.ts': `import { check, type Report, type Verdict } from 'ltl-gate';
const report: Report = await check({ timeout: 30 });
const verdicts: Verdict[] = report.results.map(({ verdict }) => verdict);
// @ts-expect-error The options have real types.
export const misuse = () => check({ timeout: 'soon' });
console.log(verdicts.join());
`,
};

function run(cwd: string, program: string, ...args: string[]): string {
  return execFileSync(program, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
}

function tryOut(folder: string, specifier: string): void {
  mkdirSync(folder);
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, name), text);
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', specifier);
  const installed = readdirSync(join(folder, 'node_modules')).filter((name) => !name.startsWith('.'));
  assert.deepEqual(installed, ['ltl-gate']);

  const bin = join(folder, 'node_modules', '.bin', 'ltl-gate');
  const { status, stdout, stderr } = spawnSync(bin, ['check', '--json', '-'], { cwd: folder, encoding: 'utf8' });
  assert.equal(status, 1, stderr);
  assert.deepEqual(
    JSON.parse(stdout).results.map(({ verdict }: { verdict: string }) => verdict),
    VERDICTS,
  );

  run(folder, process.execPath, join(ROOT, 'node_modules', 'typescript', 'bin', 'tsc'));
  assert.equal(run(folder, process.execPath, 'use.js'), `${VERDICTS}\n`);
  console.log(`The command and the typed library work from ${specifier}`);
}

const scratch = mkdtempSync(join(tmpdir(), 'ltl-gate-package-'));
try {
  run(ROOT, 'npm', 'pack', '--silent', '--pack-destination', scratch);
  tryOut(join(scratch, 'packed'), join(scratch, readdirSync(scratch)[0]!));
  // A bare clone of the commit at hand, as a CI checkout may be shallow or have no branch.
  const repository = join(scratch, 'ltl-gate.git');
  run(scratch, 'git', 'init', '--quiet', '--bare', '--initial-branch=main', repository);
  run(repository, 'git', 'fetch', '--quiet', '--depth=1', pathToFileURL(ROOT).href, 'HEAD:main');
  tryOut(join(scratch, 'cloned'), `git+${pathToFileURL(repository).href}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
