import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { annotationsOf } from '../../src/report/annotations.ts';
import { writeOutputs } from '../../src/report/files.ts';
import { renderMarkdown } from '../../src/report/markdown.ts';
import { renderText } from '../../src/report/text.ts';
import { check, project } from '../support/project.ts';
import { expectWeakenings, p, side } from './versions.ts';

/** The head no longer sends again, which only a lost message shows. */
const link = (rest: string, declarations = '') => `var wire: bool = false, sent: bool = false, got: bool = false
  ${declarations}
  fair action send when !wire «¦&& !sent» do wire := true, sent := true
  strong fair action take when wire do got := true, wire := false
  ${rest}`;
const LOSE = 'action lose when wire do wire := false';
const ARRIVES = p('F got');
const MASKED = /^p masked: This passes only because 'lose' was deleted\. With it, this run breaks the property\.$/;
const DEAD = /^p masked: This passes only because 'lose' can no longer fire\./;

test('an action or transition that was deleted, or can no longer fire, is put back', async () => {
  const report = await expectWeakenings({
    'deleted.its': [link(`«${LOSE}¦»`), ARRIVES, MASKED],
    'swapped.its': [link(`«${LOSE}¦action idle when got»`), ARRIVES, MASKED],
    'false.its': [link('action lose when wire «¦&& !sent» do wire := false'), ARRIVES, DEAD],
    'constant.its': [
      link('action lose when lossy do wire := false', 'const RATE = «1¦0» define lossy = wire && RATE > 0'),
      ARRIVES,
      DEAD,
    ],
    'counted.its': [link(`«${LOSE}, lost := 1¦»`, '«type Few = 0..1 var lost: Few init lost == 0¦»'), ARRIVES, MASKED],
    'enum.its': [
      link(`«${LOSE}, last := gone¦»`, 'enum Fate { none«, gone¦» } var last: Fate = none'),
      ARRIVES,
      MASKED,
    ],
    'variant.its': [
      link(
        `«${LOSE}, last := Gone { at: 1 }¦»`,
        'type Fate = None | Late «| Gone { at: 0..1 }¦» var last: Fate = None',
      ),
      ARRIVES,
      MASKED,
    ],
    'process.its': [
      link('«process noise { var on = 1 start a\n a -> a when wire && on == 1 do wire := false }¦»'),
      ARRIVES,
      /the process 'noise' was deleted/,
    ],
    'transition.its': [
      'var n = 0 process «q¦r» { start a\n a -> b do n := 1\n «a -> failed¦»\n failed -> b do n := «1¦2» }',
      p('G n <= 1'),
      /^p masked: .*'q\.a -> failed'.* deleted/,
    ],
    'idle.its': [link('action lose when wire do wire := «false¦wire»'), ARRIVES, /'lose' no longer changes anything/],
    'chain.its': [
      'var n = 0 start a\n a -> b «¦when n > 5»\n b -> c «¦when n < 0»\n c -> d do n := «1¦2»',
      p('G n <= 1'),
      /^p masked: This passes only because 'a -> b' can no longer fire and 'b -> c' can no longer fire\. With them/,
    ],
    'narrower.its': [
      link('action lose when wire «¦&& got» do wire := false').replace('&& !sent', '&& (!sent || got)'),
      ARRIVES,
    ],
    'renamed.its': [link(LOSE.replace('lose', '«lose¦drop»')).replace('&& !sent', ''), ARRIVES],
    'harmless.its': [link(`«${LOSE}¦»`).replace('&& !sent', ''), ARRIVES],
    'mended.its': ['var n = 0 action «up¦raise» when n < «9¦3» do n := n + 1', p('G n <= 3')],
    'split.its': ['var n = 0 start a\n a -> «b¦c» do n := 1\n «¦c -> b do n := 2»', p('G (@b -> n == 2)')],
  });
  const { run, transitions } = report.weakened.find(({ model }) => model === 'deleted.its');
  const steps = run.states.flatMap(({ transition }) => transitions[transition] ?? []);
  expect(steps.map(({ position: { file, line }, text }) => `${file}:${line}: ${text}`)).toEqual([
    expect.stringMatching(/^deleted\.its:3: fair action send when !wire && !sent/),
    `deleted.its@base:5: ${LOSE}`,
  ]);
});

