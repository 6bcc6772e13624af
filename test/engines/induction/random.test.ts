import { expect, it } from 'vitest';
import { explicitVerdict } from '../../../oracles/models/finite.ts';
import { finiteProgram, flagProgram, questionOn } from '../../../oracles/models/generate.ts';
import { itsText, ltlText, questionText } from '../../../oracles/models/print.ts';
import { Random } from '../../../oracles/random.ts';
import { check } from '../../support/check.ts';

/** Set the variable for a longer run. */
const CASES = Number(process.env.INDUCTION_CASES ?? 16);

// The kernel would turn a faulty encoding into `unknown`, so this asks for no rejection too.
it.each(['induction', 'bounded'])(
  '%s proposes only right evidence on random finite models',
  { timeout: 600_000 },
  async (only) => {
    let decided = 0;
    for (let index = 0; index < CASES; index++) {
      const random = new Random(41, index);
      const fairness =
        index % 2 === 0 ? [] : random.list(2, 3, () => random.pick(['', 'fair', 'strong fair'] as const));
      const question = questionOn(random, (index % 4 === 1 ? flagProgram : finiteProgram)(random, fairness));
      const assume = question.assumptions.map(ltlText);
      const outcome = check(itsText(question.program), ltlText(question.property), { assume, only, work: 650 });
      const context = `case ${index}\n${questionText(question)}\n`;
      if (outcome.verdict === 'unknown') expect.soft(outcome.notes, context).toEqual([]);
      else expect(outcome.verdict, context).toBe(explicitVerdict(question));
      decided += Number(outcome.verdict !== 'unknown');
      // Lets vitest's own messages through.
      await new Promise(setImmediate);
    }
    // `bounded` only refutes, and about a fifth of these are violated.
    expect(decided).toBeGreaterThan(CASES / (only === 'bounded' ? 8 : 5));
  },
);
