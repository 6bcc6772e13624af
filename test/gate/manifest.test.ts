import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as z from 'zod/mini';
import { sourceOfExcerpt } from '../../src/gate/manifest/excerpt.ts';
import { matcherOf } from '../../src/gate/manifest/only.ts';
import { manifestOf } from '../../src/gate/manifest/plan.ts';
import { readManifest } from '../../src/gate/manifest/read.ts';
import { manifestSchema } from '../../src/gate/manifest/schema.ts';
import { type Files, project, write } from '../support/project.ts';

function listed(...given: Parameters<typeof readManifest>) {
  const { listings, errors } = readManifest(...given);
  return { checks: listings.flatMap(({ checks }) => checks), errors };
}

function read(manifest: string | Uint8Array, files: Files = {}) {
  const cwd = project({ 'm.its': '', ...files, 'ltl-gate.yml': manifest });
  return listed({ cwd, root: cwd }, join(cwd, 'ltl-gate.yml'));
}

const withProperty = (text: string) => `models:\n  m.its:\n    properties:\n      p: ${text}\n`;
const withModel = (path: string) => `models:\n  ${path}:\n    properties: { p: F terminated }\n`;
const summary = ({ checks, errors }) => ({
  errors,
  checks: checks.map(({ model, property, question, timeout }) => [model, property, question.ltl.text, timeout]),
});

test('init and assume add up, and the other settings override', () => {
  const { checks } = read(`
defaults: { timeout: 2m, on-unknown: warn, vacuity: false }
models:
  m.its:
    init: x > 0
    assume: [G F a]
    invariants: x >= 0
    timeout: 90
    entry: step
    properties:
      2: G a
      1:
        ltl: true
        init: [y > 0, z > 0]
        timeout: 500ms
        on-unknown: fail
        expect: violated
        severity: warning
        description: Why.
`);
  expect(checks).toMatchObject([
    { property: '2', timeout: 90, onUnknown: 'warn', expect: 'holds', severity: 'error', vacuity: false },
    { property: '1', timeout: 0.5, onUnknown: 'fail', expect: 'violated', severity: 'warning', description: 'Why.' },
  ]);
  expect(checks[1]!.question).toMatchObject({
    source: { entry: 'step' },
    ltl: { text: 'true' },
    init: [{ text: 'x > 0' }, { text: 'y > 0' }, { text: 'z > 0' }],
    assume: [{ text: 'G F a' }],
    invariants: [{ text: 'x >= 0' }],
  });
  expect(checks[0]!.position).toEqual({ file: 'ltl-gate.yml', line: 11, column: 7, endLine: 11, endColumn: 13 });
});

describe('a file as people save it reads like the clean one', () => {
  const clean = `# café\ndefaults:\n  timeout: 120s\nmodels:\n  sub dir/m.its:\n    properties:\n      p: G x > 0\n`;
  test.each<[string, string | Uint8Array]>([
    ['byte-order mark', `\ufeff${clean}`],
    ['UTF-16', Buffer.from(`\ufeff${clean}`, 'utf16le')],
    ['Latin-1', Buffer.from(clean, 'latin1')],
    ['CRLF', clean.replaceAll('\n', '\r\n')],
    ['non-breaking spaces', clean.replaceAll('  ', '\u00a0\u00a0')],
    ['backslash', clean.replace('dir/', 'dir\\')],
    ['leading dot', clean.replace('sub', './sub')],
    ['bare seconds', clean.replace('120s', '120')],
    ['minutes', clean.replace('120s', '2m')],
    ['folded block', clean.replace('G x', '>\n        G\n        x')],
    ['literal block', clean.replace('G x', '|\n        G x')],
    ['comment', clean.replace('> 0', '> 0 # positive')],
    ['document marker', `---\n${clean}...\n`],
  ])('%s', (_, text) => {
    const expected = { errors: [], checks: [['sub dir/m.its', 'p', 'G x > 0', 120]] };
    expect(summary(read(text, { 'sub dir/m.its': '' }))).toEqual(expected);
  });

  test('.yaml', async () => {
    const cwd = project({ 'ltl-gate.yaml': withProperty('G a') });
    expect((await manifestOf({ cwd }, { manifest: 'ltl-gate.yml' })).listings).toHaveLength(1);
  });

  test('anchors and merge keys, where own keys and earlier mappings win', () => {
    const manifest = `models:
  a.its:
    properties: &common
      p: &safe G a
      q: G b
  b.its:
    properties:
      q: *safe
      <<: [*common, { p: G c, r: G d }]
`;
    const formulas = read(manifest).checks.map(({ property, question }) => `${property}: ${question.ltl.text}`);
    expect(formulas).toEqual(['p: G a', 'q: G b', 'q: G a', 'p: G a', 'r: G d']);
  });
});

