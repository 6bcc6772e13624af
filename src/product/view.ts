import { type Condition, conditionKey } from '../logic/condition.ts';
import { evaluate } from '../logic/evaluate.ts';
import { groupBy } from '../logic/graph.ts';
import { asSubstitution, substitute } from '../logic/substitute.ts';
import { mentions } from '../logic/variables.ts';
import { junctionOf, mapAtoms, variablesOf } from '../ltl/atoms.ts';
import type { Atom, Formula } from '../ltl/formula.ts';
import { controlsOf } from '../model/control.ts';
import { MAIN, type Model, STOP, type State } from '../model/model.ts';
import { observe, type Run } from '../model/observation.ts';
import { buildProduct } from './build.ts';
import { observedBy, withGhosts } from './ghosts.ts';
import { type Interleaving, interleave } from './interleave.ts';
import { preempted } from './preemption.ts';
import type { Product } from './product.ts';
import type { Task } from './task.ts';

/**
 * `written` keeps the location of each process in a variable. `interleaved` has a location for each combination of
 * theirs. They are one view if the model has no processes.
 */
export type ViewName = 'written' | 'interleaved';

/** A form of a task with the same runs. An engine searches one, and the kernel checks its evidence on that one. */
export interface View {
  readonly task: Task;
  /** Built on first use. */
  product(): Product;
  /** A state formula of the written model, in this view. */
  formula(formula: Formula): Formula;
  /** The written model's state. A terminal state needs the one that this gave for the state before it. */
  writtenState(state: State, previous?: State): State;
  /** The index of the written model's transition. */
  writtenTransition(index: number): number;
  /** A run of the written model, with the values of what its formulas observe, such as `x'`. */
  observed<Shown extends Run>(run: Shown): Shown;
}

/** Each is built on first use, and may throw `TooLarge`. */
export interface Views {
  (name: ViewName): View;
  /** As it was asked, for putting answers into its author's words. */
  readonly task: Task;
}

function lazy<Value>(compute: () => Value): () => Value {
  let known: { value: Value } | undefined;
  return () => {
    known ??= { value: compute() };
    return known.value;
  };
}

function writtenView(task: Task): View {
  return {
    task,
    product: lazy(() => buildProduct(task)),
    formula: (formula) => formula,
    writtenState: (state) => state,
    writtenTransition: (index) => index,
    observed: (run) => run,
  };
}

const interleavings = new WeakMap<Model['transitions'], { key: string; interleaving: Interleaving }>();

/** The properties of a model mostly keep the same variables, so they share the last interleaving. */
function sharedInterleaving(model: Model, kept: ReadonlySet<string>): Interleaving {
  const key = JSON.stringify([...kept]);
  if (interleavings.get(model.transitions)?.key !== key) {
    interleavings.set(model.transitions, { key, interleaving: interleave(model, kept) });
  }
  return interleavings.get(model.transitions)!.interleaving;
}

function interleavedView({ model, assumptions, property }: Task): View {
  const read = variablesOf(property, ...assumptions);
  const controls = controlsOf(model).map(({ variable }) => variable);
  const dropped = new Set(controls.filter((name) => !read.has(name)));
  const { locations, transitions, origins } = sharedInterleaving(
    model,
    new Set(controls.filter((name) => read.has(name))),
  );
  const names = [...locations.keys()];
  const at = (condition: Condition, location: string): Condition =>
    substitute(condition, asSubstitution(new Map([...locations.get(location)!].filter(([name]) => dropped.has(name)))));

  const located = (atom: Atom): Formula => {
    if (atom.kind === 'at') {
      const holds = (name: string): boolean => atom.when === undefined || evaluate(atom.when, locations.get(name)!);
      return { kind: 'at', locations: new Set(atom.locations.has(MAIN) ? names.filter(holds) : []), text: atom.text };
    }
    if (atom.kind !== 'condition' || !mentions(atom.condition, (name) => dropped.has(name))) return atom;
    // Only a hint gets here, so what this says of the terminal location does not matter.
    const cases = [...groupBy(names, (name) => conditionKey(at(atom.condition, name))).values()];
    return junctionOf(
      'or',
      cases.map((group) => ({
        kind: 'and',
        left: { kind: 'at', locations: new Set(group), text: '' },
        right: { ...atom, condition: at(atom.condition, group[0]!) },
      })),
    );
  };
  const formula = (written: Formula): Formula => mapAtoms(written, located);
  const task: Task = {
    model: {
      ...model,
      variables: model.variables.filter((name) => !dropped.has(name)),
      locations: names,
      start: names[0]!,
      init: at(model.init, names[0]!),
      transitions,
      processes: model.processes.map(({ name, fairness }) => ({ name, fairness })),
    },
    assumptions: assumptions.map(formula),
    property: formula(property),
  };
  return {
    ...writtenView(task),
    formula,
    writtenState: ({ location, values }, previous) => ({
      location: location === null ? null : MAIN,
      values: new Map([...(location === null ? previous!.values : locations.get(location)!), ...values]),
    }),
    writtenTransition: (index) => origins[index] ?? STOP,
  };
}

/** A view of a task with ghost variables, as a view of the task without. */
function withoutGhosts(view: View, task: Task): View {
  const own = new Set(task.model.variables);
  return {
    ...view,
    writtenState(state, previous): State {
      const { location, values } = view.writtenState(state, previous);
      return { location, values: new Map([...values].filter(([name]) => own.has(name))) };
    },
    observed: (run) => observe(task.model, observedBy(task), run),
  };
}

/** The one view of a program with handlers. It has fewer runs, but one for each that the task's formulas tell apart. */
function preemptedView(task: Task): View {
  const outer = preempted(task);
  const inner = viewsOf(outer.task)('written');
  return {
    ...inner,
    formula: outer.formula,
    writtenState: (state, previous) => outer.writtenState(inner.writtenState(state, previous), previous),
    writtenTransition: outer.writtenTransition,
    observed: (run) => observe(task.model, observedBy(task), run),
  };
}

export function viewsOf(task: Task): Views {
  if (task.model.handlers !== undefined)
    return Object.assign(
      lazy(() => preemptedView(task)),
      { task },
    );
  const lowered = lazy(() => withGhosts(task));
  const viewOf = (build: (task: Task) => View): (() => View) =>
    lazy(() => (lowered() === task ? build(task) : withoutGhosts(build(lowered()), task)));
  const written = viewOf(writtenView);
  const interleaved = controlsOf(task.model).length === 0 ? written : viewOf(interleavedView);
  return Object.assign((name: ViewName) => (name === 'written' ? written() : interleaved()), { task });
}
