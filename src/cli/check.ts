import { writeFile } from 'node:fs/promises';
import type { Command } from 'commander';
import { parseDuration } from '../gate/manifest/duration.ts';
import type { Shard } from '../gate/options.ts';
import { runGate } from '../gate/run.ts';
import { parseShard } from '../gate/shards/shard.ts';
import { InputError } from '../syntax/diagnostic.ts';
import { addQuestionFlags, cancellation, parsedBy, type QuestionFlags, questionOptions, repeated } from './flags.ts';
import { addOutputFlags, deliver, type OutputFlags } from './output.ts';
import { showProgress } from './progress.ts';

interface Flags extends QuestionFlags, OutputFlags {
  only?: string[];
  cache: string | false;
  shard?: Shard;
  deadline?: number;
  base?: string;
  allowExisting?: boolean;
  failOnWeakening?: boolean;
  vacuity?: boolean;
}

const OWN_FOLDER = '.ltl-gate';
const DEFAULT_CACHE = `${OWN_FOLDER}/cache`;

/** Nobody asked for this folder, so it must not end up in a commit. If no evidence was saved, there is none. */
function hideFromGit(): Promise<void> {
  return writeFile(`${OWN_FOLDER}/.gitignore`, '*\n', { flag: 'wx' }).catch(() => {});
}

async function check(file: string | undefined, flags: Flags): Promise<void> {
  const { only, cache, shard, deadline, base, allowExisting, failOnWeakening, vacuity } = flags;
  if (base === undefined && (allowExisting || failOnWeakening)) {
    throw new InputError('--allow-existing and --fail-on-weakening need --base, a folder to compare with.');
  }
  const question = questionOptions(file, flags);
  const progress = showProgress(process.stderr);
  const run = await runGate({
    ...question,
    only,
    cache: cache || undefined,
    shard,
    deadline,
    vacuity,
    base: base === undefined ? undefined : { tree: base, blockExisting: !allowExisting, failOnWeakening },
    signal: cancellation(),
    onProgress: progress.update,
    onSearch: progress.searching,
  });
  progress.stop();
  if (cache === DEFAULT_CACHE) await hideFromGit();
  await deliver(run, flags);
}

export function register(program: Command): void {
  const command = program
    .command('check')
    .description('decide the properties of a manifest, or of one model')
    .argument('[file]', 'the manifest (default: ltl-gate.yml), or a model');
  addOutputFlags(addQuestionFlags(command))
    .option('--only <pattern>', 'a property, a model or model:property; * is a wildcard (repeatable)', repeated)
    .option('--deadline <time>', 'for the whole run; what it cuts off fails the gate', parsedBy(parseDuration))
    .option('--shard <i/n>', 'check part i of n; join the reports with merge', parsedBy(parseShard))
    .option('--cache <folder>', 'keep evidence here between runs', DEFAULT_CACHE)
    .option('--no-cache', 'neither read nor write evidence')
    .option('--base <folder>', 'compare with this copy of the working directory at the base commit')
    .option('--allow-existing', 'with --base: failures that the base has too do not fail the gate')
    .option('--fail-on-weakening', 'with --base: a removed or weakened property fails the gate')
    .option('--vacuity', 'warn of properties that hold for an idle reason, whatever the manifest says')
    .option('--no-vacuity', 'do not look for such reasons')
    .action(check);
}