test.each([
  '! F x > 0',
  '!terminated U x > 0',
  '!(x > 0)',
  '!p && q',
  '!!p U q',
  '! "F p"',
  '[] x > 0',
  '[](x > 0)',
  '[]',
  '& x > 0',
  '&& x > 0',
  '| x > 0',
  '|| x > 0',
  '*p',
  '`X` > 0',
  '- x > 0',
  '"x > 4 \\/ 2 > y"',
  '"p /\\ q"',
  '{ ltl: ! F p }',
  '{ ltl: G p, assume: [! F q] }',
])('YAML would misread %s, so it is refused with the advice to quote', (formula) => {
  const { checks, errors } = read(withProperty(formula));
  expect(checks).toEqual([]);
  expect(errors).toMatchObject([{ message: expect.stringContaining('single quotes'), position: { line: 4 } }]);
});

test.each([
  [withProperty('G a\n      p: G b'), 5, 7, /already used on line 4/],
  [withProperty('G a\n    asume: G b'), 5, 5, /'asume' is not a known key.*nearest is 'assume'/],
  [withProperty('{ ltl: G a, expct: holds }'), 4, 22, /nearest is 'expect'/],
  [withProperty('{ ltl: G a, expect: yes }'), 4, 22, /holds or violated/],
  [withProperty('{ expect: holds }'), 4, 7, /'p' needs the key 'ltl'/],
  [withProperty('{ ltl: G a, timeout: soon }'), 4, 22, /duration/],
  [withProperty('{ ltl: G a, timeout: 0 }'), 4, 31, /above zero/],
  [withProperty(''), 4, 7, /must be a formula/],
  [withProperty('G a\n      __proto__: G b'), 5, 7, /cannot be a key/],
  [withProperty('G a\n  "*.its": { properties: { p: G b } }'), 5, 28, /already has a property 'p'/],
  [withModel('"models\\new.its"'), 2, 4, /backslash/],
  [`version: 2\n${withProperty('G a')}`, 1, 1, /must be 1/],
  ['models:\n\tm.its: {}', 2, 1, /tabs/],
  ['models: {}', 1, 9, /no property/],
  ['models:\n  m.its:\n    properties: {}', 2, 3, /no property/],
  ['# nothing\n', 1, 1, /no property/],
  ['models: {}\n---\nmodels: {}', 2, 1, /one YAML document/],
])('a bad manifest is refused at its line and column: %j', (text, line, column, message) => {
  expect(read(text).errors).toMatchObject([{ message: expect.stringMatching(message), position: { line, column } }]);
});

test.each([
  'G (a && oops)',
  "'G (`it''s` && oops)'",
  '"G (\\u0061 &&\\t\\"b\\" /\\\\ \\\n        oops)"',
  'G (a\n        && oops)',
  '>- # why\n        G (a\n\n          && oops)',
  '|\n\n        G (a\n        && oops)\n',
])('a span in a formula points into the manifest: %j', (scalar) => {
  const text = withProperty(scalar);
  const source = sourceOfExcerpt(read(text).checks[0]!.question.ltl);
  const at = source.text.indexOf('oops');
  const { line, column, endColumn } = source.span(at, at + 4);
  expect(text.split('\n')[line - 1]!.slice(column - 1, endColumn - 1)).toBe('oops');
});

describe('globs', () => {
  const files = { 'a/x.its': '', 'a/b/Y.ITS': '', 'a/(1) [v].its': '', 'node_modules/z.its': '', '.hidden/z.its': '' };
  test.each([
    ['a/*.its', ['a/(1) [v].its', 'a/x.its']],
    ['"**/?.its"', ['a/b/Y.ITS', 'a/x.its', 'm.its']],
    ['"{m,a/x}.its"', ['a/x.its', 'm.its']],
    ['a/(1) [v].its', ['a/(1) [v].its']],
  ])('%s', (pattern, models) => {
    expect(read(withModel(pattern), files).checks.map(({ model, problem }) => problem ?? model)).toEqual(models);
  });

  test('one that matches nothing spoils only its own properties', () => {
    const { checks } = read(`${withModel('"*.t2"')}  m.its: { properties: { p: G a } }`);
    expect(checks.map(({ problem }) => problem?.message)).toEqual([
      expect.stringMatching(/No file matches/),
      undefined,
    ]);
  });
});

