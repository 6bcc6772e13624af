// Compares symmetry, ample sets and the shared search for invariants with the plain search, on random models.
import { Command } from 'commander';
import { wholeNumber } from '../../bench/numbers.ts';
import { loadZ3 } from '../../src/smt/z3.ts';
import { Random } from '../random.ts';
import { compare } from '../reductions/compare.ts';
import { randomCase } from '../reductions/generate.ts';

const { count, seed, nodes } = new Command('npx tsx oracles/run/reductions.ts')
  .option('--count <n>', 'models', wholeNumber, 500)
  .option('--seed <n>', 'of the sample', wholeNumber, 1)
  .option('--nodes <n>', 'a larger search is passed over', wholeNumber, 10_000)
  .parse()
  .opts();

const solvers = await loadZ3();
const counts: Record<string, number> = {};
let differences = 0;
for (let index = 0; index < count; index++) {
  try {
    for (const label of compare(randomCase(new Random(seed, index)), solvers, nodes))
      counts[label] = (counts[label] ?? 0) + 1;
  } catch (error) {
    differences++;
    console.log(`Case ${index}: ${(error as Error).message}\n`);
  }
  solvers.release();
  // What a search leaves is held weakly, and so at least until the event loop turns.
  await new Promise(setImmediate);
}
console.log(Object.fromEntries(Object.entries(counts).sort()));
console.log(`${differences} of ${count} models show a difference`);
process.exit(differences > 0 ? 1 : 0);
