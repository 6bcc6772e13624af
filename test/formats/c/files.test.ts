import { expect, test } from 'vitest';
import { evaluate } from '../../../src/logic/evaluate.ts';
import { printFormula } from '../../../src/ltl/print.ts';
import { blocks } from '../../support/docs.ts';
import { formula, refusal } from '../../syntax/support.ts';
import { endings } from '../support.ts';
import { program, readFiles, refusals, results } from './support.ts';

const PROJECT = {
  'test/harness.c':
    '#include "counter.h"\n#include <counter.h>\nstatic int calls = 5; int r;\nint main(void) { struct counter c = { 0 }; tick(&c); hook(); r = c.n + calls + total; }\nvoid hook(void) { total += 100; }',
  'inc/counter.h':
    '#pragma once\n#include "../config.h"\nstruct counter { int n; };\nextern int total;\nvoid tick(struct counter *), hook(void);\ninline int step(void) { return STEP; }',
  'config.h': '#define STEP 2',
  'src/counter.c':
    '#include "counter.h"\nstatic int calls; int total = 10;\n#line 90 "elsewhere.c"\nvoid tick(struct counter *c) { calls++; c->n = step(); }\n__attribute__((weak)) void hook(void) {}',
};
const OPTIONS = { sources: ['src/counter.c'], include: ['inc'] };

test('sources are linked, and positions point into the real files', async () => {
  const model = await readFiles(PROJECT, OPTIONS);
  expect(endings(model, ['r', 'calls', 'calls_2'])).toEqual(['end 117,5,1']);
  expect(model.notes).toContain("'calls_2' is the 'calls' declared on line 2 of src/counter.c.");
  const inTick = model.transitions.find((step) => step.function === 'tick');
  expect(inTick).toMatchObject({ from: 'counter_line4', span: { file: 'src/counter.c', line: 4, column: 32 } });
});

test('a constant replaces a macro, and one that is never used draws a warning', async () => {
  const model = await readFiles(PROJECT, {
    ...OPTIONS,
    constants: new Map([
      ['STEP', '3'],
      ['STPE', '4'],
    ]),
  });
  expect(endings(model, ['r'])).toEqual(['end 118']);
  expect(model.warnings.map(({ message }) => message)).toEqual(["The program never uses the constant 'STPE'."]);
});

test.each([
  ['int f(void) { return 1; }', /b.c:1:5 'f' is defined twice/],
  ['char x;', /b.c:1:6 'x' is already declared with another type/],
])('sources that disagree are refused: %s', async (other, message) => {
  const files = { 'a.c': 'extern int x; int f(void) { return x + 1; } int main() { return f(); }', 'b.c': other };
  expect((await refusals(readFiles(files, { sources: ['b.c'] })))[0]).toMatch(message);
});

test('a step inside the standard library is placed at its call', async () => {
  const { transitions } = await program('r = strlen("ab");');
  expect(new Set(transitions.map(({ span }) => `${span.file}:${span.line}`))).toEqual(new Set(['model.c:2']));
});

test('directives may stand among arguments, and a backslash anywhere', async () => {
  expect(
    await results(
      '#define ADD(a, b) a + b\nr = AD\\\nD(__LINE__,\n#if __has_include(<stdint.h>) && !defined __arm__\n1\n#endif\n);',
    ),
  ).toBe('5');
  expect((await program('#ifdef __arm__\n#endif')).notes[1]).toMatch(/'__arm__'.*not defined/);
});

test.each([
  ['void reach_error() {}', /replaces the built-in 'reach_error'/],
  ['\n#define assert(c)\n', /replaces the built-in 'assert'/],
  ['\n#define NDEBUG\n#include <assert.h>\n', /NDEBUG/],
])('%j turns assertions off, with a warning', async (before, message) => {
  expect((await program('', before)).warnings[0].message).toMatch(message);
});

