// Strongly connected components by Gabow's path-based search, split again for strong fairness as by Emerson and Lei.

import { marksOf } from '../../logic/graph.ts';
import type { Model } from '../../model/model.ts';
import { Fairness } from './fairness.ts';
import type { Graph } from './graph.ts';

/** The edges that are followed between two yields. */
const SLICE = 100_000;

/** Values of `order` for a node that is not on the stack. */
const CLOSED = 0;
const WAITING = -1;
const RETRY = -2;

class Components {
  /** Of the fair components so far, the one with the least node, in ascending order. */
  best: Int32Array | undefined;
  /** One more than a node's place on `stack`. */
  private readonly order: Int32Array;
  private readonly stack: Int32Array;
  /** The values of `order` at which the unfinished components start. */
  private readonly bounds: Int32Array;
  /** The nodes of the current path, each with the number of its edges that were followed. */
  private readonly path: Int32Array;
  private readonly followed: Int32Array;
  private stackSize = 0;
  private boundsSize = 0;
  private pathSize = 0;
  private root = 0;
  private hasRetries = false;
  private readonly fairness: Fairness;

  constructor(
    private readonly graph: Graph,
    model: Model,
  ) {
    this.order = new Int32Array(graph.size);
    this.stack = new Int32Array(graph.cyclic);
    this.bounds = new Int32Array(graph.cyclic);
    this.path = new Int32Array(graph.cyclic);
    this.followed = new Int32Array(graph.cyclic);
    this.fairness = new Fairness(graph, model);
    for (let node = 0; node < graph.size; node++) {
      const { isCyclic, edges } = graph.readingOf(node);
      if (isCyclic && edges.length > 0) this.order[node] = WAITING;
    }
  }

  private enter(node: number): void {
    this.stack[this.stackSize++] = node;
    this.order[node] = this.stackSize;
    this.bounds[this.boundsSize++] = this.stackSize;
    this.path[this.pathSize] = node;
    this.followed[this.pathSize++] = 0;
  }

  private leave(node: number): void {
    const { order } = this;
    this.pathSize--;
    if (this.bounds[this.boundsSize - 1] !== order[node]) return;
    this.boundsSize--;
    const nodes = this.stack.subarray(order[node]! - 1, this.stackSize);
    this.stackSize -= nodes.length;
    const verdict = this.fairness.judge(nodes, order);
    for (const member of nodes) order[member] = CLOSED;
    if (verdict === true) {
      const sorted = nodes.toSorted();
      if (this.best === undefined || sorted[0]! < this.best[0]!) this.best = sorted;
    } else if (verdict !== undefined) {
      for (const member of verdict) order[member] = RETRY;
      this.hasRetries = true;
    }
  }

  /** Follows edges from the end of the path until one leads to a node that is waiting. Returns how many. */
  private step(): number {
    const { graph, order, bounds } = this;
    const top = this.pathSize - 1;
    const node = this.path[top]!;
    const state = graph.states.get(node);
    const { edges } = graph.readingOf(node);
    const start = graph.space.starts.get(state);
    const degree = graph.space.ends.get(state) - start;
    const before = this.followed[top]!;
    for (let i = before; i < degree * edges.length; i++) {
      const next = graph.nodeOf(edges[(i / degree) | 0]!.to, graph.space.targets.get(start + (i % degree)));
      const place = next < 0 ? CLOSED : order[next]!;
      if (place === WAITING) {
        this.followed[top] = i + 1;
        this.enter(next);
        return i + 1 - before;
      }
      while (place > 0 && bounds[this.boundsSize - 1]! > place) this.boundsSize--;
    }
    this.leave(node);
    return 1 + degree * edges.length - before;
  }

  /** Works for a while. False once all is done. */
  run(): boolean {
    const { order, graph } = this;
    for (let steps = 0; steps < SLICE; ) {
      if (this.pathSize > 0) {
        const taken = this.step();
        steps += taken;
        graph.counts.followed += taken;
      } else if (this.root < order.length) {
        if (order[this.root] === WAITING) this.enter(this.root);
        this.root++;
      } else if (this.hasRetries) {
        for (let node = 0; node < order.length; node++) if (order[node] === RETRY) order[node] = WAITING;
        [this.root, this.hasRetries] = [0, false];
      } else return false;
    }
    return true;
  }
}

/** A strongly connected set of expanded nodes, in ascending order, with an accepted and fair cycle, if there is one. */
export function* fairComponent(graph: Graph, model: Model): Generator<undefined, Int32Array | undefined, void> {
  const { readings, allMarks } = graph.monitor;
  const marks = marksOf(readings.flatMap(({ isCyclic, edges }) => (isCyclic ? edges : [])));
  if (graph.cyclic === 0 || marks !== allMarks) return undefined;
  const components = new Components(graph, model);
  while (components.run()) yield;
  return components.best;
}
