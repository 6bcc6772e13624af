import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { blocks } from './support/docs.ts';
import { check, project } from './support/project.ts';

const FIRMWARE = fileURLToPath(new URL('../examples/firmware', import.meta.url));
const textOf = (file) => readFileSync(`${FIRMWARE}/${file}`, 'utf8').replaceAll('\r', '');

test('the driver holds, and its twin fails inside the driver', async () => {
  const { results, passed } = await check(FIRMWARE, { timeout: 100, vacuity: false });
  expect(results.map(({ verdict }) => verdict)).toEqual(['holds', 'holds', 'holds', 'violated', 'violated']);
  const { states } = results.at(-1).counterexample;
  expect(states.map(({ values }) => values['button.state'])).toContain('BUTTON_HOLDING');
  expect(states.map(({ location }) => location)).toContain('button_line37');
  expect(passed).toBe(true);
});

test('the how-to page shows the files as they are', () => {
  expect(blocks('docs/guides/c-module.md', 'c')[0].trim()).toBe(textOf('harness.c').trim());
  expect(textOf('ltl-gate.yml')).toContain(blocks('docs/guides/c-module.md', 'yaml fragment')[0].trim());
});

test('a report says which of its checks a step fails', async () => {
  const bodies = {
    'a signed overflow': 'i = 2147483647; i = a[0] + i + 1;',
    'an index out of bounds': 'i = 2; i = a[i] + 1;',
    'a division by zero': 'switch (a[i] / i) {}',
    'the use of a null pointer': 'if (i) p = a; *p = 1;',
    'the use of a pointer that was never set, or whose object has ended': '{ int x; p = &x; } if (p) i = 1;',
  };
  const files = Object.values(bodies).map((body, i) => [`${i}.c`, `int i, a[2], *p; int main() { ${body} }`]);
  const models = files.map(([file]) => `  ${file}: { integers: lp64, properties: { safe: G !@error } }`);
  const { results } = await check(
    project({ ...Object.fromEntries(files), 'ltl-gate.yml': `version: 1\nmodels:\n${models.join('\n')}` }),
  );
  expect(results.map(({ counterexample }) => /, by (.*?)(, where |\. )/.exec(counterexample.explanation)[1])).toEqual(
    Object.keys(bodies),
  );
});

test('a failed assertion is named, with its line and the values that it reads', async () => {
  const program = 'int n, other;\nint main() {\n  n = 5;\n  assert(n <= 4);\n}';
  const manifest = 'models: { src/a.c: { properties: { safe: G !@error, ends: G F n == 0 } } }';
  const { results } = await check(project({ 'src/a.c': `#include <assert.h>\n${program}`, 'ltl-gate.yml': manifest }));
  expect(results.map(({ counterexample }) => counterexample.explanation.split('. ')[0])).toEqual(
    Array(2).fill('The program fails on line 5 of a.c, in "n <= 4", where n = 5'),
  );
});
