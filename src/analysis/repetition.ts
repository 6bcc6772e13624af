import type { ExplicitRun, ModelStep } from '../kernel/counterexample/witness.ts';
import type { Task } from '../product/task.ts';
import { driftOf, type Limits } from './exploration/drift.ts';
import { fits } from './exploration/steps.ts';
import type { Work } from './meter.ts';
import type { ModelPath } from './model-path.ts';
import { isTooLarge } from './walks/walk.ts';

/** A variable that the search left out may take some rounds to repeat, and may never. */
const MAX_ROUNDS = 64;
const ROUNDS_BEFORE_DRIFT = 3;

/** The run that goes on from a path with the same round for ever, if it comes to repeat a state or only drifts. */
export function* repeated(
  task: Task,
  path: ModelPath,
  round: readonly ModelStep[],
  limitOf?: Limits,
): Work<ExplicitRun | undefined> {
  const starts: number[] = [];
  let drifting: ExplicitRun | undefined;
  while (starts.length < (drifting ? ROUNDS_BEFORE_DRIFT : MAX_ROUNDS)) {
    const loop = path.steps.length;
    if (!fits(task.model, loop + round.length) || !round.every((step) => path.take(step))) break;
    starts.push(loop);
    const start = starts.find((index) => path.isSameState(index, path.steps.length));
    if (start !== undefined) return path.badPrefix(task) ?? path.lasso(start);
    // Dead variables are not bounded, and may square in each round.
    if ([...path.states.at(-1)!.values.values()].some(isTooLarge)) break;
    const drift = drifting ? undefined : driftOf(task, path, loop, limitOf);
    if (drift) drifting = { kind: 'run', initial: path.initial, steps: [...path.steps], loop, drift };
    yield;
  }
  return path.badPrefix(task) ?? drifting;
}
