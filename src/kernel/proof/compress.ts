// The steps that make the problem smaller and need no solver.

import { all, and, conditionKey, conjuncts, isFalse, or } from '../../logic/condition.ts';
import { groupBy } from '../../logic/graph.ts';
import { compose, isChoice, simplifyRelation } from '../../logic/relation.ts';
import { substitute } from '../../logic/substitute.ts';
import { termKey } from '../../logic/term.ts';
import { conditionVariables, mentions, termVariables } from '../../logic/variables.ts';
import { demand } from '../rejection.ts';
import { type Draft, type Edge, type Problem, type Reduction, START, settle } from './problem.ts';
import type { Chain } from './steps.ts';

type Piece = Edge | Draft;

export function chained(first: Piece, second: Piece): Draft {
  // Dropping what depends on a choice only weakens the condition.
  const blocked = second.blocked.map((later, i) => {
    const known = conjuncts(substitute(later, first.update)).filter((part) => !mentions(part, isChoice));
    return and(first.blocked[i]!, all(known));
  });
  return {
    ...simplifyRelation(compose(first, second)),
    id: undefined,
    from: first.from,
    to: second.to,
    marks: first.marks | second.marks,
    live: first.live && second.live,
    blocked,
    origins: [...new Set([...first.origins, ...second.origins])],
  };
}

/** Edges that do the same become one with the marks of all, which loses no fair run. */
function mergeTwins(edges: readonly Piece[]): Piece[] {
  const parallel = groupBy(edges, (edge) => `${edge.from} ${edge.to} ${edge.live}`);
  const effect = ({ guard, update }: Piece): string =>
    [conditionKey(guard), ...[...update].map(([name, term]) => `${name}\n${termKey(term)}`).sort()].join('\n');
  const merge = (a: Piece, b: Piece): Piece => ({
    ...a,
    marks: a.marks | b.marks,
    blocked: a.blocked.map((condition, i) => or(condition, b.blocked[i]!)),
    origins: [...new Set([...a.origins, ...b.origins])],
  });
  return [...parallel.values()].flatMap((group) =>
    group.length === 1 ? group : [...groupBy(group, effect).values()].map((twins) => twins.reduce(merge)),
  );
}

export function applyChain(problem: Problem, step: Chain): Reduction {
  const edges = new Set<Piece>(problem.edges);
  const entering = groupBy(edges, (edge) => edge.to);
  const leaving = groupBy(edges, (edge) => edge.from);
  for (const node of step.nodes) {
    const ins = (entering.get(node) ?? []).filter((edge) => edges.has(edge));
    const outs = (leaving.get(node) ?? []).filter((edge) => edges.has(edge));
    demand(node !== START, 'the start is not chained');
    demand(!ins.some((edge) => edge.from === node), 'a chained node has no self-loop');
    for (const edge of [...ins, ...outs]) edges.delete(edge);
    const paths = ins.flatMap((first) => outs.map((second) => chained(first, second)));
    for (const path of paths.filter(({ guard }) => !isFalse(guard))) {
      edges.add(path);
      entering.get(path.to)!.push(path);
      leaving.get(path.from)!.push(path);
    }
  }
  return { problem: settle(problem, mergeTwins([...edges])), obligations: [] };
}

/** For each node, the variables whose values there can reach a guard. */
export function relevantVariables(
  edges: readonly Pick<Edge, 'from' | 'to' | 'guard' | 'update' | 'blocked'>[],
): Map<number, Set<string>> {
  const relevant = new Map(
    edges.flatMap(
      ({ from, to }) =>
        [
          [from, new Set<string>()],
          [to, new Set<string>()],
        ] as const,
    ),
  );
  const entering = groupBy(edges, (edge) => edge.to);
  const pending: [number, string][] = [];
  const note = (node: number, names: Iterable<string>): void => {
    for (const name of names) {
      if (isChoice(name) || relevant.get(node)!.has(name)) continue;
      relevant.get(node)!.add(name);
      pending.push([node, name]);
    }
  };
  for (const edge of edges) for (const read of [edge.guard, ...edge.blocked]) note(edge.from, conditionVariables(read));
  for (const [node, name] of pending) {
    for (const { from, update } of entering.get(node) ?? []) {
      note(from, update.has(name) ? termVariables(update.get(name)!) : [name]);
    }
  }
  return relevant;
}

export function applySlice(problem: Problem): Reduction {
  const relevant = relevantVariables(problem.edges);
  const edges = problem.edges.map((edge): Piece => {
    const update = new Map([...edge.update].filter(([name]) => relevant.get(edge.to)!.has(name)));
    return update.size === edge.update.size ? edge : { ...edge, id: undefined, update };
  });
  // The facts may speak of values that are no longer assigned.
  return { problem: settle({ ...problem, facts: undefined }, mergeTwins(edges)), obligations: [] };
}
