// Times finite protocols from source to verdict, beside SPIN with its compile step. Needs spin and gcc.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Command } from 'commander';
import { wholeNumber } from './numbers.ts';
import { DIST, printTable } from './saved.ts';

/** `.its` and Promela spell a formula alike. */
interface Case {
  readonly model: string;
  readonly size: number;
  readonly ltl: string;
  /** Whether it needs the weak fairness of processes. */
  readonly fair?: true;
}

const SAFE = '[] safe';
const SERVED = '[] (wants -> <> served)';
const STABLE = '<> [] stable';

const CASES: readonly Case[] = [
  { model: 'filter', size: 3, ltl: SERVED, fair: true },
  { model: 'window', size: 3, ltl: SAFE },
  { model: 'ring', size: 5, ltl: STABLE },
  { model: 'tickets', size: 5, ltl: SERVED, fair: true },
  { model: 'commit', size: 6, ltl: SAFE },
  { model: 'filter', size: 4, ltl: SAFE },
  { model: 'filter', size: 4, ltl: SERVED, fair: true },
  { model: 'window', size: 4, ltl: SAFE },
  { model: 'tickets', size: 7, ltl: SERVED, fair: true },
  { model: 'commit', size: 8, ltl: SAFE },
  { model: 'philosophers', size: 11, ltl: SAFE },
  { model: 'ring', size: 7, ltl: STABLE },
];

const { dist, first, runs } = new Command('npx tsx bench/speed.ts')
  .option('--dist <folder>', 'the build to time', DIST)
  .option('--first <n>', 'run only so many cases', wholeNumber, Infinity)
  .option('--runs <n>', 'of each case by each tool, of which the median counts', wholeNumber, 3)
  .parse()
  .opts();

const folder = mkdtempSync(join(tmpdir(), 'ltl-gate-speed-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));

function source(name: string): string {
  return readFileSync(fileURLToPath(new URL(`protocols/${name}`, import.meta.url)), 'utf8');
}

function timed(command: string, ...args: string[]): { seconds: number; output: string } {
  const started = performance.now();
  const { error, status, stdout, stderr } = spawnSync(command, args, {
    cwd: folder,
    encoding: 'utf8',
    timeout: 600_000,
  });
  if (error || status !== 0)
    throw new Error(`${command} ${args.join(' ')} failed: ${error?.message ?? stdout + stderr}`);
  return { seconds: (performance.now() - started) / 1000, output: stdout + stderr };
}

interface Timing {
  readonly states: number;
  readonly seconds: number;
  /** Without starting up and compiling. */
  readonly searching: number;
}

/** The command exits with 0 only if the property holds. Its time includes the check that the model is well-formed. */
function ours({ model, size, ltl }: Case): Timing {
  writeFileSync(join(folder, 'model.its'), source(`${model}.its`));
  const flags = ['--constant', `N=${size}`, '--ltl', ltl, '--no-cache', '--no-vacuity', '--timeout', '10m'];
  const { seconds } = timed('node', resolve(dist, 'cli.js'), 'check', 'model.its', ...flags, '--json', 'report.json');
  const [result] = JSON.parse(readFileSync(join(folder, 'report.json'), 'utf8')).results;
  const states = /([\d,]+) states/.exec(result.proof[0])?.[1];
  return { states: Number(states?.replaceAll(',', '')), seconds, searching: result.seconds };
}

/** As its manual advises: optimised, with partial-order reduction, and without the cycle search for safety. */
function spin({ model, size, ltl, fair }: Case): Timing {
  writeFileSync(join(folder, 'model.pml'), `#define N ${size}\n${source(`${model}.pml`)}\nltl claim { ${ltl} }\n`);
  const generated = timed('spin', '-a', 'model.pml');
  const compiled = timed('gcc', '-O2', '-w', ltl === SAFE ? '-DSAFETY' : '-DNFAIR=4', '-o', 'pan', 'pan.c');
  const search = ['-n', '-m4000000', ...(ltl === SAFE ? [] : ['-a']), ...(fair ? ['-f'] : [])];
  const { seconds, output } = timed(join(folder, 'pan'), ...search);
  if (!output.includes('errors: 0') || /too small|not completed/.test(output)) throw new Error(`pan says\n${output}`);
  const states = Number(/(\S+) states, stored/.exec(output)![1]);
  return { states, seconds: generated.seconds + compiled.seconds + seconds, searching: seconds };
}

/** There is no number of states if another engine was first. */
const count = (value: number): string => (Number.isNaN(value) ? '-' : Math.round(value).toLocaleString('en-US'));
const nameOf = ({ model, size, ltl }: Case): string => `${model}, N = ${size}, ${ltl === SAFE ? 'safety' : 'liveness'}`;

function median(timings: readonly Timing[]): Timing {
  return timings.toSorted((a, b) => a.seconds - b.seconds)[timings.length >> 1]!;
}

function compare(each: Case): string[] {
  const pairs = Array.from({ length: runs }, () => [ours(each), spin(each)] as const);
  const [own, other] = [median(pairs.map(([first]) => first)), median(pairs.map(([, second]) => second))];
  if (own.seconds > other.seconds) process.exitCode = 1;
  const cells = [own, other].flatMap(({ states, seconds, searching }) => [
    count(states),
    `${seconds.toFixed(2)} s`,
    count(states / searching),
  ]);
  return [nameOf(each), ...cells, (own.seconds / other.seconds).toFixed(2)];
}

printTable([
  ['Model', 'States', 'Time', 'States a second', "SPIN's states", 'Time', 'States a second', 'Ratio of times'],
  ...CASES.slice(0, first).map(compare),
]);
