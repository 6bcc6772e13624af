import { expect, test } from 'vitest';
import { planOf } from '../../src/gate/manifest/plan.ts';
import { project } from '../support/project.ts';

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