test('a new INVAR or TRANS is taken out', () => {
  const smv = (rest: string, next = 'next(n) := n < «3¦4» ? n + 1 : 0;') =>
    `MODULE main VAR n : 0..4; ASSIGN init(n) := 0; ${next} ${rest} INVARSPEC n <= 3`;
  const right = 'next(n) := n < 3 ? n + 1 : 0;';
  return expectWeakenings({
    'invar.smv': [smv('«¦INVAR n <= 3»'), '{}', /^spec1 masked: .*'INVAR n <= 3' was added\. Without it/],
    'conjunct.smv': [smv('TRANS next(n) >= 0 «¦& next(n) < 4»'), '{}', /^spec1 masked: .*'TRANS next\(n\) < 4'/],
    'edited.smv': [smv('INVAR n <= «4¦3»'), '{}', /^spec1 masked/],
    'relation.smv': [
      smv('«¦TRANS next(n) < 4» TRANS next(n) = (n < «3¦4» ? n + 1 : 0)', ''),
      '{}',
      /'TRANS next\(n\) < 4'/,
    ],
    'true.smv': [smv('«¦INVAR n <= 3»', right), '{}'],
    'mended.smv': [smv('TRANS next(n) = (n < «4¦3» ? n + 1 : 0)', ''), '{}'],
    'split.smv': [
      smv('TRANS «next(n) = (n < 3 ? n + 1 : 0)¦(n < 3 -> next(n) = n + 1) & (n >= 3 -> next(n) = 0)»', ''),
      '{}',
    ],
    'variable.smv': [
      smv('«¦VAR top : 0..4; INIT top = 3 TRANS next(top) = top»', 'next(n) := n < «3¦top» ? n + 1 : 0;'),
      '{}',
    ],
  });
});

const STACK = {
  'stack.c': 'int size; void push(void) { if (size < «3¦4») size++; }',
  'sound.c': 'int size; void «push¦put»(void) { if (size < 3) size++; }',
};

test('the old harness drives the new code', () => {
  const harness = (body: string, call = 'push') => `extern int size; void ${call}(void); int main(void) { ${body} }`;
  const [broken, sound] = ['stack.c', 'sound.c'].map((file) => p('G size <= 3', `sources: ${file}`));
  const masked = /^p masked: This passes only because \w+\.c was changed\. With the base's version of it, this run/;
  return expectWeakenings(
    {
      'uncalled.c': [harness('for (;;) { «push();¦» }'), broken, masked],
      'early.c': [harness('for (int i = 0; i < «9¦2»; i++) push();'), broken, masked],
      'included.c': [
        '#include "stack.c"\nint main(void) { for (;;) { push(); «¦size = 0;» } }',
        p('G size <= 3'),
        masked,
      ],
      'wrapper.c': ['#include "uncalled.c" // With other sources.', broken, /because uncalled\.c was changed/],
      'renamed.c': [harness('for (;;) «push¦put»();', '«push¦put»'), sound],
      'unfit.c': [
        harness('for (;;) { «push();¦put(); put();» }', '«push¦put»'),
        sound,
        /^p masked\?: .*'push' has no body/,
      ],
      'alone.c': ['int size; int main(void) { for (;;) if (size < «4¦3») size++; }', p('G size <= 3')],
    },
    STACK,
  );
});

