import { setOutput } from '@actions/core';
import { causeOf } from '../gate/messages.ts';
import { EXIT, exitStatus } from '../gate/status.ts';
import { InputError } from '../syntax/diagnostic.ts';
import { withAcceptance } from './acceptance/accept.ts';
import { startJob } from './job.ts';
import { Log } from './log.ts';
import { publish } from './publish.ts';
import { mergeShards } from './shards.ts';
import { verify } from './verify.ts';

const LINGER_MS = 3000;

// Only a finished run can lower this, so an event loop that runs dry cannot pass the gate.
process.exitCode = EXIT.fault;

const log = new Log();
const cancellation = new AbortController();
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => cancellation.abort());

function setPassed(passed: boolean): Promise<void> {
  return log.attempt('set the outputs', async () => setOutput('passed', passed));
}

/**
 * On Windows, `process.exit()` just after a fetch aborts Node (nodejs/node#56645). So the process ends by itself,
 * unless a client that was given up on still holds a socket or a timer.
 */
function leave(): void {
  setTimeout(() => process.stdout.write('', () => process.exit()), LINGER_MS).unref();
}

let decided = false;

function fail(error: unknown): void {
  decided = true;
  log.annotate('error', causeOf(error));
  process.exitCode = error instanceof InputError ? EXIT.badInput : EXIT.fault;
  cancellation.abort();
  leave();
}

// With nobody to read the log, to report that it cannot be written would fail in turn, for ever.
process.stdout.on('error', () => {});

// Once there is a verdict it stands, even if a client throws from a stream or a timer.
process.on('uncaughtException', (error) =>
  decided ? log.annotate('warning', `Could not report in full: ${causeOf(error)}`) : fail(error),
);

try {
  await setPassed(false);
  const job = await startJob(log, cancellation.signal);
  const run = await (job.inputs.merge ? mergeShards(job) : verify(job));
  const report = await withAcceptance(job, run.report);
  if (!decided) {
    decided = true;
    process.exitCode = exitStatus(report);
    await setPassed(report.passed);
    await log.attempt('report in full', () => publish(job, { ...run, report }));
    leave();
  }
} catch (error) {
  fail(error);
}
