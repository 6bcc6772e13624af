import { type Problem, START } from '../../../kernel/proof/problem.ts';
import type { Link, Refine } from '../../../kernel/proof/steps.ts';
import { all, type Condition, compare, isTrue } from '../../../logic/condition.ts';
import { groupBy } from '../../../logic/graph.ts';
import { type Substitution, termKey, variable } from '../../../logic/term.ts';
import type { Solver } from '../../../smt/solver.ts';
import type { Work } from '../../engine.ts';
import { effortFor } from '../../support/effort.ts';
import { isPlainlySatisfiable } from '../compress.ts';
import { successors } from './successors.ts';

/** Some variables as constants, or as a constant distance from one of the others, of which nothing is known. */
export type SymbolicState = Substitution;

export interface Abstraction {
  readonly tracked: ReadonlyMap<number, readonly string[]>;
  /** Unknowns that are not enumerated, even where a guard other than the initial one bounds them. */
  readonly symbolic: ReadonlySet<string>;
  /** What to remember of the new values of the tracked variables, which are terms over the old unknowns. */
  readonly remember: (results: Substitution) => SymbolicState;
  /** The search fails on a state that this rejects. */
  readonly admits: (state: SymbolicState) => boolean;
}

/** `step` is missing if the search failed, and then `states` holds what it had seen, the last straw last. */
export interface Exploration {
  readonly step?: Refine;
  readonly states: readonly SymbolicState[];
}

const LINKS_PER_STATE = 32;
/** A query counts as this many links, so that open guards use up the allowance sooner. */
const LINKS_PER_QUERY = 4;
const STEPS_PER_PAUSE = 400;
const STEPS_PER_QUERY = 20;

function conditionOf(state: SymbolicState): Condition {
  return all([...state].map(([name, term]) => compare(variable(name), '==', term)));
}

/** Finds each reachable pair of a node and a state. Without a solver, it fails where a state leaves a guard open. */
export function* searchStates(
  problem: Problem,
  { tracked, symbolic, remember, admits }: Abstraction,
  solver: Solver | undefined,
  maxStates: number,
): Work<Exploration> {
  const leaving = groupBy(problem.edges, (edge) => edge.from);
  const cases = new Map(problem.edges.map((edge) => [edge.to, [] as Condition[]]));
  const copies = new Map<string, number>();
  const [states, links]: [SymbolicState[], Link[]] = [[], []];
  // Depth first, so that a value that drifts away shows early.
  const stack = [{ node: START, copy: 0, state: new Map() as SymbolicState }];
  let [steps, arcs] = [0, 0];
  for (let top = stack.pop(); top !== undefined; top = stack.pop()) {
    for (const edge of leaving.get(top.node) ?? []) {
      const to = new Set<number>();
      for (const { guard, results } of successors(edge, top.state, tracked.get(edge.to)!, maxStates, symbolic)) {
        if (!isTrue(guard) && edge.from !== START) {
          if (solver === undefined) return { states };
          const isPlain = isPlainlySatisfiable(guard);
          if (!isPlain) [steps, arcs] = [steps + STEPS_PER_QUERY, arcs + LINKS_PER_QUERY];
          if (!isPlain && solver.check(guard, effortFor(guard)) === 'unsat') continue;
        }
        const state = remember(results);
        const key = [edge.to, ...[...state].map(([name, term]) => `${name}\n${termKey(term)}`)].join('\n');
        if (!copies.has(key)) {
          if (states.push(state) > maxStates || !admits(state)) return { states };
          copies.set(key, cases.get(edge.to)!.push(conditionOf(state)) - 1);
          stack.push({ node: edge.to, copy: copies.get(key)!, state });
        }
        to.add(copies.get(key)!);
        if (++arcs > LINKS_PER_STATE * maxStates) return { states };
        if (++steps < STEPS_PER_PAUSE) continue;
        steps = 0;
        yield;
      }
      if (to.size > 0) links.push({ edge: edge.id, from: top.copy, to: [...to] });
      if (++steps < STEPS_PER_PAUSE) continue;
      steps = 0;
      yield;
    }
  }
  return { states, step: { kind: 'refine', cases, links } };
}
