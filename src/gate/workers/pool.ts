import { availableParallelism } from 'node:os';
import { causeOf } from '../messages.ts';
import { budgetOf, defaultMemory, sharedBudgetOf } from './budget.ts';
import type { Advance, Job } from './protocol.ts';
import { type Answer, Race } from './race.ts';
import { Searches } from './searches.ts';
import { Thread } from './thread.ts';

/** Workers in a row that may fail to start before the pool gives up. */
const START_ATTEMPTS = 3;

/** Another worker is started once a job has run this long, or when more than this many wait for each worker. */
const SLOW_JOB_MS = 400;
/** A job that waits gains more by a worker than one that could use a helper. */
const SLOW_JOB_WITH_QUEUE_MS = 80;
const JOBS_PER_WORKER = 8;

interface Waiting {
  readonly job: Job;
  readonly resolve: (answer: Answer) => void;
}

const INTERRUPTED: Answer = { finding: { verdict: 'unknown' }, seconds: 0, interrupted: true };

/** Warm workers. The first starts at once, and the others when there is work for them. */
export class Pool {
  peakMemory = 0;
  private threads: Thread[] = [];
  /** By model, as a worker keeps the model that it read last. */
  private readonly queue = new Map<string, Waiting[]>();
  private waiting = 0;
  private readonly races = new Set<Race>();
  private readonly shared: Searches;
  private failedStarts = 0;
  private recheck?: NodeJS.Timeout;
  private scheduled = false;
  /** The answer to every job, once the pool is closed. */
  private refusal?: Answer;

  constructor(
    private readonly size: number = availableParallelism(),
    private readonly script: URL = new URL('./worker.js', import.meta.url),
    private readonly memory: number = defaultMemory(),
  ) {
    const isAwaited = (model = ''): boolean =>
      this.queue.has(model) || [...this.races].some(({ job }) => job.question.source.path === model);
    this.shared = new Searches(sharedBudgetOf(memory), isAwaited);
    this.spawn();
  }

  /** Never rejects: a timeout or a crash is an answer. */
  run(job: Job): Promise<Answer> {
    return new Promise((resolve) => {
      if (this.refusal !== undefined) return resolve(this.refusal);
      const { path } = job.question.source;
      if (!this.queue.has(path)) this.queue.set(path, []);
      this.queue.get(path)!.push({ job, resolve });
      this.waiting++;
      this.wake();
    });
  }

  /** Ends every worker. Jobs without a verdict are answered as interrupted. */
  close(refusal: Answer = INTERRUPTED): void {
    this.refusal ??= refusal;
    clearTimeout(this.recheck);
    for (const race of this.races) race.interrupt();
    for (const group of this.queue.values()) for (const { resolve } of group) resolve(this.refusal);
    this.queue.clear();
    for (const thread of this.threads) thread.kill();
    this.shared.close();
  }

  /** The jobs at work that can say how far they have come. */
  get searches(): { job: Job; advance: Advance }[] {
    return [...this.races].flatMap(({ job, advance }) => (advance === undefined ? [] : { job, advance }));
  }

  private wake(): void {
    if (this.scheduled) return;
    this.scheduled = true;
    queueMicrotask(() => {
      this.scheduled = false;
      if (this.refusal === undefined) this.schedule();
    });
  }

  private spawn(): void {
    try {
      const budget = budgetOf(this.memory, this.size);
      const thread: Thread = new Thread(this.script, budget, this.shared, () => this.changed(thread));
      this.threads.push(thread);
    } catch (error) {
      this.failedToStart(causeOf(error));
    }
  }

  private changed(thread: Thread): void {
    this.peakMemory = Math.max(this.peakMemory, thread.peakMemory);
    if (thread.state === 'gone') this.threads = this.threads.filter((other) => other !== thread);
    else if (this.threads.length === 1) this.failedStarts = 0;
    if (thread.failure !== undefined) this.failedToStart(thread.failure);
    this.wake();
  }

  private failedToStart(cause: string): void {
    const reason = `No worker could start: ${cause}.`;
    if (++this.failedStarts < START_ATTEMPTS || this.threads.length > 0) this.wake();
    else this.close({ finding: { verdict: 'unknown', fault: true, reason }, seconds: 0 });
  }

  /** Prefers the model that the worker holds, then one that no other worker holds. */
  private take(thread: Thread): Waiting {
    let path = thread.model;
    if (path === undefined || !this.queue.has(path)) {
      for (path of this.queue.keys()) if (!this.threads.some(({ model }) => model === path)) break;
    }
    const group = this.queue.get(path!)!;
    if (group.length === 1) this.queue.delete(path!);
    this.waiting--;
    return group.shift()!;
  }

  private start(thread: Thread, { job, resolve }: Waiting): void {
    const race: Race = new Race(job, thread, {
      slow: () => this.wake(),
      settled: (answer) => {
        this.races.delete(race);
        resolve(answer);
      },
    });
    this.races.add(race);
  }

  private schedule(): void {
    const needy = (): Race[] => [...this.races].filter((race) => race.wantsHelp);
    for (const thread of this.threads.filter(({ state }) => state === 'idle')) {
      if (this.waiting > 0) this.start(thread, this.take(thread));
      else needy()[0]?.enter(thread);
    }
    this.grow(this.waiting + needy().reduce((sum, race) => sum + (race.isSharing ? this.size : 1), 0));
  }

  /** Starting a worker costs more than a few easy jobs do, so a short run gets by with one. */
  private grow(demand: number): void {
    clearTimeout(this.recheck);
    const starting = this.threads.filter(({ state }) => state === 'starting').length;
    const room = (this.failedStarts < START_ATTEMPTS ? this.size : 1) - this.threads.length;
    const missing = Math.min(room, demand - starting);
    const patience = this.waiting > 0 ? SLOW_JOB_WITH_QUEUE_MS : SLOW_JOB_MS;
    const slow = [...this.races].some((race) => race.elapsedMs >= patience);
    const due = slow ? missing : Math.min(missing, Math.ceil(this.waiting / JOBS_PER_WORKER) - this.threads.length);
    for (let i = 0; i < due; i++) this.spawn();
    if (missing > due && missing > 0) this.recheck = setTimeout(() => this.wake(), patience / 4);
  }
}
