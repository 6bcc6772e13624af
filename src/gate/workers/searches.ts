// The memory of the searches that workers share. The pool keeps it, so that it outlives the job that began a search, and
// serves the model's other invariants.

import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { MessageChannel, type MessagePort } from 'node:worker_threads';

/** A worker's way to the pool's searches. It blocks on `cells` while it waits for an answer on `port`. */
export interface Line {
  readonly port: MessagePort;
  /** Indexed by `CELL`. */
  readonly cells: Int32Array;
  /** Its one cell has the megabytes by which the searches may still grow. */
  readonly room: Int32Array;
}

export const CELL = { answered: 0, writing: 1 } as const;

/** Without `buffers` it only asks for those that the key has. */
export interface Request {
  readonly key: string;
  readonly buffers?: readonly SharedArrayBuffer[];
}

/** Whoever uses a search. */
export interface User {
  readonly model?: string;
}

interface Entry {
  readonly buffers: readonly SharedArrayBuffer[];
  readonly model: string | undefined;
}

const REVIEW_MS = 50;
/** So many searches are kept for jobs that are still to come. */
const MOST_KEPT = 6;
const WORTH_COLLECTING = 2 ** 25;

export function bytesIn(buffers: readonly SharedArrayBuffer[]): number {
  return buffers.reduce((sum, { byteLength }) => sum + byteLength, 0);
}

/** The runtime does not count shared memory against a heap, so it would not free it until that heap is full. */
export function collect(bytes: number): void {
  if (bytes < WORTH_COLLECTING) return;
  setFlagsFromString('--expose-gc');
  runInNewContext('gc')();
}

export class Searches {
  /** By key, the one that was asked for last at the end. */
  private readonly entries = new Map<string, Entry>();
  private readonly keys = new Map<User, string>();
  private readonly room = new Int32Array(new SharedArrayBuffer(4));
  private timer?: NodeJS.Timeout;

  /** `isAwaited` says whether a model still has jobs. */
  constructor(
    private readonly limit: number,
    private readonly isAwaited: (model: string | undefined) => boolean,
  ) {
    this.review();
  }

  /** `close` is to be called when the worker is gone. */
  lineFor(user: User): { readonly line: Line; close(): void } {
    const { port1, port2 } = new MessageChannel();
    const cells = new Int32Array(new SharedArrayBuffer(8));
    port1.on('message', ({ key, buffers }: Request) => {
      const entry = this.entries.get(key) ?? (buffers && { buffers, model: user.model });
      this.entries.delete(key);
      if (entry !== undefined) this.entries.set(key, entry);
      this.keys.set(user, key);
      this.review();
      port1.postMessage(entry?.buffers);
      Atomics.store(cells, CELL.answered, 1);
      Atomics.notify(cells, CELL.answered);
    });
    port1.unref();
    const close = (): void => {
      port1.close();
      // The part that it had taken will never be finished, so the next job has to begin anew.
      if (Atomics.load(cells, CELL.writing) === 1) this.entries.delete(this.keys.get(user)!);
    };
    return { line: { port: port2, cells, room: this.room }, close };
  }

  /** Its job has ended. */
  release(user: User): void {
    this.keys.delete(user);
  }

  close(): void {
    clearTimeout(this.timer);
    this.entries.clear();
  }

  /** Drops what no job needs, or what is in the way of those that run, and tells the workers how much room is left. */
  private review(): void {
    const used = new Set(this.keys.values());
    const before = [...this.entries.values()].reduce((sum, { buffers }) => sum + bytesIn(buffers), 0);
    let bytes = before;
    for (const [key, { buffers, model }] of this.entries) {
      const isInTheWay = (used.size > 0 && bytes > 0.9 * this.limit) || this.entries.size > used.size + MOST_KEPT;
      if (used.has(key) || (this.isAwaited(model) && !isInTheWay)) continue;
      this.entries.delete(key);
      bytes -= bytesIn(buffers);
    }
    if (bytes < before) setImmediate(collect, before - bytes).unref();
    Atomics.store(this.room, 0, Math.min(2 ** 30, Math.floor((this.limit - bytes) / 2 ** 20)));
    clearTimeout(this.timer);
    if (this.entries.size > 0) this.timer = setTimeout(() => this.review(), REVIEW_MS).unref();
  }
}
