import { receiveMessageOnPort } from 'node:worker_threads';
import type { Growable, Registry } from '../../../kernel/enumeration/reachability/memory.ts';
import { bytesIn, CELL, collect, type Line, type Request } from '../searches.ts';

/** The searches of all workers, as the pool keeps them. */
export class PoolRegistry implements Registry {
  /** What the current job has used. */
  private buffers: readonly Growable[] = [];
  private earlierBytes = 0;

  constructor(private readonly line: Line) {}

  private ask(request: Request): readonly Growable[] | undefined {
    const { port, cells } = this.line;
    Atomics.store(cells, CELL.answered, 0);
    port.postMessage(request);
    while (Atomics.load(cells, CELL.answered) === 0) Atomics.wait(cells, CELL.answered, 0);
    return receiveMessageOnPort(port)!.message;
  }

  buffersFor(key: string, create: () => readonly Growable[]): readonly Growable[] {
    this.earlierBytes += bytesIn(this.buffers);
    this.buffers = this.ask({ key }) ?? this.ask({ key, buffers: create() })!;
    return this.buffers;
  }

  room(): number {
    return Atomics.load(this.line.room, 0) * 2 ** 20;
  }

  setWriting(isWriting: boolean): void {
    Atomics.store(this.line.cells, CELL.writing, Number(isWriting));
  }

  /** After a job. */
  release(): void {
    const bytes = this.earlierBytes + bytesIn(this.buffers);
    [this.buffers, this.earlierBytes] = [[], 0];
    collect(bytes);
  }
}
