import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';
import { renderMarkdown } from '../src/report/markdown.ts';
import { blocks, page } from './support/docs.ts';
import { byProperty, check, project } from './support/project.ts';

test("the README's example has the verdicts and the comment that it shows", async () => {
  const manifest = blocks('README.md', 'yaml').find((text) => text.startsWith('models:'));
  const [model, mistake] = blocks('README.md', 'its');
  const [tree, cwd] = [model, model + mistake].map((text) => project({ 'pump.its': text, 'ltl-gate.yml': manifest }));
  expect(byProperty(await check(tree)).drains.proof[0]).toMatch(/^Ranking function: level /);
  const comment = renderMarkdown(await check(cwd, { base: { tree } }), { maxBytes: 60_000 });
  const quoted = page('README.md').match(/(?<=^> ).+/gm);
  expect(quoted.length).toBeGreaterThan(5);
  expect(quoted.filter((line) => !comment.includes(line))).toEqual([]);
});

test('every link between the pages leads to a file', () => {
  const root = fileURLToPath(new URL('..', import.meta.url));
  const links = globSync(['README.md', 'docs/**/*.md', 'examples/*.md'], { cwd: root }).flatMap((path) =>
    [...page(path).matchAll(/\]\(([^):#]+)(?:#[^)]*)?\)/g)].map(([, target]) => join(dirname(path), target)),
  );
  expect(links.length).toBeGreaterThan(20);
  expect(links.filter((link) => !existsSync(join(root, link)))).toEqual([]);
});
