import { eliminateAll } from '../../logic/eliminate.ts';
import { evaluate } from '../../logic/evaluate.ts';
import { choiceNames, fire } from '../../logic/relation.ts';
import { asSubstitution, substitute } from '../../logic/substitute.ts';
import type { Valuation } from '../../logic/term.ts';
import { mentions } from '../../logic/variables.ts';
import { isStepOf, moversOf } from '../../model/fairness.ts';
import { type Model, outgoing, STOP, type State } from '../../model/model.ts';
import type { Solver } from '../../smt/solver.ts';
import { hasSolution } from '../enumeration/choices.ts';
import { demand } from '../rejection.ts';
import type { TraceState } from '../trace.ts';
import { type Drift, neverHolds } from './drift.ts';
import type { ModelStep } from './witness.ts';

/** The most states that a trace may list. */
export const MAX_TRACE_LENGTH = 200_000;

/** A path of the user's model from an initial state, computed in plain arithmetic. */
export class Execution {
  /** The states before the current one. */
  readonly past: TraceState[] = [];
  current: TraceState;
  private readonly model: Model;
  private readonly solver: Solver;

  constructor(model: Model, initial: Valuation, solver: Solver) {
    this.model = model;
    this.solver = solver;
    demand(
      model.variables.every((name) => initial.has(name)),
      'every variable has an initial value',
    );
    const values = new Map(model.variables.map((name) => [name, initial.get(name)!]));
    demand(evaluate(model.init, values), 'the first state is initial');
    demand(model.start !== model.discard, 'the run is not discarded');
    this.current = { location: model.start, values };
  }

  step({ transition, choices }: ModelStep): void {
    demand(this.past.length < MAX_TRACE_LENGTH, 'the trace is short enough to list');
    const next = transition === STOP ? this.stop() : this.successor(transition, choices);
    this.past.push({ ...this.current, transition });
    this.current = next;
  }

  private stop(): State {
    demand(this.cannotMove(this.current), 'the run ends only where it is stuck');
    return { location: null, values: this.current.values };
  }

  private successor(index: number, choices: readonly bigint[]): State {
    const transition = this.model.transitions[index];
    demand(transition?.from === this.current.location, 'each transition leaves the current location');
    demand(transition.to !== this.model.discard, 'the run is not discarded');
    const values = fire(transition, this.current.values, choices);
    demand(values !== undefined, 'each transition can fire');
    return { location: transition.to, values };
  }

  /** False where the solver is not sure. With `drift`, it speaks of every round of a loop. */
  cannotFire(index: number, { values }: State, drift?: Drift): boolean {
    const transition = this.model.transitions[index]!;
    if (drift && mentions(transition.guard, (name) => drift.has(name)))
      return neverHolds(transition.guard, values, drift);
    if (transition.choices === 0) return !evaluate(transition.guard, values);
    const guard = substitute(transition.guard, asSubstitution(values));
    const isPossible = hasSolution(guard, transition.choices);
    if (isPossible !== undefined) return !isPossible;
    const enabled = eliminateAll(guard, choiceNames(transition));
    return enabled === undefined ? this.solver.check(guard) === 'unsat' : !evaluate(enabled, values);
  }

  private cannotMove(state: State, mover?: number, drift?: Drift): boolean {
    return outgoing(this.model, state.location)
      .filter((index) => mover === undefined || isStepOf(this.model, this.model.transitions[index]!, mover))
      .every((index) => this.cannotFire(index, state, drift));
  }

  /**
   * Checks that repeating the states from `past[loop]` on for ever is a run, and fair to every mover.
   * `drifts` has an entry for each of those states, and the caller answers for the variables in the first.
   */
  closeLoop(loop: number, drifts?: readonly Drift[]): void {
    const [first, last] = [this.past[loop], this.current];
    demand(first?.location === last.location, 'the loop returns to its first location');
    demand(
      this.model.variables.every((name) => drifts?.[0]?.has(name) || first.values.get(name) === last.values.get(name)),
      'the loop returns to its first values',
    );
    const states = this.past.slice(loop);
    const taken = [...new Set(states.flatMap((state) => this.model.transitions[state.transition!] ?? []))];
    for (const [mover, { fairness }] of moversOf(this.model).entries()) {
      if (fairness === 'none' || taken.some((transition) => isStepOf(this.model, transition, mover))) continue;
      const blocked = (state: TraceState, i: number): boolean => this.cannotMove(state, mover, drifts?.[i]);
      if (fairness === 'weak') demand(states.some(blocked), 'a fair process that never moves is at times unable to');
      else {
        const always = states.every((state, i) => state.skipped === undefined && blocked(state, i));
        demand(always, 'a strongly fair process that never moves is never able to');
      }
    }
  }
}
