// Compares the reader of `.its` with an interpreter that has real sets and records: reachable states, steps and verdicts.
import { Command } from 'commander';
import { wholeNumber } from '../../bench/numbers.ts';
import { decide } from '../../src/decide/decide.ts';
import type { Task } from '../../src/product/task.ts';
import { loadZ3 } from '../../src/smt/z3.ts';
import { compareValues } from '../its/values/compare.ts';

const { count, seed, from, states } = new Command('npx tsx oracles/run/its-values.ts')
  .option('--count <n>', 'how many models', wholeNumber, 500)
  .option('--seed <n>', 'chooses the models', wholeNumber, 2)
  .option('--from <n>', 'the first model, to run one again', wholeNumber, 0)
  .option('--states <n>', 'a model with more is replaced', wholeNumber, 60)
  .parse()
  .opts();

const solvers = await loadZ3();

function verdictOf(task: Task): string {
  try {
    return decide(task, { solvers, wanted: () => true }).verdict;
  } finally {
    solvers.release();
  }
}

const tally = { states: 0, steps: 0, faults: 0, conditions: 0, holds: 0, violated: 0, redrawn: 0 };
let disagreements = 0;
for (let index = from; index < from + count; index++) {
  try {
    compareValues(seed, index, states, verdictOf, tally);
  } catch (error) {
    disagreements++;
    console.log(`--seed ${seed} --from ${index}: ${(error as Error).message}\n`);
  }
}
const totals = Object.entries(tally).map(([what, total]) => `${total} ${what}`);
console.log(`${count} models, ${totals.join(', ')}. Disagreements with the interpreter: ${disagreements}.`);
process.exit(disagreements > 0 || tally.states === 0 ? 1 : 0);
