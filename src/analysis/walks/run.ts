import { START } from '../../kernel/proof/problem.ts';
import { choiceNames } from '../../logic/relation.ts';
import { type Model, outgoing, STOP, type State, type Transition } from '../../model/model.ts';
import { DEFAULT_EFFORT, type Solver } from '../../smt/solver.ts';
import { Random } from '../random.ts';
import { Sampler, samplerOf } from './sampler.ts';
import { solveFor } from './simulator.ts';
import { type Link, Walk } from './walk.ts';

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
  const solve = (edge: Link, unknowns: readonly string[], sampler: Sampler, values: Map<string, bigint>): boolean => {
    if (sampler.sample(values, draw, random)) return true;
    if (unknowns.length === 0) return false;
    for (const name of unknowns) values.set(name, draw());
    const answer = solveFor(edge, values, solver, { effort: DEFAULT_EFFORT });
    unsure ||= answer === 'unknown';
    return answer === 'sat';
  };

  const initial = new Map<string, bigint>();
  const start = { from: START, to: model.start, choices: 0, guard: model.init, update: new Map() };
  if (!solve(start, model.variables, new Sampler(model.init, model.variables), initial))
    return { states: [], end: unsure ? 'unsure' : 'no-initial-state' };
  const walk = new Walk<Transition>(
    {
      options: (location) => random.shuffled(outgoing(model, location)).map((index) => model.transitions[index]!),
      choose: (transition, values) => solve(transition, choiceNames(transition), samplerOf(transition), values),
    },
    model.start,
    initial,
  );
  const past: SimulatedState[] = [];
  for (;;) {
    const state = {
      location: walk.node,
      values: new Map(model.variables.map((name) => [name, walk.values.get(name)!])),
    };
    const ending = (end: Simulation['end']): Simulation => ({ states: [...past, state], end });
    if (state.location === model.discard) return ending('discarded');
    if (past.length >= options.steps) return ending('limit');
    if (walk.overflowed) return ending('too-large');
    unsure = false;
    const move = walk.advance();
    if (move === undefined && unsure) return ending('unsure');
    past.push({ ...state, transition: move === undefined ? STOP : model.transitions.indexOf(move.edge) });
    if (move === undefined) return { states: [...past, { ...state, location: null }], end: 'terminated' };
  }
}
