import { type Assignment, afterVerdictBudget, type Finding, FLAG, IDLE_SECONDS, type Job } from './protocol.ts';
import type { Thread } from './thread.ts';

/** How long a worker has to notice that it should stop. Killing it costs about as much, in starting another. */
const GRACE_MS = 500;

/** Most properties are decided sooner than a second worker could read the model. */
const HELP_AFTER_MS = 40;

export interface Answer {
  readonly finding: Finding;
  /** From when a ready worker got the job. */
  readonly seconds: number;
  /** The pool was closed before there was a verdict. */
  readonly interrupted?: boolean;
  /** The search had the whole of its time, whatever old evidence was tried before it. */
  readonly searched?: boolean;
}

interface Attempt {
  readonly thread: Thread;
  finding?: Finding;
  crash?: string;
  ended: boolean;
  killer?: NodeJS.Timeout;
}

/** One job on one or two workers. Only a definite finding can win, and the other worker is then stopped. */
export class Race {
  private readonly flags = new Int32Array(new SharedArrayBuffer(8));
  private readonly attempts: Attempt[] = [];
  private readonly started = performance.now();
  private readonly timers: NodeJS.Timeout[] = [];
  private winner?: Attempt;
  private readonly limit: NodeJS.Timeout;
  private searched = false;
  private slow = false;
  private settled = false;

  constructor(
    private readonly job: Job,
    owner: Thread,
    private readonly events: { slow(): void; settled(answer: Answer): void },
  ) {
    this.limit = setTimeout(() => this.stop(), job.timeout * 1000);
    this.timers.push(this.limit);
    this.enter(owner, 'owner');
  }

  get elapsedMs(): number {
    return performance.now() - this.started;
  }

  /** A helper starts the proof afresh, which after half the time would give it less than the owner could. */
  get wantsHelp(): boolean {
    const alone = this.attempts.length === 1 && Atomics.load(this.flags, FLAG.stop) === 0;
    return this.slow && alone && this.elapsedMs < this.job.timeout * 500;
  }

  enter(thread: Thread, role: Assignment['role']): void {
    const attempt: Attempt = { thread, ended: false };
    this.attempts.push(attempt);
    const previous = role === 'owner' ? this.job.previous : undefined;
    thread.assign(
      { ...this.job, previous, role, flags: this.flags },
      {
        searching: () => this.searching(),
        found: (finding) => this.found(attempt, finding),
        ended: (crash) => this.ended(attempt, crash),
      },
    );
  }

  /** Answers now with what is known. The caller ends the workers. */
  interrupt(): void {
    this.settle(this.winner === undefined);
  }

  private searching(): void {
    if (Atomics.load(this.flags, FLAG.stop) === 1) return;
    this.searched = true;
    if (this.job.previous !== undefined) this.limit.refresh();
    this.timers.push(setTimeout(() => this.askForHelp(), HELP_AFTER_MS));
  }

  private askForHelp(): void {
    this.slow = true;
    this.events.slow();
  }

  private killAfter(attempt: Attempt, ms: number): void {
    clearTimeout(attempt.killer);
    if (!attempt.ended) attempt.killer = setTimeout(() => attempt.thread.kill(), ms);
  }

  private stop(): void {
    if (Atomics.exchange(this.flags, FLAG.stop, 1) === 1) return;
    for (const attempt of this.attempts) this.killAfter(attempt, GRACE_MS);
  }

  private found(attempt: Attempt, finding: Finding): void {
    attempt.finding = finding;
    if (finding.verdict === 'unknown' || this.winner !== undefined) return;
    this.winner = attempt;
    this.stop();
    this.killAfter(attempt, (afterVerdictBudget(this.job.timeout) + 2 * IDLE_SECONDS) * 1000 + GRACE_MS);
  }

  private ended(attempt: Attempt, crash?: string): void {
    clearTimeout(attempt.killer);
    attempt.ended = true;
    attempt.crash = crash;
    if (attempt === this.winner || this.attempts.every(({ ended }) => ended)) this.settle(false);
  }

  private undecided(): Finding {
    const findings = this.attempts.flatMap(({ finding }) => finding ?? []);
    const crash = this.attempts.find((attempt) => attempt.crash !== undefined)?.crash;
    // The prover, which is the helper if there is one, knows which cycle is left.
    const best = findings.findLast(({ reasonPositions }) => reasonPositions?.length) ?? findings[0];
    if (crash !== undefined) return { ...best, verdict: 'unknown', fault: true, reason: `A worker failed: ${crash}.` };
    const exhausted = this.attempts.every(({ finding }) => finding?.exhausted);
    return findings.find(({ fault }) => fault) ?? { ...best, verdict: 'unknown', exhausted };
  }

  private settle(interrupted: boolean): void {
    if (this.settled) return;
    this.settled = true;
    for (const timer of this.timers) clearTimeout(timer);
    const finding = this.winner?.finding ?? this.undecided();
    this.events.settled({ finding, seconds: this.elapsedMs / 1000, interrupted, searched: this.searched });
  }
}
