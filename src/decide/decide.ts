import { type Resources, resourcesFrom } from '../analysis/context.ts';
import type { PartialResult, Search } from '../engines/engine.ts';
import { type Slot, schedule } from '../engines/schedule.ts';
import { isInvariant } from '../kernel/enumeration/reachability/question.ts';
import type { Evidence } from '../kernel/evidence.ts';
import { TermTooLarge } from '../logic/term.ts';
import { printFormula } from '../ltl/print.ts';
import { TooLarge } from '../product/product.ts';
import type { Task } from '../product/task.ts';
import { type View, type Views, viewsOf } from '../product/view.ts';
import { SolverCrash, SolverNeeded } from '../smt/solver.ts';
import { InputError } from '../syntax/diagnostic.ts';
import type { DecideOptions, Horizon, Outcome, Proved, Refuted, Undecided } from './outcome.ts';
import { judge } from './recheck.ts';
import { shortened } from './shorten/shorten.ts';

/** One engine at work. */
interface Strand {
  readonly slot: Slot;
  running?: Resources & { readonly search: Search<Evidence> };
  /** As its meter has counted it, which is the same in every run. */
  work: number;
  milliseconds: number;
  finished: boolean;
  isAdvancing?: boolean;
}

const MAX_NOTES = 3;
const DEFAULT_MEMORY = 2 ** 30;

/** So that an engine that counts nothing still passes the horizon. */
const LEAST_SLICE_WORK = 0.01;

/** Past any head start, an engine that says that it is advancing gets so many times its share. */
const ADVANCING_BONUS = 10;

function ownHorizon(): Horizon {
  let least = Infinity;
  return {
    get: () => least,
    lower(work): void {
      least = Math.min(least, work);
    },
  };
}

/**
 * Runs the engines in turns, and hands their evidence to the kernel. The clock shares out the time. It does not choose
 * the trace: that is the one found after the least work, so each engine that may refute goes on until it has done as much.
 */
export class Decision {
  private readonly views: Views;
  private readonly strands: readonly Strand[];
  private readonly horizon: Horizon;
  private previous?: Evidence;
  private refuted?: Refuted;
  private undecided: Undecided = { verdict: 'unknown', exhausted: false, cycle: [], notes: [] };

  constructor(
    task: Task,
    private readonly options: DecideOptions,
  ) {
    this.views = viewsOf(task);
    this.strands = (options.slots ?? schedule(task)).map((slot) => ({
      slot,
      work: 0,
      milliseconds: 0,
      finished: false,
    }));
    this.horizon = options.horizon ?? ownHorizon();
    this.previous = options.previous;
  }

  /** After `SolverNeeded`, it can be called again, and only the engine that needed the solver starts afresh. */
  run(): Outcome {
    const { solvers, wanted } = this.options;
    if (this.previous !== undefined) {
      const outcome = judge(this.views, { evidence: this.previous, technique: 'recheck' }, solvers.create());
      if (outcome.verdict !== 'rejected') return outcome;
      this.previous = undefined;
    }
    const due = ({ slot, milliseconds }: Strand): number => slot.delay + milliseconds / slot.share;
    for (;;) {
      const horizon = this.horizon.get();
      const own = this.strands.filter(({ slot, work }) => wanted(slot, work));
      const open = own.filter(
        (strand) =>
          !strand.finished && (horizon === Infinity || (strand.slot.engine.refutes && this.orderOf(strand) < horizon)),
      );
      const [current] = open.sort((a, b) => due(a) - due(b));
      if (current === undefined) {
        if (this.refuted !== undefined && this.refuted.order! <= horizon) return this.shortest(this.refuted);
        return { ...this.undecided, exhausted: own.length > 0 || this.strands.length === 0 };
      }
      const started = performance.now();
      const proved = this.resume(current);
      if (proved !== undefined) return proved;
      const hasBonus = current.isAdvancing && due(current) > 0;
      current.milliseconds += (performance.now() - started) / (hasBonus ? ADVANCING_BONUS : 1);
    }
  }

  private shortest(refuted: Refuted): Refuted {
    const { solvers, wanted, memory = DEFAULT_MEMORY, anyTrace } = this.options;
    const isWanted = (): boolean => this.strands.some(({ slot, work }) => wanted(slot, work));
    return anyTrace ? refuted : shortened(this.views, refuted, resourcesFrom(solvers), memory, isWanted);
  }

