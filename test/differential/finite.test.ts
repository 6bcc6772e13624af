import { describe, expect, it } from 'vitest';
import { explicitVerdict, hingingOnFairness } from '../../oracles/models/finite.ts';
import { finiteProgram, flagProgram, questionOn } from '../../oracles/models/generate.ts';
import { itsText, ltlText, questionText } from '../../oracles/models/print.ts';
import type { Process, Program } from '../../oracles/models/program.ts';
import { Random } from '../../oracles/random.ts';
import { ENGINES } from '../../src/engines/schedule.ts';
import { check } from '../support/check.ts';

/** For each kind of model. Set the variable for a longer run. */
const CASES = Number(process.env.DIFFERENTIAL_CASES ?? 30);

const KINDS: [string, number, Process['fairness'][]][] = [
  ['without processes', 1, []],
  ['with weak fairness', 2, ['', 'fair', 'fair']],
  ['with strong fairness', 3, ['', 'fair', 'strong fair', 'strong fair']],
];

/** Fails on a wrong verdict or a fault, and counts the others. */
async function compare(seed: number, kinds: Process['fairness'][], cases: number, options: object) {
  const counts = { holds: 0, violated: 0, unknown: 0 };
  for (let index = 0; index < cases; index++) {
    const random = new Random(seed, index);
    const fairness = kinds.length === 0 ? [] : random.list(2, 3, (i) => (i === 0 ? kinds.at(-1)! : random.pick(kinds)));
    const ask = (program: Program) => questionOn(random, program);
    const hinges = fairness.length > 0 && index % 3 === 0;
    const make = fairness.length > 0 && index % 3 === 1 ? flagProgram : finiteProgram;
    const question = hinges ? hingingOnFairness(random, fairness, ask) : ask(make(random, fairness));
    const assume = question.assumptions.map(ltlText);
    const outcome = check(itsText(question.program), ltlText(question.property), { assume, ...options });
    const context = `case ${index}\n${questionText(question)}\n`;
    expect([explicitVerdict(question), 'unknown'], context).toContain(outcome.verdict);
    expect(outcome, context).not.toHaveProperty('fault');
    counts[outcome.verdict]++;
    // Lets vitest's own messages through.
    await new Promise(setImmediate);
  }
  return counts;
}

describe('against an explicit-state checker, on random finite models', { timeout: 3_600_000 }, () => {
  it.each(KINDS)('the schedule gives the same verdicts %s', async (_, seed, kinds) => {
    const counts = await compare(seed, kinds, CASES, { work: 3000 });
    expect(counts.unknown).toBeLessThanOrEqual(CASES / 30);
    expect(Math.min(counts.holds, counts.violated)).toBeGreaterThan(CASES / 5);
  });

  it.each(KINDS)('enumeration alone decides them all %s', async (_, seed, kinds) => {
    expect((await compare(seed + 10, kinds, CASES, { only: 'enumeration' })).unknown).toBe(0);
  });

  // The schedule leaves these little to do on a finite model.
  const others = ENGINES.map(({ name }) => name).filter((name) => name !== 'enumeration');
  it.each(others)('%s alone gives no other verdict', async (only) => {
    let decided = 0;
    for (const [, seed, kinds] of KINDS) {
      const { holds, violated } = await compare(seed, kinds, Math.max(4, CASES / 15), { only, work: 200 });
      decided += holds + violated;
    }
    expect(decided).toBeGreaterThan(0);
  });
});
