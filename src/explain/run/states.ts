// Runs of the written model, in the report's terms.

import type { LoadedModel } from '../../formats/specification.ts';
import type { TraceState } from '../../kernel/trace.ts';
import { evaluate } from '../../logic/evaluate.ts';
import type { Valuation } from '../../logic/term.ts';
import { combinationName, controlsOf, isAt, locationName } from '../../model/control.ts';
import { threadOf } from '../../model/handlers.ts';
import { type Model, outgoing, type Process, STOP, type State, type Transition } from '../../model/model.ts';
import { nextOf } from '../../model/observation.ts';
import { shownValues } from '../../model/shown.ts';
import { printValue } from '../../model/sort.ts';
import type { CounterexampleState, TransitionInfo } from '../counterexample.ts';
import { localLabel } from '../names.ts';
import { effectsOf } from './effects.ts';
import { placeVariable, shownNames } from './focus.ts';
import { trafficOf } from './messages.ts';

const LONGEST_TEXT = 200;
const LONGEST_FACT = 60;
const LONGEST_BRANCH = 32;
const MOST_FACTS = 7;

/** So many steps at each end of a run have their effects worked out. */
const STEPS_IN_DETAIL = 1000;

export interface DescribedRun {
  readonly start: string;
  readonly transitions: TransitionInfo[];
  readonly states: CounterexampleState[];
}

function shortened(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length - 1)}…` : text;
}

function processOf(model: Model, transition: Transition | undefined): string | undefined {
  return model.processes[(transition && model.handlers ? threadOf(transition) : transition?.process) ?? -1]?.name;
}

function infoOf({ model, textAt }: LoadedModel, transition: Transition): TransitionInfo {
  const { from, to, span, keyword, branch } = transition;
  const text = textAt(span);
  const action = model.actions?.[transition.action ?? -1]?.name;
  return {
    from,
    to,
    position: span,
    text: shortened(keyword ? `${keyword}${keyword === '!' ? '' : ' '}(${text})` : text, LONGEST_TEXT),
    branch: branch && shortened(branch, LONGEST_BRANCH),
    process: processOf(model, transition),
    action,
  };
}

/** Whether control is where the transition starts. */
export function startsAt(model: Model, { from, move, process }: Transition, { location, values }: State): boolean {
  return (
    from === location && (move === undefined || evaluate(isAt(model.processes[process!]!.control!, move.from), values))
  );
}

/** `idle` for the location `client[0].idle`. */
export function localName({ name, control }: Process, location: number): string {
  return control!.locations[location]!.slice(name.length + 1);
}

function printValues(model: Model, values: Valuation): Record<string, string> {
  const hidden = new Set(model.temporaries);
  return Object.fromEntries(shownValues(model, values).filter(([name]) => !hidden.has(name)));
}

/** What a state says of these variables: `a is at busy, x = 1 and x' = 2`. */
export function printFacts(model: Model, { values }: State, variables: readonly string[], running?: string): string {
  const labelOf = (name: string): string => localLabel(model.labels?.get(name) ?? name, running);
  const shown = new Map(Object.entries(printValues(model, values)));
  const places = model.processes.flatMap((process) => {
    const variable = placeVariable(process) ?? '';
    return variables.includes(variable)
      ? `${process.name} is at ${localName(process, Number(values.get(variable)))}`
      : [];
  });
  const present = shownNames(model, variables).flatMap((name) =>
    shown.has(name) ? `${labelOf(name)} = ${shown.get(name)}` : [],
  );
  const next = [...shown.keys()]
    .filter((name) => variables.includes(nextOf(name)))
    .map((name) => `${name}' = ${printValue(values.get(nextOf(name))!, model.sorts?.get(name))}`);
  const facts = [...places, ...present, ...next].map((fact) => shortened(fact, LONGEST_FACT));
  const listed = facts.length > MOST_FACTS ? [...facts.slice(0, MOST_FACTS - 1), 'so on'] : facts;
  return [listed.slice(0, -1).join(', '), listed.at(-1)].filter(Boolean).join(' and ');
}

/** What each step chose, changed and sent. The last step of a lasso leads to `loop`. */
function detailsOf(model: Model, states: readonly TraceState[], loop?: number): Partial<CounterexampleState>[] {
  if (model.writtenOf === undefined) return [];
  const details = states.map(({ transition: index, values }, i): Partial<CounterexampleState> => {
    const [transition, next] = [model.transitions[index ?? STOP], states[i + 1] ?? states[loop ?? -1]];
    const isNearEnd = i < STEPS_IN_DETAIL || i >= states.length - STEPS_IN_DETAIL;
    if (transition === undefined || next === undefined || (next.skipped && i + 1 < states.length) || !isNearEnd)
      return {};
    const effects = effectsOf(model, transition, values, next.values);
    return { ...effects.described, ...(model.composites && trafficOf(model, transition, effects)) };
  });
  const nodes = new Set(details.flatMap(({ sends = [] }) => sends.flatMap(({ from, to }) => [from, to])));
  const typeOf = (node = ''): string | undefined => /^(\S+) /.exec(node)?.[1];
  const types = new Set([...nodes].flatMap((node) => typeOf(node) ?? []));
  return details.map((each) =>
    nodes.has(each.node!) || types.has(typeOf(each.node)!) ? each : { ...each, node: undefined },
  );
}

/** A report's transitions join combinations of locations, so with processes they are those that leave the run's. */
export function describeRun(loaded: LoadedModel, states: readonly TraceState[], loop?: number): DescribedRun {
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
  const details = detailsOf(model, states, loop);
  const described = states.map((state, i): CounterexampleState => {
    const location = locationName(model, state);
    const taken = state.transition === STOP ? undefined : state.transition;
    const transition = location === null ? undefined : indexOf(state, location, taken ?? STOP);
    return {
      location,
      values: printValues(model, state.values),
      skipped: state.skipped ? `${state.skipped}` : undefined,
      transition: taken === undefined ? undefined : transition,
      process: written[taken ?? STOP]?.process,
      action: written[taken ?? STOP]?.action,
      pause: model.transitions[taken ?? STOP]?.stutter,
      function: model.transitions[taken ?? outgoing(model, state.location)[0] ?? STOP]?.function,
      ...details[i],
      truth: [],
    };
  });
  return { start: described[0]?.location ?? model.start, transitions, states: described };
}
