// Runs of the written model, in the report's terms.

import type { TraceState } from '../../../kernel/trace.ts';
import { evaluate } from '../../../logic/condition.ts';
import { combinationName, controlsOf, isAt, locationName } from '../../../model/control.ts';
import { type Model, STOP, type State, type Transition } from '../../../model/model.ts';
import { shownValues } from '../../../model/shown.ts';
import type { LoadedModel } from '../../files/model-file.ts';
import type { CounterexampleState, TransitionInfo } from '../../report.ts';

const LONGEST_TEXT = 200;

export interface DescribedRun {
  readonly start: string;
  readonly transitions: TransitionInfo[];
  readonly states: CounterexampleState[];
}

export function processOf(model: Model, transition: Transition | undefined): string | undefined {
  return model.processes[transition?.process ?? -1]?.name;
}

function infoOf({ model, textAt }: LoadedModel, transition: Transition): TransitionInfo {
  const { from, to, span } = transition;
  const text = textAt(span);
  const shown = text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT - 1)}…` : text;
  const action = model.actions?.[transition.action ?? -1]?.name;
  return { from, to, position: span, text: shown, process: processOf(model, transition), action };
}

/** Whether control is where the transition starts. */
export function startsAt(model: Model, { from, move, process }: Transition, { location, values }: State): boolean {
  return (
    from === location && (move === undefined || evaluate(isAt(model.processes[process!]!.control!, move.from), values))
  );
}

export function printValues(model: Model, { values }: State): Record<string, string> {
  return Object.fromEntries(shownValues(model, values));
}

/** A report's transitions join combinations of locations, so with processes they are those that leave the run's. */
export function describeRun(loaded: LoadedModel, states: readonly TraceState[]): DescribedRun {
  const { model } = loaded;
  const controls = controlsOf(model);
  const written = model.transitions.map((transition) => infoOf(loaded, transition));
  const transitions = controls.length === 0 ? written : [];
  const indices = new Map<string, Map<number, number>>();
  const indexOf = (state: TraceState, from: string, taken: number): number => {
    if (controls.length === 0) return taken;
    if (!indices.has(from)) {
      const leaving = new Map<number, number>();
      for (const [origin, transition] of model.transitions.entries()) {
        if (!startsAt(model, transition, state)) continue;
        const { move, process } = transition;
        const after = new Map(state.values);
        if (move !== undefined) after.set(model.processes[process!]!.control!.variable, BigInt(move.to));
        leaving.set(
          origin,
          transitions.push({ ...written[origin]!, from, to: combinationName(controls, after), origin }) - 1,
        );
      }
      indices.set(from, leaving);
    }
    return indices.get(from)!.get(taken)!;
  };
  const described = states.map((state): CounterexampleState => {
    const location = locationName(model, state);
    const taken = state.transition === STOP ? undefined : state.transition;
    const transition = location === null ? undefined : indexOf(state, location, taken ?? STOP);
    return {
      location,
      values: printValues(model, state),
      skipped: state.skipped ? `${state.skipped}` : undefined,
      transition: taken === undefined ? undefined : transition,
      process: written[taken ?? STOP]?.process,
      action: written[taken ?? STOP]?.action,
      truth: [],
    };
  });
  return { start: described[0]?.location ?? model.start, transitions, states: described };
}
