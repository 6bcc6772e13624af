import fc from 'fast-check';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { CHROMIUM, launchChromium } from '../../scripts/chromium.ts';
import type { Report } from '../../src/gate/report.ts';
import { renderHtml } from '../../src/report/html/page.ts';
import {
  at,
  countdown,
  HOSTILE,
  handover,
  hostileReport,
  lasso,
  mixedReport,
  plainLike,
  reportOf,
  state,
  typedRun,
  violated,
} from './support.ts';

describe('the HTML report', () => {
  it('draws only the part of a large model around the run', () => {
    const transitions = Array.from({ length: 800 }, (_, i) => ({
      from: `l${i >> 1}`,
      to: `l${(i >> 1) + 1 + (i % 2) * 7}`,
      position: at('pump.its', i + 1),
      text: '',
    }));
    const states = Array.from({ length: 300 }, (_, i) => state(`l${i}`, i, 2 * i));
    const run = lasso({ kind: 'bad-prefix', states, loop: undefined });
    const html = renderHtml(
      reportOf([violated('p', run)], { models: { 'pump.its': { file: '', notes: [], transitions } } }),
    );
    expect(html.match(/class="node /g)).toHaveLength(40);
    expect(html).toContain('<title>l299</title>');
    expect(html).toContain('Not drawn: 368 locations.');
  });

  it('draws each process on its own', () => {
    const [idle, busy] = ['a.idle, b.idle', 'a.busy, b.idle'];
    const transitions = [
      [idle, busy, 'a'],
      [busy, idle, 'a'],
      [idle, 'a.idle, b.busy', 'b'],
    ].map(([from, to, process], i) => ({ from, to, process, position: at('pump.its', i + 1), text: '' }));
    const run = lasso({ states: [state(idle, 0, 0), state(busy, 0, 1)], loop: 0 });
    const models = { 'pump.its': { file: '', notes: [], transitions } };
    const nodes = renderHtml(reportOf([violated('p', run)], { models })).matchAll(
      /"node (\w+)".*\n<title>(.*)<\/title>/g,
    );
    expect([...nodes].map(([, role, name]) => `${name} ${role}`).sort()).toEqual([
      'a.busy loop',
      'a.idle (start) loop',
      'b.busy idle',
      'b.idle (start) loop',
    ]);
  });

  it('lays out any graph', () => {
    const location = fc.nat(11).map((i) => `l${i}`);
    const walks = fc.tuple(fc.array(location, { minLength: 1, maxLength: 20 }), fc.array(fc.tuple(location, location)));
    fc.assert(
      fc.property(walks, ([walk, others]) => {
        const arcs = [...walk.map((from, i) => [from, walk[(i + 1) % walk.length]]), ...others];
        const transitions = arcs.map(([from, to], i) => ({ from, to, position: at('pump.its', i + 1), text: '' }));
        const run = lasso({ states: walk.map((each, i) => state(each, i, i)), loop: 0 });
        const html = renderHtml(
          reportOf([violated('p', run)], { models: { 'pump.its': { file: '', notes: [], transitions } } }),
        );
        expect(html.match(/<svg[\s\S]*<\/svg>/)![0]).not.toMatch(/NaN|undefined|Infinity/);
        expect(html.match(/class="edge /g)).toHaveLength(new Set(arcs.map(String)).size);
      }),
      { seed: 1, numRuns: 40 },
    );
  });

  it('plots typed values, and draws no graph of a model without locations', () => {
    const html = renderHtml(reportOf([violated('p', typedRun())], { models: {} }));
    expect(html).toContain('<small>idle, waiting, critical</small>');
    expect(html).toContain('<code>line</code> <small>length</small>');
    expect(html).not.toContain('class="graph"');
  });

  it('plots values past the range of floats', () => {
    const states = [-1n, 0n, 1n, 2n, 3n].map((i) => state('busy', i * 10n ** 400n, 1));
    const growing = [1n, 2n, 3n, 4n, 5n].map((i) => state('busy', 10n ** (400n * i), 1));
    const html = renderHtml(reportOf([violated('a', lasso({ states })), violated('b', lasso({ states: growing }))]));
    expect(html.split('M0 100V100H1V75H2V50H3V25H4V0H5')).toHaveLength(3);
    expect(html.split('log scale')).toHaveLength(2);
  });
});

describe.skipIf(!CHROMIUM && !process.env.CI)('the HTML report in Chromium', { timeout: 120_000 }, () => {
  let browser: Browser;
  let page: Page;
  let problems: string[];
  beforeAll(async () => {
    browser = await launchChromium();
  }, 120_000);
  afterAll(() => browser?.close(), 120_000);
  afterEach(async () => {
    await page.close();
    expect(problems).toEqual([]);
  }, 120_000);

  async function open(report: Report, options: BrowserContextOptions = {}) {
    problems = [];
    page = await browser.newPage({ offline: true, ...options });
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('console', (message) => problems.push(message.text()));
    page.on('request', (request) => problems.push(request.url()));
    await page.setContent(renderHtml(report));
  }
  const text = (selector: string) => page.locator(selector).first().textContent();
  const after = async (key: string) => {
    await page.keyboard.press(key);
    return text('.now');
  };

  it('steps by keyboard, around the loop too, with graph, plot and table in step', async () => {
    await open(reportOf([violated('p')]));
    expect(await after('ArrowLeft')).toBe('Step 0');
    expect(await after('l')).toBe('Step 1');
    expect(await after('ArrowRight')).toBe('Step 2');
    expect(await after('ArrowRight')).toBe('Step 3');
    expect(await text('.node.current text')).toBe('busy');
    expect(await text('.edge.current text')).toBe('line 5');
    expect(await text('tr.current ins')).toBe('0');
    expect(await page.locator('.lane output').allTextContents()).toEqual(['0', 'false']);
    await page.locator('.node', { hasText: 'refill' }).click();
    expect(await text('.now')).toBe('Step 4');
    expect(await after('ArrowRight')).toBe('Step 1');
    expect(await after('o')).toBe('Step 0');
  });

  it('keeps the sequence view in step with the table', async () => {
    await open(reportOf([violated('p', handover())]));
    expect(await page.locator('.heads code').allTextContents()).toEqual(['a', 'b']);
    await after('ArrowRight');
    expect(await page.locator('.event.current text').allTextContents()).toEqual(['x = 1', '1. → busy']);
    await page.locator('.event text', { hasText: 'stuck' }).click();
    expect(await text('.now')).toBe('Step 2');
  });

  it('shows the whole run with scripts off, on a narrow screen too', async () => {
    await open(mixedReport(), { javaScriptEnabled: false, viewport: { width: 400, height: 800 } });
    const viewer = page.locator('#result-0');
    const labels = (role: string) => viewer.locator(`.node.${role} text`).allTextContents();
    expect([await labels('stem'), (await labels('loop')).sort(), await labels('idle')]).toEqual([
      ['idle'],
      ['busy', 'refill'],
      ['off'],
    ]);
    expect(await viewer.locator('tr[data-step]:visible').count()).toBe(5);
    expect(await viewer.locator('.process:has(.starved) code').textContent()).toBe('client[1]');
    expect(await viewer.locator('tr:has(.edited) .source').textContent()).toContain('refill -> busy do x := y');
    expect(await viewer.locator('.controls').isVisible()).toBe(false);
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(400);
  });

  it('has room in the sequence view for a long mark, and says that a starved process moved first', async () => {
    const run = { ...handover(), obligation: 1, unmet: `never "${'x'.repeat(30)}"`, starved: ['a'] };
    await open(reportOf([violated('p', run)]));
    const [text, band] = await Promise.all(
      ['text', 'rect'].map((part) => page.locator(`.banner ${part}`).first().boundingBox()),
    );
    expect(text.width).toBeGreaterThan(300);
    expect(text.width).toBeLessThan(band.width);
    expect(await page.locator('.process:has(.starved)').textContent()).toContain('moves, then starves');
  });

  it('has readable contrast in light and in dark', async () => {
    await open(mixedReport());
    const luminance = async (selector: string, property: string) => {
      const colour = await page.evaluate<string>(`getComputedStyle(document.querySelector('${selector}')).${property}`);
      const [r, g, b] = colour.match(/\d+/g)!.map((value) => ((Number(value) / 255 + 0.055) / 1.055) ** 2.4);
      return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
    };
    for (const colorScheme of ['light', 'dark'] as const) {
      await page.emulateMedia({ colorScheme });
      const card = await luminance('section', 'backgroundColor');
      for (const selector of ['h2', '.aside', '.badge.fail', '.badge.warn', '.badge.pass', 'mark', 'a']) {
        const ink = await luminance(selector, 'color');
        expect(colorScheme === 'light' ? card / ink : ink / card, selector).toBeGreaterThan(4.5);
      }
    }
  });

  it('folds a run of 10,000 steps, and keeps the 1,000 around its ends and marks', async () => {
    await open(reportOf([violated('p', countdown(10_000))]));
    expect(await page.locator('tr[data-step]').count()).toBe(1000);
    expect(await text('.ending')).toContain('The file in traces/ has every step.');
    expect(await page.locator('.steps > table tr[data-step]').count()).toBe(12);
    expect(await text('.now')).toBe('Step 5000');
    expect(await after('Shift+ArrowRight')).toBe('Step 5100');
    const [row, pane] = await Promise.all(['tr.current', '.steps'].map((each) => page.locator(each).boundingBox()));
    expect(row.y).toBeGreaterThan(pane.y);
    expect(row.y + row.height).toBeLessThan(pane.y + pane.height);
  });

  it('keeps hostile names as text', async () => {
    const tags = `[...document.querySelectorAll('*')].map((each) => each.tagName + each.getAttributeNames()).join()`;
    await open(hostileReport('plain'));
    for (const name of HOSTILE) {
      await page.setContent(renderHtml(hostileReport(plainLike(name))));
      const plain = await page.evaluate(tags);
      await page.setContent(renderHtml(hostileReport(name)));
      expect(await page.evaluate(tags), name).toBe(plain);
      expect(await page.title()).toBe('ltl-gate: the gate fails');
    }
  });
});
