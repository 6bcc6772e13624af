import type { Edge } from '../../../kernel/proof/problem.ts';
import { START } from '../../../kernel/proof/problem.ts';
import type { Link } from '../../../kernel/proof/steps.ts';
import {
  all,
  and,
  type Condition,
  conditionKey,
  conditionVariables,
  evaluate,
  isFalse,
  isTrue,
  mentions,
  not,
  substitute,
  TRUE,
} from '../../../logic/condition.ts';
import { groupBy } from '../../../logic/graph.ts';
import { simplify } from '../../../logic/simplify.ts';
import type { Solver } from '../../../smt/solver.ts';
import type { Work } from '../../engine.ts';
import { effortFor } from '../../support/effort.ts';
import { type Derivation, extend } from '../derivation.ts';
import { activeVariables } from '../synthesis/shape.ts';
import { type Goal, nodesOf, type Transformation, upstream } from '../technique.ts';
import { distinct, postcondition, precondition, stateInequalities } from './predicates.ts';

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

/** Gives each node one copy for each set of its predicates that some path is known to establish. */
function* specialise(
  goal: Goal,
  predicates: ReadonlyMap<number, readonly Condition[]>,
  maxCopies: number,
): Work<Derivation | undefined> {
  const { edges } = goal.derivation.problem;
  const leaving = groupBy(edges, (edge) => edge.from);
  const cases = new Map([...predicates.keys()].map((node) => [node, [] as Condition[]]));
  const copies = new Map<string, number>();
  const entries = edges.filter((edge) => !cases.has(edge.from) && cases.has(edge.to));
  const pending = entries.map((edge) => ({ edge, from: 0 }));
  const links: Link[] = [];
  for (const { edge, from } of pending) {
    const known = predicates.get(edge.to) ?? [];
    const premise = and(cases.get(edge.from)?.[from] ?? TRUE, edge.guard);
    const facts = implied(
      goal.solver,
      premise,
      known.map((predicate) => substitute(predicate, edge.update)),
    );
    yield;
    if (facts === undefined) continue;
    const key = `${edge.to} ${facts}`;
    if (cases.has(edge.to) && !copies.has(key)) {
      if (copies.size >= maxCopies) return undefined;
      const index = cases.get(edge.to)!.push(simplify(all(facts.map((i) => known[i]!)))) - 1;
      copies.set(key, index);
      pending.push(...(leaving.get(edge.to) ?? []).map((next) => ({ edge: next, from: index })));
    }
    links.push({ edge: edge.id, from, to: [copies.get(key) ?? 0] });
  }
  return extend(goal.derivation, { kind: 'refine', cases, links }, 'control-flow refinement');
}

const MAX_PREDICATES = 24;

/** Which edges are refined, and where their predicates come from. */
export interface Refinement {
  readonly region: 'component' | 'upstream';
  readonly sources: 'guards' | 'guards and effects';
  readonly maxCopies: number;
}

/** Control-flow refinement by partial evaluation (Doménech, Gallagher and Genaim, 2019). */
export function partialEvaluation({ region, sources, maxCopies }: Refinement): Transformation {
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
    const result = yield* specialise(goal, new Map(nodes.map((node) => [node, predicatesAt(node)])), maxCopies);
    if (result !== undefined) yield result;
  };
}
