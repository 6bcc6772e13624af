import { decideLog } from '../../src/decide/log.ts';
import { describeDivergence } from '../../src/explain/log/divergence.ts';
import { readIts } from '../../src/formats/its/read.ts';
import { excerptOf } from '../../src/gate/manifest/excerpt.ts';
import { prepareLog } from '../../src/gate/prepare-log.ts';
import { lazyZ3, withZ3 } from '../../src/smt/z3.ts';
import { sourceOf } from '../../src/syntax/source.ts';

export const z3 = lazyZ3();

export const step = (action, args?, state?) => ({ action, args, state });
export const ndjson = (lines) => lines.map((line) => `${JSON.stringify(line)}\n`).join('');

/** `log` is a list of lines, a text or bytes. They come in small chunks, so that every character meets a boundary. */
export function logOf(text, log, hidden = [], file = 'a.ndjson') {
  const model = readIts(sourceOf('m.its', text));
  const bytes = Buffer.from(Array.isArray(log) ? ndjson(log) : log);
  const size = bytes.length > 2000 ? 4096 : 2;
  function* chunks() {
    for (let i = 0; i < bytes.length; i += size) yield Buffer.from(bytes.subarray(i, i + size));
  }
  return {
    model,
    ...prepareLog(
      model,
      { file, chunks },
      hidden.map((name) => excerptOf('--hidden', name)),
    ),
  };
}

/** The kernel's decision, with the line of a divergence and the sentences that explain it. */
export function follow(...args: Parameters<typeof logOf>) {
  const log = logOf(...args);
  return withZ3(z3, () => {
    const decision = decideLog(log.task, z3, { pulse: () => {} });
    if (typeof decision === 'string') throw new Error(decision);
    const { divergence } = decision;
    const run =
      divergence && describeDivergence({ model: log.model, textAt: () => '' }, log, divergence).counterexample;
    return {
      ...decision,
      line: divergence?.event.line,
      run,
      why: run?.waiting.map(({ message }) => message).join(' '),
    };
  }).finally(z3.release);
}

export const LOCK = `const N = 3
enum Phase { idle, waiting, critical }
var phase[N]: Phase = idle, owner: 0..N-1, locked = false, served = 0, line: queue N of 0..N-1
define busy = len(line) > 0
action ask(i: 0..N-1) when phase[i] == idle do phase[i] := waiting, line := push(line, i)
action grant when !locked && len(line) > 0
  do phase[head(line)] := critical, owner := head(line), line := pop(line), locked := true
action leave choose work when locked && work > served do phase[owner] := idle, locked := false, served := work
action expire when locked do phase[owner] := idle, locked := false
`;

export const REGISTER = `enum Stage { idle, pending, done, lost, gone }
var value = 0, stage[16]: Stage = idle
action write(c: 0..15) when stage[c] == idle do stage[c] := pending
action apply(c: 0..15) when stage[c] == pending do stage[c] := done, value := c + 1
action timeout(c: 0..15) when stage[c] == pending do stage[c] := lost
action applyLate(c: 0..15) when stage[c] == lost do stage[c] := gone, value := c + 1
action read choose v when v == value
`;
