import { isNoDeadEnd, restrictsRuns, type Task } from '../product/task.ts';
import { DEFAULT_EFFORT } from '../smt/solver.ts';
import type { Inquiry } from './inquiry.ts';
import { satisfiability } from './satisfiable.ts';

export type Emptiness =
  { readonly kind: 'runs-exist' } | { readonly kind: 'empty'; readonly reason: string } | { readonly kind: 'unsure' };

const NO_INITIAL_STATE = 'there is no initial state, so every property would hold; weaken the initial condition';
const NO_RUN = 'the assumptions admit no run, so every property would hold; weaken or remove one of them';
const ALL_RUNS_END =
  'every path reaches a state with no successor, so every property of infinite paths would hold; check `G !terminated` to see one';

/** Whether the task has any run to speak of. */
export function findEmptiness(task: Task, inquiry: Inquiry): Emptiness {
  const initial = satisfiability(task.model.init, inquiry.solvers.create(), 10 * DEFAULT_EFFORT);
  if (initial === 'unsat') return { kind: 'empty', reason: NO_INITIAL_STATE };
  if (initial === 'sat' && !restrictsRuns(task)) return { kind: 'runs-exist' };
  // Exactly the runs that count violate `false`.
  const outcome = inquiry.ask('run', { ...task, property: { kind: 'constant', value: false } });
  if (outcome.verdict === 'violated') return { kind: 'runs-exist' };
  if (outcome.verdict === 'unknown') return { kind: 'unsure' };
  if (task.assumptions.length === 1 && isNoDeadEnd(task.assumptions[0]!))
    return { kind: 'empty', reason: ALL_RUNS_END };
  return { kind: 'empty', reason: restrictsRuns(task) ? NO_RUN : NO_INITIAL_STATE };
}
