import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { hasGcc } from '../../oracles/c/gcc.ts';
import { replay } from '../../oracles/c/replay.ts';
import { renderReplay } from '../../src/report/program.ts';
import { renderText } from '../../src/report/text.ts';
import { check, command, project } from '../support/project.ts';

const INPUTS = '_Bool __VERIFIER_nondet_bool(void); int __VERIFIER_nondet_int(void); void reach_error(void);\n';

const PROGRAMS = {
  order: `int sense(void);
    static int first(int a, int b) { return a == 3 && b == 4; }
    int main(void) {
      sense();
      if (__VERIFIER_nondet_bool() && sense() == 9) return 0;
      if (first(sense(), sense()) && sense() == -7) reach_error();
    }`,
  overrun: 'int table[4]; int main(void) { int i = __VERIFIER_nondet_int(); if (i > 0 && i < 5) table[i] = 1; }',
  long: `int main(void) {
      int n = 0;
      while (__VERIFIER_nondet_int() == 5) n++;
      if (n == 3000000) reach_error();
    }`,
  unset: `int main(void) {
      for (int i = 0; i < 1; i++) {}
      for (int i = 0; i < 1; i++) {
        char spare[2], copy;
        spare[i] = 1;
        copy = spare[1];
        if (copy == 37) reach_error();
      }
    }`,
  register: 'int main(void) { if (*(volatile unsigned *)0x4000 & 4) reach_error(); }',
};

async function violation(text: string, ltl = 'G !@error', settings = {}) {
  const models = { 'a.c': { stubs: ['sense'], integers: 'lp64', ...settings, properties: { p: ltl } } };
  const cwd = project({ 'a.c': INPUTS + text, 'ltl-gate.yml': JSON.stringify({ version: 1, models }) });
  const report = await check(cwd, { vacuity: false, timeout: 100 });
  const run = report.results[0].counterexample;
  return { run, text: renderText(report, { width: 200 }), cwd };
}

test('a trace lists the inputs that the run depends on, in order', async () => {
  const { run, text } = await violation(PROGRAMS.order);
  expect(run.inputs.slice(-3).map(({ value }) => value)).toEqual(['3', '4', '-7']);
  expect(text).toContain('sense() = 3, 4, -7 (a.c:7)');
  expect(text).toMatch(/first +.*a\.c:3: return a == 3/);
});

test('a trace says what is uninitialised, and shows no made-up name', async () => {
  const { run, text } = await violation(PROGRAMS.unset);
  expect(run.explanation).toContain('Line 8 of a.c uses copy, which is uninitialised, and in this run it holds 37.');
  expect(run.uninitialised['spare[1]']).toEqual([[0, run.states.length - 1]]);
  expect(run.uninitialised['spare[0]'][0][1]).toBeLessThan(run.states.length - 1);
  expect(run.labels).toEqual({ i_2: 'i (line 4)' });
  expect(text.split('note:')[0]).not.toMatch(/i_2|line\d/);
  expect(run.replay.limits).toEqual(["It depends on the value of 'copy', which is uninitialised at a.c:8."]);
});

test('a run that reads a register says that it cannot be replayed', async () => {
  const { text } = await violation(PROGRAMS.register);
  expect(text).toContain('A compiled test may not repeat this run. It depends on what a.c:2 reads from the volatile');
});

test.runIf(hasGcc).each([
  ['order', 'reach_error is reached'],
  ['overrun', 'index 4 out of bounds'],
  ['long', 'reach_error is reached'],
])('the compiled program %s fails as the model does', async (name, message) => {
  const { run, cwd } = await violation(PROGRAMS[name], 'G !@error', name === 'long' ? { integers: 'unbounded' } : {});
  expect(run.replay.limits).toEqual([]);
  expect(replay(run.replay, cwd)).toEqual({ ending: 'fails', output: expect.stringContaining(message) });
});

test.runIf(hasGcc)('the test of an invariant fails, and passes once the program is mended', async () => {
  const program = (limit) => `int level; void fill(int by) { if (by > 0 && by <= ${limit}) level = by; }`;
  const { run, cwd } = await violation(program(9), 'G level < 9', { entry: 'fill' });
  expect(replay(run.replay, cwd)).toEqual({ ending: 'fails', output: 'Violated: level <= 8 is false.\n' });
  expect(replay(run.replay, project({ 'a.c': program(8) })).ending).toBe('ends');
});

test('the file is among the traces', async () => {
  const cwd = project({ 'a.c': INPUTS + PROGRAMS.overrun });
  await command(cwd, ['check', 'a.c', '--ltl', 'G !@error', '--out', 'out', '--no-vacuity']);
  const name = readdirSync(join(cwd, 'out/traces')).find((file) => file.endsWith('.c'));
  expect(readFileSync(join(cwd, 'out/traces', name), 'utf8')).toContain(`a.c traces/${name} -o replay`);
});

test("users' text stays inside the comment and the command's words", () => {
  const file = { code: '', arguments: ["-DA=*/ x; '"], outcome: '', limits: ['*\\', '/ int y;\nint z;'] };
  const text = renderReplay('*/ p', file, 'r.c').replace(/\\\n/g, '');
  expect(text.indexOf('*/')).toBe(text.length - 4);
  expect(text).toContain("gcc '-DA=*\\/ x; '\\''' r.c");
});
