import type { Condition } from '../logic/condition.ts';
import type { State } from '../model/model.ts';
import type { View } from '../product/view.ts';

/** A violating run of the user's model, as the kernel replayed it. */
export interface Trace {
  readonly kind: 'bad-prefix' | 'lasso' | 'recurrent-set';
  readonly states: readonly TraceState[];
  /** Where the loop or the first round starts. A bad prefix has none. */
  readonly loop?: number;
  /** For each location of the view that the run visits from `loop` on, a condition that it meets there. */
  readonly recurrentSet?: ReadonlyMap<string | null, Condition>;
  /** Where each shown round of a recurrent set starts; the first is `loop`. */
  readonly rounds?: readonly number[];
}

export interface TraceState extends State {
  /** How many states are left out before this one. */
  readonly skipped?: bigint;
  /** The index of the model's transition that the run takes from here, or `STOP`. The last state may have none. */
  readonly transition?: number;
}

/** The same run, of the model as it was written. */
export function writtenTrace(view: View, trace: Trace): Trace {
  const states: TraceState[] = [];
  for (const state of trace.states) {
    const transition = state.transition === undefined ? undefined : view.writtenTransition(state.transition);
    states.push({ ...state, ...view.writtenState(state, states.at(-1)), transition });
  }
  return view.observed({ ...trace, states });
}
