// A program with handlers as a sequential one, with a copy of each handler at each point where it needs to start.

import { TRUE } from '../logic/condition.ts';
import { groupBy } from '../logic/graph.ts';
import { asSubstitution, substitute } from '../logic/substitute.ts';
import type { Valuation } from '../logic/term.ts';
import { mapAtoms, variablesOf } from '../ltl/atoms.ts';
import type { Formula } from '../ltl/formula.ts';
import { interruptedAt, isReturn } from '../model/handlers.ts';
import { type Model, outgoing, STOP, type State, type Transition } from '../model/model.ts';
import { locationsNamed, observationOf } from '../model/observation.ts';
import { MAX_PREEMPTED_TRANSITIONS } from '../syntax/limits.ts';
import { type Points, preemptionPoints } from './preemption-points.ts';
import { TooLarge } from './product.ts';
import type { Task } from './task.ts';

/** The code that runs, and all that it has interrupted. */
interface Stack {
  readonly name: string;
  readonly location: string;
  /** The values of the handlers' `resume` variables. */
  readonly resumes: Valuation;
  readonly interrupted?: { readonly stack: Stack; readonly by: string };
}

interface Expansion {
  readonly stacks: ReadonlyMap<string, Stack>;
  readonly transitions: readonly Transition[];
  /** For each transition, the index of the written one. */
  readonly origins: readonly number[];
}

/** A task without handlers, and the way back to the written one. */
export interface Preempted {
  readonly task: Task;
  formula(formula: Formula): Formula;
  writtenState(state: State, previous?: State): State;
  writtenTransition(index: number): number;
}

function idleValues({ handlers = [] }: Model): Valuation {
  return new Map(handlers.map(({ resume }) => [resume, 0n]));
}

/** Stored evidence depends on the order of locations and transitions. */
function expand(model: Model, points: Points): Expansion {
  const idle = idleValues(model);
  const stacks = new Map<string, Stack>();
  const stackOf = (location: string, resumes: Valuation, interrupted?: Stack['interrupted']): string => {
    const isPlain = interrupted === undefined || location === model.discard;
    const name = isPlain ? location : `${interrupted.stack.name} > ${interrupted.by}.${location}`;
    if (!stacks.has(name)) stacks.set(name, { name, location, resumes, interrupted });
    return name;
  };
  const [transitions, origins]: [Transition[], number[]] = [[], []];
  const update = new Map();
  stackOf(model.start, idle);
  for (const [from, stack] of stacks) {
    const { location, resumes, interrupted } = stack;
    for (const index of outgoing(model, location)) {
      const step = model.transitions[index]!;
      if (step.action !== undefined) {
        if (!points[step.action]!.has(location)) continue;
        const values = new Map(resumes).set(
          model.handlers![step.action]!.resume,
          BigInt(model.locations.indexOf(location) + 1),
        );
        transitions.push({
          ...step,
          from,
          to: stackOf(step.to, values, { stack, by: model.actions![step.action]!.name }),
          update,
        });
      } else if (isReturn(model, step)) {
        if (step.to !== interrupted!.stack.location) continue;
        const rest = new Map([...step.update].filter(([name]) => !idle.has(name)));
        transitions.push({ ...step, from, to: interrupted!.stack.name, guard: TRUE, update: rest });
      } else transitions.push({ ...step, from, to: stackOf(step.to, resumes, interrupted) });
      if (origins.push(index) <= MAX_PREEMPTED_TRANSITIONS) continue;
      const advice = 'List only the handlers that the property needs, or give more of them the same priority.';
      throw new TooLarge(
        `With its handlers, the program has more than ${MAX_PREEMPTED_TRANSITIONS} steps, which is the limit. ${advice}`,
        step.span,
      );
    }
  }
  if (model.discard !== undefined) stackOf(model.discard, idle);
  return { stacks, transitions, origins };
}

const expansions = new WeakMap<Model['transitions'], { key: string; expansion: Expansion }>();

/** The properties of a model often need the same points, so they share the last expansion. */
function sharedExpansion(model: Model, points: Points): Expansion {
  const key = JSON.stringify(points.map((each) => [...each].sort()));
  if (expansions.get(model.transitions)?.key !== key)
    expansions.set(model.transitions, { key, expansion: expand(model, points) });
  return expansions.get(model.transitions)!.expansion;
}

export function preempted(written: Task, points: Points = preemptionPoints(written)): Preempted {
  const { model, property, assumptions } = written;
  const { stacks, transitions, origins } = sharedExpansion(model, points);
  const idle = idleValues(model);
  const running = groupBy(stacks.values(), ({ location }) => location);
  const formula = (given: Formula): Formula =>
    mapAtoms(given, (atom) => {
      if (atom.kind !== 'at') return atom;
      const copies = [...atom.locations].flatMap((location) => running.get(location) ?? []);
      return { ...atom, locations: new Set(copies.map(({ name }) => name)) };
    });
  const labelled = (label: string): [string, string[]] => {
    const members = new Set(locationsNamed(model, label));
    const isThere = ({ location, resumes }: Stack): boolean =>
      [location, ...interruptedAt(model, resumes)].some((place) => members.has(place));
    return [label, [...stacks.values()].filter(isThere).map(({ name }) => name)];
  };
  const labels = [...variablesOf(property, ...assumptions)].flatMap((name) => {
    const observation = observationOf(name.replace(/^#next /, ''));
    return observation?.kind === 'at' ? observation.subject : [];
  });
  const sequential: Model = {
    ...model,
    handlers: undefined,
    variables: model.variables.filter((name) => !idle.has(name)),
    init: substitute(model.init, asSubstitution(idle)),
    locations: [...stacks.keys()],
    transitions,
    scope: { ...model.scope, locationAliases: new Map(['error', ...labels].map(labelled)) },
  };
  return {
    task: { ...written, model: sequential, property: formula(property), assumptions: assumptions.map(formula) },
    formula,
    writtenState({ location, values }, previous): State {
      const stack = location === null ? undefined : stacks.get(location)!;
      return {
        location: stack?.location ?? null,
        values: new Map([...(stack?.resumes ?? previous!.values), ...values]),
      };
    },
    writtenTransition: (index) => origins[index] ?? STOP,
  };
}
