import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as z from 'zod/mini';
import { distinct, unlessEmpty } from '../../logic/lists.ts';
import { readEvidenceFile } from '../files/evidence-file.ts';
import { readJsonFile } from '../files/json-file.ts';
import { asSentence, causeOf, messageOf } from '../messages.ts';
import { ModelInfos } from '../model-info.ts';
import type { GateRun } from '../options.ts';
import type { EvidenceFile, Message, Report, Result } from '../report.ts';
import { conclude, withError } from '../status.ts';
import { describeShard } from './shard.ts';

const count = z.int().check(z.minimum(1), z.maximum(9999));
const messages = z.optional(z.array(z.looseObject({ message: z.string() })));
const names = { model: z.string(), property: z.string() };

/** The fields that the merge and the exit status rely on. The rest is passed through. */
const reportSchema = z.looseObject({
  version: z.literal(1),
  passed: z.boolean(),
  results: z.array(
    z.looseObject({
      ...names,
      ltl: z.string(),
      verdict: z.enum(['holds', 'violated', 'unknown', 'error']),
      passed: z.boolean(),
      blocking: z.boolean(),
      seconds: z.number(),
    }),
  ),
  errors: messages,
  warnings: messages,
  models: z.optional(z.record(z.string(), z.looseObject({ file: z.string(), notes: z.array(z.string()) }))),
  weakened: z.optional(z.array(z.looseObject({ ...names, message: z.string(), blocking: z.boolean() }))),
  shard: z.optional(z.looseObject({ index: count, count })),
});

/** A report that was not split is the only shard. */
function shardOf({ shard, results }: Report): NonNullable<Report['shard']> {
  return shard ?? describeShard({ index: 1, count: 1 }, results);
}

/** Undoes the dealing out of properties. */
function interleave(reports: readonly Report[]): Result[] {
  return reports
    .flatMap((report) => report.results.map((result, turn) => ({ result, turn })))
    .sort((a, b) => a.turn - b.turn)
    .map(({ result }) => result);
}

function gaps(reports: readonly Report[], results: readonly Result[]): string[] {
  const shards = reports.map(shardOf);
  const { count } = shards[0] ?? { count: 0 };
  if (count === 0) return ['There is no report to merge.'];
  if (reports.some(({ recheck }) => recheck)) return ['The report of a recheck says nothing of the gate.'];
  if (shards.some((shard) => shard.count !== count)) return ['The reports disagree on the number of shards.'];
  const miscounted = Array.from({ length: count }, (_, i) => i + 1).flatMap((index) => {
    const times = shards.filter((shard) => shard.index === index).length;
    return times === 1 ? [] : [`Shard ${index}/${count} ${times === 0 ? 'is missing' : `was given ${times} times`}.`];
  });
  if (miscounted.length > 0) return miscounted;
  const stopped = shards.filter(({ digest }) => digest === undefined);
  if (stopped.length > 0) return stopped.map(({ index }) => `Shard ${index}/${count} checked none of its properties.`);
  const { digest, total, inputs } = shards[0]!;
  if (shards.some((shard) => shard.digest !== digest)) return ['The shards did not check the same manifest.'];
  if (shards.some((shard) => shard.inputs !== inputs))
    return ['The shards did not check the same version of the models and formulas.'];
  if (describeShard(shards[0]!, results).digest === digest && results.length > 0) return [];
  return [`A property is missing: the shards hold ${results.length} results that do not match the ${total} expected.`];
}

/** One report from those of all shards. It fails if a shard or a property is missing. */
function merge(given: readonly Report[], errors: readonly Message[], warnings: readonly Message[]): Report {
  const reports = given.toSorted((a, b) => (a.shard?.index ?? 1) - (b.shard?.index ?? 1));
  const models = new ModelInfos();
  const results = interleave(
    reports.map((report) => {
      const renumber = new Map(
        Object.entries(report.models ?? {}).map(([model, info]) => [model, models.add(model, info)]),
      );
      return { ...report, results: report.results.map((result) => renumber.get(result.model)?.(result) ?? result) };
    }),
  );
  const missing = gaps(reports, results).map((message) => ({ message }));
  const merged = conclude({
    results,
    manifest: reports[0]?.manifest,
    errors: unlessEmpty(distinct([...errors, ...reports.flatMap((report) => report.errors ?? []), ...missing])),
    warnings: unlessEmpty(distinct([...warnings, ...reports.flatMap((report) => report.warnings ?? [])])),
    models: models.toRecord(),
    weakened: reports.some(({ weakened }) => weakened) ? reports.flatMap(({ weakened }) => weakened ?? []) : undefined,
    interrupted: reports.find(({ interrupted }) => interrupted)?.interrupted,
    seconds: Math.max(0, ...reports.map(({ seconds }) => seconds ?? 0)),
  });
  if (!merged.passed || reports.every(({ passed }) => passed)) return merged;
  return withError(merged, { message: 'A shard failed, but its report does not say why.' });
}

/** The evidence that `--out` wrote beside these reports. It is only passed along, for a recheck to judge. */
function evidenceBeside(reports: readonly string[], warnings: Message[]): EvidenceFile[] {
  const folders = distinct(reports.map((path) => join(dirname(path), 'evidence'))).filter(existsSync);
  return folders.flatMap((folder) => {
    try {
      const names = readdirSync(folder).filter((name) => name.endsWith('.json'));
      return names.map((name) => readEvidenceFile(join(folder, name)));
    } catch (error) {
      warnings.push({ message: `A shard's evidence is left out. ${asSentence(causeOf(error))}` });
      return [];
    }
  });
}

/** Reads the files that `--json` or `--out` wrote and merges them. A file that is no report fails the result. */
export function mergeReportFiles(paths: readonly string[]): GateRun {
  const [reports, errors, warnings]: [Report[], Message[], Message[]] = [[], [], []];
  for (const path of paths) {
    try {
      reports.push(readJsonFile(path, reportSchema, 'a report') as unknown as Report);
    } catch (error) {
      errors.push(messageOf(error));
    }
  }
  const evidence = evidenceBeside(paths, warnings);
  return { report: merge(reports, errors, warnings), evidence };
}
