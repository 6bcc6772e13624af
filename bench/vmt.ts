// Runs a corpus of VMT-LIB invariants through the shipped library, and then through a native Z3's Spacer.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { resolve } from 'node:path';
import { Command } from 'commander';
import { parsedBy, repeated } from '../src/cli/flags.ts';
import { parseDuration } from '../src/gate/manifest/duration.ts';
import { parseShard } from '../src/gate/shards/shard.ts';
import { hornClauses } from './horn.ts';
import { DIST, isDecided, knownVerdicts, nameOf, printList, printTable, type Row, rowOf, shipped } from './saved.ts';

const command = new Command('tsx bench/vmt.ts')
  .argument('<folder>', 'the corpus')
  .option('--dist <folder>', 'the build to run', DIST)
  .option('--timeout <time>', 'for each task', parsedBy(parseDuration), 10)
  .option('--jobs <n>', "ltl-gate's workers; Z3 has one thread", Number, availableParallelism())
  .option('--only <pattern>', 'as for check (repeatable)', repeated)
  .option('--shard <i/n>', 'run every nth task, as a sample', parsedBy(parseShard))
  .parse();
const folder = resolve(command.args[0]!);
const { dist, timeout, jobs, only, shard } = command.opts();
const version =
  spawnSync('z3', ['--version'], { encoding: 'utf8' }).stdout?.trim() ?? command.error('Install z3 first.');

function spacer({ model, property }: Row): Row {
  const number = /^invar(\d+)$/.exec(property)?.[1] ?? command.error(`${model}: ${property} is no invariant.`);
  const input = hornClauses(model, readFileSync(resolve(folder, model), 'utf8'), number);
  const started = performance.now();
  const { stdout } = spawnSync('z3', ['-in', 'fp.engine=spacer'], {
    input,
    encoding: 'utf8',
    timeout: timeout * 1000,
    killSignal: 'SIGKILL',
  });
  const seconds = (performance.now() - started) / 1000;
  const verdict =
    ({ sat: 'holds', unsat: 'violated' } as const)[stdout.trim()] ?? (stdout.includes('error') ? 'error' : 'unknown');
  return { model, property, verdict, seconds, reason: stdout.trim() };
}

const { check } = await shipped(dist);
const report = await check({ cwd: folder, timeout, jobs, only, shard, vacuity: false });
const ours = report.results.map(rowOf);
const theirs = ours.map(spacer);
const known = knownVerdicts(folder);

const isWrong = (row: Row): boolean => isDecided(row) && (known.get(nameOf(row)) ?? row.verdict) !== row.verdict;
const total = (rows: readonly Row[]): number => rows.reduce((sum, { seconds }) => sum + seconds, 0);
const inBoth = (_: Row, i: number): boolean => isDecided(ours[i]!) && isDecided(theirs[i]!);
const summary = (name: string, rows: readonly Row[]): (string | number)[] => [
  name,
  rows.length,
  rows.filter(isDecided).length,
  rows.filter(isWrong).length,
  `${total(rows).toFixed(1)} s`,
  `${total(rows.filter(inBoth)).toFixed(1)} s`,
];
printTable([
  ['', 'Tasks', 'Decided', 'Wrong', 'Time, all', 'Time, decided by both'],
  summary('ltl-gate', ours),
  summary(version, theirs),
]);
const ratio = (keep: typeof inBoth): string => (total(ours.filter(keep)) / total(theirs.filter(keep))).toFixed(2);
console.log(
  `ltl-gate takes ${ratio(() => true)} times as long in all, and ${ratio(inBoth)} times on what both decide.`,
);
console.log(
  `Times are sums over tasks. ${jobs} workers, ${timeout} s a task; Node ${process.version}, ${cpus()[0]?.model}\n`,
);

const contradictions = ours.filter((row, i) => inBoth(row, i) && row.verdict !== theirs[i]!.verdict);
const errors = [...ours, ...theirs].filter(({ verdict }) => verdict === 'error');
printList('Decided by Z3 alone', ours.filter((row, i) => !isDecided(row) && isDecided(theirs[i]!)).map(nameOf));
printList(
  'Errors',
  errors.map((row) => `${nameOf(row)}: ${row.reason}`),
);
printList('WRONG, or against Z3', [...ours.filter(isWrong), ...contradictions].map(nameOf));
process.exitCode = ours.some(isWrong) || contradictions.length + errors.length > 0 || report.errors ? 1 : 0;
