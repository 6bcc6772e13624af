import { expect, test } from 'vitest';
import { byProperty, check, project } from '../support/project.ts';

const MODELS = {
  // In TLA+ this holds: only a step that changes `done` is a step of `finish`.
  idle: 'var done = false\nfair action finish choose v: bool do done := v',
  strong:
    'var done = false, open = false\nfair action flip do open := !open\nstrong fair action finish choose v: bool do done := v && open',
  guarded: 'var done = false\nfair action finish choose v: bool when v != done do done := v',
  // Violated in TLA+ too: `finish` can change something only at times.
  weak: 'var done = false, open = false\nfair action flip do open := !open\nfair action finish choose v: bool do done := v && open',
  futile: 'var done = false\nfair action finish do done := done',
};

test('a counterexample says when it is fair only through steps that change nothing', async () => {
  const models = Object.keys(MODELS).map((name) => [`${name}.its`, { properties: { [name]: 'F done' } }]);
  const files = Object.entries(MODELS).map(([name, text]) => [`${name}.its`, text]);
  const manifest = JSON.stringify({ version: 1, models: Object.fromEntries(models) });
  const results = byProperty(await check(project({ ...Object.fromEntries(files), 'ltl-gate.yml': manifest })));
  const seen = Object.keys(MODELS).map((name) => {
    const warning = results[name].warnings?.find(({ message }) => message.includes('fair to finish only by a step'));
    return `${name} ${results[name].verdict} ${warning?.position.line}`;
  });
  expect(seen).toEqual([
    'idle violated 2',
    'strong violated 3',
    'guarded holds undefined',
    'weak violated undefined',
    'futile violated undefined',
  ]);
});
