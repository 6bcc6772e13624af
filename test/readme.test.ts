import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';
import { renderMarkdown } from '../src/report/markdown.ts';
import { blocks, page } from './support/docs.ts';
import { check, command } from './support/project.ts';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const PAGES = globSync(['*.md', 'docs/**/*.md', '{examples,bench,oracles}/**/README.md'], { cwd: ROOT });

test("the README's first commands pass and fail, in a few short lines", async () => {
  const commands = [...blocks('README.md', 'sh')[0].matchAll(/^node dist\/cli\.js (.*?) +# (passes|fails)/gm)];
  expect(commands).toHaveLength(2);
  for (const [, typed, outcome] of commands) {
    const { status, stdout } = await command(ROOT, [...typed.split(' '), '--no-cache']);
    expect(status).toBe(outcome === 'passes' ? 0 : 1);
    expect(stdout.split('\n').filter((line, i) => i > 20 || line.length > 120)).toEqual([]);
  }
});

test("the README's example is that of examples/first, with the comment that it shows", async () => {
  const [model, mistake] = blocks('README.md', 'its');
  expect([page('examples/first/pump.its'), page('examples/first/broken/pump.its')]).toEqual([model, model + mistake]);
  expect(blocks('README.md', 'yaml')).toContain(page('examples/first/ltl-gate.yml'));
  const tree = join(ROOT, 'examples/first');
  const comment = renderMarkdown(await check(join(tree, 'broken'), { base: { tree } }), { maxBytes: 60_000 });
  const quoted = page('README.md').match(/(?<=^> ).+/gm);
  expect(quoted.length).toBeGreaterThan(5);
  expect(quoted.filter((line) => !comment.includes(line))).toEqual([]);
});

const prose = (path: string) => page(path).replace(/^```.*?^```/gms, '');

/** As GitHub makes them of headings. */
const anchorsOf = (path: string) =>
  [...prose(path).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

const links = PAGES.flatMap((path) =>
  [
    ...prose(path)
      .replace(/`[^`\n]*`/g, '')
      .matchAll(/\]\(([^):#]*)(?:#([^)]*))?\)/g),
  ].map(([, target, anchor]) => ({
    path,
    file: target ? join(dirname(path), target).replaceAll('\\', '/') : path,
    anchor,
  })),
);

test('every link leads to a file, and to a heading in it', () => {
  expect(links.length).toBeGreaterThan(100);
  const isBroken = ({ file, anchor }) => !existsSync(join(ROOT, file)) || (anchor && !anchorsOf(file).includes(anchor));
  expect(links.filter(isBroken)).toEqual([]);
});

test('the README leads to every page of the manual', () => {
  const linked = new Set(links.filter(({ path }) => path === 'README.md').map(({ file }) => file));
  expect(PAGES.filter((path) => path.startsWith('docs/') && !linked.has(path))).toEqual([]);
});

test('every path of this repository that a page names exists', () => {
  const paths = PAGES.flatMap((path) =>
    [...page(path).matchAll(/(?<=[` ])(?:src|bench|oracles|scripts|test|examples)\/[\w./-]*\w(?=[` ])/g)].map(
      ([named]) => [path, named],
    ),
  );
  expect(paths.length).toBeGreaterThan(20);
  expect(paths.filter(([, named]) => !existsSync(join(ROOT, named)))).toEqual([]);
});
