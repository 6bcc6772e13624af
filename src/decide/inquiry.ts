import type { Evidence } from '../kernel/evidence.ts';
import type { Formula } from '../ltl/formula.ts';
import type { Task } from '../product/task.ts';
import type { SolverSource } from '../smt/solver.ts';
import { decide } from './decide.ts';
import type { Outcome } from './outcome.ts';

/** The work after which a question is left open, as the schedule counts it. */
const WORK = { briefly: 500, thoroughly: 5000, fully: Infinity };

/** The work that all brief questions of one budget may spend on visiting states. Each could search a large model again. */
const BRIEF_VISITS = 250;

/** What an earlier inquiry found. If the task is `unchanged`, a question that it left open for want of work stays open. */
export interface Earlier {
  readonly evidence: ReadonlyMap<string, Evidence>;
  readonly unchanged: boolean;
}

/** Side questions about a task, such as whether it is vacuous. Each has a key, under which its evidence is kept. */
export class Inquiry {
  readonly evidence = new Map<string, Evidence>();
  private end = 0;
  private work = Infinity;
  private visits = Infinity;

  constructor(
    readonly solvers: SolverSource,
    private readonly earlier?: Earlier,
    private readonly hints: readonly Formula[] = [],
    private readonly memory?: number,
    private readonly companions?: () => readonly Task[],
  ) {}

  /** Starts a budget for the next questions. A limit on the work for each leaves time for the others. */
  allow(seconds: number, pace: keyof typeof WORK = 'fully'): this {
    this.end = performance.now() + seconds * 1000;
    this.work = WORK[pace];
    this.visits = pace === 'briefly' ? BRIEF_VISITS : Infinity;
    return this;
  }

  get isOver(): boolean {
    return performance.now() >= this.end || this.visits <= 0;
  }

  ask(key: string, task: Task): Outcome {
    const { solvers, hints, memory, companions } = this;
    const previous = this.earlier?.evidence.get(key);
    const staysOpen = this.work < Infinity && previous === undefined && this.earlier?.unchanged;
    let visited = 0;
    const outcome = decide(task, {
      solvers,
      hints,
      memory,
      companions,
      previous,
      anyTrace: true,
      wanted: ({ engine, delay, share }, work) => {
        // The head start is given to an engine that expects to visit every state.
        if (delay < 0 && share === 1 && !engine.needsSolver) visited = work;
        return !staysOpen && !this.isOver && visited < this.visits && delay + work / share < this.work;
      },
    });
    solvers.release();
    this.visits -= visited;
    if (outcome.verdict !== 'unknown') this.evidence.set(key, outcome.evidence);
    return outcome;
  }
}
