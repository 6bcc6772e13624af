import { EVERY_PROPERTY, possibly } from '../gate/baseline/change.ts';
import { causeOf } from '../gate/messages.ts';
import type { GateOptions, GateRun } from '../gate/options.ts';
import type { Report } from '../gate/report.ts';
import { runGate } from '../gate/run.ts';
import { conclude, withError } from '../gate/status.ts';
import { withShard } from './artifacts.ts';
import { demandHead } from './base/checkout.ts';
import { baseCommit } from './base/commit.ts';
import { copyOfCommit } from './base/tree.ts';
import { openCache } from './cache/evidence.ts';
import type { Job } from './job.ts';
import { progressIn } from './progress.ts';

/** Nobody waits for a scheduled run. */
const SCHEDULE_TIMEOUT_FACTOR = 5;

/** Checks the manifest, with the base commit and the cache that the event calls for. */
export async function verify(job: Job): Promise<GateRun> {
  const { context, inputs, log, root, signal } = job;
  const { kind } = context.event;
  const started = Date.now();
  await demandHead(job);
  const { base, unseen = [], failure } = await findBase(job);

  const { shard } = inputs;
  const cacheName = withShard(job.id, shard);
  const caches = inputs.cache && kind !== 'schedule' && kind !== 'merge-queue';
  const cache = caches ? await log.attempt('open the cache', () => openCache(cacheName, context, log)) : undefined;

  log.info(`Checking ${job.manifest}`);
  const { report, evidence } = await withoutRuntimeTokens(() =>
    runGate({
      manifest: job.manifest,
      cwd: root,
      root,
      timeout: inputs.timeout,
      timeoutFactor: kind === 'schedule' ? SCHEDULE_TIMEOUT_FACTOR : 1,
      deadline: inputs.deadline && Math.max(0.001, inputs.deadline - (Date.now() - started) / 1000),
      cache: cache?.folder,
      shard,
      base,
      signal,
      memory: inputs.memory,
      ...progressIn(log),
    }),
  );
  if (cache && !signal.aborted) await log.attempt('save the evidence cache', cache.save);
  const run = {
    report: { ...withUnseen(job, report, unseen), origin: { commit: job.checkedOut, run: context.runUrl } },
    evidence,
  };
  if (failure === undefined || !inputs.failOnWeakening) return run;
  const message = `'fail-on-weakening' is set, but the base commit could not be read: ${failure}`;
  return { ...run, report: withError(run.report, { message, fault: true }) };
}

/** Such a submodule may have held the manifest, or a model that a glob names, and then no property would be missed. */
function withUnseen({ inputs }: Job, report: Report, submodules: readonly string[]): Report {
  if (submodules.length === 0 || (inputs.shard?.index ?? 1) > 1) return report;
  const { passed: _, weakened = [], ...rest } = report;
  const message = 'This submodule is at another commit, and its files in the base cannot be read.';
  const each = { property: EVERY_PROPERTY, ...possibly('reworded', message), blocking: inputs.failOnWeakening };
  return conclude({ ...rest, weakened: [...submodules.map((model) => ({ model, ...each })), ...weakened] });
}

async function findBase(
  job: Job,
): Promise<{ base?: GateOptions['base']; unseen?: readonly string[]; failure?: string }> {
  const { context, history, inputs, log, notices } = job;
  try {
    const commit = await baseCommit(context, job.checkedOut, history);
    if (commit === undefined) {
      if (inputs.failOnWeakening) notices.push("This event has no base commit, so 'fail-on-weakening' has no effect.");
      return {};
    }
    const { tree, unseen } = await copyOfCommit(job, commit);
    log.info(`Comparing with ${commit}`);
    return { base: { tree, blockExisting: inputs.failOnExisting, failOnWeakening: inputs.failOnWeakening }, unseen };
  } catch (error) {
    const failure = causeOf(error);
    const notice = `Could not read the base commit (${failure}), for which the token needs 'contents: read'. Every failure counts as new, and weakened properties cannot be seen.`;
    log.annotate('warning', notice);
    notices.push(notice);
    return { failure };
  }
}

/** Workers copy the environment, and have no use for the runner's own tokens. */
async function withoutRuntimeTokens<T>(work: () => Promise<T>): Promise<T> {
  const tokens = Object.entries(process.env).filter(([name]) => /^ACTIONS_.*TOKEN$/.test(name));
  for (const [name] of tokens) delete process.env[name];
  try {
    return await work();
  } finally {
    Object.assign(process.env, Object.fromEntries(tokens));
  }
}
