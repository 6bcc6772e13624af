import { type Condition, substitute } from '../../logic/condition.ts';
import { choiceNames, fire } from '../../logic/relation.ts';
import { asSubstitution, type Valuation } from '../../logic/term.ts';
import { type Model, outgoing, STOP, type State } from '../../model/model.ts';
import type { Solver } from '../../smt/solver.ts';
import { Random } from '../support/random.ts';
import { Sampler } from './sampler.ts';
import { isTooLarge } from './simulator.ts';

interface SimulatedState extends State {
  /** The index of the transition that the run takes from here, or `STOP`. The last state has none. */
  readonly transition?: number;
}

export interface Simulation {
  readonly states: readonly SimulatedState[];
  /** Why it ends there. `unsure` means that the solver could not tell whether a step, or an initial state, exists. */
  readonly end: 'limit' | 'terminated' | 'discarded' | 'too-large' | 'no-initial-state' | 'unsure';
}

const MAGNITUDE = 10;

/** A random run of at most `steps` steps. The solver is asked only where sampling finds no values. */
export function simulate(model: Model, solver: Solver, options: { seed: number; steps: number }): Simulation {
  const random = new Random(options.seed);
  const draw = (): bigint => BigInt(random.below(2 * MAGNITUDE + 1) - MAGNITUDE);
  let unsure = false;
  const solve = (condition: Condition, names: readonly string[], known: Valuation): bigint[] | undefined => {
    const open = substitute(condition, asSubstitution(known));
    const sampled = new Map<string, bigint>();
    const found = new Sampler(open, names).sample(sampled, draw, random) ? sampled : solver.solve(open);
    unsure ||= found === 'unknown';
    return typeof found === 'string' ? undefined : names.map((name) => found.get(name) ?? draw());
  };
  const successor = ({ location, values }: State): [transition: number, next: State] | undefined => {
    for (const index of random.shuffled(outgoing(model, location))) {
      const transition = model.transitions[index]!;
      const choices = solve(transition.guard, choiceNames(transition), values);
      const next = choices && fire(transition, values, choices);
      if (next !== undefined) return [index, { location: transition.to, values: next }];
    }
    return undefined;
  };

  const initial = solve(model.init, model.variables, new Map());
  if (initial === undefined) return { states: [], end: unsure ? 'unsure' : 'no-initial-state' };
  const past: SimulatedState[] = [];
  let state: State = { location: model.start, values: new Map(model.variables.map((name, i) => [name, initial[i]!])) };
  const ending = (end: Simulation['end']): Simulation => ({ states: [...past, state], end });
  for (;;) {
    if (state.location === null) return ending('terminated');
    if (state.location === model.discard) return ending('discarded');
    if (past.length >= options.steps) return ending('limit');
    if ([...state.values.values()].some(isTooLarge)) return ending('too-large');
    unsure = false;
    const step = successor(state);
    if (step === undefined && unsure) return ending('unsure');
    const [transition, next] = step ?? [STOP, { location: null, values: state.values }];
    past.push({ ...state, transition });
    state = next;
  }
}
