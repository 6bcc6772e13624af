import type { TaskContext } from '../analysis/context.ts';
import type { Reductions } from '../kernel/enumeration/reductions.ts';
import type { Evidence } from '../kernel/evidence.ts';
import type { Formula } from '../ltl/formula.ts';
import type { State } from '../model/model.ts';
import type { Task } from '../product/task.ts';
import type { ViewName } from '../product/view.ts';

/** How likely an engine is to decide a task, going by the task's form. The schedule follows from it. */
export type Fitness = 'preferred' | 'applicable' | 'unsuited';

/** A search for evidence. It shares no state with another that could change what either finds. */
export interface Engine {
  readonly name: string;
  /** The form of the task that it gets, and that its evidence speaks of. */
  readonly view: ViewName;
  /** Whether it may propose a counterexample. Any engine may propose a proof. */
  readonly refutes: boolean;
  /** Whether it depends on Z3. One that does not gets a head start, so that Z3 may never be loaded. */
  readonly needsSolver: boolean;
  /** It is asked of every task, as written, so it has to be quick. */
  fitness(task: Task): Fitness;
  search(context: SearchContext): Search<Evidence>;
}

/** Yields `undefined` to pause, or a proposal; it is resumed if the kernel rejects that. It ends when out of ideas. */
export type Search<Found> = Generator<Proposal<Found> | undefined, void, void>;

/** Evidence that a search proposes to the kernel. */
export interface Proposal<Found> {
  readonly evidence: Found;
  /** The technique that settled it, for reports and benchmarks. */
  readonly technique: string;
}

/** Everything here is in terms of the engine's view. */
export interface SearchContext extends TaskContext {
  /** Invariants that the user offers, free of temporal operators. They may be false. */
  readonly hints: readonly Formula[];
  /** The model's other invariants, in the written view. They may be false. */
  readonly companions?: () => readonly Task[];
  readonly report: (news: Partial<PartialResult>) => void;
}

/** What another worker needs to join a search for an invariant. */
export interface SharedSearch {
  readonly reductions: Reductions;
  /** The milliseconds of work for each state. */
  readonly cost: number;
}

/** What an engine can say while it has no evidence. It is shown as progress, and explains an `unknown`. */
export interface PartialResult {
  /** The model's transitions on a cycle that resists so far. */
  readonly cycle: readonly number[];
  /** So many distinct states were visited, and show no violation. */
  readonly states: number;
  /** No violation takes this many steps or fewer. */
  readonly depth: number;
  /**
   * A counterexample to induction: a state that meets all that is known, perhaps unreachable, and the transition that
   * leads from it to a violation. Where that takes several steps, `onward` has the others, and the state only the
   * variables that matter.
   */
  readonly cti: { readonly state: State; readonly transition: number; readonly onward?: readonly number[] };
  /** The variables that take the most values in a large search, and whether few states differ in anything else. */
  readonly growth: { readonly states: number; readonly variables: readonly string[]; readonly isAll: boolean };
  /** The indices of the hints that could not be shown to be inductive. */
  readonly unprovedHints: readonly number[];
  /** It sees an end coming, or still finds something new, and so deserves more of the time. */
  readonly isAdvancing: boolean;
  /** Other workers may join this search, until it is `false`. */
  readonly shared: SharedSearch | false;
  /** Why it gave up, as a clause: `enumeration ran out of memory`. */
  readonly note: string;
}
