// What a formula can ask of a position beyond its values. Each question is a variable that no model has, so an atom
// such as `x' > x` is an ordinary condition. `product/ghosts.ts` removes them before any engine sees the task.

import type { Condition } from '../logic/condition.ts';
import { isChoice } from '../logic/relation.ts';
import { substitute, substituteTerm } from '../logic/substitute.ts';
import { type Substitution, type Term, variable } from '../logic/term.ts';
import { conditionVariables, termVariables } from '../logic/variables.ts';
import { interruptedAt } from './handlers.ts';
import type { Model, State } from './model.ts';

export type Observation =
  /** `subject` is a variable, which may be an `at` itself. */
  | { readonly kind: 'next'; readonly subject: string }
  /** 1 if the step that leaves the position is the action `subject`, and else 0. */
  | { readonly kind: 'taken'; readonly subject: string }
  /** 1 if control is at the location or label `subject`, or got stuck there. A process has its control variable instead. */
  | { readonly kind: 'at'; readonly subject: string };

/** 1 at the terminal location, and else 0. */
export const TERMINATED = '#terminated';

export const nextOf = (name: string): string => `#next ${name}`;
export const takenOf = (action: string): string => `#taken ${action}`;
export const atOf = (location: string): string => `#at ${location}`;

export function observationOf(name: string): Observation | undefined {
  const found = /^#(next|taken|at) (.*)$/s.exec(name);
  return found === null ? undefined : { kind: found[1] as Observation['kind'], subject: found[2]! };
}

/** Whether its value depends on the step that leaves the position. */
export function isOfStep(name: string): boolean {
  return name.startsWith('#next ') || name.startsWith('#taken ');
}

export function isObserved(name: string): boolean {
  return name === TERMINATED || name.startsWith('#at ') || isOfStep(name);
}

/** Another name for a variable, which `primed` leaves alone. */
export const HELD = '#held ';

function shift(names: Iterable<string>): Substitution {
  const moving = [...names].filter((name) => !isChoice(name) && !name.startsWith(HELD));
  return new Map(moving.map((name) => [name, variable(nextOf(name))]));
}

/** The term's value at the next position. It must not speak of a step itself, nor of `TERMINATED`. */
export function primed(term: Term): Term {
  return substituteTerm(term, shift(termVariables(term)));
}

export function primedCondition(condition: Condition): Condition {
  return substitute(condition, shift(conditionVariables(condition)));
}

/** The locations that a name in `at(…)` stands for, in a model without processes. */
export function locationsNamed(model: Pick<Model, 'scope'>, name: string): readonly string[] {
  return model.scope?.locationAliases?.get(name) ?? [name];
}

/** A run as it is shown. */
export interface Run {
  readonly kind: 'bad-prefix' | 'lasso' | 'recurrent-set';
  readonly states: readonly (State & { readonly transition?: number; readonly skipped?: bigint })[];
  readonly loop?: number;
}

/** Adds the values of these observed variables to each state, but for those of a step that the run does not show. */
export function observe<Shown extends Run>(model: Model, names: ReadonlySet<string>, run: Shown): Shown {
  let control = model.start;
  const controls = run.states.map(({ location }) => {
    control = location ?? control;
    return control;
  });
  const valueAt = (name: string, i: number): bigint | undefined => {
    const { location, values, transition } = run.states[i]!;
    if (name === TERMINATED) return BigInt(location === null);
    const { kind, subject } = observationOf(name) ?? {};
    if (subject === undefined) return values.get(name);
    if (kind === 'at') {
      const places = [controls[i]!, ...interruptedAt(model, values)];
      return BigInt(places.some((place) => locationsNamed(model, subject).includes(place)));
    }
    if (location === null) return kind === 'taken' ? 0n : valueAt(subject, i);
    if (kind === 'taken') {
      const action = model.actions?.[model.transitions[transition ?? -1]?.action ?? -1];
      return transition === undefined ? undefined : BigInt(action?.name === subject);
    }
    if (i + 1 < run.states.length) return run.states[i + 1]!.skipped ? undefined : valueAt(subject, i + 1);
    return run.kind === 'lasso' ? valueAt(subject, run.loop!) : undefined;
  };
  const states = run.states.map((state, i) => {
    const values = new Map(state.values);
    for (const name of names) {
      const value = valueAt(name, i);
      if (value !== undefined) values.set(name, value);
    }
    return { ...state, values };
  });
  return { ...run, states };
}
