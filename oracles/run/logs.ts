// Compares the check of logs, and generated runs, with a search by brute force on random models.
import { Command } from 'commander';
import { wholeNumber } from '../../bench/numbers.ts';
import { readIts } from '../../src/formats/its/read.ts';
import { loadZ3 } from '../../src/smt/z3.ts';
import { sourceOf } from '../../src/syntax/source.ts';
import { collectionWorld } from '../logs/collections.ts';
import { compareLogs, emptyTally } from '../logs/compare.ts';
import { counterWorld } from '../logs/counters.ts';
import { Random } from '../random.ts';

const { count, seed, from } = new Command('npx tsx oracles/run/logs.ts')
  .option('--count <n>', 'how many models', wholeNumber, 300)
  .option('--seed <n>', 'chooses the models', wholeNumber, 2)
  .option('--from <n>', 'the first model, to run one again', wholeNumber, 0)
  .parse()
  .opts();

const [z3, tally] = [await loadZ3(), emptyTally()];
let disagreements = 0;
for (let index = from; index < from + count; index++) {
  const random = new Random(seed, index);
  const [world, { undecided }] = [index % 2 === 0 ? counterWorld(random) : collectionWorld(random), tally];
  try {
    compareLogs<unknown>(world, readIts(sourceOf('model.its', world.text)), random, z3, tally);
    if (tally.undecided > undecided) console.log(`--seed ${seed} --from ${index}: undecided\n${world.text}\n`);
  } catch (error) {
    disagreements++;
    console.log(`--seed ${seed} --from ${index}: ${(error as Error).stack}\n${world.text}\n`);
  }
}
console.log(
  `${count} models: ${tally.generated} generated runs and ${tally.covers} covers of all steps.`,
  `Logs: ${tally.explained} explained, ${tally.diverging} diverging, ${tally.undecided} undecided.`,
  `${tally.tooLarge} questions were too large for brute force. Disagreements: ${disagreements}.`,
);
process.exitCode = disagreements > 0 || tally.diverging === 0 ? 1 : 0;
