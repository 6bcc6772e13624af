// How enumeration's time and memory grow, up to ten million states: `tsx bench/states.ts [philosophers...]`.
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { decide } from '../src/decide/decide.ts';
import { alone, solvers, taskOf } from '../test/support/check.ts';
import { printTable } from './saved.ts';

const MEMORY = 2 * 2 ** 30;

const { values, positionals } = parseArgs({
  // `G (eating[0] -> F !eating[0])` also needs the search for fair cycles.
  options: { ltl: { type: 'string', default: 'G safe' } },
  allowPositionals: true,
});
const sizes = positionals.length > 0 ? positionals.map(Number) : [11, 12, 13, 14];
const model = readFileSync(new URL('protocols/philosophers.its', import.meta.url), 'utf8');

function rowOf(size: number): (string | number)[] {
  const task = taskOf(model.replace(/const N = \d+/, `const N = ${size}`), values.ltl);
  const before = process.cpuUsage();
  const outcome = decide(task, { solvers, slots: [alone('enumeration')], wanted: () => true, memory: MEMORY });
  const { user, system } = process.cpuUsage(before);
  const peak = 1024 * process.resourceUsage().maxRSS;
  if (outcome.verdict !== 'holds' || outcome.evidence.kind !== 'enumeration') throw new Error(`${size} is undecided`);
  const { states } = outcome.evidence;
  if (peak > MEMORY * Math.max(1, states / 1e7)) process.exitCode = 1;
  const [seconds, each] = [(user + system) / 1e6, (user + system) / states];
  return [
    size,
    states.toLocaleString('en-US'),
    `${seconds.toFixed(1)} s`,
    `${each.toFixed(1)} µs`,
    `${Math.round(peak / 2 ** 20)} MB`,
  ];
}

// The peak is the process's own, so the sizes have to rise.
const rows: (string | number)[][] = [];
for (const size of sizes.toSorted((a, b) => a - b)) {
  rows.push(rowOf(size));
  // The last space is held weakly, and so at least until the event loop turns.
  await new Promise(setImmediate);
}
printTable([['Philosophers', 'States', 'Processor time', 'For each state', 'Peak memory'], ...rows]);
