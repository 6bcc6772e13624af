import type { Work } from '../../analysis/meter.ts';
import type { Derivation } from '../../analysis/proofs/derivation.ts';
import { componentsIn, focusOn, type Goal, type Technique } from '../../analysis/proofs/technique.ts';
import { applyRanking } from '../../analysis/ranks/classify.ts';
import { before, decrease, Farkas, instantiate, type Parametric, type Ranking } from '../../analysis/ranks/farkas.ts';
import { PROGRAM_EFFORT } from '../../analysis/ranks/linear.ts';
import { linearShape } from '../../analysis/ranks/shape.ts';
import type { Edge } from '../../kernel/proof/problem.ts';
import { all, and, type Condition, compare, or, some } from '../../logic/condition.ts';
import { ZERO } from '../../logic/term.ts';

/**
 * A nested rank (Ben-Amram and Genaim, CAV 2017): on some edges the first term falls, each later one falls once
 * the one before is negative, and the last is bounded. The other edges raise none of them.
 */
function findPhases({ component, solver }: Goal, depth: number): Ranking[] | undefined {
  const { features, polyhedra } = linearShape(component);
  const farkas = new Farkas();
  const templates = Array.from({ length: depth }, () => farkas.template(features, false));
  const atLeast = (edge: Edge, goal: Parametric, operator: '>' | '>='): Condition => {
    const { holds, slack } = farkas.lowerBound(polyhedra.get(edge)!, goal);
    return and(holds, compare(slack, operator, ZERO));
  };
  const nested = component.map((edge) => {
    const phases = templates.map((template, i) =>
      atLeast(edge, [...decrease(template, edge), ...(i === 0 ? [] : before(templates[i - 1]!, edge))], '>'),
    );
    return all([...phases, atLeast(edge, before(templates.at(-1)!, edge), '>=')]);
  });
  const steady = component.map((edge) =>
    all(templates.map((template) => atLeast(edge, decrease(template, edge), '>='))),
  );
  const program =
    component.length === 1 ? nested[0]! : all([some(nested), ...nested.map((strict, i) => or(strict, steady[i]!))]);
  const solution = solver.solveScalable(program, PROGRAM_EFFORT);
  return typeof solution === 'string' ? undefined : templates.map((template) => instantiate(template, solution));
}

export function multiphaseRank(depth: number, maxEdges: number): Technique {
  return function* (goal: Goal): Work<Derivation | undefined> {
    const phases = goal.component.length <= maxEdges ? findPhases(goal, depth) : undefined;
    yield;
    if (phases === undefined) return undefined;
    const focus = focusOn(goal);
    let { derivation } = goal;
    for (const [i, ranking] of phases.entries()) {
      for (const component of componentsIn(derivation, focus)) {
        const own = new Map([...ranking].filter(([node]) => component.some((edge) => edge.from === node)));
        const step = applyRanking({ ...goal, derivation, component }, own, 'multiphase rank', i < depth - 1);
        derivation = (yield* step) ?? derivation;
      }
    }
    return componentsIn(derivation, focus).flat().length < goal.component.length ? derivation : undefined;
  };
}
