// Runs one engine, or the schedule, on a corpus in this thread. It counts processor time, so a busy machine matters less.

import { Command } from 'commander';
import { parsedBy, repeated } from '../src/cli/flags.ts';
import { Decision } from '../src/decide/decide.ts';
import { ENGINES } from '../src/engines/schedule.ts';
import { workspaceOf } from '../src/gate/files/workspace.ts';
import { parseDuration } from '../src/gate/manifest/duration.ts';
import { matcherOf } from '../src/gate/manifest/only.ts';
import { planOf } from '../src/gate/manifest/plan.ts';
import { messageOf } from '../src/gate/messages.ts';
import { prepare, survey } from '../src/gate/prepare.ts';
import { inShard, parseShard } from '../src/gate/shards/shard.ts';
import { loadZ3, withZ3 } from '../src/smt/z3.ts';
import { knownVerdicts, nameOf } from './saved.ts';

const command = new Command('tsx bench/engine.ts')
  .argument('<folder>', 'the corpus')
  .option('--engine <name>', 'in place of the schedule (repeatable)', repeated)
  .option('--cpu <time>', 'for each task', parsedBy(parseDuration), 2)
  .option('--only <pattern>', 'as for check (repeatable)', repeated)
  .option('--shard <i/n>', 'run every nth task, as a sample', parsedBy(parseShard))
  .parse();
const [folder] = command.args as [string];
const { engine: names, cpu, only = ['*'], shard } = command.opts();
const slots = (names as string[] | undefined)?.map((name) => ({
  engine: ENGINES.find((engine) => engine.name === name) ?? command.error(`No engine is called ${name}.`),
  seat: 0,
  delay: 0,
  share: 1,
}));

function cpuSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

/** An engine's own estimate in milliseconds, its processor time, and its longest slice. */
interface Account {
  readonly work: number;
  readonly seconds: number;
  readonly longest: number;
}

const known = knownVerdicts(folder);
const z3 = await loadZ3();
const matching = matcherOf(only);
const { checks } = await planOf(workspaceOf({}), { manifest: folder, only }, ({ question }) =>
  survey(question.source).catch(messageOf),
);
const counts = { holds: 0, violated: 0, unknown: 0, error: 0, wrong: 0 };
for (const check of checks.filter((each) => matching(each).length > 0).filter((_, i) => inShard(i, shard))) {
  const started = cpuSeconds();
  const accounts = new Map<string, Account>();
  let last = started;
  // The engine whose work has grown is the one that ran since the last call.
  const record = (name: string, work: number): void => {
    const account = accounts.get(name) ?? { work: 0, seconds: 0, longest: 0 };
    if (account.work === work) return;
    const slice = cpuSeconds() - last;
    accounts.set(name, { work, seconds: account.seconds + slice, longest: Math.max(account.longest, slice) });
    last += slice;
  };
  let line: string;
  try {
    const { task, hints } = await prepare(check.question);
    const decision = new Decision(task, {
      solvers: z3,
      slots,
      hints,
      wanted({ engine }, work): boolean {
        record(engine.name, work);
        return cpuSeconds() < started + cpu;
      },
    });
    const outcome = await withZ3(z3, () => decision.run());
    const isWrong = outcome.verdict !== 'unknown' && (known.get(nameOf(check)) ?? outcome.verdict) !== outcome.verdict;
    counts[outcome.verdict]++;
    counts.wrong += Number(isWrong);
    const detail = outcome.verdict === 'unknown' ? outcome.notes.join('; ') : outcome.technique;
    const steps = outcome.verdict === 'violated' ? ` in ${outcome.trace.states.length} states` : '';
    line = `${isWrong ? 'WRONG ' : ''}${outcome.verdict}${steps} (${detail})`;
  } catch (error) {
    counts.error++;
    line = `error (${(error as Error).message})`;
  }
  z3.release();
  const estimates = [...accounts].map(
    ([name, { work, seconds, longest }]) =>
      `${name} ${[work / 1000, seconds, longest].map((x) => x.toFixed(1)).join('/')}`,
  );
  console.log(
    `${nameOf(check)}: ${line}, ${(cpuSeconds() - started).toFixed(2)} s; estimate/time/longest slice: ${estimates.join(', ')}`,
  );
}
console.log(counts);
process.exit(counts.wrong > 0 ? 1 : 0);
