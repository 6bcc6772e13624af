// Compares the SMV reader with an independent interpreter, on more random models than the tests do.
import { Command } from 'commander';
import { compareCase } from '../smv/compare.ts';

const { count, seed, first } = new Command('tsx oracles/run/smv.ts')
  .option('--count <n>', 'how many models', Number, 1000)
  .option('--seed <n>', 'the same seed gives the same models', Number, 2)
  .option('--first <n>', 'the number of the first case', Number, 0)
  .parse()
  .opts();

const counts: Record<string, number> = {};
let differing = 0;
for (let index = first; index < first + count; index++) {
  const [problem] = compareCase(seed, index, counts);
  if (problem !== undefined && ++differing <= 5) console.log(`${problem}\n`);
}
for (const name of Object.keys(counts).sort()) console.log(`${name}: ${counts[name]}`);
console.log(`${differing} of ${count} models differ.`);
process.exit(differing > 0 ? 1 : 0);
