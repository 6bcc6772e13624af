// The cycle that an `unknown` names.

import { type Edge, liveComponents, type Problem } from '../../kernel/proof/problem.ts';
import { type Arc, eachMark, groupBy, marksOf, reachable } from '../../logic/graph.ts';
import { type Model, STOP } from '../../model/model.ts';
import { nodesOf } from './technique.ts';

/** A shortest path from the node that ends with a wanted arc, or none. */
function pathTo<A extends Arc>(arcs: readonly A[], start: number, isWanted: (arc: A) => boolean): A[] {
  const leaving = groupBy(arcs, ({ from }) => from);
  const entries = new Map<number, A | undefined>([[start, undefined]]);
  for (const node of entries.keys()) {
    for (const arc of leaving.get(node) ?? []) {
      if (!entries.has(arc.to)) entries.set(arc.to, arc);
      if (!isWanted(arc)) continue;
      const path = [arc];
      for (let entry = entries.get(node); entry !== undefined; entry = entries.get(entry.from)) path.push(entry);
      return path.reverse();
    }
  }
  return [];
}

function transitionsOf(edges: readonly Edge[]): number[] {
  return [...new Set(edges.flatMap((edge) => edge.origins))].filter((index) => index !== STOP);
}

/** A short closed walk through `first` that takes every required mark. */
function fairWalk({ required }: Problem, component: readonly Edge[], first: Edge): Edge[] {
  const walk = [first];
  for (const mark of eachMark(required)) {
    if ((marksOf(walk) & mark) === 0n)
      walk.push(...pathTo(component, walk.at(-1)!.to, ({ marks }) => (marks & mark) !== 0n));
  }
  const end = walk.at(-1)!.to;
  return end === first.from ? walk : [...walk, ...pathTo(component, end, ({ to }) => to === first.from)];
}

/** Where locations are variables, one step of a process is a loop of the graph. This adds its way back. */
function closed(transitions: readonly number[], open: readonly number[], model: Model): number[] {
  const arcs = open.flatMap((index) => {
    const { move, process } = model.transitions[index]!;
    return move === undefined ? [] : { index, process, from: move.from, to: move.to };
  });
  const cycle = new Set(transitions.filter((index) => model.transitions[index]!.move === undefined));
  for (const [process, [first]] of groupBy(
    arcs.filter(({ index }) => transitions.includes(index)),
    (arc) => arc.process,
  )) {
    const { index, from, to } = first!;
    const back =
      from === to
        ? []
        : pathTo(
            arcs.filter((arc) => arc.process === process),
            to,
            (arc) => arc.to === from,
          );
    for (const step of [index, ...back.map((arc) => arc.index)]) cycle.add(step);
  }
  return [...cycle];
}

/**
 * The model's transitions on one small fair cycle that is left or, if each stands for an end or a violation already
 * made, on the ways into one. `written` is the model, if the problem keeps its processes' locations in variables.
 */
export function openCycle(problem: Problem, written?: Model): number[] {
  const open = liveComponents(problem);
  const component = open.find((edges) => transitionsOf(edges).length > 0);
  if (component === undefined) {
    const before = reachable(problem.edges, nodesOf(open[0] ?? []), 'backward');
    return transitionsOf(problem.edges.filter((edge) => before.has(edge.to))).sort((a, b) => a - b);
  }
  const steps = component.filter((edge) => transitionsOf([edge]).length > 0);
  const first = steps.find(({ update }) => update.size > 0) ?? steps[0]!;
  const cycle = transitionsOf(fairWalk(problem, component, first));
  return (written ? closed(cycle, transitionsOf(component), written) : cycle).sort((a, b) => a - b);
}
