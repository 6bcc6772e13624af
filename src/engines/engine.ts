import type { Evidence } from '../kernel/evidence.ts';
import type { Formula } from '../ltl/formula.ts';
import type { State } from '../model/model.ts';
import type { Product } from '../product/product.ts';
import type { Task } from '../product/task.ts';
import type { ViewName } from '../product/view.ts';
import type { Solver } from '../smt/solver.ts';

/** A search for evidence. It shares no state with another that could change what either finds. */
export interface Engine {
  readonly name: string;
  /** The form of the task that it gets, and that its evidence speaks of. */
  readonly view: ViewName;
  /** Whether it may propose a counterexample. Any engine may propose a proof. */
  readonly refutes: boolean;
  search(context: SearchContext): Search<Evidence>;
}

/**
 * A computation that yields every few tens of milliseconds, so that it can be interleaved or abandoned.
 * It reads no clock and only seeded randomness: the same input gives the same steps.
 */
export type Work<Result> = Generator<undefined, Result, void>;

/** Yields `undefined` to pause, or a proposal; it is resumed if the kernel rejects that. It ends when out of ideas. */
export type Search<Found> = Generator<Proposal<Found> | undefined, void, void>;

/** Evidence that a search proposes to the kernel. */
export interface Proposal<Found> {
  readonly evidence: Found;
  /** The technique that settled it, for reports and benchmarks. */
  readonly technique: string;
}

/** Everything here is in terms of the engine's view. */
export interface SearchContext {
  readonly task: Task;
  /** Built on first use. */
  readonly product: () => Product;
  /** Its own. Z3 is loaded by the first query, which may start the search again. */
  readonly solver: Solver;
  /** Invariants that the user offers, free of temporal operators. They may be false. */
  readonly hints: readonly Formula[];
  /** The bytes that it may hold. It ends, with a note, rather than take more. */
  readonly memory: number;
  /**
   * Counts work, in estimated milliseconds. Of several counterexamples, the one that took the least work is shown,
   * and the other engines go on until they have done as much. So an estimate that is too low delays the answer.
   */
  readonly spend: (work: number) => void;
  readonly report: (news: Partial<Standing>) => void;
}

/** What an engine can say while it has no evidence. It is shown as progress, and explains an `unknown`. */
export interface Standing {
  /** The model's transitions on a cycle that resists so far. */
  readonly cycle: readonly number[];
  /** So many distinct states were visited, and show no violation. */
  readonly states: number;
  /** No violation takes this many steps or fewer. */
  readonly depth: number;
  /**
   * A state that meets all that is known, perhaps unreachable, and the transition that leads from it to a violation.
   * Where that takes several steps, `onward` has the others, and the state only the variables that matter.
   */
  readonly breach: { readonly state: State; readonly transition: number; readonly onward?: readonly number[] };
  /** The indices of the hints that could not be shown to be inductive. */
  readonly unprovedHints: readonly number[];
  /** Why it gave up, as a clause: `enumeration ran out of memory`. */
  readonly note: string;
}
