import { setTimeout as sleep } from 'node:timers/promises';
import type { getOctokit } from '@actions/github';
import type { Context } from '../context.ts';

export type Rest = ReturnType<typeof getOctokit>['rest'];

const ATTEMPTS = 4;
const REQUEST_TIMEOUT = 30_000;
/** All waits for a retry, together, so that an outage cannot hold the job. */
const WAIT_BUDGET = 200_000;
/** GitHub asks for a second between writes, which also keeps below its 80 a minute. */
const WRITE_GAP = 1000;
const PAGE = 100;

interface Failure {
  status?: number;
  message?: string;
  response?: { headers: Record<string, string | undefined> };
}

/**
 * The REST API with retries. Octokit's plugins are not used: they repeat a write that may have landed, and put no
 * bound on the total wait.
 */
export class Api {
  readonly repo: Context['repo'];
  private readonly token: string;
  private readonly signal: AbortSignal;
  private client?: Promise<Rest>;
  private waited = 0;
  private nextWrite = 0;

  constructor(token: string, repo: Context['repo'], signal: AbortSignal) {
    this.token = token;
    this.repo = repo;
    this.signal = signal;
  }

  read<T>(request: (rest: Rest) => Promise<{ data: T }>): Promise<T> {
    return this.retry(async (rest) => (await request(rest)).data);
  }

  /** The items of a listing, fetched a page at a time as they are needed. */
  async *list<T>(request: (rest: Rest, page: { page: number; per_page: number }) => Promise<{ data: T[] }>) {
    for (let page = 1; ; page++) {
      const items = await this.read((rest) => request(rest, { page, per_page: PAGE }));
      yield* items;
      if (items.length < PAGE) return;
    }
  }

  /**
   * A write that got no clear answer may have been carried out. Unless it is idempotent, give `landed`, which looks
   * for its effect before it is sent again.
   */
  write<T>(request: (rest: Rest) => Promise<{ data: T }>, landed?: () => Promise<T | undefined>): Promise<T> {
    return this.retry(async (rest, again) => {
      const found = again ? await landed?.() : undefined;
      if (found !== undefined) return found;
      await sleep(Math.max(0, this.nextWrite - Date.now()), undefined, { signal: this.signal });
      this.nextWrite = Date.now() + WRITE_GAP;
      return (await request(rest)).data;
    });
  }

  private async retry<T>(send: (rest: Rest, again: boolean) => Promise<T>): Promise<T> {
    this.client ??= this.connect();
    const rest = await this.client;
    for (let attempt = 0; ; attempt++) {
      try {
        return await send(rest, attempt > 0);
      } catch (error) {
        const wait = retryDelay(error as Failure, attempt, Date.now());
        if (wait === undefined || attempt + 1 === ATTEMPTS || this.waited + wait > WAIT_BUDGET) throw error;
        this.waited += wait;
        await sleep(wait, undefined, { signal: this.signal });
      }
    }
  }

  private async connect(): Promise<Rest> {
    if (this.token === '') throw new Error("the 'token' input is empty");
    const { getOctokit } = await import('@actions/github');
    const octokit = getOctokit(this.token, { userAgent: 'ltl-gate' });
    octokit.hook.before('request', (options) => {
      options.request.signal = AbortSignal.any([this.signal, AbortSignal.timeout(REQUEST_TIMEOUT)]);
    });
    return octokit.rest;
  }
}

/** How many milliseconds GitHub's documentation says to wait, or nothing if trying again cannot help. */
export function retryDelay(failure: Failure, attempt: number, now: number): number | undefined {
  const headers = failure.response?.headers ?? {};
  // Octokit gives status 500 to a connection that failed or timed out.
  if (!isRateLimit(failure)) return (failure.status ?? 0) >= 500 ? 1000 * 3 ** attempt : undefined;
  const [after, reset] = [Number(headers['retry-after']), Number(headers['x-ratelimit-reset'])];
  if (after >= 0) return 1000 * after;
  if (headers['x-ratelimit-remaining'] === '0' && reset > 0) return Math.max(0, 1000 * reset - now) + 1000;
  return 60_000 * 2 ** attempt;
}

function isRateLimit({ status, message = '', response }: Failure): boolean {
  const { 'retry-after': after, 'x-ratelimit-remaining': remaining } = response?.headers ?? {};
  return (
    status === 429 || (status === 403 && (after !== undefined || remaining === '0' || /rate limit/i.test(message)))
  );
}

export function lacksPermission(error: unknown): boolean {
  const { status, message = '' } = error as Failure;
  return status === 403 && /not accessible by/i.test(message);
}

export function isGone(error: unknown): boolean {
  return (error as Failure).status === 404;
}
