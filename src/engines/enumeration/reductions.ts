// Which reductions to claim for a task.

import type { Work } from '../../analysis/meter.ts';
import { deadVariables, withResets } from '../../kernel/enumeration/dead.ts';
import { observedVariables, stateConditions } from '../../kernel/enumeration/observed.ts';
import { isInvariant, type Question, questionOf, splitProbes } from '../../kernel/enumeration/reachability/question.ts';
import { type Reductions, seesOrder } from '../../kernel/enumeration/reductions.ts';
import { holdersOf } from '../../kernel/enumeration/symmetry/group.ts';
import type { Model } from '../../model/model.ts';
import type { SearchContext } from '../engine.ts';
import { ampleSetsOf } from './ample.ts';
import { findSymmetry, type Subject } from './symmetry/find.ts';

/** The variable in which the last transitions of `well-formed` record a fault. */
const FAULT = '#fault';

function watchedIn({ transitions, discard }: Model): number | undefined {
  const count = transitions.length - 1 - transitions.findLastIndex(({ update }) => !update.has(FAULT));
  return count > 0 && discard === undefined ? count : undefined;
}

function isSameSearch(a: Question, b: Question): boolean {
  return (
    a.model.variables.length === b.model.variables.length &&
    a.dead.initially === b.dead.initially &&
    `${a.dead.after}` === `${b.dead.after}`
  );
}

/** They suit the model's other invariants too, so that one search serves all that need the same variables. */
function* forInvariant(context: SearchContext): Work<Reductions> {
  const { task, companions } = context;
  const watched = watchedIn(task.model);
  const subjectOf = (reductions: Reductions): Subject => {
    const { model, dead, probes } = questionOf(task, { ...reductions, watched });
    return { model: withResets(model, dead), preserved: { probes } };
  };
  const symmetry = yield* findSymmetry(context, subjectOf);
  if (symmetry !== undefined) return { symmetry, watched };
  const own = questionOf(task, { watched });
  const others = (companions?.() ?? []).map((other) => questionOf(other, { watched: watchedIn(other.model) }));
  const probes = [own, ...others.filter((other) => isSameSearch(own, other))].flatMap((each) =>
    splitProbes(each.probes),
  );
  return { ample: ampleSetsOf(withResets(own.model, own.dead), { probes }), watched };
}

function* forFormula(context: SearchContext): Work<Reductions> {
  const { task } = context;
  const subjectOf = ({ symmetry }: Reductions): Subject => {
    const dead = deadVariables(task.model, new Set([...observedVariables(task), ...holdersOf(symmetry)]));
    return { model: withResets(task.model, dead), preserved: { conditions: stateConditions(task) } };
  };
  const symmetry = yield* findSymmetry(context, subjectOf);
  if (symmetry !== undefined || seesOrder(task)) return { symmetry };
  const { model, preserved } = subjectOf({});
  return { ample: ampleSetsOf(model, preserved) };
}

/** A symmetry, or else ample sets. */
export function reductionsFor(context: SearchContext): Work<Reductions> {
  return isInvariant(context.task) ? forInvariant(context) : forFormula(context);
}
