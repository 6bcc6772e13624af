// Shows what each engine, technique and template is needed for. `record` runs a corpus once and notes the parts that
// each answer used. `remove` runs those tasks again, with the part and without. Times are processor time.

import { readFileSync, writeFileSync } from 'node:fs';
import { Command } from 'commander';
import { parsedBy, repeated } from '../src/cli/flags.ts';
import type { Check } from '../src/gate/check.ts';
import { parseDuration } from '../src/gate/manifest/duration.ts';
import { inShard, parseShard } from '../src/gate/shards/shard.ts';
import { PARTS } from './ablation/parts.ts';
import { Runner } from './ablation/runner.ts';
import type { Answer } from './ablation/worker.ts';
import { isDecided, knownVerdicts, nameOf } from './saved.ts';

interface Row extends Answer {
  readonly check: Check;
  readonly task: string;
}

const runner = await Runner.build();

function total(rows: readonly Answer[]): string {
  return `${rows.reduce((sum, { seconds }) => sum + seconds, 0).toFixed(1)} s`;
}

/** At most `count` of the items, from all over the list. */
function sampleOf<Item>(items: readonly Item[], count: number): Item[] {
  return items.filter((_, i) => (i * count) % items.length < count);
}

async function record(folder: string, flags: Record<string, never>): Promise<void> {
  const [known, rows] = [knownVerdicts(folder), [] as Row[]];
  for (const check of (await runner.checksOf(folder, flags.only)).filter((_, i) => inShard(i, flags.shard))) {
    const task = nameOf(check);
    const row = { check, task, ...(await runner.run({ check, seconds: flags.cpu, off: flags.off ?? [] })) };
    rows.push(row);
    const isWrong = isDecided(row) && (known.get(task) ?? row.verdict) !== row.verdict;
    if (isWrong) process.exitCode = 1;
    if (isWrong || row.verdict === 'unknown') console.log(`${isWrong ? 'WRONG ' : ''}${row.verdict}: ${task}`);
  }
  if (flags.save) writeFileSync(flags.save, `[\n${rows.map((row) => JSON.stringify(row)).join(',\n')}\n]\n`);
  const decided = rows.filter(isDecided);
  console.log(`${decided.length} of ${rows.length} decided in ${total(decided)}; ${total(rows)} in all`);
}

async function remove(files: string[], flags: Record<string, never>): Promise<void> {
  const rows = files.flatMap((file): Row[] => JSON.parse(readFileSync(file, 'utf8'))).filter(isDecided);
  const engines = [...new Set(rows.map(({ engine }) => engine!))];
  for (const part of flags.part ?? [...engines, ...PARTS.map(({ name }) => name)]) {
    const users = rows.filter(({ engine, parts }) => engine === part || parts.includes(part));
    const [before, after, lost]: [Answer[], Answer[], string[]] = [[], [], []];
    for (const row of sampleOf(users, flags.sample)) {
      if (lost.length === flags.enough) break;
      const without = (...off: string[]): Promise<Answer> =>
        runner.run({ check: row.check, seconds: flags.cpu, off: [...off, ...(flags.off ?? [])] });
      const control = await without();
      if (!isDecided(control)) continue;
      const answer = await without(part);
      if (!isDecided(answer)) lost.push(row.task);
      else {
        before.push(control);
        after.push(answer);
      }
    }
    const tried = `${users.length} used it, ${before.length + lost.length} were tried, ${lost.length} lost`;
    console.log(`${part}: ${tried}; the others took ${total(after)} for ${total(before)}. ${lost.join(' ')}`);
  }
}

const command = new Command('tsx bench/ablation.ts');
const withLimits = (name: string): Command =>
  command
    .command(name)
    .option('--cpu <time>', 'for each task', parsedBy(parseDuration), 5)
    .option('--off <part>', 'leave this out in every run (repeatable)', repeated);
withLimits('record <folder>')
  .option('--only <pattern>', 'as for check (repeatable)', repeated)
  .option('--shard <i/n>', 'run every nth task, as a sample', parsedBy(parseShard))
  .option('--save <file>', 'write the result of each task')
  .action(record);
withLimits('remove <saved...>')
  .option('--part <name>', 'in place of every engine and part in turn (repeatable)', repeated)
  .option('--sample <n>', 'the most tasks to run for a part', Number, 40)
  .option('--enough <n>', 'go on to the next part once so many tasks are lost', Number, 2)
  .action(remove);
await command.parseAsync();
await runner.close();
