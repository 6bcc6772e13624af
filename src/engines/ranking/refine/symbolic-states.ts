import { effortFor } from '../../../analysis/effort.ts';
import type { Work } from '../../../analysis/meter.ts';
import { isPlainlySatisfiable } from '../../../analysis/proofs/compress.ts';
import { type Edge, type Problem, START } from '../../../kernel/proof/problem.ts';
import { all, type Condition, compare, isTrue } from '../../../logic/condition.ts';
import { type Substitution, termKey, variable } from '../../../logic/term.ts';
import type { Solver } from '../../../smt/solver.ts';
import { type Specialisation, specialise } from './specialise.ts';
import { successors } from './successors.ts';

/** Some variables as constants, or as a constant distance from one of the others, of which nothing is known. */
export type SymbolicState = Substitution;

export interface Abstraction {
  readonly tracked: ReadonlyMap<number, readonly string[]>;
  /** Unknowns that are not enumerated, even where a guard other than the initial one bounds them. */
  readonly symbolic: ReadonlySet<string>;
  /** What to remember of the new values of the tracked variables, which are terms over the old unknowns. */
  readonly remember: (results: Substitution) => SymbolicState;
  /** The refinement fails on a state that this rejects. */
  readonly admits: (state: SymbolicState) => boolean;
}

const LINKS_PER_STATE = 32;
/** A query counts as this many links, so that open guards use up the allowance sooner. */
const LINKS_PER_QUERY = 4;
const STEPS_PER_PAUSE = 400;
const STEPS_PER_QUERY = 20;

function keyOf(state: SymbolicState): string {
  return [...state].map(([name, term]) => `${name}\n${termKey(term)}`).join('\n');
}

function conditionOf(state: SymbolicState): Condition {
  return all([...state].map(([name, term]) => compare(variable(name), '==', term)));
}

/** Refines every node by its states. Without a solver, it fails where a state leaves a guard open. */
export function refineByStates(
  problem: Problem,
  { tracked, symbolic, remember, admits }: Abstraction,
  solver: Solver | undefined,
  maxStates: number,
): Work<Specialisation<SymbolicState>> {
  let [steps, links] = [0, 0];
  function* pause(): Work<void> {
    steps = 0;
    yield;
  }
  function* after(edge: Edge, before: SymbolicState = new Map()): Work<SymbolicState[] | undefined> {
    const states: SymbolicState[] = [];
    for (const { guard, results } of successors(edge, before, tracked.get(edge.to)!, maxStates, symbolic)) {
      if (!isTrue(guard) && edge.from !== START) {
        if (solver === undefined) return undefined;
        const isPlain = isPlainlySatisfiable(guard);
        if (!isPlain) [steps, links] = [steps + STEPS_PER_QUERY, links + LINKS_PER_QUERY];
        if (!isPlain && solver.check(guard, effortFor(guard)) === 'unsat') continue;
      }
      states.push(remember(results));
      if (++links > LINKS_PER_STATE * maxStates) return undefined;
      if (++steps >= STEPS_PER_PAUSE) yield* pause();
    }
    if (++steps >= STEPS_PER_PAUSE) yield* pause();
    return states;
  }
  const nodes = problem.edges.map(({ to }) => to);
  return specialise(problem, nodes, { after, keyOf, conditionOf, admits }, maxStates);
}
