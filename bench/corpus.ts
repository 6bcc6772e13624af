// Runs a corpus (a folder with ltl-gate.yml and known.tsv) through the shipped library.
import { availableParallelism, cpus } from 'node:os';
import { Command } from 'commander';
import { cancellation, parsedBy, repeated } from '../src/cli/flags.ts';
import { showProgress } from '../src/cli/progress.ts';
import { writeAtomically } from '../src/gate/files/write.ts';
import { parseDuration } from '../src/gate/manifest/duration.ts';
import { matcherOf } from '../src/gate/manifest/only.ts';
import { parseShard } from '../src/gate/shards/shard.ts';
import {
  DIST,
  isDecided,
  knownVerdicts,
  nameOf,
  printList,
  printTable,
  type Row,
  readRows,
  rowOf,
  shipped,
} from './saved.ts';

const command = new Command('npm run bench --')
  .argument('<folder>', 'the corpus')
  .option('--dist <folder>', 'the build to run', DIST)
  .option('--timeout <time>', 'for each task', parsedBy(parseDuration), 10)
  .option('--jobs <n>', 'workers', Number, availableParallelism())
  .option('--only <pattern>', 'as for check (repeatable)', repeated)
  .option('--shard <i/n>', 'run every nth task, as a sample', parsedBy(parseShard))
  .option('--cache <folder>', 'keep evidence, to compare a warm run with a cold one')
  .option('--save <file>', 'write the result of each task')
  .option('--undecided <file>', 'run only the tasks that this saved run left undecided')
  .option('--decided <file>', 'run only the tasks that this saved run decided')
  .option('--compare <file>', 'list the verdicts and traces that differ from this saved run')
  .option('--list', 'list the undecided and the slowest tasks')
  .parse();
const [folder] = command.args as [string];
const flags = command.opts();
const known = knownVerdicts(folder);
const knownLines = knownVerdicts(folder, 'line');

function isWrong(row: Row): boolean {
  const differs = (table: Map<string, string>, found: string): boolean => (table.get(nameOf(row)) ?? found) !== found;
  return isDecided(row) && (differs(known, row.verdict) || differs(knownLines, `${row.line}`));
}

function meanTime(rows: readonly Row[]): string {
  return rows.length === 0 ? '-' : `${(rows.reduce((sum, row) => sum + row.seconds, 0) / rows.length).toFixed(3)} s`;
}

function summary(name: string, rows: readonly Row[]): (string | number)[] {
  const count = (verdict: string): number => rows.filter((row) => row.verdict === verdict).length;
  const decided = rows.filter(isDecided);
  const split = `${decided.length} (${count('holds')} + ${count('violated')})`;
  const wrong = rows.filter(isWrong).length;
  return [name, rows.length, split, wrong, count('unknown'), count('error'), meanTime(decided), meanTime(rows)];
}

function groups(rows: readonly Row[], key: (row: Row) => string): [string, Row[]][] {
  return [...new Set(rows.map(key))].map((name) => [name, rows.filter((row) => key(row) === name)]);
}

/** Returns how many verdicts contradict the saved ones. */
function compare(rows: readonly Row[], saved: readonly Row[]): number {
  const before = new Map(saved.map((row) => [nameOf(row), row]));
  const differing = (test: (old: Row, row: Row) => boolean): string[] =>
    rows.flatMap((row) => {
      const old = before.get(nameOf(row));
      return old && test(old, row)
        ? `${nameOf(row)}: ${old.verdict} in ${old.seconds} s, now ${row.verdict} in ${row.seconds} s`
        : [];
    });
  const lists = {
    'Contradicting verdicts': differing((old, row) => isDecided(old) && isDecided(row) && old.verdict !== row.verdict),
    'No longer decided': differing((old, row) => isDecided(old) && !isDecided(row)),
    'Newly decided': differing((old, row) => !isDecided(old) && isDecided(row)),
    'Different traces': differing((old, row) => old.verdict === row.verdict && old.trace !== row.trace),
  };
  for (const [title, lines] of Object.entries(lists)) printList(title, lines);
  if (Object.values(lists).flat().length === 0) console.log('No verdict or trace differs from the saved run.\n');
  return lists['Contradicting verdicts'].length;
}

function tasks(): string[] | undefined {
  const path = flags.undecided ?? flags.decided;
  if (path === undefined) return flags.only;
  const matching = matcherOf(flags.only ?? ['*']);
  const rows = readRows(path).filter((row) => isDecided(row) === (flags.undecided === undefined));
  const chosen = rows.filter((row) => matching(row).length > 0);
  if (chosen.length === 0) command.error(`${path} has no such task`);
  return chosen.map(nameOf);
}

const saved = flags.compare === undefined ? undefined : readRows(flags.compare);
const { check } = await shipped(flags.dist);
const { timeout, jobs, cache, shard } = flags;
const only = tasks();
const progress = showProgress(process.stderr);
const report = await check({
  manifest: folder,
  timeout,
  jobs,
  cache,
  shard,
  only,
  vacuity: false,
  signal: cancellation(),
  onProgress: progress.update,
});
progress.stop();
const rows = report.results.map(rowOf);
if (flags.save) await writeAtomically(flags.save, `[\n${rows.map((row) => JSON.stringify(row)).join(',\n')}\n]\n`);

printTable([
  ['Formula', 'Tasks', 'Decided (holds + violated)', 'Wrong', 'Unknown', 'Error', 'Mean, decided', 'Mean, all'],
  ...groups(rows, (row) => row.property).map(([name, group]) => summary(name, group)),
  summary('all', rows),
]);
printTable([
  ['Technique', 'Decided', 'Mean'],
  ...groups(rows.filter(isDecided), (row) => `${row.verdict}: ${row.technique}`)
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([name, group]) => [name, group.length, meanTime(group)]),
]);
const described = (row: Row): string =>
  `${nameOf(row)}: ${row.verdict}${row.line ? ` at line ${row.line}` : ''} in ${row.seconds} s. ${row.reason ?? row.technique}`;
const broken = rows.filter((row) => row.fault || row.verdict === 'error');
if (flags.list) {
  printList('Undecided', rows.filter((row) => row.verdict === 'unknown' && !row.fault).map(described));
  printList(
    'Slowest decided',
    rows
      .filter(isDecided)
      .sort((a, b) => b.seconds - a.seconds)
      .slice(0, 20)
      .map(described),
  );
}
printList('Errors and faults', [...(report.errors ?? []).map(({ message }) => message), ...broken.map(described)]);
printList('WRONG', rows.filter(isWrong).map(described));
const contradictions = saved === undefined ? 0 : compare(rows, saved);

const megabytes = (bytes: number): string => `${Math.round(bytes / 2 ** 20)} MiB`;
console.log(
  `${report.seconds} s in all, with ${jobs} workers and ${timeout} s a task; Node ${process.version}, ${cpus()[0]?.model}`,
);
console.log(
  `Peak memory: ${megabytes(report.peakWorkerMemory ?? 0)} in one worker's heaps, ${megabytes(process.resourceUsage().maxRSS * 1024)} resident for the whole process`,
);
process.exitCode = rows.some(isWrong) || contradictions > 0 || report.errors || report.interrupted ? 1 : 0;
