import { growable } from '../../kernel/enumeration/reachability/memory.ts';
import {
  type Advance,
  afterVerdictBudget,
  type Finding,
  FLAG,
  IDLE_SECONDS,
  type Job,
  MAX_NOTICE_BYTES,
  type Seating,
} from './protocol.ts';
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
  /** The search still reached further in the last third of its time. */
  readonly advancing?: boolean;
}

interface Attempt {
  readonly thread: Thread;
  finding?: Finding;
  crash?: string;
  ended: boolean;
  killer?: NodeJS.Timeout;
}

/** One job on some workers. Only a definite finding can win, and the other workers are then stopped. */
export class Race {
  private readonly flags = new Int32Array(new SharedArrayBuffer(16));
  private readonly notice = growable(0, MAX_NOTICE_BYTES);
  private readonly attempts: Attempt[] = [];
  private readonly started = performance.now();
  private readonly timers: NodeJS.Timeout[] = [];
  private winner?: Attempt;
  private readonly limit: NodeJS.Timeout;
  private searched = false;
  private advancedMs = -Infinity;
  private seats = 1;
  private slow = false;
  private settled = false;

  constructor(
    readonly job: Job,
    owner: Thread,
    private readonly events: { slow(): void; settled(answer: Answer): void },
  ) {
    this.limit = setTimeout(() => this.stop(), job.timeout * 1000);
    this.timers.push(this.limit);
    this.enter(owner);
  }

  get elapsedMs(): number {
    return performance.now() - this.started;
  }

  /** Whether it has a search that any number of workers may join. */
  get isSharing(): boolean {
    return Atomics.load(this.flags, FLAG.notice) > 0;
  }

  /** A helper starts its engines afresh, which after half the time would give them less than the owner could. */
  get wantsHelp(): boolean {
    const isOpen = Atomics.load(this.flags, FLAG.stop) === 0 && Atomics.load(this.flags, FLAG.horizon) === 0;
    const hasSeat = this.attempts.length < this.seats && this.elapsedMs < this.job.timeout * 500;
    // A helper that has ended has found the search at its end, and so would another.
    return this.slow && isOpen && (hasSeat || (this.isSharing && !this.attempts.some(({ ended }) => ended)));
  }

  get advance(): Advance | undefined {
    const advances = this.attempts.flatMap(({ finding }) => finding?.advance ?? []);
    const most = (key: keyof Advance): number | undefined =>
      advances.reduce<number | undefined>(
        (best, { [key]: value }) => (value === undefined ? best : Math.max(value, best ?? 0)),
        undefined,
      );
    return advances.length === 0 ? undefined : { states: most('states'), depth: most('depth'), lines: most('lines') };
  }

  enter(thread: Thread): void {
    const attempt: Attempt = { thread, ended: false };
    const seat = this.attempts.push(attempt) - 1;
    const previous = seat === 0 ? this.job.previous : undefined;
    thread.assign(
      { ...this.job, previous, seat, flags: this.flags, notice: this.notice },
      {
        searching: (seating) => this.searching(seating),
        sharing: () => this.askForHelp(),
        found: (finding) => this.found(attempt, finding),
        ended: (crash) => this.ended(attempt, crash),
      },
    );
  }

  /** Answers now with what is known. The caller ends the workers. */
  interrupt(): void {
    this.settle(this.best() === undefined);
  }

  private searching({ seats, delay = 0 }: Seating): void {
    this.seats = seats;
    if (Atomics.load(this.flags, FLAG.stop) === 1) return;
    this.searched = true;
    if (this.job.previous !== undefined) this.limit.refresh();
    this.timers.push(setTimeout(() => this.askForHelp(), Math.max(delay, HELP_AFTER_MS)));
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
    const before = JSON.stringify(this.advance);
    attempt.finding = finding;
    if (JSON.stringify(this.advance) !== before) this.advancedMs = this.elapsedMs;
    if (finding.verdict === 'unknown' || finding.order !== undefined) return;
    this.winner ??= attempt;
    if (attempt !== this.winner) return;
    this.stop();
    // It posts after each side question, and one may start again once the solver is loaded.
    this.killAfter(attempt, (afterVerdictBudget(this.job.timeout) + IDLE_SECONDS) * 1000 + GRACE_MS);
  }

  private ended(attempt: Attempt, crash?: string): void {
    clearTimeout(attempt.killer);
    attempt.ended = true;
    attempt.crash = crash;
    if (attempt === this.winner || this.attempts.every(({ ended }) => ended)) this.settle(false);
  }

  /** The winner's finding, or else the counterexample that comes first. */
  private best(): Finding | undefined {
    const refutations = this.attempts.flatMap(({ finding }) => (finding?.order === undefined ? [] : finding));
    return this.winner?.finding ?? refutations.sort((a, b) => a.order! - b.order!)[0];
  }

  private undecided(): Finding {
    const findings = this.attempts.flatMap(({ finding }) => finding ?? []);
    const crash = this.attempts.find((attempt) => attempt.crash !== undefined)?.crash;
    // The provers, which the helpers run if there are any, know what is in the way.
    const told = findings.findLast(({ obstacle }) => obstacle) ?? findings[0];
    const growth = findings.find((finding) => finding.growth)?.growth;
    const best = { ...told, ...(growth && { growth, reasonPositions: undefined }) };
    const reason = [...new Set(findings.flatMap((finding) => finding.reason ?? []))].join(' ') || undefined;
    if (crash !== undefined) return { ...best, verdict: 'unknown', fault: true, reason: `A worker failed: ${crash}.` };
    const exhausted = this.attempts.every(({ finding }) => finding?.exhausted);
    return findings.find(({ fault }) => fault) ?? { ...best, verdict: 'unknown', exhausted, reason };
  }

  private settle(interrupted: boolean): void {
    if (this.settled) return;
    this.settled = true;
    for (const timer of this.timers) clearTimeout(timer);
    const finding = this.best() ?? { ...this.undecided(), advance: this.advance };
    const advancing = this.advancedMs > (2 / 3) * this.job.timeout * 1000;
    this.events.settled({ finding, seconds: this.elapsedMs / 1000, interrupted, searched: this.searched, advancing });
  }
}
