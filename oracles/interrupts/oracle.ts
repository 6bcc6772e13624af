// Decides each shape of property on the graph of all interleavings, by looking for a fair cycle.

import type { Literal, Property } from './generate.ts';
import { initialState, isSet, type State, successors } from './interpret.ts';
import type { Program } from './program.ts';

interface Edge {
  readonly mover: string;
  readonly to: number;
}

export interface Graph {
  readonly states: readonly State[];
  readonly edges: readonly (readonly Edge[])[];
  /** A fair run has each of these move again and again, if it can again and again. */
  readonly fair: readonly string[];
}

/** There is none past `limit` states. */
export function graphOf(program: Program, limit: number): Graph | undefined {
  const [texts, ids, numbers] = [new Map<string, number>(), new WeakMap<object, number>(), new Map<string, number>()];
  const idOf = (item: object): number => {
    if (!ids.has(item)) {
      const text = JSON.stringify(item);
      ids.set(item, texts.get(text) ?? texts.set(text, texts.size).size - 1);
    }
    return ids.get(item);
  };
  const [states, edges]: [State[], Edge[][]] = [[], []];
  const numberOf = (state: State): number => {
    const frames = state.stack.map(({ thread, t, items }) => `${thread} ${t} ${items.map(idOf)}`);
    const key = `${Object.values(state.memory).join('')} ${state.end} ${frames.join(';')}`;
    if (!numbers.has(key)) numbers.set(key, states.push(state) - 1);
    return numbers.get(key);
  };
  numberOf(initialState(program));
  for (const state of states) {
    if (states.length > limit) return undefined;
    edges.push(successors(program, state).map(([mover, next]) => ({ mover, to: numberOf(next) })));
  }
  const handlers = program.handlers.flatMap(({ isFair }, i) => [`run ${i + 1}`, ...(isFair ? [`start ${i}`] : [])]);
  return { states, edges, fair: ['run 0', ...handlers] };
}

type Next = (node: number) => readonly number[];

function reach(from: readonly number[], next: Next): Set<number> {
  const seen = new Set(from);
  for (const node of seen) for (const to of next(node)) seen.add(to);
  return seen;
}

/** Tarjan's, without recursion. */
function componentsOf(nodes: ReadonlySet<number>, next: Next): number[][] {
  const [order, low, open, found] = [new Map<number, number>(), new Map<number, number>(), [] as number[], []];
  const enter = (node: number) => {
    low.set(node, order.set(node, order.size).size - 1);
    return { node, depth: open.push(node) - 1, rest: next(node).filter((to) => nodes.has(to)) };
  };
  for (const root of nodes) {
    for (const path = order.has(root) ? [] : [enter(root)]; path.length > 0; ) {
      const { node, depth, rest } = path.at(-1);
      const to = rest.at(-1);
      if (to === undefined) {
        path.pop();
        if (low.get(node) !== order.get(node)) continue;
        found.push(open.splice(depth));
        for (const member of found.at(-1)) low.set(member, Infinity);
      } else if (order.has(to)) low.set(node, Math.min(low.get(node), low.get(rest.pop())));
      else path.push(enter(to));
    }
  }
  return found;
}

/** The nodes that lie on a fair cycle among `nodes`, without steps of `barred`. */
function fairNodes(graph: Graph, nodes: ReadonlySet<number>, barred?: string): number[] {
  const allowed = (node: number) => graph.edges[node].filter(({ mover }) => mover !== barred);
  return componentsOf(nodes, (node) => allowed(node).map(({ to }) => to)).flatMap((component) => {
    const inside = new Set(component);
    const moved = new Set(
      component.flatMap((node) => allowed(node).flatMap(({ mover, to }) => (inside.has(to) ? mover : []))),
    );
    if (moved.size === 0) return [];
    const isStarved = ({ mover }: Edge) => graph.fair.includes(mover) && !moved.has(mover);
    const kept = component.filter((node) => !graph.edges[node].some(isStarved));
    return kept.length === component.length ? component : fairNodes(graph, new Set(kept), barred);
  });
}

export function holds(graph: Graph, { shape, p, q, handler }: Property): boolean {
  const { states, edges } = graph;
  const all = [...states.keys()];
  const meets =
    (node: number) =>
    ({ name, isTrue }: Literal) =>
      isSet(states[node], name) === isTrue;
  const [isP, isQ] = [(node: number) => p.some(meets(node)), (node: number) => q.every(meets(node))];
  const next: Next = (node) => edges[node].map(({ to }) => to);
  const previous = all.map((): number[] => []);
  for (const node of all) for (const to of next(node)) previous[to].push(node);
  const start = `start ${handler}`;
  const fair = fairNodes(graph, new Set(all), shape === 'starts' || shape === 'settles' ? start : undefined);
  const live = reach(fair, (node) => previous[node]);
  const withoutQ = (nodes: readonly number[]) => nodes.filter((node) => !isQ(node));
  switch (shape) {
    case 'invariant':
      return [...live].every(isP);
    case 'response':
      return ![...reach(fairNodes(graph, new Set(withoutQ(all))), (node) => withoutQ(previous[node]))].some(isP);
    case 'lasting':
      return withoutQ([...reach(all.filter(isP), next)]).every((node) => !live.has(node));
    case 'precedence':
      return [...reach(withoutQ([0]), (node) => withoutQ(next(node)))].every((node) => isP(node) || !live.has(node));
    case 'starts':
      return fair.length === 0;
    case 'guarded':
      return all.every((node) => isP(node) || !edges[node].some(({ mover, to }) => mover === start && live.has(to)));
    default:
      return fair.every(isP);
  }
}
