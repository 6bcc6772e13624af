// Compares the C reader with gcc: random programs, macros and struct layouts, and the tokens of any C files.
import { readFileSync } from 'node:fs';
import { Command } from 'commander';
import { globSync } from 'tinyglobby';
import { wholeNumber } from '../../bench/numbers.ts';
import { compare } from '../c/agreement.ts';
import { randomAtomics } from '../c/random-atomics.ts';
import { layoutFaults } from '../c/random-layouts.ts';
import { gccTokens, ourTokens, randomMacros } from '../c/random-macros.ts';
import { randomProgram } from '../c/random-programs.ts';

const command = new Command('npx tsx oracles/run/c-gcc.ts')
  .argument('[folders...]', 'whose .c files are preprocessed both ways, without their #include lines')
  .option('--count <n>', 'of programs; one in five has unbounded integers', wholeNumber, 5000)
  .option('--macros <n>', 'sets of macros, and as many structs', wholeNumber, 5000)
  .option('--atomics <n>', 'sequences of atomic operations', wholeNumber, 200)
  .option('--seed <n>', 'of the first of each', wholeNumber, 1)
  .parse();
const { count, macros, atomics, seed } = command.opts();

const BATCH = 50;
const MAX_SHOWN = 5;
let faults = 0;

function report(fault: string): void {
  if (++faults <= MAX_SHOWN) console.log(`${fault}\n`);
}

function batches(total: number): number[][] {
  return Array.from({ length: Math.ceil(total / BATCH) }, (_, i) =>
    Array.from({ length: Math.min(BATCH, total - i * BATCH) }, (_, k) => seed + i * BATCH + k),
  );
}

/** Returns how many of the texts both refuse. */
function compareTokens(texts: readonly string[], names: readonly string[] = texts): number {
  const theirs = gccTokens(texts);
  for (const [i, text] of texts.entries()) {
    const ours = ourTokens(text);
    if (ours !== theirs[i]) report(`${names[i]}\ngcc    ${theirs[i]?.slice(0, 1000)}\nreader ${ours.slice(0, 1000)}`);
  }
  return theirs.filter((tokens) => tokens === 'error').length;
}

let [runs, errors, refused] = [0, 0, 0];
for (const [i, seeds] of batches(count).entries()) {
  const isMachine = i % 5 !== 4;
  const found = await compare(
    seeds.map((each) => randomProgram(each, isMachine, 1)),
    isMachine ? 'lp64' : 'unbounded',
  );
  runs += found.runs;
  errors += found.errors;
  found.faults.forEach(report);
}
console.log(`${count} programs: ${runs} runs, of which ${errors} end in an error`);

for (const seeds of batches(atomics)) (await compare(seeds.map(randomAtomics), 'lp64')).faults.forEach(report);
console.log(`${atomics} sequences of atomic operations`);

for (const seeds of batches(macros)) {
  refused += compareTokens(seeds.map(randomMacros));
  for (const integers of ['lp64', 'ilp32'] as const) {
    const complaints = await layoutFaults(seeds[0]!, seeds.length, integers);
    if (complaints !== '') report(`${integers}\n${complaints}`);
  }
}
console.log(`${macros} sets of macros, of which gcc refuses ${refused}; ${macros} structs, with lp64 and ilp32`);

const files = command.args.flatMap((cwd) => globSync('**/*.c', { cwd, absolute: true }));
for (const file of files) compareTokens([readFileSync(file, 'utf8').replace(/^\s*#\s*include.*/gm, '')], [file]);
console.log(`${files.length} files; ${faults} disagreements in all`);
process.exit(faults > 0 ? 1 : 0);
