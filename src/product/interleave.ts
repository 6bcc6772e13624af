import { and, type Condition, isFalse } from '../logic/condition.ts';
import { groupBy } from '../logic/graph.ts';
import { substituteRelation } from '../logic/relation.ts';
import { asSubstitution, substitute } from '../logic/substitute.ts';
import type { Valuation } from '../logic/term.ts';
import { conditionVariables, termVariables } from '../logic/variables.ts';
import { combinationName, controlsOf, isAt } from '../model/control.ts';
import type { Control, Model, Transition } from '../model/model.ts';
import { type Step, simplifyStep } from '../model/step.ts';
import { MAX_COMBINATION_CHARACTERS, MAX_COMBINATIONS, MAX_INTERLEAVED_TRANSITIONS } from '../syntax/limits.ts';
import { TooLarge } from './product.ts';

/** The processes multiplied out: a location for each combination of theirs that the control graph reaches. */
export interface Interleaving {
  /** The values of the control variables at each location. The start comes first. */
  readonly locations: ReadonlyMap<string, Valuation>;
  readonly transitions: readonly Transition[];
  /** For each transition, the index of the written one. */
  readonly origins: readonly number[];
}

function pastLimit(limit: number, what: string, { span }: Transition): TooLarge {
  return new TooLarge(
    `The processes have more than ${limit} ${what}, which is the limit. Use fewer or smaller processes.`,
    span,
  );
}

/** What a transition does where the control variables have these values. It goes on assigning those in `kept`. */
function specialiser(
  transition: Transition,
  controls: readonly Control[],
  kept: ReadonlySet<string>,
): (values: Valuation) => Step {
  const { choices, guard, zeroDivisor, move } = transition;
  const dropped = new Set(controls.map(({ variable }) => variable).filter((name) => !kept.has(name)));
  const update = new Map([...transition.update].filter(([name]) => !dropped.has(name)));
  const read = conditionVariables(guard, zeroDivisor && conditionVariables(zeroDivisor));
  for (const term of update.values()) termVariables(term, read);
  const asked = controls.map(({ variable }) => variable).filter((name) => read.has(name));
  const known = new Map<string, Step>();
  return (values) => {
    const key = asked.map((name) => values.get(name)).join();
    if (!known.has(key)) {
      const here = asSubstitution(new Map(asked.map((name) => [name, values.get(name)!])));
      const step = {
        ...substituteRelation({ choices, guard, update }, here),
        ...(zeroDivisor && { zeroDivisor: substitute(zeroDivisor, here) }),
      };
      known.set(key, move?.asks === false ? step : simplifyStep(step));
    }
    return known.get(key)!;
  };
}

/**
 * The control variables in `kept` stay variables too, so that they still tell where a stuck run is.
 * Stored evidence depends on the order of locations and transitions.
 */
export function interleave(model: Model, kept: ReadonlySet<string> = new Set()): Interleaving {
  const controls = controlsOf(model);
  const steps = model.transitions.map((transition) => specialiser(transition, controls, kept));
  const placeOf = ({ process, move }: Transition): string => (move ? `${process} ${move.from}` : '');
  const leaving = groupBy(model.transitions.keys(), (index) => placeOf(model.transitions[index]!));
  const start = new Map(controls.map(({ variable, start }) => [variable, BigInt(start)]));
  const locations = new Map<string, Valuation>([[combinationName(controls, start), start]]);
  const [transitions, origins]: [Transition[], number[]] = [[], []];
  const add = (index: number, step: Step, from: string, to: string): void => {
    const { span, process, action } = model.transitions[index]!;
    transitions.push({ ...step, from, to, span, process, ...(action !== undefined && { action }) });
    origins.push(index);
  };
  const enabled = new Set<number>();
  const disabled = new Map<number, [Step, string]>();
  let [tried, characters] = [0, 0];

  for (const [from, values] of locations) {
    const places = model.processes.flatMap(({ control }, i) => (control ? `${i} ${values.get(control.variable)}` : []));
    const known: Condition[] = controls.flatMap((control) =>
      kept.has(control.variable) ? isAt(control, Number(values.get(control.variable))) : [],
    );
    for (const index of [...places, ''].flatMap((place) => leaving.get(place) ?? [])) {
      const written = model.transitions[index]!;
      if (++tried > MAX_INTERLEAVED_TRANSITIONS) throw pastLimit(MAX_INTERLEAVED_TRANSITIONS, 'transitions', written);
      const step = steps[index]!(values);
      if (isFalse(step.guard)) {
        if (step.zeroDivisor !== undefined) add(index, step, from, from);
        else if (!disabled.has(index)) disabled.set(index, [step, from]);
        continue;
      }
      const next = new Map(values);
      if (written.move) next.set(model.processes[written.process!]!.control!.variable, BigInt(written.move.to));
      const to = combinationName(controls, next);
      if (!locations.has(to)) {
        locations.set(to, next);
        characters += to.length;
        if (locations.size > MAX_COMBINATIONS) throw pastLimit(MAX_COMBINATIONS, 'combinations of locations', written);
        if (characters > MAX_COMBINATION_CHARACTERS) {
          throw pastLimit(MAX_COMBINATION_CHARACTERS, 'characters in the names of their combinations', written);
        }
      }
      enabled.add(index);
      add(index, known.length === 0 ? step : { ...step, guard: and(step.guard, ...known) }, from, to);
    }
  }
  // They lead nowhere, but stored evidence counts them.
  for (const [index, [step, at]] of disabled) if (!enabled.has(index)) add(index, step, at, at);
  return { locations, transitions, origins };
}
