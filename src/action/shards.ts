import { mkdtemp } from 'node:fs/promises';
import { join, posix, resolve } from 'node:path';
import * as z from 'zod/mini';
import { readJsonFile } from '../gate/files/json-file.ts';
import { isWithin } from '../gate/files/workspace.ts';
import { causeOf } from '../gate/messages.ts';
import type { GateRun } from '../gate/options.ts';
import type { Message, Report } from '../gate/report.ts';
import { mergeReportFiles } from '../gate/shards/merge.ts';
import { withError } from '../gate/status.ts';
import { OUTPUT_FILES } from '../report/files.ts';
import { downloadShards, hasArtifacts } from './artifacts.ts';
import { filesIn } from './folder.ts';
import type { Job } from './job.ts';

const originSchema = z.object({
  origin: z.optional(z.object({ commit: z.string().check(z.regex(/^[0-9a-f]*$/)), run: z.string() })),
});

/** One run from the output folders of all shards. A shard that cannot be had fails the gate. */
export async function mergeShards({ context, id, inputs }: Job): Promise<GateRun> {
  const { shardReports } = inputs;
  const folder = shardReports
    ? resolve(context.workspace, shardReports)
    : await mkdtemp(join(context.temp, 'ltl-gate-shards-'));
  const errors: Message[] = [];
  try {
    if (!shardReports && !hasArtifacts(context)) throw new Error("on Enterprise Server, set the input 'shard-reports'");
    if (!shardReports) await downloadShards(id, folder);
  } catch (error) {
    errors.push({ message: `Could not download the shards' reports: ${causeOf(error)}`, fault: true });
  }
  const names = (await filesIn(folder)).filter((path) => posix.basename(path) === OUTPUT_FILES.json);
  const paths = names.map((name) => join(folder, name));

  // A self-hosted runner empties its temporary folder for each job, but not its workspace.
  const isFresh = context.isHosted || isWithin({ cwd: context.temp, root: context.temp }, folder);
  const origins = paths.map(originOf);
  const stale = names.filter((_, i) => (origins[i] === undefined ? !isFresh : origins[i].run !== context.runUrl));
  if (stale.length > 0) {
    const advice = "Put this run's reports in a folder under 'runner.temp', which is empty when a job starts.";
    errors.push({ message: `The report '${stale[0]}' is not from this workflow run. ${advice}` });
  }
  const [commit = context.sha, other] = new Set(
    origins.flatMap((each) => (each?.run === context.runUrl ? each.commit : [])),
  );
  if (other !== undefined) errors.push({ message: 'The shards did not check the same commit. Re-run all jobs.' });

  const { report, evidence } = mergeReportFiles(paths);
  return { report: { ...errors.reduce(withError, report), origin: { commit, run: context.runUrl } }, evidence };
}

/** The command writes none. A file that is no report is for the merge to refuse. */
function originOf(path: string): Report['origin'] {
  try {
    return readJsonFile(path, originSchema, 'a report').origin;
  } catch {
    return undefined;
  }
}
