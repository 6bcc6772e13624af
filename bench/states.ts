// How the search for an invariant scales with its states and its workers, from source to verdict with default settings.
import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { Command } from 'commander';
import { wholeNumber } from './numbers.ts';
import { DIST, printTable } from './saved.ts';

const command = new Command('npx tsx bench/states.ts')
  .argument('[philosophers...]', '14 have twelve million states, and each further one has over three times as many', [
    '14',
  ])
  .option('--dist <folder>', 'the build to run', DIST)
  .option('--jobs <n...>', 'workers, with a run for each number', ['1', '2'])
  .option('--gigabytes <n>', 'as --memory', wholeNumber, 4)
  .option('--ltl <formula>', 'to check', 'G (safe && opaque)')
  .parse();
const { dist, jobs, gigabytes, ltl } = command.opts();

/** In a process of its own, as the peak of memory is the process's. */
const CHILD = `
  const [library, options] = process.argv.slice(1);
  const report = await (await import(library)).check(JSON.parse(options));
  console.log(JSON.stringify({ report, usage: process.resourceUsage() }));`;

function rowOf(size: string, workers: string): (string | number)[] {
  const inline = { model: 'philosophers.its', ltl: [ltl], constants: { N: size } };
  const cwd = fileURLToPath(new URL('.', import.meta.url));
  const options = { cwd, inline, jobs: Number(workers), memory: gigabytes * 2 ** 30, timeout: 3600 };
  const library = pathToFileURL(resolve(dist, 'index.js')).href;
  const args = ['--input-type=module', '-e', CHILD, library, JSON.stringify(options)];
  const { report, usage } = JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }));
  const [{ verdict, proof, reason }] = report.results;
  const states = /all ([\d,]+) states/.exec(proof?.[0])?.[1];
  if (states === undefined) {
    console.log(`${size} philosophers: ${verdict}. ${reason ?? proof?.[0]}`);
    process.exitCode = 1;
  }
  const [count, peak] = [Number(states?.replaceAll(',', '')), 1024 * usage.maxRSS];
  return [
    size,
    workers,
    states ?? '-',
    `${report.seconds.toFixed(1)} s`,
    `${((usage.userCPUTime + usage.systemCPUTime) / 1e6).toFixed(1)} s`,
    `${((1e6 * report.seconds) / count).toFixed(2)} µs`,
    `${Math.round(peak / 2 ** 20)} MB`,
  ];
}

const rows = (command.processedArgs[0] as string[]).flatMap((size) =>
  jobs.map((workers: string) => rowOf(size, workers)),
);
printTable([['Philosophers', 'Workers', 'States', 'Time', 'Processor time', 'Time a state', 'Peak memory'], ...rows]);
