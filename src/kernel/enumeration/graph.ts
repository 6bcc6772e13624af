import type { Automaton } from '../../ltl/automaton.ts';
import { STOP } from '../../model/model.ts';
import { bytesOf, Column } from './column.ts';
import { OUT_OF_RANGE } from './compile.ts';
import { MISSED } from './machine.ts';
import { Monitor, type Reading } from './monitor.ts';
import type { Space } from './space.ts';

/** What the search for cycles needs for each node. */
const CYCLE_BYTES = 28;

/**
 * The model's states times the automaton of the counterexamples. Nodes are numbered as they are reached, and may be
 * expanded in any order. An edge of a node is an edge of its state with one of its reading, so none is stored.
 */
export class Graph {
  readonly monitor: Monitor;
  readonly states = new Column();
  /** The node from which each was first reached, or -1. */
  readonly parents = new Column();
  /** How many nodes have their edges. */
  expanded = 0;
  /** The model's states among the nodes. The copy of a stuck state at the terminal location is no further one. */
  distinct = 0;
  /** The expanded nodes that could lie on an accepted cycle. */
  cyclic = 0;
  /** Whether some successor was missed. */
  isPartial = false;
  /** The model's edges and the machine's effort, as if no state had been expanded before, and the edges of cycle searches. */
  readonly counts = { edges: 0, effort: 0, followed: 0 };
  /**
   * Twice the number of a node's reading, and one more once it is expanded. Until then, the number is its automaton's
   * state, which is also the reading with no edge.
   */
  private readonly readings = new Column();
  /** For each state of the automaton and of the model, one more than their node. */
  private readonly numbers: Column[];
  private readonly seen = new Column();

  constructor(
    automaton: Automaton,
    readonly space: Space,
  ) {
    this.monitor = new Monitor(automaton, space.machine);
    this.numbers = Array.from({ length: automaton.states }, () => new Column());
    for (let i = 0; i < space.initial.length; i++) this.reach(0, space.initial.get(i), -1, false);
  }

  get size(): number {
    return this.states.length;
  }

  get bytes(): number {
    const { space, states, parents, readings, numbers, seen } = this;
    return (
      bytesOf([space, states, parents, readings, seen, ...numbers]) + (this.cyclic > 0 ? CYCLE_BYTES * this.size : 0)
    );
  }

  /** -1 if there is none. */
  nodeOf(automatonState: number, state: number): number {
    return state < 0 ? -1 : this.numbers[automatonState]!.get(state) - 1;
  }

  readingOf(node: number): Reading {
    return this.monitor.readings[this.readings.get(node) >> 1]!;
  }

  isExpanded(node: number): boolean {
    return (this.readings.get(node) & 1) === 1;
  }

  private reach(automatonState: number, state: number, parent: number, isTerminal: boolean): void {
    if (state === MISSED) this.isPartial = true;
    const numbers = this.numbers[automatonState]!;
    if (state < 0 || numbers.get(state) !== 0) return;
    this.states.push(state);
    this.parents.push(parent);
    this.readings.push(2 * automatonState);
    numbers.set(state, this.size);
    const seen = this.seen.get(state >>> 5);
    if ((seen & (1 << state)) === 0 && !isTerminal) this.distinct++;
    this.seen.set(state >>> 5, seen | (1 << state));
  }

  /** What `readingOf` gives once the node is expanded. */
  read(node: number): Reading {
    try {
      return this.isExpanded(node)
        ? this.readingOf(node)
        : this.monitor.read(this.readingOf(node).id, this.states.get(node));
    } catch (error) {
      if (error !== OUT_OF_RANGE) throw error;
      this.isPartial = true;
      return this.readingOf(node);
    }
  }

  /** Gives a node its edges, unless it has them. */
  expand(node: number): void {
    if (this.isExpanded(node)) return;
    const { space, counts } = this;
    const state = this.states.get(node);
    const { id, edges, isCyclic } = this.read(node);
    if (edges.length > 0) {
      space.expand(state);
      const start = space.starts.get(state);
      const end = space.ends.get(state);
      const isStuck = space.transitions.get(start) === STOP;
      for (let i = 0; i < edges.length; i++) {
        for (let edge = start; edge < end; edge++) this.reach(edges[i]!.to, space.targets.get(edge), node, isStuck);
      }
      if (isCyclic) this.cyclic++;
      counts.edges += end - start;
      counts.effort += space.efforts.get(state);
    }
    // Only now, so that a node whose expansion failed still counts as open.
    this.readings.set(node, 2 * id + 1);
    this.expanded++;
  }
}
