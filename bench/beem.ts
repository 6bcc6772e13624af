// Times each model of a corpus from source to verdict, with default settings, beside SPIN on the Promela file of the same
// name, its compile step included. Needs spin and gcc.
import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { Command } from 'commander';
import type { Report } from '../src/index.ts';
import { groupBy } from '../src/logic/graph.ts';
import { DIST, isDecided, knownVerdicts, nameOf, printList, printTable, rowOf } from './saved.ts';

const command = new Command('npx tsx bench/beem.ts')
  .argument('<folder>', 'the corpus')
  .option('--dist <folder>', 'the build to time', DIST)
  .option('--only <text>', 'run the models whose name holds this', '')
  .parse();
const corpus = resolve(command.args[0]!);
const { dist, only } = command.opts();
const known = knownVerdicts(corpus);

const folder = mkdtempSync(join(tmpdir(), 'ltl-gate-beem-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));

/** Our command exits with 1 where a property is violated. */
function timed(program: string, args: readonly string[], most = 0): { seconds: number; output: string } {
  const started = performance.now();
  const { error, status, stdout, stderr } = spawnSync(program, args, {
    cwd: folder,
    encoding: 'utf8',
    timeout: 900_000,
  });
  if (error || status === null || status > most)
    throw new Error(`${program} ${args.join(' ')} failed: ${error?.message ?? stdout + stderr}`);
  return { seconds: (performance.now() - started) / 1000, output: stdout + stderr };
}

/** The seconds for all properties of the model, `well-formed` and the side questions. The cache is empty. */
function ours(model: string): { seconds: number; report: Report } {
  const flags = ['--only', model, '--cache', mkdtempSync(join(folder, 'cache-')), '--json', 'report.json'];
  const { seconds } = timed(
    process.execPath,
    [resolve(dist, 'cli.js'), 'check', join(corpus, 'ltl-gate.yml'), ...flags],
    1,
  );
  return { seconds, report: JSON.parse(readFileSync(join(folder, 'report.json'), 'utf8')) };
}

/** `no-deadlock` is its search for invalid end states, and any other property the `ltl` block of that name. */
function spin(model: string, property: string): { seconds: number; verdict: string } {
  copyFileSync(join(corpus, model.replace(/\.its$/, '.pml')), join(folder, 'model.pml'));
  const isDeadlock = property === 'no-deadlock';
  const steps = [
    timed('spin', ['-a', 'model.pml']),
    timed('gcc', ['-O2', '-w', ...(isDeadlock ? ['-DSAFETY', '-DNOCLAIM'] : []), '-o', 'pan', 'pan.c']),
    timed(join(folder, 'pan'), ['-n', '-m10000000', '-w24', ...(isDeadlock ? [] : ['-a', '-N', property])]),
  ];
  const { output } = steps.at(-1)!;
  const holds = /too small|not completed/.test(output) ? 'unknown' : 'holds';
  return {
    seconds: steps.reduce((sum, step) => sum + step.seconds, 0),
    verdict: output.includes('errors: 0') ? holds : 'violated',
  };
}

const problems: string[] = [];
const models = [...groupBy(known.keys(), (name) => name.split(':')[0]!)].filter(([model]) => model.includes(only));
const rows = models.map(([model, names]) => {
  const { seconds, report } = ours(model);
  const results = report.results.map(rowOf);
  for (const row of results.filter(
    (each) => !isDecided(each) || each.verdict !== (known.get(nameOf(each)) ?? each.verdict),
  )) {
    problems.push(`${nameOf(row)}: ${row.verdict}. ${row.reason ?? ''}`);
  }
  const other = names.map((name) => ({ name, ...spin(model, name.split(':')[1]!) }));
  for (const { name, verdict } of other)
    if (verdict !== known.get(name)) problems.push(`${name}: SPIN says ${verdict}`);
  const decided = results.filter((row) => isDecided(row) && known.has(nameOf(row))).length;
  return {
    model,
    properties: names.length,
    decided,
    seconds,
    spin: other.reduce((sum, each) => sum + each.seconds, 0),
  };
});

const total = (key: 'properties' | 'decided' | 'seconds' | 'spin'): number =>
  rows.reduce((sum, row) => sum + row[key], 0);
const all = {
  model: 'all',
  properties: total('properties'),
  decided: total('decided'),
  seconds: total('seconds'),
  spin: total('spin'),
};
printTable([
  ['Model', 'Decided', 'Time', "SPIN's time", 'Ratio'],
  ...[...rows, all].map((row) => [
    row.model,
    `${row.decided} of ${row.properties}`,
    `${row.seconds.toFixed(1)} s`,
    `${row.spin.toFixed(1)} s`,
    (row.seconds / row.spin).toFixed(2),
  ]),
]);
printList('Undecided, or against known.tsv', problems);
process.exitCode = problems.length > 0 || rows.length === 0 ? 1 : 0;
