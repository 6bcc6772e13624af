// Compares the reader of `.its` with a direct interpreter of the syntax tree, state by state, on random typed models.
import { Command } from 'commander';
import { wholeNumber } from '../../bench/numbers.ts';
import { compareWithInterpreter } from '../its/compare.ts';

const { count, seed, from, states } = new Command('npx tsx oracles/run/its-steps.ts')
  .option('--count <n>', 'how many models', wholeNumber, 500)
  .option('--seed <n>', 'chooses the models', wholeNumber, 2)
  .option('--from <n>', 'the first model, to run one again', wholeNumber, 0)
  .option('--states <n>', 'the most states of each', wholeNumber, 40)
  .parse()
  .opts();

const tally = { states: 0, steps: 0, faults: 0, conditions: 0 };
let disagreements = 0;
for (let index = from; index < from + count; index++) {
  try {
    compareWithInterpreter(seed, index, states, tally);
  } catch (error) {
    disagreements++;
    console.log(`--seed ${seed} --from ${index}: ${(error as Error).message}\n`);
  }
}
const totals = Object.entries(tally).map(([what, total]) => `${total} ${what}`);
console.log(`${count} models, ${totals.join(', ')}. Disagreements with the interpreter: ${disagreements}.`);
process.exitCode = disagreements > 0 || tally.states === 0 ? 1 : 0;
