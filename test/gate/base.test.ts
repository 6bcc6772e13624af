import { expect, test } from 'vitest';
import { annotationsOf } from '../../src/report/annotations.ts';
import { renderText } from '../../src/report/text.ts';
import { byProperty, COLLATZ, check, type Files, project } from '../support/project.ts';

const counter = (step: string) => `var x\nstart a\na -> b when x > 5\nb -> b when x > 0 do x := ${step}\n`;
const [DOWN, STILL] = [counter('x - 1'), counter('x')];
const ends = (...models: string[]) =>
  `models:\n${models.map((name) => `  ${name}.its: { properties: { ${name}: F terminated } }\n`).join('')}`;

function compare(base: Files, head: Files, options = {}, timeout?: number) {
  return check(project(head), { timeout, base: { tree: project(base), ...options } });
}

test('failures are introduced, existing or fixed, and only a definite base excuses one', async () => {
  const names = ['broke', 'same', 'edited', 'mended', 'fine', 'unreadable', 'missing', 'undecided'];
  const files = (models: Record<string, string>) =>
    Object.fromEntries(Object.entries(models).map(([name, text]) => [`${name}.its`, text]));
  const report = await compare(
    {
      ...files({
        broke: DOWN,
        same: STILL,
        edited: STILL,
        mended: STILL,
        fine: DOWN,
        unreadable: 'var',
        undecided: COLLATZ,
      }),
      'ltl-gate.yml': ends(...names),
    },
    {
      ...files(Object.fromEntries([...names, 'added'].map((name) => [name, STILL]))),
      ...files({ broke: `// Moved down.\n${STILL}`, edited: counter('1'), mended: DOWN, fine: DOWN }),
      'ltl-gate.yml': ends(...names, 'added').replace('undecided.its: {', 'undecided.its: { timeout: 1s,'),
    },
    { blockExisting: false },
  );
  expect(report.results.map(({ property, change, blocking }) => [property, change, blocking])).toEqual([
    ['broke', 'introduced', true],
    ['same', 'existing', false],
    ['edited', 'existing', false],
    ['mended', 'fixed', false],
    ['fine', undefined, false],
    ['unreadable', undefined, true],
    ['missing', undefined, true],
    ['undecided', undefined, true],
    ['added', 'introduced', true],
  ]);
  expect(byProperty(report).broke!.counterexample!.changedTransitions).toEqual([1]);
});

test('a changed line leads the report also when the run only waits at it', async () => {
  const model = (limit: number, guard: string) => `var n = 0
    process a { start s
      s -> t do n := 1
      t -> s when n > 5
      t -> u when ${guard}
      u -> v when n < ${limit} }
    process b { start s
      s -> s when n == 0 }`;
  const manifest = { 'ltl-gate.yml': 'models: { m.its: { vacuity: false, properties: { p: G (a@t -> F a@u) } } }' };
  const report = await compare(
    { ...manifest, 'm.its': model(3, 'n > 0') },
    { ...manifest, 'm.its': model(4, 'n > 1') },
  );
  expect(renderText(report).match(/Changed: .*/g)).toEqual(['Changed: m.its:5:7: t -> u when n > 1']);
  expect(annotationsOf(report).filter(({ level }) => level === 'warning')).toMatchObject([{ position: { line: 5 } }]);
});

test('by default an existing failure still blocks', async () => {
  const files = { 'm.its': STILL, 'ltl-gate.yml': ends('m') };
  expect(await compare(files, files)).toMatchObject({ passed: false, results: [{ change: 'existing' }], weakened: [] });
});

test.each(['', 'm.its'])('%j is no base, and excuses nothing', async (tree) => {
  const report = await check(project({ 'm.its': STILL, 'ltl-gate.yml': ends('m') }), {
    base: { tree, blockExisting: false },
  });
  expect(report).toMatchObject({
    results: [{ blocking: true }],
    errors: [{ message: expect.stringMatching(/no comparison/) }],
  });
});

test('an unknown is an old one only if the base would run the very same search', async () => {
  const side = (edited: string, hurried: string, hints: string) => ({
    'same.its': COLLATZ,
    'edited.its': COLLATZ.replace('3 * n', edited),
    'ltl-gate.yml': `defaults: { timeout: 50ms }
models:
  edited.its: { properties: { edited: F terminated } }
  same.its:
    properties:
      same: F terminated
      hurried: { ltl: F terminated, timeout: ${hurried} }
      unaided: { ltl: F terminated, invariants: [${hints}] }`,
  });
  const { results } = await compare(side('3 * n', '1m', 'n == n'), side('3 * n + 0', '50ms', ''), {
    blockExisting: false,
  });
  expect(results.map(({ property, verdict, blocking }) => [property, verdict, blocking])).toEqual([
    ['edited', 'unknown', true],
    ['same', 'unknown', false],
    ['hurried', 'unknown', true],
    ['unaided', 'unknown', true],
  ]);
});

test.each<Files>([{}, { 'ltl-gate.yml': 'models: [' }])(
  'a base without a usable manifest excuses nothing',
  async (base) => {
    const report = await compare(
      { ...base, 'm.its': STILL },
      { 'm.its': STILL, 'ltl-gate.yml': ends('m') },
      { blockExisting: false },
    );
    expect(report).toMatchObject({
      passed: false,
      results: [{ blocking: true }],
      warnings: [{ message: expect.stringMatching(/base/) }],
    });
  },
);
