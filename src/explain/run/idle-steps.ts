// TLA+ counts a step towards fairness only if it changes something. Here every step counts.

import type { Trace } from '../../kernel/trace.ts';
import { and, compare, some } from '../../logic/condition.ts';
import { evaluate } from '../../logic/evaluate.ts';
import { variable } from '../../logic/term.ts';
import { isStepOf, moversOf } from '../../model/fairness.ts';
import { isInternal, type Model, type State, type Transition } from '../../model/model.ts';
import { enabledWhen } from '../../product/stuck.ts';
import type { Diagnostic } from '../../syntax/diagnostic.ts';
import { placeVariable } from './focus.ts';

/** A transition that surely can change something in the state. */
function changingIn(transitions: readonly Transition[], { location, values }: State): Transition | undefined {
  return transitions.find((transition) => {
    const { from, to, guard, update } = transition;
    if (from !== location) return false;
    const changes = some([...update].map(([name, term]) => compare(term, '!=', variable(name))));
    const condition = enabledWhen(from === to ? { ...transition, guard: and(guard, changes) } : transition);
    return condition !== undefined && evaluate(condition, values);
  });
}

/** A warning for each fair mover that the loop treats fairly only by steps of its own that change nothing. */
export function fairByIdleSteps(model: Model, { states, loop = states.length, kind }: Trace): Diagnostic[] {
  const round = states.slice(loop);
  if (round.some(({ skipped }, i) => i > 0 && skipped)) return [];
  const names = [
    ...model.variables.filter((name) => !isInternal(name)),
    ...model.processes.flatMap((process) => placeVariable(process) ?? []),
  ];
  const isIdle = (i: number): boolean => {
    const [state, next] = [round[i]!, round[i + 1] ?? (kind === 'lasso' ? round[0] : undefined)];
    return state.location === next?.location && names.every((name) => state.values.get(name) === next.values.get(name));
  };
  return moversOf(model).flatMap(({ name, fairness }, mover) => {
    if (fairness === 'none') return [];
    const own = model.transitions.filter((transition) => isStepOf(model, transition, mover));
    const taken = [...round.keys()].filter((i) => own.includes(model.transitions[round[i]!.transition ?? -1]!));
    if (taken.length === 0 || !taken.every(isIdle)) return [];
    const couldChange = (state: State): boolean => changingIn(own, state) !== undefined;
    if (!(fairness === 'weak' ? round.every(couldChange) : round.some(couldChange))) return [];
    return {
      message:
        `This run is fair to ${name} only by a step that changes nothing, though it could take one that does. ` +
        'Such a step counts here, and not in TLA+. If it should not, add a guard that rules it out.',
      span: model.transitions[round[taken[0]!]!.transition!]!.span,
    };
  });
}
