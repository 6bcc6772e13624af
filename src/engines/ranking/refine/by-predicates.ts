import { effortFor } from '../../../analysis/effort.ts';
import { extend } from '../../../analysis/proofs/derivation.ts';
import { distinct, postcondition, precondition, stateInequalities } from '../../../analysis/proofs/predicates.ts';
import { type Goal, nodesOf, type Transformation, upstream } from '../../../analysis/proofs/technique.ts';
import { activeVariables } from '../../../analysis/ranks/shape.ts';
import type { Edge } from '../../../kernel/proof/problem.ts';
import { START } from '../../../kernel/proof/problem.ts';
import { all, and, type Condition, conditionKey, isFalse, isTrue, not, TRUE } from '../../../logic/condition.ts';
import { evaluate } from '../../../logic/evaluate.ts';
import { groupBy } from '../../../logic/graph.ts';
import { simplify } from '../../../logic/simplify.ts';
import { substitute } from '../../../logic/substitute.ts';
import { conditionVariables, mentions } from '../../../logic/variables.ts';
import type { Solver } from '../../../smt/solver.ts';
import { type Domain, specialise } from './specialise.ts';

/** The indices of the candidates that `premise` implies, or `undefined` if it is unsatisfiable. */
function implied(solver: Solver, premise: Condition, candidates: readonly Condition[]): number[] | undefined {
  if (isFalse(simplify(premise))) return undefined;
  const zeros = [...conditionVariables(all(candidates.filter((c) => !isFalse(c))))].map((name) => [name, 0n] as const);
  let left = candidates.flatMap((candidate, index) => (isFalse(candidate) ? [] : [index]));
  return solver.assuming(premise, () => {
    for (let query = TRUE; ; query = not(all(left.map((index) => candidates[index]!)))) {
      const values = solver.solve(query, effortFor(and(premise, query)));
      if (values === 'unsat') return query === TRUE ? undefined : left;
      if (values === 'unknown') return left.filter((index) => isTrue(candidates[index]!));
      const state = new Map([...zeros, ...values]);
      left = left.filter((index) => evaluate(candidates[index]!, state));
    }
  });
}

/** The predicates of a node that are known to hold. */
function domainOf(solver: Solver, predicates: ReadonlyMap<number, readonly Condition[]>): Domain<Condition[]> {
  const conditionOf = (facts: readonly Condition[]): Condition => simplify(all(facts));
  return {
    *after({ to, guard, update }, before = []) {
      const known = predicates.get(to) ?? [];
      const wanted = known.map((predicate) => substitute(predicate, update));
      const facts = implied(solver, and(conditionOf(before), guard), wanted);
      yield;
      return facts === undefined ? [] : [facts.map((i) => known[i]!)];
    },
    keyOf: (facts) => facts.map(conditionKey).join('\n'),
    conditionOf,
  };
}

const MAX_PREDICATES = 24;

/** Which edges are refined, and where their predicates come from. */
export interface Refinement {
  readonly region: 'component' | 'upstream';
  readonly sources: 'guards' | 'guards and effects';
  readonly maxCopies: number;
}

/** Gives each node one copy for each set of its predicates that some path is known to establish. */
export function refineByPredicates({ region, sources, maxCopies }: Refinement): Transformation {
  return function* (goal: Goal) {
    const paths = upstream(goal);
    const edges: readonly Edge[] = region === 'component' ? goal.component : paths;
    const nodes = nodesOf(edges).filter((node) => node !== START);
    if (region === 'upstream' && nodes.length === nodesOf(goal.component).length) return;
    const active = activeVariables(edges);
    const tests = (edge: Edge): Condition[] => stateInequalities(precondition(edge));
    const effects = (edge: Edge): Condition[] => (sources === 'guards' ? [] : stateInequalities(postcondition(edge)));
    const common = edges.flatMap(tests);
    // A fact about unchanging variables that every guard states tells no paths apart.
    const counts = groupBy(common, conditionKey);
    const isTelling = (predicate: Condition): boolean =>
      mentions(predicate, (name) => active.has(name)) ||
      [predicate, not(predicate)].some(
        (side) => (counts.get(conditionKey(side))?.length ?? edges.length) < edges.length,
      );
    const predicatesAt = (node: number): Condition[] => {
      const own = edges.filter((edge) => edge.from === node).flatMap(tests);
      const pool = [...own, ...own.map(not), ...paths.filter((edge) => edge.to === node).flatMap(effects), ...common];
      return distinct(pool).filter(isTelling).slice(0, MAX_PREDICATES);
    };
    const domain = domainOf(goal.solver, new Map(nodes.map((node) => [node, predicatesAt(node)])));
    const { step } = yield* specialise(goal.derivation.problem, nodes, domain, maxCopies);
    if (step !== undefined) yield extend(goal.derivation, step, 'control-flow refinement');
  };
}
