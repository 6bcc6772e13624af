import { InputError } from '../syntax/diagnostic.ts';
import { MAX_SECONDS } from './manifest/duration.ts';
import { messageOf } from './messages.ts';
import type { GateOptions } from './options.ts';
import type { Report } from './report.ts';
import { conclude } from './status.ts';
import { LEAST_MEMORY } from './workers/budget.ts';
import { Pool } from './workers/pool.ts';

export type Findings = Omit<Report, 'version' | 'passed'>;

const MOST_JOBS = 256;

function validate({ timeout, timeoutFactor = 1, deadline, jobs, memory, shard }: GateOptions): void {
  for (const [name, seconds] of Object.entries({ timeout, deadline })) {
    if (seconds !== undefined && !(typeof seconds === 'number' && seconds > 0 && seconds <= MAX_SECONDS)) {
      throw new InputError(`The ${name} must be a number of seconds above zero and up to a week.`);
    }
  }
  if (!(timeoutFactor > 0)) throw new InputError('The timeout factor must be a number above zero.');
  const counts = (value: number, most: number): boolean => Number.isInteger(value) && value >= 1 && value <= most;
  if (jobs !== undefined && !counts(jobs, MOST_JOBS)) {
    throw new InputError(`The number of jobs must be a whole number from 1 to ${MOST_JOBS}.`);
  }
  if (memory !== undefined && !(typeof memory === 'number' && memory >= LEAST_MEMORY && memory < Infinity)) {
    throw new InputError('The memory must be at least 256 MB.');
  }
  if (shard !== undefined && !(Number.isInteger(shard.count) && counts(shard.index, shard.count))) {
    throw new InputError("A shard's index must be a whole number from 1 to its count.");
  }
}

/** Lends `body` a pool, which the deadline or the signal may close under it, and makes a report of whatever happens. */
export async function withPool(options: GateOptions, body: (pool: Pool) => Promise<Findings>): Promise<Report> {
  const started = performance.now();
  let pool: Pool | undefined;
  let timer: NodeJS.Timeout | undefined;
  let interrupted: Report['interrupted'];
  const interrupt = (why: Report['interrupted']): void => {
    interrupted ??= why;
    pool?.close();
  };
  const cancel = (): void => interrupt('cancelled');
  let findings: Findings;
  try {
    validate(options);
    pool = new Pool(options.jobs, undefined, options.memory);
    if (options.deadline !== undefined) timer = setTimeout(() => interrupt('deadline'), options.deadline * 1000);
    options.signal?.addEventListener('abort', cancel);
    if (options.signal?.aborted) cancel();
    findings = await body(pool);
  } catch (error) {
    findings = { results: [], errors: [messageOf(error)] };
  } finally {
    clearTimeout(timer);
    options.signal?.removeEventListener('abort', cancel);
    pool?.close();
  }
  const seconds = Math.round(performance.now() - started) / 1000;
  return conclude({ ...findings, interrupted, seconds, peakWorkerMemory: pool?.peakMemory || undefined });
}
