import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { lineMap, onHeadLines } from '../../src/action/base/head-lines.ts';
import { retryDelay } from '../../src/action/github/api.ts';
import { progressIn } from '../../src/action/progress.ts';
import { renderSarif } from '../../src/report/sarif.ts';

test.for([
  [429, '', { 'retry-after': '7', 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '130' }, 0, 7000],
  [403, '', { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '130' }, 0, 31_000],
  [403, 'You have exceeded a secondary rate limit.', {}, 0, 60_000],
  [429, '', {}, 1, 120_000],
  [503, '', {}, 2, 9000],
  [403, 'Resource not accessible by integration', { 'x-ratelimit-remaining': '900' }, 0, undefined],
  [410, 'Issues are disabled for this repo', {}, 0, undefined],
] as const)('the wait after %i %s %j', ([status, message, headers, attempt, wait]) => {
  expect(retryDelay({ status, message, response: { headers } }, attempt, 100_000)).toBe(wait);
});

test('a line of the merge maps to the same line of the head, or else to a line that exists', () => {
  const places = fc.array(fc.constantFrom('both', 'both', 'merge', 'head'), { maxLength: 30 });
  fc.assert(
    fc.property(places, (where) => {
      const linesOf = (side: string) => [
        'first',
        ...where.flatMap((at, i) => (at === 'both' || at === side ? `${i}` : [])),
      ];
      const [merge, head] = [linesOf('merge'), linesOf('head')];
      const map = lineMap(`${merge.join('\n')}\n`, `${head.join('\n')}\n`);
      merge.forEach((line, i) => {
        expect(head.includes(line) ? [line] : head).toContain(head[map[i] - 1]);
        expect(map[i]).toBeGreaterThanOrEqual(map[i - 1] ?? 1);
      });
    }),
    { seed: 1 },
  );
});

test('positions follow the head, and no text is rewritten', async () => {
  const blobs = new Map(Object.entries({ merge: Buffer.from('x\ny\na\nb\n'), head: Buffer.from('a\nb\n') }));
  const history = { files: async (id) => new Map([['m.c', { path: 'm.c', id }]]), contents: async () => blobs };
  const reportAt = (line: number) => {
    const position = { file: 'm.c', line, column: 1, endLine: line, endColumn: 2 };
    const transitions = [{ from: 'line4', to: 'end', position, text: 'line4++' }];
    return {
      results: [{ model: 'm.c', reason: 'The name "line 4" is taken.', reasonPositions: [position] }],
      models: { 'm.c': { file: 'm.c', transitions } },
      weakened: [{ transitions: [{ position }, { position: { ...position, file: 'base:m.c', line: 4, endLine: 4 } }] }],
    };
  };
  expect(await onHeadLines(reportAt(4), history, 'merge', 'head')).toEqual({
    report: reportAt(2),
    moved: ['m.c'],
    complete: true,
  });
});

test('a long search shows how far it has come, less and less often', ({ onTestFinished }) => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const lines: string[] = [];
  const { onSearch } = progressIn({ info: (line) => lines.push(line) });
  for (let second = 1; second <= 60; second++) {
    vi.advanceTimersByTime(1000);
    onSearch([{ model: 'm.its', property: 'safe', states: 1000 * second, depth: second }]);
  }
  expect(lines).toEqual([5, 15, 35].map((at) => `Still searching safe in m.its: ${at},000 states, depth ${at}`));
});

test('a run that the deadline cut short has SARIF that code scanning accepts, with an alert that says so', () => {
  const [run] = JSON.parse(renderSarif({ version: 1, passed: false, results: [], interrupted: 'deadline' })).runs;
  expect(run.invocations).toMatchObject([{ executionSuccessful: true }]);
  expect(run.results).toMatchObject([{ level: 'error', message: { text: expect.stringContaining('deadline') } }]);
});

test('the cache client, whose private files are imported, is pinned', () => {
  const { dependencies, devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
  expect({ ...dependencies, ...devDependencies }['@actions/cache']).toMatch(/^\d+\.\d+\.\d+$/);
});
