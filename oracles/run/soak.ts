// Hunts wrong verdicts on random infinite-state models. The cases run in a child process, which can be replaced.
import { fork } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { Command } from 'commander';
import { wholeNumber } from '../../bench/numbers.ts';
import { parsedBy } from '../../src/cli/flags.ts';
import { parseDuration } from '../../src/gate/manifest/duration.ts';
import { SolverCrash } from '../../src/smt/solver.ts';
import { questionText } from '../models/print.ts';
import { type CaseResult, runCase, soakCase, TASKS_PER_CASE } from '../models/soak.ts';

const { tasks, seed, timeout, from } = new Command('npx tsx oracles/run/soak.ts')
  .option('--tasks <n>', `how many to decide, ${TASKS_PER_CASE} for each random case`, wholeNumber, 20_000)
  .option('--seed <n>', 'chooses the cases', wholeNumber, 1)
  .option('--timeout <time>', 'for each task', parsedBy(parseDuration), 0.05)
  .option('--from <n>', 'the first case, to run one again', wholeNumber, 0)
  .parse()
  .opts();
const cases = Math.ceil(tasks / TASKS_PER_CASE);

type Message = 'ready' | CaseResult | { fault: string; crashed: boolean };

function serve(send: (message: Message) => void): void {
  const budget = (): (() => boolean) => {
    const deadline = performance.now() + 1000 * timeout;
    return () => performance.now() < deadline;
  };
  process.on('message', (index: number) =>
    runCase(seed, index, budget).then(send, (error: Error) =>
      send({ fault: error.stack ?? String(error), crashed: error instanceof SolverCrash }),
    ),
  );
  send('ready');
}

/** Z3 cannot be interrupted, and may take seconds on a non-linear query. A case that overruns by more is stuck. */
const GRACE_MS = 30_000;

const counts = { holds: 0, violated: 0, unknown: 0, wrong: 0, faults: 0, stopped: 0, rejected: 0, failed: 0 };

const decided = new Map<string, number>();

/** A case that had to be stopped is made up for by another, within reason. */
const end = (): number => from + cases + Math.min(counts.stopped, cases);

function show(index: number, text: string): void {
  console.log(`--seed ${seed} --from ${index}: ${text}\n${questionText(soakCase(seed, index).question)}\n`);
}

function record(index: number, { verdicts, deciders, contradictions, notes }: CaseResult): void {
  for (const engine of deciders) decided.set(engine, (decided.get(engine) ?? 0) + 1);
  for (const verdict of verdicts) counts[verdict]++;
  counts.wrong += contradictions.length;
  for (const text of contradictions) show(index, `WRONG: ${text}`);
  const starting = (words: string): string[] => notes.filter((note) => note.startsWith(words));
  const [rejected, failed] = [starting('the kernel rejected'), starting('the search failed')];
  counts.rejected += rejected.length;
  counts.failed += failed.length;
  for (const note of [...rejected, ...failed]) show(index, note);
}

/** Runs cases from `first` in one child, and returns the case at which a new child has to go on. */
function runChild(first: number): Promise<number> {
  const child = fork(fileURLToPath(import.meta.url), process.argv.slice(2));
  let index = first;
  let watchdog: NodeJS.Timeout | undefined;
  let cause = 'it overran';
  child.on('message', (message: Message) => {
    if (child.killed) return;
    clearTimeout(watchdog);
    if (message !== 'ready') {
      if (!('fault' in message)) record(index, message);
      else if (message.crashed) {
        cause = message.fault.split('\n', 1)[0]!;
        return void child.kill('SIGKILL');
      } else {
        counts.faults++;
        show(index, `FAULT: ${message.fault}`);
      }
      index++;
    }
    if (index === end()) return void child.kill('SIGKILL');
    watchdog = setTimeout(() => child.kill('SIGKILL'), GRACE_MS + 2000 * TASKS_PER_CASE * timeout);
    child.send(index);
  });
  return new Promise((resolve, reject) =>
    child.on('exit', () => {
      clearTimeout(watchdog);
      if (watchdog === undefined) return reject(new Error('the child process did not start'));
      if (index < end()) {
        counts.stopped++;
        show(index, `STOPPED: ${cause}`);
      }
      resolve(index + 1);
    }),
  );
}

if (process.send) serve((message) => process.send!(message));
else {
  const started = performance.now();
  for (let index = from; index < end(); ) index = await runChild(index);
  const { holds, violated, unknown, wrong, faults, stopped, rejected, failed } = counts;
  const seconds = Math.round((performance.now() - started) / 1000);
  console.log(
    `${holds + violated + unknown} tasks in ${seconds} s: ${holds} hold, ${violated} violated, ${unknown} unknown`,
  );
  console.log(
    `Wrong verdicts: ${wrong}. Faults: ${faults}. Cases stopped for overrunning or a solver crash: ${stopped}.`,
  );
  console.log(`Evidence that the kernel rejected: ${rejected}. Searches that failed: ${failed}.`);
  console.log(`Decided by one engine alone: ${[...decided].map((entry) => entry.join(' ')).join(', ')}.`);
  process.exitCode = wrong + faults > 0 || stopped > cases || holds === 0 || violated === 0 ? 1 : 0;
}
