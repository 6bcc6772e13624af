import { contains } from '../../logic/interval.ts';
import { holdsOnLasso, isBadPrefix } from '../../ltl/semantics.ts';
import { isInternal } from '../../model/model.ts';
import { counterFormula } from '../../product/build.ts';
import type { Product } from '../../product/product.ts';
import { restrictsRuns, type Task } from '../../product/task.ts';
import type { Solver } from '../../smt/solver.ts';
import { observedVariables } from '../enumeration/observed.ts';
import { demand } from '../rejection.ts';
import type { Trace } from '../trace.ts';
import { type Drift, describeDrift, driftAlong, rangeIn } from './drift.ts';
import { Execution } from './execution.ts';
import { checkRecurrentSet } from './recurrent.ts';
import { Replay } from './replay.ts';
import { Shortcuts } from './shortcuts.ts';
import type { Counterexample, ExplicitRun, ModelStep, ProductRun } from './witness.ts';

function demandExtensible(task: Task): void {
  demand(!restrictsRuns(task), 'every finite path extends to a run');
}

/** A loop up to this long is shown twice, so that a reader sees what drifts. */
const MAX_REPEATED_STEPS = 30;

function checkDrift(task: Task, round: readonly ModelStep[], drift: Drift, execution: Execution): Drift[] {
  demand(
    [...drift.keys()].every((name) => task.model.variables.includes(name)),
    'only variables drift',
  );
  const states = execution.past.slice(-round.length);
  const drifts = driftAlong(task, states, round, drift);
  demand(drifts !== undefined, 'guards and atoms come out the same in every round');
  const staysIn = (name: string): boolean => {
    const range = rangeIn(name, states[0]!, drift);
    return [rangeIn(name, states[0]!, new Map()), rangeIn(name, execution.current, drifts.at(-1)!)].every((inner) =>
      contains(range, inner),
    );
  };
  demand(task.model.variables.every(staysIn), 'each round starts within the ranges');
  return drifts;
}

function checkExplicitRun(task: Task, { steps, loop, drift }: ExplicitRun, execution: Execution): Trace {
  for (const step of steps) execution.step(step);
  if (loop === undefined) {
    const states = [...execution.past, execution.current];
    demandExtensible(task);
    demand(isBadPrefix(task.property, states), 'every continuation violates the property');
    return { kind: 'bad-prefix', states };
  }
  const round = steps.slice(loop);
  const drifts = drift && checkDrift(task, round, drift, execution);
  execution.closeLoop(loop, drifts);
  const states = execution.past;
  demand(holdsOnLasso(counterFormula(task), states, loop), 'the lasso meets the assumptions and violates the property');
  if (drifts === undefined) return { kind: 'lasso', states, loop };
  const observed = observedVariables(task);
  const told = task.model.variables.filter((name) => !isInternal(name) && (observed.has(name) || drift!.has(name)));
  const recurrentSet = describeDrift(told, states.slice(loop), drifts);
  const rounds = round.length <= MAX_REPEATED_STEPS ? [loop, steps.length] : [loop];
  if (rounds.length > 1) for (const step of round) execution.step(step);
  return { kind: 'recurrent-set', states, loop, rounds, recurrentSet };
}

function checkProductRun(task: Task, { stem, end }: ProductRun, replay: Replay, solver: Solver): Trace {
  const { execution } = replay;
  const { nodes, required } = replay.shortcuts.product;
  for (const call of stem) replay.take(call);
  if (end.kind === 'recurrent-set') return checkRecurrentSet(replay, end, solver);
  if (end.kind === 'accepted') {
    demandExtensible(task);
    demand(nodes[replay.node]!.accepting, 'the automaton accepts every continuation');
    // The automaton has not read the current state.
    const last = execution.past.at(-1) ?? execution.current;
    return { kind: 'bad-prefix', states: [...execution.past.slice(0, -1), { ...last, transition: undefined }] };
  }
  const [loop, node] = [execution.past.length, replay.node];
  replay.marks = 0n;
  for (const call of end.loop) replay.take(call);
  execution.closeLoop(loop);
  demand(replay.node === node, 'the loop returns to its first node');
  demand((replay.marks & required) === required, 'the loop takes every mark');
  return { kind: 'lasso', states: execution.past, loop };
}

/** The violating run that the evidence describes. Throws a `Rejection` if it does not describe one. */
export function checkCounterexample(
  task: Task,
  product: () => Product,
  evidence: Counterexample,
  solver: Solver,
): Trace {
  const execution = new Execution(task.model, evidence.initial, solver);
  if (evidence.kind === 'run') return checkExplicitRun(task, evidence, execution);
  const replay = new Replay(execution, new Shortcuts(task.model, product(), evidence.shortcuts, solver));
  return checkProductRun(task, evidence, replay, solver);
}
