// Compares the layouts and constant expressions of each target with its compiler, where that is installed.
import { Command } from 'commander';
import { wholeNumber } from '../../bench/numbers.ts';
import { compareConstants } from '../c/random-constants.ts';
import { layoutFaults } from '../c/random-layouts.ts';
import { COMPILERS, type Compiled, hasCompiler } from '../c/targets.ts';

const { count, seed } = new Command('npx tsx oracles/run/c-targets.ts')
  .option('--count <n>', 'of structs, and of constant expressions', wholeNumber, 5000)
  .option('--seed <n>', 'of the first batch', wholeNumber, 1)
  .parse()
  .opts();

const BATCH = 100;

for (const target of Object.keys(COMPILERS) as Compiled[]) {
  if (!hasCompiler(target)) {
    console.log(`${target}: skipped, as ${COMPILERS[target][0]} is not installed`);
    continue;
  }
  const complaints: string[] = [];
  let compared = 0;
  for (let done = 0; done < count; done += BATCH) {
    const size = Math.min(BATCH, count - done);
    const constants = await compareConstants(seed + done, size, target);
    compared += constants.compared;
    complaints.push(...[constants.faults, await layoutFaults(seed + done, size, target)].filter(Boolean));
  }
  if (complaints.length > 0) {
    console.log(complaints[0]);
    process.exitCode = 1;
  }
  console.log(
    `${target}: ${count} structs and ${compared} constant expressions; ${complaints.length} batches disagree`,
  );
}
