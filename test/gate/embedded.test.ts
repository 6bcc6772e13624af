import { expect, test } from 'vitest';
import { planOf } from '../../src/gate/manifest/plan.ts';
import { check, project } from '../support/project.ts';

const position = { file: 'm.smv', line: 1, column: 1, endLine: 1, endColumn: 1 };
const embedded = ['spec1', 'spec2'].map((name) => ({ name, text: 'G b', position }));
const ENTRIES = [
  "'*.smv': {}",
  'm.smv: { embedded: [spec2], properties: { spec2: { expect: violated, assume: G b } } }',
];

test.each([[ENTRIES], [ENTRIES.toReversed()]])('the entry that names a property sets it: %j', async (entries) => {
  const cwd = project({ 'm.smv': '', 'ltl-gate.yml': `models: { ${entries.join(', ')} }` });
  const { checks } = await planOf({ cwd }, {}, async () => ({ digest: '', embedded }));
  const settings = checks.map((check) => `${check.property} ${check.expect} ${check.question.assume.length}`);
  expect(settings.sort()).toEqual(['spec1 holds 0', 'spec2 violated 1']);
});

test.each([
  ['spec1', ['good.smv spec1 holds', 'bad.smv embedded error']],
  ['well-*', ['good.its well-formed holds', 'bad.smv embedded error', 'bad.its embedded error']],
  ['good.smv:spec1', ['good.smv spec1 holds']],
  ['good.its', ['good.its p holds', 'good.its well-formed holds']],
])('--only %s passes over no unreadable model that may have such a property', async (pattern, results) => {
  const own = '{ properties: { p: G n < 2 } }';
  const cwd = project({
    'good.smv': 'MODULE main VAR b : boolean; INVARSPEC b | !b',
    'good.its': 'var n: 0..1 = 0 action stay do n := n * n',
    'bad.smv': 'MODULE',
    'bad.its': 'var',
    'ltl-gate.yml': `models: { good.smv: {}, good.its: ${own}, bad.smv: {}, bad.its: ${own} }`,
  });
  const report = await check(cwd, { only: [pattern], vacuity: false });
  expect(report.results.map(({ model, property, verdict }) => `${model} ${property} ${verdict}`)).toEqual(results);
});
