import type { Search, SearchContext } from '../engines/engine.ts';
import { prove, proveQuickly } from '../engines/rank/prove.ts';
import { refute } from '../engines/recur/refute.ts';
import type { Evidence } from '../kernel/evidence.ts';
import { TermTooLarge } from '../logic/term.ts';
import { printFormula } from '../ltl/print.ts';
import type { Task } from '../product/task.ts';
import { type Solver, SolverCrash } from '../smt/solver.ts';
import { InputError } from '../syntax/diagnostic.ts';
import type { DecideOptions, Outcome, Side, Undecided } from './outcome.ts';
import { judge, lazyProduct } from './recheck.ts';

/** One side's search. The sides share no state, so how they are interleaved changes neither verdict nor trace. */
interface Strand {
  readonly side: Side;
  readonly solver: Solver;
  readonly search: Search<Evidence>;
  slices: number;
  milliseconds: number;
  finished: boolean;
}

/** Most violations are found by the first simulations, so these run before any proof is tried. */
const HEAD_START_MILLISECONDS = 8;

const MAX_NOTES = 3;

export function decide(task: Task, options: DecideOptions): Outcome {
  const product = lazyProduct(task);
  if (options.previous !== undefined) {
    const proposal = { evidence: options.previous, technique: 'recheck' };
    const outcome = judge(task, product, proposal, options.solvers.create());
    if (outcome.verdict !== 'rejected') return outcome;
  }

  let undecided: Undecided = { verdict: 'unknown', exhausted: false, cycle: [], notes: [] };
  const learn = (news: Partial<Undecided>): void => {
    undecided = { ...undecided, ...news };
    options.onProgress?.(undecided);
  };
  const note = (text: string): void => learn({ notes: [...new Set([...undecided.notes, text])].slice(0, MAX_NOTES) });
  const strand = (side: Side, milliseconds: number, start: (context: SearchContext) => Search<Evidence>): Strand => {
    const solver = options.solvers.create();
    const search = start({ task, product, solver, hints: options.hints ?? [] });
    return { side, solver, search, slices: 0, milliseconds, finished: false };
  };
  const strands = [
    strand('refute', 0, (context) => refute(context, (problem) => proveQuickly(problem, context.solver))),
    strand('prove', HEAD_START_MILLISECONDS, (context) =>
      prove(context, {
        open: (cycle) => learn({ cycle }),
        unproved: (hint) => note(`the hint ${printFormula(hint)} could not be shown to be inductive`),
      }),
    ),
  ];

  for (;;) {
    const wanted = strands.filter(({ side, slices }) => options.wanted(side, slices));
    const [current] = wanted.filter(({ finished }) => !finished).sort((a, b) => a.milliseconds - b.milliseconds);
    if (current === undefined) return { ...undecided, exhausted: wanted.length > 0 };
    current.slices++;
    const started = performance.now();
    try {
      const { done, value } = current.search.next();
      current.finished = done === true;
      const outcome = value ? judge(task, product, value, current.solver) : undefined;
      if (outcome?.verdict === 'rejected')
        note(`the kernel rejected evidence from ${value?.technique} (${outcome.reason})`);
      else if (outcome !== undefined) return outcome;
    } catch (error) {
      if (error instanceof SolverCrash || error instanceof InputError) throw error;
      current.finished = true;
      if (!(error instanceof TermTooLarge)) learn({ fault: true });
      note(`the search failed (${error instanceof Error ? error.message : String(error)})`);
    }
    current.milliseconds += performance.now() - started;
  }
}
