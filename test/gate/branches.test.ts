import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { decide } from '../../src/decide/decide.ts';
import { describeOutcome } from '../../src/gate/describe.ts';
import { loadModel } from '../../src/gate/files/model-file.ts';
import { workspaceOf } from '../../src/gate/files/workspace.ts';
import { parseFormula } from '../../src/ltl/parse.ts';
import { renderResultText } from '../../src/report/text.ts';
import { sourceOf } from '../../src/syntax/source.ts';
import { alone, solvers } from '../support/check.ts';

const cwd = mkdtempSync(join(tmpdir(), 'ltl-gate-'));
afterAll(() => rmSync(cwd, { recursive: true }));

/** The text of a run that goes through `body`, which is on line 6, to `error`. */
async function textOf(body: string): Promise<string> {
  const path = join(cwd, 'a.c');
  writeFileSync(
    path,
    `enum { IDLE, BUSY }; int n; int size(void) { return n; }
    #include <assert.h>
    #define EMPTY() (!size())
    #define BUMP() if (n > 5) n = 0; else n++
    int main(void) {\n${body}\nassert(0); }`,
  );
  const loaded = await loadModel({ file: 'a.c', path, workspace: workspaceOf({ cwd }) });
  const property = parseFormula(sourceOf('formula', 'G !@error'), loaded.model);
  const task = { model: loaded.model, assumptions: [], property };
  const outcome = decide(task, { solvers, slots: [alone('enumeration')], wanted: () => true });
  const { model, ...finding } = describeOutcome({ ...loaded, task }, outcome);
  const result = { ...finding, model: 'a.c', property: 'p', expect: 'holds' };
  return renderResultText(result, { results: [result], models: { 'a.c': model } });
}

it.each([
  ['while (1) break;', 'while (1)', []],
  ['while (n < 1) n++;', 'while (n < 1) → true', ['true', 'false']],
  ['do n++; while (n < 1);', 'while (n < 1) → false', ['false']],
  ['for (; n < 1; ) n++;', 'n < 1 → true', ['true', 'false']],
  ['if (n) n++;', 'if (n) → false', ['false']],
  ['if (!size()) n++;', '!(size()) → true', ['true']],
  ['switch (n) { case BUSY: n++; case IDLE: n++; }', 'switch (n) → case IDLE', ['case IDLE']],
  ['switch (n) { case BUSY: n++; default: n++; }', 'switch (n) → default', ['default']],
  ['switch (n) { case BUSY: n++; }', 'switch (n) → no case', ['no case']],
  ['if (EMPTY()) n++;', 'EMPTY()', []],
  ['BUMP();', 'BUMP()', []],
])('lists the test of %j as %j', async (body, listed, branches) => {
  const text = await textOf(body);
  expect([...text.matchAll(/a\.c:6: (.*?)(?: {2}|$)/gm)].map(([, line]) => line)).toContain(listed);
  expect([...text.matchAll(/a\.c:6: .* → (.*?)(?: {2}|$)/gm)].map(([, branch]) => branch)).toEqual(branches);
});
