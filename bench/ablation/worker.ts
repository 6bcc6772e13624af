import { parentPort } from 'node:worker_threads';
import { Decision } from '../../src/decide/decide.ts';
import type { Engine } from '../../src/engines/engine.ts';
import { schedule } from '../../src/engines/schedule.ts';
import type { Check } from '../../src/gate/check.ts';
import { workspaceOf } from '../../src/gate/files/workspace.ts';
import { matcherOf } from '../../src/gate/manifest/only.ts';
import { planOf } from '../../src/gate/manifest/plan.ts';
import { messageOf } from '../../src/gate/messages.ts';
import { prepare, survey } from '../../src/gate/prepare.ts';
import type { Verdict } from '../../src/index.ts';
import { loadZ3, withZ3 } from '../../src/smt/z3.ts';
import { switches, type Use } from './switches.ts';

export interface Job {
  readonly check: Check;
  readonly seconds: number;
  /** Engines and parts. */
  readonly off: readonly string[];
}

export type Request = Job | { readonly folder: string; readonly only: readonly string[] };

export interface Answer {
  readonly verdict: Verdict;
  readonly seconds: number;
  /** The engine that decided, and those of its parts that found something on the way. */
  readonly engine?: string;
  readonly parts: readonly string[];
  readonly technique?: string;
  readonly notes?: readonly string[];
}

const z3 = await loadZ3();

async function checksOf(folder: string, only: readonly string[]): Promise<Check[]> {
  const plan = await planOf(workspaceOf({}), { manifest: folder, only }, ({ question }) =>
    survey(question.source).catch(messageOf),
  );
  const matching = matcherOf(only);
  return plan.checks.filter((check) => matching(check).length > 0);
}

function cpuSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

// The engines take turns by this clock, so a busy machine would start the late ones too soon.
performance.now = () => 1000 * cpuSeconds();

async function decide({ check, seconds, off }: Job): Promise<Omit<Answer, 'seconds'>> {
  const end = cpuSeconds() + seconds;
  const { task, hints } = await prepare(check.question);
  const proposers = new Map<string, { engine: string; uses: Use[] }>();
  const watched = (engine: Engine): Engine => ({
    ...engine,
    *search(context) {
      const uses: Use[] = [];
      switches.uses = uses;
      for (const proposal of engine.search(context)) {
        if (proposal !== undefined) proposers.set(proposal.technique, { engine: engine.name, uses });
        switches.uses = [];
        yield proposal;
        switches.uses = uses;
      }
    },
  });
  switches.off = off;
  const slots = schedule(task).flatMap((slot) =>
    off.includes(slot.engine.name) ? [] : { ...slot, engine: watched(slot.engine) },
  );
  const decision = new Decision(task, { solvers: z3, slots, hints, wanted: () => cpuSeconds() < end });
  const outcome = await withZ3(z3, () => decision.run());
  if (outcome.verdict === 'unknown') return { verdict: 'unknown', parts: [], notes: outcome.notes };
  const { verdict, technique, evidence } = outcome;
  const { engine, uses = [] } = proposers.get(technique) ?? {};
  const steps = new Set<unknown>(evidence.kind === 'proof' ? evidence.steps : []);
  const parts = uses.filter(({ step }) => step === undefined || steps.size === 0 || steps.has(step));
  return { verdict, engine, technique, parts: [...new Set(parts.map(({ part }) => part))] };
}

async function answer(request: Request): Promise<Answer | Check[]> {
  if ('only' in request) return request.only.length === 0 ? [] : checksOf(request.folder, request.only);
  const started = cpuSeconds();
  const found = await decide(request).catch((error) => ({
    verdict: 'error' as const,
    parts: [],
    notes: [messageOf(error)],
  }));
  z3.release();
  return { ...found, seconds: Number((cpuSeconds() - started).toFixed(3)) };
}

parentPort!.on('message', async (request: Request) => parentPort!.postMessage(await answer(request)));
