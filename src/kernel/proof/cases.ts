// The steps that add to guards or divide by cases.

import {
  all,
  and,
  type Condition,
  conditionKey,
  conjuncts,
  isFalse,
  isTrue,
  not,
  some,
  TRUE,
} from '../../logic/condition.ts';
import { isChoice, isChoiceAmong } from '../../logic/relation.ts';
import { substitute } from '../../logic/substitute.ts';
import { mentions } from '../../logic/variables.ts';
import { demand } from '../rejection.ts';
import { inductionOf } from './facts.ts';
import {
  type Draft,
  demandOnState,
  type Edge,
  type Obligation,
  type Problem,
  type Reduction,
  START,
  settle,
  strengthened,
} from './problem.ts';
import type { Invariant, Prune, Refine, Split } from './steps.ts';

export function applyInvariant(problem: Problem, { conditions, apart }: Invariant): Reduction {
  demand(!conditions.has(START), 'nothing is assumed before the start');
  for (const condition of conditions.values()) demandOnState(condition);
  // A later step numbers its nodes on, and they must not inherit what no edge has had to show.
  demand(!apart || [...conditions.keys()].every((node) => node in problem.nodes), 'facts speak of nodes that exist');
  if (apart) return { problem: { ...problem, facts: conditions }, obligations: inductionOf(problem, conditions) };
  const obligations: Obligation[] = [];
  const edges = problem.edges.map((edge) => {
    const [before, after] = [conditions.get(edge.from) ?? TRUE, conditions.get(edge.to) ?? TRUE];
    // A step leaves most parts of a large invariant as they are.
    const stated = new Set(conjuncts(before).map(conditionKey));
    const open = conjuncts(substitute(after, edge.update)).filter((part) => !stated.has(conditionKey(part)));
    const impossible = and(before, edge.guard, not(all(open)));
    obligations.push({ impossible, claim: 'the invariant is inductive', given: problem.facts?.get(edge.from) });
    return isTrue(before) ? edge : strengthened(edge, before);
  });
  // Simplifying a large invariant into every guard is slow, and of no use if no live edge is left.
  const isSettled = edges.every(({ live, guard }) => !live || isFalse(guard));
  return { problem: settle(problem, isSettled ? [] : edges), obligations };
}

export function applyPrune(problem: Problem, step: Prune): Reduction {
  return applySplit(problem, { kind: 'split', cases: new Map(step.edges.map((id) => [id, []])) });
}

export function applySplit(problem: Problem, step: Split): Reduction {
  const obligations: Obligation[] = [];
  const edges = problem.edges.flatMap((edge): (Edge | Draft)[] => {
    const cases = step.cases.get(edge.id);
    if (cases === undefined) return [edge];
    // Chaining renames only the choices that an edge declares, so any other would be captured.
    const isForeign = (name: string): boolean => isChoice(name) && !isChoiceAmong(name, edge.choices);
    demand(!cases.some((condition) => mentions(condition, isForeign)), 'a case mentions only the choices of its edge');
    obligations.push({
      impossible: and(edge.guard, not(some(cases))),
      claim: 'the cases cover the guard',
      given: problem.facts?.get(edge.from),
    });
    return cases.map((condition) => strengthened(edge, condition));
  });
  return { problem: settle(problem, edges), obligations };
}

interface Copy {
  readonly node: number;
  readonly condition: Condition;
}

export function applyRefine(problem: Problem, step: Refine): Reduction {
  const nodes = [...problem.nodes];
  const copies = new Map<number, Copy[]>();
  for (const [node, cases] of step.cases) {
    const origin = problem.nodes[node];
    demand(origin !== undefined, 'a refined node exists and is not the start');
    for (const condition of cases) demandOnState(condition);
    copies.set(
      node,
      cases.map((condition) => ({ node: nodes.push(origin) - 1, condition })),
    );
  }
  const copiesOf = (node: number): Copy[] => copies.get(node) ?? [{ node, condition: TRUE }];
  const links = new Map(step.links.map((link) => [`${link.edge} ${link.from}`, link.to]));
  const obligations: Obligation[] = [];
  const edges = problem.edges.flatMap((edge): (Edge | Draft)[] => {
    if (!copies.has(edge.from) && !copies.has(edge.to)) return [edge];
    return copiesOf(edge.from).flatMap((source, index) => {
      const targets = (links.get(`${edge.id} ${index}`) ?? []).flatMap((target) => copiesOf(edge.to)[target] ?? []);
      const arrivals = targets.map((target) => substitute(target.condition, edge.update));
      const impossible = and(source.condition, edge.guard, not(some(arrivals)));
      obligations.push({ impossible, claim: 'each step leads to a linked copy' });
      return targets.map((target, i) => ({
        ...strengthened(edge, and(source.condition, targets.length > 1 ? arrivals[i]! : TRUE)),
        from: source.node,
        to: target.node,
      }));
    });
  });
  return { problem: settle({ ...problem, nodes }, edges), obligations };
}