test('nothing outside the root is found', () => {
  const outer = project({ 'private/secret.its': '', 'work/.git/config.its': '', 'work/in/real.its': '' });
  const cwd = join(outer, 'work');
  symlinkSync('../private/secret.its', join(cwd, 'file.its'));
  symlinkSync('../private', join(cwd, 'folder'));
  symlinkSync('.git/config.its', join(cwd, 'git.its'));
  symlinkSync('in/real.its', join(cwd, 'fine.its'));
  symlinkSync('..', join(cwd, 'in/loop'));
  const found = (pattern: string, root: string | undefined) => {
    write(cwd, { 'ltl-gate.yml': withModel(JSON.stringify(pattern)) });
    const { checks } = listed({ cwd, root }, join(cwd, 'ltl-gate.yml'));
    expect(checks).not.toEqual([]);
    return checks.filter(({ question }) => question.source.path !== '').map(({ model }) => model);
  };
  const escapes = [
    '../private/secret.its',
    '..\\private\\*',
    `${outer}/private/*.its`,
    'file.its',
    'folder/secret.its',
  ];
  for (const pattern of [...escapes, 'folder/*', 'f*r/*', 'git.its', '.git/*']) {
    expect(found(pattern, cwd), pattern).toEqual([]);
    expect(found(pattern, undefined), pattern).toHaveLength(1);
  }
  expect(found('{..,x}/private/*', cwd)).toEqual([]);
  expect(found('**/*.its', cwd)).toEqual(['fine.its', 'in/real.its']);
  expect(listed({ cwd, root: cwd }, join(cwd, 'file.its')).errors[0]!.message).toMatch(/outside the workspace/);
});

describe('limits', () => {
  const bomb = Array.from({ length: 30 }, (_, i) => `a${i + 1}: &a${i + 1} [*a${i}, *a${i}, *a${i}]`).join('\n');
  test.each([
    ['aliases', `a0: &a0 x\n${bomb}`, /aliases expanded/],
    ['nesting', `models: ${'['.repeat(20_000)}${']'.repeat(20_000)}`, /nested deeper/],
    ['size', '#'.repeat(9 * 2 ** 20), /larger than the limit/],
  ])('%s', (_, text, message) =>
    expect(read(text).errors).toEqual([expect.objectContaining({ message: expect.stringMatching(message) })]),
  );

  test('10,000 properties, each an alias, are within them', () => {
    const aliases = Array.from({ length: 9_999 }, (_, i) => `      p${i}: *f\n`).join('');
    expect(read(withProperty('&f G a') + aliases).checks).toHaveLength(10_000);
  });
});

test('a damaged manifest gives checks or errors, never a fault', () => {
  const cwd = project({ 'm.its': '' });
  const seed = `defaults: &d { timeout: 1s }\n${withProperty('\n        <<: *d\n        ltl: G a\n        init: [a, "b"]')}`;
  const edit = fc.tuple(
    fc.nat(seed.length),
    fc.nat(8),
    fc.constantFrom(...'!&*[]{}|>-?:,#"\'\\\n\t %@~', ': ', '? ', '<<', ''),
  );
  const property = fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
    const text = edits.reduce((text, [at, cut, added]) => text.slice(0, at) + added + text.slice(at + cut), seed);
    write(cwd, { 'ltl-gate.yml': text });
    const { checks, errors } = listed({ cwd, root: cwd }, join(cwd, 'ltl-gate.yml'));
    expect(errors.filter(({ fault, position }) => fault || !position)).toEqual([]);
    expect(checks.length > 0).toBe(errors.length === 0);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('--only matches a property, a model or both', () => {
  const matches = (pattern: string) =>
    matcherOf([pattern])({ model: 'models/pump.its', property: 'drains' }).length > 0;
  const hits = ['drains', 'dr*', '*', 'pump.its', 'models/*', 'models\\pump.its:drains', '*pump*:d*s'];
  expect([...hits, 'drain', 'pump', '*:stops', 'drains*s'].filter(matches)).toEqual(hits);
});

test('the committed JSON Schema is current (npm run schema)', () => {
  const committed = JSON.parse(readFileSync(new URL('../../manifest.schema.json', import.meta.url), 'utf8'));
  expect(committed).toEqual(z.toJSONSchema(manifestSchema, { target: 'draft-7' }));
});
