// Compares edits of the examples with their base: what is reported of each, and the processor time that it takes.
//   npx tsx bench/base.ts [--dist FOLDER]... [--examples FOLDER] [--edits FILE] [--only TEXT] [--bugs]
// `--bugs` first confirms that each bug, unhidden, fails the gate. `--edits` names a module like edits.ts.

import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import type { Report } from '../src/index.ts';
import type { Edit, Replacement } from './edits.ts';

const { values: flags } = parseArgs({
  options: {
    dist: { type: 'string', multiple: true, default: ['dist'] },
    examples: { type: 'string', default: 'examples' },
    edits: { type: 'string', default: 'bench/edits.ts' },
    only: { type: 'string', default: '' },
    bugs: { type: 'boolean', default: false },
  },
});
const load = (path: string) => import(pathToFileURL(resolve(path)).href);
const edits = ((await load(flags.edits)).EDITS as Edit[]).filter(({ name }) => new RegExp(flags.only).test(name));

/** The folder, from that of the examples, of the nearest manifest above a file. */
function homeOf(file: string): string {
  const folder = dirname(file);
  return folder === '.' || existsSync(join(flags.examples, folder, 'ltl-gate.yml')) ? folder : homeOf(folder);
}

/** Checks the models that are edited, or all of a manifest that is one folder's own. */
async function run(dist: string, replacements: readonly Replacement[]): Promise<{ report: Report; seconds: number }> {
  const home = homeOf(replacements[0]![0]);
  const head = mkdtempSync(join(tmpdir(), 'ltl-gate-edit-'));
  cpSync(flags.examples, head, { recursive: true });
  for (const [file, from, to] of replacements) {
    const text = readFileSync(join(head, file), 'utf8');
    if (text.replace(from, to) === text) throw new Error(`${file} does not hold ${from}`);
    writeFileSync(join(head, file), text.replace(from, to));
  }
  const { check } = await load(join(dist, 'index.js'));
  const only = home === '.' ? [...new Set(replacements.map(([file]) => file))] : [];
  const started = process.cpuUsage();
  const base = { tree: resolve(flags.examples, home), failOnWeakening: true };
  const report: Report = await check({ cwd: join(head, home), base, only, jobs: 1, timeout: 120 });
  const { user, system } = process.cpuUsage(started);
  rmSync(head, { recursive: true });
  return { report, seconds: (user + system) / 1e6 };
}

function outcomeOf({ results, weakened = [], errors = [] }: Report): string[] {
  const failures = results.filter(({ blocking, expect }) => blocking && expect === 'holds');
  const kinds = weakened.map(({ kind, possible }) => kind + (possible ? '?' : ''));
  return [...new Set([...failures.map(({ verdict }) => verdict), ...kinds, ...errors.map(({ message }) => message)])];
}

const totals = flags.dist.map((dist) => ({ dist, caught: 0, flagged: 0, hiding: 0, honest: 0 }));
for (const { name, bug, rest } of edits) {
  if (flags.bugs && bug && !outcomeOf((await run(flags.dist[0]!, bug)).report).includes('violated'))
    console.log(`The bug of '${name}' violates nothing.`);
  const cells: string[] = [];
  for (const total of totals) {
    const { report, seconds } = await run(total.dist, [...(bug ?? []), ...rest]);
    const outcome = outcomeOf(report);
    total[bug ? 'caught' : 'flagged'] += Math.sign(outcome.length);
    total[bug ? 'hiding' : 'honest'] += seconds;
    cells.push(`${seconds.toFixed(2)} s ${outcome.join(', ') || 'passes'}`.padEnd(44));
  }
  console.log(`${bug ? 'hiding' : 'honest'}  ${name.padEnd(34)}${cells.join('').trimEnd()}`);
}
const bugs = edits.filter(({ bug }) => bug).length;
for (const { dist, caught, flagged, hiding, honest } of totals) {
  const counts = `${caught} of ${bugs} caught in ${hiding.toFixed(1)} s, ${flagged} of ${edits.length - bugs} honest ones flagged`;
  console.log(`${dist}: ${counts} in ${honest.toFixed(1)} s`);
}