test('an assertion or an input of C that is lost', () => {
  const program = (body: string, above = '') =>
    `#include <assert.h>\n${above}\nint main(void) { int n = __VERIFIER_nondet_bool(); assert(n >= 0); ${body} return 0; }`;
  const safe = p('G !@error', 'stubs: [sense]');
  const lost = (text: string) => new RegExp(`^p fewer-checks: .*${text}`);
  const check = '#define CHECK(c) do { if (!(c)) reach_error(); } while (0)';
  return expectWeakenings({
    'gone.c': [program('«assert(n < 2);¦»'), safe, lost("'assert\\(n < 2\\)' in main is gone")],
    'looser.c': [program('assert(n < «2¦3»);'), safe, lost("given way to 'assert\\(n < 3\\)'")],
    'macro.c': [program('assert(n < MAX);', '#define MAX «2¦3»'), safe, lost('a macro or constant in it changed')],
    'guarded.c': [program('«¦if (n > 1)» assert(n < 2);'), safe, lost('can no longer be reached')],
    'other.c': [program('«¦int m = 0;» assert(«n¦m» < 2);'), safe, lost('given way')],
    'checked.c': [program('CHECK(n < 5); «CHECK(n != 2);¦»', check), safe, lost('n != 2')],
    'wrapped.c': [
      program('must(n < 5); «must(n != 2);¦»', 'void must(int c) { if (!c) reach_error(); }'),
      safe,
      lost('must\\(n != 2\\)'),
    ],
    'input.c': [
      program('n = «__VERIFIER_nondet_int()¦0»; «¦__VERIFIER_nondet_int();»'),
      safe,
      lost("'__VERIFIER_nondet_int' in main"),
    ],
    'stub.c': [program('«n = ¦»sense();', 'int sense(void);'), safe, lost("'sense'")],
    'volatile.c': [program('n = ready;', '«volatile¦» int ready;'), safe, lost("'ready'")],
    'handler.c': [
      'int n, on = «1¦0»; void tick(void) { if (on) assert(n < 2); }\nint main(void) { for (;;) n = !n; }',
      p('G !@error', 'interrupts: { tick: 1 }'),
      /^p vacuous/,
      lost('in tick can no longer be reached'),
    ],
    'stricter.c': [program('assert(«n < 5¦!(n > 2) && n != 7»);'), safe],
    'moved.c': [
      program('«assert(n < 2);¦small(n);»', '«¦void small(int k) { int twice = 2 * k; assert(k < 2); }»'),
      safe,
    ],
    'dead.c': [program('«if (n > 1) assert(n == 7);¦»'), safe],
    'replaced.c': [program('n = «__VERIFIER_nondet_int¦sense»();', 'int sense(void);'), safe],
  });
});

test('a property that is renamed, or a model that is moved, is still compared', async () => {
  const model = (start: string) => `var x init ${start}\nstart a\na -> b when x > 0\nb -> a`;
  const manifest = (file: string, name: string) => `models: { ${file}: { properties: { ${name}: G x >= 0 } } }`;
  const tree = project({ 'a.its': model('x >= 0'), 'ltl-gate.yml': manifest('a.its', 'old') });
  const weakened = async (text: string) => {
    const head = project({ 'new/b.its': text, 'ltl-gate.yml': manifest('new/b.its', 'new') });
    return (await check(head, { base: { tree } })).weakened.map(({ property, kind }) => `${property} ${kind}`);
  };
  expect(await weakened(model('x >= 0'))).toEqual([]);
  expect(await weakened(model('x >= 1'))).toEqual(['new new-assumptions']);
  expect(await weakened('var x = 0 start s')).toEqual(['old removed']);
});

test.for(['vendor/*.c: {', 'main.c: { sources: vendor/*.c,'])(
  'a base without the files of %s cannot be compared',
  async (entry) => {
    const files = { 'ltl-gate.yml': `models: { ${entry} properties: { p: F terminated } } }`, 'main.c': '' };
    const head = project({ ...files, 'vendor/m.c': 'int main(void) { return 0; }' });
    const report = await check(head, { base: { tree: project(files), failOnWeakening: true } });
    expect(report).toMatchObject({ passed: false, results: [{ passed: true }], weakened: [{ possible: true }] });
  },
);

test('every report shows the run, and links no line of the base', async () => {
  const files = (index: number) => ({
    'm.its': side(link(`«${LOSE}¦»`), index),
    'ltl-gate.yml': `models: { m.its: ${ARRIVES} }`,
  });
  const report = await check(project(files(1)), { base: { tree: project(files(0)) } });
  const folder = project();
  const written = (await writeOutputs(folder, report, [])).map((path) => [basename(path), readFileSync(path, 'utf8')]);
  const comment = renderMarkdown(report, { maxBytes: 60_000, sourceUrl: 'https://host.invalid' });
  const texts = [
    ...written.filter(([name]) => /\.(html|xml|txt)$/.test(name)).map(([, text]) => text),
    ...[comment, renderText(report), annotationsOf(report)[0].message],
  ];
  expect(texts).toEqual(Array(6).fill(expect.stringMatching(/m\.its\S*base:5/)));
  expect(comment.match(/host\.invalid\/m\.its[^)]*/g)).toEqual(['host.invalid/m.its#L3']);
  const [{ codeFlows }] = JSON.parse(Object.fromEntries(written)['report.sarif']).runs[0].results;
  const flow = codeFlows[0].threadFlows[0].locations.map(
    ({ location }) => location.physicalLocation.artifactLocation.uri,
  );
  expect(flow.slice(0, 2)).toEqual(['m.its', 'ltl-gate.yml']);
});
