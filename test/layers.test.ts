import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { components } from '../src/logic/graph.ts';
import { layerOf } from './support/layers.ts';

const SRC = new URL('../src/', import.meta.url);
const files = readdirSync(SRC, { recursive: true, encoding: 'utf8' })
  .map((file) => file.replaceAll('\\', '/'))
  .filter((file) => file.endsWith('.ts'));
const folderOf = (file: string) => file.split('/')[0]!;

const IMPORT = /(?:import type [^']*|\bfrom |\bimport[ (])'([^']+)'/g;
const imports = files.flatMap((file) =>
  [...readFileSync(new URL(file, SRC), 'utf8').matchAll(IMPORT)].map(([text, specifier]) => ({
    file,
    typeOnly: text.startsWith('import type'),
    target: specifier!.startsWith('.') ? posix.join(posix.dirname(file), specifier!) : undefined,
  })),
);
const internal = imports.flatMap(({ target, ...rest }) => (target?.endsWith('.ts') ? [{ target, ...rest }] : []));

test('every folder has a layer', () => {
  expect(files.filter((file) => layerOf(folderOf(file)) < 0)).toEqual([]);
});

test('imports run one way', () => {
  const across = internal.filter(({ file, target }) => folderOf(file) !== folderOf(target));
  expect(across.length).toBeGreaterThan(100);
  const upward = ({ file, target }) => layerOf(folderOf(target)) >= layerOf(folderOf(file)) || target.startsWith('..');
  expect(across.filter(upward)).toEqual([]);
});

test('the kernel and the recheck reach no search code', () => {
  const reached = new Set(files.filter((file) => folderOf(file) === 'kernel' || file === 'decide/recheck.ts'));
  const code = internal.filter(({ typeOnly }) => !typeOnly);
  for (const from of reached) for (const { file, target } of code) if (file === from) reached.add(target);
  expect(reached).toContain('product/build.ts');
  expect([...reached].filter((file) => ['analysis', 'engines'].includes(folderOf(file)))).toEqual([]);
});

test('no engine imports another', () => {
  const engineOf = (file: string) => /^engines\/([^/]+)\//.exec(file)?.[1];
  const intoEngines = internal.filter(({ file, target }) => engineOf(file) && engineOf(target));
  expect(intoEngines.length).toBeGreaterThan(50);
  expect(intoEngines.filter(({ file, target }) => engineOf(file) !== engineOf(target))).toEqual([]);
});

test('files import each other in no circle, not even for types, but for terms and conditions', () => {
  const arcs = internal.map(({ file, target }) => ({ from: file, to: target }));
  const circles = components(arcs).map((circle) => [...new Set(circle.map(({ from }) => from))].sort());
  expect(circles).toEqual([['logic/condition.ts', 'logic/term.ts']]);
});

test('only smt/ loads the solver', () => {
  const loaders = files.filter((file) => readFileSync(new URL(file, SRC), 'utf8').includes("'z3-solver"));
  expect(loaders).toEqual(['smt/z3.ts']);
});
