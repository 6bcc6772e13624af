// Which reductions to claim for a task.

import type { Work } from '../../analysis/meter.ts';
import { deadVariables, withResets } from '../../kernel/enumeration/dead.ts';
import { observedVariables, stateConditions } from '../../kernel/enumeration/observed.ts';
import { isInvariant, type Question, questionOf, splitProbes } from '../../kernel/enumeration/reachability/question.ts';
import { type Reductions, seesOrder } from '../../kernel/enumeration/reductions.ts';
import { holdersOf } from '../../kernel/enumeration/symmetry/group.ts';
import { withInstances } from '../../kernel/enumeration/symmetry/instances.ts';
import type { Task } from '../../product/task.ts';
import type { SearchContext } from '../engine.ts';
import { ampleSetsOf } from './ample.ts';
import { findSymmetry, type Subject } from './symmetry/find.ts';

/** The variable in which the last transitions of `well-formed` record a fault. */
const FAULT = '#fault';

/** How many transitions only record such a fault. */
function watchedIn(task: Task): number | undefined {
  const { transitions, discard } = task.model;
  const count = transitions.length - 1 - transitions.findLastIndex(({ update }) => !update.has(FAULT));
  return count > 0 && discard === undefined && isInvariant(task) ? count : undefined;
}

function isSameSearch(a: Question, b: Question): boolean {
  return (
    a.model.variables.length === b.model.variables.length &&
    a.dead.initially === b.dead.initially &&
    `${a.dead.after}` === `${b.dead.after}`
  );
}

/** What the kernel would check these reductions on, unless they cannot apply. */
function subjectOf(task: Task, reductions: Reductions): Subject | undefined {
  const { symmetry, instances } = reductions;
  if (isInvariant(task)) {
    const { model, dead, probes } = questionOf(task, { ...reductions, watched: watchedIn(task) });
    return instances === undefined ? { model: withResets(model, dead), preserved: { probes } } : undefined;
  }
  const merged = instances === undefined ? task : withInstances(task, instances);
  if (merged === undefined) return undefined;
  const dead = deadVariables(merged.model, new Set([...observedVariables(merged), ...holdersOf(symmetry)]));
  return { model: withResets(merged.model, dead), preserved: { conditions: stateConditions(merged) } };
}

/** For an invariant they suit the model's other invariants too, so that one search serves all that need the same variables. */
export function withAmpleSets({ task, companions }: SearchContext): Reductions {
  if (!isInvariant(task)) {
    const subject = seesOrder(task) ? undefined : subjectOf(task, {});
    return { ample: subject && ampleSetsOf(subject.model, subject.preserved) };
  }
  const [own, ...others] = [task, ...(companions?.() ?? [])].map((each) =>
    questionOf(each, { watched: watchedIn(each) }),
  );
  const probes = [own!, ...others.filter((other) => isSameSearch(own!, other))].flatMap((each) =>
    splitProbes(each.probes),
  );
  return { ample: ampleSetsOf(withResets(own!.model, own!.dead), { probes }), watched: watchedIn(task) };
}

/** A symmetry, or else ample sets. */
export function* reductionsFor(context: SearchContext): Work<Reductions> {
  const { task } = context;
  const found = yield* findSymmetry(context, (reductions) => subjectOf(task, reductions));
  return found === undefined ? withAmpleSets(context) : { ...found, watched: watchedIn(task) };
}
