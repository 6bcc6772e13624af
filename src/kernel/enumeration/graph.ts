import { and, conjuncts, some } from '../../logic/condition.ts';
import { simplify } from '../../logic/simplify.ts';
import { mentions } from '../../logic/variables.ts';
import type { Automaton } from '../../ltl/automaton.ts';
import { conditionAt } from '../../ltl/formula.ts';
import { automatonOf } from '../../product/build.ts';
import type { Task } from '../../product/task.ts';
import { bytesOf, Column } from './column.ts';
import { OUT_OF_RANGE } from './compile.ts';
import { pinnedBy } from './dead.ts';
import { DISCARDED, TOO_LARGE } from './machine.ts';
import { Monitor, type Reading } from './monitor.ts';
import { type Space, type SpaceOptions, spaceOf } from './space.ts';

/** For each transition. It is counted at the start, as a shared space may have done it before. */
const COMPILE_WORK = 30_000;
/** What the search for cycles needs for each node. */
const CYCLE_BYTES = 28;

/** No accepted run starts where the automaton has no edge. So `n == 4 -> G p` is finite even if `n` is not. */
function withReadableStart(task: Task, { edges }: Automaton): Task {
  const { model } = task;
  const readable = some(edges.flatMap(({ from, label }) => (from === 0 ? conditionAt(label, model.start) : [])));
  const pinned = pinnedBy(model.init);
  const free = conjuncts(simplify(readable)).filter((part) => !mentions(part, (name) => pinned.has(name)));
  return free.length === 0 ? task : { ...task, model: { ...model, init: and(model.init, ...free) } };
}

/**
 * The model's states times the automaton of the counterexamples, built breadth first. Nodes are numbered in that
 * order. An edge of a node is an edge of its state with one of its reading, so none is stored.
 */
export class Graph {
  readonly space: Space;
  readonly monitor: Monitor;
  readonly states = new Column();
  /** The node from which each was first reached, or -1. */
  readonly parents = new Column();
  /** The nodes below this have their edges. */
  expanded = 0;
  /** The distance of the next node to expand from an initial one. */
  depth = 0;
  /** The model's states among the nodes. */
  distinct = 0;
  /** The expanded nodes that could lie on an accepted cycle. */
  cyclic = 0;
  /** The machine's stand-in for the last successors that were missed, if any were. */
  gap: number | undefined;
  /** In rough nanoseconds, as if no state had been expanded before. */
  work: number;
  /** Until a node is expanded, this is its automaton's state, which is also the reading with no edge. */
  private readonly readings = new Column();
  /** For each state of the automaton and of the model, one more than their node. */
  private readonly numbers: Column[];
  private readonly seen = new Column();
  private depthEnd: number;

  constructor(
    readonly task: Task,
    options: SpaceOptions,
  ) {
    this.work = COMPILE_WORK * task.model.transitions.length;
    const automaton = automatonOf(task);
    this.space = spaceOf(withReadableStart(task, automaton), options);
    this.monitor = new Monitor(automaton, this.space.machine);
    this.numbers = Array.from({ length: automaton.states }, () => new Column());
    for (let i = 0; i < this.space.initial.length; i++) this.reach(0, this.space.initial.get(i), -1);
    this.depthEnd = this.size;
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
    return this.monitor.readings[this.readings.get(node)]!;
  }

  private reach(automatonState: number, state: number, parent: number): void {
    if (state < 0) {
      if (state !== DISCARDED) this.gap = state;
      return;
    }
    const numbers = this.numbers[automatonState]!;
    if (numbers.get(state) !== 0) return;
    this.states.push(state);
    this.parents.push(parent);
    this.readings.push(automatonState);
    numbers.set(state, this.size);
    const seen = this.seen.get(state >>> 5);
    if ((seen & (1 << state)) === 0) this.distinct++;
    this.seen.set(state >>> 5, seen | (1 << state));
  }

  private read(node: number): Reading {
    try {
      return this.monitor.read(this.readings.get(node), this.states.get(node));
    } catch (error) {
      if (error !== OUT_OF_RANGE) throw error;
      this.gap = TOO_LARGE;
      return this.readingOf(node);
    }
  }

  /** Expands the next node, and returns its reading. */
  advance(): Reading {
    const { space } = this;
    const node = this.expanded++;
    const state = this.states.get(node);
    const reading = this.read(node);
    this.readings.set(node, reading.id);
    this.work += 300 + 10 * space.machine.compiler.locationSlot;
    if (reading.edges.length > 0) {
      if (reading.isCyclic) this.cyclic++;
      space.expand(state);
      const start = space.starts.get(state);
      const end = space.ends.get(state);
      for (const { to } of reading.edges) {
        for (let edge = start; edge < end; edge++) this.reach(to, space.targets.get(edge), node);
      }
      this.work += 150 * (end - start) + 40 * space.efforts.get(state);
    }
    if (this.expanded === this.depthEnd) {
      this.depth++;
      this.depthEnd = this.size;
    }
    return reading;
  }
}
