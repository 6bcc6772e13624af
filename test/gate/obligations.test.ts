import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { recheck } from '../../src/decide/recheck.ts';
import { exportObligations } from '../../src/gate/workers/job/obligations.ts';
import { demandImpossible } from '../../src/kernel/rejection.ts';
import { compare } from '../../src/logic/condition.ts';
import { constant, variable } from '../../src/logic/term.ts';
import { check, solvers, taskOf } from '../support/check.ts';
import { command, PUMP, project, write } from '../support/project.ts';

const DRAINS = 'G (at(busy) -> F low)';
const HAS_CVC5 = spawnSync('cvc5', ['--version']).status === 0;

const scriptsIn = (folder: string) => readdirSync(folder).map((name) => readFileSync(join(folder, name), 'utf8'));
const answersIn = (folder: string) => scriptsIn(folder).map((script) => solvers.create().script(script)?.trim());

function exported(model: string, formula: string, checked = model, only?: string) {
  const { evidence } = check(model, formula, { only });
  const folder = project({ '000099.smt2': '(check-sat)' });
  return { folder, ...exportObligations(folder, solvers, (own) => recheck(taskOf(checked, formula), evidence, own)) };
}

test('a proof is written even where simplification settles all of it, and replaces an earlier one', () => {
  const { folder, outcome, written } = exported(PUMP, DRAINS);
  expect(outcome.verdict).toBe('holds');
  expect(scriptsIn(folder).join()).toMatch(/the rank is bounded[^,]*declare-const v0 Int\) ; "x"/);
  expect(answersIn(folder)).toEqual(Array(written).fill('unsat'));
});

test('so is a run that never repeats', () => {
  const model = 'var x start a a -> a when x > 0 do x := x + 1';
  const { folder, outcome } = exported(model, 'F terminated', model, 'recurrence');
  expect(outcome.trace.kind).toBe('recurrent-set');
  expect(new Set(answersIn(folder))).toEqual(new Set(['unsat']));
});

test('the obligation that wrong evidence fails is written, and is satisfiable', () => {
  const { folder, outcome } = exported(PUMP, DRAINS, PUMP.replace('x - 1', 'x + 1'));
  expect(outcome.verdict).toBe('rejected');
  expect(answersIn(folder).at(-1)).toBe('sat');
});

test('a file includes what the solver was assuming, and takes no name for a command', () => {
  const folder = project();
  const x = variable('x\u2028) (assert false) ;');
  exportObligations(folder, solvers, (own) => {
    const solver = own.create();
    solver.assuming(compare(x, '>', constant(5n)), () => demandImpossible(solver, compare(x, '<', constant(3n)), 'c'));
  });
  expect(answersIn(folder)).toEqual(['unsat']);
  expect(scriptsIn(folder)[0]).toMatch(/^[ -~\n]+$/);
  expect(scriptsIn(folder)[0]!.replace(/;.*/g, '')).not.toContain('false');
});

test('the command writes a folder for each piece of evidence, and fails if it cannot', async () => {
  const cwd = project({ 'pump.its': PUMP, 'ltl-gate.yml': `models: { pump.its: { properties: { p: "${DRAINS}" } } }` });
  await command(cwd, ['check', '--no-cache', '--jobs', '1', '--out', 'out']);
  const { status, stdout } = await command(cwd, ['recheck', 'out', '--jobs', '1', '--obligations', 'smt']);
  const folder = join(cwd, 'smt', readdirSync(join(cwd, 'out/evidence'))[0]!.replace('.json', ''));
  expect(stdout).toContain(`${readdirSync(folder).length} obligations written`);
  expect(status).toBe(0);
  if (HAS_CVC5) {
    const confirm = () => spawnSync('bash', ['scripts/confirm-obligations.sh', folder]).status;
    expect(confirm()).toBe(0);
    write(folder, { 'wrong.smt2': '(set-logic QF_LIA)(check-sat)' });
    expect(confirm()).toBe(1);
  }
  const blocked = await command(cwd, ['recheck', 'out', '--jobs', '1', '--obligations', 'out/report.json']);
  expect(blocked).toMatchObject({ status: 2, stdout: expect.stringContaining('Cannot write the obligations') });
});
