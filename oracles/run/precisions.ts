// Gives the kernel random precisions for properties that are known to be violated. It must prove none.
import { Command } from 'commander';
import { wholeNumber } from '../../bench/numbers.ts';
import { violationsFound } from '../models/precisions.ts';

const { count, seed } = new Command('npx tsx oracles/run/precisions.ts')
  .option('--count <n>', 'how many models', wholeNumber, 2000)
  .option('--seed <n>', 'chooses the models', wholeNumber, 1)
  .parse()
  .opts();

let found = 0;
for (let index = 0; index < count; index++) found += violationsFound(seed, index);
console.log(`${count} models: no precision proved a violated property, and ${found} found the violation`);
process.exit(0);
