import { join } from 'node:path';
import { expect, test } from 'vitest';
import { excerptOf } from '../../src/gate/manifest/excerpt.ts';
import { perform } from '../../src/gate/workers/job/perform.ts';
import type { Finding } from '../../src/gate/workers/protocol.ts';
import { SolverCrash } from '../../src/smt/solver.ts';
import { loadZ3 } from '../../src/smt/z3.ts';
import { PUMP, project } from '../support/project.ts';

const z3 = await loadZ3();

/** The solver's heap is full from when `isFull` says so. */
async function lastFinding(isFull: (latest?: Finding) => boolean) {
  const question = {
    source: { file: 'pump.its', path: join(project({ 'pump.its': PUMP }), 'pump.its') },
    ltl: excerptOf('', 'G (at(busy) -> F low)'),
    init: [excerptOf('', 'x > 0')],
    assume: [],
    invariants: [],
  };
  let latest: Finding | undefined;
  const create = () => {
    if (isFull(latest)) throw new SolverCrash('unreachable', false);
    return z3.create();
  };
  const assignment = { kind: 'decide', seat: 0, question, timeout: 60, flags: new Int32Array(3) } as const;
  const damaged = await perform(assignment, {
    z3: { ...z3, create },
    post: (message) => {
      if (message.kind === 'finding') latest = message.finding;
    },
  });
  return { damaged, ...latest };
}

test('a solver that crashes gives a fault, and retires the worker', async () => {
  expect(await lastFinding(() => true)).toMatchObject({ damaged: true, verdict: 'unknown', fault: true });
});

test('a crash after the proof keeps the proof, with a warning', async () => {
  const finding = await lastFinding((latest) => latest?.verdict === 'holds');
  expect(finding).toMatchObject({ damaged: true, verdict: 'holds' });
  expect(finding.warnings![0]!.message).toMatch(/vacuously/);
});
