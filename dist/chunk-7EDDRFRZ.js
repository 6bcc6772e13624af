import {
  readEvidenceFile,
  readJsonFile
} from "./chunk-FBZJDYD6.js";
import {
  ModelInfos,
  describeShard
} from "./chunk-NAGYFROU.js";
import {
  conclude,
  withError
} from "./chunk-2REJQNRW.js";
import {
  asSentence,
  causeOf,
  messageOf
} from "./chunk-2NQRQ7IN.js";
import {
  distinct,
  unlessEmpty
} from "./chunk-MR2FOUXM.js";

// src/gate/shards/merge.ts
import { existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import * as z from "./vendor-zod-mini.js";
var count = z.int().check(z.minimum(1), z.maximum(9999));
var messages = z.optional(z.array(z.looseObject({ message: z.string() })));
var names = { model: z.string(), property: z.string() };
var reportSchema = z.looseObject({
  version: z.literal(1),
  passed: z.boolean(),
  results: z.array(
    z.looseObject({
      ...names,
      ltl: z.string(),
      verdict: z.enum(["holds", "violated", "unknown", "error"]),
      passed: z.boolean(),
      blocking: z.boolean(),
      seconds: z.number()
    })
  ),
  errors: messages,
  warnings: messages,
  models: z.optional(z.record(z.string(), z.looseObject({ file: z.string(), notes: z.array(z.string()) }))),
  weakened: z.optional(z.array(z.looseObject({ ...names, message: z.string(), blocking: z.boolean() }))),
  shard: z.optional(z.looseObject({ index: count, count }))
});
function shardOf({ shard, results }) {
  return shard ?? describeShard({ index: 1, count: 1 }, results);
}
function interleave(reports) {
  return reports.flatMap((report) => report.results.map((result, turn) => ({ result, turn }))).sort((a, b) => a.turn - b.turn).map(({ result }) => result);
}
function gaps(reports, results) {
  const shards = reports.map(shardOf);
  const { count: count2 } = shards[0] ?? { count: 0 };
  if (count2 === 0) return ["There is no report to merge."];
  if (reports.some(({ recheck }) => recheck)) return ["The report of a recheck says nothing of the gate."];
  if (shards.some((shard) => shard.count !== count2)) return ["The reports disagree on the number of shards."];
  const miscounted = Array.from({ length: count2 }, (_, i) => i + 1).flatMap((index) => {
    const times = shards.filter((shard) => shard.index === index).length;
    return times === 1 ? [] : [`Shard ${index}/${count2} ${times === 0 ? "is missing" : `was given ${times} times`}.`];
  });
  if (miscounted.length > 0) return miscounted;
  const stopped = shards.filter(({ digest: digest2 }) => digest2 === void 0);
  if (stopped.length > 0) return stopped.map(({ index }) => `Shard ${index}/${count2} checked none of its properties.`);
  const { digest, total, inputs } = shards[0];
  if (shards.some((shard) => shard.digest !== digest)) return ["The shards did not check the same manifest."];
  if (shards.some((shard) => shard.inputs !== inputs))
    return ["The shards did not check the same version of the models and formulas."];
  if (describeShard(shards[0], results).digest === digest && results.length > 0) return [];
  return [`A property is missing: the shards hold ${results.length} results that do not match the ${total} expected.`];
}
function merge(given, errors, warnings) {
  const reports = given.toSorted((a, b) => (a.shard?.index ?? 1) - (b.shard?.index ?? 1));
  const models = new ModelInfos();
  const results = interleave(
    reports.map((report) => {
      const renumber = new Map(
        Object.entries(report.models ?? {}).map(([model, info]) => [model, models.add(model, info)])
      );
      return { ...report, results: report.results.map((result) => renumber.get(result.model)?.(result) ?? result) };
    })
  );
  const missing = gaps(reports, results).map((message) => ({ message }));
  const merged = conclude({
    results,
    manifest: reports[0]?.manifest,
    errors: unlessEmpty(distinct([...errors, ...reports.flatMap((report) => report.errors ?? []), ...missing])),
    warnings: unlessEmpty(distinct([...warnings, ...reports.flatMap((report) => report.warnings ?? [])])),
    models: models.toRecord(),
    weakened: reports.some(({ weakened }) => weakened) ? reports.flatMap(({ weakened }) => weakened ?? []) : void 0,
    interrupted: reports.find(({ interrupted }) => interrupted)?.interrupted,
    seconds: Math.max(0, ...reports.map(({ seconds }) => seconds ?? 0))
  });
  if (!merged.passed || reports.every(({ passed }) => passed)) return merged;
  return withError(merged, { message: "A shard failed, but its report does not say why." });
}
function evidenceBeside(reports, warnings) {
  const folders = distinct(reports.map((path) => join(dirname(path), "evidence"))).filter(existsSync);
  return folders.flatMap((folder) => {
    try {
      const names2 = readdirSync(folder).filter((name) => name.endsWith(".json"));
      return names2.map((name) => readEvidenceFile(join(folder, name)));
    } catch (error) {
      warnings.push({ message: `A shard's evidence is left out. ${asSentence(causeOf(error))}` });
      return [];
    }
  });
}
function mergeReportFiles(paths) {
  const [reports, errors, warnings] = [[], [], []];
  for (const path of paths) {
    try {
      reports.push(readJsonFile(path, reportSchema, "a report"));
    } catch (error) {
      errors.push(messageOf(error));
    }
  }
  const evidence = evidenceBeside(paths, warnings);
  return { report: merge(reports, errors, warnings), evidence };
}

export {
  mergeReportFiles
};
