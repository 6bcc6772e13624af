// Compares random C programs with handlers against an interpreter that tries every interleaving.
import { Command } from 'commander';
import { wholeNumber } from '../../bench/numbers.ts';
import { compare } from '../interrupts/compare.ts';

const { count, seed, states } = new Command('npx tsx oracles/run/interrupts.ts')
  .option('--count <n>', 'of programs that are compared', wholeNumber, 2000)
  .option('--seed <n>', 'of the first', wholeNumber, 1)
  .option('--states <n>', 'a program with more in the interpreter is passed over', wholeNumber, 10_000)
  .parse()
  .opts();

const MAX_SHOWN = 3;
const verdicts: string[] = [];
let [next, compared, faults] = [seed, 0, 0];
while (compared < count) {
  const found = await compare(next++, states);
  if (found === undefined) continue;
  compared++;
  verdicts.push(...found.verdicts);
  for (const fault of found.faults) if (++faults <= MAX_SHOWN) console.log(`${fault}\n`);
}
const holding = verdicts.filter((verdict) => verdict === 'holds').length;
console.log(`${count} programs (seeds ${seed} to ${next - 1}; the others were too large)`);
console.log(`${verdicts.length} properties, of which ${holding} hold; ${faults} disagreements`);
process.exit(faults > 0 ? 1 : 0);
