import { describe, expect, it } from 'vitest';
import { check } from '../support/check.ts';
import { explicitVerdict, hingingOnFairness } from './finite.ts';
import { finiteProgram, flagProgram, questionOn } from './generate.ts';
import { itsText, ltlText, questionText } from './print.ts';
import type { Process, Program } from './program.ts';
import { Random } from './random.ts';

/** For each kind of model. Set the variable for a longer run. */
const CASES = Number(process.env.DIFFERENTIAL_CASES ?? 60);

describe('against an explicit-state checker, on random finite models', { timeout: 3_600_000 }, () => {
  it.each<[string, number, Process['fairness'][]]>([
    ['without processes', 1, []],
    ['with weak fairness', 2, ['', 'fair', 'fair']],
    ['with strong fairness', 3, ['', 'fair', 'strong fair', 'strong fair']],
  ])('gives the same verdicts %s', async (_, seed, kinds) => {
    const counts = { holds: 0, violated: 0, unknown: 0 };
    for (let index = 0; index < CASES; index++) {
      const random = new Random(seed, index);
      const fairness =
        kinds.length === 0 ? [] : random.list(2, 3, (i) => (i === 0 ? kinds.at(-1)! : random.pick(kinds)));
      const ask = (program: Program) => questionOn(random, program);
      const hinges = fairness.length > 0 && index % 3 === 0;
      const make = fairness.length > 0 && index % 3 === 1 ? flagProgram : finiteProgram;
      const question = hinges ? hingingOnFairness(random, fairness, ask) : ask(make(random, fairness));
      const { program } = question;
      const expected = explicitVerdict(question);
      const assume = question.assumptions.map(ltlText);
      const { verdict } = check(itsText(program), ltlText(question.property), { assume, work: 3000 });
      expect([expected, 'unknown'], `case ${index}\n${questionText(question)}\n`).toContain(verdict);
      counts[verdict]++;
      // Lets vitest's own messages through.
      await new Promise(setImmediate);
    }
    expect(counts.unknown).toBeLessThanOrEqual(CASES / 30);
    expect(Math.min(counts.holds, counts.violated)).toBeGreaterThan(CASES / 5);
  });
});
