// From an abstract counterexample to a run that the kernel accepts.

import type { TaskContext } from '../../analysis/context.ts';
import type { Limits } from '../../analysis/exploration/drift.ts';
import { fits } from '../../analysis/exploration/steps.ts';
import type { Work } from '../../analysis/meter.ts';
import { ModelPath } from '../../analysis/model-path.ts';
import { repeated } from '../../analysis/repetition.ts';
import type { Program } from '../../kernel/abstraction/program.ts';
import { checkCounterexample } from '../../kernel/counterexample/check.ts';
import type { ExplicitRun } from '../../kernel/counterexample/witness.ts';
import { Rejection } from '../../kernel/rejection.ts';
import { concretise } from './concretise.ts';
import type { Detour } from './detours.ts';
import type { Path } from './paths.ts';

/** For each variable in each step of a `ModelPath`. */
const LISTING_WORK = 4;

/** `program` has no ranges, and the detours lie in the path's stem. */
export function* runAlong(
  { task, product, solver }: TaskContext,
  program: Program,
  { moves, loop }: Path,
  detours: readonly Detour[],
  limitOf: Limits,
  budget: number,
): Work<ExplicitRun | undefined> {
  const round = moves.slice(loop ?? moves.length);
  if (!fits(task.model, moves.length + 2 * round.length)) return undefined;
  // The second round's inputs are the more likely to suit all later ones.
  const found = yield* concretise(program, [...moves, ...round], detours, budget);
  if (found === undefined) return undefined;
  const { initial, steps } = found;
  program.machine.work += LISTING_WORK * (20 + task.model.variables.length) * steps.length;
  for (const start of new Set([steps.length - 2 * round.length, steps.length - round.length])) {
    const path = new ModelPath(task.model, initial);
    if (!steps.slice(0, start).every((step) => path.take(step))) return undefined;
    const again = steps.slice(start, start + round.length);
    const run = loop === undefined ? path.badPrefix(task) : yield* repeated(task, path, again, limitOf);
    try {
      if (run !== undefined && checkCounterexample(task, product, run, solver)) return run;
    } catch (error) {
      if (!(error instanceof Rejection)) throw error;
    }
  }
  return undefined;
}
