// The cycle that an `unknown` names.

import { type Edge, liveComponents, type Problem } from '../../kernel/proof/problem.ts';
import { isFalse } from '../../logic/condition.ts';
import { eachMark, groupBy, marksOf, reachable } from '../../logic/graph.ts';
import { compose, type Relation } from '../../logic/relation.ts';
import { simplify } from '../../logic/simplify.ts';
import { mentions } from '../../logic/variables.ts';
import { type Model, STOP } from '../../model/model.ts';
import { nodesOf } from './technique.ts';

/** A shortest path from the node that ends with a wanted arc, or none. */
function pathTo(arcs: readonly Edge[], start: number, isWanted: (arc: Edge) => boolean): Edge[] {
  const leaving = groupBy(arcs, ({ from }) => from);
  const entries = new Map<number, Edge | undefined>([[start, undefined]]);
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

const FEW_TRANSITIONS = 4;
const MAX_PATHS = 60;

/** Where control is in variables, every step is a loop of the graph. This adds open steps after which it may fire again. */
function withWayBack(index: number, open: readonly number[], { transitions }: Model): number[] {
  const step = transitions[index]!;
  const helpers = open.filter((other) => mentions(step.guard, (name) => transitions[other]!.update.has(name)));
  const paths: { indices: number[]; relation: Relation }[] = [{ indices: [index], relation: step }];
  for (const { indices, relation } of paths) {
    const after = (next: Relation): Relation => compose(relation, next);
    if (!isFalse(simplify(after(step).guard))) return indices;
    for (const other of helpers.filter((each) => !indices.includes(each))) {
      if (paths.length >= MAX_PATHS) break;
      const longer = after(transitions[other]!);
      if (!isFalse(simplify(longer.guard))) paths.push({ indices: [...indices, other], relation: longer });
    }
  }
  return [index];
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
  // Each loop of a few may well end by itself, and it is their mixture that resists.
  if (transitionsOf(component).length <= FEW_TRANSITIONS) return transitionsOf(component).sort((a, b) => a - b);
  const steps = component.filter((edge) => transitionsOf([edge]).length > 0);
  const first = steps.find(({ update }) => update.size > 0) ?? steps[0]!;
  const cycle = transitionsOf(fairWalk(problem, component, first));
  const closed = written ? cycle.flatMap((index) => withWayBack(index, transitionsOf(component), written)) : cycle;
  return [...new Set(closed)].sort((a, b) => a - b);
}
