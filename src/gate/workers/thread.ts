import { Worker } from 'node:worker_threads';
import { causeOf } from '../messages.ts';
import type { MemoryBudget } from './budget.ts';
import type { Assignment, Finding, Seating, WorkerMessage } from './protocol.ts';
import type { Searches } from './searches.ts';

/** Wasm memory never shrinks, so a worker that has grown this large is replaced. */
const RECYCLE_BYTES = 600 * 2 ** 20;

const START_UP_MS = 120_000;

/** Hears about one assignment. `ended` comes once, and last. */
interface Listener {
  searching(seating: Seating): void;
  sharing(): void;
  found(finding: Finding): void;
  ended(crash?: string): void;
}

/** One worker with its own Z3. */
export class Thread {
  state: 'starting' | 'idle' | 'busy' | 'gone' = 'starting';
  /** Why it never became ready. */
  failure?: string;
  /** The model that it read last, and still holds. */
  model?: string;
  peakMemory = 0;
  private listener?: Listener;
  private readonly worker: Worker;
  private readonly closeLine: () => void;
  private readonly watchdog = setTimeout(() => this.kill('it did not start in time'), START_UP_MS);

  constructor(
    script: URL,
    budget: MemoryBudget,
    private readonly searches: Searches,
    private readonly changed: () => void,
  ) {
    const maxOldGenerationSizeMb = Math.ceil(budget.heap / 2 ** 20);
    const resourceLimits = { maxOldGenerationSizeMb, maxYoungGenerationSizeMb: 48, stackSizeMb: 16 };
    const { line, close } = searches.lineFor(this);
    this.closeLine = close;
    const data = { workerData: { ...budget, line }, transferList: [line.port] };
    // The solver's own output is dropped: it could quote a model, and a workflow's log obeys what it reads.
    this.worker = new Worker(script, { resourceLimits, ...data, execArgv: [], stdout: true, stderr: true });
    this.worker.stdout.resume();
    this.worker.stderr.resume();
    this.worker.on('message', (message: WorkerMessage) => this.receive(message));
    this.worker.on('error', (error: NodeJS.ErrnoException) =>
      this.kill(
        error?.code === 'ERR_WORKER_OUT_OF_MEMORY'
          ? 'it ran out of memory; allow more with --memory, or use fewer --jobs'
          : causeOf(error),
      ),
    );
    this.worker.on('exit', (code) => this.kill(`it exited with status ${code}`));
  }

  assign(assignment: Assignment, listener: Listener): void {
    this.state = 'busy';
    this.model = assignment.question.source.path;
    this.listener = listener;
    this.worker.postMessage(assignment);
  }

  /** Ends the worker, even inside a solver call. Without a `crash`, that was meant. */
  kill(crash?: string): void {
    if (this.state === 'gone') return;
    if (this.state === 'starting') this.failure = crash;
    clearTimeout(this.watchdog);
    void this.worker.terminate();
    this.worker.unref();
    this.closeLine();
    this.release('gone', crash);
  }

  private release(state: 'idle' | 'gone', crash?: string): void {
    const { listener } = this;
    this.state = state;
    this.listener = undefined;
    this.searches.release(this);
    listener?.ended(crash);
    this.changed();
  }

  private receive(message: WorkerMessage): void {
    if (this.state === 'gone') return;
    if (message.kind === 'searching') this.listener?.searching(message);
    else if (message.kind === 'sharing') this.listener?.sharing();
    else if (message.kind === 'finding') this.listener?.found(message.finding);
    else if (message.kind === 'ready') {
      clearTimeout(this.watchdog);
      this.release('idle');
    } else {
      this.peakMemory = Math.max(this.peakMemory, message.memory);
      if (message.damaged || message.memory > RECYCLE_BYTES) this.kill();
      else this.release('idle');
    }
  }
}