  /** A whole number, and no two engines have the same. */
  private orderOf(strand: Strand): number {
    const { slot, work } = strand;
    const start = Math.min(...this.strands.map((each) => each.slot.delay));
    return (
      Math.floor(10 * (slot.delay - start + work / slot.share)) * this.strands.length + this.strands.indexOf(strand)
    );
  }

  private start(strand: Strand): NonNullable<Strand['running']> {
    const { solvers, hints = [], memory = DEFAULT_MEMORY, companions, onShared } = this.options;
    const view = this.views(strand.slot.engine.view);
    const resources = resourcesFrom(solvers);
    const search = strand.slot.engine.search({
      task: view.task,
      product: view.product,
      ...resources,
      hints: hints.map(view.formula),
      memory,
      companions: () =>
        (companions?.() ?? [])
          .filter(isInvariant)
          .map((each) => viewsOf(each)('written').task)
          .filter(isInvariant),
      report: (news) => {
        strand.isAdvancing = news.isAdvancing ?? strand.isAdvancing;
        if (news.shared !== undefined) onShared?.(news.shared);
        this.hear(view, news);
      },
    });
    return { ...resources, search };
  }

  /** Runs one slice. */
  private resume(strand: Strand): Proved | undefined {
    try {
      strand.running ??= this.start(strand);
      const { meter, search } = strand.running;
      meter.spend(LEAST_SLICE_WORK);
      const { done, value } = search.next();
      strand.work = meter.work;
      strand.finished = done === true;
      if (!value) return undefined;
      const isApart = strand.slot.engine.view === 'written';
      const evidence: Evidence = isApart ? { ...value.evidence, view: 'written' } : value.evidence;
      const outcome = judge(this.views, { ...value, evidence }, strand.running.solver);
      if (outcome.verdict === 'holds') return outcome;
      if (outcome.verdict === 'violated') this.offer(strand, outcome);
      else this.note(`the kernel rejected evidence from ${value.technique} (${outcome.reason})`);
    } catch (error) {
      this.fail(strand, error);
    }
    return undefined;
  }

  private offer(strand: Strand, refuted: Refuted): void {
    const order = this.orderOf(strand);
    strand.finished = true;
    if (this.refuted === undefined || order < this.refuted.order!) this.refuted = { ...refuted, order };
    this.horizon.lower(order);
    this.options.onRefuted?.(this.refuted);
  }

  private fail(strand: Strand, error: unknown): void {
    strand.running = undefined;
    if (error instanceof SolverNeeded) {
      Object.assign(strand, { work: 0, finished: false });
      throw error;
    }
    if (error instanceof InputError && !(error instanceof TooLarge)) throw error;
    strand.finished = true;
    const cause = error instanceof Error ? error.message : String(error);
    const isLimit = error instanceof TooLarge || error instanceof TermTooLarge;
    if (!isLimit && !(error instanceof SolverCrash && error.isOutOfMemory)) this.learn({ fault: true });
    this.note(error instanceof TooLarge ? cause : `the search failed (${cause})`);
  }

  private hear(view: View, news: Partial<PartialResult>): void {
    const { cycle, states, depth, cti, growth, unprovedHints = [], note } = news;
    const { undecided } = this;
    for (const index of unprovedHints) {
      this.note(`the hint ${printFormula(this.options.hints![index]!)} could not be shown to be inductive`);
    }
    if (note !== undefined) this.note(note);
    this.learn({
      ...(cycle && { cycle: [...new Set(cycle.map(view.writtenTransition))] }),
      ...(states !== undefined && { states: Math.max(states, undecided.states ?? 0) }),
      ...(depth !== undefined && { depth: Math.max(depth, undecided.depth ?? 0) }),
      ...(growth && { growth }),
      ...(cti && {
        cti: {
          state: view.writtenState(cti.state),
          transition: view.writtenTransition(cti.transition),
          onward: cti.onward?.map(view.writtenTransition),
        },
      }),
    });
  }

  private note(text: string): void {
    this.learn({ notes: [...new Set([...this.undecided.notes, text])].slice(0, MAX_NOTES) });
  }

  private learn(news: Partial<Undecided>): void {
    this.undecided = { ...this.undecided, ...news };
    if (this.refuted === undefined) this.options.onProgress?.(this.undecided);
  }
}

export function decide(task: Task, options: DecideOptions): Outcome {
  return new Decision(task, options).run();
}
