import { basename, dirname } from 'node:path';
import type { Command } from 'commander';
import { jsonFiles } from './json-files.ts';
import { addOutputFlags, deliver, type OutputFlags } from './output.ts';

async function merge(paths: string[], flags: OutputFlags): Promise<void> {
  const { mergeReportFiles } = await import('../gate/shards/merge.ts');
  const files = jsonFiles(paths, (path) => !['traces', 'evidence'].includes(basename(dirname(path))));
  await deliver(mergeReportFiles(files), flags);
}

export function register(program: Command): void {
  const command = program
    .command('merge')
    .description('join the reports of all shards; a missing shard or property fails')
    .argument('<reports...>', 'files that --json wrote, or folders that hold them');
  addOutputFlags(command).action(merge);
}
