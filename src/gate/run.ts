import { resolve } from 'node:path';
import { unlessEmpty } from '../logic/lists.ts';
import { InputError } from '../syntax/diagnostic.ts';
import { compareWithBase } from './baseline/compare.ts';
import type { Decided } from './baseline/property.ts';
import { EvidenceCache } from './cache/cache.ts';
import type { Check } from './check.ts';
import { withCompanions } from './companions.ts';
import { relativePath, workspaceOf } from './files/workspace.ts';
import { MAX_SECONDS } from './manifest/duration.ts';
import { standsForEmbedded } from './manifest/embedded.ts';
import { matcherOf } from './manifest/only.ts';
import { type Plan, planOf } from './manifest/plan.ts';
import { messageOf } from './messages.ts';
import { ModelInfos } from './model-info.ts';
import type { GateOptions, GateRun } from './options.ts';
import type { EvidenceFile, Message } from './report.ts';
import { decideCheck, resultOf, surveyorOf } from './result.ts';
import { type Findings, withPool } from './session.ts';
import { describeShard, inputsDigest, inShard } from './shards/shard.ts';
import { withUntaken } from './untaken.ts';
import type { Pool } from './workers/pool.ts';

/** A model that cannot tell its properties may have any that `only` names among the `known` ones. */
function chooserOf(only: readonly string[], known: readonly Check[]): (check: Check) => boolean {
  if (only.length === 0) return () => true;
  const matching = matcherOf(only);
  const isNamed = (check: Pick<Check, 'model' | 'property'>): boolean => matching(check).length > 0;
  const names = [...new Set(known.filter(isNamed).map(({ property }) => property))];
  return (check) =>
    isNamed(check) || (standsForEmbedded(check) && names.some((property) => isNamed({ model: check.model, property })));
}

/** Applies `only`, and the options that override the manifest. */
function select(
  checks: readonly Check[],
  plan: Plan,
  { only = [], timeout, timeoutFactor = 1, vacuity }: GateOptions,
): Check[] {
  const selected = withCompanions(checks)
    .filter(chooserOf(only, plan.checks))
    .map((check) => ({
      ...check,
      timeout: timeout ?? Math.min(check.timeout * timeoutFactor, MAX_SECONDS),
      vacuity: vacuity ?? check.vacuity,
    }));
  const able = selected.filter((check) => check.vacuity && check.question.log === undefined);
  const inspectors = new Map(able.map((check) => [check.model, check]));
  return selected.map((check) => ({ ...check, inspectModel: inspectors.get(check.model) === check }));
}

function evidenceFileOf({ result: { model, property, verdict }, evidence }: Decided): EvidenceFile[] {
  if (evidence === undefined || (verdict !== 'holds' && verdict !== 'violated')) return [];
  return [{ format: 'ltl-gate-evidence', version: 1, model, property, verdict, evidence: JSON.parse(evidence[0]) }];
}

const SEARCH_PROGRESS_MS = 1000;

function watchSearches(pool: Pool, checks: readonly Check[], listener: GateOptions['onSearch']): NodeJS.Timeout {
  const byQuestion = new Map(checks.map((check) => [check.question, check]));
  const tell = (): void => {
    const searches = pool.searches.flatMap(({ job, advance }) => {
      const check = byQuestion.get(job.question);
      return check === undefined ? [] : { model: check.model, property: check.property, ...advance };
    });
    // What only shows progress must not end the run.
    Promise.resolve(searches)
      .then(listener)
      .catch(() => {});
  };
  return setInterval(tell, SEARCH_PROGRESS_MS).unref();
}

async function gate(pool: Pool, options: GateOptions, evidence: EvidenceFile[]): Promise<Findings> {
  const workspace = workspaceOf(options);
  const plan = await planOf(workspace, options, surveyorOf(pool));
  const manifest = plan.path && relativePath(workspace.cwd, plan.path);
  if (plan.errors.length > 0)
    return {
      results: [],
      manifest,
      errors: [...plan.errors],
      warnings: unlessEmpty([...(plan.warnings ?? [])]),
      shard: options.shard,
    };
  const used = new Set(plan.checks.flatMap(matcherOf(options.only ?? [])));
  const idle = options.only?.find((pattern) => !used.has(pattern));
  if (idle !== undefined) {
    throw new InputError(`No property matches '${idle}'. Give a property, a model or model:property; * is a wildcard.`);
  }
  const selected = select(plan.checks, plan, options);
  const checks = selected.filter((_, position) => inShard(position, options.shard));
  const inputs = options.shard && inputsDigest(selected);

  const cache = options.cache === undefined ? undefined : new EvidenceCache(resolve(workspace.cwd, options.cache));
  const [errors, warnings]: [Message[], Message[]] = [[], [...(plan.warnings ?? [])]];
  let done = 0;
  const watcher = options.onSearch && watchSearches(pool, checks, options.onSearch);
  const answered = await Promise.all(
    checks.map(async (check): Promise<Decided> => {
      const previous = cache?.read(check);
      const answer = await decideCheck(pool, check, previous);
      const { model, evidence } = answer.finding;
      const result = resultOf(check, answer);
      if (evidence !== undefined && (evidence[0] !== previous?.[0] || evidence[1] !== previous[1]))
        cache?.write(check, evidence);
      try {
        if (!answer.interrupted) options.onProgress?.({ done: ++done, total: checks.length, result });
      } catch (error) {
        errors[0] ??= messageOf(error);
      }
      return { check, result, evidence, previous, model, interrupted: answer.interrupted };
    }),
  );
  clearInterval(watcher);
  const decided = withUntaken(answered, options.shard !== undefined);
  for (const entry of decided) evidence.push(...evidenceFileOf(entry));

  const narrow = (others: readonly Check[]): Check[] => select(others, plan, options);
  const comparison =
    options.base && (await compareWithBase(pool, { ...options, base: options.base }, plan, decided, narrow));
  await cache?.flush();
  if (cache?.failure !== undefined) warnings.push({ message: `The cache could not be saved: ${cache.failure}.` });
  errors.push(...(comparison?.errors ?? []));
  warnings.push(...(comparison?.warnings ?? []));
  const models = new ModelInfos();
  const results = decided.map(({ check, result, model }, i) => {
    const renumber = models.add(check.model, { file: check.question.source.file, notes: [], ...model });
    return renumber(comparison?.results[i] ?? result);
  });
  return {
    results,
    manifest,
    errors: unlessEmpty(errors),
    warnings: unlessEmpty(warnings),
    models: models.toRecord(),
    weakened: comparison?.weakened,
    shard: options.shard && { ...describeShard(options.shard, selected), inputs },
  };
}

/** Checks a manifest. Bad input and faults are part of the report: the promise does not reject. */
export async function runGate(options: GateOptions): Promise<GateRun> {
  const evidence: EvidenceFile[] = [];
  const report = await withPool(options, (pool) => gate(pool, options, evidence));
  return { report, evidence };
}
