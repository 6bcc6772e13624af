// Regenerates docs/report.png from a real run: npx tsx scripts/screenshot.ts
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { launchChromium } from './chromium.ts';

const MODEL = `var tries = 0, delay = 1
start idle

idle -> sending do tries := 0, delay := 1
sending -> done
sending -> waiting when tries < 2 do tries := tries + 1
sending -> cooling when tries >= 2
waiting -> sending do delay := 2 * delay
cooling -> sending do tries := 0, delay := 1
`;

const MANIFEST = `models:
  retry.its:
    properties:
      finishes: G (@sending -> F @done)
`;

const cwd = await mkdtemp(join(tmpdir(), 'ltl-gate-'));
const browser = await launchChromium();
try {
  await writeFile(join(cwd, 'retry.its'), MODEL);
  await writeFile(join(cwd, 'ltl-gate.yml'), MANIFEST);
  execFileSync(process.execPath, ['--import', 'tsx', 'scripts/build.ts', '--quick', '--out', join(cwd, 'dist')]);
  spawnSync(process.execPath, ['dist/cli.js', 'check', '--html', 'report.html'], { cwd, stdio: 'inherit' });
  const page = await browser.newPage({ viewport: { width: 1200, height: 1200 } });
  await page.setContent(await readFile(join(cwd, 'report.html'), 'utf8'));
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('ArrowRight');
  await page.locator('#result-0').screenshot({ path: 'docs/report.png' });
} finally {
  await browser.close();
  await rm(cwd, { recursive: true });
}
