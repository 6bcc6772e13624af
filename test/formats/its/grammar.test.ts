import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import oniguruma from 'vscode-oniguruma';
import textmate from 'vscode-textmate';
import { page } from '../../support/docs.ts';

const wasm = readFileSync(createRequire(import.meta.url).resolve('vscode-oniguruma/release/onig.wasm'));
const registry = new textmate.Registry({
  onigLib: oniguruma.loadWASM(wasm).then(() => oniguruma),
  loadGrammar: async () => textmate.parseRawGrammar(page('editors/its.tmLanguage.json'), 'its.json'),
});
const grammar = (await registry.loadGrammar('source.its'))!;

/** Each token but white space, with its innermost scope. */
function tokens(text: string): [text: string, scope: string][] {
  let state = textmate.INITIAL;
  return text.split('\n').flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return tokens
      .map(({ startIndex, endIndex, scopes }): [string, string] => [
        line.slice(startIndex, endIndex).trim(),
        scopes.at(-1)!.replace(/\.its$/, ''),
      ])
      .filter(([word]) => word !== '');
  });
}

test.each<[string, Record<string, string>]>([
  [
    'enum Phase {\n idle, // resting\n busy }',
    {
      enum: 'storage.type',
      Phase: 'entity.name.type',
      busy: 'variable.other.enummember',
      '// resting': 'comment.line.double-slash',
    },
  ],
  [
    'var line: queue N of 0..9',
    {
      var: 'storage.type',
      line: 'variable.other',
      queue: 'support.type',
      '..': 'keyword.operator',
      9: 'constant.numeric',
    },
  ],
  [
    'strong fair action ask(i: 0..1) when p[i]@idle do q := push(q, any)',
    {
      fair: 'storage.modifier',
      ask: 'entity.name.function',
      when: 'keyword.control',
      idle: 'entity.name.label',
      ':=': 'keyword.operator.assignment',
      push: 'support.function',
      any: 'constant.language',
    },
  ],
  [
    'start -> init when x > 0',
    { start: 'entity.name.label', init: 'entity.name.label', '->': 'keyword.operator.transition' },
  ],
  [
    'type M = Ask { to: N } | Stop  var net: bag N + 1 of M, seen: set of N',
    { Ask: 'entity.name.type', bag: 'support.type', set: 'support.type', to: 'variable.other' },
  ],
  [
    'let r = {x for x in take(q, 1)} when m is Ask do if ok { n := size(r) }',
    {
      let: 'keyword.control',
      for: 'keyword.control',
      is: 'keyword.control',
      take: 'support.function',
      ok: 'variable.other',
    },
  ],
  ['when let > set + is', { let: 'variable.other', set: 'variable.other', is: 'variable.other' }],
  ['fair a -> b', { fair: 'storage.modifier', a: 'entity.name.label' }],
  [
    'when a -> b2 && count > 0',
    { a: 'variable.other', b2: 'variable.other', '->': 'keyword.operator', count: 'variable.other' },
  ],
  [
    '/* var\n do */ `when` + p.do',
    { var: 'comment.block', '`when`': 'variable.other.quoted', 'p.do': 'variable.other', do: 'comment.block' },
  ],
])('colours %j', (text, expected) => {
  const scopes = new Map(tokens(text));
  for (const [word, scope] of Object.entries(expected)) expect([word, scopes.get(word)]).toEqual([word, scope]);
});

test('leaves only punctuation of the examples uncoloured', () => {
  const files = readdirSync(new URL('../../../examples', import.meta.url)).filter((name) => name.endsWith('.its'));
  const all = files.flatMap((name) => tokens(page(`examples/${name}`)));
  expect(all.length).toBeGreaterThan(1000);
  expect(all.filter(([word, scope]) => scope === 'source' && /[^\s()[\]{},:.]/.test(word))).toEqual([]);
});
