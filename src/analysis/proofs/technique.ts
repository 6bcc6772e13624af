import { type Edge, liveComponents } from '../../kernel/proof/problem.ts';
import { reachable } from '../../logic/graph.ts';
import type { Solver } from '../../smt/solver.ts';
import type { Work } from '../meter.ts';
import type { Derivation } from './derivation.ts';

/** A live component that is to be shown free of fair runs. */
export interface Goal {
  readonly derivation: Derivation;
  readonly component: readonly Edge[];
  readonly solver: Solver;
}

/** Takes the proof further, or returns `undefined` if it cannot. It never makes the problem harder. */
export type Technique = (goal: Goal) => Work<Derivation | undefined>;

/** Offers other forms of the problem, any of which may be easier or harder. `undefined` is a pause. */
export type Transformation = (goal: Goal) => Generator<Derivation | undefined, void, void>;

/** The nodes of a component, and all that later steps make of them. */
export type Focus = (node: number) => boolean;

export function nodesOf(edges: readonly Edge[]): number[] {
  return [...new Set(edges.map((edge) => edge.from))];
}

export function focusOn({ derivation, component }: Goal): Focus {
  const nodes = new Set(nodesOf(component));
  const { length } = derivation.problem.nodes;
  return (node) => nodes.has(node) || node >= length;
}

export function componentsIn({ problem }: Derivation, focus: Focus): Edge[][] {
  return liveComponents(
    problem,
    problem.edges.filter((edge) => focus(edge.from)),
  );
}

/** The edges on the paths from the start into the component and round it. */
export function upstream({ derivation, component }: Goal): Edge[] {
  const { edges } = derivation.problem;
  const reaching = reachable(edges, nodesOf(component), 'backward');
  return edges.filter((edge) => reaching.has(edge.to));
}

/** `second` on the first open component of each form that `first` offers. */
export function inTurn(first: Transformation, second: Transformation): Transformation {
  return function* (goal: Goal) {
    for (const derivation of first(goal)) {
      const [component] = derivation === undefined ? [] : componentsIn(derivation, focusOn(goal));
      if (derivation === undefined || component === undefined) yield derivation;
      else yield* second({ ...goal, derivation, component });
    }
  };
}
