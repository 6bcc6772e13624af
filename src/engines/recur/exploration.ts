import { components, groupBy, marksOf } from '../../logic/graph.ts';
import { choiceNames, fire } from '../../logic/relation.ts';
import type { Valuation } from '../../logic/term.ts';
import type { Work } from '../engine.ts';
import { isTooLarge } from '../support/simulate.ts';
import { samplerOf } from './graph.ts';
import { Starts } from './initial-states.ts';
import { type Finding, isFair, marksOwed, type Path, type Step } from './path.ts';
import type { Refuter } from './refuter.ts';
import type { Findings } from './technique.ts';

/** A state, up to the variables that are not live. */
interface Vertex {
  readonly node: number;
  readonly values: Valuation;
  /** Its place in the breadth-first order. */
  readonly order: number;
  parent?: Link;
}

interface Link extends Step {
  readonly from: Vertex;
  readonly to: Vertex;
  readonly marks: bigint;
  readonly owed: bigint;
}

/** Each is tried for all choices of a block at once; `undefined` stands for a random mixture. */
const WISHES = [0n, 1n, -1n, 2n, undefined, undefined];
const FIRST_CHECK = 16;
/** Bounds the memory, in stored values. */
const MAX_STORED = 3_000_000;

function pathTo(vertex: Vertex): Path {
  const steps: Link[] = [];
  for (let link = vertex.parent; link !== undefined; link = link.from.parent) steps.push(link);
  return { initial: (steps.at(-1)?.from ?? vertex).values, steps: steps.reverse() };
}

/** The components that hold a fair cycle through all their links (Emerson and Lei). */
function fairParts(refuter: Refuter, links: readonly Link[]): Link[][] {
  return components(links).flatMap((component) => {
    const taken = marksOf(component);
    if (!isFair(refuter.graph.product, taken, 0n)) return [];
    const paid = component.filter((link) => (link.owed & ~taken) === 0n);
    return paid.length === component.length ? [component] : fairParts(refuter, paid);
  });
}

/** The shortest way from `start` that ends with a wanted link, which must exist. */
function shortestWay(leaving: ReadonlyMap<Vertex, Link[]>, start: Vertex, wanted: (link: Link) => boolean): Link[] {
  const arrivals = new Map<Vertex, Link | undefined>([[start, undefined]]);
  for (const vertex of arrivals.keys()) {
    for (const link of leaving.get(vertex)!) {
      if (!arrivals.has(link.to)) arrivals.set(link.to, link);
      if (!wanted(link)) continue;
      const way = [link];
      for (let back = arrivals.get(vertex); back !== undefined; back = arrivals.get(back.from)) way.push(back);
      return way.reverse();
    }
  }
  throw new Error('a component lacks a link that it was chosen for');
}

/** Goes to the nearest missing mark until none is missing, and then back. */
function lassoIn(refuter: Refuter, component: readonly Link[]): Finding {
  const leaving = groupBy(component, (link) => link.from);
  const entry = [...leaving.keys()].reduce((a, b) => (a.order <= b.order ? a : b));
  const loop: Link[] = [];
  for (;;) {
    const missing = loop.reduce((marks, link) => marks | link.owed, refuter.graph.product.required) & ~marksOf(loop);
    const here = loop.at(-1)?.to;
    if (missing === 0n && here === entry) return { ...pathTo(entry), end: { kind: 'lasso', loop } };
    const wanted = (link: Link): boolean => (missing === 0n ? link.to === entry : (link.marks & missing) !== 0n);
    loop.push(...shortestWay(leaving, here ?? entry, wanted));
  }
}

class StateSpace {
  readonly vertices: Vertex[] = [];
  readonly recurring: Link[] = [];
  private readonly byKey = new Map<string, Vertex>();
  private readonly refuter: Refuter;

  constructor(refuter: Refuter) {
    this.refuter = refuter;
  }

  wish(value: bigint | undefined): () => bigint {
    return () => value ?? BigInt(this.refuter.random.below(7) - 2);
  }

  vertexOf(node: number, values: Valuation): Vertex {
    let key = `${node}`;
    for (const name of this.refuter.graph.live(node)) key += ` ${values.get(name)}`;
    if (!this.byKey.has(key)) {
      this.byKey.set(key, { node, values, order: this.vertices.length });
      this.vertices.push(this.byKey.get(key)!);
    }
    return this.byKey.get(key)!;
  }

  *expand(from: Vertex): Work<void> {
    const { graph, random } = this.refuter;
    if ([...from.values.values()].some(isTooLarge)) return;
    const scope = new Map(from.values);
    for (const block of graph.leaving(from.node)) {
      const seen = new Set<Vertex>();
      for (const wish of block.choices === 0 ? [0n] : WISHES) {
        if (!samplerOf(block).sample(scope, this.wish(wish), random)) continue;
        const choices = choiceNames(block).map((name) => scope.get(name)!);
        const known = this.vertices.length;
        const to = this.vertexOf(block.to, fire(block, from.values, choices)!);
        yield* this.refuter.spend(10 + scope.size);
        if (seen.has(to)) continue;
        seen.add(to);
        const link = { from, to, block, choices, marks: block.marks, owed: marksOwed(graph.product, block, scope) };
        if (to.order === known) to.parent = link;
        if (graph.isRecurring(block)) this.recurring.push(link);
      }
    }
  }
}

/** Breadth-first search with a few small values for each choice. It finds the shortest runs of small models. */
export function* exploration(refuter: Refuter): Findings {
  const space = new StateSpace(refuter);
  const starts = new Starts(refuter);
  for (const wish of WISHES) {
    const initial = yield* starts.next(space.wish(wish));
    if (initial !== undefined) space.vertexOf(0, initial);
  }
  let nextCheck = FIRST_CHECK;
  for (const vertex of space.vertices) {
    if (refuter.graph.isGoal(vertex.node)) yield { ...pathTo(vertex), end: { kind: 'accepted' } };
    yield* space.expand(vertex);
    const isFull = space.vertices.length * (vertex.values.size + 20) > MAX_STORED;
    if (vertex.order < nextCheck && vertex.order < space.vertices.length - 1 && !isFull) continue;
    nextCheck *= 2;
    yield* refuter.spend(3 * space.recurring.length);
    const depth = (links: readonly Link[]): number =>
      links.reduce((low, link) => Math.min(low, link.from.order), Infinity);
    const [nearest] = fairParts(refuter, space.recurring).sort((a, b) => depth(a) - depth(b));
    if (nearest !== undefined) return yield lassoIn(refuter, nearest);
    if (isFull) return;
  }
}
