import { expect, test } from 'vitest';
import { finiteProgram } from '../../../oracles/models/generate.ts';
import { itsText } from '../../../oracles/models/print.ts';
import { Random } from '../../../oracles/random.ts';
import { decide } from '../../../src/decide/decide.ts';
import { recheck } from '../../../src/decide/recheck.ts';
import { decodeEvidence, encodeEvidence } from '../../../src/kernel/evidence.ts';
import { alone, solvers, taskOf } from '../../support/check.ts';
import { initialStates, keyOf, plainVerdict, successors } from '../../support/plain.ts';
import { reachableStates } from './reachable.ts';

/** Set the variable for a longer run. */
const CASES = Number(process.env.DIFFERENTIAL_CASES ?? 60);

/** A finite program with a wide variable, chains of tests, variables that die, and inputs that are then assumed. */
function controller(random: Random): string {
  const place = () => `l${random.integer(0, 5)}`;
  const test = () =>
    random.oneOf(
      () => `w ${random.pick(['<', '>=', '==', '!='])} ${random.pick([-9, 0, 1, 12])}`,
      () => `${random.pick(['m', 'i'])} ${random.pick(['==', '<'])} ${random.integer(0, 2)}`,
    );
  const update = () =>
    random.pick([
      `w := (w * ${random.integer(-3, 3)} + ${random.integer(-9, 9)}) % ${random.integer(2, 20)}`,
      `w := w / ${random.pick([2, -3])} + ${random.integer(-12, 12)}`,
      `w := ${random.integer(-12, 12)}`,
      `m := ${random.integer(0, 2)}`,
      'm := i',
      'i := m, m := (m + 1) % 3',
    ]);
  const rules = random.list(6, 6, (at) => {
    const [from, guard] = [`l${at}`, test()];
    const next = () => (random.percent(60) ? `l${(at + 1) % 6}` : place());
    return random.pick([
      `${from} -> ${next()} when ${guard}  ${from} -> ${next()} when !(${guard})`,
      `${from} -> ${next()} when ${guard} do ${update()}  ${from} -> ${next()} when ${test()}`,
      `${from} -> ${next()} when ${guard}  ${from} -> out when ${test()}`,
      `${from} -> ${next()} do ${update()}`,
      `${from} -> ${next()} do ${update()}  ${from} -> ${next()}`,
      `${from} -> r${at} do i := any  r${at} -> ${next()} when 0 <= i <= 2  r${at} -> out when i < 0 || i > 2`,
    ]);
  });
  return `var w = ${random.integer(-9, 9)}, m = 0, i = 0  start l0  location out  discard out\n${rules.join('\n')}`;
}

function formula(random: Random): string {
  const atom = () => random.pick(['m == 0', 'm != 2', 'i == 1', 'w < 5', 'w > -15', 'at(l3)', '!terminated']);
  const shapes = ['G ?', 'G F ?', 'F G ?', 'G (? -> F ?)', '? U ?', 'G (? -> X ?)', 'G (? -> once ?)'];
  return random.pick(shapes).replace(/\?/g, atom);
}

test('both enumerations agree with the interpreter on random controllers', { timeout: 3_600_000 }, async () => {
  const counts = { holds: 0, violated: 0, unknown: 0 };
  for (let index = 0; index < 2 * CASES; index++) {
    const random = new Random(7, index);
    const [model, ltl] = [controller(random), formula(random)];
    const expected = plainVerdict(taskOf(model, ltl), 3n);
    for (const name of ['enumeration', 'abstraction']) {
      const context = `${name}, case ${index}: ${ltl}\n${model}\n`;
      const outcome = decide(taskOf(model, ltl), { solvers, slots: [alone(name)], wanted: () => true });
      expect(name === 'enumeration' ? [expected] : [expected, 'unknown'], context).toContain(outcome.verdict);
      if (name === 'abstraction') counts[outcome.verdict]++;
      if (outcome.verdict === 'unknown') expect(outcome.notes, context).toEqual([]);
      else {
        const stored = decodeEvidence(JSON.parse(JSON.stringify(encodeEvidence(outcome.evidence))));
        expect(recheck(taskOf(model, ltl), stored, solvers).verdict, context).toBe(expected);
      }
    }
    solvers.release();
    await new Promise(setImmediate);
  }
  expect(Math.min(counts.holds, counts.violated)).toBeGreaterThan(CASES / 5);
});

test('the reachable states are those of the interpreter', { timeout: 3_600_000 }, () => {
  for (let index = 0; index < CASES; index++) {
    const text = itsText(finiteProgram(new Random(8, index), index % 2 === 0 ? [] : ['', 'fair']));
    const { model } = taskOf(text, 'true');
    const expected = new Map(initialStates(model).map((state) => [keyOf(state), state]));
    for (const state of expected.values()) for (const next of successors(model, state)) expected.set(keyOf(next), next);
    expect([...reachableStates(model)].map(keyOf).sort(), text).toEqual([...expected.keys()].sort());
  }
});
