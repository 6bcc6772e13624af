// Times the ticket lock of examples/ for several numbers of clients: `tsx bench/ticket-lock.ts [clients...]`.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { DIST, printTable, shipped } from './saved.ts';

const { values, positionals } = parseArgs({
  options: {
    dist: { type: 'string', default: DIST },
    timeout: { type: 'string', default: '120' },
    jobs: { type: 'string', default: '2' },
  },
  allowPositionals: true,
});
const sizes = positionals.length > 0 ? positionals.map(Number) : [3, 4, 5];
const example = readFileSync(new URL('../examples/ticket-lock.its', import.meta.url), 'utf8');

function propertiesFor(clients: number): Record<string, string> {
  const inside = Array.from({ length: clients }, (_, i) => `client[${i}]@critical`);
  const clashes = inside.flatMap((first, i) => inside.slice(i + 1).map((second) => `${first} && ${second}`));
  return {
    'Mutual exclusion': `G !(${clashes.join(' || ')})`,
    'No starvation': 'G (client[0]@waiting -> F client[0]@critical)',
  };
}

const { check } = await shipped(values.dist);
const cwd = mkdtempSync(join(tmpdir(), 'ltl-gate-ticket-lock-'));
const rows: (string | number)[][] = [['Clients', ...Object.keys(propertiesFor(2))]];
for (const clients of sizes) {
  writeFileSync(join(cwd, 'lock.its'), example.replace(/const N = \d+/, `const N = ${clients}`));
  const row: (string | number)[] = [clients];
  for (const ltl of Object.values(propertiesFor(clients))) {
    const limits = { timeout: Number(values.timeout), jobs: Number(values.jobs) };
    const [result] = (await check({ cwd, inline: { model: 'lock.its', ltl: [ltl] }, vacuity: false, ...limits }))
      .results;
    if (result?.verdict !== 'holds') process.exitCode = 1;
    row.push(result?.verdict === 'holds' ? `${result.seconds.toFixed(2)} s` : (result?.verdict ?? 'error'));
  }
  rows.push(row);
}
rmSync(cwd, { recursive: true });
printTable(rows);
