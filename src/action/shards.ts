import { mkdtemp } from 'node:fs/promises';
import { join, posix, resolve } from 'node:path';
import { causeOf } from '../gate/messages.ts';
import type { GateRun } from '../gate/options.ts';
import { mergeReportFiles } from '../gate/shards/merge.ts';
import { withError } from '../gate/status.ts';
import { OUTPUT_FILES } from '../report/files.ts';
import { downloadShards, hasArtifacts } from './artifacts.ts';
import { filesIn } from './folder.ts';
import type { Job } from './job.ts';

/** One run from the output folders of all shards. A shard that cannot be had fails the gate. */
export async function mergeShards({ context, inputs, name }: Job): Promise<GateRun> {
  const { shardReports } = inputs;
  const folder = shardReports
    ? resolve(context.workspace, shardReports)
    : await mkdtemp(join(context.temp, 'ltl-gate-shards-'));
  let failure: string | undefined;
  try {
    if (!shardReports && !hasArtifacts(context)) throw new Error("on Enterprise Server, set the input 'shard-reports'");
    if (!shardReports) await downloadShards(name, folder);
  } catch (error) {
    failure = `Could not download the shards' reports: ${causeOf(error)}`;
  }
  const reports = (await filesIn(folder)).filter((path) => posix.basename(path) === OUTPUT_FILES.json);
  const run = mergeReportFiles(reports.map((path) => join(folder, path)));
  return failure ? { ...run, report: withError(run.report, { message: failure, fault: true }) } : run;
}
