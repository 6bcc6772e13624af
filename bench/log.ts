// Times the check of long logs, and of a tenth of each, with the shipped command in a process of its own.
import { spawnSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, rmSync, statSync, writeFileSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { Command } from 'commander';
import { Random } from '../oracles/random.ts';
import { wholeNumber } from './numbers.ts';
import { DIST, printTable } from './saved.ts';

const { dist, lines, only } = new Command('npx tsx bench/log.ts')
  .option('--dist <folder>', 'the build to run', DIST)
  .option('--lines <n>', 'of the longer log', wholeNumber, 1_000_000)
  .option('--only <verdict>', 'holds or violated')
  .parse()
  .opts();

const CLIENTS = 8;
const MODEL = `const N = ${CLIENTS}
enum Phase { idle, waiting, critical }
var phase[N]: Phase = idle, line: queue N of 0..N-1, owner: 0..N-1, locked = false, written = 0
action ask(i: 0..N-1) when phase[i] == idle do phase[i] := waiting, line := push(line, i)
action grant when !locked && len(line) > 0
  do phase[head(line)] := critical, owner := head(line), line := pop(line), locked := true
action write choose bytes when locked && bytes > 0 do written := written + bytes
action leave when locked do phase[owner] := idle, locked := false
action expire when locked do phase[owner] := idle, locked := false
`;

/** What a lock service would log. One lease in ten expires, which leaves no line. */
function* events(): Generator<object> {
  const random = new Random(1, 0);
  const phase: string[] = Array(CLIENTS).fill('idle');
  const line: number[] = [];
  let [owner, written] = [-1, 0];
  for (;;) {
    const i = random.integer(0, CLIENTS - 1);
    if (phase[i] === 'idle') {
      phase[i] = 'waiting';
      line.push(i);
      yield { action: 'ask', args: { i }, state: { [`phase[${i}]`]: 'waiting' } };
    } else if (owner < 0) {
      owner = line.shift()!;
      phase[owner] = 'critical';
      yield { action: 'grant', state: { owner, locked: true, phase } };
    } else if (random.percent(50)) {
      const bytes = random.integer(1, 65_536);
      written += bytes;
      yield { action: 'write', args: { bytes }, state: { written } };
    } else {
      [phase[owner], owner] = ['idle', -1];
      if (random.percent(90)) yield { action: 'leave', state: { locked: false } };
    }
  }
}

function writeLog(path: string, length: number, isWrong: boolean): void {
  const [file, source] = [openSync(path, 'w'), events()];
  let text = '';
  for (let i = 1; i <= length; i++) {
    const event = isWrong && i === length ? { state: { written: 0 } } : source.next().value;
    text += `${JSON.stringify({ time: new Date(1.7e12 + i).toISOString(), ...event })}\n`;
    if (i % 10_000 > 0 && i < length) continue;
    writeSync(file, text);
    text = '';
  }
  closeSync(file);
}

const USAGE = 'data:text/javascript,process.on("exit",()=>console.error(JSON.stringify(process.resourceUsage())))';
const folder = mkdtempSync(join(tmpdir(), 'ltl-gate-log-'));
const rows: (string | number)[][] = [['Log', 'Lines', 'Size', 'Time', 'Processor time', 'Peak memory']];
try {
  writeFileSync(join(folder, 'lock.its'), MODEL);
  for (const verdict of only ? [only] : ['holds', 'violated']) {
    for (const length of [Math.ceil(lines / 10), lines]) {
      const path = join(folder, 'lock.ndjson');
      writeLog(path, length, verdict === 'violated');
      const flags = [
        '--log',
        'lock.ndjson',
        '--hidden',
        'expire',
        '--only',
        'lock.ndjson',
        '--timeout',
        '10m',
        '--no-cache',
        '--json',
        '-',
      ];
      const started = performance.now();
      const { stdout, stderr } = spawnSync(
        process.execPath,
        ['--import', USAGE, resolve(dist, 'cli.js'), 'check', 'lock.its', ...flags],
        { cwd: folder, encoding: 'utf8' },
      );
      const seconds = (performance.now() - started) / 1000;
      const [result] = JSON.parse(stdout).results;
      if (result.verdict !== verdict || (result.divergence?.line ?? length) !== length)
        throw new Error(`wrong result: ${stderr}`);
      const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(stderr.trim().split('\n').at(-1)!);
      const [size, memory] = [statSync(path).size, maxRSS * 1024].map((bytes) => `${Math.round(bytes / 1e6)} MB`);
      rows.push([
        verdict,
        length,
        size!,
        `${seconds.toFixed(1)} s`,
        `${((userCPUTime + systemCPUTime) / 1e6).toFixed(1)} s`,
        memory!,
      ]);
    }
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
printTable(rows);
