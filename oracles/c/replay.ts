// Compiles the file that replays a violation with the program's sources, and says what happens.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Replay } from '../../src/formats/inspection.ts';
import { renderReplay } from '../../src/report/program.ts';

/** A run that ends takes milliseconds, and this much processor time means that it does not. */
const ENDLESS_SECONDS = 2;

export interface Replayed {
  readonly ending: 'fails' | 'ends' | 'goes on' | 'does not compile';
  readonly output: string;
}

export function replay(file: Replay, cwd: string): Replayed {
  const folder = mkdtempSync(join(tmpdir(), 'ltl-gate-replay-'));
  try {
    const [source, binary] = [join(folder, 'replay.c'), join(folder, 'replay')];
    writeFileSync(source, renderReplay('a property', file, source));
    const built = spawnSync('gcc', [...file.arguments, source, '-o', binary], { cwd, encoding: 'utf8' });
    if (built.status !== 0) return { ending: 'does not compile', output: built.stderr };
    const script = `ulimit -c 0; ulimit -S -t ${ENDLESS_SECONDS}; exec "$0"`;
    const env = { ...process.env, ASAN_OPTIONS: 'symbolize=0' };
    const { status, signal, stdout, stderr } = spawnSync('sh', ['-c', script, binary], { encoding: 'utf8', env });
    return { ending: signal === 'SIGXCPU' ? 'goes on' : status === 0 ? 'ends' : 'fails', output: stdout + stderr };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
