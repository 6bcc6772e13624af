import { cpSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { renderHtml } from '../../src/report/html/page.ts';
import { renderMarkdown } from '../../src/report/markdown.ts';
import { blocks } from '../support/docs.ts';
import { check, command, project, write } from '../support/project.ts';
import { expectWeakenings, p } from './versions.ts';

const UART = fileURLToPath(new URL('../../examples/uart', import.meta.url));
const GUIDE = 'docs/guides/interrupts.md';

test('the twins of the UART driver fail in short runs, as the guide says', async () => {
  const report = await check(UART, { only: ['broken/*'], timeout: 100, vacuity: false });
  const sentences = blocks(GUIDE, 'text')[0].trim().split('\n');
  expect(report.results.map(({ verdict }) => verdict)).toEqual(sentences.map(() => 'violated'));
  for (const [i, { counterexample }] of report.results.entries()) {
    const { explanation, states, interruption } = counterexample;
    expect(explanation).toContain(sentences[i]);
    expect(explanation).toContain(states[interruption].action);
    expect(states.length).toBeLessThan(25);
  }
  const failing = {
    ...report,
    results: report.results.slice(0, 1).map((each) => ({ ...each, passed: false, blocking: true })),
  };
  expect(renderMarkdown(failing, { maxBytes: 1e6 })).toMatch(/p0 as main\s+participant p1 as UART_RX_IRQHandler/);
  expect(renderHtml(failing)).toContain('<code>main</code><code>UART_RX_IRQHandler</code>');
});

test('the UART driver holds, here with small rings', async () => {
  const cwd = project();
  cpSync(UART, cwd, { recursive: true });
  const manifest = readFileSync(`${UART}/ltl-gate.yml`, 'utf8');
  write(cwd, { 'ltl-gate.yml': manifest.replace('    integers:', '    constants: { UART_BUFFER: 4 }\n$&') });
  const { results, models } = await check(cwd, { only: ['harness.c'], timeout: 100, vacuity: false });
  expect(results.map(({ verdict }) => verdict)).toEqual(Array(6).fill('holds'));
  expect(models['harness.c'].warnings).toBeUndefined();
});

test('the guide shows the files as they are', () => {
  const textOf = (file) => readFileSync(`${UART}/${file}`, 'utf8').replaceAll('\r', '');
  expect(textOf('ltl-gate.yml')).toContain(blocks(GUIDE, 'yaml fragment')[0]);
  expect(textOf('harness.c')).toContain(blocks(GUIDE, 'c')[0]);
});

const WAITING =
  'volatile int flag; void h(void) { flag = 1; } void g(void) { *(volatile char *)64 = 1; } int main(void) { while (!flag); }';

test('flags and the library take handlers', async () => {
  const cwd = project({ 'a.c': WAITING });
  const statusWith = async (handler) =>
    (await command(cwd, ['check', 'a.c', '--ltl', 'F terminated', '--integers', 'avr', '--interrupt', handler])).status;
  expect([await statusWith('g=1'), await statusWith('h=1,fair'), await statusWith('h=0')]).toEqual([1, 0, 2]);
  const verdictWith = async (interrupts) =>
    (await check(cwd, { inline: { model: 'a.c', ltl: ['F terminated'], interrupts } })).results[0].verdict;
  expect([await verdictWith({ h: { priority: 1, fair: true } }), await verdictWith({ h: 0 })]).toEqual([
    'holds',
    'error',
  ]);
});

test('a bad handler is an error at its place in the manifest', async () => {
  const reportOf = (handler) =>
    check(
      project({
        'a.c': WAITING,
        'ltl-gate.yml': `models:\n  a.c:\n    interrupts:\n      ${handler}\n    properties: { p: G true }`,
      }),
    );
  const position = { file: 'ltl-gate.yml', line: 4, column: 7 };
  expect((await reportOf('i: 1')).results).toMatchObject([{ verdict: 'error', reasonPositions: [position] }]);
  expect((await reportOf('h: high')).errors).toMatchObject([
    { message: expect.stringMatching(/'h' must be a priority/), position },
  ]);
});

test('fewer interruptions are a weakening, and more are not', () => {
  const changed = (handlers, keys = '') => [WAITING, p('G flag < 2', `${keys}interrupts: { ${handlers} }`)] as const;
  return expectWeakenings({
    'removed.c': [...changed('h: 1«, g: 2¦»'), /new-assumptions: 'interrupts' lost 'g'/],
    'lowered.c': [...changed('h: 1, g: «2¦1»'), /new-assumptions: The priority of 'g' fell from 2 to 1/],
    'overtaken.c': [...changed('h: «1¦2», g: 2'), /new-assumptions: The priority of 'h' rose, so 'g' no longer/],
    'fair.c': [...changed('h: «1¦{ priority: 1, fair: true }»'), /new-assumptions: 'h' is now fair/],
    'target.c': [...changed('h: 1', 'integers: «avr¦arm», '), /new-assumptions: 'integers' changed from avr to arm/],
    'added.c': [...changed('h: 1«¦, g: 2»')],
    'raised.c': [...changed('h: 1, g: «1¦2»')],
    'unfair.c': [...changed('h: { priority: 1, fair: «true¦false» }')],
  });
});
