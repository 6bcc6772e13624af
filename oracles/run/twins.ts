// Checks that one program gets the same verdicts in two formats.
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { Command } from 'commander';
import { parse as parseYaml, stringify } from 'yaml';
import { DIST, isDecided, nameOf, printList, type Row, readRows, rowOf, shipped } from '../../bench/saved.ts';
import { cancellation, parsedBy } from '../../src/cli/flags.ts';
import { showProgress } from '../../src/cli/progress.ts';
import { parseDuration } from '../../src/gate/manifest/duration.ts';
import type { Shard } from '../../src/gate/options.ts';
import { parseShard } from '../../src/gate/shards/shard.ts';

interface Flags {
  dist: string;
  timeout: number;
  jobs?: number;
  shard?: Shard;
}

/** Some sources have their extension twice. */
const withoutExtension = (path: string): string => path.replace(/(\.\w+)\1?$/, '');

/** Twins have the same file name but for the extension, and `depth` equal folders above it. */
function compare(rows: readonly Row[], others: readonly Row[], depth: number): void {
  const stem = ({ model, property }: Row): string =>
    `${withoutExtension(model)
      .split('/')
      .slice(-1 - depth)
      .join('/')}:${property}`;
  const twins = new Map(others.map((row) => [stem(row), row]));
  const pairs = rows.flatMap((row) => (twins.has(stem(row)) ? [[row, twins.get(stem(row))!] as const] : []));
  const line = ([a, b]: readonly [Row, Row]): string =>
    `${nameOf(a)}: ${a.verdict}, but its twin: ${b.verdict}. ${a.reason ?? b.reason ?? ''}`;
  const differing = pairs.filter(([a, b]) => a.verdict !== b.verdict);
  const contradicting = differing.filter((pair) => pair.every(isDecided));
  const agreeing = pairs.filter(([a, b]) => a.verdict === b.verdict && isDecided(a));
  printList('Not decided alike', differing.filter((pair) => !pair.every(isDecided)).map(line));
  printList('CONTRADICTING', contradicting.map(line));
  console.log(
    `${pairs.length} pairs of ${rows.length} tasks: ${agreeing.length} decided alike, ${contradicting.length} contradicting.`,
  );
  process.exitCode = contradicting.length > 0 || agreeing.length === 0 ? 1 : 0;
}

/** Asks each C source what the `ltl` corpus asks of its translation, with the same `init`. */
async function askSources(corpus: string, saved: string, { dist, timeout, jobs, shard }: Flags): Promise<void> {
  const { models } = parseYaml(readFileSync(join(corpus, 'ltl', 'ltl-gate.yml'), 'utf8'));
  const sources = readdirSync(join(corpus, 'c', 'models')).map((name) => [
    resolve(corpus, 'c', 'models', name),
    models[`models/${withoutExtension(name)}.t2`],
  ]);
  const folder = mkdtempSync(join(tmpdir(), 'ltl-gate-twins-'));
  writeFileSync(join(folder, 'ltl-gate.yml'), stringify({ models: Object.fromEntries(sources) }));
  const { check } = await shipped(dist);
  const progress = showProgress(process.stderr);
  const report = await check({
    manifest: folder,
    timeout,
    jobs,
    shard,
    vacuity: false,
    signal: cancellation(),
    onProgress: progress.update,
  });
  progress.stop();
  rmSync(folder, { recursive: true });
  printList('Errors', report.errors?.map(({ message }) => message) ?? []);
  compare(report.results.map(rowOf), readRows(saved), 0);
}

const program = new Command('npx tsx oracles/run/twins.ts');
program
  .command('ari <saved-ari-run> <saved-termination-run>')
  .description('compare .ari verdicts with those of their .smt2 twins')
  .action((ari: string, smt2: string) => compare(readRows(ari), readRows(smt2), 1));
program
  .command('c <corpus> <saved-ltl-run>')
  .description("check the formulas of <corpus>/ltl on the sources in <corpus>/c, and compare with their .t2 twins'")
  .option('--dist <folder>', 'the build to run', DIST)
  .option('--timeout <time>', 'for each task', parsedBy(parseDuration), 10)
  .option('--jobs <n>', 'workers', Number)
  .option('--shard <i/n>', 'run every nth task, as a sample', parsedBy(parseShard))
  .action(askSources);
await program.parseAsync();