test('comments state properties, and a bad one costs no other its result', async () => {
  const body =
    '//@ ltl invariant up: [] AP(r >= 0);\n#if 0\n//@ ltl invariant off: false;\n#endif\n//@ ltl invariant bad: G x > 0;\n//@ assert r;';
  const [up, bad, ...others] = (await program(body)).embedded;
  expect([up.name, printFormula(up.task().property), others]).toEqual([
    'up',
    expect.stringMatching(/^G \(?r >= 0/),
    [],
  ]);
  expect(await refusals((async () => bad.task())())).toEqual([expect.stringMatching(/^model.c:6:26 /)]);
});

test.each([
  ['//@ ltl invariant p: G r >= 0\n  //@ && F r == 1;\n//@ assert r;', '(G (r >= 0)) && F (r == 1)'],
  ['//@ ltl invariant p: F r == 1; // at last', 'F (r == 1)'],
  ['//@ ltl invariant p: F r == 1', 'F (r == 1)'],
  ['/*@ ltl invariant p:\n F r == 1; */', 'F (r == 1)'],
  ['//@ ltl invariant p: G r >= 0\n//@ && x;', /^model.c:3:8 Unknown variable 'x'/],
  ['//@ ltl invariant p: G r >= 0\n// && F r == 1;', /^model.c:2:1 End this formula with ';'/],
  ['/*@ ltl invariant p: true; ltl invariant q: false; */', /a comment of its own/],
  ['// @ ltl invariant p: false;', /^model.c:2:1 Write this as/],
  ['///@ ltl invariant p: false;', /Write this as/],
  ['//@ LTL p: false;', /Write this as/],
])('no part of a property is lost: %j', async (comment, expected) => {
  const { embedded } = await program(`${comment}\n\n// //@ ltl invariant off: false;`);
  const read = (async () => printFormula(embedded[0].task().property))();
  expect(embedded).toHaveLength(1);
  expect((await refusals(read))[0] ?? (await read)).toMatch(expected);
});

test('a definition is weak if its own file declares it so', async () => {
  const files = {
    'a.c': 'int r; void hook(void) __attribute__((weak)); void hook(void) { r = 1; } int main(void) { hook(); }',
    'b.c': 'extern int r; void hook(void) { r = 2; }',
  };
  expect(endings(await readFiles(files, { sources: ['b.c'] }), ['r'])).toEqual(['end 2']);
});

test('assert is a macro once its header is included', async () => {
  expect(await results('#ifdef assert\nassert(0);\n#endif', '\n#include <assert.h>\n')).toBe('error');
});

test('a variable that only some files declare const can change', async () => {
  const files = {
    'a.c': 'extern const int n, a[]; int r; int main(void) { tick(); r = n + a[1]; }',
    'b.c': 'int n, a[2]; void tick(void) { n++; a[1] = 2; }',
  };
  expect(endings(await readFiles(files, { sources: ['b.c'], integers: 'lp64' }), ['r'])).toEqual(['end 3']);
});

test('a global may start at the sign bit, and at no other overflow', async () => {
  expect(await results('r = top >> 28;', 'unsigned top = 1 << 31;', { integers: 'ilp32' })).toBe('8');
  expect((await refusals(program('r = big;', 'int big = 2 << 31;', { integers: 'ilp32' })))[0]).toMatch(/overflow/);
});

test.each([
  ['_Noreturn void hal(void);', 'hal();', /'hal' returns, though it is declared not to/],
  ['void hal(void) __attribute__((__noreturn__));', 'hal();', /'hal' returns/],
  ['void hal(void (*)(void)); void tick(void) {}', 'hal(tick);', /given the function 'tick', and never calls it/],
  ['unsigned char __VERIFIER_nondet_char(void);', 'r = __VERIFIER_nondet_char();', /not of the declared one/],
  ['_Bool terminated;', '', /'terminated' is the end of the run/],
])('%s may not be read as it was meant, and draws a warning', async (before, body, message) => {
  const { warnings } = await program(body, before, { stubs: ['hal'] });
  expect(warnings.map((warning) => warning.message)).toEqual([expect.stringMatching(message)]);
});

test('a formula cannot name a constant that the enum of a variable gives another value', async () => {
  const files = {
    'a.c': 'enum { IDLE, BUSY } mine; int main(void) { go(); }',
    'b.c': 'enum { INIT, IDLE } theirs; void go(void) { theirs = IDLE; }',
  };
  const model = await readFiles(files, { sources: ['b.c'] });
  expect(refusal(() => formula('theirs == IDLE', model))).toMatch(/several values/);
  expect(formula('mine == BUSY', model)).toMatchObject({ condition: formula('mine == 1', model).condition });
});

test('an element that the program never touches is not out of bounds for a formula', async () => {
  const model = await program('static int kept[3] = { 0, 0, 7 }; int loose[3]; loose[0] = kept[0] = 1; r = 2;');
  const holdsAt = (r: bigint) =>
    evaluate(formula('kept[r] == 7', model).condition, new Map(Object.entries({ r, 'kept[0]': 1n })));
  expect([0n, 1n, 2n].map(holdsAt)).toEqual([false, false, true]);
  expect(refusal(() => formula('G !(loose[r] == 5)', model))).toMatch(/Unknown variable 'loose\[1\]'/);
});

test('the example in docs/reference/c.md is read', async () => {
  expect((await readFiles({ 'model.c': blocks('docs/reference/c.md', 'c')[0] })).variables).toEqual([
    'level',
    'request',
  ]);
});
